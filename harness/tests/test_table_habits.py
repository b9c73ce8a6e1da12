"""Tables as other programs print them and authors write them, each with the numbers that it holds."""
import json

import pytest
from support import read_run, run_table, series_of

H, SECOND, THIRD = [0.3, 0.15, 0.075], [7.2e-2, 1.8e-2, 4.5e-3], [5.12e-3, 6.4e-4, 8e-5]


def read(folder, table, quantity="error", versus="h", keys="", limits="min: -9, margin: 9"):
    """The series by their labels, and what the run said."""
    done = run_table(folder, table, f"{{rate: {quantity}, versus: {versus}, {limits}}}", keys=keys, version=2)
    return {series["label"]: (series["x"], series["y"]) for series in series_of(folder)}, done.stdout + done.stderr


def rows(pattern, errors=SECOND, rates=("-", "2.00", "2.00")):
    """A line for each mesh, in which H, E, R and I stand for its size, error, rate and number."""
    return "".join(pattern.replace("<H>", f"{h:.3f}").replace("<E>", f"{error:.3e}").replace("<R>", f"{rate:>4}")
                   .replace("<I>", str(i + 1)) + "\n" for i, (h, error, rate) in enumerate(zip(H, errors, rates)))


ONE_SERIES = {
    "a bar in a heading's formula": "| h | $|u|_1$ | $\\|\\nabla e\\|$ | error | x |\n"
    + rows("| <H> | 1 | 2 | <E> | 3 |"),
    "bars around a heading": "| h | ||div u|| | error | x |\n|-|-|-|-|\n" + rows("| <H> | 1.5 | <E> | 3 |"),
    "bars in an aligned header": "    h  ||div u||      error  |p|\n" + rows("<H>  1.000e+00  <E>  2.5"),
    "a comma in a heading": "h,err(u,p),error,x\n" + rows("<H>,1.5,<E>,3"),
    "LaTeX with bars": "\\begin{tabular}{|c|c|}\n$h$ & \\multicolumn{1}{c|}{error} \\\\\n" + rows("<H> & <E> \\\\"),
    "a whole paper": "\\begin{align} h &= 1 \\\\ error &= 2 \\end{align} 5\\% \\begin{table}\\centering"
                     "\\begin{tabularx}{\\textwidth}{XX} \\makecell{h\\\\} & "
                     "\\begin{tabular}{c}error\\\\\\end{tabular} \\\\\n"
                     + rows("\\rule{0pt}{2ex}<H> & \\textcolor{red}{<E>} \\\\") + "\\end{tabularx}\\end{table}",
    "a longtable's heads": "\\begin{longtable}{rr}\\caption{Errors}\\\\ h & error \\\\ \\endfirsthead "
                           "h & error \\\\ \\endhead\n\\multicolumn{2}{r}{Continued} \\\\ \\endfoot\n"
    + rows("<H> & <E> \\\\") + "\\end{longtable}",
    "pytools": "h     | Error     | Running EOC\n------+-----------+------------\n"
               + rows("<H> | <E> | <R>", rates=("", "2.0", "2.0")) + "\nOverall EOC: 2.0\n",
    "a row of means": "h,error,rate\n" + rows("<H>,<E>,<R>") + "mean,,2.0\n",
    "a row of orders": "h      error\n" + rows("<H>  <E>") + "order  2.00\n",
    "R's data frame": "      h     error\n" + rows("<I> <H> <E>"),
    "R's matrix": "         h     error\n" + rows("[<I>,] <H> <E>"),
    "R's write.table": '"h" "error"\n' + rows('"<I>" <H> <E>'),
    "R's write.table with commas": '"h","error"\n' + rows('"<I>",<H>,<E>'),
    "R's tibble": "# A tibble: 3 × 2\n      h     error\n  <dbl>     <dbl>\n" + rows("<I> <H> <E>"),
    "R's data.table": "       h     error\n" + rows("<I>: <H> <E>"),
    "Julia's DataFrame": "3×2 DataFrame\n Row │ h        error\n     │ Float64  Float64\n─────┼─────\n"
                         + rows("   <I> │ <H>    <E>"),
    "pandas with a named index": "           error  rate\nh\n" + rows("<H>  <E>  <R>", rates=("NaN", "2.0", "2.0")),
    "an order of 0 at first": "    h     error order\n" + rows("<H> <E> <R>", rates=("0", "2", "2")),
    "a rate without a heading": "h error time\n" + rows("<H> <E> <R> 0.<I>", rates=("0.00", "2.00", "2.00")),
    "a rate between two errors":
        "h other error\n0.3 0.6 7.2e-2\n0.15 0.3 1.00 1.8e-2 2.00\n0.075 0.15 1.00 4.5e-3 2.00\n",
    "a rate in brackets": "h & error \\\\\n" + rows("<H> & <E> (<R>) \\\\"),
    "a rate in brackets, aligned": "h      error\n0.3    7.2e-2\n0.15   1.8e-2 (2.00)\n0.075  4.5e-3 (2.00)\n",
    "a rate under a span": "h & \\multicolumn{2}{c}{error} \\\\\n" + rows("<H> & <E> & <R> \\\\"),
    "a row of units": "h,error\n[m],[-]\n" + rows("<H>,<E>"),
    "units after numbers": "h error time\n" + rows("<H> <E> <I>.5 s"),
    "a label of two words": "scheme          h      error\n" + rows("Crank Nicolson  <H>  <E>"),
    "tabs that line up": "h\t\terror\n" + rows("<H>\t<E>"),
    "a header before each row": rows("Level <I>\nh error\n<H> <E>"),
    "a table that grows": "".join("h error\n" + "".join(rows("<H> <E>").splitlines(True)[:n]) + "\n"
                                  for n in (1, 2, 3)),
    "chatter between the rows": "h error\n" + rows("solver = cg\n<H> <E>"),
    "a table after a long log": "assembling the system\n" * 500 + "h,error\n" + rows("<H>,<E>"),
    "colours": "\033[1mh error\033[0m\n" + rows("<H> \033[32m<E>\033[0m"),
    "across the page": "$h$ & 0.3 & 0.15 & 0.075 \\\\\nerror & 7.2e-2 & 1.8e-2 & 4.5e-3 \\\\\nrate & 2 & 2 \\\\\n",
    "across, with spaces":
        "Results\nh      0.3     0.15    0.075\nerror  7.2e-2  1.8e-2  4.5e-3\nthe rate       2.0     2.0\n",
    "across, with nameless rates": "h      0.3     0.15    0.075\nerror  7.2e-2  1.8e-2  4.5e-3\n"
                                   "               2.0     2.0\n",
    "across, as pandas has it": ",0,1,2\nh,0.3,0.15,0.075\nerror,7.2e-2,1.8e-2,4.5e-3\n",
    "across, under names":
        "| | coarse | medium | fine |\n| h | 0.3 | 0.15 | 0.075 |\n| error | 7.2e-2 | 1.8e-2 | 4.5e-3 |",
    "a logger's names": rows("INFO:study.run:h=<H> error=<E>"),
    "a logger's times": rows("2026-01-0<I> 12:00:0<I>,123 - study - INFO - h = <H>, error = <E>"),
    "a logger's brackets": "[12:00:00] [info] h error\n" + rows("[12:00:0<I>] [info] <H> <E>"),
    "deal.II's log": "DEAL::h error\n" + rows("DEAL::<H> <E>"),
    "CTest's numbers": "12: h,error\n" + rows("12: <H>,<E>"),
    "a column of times": "time h error\n" + rows("12:00:0<I> <H> <E>"),
    "words before a name": rows("Level <I>: results for h = <H> took 3 s, error = <E> (rate <R>)"),
    "a mesh named twice": rows("solving with h = <H>\n  it = 1\n  it = 2\nh = <H>, error = <E>"),
    "Python's dictionaries": rows("{'h': <H>, 'error': np.float64(<E>)}"),
    "JSON, a line a row": '{"solver": "cg"}\n' + rows('{"h":<H>,"error":<E>,"rate":NaN,"history":[1,2],"its":[3,4]}'),
    "JSON, a list of rows": '{"name": "x", "results": [\n' + rows('{"h": <H>, "norms": {"error": <E>}},')[:-2] + "]}",
    "JSON, a list a column": json.dumps({"h": H, "error": SECOND, "rates": [2, 2]}, indent="\t"),
    "JSON, as pandas has it": json.dumps({"h": dict(enumerate(H)), "error": dict(enumerate(SECOND))}),
    "JSON, split": json.dumps({"columns": ["h", "error"], "index": [0, 1, 2], "data": [*zip(H, SECOND)]}),
    "JSON, a matrix": json.dumps([["h", "error"], *zip(H, SECOND)]),
    "JSON, rows by name": json.dumps({name: {"h": h, "error": e} for name, h, e in zip("abc", H, SECOND)}),
    "Python's lists": f"h = {H}\nerror: {SECOND}\nrates = [2.0, 2.0]\n",
    "NumPy's arrays": "h [0.3   0.15  0.075]\nerror = array([7.2e-02, 1.8e-02,\n       4.5e-03])\n",
    "a kh that is no rate": "h,kh,error\n" + rows("<H>,0.5,<E>"),
    "a k that is no setting": "h,k,error\n" + rows("<H>,<H>,<E>"),
    "keys that are no settings":
        "h,k,solver,memory,error\n0.3,11,a,1 MB,7.2e-2\n0.15,12,b,2 MB,1.8e-2\n0.075,12,c,9 MB,4.5e-3",
    "anything in an unused column": 'h,n,error\n0.3,"1,350",7.2e-2\n0.15,"2,5",1.8e-2\n0.075,1.5,4.5e-3\n',
}


