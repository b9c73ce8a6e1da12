"""Which pages a report has, and the links between them."""
from __future__ import annotations

import posixpath
from urllib.parse import quote

from .ledger import Ledger, anchor
from .run import Check, Json, new_slug

WAY_IN = "report.html"
MOST_CHECKS_ON_ONE_PAGE = 30  # their plots and tables take under half a megabyte


class Site:
    """A front page for each ledger, and a page of evidence for each claim. A small report has all on one page.

    The first ledger's front page is the way in.
    """

    def __init__(self, ledgers: list[Ledger], checks: list[Check], single_file: bool) -> None:
        self.is_one_page = single_file or (len(ledgers) <= 1 and len(checks) <= MOST_CHECKS_ON_ONE_PAGE)
        self.current = WAY_IN  # the page that is being written
        self.taken: set[str] = set()
        self.fronts = {ledger.place: WAY_IN for ledger in ledgers[:1]}
        self.fronts.update({ledger.place: self.new_page("report-", ledger.data["title"]) for ledger in ledgers[1:]})
        self.evidence: dict[str, str] = {}

    def new_page(self, prefix: str, name: str) -> str:
        return WAY_IN if self.is_one_page else f"{prefix}{new_slug(name, self.taken)}.html"

    def page_of(self, place: str) -> str:
        """That of a piece of evidence, which is known by its id in the page."""
        if place not in self.evidence:
            self.evidence[place] = self.new_page("evidence/", place)
        return self.evidence[place]

    def to_file(self, name: str) -> str:
        return posixpath.relpath(name, posixpath.dirname(self.current) or ".")

    def link(self, page: str, place: str) -> str:
        return ("" if page == self.current else self.to_file(page)) + "#" + quote(place)

    def to_front(self, ledger: int | None, section: str = "top") -> str:
        page = WAY_IN if ledger is None else self.fronts.get(ledger, WAY_IN)
        return self.link(page, self.section_id(ledger, section))

    def section_id(self, ledger: int | None, section: str) -> str:
        """Where the ledgers share a page, all but the first number their sections."""
        is_numbered = self.is_one_page and ledger in list(self.fronts)[1:]
        return f"{section}{ledger}" if is_numbered else section

    def to_evidence(self, place: str) -> str:
        page = self.page_of(place)
        return self.link(page, place) if page == self.current else self.to_file(page)

    def to_claim(self, holder: Json, identifier: str) -> str:
        return self.to_evidence(anchor("claim", holder, identifier))

    def to_erratum(self, holder: Json, identifier: str) -> str:
        return self.link(self.fronts[holder["ledger"]], anchor("erratum", holder, identifier))

    def to_check(self, check: Check) -> str:
        claims = check.data["claims"]
        place = anchor("claim", check.case, claims[0]) if claims else check.case_id
        return self.link(self.page_of(place), f"{place}-{check.key}")
