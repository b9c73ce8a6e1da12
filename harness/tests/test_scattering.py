"""Coefficients, the PML, and the scattering series."""
import math
import re

import meshio
import numpy as np
import pytest
from scipy import special
from support import ROOT, helmcheck, solve

RING = ["--mesh", ROOT / "reference/meshes/ring.msh"]


def radial(dimension, m, z):
    """J, J', H and H'."""
    if dimension == 2:
        return special.jv(m, z), special.jvp(m, z), special.hankel2(m, z), special.h2vp(m, z)
    j, y = ([kind(m, z, slope) for slope in (False, True)] for kind in (special.spherical_jn, special.spherical_yn))
    return j[0], j[1], j[0] - 1j * y[0], j[1] - 1j * y[1]


def scattered(kind, dimension, k, a, n, x):
    """In free space, by a disk or ball of radius 0.5, for the direction of the x axis."""
    m = np.arange(int(k / 2 + 12 * k ** (1 / 3) + 5))[:, None]
    r, inner = np.linalg.norm(x, axis=1), k * np.sqrt(n / a)
    j, dj, h, dh = radial(dimension, m, k / 2)
    value, flux = {"sound-soft": (0, 1), "sound-hard": (1, 0)}.get(kind) or radial(dimension, m, inner / 2)[:2]
    flux = flux * a * inner / k
    c = -(value * dj - flux * j) / (value * dh - flux * h)
    angular = (np.where(m, 2, 1) * special.eval_chebyt(m, x[:, 0] / r) if dimension == 2
               else (2 * m + 1) * special.eval_legendre(m, x[:, 0] / r))
    outside = (1j ** m * angular * c * radial(dimension, m, k * np.maximum(r, 0.49))[2]).sum(axis=0)
    if kind != "penetrable":
        return outside
    inside = (1j ** m * angular * (j + c * h) / value * radial(dimension, m, inner * r)[0]).sum(axis=0)
    return np.where(r < 0.5, inside - np.exp(1j * k * x[:, 0]), outside)


@pytest.mark.parametrize("domain, kind, k, a, n", [
    ("annulus", "sound-soft", 200, 1, 1), ("annulus", "sound-hard", 200, 1, 1), ("annulus", "sound-hard", 0.01, 1, 1),
    ("disk", "penetrable", 200, 2, 0.5), ("disk", "penetrable", 60, 1, 3 - 0.2j),
    ("shell", "sound-soft", 8, 1, 1), ("ball", "penetrable", 4, 2, 3 - 1j)])
def test_the_series_is_scipys(tmp_path, domain, kind, k, a, n):
    dimension = 2 if domain in ("annulus", "disk") else 3
    solve("--domain", domain, "--radii", "0.5,1", "--exact", kind, "--k", k, "--order", 1, "--pml", "1,1.5,1",
          "--cells", 10 if dimension == 2 else 2, "--cell", "quad" if dimension == 2 else "hex", "--metrics", "norm_f",
          "--coef-a", f"if(r<0.5,{a},1)", "--coef-n", f"if(r<0.5,{n},1)", "--vtu", tmp_path / "a.vtu")
    mesh = meshio.read(tmp_path / "a.vtu")
    r, data = np.linalg.norm(mesh.points, axis=1), mesh.point_data
    taken = np.flatnonzero((r > 1e-9) & (r < 0.99))[::7]
    found = (data["u_real"] + data["error_real"] + 1j * (data["u_imag"] + data["error_imag"])).ravel()[taken]
    wanted = scattered(kind, dimension, k, a, n, mesh.points[taken])
    assert abs(found - wanted).max() < 1e-6 * abs(wanted).max()


def order_of(metric, *problem, cells=(8, 16)):
    coarse, fine = (solve(*problem, "--cells", count)[metric] for count in cells)
    return math.log2(coarse / fine)


@pytest.mark.parametrize("order", [1, 2, 3])
@pytest.mark.parametrize("exact", ["if(r<0.5, cos(r^2-0.25), 1+sin(r^2-0.25)*exp(i*x))", "exp(i*k*y)"])
def test_cip_stays_consistent_at_a_curved_interface(order, exact):
    """Neither solution has a continuous flux. The mesh is perturbed, but for the interface."""
    assert order_of("rel_h1", "--domain", "disk", "--radii", "0.5,1", "--k", 2, "--order", order, "--exact", exact,
                    "--coef-a", "if(r<0.5,5+i,1)", "--method", "cip", "--gamma", ",".join(["0.001"] * order),
                    "--perturb", 0.03, "--renumber", 1) > order - 0.25


