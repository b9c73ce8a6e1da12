"""The ledger, the cases, the schemas and the published run agree with each other."""
import json
import re
import runpy
import shutil

import pytest
import yaml
from support import ROOT, helmcheck, read_run, validator, write

STATEMENTS = ([f"lemma-{n}" for n in "3.1 3.2 3.3 3.4 3.5 3.6 4.1 4.2 6.1 6.2 6.3 6.4 6.5 6.6".split()]
              + [f"corollary-{n}" for n in "5.1 5.2 6.1 6.2".split()]
              + ["theorem-5.1", "theorem-6.1", "penalty-formulas", "figure-1", "figure-2", "figure-3"])


def test_every_statement_has_a_case_in_the_gate_and_the_paper_suite():
    claims = json.loads(helmcheck("claims", "--json").stdout)["claims"]
    assert set(STATEMENTS) <= {claim["id"] for claim in claims}
    for claim in claims:
        assert {"gate", "paper"} <= {suite for case in claim["cases"] for suite in case["suites"]}, claim["id"]


def test_a_claim_with_neither_case_nor_reason_fails(tmp_path):
    shutil.copytree(ROOT / "paper", tmp_path / "paper")
    (tmp_path / "cases").symlink_to(ROOT / "cases")
    with (tmp_path / "paper/claims.yaml").open("a") as ledger:
        ledger.write("  - {id: lemma-9, title: a, statement: b, hypotheses: c, measured: d}\n")
    assert "lemma-9 has neither" in helmcheck("claims", env={"HELMCHECK_DATA": str(tmp_path)}, status=1).stderr


@pytest.mark.parametrize("suite", ["paper", "nightly"])
def test_the_long_suites_plan(suite):
    assert " points, 0 of them stored" in helmcheck("run", "--suite", suite, "--dry-run", "--memory", 20).stdout


def test_cases_fit_their_schema_and_argue_their_tolerances():
    schema = validator("case")
    for path in [*ROOT.glob("cases/**/*.yaml"), *ROOT.glob("examples/**/*.yaml")]:
        case = json.loads(json.dumps(yaml.safe_load(path.read_text())))
        if path.name in ("ledger.yaml", "findings.yaml"):
            continue
        schema.validate(case)
        assert case["description"], path
    assert not schema.is_valid({**case, "swep": {}})
    flags = set(re.findall(r"^  --([a-z-]+)", helmcheck("solve", "--help").stdout, re.M))
    assert flags - set(schema.schema["properties"]["sweep"]["properties"]) == {"vtu", "subdivisions", "json", "help"}


def test_the_gates_run_fits_its_schema_and_names_no_local_path(gate):
    run = read_run(gate)
    validator("run").validate(run)
    assert not validator("run").is_valid({**run, "verdict": "fine"})
    assert str(ROOT) not in json.dumps(run)
    assert {claim["verdict"] for claim in run["claims"]} == {"supported", "differs", "not testable"}


def test_the_gate_fails_on_a_wrong_expected_rate(tmp_path):
    text = (ROOT / "cases/rates/square-orders.yaml").read_text()
    case = write(tmp_path / "wrong.yaml", text.replace("expect: p + 1", "expect: p + 1.2"))
    assert "6 passed, 6 failed" in helmcheck("run", case, "--suite", "gate", "--out", tmp_path, status=1).stdout


def test_every_mutant_still_has_its_place_in_the_source():
    assert len(runpy.run_path(str(ROOT / "ci/mutation.py"))["read_mutants"]()) >= 12


def test_the_published_run_is_whole_clean_and_small():
    run = read_run(ROOT / "results")
    assert (run["verdict"], run["suite"], run["provenance"]["build"]["dirty"]) == ("passed", "paper", False)
    assert {claim["verdict"] for claim in run["claims"]} == {"supported", "differs", "not testable"}
    assert {erratum["verdict"] for erratum in run["errata"]} == {"confirmed"}
    assert sum(path.stat().st_size for path in (ROOT / "results").rglob("*")) < 10e6
    assert "same" in helmcheck("compare", ROOT / "results", ROOT / "results").stdout


def test_the_conda_recipe_has_this_version_and_the_environments_libraries():
    recipe = yaml.safe_load((ROOT / "packaging/conda/recipe.yaml").read_text())
    assert recipe["package"]["version"] == helmcheck("--version").stdout.split()[1]
    environment = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    assert set(recipe["requirements"]["host"]) <= set(environment)
