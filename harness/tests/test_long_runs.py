"""Storing, resuming, crashes, limits and progress."""
import json
import os
import pty
import resource
import signal
import subprocess
from xml.etree import ElementTree

import pytest
from support import (PROGRAM, SWEEP, case_text, children_of, helmcheck, is_alive, numbers_of, read_run,
                     run_case, wait_for, write)

LONG = case_text("sweep: {order: 2, method: cip, k: {from: 200, to: 215}, kh: 2}\n", "{bound: rel_h1, max: 1}")


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("undisturbed")
    write(folder / "case.yaml", LONG)
    helmcheck("run", "case.yaml", "--out", "out", cwd=folder)
    return numbers_of(read_run(folder / "out"))


def stored_lines(folder):
    path = folder / "out/points.jsonl"
    return path.read_bytes().count(b"\n") if path.exists() else 0


def start(folder, *flags):
    """A run that has stored two points and is paused with more to do."""
    write(folder / "case.yaml", LONG)
    process = subprocess.Popen([PROGRAM, "run", "case.yaml", "--out", "out", "--jobs", "1", *flags], cwd=folder,
                               stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    wait_for(lambda: stored_lines(folder) >= 2)
    process.send_signal(signal.SIGSTOP)
    return process


def resume(folder, *flags):
    return helmcheck("run", "case.yaml", "--out", "out", *flags, cwd=folder).stderr


@pytest.mark.parametrize("blow", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_an_interrupted_run_resumes_with_the_same_numbers(tmp_path, undisturbed, blow):
    process = start(tmp_path)
    workers = children_of(process.pid)
    process.send_signal(blow)
    process.send_signal(signal.SIGCONT)
    process.communicate()
    assert process.returncode == -blow and not (tmp_path / "out/run.json").exists()
    wait_for(lambda: not any(map(is_alive, workers)))
    kept = stored_lines(tmp_path)
    assert f"16 points: {kept} reused" in resume(tmp_path) and kept < 16
    assert numbers_of(read_run(tmp_path / "out")) == undisturbed


def test_a_full_disk_loses_no_finished_point(tmp_path, undisturbed):
    done = run_case(tmp_path, LONG, status=3,
                    preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1850, 1850)))  # within the sixth line
    assert "the same command resumes" in done.stderr
    kept = stored_lines(tmp_path)
    message = resume(tmp_path)
    assert kept > 0 and f"{kept} reused" in message and "1 damaged or unfinished line" in message
    assert numbers_of(read_run(tmp_path / "out")) == undisturbed
    assert "16 reused" in resume(tmp_path)


