#include "solve/tensor/sampler.h"

#include "fem/interval.h"

#include <omp.h>
#include <string.h>

enum { ARRAYS = 2 * HC_FIELDS + 1, GROUP = 8 };

static void tabulate(hc_sampler *s, bool at_nodes, long double *points) {
    const int p = s->grid->order;
    for (int i = 0; i < s->q; i++) {
        if (at_nodes)
            points[i] = (long double)i / p;
        else
            s->weights[i] = (double)(hc_gauss_point(s->q, 0, i, points) / s->grid->cells);
        s->points[i] = (double)points[i];
        for (int j = 0; j < 2; j++)
            for (int a = 0; a <= p; a++) {
                const int at = i * (p + 1) + a;
                s->basis[j][at] =
                    (double)(hc_interval_basis(p, a, j, points[i]) * (j ? s->grid->cells : 1));
                s->weighted[j][at] = s->weights[i] * s->basis[j][at];
            }
    }
}

/* The plane wave at that place, in cells from the origin. */
static hc_scalar wave_at(const hc_grid *grid, const double place[3]) {
    const double phase = grid->k * grid->h * hc_dot(grid->direction, place);
    return CMPLX(cos(phase), sin(phase));
}

static void tabulate_wave(const hc_sampler *s) {
    const size_t q = (size_t)s->q;
    for (size_t i = 0; i < s->count; i++) {
        const double z = s->grid->dimension == 3 ? s->points[i / q / q] : 0;
        s->wave[i] = wave_at(s->grid, (double[3]){s->points[i % q], s->points[i / q % q], z});
    }
}

hc_status hc_sampler_init(hc_sampler *s, const hc_grid *grid, bool at_nodes, hc_error *error) {
    const int d = grid->dimension, q = at_nodes ? grid->order + 1 : grid->data_points;
    *s = (hc_sampler){
        .grid = grid, .q = q, .count = hc_power((size_t)q, d), .mirrored = hc_is_mirrored(grid)};
    s->stride = s->count + GROUP;
    s->points = HC_NEW(&s->arena, double, q);
    s->weights = HC_NEW(&s->arena, double, q);
    for (int j = 0; j < 2; j++) {
        s->basis[j] = HC_NEW(&s->arena, double, q *(grid->order + 1));
        s->weighted[j] = HC_NEW(&s->arena, double, q *(grid->order + 1));
    }
    s->storage = HC_NEW(&s->arena, hc_lanes, s->stride * ARRAYS * (size_t)grid->threads);
    if (grid->table)
        s->table = *grid->table;
    if (grid->direction)
        s->wave = HC_NEW(&s->arena, hc_scalar, s->count);
    long double *points = HC_NEW(&s->arena, long double, q);
    if (s->arena.failed)
        return HC_OUT_OF_MEMORY(error);
    tabulate(s, at_nodes, points);
    if (s->wave)
        tabulate_wave(s);
    return HC_OK;
}

hc_fields hc_own_fields(const hc_sampler *s) {
    hc_fields fields = {.spare = s->storage + (size_t)omp_get_thread_num() * ARRAYS * s->stride};
    for (size_t i = 0; i < ARRAYS - 1; i++)
        fields.field[i / 2][i % 2] = fields.spare + (i + 1) * s->stride;
    return fields;
}

/* Point i of the four lanes from `first` on. */
static void sample_packet(const hc_grid *grid, double x[4][3], hc_wanted wanted, size_t i,
                          int first, const hc_fields *out) {
    hc_scalar f[4];
    hc_value u[4];
    if (wanted == HC_SOURCE)
        grid->data->source(grid->data->context, HC_NO_CELL, x, f);
    else
        grid->data->solution(grid->data->context, HC_NO_CELL, x, u);
    const int end = wanted == HC_SOURCE ? HC_FIELDS : HC_FIELD_DX + grid->dimension;
    for (int field = wanted == HC_SOURCE ? HC_FIELD_F : HC_FIELD_U; field < end; field++) {
        double *re = (double *)&out->field[field][0][i], *im = (double *)&out->field[field][1][i];
        for (int j = 0; j < 4; j++) {
            const hc_scalar value = wanted == HC_SOURCE   ? f[j]
                                    : field == HC_FIELD_U ? u[j].u
                                                          : u[j].gradient[field - HC_FIELD_DX];
            re[first + j] = creal(value);
            im[first + j] = cimag(value);
        }
    }
}

