"""The chart of one check."""
from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import Callable

from . import style
from .canvas import Pen
from .chart import Axis, Chart
from .run import Check, Json, numbers

MOST_LEGEND_ENTRIES = 18
DOTTED = Pen(style.GREY, 1, (1, 2))
BAND = Pen("#d9d9d9", 8)
RING = Pen(style.GREY, 0, marker="o", radius=5.5)
Legend = list[tuple[Pen, str]]


def pen_for(order: int, variant: int) -> Pen:
    """As style.look has it."""
    look = style.look(order, variant)
    dashes = tuple(round(style.LINE_WIDTH * length, 2) for length in look["linestyle"][1])
    return Pen(look["color"], style.LINE_WIDTH, dashes, marker=look["marker"],
               fill="#ffffff" if variant % 2 else look["color"])


def pens(check: Json) -> list[Pen]:
    result = []
    variants: dict[int, int] = {}
    for place, series in enumerate(check["series"]):
        found = re.search(r"\border=(\d{1,9})\b", series["label"])
        order = int(found[1]) if found else place % len(style.COLOURS) + 1
        variants[order] = variants.get(order, -1) + 1
        result.append(pen_for(order, variants[order]))
    return result


def legend_labels(all_series: list[Json]) -> list[str]:
    """Each label without the words that all of them share."""
    words = [series["label"].split(" ") for series in all_series]
    shared = set.intersection(*map(set, words)) if len(words) > 1 else set()
    labels = [re.sub(r"\b(method|domain|cell|exact|solver)=", "",
                     " ".join(word for word in own if word not in shared)).replace("order=", "p=")
              for own in words]
    return [label if len(label) <= 60 else label[:59] + "\u2026" for label in labels]


def column(check: Json, name: str) -> list[float]:
    return [value for series in check["series"] for value in numbers(series[name])]


def is_wide(values: list[float], least_ratio: float) -> bool:
    finite = [value for value in values if math.isfinite(value)]
    return bool(finite) and min(finite) > 0 and max(finite) >= least_ratio * min(finite)


def add_curve(chart: Chart, pen: Pen, xs: list[float], ys: list[float]) -> None:
    pairs = sorted(pair for pair in zip(xs, ys) if math.isfinite(pair[0] + pair[1]))
    chart.add(pen, [x for x, _ in pairs], [y for _, y in pairs])


def exponential(power: float) -> float:
    return math.exp(power) if power < 700 else math.inf


def add_window(chart: Chart, series: Json) -> None:
    """A broad band along the fitted line, and the expected slope a little below it."""
    inside = [x for x, used in zip(series["x"], series["used"]) if used and x and x > 0]
    if series["measured"] is None or series.get("intercept") is None or not inside:
        return
    ends = [min(inside), max(inside)]
    fitted = [exponential(series["intercept"] + series["measured"] * math.log(x)) for x in ends]
    chart.add(BAND, ends, fitted)
    for key in ("expect", "min", "max"):
        if key in series and abs(series[key]) < 100:
            chart.add(DOTTED, ends, [0.75 * fitted[0] * exponential(series[key] * math.log(x / ends[0])) for x in ends])


def chart_of_rate(check: Check) -> Chart:
    data = check.data
    chart = Chart(Axis(data["versus"], any(x > 0 for x in column(data, "x"))),
                  Axis(data["quantity"], any(y > 0 for y in column(data, "y"))))
    for series in data["series"]:
        add_window(chart, series)
    for series, pen in zip(data["series"], pens(data)):
        add_curve(chart, pen, numbers(series["x"]), numbers(series["y"]))
    reference = "expected slope" if "expect" in data["series"][0] else "limiting slope"
    chart.legend = [(BAND, "fit, in its window"), (DOTTED, reference)]
    return chart


def limits_of(check: Json) -> list[float]:
    limits: set[float] = set()
    for series in check["series"] if check.get("of") != "spread" else []:
        if "expect" in series:
            limits |= {series["expect"] + sign * series["tolerance"] for sign in (-1, 1)}
        limits |= {series[key] for key in ("min", "max") if key in series}
    return sorted(limits)


