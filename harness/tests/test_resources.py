"""The cores and memory that the process is allowed."""
import os
import platform
import resource
import subprocess
from pathlib import Path

import pytest
from support import PROGRAM, case_text, helmcheck, read_run, run_case, solve, wait_for, write

BINDINGS = [{"OMP_PROC_BIND": "true"}, {"OMP_PLACES": "cores"}, {"GOMP_CPU_AFFINITY": "0"}]
SOLVER = """import json, os
print(json.dumps({"cores": len(os.sched_getaffinity(0)), "kept": sum(name in os.environ for name in %r)}))
"""


def provenance_of(folder, **options):
    run_case(folder, case_text(), **options)
    return read_run(folder / "out")["provenance"]


def limited(kind, mebibytes):
    return lambda: resource.setrlimit(kind, (mebibytes << 20, mebibytes << 20))


@pytest.mark.parametrize("binding", BINDINGS)
def test_a_binding_pins_no_worker_and_still_reaches_an_outside_solver(tmp_path, binding):
    assert provenance_of(tmp_path, env=binding)["jobs"] == provenance_of(tmp_path)["jobs"]
    write(tmp_path / "solver.py", SOLVER % list(binding))
    run_case(tmp_path, case_text("command: [python3, solver.py]\nsweep: {k: 1}\n", "{bound: kept, min: 1}",
                                 f"{{bound: cores, min: {len(os.sched_getaffinity(0))}}}"),
             "--allow-commands", env=binding)


def test_the_threads_of_a_solve_may_use_every_core():
    """A thread keeps the mask that OpenMP gives it, so it can be read while the solve goes on."""
    allowed = os.sched_getaffinity(0)
    words = "solve --k 2000 --order 2 --cells 1500 --threads 2".split()
    with subprocess.Popen([PROGRAM, *words], stdout=subprocess.DEVNULL) as solving:
        tasks = Path(f"/proc/{solving.pid}/task")
        wait_for(lambda: len(list(tasks.iterdir())) > 1)
        wait_for(lambda: int((tasks.parent / "statm").read_text().split()[1]) > 25000)  # it is at work
        masks = [os.sched_getaffinity(int(task.name)) for task in tasks.iterdir()]
        solving.kill()
    assert len(masks) > 1 and all(mask == allowed for mask in masks)


@pytest.mark.parametrize("options", [
    {"env": {"OMP_NUM_THREADS": "1,4"}}, {"env": {"OMP_THREAD_LIMIT": "1"}},
    {"preexec_fn": lambda: os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])}])
def test_one_allowed_core_is_one_job(tmp_path, options):
    provenance = provenance_of(tmp_path, **options)
    assert (provenance["jobs"], provenance["threads"], provenance["machine"]["cores"]) == (1, 1, 1)


def test_the_provenance_has_the_memory_limit_and_the_kernel(tmp_path):
    provenance = provenance_of(tmp_path, preexec_fn=limited(resource.RLIMIT_AS, 768))
    assert provenance["machine"]["memory_gib"] == 0.75
    assert provenance["machine"]["blas_kernel"] in provenance["build"]["libraries"]["blas"]


@pytest.mark.parametrize("kind", [resource.RLIMIT_AS, resource.RLIMIT_DATA])
@pytest.mark.parametrize("problem", ["--k 200 --cells 100", "--k 30 --cells 24 --domain disk"])
def test_under_any_ulimit_a_solve_ends_well_or_with_status_3(kind, problem):
    statuses = set()
    for mebibytes in (*range(120, 400, 25), 500, 700, 1000, 1400):
        done = subprocess.run([PROGRAM, "solve", "--order", "2", "--threads", "4", *problem.split()],
                              preexec_fn=limited(kind, mebibytes), capture_output=True, text=True, timeout=60)
        assert not done.returncode or done.stderr.startswith("helmcheck: "), done.stderr
        statuses.add(done.returncode)
    assert statuses == {0, 3}


@pytest.mark.parametrize("problem", [
    "--k 120 --order 1 --cells 20 --metrics negative_norm_constant", "--k 300 --order 1 --cells 40 --metrics rel_hs",
    "--k 5 --order 1 --cells 24 --cell tri --metrics negative_norm_gap",
    "--k 40 --order 2 --cells 40 --domain disk --metrics stability_constant",
    "--k 30 --order 2 --cells 16 --method cip --metrics quasi_optimality"])
def test_a_limit_below_what_a_problem_takes_refuses_it(problem):
    taken = solve(*problem.split(), "--threads", 1)["megabytes"]
    assert "too large" in helmcheck("solve", *problem.split(), "--memory", 0.8e6 * taken / 2**30, status=3).stderr


@pytest.mark.skipif(platform.machine() != "x86_64" or " avx2" not in Path("/proc/cpuinfo").read_text(),
                    reason="the fallback is slow only beside AVX2")
def test_a_fallback_kernel_gets_a_warning_with_its_cure(tmp_path):
    source = write(tmp_path / "kernel.c", 'const char *openblas_get_corename(void) { return "Prescott"; }\n')
    subprocess.run(["cc", "-shared", "-fPIC", source, "-o", tmp_path / "kernel.so"], check=True)
    done = run_case(tmp_path, case_text(), env={"LD_PRELOAD": str(tmp_path / "kernel.so")})
    assert done.stderr.count("set OPENBLAS_CORETYPE=") == 1
