/* Constants of the discrete operators, from dense eigenproblems on small meshes. */
#include "algebra/dense.h"
#include "fem/assembly.h"
#include "study/metrics/cosine.h"
#include "study/metrics/dual.h"

#include <string.h>

typedef struct {
    hc_study *study;
    size_t n;
    double *a, *b, *values; /* a pencil, and its eigenvalues */
    hc_arena arena;
} dense;

/* The real form's matrix on the first `size` unknowns. */
static hc_status assemble(dense *d, const hc_form *form, size_t size, double *matrix,
                          hc_error *error) {
    hc_sparse sparse;
    HC_TRY(hc_study_matrix(d->study, form, &sparse, &d->arena, error));
    memset(matrix, 0, size * size * sizeof *matrix);
    for (size_t row = 0; row < size; row++)
        for (size_t at = sparse.starts[row]; at < sparse.starts[row + 1]; at++) {
            const size_t column = (size_t)sparse.columns[at];
            if (column < size)
                matrix[row * size + column] = matrix[column * size + row] =
                    creal(sparse.values[at]);
        }
    return HC_OK;
}

static hc_form penalised(const hc_spec *spec, double stiffness, double mass) {
    hc_form form = hc_penalty_form(spec, false);
    form.stiffness = stiffness;
    form.mass = mass;
    return form;
}

/* The eigenvalues of `form` over ‖∇v‖². Both vanish on constants, so the last unknown is fixed. */
static hc_status over_stiffness(dense *d, const hc_form *form, hc_error *error) {
    HC_TRY(assemble(d, form, d->n - 1, d->a, error));
    HC_TRY(assemble(d, &(hc_form){.stiffness = 1}, d->n - 1, d->b, error));
    return hc_symmetric_pencil(d->n - 1, d->a, d->b, false, d->values, error);
}

/* a + γ J_1 stays positive while γ > -1/max(J_1/a), where J_1 has every penalty 1. */
static hc_status threshold(dense *d, double *value, hc_error *error) {
    hc_form unit = {0};
    for (int j = 0; j < d->study->spec.scheme.order; j++)
        unit.gamma[j] = 1;
    HC_TRY(over_stiffness(d, &unit, error));
    if (d->values[d->n - 2] <= 0)
        return HC_FAIL(error, HC_INVALID, "gamma0 needs a mesh with an interior face");
    *value = -1 / d->values[d->n - 2];
    return HC_OK;
}

/* The eigenpairs of A_{h,γ}, (6.14), which is A_h without penalties. */
static hc_status elliptic_spectrum(dense *d, bool vectors, hc_error *error) {
    const hc_form form = penalised(&d->study->spec, 1, 1);
    HC_TRY(assemble(d, &form, d->n, d->a, error));
    HC_TRY(assemble(d, &(hc_form){.mass = 1}, d->n, d->b, error));
    HC_TRY(hc_symmetric_pencil(d->n, d->a, d->b, vectors, d->values, error));
    if (d->values[0] <= 0)
        return HC_FAIL(error, HC_INVALID,
                       "the discrete norms are undefined: with these penalties "
                       "A_h has the eigenvalue %.3g",
                       d->values[0]);
    return HC_OK;
}

/* ‖v‖_{j,h}² = Σ λ^j |(v, φ)|² over the eigenpairs, (4.8). */
static hc_status discrete_norm(dense *d, hc_function_id id, double *value, hc_error *error) {
    hc_norms norms;
    hc_sparse mass;
    HC_TRY(hc_study_error(d->study, id, &norms, error));
    HC_TRY(elliptic_spectrum(d, true, error));
    HC_TRY(hc_study_matrix(d->study, &(hc_form){.mass = 1}, &mass, &d->arena, error));
    hc_scalar *weighted = HC_NEW(&d->arena, hc_scalar, d->n);
    if (!weighted)
        return HC_OUT_OF_MEMORY(error);
    hc_sparse_apply(&mass, d->study->functions[id], weighted);
    double sum = 0;
    for (size_t mode = 0; mode < d->n; mode++) {
        hc_scalar coefficient = 0;
        for (size_t i = 0; i < d->n; i++)
            coefficient += d->a[mode * d->n + i] * weighted[i];
        sum += pow(d->values[mode], d->study->spec.request.sobolev) * hc_abs2(coefficient);
    }
    *value = sqrt(sum / norms.exact_l2);
    return HC_OK;
}

