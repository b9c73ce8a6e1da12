#!/usr/bin/env python3
"""FEM and CIP-FEM in DOLFINx: helmcheck's second opinion and speed peer.

It speaks the protocol for outside solvers (docs/own-solvers.md): a point as JSON on standard
input, its metrics as JSON on standard output. It shares no code with helmcheck.
It runs with the complex builds of DOLFINx 0.5 and 0.10. It solves with MUMPS, or on one rank
of 0.10 with "solver": "pardiso".

    echo '{"k": 20, "order": 2, "cells": 16}' | reference/dolfinx/solve.py
"""
from __future__ import annotations

import importlib.util
import inspect
import json
import math
import os
import resource
import sys
import time
from typing import Any

# Debian keeps the complex build beside the real one, and its own Python finds it by PETSC_DIR.
# A Python with a DOLFINx of its own, such as conda's, is left alone.
COMPLEX_PETSC, DEBIAN_PYTHON = "/usr/lib/petscdir/petsc-complex", "/usr/bin/python3"
HAS_ITS_OWN = not os.path.realpath(sys.executable).startswith(DEBIAN_PYTHON) and importlib.util.find_spec("dolfinx")
if not HAS_ITS_OWN and "PETSC_DIR" not in os.environ and os.path.isdir(COMPLEX_PETSC):
    os.execve(DEBIAN_PYTHON, [DEBIAN_PYTHON, *sys.argv], {**os.environ, "PETSC_DIR": COMPLEX_PETSC})

import numpy as np  # noqa: E402
import ufl  # noqa: E402
from dolfinx import fem, mesh  # noqa: E402
from dolfinx.fem.petsc import LinearProblem  # noqa: E402
from mpi4py import MPI  # noqa: E402
from petsc4py import PETSc  # noqa: E402
from scipy.special import j0, j1  # noqa: E402

JIT = {"cffi_extra_compile_args": ["-O3", "-march=native"], "cffi_libraries": ["m"]}
KNOWN = {"k", "order", "cells", "kh", "h", "method", "gamma", "domain", "cell", "exact",
         "direction", "metrics", "solver"}

# What has been renamed or added since DOLFINx 0.5.
make_space = getattr(fem, "functionspace", fem.FunctionSpace)
JIT_OPTIONS = {"jit_options" if "jit_options" in inspect.signature(fem.form).parameters else "jit_params": JIT}
PREFIX = {"petsc_options_prefix": "u_"} if "petsc_options_prefix" in inspect.signature(LinearProblem).parameters else {}


def tuned_penalties(p: int, t: float) -> list[complex]:
    """The penalties for which the interpolant of exp(itx) solves the 1D scheme on unit cells."""
    basis = [np.poly1d(row) for row in np.linalg.inv(np.vander(np.linspace(0, 1, p + 1))).T]
    cell = np.array([[(a.deriv() * b.deriv() - t * t * a * b).integ()(1) for b in basis]
                     for a in basis])
    wave = np.exp(1j * t * np.arange(2 * p + 1) / p)

    def gathered(rows: Any) -> Any:
        """Sums the rows of equal nodes in all cells, each in the phase of its own node."""
        return np.array([sum((rows / wave[:len(rows)])[node::p]) for node in range(p)])

    columns = []
    for j in range(1, p + 1):
        jump = np.zeros(2 * p + 1)
        jump[:p + 1] -= [a.deriv(j)(1) for a in basis]
        jump[p:] += [a.deriv(j)(0) for a in basis]
        columns.append(gathered(jump * (jump @ wave)))
    return list(np.linalg.solve(np.array(columns).T, -gathered(cell @ wave[:p + 1])).real)


def penalties(point: dict[str, Any]) -> list[complex]:
    method = point.get("method", "fem")
    if method == "fem":
        return []
    if method == "cip" and "gamma" in point:
        return [complex(word.replace("i", "j")) for word in point["gamma"].split(",")]
    if method == "cip" and point.get("cell", "quad") == "quad" and "domain" not in point:
        return tuned_penalties(point["order"], point["k"] / point["cells"])
    raise ValueError(f"method {method} needs gamma here")


def make_mesh(point: dict[str, Any]) -> Any:
    m, domain = point["cells"], point.get("domain", "square")
    shape = point.get("cell", "quad" if domain == "square" else "hex")
    cell = getattr(mesh.CellType, {"quad": "quadrilateral", "tri": "triangle",
                                   "hex": "hexahedron", "tet": "tetrahedron"}[shape])
    if domain == "square":
        return mesh.create_unit_square(MPI.COMM_WORLD, m, m, cell, ghost_mode=mesh.GhostMode.shared_facet)
    if domain == "cube":
        return mesh.create_unit_cube(MPI.COMM_WORLD, m, m, m, cell, ghost_mode=mesh.GhostMode.shared_facet)
    raise ValueError(f"domain {domain} is not supported")


