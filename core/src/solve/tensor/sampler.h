/* The exact solution at a tensor grid of points in HC_LANES neighbouring cells at once: lane l of
 * every vector belongs to cell (x + l, y, z). */
#ifndef HC_SAMPLER_H
#define HC_SAMPLER_H

#include "solve/tensor/batch.h"
#include "solve/tensor/radial_table.h"

typedef enum { HC_VALUE, HC_GRADIENT, HC_SOURCE } hc_wanted; /* a gradient brings the value */
enum { HC_FIELD_U, HC_FIELD_DX, HC_FIELD_F = 4, HC_FIELDS };

typedef struct {
    const hc_grid *grid;
    int q;          /* points a direction */
    size_t count;   /* q^d */
    double *points; /* [q], in the unit cell */
    /* [q][p + 1]: the 1D basis and its derivative in x, and both times the weight in x */
    double *basis[2], *weighted[2], *weights;
    hc_radial_table table;
    hc_scalar *wave; /* [count]: a plane wave in the first cell; or NULL for another solution */
    bool mirrored;   /* cells above the diagonal are left out */
    hc_lanes *storage;
    size_t stride; /* of one field */
    hc_arena arena;
} hc_sampler;

/* At the Gauss points of the data rule, or at the nodes. Release sampler->arena afterwards. */
hc_status hc_sampler_init(hc_sampler *sampler, const hc_grid *grid, bool at_nodes, hc_error *error);

typedef struct {
    hc_lanes *field[HC_FIELDS][2]; /* [field][real or imaginary][point], x fastest */
    hc_lanes *spare;
} hc_fields;

/* The calling thread's own arrays. */
hc_fields hc_own_fields(const hc_sampler *sampler);

/* Lanes past the last cell repeat it. */
void hc_sample_cells(const hc_sampler *sampler, const int cell[3], hc_wanted wanted,
                     const hc_fields *fields);

/* How many cells of row (y, z) are visited. */
static inline int hc_row_length(const hc_sampler *sampler, int y) {
    return sampler->mirrored ? y + 1 : sampler->grid->cells;
}

/* The first unknown of a cell. */
static inline size_t hc_cell_corner(const hc_grid *grid, int x, int y, int z) {
    const size_t n = hc_line_size(grid);
    return (size_t)grid->order * ((size_t)x + n * ((size_t)y + n * (size_t)z));
}

#endif
