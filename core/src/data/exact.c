/* The Bessel solution is that of Section 7, with cos(kr)/k for the misprinted cos(kr)/r:
 *
 *     u = cos(kr)/k - c J0(kr),    c = exp(ik) / (k (J0(k) + i J1(k))),    f = (d - 1) sin(kr)/r.
 *
 * In 3D spherical Bessel functions take the place of J0 and J1. On the unit disk or ball g = 0. */
#include "data/exact.h"

#include "base/simd.h"

#include <string.h>
#include <strings.h>

static double sinc(double z) {
    return z == 0 ? 1 : sin(z) / z;
}

/* J1(z)/z, or its spherical counterpart. */
static double first_bessel_over(int dimension, double z, double sinc_z, double cos_z) {
    if (dimension == 2)
        return z < 1e-8 ? 0.5 : j1(z) / z;
    if (z > 1)
        return (sinc_z - cos_z) / (z * z);
    double term = 1.0 / 3, sum = 0;
#pragma GCC unroll 10
    for (int n = 1; n <= 10; n++) {
        sum += term;
        term *= z * z * (-1.0 / (2 * n * (2 * n + 3)));
    }
    return sum;
}

/* The Bessel solution at a radius: its value, its gradient over x, and its source. */
typedef struct {
    hc_scalar u, slope;
    double f;
} profile;

static inline profile profile_at(const hc_exact *exact, double z, double sin_z, double cos_z) {
    const int d = exact->dimension;
    const double k = exact->k, sinc_z = z == 0 ? 1 : sin_z / z;
    return (profile){cos_z / k - exact->amplitude * (d == 2 ? j0(z) : sinc_z),
                     exact->amplitude * (k * k * first_bessel_over(d, z, sinc_z, cos_z)) -
                         k * sinc_z,
                     (d - 1) * k * sinc_z};
}

static profile profile_at_radius(const hc_exact *exact, double r) {
    const double z = exact->k * r;
    return profile_at(exact, z, sin(z), cos(z));
}

double hc_radial_profile(const hc_exact *exact, double r, hc_scalar *u, hc_scalar *slope) {
    const profile at = profile_at_radius(exact, r);
    *u = at.u;
    *slope = at.slope;
    return at.f;
}

hc_status hc_exact_init(hc_exact *exact, const char *text, int dimension, double k, double length,
                        hc_error *error) {
    static const char *const obstacles[] = {"sound-soft", "sound-hard", "penetrable"};
    *exact = (hc_exact){.kind = HC_FORMULA, .dimension = dimension, .k = k};
    exact->field = (hc_field){.dimension = dimension, .k = k, .length = length};
    if (strcasecmp(text, "bessel") == 0) {
        exact->kind = HC_BESSEL;
        const double first = k * first_bessel_over(dimension, k, sinc(k), cos(k));
        exact->amplitude = cexp(CMPLX(0, k)) / (k * CMPLX(dimension == 2 ? j0(k) : sinc(k), first));
        return HC_OK;
    }
    if (strcasecmp(text, "plane") == 0) {
        exact->kind = HC_PLANE;
        return HC_OK;
    }
    for (size_t i = 0; i < HC_COUNT(obstacles); i++) {
        if (strcasecmp(text, obstacles[i]) == 0) {
            exact->kind = HC_SCATTERED;
            exact->scatterer = (hc_scatterer){(hc_obstacle)i, dimension, k, .a = 1, .n = 1};
            exact->field.choice_count = i == HC_PENETRABLE;
            return HC_OK;
        }
    }
    return hc_field_init(&exact->field, text,
                         "bessel, plane, sound-soft, sound-hard, penetrable, or ", error);
}

static inline hc_value plane_wave(const hc_exact *exact, hc_scalar u) {
    const double *d = exact->direction;
    const hc_scalar slope = CMPLX(-exact->k * cimag(u), exact->k * creal(u));
    return (hc_value){u, {slope * d[0], slope * d[1], slope * d[2]}, 0};
}

hc_value hc_plane_wave(const hc_exact *exact, double amplitude, const double x[3]) {
    const double phase = exact->k * hc_dot(exact->direction, x);
    return plane_wave(exact, amplitude * CMPLX(cos(phase), sin(phase)));
}