@pytest.mark.parametrize("name", ONE_SERIES)
def test_one_series_is_read(tmp_path, name):
    found, said = read(tmp_path, ONE_SERIES[name])
    assert list(found.values()) == [(H, SECOND)] and "warning" not in said


def both(pattern, row="<H> <E>", names=(1, 2)):
    return "".join(pattern.replace("<N>", str(name)).replace("<ROWS>", rows(row, errors, ("-", order, order)))
                   for name, errors, order in zip(names, (SECOND, THIRD), ("2.00", "3.00")))


ORDERS, BLOCKS = ["order=1", "order=2"], ["block=1", "block=2"]
TWO_SERIES = {
    "a title for each": (both("degree = <N>\nh error\n<ROWS>fitted order = 9\n\n"), ORDERS),
    "a title without a sign": (both("=== Degree <N> ===\nh,error\n<ROWS>", "<H>,<E>"), ORDERS),
    "titles under one header": ("h error\n" + both("p = <N>\n<ROWS>"), ORDERS),
    "titles in a log": (both("Running with p=<N>\n<ROWS>", "h = <H>, error = <E>"), ORDERS),
    "titles in comments": ("# h error\n" + both("# p = <N>\n<ROWS>\n\n"), ORDERS),
    "titles across a LaTeX table": ("h & error \\\\\n"
                                    + both("\\multicolumn{2}{c}{$p=<N>$} \\\\\n<ROWS>", "<H> & <E> \\\\"), ORDERS),
    "captions below": (both("\\begin{table}\\begin{tabular}{cc} h & error \\\\\n<ROWS>\\end{tabular}"
                            "\\caption{Errors for $p=<N>$.}\\end{table}\n", "<H> & <E> \\\\"), ORDERS),
    "titles of words": (both("<N> elements\nh error\n<ROWS>", names=("Linear", "Quadratic")),
                        ["block=Linear elements", "block=Quadratic elements"]),
    "titles of words under one header": ("h     error\n" + both("<N> elements\n<ROWS>", names=("P1", "P2")),
                                         ["block=P1 elements", "block=P2 elements"]),
    "JSON by degree": (json.dumps([{"p": 1, "h": H, "error": SECOND}, {"p": 2, "h": H, "error": THIRD}]), ORDERS),
    "JSON by name": (json.dumps({"P1": {"h": H, "error": SECOND}, "P2": {"h": H, "error": THIRD}}),
                     ["block=P1", "block=P2"]),
    "lists under titles": (f"p = 1\nh = {H}\nerror = {SECOND}\np = 2\nh = {H}\nerror = {THIRD}\n", ORDERS),
    "a repeated header": (both("h,error\n<ROWS>", "<H>,<E>"), BLOCKS),
    "a blank line": ("h error\n" + both("<ROWS>\n"), BLOCKS),
    "two longtables": (both("\\begin{longtable}{rr}\nh & error \\\\\n<ROWS>\\end{longtable}\n", "<H> & <E> \\\\"),
                       BLOCKS),
    "a second with more columns": ("h error\n" + rows("<H> <E>") + "\nh dofs error\n" + rows("<H> <I> <E>", THIRD),
                                   BLOCKS),
    "a label on the first row": ("p,h,error\n1" + rows(",<H>,<E>") + "2" + rows(",<H>,<E>", THIRD), ORDERS),
    "a label on the middle row": ("p & h & error \\\\\n" + both("<ROWS>", "<I>! & <H> & <E> \\\\").replace("1!", "")
                                  .replace("3!", "").replace("2!", "1", 1).replace("2!", "2"), ORDERS),
    "a label and no rate on the first row": (
        "p  h      error      rate\n" + "1" + rows("   <H>  <E>  <R>", SECOND, ("", "2.00", "2.00"))[1:]
        + "2" + rows("   <H>  <E>  <R>", THIRD, ("", "3.00", "3.00"))[1:], ORDERS),
    "across, under titles": ("h,0.3,0.15,0.075\np = 1\nerror,7.2e-2,1.8e-2,4.5e-3\np = 2\nerror,5.12e-3,6.4e-4,8e-5\n",
                             ORDERS),
}


