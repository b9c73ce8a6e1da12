"""Runs every shipped rate again with its points shifted a little. A verdict that moves rested on the choice of points.

Each k moves by up to 4%, and each list of cells by about 4% or to its next member of the same parity.
"""
from __future__ import annotations

import argparse
import json
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).resolve().parent.parent
SHIFT = 0.04
MOST_IN_A_RANGE = 60
Json = dict[str, Any]


def through_tables(node: Any, change: Callable[[Any], Any]) -> Any:
    """Applies the change to each entry of a `by` table, or else to the node itself."""
    if isinstance(node, dict) and "by" in node:
        return {key: value if key == "by" else through_tables(value, change) for key, value in node.items()}
    return change(node)


def times(node: Any, factor: float) -> Any:
    return through_tables(node, lambda formula: f"({formula}) * {factor:.4f}")


def shifted_range(span: Json, seed: str) -> Json:
    """A range of every whole number has no other points nearby, so fewer are spread over it."""
    factor = 1 + random.Random(seed).uniform(SHIFT / 4, SHIFT)
    spacing = {key: span[key] for key in ("step", "factor", "count") if key in span} or {"count": MOST_IN_A_RANGE}
    return {"from": times(span["from"], factor), "to": times(span["to"], factor * 1.001), **spacing}


def one_shifted_k(k: float, seed: str) -> float:
    """The same wherever that k stands in a case."""
    return round(k * (1 + random.Random(f"{seed} {k}").uniform(-SHIFT, SHIFT)), 2)


def shifted_k(node: Any, seed: str) -> Any:
    return shifted_range(node, seed) if isinstance(node, dict) else [one_shifted_k(k, seed) for k in node]


def moved_meshes(node: Any, folder: Path, seed: str) -> Any:
    """Each file stays with its k."""
    if not isinstance(node, dict):
        return str(folder / node)
    return {key if key == "by" or node["by"] != "k" else one_shifted_k(key, seed):
            value if key == "by" else moved_meshes(value, folder, seed) for key, value in node.items()}


def shifted_cells(node: Any, seed: str) -> Any:
    """Even counts stay even, as round domains and interfaces need. Only fine meshes can get a little coarser."""
    if isinstance(node, dict):
        return shifted_range(node, seed)
    unit = 1 if any(cells % 2 for cells in node) else 2
    direction = random.Random(f"{seed} {node}").choice([-1, 1]) if unit <= 2 * SHIFT * min(node) else 1
    return [cells + direction * unit * max(1, round(SHIFT * cells / unit)) for cells in node]


def shifted_check(check: Json, key: str) -> Json:
    """It cites no ledger. Its window is as much wider as it takes to keep the same points."""
    check = {name: value for name, value in check.items() if name not in ("claims", "law", "erratum")}
    if isinstance(check.get("window"), dict) and key in check["window"]:
        check["window"] = {**check["window"], key: through_tables(
            check["window"][key], lambda ends: [ends[0] * (1 - 1.1 * SHIFT), ends[1] * (1 + 1.1 * SHIFT)])}
    return check


def shifted_case(case: Json, folder: Path, seed: str) -> Json:
    """With its rates alone."""
    rates = [check for check in case["checks"] if "rate" in check]
    variable, = {check["versus"] for check in rates}
    key, shift = {"k": ("k", shifted_k), "h": ("cells", shifted_cells)}[variable]
    sweep = {**case["sweep"], key: through_tables(case["sweep"][key], lambda node: shift(node, seed))}
    if "mesh" in sweep:
        sweep["mesh"] = moved_meshes(sweep["mesh"], folder, seed)
    return {**{name: case[name] for name in ("format", "name", "search") if name in case}, "sweep": sweep,
            "checks": [shifted_check(check, key) for check in rates]}


def write_cases(folder: Path, suite: str | None, names: list[str], seed: int) -> None:
    for path in sorted(ROOT.glob("cases/**/*.yaml")):
        case = yaml.safe_load(path.read_text())
        if not any("rate" in check for check in case.get("checks", [])):
            continue
        if (suite and suite not in case["suites"]) or (names and case["name"] not in names):
            continue
        if isinstance(case["sweep"].get("mesh"), list):
            print(f"{case['name']} is left out: its points are mesh files", flush=True)
        else:
            moved = shifted_case(case, path.parent, f"{seed} {case['name']}")
            (folder / path.name).write_text(json.dumps(moved, indent=1))


def main() -> int:
    parser = argparse.ArgumentParser(prog="ci/shift.py", description=__doc__)
    parser.add_argument("program")
    parser.add_argument("names", nargs="*", metavar="CASE", help="the cases to shift; all by default")
    parser.add_argument("--suite", help="only the cases of this suite")
    parser.add_argument("--seed", type=int, default=int(time.strftime("%Y%m%d")), help="by default the date")
    parser.add_argument("--out", help="keep the run in this folder")
    given = parser.parse_intermixed_args()
    with tempfile.TemporaryDirectory() as scratch:
        cases = Path(scratch, "shifted")
        cases.mkdir()
        write_cases(cases, given.suite, given.names, given.seed)
        print(f"seed {given.seed}", flush=True)
        return subprocess.run([given.program, "run", cases, "--out", given.out or Path(scratch, "run")]).returncode


if __name__ == "__main__":
    sys.exit(main())
