"""The caller's numbers as plain floats, whatever holds them."""
from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Set
from typing import Any


def real(value: Any, name: str) -> float:
    """float() would take "1" and True, and would drop the imaginary part of NumPy's complex numbers."""
    fault = ValueError(f"{name} must be a finite real number, not {value!r}")
    if isinstance(value, (str, bytes, bool)) or getattr(value, "ndim", 0) > 0 or getattr(value, "mask", False):
        raise fault
    try:
        number = complex(value)
    except (TypeError, ValueError, OverflowError):
        raise fault from None
    if number.imag != 0 or not math.isfinite(number.real):
        raise fault
    return number.real


def positive(value: Any, name: str) -> float:
    number = real(value, name)
    if number <= 0:
        raise ValueError(f"{name} must be positive, not {number:g}")
    return number


def positives(values: Any, name: str) -> list[float]:
    """A set has no order to pair its numbers by, and a mapping or a data frame would give its keys."""
    is_flat = getattr(values, "ndim", 1) == 1
    if not isinstance(values, Iterable) or not is_flat or isinstance(values, (str, bytes, bytearray, Set, Mapping)):
        raise ValueError(f"{name} must be a list or a one-dimensional array of numbers, not {type(values).__name__}")
    return [positive(value, f"{name}[{place}]") for place, value in enumerate(values)]
