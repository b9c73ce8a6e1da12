/* One code serves both dimensions. With μ = d·x/r,
 *
 *     exp(ik d·x) = Σ w_m i^m J_m(kr) P_m(μ),
 *
 * where P is Chebyshev's polynomial and w = 1, 2, 2, ... in 2D. In 3D the Bessel functions are the
 * spherical ones, P is Legendre's, and w = 2m + 1. All radial functions obey
 *
 *     C_(m-1) + C_(m+1) = (2m + d - 2) C_m / z,      C'_m = m C_m / z - C_(m+1).
 *
 * These recurrences give every order at once, and take the complex argument of a lossy obstacle,
 * which GSL does not. */
#include "data/scattering.h"

#include "base/simd.h"
#include "formula/jet.h"

static double multiplicity(int dimension, int m) {
    return dimension == 3 ? 2 * m + 1 : m > 0 ? 2 : 1;
}

static hc_scalar power_of_i(int m) {
    static const hc_scalar powers[4] = {1, I, -1, -I};
    return powers[m % 4];
}

/* Beyond this order J_m(z) is below 1e-14 of its size. */
static double last_order(double z) {
    return z + 10 * cbrt(z) + 8;
}

/* c[0..last] = J_m(z), by Miller's downward recurrence. The series above at μ = ±1 scales it. */
static void first_kind(int dimension, hc_scalar z, int last, hc_scalar *c) {
    const hc_scalar inverse = quotient(1, z);
    const int turn = cimag(z) > 0 ? 3 : 1; /* to the larger of exp(±iz) */
    hc_scalar above = 0, here = 1e-100, sum = 0;
    for (int m = (int)fmax(last, last_order(cabs(z))) + 8; m >= 0; m--) {
        if (m <= last)
            c[m] = here;
        sum += multiplicity(dimension, m) * power_of_i(turn * m) * here;
        const hc_scalar below = (2 * m + dimension - 2) * inverse * here - above;
        above = here;
        here = below;
        if (hc_abs2(here) < 1e100)
            continue;
        for (int higher = m; higher <= last; higher++)
            c[higher] *= 1e-100;
        above *= 1e-100;
        here *= 1e-100;
        sum *= 1e-100;
    }
    const hc_scalar scale = quotient(cexp(power_of_i(turn) * z), sum);
    for (int m = 0; m <= last; m++)
        c[m] *= scale;
}

/* c[0..last] = the outgoing H_m(z), which is Hankel's second. It grows with m, so upward is stable.
 */
static void outgoing(int dimension, double z, int last, hc_scalar *c) {
    c[0] = dimension == 2 ? CMPLX(j0(z), -y0(z)) : CMPLX(sin(z), cos(z)) / z;
    c[1] = dimension == 2 ? CMPLX(j1(z), -y1(z)) : c[0] * CMPLX(1 / z, 1);
    const double inverse = 1 / z;
    for (int m = 1; m < last; m++)
        c[m + 1] = (2 * m + dimension - 2) * inverse * c[m] - c[m - 1];
}

static hc_scalar slope_of(const hc_scalar *c, int m, hc_scalar inverse_z) {
    return m * inverse_z * c[m] - c[m + 1];
}

static hc_scalar inner_wave_number(const hc_scatterer *s) {
    return s->k * csqrt(quotient(s->n, s->a));
}

/* weights[m][1] = the δ with which H + δJ meets the absorbing condition. */
static void reflect(hc_scatterer *s) {
    hc_scalar h[HC_MAX_MODES + 1], j[HC_MAX_MODES + 1];
    const double z = s->k * s->outer;
    outgoing(s->dimension, z, s->modes, h);
    first_kind(s->dimension, z, s->modes, j);
    for (int m = 0; m < s->modes; m++)
        s->weights[m][1] =
            -quotient(slope_of(h, m, 1 / z) + I * h[m], slope_of(j, m, 1 / z) + I * j[m]);
}

/* On the surface the total wave outside has  value ∂u/∂(kr) = flux u,  with those of the inner one.
 */
