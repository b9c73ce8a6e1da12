"""A rate must hold where it matters, and on one experiment."""
import pytest
from support import case_text, helmcheck, run_case, run_table, series_of

RATE = "{rate: error, versus: h, expect: 2, tolerance: 0.1}"


def rows(slopes, column="cells", first=8, factor=2):
    """A table whose error falls with these orders from one row to the next."""
    x, error, lines = first, 1, [f"{column},error"]
    for slope in [*slopes, 0]:
        lines.append(f"{x!r},{error!r}")
        x, error = x * factor, error / max(factor, 1 / factor) ** slope
    return "\n".join(lines) + "\n"


def pooled(column, *experiments):
    """Each experiment is a name, its meshes, a constant and an order."""
    return f"{column},h,error\n" + "".join(f"{name},{h},{constant * h ** order}\n"
                                           for name, sizes, constant, order in experiments for h in sizes)


@pytest.mark.parametrize("table, check", [
    (rows([4.1, 2.9, 2, 1, 0]), RATE),
    (rows([2, 2, 2, 2, 1.32]), RATE.replace("0.1}", "0.15}")),
    (rows([2, 2, 2, 2, 2, 2, 2.5]), RATE),
    (rows([5.5, 4.3, 3.3, -1.6, -1.7]), "{rate: error, versus: h, min: 1.9}"),
    (rows([2] * 60 + [0] * 5, "h", 0.5, 1 / 1.05), RATE),
    (rows([4.1, 2.9, 2, 1, 0]), "{rate: error, versus: cells, expect: -2, tolerance: 0.1}"),
    (rows([4.1, 2.9, 2, 1, 0], "dofs"), "{rate: error, versus: dofs, expect: -2, tolerance: 0.1}"),
    (rows([4.1, 2.9, 2, 1, 0], "kh", 1, 0.5), RATE.replace("h,", "kh,")),
    (rows([0, 0, 0, 0, 0, -0.6], "k"), "{rate: error, versus: k, max: 0.15}"),
    ("k,h,error\n" + "".join(f"{2 ** i},0.001,{2 if i == 7 else 1}\n" for i in range(8)),
     "{rate: error, versus: k, max: 0.15}"),
], ids=range(10))
def test_a_good_fit_cannot_hide_a_bad_end(tmp_path, table, check):
    run_table(tmp_path, table, check, status=1)
    assert "over the last factor" in series_of(tmp_path)[0]["message"]


@pytest.mark.parametrize("table, check", [
    (rows([1.8, 1.93, 1.98]), RATE.replace("0.1}", "0.15}")),
    (rows([1.5, 2.1, 2, 2, 2]), RATE),
    (rows([1.7, 2.3, 1.8, 2.2]), RATE),
    (rows([0, 0, 4, 4, 2, 2]), "{rate: error, versus: h, min: 1}"),
    (rows([2, 2.8, 2.1, 2.9]), "{rate: error, versus: h, min: 1.9}"),
    (rows([3, 1] * 30, "h", 0.5, 1 / 1.02), RATE),
    (rows([2, 2, 2, 0]), RATE[:-1] + ", window: {cells: [8, 64]}}"),
    ("h,iterations,error\n" + "".join(f"{2.0 ** -i},{5 + i // 3},{4.0 ** -i}\n" for i in range(6)), RATE),
], ids=range(8))
def test_an_honest_series_may_settle_or_scatter(tmp_path, table, check):
    run_table(tmp_path, table, check)
    assert series_of(tmp_path)[0]["verdict"] == "passed"


EVEN, ODD = [0.4, 0.2, 0.1, 0.05, 0.025], [0.28, 0.14, 0.07, 0.035]


@pytest.mark.parametrize("table, check", [
    (pooled("note", ("", EVEN + [0.0125], 1, 2), ("", ODD, 5, 2)), RATE),
    (pooled("note", ("", EVEN, 1, 1), ("", ODD + [0.0175], 1, 3)), "{rate: error, versus: h, min: 1.5}"),
    (rows([2, 2, -2, 6, 2, 2]), RATE),
], ids=range(3))
def test_a_zigzag_does_not_pass(tmp_path, table, check):
    run_table(tmp_path, table, check, status=1)
    assert "zigzag" in series_of(tmp_path)[0]["message"]


@pytest.mark.parametrize("first, second", [("upwind", "central"), (1, 3)])
def test_experiments_that_follow_each_other_are_not_pooled(tmp_path, first, second):
    table = pooled("scheme", (first, [0.8, 0.4, 0.2], 1, 1), (second, [0.1, 0.05, 0.025], 20, 3))
    run_table(tmp_path, table, "{rate: error, versus: h, min: 1.7}", status=1)
    assert f"scheme={first} alone has slope 1.000" in series_of(tmp_path)[0]["message"]


