"""The search for the critical mesh size, against exhaustive scans."""
import pytest
from support import case_text, read_run, run_case, write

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
