"""What a command is asked in case format 2."""
import json

import pytest
from support import case_text, helmcheck, read_run, run_case, series_of, validator, write

BOUND = "{bound: e, max: 1000}"
ECHO = 'read -r point; printf "%s\\n" "$point" >>asked; echo \'{"e": 1}\''


def run(folder, sweep, *checks, script=ECHO, command="[sh, solver]", version=2, **options):
    write(folder / "solver", script)
    text = case_text(f"command: {command}\nsweep: {sweep}\n", *checks or [BOUND], version=version)
    return run_case(folder, text, "--allow-commands", "--jobs", 1, **options)


def asked(folder, sweep, *checks, **options):
    run(folder, sweep, *checks, **options)
    return [json.loads(line) for line in (folder / "asked").read_text().splitlines()]


def run_python(folder, sweep, formula, *checks, **options):
    script = f"import json, sys\nglobals().update(json.load(sys.stdin))\nprint(json.dumps({{'e': {formula}}}))"
    return run(folder, sweep, *checks, script=script, command="[python3, solver]", **options)


@pytest.mark.parametrize("written, sent", [
    ("true", True), ("False", False), ("'false'", "false"), ("'no'", "no"), ("1e-3", 1e-3), ("'10'", "10"),
    ("1/4", 0.25), ("2^3", 8), ("pi", pytest.approx(3.14159265)), ("1/cells", 0.125), ("cells+1", 9), ("cells", 8),
    ("'min(1/Cells, 0.1)'", 0.1), ("h", 0.125), ("k*h", 0.25), ("'cells'", "cells"), ("!!str 1/cells", "1/cells"),
    ("ILU", "ILU"), ("e", "e"), ("crank-nicolson", "crank-nicolson"), ("k-omega", "k-omega"), ("out/run", "out/run"),
    ("2024-01-05", "2024-01-05"), ("sin(k*x)", "sin(k*x)"), ("0.1i", "0.1i"), ("gmres(30)", "gmres(30)")])
@pytest.mark.parametrize("key", ["Own_Key", "gamma", "method"])
def test_a_value_arrives_as_what_it_reads_as(tmp_path, key, written, sent):
    [question] = asked(tmp_path, f"{{{key}: {written}, k: 2, cells: 8}}")
    assert question == {key: sent, "k": 2, "cells": 8, "metrics": ["e"]}
    assert isinstance(question[key], bool) == isinstance(sent, bool)


def test_format_1_sends_what_it_always_did(tmp_path):
    [question] = asked(tmp_path, "{Re: 100, implicit: false, dt: 1/cells, cells: 8, gamma: 1.4, method: FEM}",
                       version=1)
    assert question == {"re": 100, "implicit": "false", "dt": "1/cells", "cells": 8, "gamma": "1.4", "method": "fem",
                        "metrics": ["e"]}


@pytest.mark.parametrize("sweep, cause", [
    ("{implicit: no}", "write true or false"), ("{cells: 8, dt: 1/cels}", "'cels' is no key"),
    ("{cells: 8, dt: cfl/cells}", "'cfl' is no key"), ("{a: 2*b, b: 2*a}", "a, b depend on each other"),
    ("{cells: 8, refine: [h, mixed]}", "put it in quotes"), ("{H: 2}", "unknown key 'h'"),
    ("{scheme: euler, dt: 1/scheme}", "'scheme' has no value"), ("{t: 1, T: 2}", "already given")])
def test_a_doubtful_value_is_refused(tmp_path, sweep, cause):
    message = run(tmp_path, sweep, status=2).stderr
    assert "case.yaml:4: " in message and cause in message


def test_a_formula_may_use_keys_in_any_order_and_the_cells_of_kh(tmp_path):
    [question] = asked(tmp_path, "{steps: T/dt, dt: CFL/cells, CFL: 0.5, T: 2, kh: 0.5, k: omega/2, omega: 8}")
    assert (question["cells"], question["dt"], question["steps"]) == (8, 1 / 16, 32)


@pytest.mark.parametrize("sweep, versus, formula", [
    ("{cells: [4, 8, 16], dt: 1/cells, order: [1, 2]}", "dt", "dt**2"),
    ("{cells: [4, 8, 16], dt: order/cells, order: [1, 2]}", "dt", "dt**2"),
    ("{cells: [4, 8, 16], dt: 1/cells, Re: [1, 2]}", "h", "Re * dt**2"),
    ("{level: [1, 2, 3], cells: 2^level, k: [1, 2]}", "h", "cells**-2"),
    ("{h: [0.4, 0.2, 0.1], implicit: [true, false]}", "h", "h**2"),
    ("{k: [4, 8, 16], kh: [0.5, 1]}", "k", "k**2")])
def test_a_series_runs_along_what_its_variable_follows_from(tmp_path, sweep, versus, formula):
    done = run_python(tmp_path, sweep, formula, f"{{rate: e, versus: {versus}, expect: 2, tolerance: 1e-6}}")
    assert "2 passed, 0 failed" in done.stdout


def test_a_variable_that_follows_two_lists_is_refused(tmp_path):
    sweep, check = "{cells: [4, 8, 16], cfl: [1, 0.3], dt: cfl/cells}", "rate: e, versus: dt, min: 1.9"
    assert "follows from both" in run_python(tmp_path, sweep, "dt**2", f"{{{check}}}", status=2).stderr
    run_python(tmp_path, sweep, "dt**2", f"{{{check}, where: {{cfl: 1}}}}")


