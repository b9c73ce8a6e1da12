"""Every kind of check passes on right numbers and fails on wrong or unsound ones."""
from xml.etree import ElementTree

import pytest
from support import SWEEP, case_text, read_run, run_case, series_of, write

TABLE = "table: errors.csv\n"
SECOND_ORDER = "h,rel_h1\n0.4,0.16\n0.2,0.04\n0.1,0.01\n"
RATE = "{rate: rel_h1, versus: h, expect: 2, tolerance: 0.1}"
TWO_METHODS = "method,h,rel_h1\na,0.2,0.4\na,0.1,0.2\nb,0.2,0.2\nb,0.1,0.05\n"
MODEL = "k,h,rel_h1\n" + "".join(f"{k},{h},{2 * h + 3 * k * h * h}\n" for k in (1, 2, 8) for h in (0.1, 0.2))
FIT = "{fit: rel_h1, terms: [h, k*h^2], train: {k: [1, 2]}, tolerance: 0.01}"
PREDICTION = "{fit: rel_h1, terms: [h, k*h^2], constants: [2, 3], tolerance: 0.01}"


def judge(folder, table, check, status):
    write(folder / "errors.csv", table)
    run_case(folder, case_text(TABLE, check), status=status)
    return series_of(folder)[0]


@pytest.mark.parametrize("table, check, measured", [
    (SECOND_ORDER, RATE, 2),
    (SECOND_ORDER, "{rate: rel_h1/h, versus: h, min: 0.9}", 1),
    (SECOND_ORDER + "0.05,nan\n0.8,0.1\n", RATE[:-1] + ", window: {h: [0.1, 0.4]}}", 2),
    (SECOND_ORDER, "{bound: rel_h1, min: 0.01, max: 0.5}", 0.01),
    (SECOND_ORDER, "{bound: rel_h1, of: max, min: 0.1}", 0.16),
    (SECOND_ORDER, "{bound: rel_h1, of: spread, expect: 16, tolerance: 1e-9}", 16),
    (TWO_METHODS, "{ratio: rel_h1, between: {method: [b, a]}, max: 0.6}", 0.5),
    (MODEL, FIT, 0),
    (MODEL, PREDICTION, 0),
    (SECOND_ORDER, "{fit: rel_h1, terms: [h^2, h^2], constants: [3/5, 4/5], sum: squares, tolerance: 0.01}", 0),
])
def test_right_numbers_pass(tmp_path, table, check, measured):
    assert judge(tmp_path, table, check, 0)["measured"] == pytest.approx(measured, abs=1e-9)


@pytest.mark.parametrize("table, check, cause", [
    (SECOND_ORDER.replace("0.01", "0.02"), RATE, "between neighbours: 2.000, 1.000"),
    (MODEL, PREDICTION.replace("[2, 3]", "[2.1, 3.15]"), "nothing is fitted; the 6 points are within 4.8%"),
    (SECOND_ORDER.replace("0.04", "nan"), RATE, "missing or not finite"),
    (SECOND_ORDER.replace("0.04", "inf"), "{bound: rel_h1, min: 0}", "missing or not finite"),
    (SECOND_ORDER.replace("0.04", "nan"), "{bound: rel_h1, of: min, max: 1}", "missing or not finite"),
    (SECOND_ORDER.replace("0.04", ""), "{bound: rel_h1, max: 1}", "missing or not finite"),
    (SECOND_ORDER.replace("0.04", "-0.04"), "{bound: rel_h1, max: 1}", "negative"),
    ("h,rel_h1\n0.4,0.16\n0.2,0.04\n", RATE, "needs three points"),
    ("h,rel_h1\n0.4,0.16\n0.4,0.16\n0.2,0.04\n", RATE, "two points share"),
    ("h,rel_h1\n0.4,16e-15\n0.2,4e-15\n0.1,1e-15\n", RATE, "rounding floor"),
    ("h,e\n0.4,16e-17\n0.2,4e-17\n0.1,1e-17\n", RATE.replace("rel_h1", "e"), "rounding floor"),
    ("h,rel_h1,residual\n0.4,0.16,0\n0.2,0.04,1e-5\n0.1,0.01,0\n", RATE, "residual"),
    ("h,rel_h1,residual\n0.4,0.16,0\n0.2,0.04,nan\n0.1,0.01,0\n", RATE, "residual"),
    (SECOND_ORDER, "{bound: rel_h1, max: 0.1}", "0.16 at h=0.4"),
    (SECOND_ORDER, "{bound: rel_h1, max: 1, window: {h: [5, 6]}}", "no point lies in the window"),
    (SECOND_ORDER, "{bound: rel_h1/(h - 0.2), min: -9}", "not a finite"),
    (TWO_METHODS, "{ratio: rel_h1, between: {method: [b, a]}, max: 0.4}", "0.5 at method=b h=0.2"),
    (MODEL + "9,0.1,1\n", FIT, "unseen"),
    (MODEL, FIT.replace("[1, 2]", "[1, 8]"), "no point is left"),
    (MODEL, FIT.replace("k*h^2", "2*h"), "do not determine"),
])
def test_wrong_or_unsound_numbers_fail(tmp_path, table, check, cause):
    assert cause in judge(tmp_path, table, check, 1)["message"]


