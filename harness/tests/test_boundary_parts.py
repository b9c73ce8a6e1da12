"""Dirichlet and Neumann parts, by Gmsh's physical groups and by the sides of built-in domains."""
import json
import os
import re
import subprocess

import meshes
import pytest
from support import PROGRAM, ROOT, case_text, helmcheck, read_run, run_case, run_table, solve, write
from test_meshes import CUBE, SQUARE, gmsh

GROUPS = """e = 1e-6;
Physical %(side)s("Left wall", 7) = %(side)s In BoundingBox {-e, -e, -e, e, 2, 2};
Physical %(side)s(12) = %(side)s In BoundingBox {1 - e, -e, -e, 2, 2, 2};
Physical %(side)s("rim", 3) = %(side)s {:};
Physical %(body)s("air", 7) = %(body)s {:};
"""
PROBLEM = ["--k", 3, "--order", 2]


def box(path, *flags, solid=False, more=""):
    names = {"side": "Surface", "body": "Volume"} if solid else {"side": "Curve", "body": "Surface"}
    return gmsh(path, (CUBE if solid else SQUARE) % {"m": 4, "boxes": "Recombine;"} + GROUPS % names + more + "\n",
                *flags)


@pytest.mark.parametrize("solid", [False, True])
def test_every_format_names_the_sides_of_the_built_in_domain(tmp_path, solid):
    built_in = [*PROBLEM, "--cells", 4, "--domain", "cube" if solid else "square"]
    wanted = solve(*built_in, "--dirichlet", "left", "--neumann", "right")["rel_l2"]
    assert wanted != pytest.approx(solve(*built_in, "--dirichlet", "left")["rel_l2"], rel=1e-3)
    for flags in ("msh22", "msh22 -bin", "msh40", "msh41 -order 2", "msh41 -bin", "msh41 -part 3", "msh22 -part 3"):
        mesh = box(tmp_path / "a.msh", "-format", *flags.split(), solid=solid)
        for name, seed in (("Left wall", 0), ("7", 5)):
            found = solve(*PROBLEM, "--mesh", mesh, "--dirichlet", name, "--neumann", 12, "--renumber", seed)
            assert found["rel_l2"] == pytest.approx(wanted, rel=1e-6), flags


@pytest.mark.parametrize("flags, cause", [
    (["--dirichlet", "left"], "no part 'left'"), (["--neumann", "air"], "no part 'air'"),
    (["--dirichlet", "7,"], "no part ''"), (["--dirichlet", "7", "--neumann", "LEFT WALL"], "two conditions"),
    (["--dirichlet", "rim", "--neumann", "12"], "two conditions"), (["--neumann", "none"], "none (40) is empty")])
def test_a_bad_part_is_refused_with_those_that_there_are(tmp_path, flags, cause):
    mesh = box(tmp_path / "a.msh", "-format", "msh22")
    mesh.write_text(mesh.read_text().replace("$PhysicalNames\n3\n", '$PhysicalNames\n4\n1 40 "none"\n'))
    message = helmcheck("solve", *PROBLEM, "--mesh", mesh, *flags, status=2).stderr
    assert cause in message and "Left wall (7)" in message and "rim (3)" in message and "12" in message


def test_a_part_within_the_domain_is_refused(tmp_path):
    more = "c[] = Extrude {0, 1, 0} { Curve {b[0]}; Layers {4}; Recombine; }; Physical Surface(8) = {c[1]};"
    message = helmcheck("solve", *PROBLEM, "--mesh", box(tmp_path / "a.msh", more=more), "--dirichlet", 3, status=2)
    assert "not on the boundary" in message.stderr


def test_damaged_groups_cost_only_the_groups(tmp_path):
    mesh = box(tmp_path / "a.msh")
    mesh.write_text(mesh.read_text().replace("$Entities\n", "$Entities\nx "))
    assert re.search(r"groups are ignored: .*a.msh:\d+", helmcheck("solve", *PROBLEM, "--mesh", mesh).stderr)
    assert "no parts" in helmcheck("solve", *PROBLEM, "--mesh", mesh, "--dirichlet", 7, status=2).stderr


def test_a_case_keeps_the_letter_case_of_a_part(tmp_path):
    box(tmp_path / "a.msh", more='Physical Curve("left wall") = {a[1]};')
    run_case(tmp_path, case_text("sweep: {k: 3, order: 2, mesh: a.msh, dirichlet: [Left wall, 7]}\n",
                                 "{ratio: rel_l2, between: {dirichlet: [Left wall, 7]}, expect: 1, tolerance: 1e-12}"))


@pytest.mark.parametrize("order, cells", [(1, 8), (2, 8), (3, 24)])
@pytest.mark.parametrize("walls, k", [("--dirichlet", "pi*sqrt(5)"), ("--neumann", "pi")])
def test_a_resonant_cavity_is_refused_and_its_neighbours_are_not(order, cells, walls, k):
    cavity = ["solve", "--order", order, "--cells", cells, walls, "1,2,3,4"]
    assert "is a resonance" in helmcheck(*cavity, "--k", k, status=2).stderr
    assert "resonance" not in helmcheck(*cavity, "--k", f"0.8*{k}").stderr
    assert "resonance" not in helmcheck(*cavity, "--k", k, "--coef-n", "1-0.1i").stderr


