/* The eigenpairs of one half of the pencil (S, M). The real pencil (Re S, M) gives a basis Z, in
 * which S is diagonal plus i Z Im(S) Zᵀ. With real penalties that term is the boundary's alone and
 * has rank one; otherwise zgeev takes it. */
#include "solve/tensor/line.h"

#include "algebra/dense.h"
#include "solve/tensor/secular.h"

#include <string.h>

typedef struct {
    const hc_line *line;
    int half;
    size_t n;
    double *basis;       /* Z, [real mode][node] */
    double *spare;       /* [n][n] */
    double *real_values; /* [real mode] */
    hc_scalar *mixing;   /* [real mode][mode] */
    hc_arena arena;
} pencil;

typedef enum { REAL_PART, IMAGINARY_PART, MASS } part;

static void fold_matrix(const pencil *p, part which, double *dense) {
    const hc_line *line = p->line;
    memset(dense, 0, p->n * p->n * sizeof *dense);
    for (size_t i = 0; i < line->size; i++)
        for (int offset = line->span[i][0]; offset <= line->span[i][1]; offset++) {
            const size_t j = i + (size_t)offset, at = hc_diagonal(line, i) + (size_t)offset;
            const bool far_i = 2 * i >= line->size, far_j = 2 * j >= line->size;
            const size_t row = far_i ? line->size - 1 - i : i,
                         column = far_j ? line->size - 1 - j : j;
            const double value = which == MASS        ? line->m[at]
                                 : which == REAL_PART ? creal(line->s[at])
                                                      : cimag(line->s[at]);
            if (row < p->n && column < p->n)
                dense[row * p->n + column] += p->half == 1 && far_i != far_j ? -value : value;
        }
}

static hc_status mix_in_general(pencil *p, hc_scalar *values, hc_error *error) {
    const size_t n = p->n;
    double *product = HC_NEW(&p->arena, double, n *n);
    hc_scalar *matrix = HC_NEW(&p->arena, hc_scalar, n * n + n);
    if (p->arena.failed)
        return HC_OUT_OF_MEMORY(error);
    fold_matrix(p, IMAGINARY_PART, p->spare);
    hc_real_product("NN", n, n, n, p->basis, n, p->spare, n, product, n);
    hc_real_product("NT", n, n, n, product, n, p->basis, n, p->spare, n);
    for (size_t i = 0; i < n * n; i++)
        matrix[i] = CMPLX(i % (n + 1) == 0 ? p->real_values[i / n] : 0, p->spare[i]);
    HC_TRY(hc_complex_eigen(n, matrix, values, p->mixing, error));
    memcpy(matrix, p->mixing, n * n * sizeof *matrix);
    for (size_t i = 0; i < n * n; i++)
        p->mixing[i] = matrix[i % n * n + i / n];
    return HC_OK;
}

/* Eigenvectors of a complex symmetric matrix are orthogonal without conjugation: make cᵀc = 1. */
static void normalise(const pencil *p, hc_scalar *scale) {
    for (size_t i = 0; i < p->n; i++)
        for (size_t j = 0; j < p->n; j++)
            scale[j] += p->mixing[i * p->n + j] * p->mixing[i * p->n + j];
    for (size_t j = 0; j < p->n; j++)
        scale[j] = 1 / csqrt(scale[j]);
    for (size_t i = 0; i < p->n; i++)
        for (size_t j = 0; j < p->n; j++)
            p->mixing[i * p->n + j] *= scale[j];
}

/* Both ends fold onto node 0. Returns false if the secular equation fails. */
static bool mix_by_ends(pencil *p, double absorption, hc_scalar *values) {
    const size_t n = p->n;
    const hc_update update = {n, 1, p->real_values, {HC_NEW(&p->arena, double, n)}, {I}};
    const hc_split c = {HC_NEW(&p->arena, double, n), HC_NEW(&p->arena, double, n)};
    hc_eigenpair *pairs = HC_NEW(&p->arena, hc_eigenpair, n);
    for (size_t mode = 0; mode < n && !p->arena.failed; mode++)
        update.z[0][mode] = sqrt(2 * absorption) * p->basis[mode * n];
    if (p->arena.failed || !hc_find_eigenpairs(&update, pairs))
        return false;
    for (size_t mode = 0; mode < n; mode++) {
        values[mode] = p->real_values[pairs[mode].anchor] + pairs[mode].offset;
        hc_eigenvector(&update, &pairs[mode], c);
        for (size_t i = 0; i < n; i++)
            p->mixing[i * n + mode] = CMPLX(c.re[i], c.im[i]);
    }
    return true;
}

static hc_status decompose(pencil *p, const hc_form *form, hc_half *modes, hc_error *error) {
    const size_t n = p->n;
    const bool real = hc_real_penalties(form->gamma);
    hc_scalar *scale = HC_NEW(&p->arena, hc_scalar, n);
    if (p->arena.failed)
        return HC_OUT_OF_MEMORY(error);
    fold_matrix(p, REAL_PART, p->basis);
    fold_matrix(p, MASS, p->spare);
    HC_TRY(hc_symmetric_pencil(n, p->basis, p->spare, true, p->real_values, error));
    for (size_t mode = 0; mode < n; mode++)
        modes->values[mode] = p->real_values[mode];
    if (real && form->absorption == 0) {
        for (size_t i = 0; i < n * n; i++)
            modes->vectors[i] = p->basis[i % n * n + i / n];
        return HC_OK;
    }
    if (!real || !mix_by_ends(p, form->absorption, modes->values))
        HC_TRY(mix_in_general(p, modes->values, error));
    normalise(p, scale);
    hc_real_product("TN", n, 2 * n, n, p->basis, n, (double *)p->mixing, 2 * n,
                    (double *)modes->vectors, 2 * n);
    return HC_OK;
}

hc_status hc_half_modes(const hc_line *line, const hc_form *form, int half, hc_half *modes,
                        hc_error *error) {
    const size_t n = modes->size;
    pencil p = {.line = line, .half = half, .n = n};
    p.basis = HC_NEW(&p.arena, double, n *n);
    p.spare = HC_NEW(&p.arena, double, n *n);
    p.real_values = HC_NEW(&p.arena, double, n);
    p.mixing = HC_NEW(&p.arena, hc_scalar, n * n + n);
    const hc_status status = decompose(&p, form, modes, error);
    hc_release(&p.arena);
    return status;
}
