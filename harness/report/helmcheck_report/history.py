"""The nightly runs kept in a folder: one subfolder each, in the order in which they started."""
from __future__ import annotations

import json
import re
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median
from typing import Any

from . import style
from .run import Json, checks_of, count_series, load
from .tables import Table

MOST_RUNS = 60
DAMAGE = (OSError, ValueError, LookupError, TypeError, AttributeError)


@dataclass
class Night:
    folder: Path
    started: str
    commit: str
    verdict: str
    passed: int
    failed: int
    cpu: str
    timed_seconds: float | None  # the medians of the repeated points, summed
    speedups: dict[str, float]
    # What `helmcheck compare` finds against the run before.
    number_steps: list[str] = field(default_factory=list)
    time_steps: list[str] = field(default_factory=list)


def read_night(folder: Path) -> Night:
    run = load(folder / "run.json")
    provenance = run["provenance"]
    timings = [median(point["timings"]) for point in run["points"] if point.get("timings")]
    benchmark = folder / "benchmark.json"
    rows = json.loads(benchmark.read_text())["problems"] if benchmark.exists() else []
    return Night(folder, str(provenance["started"]), provenance["build"]["commit"][:10], run["verdict"],
                 *count_series(checks_of(run)), provenance["machine"]["cpu"], sum(timings) or None,
                 {row["name"]: row["ratio"] for row in rows if row.get("ratio")})


def moment(night: Night) -> tuple[str, str]:
    """Within one second, build 2 comes before build 10."""
    return night.started, re.sub(r"\d+", lambda digits: digits[0].zfill(20), night.folder.name)


def mark_steps(program: str, before: Night, night: Night) -> None:
    done = subprocess.run([program, "compare", "--common", "--json", "--", before.folder, night.folder],
                          capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode not in (0, 1):
        raise ValueError(done.stderr.strip())
    found: Json = json.loads(done.stdout)
    night.number_steps = found["numbers"] + found["verdicts"] + found["contradictions"]
    night.time_steps = [f"{timing['case']} is {timing['verdict']}: {timing['message']}"
                        for timing in found["timings"] if timing["verdict"] in ("slower", "faster")]


def leave_out(folder: Path, error: Exception) -> None:
    print(f"helmcheck: warning: {folder / 'run.json'} is left out of the history: {error!r}", file=sys.stderr)


def read_history(program: str, folder: Path) -> list[Night]:
    found: list[Night] = []
    for path in sorted(folder.glob("*/run.json")):
        try:
            found.append(read_night(path.parent))
        except DAMAGE as error:
            leave_out(path.parent, error)
    nights: list[Night] = []
    for night in sorted(found, key=moment)[-MOST_RUNS:]:
        try:
            mark_steps(program, nights[-1] if nights else night, night)
            nights.append(night)
        except ValueError as error:
            leave_out(night.folder, error)
    return nights


def name_of(night: Night) -> str:
    return night.folder.name.encode(errors="replace").decode()


def describe_steps(night: Night) -> str:
    more = len(night.number_steps) - 1
    first = [f"{step}, and {more} more" if more else step for step in night.number_steps[:1]]
    return "; ".join(first + night.time_steps)


def history_table(nights: list[Night]) -> Table:
    return Table(["run", "started", "commit", "verdict", "passed", "failed", "timed seconds", "CPU", "name", "step"],
                 [[number, night.started, night.commit, night.verdict, night.passed, night.failed,
                   night.timed_seconds, night.cpu, name_of(night), describe_steps(night)]
                  for number, night in enumerate(nights, 1)])


def draw_steps(axes: Any, nights: list[Night], stepped: list[bool], what: str) -> None:
    for number, (night, has_stepped) in enumerate(zip(nights, stepped), 1):
        if has_stepped:
            axes.axvline(number, color=style.GREY, linestyle=":")
            axes.text(number, 0.03, f"{what} stepped in {name_of(night)[:24]}", rotation=90, ha="right", va="bottom",
                      fontsize=7, transform=axes.get_xaxis_transform())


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
    draw_steps(verdicts, nights, [bool(night.number_steps) for night in nights], "a number")
    draw_steps(seconds, nights, [bool(night.time_steps) for night in nights], "a time")
    speedups.set(title="times faster than its rival")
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
