"""Each metric of helmcheck, by its name."""
from __future__ import annotations

from functools import cached_property

from . import grid, line, operators, theorems
from .general import Study
from .media import MediumStudy
from .problem import Problem


class Metrics:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem

    @cached_property
    def study(self) -> Study:
        return Study(self.problem) if self.problem.is_papers else MediumStudy(self.problem)

    @cached_property
    def grid(self) -> grid.Grid:
        return grid.Grid(self.problem)

    @cached_property
    def discrete_k(self) -> complex:
        problem = self.problem
        return problem.cells * line.discrete_wave_number(problem.gamma, problem.k / problem.cells,
                                                         [float(part) for part in problem.direction])

    @cached_property
    def best_constants(self) -> dict[str, float]:
        return theorems.best_constants(self.study)

    def error(self, name: str) -> float:
        norm, _, function = name.partition("_")
        if self.problem.box_grid and self.problem.is_papers and norm in grid.NORMS and function in grid.FUNCTIONS:
            return self.grid.error(norm, function)
        return self.study.error(norm, function)

    def value(self, name: str) -> float:
        if name.startswith("rel_"):
            return self.error(name.removeprefix("rel_"))
        if name.startswith("norm_"):
            return self.study.size(name.removeprefix("norm_"))
        match name:
            case "dofs":
                return int(self.grid.size ** self.grid.dimension) if self.problem.box_grid else self.study.space.size
            case "quasi_optimality" | "duality_constant":
                return self.best_constants[name]
            case "gamma_min":
                return min(gamma.real for gamma in self.problem.gamma)
            case "discrete_k":
                return self.discrete_k.real
            case "discrete_k_imag":
                return self.discrete_k.imag
            case "phase_error":
                return abs(self.discrete_k / self.problem.k - 1)
        return float(operators.CONSTANTS[name](self.study))
