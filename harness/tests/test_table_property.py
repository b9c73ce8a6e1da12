"""Random tables are read back exactly or refused, and never misread. $HELMCHECK_TABLES sets how many."""
import collections
import csv
import io
import os
import random

import pytest
from random_tables import random_table
from support import case_text, helmcheck, write

COUNT = int(os.environ.get("HELMCHECK_TABLES", 600))


def number(text):
    try:
        return float(text)
    except ValueError:
        return None


def read_back(folder, text, with_case):
    """The numbers of each column, or None if the table is refused."""
    write(folder / "t", text)
    done = helmcheck("table", folder / ("case.yaml" if with_case else "t"), "--csv", status=(0, 2))
    rows = list(csv.DictReader(io.StringIO(done.stdout)))
    return {name: [number(row[name]) for row in rows] for name in rows[0]} if rows else None


def agrees(found, values):
    """A cell may be no number, which a check refuses. It may not be another number."""
    return len(found) == len(values) and all(a is None or b is None or a == b for a, b in zip(found, values))


@pytest.mark.parametrize("with_case", [True, False])
def test_a_random_table_is_read_exactly_or_refused(tmp_path, with_case):
    write(tmp_path / "case.yaml", case_text("table: t\n", "{rate: error, versus: h, min: 1}", version=2))
    tried, read, misread = collections.Counter(), collections.Counter(), []
    for seed in range(COUNT):
        layout, columns, text = random_table(random.Random(seed))
        found = read_back(tmp_path, text, with_case) or {}
        truth = {column.heading: column.values for column in columns if column.heading in ("h", "error", "dofs")}
        tried[layout] += 1
        read[layout] += found.get("h") == truth["h"] and found.get("error") == truth["error"]
        if "h" in found and "error" in found and not all(agrees(found[name], truth[name]) for name in truth
                                                         if name in found):
            misread.append(f"seed {seed}:\n{text}{found}")
    assert not misread, f"{len(misread)} were misread\n" + "\n\n".join(misread[:8])
    # A reader that refused everything would misread nothing.
    assert all(read[layout] > 0.4 * tried[layout] for layout in tried), (read, tried)
