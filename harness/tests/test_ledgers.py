"""Claims, errata, and ledgers of other papers."""
import json
import re
import shutil

import pytest
from support import ROOT, SWEEP, case_text, helmcheck, read_run, run_case, run_table, write

LEDGER = "format: 1\ntitle: A later paper\nclaims:\n  - {id: Theorem-5.1, title: Its own theorem}\n"
CITING = SWEEP + "ledger: paper.yaml\nclaims: theorem-5.1\n"


def verdicts_of(entries):
    return {entry["id"]: entry["verdict"] for entry in entries}


def test_leaving_out_the_case_of_an_erratum_does_not_support_its_claim(tmp_path):
    helmcheck("run", "--case", "approximation-rough", "--out", tmp_path)
    run = read_run(tmp_path)
    assert verdicts_of(run["errata"])["seminorm-on-curved-cells"] == "not run"
    assert verdicts_of(run["claims"])["lemma-3.3"] == "differs"


def test_the_first_releases_verdict_on_such_a_run_is_corrected_as_it_is_read(tmp_path):
    helmcheck("run", "--case", "approximation-rough", "--out", tmp_path / "new")
    run = read_run(tmp_path / "new")
    next(claim for claim in run["claims"] if claim["id"] == "lemma-3.3")["verdict"] = "supported"
    write(tmp_path / "altered/run.json", json.dumps(run))
    assert "contradicts itself" in helmcheck("report", tmp_path / "altered", status=2).stderr
    del run["ledgers"]
    write(tmp_path / "old/run.json", json.dumps(run))
    assert "same" in helmcheck("compare", tmp_path / "old", tmp_path / "new").stdout


def test_an_erratum_that_fails_takes_its_claim_with_it(tmp_path):
    write(tmp_path / "paper.yaml", LEDGER + "errata: [{id: a, title: b, paper: c, finding: d, claims: theorem-5.1}]")
    run_case(tmp_path, case_text(CITING, "{bound: rel_h1, max: 1}", "{bound: rel_h1, max: 0, claims: [], erratum: a}"),
             status=1)
    assert verdicts_of(read_run(tmp_path / "out")["claims"]) == {"theorem-5.1": "failed"}


def test_a_reviewers_report_has_their_paper_and_nothing_of_the_shipped_one(tmp_path):
    helmcheck("run", ROOT / "examples/ledger", "--out", tmp_path)
    helmcheck("report", tmp_path)
    assert verdicts_of(read_run(tmp_path)["claims"]) == {"theorem-5.1": "supported", "rule-of-thumb": "differs"}
    for name in ("report.html", "summary.md", "tables/claims.csv"):
        assert "Lecture notes on finite elements" in (tmp_path / name).read_text()
    assert (tmp_path / "figures/rule-of-thumb.pdf").exists()
    foreign = r"\bWu\b|1401\.4311|Preasymptotic|[Ll]emma"
    for path in tmp_path.rglob("*.*"):
        assert path.suffix == ".pdf" or not re.search(foreign, path.read_text()), path


def test_no_source_names_the_paper_outside_the_core():
    for path in [*ROOT.glob("harness/src/**/*.[ch]"), *ROOT.glob("harness/report/**/*.py"),
                 *ROOT.glob("harness/report/**/*.html")]:
        assert not re.search(r"\bWu\b|1401|figure-\d|(Lemma|Theorem|Definition) \d", path.read_text()), path


def test_two_ledgers_keep_their_ids_apart(tmp_path):
    write(tmp_path / "cases/paper.yaml", LEDGER)
    write(tmp_path / "cases/a.yaml", case_text(SWEEP + "claims: theorem-5.1\n", name="shipped"))
    write(tmp_path / "cases/b.yaml", case_text(CITING, "{bound: rel_h1, max: 0}", name="later"))
    write(tmp_path / "cases/more/c.yaml", case_text(CITING.replace("paper", "../paper"), name="also"))
    for index in (1, 2):
        helmcheck("run", "cases", "--shard", f"{index}/2", "--out", index, cwd=tmp_path)
    helmcheck("merge", 1, 2, "--out", "out", cwd=tmp_path, status=1)
    run = read_run(tmp_path / "out")
    assert [(claim["ledger"], claim["cases"], claim["verdict"]) for claim in run["claims"]
            if claim["id"] == "theorem-5.1"] == [(0, ["shipped"], "supported"), (1, ["later", "also"], "failed")]
    helmcheck("report", tmp_path / "out", "--single-file")
    assert re.findall(r'id="(claim\d*-theorem-5.1)"', (tmp_path / "out/report.html").read_text()) == [
        "claim-theorem-5.1", "claim1-theorem-5.1"]
    helmcheck("run", tmp_path / "cases", "--out", tmp_path / "again", status=1)
    assert "same" in helmcheck("compare", tmp_path / "out", tmp_path / "again").stdout
    listed = json.loads(helmcheck("claims", tmp_path / "cases", "--json").stdout)["claims"]
    assert [case["name"] for case in listed[-1]["cases"]] == ["later", "also"]


