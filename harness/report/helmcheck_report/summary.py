"""summary.md, for a pull request."""
from __future__ import annotations

import re

from .ledger import cited_ledgers, claim_label
from .run import Check, Json, count_series, reuse_note

MOST_LISTED = 30


def code(text: str) -> str:
    """Users' text as a code span, where nothing is markup, a link or a mention."""
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {' '.join(text.split())} {fence}"


def listed(heading: str, items: list[str]) -> list[str]:
    lines = ["", f"### {heading}", "", *items[:MOST_LISTED]] if items else []
    if len(items) > MOST_LISTED:
        lines.append(f"- and {len(items) - MOST_LISTED} more, listed in the report")
    return lines


def render_summary(run: Json, checks: list[Check]) -> str:
    build = run["provenance"]["build"]
    passed, failed = count_series(checks)
    lines = [f"## helmcheck: {code(run['verdict'])}", "",
             f"{passed} series passed and {failed} failed, in {len(run['cases'])} cases of "
             f"{len(run['points'])} points. Version {code(build['version'])}, commit "
             f"{code(build['commit'][:12])}{', modified' if build['dirty'] else ''}."]
    if reuse := reuse_note(run):
        lines += ["", reuse]
    failures = [f"- {code(check.case['name'])}, {code(check.title)}, {code(series['label'])}: "
                f"expected {code(series['expected'])}, measured {code(series['message'])}"
                for check in checks for series in check.data["series"]
                if series["verdict"] != "passed"]
    failures += [f"- {code(case['name'])} has a point without a result"
                 for case in run["cases"] if case["verdict"] == "broken"]
    lines += listed("Failures", failures)
    warnings = [f"- {code(check.case['name'])}, {code(check.title)}, {code(series['label'])}: "
                f"{code(series['warning'])}"
                for check in checks for series in check.data["series"] if "warning" in series]
    warnings += [f"- {code(claim_label(claim))}: {code(claim['warning'])}"
                 for claim in run["claims"] if "warning" in claim]
    lines += listed("Warnings", warnings)
    ledgers = cited_ledgers(run, checks)
    for ledger in ledgers:
        lines += ["", f"### Claims of {code(ledger.data['title'])}", ""]
        for verdict, count in ledger.tally.most_common():
            names = [code(f"{claim_label(claim)}: {claim['title']}")
                     for claim in ledger.claims if claim["verdict"] == verdict]
            named = "" if verdict in ("supported", "not run") else ": " + ", ".join(names)
            lines.append(f"- {count} {code(verdict)}{named}")
    if ledgers:
        lines += ["", "Numbers support a bound over the tested range. They do not prove it."]
    return "\n".join(lines) + "\n"
