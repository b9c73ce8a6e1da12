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
RELEASES = {"0.1.0": "6fe20d2", "0.2.0": "2455de8"}
COMPARED = ("dofs", "rel_h1", "rel_l2", "stability_constant")
DOLFINX = [sys.executable, str(REFERENCE / "dolfinx/solve.py")]
OPEN_MPI = ["mpirun", "-n", "2", "--oversubscribe", "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo",
            *(["--allow-run-as-root"] if os.geteuid() == 0 else [])]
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


def run_cases(program: str, selection: str) -> Json:
    """Its numbers are the sums over its points."""
    with tempfile.TemporaryDirectory() as folder:
        wall = timed([program, "run", selection, "--out", folder])["wall"]
        values = [point["values"] for point in json.loads(Path(folder, "run.json").read_text())["points"]]
    return {"wall": wall, **{key: sum(own[key] for own in values) for key in COMPARED if key in values[0]}}


def run_helmcheck(program: str, problem: Json, repeats: int) -> Json:
    """The run of median time, with the times of all. What takes under a second is run three times as often."""
    def once() -> Json:
        if "case" in problem:
            return run_cases(program, str(REFERENCE / problem["case"]))
        if "shipped" in problem:
            return run_cases(program, f"--case={problem['shipped']}")
        return timed([program, "solve", "--json", *(f"--{key}={value}" for key, value in problem.items())])

    runs = [once()]
    runs += [once() for _ in range(repeats * (3 if runs[0]["wall"] < 1 else 1) - 1)]
    return median_run(runs)


def median_run(runs: list[Json]) -> Json:
    runs = sorted(runs, key=lambda run: float(run["wall"]))
    return {**runs[(len(runs) - 1) // 2], "walls": [run["wall"] for run in runs]}


def mumps_of(program: str) -> str:
    """The version that the program was built with."""
    with tempfile.TemporaryDirectory() as folder:
        timed([program, "run", "--case=zero-penalties", "--out", folder])
        return str(json.loads(Path(folder, "run.json").read_text())["provenance"]["build"]["libraries"]["mumps"])


def fastest(runs: list[Json]) -> Json:
    return min(runs, key=lambda run: float(run["wall"]))


def run_dolfinx(problem: Json, repeats: int, prefix: Path | None = None) -> list[Json]:
    """With MUMPS on one rank with threads, and on two ranks. That of a conda environment also runs with PARDISO.

    A small problem of the same kh compiles the forms first.
    """
    program, two_ranks, environment = DOLFINX, OPEN_MPI, {}
    if prefix:
        program = [str(prefix / "bin/python3"), *DOLFINX[1:]]
        environment = {"PATH": f"{prefix / 'bin'}:{os.environ['PATH']}", "CONDA_PREFIX": str(prefix)}
        if (prefix / "bin/mpichversion").exists():
            two_ranks = ["mpiexec", "-launcher", "fork", "-n", "2"]

    def ask(launcher: list[str], point: Json) -> Json:
        threads = {name: "1" for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS") if launcher}
        way = f"{point.get('solver', 'mumps').upper()}{' on two ranks' * bool(launcher)}"
        return {**timed(launcher + program, json.dumps(point), {**environment, **threads}), "way": way}

    ask([], {**problem, "k": 4 * problem["k"] / problem["cells"], "cells": 4})
    ways: list[tuple[list[str], Json]] = [([], problem), (two_ranks, problem)]
    if prefix:
        ways.append(([], {**problem, "solver": "pardiso"}))
    return [median_run([ask(*way) for _ in range(repeats)]) for way in ways]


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


def build_release(version: str) -> str | None:
    """The program of that release, or None where the git history does not reach it."""
    folder = REFERENCE.parent / f"build-{version}"
    program = folder / "build/bin/helmcheck"
    if not program.exists():
        source = subprocess.run(["git", "-C", REFERENCE.parent, "archive", RELEASES[version]],
                                capture_output=True)
        if source.returncode:
            return None
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(["tar", "-x", "-C", folder], input=source.stdout, check=True)
        for step in (["--preset", "release", "-DHELMCHECK_MPI=OFF"], ["--build", "build", "--target", "helmcheck"]):
            subprocess.run(["cmake", *step], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return str(program)
