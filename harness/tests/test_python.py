"""The Python package, as pip installs it."""
import array
import math
import shutil
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from support import ROOT, helmcheck, output, pip, plant, write

pytestmark = pytest.mark.xdist_group("install")

H, ERRORS = [0.4, 0.2, 0.1, 0.05], [64, 16, 4, 1]


def test_it_installs_from_a_git_url_and_its_example_catches_a_fault(repository, prefix, tmp_path):
    pip("install", "--target", tmp_path / "site", f"git+{repository.as_uri()}")
    example = shutil.copytree(prefix / "share/helmcheck/examples/pytest", tmp_path / "example")
    run = {"cwd": example, "env": {"PYTHONPATH": str(tmp_path / "site"), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}}
    assert "1 passed" in output(sys.executable, "-B", "-m", "pytest", **run)
    plant(example / "poisson.py", "load[cell + 1] += h * weight * f * s", "load[cell] += h * weight * f * s")
    printed = output(sys.executable, "-B", "-m", "pytest", status=1, **run)
    assert "AssertionError: expected order 2 +/- 0.15; measured slope 1.0" in printed and "_order.py" not in printed


def test_the_wheel_needs_nothing_else(wheel, tmp_path):
    assert wheel.name.split("-")[1:4] == [helmcheck("--version").stdout.split()[1], "py3", "none"]
    pip("install", "--target", tmp_path, wheel)
    script = f"""import helmcheck
try:
    helmcheck.assert_order({H}, {ERRORS}, 3)
except AssertionError:
    print(open("/proc/self/maps").read())"""
    mapped = output(sys.executable, "-S", "-O", "-c", script, cwd=tmp_path)  # -S hides all installed packages
    assert "libhelmcheck_order" in mapped and "blas" not in mapped and "mumps" not in mapped
    assert (tmp_path / "helmcheck/py.typed").is_file()


def test_a_source_archive_builds(repository, tmp_path):
    source = shutil.copytree(repository, tmp_path / "source")
    output(sys.executable, "-c", "from setuptools import build_meta; build_meta.build_sdist('..')", cwd=source)
    pip("install", "--target", tmp_path / "site", *tmp_path.glob("*.tar.gz"))
    assert (tmp_path / "site/helmcheck/libhelmcheck_order.so").is_file()


def test_the_structs_are_those_of_the_header(package, tmp_path):
    library, lines = package._library, []
    for name, struct in (("hc_order_question", library.Question), ("hc_order_finding", library.Finding)):
        lines.append(f"sizeof({name}) == {library.ctypes.sizeof(struct)}")
        lines += [f"offsetof({name}, {field}) == {getattr(struct, field).offset}" for field, _ in struct._fields_]
    lines += [f"HC_ORDER_{name} == {getattr(library, name)}" for name in ("FAILS", "HOLDS", "UNDECIDED", "BAD_INPUT")]
    lines += [f"HC_TOWARD_{name.upper()} == {number}" for name, number in library.TOWARD.items()]
    source = "#include <helmcheck_order.h>\n" + "".join(f'_Static_assert({line}, "");\n' for line in lines)
    output("cc", "-fsyntax-only", f"-I{ROOT}/harness/order/include", write(tmp_path / "a.c", source))


@pytest.mark.parametrize("holder", [
    list, tuple, iter, np.array, lambda x: np.array(x, np.float32), lambda x: np.array(x, complex),
    lambda x: np.repeat(x, 2)[::2], lambda x: array.array("d", x), lambda x: dict(enumerate(x)).values(),
    lambda x: [Fraction(a) for a in x], lambda x: [Decimal(a) for a in x], lambda x: x[::-1], np.ma.array,
    lambda x: [np.array(a) for a in x]])
def test_any_list_or_array_serves(package, holder):
    assert package.assert_order(holder(H), holder(ERRORS), 2).order == pytest.approx(2, abs=1e-6)


def test_a_failure_shows_the_table_the_slopes_and_the_cause(package):
    with pytest.raises(AssertionError) as failure:
        package.assert_order([1, *H], [70, 64, 8.6, 1.42, 0.355], 2)
    first, *table = str(failure.value).splitlines()
    assert first.startswith("expected order 2 +/- 0.15; measured slope 2.000") and "a finer mesh is needed" in first
    assert [line.split()[:3] for line in table] == [
        ["x", "error", "slope"], ["1", "70", "outside"], ["0.4", "64", "0.098"], ["0.2", "8.6", "2.896"],
        ["0.1", "1.42", "2.598"], ["0.05", "0.355", "2.000"]]


