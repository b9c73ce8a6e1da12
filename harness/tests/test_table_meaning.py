"""What a table's rows and columns are taken to mean."""
import pytest
from support import read_run, run_table, series_of

RATE = "{rate: error, versus: h, expect: 2, tolerance: 0.1}"
ROWS = ["0.1,1e-2", "0.05,2.5e-3", "0.025,6.25e-4"]


def table(header, *rows):
    return "\n".join([header, *rows]) + "\n"


def with_column(name, *cells):
    return table(f"h,error,{name}", *(f"{row},{cell}" for row, cell in zip(ROWS, cells)))


@pytest.mark.parametrize("row", ["#NUM!,0.0125", "#N/A,0.0125", "#DIV/0!,#DIV/0!", "#ZAHL!,0.0125", "#N/A",
                                 "#######,0.0125", "#NAME?,"])
def test_a_spreadsheets_error_is_no_comment(tmp_path, row):
    done = run_table(tmp_path, table("error,h", "1e-2,0.1", "2.5e-3,0.05", "6.25e-4,0.025", row), RATE, status=2)
    assert "t.csv:5: " in done.stderr


@pytest.mark.parametrize("label", ["#42 new", "#42", "#new"])
def test_a_label_may_begin_with_a_hash(tmp_path, label):
    rows = [f"base,{row}" for row in ROWS] + [f"{label},{h},1" for h in (0.1, 0.05, 0.025)]
    run_table(tmp_path, table("label,h,error", *rows), RATE, status=1)
    assert [(series["label"], series["verdict"]) for series in series_of(tmp_path)] == [
        ("label=base", "passed"), (f"label={label}", "failed")]


@pytest.mark.parametrize("comment", ["# rerun on Monday", "#rerun", "# 2 cores, Monday", "#note, see above", "#",
                                     "#########", "#TODO!", '# a 5" disk'])
def test_a_comment_stays_a_comment(tmp_path, comment):
    done = run_table(tmp_path, table("h,error", ROWS[0], comment, *ROWS[1:]), RATE)
    assert len(series_of(tmp_path)[0]["x"]) == 3 and "warning" not in done.stderr


@pytest.mark.parametrize("first, row", [("", "#0.0125,1"), ("", "# 0.0125,1"), ("fem,", "#fem,0.0125,1")])
def test_a_row_that_is_commented_out_is_left_out_with_a_warning(tmp_path, first, row):
    done = run_table(tmp_path, table(f"{first and 'method,'}h,error", *(first + own for own in ROWS), row), RATE)
    assert "warning" in done.stderr and "t.csv:5: " in done.stderr


@pytest.mark.parametrize("column, good, bad", [
    ("residual", "1e-12", "diverged"), ("residual", "1e-12", "#NUM!"), ("residual", "1e-12", ""),
    ("converged", "True", "False"), ("converged", "1", "0"), ("Converged", "yes", "no"),
    ("status", "ok", "DIVERGED_ITS"), ("success", "true", "false"),
])
def test_a_row_that_admits_failure_does_not_pass(tmp_path, column, good, bad):
    run_table(tmp_path, with_column(column, good, good, good), RATE)
    run_table(tmp_path, with_column(column, good, good, bad), RATE, status=1)
    assert column.lower() in series_of(tmp_path)[0]["message"]


@pytest.mark.parametrize("column", ["degree", "deg", "Polynomial Degree", "fe_degree", "poly_order"])
def test_a_degree_is_the_order(tmp_path, column):
    rows = [f"{p},{h / (1 + p / 10)},{(h / (1 + p / 10)) ** p}" for p in (1, 2, 3) for h in (0.25, 0.125, 0.0625)]
    run_table(tmp_path, table(f"{column},h,error", *rows), "{rate: error, versus: h, min: 1.9}", status=1)
    assert [series["verdict"] for series in series_of(tmp_path)] == ["failed", "passed", "passed"]
    run_table(tmp_path, table(f"{column},h,error", *rows), "{rate: error, versus: h, expect: p, tolerance: 1e-6}")


def test_a_formula_may_still_name_the_degree(tmp_path):
    run_table(tmp_path, with_column("degree", 2, 2, 2), "{bound: error / h^degree, max: 2}")
    assert series_of(tmp_path)[0]["y"] == pytest.approx([1, 1, 1])


@pytest.mark.parametrize("sizes, order", [
    (["16,81", "64,289", "256,1089"], 1), (["32,9", "128,49", "512,225"], 1), (["8,27", "64,125", "512,729"], "2/3")])
def test_a_total_count_of_cells_is_not_taken_for_one_over_h(tmp_path, sizes, order):
    rows = [f"{size},{4.0 ** -i}" for i, size in enumerate(sizes)]
    run_table(tmp_path, table("cells,dofs,error", *rows), RATE.replace("2,", f"{order},"), status=1)
    assert "total" in series_of(tmp_path)[0]["message"]


@pytest.mark.parametrize("dofs, warned", [(["", "", ""], False), ([25, 81, 289], False), ([9, 17, 33], True)])
def test_an_assumed_h_is_said_to_be_assumed(tmp_path, dofs, warned):
    rows = [f"{4 * 2 ** i},{count},{4.0 ** -i}" for i, count in enumerate(dofs)]
    done = run_table(tmp_path, table("cells,dofs,error", *rows), RATE)
    assert "h = 1/cells is assumed" in series_of(tmp_path)[0]["message"]
    assert ("warning" in done.stderr) == warned
    run_table(tmp_path, table("h,error", *ROWS), RATE)
    assert "assumed" not in series_of(tmp_path)[0]["message"]


def test_h_from_k_and_kh_is_not_rounded(tmp_path):
    run_table(tmp_path, table("k,kh,error", "1,0.8,0.64", "1,0.4,0.16", "1,0.2,0.04"), RATE,
              "{bound: error, window: {h: [0.8, 0.8]}, min: 0.6}")
    assert series_of(tmp_path)[0]["x"] == [0.8, 0.4, 0.2]


def test_a_columns_name_does_not_make_it_an_error(tmp_path):
    run_table(tmp_path, table("h,rel_gain", "0.1,-0.2", "0.05,0"), "{bound: rel_gain, max: 1}")
    assert series_of(tmp_path)[0]["y"] == [-0.2, 0]


def test_a_case_can_say_that_a_column_is_a_relative_error(tmp_path):
    run_table(tmp_path, table("h,rel_gain", "0.1,-0.2"), "{bound: rel_gain, max: 1}", keys="errors: rel_gain\n",
              status=1)
    assert "negative" in series_of(tmp_path)[0]["message"]
    assert read_run(tmp_path / "out")["cases"][0]["errors"] == ["rel_gain"]


def test_a_total_count_of_cells_gives_no_observed_order_either(tmp_path):
    rows = table("cells,dofs,q", "64,81,3.32", "256,289,3.08", "1024,1089,3.02", "4096,4225,3.005")
    done = run_table(tmp_path, rows, "{converges: q, versus: h, expect: 1, tolerance: 0.2}", status=1)
    assert "cells is a total count" in done.stdout


@pytest.mark.parametrize("column, selection", [("method", ""), ("scheme", ""), ("scheme", ", where: {scheme: PADÉ}")])
def test_labels_that_differ_in_how_an_accent_is_composed_are_one(tmp_path, column, selection):
    run_table(tmp_path, with_column(column, "Pad\u00e9", "Pade\u0301", "pad\u00e9"), RATE.replace("}", selection + "}"))
    assert [len(series["x"]) for series in series_of(tmp_path)] == [3]
