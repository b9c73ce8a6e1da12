"""How often a rate is judged wrongly, on made-up series whose order is known.

It prints the tables of docs/rates.md. Every series is asked for the order 2 +- 0.15.
"""
from __future__ import annotations

import argparse
import json
import math
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Json = dict[str, Any]
Points = list[tuple[float, float]]

ROOT = Path(__file__).resolve().parents[1]

# The factor from one mesh to the next, and the numbers of meshes to choose from.
REFINEMENTS = {"2": (2.0, (4, 5, 6)), "3": (3.0, (4, 5)), "1.5": (1.5, (6, 7, 8, 9)),
               "1.2": (1.2, tuple(range(12, 20)))}


@dataclass(frozen=True)
class Kind:
    """h is 1 on the finest mesh. Each series draws its constant c evenly from `constants`."""
    title: str
    error: Callable[[float, float], float]
    constants: tuple[float, float] = (0, 0)
    noise: float = 0
    wild_start: bool = False


def crossing(low: float, high: float) -> Callable[[float, float], float]:
    """Two powers, weighted so that the slope from h = 2 to h = 1 is c."""
    return lambda h, c: float(h**low + (2**c - 2**low) / (2**high - 2**c) * h**high)


SOUND = [
    Kind("a next term", lambda h, c: h**2 * math.exp(c * h), (-0.06, 0.06)),
    Kind("pollution", lambda h, c: h**2 + c * h**4, (0.002, 0.015)),
    Kind("a plateau on the coarse meshes", lambda h, c: 1 / math.hypot(h**-2, 1 / c), (12, 60)),
    Kind("a wild first mesh", lambda h, c: h**2, wild_start=True),
    Kind("2% noise", lambda h, c: h**2, noise=0.02),
    Kind("5% noise", lambda h, c: h**2, noise=0.05),
]
SOUND_AND_HARDER = [
    Kind("pollution with 1% noise", lambda h, c: h**2 + c * h**4, (0.002, 0.015), noise=0.01),
    Kind("a wild first mesh with 2% noise", lambda h, c: h**2, noise=0.02, wild_start=True),
]
UNSOUND = [
    Kind("order 1.5 with 5% noise", lambda h, c: math.pow(h, 1.5), noise=0.05),
    Kind("order 2.5 with 2% noise", lambda h, c: math.pow(h, 2.5), noise=0.02),
    Kind("order 1.5 under pollution", lambda h, c: math.pow(h, 1.5) + c * math.pow(h, 3.5), (0.005, 0.05)),
    Kind("a part of order 1", lambda h, c: h**2 + c * h, (0.35, 0.9)),
    Kind("a floor", lambda h, c: h**2 + c, (0.2, 0.6)),
    Kind("a floor, in squares", lambda h, c: math.hypot(h**2, c), (0.6, 1.2)),
]
UNSOUND_AND_HARDER = [
    Kind("order 1.75 with 3% noise", lambda h, c: math.pow(h, 1.75), noise=0.03),
    Kind("a floor with 1% noise", lambda h, c: h**2 + c, (0.3, 0.8), noise=0.01),
    Kind("passing through 2, from 3 to 1", crossing(1, 3), (1.87, 2.13)),
    Kind("passing through 2, from 2.5 to 1.5", crossing(1.5, 2.5), (1.87, 2.13)),
]


def draw(kind: Kind, refinement: str, chance: random.Random) -> Points:
    factor, counts = REFINEMENTS[refinement]
    constant = chance.uniform(*kind.constants)
    sizes = [factor**level for level in range(chance.choice(counts))]
    errors = [kind.error(h, constant) * math.exp(chance.gauss(0, kind.noise)) for h in sizes]
    if kind.wild_start:
        errors[-1] *= math.exp(chance.uniform(-1, 3))
    return list(zip(sizes, errors))