def test_the_companion_does_not_assert(package):
    good, bad = package.judge_order(H, ERRORS, 2), package.judge_order(H, ERRORS, 3)
    assert good and not bad and (good.verdict, bad.verdict, good.used) == ("holds", "fails", 4)
    assert good.extrapolated == pytest.approx(2) and package.judge_order(H[1:], ERRORS[1:], 2).extrapolated is None
    assert package.judge_order(H, [64, 8.6, 1.42, 0.355], 2).verdict == "undecided"


def test_a_count_is_declared_and_never_guessed(package):
    cells = [10, 20, 40, 80]
    assert package.judge_order(cells, ERRORS, 2, against="count") and package.judge_order(cells, ERRORS, -2)
    assert package.judge_order([n ** 3 for n in cells], ERRORS, 2, against="count", dimension=3)
    assert not package.judge_order([n ** 3 for n in cells], ERRORS, 1.8, against="count", dimension=3)
    assert not package.judge_order(cells, ERRORS[::-1], 2, against="count")
    undeclared = package.judge_order(cells, ERRORS, 2)
    assert not undeclared and "say against='count'" in undeclared.message


def test_the_other_keywords(package):
    judge = package.judge_order
    assert judge(H, ERRORS, 1.8, 0.25) and not judge(H, ERRORS, 1.8) and not judge(H, ERRORS, 1.9, tolerance=0.05)
    assert judge(H, ERRORS, 1, at_least=True) and not judge(H, ERRORS, 2.2, at_least=True)
    assert judge(H[::-1], ERRORS, -1, at_least=True) and not judge(H[::-1], ERRORS, -3, at_least=True)
    condition = [1, 2, 8, 32, 128]
    assert judge([0.8, *H], condition, -2, toward="zero") and not judge([0.8, *H], condition, -2)
    tiny = [1e-18 * error for error in ERRORS]
    assert judge(H, tiny, 2, floor=0) and "rounding floor" in judge(H, tiny, 2).message and not judge(H, tiny, 2)


@pytest.mark.parametrize("changes, cause", [
    ({"errors": [64, 16, 4, math.nan]}, r"errors\[3\] must be a finite"), ({"errors": [64, 16, 4, 0]}, "positive"),
    ({"errors": [64, 16, 4, math.inf]}, "finite"), ({"errors": [64, 16, 4, None]}, "not None"),
    ({"errors": np.array(ERRORS, np.complex64) + 1j}, "real"), ({"errors": ["64", "16", "4", "1"]}, "not '64'"),
    ({"errors": np.ma.array(ERRORS, mask=[0, 0, 0, 1])}, "masked"), ({"errors": set(ERRORS)}, "not set"),
    ({"errors": dict(zip(ERRORS, H))}, "not dict"), ({"errors": np.ones((4, 2))}, "one-dimensional"),
    ({"errors": [64, 16, 4, 10 ** 400]}, "finite"), ({"errors": 1.0}, "not float"), ({"errors": b"@\x10\4\1"}, "bytes"),
    ({"errors": ERRORS[1:]}, "x has 4 numbers, but errors has 3"), ({"x": H[:2], "errors": ERRORS[:2]}, "three"),
    ({"x": [], "errors": []}, "three"), ({"x": [0.4, 0.2, 0.1, 0.1]}, "share"), ({"order": math.nan}, "order"),
    ({"order": 0}, "toward"), ({"tolerance": 0}, "tolerance"), ({"tolerance": math.inf}, "tolerance"),
    ({"against": "dofs"}, "against"), ({"dimension": 2}, "against='count'"), ({"toward": "up"}, "toward"),
    ({"against": "count", "order": -2}, "positive order"), ({"floor": -1}, "floor")])
def test_bad_input_is_a_value_error(package, changes, cause):
    with pytest.raises(ValueError, match=cause):
        package.assert_order(**{"x": H, "errors": ERRORS, "order": 2, **changes})
