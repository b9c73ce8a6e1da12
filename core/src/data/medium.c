#include "data/medium.h"

hc_coefficients hc_medium_at(const hc_medium *medium, const double x[3], const int *branches) {
    hc_coefficients at = medium->constants;
    if (medium->a.formula) {
        const hc_jet a = hc_field_at(&medium->a, x, branches);
        at = (hc_coefficients){a.value, {a.gradient[0], a.gradient[1], a.gradient[2]}, at.n};
    }
    if (medium->n.formula)
        at.n = hc_field_at(&medium->n, x, branches).value;
    return at;
}

double hc_refraction(const hc_coefficients *coefficients) {
    return creal(csqrt(coefficients->n / coefficients->a));
}

/* The radius becomes βr, whose derivative is α. Outgoing waves are exp(-ikr), so they decay. */
hc_stretch hc_layer_at(const hc_layer *layer, int dimension, double r) {
    if (r <= layer->inner)
        return (hc_stretch){1, 1, 1};
    const double width = layer->outer - layer->inner, s = (r - layer->inner) / width;
    const double damping = layer->strength * s * s;
    const hc_scalar alpha = CMPLX(1, -damping), beta = CMPLX(1, -damping * s * width / (3 * r));
    const hc_scalar volume = alpha * (dimension == 2 ? beta : beta * beta);
    return (hc_stretch){volume / (alpha * alpha), volume / (beta * beta), volume};
}
