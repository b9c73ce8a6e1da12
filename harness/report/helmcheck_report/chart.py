"""One pair of axes with its curves and legend, narrow enough for a phone.

A run has hundreds of these. Matplotlib takes a tenth of a second for each, so it draws only a ledger's figures.
"""
from __future__ import annotations

import math
from dataclasses import dataclass, field

from matplotlib.ticker import MaxNLocator

from .canvas import TEXT_SIZE, Canvas, Pen, Point, Stroke, Text
from .glyphs import width_of, wrapped
from .style import short

WIDTH, PLOT_HEIGHT, LINE = 400.0, 180.0, 13.0
RIGHT_MARGIN, SAMPLE_WIDTH = 16.0, 32.0
LARGEST = 1e300  # differences of larger numbers overflow
GRID, FRAME = Pen("#e4e4e4", 1), Pen("#000000", 1)


@dataclass
class Axis:
    label: str
    is_log: bool = False
    has_ticks: bool = True

    def shows(self, value: float) -> bool:
        return 1 / LARGEST < value < LARGEST if self.is_log else abs(value) < LARGEST


class Scale:
    """An axis with its range, which holds the values and a margin."""

    def __init__(self, axis: Axis, values: list[float]) -> None:
        self.axis = axis
        low, high = (self.stretched(pick(values, default=1)) for pick in (min, max))
        size = max(abs(low), abs(high))
        margin = 0.05 * (high - low) if high - low > max(1e-9 * size, 1 / LARGEST) else 0.05 * max(size, 1e-30)
        if axis.is_log and high - low < 1e-9:
            margin = 0.05
        self.low, self.high = low - margin, high + margin

    def stretched(self, value: float) -> float:
        return math.log10(value) if self.axis.is_log else value

    def share(self, value: float) -> float:
        return (self.stretched(value) - self.low) / (self.high - self.low)

    def candidates(self) -> list[float]:
        """A short logarithmic axis needs more than the powers of ten, and a long one fewer."""
        decades = self.high - self.low
        if not self.axis.is_log or decades < 0.8:
            ends = (10 ** self.low, 10 ** self.high) if self.axis.is_log else (self.low, self.high)
            return [float(value) for value in MaxNLocator(5, steps=[1, 2, 5, 10]).tick_values(*ends)]
        powers = range(max(math.floor(self.low), -300), min(math.ceil(self.high), 300) + 1, int(decades / 8) + 1)
        return [factor * 10.0 ** power for power in powers for factor in ((1, 2, 5) if decades < 2.2 else (1,))]

    def ticks(self) -> list[float]:
        return [value for value in self.candidates()
                if self.axis.has_ticks and self.axis.shows(value) and 0 <= self.share(value) <= 1]


@dataclass
class Chart:
    x: Axis
    y: Axis
    curves: list[Stroke] = field(default_factory=list)
    levels: list[tuple[Pen, float]] = field(default_factory=list)  # lines across the whole width
    legend: list[tuple[Pen, str]] = field(default_factory=list)

    def add(self, pen: Pen, xs: list[float], ys: list[float]) -> None:
        """Without the points that the axes cannot show."""
        self.curves.append(Stroke(pen, [(x, y) for x, y in zip(xs, ys) if self.x.shows(x) and self.y.shows(y)]))


def write_lines(canvas: Canvas, text: str, x: float, anchor: str) -> None:
    """Below all that the canvas holds."""
    for line in wrapped(text, TEXT_SIZE, WIDTH - 3 * RIGHT_MARGIN):
        canvas.height += LINE
        canvas.texts.append(Text((x, canvas.height), line, anchor))


def draw_axes(canvas: Canvas, chart: Chart) -> None:
    points = [point for curve in chart.curves for point in curve.points]
    levels = [(pen, level) for pen, level in chart.levels if chart.y.shows(level)]
    across = Scale(chart.x, [x for x, _ in points])
    up = Scale(chart.y, [y for _, y in points] + [level for _, level in levels])
    x_ticks, y_ticks = across.ticks(), up.ticks()
    left = 8 + max([24, *(width_of(short(tick), TEXT_SIZE) for tick in y_ticks)])
    right, top = WIDTH - RIGHT_MARGIN, canvas.height + 8
    bottom = top + PLOT_HEIGHT

    def place(point: Point) -> Point:
        return left + (right - left) * across.share(point[0]), bottom - PLOT_HEIGHT * up.share(point[1])

    for tick in x_ticks:
        x = left + (right - left) * across.share(tick)
        canvas.strokes.append(Stroke(GRID, [(x, top), (x, bottom)]))
        canvas.texts.append(Text((x, bottom + LINE), short(tick), "middle"))
    for pen, level in [*((GRID, tick) for tick in y_ticks), *levels]:
        y = bottom - PLOT_HEIGHT * up.share(level)
        canvas.strokes.append(Stroke(pen, [(left, y), (right, y)]))
        if pen is GRID:
            canvas.texts.append(Text((left - 4, y + 0.35 * TEXT_SIZE), short(level), "end"))
    canvas.strokes.append(Stroke(FRAME, [(left, top), (left, bottom), (right, bottom)]))
    canvas.strokes += [Stroke(curve.pen, [place(point) for point in curve.points]) for curve in chart.curves]
    canvas.height = bottom + LINE


def draw_legend(canvas: Canvas, entries: list[tuple[Pen, str]]) -> None:
    """In as many columns as fit."""
    widest = max([1.0, *(width_of(label, TEXT_SIZE) for _, label in entries)]) + SAMPLE_WIDTH + 12
    columns = max(1, int(WIDTH / widest))
    for first in range(0, len(entries), columns):
        top = canvas.height
        for column, (pen, label) in enumerate(entries[first:first + columns]):
            x, y = 4 + column * widest, top + LINE - 0.35 * TEXT_SIZE
            canvas.strokes.append(Stroke(Pen(pen.colour, pen.width, pen.dashes), [(x, y), (x + SAMPLE_WIDTH - 6, y)]))
            canvas.strokes.append(Stroke(pen, [(x + SAMPLE_WIDTH / 2 - 3, y)]))
            for row, line in enumerate(wrapped(label, TEXT_SIZE, WIDTH - SAMPLE_WIDTH - 8), 1):
                canvas.texts.append(Text((x + SAMPLE_WIDTH, top + row * LINE), line))
                canvas.height = max(canvas.height, top + row * LINE)


def draw(chart: Chart) -> Canvas:
    """The vertical axis is named above the plot, where a long formula has room."""
    canvas = Canvas(WIDTH)
    write_lines(canvas, chart.y.label, 4, "start")
    draw_axes(canvas, chart)
    write_lines(canvas, chart.x.label, WIDTH / 2 + RIGHT_MARGIN, "middle")
    canvas.height += 4
    draw_legend(canvas, chart.legend)
    canvas.height += 6
    return canvas
