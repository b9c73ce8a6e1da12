/* The norms that the integrals of both solvers return. */
#ifndef HC_NORMS_H
#define HC_NORMS_H

#include "base/base.h"

enum { HC_MOST_NORMED = 8 }; /* functions in one pass */

/* Squared norms of the exact solution u, and of a discrete function v or the error u - v. */
typedef struct {
    double l2, h1, exact_l2, exact_h1;
} hc_norms;

/* The norms of u - v if `subtract`, else of v. Several share one evaluation of u. */
typedef struct {
    const hc_scalar *v;
    bool subtract;
    hc_norms norms;
} hc_normed;

#endif
