"""cip-auto on meshes that nobody would choose."""
import itertools
import json
import sys

import meshio
import numpy as np
import pytest
from scipy.spatial import Delaunay
from scipy.spatial.distance import pdist
from support import ROOT, helmcheck, solve

sys.path[:0] = [str(ROOT / "reference"), str(ROOT / "core/src/tuning/fit")]


def scattered(dimension, count, seed, warp):
    """Delaunay cells of random points have slivers of every kind."""
    corners = np.array(np.meshgrid(*[np.linspace(0, 1, 7 if dimension == 2 else 3)] * dimension))
    rim = [point for point in corners.reshape(dimension, -1).T if 0 in point or 1 in point]
    points = np.concatenate([rim, np.random.default_rng(seed).uniform(0.03, 0.97, (count, dimension))])
    cells = Delaunay(points).simplices
    cells = cells[abs(np.linalg.det(points[cells[:, 1:]] - points[cells[:, :1]])) > 1e-12]
    return warp(points), "triangle" if dimension == 2 else "tetra", cells


def grid(count, seed, warp):
    """Columns and rows of random widths."""
    ticks = np.cumsum(np.random.default_rng(seed).uniform(0.03, 1, (2, count + 1)), axis=1)
    points = np.array(np.meshgrid(*(ticks / ticks[:, -1:]))).reshape(2, -1).T
    first = np.arange(count * (count + 1)).reshape(count, -1)[:, :-1].reshape(-1, 1)
    return warp(points), "quad", first + [0, 1, count + 2, count + 1]


def stretched(points):
    return points * [1, 0.1, 1][:points.shape[1]]


def sheared(points):
    return points + 0.8 * points[:, 1:2] * np.eye(points.shape[1])[0]


def graded(points):
    return points / (4 - 3 * points[:, :1])  # projective, so that no cell turns over


def save(path, points, kind, cells):
    meshio.gmsh.write(path, meshio.Mesh(points, [(kind, cells)]), binary=False)
    return path


@pytest.mark.parametrize("seed, warp", list(enumerate([np.array, stretched, sheared, graded])))
@pytest.mark.parametrize("make, orders, across", [
    (lambda *rest: scattered(2, 150, *rest), (1, 2, 3, 4), 11), (lambda *rest: grid(9, *rest), (1, 2, 3, 6), 8),
    (lambda *rest: scattered(3, 40, *rest), (1, 2), 3)], ids=["triangles", "quadrilaterals", "tetrahedra"])
def test_it_is_never_much_worse_than_fem(tmp_path, make, orders, across, seed, warp):
    mesh = save(tmp_path / "a.msh", *make(seed, warp))
    for order in orders:
        for resolution in (0.1, 0.5, 1, 1.5, 4):
            problem = ["--mesh", mesh, "--order", order, "--k", resolution * order * across, "--exact", "plane",
                       "--angle", 20 + 40 * seed, "--metrics", "rel_h1", "--threads", 1]
            plain, chosen = solve(*problem)["rel_h1"], solve(*problem, "--method", "cip-auto")["rel_h1"]
            assert chosen <= (1.03 if plain < 0.5 else 1.1) * plain, (order, resolution)  # beyond, neither is of use


def strips(across, along, alternating=False):
    points = np.array([(x, y) for y in np.linspace(0, 1, along + 1) for x in np.linspace(0, 1, across + 1)])
    rows, columns = np.divmod(np.arange(across * along), across)
    boxes = (columns + (across + 1) * rows)[:, None] + [0, 1, across + 2, across + 1]
    turned = alternating & ((rows + columns) % 2 == 1)
    boxes[turned] = np.roll(boxes[turned], 1, axis=1)
    return points, "triangle", np.concatenate([boxes[:, [0, 1, 2]], boxes[:, [0, 2, 3]]])


