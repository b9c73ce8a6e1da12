"""What earlier releases read and wrote still means the same.

Each fixture holds cases, and the run that its release made of them. They are never rewritten.
"""
import re
import shutil
from pathlib import Path

import pytest
from support import helmcheck, read_run, validator

FIXTURES = Path(__file__).parent / "fixtures"


def verdicts(run):
    return {(case["name"], place, series["label"]): series["verdict"] for case in run["cases"]
            for place, check in enumerate(case["checks"]) for series in check["series"]}


def questions(path):
    """Older versions of Jansson write 1.4 as 1.3999999999999999, which is the same double."""
    return sorted(re.sub(r"\d+\.\d{15,}", lambda real: repr(float(real[0])), path.read_text()).splitlines())


def run_again(folder, fixture, status):
    shutil.copytree(FIXTURES / fixture, folder, dirs_exist_ok=True)
    helmcheck("run", "cases", "--out", "again", "--allow-commands", cwd=folder, status=status,
              env={"QUESTIONS": str(folder / "asked.txt")})


@pytest.mark.parametrize("fixture, status", [("format-1", 0), ("release-0.2.0", 1), ("release-0.3.0", 1)])
def test_a_releases_cases_give_its_run_again_and_its_run_opens(tmp_path, fixture, status):
    run_again(tmp_path, fixture, status)
    old, new = read_run(tmp_path / "run"), read_run(tmp_path / "again")
    validator("run").validate(old)
    validator("run").validate(new)
    assert verdicts(new) == verdicts(old)
    assert [point["inputs"] for point in new["points"]] == [point["inputs"] for point in old["points"]]
    assert "same" in helmcheck("compare", tmp_path / "run", tmp_path / "again", "--common").stdout
    helmcheck("report", tmp_path / "run")
    assert all(case["name"] in (tmp_path / "run/report.html").read_text() for case in old["cases"])


@pytest.mark.parametrize("fixture", ["release-0.2.0", "release-0.3.0"])
def test_a_releases_solver_gets_the_same_bytes(tmp_path, fixture):
    run_again(tmp_path, fixture, 1)
    asked, before = questions(tmp_path / "asked.txt"), questions(tmp_path / "questions.txt")
    assert asked == before and len(asked) == 6