static void match(hc_scatterer *s) {
    hc_scalar h[HC_MAX_MODES + 1], j[HC_MAX_MODES + 1], inner[HC_MAX_MODES + 1];
    const double z = s->k * s->radius;
    const hc_scalar inner_z = inner_wave_number(s) * s->radius;
    outgoing(s->dimension, z, s->modes, h);
    first_kind(s->dimension, z, s->modes, j);
    first_kind(s->dimension, inner_z, s->modes, inner);
    for (int m = 0; m < s->modes; m++) {
        hc_scalar value = s->obstacle == HC_SOUND_HARD, flux = s->obstacle == HC_SOUND_SOFT;
        if (s->obstacle == HC_PENETRABLE) {
            value = inner[m];
            flux = s->a * inner_z / z * slope_of(inner, m, quotient(1, inner_z));
        }
        const hc_scalar h_slope = slope_of(h, m, 1 / z), j_slope = slope_of(j, m, 1 / z);
        const hc_scalar of_j = value * j_slope - flux * j[m], delta = s->weights[m][1];
        const hc_scalar factor = quotient(multiplicity(s->dimension, m) * power_of_i(m),
                                          value * h_slope - flux * h[m] + delta * of_j);
        s->weights[m][0] = -factor * of_j;
        s->weights[m][1] = -factor * of_j * delta;
        s->weights[m][2] = factor * (j[m] * h_slope - h[m] * j_slope);
    }
}

hc_status hc_expand_scatterer(hc_scatterer *s, hc_arena *arena, hc_error *error) {
    const double widest = fmax(s->k * s->outer, cabs(inner_wave_number(s)) * s->radius);
    if (last_order(s->k * s->radius) > HC_MAX_MODES || widest > 10 * HC_MAX_MODES)
        return HC_FAIL(error, HC_INVALID, "exact: the series would need more than %d terms",
                       HC_MAX_MODES);
    s->modes = (int)last_order(s->k * s->radius);
    s->weights = hc_take(arena, (size_t)s->modes, sizeof *s->weights);
    if (!s->weights)
        return HC_OUT_OF_MEMORY(error);
    if (s->outer > 0)
        reflect(s);
    match(s);
    for (int m = 0; m < s->modes; m++)
        if (!hc_is_finite(s->weights[m][0] + s->weights[m][1] + s->weights[m][2]))
            return HC_FAIL(error, HC_INVALID,
                           "exact: term %d of the series overflows; the contrast is too large", m);
    return HC_OK;
}

/* A sum of modes, and its derivatives by r and μ. */
typedef struct {
    hc_scalar value, by_r, by_mu;
} mode_sum;

/* Adds Σ weights[m][which] c_m P_m(μ), for the radial functions c of that wave number. */
HC_VECTORISED static void add_modes(const hc_scatterer *s, int which, const hc_scalar *c,
                                    hc_scalar wave_number, double r, double mu, mode_sum *total) {
    hc_scalar value = 0, by_order = 0, next = 0, by_mu = 0;
    double p = 1, slope = 0, p_below = 0, slope_below = 0;
    for (int m = 0; m < s->modes; m++) {
        const hc_scalar term = s->weights[m][which] * c[m];
        value += term * p;
        by_order += term * (m * p);
        by_mu += term * slope;
        next += s->weights[m][which] * c[m + 1] * p;
        const double back = s->dimension == 2 ? m > 0 : m / (m + 1.0);
        const double p_above = (1 + back) * mu * p - back * p_below;
        const double slope_above = (1 + back) * (p + mu * slope) - back * slope_below;
        p_below = p;
        slope_below = slope;
        p = p_above;
        slope = slope_above;
    }
    total->value += value;
    total->by_r += by_order / r - wave_number * next;
    total->by_mu += by_mu;
}

hc_jet hc_scattered_wave(const hc_scatterer *s, const double direction[3], const double x[3],
                         int branch) {
    const double length = sqrt(hc_dot(x, x)), r = fmax(length, 1e-20 * s->radius);
    const double mu = hc_dot(direction, x) / r;
    const bool inside =
        s->obstacle == HC_PENETRABLE && (branch == HC_OPEN ? length < s->radius : branch < 0);
    const hc_scalar wave_number = inside ? inner_wave_number(s) : s->k;
    hc_scalar c[HC_MAX_MODES + 1];
    mode_sum sum = {0};
    if (!inside) {
        outgoing(s->dimension, s->k * r, s->modes, c);
        add_modes(s, 0, c, wave_number, r, mu, &sum);
    }
    if (inside || s->outer > 0) {
        first_kind(s->dimension, wave_number * r, s->modes, c);
        add_modes(s, inside ? 2 : 1, c, wave_number, r, mu, &sum);
    }
    const hc_scalar incident = inside ? cexp(CMPLX(0, s->k * hc_dot(direction, x))) : 0;
    hc_jet u = {sum.value - incident, .varies = true,
                .laplacian = s->k * s->k * incident - wave_number * wave_number * sum.value};
    for (int d = 0; d < 3; d++)
        u.gradient[d] = (sum.by_r * x[d] + sum.by_mu * (direction[d] - mu * x[d] / r)) / r -
                        CMPLX(0, s->k * direction[d]) * incident;
    return u;
}
