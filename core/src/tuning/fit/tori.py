"""Periodic meshes of the unit square and cube, each as the vertices of its cells: [cell, vertex, axis]."""
from __future__ import annotations

import itertools
import subprocess
import tempfile
from pathlib import Path

import meshio
import numpy as np

from independent.element import Array, lattice

GEOMETRY = {2: "Rectangle(1) = {0, 0, 0, 1, 1};\n"
               "Periodic Curve{2} = {4} Translate{1, 0, 0};\nPeriodic Curve{3} = {1} Translate{0, 1, 0};\n",
            3: "Box(1) = {0, 0, 0, 1, 1, 1};\nPeriodic Surface{2} = {1} Translate{1, 0, 0};\n"
               "Periodic Surface{4} = {3} Translate{0, 1, 0};\nPeriodic Surface{6} = {5} Translate{0, 0, 1};\n"}


def from_gmsh(dimension: int, size: float, algorithm: str) -> Array:
    with tempfile.TemporaryDirectory() as folder:
        source, made = Path(folder, "torus.geo"), Path(folder, "torus.msh")
        source.write_text(f'SetFactory("OpenCASCADE");\n{GEOMETRY[dimension]}MeshSize{{:}} = {size};\n')
        subprocess.run(["gmsh", "-v", "0", f"-{dimension}", "-algo", algorithm, source, "-o", made], check=True)
        mesh = meshio.read(made, "gmsh")
    cells: Array = mesh.points[mesh.cells_dict["triangle" if dimension == 2 else "tetra"]]
    return cells[..., :dimension]


def from_grid(counts: tuple[int, ...], shear: float = 0, jitter: float = 0) -> Array:
    """Boxes cut as the built-in ones are. Each row is shifted by `shear` cells, and each vertex moves at random."""
    dimension, period = len(counts), np.array(counts)
    corners = np.array([corner for corner in lattice(max(counts), dimension) if (corner < period).all()])
    steps = np.eye(dimension, dtype=int)
    paths = np.array([np.cumsum([0 * period, *steps[list(axes)]], axis=0)
                      for axes in itertools.permutations(range(dimension))])
    names = (corners[:, None, None] + paths).reshape(-1, dimension + 1, dimension)
    turns, own = np.divmod(names, period)
    own[..., 0] = (own[..., 0] + turns[..., 1] * round(shear * counts[1])) % counts[0]
    offsets = np.random.default_rng(1).uniform(-jitter, jitter, (*counts, dimension))
    points: Array = names + offsets[tuple(np.moveaxis(own, -1, 0))]
    points[..., 0] += shear * names[..., 1]
    scaled: Array = points / period
    return scaled


def training_set(dimension: int, order: int) -> list[tuple[Array, float]]:
    """Meshes, each with its weight in the fit. Those of Gmsh count most."""
    if dimension == 2:
        return [(from_gmsh(2, 1 / 15, "del2d"), 3), (from_gmsh(2, 1 / 12, "del2d"), 2),
                (from_gmsh(2, 1 / 13, "front2d"), 2), (from_gmsh(2, 1 / 12, "meshadapt"), 1),
                (from_grid((12, 14), shear=-0.5), 3), (from_grid((12, 12)), 0.3),
                (from_grid((12, 12), jitter=0.2), 0.3), (from_grid((10, 16), jitter=0.05), 0.1),
                (from_grid((10, 24), shear=-0.5), 0.03), (from_grid((12, 12), shear=0.25), 0.03)]
    count = {1: 8, 2: 5, 3: 4, 4: 3}[order]
    return [(from_gmsh(3, 1 / count, "del3d"), 3), (from_grid((count,) * 3), 0.5),
            (from_grid((count,) * 3, jitter=0.15), 0.5), (from_grid((count, count, count + count // 2 + 1)), 0.2)]
