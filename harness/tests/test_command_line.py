import json
import math
import subprocess

import pytest
from support import PROGRAM, SWEEP, case_text, helmcheck, read_run, run_case, solve

COMMANDS = ["solve", "run", "report", "compare", "claims", "dispersion", "merge", "init", "table", "check"]
SMALL = ["--k", "5", "--order", "2", "--cells", "8"]


@pytest.mark.parametrize("command", COMMANDS)
def test_help_shows_examples(command):
    assert f"  helmcheck {command}" in helmcheck(command, "--help").stdout.split("Examples:")[1]
    assert f"\n  {command} " in helmcheck("--help").stdout


def test_version_names_the_build():
    assert helmcheck("--version").stdout.startswith("helmcheck 0.")


def test_solve_prints_one_flat_object():
    result = solve(*SMALL)
    assert result["rel_h1"] == pytest.approx(0.0106107619, rel=1e-7)
    assert (result["dofs"], result["solver"]) == (289, "tensor")
    assert result["residual"] < 1e-12 and result["seconds"] > 0
    assert not any(isinstance(value, (dict, list)) for value in result.values())


@pytest.mark.parametrize("words, cause", [
    ([], "Usage"),
    (["slove"], "did you mean 'solve'"),
    (["solve", "--order", "1", "--cells", "2"], "--k is missing"),
    (["solve", *SMALL, "--metod", "cip"], "did you mean '--method'"),
    (["solve", *SMALL, "--k", "6"], "given twice"),
    (["solve", *SMALL, "--method"], "needs a value"),
    (["solve", *SMALL, "extra"], "unexpected argument"),
    (["solve", "--k", "nan", *SMALL[2:]], "k must be a number"),
    (["solve", "--k", "2,5", *SMALL[2:]], "decimal point"),
    (["solve", *SMALL[:4], "--cells", "2.5"], "whole number"),
    (["solve", "--k", "5", "--order", "5", "--cells", "2", "--cell", "tri"], "between 1 and 4"),
    (["solve", "--k", "5", "--order", "4", "--cells", "2", "--method", "cip"], "cip-top"),
    (["solve", *SMALL, "--method", "cip", "--gamma", "-0.1"], "needs 2 values"),
    (["solve", *SMALL, "--gamma", "0,0"], "needs --method cip"),
    (["solve", *SMALL, "--cell", "tet"], "does not fit"),
    (["solve", *SMALL, "--cell", "tri", "--solver", "tensor"], "use mumps or auto"),
    (["solve", *SMALL, "--exact", "plane"], "--direction"),
    (["solve", *SMALL, "--exact", "plane", "--direction", "0,0"], "must not be zero"),
    (["solve", *SMALL, "--direction", "1,0"], "no effect"),
    (["solve", *SMALL, "--exact", "sin(x))"], "exact: column 7"),
    (["solve", *SMALL, "--metrics", "rel_h2"], "unknown metric"),
    (["solve", *SMALL, "--vtu", "."], "must name a file"),
    (["run", "--out", "unused"], "no check is selected"),
    (["run", "--suite", "gaet", "--out", "unused"], "did you mean 'gate'"),
    (["run", "--suite", "gate"], "--out is missing"),
    (["run", "--case", "waves", "--case", "wavs", "--out", "unused"], "did you mean 'waves'"),
    (["run", "--suite", "gate", "--shard", "0/3", "--out", "unused"], "I from 1 to N"),
    (["report", "."], "run.json"),
])
def test_bad_usage_exits_2_with_the_cause(tmp_path, words, cause):
    done = helmcheck(*words, status=2, cwd=tmp_path)
    assert cause in done.stderr and not done.stdout
    assert not list(tmp_path.iterdir())


def test_too_large_a_problem_is_refused_with_estimate_and_limit():
    done = helmcheck("solve", "--k", "1000", "--order", "3", "--cells", "200000", status=3)
    assert "need about" in done.stderr and "the limit is" in done.stderr


def test_beyond_a_pole_it_solves_and_warns():
    done = helmcheck("solve", "--k", "100", "--order", "2", "--cells", "8", "--method", "cip", "--json")
    assert "pole" in done.stderr
    assert 0.9 < json.loads(done.stdout)["rel_h1"] < 1.5


@pytest.mark.parametrize("solver", ["tensor", "mumps"])
@pytest.mark.parametrize("built_in, formula", [
    (["plane", "--direction", "3,4"], "exp(i*k*(0.6*x+0.8*y))"),
    (["bessel"], "cos(k*r)/k - (cos(k)+i*sin(k))/(k*(j0(k)+i*j1(k)))*besselj(0,k*r)")])
