/* The Bessel solution as polynomials in r², which need no square root. Pieces overlap so much that
 * one serves a whole cell, so the loops over its points never look up a coefficient. */
#ifndef HC_RADIAL_TABLE_H
#define HC_RADIAL_TABLE_H

#include "solve/tensor/grid.h"

enum { HC_PROFILE_PARTS = 5, HC_MAX_TERMS = 32 };

typedef struct hc_radial_table {
    int terms;      /* 0 if there is no table */
    double spacing; /* of the pieces' radii: half a cell */
    size_t stride;  /* of a row, which has room beyond the last piece */
    /* [2 + HC_PROFILE_PARTS * terms][piece]: middle and 1/half-width in r², then the coefficients
     * of Re u, Im u, Re slope, Im slope and f */
    double *rows;
} hc_radial_table;

/* Test arena->failed. */
hc_radial_table hc_radial_table_create(const hc_grid *grid, hc_arena *arena);

#endif
