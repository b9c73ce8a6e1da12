"""The question and the answer in Python's terms. The verdict is the C judge's alone."""
from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, SupportsFloat

from . import _library
from ._numbers import positive, positives, real

Numbers = Iterable[SupportsFloat]
Against = Literal["step", "count"]
Toward = Literal["zero", "infinity"]
Verdict = Literal["holds", "fails", "undecided"]
VERDICTS: dict[int, Verdict] = {_library.HOLDS: "holds", _library.FAILS: "fails", _library.UNDECIDED: "undecided"}


@dataclass(frozen=True)
class OrderFinding:
    """It is true if the order holds, and str() gives the table and the cause."""

    verdict: Verdict  # undecided: a finer mesh is needed
    order: float  # as measured
    used: int  # so many of the finest points were judged
    extrapolated: float | None  # the order's limit, from four points on
    extrapolated_uncertainty: float | None
    expected: str
    message: str
    table: str

    def __bool__(self) -> bool:
        return self.verdict == "holds"

    def __str__(self) -> str:
        return f"expected order {self.expected}; measured {self.message}\n{self.table}"


def _question(order: float, tolerance: float | None, at_least: bool, toward: Toward | None,
              floor: float | None) -> _library.Question:
    question = _library.usual_question(order, 0 if tolerance is None else positive(tolerance, "tolerance"))
    if at_least and order == 0:
        raise ValueError("at_least needs an order other than 0")
    if at_least and order > 0:
        question.max = math.inf
    if at_least and order < 0:
        question.min = -math.inf
    if toward is not None:
        if toward not in list(_library.TOWARD):
            raise ValueError(f"toward must be 'zero' or 'infinity', not {toward!r}")
        question.toward = _library.TOWARD[toward]
    elif order == 0:
        raise ValueError("an order of 0 does not say which end of x is the fine one; give toward")
    if floor is not None:
        question.floor = real(floor, "floor")
    return question


def _expectation(question: _library.Question, order: float) -> str:
    if question.max == math.inf:
        return f"at least {question.min:.6g}"
    if question.min == -math.inf:
        return f"at most {question.max:.6g}"
    return f"{order:.6g} +/- {question.max - order:.3g}"


def _table(heading: str, given: list[float], steps: list[float], errors: list[float], found: _library.Finding) -> str:
    """With the fine end last."""
    rows = sorted(zip(steps, given, errors), reverse=found.toward == _library.TOWARD["zero"])
    lines = [f"{heading:>12} {'error':>13} {'slope':>8}"]
    for place, (step, x, error) in enumerate(rows):
        slope = ""
        if place > 0:
            step_before, _, error_before = rows[place - 1]
            slope = f"{(math.log(error) - math.log(error_before)) / (math.log(step) - math.log(step_before)):.3f}"
        remark = "  outside the window" if place < len(rows) - found.used else ""
        lines.append(f"{x:12.6g} {error:13.6g} {slope:>8}{remark}".rstrip())
    return "\n".join(lines)


def judge_order(x: Numbers, errors: Numbers, order: float, tolerance: float | None = None, *,
                against: Against = "step", dimension: int = 1, at_least: bool = False,
                toward: Toward | None = None, floor: float | None = None) -> OrderFinding:
    """Finds whether the errors go like x**order in their asymptotic range. Bad input raises ValueError.

    tolerance  of the order; 0.15 by default.
    against    "count" if x counts cells, unknowns or steps. The errors then go like x**(-order/dimension).
    dimension  2 or 3 if that count is the total of a 2D or 3D mesh.
    at_least   lets the errors fall faster too.
    toward     the fine end of x, for a quantity that does not fall toward it, such as a condition number.
    floor      errors below it are taken for rounding, and fail; 1e-15 by default.
    """
    given, values, order = positives(x, "x"), positives(errors, "errors"), real(order, "order")
    if len(given) != len(values):
        raise ValueError(f"x has {len(given)} numbers, but errors has {len(values)}")
    if against not in ("step", "count"):
        raise ValueError(f"against must be 'step' or 'count', not {against!r}")
    if against == "step" and dimension != 1:
        raise ValueError("dimension is that of a count, so it needs against='count'")
    if against == "count" and (order <= 0 or toward is not None):
        raise ValueError("against='count' takes a positive order, and no toward")
    question = _question(order, tolerance, at_least, toward, floor)

    steps = given
    if against == "count":
        power = -1 / positive(dimension, "dimension")
        steps = [count ** power for count in given]
        question.x_name = b"1/count" if dimension == 1 else f"count^(-1/{dimension})".encode()
    found = _library.judge(steps, values, question)
    message = found.message.decode()
    if found.verdict == _library.BAD_INPUT:
        raise ValueError(message)

    if found.verdict != _library.HOLDS and against == "step" and found.slope < 0 < order:
        message += "; the errors fall as x grows, so if x is a count, say against='count'"
    extrapolates = not math.isnan(found.exponent)
    return OrderFinding(
        verdict=VERDICTS[found.verdict], order=found.slope, used=found.used,
        extrapolated=found.exponent if extrapolates else None,
        extrapolated_uncertainty=found.exponent_uncertainty if extrapolates else None,
        expected=_expectation(question, order), message=message,
        table=_table("x" if against == "step" else "count", given, steps, values, found))


def assert_order(x: Numbers, errors: Numbers, order: float, tolerance: float | None = None, *,
                 against: Against = "step", dimension: int = 1, at_least: bool = False,
                 toward: Toward | None = None, floor: float | None = None) -> OrderFinding:
    """As judge_order, but raises AssertionError unless the order holds. It does so under `python -O` too."""
    __tracebackhide__ = True  # pytest then points at the caller's line
    finding = judge_order(x, errors, order, tolerance, against=against, dimension=dimension, at_least=at_least,
                          toward=toward, floor=floor)
    if not finding:
        raise AssertionError(str(finding))
    return finding
