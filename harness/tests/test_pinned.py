"""cip-auto is tuned by trial, so no other program has its values. These are its own, and show an unintended change.

After an intended one, check docs/penalties.md, and rewrite the file with HELMCHECK_PIN=1."""
import json
import os

import pytest
from support import ROOT, solve

FILE = ROOT / "harness/tests/fixtures/cip-auto.json"
MESHES = "--mesh reference/meshes/"
PROBLEMS = [*(f"--k {k} --order {order} --cells 10" for order, k in [(1, 27), (2, 19), (3, 62), (4, 30), (6, 70)]),
            "--k 7 --order 1 --cells 5 --domain cube", "--k 11 --order 3 --cells 3 --domain cube",
            "--k 3 --order 1 --cells 8 --domain disk", "--k 25 --order 2 --cells 6 --domain disk",
            "--k 16 --order 3 --cells 5 --domain disk --cell quad", "--k 30 --order 4 --cells 5 --cell tri",
            "--k 9 --order 1 --cells 9 --perturb 0.2", "--k 28 --order 5 --cells 5 --perturb 0.22",
            "--k 14 --order 2 --cells 6 --cell tri --perturb 0.3", "--k 2 --order 1 --cells 4 --domain ball",
            "--k 9 --order 2 --cells 2 --domain cube --cell tet --perturb 0.2",
            "--k 5 --order 2 --cells 2 --domain ball --cell hex",
            "--k 1 --order 1 --cells 5 --domain disk --radii 0.9,1",
            "--k 12 --order 3 --cells 5 --domain disk --radii 0.5,0.53,1 --coef-n 1+2*(r<0.5) --coef-a 1+x^2",
            "--k 8 --order 2 --cells 4 --domain annulus --exact sound-hard --pml 1,1.5,3",
            f"--k 20 --order 3 {MESHES}l-shape-4.msh", f"--k 50 --order 2 {MESHES}blob-quadrilaterals.msh"]


def test_cip_auto_gives_what_it_gave():
    found = {flags: {name: float(f"{value:.9g}")
                     for name, value in solve(*flags.split(), "--method", "cip-auto", cwd=ROOT).items()
                     if name.startswith(("gamma", "rel_h1"))} for flags in PROBLEMS}
    if os.environ.get("HELMCHECK_PIN"):
        FILE.write_text("{" + ",\n ".join(json.dumps({flags: found[flags]})[1:-1] for flags in found) + "}\n")
    for flags, values in json.loads(FILE.read_text()).items():
        assert found.pop(flags) == pytest.approx(values, rel=1e-5, abs=0), flags
    assert not found
