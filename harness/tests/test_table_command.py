"""`helmcheck table` shows what was read."""
import csv
import io
import re

import pytest
from support import ROOT, helmcheck, write
from test_table_habits import ONE_SERIES, PROSE, SECOND, TRIXI, TWO_SERIES, THIRD


def as_csv(text, *flags):
    return list(csv.DictReader(io.StringIO(helmcheck("table", "-", "--csv", *flags, input=text).stdout)))


def test_it_shows_each_column_and_number_and_the_lines_left_out(tmp_path):
    write(tmp_path / "t", "Errors\nmethod  degree  h    L^2 error\nfem     1       1/4  7.2(-2)    -\n# a remark\n"
                          "fem     1       1/8  1.8(-2)    2.00\nmean 2\n")
    assert helmcheck("table", "t", cwd=tmp_path).stdout == """\
t: 2 rows, read as columns between spaces

column         role
method         label
degree         degree
h              mesh size
l2_error       measurement, headed "L^2 error"
l2_error_rate  rate: the rates of l2_error

  line  method  degree      h  l2_error  l2_error_rate
     3   "fem"       1   0.25     0.072              -
     5   "fem"       1  0.125     0.018              2

left out
  line 1: this is a title or a remark
  line 4: this is a comment
  line 6: this sums up the rows above it
"""


@pytest.mark.parametrize("text, errors", [*((text, SECOND) for text in ONE_SERIES.values()),
                                          *((text, SECOND + THIRD) for text, _ in TWO_SERIES.values())],
                         ids=[*ONE_SERIES, *TWO_SERIES])
def test_a_table_reads_alike_without_a_case_and_again_from_its_csv(text, errors):
    clean = helmcheck("table", "-", "--csv", input=text).stdout
    assert [float(next(row[name] for name in row if "error" in name)) for row in as_csv(text)] == errors
    assert as_csv(clean) == as_csv(text)


def test_its_flags_are_the_keys_of_a_case():
    rows = as_csv(TRIXI, "--block", "linf", "--column", "h=3,2,1", "--column", "e=rho_e_error", "--column", "n=2^row")
    assert [(row["h"], row["n"], float(row["e"])) for row in rows] == list(zip("321", "248", THIRD))
    assert as_csv(PROSE, "--rows", r"by (\S+)\.", "--header", "e")[0] == {"e": "0.072"}


def test_it_reads_a_cases_table_as_the_case_does():
    folder = ROOT / "examples/table"
    assert helmcheck("table", folder / "case.yaml").stdout == helmcheck("table", folder / "errors.csv").stdout


def test_text_stays_text_in_its_csv():
    assert [row["label"] for row in as_csv('label;h\n=1+1;1\n"a,""b";2\n')] == ["'=1+1", 'a,"b']


def test_a_doubtful_number_is_shown_as_text_with_a_warning():
    done = helmcheck("table", "-", input="h error\n0.25 1,250\n")
    assert '"1,250"' in done.stdout and "(standard input):2: '1,250' could be" in done.stderr


@pytest.mark.parametrize("name", ["errors.csv", "results.json", "log"])
def test_run_says_what_to_do_with_a_table(tmp_path, name):
    write(tmp_path / name, ONE_SERIES["JSON, split" if "json" in name else "pytools"])
    message = helmcheck("run", name, "--out", "out", cwd=tmp_path, status=2).stderr
    write(tmp_path / "case.yaml", message.split("judges it:\n")[1])
    helmcheck("run", "case.yaml", "--out", "out", cwd=tmp_path)


def test_the_manuals_example_is_what_it_prints(tmp_path):
    table, shown = re.findall(r"```text\n(.*?)```", (ROOT / "docs/tables.md").read_text(), re.S)
    write(tmp_path / "errors.txt", table)
    assert helmcheck("table", "errors.txt", cwd=tmp_path).stdout == shown
