import csv
import json
import os
import platform
import re
import shlex
import shutil
from xml.etree import ElementTree

import pytest
from support import IN_CONDA, PROGRAM, ROOT, case_text, helmcheck, read_run, run_case, write

NASTY = "=<script>document.title='x'</script> $a_1$ \\input{x} & 50% `b` [c](http://d.invalid) \"e\" ]]>"


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    """A failed run in which every text that a user can choose tries to be markup."""
    folder = tmp_path_factory.mktemp("hostile")
    quoted = '"' + NASTY.replace('"', '""') + '"'
    write(folder / "t.csv", "label,h,e\n" + "".join(f"{label},{h},{e}\n" for label in (quoted, "<b>$_</b>")
                                                    for h, e in ((1, 1), (0.5, "nan"), (0.25, 0))))
    text = json.dumps(NASTY)
    checks = [f"{{title: {text}, rate: e, versus: h, min: 1}}", "{bound: e, max: 0.5, window: {h: [7, 8]}}",
              "{fit: e, terms: [h], train: {h: [0, 1]}, tolerance: 1}"]
    run_case(folder, case_text(f"description: {text}\ntable: t.csv\nfigure: figure-2\n", *checks, name=text), status=1)
    helmcheck("report", folder / "out")
    return folder / "out"


@pytest.fixture(scope="module")
def browser():
    chrome = shutil.which("chromium") or shutil.which("google-chrome")
    if IN_CONDA or platform.freedesktop_os_release()["ID"] != "debian":  # there, ci/test has installed all three
        pytest.importorskip("selenium", "4.1")
        if not (chrome and shutil.which("chromedriver")):
            pytest.skip("no Chrome with its driver is installed")
    from selenium import webdriver
    from selenium.webdriver.chrome.service import Service
    options = webdriver.ChromeOptions()
    options.binary_location = chrome
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "disable-dev-shm-usage",
                 "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
                 *(["no-sandbox"] if os.geteuid() == 0 else [])):
        options.add_argument("--" + flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    yield driver
    driver.quit()


FAULTS = """
document.querySelectorAll('details').forEach(d => d.open = true);
const ids = [...document.querySelectorAll('[id]')].map(e => e.id), known = new Set(ids);
const links = [...document.querySelectorAll('a, use')].map(e => e.getAttribute('href'));
return {links: links.filter(l => l[0] != '#' || !known.has(l.slice(1))), repeats: ids.length - known.size,
        overflow: document.documentElement.scrollWidth > innerWidth,
        foreign: document.querySelectorAll('script, .untypeset').length};
"""


@pytest.mark.parametrize("which", ["gate", "hostile"])
def test_the_page_has_no_error_broken_link_overflow_or_outside_request(browser, request, which):
    page = (request.getfixturevalue(which) / "report.html").as_uri()
    browser.get_log("performance")
    browser.get(page)
    for width in (1400, 380):
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                {"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False})
        assert browser.execute_script(FAULTS) == {"links": [], "repeats": 0, "overflow": False, "foreign": 0}
    assert browser.get_log("browser") == []
    events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
    requests = {event["params"]["request"]["url"] for event in events
                if event["method"] == "Network.requestWillBeSent" and event["params"]["documentURL"] == page}
    assert {url for url in requests if not url.startswith("data:")} == {page}
    if which == "hostile":
        assert browser.title == "helmcheck: failed"
        assert NASTY in browser.execute_script("return document.querySelector('#failures').textContent")


def test_every_claim_has_its_verdict_plot_data_and_command(gate):
    page = (gate / "report.html").read_text()
    for claim in read_run(gate)["claims"]:
        part = page.split(f'id="claim{claim["ledger"] or ""}-{claim["id"]}"')[1].split("</article>")[0]
        assert f'>{claim["verdict"]}</span></h3>' in part
        assert 'class="plot"' in part and 'class="data"' in part and f"--claim={claim['id']} " in part
    for figure in ("figure-1", "figure-2", "figure-3", "waves", "phase-by-angle"):
        assert f'id="drawn-{figure}"' in page
        assert (gate / f"figures/{figure}.pdf").read_bytes().startswith(b"%PDF")


def test_the_first_screen_has_the_laws(browser, gate):
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                            {"width": 1400, "height": 800, "deviceScaleFactor": 1, "mobile": False})
    browser.get((gate / "report.html").as_uri())
    assert browser.execute_script("return document.querySelector('.laws').getBoundingClientRect().bottom") < 800
    assert browser.execute_script("return document.querySelector('.laws').querySelectorAll('.plot').length") == 1
    rows = browser.execute_script(
        "return [...document.querySelectorAll('.exponents tr')].map(r => [...r.cells].map(c => c.textContent.trim()))")
    assert rows[2] == "expected 1 2 3 2 3 4 2 4 6 1 1 1".split()
    assert rows[4][:2] == ["square", "CIP-FEM"]
    with (gate / "tables/laws.csv").open() as file:
        slopes = [float(row["measured"]) for row in csv.DictReader(file)
                  if (row["case"], row["order"]) == ("cip-pollution-order-in-h", "3")]
    assert len(slopes) == 2 and rows[4][10].startswith(f"{max(slopes, key=lambda slope: abs(slope - 6)):.2f}±")


def test_a_failed_law_of_an_outside_table_is_marked_and_its_text_stays_text(tmp_path):
    write(tmp_path / "paper.yaml", f"format: 1\ntitle: t\nlaws: [{{id: a, title: {json.dumps(NASTY)}, scale: h^2}}]\n"
                                   "claims: [{id: c, title: d}]\n")
    write(tmp_path / "t.csv", "method,h,e\n" + "".join(f"<i>,{h},{h}\nb,{h},nan\n" for h in (0.4, 0.2, 0.1)))
    run_case(tmp_path, case_text("ledger: paper.yaml\nclaims: c\ntable: t.csv\n",
                                 "{rate: e, versus: h, expect: 2, tolerance: 0.1, law: a}"), status=1)
    helmcheck("report", tmp_path / "out")
    laws = (tmp_path / "out/report.html").read_text().split('id="laws"')[1].split("</section>")[0]
    assert "<script>" not in laws and "<th>&lt;i&gt;" in laws
    assert 'class="failed">1.00' in laws and laws.count(">failed</span>") == 2


def test_a_claim_shows_its_domains_its_rivals_and_its_slack(gate):
    page = (gate / "report.html").read_text()
    lemma, remark = (page.split(f'id="claim-{name}"')[1].split("</article>")[0]
                     for name in ("lemma-4.1", "remark-2.1c"))
    assert re.search(r"<dd>square: \d+ points[^<]*<br>disk: \d+ points", lemma)
    assert "Rejects h^-1, h^-0.5, h^0.5, h^1." in lemma and "Does not reject" not in lemma
    assert "Does not reject k^0.5" in remark and "<dt>Not sharp" in remark
    assert re.search(r"In this run <b>\d+ values</b>", page)


def test_the_command_shown_reproduces_the_claim(gate, tmp_path):
    command, = re.findall(r">(helmcheck run [^<]*--claim=remark-2.1a [^<]*)<", (gate / "report.html").read_text())
    helmcheck(*shlex.split(command)[1:], cwd=tmp_path)
    assert "same" in helmcheck("compare", gate, tmp_path / "runs/again", "--common").stdout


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
