"""Mathematics as inline SVG, so that the page needs neither a script nor a font."""
from __future__ import annotations

import re
from typing import Any

from markupsafe import Markup, escape
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextToPath

COMMANDS = {1: ("M", 1), 2: ("L", 1), 3: ("Q", 2), 4: ("C", 3), 79: ("Z", 1)}
UNITS = 100  # TextToPath's units to the em
SIZE = 1.1  # STIX is small beside the page's font
# Matplotlib draws \| as a single bar, which would turn norms into seminorms, and crowds the others.
SPELLINGS = {r"\|": r"\Vert ", r"\lesssim": r"\;\lesssim\;", r"\inf ": r"\;\inf\, "}


def outline(vertices: Any, codes: Any) -> str:
    words, at = [], 0
    while at < len(codes):
        letter, count = COMMANDS[int(codes[at])]
        points = [] if letter == "Z" else vertices[at:at + count]
        words.append(letter + " ".join(f"{round(x, 1):g} {round(-y, 1):g}" for x, y in points))
        at += count
    return "".join(words)


class Typesetter:
    """Each glyph's outline is written once in a page, by `take_definitions`."""

    def __init__(self) -> None:
        self.engine = TextToPath()
        self.font = FontProperties(size=UNITS, math_fontfamily="stix")
        self.glyphs: dict[str, tuple[int, str]] = {}
        self.known: dict[str, Markup] = {}
        self.used: set[int] = set()

    def formula(self, tex: str) -> Markup:
        if tex not in self.known:
            self.known[tex] = self.set_afresh(tex)
        self.used.update(map(int, re.findall(r'<use href="#g(\d+)"', self.known[tex])))
        return self.known[tex]

    def set_afresh(self, tex: str) -> Markup:
        spelt = tex
        for usual, understood in SPELLINGS.items():
            spelt = spelt.replace(usual, understood)
        try:
            width, height, depth = self.engine.get_text_width_height_descent(spelt, self.font, True)
            placed, shapes, rules = self.engine.get_glyphs_mathtext(self.font, spelt)
        except (ValueError, RecursionError):
            return Markup('<code class="untypeset">{}</code>').format(tex)
        for key, shape in shapes.items():
            if key not in self.glyphs:
                self.glyphs[key] = len(self.glyphs), outline(*shape)
        body = "".join(f'<use href="#g{self.glyphs[key][0]}" transform="translate({x:.0f} {-y:.0f})'
                       + ("" if scale == 1 else f"scale({scale:.2f})") + '"/>'
                       for key, x, y, scale in placed)
        body += "".join(f'<path d="{outline(*rule)}"/>' for rule in rules)
        em = SIZE / UNITS
        return Markup(f'<svg class="math" role="img" aria-label="{escape(tex.strip("$"))}" '
                      f'viewBox="0 {depth - height:.0f} {width:.0f} {height:.0f}" '
                      f'style="width:{width * em:.2f}em;vertical-align:{-depth * em:.2f}em">'
                      f"{body}</svg>")

    def text(self, source: str) -> Markup:
        """For the ledger's text only: elsewhere a dollar sign is a dollar sign."""
        parts = re.split(r"(\$[^$]+\$)", source)
        return Markup("").join(self.formula(part) if place % 2 else part
                               for place, part in enumerate(parts))

    def take_definitions(self) -> Markup:
        """Of the glyphs that were used since the last call."""
        used, self.used = self.used, set()
        return Markup("".join(f'<path id="g{number}" d="{path}"/>'
                              for number, path in self.glyphs.values() if number in used))
