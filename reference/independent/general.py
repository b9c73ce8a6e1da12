"""The errors and the norms of a problem on any small mesh, by sparse LU."""
from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from scipy.sparse.linalg import splu

from .element import Array
from .problem import Form, Problem
from .space import Space, Sparse

ENRICHMENT = 3  # negative norms are those of the space of this much higher order


class Study:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        mesh = problem.mesh
        self.space = Space(mesh, problem.order, problem.order + 6 + int(problem.k * mesh.h))
        self.exact = problem.exact(self.space.x)
        self.energy_weight = problem.k**2 + any(problem.gamma)

    @cached_property
    def rich(self) -> Space:
        return Space(self.space.mesh, self.problem.order + ENRICHMENT, self.space.count)

    @cached_property
    def g(self) -> Array:
        return self.problem.boundary_datum(self.space.boundary.x, self.space.boundary.normal).ravel()

    # ---- What the constants over all solutions need. Their norms cover a PML too. ----

    @property
    def free(self) -> Array:
        """The unknowns that no Dirichlet wall gives."""
        return np.arange(self.space.size)

    @property
    def whole_weights(self) -> Array:
        weights: Array = self.space.weights
        return weights

    def unpenalised(self) -> Sparse:
        return self.space.matrix(Form(1, -self.problem.k**2, 1j * self.problem.k))

    def penalties(self, gamma: tuple[complex, ...], with_coefficient: bool) -> Sparse:
        return self.space.matrix(Form(gamma=gamma))

    # ---- The functions and their norms ----

    def solve(self, form: Form, load: Array) -> Array:
        solution: Array = splu(self.space.matrix(form).astype(complex).tocsc()).solve(load)
        return solution

    def project(self, form: Form) -> Array:
        space = self.space
        load = form.mass * space.values.T @ (space.weights * self.exact.u)
        for derivative, slope in zip(space.derivatives, self.exact.gradient.T):
            load += form.stiffness * derivative.T @ (space.weights * slope)
        return self.solve(form, load)

    def function(self, name: str) -> Array:
        """By the last word of a metric's name."""
        space, gamma = self.space, self.problem.gamma
        if name == "":
            return self.solve(self.problem.helmholtz, space.values.T @ (space.weights * self.exact.f)
                              + space.traces.T @ (space.boundary.weights.ravel() * self.g))
        if name == "interp":
            return self.problem.exact(space.nodes).u
        if name == "pollution":
            return self.function("best") - self.function("")
        return self.project({"best": Form(1, 1), "l2proj": Form(0, 1), "cipproj": Form(1, 1, gamma=gamma),
                             "optimal": Form(1, self.energy_weight, gamma=tuple(map(abs, gamma)))}[name])

    def square(self, samples: Array) -> float:
        return float(np.sum(self.space.weights @ abs(samples) ** 2))

    def negative_gram(self, samples: Array, order: int) -> Array:
        """The inner products of that order <= 0, of the functions in samples[point, function]."""
        weighted = self.space.weights[:, None] * samples
        if order == 0:
            products: Array = samples.conj().T @ weighted
            return products
        factors = splu(self.rich.matrix(Form(1, 1)).astype(complex).tocsc())
        loads = self.rich.values.T @ weighted
        smoothed = factors.solve(loads)
        for _ in range(-order - 1):
            smoothed = factors.solve(self.rich.mass @ smoothed)
        products = loads.conj().T @ smoothed
        return products

    def jump_square(self, v: Array) -> float:
        """From the jumps themselves, since the matrix's quadratic form would lose a small one to rounding."""
        if not any(self.problem.gamma):
            return 0
        return float(sum(abs(gamma) * (weights * self.space.face_factors[:, None]).ravel() @ abs(jump @ v) ** 2
                         for gamma, (jump, weights) in zip(self.problem.gamma, self.space.jumps)))

    def error(self, norm: str, function: str) -> float:
        v, weight = self.function(function), function != "pollution"
        e = self.space.values @ v - weight * self.exact.u
        h1 = self.square(np.column_stack([d @ v for d in self.space.derivatives]) - weight * self.exact.gradient)
        if norm in ("l2", "hs"):
            top = self.negative_gram(e[:, None], 0 if norm == "l2" else self.problem.sobolev)[0, 0].real
            return math.sqrt(top) / self.size("l2")
        if norm == "h1":
            return math.sqrt(h1) / self.size("h1")
        jumps = self.jump_square(v)
        if norm == "jump":
            return math.sqrt(jumps) / self.size("h1")
        return math.sqrt(h1 + jumps + self.energy_weight * self.square(e)) / self.size(norm)

    def size(self, name: str) -> float:
        k = self.problem.k
        if name == "energy":
            return math.hypot(self.size("h1"), k * self.size("l2"))
        if name == "energy_discrete":
            v = self.function("")
            return math.sqrt(np.vdot(v, self.space.matrix(Form(1, k**2)) @ v).real)
        if name == "g":
            return math.sqrt(self.space.boundary.weights.ravel() @ abs(self.g) ** 2)
        return math.sqrt(self.square({"l2": self.exact.u, "h1": self.exact.gradient, "f": self.exact.f}[name]))
