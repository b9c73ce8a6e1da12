"""The shipped cases are evidence: they reject false laws, reach the paper's setting, and miss nothing."""
import json
import re
import runpy

import pytest
import yaml
from support import ROOT, helmcheck, read_run, run_case, series_of, write

NUMBERED = re.compile(r"(lemma|theorem|corollary)-")
faults = runpy.run_path(str(ROOT / "ci/rivals.py"))["faults"]


def judged(run):
    """Each series of the run, with its case, its check and its points' inputs."""
    for case in run["cases"]:
        for check in case["checks"]:
            for series in check["series"]:
                places = series["points"] + series.get("partners", [])
                yield case, check, series, [run["points"][place]["inputs"] for place in places]


def test_every_check_rejects_its_rivals_or_its_claim_admits_slack(gate):
    run = read_run(gate)
    assert list(faults(run)) == []
    assert [claim["id"] for claim in run["claims"] if NUMBERED.match(claim["id"]) and "slack" in claim] == []


def test_a_surviving_rival_and_a_needless_admission_are_both_found(gate):
    run = read_run(gate)
    case = next(case for case in run["cases"] if case["name"] == "square-orders")
    case["checks"][0]["series"][0]["rivals"][1]["rejected"] = False
    next(claim for claim in run["claims"] if claim["id"] == "lemma-4.1")["slack"] = "Some."
    survivor, admission = faults(run)
    assert "square-orders.yaml: check 1" in survivor and "does not reject h^-0.5" in survivor
    assert admission.startswith("lemma-4.1 is said to have slack")


@pytest.mark.parametrize("name, true, false", [
    ("theorems/corollary-constants", "k * kh^(2*p)", "k * kh^(2*p - 1)"),
    ("theorems/discrete-norms-of-the-pollution", "bound: discrete_norm", "bound: h^-0.5 * discrete_norm"),
    ("lemmas/discrete-negative-norms", "{from: -p - 1, to: -1}", "-p - 3"),
])
def test_a_false_law_fails_in_every_series(gate, tmp_path, name, true, false):
    text = (ROOT / f"cases/{name}.yaml").read_text()
    assert true in text
    write(tmp_path / "points.jsonl", (gate / "points.jsonl").read_bytes())
    helmcheck("run", write(tmp_path / "false.yaml", text.replace(true, false)), "--out", tmp_path, status=1)
    assert {series["verdict"] for _, check, series, _ in judged(read_run(tmp_path))
            if check["quantity"] != "negative_norm_constant"} == {"failed"}


def test_every_numbered_statement_has_evidence_on_a_smooth_domain(gate):
    run = read_run(gate)
    numbered = {claim["id"] for claim in run["claims"] if NUMBERED.match(claim["id"])}
    smooth = {claim for _, check, _, points in judged(run) for claim in check["claims"]
              if points[0].get("domain") in ("disk", "ball")}
    assert len(numbered) == 20 and numbered - smooth == set()


def test_no_claim_says_that_it_was_measured_on_a_domain_that_the_run_lacks(gate):
    run = read_run(gate)
    domains = {}
    for case, check, _, points in judged(run):
        for claim in check["claims"]:
            domains.setdefault((case["ledger"], claim), set()).update(point.get("domain", "square") for point in points)
    for claim in run["claims"]:
        named = set(re.findall(r"\bthe (square|disk|cube|ball)\b(?!')", claim["measured"]))
        assert named <= domains[claim["ledger"], claim["id"]], claim["id"]


@pytest.mark.parametrize("obstacle", [
    {"coef-n": "if(r<0.5,4,1)"},
    {"coef-n": "if(r<0.5,1.7,1)", "k": {"from": 36, "to": 38, "step": 0.7}},
    {"coef-n": "if(r<1,100,1)", "radii": "1,1.25", "pml": "1.25,2,10", "k": 1.77945199481921, "kh": 0.13},
], ids=["strongly", "weakly", "at a quasi-resonance"])
def test_a_disk_that_traps_fails_the_check_for_no_trapping(tmp_path, obstacle):
    case = yaml.safe_load((ROOT / "cases/scattering/obstacle-stability-small.yaml").read_text())
    sweep = {key: case["sweep"][key] for key in ("radii", "cell", "order", "k", "kh", "pml")}
    case = {"format": 2, "name": "control", "sweep": {**sweep, "domain": "disk", **obstacle}, "checks": case["checks"]}
    run_case(tmp_path, json.dumps(case), status=1)
    series, = series_of(tmp_path)
    assert series["measured"] > series["max"]


def test_every_rate_can_be_shifted_and_keeps_its_number_of_points(tmp_path):
    shift = runpy.run_path(str(ROOT / "ci/shift.py"))
    shift["write_cases"](tmp_path, None, [], 1)
    helmcheck("run", tmp_path, "--dry-run", "--memory", 20)
    for name, key in (("square-orders", "cells"), ("disk-pollution", "k")):
        shipped = yaml.safe_load(next(ROOT.glob(f"cases/*/{name}.yaml")).read_text())["sweep"][key]
        moved = yaml.safe_load((tmp_path / f"{name}.yaml").read_text())["sweep"][key]
        assert moved["3"] != shipped[3] and moved["3"] == pytest.approx(shipped[3], rel=0.13)


def test_a_rate_that_rests_on_its_points_fails_when_they_are_shifted(tmp_path):
    case = {"format": 2, "name": "whole", "sweep": {"order": 3, "k": [50, 60, 70], "kh": 2.5},
            "checks": [{"rate": "rel_h1_pollution", "versus": "k", "expect": 1, "tolerance": 0.15}]}
    run_case(tmp_path, json.dumps(case))
    shifted = runpy.run_path(str(ROOT / "ci/shift.py"))["shifted_case"]
    assert 1 in {run_case(tmp_path, json.dumps(shifted(case, ROOT, seed)), status=(0, 1)).returncode for seed in "abcd"}


def test_values_from_outside_or_identities_cover_every_flag_metric_and_shape(gate):
    usage, metric_list = helmcheck("solve", "--help").stdout.split("\nMetrics")
    flags = set(re.findall(r"^  --([a-z-]+)", usage, re.M))
    metrics = set(re.findall(r"^  ([a-z0-9_]+)  ", metric_list, re.M))
    run = read_run(gate)
    inputs, words = [], set()
    for case, check, series, points in judged(run):
        if "/verification/" in case["file"]:
            inputs += points
            words |= set(re.findall(r"\w+", series["label"] if check["kind"] == "stored" else check["quantity"]))
    assert len(metrics) > 50 and metrics - words == set()
    assert flags - {key for point in inputs for key in point} == {
        "kh", "metrics", "threads", "memory", "vtu", "subdivisions", "json", "help"}  # kh is stored as its cells
    penalised = {(point.get("domain", "square"), point["cell"]) for point in inputs
                 if "cell" in point and "gamma" in point}
    assert penalised == {(domain, cell) for domains, cells in ((("square", "disk"), ("tri", "quad")),
                                                               (("cube", "ball"), ("tet", "hex")))
                         for domain in domains for cell in cells}