def judge(program: Path, many: list[Points], window: str = "") -> list[Json]:
    """The program's record of each series, in order."""
    rows = [f"{number},{h!r},{error!r}\n" for number, points in enumerate(many) for h, error in points]
    check = "{rate: error, versus: h, expect: 2, tolerance: 0.15" + (f", window: {window}}}" if window else "}")
    with tempfile.TemporaryDirectory() as name:
        Path(name, "errors.csv").write_text("label,h,error\n" + "".join(rows))
        Path(name, "case.yaml").write_text(f"format: 2\nname: series\ntable: errors.csv\nchecks: [{check}]\n")
        done = subprocess.run([program, "run", "case.yaml", "--out", "out"], cwd=name, capture_output=True, text=True)
        if done.returncode not in (0, 1):
            sys.exit(done.stderr)
        records: list[Json] = json.loads(Path(name, "out/run.json").read_text())["cases"][0]["checks"][0]["series"]
    assert [record["label"] for record in records] == [f"label={number}" for number in range(len(many))]
    return records


def share(flags: Iterable[bool]) -> float:
    listed = list(flags)
    return sum(listed) / len(listed)


def share_passed(records: list[Json]) -> float:
    return share(record["verdict"] == "passed" for record in records)


def covers(record: Json, exponent: float) -> bool:
    return bool(abs(record["extrapolated"] - exponent) <= record["extrapolated_uncertainty"] + 1e-9)


def print_verdicts(program: Path, chance: random.Random, each: int) -> None:
    print("| wrong verdicts | plain, factor 2 | " + " | ".join(f"auto, {name}" for name in REFINEMENTS) + " |")
    print("|---|" + "--:|" * (1 + len(REFINEMENTS)))
    for sound, kinds in ((True, SOUND + SOUND_AND_HARDER), (False, UNSOUND + UNSOUND_AND_HARDER)):
        for kind in kinds:
            columns = [("2", ""), *((name, "auto") for name in REFINEMENTS)]
            passed = [share_passed(judge(program, [draw(kind, name, chance) for _ in range(each)], window))
                      for name, window in columns]
            print(f"| {'sound' if sound else 'unsound'}: {kind.title} | "
                  + " | ".join(f"{abs(sound - value):.1%}" for value in passed) + " |")


def published_laws() -> dict[str, list[tuple[Points, float]]]:
    """The published series of four points or more that measure a law in h, each with the law's exponent."""
    found: dict[str, list[tuple[Points, float]]] = {}
    for case in json.loads((ROOT / "results/run.json").read_text())["cases"]:
        for check in case["checks"]:
            if "law" not in check or check["versus"] != "h":
                continue
            for series in check["series"]:
                points = [(x, y) for x, y, used in zip(series["x"], series["y"], series["used"]) if used]
                if len(points) >= 4:
                    found.setdefault(check["law"], []).append((points, series["expect"]))
    return found


def print_coverage(program: Path, chance: random.Random, each: int) -> None:
    groups = [(f"published: {law}", known, "") for law, known in published_laws().items()]
    groups += [(kind.title, [(draw(kind, "2", chance), 2) for _ in range(each)], "auto") for kind in SOUND]
    print("| series | count | the interval holds the exponent | its median half-width |\n|---|--:|--:|--:|")
    for title, known, window in groups:
        records = judge(program, [points for points, _ in known], window)
        covered = share(covers(record, exponent) for record, (_, exponent) in zip(records, known))
        widths = sorted(record["extrapolated_uncertainty"] for record in records)
        print(f"| {title} | {len(known)} | {covered:.0%} | {widths[len(widths) // 2]:.3f} |")


def main() -> None:
    parser = argparse.ArgumentParser(prog="ci/series.py", description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("seed", type=int, nargs="?", default=0)
    given = parser.parse_args()
    chance = random.Random(given.seed)
    print_verdicts(given.program.resolve(), chance, each=2000)
    print()
    print_coverage(given.program.resolve(), chance, each=2000)


if __name__ == "__main__":
    main()
