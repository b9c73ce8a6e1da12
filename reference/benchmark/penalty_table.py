#!/usr/bin/env python3
"""Measures cip-auto on meshes and directions that its fit has not seen, and prints the table of docs/penalties.md.

It fails if a target is missed. It needs Gmsh, and takes a few minutes.
"""
from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = ROOT / "build/bin/helmcheck"
BLOB = ROOT / "reference/meshes/blob.geo"
DIRECTIONS = {False: ["13,4", "-5,9", "7,8"], True: ["2,-3,5", "7,1,2"]}


@dataclass(frozen=True)
class Row:
    """`mesh` holds the flags of helmcheck, or after "gmsh" those of Gmsh. `sizes` has n and k for each order."""
    name: str
    mesh: str
    sizes: dict[int, tuple[int, float]]
    most: float | None = None  # times the best error; otherwise half of FEM's excess must go
    solid: bool = False


TRIANGLES = {1: (140, 120.0), 2: (70, 170.0), 3: (50, 205.0), 4: (32, 200.0)}
GRIDS = {1: (100, 70.0), 2: (56, 115.0), 3: (40, 135.0)}
SOLIDS = {1: (20, 19.0), 2: (11, 29.0)}
ROWS = [Row("Gmsh's frontal triangles", "gmsh -2 -algo front2d", TRIANGLES, 1.3),
        Row("Gmsh's Delaunay triangles", "gmsh -2 -algo del2d", TRIANGLES, 1.6),
        Row("Gmsh's tetrahedra", "gmsh -3 -setnumber solid 1", SOLIDS, solid=True),
        Row("Gmsh's quadrilaterals", "gmsh -2 -setnumber Mesh.RecombineAll 1", GRIDS),
        Row("the square's triangles", "--cell tri", GRIDS),
        Row("the same, `--perturb 0.2`", "--cell tri --perturb 0.2 --seed 7", GRIDS),
        Row("the square, `--perturb 0.15`", "--perturb 0.15 --seed 7", {1: (80, 70.0), 2: (44, 115.0), 3: (32, 135.0)}),
        Row("the disk", "--domain disk", {1: (60, 38.0), 2: (34, 58.0), 3: (24, 66.0)}),
        Row("the cube, `--perturb 0.15`", "--domain cube --perturb 0.15", {1: (18, 20.0), 2: (9, 28.0)}, solid=True),
        Row("the ball", "--domain ball", {1: (12, 10.0), 2: (8, 17.0)}, solid=True)]


def mesh_flags(row: Row, count: int, folder: Path) -> list[str]:
    words = row.mesh.split()
    if words[0] != "gmsh":
        return [*words, f"--cells={count}"]
    subprocess.run([*words, "-setnumber", "size", str(1 / count), BLOB, "-o", folder / "a.msh"],
                   check=True, capture_output=True)
    return [f"--mesh={folder / 'a.msh'}"]


def solve(flags: list[str]) -> dict[str, float]:
    done = subprocess.run([PROGRAM, "solve", "--exact=plane", "--json", *flags], check=True, stdout=subprocess.PIPE)
    values: dict[str, float] = json.loads(done.stdout)
    return values


def span(values: list[float]) -> str:
    return " to ".join(dict.fromkeys(f"{value:.2f}" for value in (min(values), max(values))))


def measure(row: Row, order: int, folder: Path) -> bool:
    """Prints one line, and says whether it meets its target."""
    count, k = row.sizes[order]
    problem = [*mesh_flags(row, count, folder), f"--order={order}", f"--k={k}"]
    plain, chosen, shares = [], [], []
    for direction in DIRECTIONS[row.solid]:
        fem = solve([*problem, f"--direction={direction}", "--metrics=rel_h1,rel_h1_best"])
        auto = solve([*problem, f"--direction={direction}", "--method=cip-auto"])
        plain.append(fem["rel_h1"] / fem["rel_h1_best"])
        chosen.append(auto["rel_h1"] / fem["rel_h1_best"])
        shares.append(auto["seconds_penalties"] / auto["seconds"])
    gone = min((before - after) / (before - 1) for before, after in zip(plain, chosen))
    met = max(chosen) <= row.most if row.most and order <= 3 else gone >= 0.5
    name = row.name if order == 1 else ""
    print(f"| {name} | {order} | {k:g} | {auto['dofs']:,} | {span(plain)} | {span(chosen)} | {gone:.0%} | "
          f"{min(shares):.0%} |" + ("" if met else " MISSED"), flush=True)
    return met


def main() -> int:
    print("| mesh | p | k | unknowns | FEM | cip-auto | excess gone | time to choose |\n|---|" + "--:|" * 7)
    with tempfile.TemporaryDirectory() as folder:
        met = [measure(row, order, Path(folder)) for row in ROWS for order in row.sizes]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
