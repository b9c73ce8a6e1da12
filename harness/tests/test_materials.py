"""Coefficients that jump. For a plane wave, a = 1 and k = 1, norm_f squared is the integral of |n - 1| squared."""
import math
import re

import pytest
from meshes import BALLS, LENS, gmsh, in_a_box, measure_of, square
from support import case_text, helmcheck, read_run, run_case, solve

WAVE = ["--k", 1, "--order", 1, "--exact", "plane"]


def weigh(n, *mesh):
    """The result, with the integral as `area`."""
    found = solve(*WAVE, "--angle", 30, *mesh, "--coef-n", n, "--metrics", "norm_f")
    return {**found, "area": found["norm_f"] ** 2}


@pytest.mark.parametrize("mesh", ["--cells 10", "--cells 7 --cell tri", "--cells 4 --perturb 0.2 --renumber 3"])
@pytest.mark.parametrize("region, area", [
    ("abs(x-0.52)<0.02", 0.04), ("x<0.5013", 0.5013), ("(x-0.553)^2<1e-8", 2e-4), ("(x>0.5)*(x<0.501)", 0.001),
    ("(x<0.5)*(y<0.33)", 0.165), ("r<0.5", math.pi / 16), ("hypot(x-0.53,y-0.57)<0.004", math.pi * 0.004**2),
    ("(r-0.6)^2<1e-6", math.pi / 4 * (0.601**2 - 0.599**2)), ("mod(x+y,0.25)<0.1", 0.4), ("theta<pi/6", 3**-0.5 / 2),
    ("max(abs(x-0.4),abs(y-0.45))<0.21", 0.42**2), ("lt(y,x^2)", 1 / 3), ("((r<0.9)*(x>y))>0.5", math.pi * 0.81 / 8),
    ("(abs(x+y-0.83)<0.004)*(abs(x-y-0.13)<0.01)", 8e-5),
    ("((x+y-0.89)/0.005)^2+((x-y-0.13)/0.07)^2<1", math.pi * 1.75e-4),
    ("mod(x,1/16)<0.01", 0.16), ("sin(8*pi*(x+y))>0", 0.5), ("sin(16*pi*x)>0", 0.5),
    ("sum(hypot(x-0.2*n,y-0.31)<0.03,n,1,4)", 4 * math.pi * 0.03**2)])
def test_a_region_that_cuts_cells_has_its_true_area(mesh, region, area):
    found = weigh(f"if({region},2,1)", *mesh.split())
    assert found["area"] == pytest.approx(area, rel=2e-6)
    assert found["cut_cells"] > 0 or area < 1e-4  # a speck where two strips cross is not counted


@pytest.mark.parametrize("cell", ["hex", "tet"])
@pytest.mark.parametrize("region, volume", [("z<0.51", 0.51), ("x+y+z<0.7", 0.7**3 / 6), ("r<0.6", math.pi * 0.036)])
def test_so_it_has_in_space(cell, region, volume):
    found = weigh(f"if({region},2,1)", "--domain", "cube", "--cells", 2, "--cell", cell)
    assert found["area"] == pytest.approx(volume, rel=2e-5)


@pytest.mark.parametrize("n, regions, faces, area", [
    ("if(x<0.5,2,1)", 2, 8, 0.5), ("if(x<0.5,1,1)", 1, 0, 0), ("1+(x<0.5)*(y>=0.25)", 2, 10, 0.375),
    ("if(x<0.5,1,1+y^3)", 2, 8, 1 / 14), ("1+abs(x-0.5)", 2, 8, 1 / 12), ("1+sqrt((x-0.5)^2)", 2, 8, 1 / 12),
    ("if(mod(y,0.25)<0.125,2,1)", 8, 56, 0.5), ("if(x<2,2,if(y<0.3,5,1))", 1, 0, 1), ("1+x", 1, 0, 1 / 3)])
