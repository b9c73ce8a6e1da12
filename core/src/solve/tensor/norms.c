/* Error integrals on a box grid, by sum factorisation, a row of cells at a time. */
#include "solve/tensor/sampler.h"

enum { SIDE = HC_MAX_ORDER + 1 };

typedef struct {
    const hc_sampler *sampler;
    const hc_scalar *v;
    double keep; /* 1 for the norms of u - v, 0 for those of v */
} task;

/* out[i] = Σ_j weights[j] in[j][i] */
HC_INLINE void contract(const hc_lanes *in, const double *weights, int side, int length,
                        hc_lanes *out) {
    for (int i = 0; i < length; i++) {
        hc_lanes sum = in[i] * weights[0];
        for (int j = 1; j < side; j++)
            sum += in[j * length + i] * weights[j];
        out[i] = sum;
    }
}

/* One line of points. line[0] holds the coefficients of v along it, line[1] and line[2] those of
 * its y and z derivatives. `exact` points at u, and the derivatives follow `apart` apart. */
HC_INLINE void add_line(const task *t, hc_lanes line[3][SIDE], const hc_lanes *exact, size_t apart,
                        double weight, hc_lanes sums[4], int dimension, int side) {
    const hc_sampler *s = t->sampler;
    for (int a = 0; a < s->q; a++) {
        hc_lanes squares[4] = {{0}};
        for (int field = 0; field <= dimension; field++) {
            const hc_lanes u = exact[(size_t)field * apart + (size_t)a];
            hc_lanes v;
            contract(line[field < 2 ? 0 : field - 1], s->basis[field == 1] + a * side, side, 1, &v);
            v -= t->keep * u;
            squares[field > 0] += v * v;
            squares[2 + (field > 0)] += u * u;
        }
        for (int i = 0; i < 4; i++)
            sums[i] += squares[i] * (weight * s->weights[a]);
    }
}

/* The real or the imaginary part's share of the squares; `local` is that part of v at the nodes. */
HC_INLINE void add_part(const task *t, const hc_lanes *local, const hc_lanes *exact,
                        hc_lanes sums[4], int dimension, int side) {
    const hc_sampler *s = t->sampler;
    for (int c = 0; c < (dimension == 3 ? s->q : 1); c++) {
        hc_lanes planes[2][SIDE * SIDE], line[3][SIDE];
        for (int j = 0; j < 2 && dimension == 3; j++)
            contract(local, s->basis[j] + c * side, side, side * side, planes[j]);
        const hc_lanes *plane = dimension == 3 ? planes[0] : local;
        for (int b = 0; b < s->q; b++, exact += s->q) {
            contract(plane, s->basis[0] + b * side, side, side, line[0]);
            contract(plane, s->basis[1] + b * side, side, side, line[1]);
            if (dimension == 3)
                contract(planes[1], s->basis[0] + b * side, side, side, line[2]);
            add_line(t, line, exact, 2 * s->stride,
                     s->weights[b] * (dimension == 3 ? s->weights[c] : 1), sums, dimension, side);
        }
    }
}

HC_INLINE void add_cells(const task *t, const hc_fields *fields, const int cell[3], hc_lanes *local,
                         hc_lanes totals[4], int dimension, int side) {
    const hc_sampler *s = t->sampler;
    const size_t n = hc_line_size(s->grid);
    const double *corner[HC_LANES];
    for (int lane = 0; lane < HC_LANES; lane++) {
        const int x = hc_min(cell[0] + lane, s->grid->cells - 1);
        corner[lane] = (const double *)(t->v + hc_cell_corner(s->grid, x, cell[1], cell[2]));
    }
    hc_lanes sums[4] = {{0}};
    for (size_t part = 0; part < 2; part++) {
        const int lines = dimension == 3 ? side * side : side;
        for (int line = 0; line < lines; line++) {
            size_t at = part + 2 * n * ((size_t)(line % side) + n * (size_t)(line / side));
            for (int i = 0; i < side; i++, at += 2)
                hc_gather(corner, at, &local[line * side + i]);
        }
        add_part(t, local, fields->field[HC_FIELD_U][part], sums, dimension, side);
    }
    hc_lanes copies = {0}; /* of each lane's cell in the whole grid */
    for (int lane = 0; lane < HC_LANES; lane++)
        if (cell[0] + lane < hc_row_length(s, cell[1]))
            copies[lane] = s->mirrored && cell[0] + lane < cell[1] ? 2 : 1;
    for (int i = 0; i < 4; i++)
        totals[i] += copies * sums[i];
}

/* The common orders get loops of fixed length. */
HC_VECTORISED static void add_function(const task *t, const hc_fields *fields, const int cell[3],
                                       hc_lanes *local, hc_lanes totals[4]) {
    const int dimension = t->sampler->grid->dimension, side = t->sampler->grid->order + 1;
    if (dimension == 2 && side == 2)
        add_cells(t, fields, cell, local, totals, 2, 2);
    else if (dimension == 2 && side == 3)
        add_cells(t, fields, cell, local, totals, 2, 3);
    else if (dimension == 2 && side == 4)
        add_cells(t, fields, cell, local, totals, 2, 4);
    else if (dimension == 3 && side == 3)
        add_cells(t, fields, cell, local, totals, 3, 3);
    else
        add_cells(t, fields, cell, local, totals, dimension, side);
}

static void add_row(const hc_sampler *s, const hc_normed *functions, int count, int y, int z,
                    double (*totals)[4]) {
    const hc_fields fields = hc_own_fields(s);
    hc_lanes local[SIDE * SIDE * SIDE]; /* one part of v at the nodes of the cells */
    hc_lanes sums[HC_MOST_NORMED][4] = {{{0}}};
    for (int cell[3] = {0, y, z}; cell[0] < hc_row_length(s, y); cell[0] += HC_LANES) {
        hc_sample_cells(s, cell, HC_GRADIENT, &fields);
        for (int i = 0; i < count; i++)
            add_function(&(task){s, functions[i].v, functions[i].subtract}, &fields, cell, local,
                         sums[i]);
    }
    for (int i = 0; i < 4 * count; i++)
        for (int lane = 0; lane < HC_LANES; lane++)
            totals[i / 4][i % 4] += sums[i / 4][i % 4][lane];
}

hc_status hc_tensor_norms(const hc_grid *grid, hc_normed *functions, int count, hc_error *error) {
    const int m = grid->cells, rows = grid->dimension == 3 ? m * m : m;
    hc_sampler sampler;
    hc_status status = hc_sampler_init(&sampler, grid, false, error);
    double(*totals)[HC_MOST_NORMED][4] = hc_take(&sampler.arena, (size_t)rows, sizeof *totals);
    if (status == HC_OK && !totals)
        status = HC_OUT_OF_MEMORY(error);
    if (status == HC_OK) {
#pragma omp parallel for num_threads(grid->threads) schedule(dynamic)
        for (int row = 0; row < rows; row++)
            add_row(&sampler, functions, count, row % m, row / m, totals[row]);
        for (int i = 0; i < count; i++) {
            double *sum = totals[0][i];
            for (int row = 1; row < rows; row++)
                for (int j = 0; j < 4; j++)
                    sum[j] += totals[row][i][j];
            functions[i].norms = (hc_norms){sum[0], sum[1], sum[2], sum[3]};
        }
    }
    hc_release(&sampler.arena);
    return status;
}