def test_cip_auto_follows_the_local_wave_number():
    """The wave number is 3k on the right, and the penalties for k would leave most of the pollution."""
    wave = "if(x<0.5, exp(i*k*(x-0.5)) - exp(-i*k*(x-0.5))/2, exp(3i*k*(x-0.5))/2)"
    problem = ["--k", 40, "--order", 2, "--cells", 56, "--exact", wave, "--coef-n", "if(x<0.5,1,9)",
               "--neumann", "top,bottom", "--metrics", "rel_h1,rel_h1_best"]
    plain, chosen = solve(*problem), solve(*problem, "--method", "cip-auto")
    assert chosen["rel_h1"] < 1.15 * chosen["rel_h1_best"] < 0.5 * plain["rel_h1"]


def test_scaling_the_equation_changes_no_error():
    problem = ["--k", 9, "--order", 2, "--cells", 6, "--cell", "tri", "--method", "cip-auto", "--dirichlet", "1,2,3,4"]
    errors = [solve(*problem, "--coef-a", f"{c}*(1+x)", "--coef-n", f"{c}*(1-0.3i)")["rel_l2"] for c in (1, 0.01)]
    assert errors[0] == pytest.approx(errors[1], rel=1e-8)


def test_a_gmsh_mesh_scatters_as_the_annulus_does():
    found = solve(*RING, "--k", 6, "--order", 3, "--exact", "sound-soft", "--dirichlet", "obstacle", "--pml", "1,1.5,6",
                  "--metrics", "rel_h1,rel_h1_best")
    assert found["rel_h1"] < 1.05 * found["rel_h1_best"] < 0.01


@pytest.mark.parametrize("option", ["--dirichlet left", "--coef-n 1+x", "--coef-a 2", "--domain disk --pml 1,2,3"])
def test_every_metric_honours_the_problem_or_refuses_by_name(option):
    problem = ["--k", 2, "--order", 1, "--cells", 2, "--method", "cip", "--gamma", 0.1, *option.split()]
    honoured = re.findall(r"^  ([a-z0-9_]+)  ", helmcheck("solve", "--help").stdout.split("\nMetrics")[1], re.M)
    always = r"rel_(h1|l2|energy|jump)|norm_|stability|quasi_optimality|duality|gamma_|mumps"
    for name in [name for name in honoured if not re.match(always, name)]:
        if re.match(r"rel_hs" + r"|phase|discrete_k" * ("left" in option), name) and "pml" not in option:
            continue
        assert f"{name} is not defined with" in helmcheck("solve", *problem, "--metrics", name, status=2).stderr
        honoured.remove(name)
    found = solve(*problem, "--metrics", ",".join(honoured))
    assert found["rel_l2_l2proj"] <= min(found["rel_l2_best"], found["rel_l2_interp"], found["rel_l2"])


@pytest.mark.parametrize("flags, cause", [
    ("--pml 1,1.5", "R1,R2,S"), ("--domain disk --pml 1,2,-3", "S > 0"), ("--pml 2,3,1", "no cell lies beyond"),
    ("--pml 0.5,0.9,3", "enters the layer"), ("--domain disk --pml 1,2,3 --neumann outer", "second condition"),
    ("--domain annulus --pml 0.4,1,3", "hole's radius"), ("--domain annulus --radii 1,0.5", "ascend"),
    ("--radii 1", "round"), ("--domain wedge --cell hex", "tetrahedra"), ("--coef-a x-0.5", "positive real part"),
    ("--coef-n 1+w", "coef-n: column 3"), ("--coef-a if(x<0.31,1,2)", "within a cell"),
    ("--coef-a if(x<0.5,1,2) --exact if(x<0.5,1,2)", "must be continuous"),
    ("--coef-n 1+x --solver tensor", "constant coefficients"), ("--domain disk --exact sound-soft", "round hole"),
    ("--domain disk --exact penetrable", "jump on a circle"),
    ("--domain annulus --exact sound-soft --neumann inner", "must be --dirichlet"),
    ("--domain annulus --exact sound-hard --dirichlet outer", "is neither"),
    ("--domain annulus --exact sound-hard --coef-n 2", "a = n = 1 outside")])
def test_a_problem_without_meaning_is_refused(flags, cause):
    assert cause in helmcheck("solve", "--k", 3, "--order", 1, "--cells", 4, *flags.split(), status=2).stderr


@pytest.mark.parametrize("flags, warning", [
    ("--exact hankel2(1,k*r)*cos(theta) --pml 1,1.5,6", None), ("--exact hankel1(0,k*r) --pml 1,1.5,6", "no outgoing"),
    ("--exact exp(i*k*x) --pml 1,1.5,6", "no outgoing"), ("--exact hankel2(0,k*r) --pml 1.1,1.5,6", "does not follow"),
    ("--coef-n 1+0.1i", "feeds energy in")])
def test_a_likely_slip_gets_a_warning(flags, warning):
    said = helmcheck("solve", *RING, "--k", 3, "--order", 1, *flags.split()).stderr
    assert warning in said if warning else "warning" not in said
