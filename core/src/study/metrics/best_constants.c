/* The best constants of Theorems 5.1 and 6.1, over all solutions u:
 *
 *     quasi_optimality = sup 𝔼(u, u_h) / inf 𝔼(u, z),     duality_constant = sup ‖u - u_h‖ / inf
 * 𝔼(u, z).
 *
 * Write u = w + z, with z in V_h and w in the richer space. Then 𝔼(u, z)² = ‖w‖²_E + |J|(z, z) is a
 * norm on the pairs (w, z), and the infimum goes into the supremum. θ = u_h - z solves
 *
 *     A θ = Rᵀ B w - J z,
 *
 * where A is the method's matrix, B the Helmholtz form without penalties on the richer space, and R
 * the embedding of V_h. So both constants are norms of linear maps on the pairs:
 *
 *   - duality_constant is that of (w, z) -> w - R θ, into L2.
 *   - quasi_optimality is that of (w, z) -> (w - R θ, z + θ). This is a projection, so it has the
 *     norm of its complement, which is that of (w, z) -> θ, into V_h with ‖θ‖²_E + |J|(θ, θ).
 *
 * Lanczos iteration finds the largest eigenvalue of each map times its adjoint. Every matrix is
 * symmetric, so its adjoint is its complex conjugate. */
#include "algebra/lanczos.h"
#include "study/metrics/richer.h"

#include <string.h>

/* |J| vanishes on polynomials. So much of ‖z‖²_E is added to make it a norm. The independent
 * program leaves the polynomials out instead, and agrees to six digits. */
static const double DEFINITE = 1e-10;

typedef struct {
    hc_study *study;
    hc_richer richer;
    bool is_penalised;
    hc_factors method, energy, jumps;    /* A; E on the richer space; |J| */
    hc_sparse helmholtz, penalty, norm;  /* B; J; that of the space which the map goes into */
    hc_scalar *w, *rich_load;            /* each [richer.size] */
    hc_scalar *z, *theta, *load, *spare; /* each [study->size] */
    hc_arena arena;
} pairs;

/* ---- The matrices ---- */

static hc_material_point vacuum_at(const void *context, int cell, const double x[3]) {
    (void)context, (void)cell, (void)x;
    return (hc_material_point){.a = 1, .n = 1};
}

static double unit_factor(const void *context, const hc_face *face) {
    (void)context, (void)face;
    return 1;
}

/* The norms cover a PML too. If they left it out, u could be as rough there as it liked, and both
 * constants would be infinite. */
static const hc_material EVERYWHERE = {.in_cell = vacuum_at, .penalty_factor = unit_factor};

/* share ‖v‖²_E, with |J|(v, v) if `with_jumps`. */
static hc_form energy_form(const hc_spec *spec, double share, bool with_jumps) {
    hc_form form = with_jumps ? hc_penalty_form(spec, true) : (hc_form){0};
    form.stiffness = share;
    form.mass = share * hc_energy_weight(spec);
    form.material = &EVERYWHERE;
    return form;
}

/* For functions that vanish on the Dirichlet parts. */
static hc_status factorise(pairs *p, hc_factors *factors, hc_sparse_task task, hc_form form,
                           hc_error *error) {
    HC_TRY(hc_study_constrain(p->study, task.assembly.space, &form, &p->arena, error));
    form.values = NULL;
    return hc_factorise(factors, task, &form, error);
}

static hc_status prepare_penalties(pairs *p, hc_error *error) {
    hc_study *study = p->study;
    hc_form penalty = hc_problem_form(&study->spec);
    penalty.stiffness = penalty.mass = penalty.absorption = 0;
    HC_TRY(hc_study_matrix(study, &penalty, &p->penalty, &p->arena, error));
    return factorise(p, &p->jumps, hc_sparse_task_on(study, &study->space),
                     energy_form(&study->spec, DEFINITE, true), error);
}

static hc_status prepare(pairs *p, hc_error *error) {
    hc_study *study = p->study;
    const hc_spec *spec = &study->spec;
    HC_TRY(hc_richer_init(&p->richer, study, error));
    p->w = HC_NEW(&p->arena, hc_scalar, p->richer.size);
    p->rich_load = HC_NEW(&p->arena, hc_scalar, p->richer.size);
    p->z = HC_NEW(&p->arena, hc_scalar, study->size);
    p->theta = HC_NEW(&p->arena, hc_scalar, study->size);
    p->load = HC_NEW(&p->arena, hc_scalar, study->size);
    p->spare = HC_NEW(&p->arena, hc_scalar, study->size);
    if (p->arena.failed)
        return HC_OUT_OF_MEMORY(error);

    const hc_form method = hc_problem_form(spec);
    hc_form helmholtz = hc_helmholtz_form(spec->model->k);
    helmholtz.material = method.material;
    HC_TRY(
        hc_assemble_matrix(&p->richer.task.assembly, &helmholtz, &p->helmholtz, &p->arena, error));
    HC_TRY(factorise(p, &p->energy, p->richer.task, energy_form(spec, 1, false), error));
    HC_TRY(factorise(p, &p->method, hc_sparse_task_on(study, &study->space), method, error));
    return p->is_penalised ? prepare_penalties(p, error) : HC_OK;
}