class Problem:
    """The forms. Numbers enter as constants, so that the compiled forms are cached."""

    def __init__(self, point: dict[str, Any]) -> None:
        self.point = point
        self.mesh = make_mesh(point)
        self.space = make_space(self.mesh, ("Lagrange", point["order"]))
        self.k = self.constant(point["k"])
        self.normal = ufl.FacetNormal(self.mesh)
        # p + 2 + floor(kh) points a direction: one fewer than helmcheck, and about six digits
        self.rule = {"quadrature_degree": 2 * (point["order"] + int(point["k"] / point["cells"])) + 3}
        self.u, self.gradient, self.f = self.exact()

    def constant(self, value: complex) -> Any:
        return fem.Constant(self.mesh, PETSc.ScalarType(value))

    def exact(self) -> tuple[Any, Any, Any]:
        x, k = ufl.SpatialCoordinate(self.mesh), self.k
        name = self.point.get("exact", "bessel")
        if name == "plane":
            d = np.array([float(word) for word in self.point["direction"].split(",")])
            direction = ufl.as_vector([self.constant(c) for c in d / np.linalg.norm(d)])
            u = ufl.exp(1j * k * ufl.dot(direction, x))
            return u, 1j * k * u * direction, None
        if name != "bessel" or self.mesh.geometry.dim != 2:
            raise ValueError("the exact solution must be plane, or bessel in 2D")
        return self.bessel(x)

    def bessel(self, x: Any) -> tuple[Any, Any, Any]:
        number, k = self.point["k"], self.k
        c = self.constant(np.exp(1j * number) / (number * (j0(number) + 1j * j1(number))))
        r = ufl.sqrt(ufl.dot(x, x))
        z = ufl.real(k * r)
        u = ufl.cos(z) / k - c * ufl.bessel_J(0, z)
        return u, (c * k * ufl.bessel_J(1, z) - ufl.sin(z)) / r * x, ufl.sin(z) / r

    def bilinear(self) -> Any:
        u, v, k = ufl.TrialFunction(self.space), ufl.TestFunction(self.space), self.k
        exact = {"quadrature_degree": 2 * self.point["order"]}
        form = ((ufl.inner(ufl.grad(u), ufl.grad(v)) - k * k * ufl.inner(u, v)) * ufl.dx(metadata=exact)
                + 1j * k * ufl.inner(u, v) * ufl.ds(metadata=exact))
        if self.point.get("cell") not in ("tri", "tet"):
            h = self.constant(1 / self.point["cells"])
        elif self.mesh.geometry.dim == 2:
            h = ufl.FacetArea(self.mesh)("+")
        else:
            # MaxFacetEdgeLength does not compile in DOLFINx 0.5. On this mesh a face is a right
            # triangle with one leg of the cell's width, so its area gives its longest edge.
            width = self.constant(1 / self.point["cells"])
            h = ufl.sqrt(width ** 2 + (2 * ufl.FacetArea(self.mesh)("+") / width) ** 2)
        sides = [u("+"), u("-"), v("+"), v("-")]
        for j, gamma in enumerate(penalties(self.point), 1):
            sides = [ufl.grad(w) for w in sides]
            along = sides
            for _ in range(j):
                along = [ufl.dot(w, self.normal("+")) for w in along]
            form += (self.constant(gamma) * h ** (2 * j - 1)
                     * ufl.inner(along[0] - along[1], along[2] - along[3]) * ufl.dS(metadata=exact))
        return form

    def solve(self) -> Any:
        v = ufl.TestFunction(self.space)
        g = ufl.dot(self.gradient, self.normal) + 1j * self.k * self.u
        load = ufl.inner(g, v) * ufl.ds(metadata=self.rule)
        if self.f is not None:
            load += ufl.inner(self.f, v) * ufl.dx(metadata=self.rule)
        if self.point.get("solver") == "pardiso":
            return self.solve_by_pardiso(load)
        options = {"ksp_type": "preonly", "pc_type": "cholesky", "pc_factor_mat_solver_type": "mumps"}
        return LinearProblem(self.bilinear(), load, petsc_options=options, **PREFIX, **JIT_OPTIONS).solve()

    def solve_by_pardiso(self, load: Any) -> Any:
        import pardiso
        matrix = fem.assemble_matrix(fem.form(self.bilinear(), **JIT_OPTIONS)).to_scipy()
        discrete = fem.Function(self.space)
        discrete.x.array[:] = pardiso.solve(matrix, fem.assemble_vector(fem.form(load, **JIT_OPTIONS)).array)
        return discrete

    def norm(self, w: Any) -> float:
        form = fem.form(ufl.inner(w, w) * ufl.dx(metadata=self.rule), **JIT_OPTIONS)
        return math.sqrt(MPI.COMM_WORLD.allreduce(fem.assemble_scalar(form)).real)


def measure(point: dict[str, Any]) -> dict[str, float]:
    if set(point) - KNOWN:
        raise ValueError(f"not supported: {', '.join(sorted(set(point) - KNOWN))}")
    if not np.issubdtype(PETSc.ScalarType, np.complexfloating):
        raise ValueError("this DOLFINx is for real numbers; install python3-dolfinx-complex, "
                         "or conda's petsc=*=complex*")
    problem = Problem(point)
    discrete = problem.solve()
    solved = time.perf_counter()
    return {
        "dofs": problem.space.dofmap.index_map.size_global,
        "rel_h1": problem.norm(problem.gradient - ufl.grad(discrete)) / problem.norm(problem.gradient),
        "rel_l2": problem.norm(problem.u - discrete) / problem.norm(problem.u),
        "seconds_errors": time.perf_counter() - solved,
        "megabytes": MPI.COMM_WORLD.allreduce(round(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024e-6)),
    }


def main() -> int:
    first = MPI.COMM_WORLD.rank == 0
    try:
        result = measure(json.loads(MPI.COMM_WORLD.bcast(sys.stdin.read() if first else None)))
    except (ValueError, KeyError) as error:
        print(f"solve.py: {error!r}", file=sys.stderr)
        return 2
    if first:
        print(json.dumps(result))
    return 0


if __name__ == "__main__":
    sys.exit(main())