static void sample_pointwise(const hc_sampler *s, const int cell[3], hc_wanted wanted,
                             const hc_fields *out) {
    const hc_grid *grid = s->grid;
    const bool solid = grid->dimension == 3;
    size_t i = 0;
    for (int line = 0; line < (solid ? s->q * s->q : s->q); line++) {
        double x[4][3];
        for (int j = 0; j < 4; j++) {
            x[j][1] = (cell[1] + s->points[line % s->q]) * grid->h;
            x[j][2] = solid ? (cell[2] + s->points[line / s->q]) * grid->h : 0;
        }
        for (int a = 0; a < s->q; a++, i++) {
            for (int first = 0; first < HC_LANES; first += 4) {
                for (int j = 0; j < 4; j++)
                    x[j][0] =
                        (hc_min(cell[0] + first + j, grid->cells - 1) + s->points[a]) * grid->h;
                sample_packet(grid, x, wanted, i, first, out);
            }
        }
    }
}

/* In each cell a plane wave is that of the first cell, times its value at the cell's corner. */
HC_VECTORISED static void sample_wave(const hc_sampler *s, const int cell[3], hc_wanted wanted,
                                      const hc_fields *out) {
    const hc_grid *grid = s->grid;
    hc_lanes corner[2] = {{0}}; /* its real and its imaginary part */
    for (int lane = 0; lane < HC_LANES; lane++) {
        const int x = hc_min(cell[0] + lane, grid->cells - 1);
        const hc_scalar value = wave_at(grid, (double[3]){x, cell[1], cell[2]});
        corner[0][lane] = creal(value);
        corner[1][lane] = cimag(value);
    }
    for (size_t i = 0; i < s->count; i++) {
        const hc_lanes re = corner[0] * creal(s->wave[i]) - corner[1] * cimag(s->wave[i]);
        const hc_lanes im = corner[0] * cimag(s->wave[i]) + corner[1] * creal(s->wave[i]);
        out->field[HC_FIELD_U][0][i] = re;
        out->field[HC_FIELD_U][1][i] = im;
        for (int d = 0; d < grid->dimension && wanted == HC_GRADIENT; d++) {
            out->field[HC_FIELD_DX + d][0][i] = -grid->k * grid->direction[d] * im;
            out->field[HC_FIELD_DX + d][1][i] = grid->k * grid->direction[d] * re;
        }
    }
}

/* Horner's rule at `width` points together, which hides the latency of each step. */
HC_INLINE void horner(const hc_lanes *c, int terms, const hc_lanes *t, hc_lanes *out, int width) {
    hc_lanes sum[GROUP];
    for (int i = 0; i < width; i++)
        sum[i] = c[terms - 1];
    for (int n = terms - 2; n >= 0; n--)
#pragma GCC unroll 8
        for (int i = 0; i < width; i++)
            sum[i] = sum[i] * t[i] + c[n];
    for (int i = 0; i < width; i++)
        out[i] = sum[i];
}

/* The pieces of neighbouring cells lie within 2 HC_LANES of the first one's. */
typedef struct {
    const double *first;
    hc_places places;
} pieces;

HC_INLINE void evaluate_part(const hc_sampler *s, const pieces *piece, int part, const hc_lanes *t,
                             hc_lanes *out) {
    const int terms = s->table.terms;
    hc_lanes c[HC_MAX_TERMS];
    for (int n = 0; n < terms; n++)
        hc_pick(piece->first + (size_t)(2 + part * terms + n) * s->table.stride, &piece->places,
                &c[n]);
    size_t i = 0;
    for (; i + GROUP / 2 < s->count; i += GROUP)
        horner(c, terms, t + i, out + i, GROUP);
    if (i < s->count)
        horner(c, terms, t + i, out + i, GROUP / 2);
}

