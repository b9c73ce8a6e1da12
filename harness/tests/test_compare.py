import copy
import json

import pytest
from support import SWEEP, case_text, helmcheck, read_run, run_case, run_table, write


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    run_case(folder, case_text(SWEEP + "repeat: 3\nclaims: corollary-5.1\n"))
    return folder


def compare(folder, old, new, *flags, status=0):
    paths = [write(folder / f"{name}.json", json.dumps(run)) for name, run in (("old", old), ("new", new))]
    return helmcheck("compare", *paths, *flags, status=status)


def test_a_rerun_is_the_same(tmp_path, original):
    helmcheck("run", original / "case.yaml", "--out", tmp_path, "--jobs", 1)
    assert "same: 3 points compared" in helmcheck("compare", original / "out", tmp_path).stdout


def test_points_alone_can_be_compared_after_a_case_changed(tmp_path, original):
    run_case(tmp_path, case_text(SWEEP.replace("16", "24") + "repeat: 3\n", "{bound: rel_h1, max: 0.5}"))
    old, new = read_run(original / "out"), read_run(tmp_path / "out")
    assert "DIFFERENT" in compare(tmp_path, old, new, "--common", status=1).stdout
    assert "same: 2 points compared, 1 new" in compare(tmp_path, old, new, "--points").stdout
    new["points"][1]["values"]["norm_h1"] = old["points"][1]["values"]["norm_h1"] = 1.0
    old["points"][1]["values"]["norm_h1"] += 1e-5
    assert "number drifted: norm_h1" in compare(tmp_path, old, new, "--points", status=1).stdout


@pytest.mark.parametrize("path, change, status, report", [
    (("points", 1, "values", "rel_h1"), lambda x: x * (1 + 1e-11), 0, "same"),
    (("points", 1, "values", "rel_h1"), lambda x: x * (1 + 1e-6), 1, "number drifted: rel_h1 at order=1 k=5 cells=32"),
    (("points", 1, "values", "rel_h1"), lambda x: None, 1, "number drifted"),
    (("points", 1, "values", "dofs"), lambda x: x + 1, 1, "number drifted: dofs"),
    (("points", 1, "values"), lambda x: {}, 1, "missing: rel_h1"),
    (("points", 2, "inputs", "cells"), lambda x: 65, 1, "missing: the point order=1 k=5 cells=64"),
    (("cases", 0, "checks", 0, "series", 0, "measured"), lambda x: x + 1e-3, 1, "measured"),
    (("cases", 0, "checks", 0, "series", 0, "y", 2), lambda x: x * 1.001, 1, "y[2]"),
    (("cases", 0, "checks", 0, "series", 0, "tolerance"), lambda x: 2 * x, 1, "tolerance 0.1 -> 0.2"),
    (("cases", 0, "checks", 0, "series", 0, "verdict"), lambda x: "failed", 1, "passed -> failed"),
    (("cases", 0, "name"), lambda x: "other", 1, "missing: case sample"),
    (("claims", 0, "verdict"), lambda x: "failed", 1, "verdict changed"),
    (("format",), lambda x: 2, 2, "format 2 is unknown"),
])
def test_one_alteration_is_noticed(tmp_path, original, path, change, status, report):
    old = read_run(original / "out")
    new = holder = copy.deepcopy(old)
    for key in path[:-1]:
        holder = holder[key]
    holder[path[-1]] = change(holder[path[-1]])
    done = compare(tmp_path, old, new, status=status)
    assert report in done.stdout + done.stderr


@pytest.mark.parametrize("metric, library, status", [
    ("mumps_gigaflops", "mumps", 0), ("mumps_gigaflops", "metis", 0), ("mumps_gigaflops", "blas", 1),
    ("rel_h1", "mumps", 1)])
def test_only_a_forecast_may_change_with_its_library(tmp_path, metric, library, status):
    run_case(tmp_path, case_text(SWEEP, f"{{bound: {metric}, max: 1}}"))
    old = read_run(tmp_path / "out")
    new = copy.deepcopy(old)
    new["provenance"]["build"]["libraries"][library] = "99.1"
    for point in new["points"]:
        point["values"][metric] *= 1.2
    series = new["cases"][0]["checks"][0]["series"][0]
    series.update(y=[1.2 * y for y in series["y"]], measured=1.2 * series["measured"])
    done = compare(tmp_path, old, new, status=status)
    assert (f"number drifted: {metric}" in done.stdout) == bool(status)


