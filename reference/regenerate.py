#!/usr/bin/env python3
"""Computes the stored values again, without the core, and compares them with their tables.

Each cell that is not a dash is computed. To add a row, put 0 where a value belongs and use --write,
which replaces the values that differ. A table is on the Gmsh mesh of its own name in meshes/, if there is one.
"""
from __future__ import annotations

import argparse
import csv
import math
import sys
from pathlib import Path

from independent.metrics import Metrics
from independent.problem import DEFAULTS, Problem

HERE = Path(__file__).resolve().parent
OF_DOLFINX = {"scattering.csv", "obstacles.csv"}  # the independent program has no scattering series
TABLES = sorted(path for path in HERE.glob("values/*.csv") if path.name not in OF_DOLFINX)

# Nine digits are stored. The programs that made the first tables differ in their quadrature rules.
RELATIVE, ABSOLUTE = 2e-7, 1e-12


def regenerate(path: Path, write: bool) -> int:
    """Returns how many values differ."""
    lines = path.read_text().splitlines(keepends=True)
    comments = [line for line in lines if line.startswith("#")]
    rows = list(csv.DictReader(lines[len(comments):]))
    mesh = HERE / "meshes" / f"{path.stem}.msh"
    count = differing = 0
    for number, row in enumerate(rows, len(comments) + 2):
        metrics = Metrics(Problem(row, mesh if mesh.exists() else None))
        for name in [name for name, text in row.items() if text != "-" and name not in DEFAULTS]:
            value = metrics.value(name)
            count += 1
            if not math.isclose(value, float(row[name]), rel_tol=RELATIVE, abs_tol=ABSOLUTE):
                print(f"{path}:{number}: {name} is {value:.9g}, not {row[name]}")
                row[name] = f"{value:.9g}"
                differing += 1
    if write and differing:
        with path.open("w", newline="") as file:
            file.writelines(comments)
            writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)
    print(f"{path}: {count - differing} of {count} values agree", flush=True)
    return differing


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", type=Path, default=TABLES)
    parser.add_argument("--write", action="store_true", help="replace the values that differ")
    given = parser.parse_args()
    differing = sum(regenerate(path, given.write) for path in given.tables)
    return 1 if differing and not given.write else 0


if __name__ == "__main__":
    sys.exit(main())