def test_a_crash_costs_that_point_alone(tmp_path):
    write(tmp_path / "case.yaml", case_text("sweep: {order: 2, k: 5, cells: [4, 8, 900]}\n", "{bound: rel_h1, max: 1}"))
    process = subprocess.Popen([PROGRAM, "run", "case.yaml", "--out", "out", "--jobs", "1"], cwd=tmp_path,
                               stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
    os.kill(wait_for(lambda: children_of(process.pid))[0], signal.SIGSEGV)  # the largest goes first
    assert "cells=900" in process.communicate()[1] and process.returncode == 3
    run = read_run(tmp_path / "out")
    assert run["verdict"] == "broken" and "signal 11" in run["points"][2]["error"]
    assert ["values" in point for point in run["points"]] == [True, True, False]
    assert ElementTree.parse(tmp_path / "out/junit.xml").getroot()[0].get("errors") == "1"


def test_two_runs_cannot_share_a_folder(tmp_path, undisturbed):
    process = start(tmp_path)
    try:
        assert "another run is using" in run_case(tmp_path, LONG, status=3).stderr
    finally:
        process.send_signal(signal.SIGCONT)
    process.communicate()
    assert process.returncode == 0 and numbers_of(read_run(tmp_path / "out")) == undisturbed


def test_a_killed_shard_resumes(tmp_path):
    process = start(tmp_path, "--shard", "1/1")
    process.kill()
    process.communicate()
    merge = ["merge", tmp_path / "out", "--out", tmp_path / "whole"]
    assert "holds no finished shard" in helmcheck(*merge, status=2).stderr
    assert f"{stored_lines(tmp_path)} reused" in resume(tmp_path, "--shard", "1/1")
    assert "1 passed, 0 failed" in helmcheck(*merge).stdout


def fnv(data):
    value = 0xcbf29ce484222325
    for byte in data:
        value = (value ^ byte) * 0x100000001b3 % 2**64
    return f"{value:016x}"


def test_a_run_says_why_it_recomputes(tmp_path):
    run_case(tmp_path, case_text())
    assert "3 reused" in resume(tmp_path)
    assert "1 because: not stored here" in run_case(tmp_path, case_text(SWEEP.replace("64", "65"))).stderr
    assert "3 because: more metrics" in run_case(tmp_path, case_text(SWEEP + "  metrics: rel_l2\n")).stderr
    store = tmp_path / "out/points.jsonl"
    records = [json.dumps({**json.loads(line)["record"], "build": "other"}) for line in store.read_text().splitlines()]
    store.write_text("".join(f'{{"sum":"{fnv(record.encode())}","record":{record}}}\n' for record in records))
    assert "3 because: stored by another build" in resume(tmp_path)


def test_an_altered_stored_number_is_not_believed(tmp_path):
    run_case(tmp_path, case_text())
    store = tmp_path / "out/points.jsonl"
    store.write_text(store.read_text().replace('"rel_h1":0.0', '"rel_h1":0.1', 1))
    assert "2 reused" in resume(tmp_path)


def test_a_resumed_run_still_judges(tmp_path):
    run_case(tmp_path, case_text())
    assert "0 to compute" in run_case(tmp_path, case_text().replace("expect: 1", "expect: 2"), status=1).stderr
    assert json.loads((tmp_path / "out/run.previous.json").read_text())["verdict"] == "passed"


def test_points_that_cases_share_are_solved_once(tmp_path):
    write(tmp_path / "a.yaml", case_text())
    write(tmp_path / "b.yaml", case_text("sweep: {method: FEM, domain: square, order: 1, k: 5, kh: 5/32}\n",
                                         "{bound: rel_l2, max: 1}", name="other"))
    helmcheck("run", tmp_path, "--out", tmp_path / "out")
    run = read_run(tmp_path / "out")
    assert run["provenance"]["solves"] == 3 and run["points"][1]["metrics"] == ["rel_h1", "rel_l2"]


def test_a_dry_run_lists_the_largest_first_and_writes_nothing(tmp_path):
    lines = run_case(tmp_path, case_text(), "--dry-run").stdout.splitlines()
    assert [line.split()[2] for line in lines[1:4]] == ["4225", "1089", "289"]
    assert lines[4].startswith("3 points") and not (tmp_path / "out").exists()


def test_a_point_beyond_the_budget_stops_the_run_before_it_starts(tmp_path):
    message = run_case(tmp_path, case_text(SWEEP.replace("64", "9000")), "--memory", "1", status=3).stderr
    assert "cells=9000" in message and "the limit is 1 GiB" in message and not (tmp_path / "out").exists()


@pytest.mark.parametrize("budget, overlap", [("10", True), ("0.15", False)])
def test_jobs_run_together_only_within_the_memory_budget(tmp_path, budget, overlap):
    """An outside solver counts as 100 MB. Each of these notes whether it meets the other."""
    script = "touch here-$$; for i in $(seq %d); do [ $(ls here-* | wc -l) = 2 ] && touch met; " \
             "[ -e met ] && break; sleep 0.1; done; rm here-$$; echo '{\"e\": 1}'" % (600 if overlap else 3)
    write(tmp_path / "job.sh", script)
    run_case(tmp_path, case_text("command: [sh, job.sh]\nsweep: {k: [1, 2]}\n", "{bound: e, max: 1}"),
             "--allow-commands", "--jobs", "2", "--memory", budget)
    assert (tmp_path / "met").exists() == overlap


def test_progress_is_a_bar_on_a_terminal_and_lines_elsewhere(tmp_path):
    plain = run_case(tmp_path, case_text()).stderr
    assert "\n3 of 3 points" in plain and "\r" not in plain and "\033" not in plain
    master, terminal = pty.openpty()
    subprocess.run([PROGRAM, "run", "case.yaml", "--out", "again"], cwd=tmp_path, stderr=terminal, check=True)
    assert b"####] 3 of 3 points" in os.read(master, 1 << 16)
