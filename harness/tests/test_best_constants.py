"""quasi_optimality and duality_constant: the theorems' constants over all solutions."""
import pytest
from support import helmcheck, solve

BOTH = ["quasi_optimality", "duality_constant"]


def constants(problem):
    found = solve(*problem.split(), "--metrics", ",".join(BOTH))
    return [found[name] for name in BOTH]


@pytest.mark.parametrize("problem, expected", [
    ("--k 12 --order 1 --cells 16", [1.4493195, 0.0640949]),
    ("--k 16 --order 2 --cells 10", [1.1715196, 0.0311114]),
    ("--k 20 --order 3 --cells 8", [1.0787309, 0.0194491]),
    ("--k 16 --order 2 --cells 10 --method cip", [1.7157317, 0.0414083]),
    ("--k 12 --order 1 --cells 14 --method cip --gamma=0.04", [1.6794993, 0.0821158]),
])
def test_they_agree_with_numpy(problem, expected):
    assert constants(problem) == pytest.approx(expected, rel=2e-5)


@pytest.mark.parametrize("problem", [
    "--k 12 --order 1 --cells 10",
    "--k 12 --order 2 --cells 4 --domain disk --method cip-auto",
    "--k 9 --order 2 --cells 4 --cell tri --method cip --gamma 0.02+0.01i,-0.0002",
    "--k 9 --order 1 --cells 6 --coef-n 1+x*y --neumann left",
])
def test_they_bound_the_errors_of_a_plane_wave(problem):
    wave = solve(*problem.split(), "--exact", "plane", "--angle", 10,
                 "--metrics", "rel_energy,rel_energy_optimal,rel_l2,norm_l2,norm_energy")
    quasi_optimality, duality_constant = constants(problem)
    least = wave["rel_energy_optimal"] * wave["norm_energy"]
    assert 1 < wave["rel_energy"] / wave["rel_energy_optimal"] < quasi_optimality
    assert wave["rel_l2"] * wave["norm_l2"] / least < duality_constant


def test_a_form_that_is_the_norm_is_optimal():
    assert constants("--k 5 --order 2 --cells 3 --coef-n=-1 --neumann 1,2,3,4")[0] == pytest.approx(1, abs=1e-9)


def test_a_space_without_unknowns_is_optimal():
    assert constants("--k 4 --order 1 --cells 1 --dirichlet left,right")[0] == 1


def test_they_do_not_depend_on_the_numbering_or_the_exact_solution():
    problem = "--k 7 --order 2 --cells 3 --cell tri --method cip --gamma 0.02,-0.0002 --dirichlet left"
    assert constants(problem + " --renumber 3 --exact log(r)") == pytest.approx(constants(problem), rel=1e-5)


def test_too_high_an_order_is_refused_by_name():
    message = helmcheck("solve", "--k", 4, "--order", 4, "--cells", 2, "--metrics", BOTH[1], status=2).stderr
    assert "duality_constant" in message and "p must be at most 3" in message


@pytest.mark.parametrize("metric", [*BOTH, "stability_constant"])
class TestCoefficients:
    """They are looked at before they are integrated, though no data are."""

    def test_a_jump_within_cells_is_integrated(self, metric):
        words = ["--k", 8, "--order", 1, "--cells", 4, "--coef-a", "if(x<0.4,4,1)", "--metrics", metric]
        assert solve(*words)[metric] == pytest.approx(solve(*words, "--quadrature", 5)[metric], rel=1e-7)

    def test_a_pole_is_refused(self, metric):
        done = helmcheck("solve", "--k", 8, "--order", 1, "--cells", 2, "--coef-n", "1/(x-0.41)", "--metrics", metric,
                         status=2)
        assert "cannot be integrated" in done.stderr

    def test_a_layer_asks_for_no_outgoing_solution(self, metric):
        assert not helmcheck("solve", "--k", 3, "--order", 1, "--cells", 4, "--domain", "annulus", "--pml", "1,1.5,4",
                             "--metrics", metric).stderr