@pytest.mark.parametrize("name", TWO_SERIES)
def test_each_block_is_a_series(tmp_path, name):
    table, labels = TWO_SERIES[name]
    assert read(tmp_path, table)[0] == dict(zip(labels, [(H, SECOND), (H, THIRD)]))


SIDE_BY_SIDE = [(f"{h:<5}", f"{second:.2e}", f"{third:.2e}") for h, second, third in zip(H, SECOND, THIRD)]


@pytest.mark.parametrize("header, row", [
    ("$h$ & \\multicolumn{2}{c}{old} & \\multicolumn{2}{c}{new} \\\\\n"
     " & $H^1$ & $L^2$ & $H^1$ & $L^2$ \\\\", "{} & 1 & {} & {} & 1 \\\\"),
    (",old,,new,\nh,H1,L2,H1,L2", "{},1,{},{},1"), (",old,old,new,new\n,H1,L2,H1,L2\nh,,,,", "{},1,{},{},1"),
    ("       old                 new\nh      H1  L2              H1        L2", "{}  1   {}        {}  1")],
                         ids=range(4))
def test_a_span_is_part_of_the_names_below_it(tmp_path, header, row):
    table = "\n".join([header, *(row.format(*cells) for cells in SIDE_BY_SIDE)])
    for name, errors in (("old_l2", SECOND), ("new_h1", THIRD), ("h1_2", THIRD)):
        assert read(tmp_path, table, name)[0] == {"all": (H, errors)}


