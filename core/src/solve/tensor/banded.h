/* Solves with S + σM for HC_LANES shifts σ at once. */
#ifndef HC_BANDED_H
#define HC_BANDED_H

#include "solve/tensor/batch.h"

typedef struct {
    hc_lanes re, im;
} hc_complex_lanes;

/* x = (S + σM)⁻¹ x. `factors` is room for [size][reach + 1]. */
void hc_banded_solve(const hc_line *line, const hc_complex_lanes *shifts, hc_complex_lanes *x,
                     hc_complex_lanes *factors);

#endif
