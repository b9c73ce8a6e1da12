"""Runs a project's cases and tells its CI: the job's summary, annotations, and the step's outputs."""
from __future__ import annotations

import json
import math
import os
import re
import secrets
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Iterator, NamedTuple

Json = dict[str, Any]

VERDICTS = {0: "passed", 1: "failed", 2: "invalid"}
MOST_SHOWN = 10  # errors of one step on GitHub, and as many warnings
BROKEN = math.inf  # the seriousness of a point without a result
ON_GITHUB = "GITHUB_ACTIONS" in os.environ or "GITHUB_STEP_SUMMARY" in os.environ


def given(name: str) -> str:
    return os.environ.get(f"INPUT_{name}", "").strip()


def escaped(text: str, special: str = "") -> str:
    return "".join(f"%{ord(char):02X}" if char in "%\r\n" + special else char for char in text)


def annotate(level: str, message: str, title: str = "helmcheck", file: str = "", line: int = 1) -> None:
    place = {"file": os.path.relpath(file), "line": str(line)} if os.path.isfile(file) else {}
    properties = ",".join(f"{key}={escaped(value, ':,')}" for key, value in {**place, "title": title}.items())
    if ON_GITHUB:
        print(f"::{level} {properties}::{escaped(message)}", flush=True)


def append(variable: str, text: str) -> None:
    if os.environ.get(variable):
        with open(os.environ[variable], "a", encoding="utf-8", errors="replace") as file:
            file.write(text)


@contextmanager
def commands_stopped() -> Iterator[None]:
    """The log will hold users' text, which the runner must not take for its own commands."""
    token = secrets.token_hex(16)
    if ON_GITHUB:
        print(f"::stop-commands::{token}", flush=True)
    yield
    if ON_GITHUB:
        print(f"::{token}::", flush=True)


def call(words: list[str]) -> tuple[int, str]:
    """The exit status, and the program's last message of its own."""
    message = ""
    with commands_stopped(), subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                              encoding="utf-8", errors="replace") as process:
        for line in process.stdout or []:
            print(line.rstrip("\n"), flush=True)
            if line.startswith("helmcheck: ") and not line.startswith("helmcheck: warning"):
                message = line.removeprefix("helmcheck: ").strip()
    return (process.returncode if process.returncode in VERDICTS else 3), message


def run_words(out: str) -> list[str]:
    allowed = given("ALLOW_COMMANDS").lower()
    if allowed not in ("", "true", "false"):
        raise ValueError(f"allow-commands must be true or false, not {allowed!r}")
    if "\n" in out or "\r" in out:
        raise ValueError("out must be one folder, on one line")
    flags = [f"--{name}={given(name.upper())}" for name in ("suite", "jobs") if given(name.upper())]
    cases = [line.strip() for line in given("CASES").split("\n") if line.strip()]
    return ["run", f"--out={out}", *flags, *["--allow-commands"] * (allowed == "true"), "--", *cases]


class Remark(NamedTuple):
    message: str
    title: str
    file: str
    line: int = 1


def miss(series: Json) -> float:
    """How far the measured value lies beyond its limits, as a share of them. No value at all is the worst."""
    if series["measured"] is None:
        return math.inf
    low, high = series.get("min", -math.inf), series.get("max", math.inf)
    if "expect" in series:
        low, high = series["expect"] - series["tolerance"], series["expect"] + series["tolerance"]
    nearest = min(max(series["measured"], low), high)
    return float(abs(series["measured"] - nearest) / (abs(nearest) or 1))


def remark_on(case: Json, check: Json, series: Json, message: str) -> Remark:
    title = f"{case['name']}: {check['title'] or check['quantity']} [{series['label']}]"
    return Remark(message, title, case["file"], check["line"])


def errors_of(case: Json, points: list[Json]) -> list[tuple[float, Remark]]:
    """Each with its seriousness, the most serious first. A cause of broken points stands once."""
    faults = dict.fromkeys(
        fault["error"] for place in case["points"] if case["verdict"] == "broken"
        for fault in (points[place], *points[place].get("failures", {}).values())
        if "error" in fault and case["name"] in fault.get("cases", [case["name"]]))
    errors = [(BROKEN, Remark(fault, f"{case['name']}: a point has no result", case["file"])) for fault in faults]
    for check in case["checks"]:
        for series in check["series"]:
            if series["verdict"] != "passed" and not series["message"].endswith(tuple(faults)):
                message = f"expected {series['expected']}; measured {series['message']}"
                errors.append((min(miss(series), sys.float_info.max), remark_on(case, check, series, message)))
    return sorted(errors, key=lambda error: -error[0])


def in_turns(cases: list[Json], points: list[Json]) -> list[Remark]:
    """The worst error of each case, then the second worst of each, so that no case crowds out another."""
    ranked = [(turn, -seriousness, remark) for case in cases
              for turn, (seriousness, remark) in enumerate(errors_of(case, points))]
    return [remark for _, _, remark in sorted(ranked)]


def annotate_first(level: str, remarks: list[Remark], room: int) -> None:
    shown = remarks if len(remarks) <= room else remarks[:room - 1]
    for remark in shown:
        annotate(level, *remark)
    if len(shown) < len(remarks):
        annotate(level, f"There are {len(remarks) - len(shown)} more; the log and the report have them all.")


def annotate_run(run: Json) -> None:
    warnings = [remark_on(case, check, series, series["warning"]) for case in run["cases"]
                for check in case["checks"] for series in check["series"] if "warning" in series]
    # The runner adds an error of its own, for the step's exit status.
    annotate_first("error", in_turns(run["cases"], run["points"]), MOST_SHOWN - 1)
    annotate_first("warning", warnings, MOST_SHOWN)


def tell_of_error(message: str) -> None:
    if place := re.match(r"(.+?):(\d+): (.*)", message):
        annotate("error", message, file=place[1], line=int(place[2]))
    else:
        annotate("error", message)
    append("GITHUB_STEP_SUMMARY", f"## helmcheck could not finish\n\n    {' '.join(message.split())}\n")


def gate(program: str, out: str) -> int:
    status, message = call([program, *run_words(out)])
    if status == 2 or not Path(out, "run.json").is_file():
        tell_of_error(message or "the run ended without a verdict")
        return max(status, 2)
    run = json.loads(Path(out, "run.json").read_text(encoding="utf-8"))
    annotate_run(run)
    append("GITHUB_OUTPUT", f"junit={Path(out, 'junit.xml')}\n")
    undrawn, message = call([program, "report", "--single-file", "--", out])
    if undrawn:
        tell_of_error(message or "the report could not be drawn")
        return status or 3
    append("GITHUB_OUTPUT", f"report={Path(out, 'report.html')}\n")
    append("GITHUB_STEP_SUMMARY", Path(out, "summary.md").read_text(encoding="utf-8"))
    return status


def main() -> int:
    try:
        status = gate(sys.argv[1], given("OUT") or "helmcheck-results")
    except ValueError as error:
        print(f"helmcheck: {error}", file=sys.stderr)
        tell_of_error(str(error))
        status = 2
    append("GITHUB_OUTPUT", f"verdict={VERDICTS.get(status, 'broken')}\n")
    return status


if __name__ == "__main__":
    sys.exit(main())