DEAL = """
n cells         H1                   L2
0    64 1.276e+00    -    - 7.570e-02    -    -
1   256 6.400e-01 1.99 1.00 1.900e-02 3.98 1.99
2  1024 3.200e-01 2.00 1.00 4.750e-03 4.00 2.00
"""


def test_deal_iis_headings_stand_over_several_columns(tmp_path):
    assert read(tmp_path, DEAL, "l2", "n_cells")[0] == {"all": ([64, 256, 1024], [7.57e-2, 1.9e-2, 4.75e-3])}


TRIXI = "".join(f"{'#' * 40}\n{norm}\nrho                 rho_e\nerror     EOC       error     EOC\n"
                + rows("1.0e-0<I>   -         <E> <R>", errors, ("-", order, order))
                + f"\nmean      3.32      mean      {order}\n"
                for norm, errors, order in (("l2", SECOND, "2.00"), ("linf", THIRD, "3.00")))


@pytest.mark.parametrize("keys, expected", [
    ("columns: {h: 0.6/2^row}", {"block=l2": SECOND, "block=linf": THIRD}),
    ("columns: {h: [0.3, 0.15, 0.075]}\nblock: Linf", {"all": THIRD}),
    ("columns: {h: 0.6/2^row}\nblock: 1", {"all": SECOND})])
def test_an_abscissa_and_a_block_can_be_declared(tmp_path, keys, expected):
    found, said = read(tmp_path, TRIXI, "rho_e_error", keys=keys + "\n")
    assert found == {label: (H, errors) for label, errors in expected.items()} and "warning" not in said


