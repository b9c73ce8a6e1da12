"""The folders of the harness and of the core depend on each other as docs/architecture.md says."""
import functools
import re
import subprocess

import pytest
from support import ROOT, solve

SOURCE = ROOT / "harness/src"
MAY_USE = {"util": "", "system": "", "model": "", "input": "system", "json": "model system", "judge": "model",
           "compare": "model", "table": "model system",
           "plan": "input model table", "measure": "json model system table",
           "output": "json judge model system table"}


def includes(folder):
    return {name for path in (SOURCE / folder).iterdir()
            for name in re.findall(r'#include [<"](.*)[">]', path.read_text())}


@pytest.mark.parametrize("folder", MAY_USE)
def test_a_folder_uses_only_those_below_it(folder):
    used = {name.split("/")[0] for name in includes(folder)} & {path.name for path in SOURCE.iterdir()}
    assert used <= {folder, "util", *MAY_USE[folder].split()}


def test_one_folder_sees_jansson():
    assert {path.name for path in SOURCE.iterdir() if path.is_dir()} == {*MAY_USE, "cli"}
    for folder in {*MAY_USE, "cli"} - {"json"}:
        assert not includes(folder) & {"jansson.h", "json/codec.h", "json/compose.h", "json/cursor.h"}, folder


# ---- The core, by the symbols of its object files, which no forward declaration can hide ----

CORE_MAY_USE = {"base": "", "fem": "", "formula": "", "algebra": "", "meshing": "fem", "tuning": "fem",
                "gmsh": "fem meshing", "data": "fem formula", "solve/sparse": "algebra fem",
                "solve/tensor": "algebra fem"}


@functools.cache
def core_symbols():
    """Each as (folder, kind, name), where the kind is nm's letter."""
    found = set()
    for source in (ROOT / "core/src").rglob("*.c"):
        path = source.relative_to(ROOT / "core/src")
        folder = next((name for name in CORE_MAY_USE if path.is_relative_to(name)), path.parts[0])
        library = "fem" if folder in ("base", "fem") else "core_objects"
        listing = subprocess.run(["nm", ROOT / f"build/core/CMakeFiles/{library}.dir/src/{path}.o"],
                                 capture_output=True, text=True, check=True).stdout
        found |= {(folder, *line.split()[-2:]) for line in listing.splitlines()}
    return found


@pytest.mark.parametrize("folder", CORE_MAY_USE)
def test_a_folder_of_the_core_calls_only_those_below_it(folder):
    homes = {name: home for home, kind, name in core_symbols() if kind in "TDRBi"}
    used = {name: homes[name] for home, kind, name in core_symbols()
            if home == folder and kind == "U" and name in homes}
    assert used or folder == "base"
    allowed = {folder, "base", *CORE_MAY_USE[folder].split()}
    assert not {name: home for name, home in used.items() if home not in allowed}


@pytest.mark.parametrize("folder", CORE_MAY_USE)
def test_a_folder_of_the_core_sees_only_the_types_below_it(folder):
    headers = {name for path in (ROOT / "core/src" / folder).glob("*.[ch]")
               for name in re.findall(r'#include "(.*)/\w+\.h"', path.read_text())}
    assert headers <= {folder, "base", *CORE_MAY_USE[folder].split()}


def test_every_folder_of_the_core_has_a_layer():
    assert {home for home, _, _ in core_symbols()} == {*CORE_MAY_USE, "study"}


def test_the_finite_elements_alone_solve_the_papers_problem():
    printed = subprocess.run([ROOT / "build/bin/fem-example"], capture_output=True, text=True, check=True).stdout
    whole = solve("--k", 20, "--order", 2, "--cells", 16, "--method", "cip")
    assert float(printed.removeprefix("rel_h1 = ")) == pytest.approx(whole["rel_h1"], rel=1e-8)
