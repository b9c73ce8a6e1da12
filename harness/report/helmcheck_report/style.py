"""One look for every plot, and files that are the same byte for byte each time."""
from __future__ import annotations

import io
import math
import warnings
from typing import Any

import matplotlib
from matplotlib import ticker
from matplotlib.figure import Figure
from matplotlib.text import Text

# The palette of Okabe and Ito. Colour never carries meaning alone: markers and dashes repeat it.
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#000000", "#cc79a7", "#e69f00", "#56b4e9"]
MARKERS = ["o", "s", "^", "D", "v", "P", "X"]
DASHES: list[tuple[float, ...]] = [(), (5, 2), (5, 1.5, 1, 1.5), (2, 1)]  # in widths of the line
LINE_WIDTH = 1.2
GREY = "#555555"
METHODS = {"fem": "FEM", "cip": "CIP-FEM"}
VARIANTS = {"fem": 0, "cip-auto": 2}  # any other method is 1


def new_figure(width: float, height: float) -> Any:
    matplotlib.rcdefaults()
    matplotlib.rcParams.update({
        "svg.fonttype": "none", "svg.hashsalt": "helmcheck", "pdf.fonttype": 42,
        "font.size": 9, "axes.titlesize": 10, "legend.fontsize": 8, "legend.frameon": False,
        "axes.spines.top": False, "axes.spines.right": False, "axes.grid": True,
        "grid.color": "#e4e4e4", "grid.linewidth": 0.6, "axes.axisbelow": True,
        "lines.linewidth": LINE_WIDTH, "lines.markersize": 4.5, "axes.formatter.useoffset": False,
    })
    return Figure(figsize=(width, height))


def look(order: int, variant: int = 0) -> dict[str, Any]:
    """Colour and marker by order; dashes and a hollow marker for each other variant of it."""
    colour = COLOURS[(order - 1) % len(COLOURS)]
    return {"color": colour, "marker": MARKERS[(order - 1) % len(MARKERS)],
            "linestyle": (0, DASHES[variant % len(DASHES)]),
            "markerfacecolor": "white" if variant % 2 else colour,
            "fillstyle": "left" if variant % len(DASHES) == 2 else "full"}


def short(value: float, _position: int = 0) -> str:
    if value == 0 or 1e-3 <= abs(value) < 1e5:
        return f"{value:.10g}".replace("-", "\u2212")
    mantissa, exponent = f"{value:.3e}".split("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}".replace("-", "\u2212")


def tidy_axis(axis: Any) -> None:
    """Plain tick labels, and on a short logarithmic axis more than the powers of ten."""
    axis.set_minor_locator(ticker.NullLocator())
    axis.set_major_formatter(ticker.FuncFormatter(short))
    low, high = sorted(axis.get_view_interval())
    decades = math.log10(high / low) if axis.get_scale() == "log" and low > 0 else 0
    if decades < 0.8:
        axis.set_major_locator(ticker.MaxNLocator(5, steps=[1, 2, 5, 10]))
    else:
        steps = (1.0, 2.0, 5.0) if decades < 2.2 else (1.0,)
        axis.set_major_locator(ticker.LogLocator(subs=steps, numticks=12))


def tidy(axes: Any, xlabel: str, ylabel: str) -> None:
    axes.set(xlabel=xlabel, ylabel=ylabel)
    tidy_axis(axes.xaxis)
    tidy_axis(axes.yaxis)


def export(figure: Any) -> dict[str, bytes]:
    for label in set(figure.findobj(Text)):  # they hold users' text, in which $ starts no formula
        label.set_text(label.get_text().replace("$", r"\$"))
    files = {}
    for kind, metadata in (("svg", {"Date": None, "Creator": None, "Format": None, "Type": None}),
                           ("pdf", {"CreationDate": None, "Creator": None, "Producer": None})):
        buffer = io.BytesIO()
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")  # a browser finds its own
            figure.savefig(buffer, format=kind, metadata=metadata)
        files[kind] = buffer.getvalue()
    return files
