"""Which end of a series is the fine one: declared, known by name, inferred, or refused."""
import pytest
from support import helmcheck, run_table, series_of

CONVERGING, DIVERGING = (5.64, 5.16, 5.04, 5.01), (5.01, 5.04, 5.16, 5.64)


def table(header, xs, ys):
    return header + "\n" + "".join(f"{x},{y}\n" for x, y in zip(xs, ys))


def falling(*slopes):
    return [2.0 ** -sum(slopes[:place]) for place in range(len(slopes) + 1)]


def converges(versus, more=""):
    return f"{{converges: load, versus: {versus}, expect: 2, tolerance: 0.1{more}}}"


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("name, xs, more", [
    ("grade", (2.5, 5, 10, 20), ", toward: infinity"), ("grade", (80, 40, 20, 10), ", toward: Zero"),
    ("ppw", (2.5, 5, 10, 20), ""), ("dt", (80, 40, 20, 10), ""), ("n", (80, 40, 20, 10), ", toward: zero")])
def test_a_declared_or_known_direction_tells_convergence_from_divergence(tmp_path, name, xs, more, version):
    run_table(tmp_path, table(f"{name},load", xs, CONVERGING), converges(name, more), version=version)
    assert "warning" not in series_of(tmp_path)[0]
    run_table(tmp_path, table(f"{name},load", xs, DIVERGING), converges(name, more), version=version, status=1)
    assert "diverge" in series_of(tmp_path)[0]["message"]


def test_an_unknown_one_is_refused_in_format_2_and_guessed_aloud_in_format_1(tmp_path):
    rows = table("grade,load", (2.5, 5, 10, 20), DIVERGING)
    refusal = run_table(tmp_path, rows, converges("grade"), version=2, status=2).stderr
    assert "case.yaml:5" in refusal and "toward: zero" in refusal
    warning = run_table(tmp_path, rows, converges("grade")).stderr
    assert "warning" in warning and "guessed to get finer toward zero" in warning and "toward: infinity" in warning


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("sizes", [(16000, 8000, 4000, 2000, 1000, 500), (16, 8, 4, 2, 1, 0.5)])
@pytest.mark.parametrize("name, keys", [("error", ""), ("u_l2", ""), ("gap", "errors: gap\n")])
def test_an_error_is_held_where_it_is_least_in_any_unit(tmp_path, name, keys, sizes, version):
    check = f"{{rate: {name}, versus: width, expect: 2, tolerance: 0.1}}"
    run_table(tmp_path, table(f"width,{name}", sizes, falling(1.5, 2, 2, 2, 2)), check, keys=keys, version=version)
    assert "width toward zero" in series_of(tmp_path)[0]["message"]
    assert "same" in helmcheck("compare", tmp_path / "out", tmp_path / "out").stdout
    run_table(tmp_path, table(f"width,{name}", sizes, falling(2, 2, 2, 2, 1.5)), check, keys=keys, version=version,
              status=1)


def test_any_other_quantity_needs_a_direction_only_where_the_verdict_hangs_on_it(tmp_path):
    check, ranks = "{rate: work, versus: ranks, expect: 1, tolerance: 0.15}", (1, 2, 4, 8, 16, 32)
    assert "warning" not in run_table(tmp_path, table("ranks,work", ranks, ranks), check, version=2).stderr
    rows = table("ranks,work", ranks, (1, 2, 4, 8, 16, 48))
    assert "depends on which end" in run_table(tmp_path, rows, check, version=2, status=1).stdout
    assert "guessed" in run_table(tmp_path, rows, check, status=1).stderr
    run_table(tmp_path, rows, check[:-1] + ", toward: zero}", version=2)


def test_a_direction_gives_a_bound_its_rivals(tmp_path):
    rows = table("ranks,work", (1, 4, 16), (1, 1, 1))
    run_table(tmp_path, rows, "{bound: work, versus: ranks, max: 1.5, toward: infinity}")
    assert [(rival["factor"], rival["rejected"]) for rival in series_of(tmp_path)[0]["rivals"]] == [
        ("ranks^0.5", True), ("ranks^1", True)]


def test_a_misspelt_direction_is_refused(tmp_path):
    refusal = run_table(tmp_path, "n,load\n1,1\n", converges("n", ", toward: infinty"), status=2).stderr
    assert "did you mean 'infinity'" in refusal
