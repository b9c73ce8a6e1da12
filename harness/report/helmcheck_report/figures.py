"""The paper's three figures, and the pictures that explain them."""
from __future__ import annotations

from dataclasses import dataclass
from statistics import median
from typing import Any, Callable

import numpy as np
from matplotlib.lines import Line2D

from . import style
from .run import Json, value_of

ERROR = "relative error in the H\u00b9 seminorm"


def curves(points: list[Json], *keys: str) -> list[tuple[tuple[Any, ...], list[Json]]]:
    """The points grouped by those inputs, in the order in which they first appear."""
    groups: dict[tuple[Any, ...], list[Json]] = {}
    for point in points:
        groups.setdefault(tuple(point["inputs"].get(key) for key in keys), []).append(point)
    return list(groups.items())


def column(points: list[Json], name: str) -> Any:
    return np.array([value_of(point, name) for point in points])


def look(method: str, order: int, count: int) -> dict[str, Any]:
    return {**style.look(int(order), int(method != "fem")), "markevery": 0.12 if count > 20 else 1}


def name(method: str) -> str:
    return style.METHODS.get(method, method)


def method_panels(width: float, height: float) -> tuple[Any, dict[str, Any]]:
    figure = style.new_figure(width, height)
    figure.subplots_adjust(left=0.09, right=0.985, bottom=0.12, top=0.93, wspace=0.06)
    panels = dict(zip(style.METHODS, figure.subplots(1, 2, sharex=True, sharey=True)))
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


def figure_1(points: list[Json]) -> Any:
    figure, panels = method_panels(9, 4.4)
    lowest = min(point["inputs"]["k"] for point in points)
    for (method, k, order), own in curves(points, "method", "k", "order"):
        cells, axes = 1 / column(own, "h"), panels[method]
        marks = {**style.look(order, int(k == lowest)), "markevery": 0.1}
        axes.plot(cells, column(own, "rel_h1"), label=f"k = {k}, p = {order}", **marks)
        axes.plot(cells, column(own, "rel_h1_interp"), ":", color=marks["color"])
    for method, axes in panels.items():
        axes.legend(handles=axes.get_legend_handles_labels()[0] + [dotted("interpolant")],
                    loc="lower left", handlelength=3)
        style.tidy(axes, "1/h", ERROR if method == "fem" else "")
    return figure


def figure_2(points: list[Json]) -> Any:
    figure, axes = single_panel()
    for (method, order), own in curves(points, "method", "order"):
        marks = {**look(method, order, len(own)), "linewidth": 1}
        axes.loglog(column(own, "k"), column(own, "rel_h1"), **marks,
                    label=f"{name(method)}, p = {order}")
        if method == "fem":
            axes.loglog(column(own, "k"), column(own, "rel_h1_interp"), ":", color=marks["color"],
                        linewidth=1)
    side_legend(axes, dotted("interpolant"))
    style.tidy(axes, "k, with kh/p = 1", ERROR)
    return figure