@pytest.mark.parametrize("table", [rows("<H> 7 <E>"), rows("<H>,7,<E>"), "a b c d\n" + rows("<H> 7 <E>")], ids=range(3))
def test_a_header_can_be_declared(tmp_path, table):
    assert "`header`" in run_table(tmp_path, table, "{rate: error, versus: h, min: 1}", status=2).stderr
    assert read(tmp_path, table, keys="header: [h, _, error]\n")[0] == {"all": (H, SECOND)}


@pytest.mark.parametrize("heading, cells, sizes", [
    ("cells", ["12^2", "24^2", "48^2"], [12, 24, 48]), ("cells", ["2^2", "2^3", "2^4"], [4, 8, 16]),
    ("cells", ["$2\\times 4^3$", "$2\\times 8^3$", "$2\\times 16^3$"], [4, 8, 16]),
    ("mesh", ["4x4", "8 × 8", "16x16"], [4, 8, 16]),
    ("$1/h$", [6, 12, 24], [6, 12, 24]), ("$h^{-1}$", ["500", "1,000", "2,000"], [500, 1000, 2000]),
    ("$h/\\sqrt{4}$", ["1/8", "1/16", "1/32"], [4, 8, 16])])
def test_a_mesh_size_may_be_given_in_other_terms(tmp_path, heading, cells, sizes):
    table = f"{heading} & error \\\\\n" + "".join(f"{cell} & {error} \\\\\n" for cell, error in zip(cells, SECOND))
    assert read(tmp_path, table)[0] == {"all": (pytest.approx([1 / size for size in sizes]), SECOND)}


@pytest.mark.parametrize("table, keys, line, cause", [
    ("h,x,error,y\n" + rows("<H>,<E>,7"), "", 2, "`header`"),
    ("h,x,error\n0.3,7,1\n0.15,1\n0.075,7,1\n", "", 3, "2 fields, but the header has 3"),
    ("h error\n" + rows("<H> <E> 1.<I>"), "", 1, "`header`"),
    ("level error\n" + rows("<I> <E> 1.<I>"), "", 1, "`header`"),
    ("h error\n" + rows("<H> <E>") + "0.0375 diverged\n", "", 5, "error must be a number"),
    ("method h error\n" + rows("fem <H> <E>") + "fem 0.0375 did not converge\n", "", 5, "error must be a number"),
    ("h     error\n" + rows("<H> <E>") + "\nstep time\n1    0.5\n2    0.7\n", "", 6, "`block: 1`"),
    ("h,error\n" + rows("<H>,<E>") + "\nn,error\n1,0.5\n2,0.7\n", "", 6, "`block: 1`"),
    ("h x error\n0.3 1 7.2e-2\n0.15 1.8e-2\n0.075 3 4.5e-3\n", "", 3, "`rows`"),
    ("h,error\n" + rows("<H>,<E>") + "failed,failed\n", "", 5, "h must be a finite number"),
    ("h,error\n" + rows("<H>,1.25(<I>)"), "", 2, "exponent or an uncertainty"),
    (rows("h = <H>, error = 9.3 x 10^a"), "", 1, "error must be a number"),
    ("h error\n" + rows("<H> <E>"), "block: 2\n", 1, "no block has that number"),
    (rows("<H> <E>"), "header: [h, x, error]\n", 1, "2 columns, but `header` names 3"),
    (rows('{"h": <H>, "error": <E>}') + '{"h": 0.0375, "error": 0.001', "", 4, "never ends"),
    ('{"h": [1, 2, 3],\n "error": [1, 2]}', "", 2, "error has 2 values"),
    ("nothing here\n", "", 1, "`rows`")], ids=range(17))
def test_what_is_unclear_is_refused_with_its_cure(tmp_path, table, keys, line, cause):
    message = run_table(tmp_path, table, "{rate: error, versus: h, min: 1}", keys=keys, version=2, status=2).stderr
    assert f"t.csv:{line}: " in message and cause in message


@pytest.mark.parametrize("extra, line",
                         [("\nstep time its\n1 0.5 7\n2 0.7 7\n", 6), ("h = 0.0375, error = 1\n", 5), ("...\n", 5)])
