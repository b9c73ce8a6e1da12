"""Builds the Python package. Its C part is a plain library, so it needs no Python headers, and fits any Python."""
from __future__ import annotations

import re
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # before setuptools 70.1
    from wheel.bdist_wheel import bdist_wheel


class BuildLibrary(build_ext):  # type: ignore[misc]
    def get_ext_filename(self, name: str) -> str:
        return f"{Path(*name.split('.'))}.so"


class WheelForAnyPython(bdist_wheel):  # type: ignore[misc]
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


def files(pattern: str) -> list[str]:
    return sorted(str(path) for path in Path("harness/order").glob(pattern))


setup(
    name="helmcheck",
    version=re.findall(r"project\(helmcheck VERSION (\S+)", Path("CMakeLists.txt").read_text(encoding="utf-8"))[0],
    description="Gate a solver's order of convergence from its own tests",
    python_requires=">=3.9",
    packages=["helmcheck"],
    package_dir={"": "harness/python"},
    package_data={"helmcheck": ["py.typed"]},
    ext_modules=[Extension("helmcheck.libhelmcheck_order", files("src/*.c"), depends=files("*/*.h"),
                           include_dirs=["harness/order/include"], libraries=["m"],
                           extra_compile_args=["-std=c11", "-fvisibility=hidden", "-fno-fast-math"])],
    cmdclass={"build_ext": BuildLibrary, "bdist_wheel": WheelForAnyPython},
    options={"build": {"build_base": "build-python"}},  # build/ is CMake's
    zip_safe=False,
)
