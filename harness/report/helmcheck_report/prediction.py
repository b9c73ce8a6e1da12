"""A ledger's predicted constant, for its first screen: the fits of the case that feeds its figure."""
from __future__ import annotations

from dataclasses import dataclass, replace

from . import figures, plots, style
from .chart import Chart
from .ledger import Ledger
from .run import Check


@dataclass(frozen=True)
class Prediction:
    figure: figures.Figure
    checks: list[Check]

    @property
    def points(self) -> int:
        return len({place for check in self.checks for series in check.data["series"] for place in series["points"]})

    @property
    def worst(self) -> float | None:
        """The largest relative miss; or None if a series could not be judged."""
        misses = [series["measured"] for check in self.checks for series in check.data["series"]]
        return None if None in misses else float(max(misses))

    @property
    def verdict(self) -> str:
        return "passed" if all(check.data["verdict"] == "passed" for check in self.checks) else "failed"

    def chart(self) -> Chart:
        pairs = figures.predicted_and_measured(self.figure)
        quantities = ", ".join(dict.fromkeys(check.data["quantity"] for check in self.checks))
        chart = plots.chart_against_prediction(quantities, [x for own in pairs.values() for x, _ in own])
        for (method, order), own in pairs.items():
            pen = replace(plots.pen_for(int(order), style.VARIANTS.get(method.lower(), 1)), width=0)
            chart.add(pen, [x for x, _ in own], [y for _, y in own])
            chart.legend.insert(-1, (pen, f"{figures.name(method)}, p = {order}"))
        return chart


def predictions_of(ledger: Ledger, drawn: list[figures.Figure]) -> list[Prediction]:
    found = [Prediction(figure, [check for check in ledger.checks
                                 if check.case is figure.case and check.data["kind"] == "fit"])
             for figure in drawn if figure.kind is figures.KINDS["prediction"]]
    return [prediction for prediction in found if prediction.checks]
