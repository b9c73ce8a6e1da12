"""Gating a solver from C, C++, Fortran and CTest, with an installed copy."""
import re
import shutil

import pytest
from support import ROOT, output, plant, write

pytestmark = pytest.mark.xdist_group("install")


def flags_of_the_judge(prefix):
    folder = next(prefix.rglob("helmcheck-order.pc")).parent
    return output("pkg-config", "--cflags", "--libs", "helmcheck-order", env={"PKG_CONFIG_PATH": str(folder)}).split()


def failures_of_ctest(build):
    output("cmake", "--build", build)
    printed = output("ctest", "--test-dir", build, "--output-on-failure", status=(0, 8))
    assert "out of 3" in printed
    return set(re.findall(r"^\s+\d+ - (\w+) \(Failed\)", printed, re.M))


def test_the_ctest_example_passes_and_tells_a_fault_in_time_from_one_in_space(prefix, tmp_path):
    source = shutil.copytree(prefix / "share/helmcheck/examples/ctest", tmp_path / "my solver")
    build = tmp_path / "my build"
    output("cmake", "-G", "Ninja", "-S", source, "-B", build, f"-DCMAKE_PREFIX_PATH={prefix}")
    assert failures_of_ctest(build) == set()
    assert (build / "helmcheck/space/junit.xml").is_file()
    plant(source / "scheme.c", "THETA = 0.5", "THETA = 0.51")
    assert failures_of_ctest(build) == {"time", "order"}
    plant(source / "scheme.c", "THETA = 0.51", "THETA = 0.5")
    plant(source / "scheme.c", "END / steps / (h * h)", "END / steps * cells * (cells + 0.1)")
    assert "space" in failures_of_ctest(build)


@pytest.mark.parametrize("compiler, standard, name", [("cc", "-std=c99", "a.c"), ("c++", "-std=c++11", "a.cpp")])
def test_the_judge_needs_no_library_but_libm(prefix, tmp_path, compiler, standard, name):
    caller = write(tmp_path / name, """#include <helmcheck_order.h>
        int main(void) {
            const double h[] = {0.4, 0.2, 0.1}, e[] = {16, 4, 1};
            return 10 * hc_order_holds(3, h, e, 2, 0, NULL) + hc_order_holds(3, h, e, 1, 0, NULL);
        }""")
    output(compiler, standard, "-Wall", "-Wextra", "-pedantic", "-Werror", caller,
           *flags_of_the_judge(prefix), "-o", tmp_path / "a")
    output(tmp_path / "a", status=10)
    needed = re.findall(r"NEEDED.*\[lib([^.]*)", output("readelf", "-d", tmp_path / "a"))
    assert "c" in needed and set(needed) <= {"c", "m", "stdc++", "gcc_s"}


def test_fortran_calls_the_judge(prefix, tmp_path):
    caller = write(tmp_path / "a.f90", """program a
          use helmcheck_order
          character(200) :: why
          double precision :: h(6) = [0.4d0, 0d0, 0.2d0, 0d0, 0.1d0, 0d0], e(3) = [16, 4, 1]
          logical :: holds
          print *, order_holds(h(::2), e, 2d0), order_holds(h(::2), e, 1.8d0, 0.3d0), order_holds(h, e, 2d0)
          holds = order_holds(h(::2), e, 1.8d0, message=why)
          print *, holds, trim(why)
        end program""")
    output("gfortran", "-std=f2008", "-Wall", "-Werror", prefix / "include/helmcheck_order.f90", caller,
           *flags_of_the_judge(prefix), "-o", "a", cwd=tmp_path)
    assert " ".join(output(tmp_path / "a").split()).startswith("T T F F slope 2.000 ")


def test_the_judge_installs_by_itself(tmp_path):
    output("cmake", "-G", "Ninja", "-S", ROOT, "-B", tmp_path / "build", "-DHELMCHECK_ORDER_ONLY=ON",
           "-DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON", f"-DCMAKE_INSTALL_PREFIX={tmp_path / 'prefix'}")
    output("cmake", "--build", tmp_path / "build", "--target", "install")
    source = shutil.copytree(ROOT / "examples/ctest", tmp_path / "source")
    configure = ["cmake", "-G", "Ninja", "-S", source, "-B", tmp_path / "b", f"-DCMAKE_PREFIX_PATH={tmp_path}/prefix"]
    output(*configure, status=1)
    lines = (source / "CMakeLists.txt").read_text().splitlines(keepends=True)
    write(source / "CMakeLists.txt", "".join(line for line in lines if "helmcheck_add_test" not in line))
    output(*configure)
    output("cmake", "--build", tmp_path / "b")
    assert output(tmp_path / "b/test_order").startswith("slope 2.0")
