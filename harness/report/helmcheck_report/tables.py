"""Tables, and their CSV form, in which text stays text."""
from __future__ import annotations

import csv
import io
from dataclasses import dataclass

from .ledger import Ledger
from .run import Check, Json, describe, value_of

Cell = str | float | None
MOST_SHOWN = 48


@dataclass(frozen=True)
class Table:
    columns: list[str]
    rows: list[list[Cell]]
    left_out: int = 0

    def thinned(self, most: int) -> Table:
        """At most so many rows, evenly spread, the last among them."""
        if len(self.rows) <= most:
            return self
        last = len(self.rows) - 1
        return Table(self.columns, [self.rows[i * last // (most - 1)] for i in range(most)])


def brief(cell: Cell) -> str:
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, str):
        return cell
    return f"{cell:.0f}" if cell == round(cell) and abs(cell) < 1e9 else f"{cell:.6g}"


def data_table(run: Json, check: Check) -> Table:
    kind, versus = check.data["kind"], str(check.data.get("versus"))
    columns = {"rate": [versus, "value", "in the window"],
               "fit": ["predicted", "value", "used to fit"],
               "stored": ["stored", "value"]}.get(kind, [versus, "value"])
    rows: list[list[Cell]] = []
    for series in check.data["series"]:
        shared = set(series["label"].split(" "))
        for i, place in enumerate(series["points"]):
            words = describe(run["points"][place]).split(" ")
            rows.append([series["label"], " ".join(word for word in words if word not in shared),
                         series["stored" if kind == "stored" else "x"][i], series["y"][i]])
            if "used" in series:
                rows[-1].append("yes" if series["used"][i] else "no")
    return Table(["series", "point", *columns], rows)


def values_table(run: Json, check: Check) -> Table:
    """The data as a page shows them, with each series named once. Where x tells the points apart, they need no name."""
    whole = data_table(run, check)
    kept = [0, 1, 2, 3] if check.data["kind"] in ("fit", "stored") else [0, 2, 3]
    rows = [[row[place] for place in kept] for row in whole.thinned(MOST_SHOWN).rows]
    for row, before in zip(rows[:0:-1], rows[-2::-1]):
        if row[0] == before[0]:
            row[0] = ""
    return Table([whole.columns[place] for place in kept], rows, left_out=len(whole.rows) - len(rows))


def points_table(points: list[Json]) -> Table:
    names = list(dict.fromkeys(key for point in points for key in point["inputs"]))
    values = [key for key in dict.fromkeys(key for point in points for key in point["values"])
              if key not in names]
    return Table(names + values, [[point["inputs"].get(key) for key in names]
                                  + [value_of(point, key) for key in values] for point in points])


def verdict_table(checks: list[Check]) -> Table:
    return Table(["case", "check", "series", "expected", "measured", "verdict"],
                 [[check.case["name"], check.title, series["label"], series["expected"],
                   series["message"], series["verdict"]]
                  for check in checks for series in check.data["series"]])


def claims_table(ledgers: list[Ledger]) -> Table:
    return Table(["claim", "title", "verdict", "ledger"],
                 [[claim["id"], claim["title"], claim["verdict"], ledger.data["title"]]
                  for ledger in ledgers for claim in ledger.claims])


def as_csv(table: Table) -> str:
    def inert(cell: Cell) -> Cell:
        """A spreadsheet would run text that begins like a formula."""
        if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")):
            return "'" + cell
        return None if cell != cell else cell

    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(inert, table.columns))
    writer.writerows(map(inert, row) for row in table.rows)
    return text.getvalue()
