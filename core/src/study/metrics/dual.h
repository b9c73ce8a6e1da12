/* Negative norms on any mesh: ‖v‖²_{-j} = (A⁻ʲv, v), with A = 1 - Δ under Neumann conditions.
 * A⁻¹ is replaced by a solve in the space of order p + 3 on the same mesh. On the square that is
 * within 0.5% of the spectral norm. With p + 2 the L2 projection's error came out 20% too small. */
#ifndef HC_DUAL_H
#define HC_DUAL_H

#include "study/study.h"

/* The squared norm of order study->spec.request.sobolev < 0 of u - v if `subtract`, else of v. */
hc_status hc_dual_norm(hc_study *study, const hc_scalar *v, bool subtract, double *square,
                       hc_error *error);

/* gram[i][l] = Σ_m weights[m] (A⁻ᵐ b_i, b_l), m = 0 to -sobolev, for the L2-orthonormal discrete
 * functions b_i = basis[i][unknown]. */
hc_status hc_dual_gram(hc_study *study, const double *basis, const double *weights, double *gram,
                       hc_error *error);

#endif
