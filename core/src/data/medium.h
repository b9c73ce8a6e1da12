/* The coefficients of  -∇·(a∇u) - k²nu = f.  A perfectly matched layer multiplies them. */
#ifndef HC_MEDIUM_H
#define HC_MEDIUM_H

#include "data/field.h"

typedef struct {
    double inner, outer, strength; /* R1, R2 and S; all 0 without a layer */
} hc_layer;

typedef struct {
    hc_scalar a, a_gradient[3], n;
} hc_coefficients;

typedef struct {
    hc_field a, n; /* without a formula where the coefficient is constant */
    hc_coefficients constants;
    hc_layer layer;
} hc_medium;

static inline bool hc_has_layer(const hc_medium *medium) {
    return medium->layer.outer > 0;
}

static inline bool hc_medium_varies(const hc_medium *medium) {
    return medium->a.formula || medium->n.formula;
}

/* a = n = 1, but for the layer. */
static inline bool hc_is_vacuum(const hc_medium *medium) {
    return !hc_medium_varies(medium) && medium->constants.a == 1 && medium->constants.n == 1;
}

/* a = n = 1 at a point, up to rounding. */
static inline bool hc_is_void(const hc_coefficients *c) {
    return cabs(c->a - 1) + cabs(c->n - 1) <= 1e-12;
}

/* Without the layer. For `branches`, which may be NULL, see hc_branches. */
hc_coefficients hc_medium_at(const hc_medium *medium, const double x[3], const int *branches);

/* The local wave number over k. */
double hc_refraction(const hc_coefficients *coefficients);

/* What the layer multiplies a by, along the radius and across it, and n. */
typedef struct {
    hc_scalar along, across, mass;
} hc_stretch;

hc_stretch hc_layer_at(const hc_layer *layer, int dimension, double r);

#endif
