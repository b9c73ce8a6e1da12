/* The one-dimensional matrices S and M, and their eigendecomposition. */
#ifndef HC_LINE_H
#define HC_LINE_H

#include "solve/tensor/tensor.h"

/* Band storage: entry (i, j) is at [i][j - i + reach], for |j - i| <= reach. */
typedef struct {
    size_t size;
    int reach;
    hc_scalar *s;
    double *m;
    int (*span)[4]; /* [i] = first and last nonzero column of S, then of M, as offsets from i */
} hc_line;

static inline hc_material_point hc_constants_of(const hc_form *form) {
    if (!form->material)
        return (hc_material_point){.a = 1, .n = 1};
    return form->material->in_cell(form->material->context, HC_NO_CELL, (double[3]){0});
}

/* a, which multiplies the stiffness and the penalties. */
static inline double hc_line_scale(const hc_form *form) {
    return creal(hc_constants_of(form).a);
}

/* Test arena->failed. */
hc_line hc_line_create(const hc_grid *grid, const hc_form *form, hc_arena *arena);

static inline size_t hc_diagonal(const hc_line *line, size_t i) {
    return i * (size_t)(2 * line->reach + 1) + (size_t)line->reach;
}

/* S and M commute with x -> 1 - x, so the eigenproblem splits. Half 0 acts on the sums
 * v_i + v_{n-1-i} and the middle value, half 1 on the differences. */
typedef struct {
    size_t size;
    hc_scalar *values;  /* [mode] */
    hc_scalar *vectors; /* [node][mode], with Vᵀ M V = I */
} hc_half;

static inline size_t hc_half_size(size_t n, int half) {
    return half == 0 ? (n + 1) / 2 : n / 2;
}

/* Fills the arrays of `modes`, which the caller provides. */
hc_status hc_half_modes(const hc_line *line, const hc_form *form, int half, hc_half *modes,
                        hc_error *error);

#endif
