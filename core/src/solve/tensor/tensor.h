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

#include "algebra/refine.h"
#include "fem/form.h"
#include "fem/norms.h"
#include "solve/tensor/grid.h"

/* Whether it starts with Fourier transforms. On a short line they gain nothing. */
bool hc_suits_waves(const hc_grid *grid, const hc_scalar gamma[HC_MAX_ORDER]);

/* Well above the residual that rounding alone leaves. */
double hc_rounding_residual(const hc_grid *grid);

hc_status hc_tensor_solve(const hc_grid *grid, const hc_form *form, hc_equation *equation,
                          hc_phases *phases, hc_error *error);

typedef struct hc_tensor_task hc_tensor_task;

typedef struct {
    /* As hc_assemble_load, hc_interpolate and hc_integrate_norms of assembly.h. */
    hc_status (*load)(const hc_grid *grid, const hc_form *form, hc_scalar *b, hc_error *error);
    hc_status (*interpolate)(const hc_grid *grid, hc_scalar *v, hc_error *error);
    hc_status (*norms)(const hc_grid *grid, hc_normed *functions, int count, hc_error *error);
    /* In N log N operations, in 2D and for real penalties. HC_SOLVER if its eigenproblem fails. */
    hc_status (*solve_by_waves)(const hc_tensor_task *task, hc_error *error);
} hc_kernels;

/* See batch.h. The wide ones exist only with HC_HAS_WIDE. */
extern const hc_kernels hc_narrow_kernels, hc_wide_kernels;

/* The fastest that this processor can run. */
const hc_kernels *hc_tensor_kernels(void);

#endif
