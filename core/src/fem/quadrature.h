/* Quadrature rules on the reference cells. */
#ifndef HC_QUADRATURE_H
#define HC_QUADRATURE_H

#include "fem/element.h"

typedef struct {
    int count;
    double (*points)[3];
    double *weights;
} hc_rule;

/* The i-th of n Gauss points on [0, 1], given the earlier ones, for the weight (1 - x)^alpha.
 * Returns the point's weight. */
long double hc_gauss_point(int n, int alpha, int i, long double *points);

/* n points a direction: exact to degree 2n - 1, in each variable on boxes and in all together on
 * simplices. Test arena->failed. */
hc_rule hc_rule_create(hc_shape shape, int n, hc_arena *arena);

/* Rules of their own for the cells and faces whose data one Gauss rule does not resolve. Where a
 * rule has no points, the usual one serves. */
typedef struct {
    hc_rule *cells, *faces; /* [cell], [face] */
} hc_fine_rules;

/* ---- The rules of one problem ---- */

typedef struct {
    int data_points;           /* in each direction, for the data and the errors */
    int extra_points;          /* in each direction, beyond those that the matrix needs */
    const hc_fine_rules *fine; /* or NULL */
} hc_quadrature;

#endif