/* In b, the Gram matrix of Σ_m h^(2(j-m)) ‖v‖²_{-m} in the eigenbasis a. */
static hc_status weighted_gram(dense *d, hc_error *error) {
    const hc_spec *spec = &d->study->spec;
    if (hc_has_cosines(spec))
        return hc_negative_norm_gram(spec, d->a, d->b, error);
    double weights[HC_MAX_SOBOLEV + 1];
    for (int m = 0; m <= -spec->request.sobolev; m++)
        weights[m] = pow(spec->scheme.h, 2 * (-spec->request.sobolev - m));
    return hc_dual_gram(d->study, d->a, weights, d->b, error);
}

static void set_identity(size_t n, double *matrix) {
    memset(matrix, 0, n * n * sizeof *matrix);
    for (size_t i = 0; i < n; i++)
        matrix[i * n + i] = 1;
}

/* In the eigenbasis ‖v‖_{-j,h} = |Xv| with X = diag(λ^(-j/2)), and ‖v‖_{-j} = |Yv| with Y the root
 * of that norm's Gram matrix. So the two norms differ by at most ‖X - Y‖ ‖v‖. */
static hc_status negative_norm_gap(dense *d, double *value, hc_error *error) {
    const size_t n = d->n;
    const int j = -d->study->spec.request.sobolev;
    double weights[HC_MAX_SOBOLEV + 1] = {0};
    weights[j] = 1;
    HC_TRY(elliptic_spectrum(d, true, error));
    HC_TRY(hc_dual_gram(d->study, d->a, weights, d->b, error));
    /* The upper triangle smooths the rougher function of each pair, so its rounding is small. */
    HC_TRY(hc_symmetric_root(n, d->b, d->a, error));
    for (size_t i = 0; i < n; i++)
        d->a[i * n + i] -= pow(d->values[i], -0.5 * j);
    set_identity(n, d->b);
    HC_TRY(hc_symmetric_pencil(n, d->a, d->b, false, d->values, error));
    *value = fmax(-d->values[0], d->values[n - 1]);
    return HC_OK;
}

/* Scaled by λ^(j/2), the eigenbasis is orthonormal in the discrete norm of order -j. */
static hc_status negative_norm_constant(dense *d, double *value, hc_error *error) {
    const size_t n = d->n;
    HC_TRY(elliptic_spectrum(d, true, error));
    HC_TRY(weighted_gram(d, error));
    for (size_t i = 0; i < n; i++)
        d->values[i] = pow(d->values[i], -0.5 * d->study->spec.request.sobolev);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++)
            d->b[i * n + j] *= d->values[i] * d->values[j];
    set_identity(n, d->a);
    HC_TRY(hc_symmetric_pencil(n, d->a, d->b, false, d->values, error));
    *value = sqrt(d->values[n - 1]);
    return HC_OK;
}

static hc_status measure(dense *d, const hc_metric *metric, double *value, hc_error *error) {
    const hc_spec *spec = &d->study->spec;
    const hc_form form = penalised(spec, 1, 0);
    switch (metric->which) {
    case HC_DISCRETE_NORM:
        return discrete_norm(d, metric->function, value, error);
    case HC_NEGATIVE_NORM_CONSTANT:
        return negative_norm_constant(d, value, error);
    case HC_NEGATIVE_NORM_GAP:
        return negative_norm_gap(d, value, error);
    case HC_GAMMA0:
        return threshold(d, value, error);
    case HC_INVERSE_CONSTANT: /* for every j the ratio of the norms peaks at the last eigenvector */
        HC_TRY(elliptic_spectrum(d, false, error));
        *value = spec->scheme.h * sqrt(d->values[d->n - 1]);
        return HC_OK;
    default:
        HC_TRY(over_stiffness(d, &form, error));
        *value = d->values[metric->which == HC_COERCIVITY ? 0 : d->n - 2];
        return HC_OK;
    }
}

hc_status hc_measure_operator(hc_study *study, const hc_metric *metric, double *value,
                              hc_error *error) {
    HC_TRY(hc_study_space(study, error));
    dense d = {.study = study, .n = study->size};
    d.a = HC_NEW(&d.arena, double, d.n *d.n);
    d.b = HC_NEW(&d.arena, double, d.n *d.n);
    d.values = HC_NEW(&d.arena, double, d.n);
    const hc_status status =
        d.arena.failed ? HC_OUT_OF_MEMORY(error) : measure(&d, metric, value, error);
    hc_release(&d.arena);
    return status;
}
