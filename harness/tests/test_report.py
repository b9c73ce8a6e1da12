import csv
import json
import re
import shlex
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from support import NASTY, PROGRAM, ROOT, case_text, helmcheck, needs, read_run, run_case, run_table, write


def test_a_failed_law_of_an_outside_table_is_marked_and_its_text_stays_text(tmp_path):
    write(tmp_path / "paper.yaml", f"format: 1\ntitle: t\nlaws: [{{id: a, title: {json.dumps(NASTY)}, scale: h^2}}]\n"
                                   "claims: [{id: c, title: d}]\n")
    write(tmp_path / "t.csv", "method,h,e\n" + "".join(f"<i>,{h},{h}\nb,{h},nan\n" for h in (0.4, 0.2, 0.1)))
    run_case(tmp_path, case_text("ledger: paper.yaml\nclaims: c\ntable: t.csv\n",
                                 "{rate: e, versus: h, expect: 2, tolerance: 0.1, law: a}"), status=1)
    helmcheck("report", tmp_path / "out")
    page = (tmp_path / "out/report.html").read_text()
    assert "<script>" not in page and "<i>" not in page
    assert 'class="failed"><b>1.00' in page.split('id="laws"')[1].split("</section>")[0]
    every_series = page.split('id="exponents"')[1].split("</article>")[0]
    assert "&lt;i&gt;" in every_series and every_series.count(">failed</span>") == 2


def evidence(folder, claim):
    """The page that the way in links to for one of its claims."""
    row = (folder / "report.html").read_text().split(f'id="claim-{claim}"')[1]
    return (folder / re.search('href="(.*?)"', row)[1]).read_text()


def test_every_claim_has_its_verdict_plot_data_and_command_a_click_away(gate):
    run = read_run(gate)
    for claim in run["claims"]:
        if run["ledgers"][claim["ledger"]]["file"] == "paper/claims.yaml":
            page = evidence(gate, claim["id"])
            assert f'>{claim["verdict"]}</span></h3>' in page
            assert 'class="plot"' in page and 'class="data"' in page and f"--claim={claim['id']} " in page
    for figure in ("figure-1", "figure-2", "figure-3", "waves", "phase-by-angle", "pollution-constant"):
        assert f'id="drawn-{figure}"' in (gate / "report.html").read_text()
        assert (gate / f"figures/{figure}.pdf").read_bytes().startswith(b"%PDF")


def test_each_ledger_has_a_small_front_page_under_its_own_title(gate):
    pages = {re.search("<h1>(.*?)</h1>", path.read_text())[1]: path for path in gate.glob("report*.html")}
    assert set(pages) == {ledger["title"] for ledger in read_run(gate)["ledgers"]} and len(pages) == 4
    assert "higher order FEM and CIP-FEM" in next(title for title, path in pages.items() if path.name == "report.html")
    assert all(path.stat().st_size < 1e6 for path in pages.values())
    assert "Only the abstract was read" in next(path for title, path in pages.items() if "h-FEM" in title).read_text()


def test_a_claim_shows_its_domains_its_rivals_and_its_slack(gate):
    lemma, remark = evidence(gate, "lemma-4.1"), evidence(gate, "remark-2.1c")
    assert re.search(r"<dd>square: \d+ points[^<]*<br>disk: \d+ points", lemma)
    assert "With a slope 0.5 lower or 0.5 higher it would fail." in lemma and "still pass" not in lemma
    assert "With a further factor of k^0.5 or k^1 it would still pass." in remark and "<dt>Not sharp" in remark
    assert re.search(r"In this run <b>[\d,]+ values</b>", (gate / "report.html").read_text())


def test_every_plot_names_its_quantity_in_full(gate):
    for case in read_run(gate)["cases"]:
        for number, check in enumerate(case["checks"], 1):
            text = "".join(ElementTree.parse(gate / f"figures/{case['name']}.{number}.svg").getroot().itertext())
            assert check["kind"] == "stored" or check["quantity"].replace(" ", "") in text.replace(" ", "")


def test_a_plot_puts_its_points_where_its_axes_say(tmp_path):
    run_table(tmp_path, "h,e\n1,1\n0.1,0.01\n0.01,0.0001\n", "{rate: e, versus: h, expect: 2, tolerance: 0.1}")
    helmcheck("report", tmp_path / "out")
    lines, texts = ElementTree.parse(tmp_path / "out/figures/sample.1.svg").getroot()
    across = {text.text: float(text.get("x")) for text in texts if text.get("text-anchor") == "middle"}
    up = {text.text: float(text.get("y")) - 3.5 for text in texts if text.get("text-anchor") == "end"}
    curve = next(line.get("d") for line in lines if line.get("stroke") == "#0072b2")
    assert list(map(float, curve[1:].split())) == pytest.approx(
        [across["0.01"], up["1e\u22124"], across["0.1"], up["0.01"], across["1"], up["1"]], abs=0.6)


@pytest.mark.parametrize("values", ["1e-320 1e308 1", "0 0 0", "-1e308 1e308 0", "1 1 1.0000000000001", "nan nan nan"])
def test_any_values_can_be_plotted(tmp_path, values):
    table = "h,e\n" + "".join(f"{h},{e}\n" for h, e in zip((1e-300, 1, 1e299), values.split()))
    run_table(tmp_path, table, "{rate: e, versus: h, min: 90}", "{bound: e, min: 5}",
              "{converges: e, versus: h, min: 1}", "{fit: e, terms: [h], constants: [1], tolerance: 0.1}", status=1)
    helmcheck("report", tmp_path / "out")
    assert not any(re.search("nan|inf", path.read_text()) for path in (tmp_path / "out").glob("figures/*.svg"))


