"""The plot of one check."""
from __future__ import annotations

import math
import re
from typing import Any

from matplotlib.lines import Line2D

from . import style
from .run import Check, Json, numbers

MOST_LEGEND_ENTRIES = 18


def looks(all_series: list[Json]) -> list[dict[str, Any]]:
    result = []
    variants: dict[int, int] = {}
    for place, series in enumerate(all_series):
        found = re.search(r"\border=(\d+)\b", series["label"])
        order = int(found[1]) if found else place % len(style.COLOURS) + 1
        variants[order] = variants.get(order, -1) + 1
        result.append(style.look(order, variants[order]))
    return result


def legend_labels(all_series: list[Json]) -> list[str]:
    """Each label without the words that all of them share."""
    words = [series["label"].split(" ") for series in all_series]
    shared = set.intersection(*map(set, words)) if len(words) > 1 else set()
    labels = [re.sub(r"\b(method|domain|cell|exact|solver)=", "",
                     " ".join(word for word in own if word not in shared)).replace("order=", "p=")
              for own in words]
    return [label if len(label) <= 26 else label[:25] + "\u2026" for label in labels]


def scale_for(values: list[float], least_ratio: float) -> str:
    finite = [value for value in values if math.isfinite(value)]
    wide = finite and min(finite) > 0 and max(finite) >= least_ratio * min(finite)
    return "log" if wide else "linear"


