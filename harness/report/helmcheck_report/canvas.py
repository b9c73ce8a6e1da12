"""A picture of lines, markers and text, and its SVG. Lengths are in points, from the upper left corner."""
from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from xml.sax.saxutils import escape, quoteattr

Point = tuple[float, float]
TEXT_SIZE = 10.0


def polygon(corners: int, turn: float, radius: float = 1) -> list[Point]:
    return [(radius * math.sin(2 * math.pi * (i + turn) / corners),
             -radius * math.cos(2 * math.pi * (i + turn) / corners)) for i in range(corners)]


# Under Matplotlib's names, as style.MARKERS has them. "o" is a circle.
OUTLINES = {"s": polygon(4, 0.5, 1.25), "^": polygon(3, 0, 1.35), "D": polygon(4, 0, 1.3), "v": polygon(3, 0.5, 1.35),
            "P": polygon(5, 0, 1.15), "X": polygon(5, 0.5, 1.15)}


@dataclass(frozen=True)
class Pen:
    """A width of 0 draws no line, and an empty marker no markers."""

    colour: str
    width: float = 1.2
    dashes: tuple[float, ...] = ()
    marker: str = ""
    fill: str = "none"
    radius: float = 2.6


@dataclass(frozen=True)
class Stroke:
    pen: Pen
    points: list[Point]

    @property
    def marked(self) -> list[Point]:
        """A dense line has about twenty markers."""
        if not self.pen.marker:
            return []
        return self.points[::len(self.points) // 20 + 1] if self.pen.width else self.points


@dataclass(frozen=True)
class Text:
    at: Point  # on the baseline
    text: str
    anchor: str = "start"  # or "middle" or "end"


@dataclass
class Canvas:
    width: float
    height: float = 0
    strokes: list[Stroke] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)


def pairs(points: list[Point]) -> str:
    return " ".join(f"{round(x, 1):g} {round(y, 1):g}" for x, y in points)


def marker_path(pen: Pen, centre: Point) -> str:
    (x, y), r = centre, pen.radius
    if pen.marker == "o":
        return f"M{pairs([(x - r, y)])}a{r:g} {r:g} 0 1 0 0-.01z"
    corners = [(x + r * dx, y + r * dy) for dx, dy in OUTLINES[pen.marker]]
    steps = [(b[0] - a[0], b[1] - a[1]) for a, b in zip(corners, corners[1:])]
    return f"M{pairs(corners[:1])}l{pairs(steps)}z"


def svg_of_stroke(stroke: Stroke) -> str:
    pen, parts = stroke.pen, []
    if pen.width and len(stroke.points) > 1:
        width = f' stroke-width="{pen.width:g}"' if pen.width != 1 else ""
        dashes = f' stroke-dasharray="{" ".join(f"{length:g}" for length in pen.dashes)}"' if pen.dashes else ""
        parts.append(f'<path stroke="{pen.colour}"{width}{dashes} d="M{pairs(stroke.points)}"/>')
    if stroke.marked:
        outlines = "".join(marker_path(pen, centre) for centre in stroke.marked)
        parts.append(f'<path stroke="{pen.colour}" fill="{pen.fill}" d="{outlines}"/>')
    return "".join(parts)


def legible(text: str) -> str:
    """XML has no place for control characters."""
    return re.sub("[\x00-\x1f\ufffe\uffff]", " ", text)


def svg_of_text(text: Text) -> str:
    anchor = f' text-anchor="{text.anchor}"' if text.anchor != "start" else ""
    return f'<text x="{text.at[0]:.0f}" y="{text.at[1]:.0f}"{anchor}>{escape(legible(text.text))}</text>'


def as_svg(canvas: Canvas, label: str) -> str:
    """It has no ids, so any number of these can stand in one page."""
    return (f'<svg xmlns="http://www.w3.org/2000/svg" class="plot" role="img" aria-label={quoteattr(legible(label))} '
            f'viewBox="0 0 {canvas.width:.0f} {canvas.height:.0f}">'
            f'<g fill="none">{"".join(map(svg_of_stroke, canvas.strokes))}</g>'
            f'<g font-family="DejaVu Sans,Verdana,sans-serif" font-size="{TEXT_SIZE:g}">'
            f'{"".join(map(svg_of_text, canvas.texts))}</g></svg>')
