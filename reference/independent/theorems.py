"""The best constants of Theorems 5.1 and 6.1, as the largest singular values of dense matrices.

The error itself is formed for every u = w + z, with w of order p + 3 and z discrete. The core takes another way: it
iterates, uses the norm of the projection's complement, and makes the norm of z definite.
"""
from __future__ import annotations

import copy
from typing import Any

import numpy as np
from scipy import linalg

from .element import Array
from .general import ENRICHMENT, Study
from .space import Sparse, gram


def enriched(study: Study) -> Study:
    problem = copy.copy(study.problem)
    problem.order += ENRICHMENT
    problem.gamma = ()
    return type(study)(problem)


def on_free(study: Study, matrix: Sparse) -> Array:
    dense: Array = matrix.toarray()[np.ix_(study.free, study.free)]
    return dense


def embedding(study: Study, rich: Study) -> Array:
    matrix = np.zeros((rich.space.size, study.space.size))
    basis = study.space.element.values(rich.space.element.nodes)
    matrix[rich.space.dofs[:, :, None], study.space.dofs[:, None, :]] = basis
    on_free_unknowns: Array = matrix[np.ix_(rich.free, study.free)]
    return on_free_unknowns


def best_constants(study: Study) -> dict[str, Any]:
    rich, gamma = enriched(study), study.problem.gamma
    embed = embedding(study, rich)
    helmholtz = on_free(rich, rich.unpenalised())
    penalty = on_free(study, study.penalties(gamma, with_coefficient=True))
    mass = on_free(rich, gram(rich.space.values, rich.whole_weights))
    stiffness = on_free(rich, sum(gram(part, rich.whole_weights) for part in rich.space.derivatives))

    # Roots of both norms. A z without jumps is solved for exactly, and is left out.
    energy_root = linalg.cholesky(stiffness + study.energy_weight * mass)
    values, vectors = linalg.eigh(on_free(study, study.penalties(tuple(map(abs, gamma)), with_coefficient=False)))
    kept = values > 1e-12 * values[-1]
    jump_root = (vectors[:, kept] * values[kept] ** 0.5).T

    # The columns of w and z together are an orthonormal basis of the pairs.
    w = np.hstack([linalg.inv(energy_root), np.zeros((len(mass), kept.sum()))])
    z = np.hstack([np.zeros((len(values), len(mass))), vectors[:, kept] * values[kept] ** -0.5])
    u = w + embed @ z
    solution = linalg.solve(on_free(study, study.unpenalised()) + penalty, embed.T @ helmholtz @ u)
    error = u - embed @ solution
    return {"quasi_optimality": linalg.norm(np.vstack([energy_root @ error, jump_root @ solution]), 2),
            "duality_constant": linalg.norm(linalg.cholesky(mass) @ error, 2)}
