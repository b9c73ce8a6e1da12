/* The data f and g. They come from the exact solution, unless that is a scattered wave. Then they
 * come from the incident wave alone: the scattered one cancels it on the obstacle, and leaves
 * through the absorbing boundary with g = 0. */
#include "problem/data.h"

static bool is_scattered(const hc_spec *spec) {
    return spec->exact.kind == HC_SCATTERED;
}

hc_scalar hc_source_of(const hc_value *u, const hc_coefficients *c, double k) {
    hc_scalar f = c->a * u->f + k * k * (c->a - c->n) * u->u;
    for (int d = 0; d < 3; d++)
        f -= c->a_gradient[d] * u->gradient[d];
    return f;
}

hc_scalar hc_source(const hc_spec *spec, const double x[3], const double *anchor) {
    const hc_value u = is_scattered(spec) ? hc_plane_wave(&spec->exact, -1, x)
                                          : hc_exact_at(&spec->exact, x, anchor);
    if (hc_is_vacuum(&spec->medium))
        return u.f;
    const hc_coefficients c = hc_medium_at(&spec->medium, x, anchor);
    return hc_source_of(&u, &c, spec->k);
}

bool hc_has_source(const hc_spec *spec) {
    return !hc_is_vacuum(&spec->medium) || (spec->exact.kind != HC_PLANE && !is_scattered(spec));
}

void hc_source_at_four(const hc_spec *spec, double x[4][3], const double *anchor, hc_scalar f[4]) {
    if (spec->exact.kind == HC_BESSEL && hc_is_vacuum(&spec->medium)) {
        hc_bessel_source_at_four(&spec->exact, x, f);
        return;
    }
    if (!hc_is_vacuum(&spec->medium) || is_scattered(spec)) {
        for (int i = 0; i < 4; i++)
            f[i] = hc_source(spec, x[i], anchor);
        return;
    }
    hc_value u[4];
    hc_exact_at_four(&spec->exact, x, anchor, u);
    for (int i = 0; i < 4; i++)
        f[i] = u[i].f;
}

hc_scalar hc_face_datum(const hc_spec *spec, hc_tag tag, const double x[3], const double *anchor,
                        const double normal[3]) {
    if (is_scattered(spec) && tag == HC_UNTAGGED)
        return 0;
    const double inward[3] = {-normal[0], -normal[1], -normal[2]};
    double within[3];
    hc_step_aside(x, inward, 1, within);
    const double *at = tag == HC_INTERFACE ? within : x;
    const hc_value u = is_scattered(spec)
                           ? hc_plane_wave(&spec->exact, -1, x)
                           : hc_exact_from_inside(&spec->exact, at, anchor, inward, NULL);
    if (tag == HC_DIRICHLET)
        return u.u;
    const hc_scalar flux =
        hc_medium_at(&spec->medium, within, anchor).a * hc_slope_along(&u, normal);
    return tag == HC_UNTAGGED ? flux + CMPLX(0, spec->k) * u.u : flux;
}
