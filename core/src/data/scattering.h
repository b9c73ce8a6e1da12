/* The wave that a disk or ball about the origin scatters from exp(ik d·x), as a series. */
#ifndef HC_SCATTERING_H
#define HC_SCATTERING_H

#include "formula/formula.h"

typedef enum { HC_SOUND_SOFT, HC_SOUND_HARD, HC_PENETRABLE } hc_obstacle;

enum { HC_MAX_MODES = 1200 };

typedef struct {
    hc_obstacle obstacle;
    int dimension;
    double k, radius;
    double outer;   /* the radius at which ∂u/∂r + iku = 0; or 0, in free space */
    hc_scalar a, n; /* within a penetrable one */
    int modes;
    /* [mode]: of H(kr) and J(kr) outside, and of J at the inner wave number within. */
    hc_scalar (*weights)[3];
} hc_scatterer;

/* Sets the modes and their weights from the rest. */
hc_status hc_expand_scatterer(hc_scatterer *scatterer, hc_arena *arena, hc_error *error);

/* The scattered wave, which is the total one less the incident. `branch` is -1 for a point that
 * counts as within the obstacle, 0 for one outside, and HC_OPEN if its radius decides. */
hc_jet hc_scattered_wave(const hc_scatterer *scatterer, const double direction[3],
                         const double x[3], int branch);

#endif
