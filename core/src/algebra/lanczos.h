/* The largest eigenvalue of a self-adjoint operator, by Lanczos iteration. */
#ifndef HC_LANCZOS_H
#define HC_LANCZOS_H

#include "algebra/refine.h"

/* An operator S that is self-adjoint and not negative in the inner product (x, y) = xᴴ N y. */
typedef struct {
    size_t size;
    hc_operator norm; /* the matrix N */

    /* Of the eigenpair's relative residual. The eigenvalue's error is no larger, and is about its
     * square over the gap to the next eigenvalue. */
    double tolerance;

    /* Instead S may be conjugate-linear, S(cx) = c̄ Sx, and symmetric, (x, Sy) = (y, Sx). Its
     * eigenvalues then come in pairs ±σ. This takes fewer products than iterating on S², since two
     * eigenvalues that nearly coincide are told apart at no cost. */
    bool conjugates;

    void *context;

    /* y = S x. `weighted` is N x, which the iteration has at hand. */
    hc_status (*apply)(void *context, const hc_scalar *x, const hc_scalar *weighted, hc_scalar *y,
                       hc_error *error);
} hc_self_adjoint;

hc_status hc_largest_eigenvalue(const hc_self_adjoint *s, double *value, hc_error *error);

#endif
