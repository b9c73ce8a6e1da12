"""The installed tree and the Debian package, used from elsewhere."""
import json
import re
import shlex
import subprocess

import pytest
from support import BUILD, IN_CONDA, ROOT, helmcheck, output, read_run, write

pytestmark = pytest.mark.xdist_group("install")  # cmake --install and cpack write into the build tree


def assert_works(prefix, folder):
    program = prefix / "bin/helmcheck"
    helmcheck("run", "--suite", "gate", "--case", "waves", "--out", "out", program=program, cwd=folder)
    helmcheck("report", "out", program=program, cwd=folder)
    assert read_run(folder / "out")["cases"][0]["file"] == "cases/figures/waves.yaml"
    assert "points, 0 of them" in output(program, "run", "--suite", "gate", "--dry-run", cwd=folder)
    assert "same: 2 points" in output(program, "compare", "--published", "out", "--points", cwd=folder)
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
                                            ("solve --method c", "cip cip-top cip-auto")])
def test_the_shell_completes(prefix, typed, offered):
    script = 'source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _helmcheck "$1"; echo "${COMPREPLY[*]}"'
    assert output("bash", "-c", script, "-", prefix / "share/bash-completion/completions/helmcheck",
                  prefix / "bin/helmcheck", *typed.split()).strip() == offered


def test_the_man_page_has_every_command(prefix):
    page = (prefix / "share/man/man1/helmcheck.1").read_text()
    commands = re.findall(r"^  ([a-z]+) {2,}", helmcheck("--help").stdout, re.M)
    assert len(commands) >= 8 and all(re.search(rf'^\.BI? "?{name}\b', page, re.M) for name in commands)


@pytest.mark.skipif(IN_CONDA, reason="a Debian package is built from Debian's libraries")
def test_the_debian_package_works_and_needs_no_mpi(tmp_path):
    subprocess.run(["cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path,
                    "-D", "CPACK_COMPONENTS_ALL=main"], check=True, capture_output=True)
    package, = tmp_path.glob("helmcheck_*.deb")
    depends = output("dpkg-deb", "--field", package, "Depends")
    assert all(name in depends for name in ("mumps-seq", "openblas", "metis", "yaml", "python3-matplotlib"))
    assert "mpi" not in depends
    output("dpkg-deb", "--extract", package, tmp_path / "root")
    assert_works(tmp_path / "root/usr", tmp_path)


@pytest.mark.skipif(IN_CONDA, reason="its stand-in libraries would compete with the real environment's")
@pytest.mark.parametrize("suffix, variables", [
    ("_seq", {"CONDA_PREFIX": ""}), ("", {"CMAKE_PREFIX_PATH": ""}), ("", {"LIBRARY_PATH": "lib", "CPATH": "include"})])
def test_cmake_prefers_the_libraries_of_conda_spack_or_a_module(tmp_path, suffix, variables):
    stack = tmp_path / "stack"
    for name in ("lib/empty.c", "include/metis.h", "include/zmumps_c.h"):
        write(stack / name, "")
    parts = ("zmumps", "cmumps", "dmumps", "smumps", "mumps_common", "mpiseq")
    for name in ("metis", *(part + suffix for part in parts)):
        output("cc", "-shared", "empty.c", "-o", f"lib{name}.so", f"-Wl,-soname,lib{name}.so", cwd=stack / "lib")
    output("cmake", "-G", "Ninja", "-S", ROOT, "-B", tmp_path / "build",
           env={name: str(stack / folder) for name, folder in variables.items()})
    *compiled, linked = output("ninja", "-C", tmp_path / "build", "-t", "commands", "helmcheck").splitlines()
    assert all(f"{stack}/lib/lib{name}.so" in linked for name in (f"zmumps{suffix}", f"cmumps{suffix}", "metis"))
    assert f"{stack}/include" in next(line for line in compiled if "solve/sparse/mumps.c" in line)
    assert "helmcheck-mpi" not in output("ninja", "-C", tmp_path / "build", "-t", "targets", "all")


def test_a_mumps_with_64_bit_integers_does_not_compile(tmp_path):
    write(tmp_path / "wide.h", "#define MUMPS_INT_H\n#define MUMPS_INTSIZE64\n#define INTSIZE64\n")
    command, = (entry["command"] for entry in json.loads((BUILD / "compile_commands.json").read_text())
                if entry["file"].endswith("sparse/mumps.c"))
    words = [*shlex.split(command), "-fsyntax-only", "-Wno-error", "-include", tmp_path / "wide.h"]
    assert "64-bit integers" in helmcheck(*words[1:], program=words[0], cwd=tmp_path, status=1).stderr
