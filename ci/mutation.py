"""Each fault of mutants.toml, planted in a scratch copy, must fail the gate or the harness's tests."""
from __future__ import annotations

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

ROOT = Path(__file__).resolve().parent.parent
Mutant = dict[str, str]
Finding = list[str] | None  # the cells that say how a fault was caught, or None if all passed
TESTS = ["checks", "rates", "compare", "damaged_runs", "outside_solvers", "stale_results", "long_runs",
         "parameters", "search", "table_numbers", "table_layouts", "table_meaning", "table_habits"]


def read_mutants() -> dict[str, Mutant]:
    mutants: dict[str, Mutant] = tomllib.loads((ROOT / "ci/mutants.toml").read_text())
    for name, mutant in mutants.items():
        if (ROOT / mutant["file"]).read_text().count(mutant["old"]) != 1:
            raise SystemExit(f"ci/mutants.toml: {name}: `old` is not in {mutant['file']} just once")
    return mutants


def build(copy: Path) -> None:
    """A fault that does not compile proves nothing."""
    for command in (["cmake", "--preset", "release", "-DHELMCHECK_MPI=OFF", "-DHELMCHECK_TESTS=ON"],
                    ["cmake", "--build", "build", "--target", "helmcheck", "harness-tests"]):
        built = subprocess.run(command, cwd=copy, capture_output=True, text=True)
        if built.returncode:
            raise SystemExit(built.stdout + built.stderr)


def catchers(run: dict[str, Any]) -> Counter[str]:
    """Failed series by kind. One that was refused before it was measured counts as a guard."""
    return Counter("guard" if series["measured"] is None else check["kind"]
                   for case in run["cases"] for check in case["checks"]
                   for series in check["series"] if series["verdict"] != "passed")


def try_gate(copy: Path, *selection: str) -> Finding:
    """A sound case that is refused before the run counts for a guard. A crash proves nothing, and raises."""
    shutil.rmtree(copy / "runs", ignore_errors=True)
    done = subprocess.run(["build/bin/helmcheck", "run", *(selection or ["cases"]), "--suite", "gate", "--out", "runs"],
                          cwd=copy, capture_output=True, timeout=1200)
    if done.returncode == 2 and not (copy / "runs/run.json").exists():
        return ["0", "0", "0", "1"]
    found = catchers(json.loads((copy / "runs/run.json").read_text()))
    if done.returncode == 0 or not found:
        return None
    others = found["bound"] + found["ratio"] + found["fit"]
    return [str(count) for count in (found["rate"], found["stored"], others, found["guard"])]


class QuickGate:
    """Tries the cases of cases/verification one by one, the cheapest first, and only then the whole gate.

    Its first call must be on the sound source, whose run says what each case costs.
    """

    def __init__(self) -> None:
        self.names: list[str] = []

    def __call__(self, copy: Path) -> Finding:
        if not self.names:
            finding = try_gate(copy, "cases/verification")
            self.names = [] if finding else cheapest_first(json.loads((copy / "runs/run.json").read_text()))
            return finding or try_gate(copy)
        findings = (try_gate(copy, "cases/verification", "--case", name) for name in self.names)
        return next(filter(None, findings), None) or try_gate(copy)


def cheapest_first(run: dict[str, Any]) -> list[str]:
    seconds = {case["name"]: sum(run["points"][place]["values"]["seconds"] for place in case["points"])
               for case in run["cases"]}
    return sorted(seconds, key=seconds.__getitem__)


def try_tests(copy: Path) -> Finding:
    """The first test that fails."""
    environment = {key: value for key, value in os.environ.items() if not key.startswith("HELMCHECK")}
    for command, failure in (
            (["build/bin/harness-tests"], r"\[FAIL\] (\w+::\w+)"),
            ([sys.executable, "-m", "pytest", "-qx", "-n", "auto", "--dist", "loadgroup",
              *(f"harness/tests/test_{name}.py" for name in TESTS)],
             r"FAILED \S+::(\w+)")):
        done = subprocess.run(command, cwd=copy, env=environment, capture_output=True, text=True, timeout=1200)
        if found := re.search(failure, done.stdout + done.stderr):
            return [f"`{found[1]}`"]
        if done.returncode:
            raise SystemExit(done.stdout + done.stderr)
    return None


@dataclass(frozen=True)
class Net:
    folder: str
    columns: list[str]
    cast: Callable[[Path], Finding]


def nets(quick: bool) -> list[Net]:
    cast: Callable[[Path], Finding] = try_gate
    if quick:
        cast = QuickGate()
    return [Net("core/", ["rates", "stored values", "other checks", "guards"], cast),
            Net("harness/", ["first test to fail"], try_tests)]


def print_row(cells: list[str]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def try_mutant(copy: Path, net: Net, name: str, mutant: Mutant) -> bool:
    path = copy / mutant["file"]
    sound = path.read_text()
    path.write_text(sound.replace(mutant["old"], mutant["new"]))
    build(copy)
    finding = net.cast(copy)
    path.write_text(sound)
    print_row([f"`{name}`", mutant["fault"], *(finding or ["NOT CAUGHT"])])
    return finding is not None


def try_net(copy: Path, net: Net, mutants: dict[str, Mutant]) -> int:
    """How many of its own mutants the net catches."""
    own = {name: mutant for name, mutant in mutants.items() if mutant["file"].startswith(net.folder)}
    if not own:
        return 0
    build(copy)
    if net.cast(copy):
        raise SystemExit(f"the checks of {net.folder} fail without any fault, so they can show nothing")
    print_row(["mutant", "fault", *net.columns])
    print_row(["---"] * (2 + len(net.columns)))
    caught = sum(try_mutant(copy, net, name, mutant) for name, mutant in own.items())
    print()
    return caught


def main() -> int:
    parser = argparse.ArgumentParser(prog="ci/mutants", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="the mutants to plant; all by default")
    parser.add_argument("--quick", action="store_true", help="stop at the first case that fails")
    given = parser.parse_args()
    names, mutants = given.names, read_mutants()
    if unknown := set(names) - set(mutants):
        print(f"no such mutant: {', '.join(unknown)}; there are {', '.join(mutants)}", file=sys.stderr)
        return 2
    chosen = {name: mutants[name] for name in names or mutants}
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch) / "source"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "build-*", "runs"))
        caught = sum(try_net(copy, net, chosen) for net in nets(given.quick))
    print(f"{caught} of {len(chosen)} mutants caught")
    return 0 if caught == len(chosen) else 1


if __name__ == "__main__":
    sys.exit(main())
