import json

import pytest
from support import ROOT, case_text, helmcheck, is_alive, read_run, run_case, wait_for, write

CASE = case_text("command: [sh, solver.sh]\nsweep: {k: 2, kh: 0.5, method: Mine}\n", "{bound: e, max: 1}")


def run_script(folder, script, status=0, case=CASE):
    write(folder / "solver.sh", script)
    return run_case(folder, case, "--allow-commands", status=status)


def test_the_example_passes(tmp_path):
    done = helmcheck("run", ROOT / "examples/own-solver", "--allow-commands", "--out", tmp_path)
    assert "1 passed, 0 failed" in done.stdout


def test_nothing_runs_without_the_flag(tmp_path):
    write(tmp_path / "solver.sh", "touch ran")
    assert "--allow-commands" in run_case(tmp_path, CASE, status=2).stderr
    assert not (tmp_path / "ran").exists()


def test_the_point_arrives_as_json_and_arguments_stay_text(tmp_path):
    word = "$(touch ran); a b *"
    run_script(tmp_path, 'cat >point; printf %s "$1" >argument; echo chatter; echo \'{"e": 0.5, "k": 2}\'',
               case=CASE.replace("solver.sh", f"solver.sh, '{word}'"))
    assert json.loads((tmp_path / "point").read_text()) == {"method": "mine", "k": 2, "cells": 4, "metrics": ["e"]}
    assert (tmp_path / "argument").read_text() == word and not (tmp_path / "ran").exists()
    assert set(read_run(tmp_path / "out")["points"][0]["values"]) == {"e", "seconds"}


@pytest.mark.parametrize("script, causes", [
    ("echo no licence >&2; exit 7", ["exited with status 7", "no licence"]),
    ("echo dying >&2; kill -SEGV $$", ["signal 11", "dying"]),
    ("echo hello", ["did not print a JSON object", "hello"]),
    ("echo '{\"e\": NaN}'", ["gave no number for e"]),
    ("echo '{\"e\": \"0.5\"}'", ["no number for e"]),
    ("echo '{\"e\": 0.5, \"residual\": null}'", ["residual that is not a number"]),
    ("echo '{\"e\": 0.5}'; exit 1", ["exited with status 1"]),
    ("printf '\\377\\033[2J' >&2; exit 1", ["??[2J"]),
    ("yes", ["printed more than"]),
])
def test_a_fault_is_reported_with_the_commands_own_words(tmp_path, script, causes):
    message = run_script(tmp_path, script, status=3).stderr
    assert all(cause in message for cause in causes)
    assert read_run(tmp_path / "out")["verdict"] == "broken"


@pytest.mark.parametrize("admission", [
    '"converged": false', '"converged": 0', '"converged": -3', '"converged": "no"', '"converged": null',
    '"Converged": false', '"error": "singular matrix"', '"error": true', '"error": {"code": 7}', '"error": 7',
    '"errors": ["no licence"]', '"success": false', '"status": "diverged"', '"failed": true',
])
def test_a_reply_that_admits_failure_does_not_pass(tmp_path, admission):
    message = run_script(tmp_path, f"echo '{{\"e\": 0.5, {admission}}}'", status=3).stderr
    assert "reported a failure" in message and admission.split('"')[1].lower() in message


@pytest.mark.parametrize("remark", ['"converged": true', '"converged": 2', '"error": null', '"error": ""', '"error": 0',
                                    '"error": 0.25', '"errors": []', '"errors": [0.1, 0.2]', '"status": "ok"',
                                    '"error": {"l2": 0.1, "h1": 0.2}'])
def test_a_reply_may_say_that_all_went_well(tmp_path, remark):
    assert "1 passed" in run_script(tmp_path, f"echo '{{\"e\": 0.5, {remark}}}'").stdout


def test_a_metric_may_be_named_error(tmp_path):
    assert "1 passed" in run_script(tmp_path, "echo '{\"error\": 1}'", case=CASE.replace("d: e,", "d: error,")).stdout


def test_a_time_out_ends_the_commands_children_too(tmp_path):
    done = run_script(tmp_path, "sleep 500 & echo $! >child; echo stuck >&2; wait", 3, CASE + "timeout: 2\n")
    assert "timed out after 2 s; it said: stuck" in done.stderr
    wait_for(lambda: not is_alive(int((tmp_path / "child").read_text())))


def test_a_missing_program_is_named(tmp_path):
    done = run_script(tmp_path, "", 3, CASE.replace("[sh,", "[no-such-solver,"))
    assert "cannot start no-such-solver" in done.stderr


