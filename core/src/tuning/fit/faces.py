"""The weights of core/src/tuning/faces.c on straight simplices, before the share for the whole mesh."""
from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from independent.element import Array

TABLE_END, LAST_FULL, NONE_FROM = 1.6, 1.7, 2.6
MOST_LOAD = {2: (0.9, 1.05, 1.15, 1.2), 3: (0.75, 1.25, 1.55, 1.6)}
FEATURES = 6


def trace_constant(dimension: int, order: int, j: int) -> int:
    return sum((2 * m + dimension) * (math.perm(m + dimension + j - 2, j - 1) * math.comb(m, j - 1))**2
               for m in range(order))


def barycentric_gradients(cells: Array) -> Array:
    """[cell, vertex, axis]"""
    rest = np.linalg.inv(cells[:, 1:] - cells[:, :1]).swapaxes(1, 2)
    gradients: Array = np.concatenate([-rest.sum(axis=1, keepdims=True), rest], axis=1)
    return gradients


@dataclass(frozen=True)
class Side:
    """Of each face: one of its cells, and that cell's vertex across from it."""
    cells: Array
    apex: Array

    @property
    def corners(self) -> Array:
        count, vertices, dimension = self.cells.shape
        others: Array = self.cells[np.arange(vertices) != self.apex[:, None]]
        return others.reshape(count, dimension, dimension)

    @property
    def inward(self) -> Array:
        """The inner normal over the height."""
        gradient: Array = barycentric_gradients(self.cells)[np.arange(len(self.apex)), self.apex]
        return gradient


class Faces:
    def __init__(self, sides: tuple[Side, Side], order: int) -> None:
        self.order, dimension = order, sides[0].cells.shape[-1]
        corners = sides[0].corners
        self.width = np.sqrt(((corners[:, None] - corners[:, :, None])**2).sum(axis=(1, 2, 3))
                             / (dimension * (dimension - 1)))
        heights = [1 / np.linalg.norm(side.inward, axis=1) for side in sides]
        self.normal = sides[1].inward * heights[1][:, None]
        self.height = (heights[0] + heights[1]) / 2
        self.size = np.sqrt((self.height**2 + self.width**2) / 2)
        away = [side.cells.mean(axis=1) - side.corners.mean(axis=1) for side in sides]
        step = away[1] - away[0]
        aspect = (self.width - self.height) / (self.width + self.height)
        self.shapes = [aspect, aspect**2, 1 - (step * self.normal).sum(axis=1)**2 / (step**2).sum(axis=1),
                       ((heights[0] - heights[1]) / (2 * self.height))**2]
        self.constants = np.array([trace_constant(dimension, order, j + 1) for j in range(order)])
        self.exposure = np.zeros((len(corners), order))
        for side, height in zip(sides, heights):
            gradients = barycentric_gradients(side.cells)
            along = np.einsum("fva,fa->fv", gradients, self.normal)
            crowding = (along**2 / (gradients**2).sum(axis=2)).sum(axis=1)
            per_chord = abs(along).sum(axis=1, keepdims=True) / 2
            self.exposure += (crowding / height)[:, None] * per_chord**(2 * np.arange(order))

    def weights(self, table: Array, k: float, haste: float = 1, kept: float = 1) -> Array:
        """[face, j - 1], from table[j - 1, feature].

        On stretched cells the core hastens the taper, and keeps a share of the cap. The fit does neither."""
        resolution = k * self.size / self.order
        features = np.stack([np.ones_like(resolution), np.minimum(resolution, TABLE_END)**2, *self.shapes], axis=1)
        rest = np.clip((NONE_FROM - haste * resolution) / (NONE_FROM - LAST_FULL), 0, 1)[:, None]
        wanted = (rest**3 * (10 - 15 * rest + 6 * rest**2) * (features @ table.T) / self.constants
                  * self.height[:, None]**(2 * np.arange(self.order) + 1))
        load = (np.maximum(-wanted, wanted / 4) * self.constants * self.exposure).sum(axis=1, keepdims=True)
        likeness = 1 / (1 + (10 * self.shapes[-1][:, None])**2)
        most = MOST_LOAD[self.normal.shape[1]][self.order - 1] * (0.4 + 0.6 * likeness) * kept
        capped: Array = wanted * most / np.maximum(load, most)
        return capped