def test_a_column_or_a_reply_named_as_a_recent_option_stays_a_measurement(tmp_path):
    run_table(tmp_path, "h,pml,Dirichlet\n0.4,16,4\n0.2,4,2\n0.1,1,1\n",
              "{rate: pml / dirichlet, versus: h, expect: 1, tolerance: 0.01}")
    write(tmp_path / "reply.json", json.dumps({"neumann": 0.5}))
    run_case(tmp_path, case_text("command: [cat, reply.json]\nsweep: {k: 1, order: 1, cells: 2}\n",
                                 "{bound: neumann, expect: 0.5, tolerance: 0.01}"), "--allow-commands")


def test_the_manuals_page_leads_to_a_verdict(tmp_path):
    page = (ROOT / "docs/obstacles.md").read_text()
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    subprocess.run(["bash", "-ec", "".join(re.findall(r"```sh\n(.*?)```", page, re.S))], cwd=tmp_path, check=True,
                   env={**os.environ, "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}"}, capture_output=True)
    assert read_run(tmp_path / "runs/obstacle/out")["verdict"] == "passed"
    shown = re.search(r"```yaml\n(.*?)```", page, re.S)[1]
    assert set(shown.splitlines()) <= set((ROOT / "examples/obstacle/case.yaml").read_text().splitlines())


def test_a_run_keeps_the_doubt_that_solve_prints(tmp_path):
    sweep = "sweep: {k: 4.45, order: 1, cells: 8, exact: plane, angle: 20, dirichlet: 'left,right,top,bottom'}\n"
    case = case_text(sweep, "{bound: rel_h1, max: 10}")
    for _ in ("solved", "reused"):
        assert "has a resonance within" in run_case(tmp_path, case).stderr
        assert "resonance" in read_run(tmp_path / "out")["points"][0]["doubt"]
        assert "resonance" in (tmp_path / "out/junit.xml").read_text()


@pytest.mark.parametrize("flags, cause", [
    ("--k 1 --order 2 --neumann 1,2,3,4 --coef-n 0", "any constant"),
    ("--k 1 --order 2 --neumann 1,2,3,4 --coef-n 0*x --coef-a 1+y+i", "any constant"),
    ("--k pi*sqrt(2) --order 1 --dirichlet 1,2,3,4 --method cip --gamma 0.5i", "resonance"),
    ("--k pi*sqrt(2) --order 1 --dirichlet 1,2,3,4 --method cip --gamma 30", "resonance"),
    ("--k pi --order 2 --neumann 1,2,3,4 --coef-a 1+i --coef-n 1+i --method cip-auto", "resonance")])
def test_a_problem_without_a_unique_solution_is_refused_under_any_method(flags, cause):
    assert cause in helmcheck("solve", "--cells", 16, *flags.split(), status=2).stderr


def test_laplaces_equation_with_a_dirichlet_side_is_solved():
    flags = "--k 1 --order 2 --cells 4 --neumann 1,2,3 --dirichlet 4 --coef-n 0"
    assert helmcheck("solve", *flags.split()).stderr == ""


def test_a_closed_piece_resonates_though_another_absorbs(tmp_path):
    mesh = meshes.gmsh(tmp_path, 'SetFactory("OpenCASCADE");\nRectangle(1) = {0, 0, 0, 1, 1};'
                       'Rectangle(2) = {2, 0, 0, 1, 1};\n'
                       'Physical Surface(1) = {1, 2}; Physical Curve("walls") = {1:4}; Mesh.MeshSizeMax = 0.15;\n')
    problem = ["solve", "--mesh", mesh, "--order", 2, "--dirichlet", "walls"]
    assert "is a resonance" in helmcheck(*problem, "--k", "pi*sqrt(2)", status=2).stderr
    assert "resonance" not in helmcheck(*problem, "--k", 4).stderr


def test_a_resonance_that_a_corner_moves_is_noticed(tmp_path):
    """The first eigenvalue of the L-shaped membrane is 9.6397238 (Fox, Henrici and Moler, 1967)."""
    mesh = meshes.gmsh(tmp_path, 'SetFactory("OpenCASCADE");\nRectangle(1) = {-1, -1, 0, 2, 2};'
                       'Rectangle(2) = {0, 0, 0, 1, 1};\n'
                       "BooleanDifference{Surface{1}; Delete;}{Surface{2}; Delete;}\n"
                       'Physical Surface(1) = Surface{:}; Physical Curve("walls") = Curve{:};\n'
                       'Mesh.MeshSizeMax = 0.15;\n')
    problem = ["solve", "--mesh", mesh, "--order", 3, "--dirichlet", "walls"]
    assert "resonance" in helmcheck(*problem, "--k", "sqrt(9.6397238)", status=(0, 2)).stderr
    assert helmcheck(*problem, "--k", "sqrt(9.6397238)*1.005").stderr == ""


def test_a_part_that_save_all_has_emptied_names_that_cause(tmp_path):
    geometry = """SetFactory("OpenCASCADE");
        Disk(1) = {0, 0, 0, 1}; Physical Curve("wall") = {1}; Physical Surface(2) = {1};\n"""
    words = ["--k", 1, "--order", 1, "--dirichlet", "wall", "--mesh"]
    lost = meshes.gmsh(tmp_path, geometry, "-2 -format msh22 -save_all")
    assert "-save_all" in helmcheck("solve", *words, lost, status=2).stderr
    helmcheck("solve", *words, meshes.gmsh(tmp_path, geometry, "-2 -format msh4 -save_all"))
