"""Formulas with corners, cuts and sources."""
import meshio
import numpy as np
import pytest
from support import case_text, helmcheck, run_case, series_of, solve

CORNER = "r^(2/3)*sin(2/3*({}))"


def l_shape(folder, without, m=8, turn=0):
    """[-1, 1]^2 without the quadrant of these signs, turned about the origin."""
    side = np.linspace(-1, 1, 2 * m + 1)
    points = np.array([x + 1j * y for y in side for x in side])
    n = len(side)
    corners = [i + n * j for j in range(n - 1) for i in range(n - 1) if (i >= m, j >= m) != without]
    cells = [cell for c in corners for cell in ((c, c + 1, c + n + 1), (c, c + n + 1, c + n))]
    points *= np.exp(1j * turn)
    path = folder / f"{m}-{turn}.msh"
    meshio.gmsh.write(path, meshio.Mesh(np.column_stack([points.real, points.imag]), [("triangle", cells)]))
    return path


@pytest.mark.parametrize("without, angle, rel_h1, rel_l2", [
    ((False, False), "theta + pi/2", 0.078631, 0.0034890),
    ((False, True), "theta + pi", 0.078632, 0.0032487)])
def test_a_corner_gives_the_values_of_a_solver_with_graded_quadrature(tmp_path, without, angle, rel_h1, rel_l2):
    result = solve("--mesh", l_shape(tmp_path, without), "--k", 2, "--order", 1, "--exact", CORNER.format(angle))
    assert (result["rel_h1"], result["rel_l2"]) == pytest.approx((rel_h1, rel_l2), rel=2e-4)


def test_a_cut_along_a_slanted_boundary_gives_what_no_cut_gives(tmp_path):
    problem = ["--k", 2, "--order", 2, "--metrics", "rel_l2,rel_h1_interp,norm_g"]
    cut = solve(*problem, "--mesh", l_shape(tmp_path, (True, False), 2, 0.7),
                "--exact", CORNER.format("mod(theta - 0.7, 2*pi)"))
    clear = solve(*problem, "--mesh", l_shape(tmp_path, (True, False), 2),
                  "--exact", CORNER.format("mod(theta + 0.5, 2*pi) - 0.5"))
    for name in ("rel_l2", "rel_h1_interp", "norm_g"):
        assert cut[name] == pytest.approx(clear[name], rel=1e-4)


@pytest.mark.parametrize("flags, exact, square, within", [
    ("--cells 3", "x^1.6", 2.56 / 2.2, 1e-8), ("--cells 30 --solver tensor", "(1 - y)^1.6", 2.56 / 2.2, 1e-8),
    ("--cells 1 --domain cube --cell tet", "z^1.6", 2.56 / 2.2, 1e-8),
    ("--cells 3 --cell tri", "max(0, x - 0.4)^2", 4 * 0.6**3 / 3, 1e-6),
    ("--cells 4 --dirichlet left", "x^0.75", 1.125, 1e-6), ("--cells 3 --cell tri", "(1 - x)^0.75", 1.125, 1e-5),
    ("--cells 4", "x^1.2", 1.44 / 1.4, 1e-7), ("--cells 3", "abs(y - 0.5)^1.5", 2.25 / 4, 1e-7),
    ("--cells 4", "abs(y)^3", 9 / 5, 1e-12), ("--cells 3", "abs(y - 0.5)^0.8", 1.28 * 0.5**0.6 / 0.6, 1e-6),
    ("--cells 4 --domain disk --quadrature 1", "r^0.25", np.pi / 4, 0.01),
    ("--cells 200", "exp(-((x - 0.5077)^2 + (y - 0.5077)^2)/0.001^2) + x", np.pi + 1, 1e-7),
    ("--cells 1", "sin(40*pi*x)", 800 * np.pi**2, 1e-7)])
def test_the_gradient_is_integrated_to_its_closed_form(flags, exact, square, within):
    result = solve("--k", 1, "--order", 1, *flags.split(), "--exact", exact, "--metrics", "norm_h1")
    assert result["norm_h1"] ** 2 == pytest.approx(square, rel=within)


