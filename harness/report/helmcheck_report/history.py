"""The nightly runs kept in a folder: one subfolder each, in the order of their names."""
from __future__ import annotations

import json
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

from . import style
from .run import count_series, load
from .tables import Table

MOST_RUNS = 60


@dataclass(frozen=True)
class Night:
    started: str
    commit: str
    verdict: str
    passed: int
    failed: int
    cpu: str
    timed_seconds: float | None  # the medians of the repeated points, summed
    speedups: dict[str, float]


def read_night(folder: Path) -> Night:
    run = load(folder / "run.json")
    provenance = run["provenance"]
    timings = [median(point["timings"]) for point in run["points"] if point.get("timings")]
    benchmark = folder / "benchmark.json"
    rows = json.loads(benchmark.read_text())["problems"] if benchmark.exists() else []
    return Night(provenance["started"], provenance["build"]["commit"][:10], run["verdict"],
                 *count_series(run), provenance["machine"]["cpu"], sum(timings) or None,
                 {row["name"]: row["ratio"] for row in rows if row.get("ratio")})


def read_history(folder: Path) -> list[Night]:
    nights = []
    for path in sorted(folder.glob("*/run.json"))[-MOST_RUNS:]:
        try:
            nights.append(read_night(path.parent))
        except (OSError, ValueError, LookupError, TypeError, AttributeError) as error:
            print(f"helmcheck: warning: {path} is left out of the history: {error!r}",
                  file=sys.stderr)
    return nights


def history_table(nights: list[Night]) -> Table:
    return Table(["run", "started", "commit", "verdict", "passed", "failed", "timed seconds", "CPU"],
                 [[number, night.started, night.commit, night.verdict, night.passed, night.failed,
                   night.timed_seconds, night.cpu] for number, night in enumerate(nights, 1)])


def plot_history(nights: list[Night]) -> Any:
    figure = style.new_figure(9, 3.6)
    figure.subplots_adjust(left=0.06, right=0.79, bottom=0.14, top=0.9, wspace=0.35)
    verdicts, seconds, speedups = figure.subplots(1, 3, sharex=True)
    runs = range(1, len(nights) + 1)
    verdicts.plot(runs, [night.passed for night in nights], label="passed", **style.look(1))
    verdicts.plot(runs, [night.failed for night in nights], label="failed", **style.look(2, 1))
    verdicts.legend(loc="center left")
    verdicts.set(title="series", xlim=(0.5, len(nights) + 0.5))
    seconds.plot(runs, [night.timed_seconds for night in nights], **style.look(1))
    seconds.set(title="seconds of the timed points", ylim=(0, 1.2 * seconds.get_ylim()[1]))
    speedups.set(title="times faster than DOLFINx")
    names = list(dict.fromkeys(name for night in nights for name in night.speedups))
    for place, name in enumerate(names):
        speedups.semilogy(runs, [night.speedups.get(name) for night in nights], label=name,
                          **style.look(place + 1, place // len(style.COLOURS)))
    if names:
        speedups.legend(loc="upper left", bbox_to_anchor=(1.02, 1))
    for axes in (verdicts, seconds, speedups):
        style.tidy(axes, "run", "")
        axes.set_xticks(runs[::len(nights) // 6 + 1])
    return figure