static inline hc_value radial_wave(profile at, const double x[3]) {
    return (hc_value){at.u, {at.slope * x[0], at.slope * x[1], at.slope * x[2]}, at.f};
}

static inline hc_value value_of(const hc_exact *exact, const hc_jet *u) {
    return (hc_value){u->value,
                      {u->gradient[0], u->gradient[1], u->gradient[2]},
                      -u->laplacian - exact->k * exact->k * u->value};
}

hc_value hc_exact_at(const hc_exact *exact, const double x[3], const int *branches) {
    if (exact->kind == HC_PLANE)
        return hc_plane_wave(exact, 1, x);
    if (exact->kind == HC_BESSEL)
        return radial_wave(profile_at_radius(exact, sqrt(hc_dot(x, x))), x);
    const hc_field *field = &exact->field;
    const int side = branches && field->choice_count ? branches[field->first_choice] : HC_OPEN;
    const hc_jet u = exact->kind == HC_FORMULA
                         ? hc_field_at(field, x, branches)
                         : hc_scattered_wave(&exact->scatterer, exact->direction, x, side);
    return value_of(exact, &u);
}

static void phases_at_packet(const hc_exact *exact, double x[4][3], double phases[4]) {
    for (int i = 0; i < 4; i++)
        phases[i] = exact->k * (exact->kind == HC_PLANE ? hc_dot(exact->direction, x[i])
                                                        : sqrt(hc_dot(x[i], x[i])));
}

void hc_exact_at_packet(const hc_exact *exact, double x[4][3], const int *branches, hc_value u[4]) {
    if (exact->kind == HC_FORMULA) {
        hc_jet jets[4];
        hc_field_at_packet(&exact->field, x, branches, jets);
        for (int i = 0; i < 4; i++)
            u[i] = value_of(exact, &jets[i]);
        return;
    }
    if (exact->kind == HC_SCATTERED) {
        for (int i = 0; i < 4; i++)
            u[i] = hc_exact_at(exact, x[i], branches);
        return;
    }
    double phases[4], sines[4], cosines[4];
    phases_at_packet(exact, x, phases);
    hc_packet_sincos(phases, sines, cosines);
    for (int i = 0; i < 4; i++)
        u[i] = exact->kind == HC_PLANE
                   ? plane_wave(exact, CMPLX(cosines[i], sines[i]))
                   : radial_wave(profile_at(exact, phases[i], sines[i], cosines[i]), x[i]);
}

static double distance(const hc_value *a, const hc_value *b, double length) {
    double sum = cabs(a->u - b->u);
    for (int d = 0; d < 3 && length > 0; d++)
        sum += length * cabs(a->gradient[d] - b->gradient[d]);
    return sum;
}

static hc_value after_steps(const hc_exact *exact, const double x[3], const int *branches,
                            const double direction[3], int steps) {
    double y[3];
    hc_step_aside(x, direction, exact->field.length, steps, y);
    return hc_exact_at(exact, y, branches);
}

/* Across a cut the first step inward changes far more than the second. */
hc_value hc_exact_from_inside(const hc_exact *exact, const double x[3], const int *branches,
                              const double inward[3], bool *cut) {
    const hc_value at = hc_exact_at(exact, x, branches);
    if (exact->kind != HC_FORMULA)
        return at;
    const hc_value near = after_steps(exact, x, branches, inward, 1);
    /* Where the gradient is infinite, the value alone must tell. */
    const bool has_gradient = hc_is_finite(at.gradient[0] + at.gradient[1] + at.gradient[2]);
    const double length = has_gradient ? exact->field.length : 0;
    const double jump = distance(&at, &near, length);
    if (!(jump > 1e-6 * distance(&near, &(hc_value){0}, length)))
        return at;
    const hc_value further = after_steps(exact, x, branches, inward, 2);
    if (!(jump > 100 * distance(&near, &further, length)))
        return at;
    if (cut)
        *cut = true;
    return near;
}

void hc_bessel_source_at_packet(const hc_exact *exact, double x[4][3], hc_scalar f[4]) {
    double phases[4], sines[4], cosines[4];
    phases_at_packet(exact, x, phases);
    hc_packet_sincos(phases, sines, cosines);
    for (int i = 0; i < 4; i++)
        f[i] = (exact->dimension - 1) * exact->k * (phases[i] == 0 ? 1 : sines[i] / phases[i]);
}
