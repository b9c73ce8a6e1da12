"""The special functions of formulas against mpmath, through the public library."""
import ctypes
import math

import mpmath
import numpy as np
import pytest
from scipy import special
from support import ROOT

LIBRARY = ctypes.CDLL(str(ROOT / "build/lib/libhelmcheck.so"))
ORDERS = [0, 1, 2, 7, 40, -3, 0.5, 1.5, 2.5, 10.5, -0.5, -1.5, -4.5, 1 / 3, 2 / 3, -2 / 3, 1e-9, 0.999999, 3.25, -7.7,
          60.4, 150.5]


def values(text, points):
    formula, error, result = ctypes.c_void_p(), ctypes.create_string_buffer(4096), (ctypes.c_double * 2)()
    assert LIBRARY.hc_formula_parse(text.encode(), ctypes.byref(formula), error) == 0, error.value
    found = []
    for x in points:
        LIBRARY.hc_formula_evaluate(formula, ctypes.byref(ctypes.c_double(x)), result)
        found.append(complex(*result))
    LIBRARY.hc_formula_destroy(formula)
    return np.array(found)


def arguments(order, count):
    """Zeros of the lowest orders, the turning point, and every size."""
    zeros = [float(mpmath.besseljzero(abs(order) % 1, n)) for n in (1, 2, 9)]
    return np.concatenate([np.arange(1, count) * math.pi / 2, zeros, [2, np.nextafter(2, 0), 10605, 3e5],
                           (abs(order) + 1) * np.linspace(0.7, 1.3, 7), np.geomspace(1e-3, 1e4, count)])


def assert_close(order, x, found, wanted, within):
    """Where they oscillate, relative to their envelope, and elsewhere each to itself."""
    envelope = np.where((x > abs(order)) | (order < 0), np.hypot(*wanted), 0)
    for ours, theirs in zip(found, wanted):
        in_range = (abs(wanted[1]) < 1e280) & (abs(wanted[0]) > 1e-280)
        wrong = in_range & ~(abs(ours - theirs) <= within * np.maximum(abs(theirs), envelope))
        assert not wrong.any(), (x[wrong], ours[wrong], theirs[wrong])


@pytest.mark.parametrize("order", ORDERS)
def test_cylinder_functions_are_mpmaths(order):
    x = arguments(order, 32)
    with mpmath.workdps(30):
        wanted = [np.array([float(kind(order, z)) for z in x]) for kind in (mpmath.besselj, mpmath.bessely)]
    assert_close(order, x, [values(f"{name}({order!r}, x)", x) for name in ("besselj", "bessely")], wanted, 2e-12)


@pytest.mark.parametrize("order", [order for order in ORDERS if order != 0.999999])  # there SciPy has five digits
def test_no_sign_is_wrong_on_a_dense_grid(order):
    x = arguments(order, 2000)
    assert_close(order, x, [values(f"{name}({order!r}, x)", x) for name in ("besselj", "bessely")],
                 [special.jv(order, x), special.yv(order, x)], 1e-8)


@pytest.mark.parametrize("n", [0, 1, 2, 11, 150, 999])
def test_spherical_functions_are_mpmaths(n):
    x = arguments(n + 0.5, 12)
    with mpmath.workdps(30):
        wanted = [np.array([float(mpmath.sqrt(mpmath.pi / 2 / z) * kind(n + 0.5, z, maxprec=10**5, maxterms=10**5))
                            for z in x]) for kind in (mpmath.besselj, mpmath.bessely)]
    assert_close(n + 0.5, x, [values(f"spherical_{kind}n({n}, x)", x) for kind in "jy"], wanted, 1e-11)