def test_both_solvers_and_any_threads_agree_on_singular_data():
    problem = ["--k", 3, "--order", 2, "--cells", 4, "--exact", "besselj(2/3, k*r)*cos(2*theta/3)"]
    one, two, other = (solve(*problem, *flags.split())["rel_l2"]
                       for flags in ("--threads 1", "--threads 2", "--solver mumps"))
    assert one == two == pytest.approx(other, rel=1e-9)


@pytest.mark.parametrize("flags, exact, cause", [
    ("--cells 4 --domain disk", "r^(2/3)*sin(2*theta/3)", "Green's identity fails"),
    ("--cells 64", "abs(x - 0.5)", "Green's identity fails"),
    ("--cells 4", "if(x < 0.5, 0, 1) + y", "Green's identity fails"),
    ("--cells 9", "log(hypot(x - 0.5, y - 0.5))", "cannot be integrated near (0.4"),
    ("--cells 40", "hankel2(0, k*hypot(x - 0.313, y - 0.21))", "cannot be integrated near (0.3"),
    ("--cells 4 --dirichlet left", "sqrt(x)", "cannot be integrated"),
    ("--cells 3", "(1 - y)^0.3", "cannot be integrated"),
    ("--cells 4", "x^0.75 + (y < 0.37)", "Green's identity fails"),
    ("--cells 200", "exp(i*k*x) + (hypot(x - 0.5077, y - 0.5077) < 0.0035)", "Green's identity fails"),
    ("--cells 4", "x + (hypot(x - 0.6, y - 0.6) < 0.002)", "Green's identity fails"),
    ("--cells 2 --domain cube", "exp(-i*k*r)/r", "cannot be integrated")])
def test_errors_are_refused_where_the_formula_solves_no_problem(flags, exact, cause):
    problem = ["solve", "--k", 5, "--order", 1, *flags.split(), "--exact", exact]
    assert cause in helmcheck(*problem, status=2).stderr
    assert cause in helmcheck(*problem, "--metrics", "norm_l2").stderr


def test_no_check_accepts_the_errors_of_a_point_source(tmp_path):
    sweep = "sweep: {order: 1, k: 5, cells: [4, 8], exact: 'hankel2(0, k*hypot(x - 0.5, y - 0.5))'}\n"
    run_case(tmp_path, case_text(sweep, "{bound: rel_l2, max: 10}", "{bound: norm_l2, max: 10}"), status=2)
    assert "cannot be integrated" in series_of(tmp_path)[0]["message"]
    assert [series_of(tmp_path, check)[0]["verdict"] for check in (0, 1)] == ["failed", "passed"]


@pytest.mark.parametrize("flags, exact, rate", [
    ("--dirichlet left", "x^0.75", 0.25), ("", "x^0.75*cos(y)", 0.25), ("--cell tri", "r^0.25", 0.25),
    ("--neumann left --coef-a 2+x*y-0.1i --coef-n 1+y", "x^1.2", 0.7)])
def test_data_that_cannot_be_integrated_still_give_the_best_error_and_its_rate(flags, exact, rate):
    coarse, fine = (solve("--k", 1, "--order", 2, "--cells", cells, *flags.split(), "--exact", exact, "--metrics",
                          "rel_h1,rel_h1_best") for cells in (4, 8))
    assert fine["rel_h1"] == pytest.approx(fine["rel_h1_best"], rel=1e-3)
    assert np.log2(coarse["rel_h1"] / fine["rel_h1"]) == pytest.approx(rate, abs=0.02)


def test_a_norm_of_the_data_is_right_or_in_doubt():
    problem = ["--k", 1e-5, "--order", 1, "--cells", 4, "--dirichlet", "right"]
    assert solve(*problem, "--exact", "x^1.75", "--metrics", "norm_f")["norm_f"] == pytest.approx(1.3125 * 2**0.5)
    for name, exact in (("f", "x^1.2"), ("g", "r^0.25*cos(theta/4)")):
        said = helmcheck("solve", *problem, "--exact", exact, "--metrics", f"norm_{name}").stderr
        assert f"norm_{name} depends on the rule" in said


def test_a_small_error_beside_a_corner_keeps_its_digits():
    usual, finer = (solve("--k", 1, "--order", 2, "--cells", 8, "--exact", "r^1.5", "--metrics", "rel_h1_interp",
                          "--quadrature", extra)["rel_h1_interp"] for extra in (0, 8))
    assert usual == pytest.approx(finer, rel=1e-6)