def draw_curve(axes: Any, xs: list[float], ys: list[float], look: dict[str, Any]) -> None:
    pairs = sorted(pair for pair in zip(xs, ys) if math.isfinite(pair[0] + pair[1]))
    axes.plot([x for x, _ in pairs], [y for _, y in pairs], markevery=len(pairs) // 20 + 1, **look)


def draw_window(axes: Any, series: Json) -> None:
    """A broad band along the fitted line, and the expected slope a little below it."""
    inside = [x for x, used in zip(series["x"], series["used"]) if used and x]
    if series["measured"] is None or not inside:
        return
    ends = [min(inside), max(inside)]
    fitted = [math.exp(series["intercept"] + series["measured"] * math.log(x)) for x in ends]
    axes.plot(ends, fitted, color="#d9d9d9", linewidth=8, solid_capstyle="butt", zorder=1)
    for key in ("expect", "min", "max"):
        if key in series and abs(series[key]) < 100:
            reference = [0.75 * fitted[0] * (x / ends[0]) ** series[key] for x in ends]
            axes.plot(ends, reference, color=style.GREY, linestyle=":", linewidth=1)


def draw_rate(axes: Any, check: Json) -> list[tuple[Any, str]]:
    for series, look in zip(check["series"], looks(check["series"])):
        draw_window(axes, series)
        draw_curve(axes, numbers(series["x"]), numbers(series["y"]), look)
    for name, set_scale in (("x", axes.set_xscale), ("y", axes.set_yscale)):
        if any(value and value > 0 for series in check["series"] for value in series[name]):
            set_scale("log", nonpositive="mask")
    style.tidy(axes, check["versus"], "")
    reference = "expected slope" if "expect" in check["series"][0] else "limiting slope"
    return [(Line2D([], [], color="#d9d9d9", linewidth=8), "fit, in its window"),
            (Line2D([], [], color=style.GREY, linestyle=":"), reference)]


def limits_of(check: Json) -> list[float]:
    limits: set[float] = set()
    for series in check["series"] if check.get("of") != "spread" else []:
        if "expect" in series:
            limits |= {series["expect"] + sign * series["tolerance"] for sign in (-1, 1)}
        limits |= {series[key] for key in ("min", "max") if key in series}
    return sorted(limits)


def draw_bound(axes: Any, check: Json) -> list[tuple[Any, str]]:
    xs = [numbers(series["x"]) for series in check["series"]]
    ys = [numbers(series["y"]) for series in check["series"]]
    lone = all(len(own) <= 1 for own in xs) or not all(map(math.isfinite, sum(xs, [])))
    if lone:
        xs = [[place + 1.0] * len(own) for place, own in enumerate(xs)]
    for x, y, look in zip(xs, ys, looks(check["series"])):
        draw_curve(axes, x, y, look)
    limits = limits_of(check)
    for limit in limits:
        axes.axhline(limit, color=style.GREY, linestyle=":", linewidth=1)
    linear = lone or check["versus"] in ("angle", "order", "p")
    axes.set(xscale="linear" if linear else scale_for(sum(xs, []), 2),
             yscale=scale_for(sum(ys, []) + limits, 20))
    style.tidy(axes, "" if lone else check["versus"], "")
    if lone:
        axes.set(xticks=[], xlim=(0, len(xs) + 1))
    return [(Line2D([], [], color=style.GREY, linestyle=":"), "limit")] if limits else []


def draw_stored(axes: Any, check: Json) -> list[tuple[Any, str]]:
    for series, look in zip(check["series"], looks(check["series"])):
        gaps = [max(abs(y - stored) / (abs(stored) or 1), 1e-16)
                for y, stored in zip(numbers(series["y"]), series["stored"])]
        axes.plot(series["x"], gaps, **{**look, "linestyle": "none"})
    axes.axhline(max(check["tolerance"], 1e-16), color=style.GREY, linestyle=":", linewidth=1)
    axes.set(yscale="log")
    style.tidy(axes, "point", "relative difference")
    return [(Line2D([], [], color=style.GREY, linestyle=":"), "relative tolerance")]


def draw_fit(axes: Any, check: Json) -> list[tuple[Any, str]]:
    everything, is_fitted = [], "constants" not in check
    for series, look in zip(check["series"], looks(check["series"])):
        xs, ys = numbers(series["x"]), numbers(series["y"])
        everything += [value for value in xs + ys if value > 0]
        axes.plot(xs, ys, **{**look, "linestyle": "none"})
        unseen = [place for place, used in enumerate(series.get("used", [])) if is_fitted and not used]
        axes.plot([xs[i] for i in unseen], [ys[i] for i in unseen], "o", markersize=10,
                  markerfacecolor="none", color=style.GREY, markeredgewidth=0.7)
    if everything:
        ends = [min(everything), max(everything)]
        axes.loglog(ends, ends, color=style.GREY, linestyle=":", linewidth=1)
    style.tidy(axes, "predicted", "measured")
    ring = Line2D([], [], marker="o", markersize=10, markerfacecolor="none", color=style.GREY,
                  linestyle="none", markeredgewidth=0.7)
    return [(ring, "unseen by the fit")] * is_fitted + [(Line2D([], [], color=style.GREY, linestyle=":"), "equal")]


def draw_convergence(axes: Any, check: Json) -> list[tuple[Any, str]]:
    for series, look in zip(check["series"], looks(check["series"])):
        draw_curve(axes, numbers(series["x"]), numbers(series["y"]), look)
        if series.get("limit") is not None:
            axes.axhline(series["limit"], color=look["color"], linestyle=":", linewidth=1)
    axes.set(xscale=scale_for([x for series in check["series"] for x in numbers(series["x"])], 2))
    style.tidy(axes, check["versus"], "")
    return [(Line2D([], [], color=style.GREY, linestyle=":"), "extrapolated limit")]


def plot_check(check: Check) -> Any:
    all_series = check.data["series"]
    figure = style.new_figure(5.6, max(2.7, 0.175 * min(len(all_series), MOST_LEGEND_ENTRIES) + 0.8))
    entries = [(Line2D([], [], **look), label)
               for look, label in zip(looks(all_series), legend_labels(all_series))]
    if len(entries) > MOST_LEGEND_ENTRIES:
        entries[MOST_LEGEND_ENTRIES:] = [(Line2D([], [], linestyle="none"), "and more")]
    height = figure.get_figheight()
    axes = figure.add_axes((0.15, 0.48 / height, 0.53, 1 - 0.6 / height))
    draw = {"rate": draw_rate, "stored": draw_stored, "fit": draw_fit,
            "converges": draw_convergence}.get(check.data["kind"])
    entries += (draw or draw_bound)(axes, check.data)
    if not axes.get_ylabel():
        quantity = check.data["quantity"]
        named = quantity if len(quantity) <= 30 else "the quantity"
        axes.set_ylabel("ratio" if check.data["kind"] == "ratio" else named)
    figure.legend([handle for handle, _ in entries], [" " + label for _, label in entries],
                  loc="upper left", bbox_to_anchor=(0.68, 1), handlelength=2.6, handletextpad=0.6)
    return figure
