"""ci/action, as a runner would call it from action.yml."""
import json
import re
import shutil

import pytest
import yaml
from support import PROGRAM, RATE, ROOT, SWEEP, case_text, helmcheck, output, write

ACTION = yaml.safe_load((ROOT / "action.yml").read_text())
STEPS = {step.get("id"): step for step in ACTION["runs"]["steps"]}


def act(folder, status, program=PROGRAM, **inputs):
    """The commands that the runner would obey, the summary, and the outputs."""
    values = {f"inputs.{name}": inputs.get(name.replace("-", "_"), about["default"])
              for name, about in ACTION["inputs"].items()} | {"runner.temp": str(folder / "temp")}
    env = {name: re.sub(r"\$\{\{ (\S+) \}\}", lambda found: values[found[1]], text)
           for name, text in STEPS["gate"]["env"].items()}
    env.update(GITHUB_ACTION_PATH=str(ROOT), HELMCHECK_PROGRAM=str(program),
               GITHUB_STEP_SUMMARY=str(folder / "summary"), GITHUB_OUTPUT=str(folder / "outputs"))
    log = helmcheck("-c", STEPS["gate"]["run"], program="bash", cwd=folder, env=env, status=status).stdout
    obeyed = re.sub(r"(?s)::stop-commands::(\w+)\n.*?::\1::\n", "", log).splitlines()
    outputs = dict(line.split("=", 1) for line in (folder / "outputs").read_text().splitlines())
    return obeyed, (folder / "summary").read_text(), outputs


def test_a_pass_has_its_summary_junit_and_report(tmp_path):
    write(tmp_path / "my cases/a.yaml", case_text())
    write(tmp_path / "-b.yaml", case_text(name="other"))
    obeyed, summary, outputs = act(tmp_path, 0, cases="my cases\r\n-b.yaml\n", out="$(touch hit); `touch hit`")
    assert not obeyed and "2 series passed" in summary and not (tmp_path / "hit").exists()
    assert set(outputs) == set(ACTION["outputs"]) and outputs["verdict"] == "passed"
    assert (tmp_path / outputs["junit"]).is_file() and (tmp_path / outputs["report"]).is_file()


def test_a_failure_is_annotated_at_its_check_and_its_text_is_no_command(tmp_path):
    title = json.dumps("50%, a: b\n::notice::x")
    write(tmp_path / "a,b.yaml", case_text(SWEEP, RATE, f"{{title: {title}, bound: rel_h1, max: 1e-9}}"))
    (annotation,), summary, outputs = act(tmp_path, 1, cases=str(tmp_path))
    assert annotation.startswith("::error file=a%2Cb.yaml,line=9,title=sample%3A 50%25%2C a%3A b%0A%3A%3Anotice")
    assert "::expected at most 1e-09; measured" in annotation
    assert "Failures" in summary and outputs["verdict"] == "failed"


@pytest.mark.parametrize("inputs, status, start", [
    ({}, 2, "::error file=a.yaml,line=3,"), ({"allow_commands": "true"}, 3, "::error file=a.yaml,line=1,"),
    ({"allow_commands": "no"}, 2, "::error title="), ({"suite": "--allow-commands"}, 2, "::error title=")])
def test_bad_input_and_a_broken_solver_never_pass(tmp_path, inputs, status, start):
    write(tmp_path / "a.yaml", case_text("command: ['false']\nsweep: {k: 1}\n", "{bound: e, max: 1}"))
    obeyed, summary, outputs = act(tmp_path, status, cases="a.yaml", **inputs)
    assert obeyed[-1].startswith(start) and "## helmcheck" in summary
    assert outputs["verdict"] == {2: "invalid", 3: "broken"}[status]


def test_the_most_serious_failures_are_among_the_ten_that_are_shown(tmp_path):
    write(tmp_path / "t.csv", "e\n1\n")
    write(tmp_path / "a.yaml", case_text("table: t.csv\n", *[f"{{bound: e, max: 0.{90 - n}}}" for n in range(15)]))
    write(tmp_path / "b.yaml", case_text("table: t.csv\n", "{bound: e, max: 0.99}", name="slight"))
    write(tmp_path / "c.yaml", case_text("table: t.csv\n", "{bound: e, expect: 9, tolerance: 1}", name="far"))
    write(tmp_path / "d.yaml", case_text("command: ['false']\nsweep: {k: [1, 2], order: [1, 2]}\n",
                                         "{bound: e, max: 1}", name="crashed"))
    obeyed, _, _ = act(tmp_path, 3, cases="a.yaml\nb.yaml\nc.yaml\nd.yaml", allow_commands="true")
    assert re.findall(r"title=(\w+)", "".join(obeyed)) == ["crashed", "far", "sample", "slight", *["sample"] * 4,
                                                           "helmcheck"]
    assert "at most 0.76" in obeyed[2] and "at most 0.77" in obeyed[4] and "10 more" in obeyed[-1]


def key_of(source, folder):
    env = {"GITHUB_ACTION_PATH": str(source), "GITHUB_OUTPUT": str(write(folder / "key", ""))}
    output("bash", "-c", STEPS["key"]["run"], env=env)
    return re.fullmatch(r"key=(helmcheck-\w+)\n", (folder / "key").read_text())[1]


def test_the_key_of_a_build_follows_the_source_and_not_its_place(tmp_path):
    unwanted = shutil.ignore_patterns(".*", "build", "build-*", "runs", "results")
    copy = shutil.copytree(ROOT, tmp_path / "copy", ignore=unwanted)
    assert key_of(copy, tmp_path) == key_of(ROOT, tmp_path)
    write(copy / "harness/order/src/fit.c", "")
    assert key_of(copy, tmp_path) != key_of(ROOT, tmp_path)


@pytest.mark.xdist_group("install")
def test_a_build_is_kept_and_reused_while_it_starts(tmp_path):
    write(tmp_path / "a.yaml", case_text())
    kept = tmp_path / "temp/helmcheck-build" / key_of(ROOT, tmp_path)
    write(kept / "bin/helmcheck", "#!/bin/sh\nexit 127\n").chmod(0o755)
    assert act(tmp_path, 0, program="", cases="a.yaml")[2]["verdict"] == "passed"
    mark = write(kept / "mark", "")
    act(tmp_path, 1, program="", cases=str(write(tmp_path / "a.yaml", case_text(SWEEP, "{bound: rel_h1, max: 0}"))))
    assert mark.exists()
    cached = {step["with"]["path"] for step in ACTION["runs"]["steps"] if "cache" in step.get("uses", "")}
    assert cached == {STEPS["gate"]["env"]["HELMCHECK_CACHE"]}