def test_solve_reports_the_interfaces_that_it_found(n, regions, faces, area):
    found = weigh(n, "--cells", 8, "--cell", "tri")
    assert (found["regions"], found["interface_faces"], found["cut_cells"]) == (regions, faces, 0)
    assert found["area"] == pytest.approx(area, rel=1e-10)


@pytest.mark.parametrize("size", [0.45, 0.3, 0.17])
def test_every_face_of_a_sphere_of_straight_tetrahedra_is_found(tmp_path, size):
    mesh = gmsh(tmp_path, BALLS % size, "-3")
    for region in ("r<0.5", "x^2+y^2+z^2<=1/4", "exp(-r^2)>exp(-1/4)", "inside(core)", "1-inside(2)"):
        # Gmsh gives the air a few slivers that lie wholly within the sphere.
        volume, faces = measure_of(mesh, 1 if "inside" in region else lambda r: r.max(axis=1) < 0.5 + 1e-9)
        found = weigh(f"if({region},2,1)", "--mesh", mesh)
        assert (found["regions"], found["interface_faces"], found["cut_cells"]) == (2, faces, 0), region
        assert found["area"] == pytest.approx(volume, rel=1e-10)


@pytest.mark.parametrize("dimension, size, shape, region", [
    (2, 0.15, "Disk(3) = {0, 0, 0, 0.5}; Disk(4) = {0.3, 0, 0, 0.5};", "(r<0.5)*(hypot(x-0.3,y)>0.5)"),
    (2, 0.1, "Disk(3) = {0, 0, 0, 0.51}; Disk(4) = {0, 0, 0, 0.5};", "abs(r-0.505)<0.005"),
    (2, 0.2, "Disk(2) = {0, 0, 0, 0.7, 0.15};", "(x/0.7)^2+(y/0.15)^2<1"),
    (3, 0.4, "Cylinder(2) = {0.1, 0, -0.3, 0, 0, 0.6, 0.4};", "max(hypot(x-0.1,y)-0.4,abs(z)-0.3)<0"),
    (3, 0.4, "Cone(2) = {0, 0, 0, 0, 0, 0.7, 0.5, 0};", "(hypot(x,y)<0.5*(1-z/0.7))*(z>0)")])
def test_comparisons_find_what_the_meshs_group_holds(tmp_path, dimension, size, shape, region):
    mesh = gmsh(tmp_path, in_a_box(dimension, shape, size), f"-{dimension}")
    mesh.write_text(re.sub(r"\d\.\d{7,}(e-\d+)?", lambda number: f"{float(number[0]):.6g}", mesh.read_text()))
    named, placed = (solve(*WAVE, "--angle", 30, "--mesh", mesh, "--coef-a", f"if({text},2,1)")
                     for text in ("inside(body)", region))
    assert placed["rel_h1"] == pytest.approx(named["rel_h1"], rel=1e-4)  # but for such slivers
    assert placed["interface_faces"] == named["interface_faces"] > 0 and placed["cut_cells"] == 0


def test_a_penetrable_sphere_is_solved_by_name_and_by_position(tmp_path):
    problem = ["--mesh", gmsh(tmp_path, BALLS % 0.3, "-3"), "--k", 2, "--order", 2, "--exact", "penetrable"]
    named, placed = (solve(*problem, "--coef-a", f"if({region},2,1)")["rel_l2"] for region in ("inside(core)", "r<0.5"))
    assert named == pytest.approx(placed, rel=0.03) and named < 0.1


@pytest.mark.parametrize("region", ["(r>0.5)*(r<0.504)", "abs(r-0.502)<0.002", "(r-0.502)^2<0.002^2"])
@pytest.mark.parametrize("cell", ["quad", "tri"])
def test_a_coating_is_kept_though_its_chords_leave_it(region, cell):
    found = weigh(f"if({region},2,1)", "--domain", "disk", "--cells", 8, "--cell", cell, "--radii", "0.5,0.504,1")
    assert found["area"] == pytest.approx(math.pi * (0.504**2 - 0.5**2), rel=0.01)
    assert (found["regions"], found["cut_cells"]) == (3, 0)


