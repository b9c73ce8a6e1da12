/* The Lagrange element on [0, 1] in extended precision, for the tensor solver and the dispersion
 * analysis. It shares no formula with element.c, so that the two solvers check each other. */
#ifndef HC_INTERVAL_H
#define HC_INTERVAL_H

#include "base/base.h"

typedef long double complex hc_long_scalar;

typedef struct {
    int order;
    long double stiffness[HC_MAX_ORDER + 1][HC_MAX_ORDER + 1];
    long double mass[HC_MAX_ORDER + 1][HC_MAX_ORDER + 1];
    /* [j - 1][node]: the jump of the j-th derivative, for the 2p + 1 nodes of two unit cells */
    long double jump[HC_MAX_ORDER][2 * HC_MAX_ORDER + 1];
} hc_interval;

/* The j-th derivative at x of the basis function of node/order. */
long double hc_interval_basis(int order, int node, int j, long double x);

void hc_interval_init(hc_interval *interval, int order);

/* Entry (a, b) of one vertex's penalty matrix, Σ_j γ_j jump_j jump_jᵀ. */
hc_long_scalar hc_interval_penalty(const hc_interval *interval, const hc_scalar *gamma, int a,
                                   int b);

#endif
