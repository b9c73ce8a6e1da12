from helmcheck import assert_order
from poisson import l2_error


def test_the_error_has_order_two():
    cells = [4, 8, 16, 32, 64]
    assert_order([1 / n for n in cells], [l2_error(n) for n in cells], 2)