/* The gradient is slope·x. The slope comes in the x field. */
HC_INLINE void spread_slope(const hc_sampler *s, const int cell[3], const hc_lanes *left,
                            const hc_fields *out) {
    const double h = s->grid->h;
    const bool solid = s->grid->dimension == 3;
    for (int part = 0; part < 2; part++) {
        hc_lanes *dx = out->field[HC_FIELD_DX][part], *dy = out->field[HC_FIELD_DX + 1][part],
                 *dz = out->field[HC_FIELD_DX + 2][part];
        for (int c = 0; c < (solid ? s->q : 1); c++)
            for (int b = 0; b < s->q; b++) {
                const double y = (cell[1] + s->points[b]) * h, z = (cell[2] + s->points[c]) * h;
                for (int a = 0; a < s->q; a++, dx++, dy++, dz++) {
                    const hc_lanes slope = *dx;
                    *dx = slope * ((*left + s->points[a]) * h);
                    *dy = slope * y;
                    if (solid)
                        *dz = slope * z;
                }
            }
    }
}

/* hc_source_of, for constant coefficients. */
HC_INLINE void add_medium(const hc_sampler *s, const hc_fields *out) {
    const hc_scalar contrast = s->grid->k * s->grid->k * (s->grid->a - s->grid->n);
    hc_lanes *const *u = out->field[HC_FIELD_U], *const *f = out->field[HC_FIELD_F];
    for (size_t i = 0; i < s->count; i++) {
        f[0][i] =
            creal(s->grid->a) * f[0][i] + creal(contrast) * u[0][i] - cimag(contrast) * u[1][i];
        f[1][i] = creal(contrast) * u[1][i] + cimag(contrast) * u[0][i];
    }
}

HC_VECTORISED static void sample_table(const hc_sampler *s, const int cell[3], hc_wanted wanted,
                                       const hc_fields *out) {
    const double h = s->grid->h, solid = s->grid->dimension == 3;
    hc_lanes left = {0}, middle, scale, *t = out->spare;
    double columns[HC_LANES];
    int64_t places[HC_LANES];
    for (int lane = 0; lane < HC_LANES; lane++) {
        columns[lane] = hc_min(cell[0] + lane, s->grid->cells - 1);
        const double centre[3] = {columns[lane] + 0.5, cell[1] + 0.5, solid * (cell[2] + 0.5)};
        places[lane] = (int64_t)(sqrt(hc_dot(centre, centre)) * (h / s->table.spacing) + 0.5);
    }
    pieces piece = {.first = s->table.rows + places[0]};
    memcpy(&left, columns, sizeof left);
    memcpy(&piece.places, places, sizeof places);
    piece.places -= places[0];
    hc_pick(piece.first, &piece.places, &middle);
    hc_pick(piece.first + s->table.stride, &piece.places, &scale);
    for (int c = 0, i = 0; c < (solid > 0 ? s->q : 1); c++)
        for (int b = 0; b < s->q; b++) {
            const double y = (cell[1] + s->points[b]) * h, z = solid * (cell[2] + s->points[c]) * h;
            const hc_lanes across = y * y + z * z - middle;
            for (int a = 0; a < s->q; a++) {
                const hc_lanes x = (left + s->points[a]) * h;
                t[i++] = (x * x + across) * scale;
            }
        }
    if (wanted == HC_SOURCE) /* in a vacuum f is real, and its imaginary field stays zero */
        evaluate_part(s, &piece, 4, t, out->field[HC_FIELD_F][0]);
    if (wanted == HC_SOURCE && s->grid->a == 1 && s->grid->n == 1)
        return;
    for (int part = 0; part < (wanted == HC_GRADIENT ? 4 : 2); part++)
        evaluate_part(s, &piece, part, t, out->field[part / 2][part % 2]);
    if (wanted == HC_GRADIENT)
        spread_slope(s, cell, &left, out);
    if (wanted == HC_SOURCE)
        add_medium(s, out);
}

void hc_sample_cells(const hc_sampler *sampler, const int cell[3], hc_wanted wanted,
                     const hc_fields *fields) {
    if (sampler->table.terms)
        sample_table(sampler, cell, wanted, fields);
    else if (sampler->wave && wanted != HC_SOURCE)
        sample_wave(sampler, cell, wanted, fields);
    else
        sample_pointwise(sampler, cell, wanted, fields);
}
