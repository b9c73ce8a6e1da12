"""One grammar of numbers, which must consume the whole cell."""
import math

import pytest
from support import helmcheck


def read(*cells, other="0.5"):
    """What a LaTeX column of these cells reads as; None for text."""
    text = "h & x \\\\\n" + "".join(f"{other} & {cell} \\\\\n" for cell in cells)
    lines = helmcheck("table", "-", input=text).stdout.split("  line  ")[1].splitlines()[1:len(cells) + 1]
    return [None if line.endswith('"') else float(line.split()[-1]) for line in lines]


@pytest.mark.parametrize("cell", [
    "9.3e-2", "9.3E-02", "9.3D-02", ".093", "0.093", "+93e-3", "9.3-002", "9.3(-2)", "9.3 (-2)", "9.3[-2]", "9.3e−2",
    r"$9.3\,10^{-2}$", r"$9.3\times10^{-2}$", r"9.3 \cdot 10^{-2}", "9.3 x 10^-2", "9.3×10⁻²", "9.3*10**-2", "9.3*^-2",
    r"\num{9.3e-2}", r"$9.3\mathrm{e}{-2}$", r"\textbf{0.0}93", r"9.3\%", "9.3f-2", "np.float64(0.093)", "93/1000",
    r"\frac{93}{1000}", r"\phantom{0}0.093", "(0.093+0j)"])
def test_each_spelling_is_the_same_number(cell):
    assert read(cell) == [pytest.approx(0.093, rel=1e-15)]


@pytest.mark.parametrize("cell, value", [
    (r"$\sqrt{2}/6$", 2**0.5 / 6), (r"\frac{\sqrt2}{8}", 2**0.5 / 8), ("√2/8", 2**0.5 / 8), (r"2\pi/16", math.pi / 8),
    ("1/2^3", 1 / 8), ("2^{-1/2}", 2**-0.5), (r"2^{-3}\sqrt{2}", 2**0.5 / 8), ("10^{-2}", 0.01), ("¼", 0.25),
    (r"\frac18", 1 / 8), ("-2^2", -4), ("1,234,567", 1234567), ("1,234.5", 1234.5), (r"16\,384", 16384),
    ("1'024", 1024), ("0{,}25", 0.25)])
def test_fractions_powers_and_roots(cell, value):
    assert read(cell) == [pytest.approx(value, rel=1e-15)]


@pytest.mark.parametrize("cell", [
    "9.310^{-2}", "310^{-2}", "1.8^{2}", "1.2e-3^{1}", "1.2e-3*", "1.5-2", "1/4/2", r"1/2\pi", r"1.2 \pm 0.1",
    "<1e-15", "1.25(3)", "3x4", "1 2", "0x10", "1e999", "1.2.3", r"\foo{1}{8}"])
def test_what_has_no_sure_value_is_text(cell):
    assert read(cell) == [None]


@pytest.mark.parametrize("cells, other, values", [
    (["350", "1,350"], "0.5", [350, 1350]), (["350", "1.350"], "0,5", [350, 1350]),
    (["0,35", "1,350"], "0.5", [0.35, 1.35]),
    (["0.35", "1,350"], "0.5", [0.35, None]), (["350", "1,350"], "1", [350, None]), (["0.5", "0,25"], "1", [0.5, None]),
    (["1.25(1)", "3.5(-1)"], "1", [12.5, 0.35]), (["0.5", r"25\%"], "1", [0.5, None])])
def test_a_column_settles_what_a_cell_leaves_open(cells, other, values):
    assert read(*cells, other=other) == values
