/* Dense linear algebra: the one place that calls OpenBLAS and LAPACKE. Matrices are by rows. */
#ifndef HC_DENSE_H
#define HC_DENSE_H

#include "base/base.h"

/* Sets OpenBLAS's thread count and returns the old one. Our own parallel loops want it at 1. */
int hc_blas_threads(int threads);

/* Has OpenBLAS map so many buffers now, while there is room. It keeps them for later calls. */
void hc_blas_reserve(int buffers);

/* C[m][n] = op(A) op(B), where op transposes if the letter in `ops` ("NN", "TN", ...) is T. */
void hc_real_product(const char *ops, size_t m, size_t n, size_t inner, const double *a, size_t lda,
                     const double *b, size_t ldb, double *c, size_t ldc);
void hc_complex_product(const char *ops, size_t m, size_t n, size_t inner, const hc_scalar *a,
                        size_t lda, const hc_scalar *b, size_t ldb, hc_scalar *c, size_t ldc);

/* A v = λ B v for symmetric A and positive definite B; λ ascends. Both matrices are overwritten:
 * with `vectors`, A's rows by the B-orthonormal eigenvectors. */
hc_status hc_symmetric_pencil(size_t n, double *a, double *b, bool vectors, double *values,
                              hc_error *error);

/* The root of a positive semidefinite A, of which the upper triangle is read and all is
 * overwritten. It comes from a Cholesky factor's singular values. The roots of A's eigenvalues
 * would carry an error of 1e-8 times the largest. */
hc_status hc_symmetric_root(size_t n, double *a, double *root, hc_error *error);

/* A v = λ v for a complex symmetric A, which is overwritten. The eigenvectors are the rows. */
hc_status hc_complex_eigen(size_t n, hc_scalar *a, hc_scalar *values, hc_scalar *vectors,
                           hc_error *error);

/* The largest σ with H ȳ = σ y for a symmetric tridiagonal H, and the size of that unit vector's
 * last entry. For a real H, σ is its largest eigenvalue in size. Both arrays have n entries. */
hc_status hc_largest_of_tridiagonal(int n, const hc_scalar *diagonal, const double *off_diagonal,
                                    double *value, double *last_component, hc_error *error);

/* The LU factors of a symmetric A, in its place; and with them b = A⁻¹ b. */
hc_status hc_single_factorise(int n, float complex *a, int *pivots, hc_error *error);
void hc_single_solve(int n, const float complex *factors, const int *pivots, float complex *b);

void hc_blas_version(char *text, size_t size);
void hc_blas_kernel(char *text, size_t size);
void hc_lapack_version(char *text, size_t size);

#endif
