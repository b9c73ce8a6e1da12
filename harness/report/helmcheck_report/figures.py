"""The figures that a ledger can ask for, each drawn from the points of one case."""
from __future__ import annotations

from dataclasses import dataclass
from statistics import median
from typing import Any, Callable

import numpy as np
from matplotlib.lines import Line2D

from . import style
from .run import Json, new_slug, numbers, value_of

ERROR = "relative error in the H\u00b9 seminorm"


@dataclass(frozen=True)
class Kind:
    draw: Callable[[Figure], Any]
    needs: tuple[str, ...]
    narrow: bool = False


@dataclass(frozen=True)
class Figure:
    """`key` is unique in the report, and safe as a file name or an id."""

    key: str
    id: str
    title: str
    caption: str
    kind: Kind
    case: Json
    points: list[Json]  # those of the case that can be drawn
    all_points: list[Json]  # of the run


def curves(points: list[Json], *keys: str) -> list[tuple[tuple[Any, ...], list[Json]]]:
    """The points grouped by those inputs, in the order in which they first appear."""
    groups: dict[tuple[Any, ...], list[Json]] = {}
    for point in points:
        groups.setdefault(tuple(point["inputs"].get(key, "") for key in keys), []).append(point)
    return list(groups.items())


def column(points: list[Json], name: str) -> Any:
    return np.array([value_of(point, name) for point in points])


def look(method: str, order: int, count: int) -> dict[str, Any]:
    return {**style.look(int(order), style.VARIANTS.get(method.lower(), 1)), "markevery": 0.12 if count > 20 else 1}


def name(method: str) -> str:
    return style.METHODS.get(method.lower(), method)


def method_panels(points: list[Json], width: float, height: float) -> tuple[Any, dict[str, Any]]:
    figure = style.new_figure(width, height)
    figure.subplots_adjust(left=0.09, right=0.985, bottom=0.12, top=0.93, wspace=0.06)
    methods = [method for (method,), _ in curves(points, "method")]
    panels = dict(zip(methods, figure.subplots(1, len(methods), sharex=True, sharey=True, squeeze=False)[0]))
    for method, axes in panels.items():
        axes.set(title=name(method), xscale="log", yscale="log")
    return figure, panels


def single_panel() -> tuple[Any, Any]:
    figure = style.new_figure(7.2, 4.2)
    return figure, figure.add_axes((0.1, 0.12, 0.66, 0.85))


def side_legend(axes: Any, *extra: Any) -> None:
    axes.legend(handles=axes.get_legend_handles_labels()[0] + list(extra), loc="upper left",
                bbox_to_anchor=(1.01, 1), handlelength=3, fontsize=9)


def dotted(label: str) -> Any:
    return Line2D([], [], color=style.GREY, linestyle=":", label=label)


def error_by_mesh(wanted: Figure) -> Any:
    figure, panels = method_panels(wanted.points, 9, 4.4)
    lowest = min(point["inputs"]["k"] for point in wanted.points)
    for (method, k, order), own in curves(wanted.points, "method", "k", "order"):
        cells, axes = 1 / column(own, "h"), panels[method]
        marks = {**style.look(int(order), int(k == lowest)), "markevery": 0.1}
        axes.plot(cells, column(own, "rel_h1"), label=f"k = {k}, p = {order}", **marks)
        axes.plot(cells, column(own, "rel_h1_interp"), ":", color=marks["color"])
    for place, axes in enumerate(panels.values()):
        axes.legend(handles=axes.get_legend_handles_labels()[0] + [dotted("interpolant")],
                    loc="lower left", handlelength=3)
        style.tidy(axes, "1/h", "" if place else ERROR)
    return figure


