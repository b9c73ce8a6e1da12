"""Plane waves on a periodic mesh, and what the penalties do to them.

Let v be the projection of u in the form (grad v, grad w) + J(v, w), and e = u - v. Then the discrete wave's
k^2 is off by |grad e|^2 - k^2 |e|^2 + J(v, v), over |u|^2. That is stationary at the true discrete wave, so
the projection gives it to second order.
"""
from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import splu

from faces import Faces, Side, barycentric_gradients
from independent.element import Array, Element, gauss_rule, lattice
from independent.space import Sparse, gram

Solver = Callable[[Array], Array]


def number_on_torus(points: Array) -> Array:
    names = np.round(points * 1e6 + 0.123).astype(int).reshape(-1, points.shape[-1]) % 10**6
    numbers: Array = np.unique(names, axis=0, return_inverse=True)[1]
    return numbers.reshape(points.shape[:-1])


def pair_faces(cells: Array) -> tuple[Array, Array]:
    """The cell and its vertex across from the face, each as [side, face]."""
    centres = (cells.sum(axis=1, keepdims=True) - cells) / cells.shape[-1]
    cell, apex = np.divmod(np.argsort(number_on_torus(centres).ravel()).reshape(-1, 2).T, cells.shape[1])
    return cell, apex


def solver_for(matrix: Sparse) -> Solver:
    """The first unknown is held, since the form vanishes on constants."""
    held = (matrix + sparse.coo_matrix(([matrix[0, 0]], ([0], [0])), shape=matrix.shape)).tocsc()
    if held.nnz > 0.05 * held.shape[0]**2:
        factors = linalg.lu_factor(held.toarray(), check_finite=False)
        return lambda b: np.array(linalg.lu_solve(factors, b, check_finite=False))
    solve: Solver = splu(held, "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True}).solve
    return solve


@dataclass(frozen=True)
class Response:
    """Each is over the best error's square, for each wave. The slopes are by the weights: [wave, face, j - 1]."""
    shift: Array
    shift_slopes: Array
    loss: Array  # what the penalties add to the best error's square
    loss_slopes: Array


class Torus:
    def __init__(self, cells: Array, order: int) -> None:
        self.cells, self.dimension, self.order = cells, cells.shape[-1], order
        self.element = Element(self.dimension, True, order)
        self.edges = cells[:, 1:] - cells[:, :1]
        self.dofs = number_on_torus(cells[:, :1] + self.element.nodes @ self.edges)
        self.owners, apex = pair_faces(cells)
        self.sides = Side(cells[self.owners[0]], apex[0]), Side(cells[self.owners[1]], apex[1])
        self.faces = Faces(self.sides, order)
        xi, weights = gauss_rule(self.dimension, True, order + 3)
        self.x = (cells[:, :1] + xi @ self.edges).reshape(-1, self.dimension)
        self.volumes = np.outer(abs(np.linalg.det(self.edges)), weights).reshape(-1, 1)
        everywhere = np.arange(len(cells))
        self.values = self.sampler(everywhere, np.tile(self.element.values(xi), (len(cells), 1, 1)))
        slopes = np.einsum("qna,cab->bcqn", self.element.gradients(xi), barycentric_gradients(cells)[:, 1:])
        self.gradients = [self.sampler(everywhere, part) for part in slopes]
        self.stiffness = sum(gram(part, self.volumes) for part in self.gradients)
        self.mass = gram(self.values, self.volumes)
        self.jumps = self.tabulate_jumps()

    def sampler(self, cells: Array, entries: Array) -> Sparse:
        """From the unknowns to points, given entries[item, point, node] and each item's cell."""
        rows = np.repeat(np.arange(entries[..., 0].size), entries.shape[-1])
        columns = np.broadcast_to(self.dofs[cells][:, None], entries.shape).ravel()
        return sparse.csr_matrix((entries.ravel(), (rows, columns)), (rows[-1] + 1, self.dofs.max() + 1))

    def tabulate_jumps(self) -> list[Sparse]:
        """Each is scaled by the root of its point's area. Along the normal the basis is a polynomial."""
        eta, weights = gauss_rule(self.dimension - 1, True, self.order + 1)
        corners = self.sides[0].corners
        spans = corners[:, 1:] - corners[:, :1]
        roots = np.sqrt(np.outer(np.sqrt(np.linalg.det(spans @ spans.swapaxes(1, 2))), weights))[..., None]
        offsets = corners[:, :1] - corners.mean(axis=1, keepdims=True) + eta @ spans
        steps = np.linspace(-0.2, 0.2, self.order + 1)
        jumps: list[Any] = [0] * self.order
        for sign, owners, side in zip((-1, 1), self.owners, self.sides):
            line = (self.faces.height[:, None] * self.faces.normal)[:, None] * steps[:, None, None, None]
            x = side.corners.mean(axis=1, keepdims=True) - side.cells[:, :1] + offsets + line
            series = np.tensordot(np.linalg.inv(np.vander(steps, increasing=True)),
                                  self.element.values(x @ np.linalg.inv(self.edges[owners])), 1)
            for j in range(1, self.order + 1):
                scale = sign * math.factorial(j) / self.faces.height[:, None, None]**j
                jumps[j - 1] += self.sampler(owners, scale * roots * series[j])
        return jumps

    def shell(self, resolution: float) -> Array:
        """Wave vectors that fit the torus, all of the length nearest to that kH/p. Few directions are avoided."""
        whole = lattice(25, self.dimension) - 12
        whole = whole[whole @ 25.0**np.arange(self.dimension) > 0]
        squares = (whole**2).sum(axis=1)
        wanted = resolution * self.order / self.faces.size.mean() / (2 * np.pi)
        rich = [square for square in np.unique(squares) if (squares == square).sum() >= 4]
        vectors: Array = 2 * np.pi * whole[squares == min(rich, key=lambda square: float(abs(square**0.5 - wanted)))]
        return vectors


class Waves:
    """Those of one shell, with their real parts first and then their imaginary parts."""

    def __init__(self, torus: Torus, resolution: float) -> None:
        self.torus = torus
        vectors = torus.shell(resolution)
        self.k = float(np.linalg.norm(vectors[0]))
        u = np.exp(1j * torus.x @ vectors.T)
        slopes = [self.parts(1j * vectors[:, axis] * u) for axis in range(torus.dimension)]
        self.load = sum(part.T @ (torus.volumes * slope) for part, slope in zip(torus.gradients, slopes))
        self.best = self.centred(solver_for(torus.stiffness)(self.load))
        self.best_square = sum(self.by_wave(torus.volumes * (slope - part @ self.best)**2)
                               for part, slope in zip(torus.gradients, slopes))
        error = self.parts(u) - torus.values @ self.best
        self.error_square = self.by_wave(torus.volumes * error**2)
        self.error_moments = torus.values.T @ (torus.volumes * error)

    @staticmethod
    def parts(values: Array) -> Array:
        return np.concatenate([values.real, values.imag], axis=1)

    @staticmethod
    def by_wave(values: Array, groups: int = 1) -> Array:
        """Sums over both parts and over the rows of each group: [wave, group], or [wave] for one group."""
        sums: Array = values.reshape(groups, -1, 2, values.shape[-1] // 2).sum(axis=(1, 2)).T
        return sums if groups > 1 else sums[:, 0]

    def centred(self, v: Array) -> Array:
        without_mean: Array = v - (self.torus.mass @ v).sum(axis=0)
        return without_mean

    def respond(self, weights: Array) -> Response:
        torus, count = self.torus, len(weights)
        points = torus.jumps[0].shape[0] // count
        solve = solver_for(torus.stiffness + sum(gram(jump, np.repeat(weight, points))
                                                 for jump, weight in zip(torus.jumps, weights.T)))
        v = self.centred(solve(self.load))
        change = v - self.best
        loss = self.by_wave(change * (torus.stiffness @ change))
        error_square = self.error_square + self.by_wave(change * (torus.mass @ change - 2 * self.error_moments))
        adjoint = solve(torus.stiffness @ change)
        squares = np.stack([self.by_wave((jump @ v)**2, count) for jump in torus.jumps], axis=-1)
        products = np.stack([self.by_wave((jump @ v) * (jump @ adjoint), count) for jump in torus.jumps], axis=-1)
        shift = self.best_square + loss - self.k**2 * error_square + (squares * weights).sum(axis=(1, 2))
        scale = np.reshape(self.best_square, (-1, 1, 1))
        return Response(shift / self.best_square, squares / scale, loss / self.best_square, -2 * products / scale)
