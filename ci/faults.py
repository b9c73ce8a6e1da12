"""Plants random mechanical faults in the core, and says how many of those that change a result are caught.

A fault changes a result if a number moves in its sixth digit, or a refusal or a warning comes or goes, on the problems
of ci/faults.txt or on random ones that no test uses.
"""
from __future__ import annotations

import argparse
import json
import math
import os
import runpy
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from mechanical import Fault, all_faults

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = {**{key: value for key, value in os.environ.items() if not key.startswith("HELMCHECK")},
               "OPENBLAS_NUM_THREADS": "1", "OMP_WAIT_POLICY": "passive"}
LEAST_SHARE = 0.9
MOST_BYTES = 4 << 30
Result = dict[str, float]


def pytest_on(*names: str) -> list[str]:
    return [sys.executable, "-m", "pytest", "-qx", *(f"harness/tests/test_{name}.py" for name in names)]


def gate_on(folder: str) -> list[str]:
    return ["build/bin/helmcheck", "run", folder, "--suite", "gate", "--out", "runs", "--jobs", "1"]


# The parts of ci/test that exercise the core, with the quickest first.
NETS = {"cases/verification": gate_on("cases/verification"),
        "the tests of cip-auto's values": pytest_on("pinned"),
        "the core's tests": ["build/bin/core-tests", "--jobs", "1", "--fail-fast"],
        "the tests of data": pytest_on("singular_data", "materials", "boundary_parts", "scattering", "bessel"),
        "the differential tests": pytest_on("differential"),
        "the tests of meshes": pytest_on("cip_auto", "meshes"),
        "the gate": gate_on("cases")}


def run(copy: Path, command: list[str], seconds: float) -> tuple[int, str, str]:
    """A fault may loop or allocate for ever. So memory is capped, and a late command is stopped with its children."""
    with subprocess.Popen(["prlimit", f"--data={MOST_BYTES}", *command], cwd=copy, env=ENVIRONMENT, text=True,
                          errors="replace", stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                          start_new_session=True) as process:
        try:
            printed, said = process.communicate(timeout=seconds)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            return -signal.SIGKILL, "", ""
    return process.returncode, printed, said


def problems() -> list[list[str]]:
    listed = [line.split() for line in (ROOT / "ci/faults.txt").read_text().splitlines() if not line.startswith("#")]
    generator = runpy.run_path(str(ROOT / "harness/tests/random_problems.py"))
    return listed + [generator["words_of"](*generator["random_problem"](10**8 + seed)) for seed in range(30)]


def result_of(copy: Path, words: list[str]) -> Result:
    status, printed, said = run(copy, ["build/bin/helmcheck", "solve", "--json", "--threads", "1", *words], 10)
    numbers = json.loads(printed) if status == 0 else {}
    return {"status": status, "warns": "warning" in said,
            **{name: value for name, value in numbers.items()
               if not name.startswith(("seconds", "megabytes", "residual", "solver", "mumps"))}}


def is_same(first: Result, second: Result) -> bool:
    return first.keys() == second.keys() and all(math.isclose(first[name], second[name], rel_tol=1e-6, abs_tol=1e-10)
                                                 for name in first)


class Bench:
    """A copy of the source, in which one fault is planted at a time."""

    def __init__(self, copy: Path) -> None:
        self.copy = copy
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "build-*", "runs", "results"))
        subprocess.run(["cmake", "--preset", "release", "-DHELMCHECK_MPI=OFF", "-DHELMCHECK_TESTS=ON"], cwd=copy,
                       check=True, capture_output=True)
        if not self.builds("helmcheck", "core-tests", "library"):
            raise SystemExit("the source does not build")
        self.sound = [(words, result_of(copy, words)) for words in problems()]

    def builds(self, *targets: str) -> bool:
        return run(self.copy, ["cmake", "--build", "build", "--target", *targets], 1200)[0] == 0

    def passes(self, net: str, seconds: float) -> bool:
        shutil.rmtree(self.copy / "runs", ignore_errors=True)
        return run(self.copy, NETS[net], seconds)[0] == 0

    def time_net(self, net: str) -> float:
        start = time.monotonic()
        if not self.passes(net, 1200):
            raise SystemExit(f"{net} fail without any fault, so they can show nothing")
        return time.monotonic() - start

    def change(self) -> str | None:
        for words, sound in self.sound:
            found = result_of(self.copy, words)
            if not is_same(sound, found):
                return "a number" if found.keys() == sound.keys() else "a refusal or a crash"
        return None

    def try_fault(self, fault: Fault, times: dict[str, float]) -> tuple[str, str | None] | None:
        """What it changes and what catches it; or None if it does not build, or changes nothing."""
        path = self.copy / fault.file
        sound = path.read_text()
        path.write_text(fault.planted_in(sound))
        try:
            change = self.builds("helmcheck") and self.change()
            if not change or not self.builds("core-tests", "library"):
                return None
            return change, next((net for net in NETS if not self.passes(net, 10 + 4 * times[net])), None)
        finally:
            path.write_text(sound)


class Sample:
    def __init__(self, faults: Iterator[Fault], count: int, times: dict[str, float]) -> None:
        self.faults, self.count, self.times = faults, count, times
        self.tried = 0
        self.nets: list[str | None] = []

    def fill(self, bench: Bench) -> None:
        """A fault that is under way when the count is reached still counts, since the slow ones are those missed."""
        while len(self.nets) < self.count:
            fault = next(self.faults)
            found = bench.try_fault(fault, self.times)
            self.tried += 1
            if found:
                self.nets.append(found[1])
                print(f"| {fault} | {found[0]} | {found[1] or 'NOT CAUGHT'} |".replace("`||`", "`\\|\\|`"), flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(prog="ci/faults", description=__doc__)
    parser.add_argument("--count", type=int, default=60, help="of faults that change a result")
    parser.add_argument("--seed", type=int, default=int(time.strftime("%Y%m%d")), help="by default the date")
    parser.add_argument("--jobs", type=int, default=min(len(os.sched_getaffinity(0)), 4))
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(given.jobs) as pool:
        benches = list(pool.map(Bench, [Path(scratch, str(job)) for job in range(given.jobs)]))
        shares = pool.map(lambda job: {net: benches[job].time_net(net) for net in list(NETS)[job::given.jobs]},
                          range(given.jobs))
        times = {net: seconds for share in shares for net, seconds in share.items()}
        sample = Sample(iter(all_faults(benches[0].copy, given.seed)), given.count, times)
        print("| fault | changes | caught by |\n|---|---|---|", flush=True)
        list(pool.map(sample.fill, benches))
    caught = sum(net is not None for net in sample.nets)
    print(f"\nseed {given.seed}: {caught} of {len(sample.nets)} faults that change a result are caught, "
          f"{caught / len(sample.nets):.0%}; {sample.tried - len(sample.nets)} others changed nothing or did not build")
    return 0 if caught >= LEAST_SHARE * len(sample.nets) else 1


if __name__ == "__main__":
    sys.exit(main())
