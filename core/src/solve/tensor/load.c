/* Right-hand sides and interpolants on a box grid, by sum factorisation, a row of cells at a time.
 */
#include "solve/tensor/sampler.h"

#include <string.h>

enum { SIDE = HC_MAX_ORDER + 1 };

/* local[node] += scale ∫ field · φ_node, with φ differentiated along `axis` unless that is -1. */
HC_INLINE void integrate(const hc_sampler *s, const hc_lanes *field, int axis, double scale,
                         hc_lanes *local, int dimension, int side) {
    const double *along_x = s->weighted[axis == 0], *along_y = s->weighted[axis == 1];
    for (int c = 0; c < (dimension == 3 ? s->q : 1); c++) {
        hc_lanes plane[SIDE * SIDE];
        for (int i = 0; i < side * side; i++)
            plane[i] = (hc_lanes){0};
        for (int b = 0; b < s->q; b++) {
            hc_lanes line[SIDE];
            for (int i = 0; i < side; i++)
                line[i] = (hc_lanes){0};
            for (int a = 0; a < s->q; a++, field++)
                for (int i = 0; i < side; i++)
                    line[i] += *field * along_x[a * side + i];
            for (int j = 0; j < side; j++)
                for (int i = 0; i < side; i++)
                    plane[j * side + i] += line[i] * along_y[b * side + j];
        }
        for (int l = 0; l < (dimension == 3 ? side : 1); l++) {
            const double factor =
                dimension == 3 ? scale * s->weighted[axis == 2][c * side + l] : scale;
            for (int i = 0; i < side * side; i++)
                local[l * side * side + i] += plane[i] * factor;
        }
    }
}

HC_INLINE void load_cells(const hc_sampler *s, const hc_form *form, const hc_fields *fields,
                          const int cell[3], hc_scalar *b, int dimension, int side) {
    const size_t n = hc_line_size(s->grid);
    const int nodes = (int)hc_power((size_t)side, dimension);
    const int lanes = hc_min(HC_LANES, hc_row_length(s, cell[1]) - cell[0]);
    const bool real = !form->projection && !form->material && s->grid->profile;
    hc_sample_cells(s, cell, form->projection ? HC_GRADIENT : HC_SOURCE, fields);
    for (int part = 0; part < (real ? 1 : 2); part++) {
        hc_lanes local[SIDE * SIDE * SIDE];
        memset(local, 0, (size_t)nodes * sizeof local[0]);
        for (int axis = -1; axis < (form->projection ? dimension : 0); axis++) {
            const int field = form->projection ? HC_FIELD_DX + axis : HC_FIELD_F;
            const double scale = !form->projection ? 1 : axis < 0 ? form->mass : form->stiffness;
            integrate(s, fields->field[field][part], axis, scale, local, dimension, side);
        }
        for (int lane = 0; lane < lanes; lane++) {
            const double share = s->mirrored && cell[0] + lane == cell[1] ? 0.5 : 1;
            double *corner =
                (double *)(b + hc_cell_corner(s->grid, cell[0] + lane, cell[1], cell[2])) + part;
            for (int i = 0; i < nodes; i++)
                corner[2 * ((size_t)(i % side) +
                            n * ((size_t)(i / side % side) + n * (size_t)(i / side / side)))] +=
                    share * local[i][lane];
        }
    }
}

/* The paper's orders get loops of fixed length. */
HC_VECTORISED static void load_row(const hc_sampler *s, const hc_form *form, int y, int z,
                                   hc_scalar *b) {
    const hc_fields fields = hc_own_fields(s);
    const int dimension = s->grid->dimension, side = s->grid->order + 1;
    for (int cell[3] = {0, y, z}; cell[0] < hc_row_length(s, y); cell[0] += HC_LANES) {
        if (dimension == 2 && side == 2)
            load_cells(s, form, &fields, cell, b, 2, 2);
        else if (dimension == 2 && side == 3)
            load_cells(s, form, &fields, cell, b, 2, 3);
        else if (dimension == 2 && side == 4)
            load_cells(s, form, &fields, cell, b, 2, 4);
        else if (dimension == 3 && side == 2)
            load_cells(s, form, &fields, cell, b, 3, 2);
        else if (dimension == 3 && side == 3)
            load_cells(s, form, &fields, cell, b, 3, 3);
        else if (dimension == 3 && side == 4)
            load_cells(s, form, &fields, cell, b, 3, 4);
        else
            load_cells(s, form, &fields, cell, b, dimension, side);
    }
}

