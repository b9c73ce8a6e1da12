"""The letters of the plots: their widths and outlines, from the font that comes with Matplotlib."""
from __future__ import annotations

import warnings
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.ft2font import FT2Font

EM = 1000


@dataclass(frozen=True)
class Glyph:
    """In units of which EM make the font's size. The outline is a Matplotlib path's vertices and codes."""

    width: float
    vertices: Any
    codes: Any


@cache
def font() -> Any:
    face = FT2Font(str(Path(matplotlib.get_data_path(), "fonts/ttf/DejaVuSans.ttf")))
    face.set_size(EM, 72)
    return face


@cache
def glyph(letter: str) -> Glyph:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # a browser finds its own
        width = font().load_char(ord(letter)).linearHoriAdvance / 65536
    return Glyph(width, *font().get_path())


def width_of(text: str, size: float) -> float:
    return sum(glyph(letter).width for letter in text) * size / EM


def wrapped(text: str, size: float, width: float) -> list[str]:
    """Lines no wider than that, broken at spaces where there are any."""
    lines, rest = [], " ".join(text.split())
    while rest:
        fitting, used = 0, 0.0
        while fitting < len(rest) and (used := used + width_of(rest[fitting], size)) <= width:
            fitting += 1
        if fitting < len(rest) and " " in rest[:fitting + 1]:
            fitting = rest.rindex(" ", 0, fitting + 1)
        lines.append(rest[:max(fitting, 1)])
        rest = rest[max(fitting, 1):].lstrip()
    return lines
