/* The standing Bloch waves of a line.
 *
 * Let R be the real part of S as it would be between two mirrors: with half the penalty on the
 * jumps against the mirror image, at each end. The eigenvectors Q of the pencil (R, M) are waves of
 * θ = πl/m a cell, for l = 0..m, so Fourier transforms apply them. In that basis S is diagonal but
 * for the ends' few terms, and the waves of even and of odd l do not mix. */
#ifndef HC_WAVES_H
#define HC_WAVES_H

#include "algebra/fourier.h"
#include "solve/tensor/line.h"
#include "solve/tensor/secular.h"

/* A node's class is its distance from the nearest vertex. */
enum { HC_MAX_CLASSES = 1 + HC_MAX_ORDER / 2 };

typedef struct {
    int l;
    size_t place; /* the even waves come first, and each half ascends */
    double value;
    hc_scalar amplitudes[HC_MAX_CLASSES]; /* node a of cell c has Re(amplitudes[a] exp(iθc)) */
} hc_wave;

typedef struct {
    int order, cells;
    size_t size;
    hc_wave *waves; /* by l */
    hc_update halves[2];
    hc_fourier *fourier;
    hc_scalar *room; /* [thread][2 classes][stride] */
    size_t stride;
} hc_waves;

/* For real penalties. Destroy waves->fourier even after a failure. */
hc_status hc_waves_init(hc_waves *waves, const hc_grid *grid, const hc_form *form, hc_arena *arena,
                        hc_error *error);

/* v = Qᵀv, and v = Qv. */
void hc_to_waves(const hc_waves *waves, hc_scalar *v);
void hc_from_waves(const hc_waves *waves, hc_scalar *v);

#endif
