"""Problems with formulas, coefficients, parts of the boundary or a PML, on a mesh that follows their jumps."""
from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.sparse.linalg import splu

from .element import Array
from .exact import Values
from .formula import Formula
from .general import Study
from .problem import Form, Problem
from .space import FacePoints, Space, Sparse, face_points, gram

SIDES = {2: ["left", "right", "bottom", "top"], 3: ["left", "right", "front", "back", "bottom", "top"]}


def lies_on(part: str, corners: Array) -> Array:
    """Of faces with corners[face, vertex, axis]. An obstacle is a hole of radius 0.5."""
    radii = np.linalg.norm(corners, axis=-1)
    if part in ("obstacle", "outer"):
        distances = radii - (0.5 if part == "obstacle" else radii.max())
    else:
        axis, end = divmod(SIDES[corners.shape[-1]].index(part), 2)
        distances = corners[..., axis] - end
    on: Array = (abs(distances) < 1e-6).all(axis=1)
    return on


class MediumStudy(Study):
    def __init__(self, problem: Problem) -> None:
        self.problem, mesh, k = problem, problem.mesh, problem.k
        self.space = space = Space(mesh, problem.order, problem.order + 6 + int(k * mesh.h))
        self.energy_weight = k**2 + any(problem.gamma)
        self.a, self.n = (Formula(problem.flags[name] or "1", k) for name in ("coef-a", "coef-n"))
        self.centres = mesh.position(mesh.geometry.vertices.mean(axis=0)[None])[:, 0]
        self.cells = np.arange(len(self.centres))
        self.x = space.x.reshape(len(self.cells), -1, space.x.shape[-1])
        self.layer = [float(text) for text in (problem.flags["pml"] or "inf,inf,0").split(",")]
        self.is_inside = np.linalg.norm(self.centres, axis=1) < self.layer[0]

        at = self.exact_in(self.cells, self.x)
        self.exact = Values(at.u.ravel(), at.gradient.reshape(space.x.shape), at.f.ravel())

        # All norms and projections leave out the layer, and the faces of interfaces.
        self.all_weights = space.weights
        space.weights = space.weights * np.repeat(self.is_inside, self.x.shape[1])
        space.mass = gram(space.values, space.weights)
        space.stiffness = sum(gram(derivative, space.weights) for derivative in space.derivatives)
        self.inner = mesh.faces[mesh.faces[:, 2] >= 0]
        self.is_interface = self.differs([*self.a.choices(self.centres), *self.n.choices(self.centres)])
        self.is_smooth = ~self.is_interface & ~self.differs([self.is_inside])
        space.face_factors = (self.is_smooth & self.is_inside[self.inner[:, 0]]).astype(float)

    def differs(self, labels: list[Array]) -> Array:
        found: Array = np.zeros(len(self.inner), bool)
        for label in labels:
            found |= label[self.inner[:, 0]] != label[self.inner[:, 2]]
        return found

    def exact_in(self, cells: Array, x: Array) -> Values:
        k, centres = self.problem.k, self.centres[cells]
        if self.problem.flags["exact"] in ("plane", "bessel"):
            at = self.problem.exact(x)
            u, gradient, laplacian = at.u, at.gradient, -at.f - k**2 * at.u
        else:
            formula = Formula(self.problem.flags["exact"], k)
            u, (gradient, laplacian) = formula.value(x, centres), formula.derivatives(x, centres)
        f = (-self.a.value(x, centres) * laplacian - (self.a.derivatives(x, centres)[0] * gradient).sum(axis=-1)
             - k**2 * self.n.value(x, centres) * u)
        return Values(u, gradient, f)

    def flux(self, cells: Array, at: FacePoints) -> Array:
        slope = (self.exact_in(cells, at.x).gradient * at.normal).sum(axis=-1)
        flux: Array = self.a.value(at.x, self.centres[cells]) * slope
        return flux

    # ---- The boundary ----

    @cached_property
    def outer(self) -> Array:
        faces: Array = self.space.mesh.faces[self.space.mesh.faces[:, 2] < 0]
        return faces

    def corners_of(self, faces: Array) -> Array:
        mesh = self.space.mesh
        corners: Array = mesh.corners[faces[:, :1], np.array(mesh.geometry.faces)[faces[:, 1]]]
        return corners

    def has(self, condition: str) -> Array:
        """Of each face of the boundary. The layer ends with u = 0."""
        found: Array = ~self.is_inside[self.outer[:, 0]] & (condition == "dirichlet")
        for part in filter(None, self.problem.flags[condition].split(",")):
            found |= lies_on(part, self.corners_of(self.outer))
        return found

    @cached_property
    def absorbs(self) -> Array:
        return ~self.has("dirichlet") & ~self.has("neumann")

    @cached_property
    def g(self) -> Array:
        at, cells = self.space.boundary, self.outer[:, 0]
        g = self.flux(cells, at) + 1j * self.problem.k * self.absorbs[:, None] * self.exact_in(cells, at.x).u
        flat: Array = (g * ~self.has("dirichlet")[:, None]).ravel()
        return flat

    @cached_property
    def interpolant(self) -> Array:
        values = np.zeros(self.space.size, complex)
        values[self.space.dofs] = self.exact_in(self.cells, self.space.nodes[self.space.dofs]).u
        return values

    def nodes_on(self, faces: Array) -> Array:
        element = self.space.element
        weights = element.with_order(1).values(element.nodes)
        is_on = np.array([weights[:, face].sum(axis=1) > 1 - 1e-9 for face in element.faces])
        nodes: Array = self.space.dofs[faces[:, 0]][is_on[faces[:, 1]]]
        return nodes

    def solve_within(self, matrix: Sparse, load: Array, cells: Array, has_walls: bool) -> Array:
        """For the unknowns of those cells, but the ones that Dirichlet walls give."""
        walls = self.outer[self.has("dirichlet") & has_walls]
        given = self.nodes_on(walls[self.is_inside[walls[:, 0]]])
        free = np.setdiff1d(self.space.dofs[cells], self.nodes_on(walls))
        solution = np.zeros(self.space.size, complex)
        solution[given] = self.interpolant[given]
        rows = matrix.astype(complex).tocsr()[free]
        solution[free] = splu(rows[:, free].tocsc()).solve(load[free] - rows @ solution)
        return solution

    def solve(self, form: Form, load: Array) -> Array:
        return self.solve_within(self.space.matrix(form), load, self.is_inside, bool(form.stiffness))

    # ---- The problem itself ----

    def volume_terms(self) -> Sparse:
        space, (inner, outer, strength) = self.space, self.layer
        a, n = (formula.value(self.x, self.centres).ravel() * self.whole_weights for formula in (self.a, self.n))
        if not strength:
            return sum(gram(part, a) for part in space.derivatives) - self.problem.k**2 * gram(space.values, n)
        r, dimension = np.linalg.norm(space.x, axis=1), space.x.shape[1]
        depth = np.maximum(r - inner, 0) * ~np.repeat(self.is_inside, self.x.shape[1])
        alpha = 1 - 1j * strength * (depth / (outer - inner))**2
        beta = 1 - 1j * strength * depth**3 / (3 * r * (outer - inner)**2)
        volume = alpha * beta**(dimension - 1)
        radial = sum(part.multiply((space.x[:, d] / r)[:, None]) for d, part in enumerate(space.derivatives))
        return (sum(gram(part, a * volume / beta**2) for part in space.derivatives)
                + gram(radial, a * volume * (alpha**-2 - beta**-2))
                - self.problem.k**2 * gram(space.values, n * volume))

    def interface_load(self) -> Array:
        faces = self.inner[self.is_interface & self.is_inside[self.inner[:, 0]] & self.is_inside[self.inner[:, 2]]]
        if not len(faces):
            return np.zeros(self.space.size)
        at = face_points(self.space.mesh, faces, self.space.count)
        jump = self.flux(faces[:, 0], at) + self.flux(faces[:, 2], replace(at, normal=-at.normal))
        traces = self.space.sampling(self.space.dofs[faces[:, 0]], self.space.element.values(at.xi))
        load: Array = traces.T @ (at.weights * jump).ravel()
        return load

    @property
    def free(self) -> Array:
        return np.setdiff1d(self.space.dofs, self.nodes_on(self.outer[self.has("dirichlet")]))

    @property
    def whole_weights(self) -> Array:
        weights: Array = self.all_weights
        return weights

    def unpenalised(self) -> Sparse:
        weights = self.space.boundary.weights * self.absorbs[:, None]
        return self.volume_terms() + 1j * self.problem.k * gram(self.space.traces, weights)

    def penalties(self, gamma: tuple[complex, ...], with_coefficient: bool) -> Sparse:
        if not any(gamma):
            return 0 * self.space.mass
        middles = self.corners_of(self.inner).mean(axis=1, keepdims=True)
        factors: Array = np.ones(len(self.inner))
        if with_coefficient:
            factors = abs(self.a.value(middles, self.centres[self.inner[:, 0]]))[:, 0]
        parts = self.space.weighted_penalties(factors * self.is_smooth)
        return sum(weight * part for weight, part in zip(gamma, parts))

    @cached_property
    def discrete(self) -> Array:
        space, weights = self.space, self.space.boundary.weights
        matrix = self.unpenalised() + self.penalties(self.problem.gamma, with_coefficient=True)
        load = (space.values.T @ (space.weights * self.exact.f) + space.traces.T @ (weights.ravel() * self.g)
                + self.interface_load())
        return self.solve_within(matrix, load, self.cells, True)

    def function(self, name: str) -> Array:
        if name == "":
            return self.discrete
        return self.interpolant if name == "interp" else super().function(name)
