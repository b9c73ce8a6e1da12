"""The C judge, through ctypes. The structs and numbers are those of helmcheck_order.h."""
from __future__ import annotations

import ctypes
from ctypes import POINTER, c_char, c_char_p, c_double, c_int, c_size_t
from pathlib import Path

TOWARD = {"zero": 1, "infinity": 2}
FAILS, HOLDS, UNDECIDED, BAD_INPUT = range(4)


class Question(ctypes.Structure):
    _fields_ = [("min", c_double), ("max", c_double), ("margin", c_double), ("toward", c_int), ("window", c_int),
                ("x_name", c_char_p), ("floor", c_double)]


class Finding(ctypes.Structure):
    _fields_ = [("verdict", c_int), ("toward", c_int), ("used", c_size_t), ("slope", c_double),
                ("intercept", c_double), ("end_slope", c_double), ("uncertainty", c_double), ("exponent", c_double),
                ("exponent_uncertainty", c_double), ("drifts", c_int), ("message", c_char * 1024)]


_path = Path(__file__).with_name("libhelmcheck_order.so")
if not _path.is_file():
    raise ImportError(f"{_path} is missing; `pip install` compiles it")
_library = ctypes.CDLL(str(_path))
_library.hc_order_usual_question.argtypes = [c_double, c_double]
_library.hc_order_usual_question.restype = Question
_library.hc_judge_order.argtypes = [c_size_t, POINTER(c_double), POINTER(c_double), POINTER(Question),
                                    POINTER(Finding)]


def usual_question(order: float, tolerance: float) -> Question:
    question: Question = _library.hc_order_usual_question(order, tolerance)
    return question


def judge(x: list[float], y: list[float], question: Question) -> Finding:
    array, finding = c_double * len(x), Finding()
    _library.hc_judge_order(len(x), array(*x), array(*y), ctypes.byref(question), ctypes.byref(finding))
    return finding
