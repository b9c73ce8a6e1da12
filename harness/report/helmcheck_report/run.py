"""Reading a run. docs/results.md describes the format."""
from __future__ import annotations

import json
import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Iterator

Json = dict[str, Any]


def load(path: Path) -> Json:
    run: Json = json.loads(path.read_text(encoding="utf-8"))
    if run.get("format") != 1:
        raise ValueError(f"format {run.get('format')} is unknown to this helmcheck")
    return run


def numbers(values: list[float | None]) -> list[float]:
    """run.json writes null for what is not finite."""
    return [math.nan if value is None else value for value in values]


def value_of(point: Json, name: str) -> float:
    """An input or a measured value; NaN if the point has neither."""
    inputs = {key.lower(): value for key, value in point["inputs"].items()}
    found = point.get("values", {}).get(name, inputs.get(name))
    return float(found) if isinstance(found, (int, float)) else math.nan


def describe(point: Json) -> str:
    return " ".join(f"{key}={value:.6g}" if isinstance(value, float) else f"{key}={value}"
                    for key, value in point["inputs"].items())


def domain_of(point: Json) -> str:
    """Empty where an outside solver or a table does not say."""
    inputs = point["inputs"]
    own = "command" not in point and "table" not in point
    domain = Path(str(inputs["mesh"])).name if own and "mesh" in inputs else inputs.get("domain", "square" * own)
    if own and inputs.get("exact") in ("sound-soft", "sound-hard", "penetrable"):
        domain = f"{inputs['exact']} {'sphere' if domain in ('shell', 'ball') else 'disk'}"
    if own and domain == "wedge":
        domain = "ball"
    return f"perturbed {domain}" if own and inputs.get("perturb") else str(domain)


def lacks_of(point: Json) -> list[str]:
    """What the point is without, and why."""
    if "values" not in point:
        return [f"no result: {point.get('error', 'it was not measured')}"]
    return [f"no {metric}: {failure['error']}" for metric, failure in point.get("failures", {}).items()]


@dataclass(frozen=True)
class Check:
    """A check with its case. `key` is unique in the run, and safe as a file name or an id."""

    key: str
    case: Json
    data: Json

    @property
    def case_id(self) -> str:
        return f"case-{self.key.rpartition('.')[0]}"

    @property
    def quantity(self) -> str:
        """What is measured at each point."""
        if self.data["kind"] != "ratio":
            return str(self.data["quantity"])
        (key, (top, bottom)), = self.data["between"].items()
        return f"{self.data['quantity']} with {key} {top}, over that with {bottom}"

    @property
    def formula(self) -> str:
        kind, quantity = self.data["kind"], self.quantity
        if kind == "rate":
            return f"slope of {quantity} against {self.data['versus']}"
        if kind == "converges":
            return f"observed order of {quantity} against {self.data['versus']}"
        if kind == "fit" and "constants" in self.data:
            terms = [term if constant == 1 else f"{constant:g} * ({term})"
                     for constant, term in zip(self.data["constants"], self.data["terms"])]
            text = f"{quantity} predicted by {' and '.join(terms)}"
        elif kind == "fit":
            text = f"{quantity} fitted by {' and '.join(self.data['terms'])}"
        else:
            text = f"values stored in {Path(quantity).name}" if kind == "stored" else quantity
        prefix = {"max": "greatest ", "min": "least ", "spread": "greatest over least "}
        return prefix.get(self.data.get("of", ""), "") + text

    @property
    def title(self) -> str:
        return str(self.data["title"] or self.formula)


def new_slug(name: str, taken: set[str]) -> str:
    """Safe as a file name or an id, and not among those taken, which it joins."""
    slug = re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")[:60] or "unnamed"
    while slug in taken:
        slug += "_"
    taken.add(slug)
    return slug


def checks_of(run: Json) -> Iterator[Check]:
    taken: set[str] = set()
    for case in run["cases"]:
        slug = new_slug(case["name"], taken)
        for number, check in enumerate(case["checks"], 1):
            yield Check(f"{slug}.{number}", case, check)


def count_series(checks: Iterable[Check]) -> tuple[int, int]:
    """How many passed, and how many failed."""
    verdicts = [series["verdict"] for check in checks for series in check.data["series"]]
    return verdicts.count("passed"), len(verdicts) - verdicts.count("passed")


def reuse_note(run: Json) -> str:
    """Empty if the run computed all of its numbers."""
    reused = [run["points"][place] for place in run["provenance"].get("reused", [])]
    if not reused:
        return ""
    outside = sum("command" in point for point in reused)
    return (f"{len(reused):,} of {len(run['points']):,} points were reused from an earlier run"
            + (f", {outside:,} of them without running their outside solver again." if outside else "."))
