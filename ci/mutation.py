"""The gate's own test: each fault of mutants.toml, planted in a scratch copy, must fail it."""
from __future__ import annotations

import json
import shutil
import subprocess
import sys
import tempfile
import tomllib
from collections import Counter
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
Mutant = dict[str, str]


def read_mutants() -> dict[str, Mutant]:
    mutants: dict[str, Mutant] = tomllib.loads((ROOT / "ci/mutants.toml").read_text())
    for name, mutant in mutants.items():
        if (ROOT / mutant["file"]).read_text().count(mutant["old"]) != 1:
            raise SystemExit(f"ci/mutants.toml: {name}: `old` is not in {mutant['file']} just once")
    return mutants


def run_gate(copy: Path) -> tuple[int, dict[str, Any]]:
    """A fault that does not compile, or a gate that leaves no run, proves nothing: both raise."""
    for command in (["cmake", "--preset", "release", "-DHELMCHECK_MPI=OFF"],
                    ["cmake", "--build", "build", "--target", "helmcheck"]):
        built = subprocess.run(command, cwd=copy, capture_output=True, text=True)
        if built.returncode:
            raise SystemExit(built.stdout + built.stderr)
    shutil.rmtree(copy / "runs", ignore_errors=True)
    done = subprocess.run(["build/bin/helmcheck", "run", "--suite", "gate", "--out", "runs"],
                          cwd=copy, capture_output=True, timeout=1200)
    return done.returncode, json.loads((copy / "runs/run.json").read_text())


def catchers(run: dict[str, Any]) -> Counter[str]:
    """Failed series by kind. One that was refused before it was measured counts as a guard."""
    return Counter("guard" if series["measured"] is None else check["kind"]
                   for case in run["cases"] for check in case["checks"]
                   for series in check["series"] if series["verdict"] != "passed")


def try_mutant(copy: Path, name: str, mutant: Mutant) -> bool:
    path = copy / mutant["file"]
    sound = path.read_text()
    path.write_text(sound.replace(mutant["old"], mutant["new"]))
    status, run = run_gate(copy)
    path.write_text(sound)
    found = catchers(run)
    caught = status != 0 and bool(found)  # 2 if the fault also makes some point invalid
    others = found["bound"] + found["ratio"] + found["fit"]
    how = ("NOT CAUGHT" if not caught else "a rate" if found["rate"]
           else "the guard against unsound values" if found["guard"] == found.total()
           else "no rate" if others else "only a stored value")
    print(f"| `{name}` | {mutant['fault']} | {how} | {found['rate']} | {found['stored']} | {others} "
          f"| {found['guard']} |", flush=True)
    return caught


def main(names: list[str]) -> int:
    mutants = read_mutants()
    if unknown := set(names) - set(mutants):
        print(f"no such mutant: {', '.join(unknown)}; there are {', '.join(mutants)}", file=sys.stderr)
        return 2
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch) / "source"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "build-*", "runs"))
        if run_gate(copy)[0] != 0:
            print("the gate fails without any fault, so it can show nothing", file=sys.stderr)
            return 3
        print("| mutant | fault | caught by | rates | stored values | other checks | guards |\n"
              "|---|---|---|--:|--:|--:|--:|")
        caught = [try_mutant(copy, name, mutants[name]) for name in names or mutants]
    print(f"\n{sum(caught)} of {len(caught)} mutants caught")
    return 0 if all(caught) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
