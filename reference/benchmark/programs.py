"""The programs that are timed, each as a whole process. A run is its reply, with its seconds as "wall"."""
from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

Json = dict[str, Any]
REFERENCE = Path(__file__).resolve().parent.parent
RELEASE = "6fe20d2"
DOLFINX = [sys.executable, str(REFERENCE / "dolfinx/solve.py")]
FREEFEM = ["FreeFem++", "-nw", "-v", "0", str(REFERENCE / "freefem/solve.edp")]
FREEFEM_PLUGINS = {"FF_LOADPATH": os.environ.get("FF_LOADPATH", "/usr/lib/freefem++")}


def timed(command: list[str], given: str = "", environment: dict[str, str] | None = None) -> Json:
    start = time.perf_counter()
    done = subprocess.run(command, input=given, capture_output=True, text=True,
                          env={**os.environ, **(environment or {})})
    wall = time.perf_counter() - start
    if done.returncode:
        raise SystemExit(f"{' '.join(command)} failed:\n{done.stderr[-2000:] or done.stdout[-2000:]}")
    replies = [line for line in done.stdout.splitlines() if line.startswith("{")]
    return {**(json.loads(replies[-1]) if replies else {}), "wall": wall}


def run_case(program: str, case: Path) -> Json:
    """Its errors are the sums over its points."""
    with tempfile.TemporaryDirectory() as folder:
        wall = timed([program, "run", str(case), "--out", folder])["wall"]
        points = json.loads(Path(folder, "run.json").read_text())["points"]
    return {"wall": wall, **{key: sum(point["values"][key] for point in points) for key in ("dofs", "rel_h1")}}


def run_helmcheck(program: str, problem: Json, repeats: int) -> Json:
    """The run of median time, with the times of all. What takes under a second is run three times as often."""
    def once() -> Json:
        if "case" in problem:
            return run_case(program, REFERENCE / problem["case"])
        return timed([program, "solve", "--json", *(f"--{key}={value}" for key, value in problem.items())])

    runs = [once()]
    runs += [once() for _ in range(repeats * (3 if runs[0]["wall"] < 1 else 1) - 1)]
    runs.sort(key=lambda run: float(run["wall"]))
    return {**runs[len(runs) // 2], "walls": [run["wall"] for run in runs]}


def fastest(runs: list[Json]) -> Json:
    return min(runs, key=lambda run: float(run["wall"]))


def run_dolfinx(problem: Json, repeats: int) -> list[Json]:
    """On one rank with threaded BLAS, and on two. A small problem of the same kh compiles first."""
    def ask(launcher: list[str], point: Json) -> Json:
        return timed(launcher + DOLFINX, json.dumps(point), {"OPENBLAS_NUM_THREADS": "1"} if launcher else {})

    two_ranks = ["mpirun", "-n", "2", "--oversubscribe", "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include",
                 "lo", *(["--allow-run-as-root"] if os.geteuid() == 0 else [])]
    one_rank: list[str] = []
    ask(one_rank, {**problem, "k": 4 * problem["k"] / problem["cells"], "cells": 4})
    return [fastest([ask(launcher, problem) for _ in range(repeats)]) for launcher in (one_rank, two_ranks)]


def run_freefem(problem: Json, repeats: int) -> list[Json]:
    """With one thread of BLAS, and with all."""
    return [fastest([timed(FREEFEM, f"{problem['k']} {problem['cells']}\n", {**FREEFEM_PLUGINS, **threads})
                     for _ in range(repeats)]) for threads in ({"OPENBLAS_NUM_THREADS": "1"}, dict[str, str]())]


def has_dolfinx() -> bool:
    return bool(shutil.which("mpirun")) and b"ModuleNotFoundError" not in subprocess.run(
        DOLFINX, input=b"{}", capture_output=True).stderr


def has_freefem() -> bool:
    return bool(shutil.which(FREEFEM[0])) and subprocess.run(
        FREEFEM, input=b"1 1\n", capture_output=True, env={**os.environ, **FREEFEM_PLUGINS}).returncode == 0


def build_release(folder: Path) -> str | None:
    """The program of release 0.1.0, or None where the git history does not reach it."""
    program = folder / "build/bin/helmcheck"
    if not program.exists():
        source = subprocess.run(["git", "-C", REFERENCE.parent, "archive", RELEASE], capture_output=True)
        if source.returncode:
            return None
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(["tar", "-x", "-C", folder], input=source.stdout, check=True)
        for step in (["--preset", "release", "-DHELMCHECK_MPI=OFF"], ["--build", "build", "--target", "helmcheck"]):
            subprocess.run(["cmake", *step], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return str(program)
