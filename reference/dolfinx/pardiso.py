"""MKL's PARDISO for a complex symmetric matrix. conda-forge's PETSc is built without it, so it is called directly."""
from __future__ import annotations

import ctypes
import sys
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import triu

COMPLEX_SYMMETRIC = 6
ANALYSE_FACTORISE_SOLVE = 13
ZERO_BASED = 34  # a place in iparm


def solve(matrix: Any, load: Any) -> Any:
    """With PARDISO's default settings. The factors are left to the end of the process."""
    libraries = sorted(Path(sys.prefix, "lib").glob("libmkl_rt.so*"))
    if not libraries:
        raise ValueError("PARDISO needs conda's package mkl")
    mkl = ctypes.CDLL(str(libraries[0]))
    upper = triu(matrix, format="csr")
    upper.sort_indices()
    handle, settings = np.zeros(64, np.int64), np.zeros(64, np.int32)
    solution, error = np.zeros_like(load), np.zeros(1, np.int32)

    def call(function: Any, *arguments: Any) -> None:
        """Fortran takes everything by address."""
        arrays = [np.array([own], np.int32) if isinstance(own, int) else own for own in arguments]
        function(*(ctypes.c_void_p(array.ctypes.data) for array in arrays))

    call(mkl.pardisoinit, handle, COMPLEX_SYMMETRIC, settings)
    settings[ZERO_BASED] = 1
    call(mkl.pardiso, handle, 1, 1, COMPLEX_SYMMETRIC, ANALYSE_FACTORISE_SOLVE, len(load), upper.data,
         upper.indptr.astype(np.int32), upper.indices.astype(np.int32), np.zeros(len(load), np.int32), 1, settings, 0,
         load, solution, error)
    if error[0]:
        raise ValueError(f"PARDISO failed with error {error[0]}")
    return solution
