/* The one-dimensional matrices S and M, and their eigendecomposition. */
#ifndef HC_LINE_H
#define HC_LINE_H

#include "tensor/tensor.h"

/* Band storage: entry (i, j) is at [i][j - i + reach], for |j - i| <= reach. */
typedef struct {
    size_t size;
    int reach;
    hc_scalar *s;
    double *m;
    int (*span)[4]; /* [i] = first and last nonzero column of S, then of M, as offsets from i */
} hc_line;

/* Test arena->failed. */
hc_line hc_line_create(const hc_spec *spec, const hc_form *form, hc_arena *arena);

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

enum { HC_CHUNK = 256 }; /* lines transformed at a time: enough to keep zgemm at full speed */

/* Takes a symmetric v[n][n] to the eigenbasis, or back. Needs work[n][n] and
 * spare[thread][HC_CHUNK][n]. */
void hc_mirrored_transform(const hc_spec *spec, const hc_half halves[2], bool forward, hc_scalar *v,
                           hc_scalar *work, hc_scalar *spare);

/* The eigenpairs of diag(d) + ρ z zᵀ for ascending d: values[mode], and vectors[i][mode], not
 * normalised. Returns false if the iteration does not converge or memory runs out. */
bool hc_rank_one_update(size_t n, const double *d, const double *z, hc_scalar rho,
                        hc_scalar *values, hc_scalar *vectors);

#endif