def test_formulas_match_the_built_in_solutions(built_in, formula, solver):
    metrics = ["rel_h1", "rel_l2", "rel_h1_interp", "rel_h1_best", "rel_h1_pollution"]
    common = ["--k", 30, "--order", 2, "--cells", 20, "--method", "cip", "--solver", solver,
              "--metrics", ",".join(metrics)]
    typed, known = solve(*common, "--exact", formula), solve(*common, "--exact", *built_in)
    for metric in metrics:
        assert typed[metric] == pytest.approx(known[metric], rel=1e-9)


def test_dispersion_gives_penalties_and_phase_errors():
    result = json.loads(helmcheck("dispersion", "--order", 1, "--kh", 1, "--method", "cip",
                                  "--angles", 3, "--json").stdout)
    assert result["gamma_1"] == pytest.approx(-0.0859209681058, rel=1e-11)
    axis, between, diagonal = (wave["phase_error"] for wave in result["angles"])
    assert axis < 1e-15 < between < diagonal
    plain = helmcheck("dispersion", "--order", 1, "--kh", 1).stdout
    assert f"{math.acos(4 / 7):.8f}"[:-1] in plain


def test_init_writes_a_case_that_passes_and_never_overwrites(tmp_path):
    helmcheck("init", cwd=tmp_path)
    helmcheck("run", "case.yaml", "--out", "out", cwd=tmp_path)
    assert len(read_run(tmp_path / "out")["points"]) == 12
    (tmp_path / "case.yaml").write_text("mine")
    assert "already exists" in helmcheck("init", cwd=tmp_path, status=2).stderr
    assert (tmp_path / "case.yaml").read_text() == "mine"


def test_every_numeric_flag_takes_a_formula():
    plain = solve("--k", "12.566370614359172", "--order", 2, "--cells", 8)
    assert solve("--k", "4*pi", "--order", "1+1", "--cells", "2^3")["rel_l2"] == plain["rel_l2"]
    assert "phase_error" in helmcheck("dispersion", "--order", 1, "--kh", "pi/4").stdout
    assert "unknown name 'k'" in helmcheck("solve", "--k", 1, "--order", 1, "--cells", "2*k", status=2).stderr
    assert "not real" in helmcheck("solve", "--k", "1+i", "--order", 1, "--cells", 2, status=2).stderr


@pytest.mark.parametrize("angle, warned", [("2*pi/7", True), ("-0.785", True), ("2.5", False), ("360/7", False)])
def test_an_angle_in_radians_gets_a_warning_in_a_case(tmp_path, angle, warned):
    done = run_case(tmp_path, case_text(SWEEP + f"  exact: plane\n  angle: {angle}\n"))
    assert ("if you meant radians" in done.stderr) == warned


def test_output_paths_get_their_folders(tmp_path):
    helmcheck("init", "a/b/case.yaml", cwd=tmp_path)
    helmcheck("solve", *SMALL, "--vtu", "c/d/u.vtu", cwd=tmp_path)
    assert (tmp_path / "a/b/case.yaml").exists() and (tmp_path / "c/d/u.vtu").exists()
    assert "'a/b/case.yaml' is not a folder" in helmcheck("init", "a/b/case.yaml/e", cwd=tmp_path, status=2).stderr


@pytest.mark.parametrize("words", [["run", "--case", "waves", "--out", "disk/a/b"], ["init", "disk/a/case.yaml"],
                                   ["run", "--case", "waves", "--out", "disk"], ["solve", *SMALL, "--vtu", "disk/u"]])
def test_a_read_only_disk_is_named_as_the_cause(tmp_path, words):
    (tmp_path / "disk").mkdir()
    mounted = ["unshare", "-rm", "sh", "-c", 'mount -t tmpfs -o ro tmpfs disk && exec "$@"', "-"]
    if subprocess.run([*mounted, "true"], cwd=tmp_path, capture_output=True).returncode:
        pytest.skip("this user may not mount a disk of its own")
    done = helmcheck(*mounted[1:], PROGRAM, *words, program="unshare", cwd=tmp_path, status=3)
    assert "Read-only file system" in done.stderr and not done.stdout


@pytest.mark.parametrize("flag, meant", [("--ordre", "--order"), ("--quad", "--quadrature"), ("--metric", "--metrics"),
                                         ("--periodic", None), ("--x", None), ("--tolerance", None)])
def test_a_name_is_suggested_only_if_it_is_near(flag, meant):
    message = helmcheck("solve", flag, 1, status=2).stderr
    assert message.strip().endswith(f"did you mean '{meant}'?" if meant else f"has no flag {flag}")
