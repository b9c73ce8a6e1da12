"""A ledger's laws: the table of their measured exponents, and the plot in which their data collapse."""
from __future__ import annotations

from dataclasses import dataclass
from statistics import median
from typing import Any

from matplotlib.lines import Line2D

from . import style
from .ledger import Ledger
from .run import Check, Json, domain_of, numbers
from .tables import Table


@dataclass(frozen=True)
class Exponent:
    """A series that measures a law. What its points do not say is empty, or 0."""

    check: Check
    series: Json
    domain: str
    method: str
    order: int

    @property
    def law(self) -> str:
        return str(self.check.data["law"])

    @property
    def row(self) -> tuple[str, str]:
        return self.domain, style.METHODS.get(self.method.lower(), self.method)

    @property
    def is_extrapolated(self) -> bool:
        return self.series.get("extrapolated") is not None

    @property
    def has_sharp_limit(self) -> bool:
        """Whether the extrapolated exponent is at least as certain as the check's tolerance."""
        doubt = self.series.get("extrapolated_uncertainty")
        return self.is_extrapolated and doubt is not None and doubt <= self.series["tolerance"]

    @property
    def value(self) -> float | None:
        found: float | None = self.series["extrapolated" if self.has_sharp_limit else "measured"]
        return found


@dataclass(frozen=True)
class Estimate:
    """What all series of one law and order say."""

    exponents: list[Exponent]

    @property
    def expected(self) -> str:
        return ", ".join(dict.fromkeys(f"{own.series['expect']:.4g}" for own in self.exponents))

    @property
    def values(self) -> list[float]:
        return sorted(own.value for own in self.exponents if own.value is not None)

    @property
    def median(self) -> float:
        return median(self.values)

    @property
    def holds_plain_slopes(self) -> bool:
        return any(own.value is not None and not own.has_sharp_limit for own in self.exponents)

    @property
    def failed(self) -> int:
        return sum(own.series["verdict"] != "passed" for own in self.exponents)


@dataclass(frozen=True)
class Laws:
    key: str
    ledger: Ledger
    exponents: list[Exponent]

    @property
    def evidence_id(self) -> str:
        return f"exponents{self.ledger.place or ''}"

    @property
    def measured(self) -> list[Json]:
        return [law for law in self.ledger.data["laws"] if self.of(law)]

    @property
    def orders(self) -> list[int]:
        return sorted({own.order for own in self.exponents})

    def of(self, law: Json) -> list[Exponent]:
        return sorted((own for own in self.exponents if own.law == law["id"]),
                      key=lambda own: (own.order, own.domain, own.row[1] != "FEM"))

    def estimate(self, law: Json, order: int) -> Estimate:
        return Estimate([own for own in self.of(law) if own.order == order])

    @property
    def collapses(self) -> dict[str, list[Exponent]]:
        """The series of each scale, under the key of its plot."""
        scales: dict[str, list[Exponent]] = {}
        for own in self.exponents:
            if "scaled" in own.series:
                scales.setdefault(own.check.data["scale"], []).append(own)
        return {f"{self.key}-collapse-{number}": own for number, own in enumerate(scales.values(), 1)}

    @property
    def table(self) -> Table:
        return Table(["law", "domain", "method", "order", "case", "series", "expected", "measured", "uncertainty",
                      "extrapolated", "extrapolated_uncertainty"],
                     [[own.law, *own.row, own.order or None, own.check.case["name"], own.series["label"],
                       own.series["expect"], own.series["measured"], own.series.get("uncertainty"),
                       own.series.get("extrapolated"), own.series.get("extrapolated_uncertainty")]
                      for own in self.exponents])


def exponent_of(run: Json, check: Check, series: Json) -> Exponent:
    point = run["points"][series["points"][0]]
    order = point["inputs"].get("order")
    return Exponent(check, series, domain_of(point), str(point["inputs"].get("method", "")),
                    order if isinstance(order, int) else 0)


def laws_of(run: Json, ledgers: list[Ledger]) -> list[Laws]:
    """Of those ledgers whose laws the run measures."""
    found = [Laws(f"laws{ledger.place or ''}", ledger,
                  [exponent_of(run, check, series) for check in ledger.checks if "law" in check.data
                   for series in check.data["series"] if series["points"]])
             for ledger in ledgers]
    return [laws for laws in found if laws.exponents]


def plot_collapse(exponents: list[Exponent]) -> Any:
    figure = style.new_figure(4.2, 3.3)
    axes = figure.add_axes((0.16, 0.14, 0.82, 0.84))
    entries: dict[tuple[int, str], Any] = {}
    ends: list[float] = []
    for own in exponents:
        look = {**style.look(own.order or 1, own.row[1] != "FEM"), "linestyle": "none", "markersize": 4,
                "markeredgewidth": 0.7}
        pairs = [(x, y) for x, y, used in zip(numbers(own.series["scaled"]), numbers(own.series["y"]),
                                              own.series["used"]) if used and x > 0 and y > 0]
        axes.plot([x for x, _ in pairs], [y for _, y in pairs], **look)
        ends += [x for x, _ in pairs]
        entries[own.order, own.row[1]] = Line2D([], [], **look)
    if ends:
        axes.loglog([min(ends), max(ends)], [min(ends), max(ends)], color=style.GREY, linewidth=0.8, zorder=1)
    style.tidy(axes, f"C * {exponents[0].check.data['scale']}", "measured value of each series")
    names = [" ".join(filter(None, [method, f"p = {order}" if order else ""])) for order, method in sorted(entries)]
    axes.legend([entries[key] for key in sorted(entries)], [" " + name for name in names], loc="upper left")
    return figure
