"""Formulas, evaluated by Python and differentiated by finite differences. Points are [cell, point, axis]."""
from __future__ import annotations

import ast
import re
from typing import Any

import numpy as np
from scipy import special

from .element import Array

FUNCTIONS: dict[str, Any] = {
    **{name: getattr(np, name) for name in "sqrt exp log log10 sin cos tan sinh cosh tanh conj hypot abs".split()},
    "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan, "atan2": np.arctan2, "arg": np.angle, "re": np.real,
    "im": np.imag, "min": np.minimum, "max": np.maximum, "mod": np.mod, "where": np.where, "i": 1j, "pi": np.pi,
    "cis": lambda t: np.exp(1j * t), "besselj": special.jv, "bessely": special.yv, "hankel1": special.hankel1,
    "hankel2": special.hankel2, "jvp": special.jvp, "yvp": special.yvp, "h1vp": special.h1vp, "h2vp": special.h2vp,
    "spherical_jn": special.spherical_jn, "spherical_yn": special.spherical_yn, "legendre": special.eval_legendre}

# Central differences of order 8, at -4 to 4 steps.
STEP = 4e-3
FIRST = np.array([3, -32, 168, -672, 0, 672, -168, 32, -3]) / 840
SECOND = np.array([-9, 128, -1008, 8064, -14350, 8064, -1008, 128, -9]) / 5040


class AtCentre(ast.NodeTransformer):
    """The mesh must follow every comparison, so a cell decides it at its centre."""

    def __init__(self) -> None:
        self.comparisons: list[ast.expr] = []

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        self.comparisons.append(node)
        return ast.Name(f"choice_{len(self.comparisons) - 1}", ast.Load())


def run(tree: ast.expr, names: dict[str, Any]) -> Any:
    code = compile(ast.fix_missing_locations(ast.Expression(tree)), "formula", "eval")
    return eval(code, {"__builtins__": {}, **FUNCTIONS, **names})


class Formula:
    def __init__(self, text: str, k: float) -> None:
        python = re.sub(r"(\d)i\b", r"\1j", text).replace("^", "**").replace("if(", "where(")
        finder = AtCentre()
        self.tree = finder.visit(ast.parse(python, mode="eval").body)
        self.comparisons, self.k = finder.comparisons, k

    def variables(self, x: Array) -> dict[str, Any]:
        return {"k": self.k, "z": 0, **dict(zip("xyz", np.moveaxis(x, -1, 0))), "r": np.linalg.norm(x, axis=-1),
                "theta": np.arctan2(x[..., 1], x[..., 0])}

    def choices(self, centres: Array) -> list[Array]:
        return [run(comparison, self.variables(centres)) for comparison in self.comparisons]

    def value(self, x: Array, centres: Array) -> Array:
        choices = {f"choice_{i}": choice[:, None] for i, choice in enumerate(self.choices(centres))}
        value: Array = run(self.tree, {**self.variables(x), **choices}) + np.zeros(x.shape[:-1], complex)
        return value

    def derivatives(self, x: Array, centres: Array) -> tuple[Array, Array]:
        """The gradient and the Laplacian."""
        around = np.array([[self.value(x + STEP * steps * axis, centres) for steps in range(-4, 5)]
                           for axis in np.eye(x.shape[-1])])
        return (np.einsum("s,as...->...a", FIRST / STEP, around),
                np.einsum("s,as...->...", SECOND / STEP**2, around))
