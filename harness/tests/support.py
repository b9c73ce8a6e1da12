"""What the end-to-end tests share. $HELMCHECK names the program under test."""
import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import jsonschema
import pytest

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = (ROOT / os.environ.get("HELMCHECK", "build/bin/helmcheck")).absolute()
BUILD = PROGRAM.parents[1]

IN_CONDA = Path(sys.prefix, "conda-meta").is_dir()

NASTY = "=<script>document.title='x'</script> $a_1$ \\input{x} & 50% `b` [c](http://d.invalid) \"e\" ]]>"
SWEEP = "sweep:\n  order: 1\n  k: 5\n  cells: [16, 32, 64]\n"
RATE = "{rate: rel_h1, versus: h, expect: 1, tolerance: 0.1}"


def needs(program):
    """For what environment.yml cannot bring. Elsewhere ci/test installs it, so there its lack is a failure."""
    return pytest.mark.skipif(IN_CONDA and not shutil.which(program), reason=f"{program} is not installed")


def case_text(points=SWEEP, *checks, name="sample", version=1):
    return (f"format: {version}\nname: {name}\n{points}checks:\n"
            + "".join(f"  - {check}\n" for check in checks or [RATE]))


def helmcheck(*words, status=0, program=PROGRAM, env=None, **options):
    done = subprocess.run([program, *map(str, words)], capture_output=True, text=True, timeout=300,
                          env={**os.environ, **(env or {})}, **options)
    assert done.returncode in (status if isinstance(status, tuple) else [status]), done.stdout + done.stderr
    return done


def output(*words, **options):
    """Of any program."""
    return helmcheck(*words[1:], program=words[0], **options).stdout


def pip(command, *words):
    """With the setuptools that is installed, and no network."""
    output(sys.executable, "-m", "pip", command, "--no-index", "--no-build-isolation", "--no-cache-dir", *words)


def plant(path, sound, faulty):
    text = path.read_text()
    assert text.count(sound) == 1
    path.write_text(text.replace(sound, faulty))


def solve(*words, **options):
    return json.loads(helmcheck("solve", *words, "--json", **options).stdout)


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def run_case(folder, text, *flags, **options):
    """Runs folder/case.yaml into folder/out."""
    return helmcheck("run", write(folder / "case.yaml", text), "--out", folder / "out", *flags,
                     **options)


def run_table(folder, table, *checks, keys="", version=1, **options):
    """Runs the checks on folder/t.csv."""
    write(folder / "t.csv", table)
    return run_case(folder, case_text("table: t.csv\n" + keys, *checks, version=version), **options)


def read_run(folder):
    return json.loads((folder / "run.json").read_text())


def validator(name):
    schema = json.loads((ROOT / f"harness/schema/{name}.schema.json").read_text())
    newest = getattr(jsonschema, "Draft202012Validator", jsonschema.Draft7Validator)  # Ubuntu 22.04 lacks the first
    newest.check_schema(schema)
    return newest(schema)


def series_of(folder, check=0):
    return read_run(folder / "out")["cases"][0]["checks"][check]["series"]


def numbers_of(run):
    """Everything that a run measured and judged, without its times."""
    points = [{**point, "timings": None, "values": {**point["values"], "seconds": None}}
              for point in run["points"]]
    return points, run["cases"], run["claims"], run["verdict"]


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.005)
    return result


def children_of(process):
    return [int(word) for path in Path(f"/proc/{process}/task").glob("*/children")
            for word in path.read_text().split()]


def is_alive(process):
    try:
        return Path(f"/proc/{process}/stat").read_text().rsplit(")", 1)[1].split()[0] != "Z"
    except OSError:
        return False
