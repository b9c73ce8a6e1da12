"""A row of a table, read as the flags of `helmcheck solve`."""
from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from . import domains, exact, line
from .element import Array
from .mesh import Mesh

DEFAULTS = {"k": "", "order": "", "cells": "", "kh": "", "method": "fem", "gamma": "", "domain": "square",
            "cell": "", "perturb": "0", "seed": "0", "exact": "bessel", "direction": "", "angle": "0",
            "sobolev": "-1", "dirichlet": "", "neumann": "", "coef-a": "", "coef-n": "", "pml": "",
            "quadrature": "0"}


@dataclass(frozen=True)
class Form:
    """a (grad u, grad v) + b (u, v) + c <u, v> on the boundary + the penalties."""
    stiffness: float = 0
    mass: float = 0
    boundary: complex = 0
    gamma: tuple[complex, ...] = ()


class Problem:
    def __init__(self, row: dict[str, str], mesh_file: Path | None) -> None:
        self.flags = {name: row.get(name) or default for name, default in DEFAULTS.items()}
        self.mesh_file = mesh_file
        self.k, self.order = float(self.flags["k"]), int(self.flags["order"])
        self.sobolev = int(self.flags["sobolev"])
        self.dimension = 3 if self.flags["domain"] in ("cube", "ball") else 2
        straight = self.flags["domain"] in ("square", "cube")
        self.simplex = self.flags["cell"] in ("tri", "tet") if self.flags["cell"] else not straight
        self.box_grid = straight and not (self.simplex or mesh_file or float(self.flags["perturb"]))
        self.is_papers = self.flags["exact"] in ("plane", "bessel") and not any(
            self.flags[name] for name in ("dirichlet", "neumann", "coef-a", "coef-n", "pml"))

    @cached_property
    def cells(self) -> int:
        return int(self.flags["cells"] or math.ceil(self.k / float(self.flags["kh"])))

    @cached_property
    def mesh(self) -> Mesh:
        if self.mesh_file:
            mesh = domains.quadratic_triangles(self.mesh_file)
        else:
            mesh = domains.built_in(self.flags["domain"], self.simplex, self.cells, self.order)
        amount = float(self.flags["perturb"])
        return domains.perturbed(mesh, amount, int(self.flags["seed"])) if amount else mesh

    @cached_property
    def gamma(self) -> tuple[complex, ...]:
        p = self.order
        if self.flags["gamma"]:
            return tuple(complex(text.replace("i", "j")) for text in self.flags["gamma"].split(","))
        if self.flags["method"] == "cip":
            return tuple(line.tuned_penalties(p, self.k / self.cells))
        top = -(math.factorial(p) / math.factorial(2 * p)) ** 2 / (2 * p + 1)
        return (0,) * (p - 1) + (top if self.flags["method"] == "cip-top" else 0,)

    @cached_property
    def direction(self) -> Array:
        if self.flags["direction"]:
            vector = np.array([float(text) for text in self.flags["direction"].split(",")])
            return vector / math.hypot(*vector)
        angle = math.radians(float(self.flags["angle"]))
        return np.array([math.cos(angle), math.sin(angle), 0][:self.dimension])

    @property
    def helmholtz(self) -> Form:
        return Form(1, -self.k**2, 1j * self.k, self.gamma)

    def exact(self, x: Array) -> exact.Values:
        if self.flags["exact"] == "plane":
            return exact.plane(self.k, self.direction, x)
        if self.flags["exact"] == "bessel":
            return exact.bessel(self.k, x)
        raise ValueError(f"exact: {self.flags['exact']} is neither bessel nor plane")

    def boundary_datum(self, x: Array, normal: Array) -> Array:
        at = self.exact(x)
        g: Array = (at.gradient * normal).sum(axis=-1) + 1j * self.k * at.u
        return g
