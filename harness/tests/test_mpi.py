"""helmcheck-mpi, with all traffic in shared memory and on loopback."""
import json
import os
import signal
import subprocess
from pathlib import Path

import pytest
from meshes import LENS, gmsh
from support import PROGRAM, children_of, helmcheck, is_alive, solve, wait_for

MPI = PROGRAM.with_name("helmcheck-mpi")
LOCAL = ["--oversubscribe", "--mca", "btl", "self,vader", "--mca", "pml", "ob1", "--mca", "mpi_yield_when_idle", "1"]
if "Open MPI) 4." in subprocess.run(["mpirun", "--version"], capture_output=True, text=True).stdout:
    LOCAL += ["--mca", "oob_tcp_if_include", "lo"]  # later versions refuse to be held to it
LOCAL += ["--allow-run-as-root"] if os.geteuid() == 0 else []
METRICS = ["rel_h1", "rel_l2_interp", "rel_h1_pollution", "rel_energy", "norm_g", "dofs"]


def on_ranks(ranks, *words, status=0):
    return helmcheck(*LOCAL, "-n", ranks, MPI, *words, program="mpirun", status=status)


@pytest.mark.parametrize("ranks, problem", [
    (1, "--k 20 --order 2 --cells 12 --method cip --solver mumps"),
    (2, "--k 70 --order 2 --cells 36 --method cip"),
    (3, "--k 3 --order 2 --cells 2 --domain ball --method cip --gamma 0.01i,0.001"),
    (3, "--k 20 --order 2 --cells 10 --domain disk --method cip-auto"),
    (2, "--k 6 --order 2 --cells 6 --domain annulus --exact sound-soft --pml 1,1.5,4 --method cip-auto"),
    (3, "--k 4 --order 2 --cells 6 --dirichlet 1,2 --neumann 3,4 --coef-a if(y<0.5,1,2) --renumber 1"),
    (4, "--k 1 --order 1 --cells 1"),  # ranks without a cell
])
def test_ranks_give_the_serial_numbers_once(ranks, problem):
    words = [*problem.split(), "--metrics", ",".join(METRICS[:-1])]
    shared, alone = json.loads(on_ranks(ranks, "solve", *words, "--json").stdout), solve(*words)
    assert shared["solver"] == "mumps" and shared["residual"] < 1e-10 and shared.get("ranks", 1) == ranks
    assert [shared[name] for name in METRICS] == pytest.approx([alone[name] for name in METRICS], rel=1e-8)


@pytest.mark.parametrize("metric, problem", [
    ("stability_constant", "--k 6 --order 2 --cells 4 --domain annulus --exact sound-soft --pml 1,1.5,4"),
    ("stability_constant", "--k 1 --order 1 --cells 1"),
    ("quasi_optimality", "--k 4 --order 1 --cells 4 --domain annulus --dirichlet inner --method cip-auto"),
    ("duality_constant", "--k 9 --order 2 --cells 4 --method cip"),
    ("form_continuity", "--k 9 --order 2 --cells 6 --method cip"),
])
def test_ranks_find_the_same_worst_case(metric, problem):
    words = [*problem.split(), "--metrics", metric]
    shared = json.loads(on_ranks(2, "solve", *words, "--json").stdout)
    assert shared[metric] == pytest.approx(solve(*words)[metric], rel=1e-8)


def test_ranks_find_the_same_groups(tmp_path):
    words = ["--mesh", gmsh(tmp_path, LENS), "--k", 4, "--order", 2, "--coef-a", "1+inside(glass)",
             "--coef-n", "1+(x<0.1)"]
    shared, alone = json.loads(on_ranks(2, "solve", *words, "--json").stdout), solve(*words)
    names = ("rel_h1", "interface_faces", "cut_cells")
    assert [shared[name] for name in names] == pytest.approx([alone[name] for name in names], rel=1e-8)


@pytest.mark.parametrize("words, status, cause", [
    ("solve --k 5 --order 9 --cells 4", 2, "order must be"),
    ("solve --k 5 --order 1 --cells 4 --solver tensor", 2, "needs one rank"),
    ("solve --k 5 --order 1 --cells 4 --metrics gamma0", 2, "needs one rank"),
    ("solve --k 5 --order 1 --cells 90000", 3, "too large"),
    ("run --suite gate --out unused", 2, "--shard"),
])
def test_a_failure_gives_one_message_and_its_status(words, status, cause):
    message = on_ranks(2, *words.split(), status=status).stderr
    assert message.count("helmcheck: ") == 1 and cause in message


@pytest.mark.parametrize("own, status, cause", [(["--memory", "0.001"], 3, "too large"),
                                                (["--method", "fme"], 2, "must be one of"),
                                                (["--mesh", "a.msh"], 2, "takes the place of")])
def test_a_failure_on_the_last_rank_alone_ends_them_all(own, status, cause):
    script = '[ "$OMPI_COMM_WORLD_RANK" = 2 ] || set --; exec "$0" solve --k 5 --order 1 --cells 8 "$@"'
    message = helmcheck(*LOCAL, "-n", 3, "sh", "-c", script, MPI, *own, program="mpirun", status=status).stderr
    assert message.count("helmcheck: ") == 1
    assert cause in message


def test_killing_a_rank_ends_the_job():
    job = subprocess.Popen(["mpirun", *LOCAL, "-n", "2", MPI, "solve", "--k", "600", "--order", "2", "--cells",
                            "300", "--method", "cip"], stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    ranks = wait_for(lambda: len(found := children_of(job.pid)) == 2 and found)
    wait_for(lambda: int(Path(f"/proc/{ranks[1]}/statm").read_text().split()[1]) > 15000)  # it is at work
    os.kill(ranks[1], signal.SIGKILL)
    output, _ = job.communicate(timeout=120)
    assert job.returncode != 0 and b"rel_h1" not in output and not is_alive(ranks[0])


def test_only_the_mpi_program_links_mpi_and_only_the_other_the_sequential_mumps():
    plain, parallel = (subprocess.run(["ldd", path], capture_output=True, text=True).stdout for path in (PROGRAM, MPI))
    assert "libmpi.so" not in plain and "mumps_seq" in plain
    assert "libmpi.so" in parallel and "_seq" not in parallel
