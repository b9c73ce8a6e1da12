#include "algebra/dense.h"

#include <cblas.h>
#include <lapacke.h>
#include <stdio.h>
#include <string.h>

int hc_blas_threads(int threads) {
    const int old = openblas_get_num_threads();
    /* A build for OpenMP follows that one's count until it has been given its own. */
    if (threads != old || openblas_get_parallel() == OPENBLAS_OPENMP)
        openblas_set_num_threads(threads);
    return old;
}

/* These are not in OpenBLAS's header, and some builds hide them. */
void *blas_memory_alloc(int position) __attribute__((weak));
void blas_memory_free(void *buffer) __attribute__((weak));

/* All must be held at once, or they would be one. */
void hc_blas_reserve(int buffers) {
    if (buffers == 0 || !blas_memory_alloc || !blas_memory_free)
        return;
    void *buffer = blas_memory_alloc(0);
    hc_blas_reserve(buffers - 1);
    blas_memory_free(buffer);
}

static enum CBLAS_TRANSPOSE op(char letter) {
    return letter == 'T' ? CblasTrans : CblasNoTrans;
}

void hc_real_product(const char *ops, size_t m, size_t n, size_t inner, const double *a, size_t lda,
                     const double *b, size_t ldb, double *c, size_t ldc) {
    cblas_dgemm(CblasRowMajor, op(ops[0]), op(ops[1]), (int)m, (int)n, (int)inner, 1, a, (int)lda,
                b, (int)ldb, 0, c, (int)ldc);
}

void hc_complex_product(const char *ops, size_t m, size_t n, size_t inner, const hc_scalar *a,
                        size_t lda, const hc_scalar *b, size_t ldb, hc_scalar *c, size_t ldc) {
    const hc_scalar one = 1, zero = 0;
    cblas_zgemm(CblasRowMajor, op(ops[0]), op(ops[1]), (int)m, (int)n, (int)inner, &one, a,
                (int)lda, b, (int)ldb, &zero, c, (int)ldc);
}

static hc_status outcome(const char *routine, lapack_int info, hc_error *error) {
    if (info == LAPACK_WORK_MEMORY_ERROR)
        return HC_OUT_OF_MEMORY(error);
    if (info < 0) /* our arguments are in range, so LAPACKE's own NaN test has spoken */
        return HC_FAIL(error, HC_SOLVER, "the matrix given to %s is not finite", routine);
    return info ? HC_FAIL(error, HC_SOLVER, "%s failed with info = %d", routine, info) : HC_OK;
}

hc_status hc_symmetric_pencil(size_t n, double *a, double *b, bool vectors, double *values,
                              hc_error *error) {
    if (n > 32000) /* the workspace of 2n² must have a 32-bit size */
        return HC_FAIL(error, HC_NO_MEMORY, "a dense eigenproblem of size %zu is too large", n);
    const int size = (int)n;
    return outcome("dsygvd",
                   LAPACKE_dsygvd(LAPACK_COL_MAJOR, 1, vectors ? 'V' : 'N', 'L', size, a, size, b,
                                  size, values),
                   error);
}

/* factor = P L by columns, with A = (P L)(P L)ᵀ. Columns beyond the rank are zero. */
static hc_status cholesky_factor(int n, double *a, lapack_int *pivots, double *factor,
                                 hc_error *error) {
    lapack_int rank = 0;
    const lapack_int info = LAPACKE_dpstrf(LAPACK_COL_MAJOR, 'L', n, a, n, pivots, &rank, 0);
    if (info < 0) /* 1 says only that the rank is below n */
        return outcome("dpstrf", info, error);
    const size_t size = (size_t)n;
    memset(factor, 0, size * size * sizeof *factor);
    for (size_t column = 0; column < (size_t)rank; column++)
        for (size_t row = column; row < size; row++)
            factor[column * size + (size_t)pivots[row] - 1] = a[column * size + row];
    return HC_OK;
}

/* With the factor as U S Vᵀ, the root is W Wᵀ for W = U S^½. */
static hc_status take_root(size_t n, double *a, double *root, hc_arena *scratch, hc_error *error) {
    lapack_int *pivots = HC_NEW(scratch, lapack_int, n);
    double *values = HC_NEW(scratch, double, n), *factor = HC_NEW(scratch, double, (n * n));
    if (scratch->failed)
        return HC_OUT_OF_MEMORY(error);
    const int size = (int)n;
    HC_TRY(cholesky_factor(size, a, pivots, factor, error));
    const lapack_int info = LAPACKE_dgesdd(LAPACK_COL_MAJOR, 'S', size, size, factor, size, values,
                                           a, size, root, size);
    HC_TRY(outcome("dgesdd", info, error));
    for (size_t column = 0; column < n; column++)
        for (size_t row = 0; row < n; row++)
            a[column * n + row] *= sqrt(values[column]);
    hc_real_product("TN", n, n, n, a, n, a, n, root, n);
    return HC_OK;
}

hc_status hc_symmetric_root(size_t n, double *a, double *root, hc_error *error) {
    if (n > 20000) /* the workspace of 4n² must have a 32-bit size */
        return HC_FAIL(error, HC_NO_MEMORY, "a dense matrix of size %zu is too large for its root",
                       n);
    hc_arena scratch = {0};
    const hc_status status = take_root(n, a, root, &scratch, error);
    hc_release(&scratch);
    return status;
}