def test_names_and_booleans_last_through_the_run_and_the_store(tmp_path):
    sweep = "{Re: [1, 2, 4], implicit: [true, false]}"
    check = "{rate: e, versus: RE, min: 0.9, where: {implicit: true}}"
    run_python(tmp_path, sweep, "Re", check, BOUND)
    stored = read_run(tmp_path / "out")
    validator("run").validate(stored)
    assert stored["points"][0]["inputs"] == {"Re": 1, "implicit": True}
    assert series_of(tmp_path, 1)[0]["label"] == "Re=1 implicit=true"
    again = helmcheck("run", tmp_path / "case.yaml", "--out", tmp_path / "out", "--allow-commands", "--reuse-commands",
                      "--dry-run")
    assert "6 points, 6 of them stored" in again.stdout
    helmcheck("compare", tmp_path / "out", tmp_path / "out")
    helmcheck("report", tmp_path / "out")


def test_a_mesh_is_a_path_unless_it_is_a_word(tmp_path):
    write(tmp_path / "a.msh", "")
    questions = asked(tmp_path, "{Mesh: [a.msh, Structured]}")
    assert {question["Mesh"] for question in questions} == {str(tmp_path / "a.msh"), "Structured"}
    assert "is not a file" in run(tmp_path, "{mesh: b.msh}", status=2).stderr


@pytest.mark.parametrize("version, metrics", [(1, ["rel_h1"]), (2, [])])
def test_a_point_that_no_check_selects_owes_no_metric(tmp_path, version, metrics):
    questions = asked(tmp_path, "{k: [1, 2]}", "{bound: e, max: 2, where: {k: 1}}", version=version)
    assert {question["k"]: question["metrics"] for question in questions} == {1: ["e"], 2: metrics}
    helmcheck("compare", tmp_path / "out", tmp_path / "out")


ARGUMENTS = 'printf "%s\\n" "$@" >arguments; echo \'{"e": 0.01}\''


@pytest.mark.parametrize("written, sent", [
    ("--n={cells}", "--n=1000000"), ("{RE}x{p}", "100x2"), ("{dt}", "0.3333333333333333"), ("{on}", "true"),
    ("{text}", "a b; $(touch ran) {cells}"), ("{{cells}}", "{cells}"), ("${HOME}", "${HOME}"), ("${{dt}}", "${dt}"),
    ('{"a": {"n": {cells}}}', '{"a": {"n": 1000000}}'), ("{} {", "{} {")])
def test_an_argument_takes_a_parameters_value_and_stays_one_argument(tmp_path, written, sent):
    sweep = "{k: 1e6, kh: 1, Re: 100, order: 2, dt: 1/3, 'on': true, text: 'a b; $(touch ran) {cells}'}"
    run(tmp_path, sweep, script=ARGUMENTS, command=f"[sh, solver, '{written}']")
    assert (tmp_path / "arguments").read_text() == sent + "\n" and not (tmp_path / "ran").exists()


def test_braces_are_text_in_format_1(tmp_path):
    run(tmp_path, "{cells: 8}", script=ARGUMENTS, command="[sh, solver, '{cells} {{x}}']", version=1)
    assert (tmp_path / "arguments").read_text() == "{cells} {{x}}\n"


@pytest.mark.parametrize("written, cause", [
    ("{cels}", "{cels} has no value at the point cells=8; write {{cels}}"), ("${cells}", "write {cells} for")])
def test_an_argument_with_a_doubtful_name_is_refused(tmp_path, written, cause):
    message = run(tmp_path, "{cells: 8}", command=f"[sh, solver, '{written}']", status=2).stderr
    assert "case.yaml:3: " in message and cause in message


def test_a_search_fills_in_the_cells_of_each_probe(tmp_path):
    run(tmp_path, "{k: 4, order: 1}\nsearch: {metric: e, tolerance: 0.1}", "{bound: cells, min: 10, max: 10}",
        script='echo "{\\"e\\": $((1000 / $1))e-3}"', command="[sh, solver, '{cells}']")


def test_a_file_that_a_filled_argument_names_is_watched(tmp_path):
    for content, stored in (("a", 0), ("a", 1), ("b", 0)):
        write(tmp_path / "deck8", content)
        write(tmp_path / "solver", ARGUMENTS)
        text = case_text("command: [sh, solver, 'deck{cells}']\nsweep: {cells: 8}\n", BOUND, version=2)
        assert f"{stored} reused" in run_case(tmp_path, text, "--allow-commands", "--reuse-commands").stderr


@pytest.mark.parametrize("output, cause", [
    ("assembling\nL2 error = 2.5D-01\ndofs: 9", None), ("k=2, l2_error=1/4, status: ok", None),
    ("step = 1\nstep = 2\nL2 error = 0.25\nL2 error = 0.25", None), ('l2_error = 7\n{"l2_error": 0.25}', None),
    ("L2 error = 0.5\nL2 error = 0.25", "as both 0.5 and 0.25"), ("L2 error = nan", "no number for l2_error"),
    ("nothing", "no number for l2_error"), ("L2 error = 0.25\nconverged = False", "reported a failure"),
    ("k = 3\nL2 error = 0.25", "was asked for k = 2"), ("L2 error = 0.25\n{'converged': False}", "JSON object"),
    ("Error: no licence\nL2 error = 0.25", "reported a failure")])
def test_a_reply_may_be_printed_lines(tmp_path, output, cause):
    write(tmp_path / "reply", output)
    done = run(tmp_path, "{k: 2}", "{bound: l2_error, min: 0.25, max: 0.25}", script="cat reply",
               status=3 if cause else 0)
    assert (cause or "1 of 1 points") in done.stderr
