"""The finite element space on any mesh, as sparse matrices from unknowns to quadrature points."""
from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from .element import Array, gauss_rule
from .mesh import Mesh, diameters, number_points
from .problem import Form

Sparse = Any

# Cauchy's formula for the derivatives along a normal: points on its circle, and the radius over h_e.
# Rounding grows as the radius to the power -j, so it is small only where the basis may have a pole nearby.
CIRCLE_POINTS, CIRCLE_RADIUS, RADIUS_FOR_POLYNOMIALS = 12, 0.03, 0.3


@dataclass(frozen=True)
class FacePoints:
    """Each is [face, point, ...], but for the sizes h_e."""
    xi: Array
    x: Array
    normal: Array
    weights: Array
    sizes: Array


def face_points(mesh: Mesh, faces: Array, count: int) -> FacePoints:
    geometry, cells = mesh.geometry, mesh.part(faces[:, 0])
    eta, weights = gauss_rule(geometry.dimension - 1, geometry.simplex, count)
    corners = geometry.vertices[np.array(geometry.faces)[faces[:, 1]]]
    edges = corners[:, 1:geometry.dimension] - corners[:, :1]
    xi = corners[:, :1] + eta @ edges
    jacobian = cells.jacobian(xi)
    tangents = jacobian @ edges.transpose(0, 2, 1)[:, None]
    areas = np.sqrt(np.linalg.det(tangents.swapaxes(-1, -2) @ tangents))
    normal = np.einsum("fa,fqab->fqb", mesh.face_normals()[faces[:, 1]], np.linalg.inv(jacobian))
    sizes = np.full(len(faces), mesh.h) if mesh.box_grid else diameters(cells.position(corners))
    return FacePoints(xi, cells.position(xi), normal / np.linalg.norm(normal, axis=-1, keepdims=True),
                      weights * areas, sizes)


def gram(samples: Sparse, weights: Array) -> Sparse:
    return samples.T @ sparse.diags(weights.ravel()) @ samples


class Space:
    def __init__(self, mesh: Mesh, order: int, count: int) -> None:
        """The rules have `count` points a direction, and that of the jumps may have more."""
        self.mesh, self.count = mesh, count
        self.element = mesh.geometry.with_order(order)
        nodes = mesh.position(self.element.nodes)
        self.dofs = number_points(nodes)
        self.size = int(self.dofs.max()) + 1
        self.nodes = np.zeros((self.size, nodes.shape[-1]))
        self.nodes[self.dofs] = nodes

        xi, weights = gauss_rule(self.element.dimension, self.element.simplex, count)
        jacobian = mesh.jacobian(xi)
        self.x = mesh.position(xi).reshape(-1, self.element.dimension)
        self.weights = (weights * abs(np.linalg.det(jacobian))).ravel()
        gradients = self.element.gradients(xi) @ np.linalg.inv(jacobian)
        self.values = self.sampling(self.dofs, np.broadcast_to(self.element.values(xi), gradients.shape[:-1]))
        self.derivatives = [self.sampling(self.dofs, part) for part in np.moveaxis(gradients, -1, 0)]
        self.mass = gram(self.values, self.weights)
        self.stiffness = sum(gram(derivative, self.weights) for derivative in self.derivatives)

        self.face_factors = np.ones((mesh.faces[:, 2] >= 0).sum())  # of the penalties
        outer = mesh.faces[mesh.faces[:, 2] < 0]
        self.boundary = face_points(mesh, outer, count)
        self.traces = self.sampling(self.dofs[outer[:, 0]], self.element.values(self.boundary.xi))

    def sampling(self, dofs: Array, basis: Array) -> Sparse:
        """From basis[cell, point, node], with one row for each point of each cell."""
        columns = np.broadcast_to(dofs[:, None], basis.shape).ravel()
        starts = np.arange(0, basis.size + 1, basis.shape[-1])
        return sparse.csr_matrix((basis.ravel(), columns, starts), (len(starts) - 1, self.size), copy=True)

    def normal_derivatives(self, cells: Array, at: FacePoints) -> list[Sparse]:
        """Of orders 1 to p. The basis is real, so the upper half of the circle tells all."""
        side = self.mesh.part(cells)
        start = side.invert(at.x, np.zeros_like(at.x) + side.geometry.vertices.mean(axis=0))
        is_polynomial = self.mesh.box_grid or (side.geometry.simplex and side.geometry.order == 1)
        radius = (RADIUS_FOR_POLYNOMIALS if is_polynomial else CIRCLE_RADIUS) * at.sizes[:, None, None]
        circle = np.exp(2j * np.pi * (np.arange(CIRCLE_POINTS // 2) + 0.5) / CIRCLE_POINTS)
        around = np.array([self.element.values(side.invert(at.x + radius * z * at.normal, start)) for z in circle])
        return [self.sampling(self.dofs[cells], np.tensordot(circle**-j, around, 1).real
                              * math.factorial(j) / (len(circle) * radius**j))
                for j in range(1, self.element.order + 1)]

    @cached_property
    def jumps(self) -> list[tuple[Sparse, Array]]:
        """For each j, the jump at each point of the inner faces, and its weight[face, point] without gamma_j."""
        inner = self.mesh.faces[self.mesh.faces[:, 2] >= 0]
        # High derivatives on curved cells are rational functions, with poles near the coarsest ones.
        at = face_points(self.mesh, inner, self.count * (2 if self.mesh.geometry.order > 2 else 1))
        sides = zip(self.normal_derivatives(inner[:, 0], at), self.normal_derivatives(inner[:, 2], at))
        return [(near - far, at.weights * at.sizes[:, None] ** (2 * j - 1)) for j, (near, far) in enumerate(sides, 1)]

    def weighted_penalties(self, factors: Array) -> list[Sparse]:
        """The matrix that each gamma_j multiplies, with a factor for each inner face."""
        return [gram(jump, weights * factors[:, None]) for jump, weights in self.jumps]

    @cached_property
    def penalties(self) -> list[Sparse]:
        return self.weighted_penalties(self.face_factors)

    def matrix(self, form: Form) -> Sparse:
        matrix = form.stiffness * self.stiffness + form.mass * self.mass
        if form.boundary:
            matrix = matrix + form.boundary * gram(self.traces, self.boundary.weights)
        return sum((gamma * self.penalties[j] for j, gamma in enumerate(form.gamma) if gamma), matrix)
