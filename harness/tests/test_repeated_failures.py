"""A failure that repeats at many points is told once."""
import sys
from xml.etree import ElementTree

import pytest
from support import case_text, helmcheck, run_case, write

RATE = "{rate: e, versus: h, expect: 2, tolerance: 0.1}"


def run_solver(folder, body, *checks, sweep="{cells: [4, 8, 16]}", flags=(), **options):
    write(folder / "solve.py", f"import json, sys\ncells = json.load(sys.stdin)['cells']\n{body}\n")
    text = case_text(f"command: ['{sys.executable}', solve.py]\nsweep: {sweep}\n", *checks or [RATE], version=2)
    return run_case(folder, text, "--allow-commands", *flags, **options)


def counts(folder):
    suite, = ElementTree.parse(folder / "out/junit.xml").getroot()
    found = [len(suite.findall(f"testcase{kind}")) for kind in ("", "[failure]", "[error]")]
    assert found == [int(suite.get(name)) for name in ("tests", "failures", "errors")]
    return found


def test_a_traceback_is_printed_once(tmp_path):
    done = run_solver(tmp_path, "import no_such_module", RATE, "{bound: e, max: 1}",
                      sweep="{cells: [4, 8, 16], order: [1, 2, 3]}", status=3)
    assert (done.stdout + done.stderr).count("Traceback") == 1 and "8 more points failed just as" in done.stderr
    assert "exited with status 1; what it wrote is above" in done.stdout and "9 of 9 points lack" in done.stdout


def test_each_cause_is_printed(tmp_path):
    done = run_solver(tmp_path, "sys.exit('too fine' if cells > 4 else 'too coarse')", status=3)
    assert [done.stderr.count(cause) for cause in ("too fine", "too coarse", "1 more point failed")] == [1, 1, 1]


def test_a_merge_prints_the_cause_though_it_measured_nothing(tmp_path):
    run_solver(tmp_path, "import no_such_module", sweep="{cells: [4, 8, 16], order: [1, 2]}", flags=["--shard=1/1"],
               status=3)
    done = helmcheck("merge", tmp_path / "out", "--out", tmp_path / "whole", status=3)
    assert (done.stdout + done.stderr).count("Traceback") == 1


@pytest.mark.parametrize("body, checks, expected", [
    ("sys.exit(1)", [RATE], [1, 0, 1]),
    ("print('e = 1')", [RATE, "{bound: other, max: 1}"], [2, 1, 1]),
    ("print('e = 1') if cells == 4 else sys.exit(1)", ["{bound: e, max: 2, where: {cells: 4}}"], [2, 0, 1]),
    ("print('e = 1') if cells == 4 else sys.exit(1)", ["{ratio: e, between: {cells: [4, 8]}, max: 2}"], [1, 0, 1])])
def test_junit_counts_a_crash_as_one_error_and_no_failure(tmp_path, body, checks, expected):
    run_solver(tmp_path, body, *checks, status=3)
    assert counts(tmp_path) == expected
