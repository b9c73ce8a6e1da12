"""The report's pages as a reader meets them: their links, and how they look in a browser."""
import csv
import json
import os
import platform
import re
import shutil
from statistics import median
from urllib.parse import unquote

import pytest
from support import IN_CONDA, NASTY, ROOT, helmcheck, read_run, write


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


@pytest.fixture(scope="module")
def single_file(gate, tmp_path_factory):
    folder = tmp_path_factory.mktemp("single")
    write(folder / "run.json", (gate / "run.json").read_bytes())
    helmcheck("report", folder, "--single-file")
    return folder


def links_of(page):
    """As pairs of a file and an id within it."""
    for address in re.findall(r'(?:href|src)="([^"]*)"', page.read_text()):
        if not address.startswith("data:"):
            name, _, place = address.partition("#")
            yield (page.parent / name).resolve() if name else page.resolve(), unquote(place)


def assert_whole(folder):
    """Every link leads somewhere, every page can be reached, and each has a way back."""
    pages = {page.resolve(): set(links_of(page)) for page in folder.glob("report*.html")}
    fronts = set(pages)
    pages.update({page.resolve(): set(links_of(page)) for page in folder.glob("evidence/*.html")})
    ids = {page: re.findall(r' id="([^"]*)"', page.read_text()) for page in pages}
    assert all(len(own) == len(set(own)) for own in ids.values())
    for page, links in pages.items():
        assert [file for file, _ in links if not file.is_file()] == []
        assert [place for file, place in links if place and place not in ids[file]] == []
        assert {file for file, _ in links} & (fronts - {page}) or page.name == "report.html"
    assert set(pages) <= {file for front in fronts for file, _ in pages[front]}


def test_the_gates_report_is_whole(gate):
    assert_whole(gate)


@pytest.mark.parametrize("name", ["", "penalties", "scattering"])
def test_every_file_that_a_published_page_cites_is_published(name):
    assert_whole(ROOT / "results" / name)


def test_a_single_file_holds_all_claims_and_needs_no_other(gate, single_file):
    page = single_file / "report.html"
    assert_whole(single_file)
    assert list(single_file.rglob("*.html")) == [page] and {file for file, _ in links_of(page)} == {page.resolve()}
    assert page.read_text().count('<article class="claim"') == len(read_run(gate)["claims"])


def show(browser, page, width, height=900):
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                            {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})
    if page:
        browser.get(page.as_uri())


FAULTS = """
document.querySelectorAll('details').forEach(d => d.open = true);
return {overflow: document.documentElement.scrollWidth > innerWidth,
        scrollers: [...document.querySelectorAll('div, table')].filter(e => e.scrollWidth > e.clientWidth + 1).length,
        broken: [...document.images].filter(image => !image.naturalWidth).length,
        foreign: document.querySelectorAll('script, .untypeset').length,
        styled: getComputedStyle(document.body).maxWidth != 'none'};
"""


@pytest.mark.parametrize("which, name", [
    ("gate", "report.html"), ("gate", "report-*h-fem.html"), ("gate", "evidence/claim*-corollary-6-1.html"),
    ("gate", "evidence/exponents.html"), ("single_file", "report.html"), ("hostile", "report.html")])
def test_a_page_has_no_error_outside_request_or_sideways_scrolling(browser, request, which, name):
    folder = request.getfixturevalue(which)
    page, = folder.glob(name)
    browser.get_log("performance")
    for opened, width in ((page, 1400), (None, 360)):
        show(browser, opened, width)
        assert browser.execute_script(FAULTS) == {"overflow": False, "scrollers": 0, "broken": 0, "foreign": 0,
                                                  "styled": True}
    assert browser.get_log("browser") == []
    events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
    requests = {event["params"]["request"]["url"] for event in events
                if event["method"] == "Network.requestWillBeSent" and event["params"]["documentURL"] == page.as_uri()}
    assert requests and all(url.startswith(("data:", folder.as_uri())) for url in requests)
    if which == "hostile":
        assert browser.title == "helmcheck: failed"
        assert NASTY in browser.execute_script("return document.querySelector('#failures').textContent")


def test_the_first_screen_says_what_was_read_what_differs_the_laws_and_the_constant(browser, gate):
    show(browser, gate / "report.html", 1400)
    parts = browser.execute_script("return [...document.querySelectorAll('header, section')].slice(0, 4)"
                                   ".map(e => [e.id, e.getBoundingClientRect().bottom, e.textContent])")
    assert [name for name, bottom, _ in parts if bottom < 900] == ["top", "differs", "laws", "prediction"]
    checked, differs, _, constant = (" ".join(text.split()) for _, _, text in parts)
    assert "The whole text was read" in checked and "3 differs" in checked
    assert all(label in differs for label in ("Lemma 3.3", "Lemma 6.1", "Figure 2"))
    assert re.search(r"lie within [0-2]\.\d% of the prediction", constant)
    rows = browser.execute_script(
        "return [...document.querySelectorAll('.exponents tr')].map(r => [...r.cells].map(c => c.textContent.trim()))")
    with (gate / "tables/laws.csv").open() as file:
        limits = [float(row["extrapolated"]) for row in csv.DictReader(file)
                  if (row["law"], row["order"]) == ("pollution-in-h", "3")]
    assert rows[4][3] == f"{median(limits):.2f} law 6{min(limits):.2f} to {max(limits):.2f}"


def test_a_cell_of_the_laws_is_marked_if_it_holds_a_slope_that_is_not_extrapolated(browser, gate):
    show(browser, gate / "report.html", 1400)
    marks = browser.execute_script("return [...document.querySelectorAll('.exponents td')]"
                                   ".filter(c => c.textContent.includes('†')).length")
    run = json.loads((gate / "run.json").read_text())
    plain = {(check["law"], run["points"][series["points"][0]]["inputs"]["order"])
             for case in run["cases"] if case["ledger"] == 0 for check in case["checks"] if "law" in check
             for series in check["series"]
             if series.get("extrapolated") is None or series["extrapolated_uncertainty"] > series["tolerance"]}
    assert marks == len(plain) > 0
