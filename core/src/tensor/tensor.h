/* The fast path for uniform box grids. There the whole matrix, penalties and boundary included, is
 *
 *     A = S⊗M + M⊗S + mass M⊗M,      S = stiffness K + J + i absorption B
 *
 * (one more factor in 3D), with 1D matrices of size n = pm + 1. The eigenvectors of S V = M V Λ
 * make A diagonal, so no 2D or 3D matrix is ever built. Vectors have x running fastest.
 *
 * Work is cut into pieces that depend on the problem alone, so the number of threads changes no
 * bit of the result. */
#ifndef HC_TENSOR_H
#define HC_TENSOR_H

#include "problem/problem.h"
#include "solver/refine.h"

static inline size_t hc_line_size(const hc_spec *spec) {
    return (size_t)spec->order * (size_t)spec->cells + 1;
}

/* Whether u(x, y) = u(y, x) in 2D. Then every vector is symmetric, and half the work can go. */
static inline bool hc_is_mirrored(const hc_spec *spec) {
    return spec->shape.dimension == 2 && spec->exact.kind == HC_BESSEL;
}

/* Both v[i][j] and v[j][i] become their sum, or with `add` false the one below the diagonal. */
void hc_mirror(const hc_spec *spec, bool add, hc_scalar *v);

hc_status hc_tensor_solve(const hc_spec *spec, const hc_form *form, hc_equation *equation,
                          hc_phases *phases, hc_error *error);

/* As their namesakes in assembly.h. */
hc_status hc_tensor_load(const hc_spec *spec, const hc_form *form, hc_scalar *b, hc_error *error);
hc_status hc_tensor_norms(const hc_spec *spec, const hc_scalar *v, bool subtract, hc_norms *norms,
                          hc_error *error);
hc_status hc_tensor_interpolate(const hc_spec *spec, hc_scalar *v, hc_error *error);

#endif
