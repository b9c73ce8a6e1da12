/* A Gauss rule on a part of a reference cell, which stays accurate where the integrand jumps. */
#ifndef HC_PART_H
#define HC_PART_H

#include "fem/quadrature.h"

/* A box within the unit box, which is then collapsed onto a simplex if need be. */
typedef struct {
    double low[3], width[3];
} hc_part;

/* The point of the unit box that is collapsed onto ξ, which must lie within the cell. */
void hc_uncollapse(hc_shape shape, const double xi[3], double t[3]);

/* Which piece of the integrand a point is on, and how far the next pieces seem to be, as multiples
 * of a given step. */
typedef struct {
    uint64_t piece;
    double ahead, behind;
} hc_bearing;

typedef struct {
    hc_shape shape;
    const hc_rule *line; /* a Gauss rule on [0, 1] */
    double rounding;     /* of the points, in the reference cell */
    const void *context;
    /* Both are NULL if the integrand is of one piece. `step` is physical. */
    void (*position)(const void *context, const double xi[3], double x[3]);
    hc_bearing (*bearing)(const void *context, const double xi[3], const double step[3]);
} hc_pieced_cell;

typedef void hc_point_taker(void *state, const double xi[3], double weight);

enum { HC_NO_AXIS = -1 };

/* Hands each point of the part's rule to `take`. Along `doubled_axis` the rule has twice the
 * points, for an estimate of its error. Returns at how many points it looked in all. */
double hc_visit_part(const hc_pieced_cell *cell, const hc_part *part, int doubled_axis,
                     hc_point_taker *take, void *state);

#endif
