"""Random problems, against the independent program and against identities. $HELMCHECK_PROBLEMS says how many."""
import os
import random
import sys

import meshio
import numpy as np
import pytest
from random_problems import random_problem, words_of
from support import ROOT, solve

sys.path.insert(0, str(ROOT / "reference"))
SEEDS = range(int(os.environ.get("HELMCHECK_PROBLEMS", 60)))


def independent(flags):
    from independent.metrics import Metrics
    from independent.problem import Problem
    return Metrics(Problem({name: str(value) for name, value in flags.items()}, flags.get("mesh")))


def values(flags, metrics, *more):
    found = solve(*words_of(flags, metrics), "--threads=1", *more)
    return {name: found[name] for name in metrics}


@pytest.mark.parametrize("seed", sorted({*SEEDS, 1499}))  # whose error is hardly more than rounding
def test_a_random_problem_has_the_independent_programs_values(seed):
    flags, metrics = random_problem(seed)
    theirs = independent(flags)
    wanted = {name: theirs.value(name) for name in metrics}
    # Its differences leave a little of f where that is 0.
    assert values(flags, metrics, "--quadrature=4") == pytest.approx(wanted, rel=2e-6, abs=2e-8), flags
    assert values(flags, metrics) == pytest.approx(wanted, rel=3e-3, abs=2e-8), flags


@pytest.mark.parametrize("seed", sorted({*SEEDS, 130}))  # whose solve rounding stops
def test_no_number_depends_on_how_it_is_computed(seed):
    flags, metrics = random_problem(-1 - seed)
    if seed % 2:
        flags = {**{name: value for name, value in flags.items() if name != "gamma"}, "method": "cip-auto"}
    other = random.Random(seed).choice(["--solver=mumps", f"--renumber={seed + 1}"])
    first = solve(*words_of(flags, metrics), "--threads=1")
    second = solve(*words_of(flags, metrics), "--threads=2", other)
    # High penalties on distorted cells give entries of 1e7, whose rounding stops both solves short of 5e-11.
    # The smaller residual measures that, so one poor solve cannot excuse itself.
    rounding = max(5e-11, min(first["residual"], second["residual"]))
    assert rounding < 1e-8, flags
    for name in metrics:
        assert second[name] == pytest.approx(first[name], rel=1e-7, abs=2 * rounding), (name, flags)


@pytest.mark.parametrize("domain, cell, order", [("disk", "tri", 3), ("disk", "tri", 4), ("disk", "quad", 2),
                                                 ("ball", "hex", 2), ("ball", "tet", 3)])
def test_the_usual_rules_integrate_the_jumps_between_the_most_distorted_cells(domain, cell, order):
    flags = {"domain": domain, "cell": cell, "order": order, "cells": 2, "k": 4, "method": "cip",
             "gamma": ",".join(str(0.08 / 20**j) for j in range(order))}
    metrics = ["rel_h1", "rel_l2", "rel_jump"]
    assert values(flags, metrics) == pytest.approx(values(flags, metrics, "--quadrature=10"), rel=2e-4)


def as_file(path, flags):
    """The same simplices in a Gmsh file, with the sides as parts, and x < 0.5 as the group `near`."""
    from independent.media import SIDES, lies_on
    mesh = independent(flags).problem.mesh
    dimension, cells = mesh.corners.shape[-1], mesh.vertices
    points = np.zeros((cells.max() + 1, 3))
    points[cells, :dimension] = mesh.corners
    outer = mesh.faces[mesh.faces[:, 2] < 0]
    faces = cells[outer[:, :1], np.array(mesh.geometry.faces)[outer[:, 1]]]
    tags = [sum((i + 1) * lies_on(side, points[faces, :dimension]) for i, side in enumerate(SIDES[dimension])),
            1 + (mesh.corners[..., 0].mean(axis=1) > 0.5)]
    names = {"near": [1, dimension], **{side: [i + 1, dimension - 1] for i, side in enumerate(SIDES[dimension])}}
    blocks = list(zip(["line", "triangle", "tetra"][dimension - 2:], [faces, cells]))
    meshio.gmsh.write(path, meshio.Mesh(points, blocks, cell_data={"gmsh:physical": tags, "gmsh:geometrical": tags},
                                        field_data=names), "2.2", binary=flags["order"] % 2 == 0)
    return path


@pytest.mark.parametrize("seed", SEEDS[::4])
def test_a_mesh_from_a_file_gives_what_the_built_in_one_does(tmp_path, seed):
    flags, metrics = next(problem for problem in map(random_problem, range(10**6 + 100 * seed, 10**7))
                          if problem[0].get("domain") in ("square", "cube") and problem[0]["cell"] in ("tri", "tet"))
    filed = {name: value.replace("x<0.5", "inside(near)") if isinstance(value, str) else value
             for name, value in flags.items() if name not in ("domain", "cell", "cells", "perturb", "seed")}
    filed["mesh"] = as_file(tmp_path / "a.msh", flags)
    assert values(filed, metrics, "--quadrature=4") == pytest.approx(values(flags, metrics, "--quadrature=4"),
                                                                     rel=1e-7, abs=1e-11), flags
