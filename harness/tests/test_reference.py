"""The independent program reproduces the stored values, and notices a wrong one."""
import os
import subprocess
import sys

import pytest
from support import ROOT, write

SLOW = {"square-large.csv", "tetrahedra.csv", "shapes.csv", "theorems.csv", "scattering.csv", "obstacles.csv"}


def regenerate(*words, status=0):
    done = subprocess.run([sys.executable, ROOT / "reference/regenerate.py", *words], capture_output=True, text=True,
                          env={**os.environ, "OPENBLAS_NUM_THREADS": "1"})
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("name", sorted({path.name for path in ROOT.glob("reference/values/*.csv")} - SLOW))
def test_a_table_is_reproduced(name):
    assert "values agree" in regenerate(ROOT / "reference/values" / name)


def test_a_wrong_value_is_named_and_can_be_rewritten(tmp_path):
    text = "".join((ROOT / "reference/values/triangles.csv").read_text().splitlines(keepends=True)[:4])
    table = write(tmp_path / "t.csv", text.replace("0.52773057", "0.52773157"))
    assert "t.csv:4: rel_h1 is 0.52773057, not 0.52773157" in regenerate(table, status=1)
    regenerate(table, "--write")
    assert table.read_text() == text