def error_by_k(wanted: Figure) -> Any:
    figure, axes = single_panel()
    interpolated = set()
    for (method, order), own in curves(wanted.points, "method", "order"):
        marks = {**look(method, order, len(own)), "linewidth": 1}
        axes.loglog(column(own, "k"), column(own, "rel_h1"), **marks, label=f"{name(method)}, p = {order}")
        if order not in interpolated:
            axes.loglog(column(own, "k"), column(own, "rel_h1_interp"), ":", color=marks["color"], linewidth=1)
        interpolated.add(order)
    side_legend(axes, dotted("interpolant"))
    style.tidy(axes, "k", ERROR)
    return figure


def expected_slope(case: Json, method: str, order: int) -> float | None:
    words = {f"method={method}", f"order={order}"}
    for check in case["checks"]:
        for series in check["series"] if (check["kind"], check["quantity"]) == ("rate", "h") else []:
            if "expect" in series and words <= set(series["label"].split(" ")):
                return float(series["expect"])
    return None


def critical_size(wanted: Figure) -> Any:
    figure, panels = method_panels(wanted.points, 9, 4.2)
    referenced = set()
    for (method, order), own in curves(wanted.points, "method", "order"):
        k, h, axes = column(own, "k"), column(own, "h"), panels[method]
        axes.plot(k, h, label=f"p = {order}", **style.look(int(order)))
        slope = expected_slope(wanted.case, method, order)
        if slope is None:
            continue
        reach, anchor = k[len(k) // 3:], 3 * len(k) // 4
        reference = 1.25 * h[anchor] * (reach / k[anchor]) ** slope
        axes.plot(reach, reference, ":", color=style.GREY)
        axes.annotate(style.short(round(slope, 2)), (k[-1], reference[-1]), xytext=(3, 0),
                      textcoords="offset points", color=style.GREY, va="center")
        referenced.add(method)
    for place, (method, axes) in enumerate(panels.items()):
        axes.margins(x=0.11)
        extra = [dotted("expected slope")] if method in referenced else []
        axes.legend(handles=axes.get_legend_handles_labels()[0] + extra, loc="lower left")
        style.tidy(axes, "k", "" if place else "critical mesh size")
    return figure


def waves(wanted: Figure) -> Any:
    drawn = wanted.points[:2]
    figure = style.new_figure(9, 2.35)
    figure.subplots_adjust(left=0.01, right=0.91, bottom=0.03, top=0.9, wspace=0.05)
    panels = iter(figure.subplots(1, 2 * len(drawn)))
    reach = float(np.nanpercentile(np.abs(numbers(drawn[0]["image"]["wave"])), 98)) or 1
    for part in ("wave", "error"):
        for point in drawn:
            image, axes = point["image"], next(panels)
            pixels = np.reshape(numbers(image[part]), (image["width"], -1)) / reach
            # cividis runs from dark to light, so it reads in greyscale
            shown = axes.imshow(pixels, origin="lower", cmap="cividis", vmin=-1, vmax=1,
                                interpolation="none")
            axes.set(title=f"{name(point['inputs']['method'])}: {part}")
            axes.axis("off")
    figure.colorbar(shown, figure.add_axes((0.925, 0.05, 0.015, 0.83)), ticks=[-1, 0, 1])
    return figure


def phase_by_angle(wanted: Figure) -> Any:
    figure, axes = single_panel()
    for (method, order), own in curves(wanted.points, "method", "order"):
        axes.semilogy(column(own, "angle"), column(own, "phase_error"),
                      label=f"{name(method)}, p = {order}", **look(method, order, len(own)))
    side_legend(axes)
    style.tidy(axes, "angle from the x axis, in degrees", "relative phase error")
    return figure


def cost(wanted: Figure) -> Any:
    figure, axes = single_panel()
    for (method, order), own in curves(wanted.points, "method", "order"):
        seconds = [median(point.get("timings") or [value_of(point, "seconds")]) for point in own]
        axes.loglog(seconds, column(own, "rel_h1"), label=f"{name(method)}, p = {order}",
                    **look(method, order, len(own)))
    side_legend(axes)
    style.tidy(axes, "seconds on one core (median)", ERROR)
    return figure


def predicted_and_measured(wanted: Figure) -> dict[tuple[str, int], list[tuple[float, float]]]:
    """Each point of the case's fits, by method and order, with the x that the judge predicted for it."""
    pairs: dict[tuple[str, int], list[tuple[float, float]]] = {}
    for series in (series for check in wanted.case["checks"] if check["kind"] == "fit" for series in check["series"]):
        for place, x, y in zip(series["points"], numbers(series["x"]), numbers(series["y"])):
            inputs = wanted.all_points[place]["inputs"]
            if x > 0 and y > 0:
                pairs.setdefault((str(inputs.get("method", "")), inputs.get("order", 1)), []).append((x, y))
    return pairs


def prediction(wanted: Figure) -> Any:
    figure = style.new_figure(9, 3.8)
    figure.subplots_adjust(left=0.08, right=0.82, bottom=0.13, top=0.97, wspace=0.3)
    together, apart = figure.subplots(1, 2)
    fits = [check for check in wanted.case["checks"] if check["kind"] == "fit"]
    for (method, order), own in predicted_and_measured(wanted).items():
        x, y = np.array(own).T
        marks = {**look(method, order, 1), "linestyle": "none", "markersize": 4}
        together.loglog(x, y, **marks)
        apart.semilogx(x, y / x, label=f"{name(method)}, p = {order}", **marks)
    together.plot(together.get_xlim(), together.get_xlim(), color=style.GREY, linewidth=0.8, zorder=1)
    for tolerance in {series["tolerance"] for check in fits for series in check["series"]}:
        for sign in (-1, 1):
            apart.axhline(1 + sign * tolerance, color=style.GREY, linestyle=":")
    side_legend(apart, dotted("tolerance"))
    quantity = ", ".join(dict.fromkeys(check["quantity"] for check in fits))
    style.tidy(together, f"predicted {quantity}", f"measured {quantity}")
    style.tidy(apart, f"predicted {quantity}", "measured over predicted")
    return figure


KINDS = {"error-by-mesh": Kind(error_by_mesh, ("k", "h", "rel_h1")),
         "error-by-k": Kind(error_by_k, ("k", "rel_h1"), narrow=True),
         "critical-size": Kind(critical_size, ("k", "h")),
         "waves": Kind(waves, ()),
         "phase-by-angle": Kind(phase_by_angle, ("angle", "phase_error"), narrow=True),
         "cost": Kind(cost, ("rel_h1", "seconds"), narrow=True),
         "prediction": Kind(prediction, ())}


def is_drawable(point: Json, kind: Kind) -> bool:
    return ("order" in point["inputs"] and "values" in point and (kind.draw != waves or "image" in point)
            and all(value_of(point, need) > 0 for need in kind.needs))


def with_tolerance(text: str, points: list[Json]) -> str:
    search = points[0].get("search")
    return text.replace("{tolerance}", f"{100 * search['tolerance']:.6g}%" if search else "its tolerance")


def figures_of(run: Json, taken: set[str]) -> list[Figure]:
    """Each figure is drawn from the largest case that feeds it."""
    figures = []
    for place, ledger in enumerate(run["ledgers"]):
        for entry in ledger["figures"]:
            kind = KINDS[entry["kind"]]
            feeds = [(case, [run["points"][i] for i in case["points"] if is_drawable(run["points"][i], kind)])
                     for case in run["cases"] if case["ledger"] == place and case.get("figure") == entry["id"]]
            if any(points for _, points in feeds):
                case, points = max(feeds, key=lambda feed: len(feed[1]))
                figures.append(Figure(new_slug(entry["id"], taken), entry["id"], with_tolerance(entry["title"], points),
                                      with_tolerance(entry["caption"], points), kind, case, points, run["points"]))
    return figures
