"""What a check says about h holds for the h that a command reports."""
import pytest
from support import case_text, helmcheck, read_run, run_case, series_of, write

SOLVER = """import json, sys
cells = json.load(sys.stdin)["cells"]
print(json.dumps({"h": 0.1 / cells, "e": 5 if cells < 40 else cells ** -2}))
"""
SWEEP = "command: [python3, main.py]\nsweep: {k: 2, cells: [10, 20, 40, 80, 160]}\n"


def run(folder, check, *flags, status=0):
    write(folder / "main.py", SOLVER)
    return run_case(folder, case_text(SWEEP, check), "--allow-commands", *flags, status=status)


@pytest.mark.parametrize("window, count", [("h: [0, 0.025]", 5), ("h: [0, 0.0025]", 3), ("kh: [0, 0.005]", 3),
                                           ("h: [0, 0.0025], kh: [0.002, 1], cells: [1, 40]", 1), ("h: [1, 2]", 0)])
def test_a_window_selects_by_it(tmp_path, window, count):
    run(tmp_path, f"{{bound: e, max: 0.001, window: {{{window}}}}}", status=0 if 0 < count <= 3 else 1)
    assert len(series_of(tmp_path)[0]["y"]) == count
    helmcheck("compare", tmp_path / "out", tmp_path / "out")


@pytest.mark.parametrize("check, used", [
    ("{rate: e, versus: h, expect: 2, tolerance: 0.01, window: {h: [0, 0.0025]}}", [False, False, True, True, True]),
    ("{fit: e, terms: [h^2], tolerance: 0.01, window: {h: [0, 0.0025]}, train: {h: [0.0006, 1]}}", None)])
def test_shards_apply_it_as_one_run_does(tmp_path, check, used):
    status = 0 if used else 1  # the fit has no point left that it has not seen
    run(tmp_path, check, status=status)
    for part in (1, 2):
        helmcheck("run", "case.yaml", "--allow-commands", "--shard", f"{part}/2", "--out", part, cwd=tmp_path)
    helmcheck("merge", 1, 2, "--out", "merged", status=status, cwd=tmp_path)
    assert read_run(tmp_path / "merged")["cases"][0]["checks"][0]["series"] == series_of(tmp_path)
    assert series_of(tmp_path)[0]["used"] == (used or [True] * 3)


def test_a_limit_that_was_worked_out_for_another_h_fails(tmp_path):
    write(tmp_path / "main.py", SOLVER)
    case = case_text("command: [python3, main.py]\nsweep: {cells: 40}\n", "{bound: e, max: h^2}")
    assert "the command reports" in run_case(tmp_path, case, "--allow-commands", status=1).stdout