def test_a_changed_program_is_run_again_even_where_reuse_is_asked_for(tmp_path):
    def run(reply, status):
        write(tmp_path / "solver.sh", f"echo '{reply}'")
        return run_case(tmp_path, CASE, "--allow-commands", "--reuse-commands", status=status).stderr

    run('{"e": 0.5}', 0)
    assert "1 reused" in run('{"e": 0.5}', 0)
    assert "file has changed" in run('{"e": 5}', 1)


OWN = """command: [python3, solver.py]
sweep:
  cells: {by: preconditioner, ilu: [8, 16], amg: [8, 16]}
  preconditioner: [ILU, AMG]
  dt: {from: 0.4, to: 0.1, factor: 1/2}
"""
SOLVER = """import json, sys
point = json.load(sys.stdin)
print(json.dumps({"steps": point["cells"] if point["preconditioner"] == "ILU" else 4, "e": point["dt"]**2}))
"""


def test_a_solvers_own_parameters_are_swept_and_used_in_checks(tmp_path):
    write(tmp_path / "solver.py", SOLVER)
    run_case(tmp_path, case_text(OWN, "{rate: e, versus: dt, expect: 2, tolerance: 1e-9, where: {preconditioner: amg}}",
                                 "{ratio: steps, between: {preconditioner: [AMG, ILU]}, max: 0.5}",
                                 "{bound: steps, versus: preconditioner, of: spread, min: 2}",
                                 "{bound: e / dt^2, expect: 1, tolerance: 1e-9}"), "--allow-commands")
    run = read_run(tmp_path / "out")
    assert len(run["points"]) == 12 and run["points"][0]["inputs"] == {"preconditioner": "ILU", "cells": 8, "dt": 0.4}
    assert [len(check["series"]) for check in run["cases"][0]["checks"]] == [2, 3, 6, 6]
    helmcheck("report", tmp_path / "out")


@pytest.mark.parametrize("key, meant", [("ordre", "order"), ("methods", "method"), ("cels", "cell"), ("kk", "k")])
def test_a_misspelt_key_is_no_parameter_unless_it_is_listed(tmp_path, key, meant):
    case = CASE.replace("method: Mine", f"{key}: 1")
    assert f"did you mean '{meant}" in run_script(tmp_path, "", status=2, case=case).stderr
    run_script(tmp_path, "echo '{\"e\": 0.5}'", case=case + f"parameters: {key}\n")


@pytest.mark.parametrize("output, status", [
    ('{"e": 0.5, "rate": NaN, "more": [-Infinity, inf], "note": "a \\" NaN"}', 0), ('{"e": NaN}', 3),
    ('{"e": -Infinity}', 3), ('{"e": 0.5, "residual": NaN}', 3), ('10%\r100%\r{"e": 0.5}', 0),
    ('start\n\r10%\r100%{"e": 0.5}\r\n', 0), ('failed on {"e": 0.5}', 3),
    ('a {\n\r10%\r100%{\n  "e": 0.5,\n  "note": {"text": "}\\"\\\\"}\n}\n', 0), ('chatter\n{\n "E": 0.5\n}', 0),
    ('{"E": 7, "e": 0.5}', 0), ('{"e": 0.5}\nand more', 3), ('{"e": 0.5}}', 3), ("e = 0.5", 3)])
def test_replies_as_python_and_progress_bars_print_them(tmp_path, output, status):
    write(tmp_path / "reply", output)
    run_script(tmp_path, "cat reply", status=status)


ECHOED = CASE.replace("method: Mine", "method: Mine, order: 2, dt: 1/3, implicit: false")


@pytest.mark.parametrize("echo", ['"k": 10', '"k": 2.01', '"cells": 8', '"order": 1', '"dt": 0.3', '"method": "other"',
                                  '"implicit": true', '"k": "10"', '"params": {"k": 10}', '"Cells": 5', '"k": NaN'])
def test_a_reply_to_another_question_breaks_its_point(tmp_path, echo):
    assert "was asked for" in run_script(tmp_path, f"echo '{{\"e\": 0.5, {echo}}}'", 3, ECHOED).stderr


@pytest.mark.parametrize("echo", ['"k": 2.0, "cells": 4, "order": 2', '"cells": 32', '"cells": 384', '"order": 1.98',
                                  '"dt": 0.333', '"method": "MINE (p = 2)"', '"implicit": false', '"K": 7',
                                  '"krylov": {"k": 30}'])
def test_a_reply_may_repeat_its_question_in_its_own_way(tmp_path, echo):
    run_script(tmp_path, f"echo '{{\"e\": 0.5, {echo}}}'", 0, ECHOED)