def test_a_value_of_zero_neither_drifts_nor_hides_a_change(tmp_path):
    write(tmp_path / "t.csv", "k,phase_error\n1,0\n2,1e-17\n")
    run_case(tmp_path, case_text("table: t.csv\n", "{bound: phase_error, max: 1e-13}"))
    old, new = read_run(tmp_path / "out"), read_run(tmp_path / "out")
    assert "same" in compare(tmp_path, old, new).stdout
    new["cases"][0]["checks"][0]["series"][0]["measured"] = 1e-9
    assert "measured" in compare(tmp_path, old, new, status=1).stdout


def test_common_forgives_what_is_left_out_but_needs_something_in_common(tmp_path, original):
    old = read_run(original / "out")
    run_case(tmp_path, case_text(SWEEP.replace(", 64", "") + "repeat: 3\n", "{bound: rel_h1, max: 1}", name="part"))
    assert "same: 2 points compared" in compare(tmp_path, old, read_run(tmp_path / "out"), "--common").stdout
    run_case(tmp_path, case_text(SWEEP.replace("5", "4"), name="other"))
    assert "no point in common" in compare(tmp_path, old, read_run(tmp_path / "out"), "--common", status=1).stdout


@pytest.mark.parametrize("timings, cpu, verdict", [
    ([1.0, 1.05, 1.1], "same", "unchanged"),
    ([2.0, 2.1, 2.2], "same", "slower"),
    ([0.4, 0.5, 0.5], "same", "faster"),
    ([1.2, 1.2, 1.25], "same", "inconclusive"),
    ([1.0, 2.0, 3.0], "same", "inconclusive"),
    ([2.0, 2.1], "same", "not judged"),
    ([2.0, 2.1, 2.2], "other", "not judged"),
])
def test_timings_are_judged_apart(tmp_path, original, timings, cpu, verdict):
    old, new = read_run(original / "out"), read_run(original / "out")
    for run, seconds, name in ((old, [0.95, 1.0, 1.05], "same"), (new, timings, cpu)):
        run["provenance"]["machine"]["cpu"] = name
        for point in run["points"]:
            assert len(point["timings"]) == 3
            point["timings"] = seconds
    assert json.loads(compare(tmp_path, old, new, "--json").stdout)["timings"][0]["verdict"] == verdict


def test_reused_timings_are_not_judged(tmp_path, original):
    old, new = read_run(original / "out"), read_run(original / "out")
    new["provenance"]["reused"] = [0]
    assert "not judged" in compare(tmp_path, old, new).stdout


ROWS = [{"method": method, "label": "x", "size": size, "dofs": 7, "note": 1, "error": constant * size**2}
        for method, constant in (("fem", 1), ("cip", 2)) for size in (0.4, 0.2, 0.1)]


@pytest.mark.parametrize("versus", ["h", "size"])
@pytest.mark.parametrize("change, status", [
    (lambda rows: rows[::-1], 0), (lambda rows: [dict(reversed(row.items())) for row in rows], 0),
    (lambda rows: [{**row, "note": 2, "dofs": 8} for row in rows], 0),
    (lambda rows: [{name: row[name] for name in row if name != "note"} for row in rows], 0),
    (lambda rows: [{**rows[0], "error": 0.161}, *rows[1:]][::-1], 1), (lambda rows: rows[1:], 1)], ids=range(6))
def test_only_what_the_checks_use_of_a_table_can_differ(tmp_path, versus, change, status):
    for name, rows in (("old", ROWS), ("new", change(ROWS))):
        lines = [",".join(rows[0]).replace("size", versus), *(",".join(map(str, row.values())) for row in rows)]
        run_table(tmp_path / name, "\n".join(lines), f"{{rate: error, versus: {versus}, expect: 2, tolerance: 0.1}}",
                  status=(0, 1))
    helmcheck("compare", tmp_path / "old/out", tmp_path / "new/out", status=status)