def test_no_line_of_data_is_dropped_without_a_word(tmp_path, extra, line):
    found, said = read(tmp_path, "h error\n" + rows("<H> <E>") + extra)
    assert found == {"all": (H, SECOND)} and f"t.csv:{line}: " in said and "warning" in said


def test_chatter_does_not_cut_a_table_short(tmp_path):
    table = "h error\n" + rows("<H> <E>") + "\ncomputing error\n0.0375 4.4e-3\n"
    run_table(tmp_path, table, "{rate: error, versus: h, expect: 2, tolerance: 0.1}", status=1)


def test_the_rates_of_an_error_that_stalls_need_no_heading_either(tmp_path):
    table = "h error\n0.5 5.23e-1 -\n0.25 5.01e-1 0.06\n0.125 5.24e-1 -0.06\n"
    run_table(tmp_path, table, "{rate: error, versus: h, min: 1}", status=1)


def test_a_short_row_is_only_warned_of_in_format_1(tmp_path):
    table = "h,error,seconds\n0.3,7.2e-2,1\n0.15,1.8e-2\n0.075,4.5e-3,4\n"
    assert "t.csv:3: 2 fields" in run_table(tmp_path, table, "{rate: error, versus: h, min: 1}").stderr


def test_a_lost_value_is_not_filled_in(tmp_path):
    table = "h,error\n0.3,7.2e-2\n,1.8e-2\n0.075,4.5e-3\n"
    assert "has no value" in run_table(tmp_path, table, "{rate: error, versus: h, min: 1}", status=2).stderr
    run_table(tmp_path, "method,gamma,h,error\n" + rows("cip,0.1,<H>,<E>\nfem,,<H>,<E>"), "{bound: error, max: 1}")
    assert all(("gamma" in point["inputs"]) == (point["inputs"]["method"] == "cip")
               for point in read_run(tmp_path / "out")["points"])


def test_a_dash_counts_as_an_empty_cell(tmp_path):
    table = "h error slope\n" + rows("<H> <E> <R>")
    run_table(tmp_path, table, "{bound: slope, min: 1.9, window: {h: [0.01, 0.2]}}")
    run_table(tmp_path, table, "{bound: slope, min: 1.9}", status=1)


def test_a_run_says_what_it_judged(tmp_path):
    said = read(tmp_path, "Errors\ndegree,h,L2 error,k\n" + rows("1,<H>,<E>,<I>"), "l2_error")[1]
    assert ('read t.csv, 3 rows from line 3 to 5: l2_error ("L2 error") against h, by degree, k; 1 line left out; '
            'k changes along with h\n') in said


PROSE = "Started.\n" + rows("On a mesh of size <H> the solver\n  was off by <E>.")


@pytest.mark.parametrize("keys", [r"rows: 'size (?P<h>\S+) .*\n.* by (?<error>\S+)\.$'",
                                  r"rows: 'size (\S+) (\w+).*\s+was off by (\S+)\.'" + "\nheader: [h, _, error]"])
def test_a_pattern_picks_the_rows_out_of_any_text(tmp_path, keys):
    found, said = read(tmp_path, PROSE, keys=keys + "\n")
    assert found == {"all": (H, SECOND)} and "warning" not in said
    said = read(tmp_path, PROSE + "On a mesh of size 0.0375 the solver crashed\n", keys=keys + "\n")[1]
    assert "t.csv:8: this line begins like the rows" in said


@pytest.mark.parametrize("pattern, place, cause", [
    ("(", "case.yaml:4", "missing closing parenthesis"), (r"size (\S+)", "case.yaml:4", "name its groups"),
    (r"(?P<h>mars)", "t.csv:1", "matches nothing"), (r"by (?P<error>[\d.]+)", "t.csv:3", "takes only '7.200'"),
    (r"size .*?(?P<h>\d+) the", "t.csv:2", "takes only '300'")])
def test_a_pattern_that_would_misread_is_refused(tmp_path, pattern, place, cause):
    message = run_table(tmp_path, PROSE, "{rate: error, versus: h, min: 1}", keys=f"rows: '{pattern}'\n", status=2)
    assert f"{place}: " in message.stderr and cause in message.stderr
