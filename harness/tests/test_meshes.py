"""Meshes written by Gmsh itself, and VTU files read back by meshio."""
import subprocess

import meshio
import numpy as np
import pytest
from support import case_text, helmcheck, read_run, run_case, solve, write

SQUARE = """Point(1) = {0, 0, 0}; a[] = Extrude {1, 0, 0} { Point {1}; Layers {%(m)d}; };
b[] = Extrude {0, 1, 0} { Curve {a[1]}; Layers {%(m)d}; %(boxes)s };
"""
CUBE = SQUARE + "Extrude {0, 0, 1} { Surface {b[1]}; Layers {%(m)d}; %(boxes)s }\n"
SHAPES = {"tri": (SQUARE, ""), "quad": (SQUARE, "Recombine;"), "tet": (CUBE, ""), "hex": (CUBE, "Recombine;")}


def gmsh(path, geometry, *flags):
    subprocess.run(["gmsh", "-v", "0", "-3", write(path.with_suffix(".geo"), geometry), "-o", path,
                    *map(str, flags)], check=True)
    return path


def box_mesh(path, shape, m, *flags):
    return gmsh(path, SHAPES[shape][0] % {"m": m, "boxes": SHAPES[shape][1]}, *flags)


@pytest.mark.parametrize("shape", SHAPES)
def test_every_format_and_order_gives_the_same_result(tmp_path, shape):
    """On straight cells, any node out of place would bend a cell and change the error."""
    problem = ["--k", 3, "--order", 3, "--method", "cip", "--gamma", "0.01i,0.001,0.00001"]
    results = [solve(*problem, "--mesh", box_mesh(tmp_path / "a.msh", shape, 2, "-order", order, *flags))
               for order, *flags in [(1, "-format", "msh22"), (2, "-format", "msh41"),
                                     (3, "-format", "msh22", "-bin"), (3, "-format", "msh41", "-bin")]]
    assert {result["dofs"] for result in results} == {49 if shape in ("tri", "quad") else 343}
    assert [result["rel_h1"] for result in results] == pytest.approx([results[0]["rel_h1"]] * 4, rel=1e-7)


@pytest.mark.parametrize("body, volume", [("Disk(1) = {0, 0, 0, 1};", np.pi),
                                          ("Sphere(1) = {0, 0, 0, 1};", 4 * np.pi / 3)])
def test_curved_cells_fill_the_domain(tmp_path, body, volume):
    path = gmsh(tmp_path / "a.msh", f'SetFactory("OpenCASCADE"); {body}\n', "-order", 3, "-clmin", 0.45, "-clmax", 0.5)
    norm = solve("--k", 1, "--order", 1, "--mesh", path, "--exact", 1, "--metrics", "norm_l2")["norm_l2"]
    assert norm ** 2 == pytest.approx(volume, rel=5e-4)


def test_a_case_sweeps_over_mesh_files_and_notices_a_changed_one(tmp_path):
    for m in (8, 16, 32):
        box_mesh(tmp_path / f"Mesh {m}.msh", "tri", m)
    case = case_text("sweep: {order: 2, k: 3, mesh: [Mesh 8.msh, Mesh 16.msh, Mesh 32.msh]}\n",
                     "{rate: rel_h1, versus: h, expect: 2, tolerance: 0.05}")
    run_case(tmp_path, case)
    assert read_run(tmp_path / "out")["points"][0]["values"]["h"] == pytest.approx(2 ** 0.5 / 8)
    box_mesh(tmp_path / "Mesh 8.msh", "tri", 9)
    assert "1 because: a mesh or program file has changed" in run_case(tmp_path, case).stderr


def test_a_truncated_or_missing_file_is_named(tmp_path):
    path = box_mesh(tmp_path / "a.msh", "quad", 4, "-bin")
    path.write_bytes(path.read_bytes()[:-100])
    for mesh, cause in ((path, "truncated"), (tmp_path / "b.msh", "No such file"), (tmp_path, "not a regular")):
        message = helmcheck("solve", "--k", 1, "--order", 1, "--mesh", mesh, status=2).stderr
        assert str(mesh) in message and cause in message


@pytest.mark.parametrize("shape, kind", [("tri", "triangle"), ("quad", "quad"), ("tet", "tetra"),
                                         ("hex", "hexahedron")])
def test_the_vtu_file_tiles_the_domain_and_holds_the_solution(tmp_path, shape, kind):
    solid = shape in ("tet", "hex")
    solve("--k", 2, "--order", 3, "--cells", 2, "--cell", shape, "--domain", "cube" if solid else "square",
          "--renumber", 1, "--exact", "exp(i*k*x)", "--vtu", tmp_path / "a.vtu")
    mesh = meshio.read(tmp_path / "a.vtu")
    corners = mesh.points[mesh.cells_dict[kind]]
    ends = {"tri": [1, 2], "quad": [1, 3], "tet": [1, 2, 3], "hex": [1, 3, 4]}[shape]
    volumes = np.linalg.det((corners[:, ends] - corners[:, :1])[:, :, :len(ends)])
    assert volumes == pytest.approx({"tri": 2, "tet": 6}.get(shape, 1) / len(volumes))
    assert len(np.unique(corners.mean(axis=1).round(9), axis=0)) == len(volumes)
    data = mesh.point_data
    wave, error = (data[name + "_real"] + 1j * data[name + "_imag"] for name in ("u", "error"))
    assert wave + error == pytest.approx(np.exp(2j * mesh.points[:, 0]), abs=1e-9)
    assert 1e-6 < data["error_abs"].max() < 1e-2
