"""A canvas as a PDF of one page. Each letter is drawn from its outline, so the file needs no font."""
from __future__ import annotations

import zlib
from functools import cache

from .canvas import OUTLINES, TEXT_SIZE, Canvas, Point, Stroke, Text, polygon
from .glyphs import EM, glyph, width_of

MOVE, LINE, QUADRATIC, CLOSE = 1, 2, 3, 79  # Matplotlib's codes. A TrueType font has no cubic curves.
CIRCLE = polygon(20, 0)


def path(points: list[Point]) -> str:
    return " ".join(f"{x:.2f} {y:.2f} {'l' if place else 'm'}" for place, (x, y) in enumerate(points))


def rgb(colour: str) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(colour[1:]))


def stroke_commands(stroke: Stroke) -> str:
    pen, commands = stroke.pen, [f"{rgb(stroke.pen.colour)} RG"]
    if pen.width and len(stroke.points) > 1:
        commands.append(f"{pen.width} w [{' '.join(map(str, pen.dashes))}] 0 d {path(stroke.points)} S")
    commands.append("1 w [] 0 d" if pen.fill == "none" else f"1 w [] 0 d {rgb(pen.fill)} rg")
    for x, y in stroke.marked:
        corners = [(x + pen.radius * dx, y + pen.radius * dy) for dx, dy in OUTLINES.get(pen.marker, CIRCLE)]
        commands.append(f"{path(corners)} {'s' if pen.fill == 'none' else 'b'}")
    return "\n".join(commands)


def text_commands(text: Text) -> str:
    start = text.at[0] - {"start": 0, "middle": 0.5, "end": 1}[text.anchor] * width_of(text.text, TEXT_SIZE)
    letters = " ".join(f"/g{ord(letter)} Do 1 0 0 1 {glyph(letter).width:.0f} 0 cm" for letter in text.text)
    return f"q 0 g {TEXT_SIZE / EM} 0 0 {-TEXT_SIZE / EM} {start:.2f} {text.at[1]:.2f} cm {letters} Q"


def stream(entries: str, commands: str) -> bytes:
    packed = zlib.compress(commands.encode())
    return f"<<{entries} /Filter /FlateDecode /Length {len(packed)}>>\nstream\n".encode() + packed + b"\nendstream"


@cache
def letter_object(letter: str) -> bytes:
    vertices, codes = glyph(letter).vertices, glyph(letter).codes
    commands, at = [], 0
    while at < len(codes):
        if codes[at] == QUADRATIC:  # as the cubic curve that equals it
            start, control, end = vertices[at - 1:at + 2]
            points, operator = [(start + 2 * control) / 3, (end + 2 * control) / 3, end], "c"
            at += 1
        elif codes[at] == CLOSE:
            points, operator = [], "h"
        else:
            points, operator = [vertices[at]], {MOVE: "m", LINE: "l"}[codes[at]]
        commands += [*(f"{x:.0f} {y:.0f}" for x, y in points), operator]
        at += 1
    return stream(f"/Subtype /Form /BBox [{-EM} {-EM} {2 * EM} {2 * EM}]", " ".join(commands) + " f" * bool(commands))


def document(objects: list[bytes]) -> bytes:
    """They are numbered from 1, and the first is the catalogue."""
    body, table = b"%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n".encode() + content + b"\nendobj\n"
    return body + f"{table}trailer\n<</Size {len(objects) + 1} /Root 1 0 R>>\nstartxref\n{len(body)}\n%%EOF\n".encode()


def as_pdf(canvas: Canvas) -> bytes:
    letters = sorted({letter for text in canvas.texts for letter in text.text})
    names = " ".join(f"/g{ord(letter)} {number} 0 R" for number, letter in enumerate(letters, 5))
    page = (f"<</Type /Page /Parent 2 0 R /MediaBox [0 0 {canvas.width:.0f} {canvas.height:.0f}] /Contents 4 0 R "
            f"/Resources <</XObject <<{names}>>>>>>")
    commands = [f"1 0 0 -1 0 {canvas.height:.0f} cm 1 j", *map(stroke_commands, canvas.strokes),
                *map(text_commands, canvas.texts)]
    return document([b"<</Type /Catalog /Pages 2 0 R>>", b"<</Type /Pages /Kids [3 0 R] /Count 1>>", page.encode(),
                     stream("", "\n".join(commands)), *map(letter_object, letters)])