/* ---- The maps and their adjoints ---- */

/* The pair whose inner product with any other one is  fᴴ w - gᴴ θ(w, z),  with g in p->load:
 *
 *     w = E⁻¹ (f - B̄ R ψ),     z = |J|⁻¹ J̄ ψ,     where ψ = Ā⁻¹ g.
 *
 * f may be NULL for 0. The work is done on the complex conjugates. */
static hc_status find_pair(pairs *p, const hc_scalar *f, hc_error *error) {
    hc_study *study = p->study;
    hc_scalar *psi = p->theta;
    hc_vector_conjugate(p->load, study->size);
    HC_TRY(hc_study_solve_with(study, &p->method, p->load, psi, error));

    hc_embed(&p->richer, psi, p->w);
    HC_TRY(hc_multiply(&p->helmholtz, p->w, p->rich_load, error));
    for (size_t i = 0; i < p->richer.size; i++)
        p->rich_load[i] = (f ? conj(f[i]) : 0) - p->rich_load[i];
    HC_TRY(hc_study_solve_with(study, &p->energy, p->rich_load, p->w, error));
    hc_vector_conjugate(p->w, p->richer.size);

    if (p->is_penalised) {
        HC_TRY(hc_multiply(&p->penalty, psi, p->load, error));
        HC_TRY(hc_study_solve_with(study, &p->jumps, p->load, p->z, error));
        hc_vector_conjugate(p->z, study->size);
    }
    return HC_OK;
}

/* θ = A⁻¹ (Rᵀ B w - J z) */
static hc_status find_theta(pairs *p, hc_error *error) {
    HC_TRY(hc_multiply(&p->helmholtz, p->w, p->rich_load, error));
    hc_restrict(&p->richer, p->rich_load, p->load);
    if (p->is_penalised) {
        HC_TRY(hc_multiply(&p->penalty, p->z, p->spare, error));
        for (size_t i = 0; i < p->study->size; i++)
            p->load[i] -= p->spare[i];
    }
    return hc_study_solve_with(p->study, &p->method, p->load, p->theta, error);
}

/* The adjoint of (w, z) -> θ, and then that map. */
static hc_status apply_projection(void *context, const hc_scalar *x, const hc_scalar *weighted,
                                  hc_scalar *y, hc_error *error) {
    (void)x;
    pairs *p = context;
    for (size_t i = 0; i < p->study->size; i++)
        p->load[i] = -weighted[i];
    HC_TRY(find_pair(p, NULL, error));
    HC_TRY(find_theta(p, error));
    memcpy(y, p->theta, p->study->size * sizeof *y);
    return HC_OK;
}

/* The adjoint of (w, z) -> w - R θ, and then that map. */
static hc_status apply_error(void *context, const hc_scalar *x, const hc_scalar *weighted,
                             hc_scalar *y, hc_error *error) {
    (void)x;
    pairs *p = context;
    hc_restrict(&p->richer, weighted, p->load);
    HC_TRY(find_pair(p, weighted, error));
    HC_TRY(find_theta(p, error));
    hc_embed(&p->richer, p->theta, y);
    for (size_t i = 0; i < p->richer.size; i++)
        y[i] = p->w[i] - y[i];
    return HC_OK;
}

static hc_status squared_norm(pairs *p, hc_quantity which, double *square, hc_error *error) {
    HC_TRY(prepare(p, error));
    hc_self_adjoint product = {.norm = hc_operator_of(&p->norm), .context = p};
    if (which == HC_QUASI_OPTIMALITY) {
        const hc_form energy = energy_form(&p->study->spec, 1, true);
        HC_TRY(hc_study_matrix(p->study, &energy, &p->norm, &p->arena, error));
        product.apply = apply_projection;
        product.tolerance = 1e-6; /* the constant is often near 1, and its excess is of interest */
    } else {
        const hc_form mass = {.mass = 1, .material = &EVERYWHERE};
        HC_TRY(hc_assemble_matrix(&p->richer.task.assembly, &mass, &p->norm, &p->arena, error));
        product.apply = apply_error;
        /* On fine meshes the largest eigenvalue ends a dense band, and is approached slowly. The
         * richer space costs more accuracy than this. */
        product.tolerance = 1e-4;
    }
    product.size = (size_t)p->norm.size;
    return hc_largest_eigenvalue(&product, square, error);
}

hc_status hc_measure_best_constant(hc_study *study, hc_quantity which, double *value,
                                   hc_error *error) {
    pairs p = {.study = study, .is_penalised = hc_is_penalised(&study->spec)};
    double square = 0;
    hc_status status = squared_norm(&p, which, &square, error);
    status = hc_factors_release(&p.jumps, status, error);
    status = hc_factors_release(&p.method, status, error);
    status = hc_factors_release(&p.energy, status, error);
    hc_release(&p.arena);
    hc_richer_release(&p.richer);
    /* If the Dirichlet parts leave no unknown, the projection's complement is zero. */
    *value = which == HC_QUASI_OPTIMALITY && square == 0 ? 1 : sqrt(square);
    return status;
}
