"""The report's pages, from the templates."""
from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

import jinja2
from markupsafe import Markup

from . import evidence, tables
from .canvas import as_svg
from .chart import draw
from .figures import Figure
from .inline import Inliner
from .laws import Laws
from .ledger import Ledger, anchor, claim_label
from .prediction import predictions_of
from .run import Check, Json, count_series, describe, lacks_of, reuse_note
from .site import WAY_IN, Site
from .typeset import Typesetter

TEMPLATES = Path(__file__).parent / "templates"
VERDICTS = {"failed": "a check does not hold",
            "differs": "the checks hold, but a correction changes the paper's words",
            "supported": "every check holds over the tested range",
            "not testable": "no computation can test it; a consequence is tested instead",
            "not run": "none of its cases is in this run"}


@dataclass(frozen=True)
class Contents:
    run: Json
    checks: list[Check]
    ledgers: list[Ledger]
    laws: list[Laws]
    figures: list[Figure]
    history: tables.Table | None


class Writer:
    """`drawn` gives the SVG of a plot or figure by its key, and may have to wait for it."""

    def __init__(self, contents: Contents, drawn: Callable[[str], bytes], single_file: bool) -> None:
        self.contents, self.drawn = contents, drawn
        self.site = Site(contents.ledgers, contents.checks, single_file)
        self.typesetter, self.inliner = Typesetter(), Inliner()
        self.environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader(TEMPLATES), autoescape=True,
            undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True)
        self.environment.filters.update(
            math=self.typesetter.text, brief=tables.brief, label=claim_label, by_case=evidence.by_case,
            describe=describe, count_stored=evidence.count_stored, count_series=count_series,
            interval=evidence.interval, warned=evidence.warned, solved_here=evidence.solved_here)
        run = contents.run
        self.environment.globals.update(
            run=run, ledgers=contents.ledgers, all_laws=contents.laws, figures=contents.figures, site=self.site,
            meanings=VERDICTS, anchor=anchor, rivals=evidence.rivals, shared_notes=evidence.shared_notes,
            picture=self.picture,
            plot=lambda check: Markup(drawn(check.key).decode()),
            chart=lambda own, label: Markup(as_svg(draw(own), label)),
            predictions=lambda ledger: predictions_of(ledger, contents.figures),
            data_table=lambda check: tables.values_table(run, check),
            extent=lambda own: evidence.extent(run, own),
            command=lambda flag, name, own: evidence.command(run, flag, name, [check.case for check in own]))

    def picture(self, key: str, label: str) -> Markup:
        """A figure from Matplotlib. Where it is a file of its own, a click shows it at full size."""
        if self.site.is_one_page:
            return self.inliner.figure(self.drawn(key), label)
        address = self.site.to_file(f"figures/{key}.svg")
        return Markup('<a href="{0}"><img class="plot" src="{0}" alt="{1}"></a>').format(address, label)

    def page(self, name: str, template: str, **values: Any) -> tuple[str, bytes]:
        self.site.current = name
        body = self.environment.get_template(template).render(**values)
        whole = self.environment.get_template("page.html").render(
            body=Markup(body), glyphs=self.typesetter.take_definitions(), figure_styles=self.inliner.stylesheet(),
            **values)
        return name, whole.encode()

    def pages(self) -> dict[str, bytes]:
        contents, site, run = self.contents, self.site, self.contents.run
        unclaimed = evidence.by_case([check for check in contents.checks if not check.data["claims"]])
        first = contents.ledgers[0] if contents.ledgers else None
        pages = [self.page(WAY_IN, "way-in.html", ledger=first, heading="", checks=contents.checks,
                           unclaimed=unclaimed, history=contents.history, reuse=reuse_note(run),
                           broken=[(point, lack) for point in run["points"] for lack in lacks_of(point)])]
        if site.is_one_page:
            return dict(pages)
        pages += [self.page(site.fronts[ledger.place], "front.html", ledger=ledger, heading="", reuse=reuse_note(run))
                  for ledger in contents.ledgers[1:]]
        pages += [self.page(site.page_of(anchor("claim", claim, claim["id"])), "claim.html", ledger=ledger,
                            claim=claim, heading=claim_label(claim))
                  for ledger in contents.ledgers for claim in ledger.claims]
        pages += [self.page(site.page_of(laws.evidence_id), "exponents.html", ledger=laws.ledger, laws=laws,
                            heading="The laws") for laws in contents.laws]
        pages += [self.page(site.page_of(own[0].case_id), "case.html", ledger=None, case=case, own=own,
                            heading=case["name"]) for case, own in unclaimed]
        return {**dict(pages), "evidence/report.css": (TEMPLATES / "report.css").read_bytes()}