def chart_of_bound(check: Check) -> Chart:
    """Series of one point each stand side by side."""
    data, limits = check.data, limits_of(check.data)
    xs = column(data, "x")
    lone = all(len(series["x"]) <= 1 for series in data["series"]) or not all(map(math.isfinite, xs))
    if lone:
        across = Axis("series", has_ticks=False)
    else:
        across = Axis(data["versus"], data["versus"] not in ("angle", "order", "p") and is_wide(xs, 2))
    chart = Chart(across, Axis(check.quantity, is_wide(column(data, "y") + limits, 20)),
                  levels=[(DOTTED, limit) for limit in limits], legend=[(DOTTED, "limit")] * bool(limits))
    for place, (series, pen) in enumerate(zip(data["series"], pens(data))):
        add_curve(chart, pen, [float(place)] * len(series["x"]) if lone else numbers(series["x"]), numbers(series["y"]))
    return chart


def chart_of_stored(check: Check) -> Chart:
    chart = Chart(Axis("point"), Axis("relative difference from the stored value", True),
                  levels=[(DOTTED, max(check.data["tolerance"], 1e-16))], legend=[(DOTTED, "relative tolerance")])
    for series, pen in zip(check.data["series"], pens(check.data)):
        gaps = [max(abs(y - stored) / (abs(stored) or 1), 1e-16)
                for y, stored in zip(numbers(series["y"]), numbers(series["stored"]))]
        chart.add(replace(pen, width=0), numbers(series["x"]), gaps)
    return chart


def chart_against_prediction(quantity: str, values: list[float]) -> Chart:
    """With the line on which the two are equal, over those values."""
    chart = Chart(Axis(f"predicted {quantity}", True), Axis(f"measured {quantity}", True), legend=[(DOTTED, "equal")])
    if shown := [value for value in values if chart.x.shows(value)]:
        chart.add(DOTTED, [min(shown), max(shown)], [min(shown), max(shown)])
    return chart


def chart_of_fit(check: Check) -> Chart:
    data = check.data
    chart = chart_against_prediction(data["quantity"], column(data, "x") + column(data, "y"))
    for series, pen in zip(data["series"], pens(data)):
        xs, ys = numbers(series["x"]), numbers(series["y"])
        chart.add(replace(pen, width=0), xs, ys)
        if "constants" not in data:
            unseen = [place for place, used in enumerate(series.get("used", [])) if not used]
            chart.add(RING, [xs[i] for i in unseen], [ys[i] for i in unseen])
    if "constants" not in data:
        chart.legend.append((RING, "unseen by the fit"))
    return chart


def chart_of_convergence(check: Check) -> Chart:
    data = check.data
    chart = Chart(Axis(data["versus"], is_wide(column(data, "x"), 2)), Axis(data["quantity"]),
                  legend=[(DOTTED, "extrapolated limit")])
    for series, pen in zip(data["series"], pens(data)):
        add_curve(chart, pen, numbers(series["x"]), numbers(series["y"]))
        if series.get("limit") is not None:
            chart.levels.append((replace(DOTTED, colour=pen.colour), series["limit"]))
    return chart


CHARTS: dict[str, Callable[[Check], Chart]] = {
    "rate": chart_of_rate, "bound": chart_of_bound, "ratio": chart_of_bound, "stored": chart_of_stored,
    "fit": chart_of_fit, "converges": chart_of_convergence}


def chart_of(check: Check) -> Chart:
    chart = CHARTS[check.data["kind"]](check)
    entries: Legend = [(pen, label) for pen, label in zip(pens(check.data), legend_labels(check.data["series"]))
                       if label]
    if len(entries) > MOST_LEGEND_ENTRIES:
        entries[MOST_LEGEND_ENTRIES:] = [(Pen(style.GREY, 0), "and more")]
    chart.legend[:0] = entries
    return chart
