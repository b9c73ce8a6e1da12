#include "study/metrics/dual.h"

#include "algebra/dense.h"
#include "study/metrics/richer.h"

typedef struct {
    hc_study *study;
    hc_richer richer;
    size_t size; /* of the richer space */
    hc_sparse mass;
    hc_factors elliptic;
    hc_scalar *x, *load; /* each [size]: a function, and its products with the basis */
    hc_arena arena;
} rich;

/* Close it even after a failure. */
static hc_status open_rich(rich *r, hc_study *study, hc_error *error) {
    *r = (rich){.study = study};
    HC_TRY(hc_richer_init(&r->richer, study, error));
    r->size = r->richer.size;
    r->x = HC_NEW(&r->arena, hc_scalar, r->size);
    r->load = HC_NEW(&r->arena, hc_scalar, r->size);
    if (r->arena.failed)
        return HC_OUT_OF_MEMORY(error);
    const hc_sparse_task task = r->richer.task;
    HC_TRY(hc_assemble_matrix(&task.assembly, &(hc_form){.mass = 1}, &r->mass, &r->arena, error));
    return hc_factorise(&r->elliptic, task, &(hc_form){.stiffness = 1, .mass = 1}, error);
}

static hc_status close_rich(rich *r, hc_status status, hc_error *error) {
    status = hc_factors_release(&r->elliptic, status, error);
    hc_release(&r->arena);
    hc_richer_release(&r->richer);
    return status;
}

/* x = the discrete function v, and load = M x. */
static void embed(const rich *r, const hc_scalar *v) {
    hc_embed(&r->richer, v, r->x);
    hc_sparse_apply(&r->mass, r->x, r->load);
}

/* x = A⁻¹ of the function whose load this is, and then load = M x. */
static hc_status smooth(rich *r, hc_error *error) {
    hc_equation equation = {.b = r->load, .x = r->x, .target = 1e-11};
    HC_TRY(hc_factors_solve(&r->elliptic, &equation, error));
    HC_TRY(hc_check_residual("mumps", &equation, error));
    hc_sparse_apply(&r->mass, r->x, r->load);
    return HC_OK;
}

static hc_status dual_norm(rich *r, const hc_scalar *v, bool subtract, double *square,
                           hc_error *error) {
    hc_scalar *first = HC_NEW(&r->arena, hc_scalar, r->size);
    if (!first)
        return HC_OUT_OF_MEMORY(error);
    if (subtract)
        HC_TRY(hc_assemble_load(&r->richer.task.assembly, &(hc_form){.mass = 1, .projection = true},
                                &r->study->spec.data, first, error));
    embed(r, v);
    for (size_t i = 0; i < r->size; i++)
        first[i] = r->load[i] = r->load[i] - first[i];
    for (int m = 0; m < -r->study->spec.request.sobolev; m++)
        HC_TRY(smooth(r, error));
    *square = creal(hc_vector_product(first, r->x, r->size));
    return HC_OK;
}

hc_status hc_dual_norm(hc_study *study, const hc_scalar *v, bool subtract, double *square,
                       hc_error *error) {
    rich r;
    hc_status status = open_rich(&r, study, error);
    if (status == HC_OK)
        status = dual_norm(&r, v, subtract, square, error);
    return close_rich(&r, status, error);
}

/* The matrices are real, so two functions go through as the real and the imaginary part of one.
 * This adds `weight` times those parts to two rows. */
static void add_to_rows(const rich *r, const hc_scalar *pair, double weight, double *rows) {
    for (size_t i = 0; i < r->size; i++) {
        rows[i] += weight * creal(pair[i]);
        rows[r->size + i] += weight * cimag(pair[i]);
    }
}

static hc_status dual_gram(rich *r, const double *basis, const double *weights, double *gram,
                           hc_error *error) {
    const size_t n = r->study->size, entries = (n + 1) * r->size;
    double *loads = HC_NEW(&r->arena, double, entries), *sums = HC_NEW(&r->arena, double, entries);
    hc_scalar *pair = HC_NEW(&r->arena, hc_scalar, n);
    if (r->arena.failed)
        return HC_OUT_OF_MEMORY(error);
    for (size_t row = 0; row < n; row += 2) {
        for (size_t i = 0; i < n; i++)
            pair[i] = CMPLX(basis[row * n + i], row + 1 < n ? basis[(row + 1) * n + i] : 0);
        embed(r, pair);
        add_to_rows(r, r->load, 1, loads + row * r->size);
        for (int m = 1; m <= -r->study->spec.request.sobolev; m++) {
            HC_TRY(smooth(r, error));
            add_to_rows(r, r->x, weights[m], sums + row * r->size);
        }
    }
    hc_real_product("NT", n, n, r->size, loads, r->size, sums, r->size, gram, n);
    for (size_t i = 0; i < n; i++)
        gram[i * n + i] += weights[0];
    return HC_OK;
}

hc_status hc_dual_gram(hc_study *study, const double *basis, const double *weights, double *gram,
                       hc_error *error) {
    rich r;
    hc_status status = open_rich(&r, study, error);
    if (status == HC_OK)
        status = dual_gram(&r, basis, weights, gram, error);
    return close_rich(&r, status, error);
}
