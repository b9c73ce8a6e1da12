"""`helmcheck init` for a table and for a command."""
import sys

import pytest
import yaml
from support import helmcheck, plant, validator, write


def started(folder, path, *flags):
    helmcheck("init", path, *flags, cwd=folder)
    case = yaml.safe_load((folder / path).read_text())
    validator("case").validate(case)
    return case


@pytest.mark.parametrize("path, name, table, flags, asks", [
    ("case.yaml", "t.csv", "dofs,h,seconds,L2 error\n9,0.4,1,16\n25,0.2,2,4\n81,0.1,3,1\n", [], ("l2_error", "h", 2)),
    ("a/b/c.yaml", "ab/it's: #1.txt", "cells H1\n4 16\n8 4\n16 1\n", [], ("h1", "cells", -2)),
    ("a/c.yaml", "a/t", "off by 16.\noff by 4.\noff by 1.\n", ["--rows", r"by (?P<e>\d+)", "--column", "dt=4,2,1"],
     ("e", "dt", 2)),
    ("c.yaml", "t", "4 x 16\n2 y 4\n1 z 1\n", ["--header", "dx,_,e"], ("e", "dx", 2))])
def test_a_starter_for_a_table_judges_it(tmp_path, path, name, table, flags, asks):
    write(tmp_path / name, table)
    check, = started(tmp_path, path, "--table", name, *flags)["checks"]
    assert (check["rate"], check["versus"], check["expect"]) == asks
    helmcheck("run", tmp_path / path, "--out", tmp_path / "out")
    plant(tmp_path / name, table, table.replace("16.", "5.").replace(" 16\n", " 5\n").replace(",16\n", ",5\n"))
    helmcheck("run", tmp_path / path, "--out", tmp_path / "out", status=1)


@pytest.mark.parametrize("path, command", [
    ("case.yaml", "./solve.py {cells}"), ("tests/case.yaml", "./solve.py  {cells}"),
    ("tests/case.yaml", f"{sys.executable} solve.py {{cells}}")])
def test_a_starter_for_a_command_runs_it_from_any_folder(tmp_path, path, command):
    solver = write(tmp_path / "solve.py", f"#!{sys.executable}\nimport sys\nprint('error =', int(sys.argv[1]) ** -2)\n")
    solver.chmod(0o755)
    started(tmp_path, path, "--command", command)
    helmcheck("run", tmp_path / path, "--allow-commands", "--out", tmp_path / "out")
    plant(solver, "** -2", "** -1")
    helmcheck("run", tmp_path / path, "--allow-commands", "--out", tmp_path / "out", status=1)


@pytest.mark.parametrize("flags, cause", [
    (["--table", "absent"], "not a file"), (["--table", "t", "--command", "a"], "alone"), (["--block", "1"], "--table"),
    (["--command", "a | b"], "no shell"), (["--command", " "], "no program"), (["--command", "a\nb"], "one line"),
    (["--table", "t"], "no column holds a measurement")])
def test_a_refusal_writes_nothing(tmp_path, flags, cause):
    write(tmp_path / "t", "h,dofs\n1,2\n3,4\n")
    assert cause in helmcheck("init", *flags, cwd=tmp_path, status=2).stderr
    assert not (tmp_path / "case.yaml").exists()