/* <g, v> over one cell's face on the side `far` of `axis`. `across` indexes the other two axes. */
static void load_face(const hc_sampler *s, int axis, int far, const int across[2], hc_scalar *b) {
    const hc_grid *grid = s->grid;
    const int d = grid->dimension, side = grid->order + 1;
    const int first = (axis + 1) % d, second = d == 3 ? (axis + 2) % 3 : 2;
    const size_t n = hc_line_size(grid), stride[3] = {1, n, n * n};
    double x[3] = {0}, normal[3] = {0};
    x[axis] = far;
    normal[axis] = far ? 1 : -1;
    b += (size_t)far * (n - 1) * stride[axis] +
         (size_t)grid->order *
             ((size_t)across[0] * stride[first] + (size_t)across[1] * stride[second]);
    for (int point = 0; point < (d == 3 ? s->q * s->q : s->q); point++) {
        const int qa = point % s->q, qb = point / s->q;
        x[first] = (across[0] + s->points[qa]) * grid->h;
        x[second] = d == 3 ? (across[1] + s->points[qb]) * grid->h : 0;
        const hc_scalar g =
            grid->data->face_datum(grid->data->context, HC_NO_CELL, HC_UNTAGGED, x, normal);
        for (int j = 0; j < (d == 3 ? side : 1); j++)
            for (int i = 0; i < side; i++)
                b[(size_t)i * stride[first] + (size_t)j * stride[second]] +=
                    g * s->weighted[0][qa * side + i] *
                    (d == 3 ? s->weighted[0][qb * side + j] : 1);
    }
}

static void load_boundary(const hc_sampler *s, hc_scalar *b) {
    const int d = s->grid->dimension, m = s->grid->cells;
    for (int axis = 0; axis < d; axis++)
#pragma omp parallel for num_threads(s->grid->threads)
        for (int far = 0; far < 2; far++)
            for (int face = 0; face < (d == 3 ? m * m : m); face++)
                load_face(s, axis, far, (int[2]){face % m, face / m}, b);
}

/* Both v[i][j] and v[j][i] become their sum, or with `add` false the one below the diagonal. */
static void mirror(const hc_grid *grid, bool add, hc_scalar *v) {
    enum { TILE = 16 };
    const size_t n = hc_line_size(grid);
#pragma omp parallel for num_threads(grid->threads) schedule(dynamic)
    for (size_t tile = 0; tile < n; tile += TILE)
        for (size_t j = 0; j < tile + TILE; j++)
            for (size_t i = tile > j ? tile : j; i < tile + TILE && i < n; i++)
                v[i * n + j] = v[j * n + i] = v[i * n + j] + (add ? v[j * n + i] : 0);
}

/* Rows whose indices have the same parities share no unknown. */
static void load_volume(const hc_sampler *s, const hc_form *form, hc_scalar *b) {
    const int m = s->grid->cells, layers = s->grid->dimension == 3 ? m : 1;
    for (int colour = 0; colour < 4; colour++)
#pragma omp parallel for num_threads(s->grid->threads) collapse(2) schedule(dynamic)
        for (int z = colour / 2; z < layers; z += 2)
            for (int y = colour % 2; y < m; y += 2)
                load_row(s, form, y, z, b);
    if (s->mirrored)
        mirror(s->grid, true, b);
}

hc_status hc_tensor_load(const hc_grid *grid, const hc_form *form, hc_scalar *b, hc_error *error) {
    hc_sampler s;
    const hc_status status = hc_sampler_init(&s, grid, false, error);
    if (status == HC_OK && (form->projection || grid->data->source))
        load_volume(&s, form, b);
    if (status == HC_OK && !form->projection)
        load_boundary(&s, b);
    hc_release(&s.arena);
    return status;
}

/* A cell writes the nodes of its far faces only where no next cell does. */
static void interpolate_row(const hc_sampler *s, int y, int z, hc_scalar *v) {
    const hc_grid *grid = s->grid;
    const hc_fields fields = hc_own_fields(s);
    const size_t n = hc_line_size(grid), p = (size_t)grid->order, side = p + 1;
    const size_t height = p + (y == grid->cells - 1);
    const size_t depth = grid->dimension == 3 ? p + (z == grid->cells - 1) : 1;
    for (int x = 0; x < hc_row_length(s, y); x++) {
        const int lane = x % HC_LANES;
        if (lane == 0)
            hc_sample_cells(s, (int[3]){x, y, z}, HC_VALUE, &fields);
        hc_scalar *corner = v + hc_cell_corner(grid, x, y, z);
        for (size_t c = 0; c < depth; c++)
            for (size_t b = 0; b < height; b++)
                for (size_t a = 0, at = (c * side + b) * side; a < side; a++, at++)
                    corner[a + n * (b + n * c)] = CMPLX(fields.field[HC_FIELD_U][0][at][lane],
                                                        fields.field[HC_FIELD_U][1][at][lane]);
    }
}

hc_status hc_tensor_interpolate(const hc_grid *grid, hc_scalar *v, hc_error *error) {
    const int m = grid->cells, rows = grid->dimension == 3 ? m * m : m;
    hc_sampler s;
    const hc_status status = hc_sampler_init(&s, grid, true, error);
    if (status == HC_OK) {
#pragma omp parallel for num_threads(grid->threads) schedule(dynamic)
        for (int row = 0; row < rows; row++)
            interpolate_row(&s, row % m, row / m, v);
        if (s.mirrored)
            mirror(grid, false, v);
    }
    hc_release(&s.arena);
    return status;
}
