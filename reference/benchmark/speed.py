#!/usr/bin/env python3
"""Times helmcheck beside DOLFINx, FreeFEM and its own releases, in turn, and prints Markdown tables.

It fails if two programs disagree on an error, and never because of a time. A rival that is not there is left out.
Keep the machine otherwise idle.
"""
from __future__ import annotations

import argparse
import json
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import programs
from programs import Json
from tables import RIVALS, print_tables

ROOT = Path(__file__).resolve().parents[2]
Rival = Callable[[Json], list[Json]]


@dataclass(frozen=True)
class Race:
    problem: Json
    rival: str
    target: float | None = None  # of the rival's time over ours
    solver: str | None = None


def cip(k: int, order: int, cells: int, **more: str) -> Json:
    return {"method": "cip", "k": k, "order": order, "cells": cells, **more}


COMPLEX = {"gamma": "-0.01+0.01i,0.001i", "exact": "plane"}
TRIANGLES = {"k": 250, "order": 2, "cells": 250, "cell": "tri", "exact": "plane", "direction": "3,4"}
RACES = {
    "figure-2": Race({"case": "benchmark/figure-2-sample.yaml"}, "release", 2),
    "p1-k500": Race(cip(500, 1, 500), "dolfinx"),
    "p2-k500": Race(cip(500, 2, 250), "dolfinx", 250),
    "p3-k500": Race(cip(500, 3, 167), "dolfinx"),
    "p2-k1000": Race(cip(1000, 2, 500), "release"),
    "p2-k3162": Race(cip(3162, 2, 1581), "release", 4),
    "formula": Race(cip(1000, 2, 500, exact="exp(i*k*(0.6*x+0.8*y))"), "release", 4),
    "p2-k500-mumps": Race(cip(500, 2, 250), "dolfinx", 3, solver="mumps"),
    "fem-triangles": Race(TRIANGLES, "freefem", 3),
    "cip-quads": Race(cip(500, 2, 250, exact="plane", direction="3,4"), "modern", 3, solver="mumps"),
    "p2-triangles": Race(TRIANGLES, "modern", 3),
    "p2-tetrahedra": Race({"k": 24, "order": 2, "cells": 24, "domain": "cube", "cell": "tet", "exact": "plane",
                           "direction": "1,2,2"}, "modern", 3),
    "stability": Race({"shipped": "worst-case-stability-disk"}, "last", 2),
    "tensor-small": Race(cip(1000, 2, 500), "last", 1),
    "tensor-large": Race(cip(3162, 2, 1581), "last", 1),
    "ball": Race({"k": 24, "order": 2, "cells": 16, "domain": "ball"}, "release", 1.7),
    "triangles": Race(cip(250, 2, 250, cell="tri", direction="3,4", **COMPLEX), "dolfinx"),
    "tetrahedra": Race(cip(16, 2, 16, domain="cube", cell="tet", direction="1,2,2", **COMPLEX), "dolfinx"),
}
GROWTH = [*(cip(2 * m, 2, m) for m in (158, 500, 1581, 5000)), cip(200, 2, 100, domain="cube")]


def helmcheck_as_rival(program: str, repeats: int) -> Rival:
    return lambda problem: [programs.run_helmcheck(program, problem, repeats)]


def find_rivals(repeats: int, wanted: set[str], peer: Path | None) -> dict[str, Rival]:
    found: dict[str, Rival] = {}
    if "dolfinx" in wanted and programs.has_dolfinx():
        found["dolfinx"] = lambda problem: programs.run_dolfinx(problem, repeats)
    if "freefem" in wanted and programs.has_freefem():
        found["freefem"] = lambda problem: programs.run_freefem(problem, repeats)
    if "modern" in wanted and peer:
        found["modern"] = lambda problem: programs.run_dolfinx(problem, repeats, peer)
    for name in wanted & {"release", "last"}:
        if release := programs.build_release(RIVALS[name]):
            found[name] = helmcheck_as_rival(release, repeats)
    for name in sorted(wanted - set(found)):
        print(f"without {RIVALS[name]}", file=sys.stderr)
    return found


def compare(name: str, race: Race, ours: Json, theirs: list[Json]) -> Json:
    for run in theirs:
        for key in set(programs.COMPARED) & set(ours):
            if not abs(run[key] / ours[key] - 1) < 1e-4:
                raise SystemExit(f"{name}: {key} is {ours[key]} here and {run[key]} in {RIVALS[race.rival]}")
    ratio = programs.fastest(theirs)["wall"] / ours["wall"] if theirs else None
    return {"name": name, "ratio": ratio, "rival": race.rival, "target": race.target, "helmcheck": ours,
            "dolfinx": [], race.rival: theirs}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=list(RACES), help="just this problem")
    parser.add_argument("--program", default=str(ROOT / "build/bin/helmcheck"))
    parser.add_argument("--repeats", type=int, default=3, help="of helmcheck; the median counts")
    parser.add_argument("--peer-repeats", type=int, default=1, help="of its rivals; 0 leaves them out")
    parser.add_argument("--peer", type=Path, help="a conda environment with DOLFINx 0.10 for complex numbers, and MKL")
    parser.add_argument("--json", type=Path, help="also write the measurements here")
    options = parser.parse_args()
    races = {name: RACES[name] for name in options.only or RACES}
    wanted = {race.rival for race in races.values() if options.peer_repeats}
    rivals = find_rivals(options.peer_repeats, wanted, options.peer and options.peer.resolve())
    known: dict[str, list[Json]] = {}
    problems = []
    for name, race in races.items():
        print(f"timing {name}", file=sys.stderr)
        flags = {**race.problem, "solver": race.solver} if race.solver else race.problem
        ours = programs.run_helmcheck(options.program, flags, options.repeats)
        key = f"{race.rival} {race.problem}"
        if race.rival in rivals and key not in known:
            known[key] = rivals[race.rival](race.problem)
        problems.append(compare(name, race, ours, known.get(key, [])))
    growth = [{**problem, **programs.run_helmcheck(options.program, problem, options.repeats)}
              for problem in ([] if options.only else GROWTH)]
    print(f"helmcheck has MUMPS {programs.mumps_of(options.program)}.\n")
    print_tables(problems, growth)
    if options.json:
        options.json.write_text(json.dumps({"format": 1, "problems": problems, "growth": growth}))
    return 0


if __name__ == "__main__":
    sys.exit(main())
