/* Exact solutions, each with the f = -Δu - k²u that it has in free space. */
#ifndef HC_EXACT_H
#define HC_EXACT_H

#include "data/field.h"
#include "data/scattering.h"
#include "fem/data.h"

typedef enum { HC_BESSEL, HC_PLANE, HC_SCATTERED, HC_FORMULA } hc_exact_kind;

typedef struct {
    hc_exact_kind kind;
    int dimension;
    double k;
    double direction[3]; /* of unit length */
    hc_scalar amplitude; /* of the Bessel term */
    hc_scatterer scatterer;
    hc_field field; /* of a penetrable obstacle, only its one choice: within it, or outside */
} hc_exact;

/* `text` is a solution's name or a formula. A plane wave still needs its direction, and a scattered
 * one its scatterer too. Release with hc_formula_destroy(exact->field.formula). */
hc_status hc_exact_init(hc_exact *exact, const char *text, int dimension, double k, double length,
                        hc_error *error);

/* Not finite where the solution is singular. For `branches`, which may be NULL, see hc_branches. */
hc_value hc_exact_at(const hc_exact *exact, const double x[3], const int *branches);

/* Faster than one by one. */
void hc_exact_at_packet(const hc_exact *exact, double x[4][3], const int *branches, hc_value u[4]);
void hc_bessel_source_at_packet(const hc_exact *exact, double x[4][3], hc_scalar f[4]);

/* amplitude exp(ik d·x) */
hc_value hc_plane_wave(const hc_exact *exact, double amplitude, const double x[3]);

/* At a point of the boundary, the limit from the side that `inward` points to. It differs from
 * hc_exact_at only where a formula has a branch cut along the boundary: *cut says so, unless NULL.
 */
hc_value hc_exact_from_inside(const hc_exact *exact, const double x[3], const int *branches,
                              const double inward[3], bool *cut);

static inline hc_scalar hc_slope_along(const hc_value *u, const double direction[3]) {
    return direction[0] * u->gradient[0] + direction[1] * u->gradient[1] +
           direction[2] * u->gradient[2];
}

/* The Bessel solution at a radius. Its gradient is slope·x. Returns its f. */
double hc_radial_profile(const hc_exact *exact, double r, hc_scalar *u, hc_scalar *slope);

#endif
