"""Gate a solver's order of convergence from its own tests: assert_order(h, errors, 2)."""
from ._order import OrderFinding, assert_order, judge_order

__all__ = ["OrderFinding", "assert_order", "judge_order"]
