#include "study/metrics/dual.h"

#include "algebra/dense.h"
#include "solve/sparse/factors.h"

typedef struct {
    hc_study *study;
    hc_sparse_task task; /* on the richer space */
    hc_space space;
    size_t size;
    hc_sparse mass;
    hc_factors elliptic;
    double *embedding;   /* [rich node][node]: the basis at the richer element's nodes */
    hc_scalar *x, *load; /* each [size]: a function, and its products with the basis */
    hc_arena arena;
} rich;

static void tabulate_embedding(const rich *r) {
    const hc_element *element = &r->study->space.element;
    for (int node = 0; node < r->space.element.node_count; node++) {
        double xi[3], basis[HC_MAX_NODES][4];
        hc_node_position(&r->space.element, node, xi);
        hc_element_evaluate(element, xi, basis);
        for (int i = 0; i < element->node_count; i++)
            r->embedding[node * element->node_count + i] = basis[i][0];
    }
}

/* Close it even after a failure. */
static hc_status open_rich(rich *r, hc_study *study, hc_error *error) {
    *r = (rich){.study = study};
    HC_TRY(hc_study_space(study, error));
    HC_TRY(hc_space_init(&r->space, &study->spec.scheme.mesh,
                         study->spec.scheme.order + HC_ENRICHMENT, error));
    r->task = hc_sparse_task_on(study, &r->space);
    r->task.assembly.quadrature.data_points += HC_ENRICHMENT;
    r->size = (size_t)r->space.size;
    r->embedding =
        HC_NEW(&r->arena, double, (r->space.element.node_count * study->space.element.node_count));
    r->x = HC_NEW(&r->arena, hc_scalar, r->size);
    r->load = HC_NEW(&r->arena, hc_scalar, r->size);
    if (r->arena.failed)
        return HC_OUT_OF_MEMORY(error);
    tabulate_embedding(r);
    HC_TRY(
        hc_assemble_matrix(&r->task.assembly, &(hc_form){.mass = 1}, &r->mass, &r->arena, error));
    return hc_factorise(&r->elliptic, r->task, &(hc_form){.stiffness = 1, .mass = 1}, error);
}

static hc_status close_rich(rich *r, hc_status status, hc_error *error) {
    status = hc_factors_release(&r->elliptic, status, error);
    hc_release(&r->arena);
    hc_release(&r->space.arena);
    return status;
}

/* x = the discrete function v, and load = M x. */
static void embed(const rich *r, const hc_scalar *v) {
    const hc_space *space = &r->study->space;
    const int nodes = space->element.node_count;
    for (int cell = 0; cell < space->mesh->cell_count; cell++)
        for (int node = 0; node < r->space.element.node_count; node++) {
            hc_scalar value = 0;
            for (int i = 0; i < nodes; i++)
                value += r->embedding[node * nodes + i] * v[hc_cell_dofs(space, cell)[i]];
            r->x[hc_cell_dofs(&r->space, cell)[node]] = value;
        }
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
        HC_TRY(hc_assemble_load(&r->task.assembly, &(hc_form){.mass = 1, .projection = true},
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