def barycentric(points, kind, cells):
    centres = len(points) + np.arange(len(cells))
    return (np.concatenate([points, points[cells].mean(axis=1)]), kind,
            np.concatenate([np.column_stack([np.delete(cells, v, axis=1), centres]) for v in range(3)]))


@pytest.mark.parametrize("order", [1, 2, 3, 4])
@pytest.mark.parametrize("make, across", [
    (lambda: strips(7, 21), 7), (lambda: strips(5, 40), 5), (lambda: strips(6, 20, True), 6),
    (lambda: barycentric(*strips(6, 6)), 6)], ids=["1-to-3", "1-to-8", "alternating", "barycentric"])
def test_nor_is_it_on_regular_patterns_of_poor_triangles(tmp_path, make, across, order):
    mesh = save(tmp_path / "a.msh", *make())
    for resolution, angle in itertools.product((0.2, 1.3, 1.6, 2), (0, 90)):
        problem = ["--mesh", mesh, "--order", order, "--k", resolution * order * across, "--exact", "plane",
                   "--angle", angle, "--metrics", "rel_h1", "--threads", 1]
        plain, chosen = solve(*problem)["rel_h1"], solve(*problem, "--method", "cip-auto")["rel_h1"]
        assert chosen <= (1.03 if plain < 0.5 else 1.1) * plain, (resolution, angle)


@pytest.mark.parametrize("dimension, order", [(2, 1), (2, 4), (3, 2)])
def test_the_fit_and_the_core_mean_the_same_weights(tmp_path, dimension, order):
    """Two pairs of cells lie so far apart that the mesh takes its full share."""
    from faces import FEATURES, Faces, Side
    table = np.array([[float(word) for word in line.split("{")[1].strip("},\n").split(",")]
                      for line in (ROOT / "core/src/tuning/simplex_table.c").open()
                      if line.startswith(f"    [{dimension - 2}][{order - 1}]")])
    assert table.shape == (order, FEATURES)
    points = np.concatenate([np.eye(dimension), np.random.default_rng(order).uniform(0, 0.3, (2, dimension))])
    points[-1] += 0.8
    cells = np.array([[*range(dimension), dimension + side] for side in (0, 1)])
    twins = np.concatenate([points, points + 1e5]), np.concatenate([cells, cells + len(points)])
    mesh = save(tmp_path / "a.msh", twins[0], "triangle" if dimension == 2 else "tetra", twins[1])
    found = solve("--mesh", mesh, "--order", order, "--k", order, "--method", "cip-auto", "--metrics", "gamma_min")
    faces = Faces(tuple(Side(points[cell][None], np.array([dimension])) for cell in cells), order)
    regular = np.array([(pdist(points[cell], "sqeuclidean").mean() / 2)**dimension * (dimension + 1)
                        for cell in cells])**0.5
    distortion = max(regular / abs(np.linalg.det(points[cells[:, 1:]] - points[cells[:, :1]])))
    onset, haste, loss = {(2, 1): (1.3, 0.9, 0.75), (2, 4): (1, 1.3, 0.9), (3, 2): (1.9, 0.9, 0.75)}[dimension, order]
    stretch = max(0, 1 - onset / distortion)**0.5
    wanted = faces.weights(table, order, 1 + haste * stretch, 1 - loss * stretch)[0] / 2**(np.arange(order) + 0.5)
    assert [found[f"gamma_{j + 1}_min"] for j in range(order)] == pytest.approx(wanted, rel=1e-5)


def test_dispersion_shows_the_penalties_that_a_solve_uses():
    shown = json.loads(helmcheck("dispersion", "--order", 5, "--kh", 5, "--method", "cip-auto", "--json").stdout)
    used = solve("--k", 100, "--order", 5, "--cells", 20, "--method", "cip-auto")
    assert used["solver"] == "tensor" and shown["phase_error"] < 1e-6
    assert [used[f"gamma_{j}_max"] for j in range(1, 6)] == pytest.approx([shown[f"gamma_{j}"] for j in range(1, 6)])