@needs("pdftoppm")
def test_a_plots_pdf_shows_its_curve_and_its_letters(hostile):
    done = subprocess.run(["pdftoppm", "-r", "72", next(hostile.glob("figures/*.1.pdf"))], capture_output=True)
    _, size, _, pixels = done.stdout.split(b"\n", 3)
    colours = [pixels[at:at + 3] for at in range(0, len(pixels), 3)]
    assert done.stderr == b"" and size.startswith(b"400 ") and bytes.fromhex("0072b2") in colours
    assert min(colours[:400 * 15]) < b"\x80"  # the vertical axis is named in the first line


def test_the_command_shown_reproduces_the_claim(gate, tmp_path):
    command, = re.findall(r">(helmcheck run [^<]*)<", evidence(gate, "remark-2.1a"))
    helmcheck(*shlex.split(command)[1:], cwd=tmp_path)
    assert "same" in helmcheck("compare", gate, tmp_path / "runs/again", "--common").stdout


def test_a_shipped_case_that_was_run_by_its_path_can_be_run_again_from_anywhere(tmp_path):
    helmcheck("run", "cases/scattering/sphere-small.yaml", "--out", tmp_path / "out", cwd=ROOT)
    helmcheck("report", tmp_path / "out")
    command, = re.findall(r">(helmcheck run [^<]*)<", (tmp_path / "out/report.html").read_text())
    helmcheck(*shlex.split(command)[1:], cwd=tmp_path)
    assert "same" in helmcheck("compare", tmp_path / "out", tmp_path / "runs/again").stdout


def test_a_norm_is_typeset_with_double_bars(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "harness/report")
    from helmcheck_report.typeset import Typesetter
    typesetter = Typesetter()
    norm, seminorm = (re.findall('href="(.*?)"', typesetter.text(tex)) for tex in (r"$\|u\|$", "$|u|$"))
    assert len(norm) == 3 and norm[0] != seminorm[0]


def test_users_text_stays_text_in_every_format(hostile):
    assert ElementTree.parse(hostile / "junit.xml").getroot()[0].get("name") == NASTY
    assert list(csv.reader((hostile / "tables/verdicts.csv").open()))[1][0] == "'" + NASTY
    latex = (hostile / "tables/verdicts.tex").read_text()
    assert r"\$a\_1\$ \textbackslash{}input\{x\} \& 50\%" in latex and r"\input" not in latex
    assert f"`` {NASTY} ``" in (hostile / "summary.md").read_text()
    drawn = [text for path in hostile.glob("figures/*.svg") for text in ElementTree.parse(path).getroot().itertext()]
    assert any("<b>$_</b>" in text for text in drawn)


def test_the_same_run_gives_the_same_bytes(tmp_path):
    helmcheck("run", "--case", "waves", "--case", "zero-penalties", "--out", tmp_path / "a")
    write(tmp_path / "b/run.json", (tmp_path / "a/run.json").read_bytes())
    write(tmp_path / "matplotlibrc", "lines.linewidth: 7\nfont.family: serif\n")
    helmcheck("report", tmp_path / "a")
    helmcheck("report", "b", cwd=tmp_path, env={"TZ": "Asia/Tokyo", "LC_ALL": "C"})
    files = [path.relative_to(tmp_path / "b") for path in (tmp_path / "b").rglob("*.*")]
    assert {path.suffix for path in files} >= {".html", ".md", ".pdf", ".svg", ".csv", ".tex"}
    for path in files:
        assert (tmp_path / "a" / path).read_bytes() == (tmp_path / "b" / path).read_bytes(), path


def test_a_new_report_removes_its_own_stale_files_only(tmp_path):
    for name in ("first", "second"):
        run_case(tmp_path, case_text(name=name))
        write(tmp_path / "out/figures/mine.svg", "mine")
        helmcheck("report", tmp_path / "out")
    assert sorted(path.name for path in (tmp_path / "out/figures").glob("*.svg")) == ["mine.svg", "second.1.svg"]


def test_a_damaged_run_or_a_python_without_the_modules_is_explained(tmp_path):
    run_case(tmp_path, case_text())
    done = helmcheck("report", tmp_path / "out", env={"HELMCHECK_PYTHON": str(PROGRAM)}, status=3)
    assert "python3-matplotlib" in done.stderr
    run = read_run(tmp_path / "out")
    del run["cases"][0]["checks"][0]["series"][0]["y"]
    write(tmp_path / "out/run.json", json.dumps(run))
    assert "not a whole run" in helmcheck("report", tmp_path / "out", status=2).stderr


def test_a_fault_of_the_report_itself_is_not_blamed_on_the_run(tmp_path):
    shutil.copytree(ROOT / "harness/report", tmp_path / "data/report")
    write(tmp_path / "data/report/helmcheck_report/summary.py", "def render_summary(run, checks): return run['x']\n")
    (tmp_path / "data/paper").symlink_to(ROOT / "paper")
    run_case(tmp_path, case_text())
    message = helmcheck("report", tmp_path / "out", env={"HELMCHECK_DATA": str(tmp_path / "data")}, status=3).stderr
    assert "KeyError" in message and "The run is sound" in message and "run.json" not in message
