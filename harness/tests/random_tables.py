"""Random tables of results, and the ways to print them."""
import json
import math
from dataclasses import dataclass

HOSTILE = ["||div u||", "|u|_1", "err(u,p)", "L2 error", "# its", "time [s]", "a & b", "rel. error", "50%", "x;y",
           'the "best"', "h^2", "1e-3", "Δp", "max error", "2 norm", "a=b", "u: H1", "N", "-", "e"]
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

# Each takes a mantissa such as "7.20" and an exponent.
SPELLINGS = [
    lambda m, e: f"{m}e{e:+03d}", lambda m, e: f"{m}E{e}", lambda m, e: f"{m}D{e:+03d}", lambda m, e: f"{m}{e:+04d}",
    lambda m, e: f"{m}({e:+d})", lambda m, e: f"{m} ({e:+d})", lambda m, e: f"{m}[{e:+d}]",
    lambda m, e: f"{m}*10^{e}", lambda m, e: f"{m} x 10^{e}", lambda m, e: f"{m}×10{str(e).translate(RAISED)}",
    lambda m, e: f"{m}·10^({e})", lambda m, e: f"{m}*10**{e}", lambda m, e: f"{m}*^{e}", lambda m, e: f"{m} 10^{e}",
    lambda m, e: f"{m}e{e}".replace("-", "−"), lambda m, e: f"{float(f'{m}e{e}'):.12f}".rstrip("0") + "0",
    lambda m, e: f"np.float64({m}e{e})", lambda m, e: f"+{m}e{e}", lambda m, e: f"0.{m.replace('.', '')}E{e + 1:+03d}"]
MARKED_UP = [
    lambda m, e: f"${m}\\times10^{{{e}}}$", lambda m, e: f"${m}\\,10^{{{e}}}$", lambda m, e: f"\\num{{{m}e{e}}}",
    lambda m, e: f"${m} \\cdot 10^{{{e}}}$", lambda m, e: f"\\textbf{{{m}e{e}}}", lambda m, e: f"**{m}e{e}**",
    lambda m, e: f"${m}\\mathrm{{e}}{{{e}}}$", lambda m, e: f"{m}&times;10<sup>{e}</sup>".replace("&times;", "×")]
SIZES = [lambda n: repr(1 / n), lambda n: f"1/{n}", lambda n: f"2^-{int(math.log2(n))}", lambda n: f"{1 / n:.8e}"]
MARKED_UP_SIZES = [lambda n: f"$\\frac{{1}}{{{n}}}$", lambda n: f"$2^{{-{int(math.log2(n))}}}$"]


@dataclass
class Column:
    heading: str
    cells: list
    values: list  # None where it has no number


def error_column(draw, heading, counts, spellings):
    spell, order, size = draw.choice(spellings), draw.choice([0, 1, 1.5, 2, 3]), 10 ** draw.uniform(-3, 1)
    parts = [f"{size * n**-order * draw.uniform(0.97, 1.03):.2e}".split("e") for n in counts]
    return Column(heading, [spell(m, int(e)) for m, e in parts], [float(f"{m}e{e}") for m, e in parts])


def rate_column(draw, error):
    rates = [f"{math.log2(a / b):.2f}" for a, b in zip(error.values, error.values[1:])]
    first = draw.choice(["", "-", "--", "nan", "0.00"])
    return Column(draw.choice(["", "", "rate", "order", "EOC", "p"]), [first, *rates], [None, *map(float, rates)])


