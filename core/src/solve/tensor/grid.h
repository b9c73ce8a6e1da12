/* A problem on the unit square or cube of boxes, with constant coefficients and absorbing sides:
 * all that the tensor solver is told. */
#ifndef HC_TENSOR_GRID_H
#define HC_TENSOR_GRID_H

#include "fem/data.h"

/* A solution that depends on the radius alone, with the f that it has where a = n = 1. Its gradient
 * is slope·x. */
typedef struct {
    hc_scalar u, slope;
    double f;
} hc_profile;

typedef struct {
    int dimension, order;
    int cells;       /* a side */
    int data_points; /* of the Gauss rule for data and errors, in each direction of a cell */
    int threads;
    double k, h;
    hc_scalar a, n;
    const hc_data *data;
    const double *direction; /* NULL unless the solution is the plane wave exp(ik direction·x) */
    /* NULL unless the solution is radial. It takes the data's context. */
    hc_profile (*profile)(const void *context, double r);
    /* Of that profile, from radial_table.h. Without it the data are evaluated point by point. */
    const struct hc_radial_table *table;
} hc_grid;

static inline size_t hc_line_size(const hc_grid *grid) {
    return (size_t)grid->order * (size_t)grid->cells + 1;
}

/* Whether u(x, y) = u(y, x) in 2D. Then every vector is symmetric, and half the work can go. */
static inline bool hc_is_mirrored(const hc_grid *grid) {
    return grid->dimension == 2 && grid->profile;
}

#endif
