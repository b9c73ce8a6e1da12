"""A solver's success must be known or declared, in a table's row and in a reply alike."""
import json

import pytest
from support import case_text, helmcheck, read_run, run_case, run_table, series_of, validator, write

RATE = "{rate: e, versus: h, expect: 2, tolerance: 0.1}"
CELLS = (8, 16, 32)


def by_table(folder, name, values, keys="", version=1, passes=True):
    rows = "".join(f"{1 / cells},{cells ** -2},{value}\n" for cells, value in zip(CELLS, values))
    done = run_table(folder, f"h,e,{name}\n{rows}", RATE, keys=keys, version=version, status=int(not passes))
    return done.stdout + done.stderr


def run_replies(folder, remarks, keys="", version=1, status=0):
    for cells, remark in zip(CELLS, remarks):
        write(folder / f"{cells}.json", json.dumps({"e": cells ** -2, **remark}))
    write(folder / "solver.sh", r"""cat $(sed 's/.*"cells": \([0-9]*\).*/\1/').json""")
    case = case_text(f"command: [sh, solver.sh]\nsweep: {{cells: {list(CELLS)}}}\n{keys}", RATE, version=version)
    done = run_case(folder, case, "--allow-commands", status=status)
    return done.stdout + done.stderr


def by_reply(folder, name, values, keys="", version=1, passes=True):
    return run_replies(folder, [{name: value} for value in values], keys, version, 0 if passes else (1, 3))


sources = pytest.mark.parametrize("run", [by_table, by_reply])


@sources
@pytest.mark.parametrize("name, values", [
    ("status", ["OK", "converged", "Success"]), ("status", [0, 0, 0]), ("ksp_reason", [2, 3, "CONVERGED_RTOL"]),
    ("converged", [True, 1, "yes"]), ("result", [0.5, -3, 7]), ("convergence", ["-", 1.98, 2.0]),
    ("status", ["converged in 5 steps", "converged in 6 steps", "no error"])])
def test_a_known_success_needs_no_word(tmp_path, run, name, values):
    assert "warning" not in run(tmp_path, name, values, version=2)


@sources
@pytest.mark.parametrize("name, values", [
    ("status", ["converged", "converged", "max iterations reached"]), ("status", ["done", "done", "stagnated"]),
    ("status", [0, 0, -3]), ("status", [-3, -3, -3]), ("status", [0, 0, 1]), ("status", ["ok", "ok", ""]),
    ("reason", [2, 2, -3]), ("newton_converged", [True, True, False]), ("converged", ["yes", "yes", "nearly"]),
    ("result", ["converged", "converged", "stagnated"]), ("status", ["diverged"] * 3),
    ("status", ["converged", "converged", "converged: no"])])
def test_a_failure_or_a_status_that_differs_fails_in_format_1_too(tmp_path, run, name, values):
    assert f"success: {{{name}: [" in run(tmp_path, name, values, passes=False)


@sources
def test_one_unknown_status_throughout_warns_in_format_1_and_fails_in_format_2(tmp_path, run):
    assert "warning" in run(tmp_path, "status", ["done"] * 3)
    assert "success: {status: [done]}" in series_of(tmp_path)[0]["warning"]
    validator("run").validate(read_run(tmp_path / "out"))
    assert "success: {status: [done]}" in run(tmp_path, "status", ["done"] * 3, version=2, passes=False)


@sources
def test_format_1_keeps_a_result_that_is_no_status(tmp_path, run):
    assert "warning" in run(tmp_path, "result", ["a.vtu", "b.vtu", "c.vtu"])
    assert "warning" not in run(tmp_path, "result", ["a.vtu", "b.vtu", "c.vtu"], "success: {result: '*'}\n", 2)


@sources
@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("name, good, bad", [("status", "0 failures", "ok"), ("flag", 1, 0), ("Last Word", "Fine", "")])
def test_what_the_case_declares_is_the_only_success(tmp_path, run, name, good, bad, version):
    keys = f"success: {{{name}: [{good}]}}\n"
    assert "warning" not in run(tmp_path, name, [good] * 3, keys, version)
    helmcheck("compare", tmp_path / "out", tmp_path / "out")
    run(tmp_path, name, [good, good, bad], keys, version, passes=False)


@pytest.mark.parametrize("remark", [{"newton": {"converged": False}}, {"stages": [{"status": "ok"}, {"status": -3}]},
                                    {"converged": [True, False]}, {"solve": {"error": "singular matrix"}}])
def test_a_failure_counts_at_any_depth(tmp_path, remark):
    assert "reported a failure" in run_replies(tmp_path, [{}, {}, remark], status=3)


def test_a_nested_status_is_declared_by_its_path_and_must_then_be_there(tmp_path):
    remarks, keys = [{"newton": {"status": 4}}] * 3, "success: {newton.status: 4}\n"
    run_replies(tmp_path, remarks, keys, version=2)
    assert 'gave no "newton.status"' in run_replies(tmp_path, [*remarks[:2], {}], keys, status=3)


@pytest.mark.parametrize("keys, cause", [("success: {staus: ok}", "no column 'staus'; did you mean 'status'"),
                                         ("success: ok", "{status: [done]}"), ("success: {status: []}", "no point")])
def test_a_declaration_that_guards_nothing_is_refused(tmp_path, keys, cause):
    refusal = run_table(tmp_path, "h,e,status\n1,1,ok\n", RATE, keys=keys + "\n", status=2).stderr
    assert "case.yaml:4" in refusal and cause in refusal