def figure_3(points: list[Json]) -> Any:
    figure, panels = method_panels(9, 4.2)
    for (method, order), own in curves(points, "method", "order"):
        k, h, axes = column(own, "k"), column(own, "h"), panels[method]
        axes.plot(k, h, label=f"p = {order}", **style.look(order))
        top, bottom = (2 * order + 1, 2 * order) if method == "fem" else (1, 1)
        anchor = -1 if method == "fem" else len(k) // 2
        reach = k[len(k) // 3:]
        reference = 1.25 * h[anchor] * (reach / k[anchor]) ** (-top / bottom)
        axes.plot(reach, reference, ":", color=style.GREY)
        axes.annotate(f"\u2212{top}/{bottom}" if bottom > 1 else "\u22121", (k[-1], reference[-1]),
                      xytext=(3, 0), textcoords="offset points", color=style.GREY, va="center")
    for method, axes in panels.items():
        axes.margins(x=0.11)
        axes.legend(handles=axes.get_legend_handles_labels()[0] + [dotted("reference slope")],
                    loc="lower left")
        style.tidy(axes, "k", "critical mesh size h(k, p, 0.1)" if method == "fem" else "")
    return figure


def waves(points: list[Json]) -> Any:
    drawn = [point for point in points if "image" in point][:2]
    figure = style.new_figure(9, 2.35)
    figure.subplots_adjust(left=0.01, right=0.91, bottom=0.03, top=0.9, wspace=0.05)
    panels = iter(figure.subplots(1, 2 * len(drawn)))
    reach = float(np.percentile(np.abs([point["image"]["wave"] for point in drawn[:1]]), 98)) or 1
    for part in ("wave", "error"):
        for point in drawn:
            image, axes = point["image"], next(panels)
            pixels = np.reshape(image[part], (image["width"], -1)) / reach
            # cividis runs from dark to light, so it reads in greyscale
            shown = axes.imshow(pixels, origin="lower", cmap="cividis", vmin=-1, vmax=1,
                                interpolation="none")
            axes.set(title=f"{name(point['inputs']['method'])}: {part}")
            axes.axis("off")
    figure.colorbar(shown, figure.add_axes((0.925, 0.05, 0.015, 0.83)), ticks=[-1, 0, 1])
    return figure


def phase_by_angle(points: list[Json]) -> Any:
    figure, axes = single_panel()
    for (method, order), own in curves(points, "method", "order"):
        axes.semilogy(column(own, "angle"), column(own, "phase_error"),
                      label=f"{name(method)}, p = {order}", **look(method, order, len(own)))
    side_legend(axes)
    style.tidy(axes, "angle from the x axis, in degrees", "relative phase error")
    return figure


def cost(points: list[Json]) -> Any:
    figure, axes = single_panel()
    for (method, order), own in curves(points, "method", "order"):
        seconds = [median(point.get("timings") or [value_of(point, "seconds")]) for point in own]
        axes.loglog(seconds, column(own, "rel_h1"), label=f"{name(method)}, p = {order}",
                    **look(method, order, len(own)))
    side_legend(axes)
    style.tidy(axes, "seconds on one core (median)", ERROR)
    return figure


@dataclass(frozen=True)
class Kind:
    title: str
    caption: str
    draw: Callable[[list[Json]], Any]
    needs: tuple[str, ...]


KINDS = {
    "figure-1": Kind("Figure 1. Errors against 1/h",
                     "Where a curve lies above its dotted interpolant, the gap is pollution.",
                     figure_1, ("k", "h", "rel_h1", "rel_h1_interp")),
    "figure-2": Kind("Figure 2. Errors against k at kh/p = 1",
                     "FEM's error grows until it saturates, and CIP-FEM's stays close to the "
                     "interpolant's. Any sawtooth comes from rounding k/p up to whole cells.",
                     figure_2, ("k", "rel_h1", "rel_h1_interp")),
    "figure-3": Kind("Figure 3. The critical mesh size at 10%",
                     "The largest h with an error of at most 10%. The dotted lines have the "
                     "slopes that the paper states.", figure_3, ("k", "h")),
    "waves": Kind("The wave and its error",
                  "Real parts on the unit square, all on one scale: 1 is the height that 98% of "
                  "the first picture stays within.", waves, ()),
    "phase-by-angle": Kind("The phase error by angle",
                           "The tuned penalties are exact along the axes. What they leave on the "
                           "diagonal is the source of CIP-FEM's slow rise in Figure 2.",
                           phase_by_angle, ("angle", "phase_error")),
    "cost": Kind("Error against seconds", "Each curve refines the mesh at one k. Lower left is "
                 "better.", cost, ("rel_h1", "seconds")),
}


def figure_points(run: Json, key: str) -> tuple[Json, list[Json]] | None:
    """The largest case that feeds this figure, with those of its points that can be drawn."""
    def drawable(point: Json) -> bool:
        return (point["inputs"].get("method") in style.METHODS and "order" in point["inputs"]
                and "values" in point and (key != "waves" or "image" in point)
                and all(value_of(point, need) > 0 for need in KINDS[key].needs))

    found = [(case, [run["points"][i] for i in case["points"] if drawable(run["points"][i])])
             for case in run["cases"] if case.get("figure") == key]
    found.sort(key=lambda pair: -len(pair[1]))
    return found[0] if found and found[0][1] else None