@pytest.mark.parametrize("ledger, points, place, cause", [
    (LEDGER, CITING.replace("paper.yaml", "other.yaml"), "case.yaml:7", "is not a file"),
    (LEDGER, CITING.replace("theorem-5.1", "lemma-3.3"), "case.yaml:8", "unknown claim 'lemma-3.3'"),
    (LEDGER, CITING + "figure: figure-1\n", "case.yaml:9", "unknown figure"),
    (LEDGER.replace("title: A later paper\n", ""), CITING, "paper.yaml:1", "'title' is missing"),
    (LEDGER.replace("format: 1", "format: 2"), CITING, "paper.yaml:1", "format 2 is unknown"),
    (LEDGER + "  - {id: theorem-5.1, title: Again}\n", CITING, "paper.yaml:5", "used twice"),
    (LEDGER + "errata: [{id: a, title: b, paper: c, finding: d, claims: e}]\n", CITING, "paper.yaml:5", "claim 'e'"),
    (LEDGER + "errata: none\n", CITING, "paper.yaml:5", "a list or a file"),
    (LEDGER + "figures: [{id: a, kind: pie, title: b}]\n", CITING, "paper.yaml:5", "kind of figure"),
], ids=range(9))
def test_a_faulty_ledger_is_refused_with_file_line_and_cause(tmp_path, ledger, points, place, cause):
    write(tmp_path / "paper.yaml", ledger)
    message = run_case(tmp_path, case_text(points), status=2).stderr
    assert f"{place}: " in message and cause in message


def test_a_case_without_its_checks_is_not_taken_for_a_ledger(tmp_path):
    write(tmp_path / "a.yaml", case_text())
    write(tmp_path / "b.yaml", "format: 1\nclaims: theorem-5.1\n" + SWEEP)
    assert "b.yaml" in helmcheck("run", tmp_path, "--dry-run", status=2).stderr


def test_a_ledgers_text_stays_text(tmp_path):
    nasty = "<script>x</script> $\\nosuch{$ ../a"
    write(tmp_path / "paper.yaml", json.dumps({
        "format": 1, "title": nasty, "citation": nasty, "introduction": nasty,
        "claims": [{"id": nasty, "label": nasty, "title": nasty, "statement": nasty}],
        "figures": [{"id": nasty, "kind": "error-by-mesh", "title": nasty, "caption": nasty}]}))
    quoted = json.dumps(nasty)
    run_case(tmp_path, case_text(SWEEP + f"ledger: paper.yaml\nclaims: {quoted}\nfigure: {quoted}\n"))
    helmcheck("report", tmp_path / "out")
    assert "<script" not in (tmp_path / "out/report.html").read_text()
    assert (tmp_path / "out/figures/script-x-script-nosuch-a.svg").exists()


def test_shipped_data_in_the_first_releases_form_still_serves(tmp_path):
    write(tmp_path / "paper/claims.yaml", LEDGER.replace("title: A later paper\n", ""))
    write(tmp_path / "paper/errata.yaml", "format: 1\nerrata: [{id: a, title: b, paper: c, finding: d}]\n")
    run_case(tmp_path, case_text(SWEEP + "claims: theorem-5.1\n"), env={"HELMCHECK_DATA": str(tmp_path)})
    assert verdicts_of(read_run(tmp_path / "out")["errata"]) == {"a": "not run"}


def test_a_run_from_before_ledgers_is_reported_under_the_shipped_one(tmp_path):
    shutil.copytree(ROOT / "harness/tests/fixtures/format-1/run", tmp_path, dirs_exist_ok=True)
    helmcheck("report", tmp_path)
    assert "arXiv:1401.4311" in (tmp_path / "report.html").read_text()


@pytest.mark.parametrize("check, more, warned", [
    ("{rate: e, versus: h, expect: 2, tolerance: 5}", "", True), ("{bound: e, max: 1e9}", "", True),
    ("{converges: e, versus: h, expect: 2, tolerance: 5}", "", True), ("{bound: e, max: 1e9}", ", slack: Far.", False),
    ("{rate: e, versus: h, expect: 2, tolerance: 0.1}", "", False), ("{converges: e, versus: h, min: 1.9}", "", False)])
def test_a_claim_whose_checks_reject_no_rival_gets_a_warning(tmp_path, check, more, warned):
    write(tmp_path / "paper.yaml", LEDGER.replace("theorem}", f"theorem{more}}}"))
    done = run_table(tmp_path, "h,e\n4,16\n2,4\n1,1\n", check, keys="ledger: paper.yaml\nclaims: theorem-5.1\n")
    assert "claims supported: 1" in done.stdout and ("reject no rival" in done.stderr) == warned
    if "rate" in check:
        helmcheck("report", tmp_path / "out")
        for name in ("summary.md", "report.html"):
            assert ("reject no rival" in (tmp_path / "out" / name).read_text()) == warned
