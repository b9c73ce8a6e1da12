/* The fast path for uniform box grids. There the whole matrix, penalties and boundary included, is
 *
 *     A = S⊗M + M⊗S + mass M⊗M,      S = stiffness K + J + i absorption B
 *
 * (one more factor in 3D), with 1D matrices of size n = pm + 1. No 2D or 3D matrix is ever
 * built. Vectors have x running fastest.
 *
 * Work is cut into pieces that depend on the problem alone, so the number of threads changes no
 * bit of the result. */
#ifndef HC_TENSOR_H
#define HC_TENSOR_H

#include "problem/form.h"
#include "problem/norms.h"
#include "solver/refine.h"

static inline size_t hc_line_size(const hc_spec *spec) {
    return (size_t)spec->order * (size_t)spec->cells + 1;
}

/* Whether u(x, y) = u(y, x) in 2D. Then every vector is symmetric, and half the work can go. */
static inline bool hc_is_mirrored(const hc_spec *spec) {
    return spec->shape.dimension == 2 && spec->exact.kind == HC_BESSEL;
}

hc_status hc_tensor_solve(const hc_spec *spec, const hc_form *form, hc_equation *equation,
                          hc_phases *phases, hc_error *error);

typedef struct hc_tensor_task hc_tensor_task;

typedef struct {
    /* As hc_assemble_load, hc_interpolate and hc_integrate_norms of assembly.h. */
    hc_status (*load)(const hc_spec *spec, const hc_form *form, hc_scalar *b, hc_error *error);
    hc_status (*interpolate)(const hc_spec *spec, hc_scalar *v, hc_error *error);
    hc_status (*norms)(const hc_spec *spec, hc_normed *functions, int count, hc_error *error);
    /* In N log N operations, in 2D and for real penalties. HC_SOLVER if its eigenproblem fails. */
    hc_status (*solve_by_waves)(const hc_tensor_task *task, hc_error *error);
} hc_kernels;

/* From the folder lanes. The wide ones exist only with HC_HAS_WIDE. */
extern const hc_kernels hc_narrow_kernels, hc_wide_kernels;

/* The fastest that this processor can run. */
const hc_kernels *hc_tensor_kernels(void);

#endif