def test_a_case_may_change_the_margin_and_the_report_shows_it(tmp_path):
    table = rows([2, 2, 2, 2, 2, 1.5])
    run_table(tmp_path, table, RATE, status=1)
    run_table(tmp_path, table, RATE[:-1] + ", margin: 0.45}")
    assert series_of(tmp_path)[0]["margin"] == 0.45
    helmcheck("report", tmp_path / "out")
    assert "a margin of 0.45" in (tmp_path / "out/report.html").read_text()
    run_table(tmp_path, rows([2, 2, 2, 2, 2, 1.8]), RATE[:-1] + ", margin: 0}", status=1)
    assert "margin must not be negative" in run_table(tmp_path, table, RATE[:-1] + ", margin: -1}", status=2).stderr


@pytest.mark.parametrize("name", ["rel_l2", "rel_error", "error"])
def test_a_huge_error_with_the_right_slope_gets_a_warning(tmp_path, name):
    done = run_table(tmp_path, f"h,{name}\n0.4,16e10\n0.2,4e10\n0.1,1e10\n", RATE.replace("error", name))
    assert "warning" in done.stderr and "1e+10" in series_of(tmp_path)[0]["warning"]
    helmcheck("report", tmp_path / "out")
    for file in ("junit.xml", "summary.md", "report.html"):
        assert "1e+10" in (tmp_path / "out" / file).read_text()


def test_a_pass_warns_of_slopes_that_drift_out_of_the_limits(tmp_path):
    wide = RATE.replace("0.1}", "0.15}")
    assert "drifting out of the limits" in run_table(tmp_path, rows([2.4, 1.9, 1.62]), wide).stderr
    for slopes in ([1.8, 1.93, 1.98], [2.3, 2.05, 2.01], [1.9, 2.1, 1.83, 2.17]):
        assert "warning" not in run_table(tmp_path, rows(slopes), wide).stderr


@pytest.mark.parametrize("slopes, more, cured", [
    ([1, 1.9, 1.98, 2], "", True), ([1, 1.9, 1.98, 2], ", window: {cells: [8, 32]}", True),
    ([1, 1.4, 1.48, 1.5], "", False), ([2, 2, 2, 1], "", False), ([1, 1.5, 2], "", False)])
def test_a_failure_names_the_automatic_window_only_if_that_cures_it(tmp_path, slopes, more, cured):
    assert ("window: auto" in run_table(tmp_path, rows(slopes), RATE[:-1] + more + "}", status=1).stdout) == cured
    run_table(tmp_path, rows(slopes), RATE[:-1] + ", window: auto}", status=0 if cured else 1)


def test_a_failure_shows_its_place_and_its_numbers(tmp_path):
    table = "h,error\n0.1,0.03\n0.4,0.3\n0.2,0.1\n0.05,0.00727\n"
    shown = run_table(tmp_path, table, "{bound: error, max: 1}", RATE[:-1] + ", window: {h: [0, 0.2]}}",
                      status=1).stdout
    lines = [line.split() for line in shown[shown.index("case.yaml:6"):].splitlines()[1:6]]
    assert lines == [["h", "error", "slope"], ["0.4", "0.3", "outside", "the", "window"], ["0.2", "0.1", "1.585"],
                     ["0.1", "0.03", "1.737"], ["0.05", "0.00727", "2.045"]]
    assert "0.00727    2.045" in (tmp_path / "out/junit.xml").read_text()


def test_a_long_series_shows_its_ends_and_a_nameless_row_its_number(tmp_path):
    table = "size,error\n" + "".join(f"{size},{size}\n" for size in range(1, 101))
    shown = run_table(tmp_path, table, "{bound: error, versus: size, max: 99}", status=1).stdout
    assert "100 at row 100" in shown and "..." in shown and len(shown.splitlines()) < 25


def test_a_slope_that_rounding_kh_has_moved_says_so(tmp_path):
    def pollution(ks, limits, status):
        check = f"{{rate: rel_h1_pollution, versus: k, {limits}}}"
        done = run_case(tmp_path, case_text(f"sweep: {{order: 3, k: {ks}, kh: 2.5}}\n", check), status=status)
        return done.stdout + done.stderr

    said = pollution([48, 69, 100, 144], "expect: 1, tolerance: 0.15", 1)
    assert "rounding to whole cells left kh 0.0% to 4.0% short" in said and "and pass;" in said
    assert "and fail;" in pollution([48, 69, 100, 144], "min: 1.15", 0)
    assert "whole cells" not in pollution([50, 70, 100, 145], "expect: 1, tolerance: 0.15", 0)
    assert "whole cells" not in pollution([50, 70, 100, 145], "expect: 2, tolerance: 0.15", 1)