hc_status hc_complex_eigen(size_t n, hc_scalar *a, hc_scalar *values, hc_scalar *vectors,
                           hc_error *error) {
    const int size = (int)n;
    return outcome(
        "zgeev",
        LAPACKE_zgeev(LAPACK_COL_MAJOR, 'N', 'V', size, a, size, values, NULL, 1, vectors, size),
        error);
}

/* H ȳ = σ y is a real symmetric eigenproblem for the parts of y. With those interleaved, its matrix
 * has two diagonals on each side. This writes them in LAPACK's storage for a band: column j has
 * `height` numbers, and the diagonal's is number `middle`. Rows above that may be left out. */
static void write_real_form(int n, const hc_scalar *diagonal, const double *off_diagonal,
                            int height, int middle, double *band) {
    for (int j = 0; j < n; j++) {
        double *real = band + (ptrdiff_t)2 * j * height + middle, *imaginary = real + height;
        real[0] = creal(diagonal[j]);
        imaginary[0] = -creal(diagonal[j]);
        real[1] = cimag(diagonal[j]);
        real[2] = j + 1 < n ? off_diagonal[j] : 0;
        imaginary[2] = -real[2];
        if (middle == 0)
            continue;
        imaginary[-1] = real[1];
        real[-2] = j > 0 ? off_diagonal[j - 1] : 0;
        imaginary[-2] = -real[-2];
    }
}

/* The eigenvector of the largest eigenvalue, by inverse iteration from just above it. */
static lapack_int find_last_component(int n, const hc_scalar *diagonal, const double *off_diagonal,
                                      double value, double *last_component, hc_arena *scratch) {
    enum { SIDE = 2, MIDDLE = 2 * SIDE, HEIGHT = 3 * SIDE + 1, STEPS = 3 };
    const int size = 2 * n;
    double *band = HC_NEW(scratch, double, (HEIGHT * (size_t)size)),
           *y = HC_NEW(scratch, double, size);
    lapack_int *pivots = HC_NEW(scratch, lapack_int, size);
    if (scratch->failed)
        return LAPACK_WORK_MEMORY_ERROR;
    write_real_form(n, diagonal, off_diagonal, HEIGHT, MIDDLE, band);
    uint64_t seed = 1;
    for (int i = 0; i < size; i++) {
        band[i * HEIGHT + MIDDLE] -= value * (1 + 1e-13);
        y[i] = hc_random_signed(&seed);
    }
    lapack_int info =
        LAPACKE_dgbtrf(LAPACK_COL_MAJOR, size, size, SIDE, SIDE, band, HEIGHT, pivots);
    for (int step = 0; step < STEPS && info == 0; step++) {
        info = LAPACKE_dgbtrs(LAPACK_COL_MAJOR, 'N', size, SIDE, SIDE, 1, band, HEIGHT, pivots, y,
                              size);
        cblas_dscal(size, 1 / cblas_dnrm2(size, y, 1), y, 1);
    }
    *last_component = hypot(y[size - 2], y[size - 1]);
    return info;
}

hc_status hc_largest_of_tridiagonal(int n, const hc_scalar *diagonal, const double *off_diagonal,
                                    double *value, double *last_component, hc_error *error) {
    enum { SIDE = 2, HEIGHT = SIDE + 1 };
    const int size = 2 * n;
    hc_arena scratch = {0};
    double *band = HC_NEW(&scratch, double, (HEIGHT * (size_t)size)),
           *values = HC_NEW(&scratch, double, size);
    lapack_int info = LAPACK_WORK_MEMORY_ERROR, found = 0;
    if (!scratch.failed) {
        write_real_form(n, diagonal, off_diagonal, HEIGHT, 0, band);
        info = LAPACKE_dsbevx(LAPACK_COL_MAJOR, 'N', 'I', 'L', size, hc_min(SIDE, size - 1), band,
                              HEIGHT, NULL, 1, 0, 0, size, size, 0, &found, values, NULL, 1, NULL);
        *value = values[0];
    }
    *last_component = 1;
    if (info == 0 && *value > 0)
        info = find_last_component(n, diagonal, off_diagonal, *value, last_component, &scratch);
    hc_release(&scratch);
    return outcome("dsbevx", info, error);
}

/* OpenBLAS tunes and threads the general routine, so it is faster than the symmetric one. */
hc_status hc_single_factorise(int n, float complex *a, int *pivots, hc_error *error) {
    return outcome("cgetrf", LAPACKE_cgetrf(LAPACK_COL_MAJOR, n, n, a, n, pivots), error);
}

void hc_single_solve(int n, const float complex *factors, const int *pivots, float complex *b) {
    LAPACKE_cgetrs_work(LAPACK_COL_MAJOR, 'N', n, 1, factors, n, pivots, b, n);
}

void hc_blas_version(char *text, size_t size) {
    snprintf(text, size, "%s", openblas_get_config());
}

void hc_blas_kernel(char *text, size_t size) {
    snprintf(text, size, "%s", openblas_get_corename());
}

void hc_lapack_version(char *text, size_t size) {
    lapack_int major = 0, minor = 0, patch = 0;
    LAPACKE_ilaver(&major, &minor, &patch);
    snprintf(text, size, "%d.%d.%d", major, minor, patch);
}