@pytest.mark.parametrize("region, area, within", [
    ("abs(r-0.502)<0.002", math.pi * (0.504**2 - 0.5**2), 1e-5),  # the mesh follows one side of it
    ("(r<0.5)*(x<0)", math.pi / 8, 0.01), ("min(r-0.5,hypot(x-0.7,y)-0.003)<0", math.pi * (0.25 + 9e-6), 1e-6)])
def test_a_chord_excuses_nothing_but_its_own_sliver(region, area, within):
    found = weigh(f"if({region},2,1)", "--domain", "disk", "--cells", 8, "--radii", "0.5,1")
    assert found["area"] == pytest.approx(area, rel=within)


def test_cells_that_only_a_neighbours_chord_reaches_keep_their_side():
    found = weigh("if(r<0.5,2,1)", "--domain", "disk", "--cells", 4, "--cell", "quad", "--radii", "0.5,0.501,0.503,1")
    assert (found["regions"], found["interface_faces"], found["cut_cells"]) == (2, 16, 0)


@pytest.mark.parametrize("flags", ["-format msh22", "-format msh22 -bin", "-format msh40", "-format msh41",
                                   "-format msh41 -bin", "-part 3", "-part 3 -format msh22", "-save_all"])
def test_a_group_is_found_in_every_format(tmp_path, flags):
    plain, mesh = gmsh(tmp_path, LENS, "-2 -format msh22"), gmsh(tmp_path, LENS, f"-2 {flags}")
    glass, coat, box = (measure_of(plain, group)[0] for group in (1, 2, 3))
    found = weigh("1+inside(glass)+2*inside('thin coat (2)')+3*Inside( Glass )*inside(4)", "--mesh", mesh,
                  "--renumber", 7)
    assert found["area"] == pytest.approx(glass + 4 * coat + 9 * box, rel=1e-10) and found["regions"] == 4


def test_a_case_keeps_the_letters_of_a_groups_name(tmp_path):
    sweep = (f"sweep: {{mesh: {gmsh(tmp_path, LENS).name}, k: 1, order: 1, exact: plane, angle: 0, "
             "coef-n: 1+inside(Glass)}\n")
    run_case(tmp_path, case_text(sweep, "{bound: norm_f^2, expect: 0.06, tolerance: 1e-9}", version=2))
    assert read_run(tmp_path / "out")["points"][0]["inputs"]["coef-n"] == "1+inside(Glass)"


def test_a_solution_may_be_given_group_by_group(tmp_path):
    problem = ["--mesh", gmsh(tmp_path, LENS), "--k", 2, "--order", 1, "--metrics", "rel_h1,rel_l2_interp"]
    named, placed = (solve(*problem, "--coef-a", f"1+2*({region})", "--exact", f"if({region},r^2,1/2-r^2)*exp(i*x)")
                     for region in ("inside(glass)", "r<0.5"))
    assert named["rel_h1"] == pytest.approx(placed["rel_h1"], rel=1e-9) and named["rel_h1"] < 0.2
    assert named["rel_l2_interp"] == pytest.approx(placed["rel_l2_interp"], rel=1e-6)


@pytest.mark.parametrize("flags, n, cause", [
    ("-2", "inside(steel)", "it has glass (1), thin coat (2) (2), Glass (3), all (4)"),
    ("-2 -format msh22 -save_all", "inside(glass)", "-save_all"), ("-2", "inside()", "as in inside(glass)"),
    (None, "inside(glass)", "needs a --mesh"), (None, "sum(x<n,n,1,2000)", "more than 1000 times")])
def test_a_material_that_is_not_there_is_refused(tmp_path, flags, n, cause):
    mesh = ["--mesh", gmsh(tmp_path, LENS, flags)] if flags else ["--cells", 2]
    assert cause in helmcheck("solve", "--k", 1, "--order", 1, *mesh, "--coef-n", n, status=2).stderr


