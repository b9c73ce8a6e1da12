"""The installed tree and the Debian package, used from elsewhere."""
import re
import subprocess

import pytest
from support import PROGRAM, ROOT, helmcheck, read_run

BUILD = PROGRAM.parents[1]
pytestmark = pytest.mark.xdist_group("install")  # cmake --install and cpack write into the build tree


def output(*words, **options):
    return helmcheck(*words[1:], program=words[0], **options).stdout


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("install")
    output("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


def assert_works(prefix, folder):
    program = prefix / "bin/helmcheck"
    helmcheck("run", "--suite", "gate", "--case", "waves", "--out", "out", program=program, cwd=folder)
    helmcheck("report", "out", program=program, cwd=folder)
    assert read_run(folder / "out")["cases"][0]["file"] == "cases/figures/waves.yaml"
    assert "points, 0 of them" in output(program, "run", "--suite", "gate", "--dry-run", cwd=folder)
    assert not any(path.is_symlink() for path in (prefix / "share").rglob("*"))


def test_an_install_finds_its_data_wherever_it_is(prefix, tmp_path):
    assert_works(prefix, tmp_path)


def test_the_c_example_builds_with_pkg_config_and_with_cmake(prefix, tmp_path, comma_locale):
    libraries = next(prefix.rglob("libhelmcheck.so")).parent
    flags = output("pkg-config", "--cflags", "--libs", "helmcheck", env={"PKG_CONFIG_PATH": f"{libraries}/pkgconfig"})
    source = prefix / "share/helmcheck/examples/c"
    output("cc", "-std=c99", "-Wall", "-Werror", source / "example.c", *flags.split(), "-o", tmp_path / "plain")
    assert output(tmp_path / "plain", env={"LD_LIBRARY_PATH": str(libraries), **comma_locale}) == "rel_h1 = 0,110164\n"
    output("cmake", "-G", "Ninja", "-S", source, "-B", tmp_path / "build", f"-DCMAKE_PREFIX_PATH={prefix}")
    output("cmake", "--build", tmp_path / "build")
    assert output(tmp_path / "build/example", env={"LC_ALL": "C"}) == "rel_h1 = 0.110164\n"


def test_the_library_exports_its_header_and_nothing_else(prefix):
    exported = set(re.findall(r" [TiW] (\S+)", output("nm", "-D", next(prefix.rglob("libhelmcheck.so")))))
    assert exported == set(re.findall(r"HC_API [^(;]*?(hc_\w+)\(", (ROOT / "core/include/helmcheck.h").read_text()))


@pytest.mark.parametrize("typed, offered", [("so", "solve"), ("run --dr", "--dry-run"),
                                            ("solve --method c", "cip cip-top")])
def test_the_shell_completes(prefix, typed, offered):
    script = 'source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _helmcheck "$1"; echo "${COMPREPLY[*]}"'
    assert output("bash", "-c", script, "-", prefix / "share/bash-completion/completions/helmcheck",
                  prefix / "bin/helmcheck", *typed.split()).strip() == offered


def test_the_man_page_has_every_command(prefix):
    page = (prefix / "share/man/man1/helmcheck.1").read_text()
    commands = re.findall(r"^  ([a-z]+) {2,}", helmcheck("--help").stdout, re.M)
    assert len(commands) >= 8 and all(re.search(rf'^\.BI? "?{name}\b', page, re.M) for name in commands)


def test_the_debian_package_works_and_needs_no_mpi(tmp_path):
    subprocess.run(["cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path,
                    "-D", "CPACK_COMPONENTS_ALL=main"], check=True, capture_output=True)
    package, = tmp_path.glob("helmcheck_*.deb")
    depends = output("dpkg-deb", "--field", package, "Depends")
    assert all(name in depends for name in ("mumps-seq", "openblas", "metis", "yaml", "python3-matplotlib"))
    assert "mpi" not in depends
    output("dpkg-deb", "--extract", package, tmp_path / "root")
    assert_works(tmp_path / "root/usr", tmp_path)
