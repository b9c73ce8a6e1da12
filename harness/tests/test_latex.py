"""The LaTeX tables, through pdfLaTeX."""
import json
import re

from support import ROOT, case_text, helmcheck, needs, run_case, write

pytestmark = needs("pdflatex")


def compiled(run):
    """The number of pages."""
    said = helmcheck(run, program=ROOT / "ci/tables").stdout
    return int(re.search(r"\((\d+) pages?", said)[1])


def test_every_table_of_the_gate_compiles(gate):
    assert compiled(gate) > 50


def test_any_text_compiles_and_a_long_table_breaks_across_pages(tmp_path):
    title = "γ ≤ Ω² née Łoś ± 波 😀 \\end{tabular} $ & % ^^5c [1] " + "x" * 3000
    write(tmp_path / "t.csv", "label,h,e\n" + "".join(f"[γ],{1 / n},1\n" for n in range(1, 6001)))
    quoted = json.dumps(title, ensure_ascii=False)
    run_case(tmp_path, case_text("table: t.csv\n", f"{{title: {quoted}, bound: e, max: 2}}"))
    helmcheck("report", tmp_path / "out")
    verdicts = (tmp_path / "out/tables/verdicts.tex").read_text(encoding="ascii")
    assert r"$\gamma$ $\leq$ $\Omega$$^2$ n\'{e}e \L{}o\'{s} $\pm$ {[}U+6CE2{]}" in verdicts
    assert compiled(tmp_path / "out") > 100
