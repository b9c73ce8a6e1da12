"""`window: auto`, from a case to the stored run. harness/order/tests has the rules themselves."""
import json

import pytest
from support import case_text, helmcheck, read_run, run_case, run_table, series_of, validator

AUTO = "{rate: error, versus: h, expect: 2, tolerance: 0.1, window: auto}"
SETTLING = "h,error\n0.4,3.02e-1\n0.2,1.07e-1\n0.1,2.87e-2\n0.05,7.27e-3\n0.025,1.818e-3\n"


def test_it_leaves_out_coarse_meshes_and_says_which(tmp_path):
    run_table(tmp_path, SETTLING, AUTO)
    series, = series_of(tmp_path)
    assert series["used"] == [False, False, True, True, True] and series["window"] == "auto"
    assert series["measured"] == pytest.approx(2, abs=1e-3) and "leaving out h = 0.2 to 0.4" in series["message"]
    assert all(rival["rejected"] for rival in series["rivals"])
    validator("run").validate(read_run(tmp_path / "out"))
    helmcheck("report", tmp_path / "out")


@pytest.mark.parametrize("errors, cause", [
    ("1.6e-1 4e-2 1e-2 2.5e-3 9e-4", "slope 1.474"), ("1 0.25 0.034 0.0057 0.00142", "a finer mesh is needed"),
    ("nan 4e-2 1e-2 2.5e-3 6.25e-4", "not finite"), ("1e-2 2.5e-3", "three points")])
def test_it_passes_no_stall_no_unsettled_slope_and_no_bad_row(tmp_path, errors, cause):
    run_table(tmp_path, "h,error\n" + "".join(f"{2.0 ** -i},{e}\n" for i, e in enumerate(errors.split())), AUTO,
              status=1)
    assert cause in series_of(tmp_path)[0]["message"]


def test_it_does_not_drop_another_experiment_as_coarse(tmp_path):
    rows = [f"a,{h},{h}" for h in (0.8, 0.4, 0.2)] + [f"b,{h},{5 * h * h}" for h in (0.1, 0.05, 0.025)]
    run_table(tmp_path, "scheme,h,error\n" + "\n".join(rows), AUTO, status=1)
    assert "scheme=a alone has slope 1.000" in series_of(tmp_path)[0]["message"]


def test_it_finds_the_order_behind_the_pollution_of_real_solves(tmp_path):
    sweep = "sweep: {order: 1, k: 40, cells: {from: 2, to: 1024, factor: 2}}\n"
    check = "{rate: rel_h1, versus: h, expect: p, tolerance: 0.05, window: auto}"
    run_case(tmp_path, case_text(sweep, check))
    run_case(tmp_path, case_text(sweep, check.replace(", window: auto", "")), status=1)


def test_a_stored_window_is_audited_and_compared(tmp_path):
    run_table(tmp_path / "auto", SETTLING, AUTO)
    run_table(tmp_path / "given", SETTLING, AUTO.replace("auto", "{h: [0, 0.1]}"))
    assert "window 'auto' -> 'given'" in helmcheck("compare", tmp_path / "auto/out", tmp_path / "given/out",
                                                   status=1).stdout
    run = read_run(tmp_path / "auto/out")
    run["cases"][0]["checks"][0]["series"][0]["used"][0] = True
    (tmp_path / "auto/out/run.json").write_text(json.dumps(run))
    assert "another window" in helmcheck("report", tmp_path / "auto/out", status=2).stderr


@pytest.mark.parametrize("check, cause", [("{bound: error, max: 1, window: auto}", "only a rate"),
                                          (AUTO.replace("auto", "automatic"), "or for a rate auto")])
def test_only_a_rate_takes_it(tmp_path, check, cause):
    assert cause in run_table(tmp_path, SETTLING, check, status=2).stderr
