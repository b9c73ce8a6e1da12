import importlib
import json
import os
import shutil
import subprocess
import sys

import pytest
from support import BUILD, IN_CONDA, NASTY, ROOT, case_text, helmcheck, output, pip, run_case, write

# Tests run side by side, so a thread that spins while it waits takes another test's core.
os.environ.update(OMP_WAIT_POLICY="passive", OPENBLAS_THREAD_TIMEOUT="4")
# Cases name python3 hundreds of times, and a version manager's wrapper takes seven times as long to start.
os.environ["PATH"] = os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"]


@pytest.fixture(scope="session")
def gate(tmp_path_factory):
    """The gate's run and report: the one that ci/test has made, or a new one."""
    if "HELMCHECK_GATE" in os.environ:
        return ROOT / os.environ["HELMCHECK_GATE"]
    folder = tmp_path_factory.mktemp("gate")
    helmcheck("run", "--suite", "gate", "--out", folder)
    helmcheck("report", folder)
    return folder


@pytest.fixture(scope="session")
def hostile(tmp_path_factory):
    """A failed run in which every text that a user can choose tries to be markup."""
    folder = tmp_path_factory.mktemp("hostile")
    quoted = '"' + NASTY.replace('"', '""') + '"'
    write(folder / "t.csv", "label,h,e\n" + "".join(f"{label},{h},{e}\n" for label in (quoted, "<b>$_</b>")
                                                    for h, e in ((1, 1), (0.5, "nan"), (0.25, 0))))
    text = json.dumps(NASTY)
    checks = [f"{{title: {text}, rate: e, versus: h, min: 1}}", "{bound: e, max: 0.5, window: {h: [7, 8]}}",
              "{fit: e, terms: [h], train: {h: [0, 1]}, tolerance: 1}"]
    run_case(folder, case_text(f"description: {text}\ntable: t.csv\nfigure: figure-2\n", *checks, name=text), status=1)
    helmcheck("report", folder / "out")
    return folder / "out"


@pytest.fixture(scope="session")
def comma_locale(tmp_path_factory):
    """The environment of a user whose decimal mark is a comma."""
    if IN_CONDA and not (shutil.which("localedef") and os.path.exists("/usr/share/i18n/locales/de_DE")):
        pytest.skip("the system has no source of a German locale")
    folder = tmp_path_factory.mktemp("locale")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder / "de_DE"], check=True)
    return {"LOCPATH": str(folder), "LC_ALL": "de_DE"}


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """An install, moved afterwards. It writes into the build tree, so its users join the group "install"."""
    folder = tmp_path_factory.mktemp("install")
    output("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """What the Python package is built from, as a git repository. The checkout may hold uncommitted work."""
    folder = tmp_path_factory.mktemp("repository")
    for name in ("setup.py", "pyproject.toml", "MANIFEST.in", "CMakeLists.txt", "README.md"):
        shutil.copy(ROOT / name, folder)
    for name in ("harness/python", "harness/order"):
        shutil.copytree(ROOT / name, folder / name)
    for words in ("init", "add .", "-c user.name=test -c user.email= commit --no-gpg-sign -m all"):
        output("git", *words.split(), cwd=folder)
    return folder


@pytest.fixture(scope="session")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    pip("wheel", "--wheel-dir", folder, repository)
    built, = folder.glob("*.whl")
    return built


@pytest.fixture(scope="session")
def package(wheel, tmp_path_factory):
    """The module helmcheck, installed from the wheel."""
    folder = tmp_path_factory.mktemp("site")
    pip("install", "--target", folder, wheel)
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        return importlib.import_module("helmcheck")
