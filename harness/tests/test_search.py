"""The search for the critical mesh size, against exhaustive scans."""
import pytest
from support import case_text, read_run, run_case, solve, write

CHECK = "{bound: cells, min: 1}"


def search_outside(folder, errors, settings, start, status=0):
    """`errors` is a shell expression in m, in thousandths."""
    write(folder / "error.sh", 'm=$(sed \'s/.*"cells": \\([0-9]*\\).*/\\1/\'); '
                               f'echo "{{\\"e\\": $(({errors}))e-3}}"')
    run_case(folder, case_text(f"command: [sh, error.sh]\nsweep: {{order: 1, k: 1, cells: {start}}}\n"
                               f"search: {{metric: e, tolerance: 0.1, {settings}}}\n", CHECK),
             "--allow-commands", status=status)
    return read_run(folder / "out")["points"][0]


@pytest.mark.parametrize("start", [1, 19, 20, 500])
@pytest.mark.parametrize("errors, confirm, expected", [
    ("2000 / m", 1, 20),
    ("m == 17 ? 50 : 2000 / m", 3, 17),
    ("m == 17 || m == 14 ? 50 : 2000 / m", 3, 14),
    ("m < 37 ? 1000 : 1", 1, 37),
    ("1", 3, 1),
])
def test_it_finds_the_coarsest_mesh_through_dips(tmp_path, errors, confirm, expected, start):
    assert search_outside(tmp_path, errors, f"confirm: {confirm}", start)["values"]["cells"] == expected


def test_a_dip_further_off_than_confirm_is_its_stated_limit(tmp_path):
    point = search_outside(tmp_path, "m == 16 ? 50 : 2000 / m", "confirm: 3", 20)
    assert point["values"]["cells"] == 20 and sorted(cells for cells, _ in point["trail"]) == [17, 18, 19, 20]


def test_a_tolerance_that_is_never_reached_fails(tmp_path):
    assert "stays above 0.1 up to 50 cells" in search_outside(tmp_path, "500", "max_cells: 50", 3, 1)["error"]


def test_it_agrees_with_a_scan_of_every_mesh(tmp_path):
    sweep = "sweep: {method: [fem, cip], order: [1, 2, 3], k: 10*p^2%s}\n"
    run_case(tmp_path, case_text(sweep % "" + "search: {metric: rel_h1, tolerance: 0.1}\n", CHECK))
    found = {(point["inputs"]["method"], point["inputs"]["order"]): point["values"]["cells"]
             for point in read_run(tmp_path / "out")["points"]}
    run_case(tmp_path, case_text(sweep % ", cells: {from: 1, to: 32}", "{bound: rel_h1, of: min, max: 0.1, "
                                 "window: {cells: [24, 32]}}").replace("sweep: {", "sweep: {metrics: rel_h1, "))
    scanned = {}
    for point in read_run(tmp_path / "out")["points"]:
        if point["values"]["rel_h1"] <= 0.1:
            scanned.setdefault((point["inputs"]["method"], point["inputs"]["order"]), point["inputs"]["cells"])
    assert found == scanned and (found["fem", 1], found["cip", 1]) == (25, 24)


def search_by(folder, formula, status=0, tolerance=1.2):
    return run_case(folder, case_text(f"sweep: {{order: 1, k: 12}}\nsearch: {{metric: '{formula}', "
                                      f"tolerance: {tolerance}}}\n", CHECK, version=2), status=status)


@pytest.mark.parametrize("formula, tolerance, of", [
    ("rel_h1 / REL_H1_best", 1.2, lambda found, cells: found["rel_h1"] / found["rel_h1_best"]),
    ("k * kh^p * rel_h1 / dofs", 0.01, lambda found, cells: 144 / cells * found["rel_h1"] / found["dofs"]),
])
def test_it_follows_a_formula(tmp_path, formula, tolerance, of):
    search_by(tmp_path, formula, tolerance=tolerance)
    point = read_run(tmp_path / "out")["points"][0]
    cells = point["values"]["cells"]
    at, before = (of(solve("--k", 12, "--order", 1, "--cells", m, "--metrics", "rel_h1,rel_h1_best"), m)
                  for m in (cells, cells - 1))
    assert at <= tolerance < before and dict(point["trail"])[cells] == pytest.approx(at)


@pytest.mark.parametrize("formula, status, cause", [
    ("rel_h1 / rel_h1_bets", 2, "unknown metric 'rel_h1_bets'"),
    ("rel_h1 /", 2, "case.yaml:4"),
    ("2 * k", 2, "holds nothing that changes with the mesh"),
    ("sqrt(-rel_h1)", 1, "is not a finite real number with 12 cells"),
])
def test_a_formula_without_a_value_is_named(tmp_path, formula, status, cause):
    done = search_by(tmp_path, formula, status)
    assert cause in done.stdout + done.stderr


@pytest.mark.parametrize("version, cells", [(1, 40), (2, 20)])
def test_a_name_of_a_solver_becomes_a_formula_only_in_format_2(tmp_path, version, cells):
    write(tmp_path / "error.sh", 'm=$(sed \'s/.*"cells": \\([0-9]*\\).*/\\1/\'); '
                                 'echo "{\\"a-b\\": $((4000 / m))e-3, \\"a\\": $((2000 / m))e-3, \\"b\\": 0}"')
    run_case(tmp_path, case_text("command: [sh, error.sh]\nsweep: {order: 1, k: 1}\n"
                                 "search: {metric: a-b, tolerance: 0.1}\n", CHECK, version=version), "--allow-commands")
    assert read_run(tmp_path / "out")["points"][0]["values"]["cells"] == cells
