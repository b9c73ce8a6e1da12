/* The 1D Bloch symbol, in a form that loses no digits on fine grids.
 *
 * On cells of width 1, let λ be the discrete eigenvalue that belongs to u = exp(iθx). The form
 * b(v, w) = (v', w') - θ²(v, w) vanishes on u, and so do all jumps. So with the error e = u - v of
 * a discrete Bloch wave v, to first order in λ - θ²,
 *
 *     λ - θ² = the stationary value of b(e, e) + Σ_j γ_j |[e^(j)]|²,  over 1 + ‖e‖²,
 *
 * among continuous e with (e, u) = 0. Every term is as small as the result. In the basis
 * i^m P_m(2x) on [-1/2, 1/2] all coefficients are real. The first p + 1 of e are free, and the
 * rest, its tail, are those of u. */
#ifndef HC_BLOCH_H
#define HC_BLOCH_H

#include "base/base.h"

/* Indices 0 to p are the free coefficients, and p + 1 is the whole tail. */
typedef struct {
    int order;
    double theta, absorption;
    double stiffness[HC_MAX_ORDER + 2][HC_MAX_ORDER + 2];
    double mass[HC_MAX_ORDER + 2];                   /* its diagonal */
    double overlap[HC_MAX_ORDER + 2];                /* with u */
    double jump[HC_MAX_ORDER + 1][HC_MAX_ORDER + 2]; /* [j]: of the j-th derivative, from 0 */
} hc_bloch;

/* For 0 < θ < 22. */
void hc_bloch_init(hc_bloch *wave, int order, double theta);

/* λ - θ², and slopes[j - 1], its derivative by γ_j. */
double hc_bloch_shift(const hc_bloch *wave, const double *gamma, double *slopes);

#endif
