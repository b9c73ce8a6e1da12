/* Goes through the points of a cell's rule, four at a time: a tabulated rule, or its own. */
#ifndef HC_WALK_H
#define HC_WALK_H

#include "base/simd.h"
#include "fem/space.h"

/* φ and its three reference derivatives. */
typedef hc_packet hc_basis_packet[4];

/* A cell rule with both bases evaluated on it. The last step repeats a point, without weight. */
typedef struct {
    const hc_space *space;
    int steps, node_count, geometry_count;
    hc_packet *weights;        /* [step] */
    hc_basis_packet *basis;    /* [step][node] */
    hc_basis_packet *geometry; /* [step][geometry node] */
} hc_tabulation;

/* Test arena->failed. */
hc_tabulation hc_tabulate(const hc_space *space, int points, hc_arena *arena);

typedef struct {
    const hc_tabulation *table;
    const hc_rule *fine; /* NULL unless the cell has a rule of its own */
    int cell, steps;
    bool affine;
    /* At the four points: */
    double x[4][3];
    hc_packet volume, determinant, inverse[3][3]; /* [a][d] = ∂ξ_a/∂x_d */
    hc_basis_packet *basis;                       /* [node] */
    hc_basis_packet room[2][HC_MAX_NODES];        /* for the bases on its own rule */
} hc_walk;

/* `fine` may be NULL. */
void hc_start_walk(hc_walk *w, const hc_tabulation *table, const hc_fine_rules *fine, int cell);

/* To that step, after the one before it. */
void hc_advance(hc_walk *w, int step);

/* The physical gradient of a function with the given reference gradient. */
HC_INLINE void hc_walk_gradient(const hc_walk *w, const hc_packet reference[3], hc_packet out[3]) {
    for (int d = 0; d < 3; d++)
        out[d] = reference[0] * w->inverse[0][d] + reference[1] * w->inverse[1][d] +
                 reference[2] * w->inverse[2][d];
}

#endif
