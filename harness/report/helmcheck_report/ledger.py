"""A run's ledgers, each with its claims, its errata and the checks that cite them."""
from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from .run import Check, Json

SHIPPED = "paper/claims.yaml"


def claim_label(claim: Json) -> str:
    """The ledger's own, or one made from the id: remark-2.3a is Remark 2.3(a)."""
    found = re.fullmatch(r"([a-z]+)-([\d.]+)([a-z]?)", claim["id"])
    if "label" in claim or not found:
        return str(claim.get("label", claim["id"]))
    return f"{found[1].capitalize()} {found[2]}" + (f"({found[3]})" if found[3] else "")


def anchor(kind: str, holder: Json, identifier: str) -> str:
    """An id in the page for a claim or an erratum of the holder's ledger. Ledgers may share ids."""
    return f"{kind}{holder['ledger'] or ''}-{identifier}"


@dataclass(frozen=True)
class Ledger:
    place: int
    data: Json
    claims: list[Json]
    errata: list[Json]
    checks: list[Check]

    @property
    def tally(self) -> Counter[str]:
        return Counter(claim["verdict"] for claim in self.claims)

    def evidence(self, claim: Json) -> list[Check]:
        return [check for check in self.checks if claim["id"] in check.data["claims"]]

    def errata_on(self, claim: Json) -> list[Json]:
        return [erratum for erratum in self.errata if claim["id"] in erratum["claims"]]


def cited_ledgers(run: Json, checks: list[Check]) -> list[Ledger]:
    """Those that a check cites, or that a case asks for by name. The shipped one comes first."""
    ledgers = [Ledger(place, data, [claim for claim in run["claims"] if claim["ledger"] == place],
                      [erratum for erratum in run["errata"] if erratum["ledger"] == place],
                      [check for check in checks if check.case["ledger"] == place])
               for place, data in enumerate(run["ledgers"])]
    cited = [ledger for ledger in ledgers
             if any(check.data["claims"] or "erratum" in check.data or "ledger" in check.case["source"]
                    for check in ledger.checks)]
    return sorted(cited, key=lambda ledger: str(ledger.data["file"]) != SHIPPED)
