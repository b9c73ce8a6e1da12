"""report.html."""
from __future__ import annotations

import shlex
from pathlib import Path

import jinja2

from . import tables
from .figures import Figure
from .inline import Inliner
from .laws import laws_of
from .ledger import anchor, cited_ledgers, claim_label
from .run import Check, Json, count_series, describe, domain_of, lacks_of, reuse_note, value_of
from .typeset import Typesetter

VERDICTS = {"supported": "every check holds over the tested range",
            "differs": "the checks hold, but a correction changes the paper's words",
            "failed": "a check does not hold",
            "not testable": "no computation can test it; a consequence is tested instead",
            "not run": "none of its cases is in this run"}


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
    words = ["helmcheck", "run", *paths] + ([f"--suite={run['suite']}"] if run["suite"] else [])
    words += [f"{flag}={name}", "--out", "runs/again"]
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
        domains.setdefault(domain_of(run["points"][place]), []).append(run["points"][place])
    return [f"{domain}: " * bool(domain) + range_of(points) for domain, points in domains.items()]


def rivals(series: Json, rejected: bool) -> str:
    """The factors by which the law was changed, for those rivals that failed or those that passed."""
    return ", ".join(rival["factor"] + (f" in term {rival['term']}" if "term" in rival else "")
                     for rival in series.get("rivals", []) if rival["rejected"] == rejected)


def count_stored(checks: list[Check]) -> int:
    return sum(len(series["points"]) for check in checks if check.data["kind"] == "stored"
               for series in check.data["series"] if series["verdict"] == "passed")


def render_page(run: Json, checks: list[Check], figures: list[Figure], plots: dict[str, bytes],
                history: tables.Table | None) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"), autoescape=True,
        undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    typesetter, inliner = Typesetter(), Inliner(plots)
    environment.filters.update(math=typesetter.text, brief=tables.brief, label=claim_label,
                               by_case=by_case, describe=describe, rivals=rivals, count_stored=count_stored)
    environment.globals.update(
        run=run, meanings=VERDICTS, figures=figures, anchor=anchor,
        plot=inliner.plot, glyphs=typesetter.definitions, plot_styles=inliner.stylesheet,
        data_table=lambda check: tables.data_table(run, check),
        extent=lambda own: extent(run, own),
        command=lambda flag, name, own: command(run, flag, name, [check.case for check in own]))
    ledgers = cited_ledgers(run, checks)
    return environment.get_template("report.html").render(
        checks=checks, ledgers=ledgers, all_laws=laws_of(run, ledgers), history=history,
        series_counts=count_series(run), reuse=reuse_note(run),
        unclaimed=[check for check in checks if not check.data["claims"]],
        warnings=[(check, series) for check in checks for series in check.data["series"] if "warning" in series],
        broken=[(point, lack) for point in run["points"] for lack in lacks_of(point)])
