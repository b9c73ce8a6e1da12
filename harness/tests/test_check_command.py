"""`helmcheck check`: a verdict on a table, with no case file."""
import html
import re
import shutil
import sys

import pytest
from support import PROGRAM, helmcheck, output, plant, read_run, validator, write

TABLE = "h,error\n0.8,70\n0.4,64\n0.2,16\n0.1,4\n0.05,1\n"
ASK = ["--rate", "error", "--versus", "h"]
TWO_ORDERS = "scheme p h L2 H1 status\n" + "".join(
    f"{scheme} {p} {h} {h ** (p + 1 - (scheme == 'bad'))} {h ** p} done\n"
    for scheme in ("good", "bad") for p in (1, 2) for h in (0.4, 0.2, 0.1))


def check(table, *words, **options):
    return helmcheck("check", "-", *words, input=table, **options)


def test_it_judges_the_asymptotic_range_and_writes_nothing(tmp_path):
    done = helmcheck("check", write(tmp_path / "t.csv", TABLE).name, *ASK, "--expect", 2, cwd=tmp_path)
    assert "expected 2 ± 0.15" in done.stdout and "leaving out h = 0.8" in done.stdout and not done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["t.csv"]


@pytest.mark.parametrize("limits, status", [
    ("--expect 1.86", 0), ("--expect 1.84", 1), ("--expect 1.84 --tolerance 0.2", 0), ("--min 1", 0),
    ("--min 2.1", 1), ("--min 1 --max 1.9", 1), ("--expect 2 --whole", 1), ("--expect 2 --toward infinity", 1)])
def test_the_limits(limits, status):
    printed = check(TABLE, *ASK, *limits.split(), status=status).stdout
    assert bool(re.search(r"\n +0.05 +1\b", printed)) == bool(status) and "command line" not in printed


def test_several_rates_with_labels_and_statuses():
    words = "--rate l2 --expect p+1 --rate h1 --expect p --versus h --success status=done".split()
    assert "6 passed, 2 failed" in check(TWO_ORDERS, *words, "--labels", "scheme", status=1).stdout
    assert "4 passed, 0 failed" in check(TWO_ORDERS, *words, "--where", "scheme=good").stdout
    assert "0 passed, 4 failed" in check(TWO_ORDERS, *words[:-2], "--where", "scheme=good", status=1).stdout


def test_headings_and_the_flags_of_a_table():
    check("mesh size | L^2 error\n0.4 | 16\n0.2 | 4\n0.1 | 1\n", "--rate", "L^2 error", "--versus", "mesh size",
          "--expect", 2)
    check("off by 16.\noff by 4.\noff by 1.\n", "--rows", r"by (?P<error>\d+)", "--column", "h=2^-row", *ASK,
          "--expect", 2)


def test_a_pipe_may_have_a_name():
    script = f'"$0" check <(printf "{TABLE}") "$@" && printf "{TABLE}" | "$0" check /dev/stdin "$@"'
    assert output("bash", "-c", script, PROGRAM, *ASK, "--expect", 2).count("1 passed") == 2


@pytest.mark.parametrize("table, words, cause", [
    ("", [*ASK, "--expect", 2], "standard input"), (TABLE, ["--versus", "h", "--expect", 2], "--rate is missing"),
    (TABLE, ["--rate", "error", "--expect", 2], "--versus is missing"), (TABLE, ASK, "--expect"),
    (TABLE, [*ASK, "--expect", 2, "--min", 1], "--expect"), (TABLE, [*ASK, "--min", 1, "--tolerance", 1], "tolerance"),
    (TABLE, [*ASK, "--expect", 2, "--expect", 3], "once for each --rate"),
    (TABLE, ["--rate", "eror", "--versus", "h", "--expect", 2], "did you mean 'error'"),
    (TABLE, ["--rate", "error/", "--versus", "h", "--expect", 2], "the formula ends"),
    (TABLE, [*ASK, "--expect", 2, "--where", "p"], "name=a,b"), (TABLE, [*ASK, "--expect", ""], "expect"),
    (TABLE, [*ASK, "--expect", 2, "--where", "h=1", "--where", "H=2"], "twice"),
    (TABLE + "0.025,0.25x\n", [*ASK, "--expect", 2], "(standard input):7")])
def test_bad_input_names_its_cause(table, words, cause):
    assert cause in check(table, *words, status=2).stderr


def test_an_output_folder_holds_a_run_like_any_other(tmp_path):
    write(tmp_path / "-my table", TABLE)
    words = ["check", *ASK, "--expect", 2, "--out", "out", "--", "-my table"]
    helmcheck(*words, cwd=tmp_path)
    validator("run").validate(read_run(tmp_path / "out"))
    helmcheck("compare", "out", "out", cwd=tmp_path)
    helmcheck("report", "out", cwd=tmp_path)
    again = html.unescape(re.search(r"helmcheck (check [^<]*)", (tmp_path / "out/report.html").read_text())[1])
    assert "1 passed" in output("sh", "-c", f'"$0" {again}', PROGRAM, cwd=tmp_path)
    helmcheck(*words[:-1], "no table", cwd=tmp_path, status=2)
    assert not {"run.json", "junit.xml", "report.html"} & {path.name for path in (tmp_path / "out").iterdir()}


@pytest.mark.xdist_group("install")
def test_an_installed_copy_catches_a_fault_through_a_pipe(prefix, tmp_path):
    example = shutil.copytree(prefix / "share/helmcheck/examples/pytest", tmp_path / "example")
    line = ["bash", "-o", "pipefail", "-c", '"$0" poisson.py | "$1" check - --rate error --versus h --expect 2',
            sys.executable, prefix / "bin/helmcheck"]
    output(*line, cwd=example)
    plant(example / "poisson.py", "load[cell + 1] += h * weight * f * s", "load[cell] += h * weight * f * s")
    assert "measured slope 1.0" in output(*line, cwd=example, status=1)
