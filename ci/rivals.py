"""The shipped checks must be sharp, or their claims must say that they are not.

A rate or a bound must reject half a power, and a fit each of its exponents moved by one.
"""
from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = dict[str, Any]


def survivors(check: Json, series: Json) -> list[str]:
    """A rate or a fit that passed without being judged against rivals has rejected none."""
    if check["kind"] in ("rate", "fit") and series["verdict"] == "passed" and not series.get("rivals"):
        return ["any rival"]
    return [rival["factor"] + (f" in term {rival['term']}" if "term" in rival else "")
            for rival in series.get("rivals", []) if not rival["rejected"]]


def faults(run: Json) -> Iterator[str]:
    """A claim is known by its ledger and its id."""
    admitting = [claim for claim in run["claims"] if "slack" in claim]
    slack = {(claim["ledger"], claim["id"]) for claim in admitting}
    unused = {(claim["ledger"], claim["id"]) for claim in admitting if claim["cases"]}
    yield from (f"{claim['id']}: {claim['warning']}" for claim in run["claims"] if "warning" in claim)
    for case in run["cases"]:
        for number, check in enumerate(case["checks"], 1):
            claims = {(case["ledger"], claim) for claim in check["claims"]}
            for series in check["series"]:
                if not (alive := survivors(check, series)):
                    continue
                unused -= claims
                if not slack & claims:
                    yield f"{case['file']}: check {number} [{series['label']}] does not reject {', '.join(alive)}"
    with_rivals = {(case["ledger"], claim) for case in run["cases"] for check in case["checks"]
                   if any(series.get("rivals") for series in check["series"]) for claim in check["claims"]}
    for _, claim in sorted(unused & with_rivals):
        yield f"{claim} is said to have slack, but all of its checks are sharp"


def main() -> int:
    parser = argparse.ArgumentParser(prog="ci/rivals.py", description=__doc__)
    parser.add_argument("run", type=Path, help="the folder of a run")
    found = list(faults(json.loads((parser.parse_args().run / "run.json").read_text())))
    print("\n".join(found) or "every check rejects its rivals, or its claim admits slack")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
