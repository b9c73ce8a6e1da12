/* The spectral Sobolev norms (4.5) on the unit square. There A = 1 - Δ, with Neumann conditions,
 * has the eigenfunctions c_a(x) c_b(y), c_a = √2 cos(aπx) (c_0 = 1), and the eigenvalues
 * λ = 1 + π²(a² + b²), so ‖v‖²_s = Σ λ^s |(v, c_a c_b)|².
 *
 * The sum is cut at three times the grid's highest frequency. What lies beyond is known from
 * ‖v‖², and is given the greatest weight that it can have: for s <= 0 the result is an upper
 * bound, and the excess is a small part of a small tail. */
#ifndef HC_COSINE_H
#define HC_COSINE_H

#include "study/setup/setup.h"

/* The squared norm of order spec->request.sobolev <= 0 of u - v if `subtract`, else of v. */
hc_status hc_spectral_norm(const hc_spec *spec, const hc_scalar *v, bool subtract, double *square,
                           hc_error *error);

/* gram[i][j] of Σ_{m=0..j} h^(2(j-m)) ‖v‖²_{-m}, j = -spec->request.sobolev, for the L2-orthonormal
 * discrete functions basis[i][unknown]: the right side of Lemma 4.2, with squares summed. */
hc_status hc_negative_norm_gram(const hc_spec *spec, const double *basis, double *gram,
                                hc_error *error);

#endif
