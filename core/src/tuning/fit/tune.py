#!/usr/bin/env python3
"""Fits the table from which cip-auto takes its penalties on simplices, and prints core/src/tuning/simplex_table.c.

Where FEM's pollution is P times the best error, the square of a plane wave's error over the best is about
1 + loss + (P shift)^2; see waves.py. The fit makes that least over periodic meshes, directions and
resolutions. It takes a few minutes, and borrows the elements of the independent program:

    PYTHONPATH=reference python3 core/src/tuning/fit/tune.py
"""
from __future__ import annotations

import sys

import numpy as np
from scipy import optimize

from independent.element import Array
from faces import FEATURES
from tori import training_set
from waves import Torus, Waves

POLLUTION = {2: 8.0, 3: 4.0}  # P: meshes in 3D are shorter
RESOLUTIONS = {2: (0.4, 0.9, 1.3), 3: (0.6, 1.2)}
RIDGE = 0.05  # keeps the table small where the meshes say little


class Misfit:
    """The residuals and their Jacobian, which come from the same solves."""

    def __init__(self, dimension: int, order: int) -> None:
        self.order, self.pollution = order, POLLUTION[dimension]
        tori = [(Torus(cells, order), weight) for cells, weight in training_set(dimension, order)]
        total = sum(weight for _, weight in tori) * len(RESOLUTIONS[dimension])
        self.samples = [(Waves(torus, resolution), weight / total)
                        for torus, weight in tori for resolution in RESOLUTIONS[dimension]]
        self.rows: dict[bytes, Array] = {}

    def rows_of(self, waves: Waves, weight: float, flat: Array) -> Array:
        """Each row is a residual, and then its derivatives."""
        def weights_at(point: Array) -> Array:
            return waves.torus.faces.weights(point.reshape(self.order, FEATURES), waves.k)

        weights = weights_at(flat)
        slopes = np.stack([(weights_at(flat + 1e-7 * step) - weights) / 1e-7 for step in np.eye(len(flat))], axis=-1)
        response = waves.respond(weights)
        root = np.sqrt(response.loss + 1e-3)
        rows: Array = np.concatenate([
            self.pollution * np.column_stack([response.shift, np.tensordot(response.shift_slopes, slopes)]),
            np.column_stack([root, np.tensordot(response.loss_slopes, slopes) / (2 * root[:, None])])])
        return rows * float(np.sqrt(weight / len(root)))

    def __call__(self, flat: Array) -> Array:
        if flat.tobytes() not in self.rows:
            ridge = RIDGE * np.column_stack([flat, np.eye(len(flat))])
            self.rows[flat.tobytes()] = np.concatenate([*(self.rows_of(*own, flat) for own in self.samples), ridge])
        return self.rows[flat.tobytes()]


def fit(dimension: int, order: int) -> Array:
    misfit = Misfit(dimension, order)
    start = np.zeros((order, FEATURES))
    start[:, 0] = -0.18 * 0.6**np.arange(order) if order < 4 else -0.025  # under the cap, beyond which all is flat
    found = optimize.least_squares(lambda flat: misfit(flat)[:, 0], start.ravel(), lambda flat: misfit(flat)[:, 1:],
                                   x_scale=0.1, ftol=1e-2, max_nfev=14 if order < 4 else 25)
    print(f"dimension {dimension}, order {order}: error over the best {np.sqrt(1 + 2 * found.cost):.3f}",
          file=sys.stderr)
    table: Array = found.x.reshape(order, FEATURES)
    return table


def main() -> None:
    print('/* Written by core/src/tuning/fit/tune.py. */\n#include "tuning/tuning.h"\n\n// clang-format off')
    print("const double hc_simplex_table[2][4][4][HC_FEATURES] = {")
    features = "1 (kH/p)² aspect aspect² skew mismatch".split()
    print("    /*" + " " * 9 + "".join(f"{name:>10}" for name in features) + " */")
    for dimension in (2, 3):
        for order in range(1, 5):
            for j, row in enumerate(fit(dimension, order)):
                print(f"    [{dimension - 2}][{order - 1}][{j}] = {{{', '.join(f'{value:8.5f}' for value in row)}}},")
    print("};\n// clang-format on")


if __name__ == "__main__":
    main()
