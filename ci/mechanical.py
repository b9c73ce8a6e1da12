"""Mechanical faults: one small, blind change to one line of the core."""
from __future__ import annotations

import random
import re
from dataclasses import dataclass
from pathlib import Path

# A pattern, and what it becomes. clang-format puts spaces around binary operators, and around no others.
CHANGES = [(r" \+ ", " - "), (r" - ", " + "), (r" \* ", " / "), (r" / ", " * "), (r" \+= ", " -= "),
           (r" -= ", " += "), (r" [+*|&]= ", " = "), (r" < ", " <= "), (r" <= ", " < "), (r" > ", " >= "),
           (r" >= ", " > "), (r" == ", " != "), (r" != ", " == "), (r" &&", " ||"), (r" \|\|", " &&"),
           (r"!(?=[a-z(])", ""), (r"\bfmin\b", "fmax"), (r"\bfmax\b", "fmin"), (r"\bcreal\b", "cimag"),
           (r"\bfabs\b", ""), (r"\bsqrt\b", ""), (r"\[0\]", "[1]"), (r"\[1\]", "[0]"),
           (r"(?<=[ (])1(?=[ ,;)])", "2"), (r"(?<=[ (])2(?=[ ,;)])", "3"), (r"\b0\.5\b", "0.6")]


@dataclass(frozen=True)
class Fault:
    file: str
    line: int
    start: int  # in the file's text
    old: str
    new: str

    def planted_in(self, text: str) -> str:
        assert text.startswith(self.old, self.start)
        return text[:self.start] + self.new + text[self.start + len(self.old):]

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: `{self.old.strip()}` to `{self.new.strip()}`"


def code_of(text: str) -> str:
    """The text with blanks for its comments, strings, assertions and directives."""
    return re.sub(r'/\*.*?\*/|"(?:\\.|[^"\\])*"|\w*assert\(.*?\);|^#[^\n]*',
                  lambda found: re.sub(r"[^\n]", "\0", found[0]), text, flags=re.S | re.M)


def all_faults(root: Path, seed: int) -> list[Fault]:
    """In a random order."""
    faults = []
    for path in sorted((root / "core/src").rglob("*.c")):
        code = code_of(path.read_text())
        faults += [Fault(str(path.relative_to(root)), code.count("\n", 0, found.start()) + 1, found.start(),
                         found[0], new)
                   for pattern, new in CHANGES for found in re.finditer(pattern, code)]
    random.Random(seed).shuffle(faults)
    return faults