def test_a_ratio_cannot_pass_by_dropping_a_repeated_row(tmp_path):
    write(tmp_path / "errors.csv", TWO_METHODS.replace("a,0.2", "a,0.2,1e-3\na,0.2"))
    check = "{ratio: rel_h1, between: {method: [b, a]}, max: 0.6}"
    assert "the same denominator" in run_case(tmp_path, case_text(TABLE, check), status=2).stderr


def test_a_failure_names_series_expectation_measurement_and_slopes(tmp_path):
    text = case_text(SWEEP.replace("1\n", "[1, 2]\n"), RATE) + "claims: corollary-5.1\n"
    output = run_case(tmp_path, text, status=1).stdout
    assert "FAILED slope of rel_h1 against h [order=1]" in output and "[order=2]" not in output
    assert "expected 2 \u00b1 0.1" in output and "slope 1.00" in output and "neighbours: 1.00" in output
    suite, = ElementTree.parse(tmp_path / "out/junit.xml").getroot()
    assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
    failed = suite.find("testcase[failure]")
    assert failed[0].text.startswith(failed[0].get("message")) and "slope 1.00" in failed[0].text
    assert failed.get("line") == "8" and 0 < float(failed.get("time")) <= float(suite.get("time")) + 1e-3
    verdicts = {claim["id"]: claim["verdict"] for claim in read_run(tmp_path / "out")["claims"]}
    assert [verdicts[key] for key in ("corollary-5.1", "figure-1", "lemma-3.1")] == [
        "failed", "not run", "not testable"]


def test_a_solution_in_the_space_cannot_show_a_rate(tmp_path):
    run_case(tmp_path, case_text(SWEEP + "  exact: 1 + x*y\n", "{rate: rel_h1, versus: h, max: 99}"), status=1)
    assert "rounding floor" in series_of(tmp_path)[0]["message"]


@pytest.mark.parametrize("row, status", [("121,0.116802976", 0), ("121,0.11681", 1), ("120,0.116802976", 1)])
def test_stored_values_supply_their_points(tmp_path, row, status):
    write(tmp_path / "stored.csv", f"k,order,cells,dofs,rel_h1\n5,1,10,{row}\n")
    run_case(tmp_path, case_text("sweep: {solver: [tensor, mumps]}\n", "{stored: stored.csv, tolerance: 1e-6}"),
             status=status)
    assert [point["solver"] for point in read_run(tmp_path / "out")["points"]] == ["tensor", "mumps"]


def test_a_swept_point_without_a_stored_value_is_an_error(tmp_path):
    write(tmp_path / "stored.csv", "k,order,cells,rel_h1\n5,1,16,0.07\n")
    done = run_case(tmp_path, case_text(SWEEP, "{stored: stored.csv, tolerance: 1}"), status=2)
    assert "stores no value for order=1 k=5 cells=32" in done.stderr


@pytest.mark.parametrize("nothing, warned", [("", True), ("-", False)])
def test_a_stored_cell_is_left_empty_aloud_or_by_a_dash(tmp_path, nothing, warned):
    write(tmp_path / "t.csv", f"k,order,cells,rel_h1,rel_l2\n5,1,8,{nothing},0.02952075\n5,1,16,{nothing},{nothing}\n")
    said = run_case(tmp_path, case_text("", "{stored: t.csv, tolerance: 1e-6}")).stderr
    assert ("t.csv:2 has no rel_h1;" in said and "t.csv:3 has no rel_h1, rel_l2" in said) == warned
    assert ("warning" in series_of(tmp_path)[0]) == warned


@pytest.mark.parametrize("constants, cause", [
    ("", "needs either train"), ("constants: [2, 3], train: {k: [1, 2]},", "needs either train"),
    ("constants: [2],", "one constant for each of the 2 terms"), ("constants: [2, 0],", "must be positive")])
def test_the_constants_of_a_fit_are_found_or_given(tmp_path, constants, cause):
    write(tmp_path / "errors.csv", MODEL)
    assert cause in run_case(tmp_path, case_text(TABLE, PREDICTION.replace("constants: [2, 3],", constants)),
                             status=2).stderr