@pytest.mark.parametrize("flags, cause", [
    ("--coef-a x-0.03", "positive real part"), ("--coef-a (x-0.553)^2-1e-7", "positive real part"),
    ("--coef-a 1-2*exp(-((x-0.52)^2+(y-0.57)^2)/2e-4)", "positive real part"),
    ("--coef-a if(x<0.5013,1,2)", "within a cell"), ("--coef-a if(hypot(x-0.53,y-0.57)<0.01,5,1)", "within a cell"),
    ("--coef-a if(x<0.5,1,2) --exact if(x<0.5,0,sin(10*pi*y))", "must be continuous"),
    ("--domain disk --radii 0.5,1 --coef-n if(r<0.5,-1e5*i,1) --exact penetrable", "sound-soft for a metal"),
    ("--domain disk --radii 0.5,1 --coef-n 1+(r<0.5)+(hypot(x-0.71,y-0.03)<0.01) --exact penetrable", "constants"),
    ("--domain cube --cell tet --coef-n if(sin(40*r)<0,2,1)", "--quadrature")])
def test_a_medium_that_cannot_be_solved_is_refused(flags, cause):
    assert cause in helmcheck("solve", "--k", 5, "--order", 1, "--cells", 10 if "cube" not in flags else 3,
                              *flags.split(), status=2).stderr


@pytest.mark.parametrize("flags", [
    "--cells 4 --domain ball --radii 0.5,1 --coef-a if(r<0.5,2,1)", "--cells 8 --coef-a if(x<0.5,1,1+y^3)",
    "--cells 4 --domain ball --radii 0.75,1 --exact penetrable --coef-a if(r<0.75,100,1)", "--cells 4 --coef-a x",
    "--cells 4 --domain disk --coef-a 2+theta/4", "--cells 4 --domain annulus --coef-a if(r<0.5,100,1)",
    "--cells 8 --domain disk --radii 0.5,1 --coef-n if(r<0.5,-1e5*i,1)"])
def test_a_sound_medium_is_solved_without_a_word(flags):
    assert helmcheck("solve", "--k", 2, "--order", 1, *flags.split()).stderr == ""


@pytest.mark.parametrize("scale, shift", [(1e-6, 0), (1, 1e5), (1e4, -3e4), (1e-3, 10)])
@pytest.mark.parametrize("exact, a, n", [
    ("exp(3i*X+i*Y)", "if(X<0.5,1,2+Y)", "if(Y<0.37,1,2)"), ("hypot(X,Y)^(2/3)*cos(2/3*atan2(Y,X))", "1", "1"),
    ("max(0,X-0.4)^2+Y", "1", "1"), ("X^1.2+Y", "1+X*Y", "1"), ("if(X<0.5,X,0.25+X/2)*cos(Y)", "if(X<0.5,1,2)", "1")])
def test_a_problem_may_be_moved_and_scaled(tmp_path, scale, shift, exact, a, n):
    def error(scale, shift):
        texts = [text.replace("X", f"((x-{shift})/{scale})").replace("Y", f"((y-{shift})/{scale})")
                 for text in (exact, a, n)]
        done = solve("--mesh", square(tmp_path, 4, scale, shift), "--k", 3 / scale, "--order", 2,
                     *(f"--{flag}={text}" for flag, text in zip(("exact", "coef-a", "coef-n"), texts)))
        return done["rel_h1"], done["rel_l2"]
    assert error(scale, shift) == pytest.approx(error(1, 0), rel=1e-5)


def test_the_penalties_at_an_interface_do_not_depend_on_the_numbering():
    problem = ["--k", 6, "--order", 3, "--cells", 4, "--domain", "disk", "--cell", "quad", "--radii", "0.75,1",
               "--coef-n", "if(r<0.75,4,1)", "--coef-a", "1+x^2", "--method", "cip-auto"]
    first, second = solve(*problem), solve(*problem, "--renumber", 5)
    assert [first[key] for key in ("gamma_1_min", "rel_l2")] == pytest.approx([second["gamma_1_min"], second["rel_l2"]])
