"""What a page says about a group of checks: their range, their rivals, and how to run them again."""
from __future__ import annotations

import re
import shlex

from .run import Check, Json, domain_of, value_of


def by_case(checks: list[Check]) -> list[tuple[Json, list[Check]]]:
    """Failures first, then a claim's own figure, then the cases with the most series."""
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(check.case["name"], []).append(check)
    return sorted(((own[0].case, own) for own in groups.values()),
                  key=lambda pair: (pair[0]["verdict"] == "passed", pair[0].get("figure") not in pair[0]["claims"],
                                    -sum(len(check.data["series"]) for check in pair[1])))


def command(run: Json, flag: str, name: str, cases: list[Json]) -> str:
    """The command that runs one claim or case again. Every word is quoted for a POSIX shell."""
    if "check" in run:
        return shlex.join(["helmcheck", "check", *run["check"]])
    paths = [("./" if path.startswith("-") else "") + path for path in run.get("paths", [])]
    selection = [*paths, *([f"--suite={run['suite']}"] if run["suite"] else []), f"{flag}={name}"]
    if run.get("shipped"):  # an installed program finds these cases by their names, but not by their paths
        selection = list(dict.fromkeys(f"--case={case['name']}" for case in cases))
    words = ["helmcheck", "run", *selection, "--out", "runs/again"]
    if any("command" in case["source"] for case in cases):
        words.append("--allow-commands")
    return shlex.join(words)


def range_of(points: list[Json]) -> str:
    parts = [f"{len(points)} point{'s' * (len(points) != 1)}"]
    for name, key in (("p", "order"), ("k", "k"), ("h", "h"), ("unknowns", "dofs")):
        values = [value for value in (value_of(point, key) for point in points) if value > 0]
        ends = [f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
                for value in ([min(values), max(values)] if values else [])]
        if ends:
            parts.append(f"{name} = " + " to ".join(dict.fromkeys(ends)))
    return "; ".join(parts)


def extent(run: Json, checks: list[Check]) -> list[str]:
    """The range that these checks' points cover, on each domain."""
    domains: dict[str, list[Json]] = {}
    for place in sorted({place for check in checks for series in check.data["series"]
                         for place in series["points"] + series.get("partners", [])}):
        domain = re.sub(r"-[\d.]+\.msh$", "-*.msh", domain_of(run["points"][place]))  # one model's meshes together
        domains.setdefault(domain, []).append(run["points"][place])
    return [f"{domain}: " * bool(domain) + range_of(points) for domain, points in domains.items()]


def rivals(check: Check, series: Json, rejected: bool) -> str:
    """The changes to the data that would have failed the series, or those that would not."""
    own = [rival for rival in series.get("rivals", []) if rival["rejected"] == rejected]
    if not own:
        return ""
    if check.data["kind"] == "rate":
        changes = []
        for sign, word in ((-1, "lower"), (1, "higher")):
            if sizes := sorted(abs(rival["power"]) for rival in own if rival["power"] * sign > 0):
                changes.append(f"{sizes[0] if rejected else sizes[-1]:g} {word}")
        change = f"a slope {' or '.join(changes)}"
    else:
        factors = [rival["factor"] + (f" in term {rival['term']}" if "term" in rival else "") for rival in own]
        change = f"a further factor of {' or '.join(factors)}"
    return f"With {change} it would {'fail' if rejected else 'still pass'}."


def count_stored(checks: list[Check]) -> int:
    return sum(len(series["points"]) for check in checks if check.data["kind"] == "stored"
               for series in check.data["series"] if series["verdict"] == "passed")


def shared_notes(check: Check) -> str:
    """What would fail each of the check's series, if that is the same for all."""
    notes = {rivals(check, series, True) for series in check.data["series"]}
    return notes.pop() if len(notes) == 1 else ""


def interval(half_width: float | None) -> str:
    """Never shown as zero."""
    return "?" if half_width is None else f"{max(half_width, 0.01):.2f}"


def warned(checks: list[Check]) -> list[tuple[Check, Json]]:
    return [(check, series) for check in checks for series in check.data["series"] if "warning" in series]


def solved_here(checks: list[Check]) -> bool:
    """Whether any of them judges numbers of helmcheck's own solver."""
    return any(not {"table", "command"} & set(check.case["source"]) for check in checks)