def random_columns(draw, has_markup):
    """One is headed h and one error. The others are there to be taken for them."""
    counts = [2 ** level for level in range(draw.randint(1, 3), draw.randint(6, 8))]
    size = draw.choice(SIZES + MARKED_UP_SIZES * has_markup)
    columns = [Column("h", [size(n) for n in counts], [1 / n for n in counts])]
    if draw.random() < 0.3:
        start = draw.randint(0, 1)
        index = list(range(start, start + len(counts)))
        columns.insert(0, Column(draw.choice(["", "level"]), list(map(str, index)), index))
    if draw.random() < 0.3:
        mark = draw.choice(["", ",", " ", "'"])
        columns.append(Column("dofs", [f"{n * n:,}".replace(",", mark) for n in counts], [n * n for n in counts]))
    if draw.random() < 0.2:
        columns.insert(draw.randint(0, 1), Column("scheme", [draw.choice(["cg", "Crank Nicolson"])] * len(counts),
                                                  [None] * len(counts)))
    headings = ["error", *draw.sample(HOSTILE, draw.randint(0, 3))]
    draw.shuffle(headings)
    for heading in headings:
        columns.append(error_column(draw, heading, counts, SPELLINGS + 2 * MARKED_UP * has_markup))
        if draw.random() < 0.4:
            columns.append(rate_column(draw, columns[-1]))
    return columns


def delimited(draw, grid):
    separator, quotes = draw.choice([",", ", ", ";", "\t"]), draw.random() < 0.7
    if separator == ";" and draw.random() < 0.5:
        grid = [grid[0],
                *([cell.replace(",", "").replace(".", ",").replace("np,", "np.") for cell in row] for row in grid[1:])]

    def field(cell):
        return '"' + cell.replace('"', '""') + '"' if quotes and (separator[0] in cell or '"' in cell) else cell
    return [separator.join(map(field, row)) for row in grid]


def padded(draw, grid):
    justify = draw.choice([str.rjust, str.ljust, str.center])
    widths = [max(map(len, column)) for column in zip(*grid)]
    return [[justify(cell, width) for cell, width in zip(row, widths)] for row in grid]


def aligned(draw, grid):
    gap = " " * draw.randint(1, 3)
    return [gap.join(row) for row in padded(draw, grid)]


def printed(draw, grid):
    gap = draw.choice([" ", "  "])
    return [gap.join(cell for cell in row if cell) for row in grid]


def markdown(draw, grid):
    if draw.random() < 0.5:
        grid = [[cell.replace("|", "\\|") for cell in row] for row in grid]
    lines = ["| " + " | ".join(row) + " |" for row in (padded(draw, grid) if draw.random() < 0.5 else grid)]
    return [lines[0], "|" + "---|" * len(grid[0]), *lines[1:]]


def latex(draw, grid):
    rows = [" & ".join(cell.replace("&", "\\&").replace("%", "\\%").replace("#", "\\#") for cell in row)
            + " \\\\" + draw.choice(["", " \\hline"]) for row in grid]
    return ["\\begin{tabular}{" + "|c" * len(grid[0]) + "|}", *rows, "\\end{tabular}"]


def pairs(draw, grid):
    sign, gap = draw.choice(["=", " = ", ": "]), draw.choice([" ", ", ", "; ", "\n"])
    return [gap.join(f"{name}{sign}{cell}" for name, cell in zip(grid[0], row) if name and cell) for row in grid[1:]]


def json_lines(draw, grid):
    return [json.dumps({name: cell for name, cell in zip(grid[0], row) if name}, ensure_ascii=draw.random() < 0.5)
            for row in grid[1:]]


LAYOUTS = [delimited, aligned, printed, markdown, latex, pairs, json_lines]


def random_table(draw):
    """Its layout, its columns, and its text."""
    layout = draw.choice(LAYOUTS)
    columns = random_columns(draw, layout in (markdown, latex))
    grid = [[column.heading, *column.cells] for column in columns]
    if layout in (pairs, json_lines) or draw.random() < 0.85:
        grid = [list(row) for row in zip(*grid)]
    lines = layout(draw, grid)
    before = draw.choice([[], [], ["Convergence study", ""], ["# made by a script"], ["Errors against h"]])
    after = draw.choice([[], [], ["", "Overall order: 2.0"], ["Done."]])
    prefix = draw.choice([""] * 6 + ["INFO:study:", "[12:00:00] "])
    return layout.__name__, columns, "".join(prefix + line + "\n"
                                             for line in "\n".join(before + lines + after).split("\n"))
