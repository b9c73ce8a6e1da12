/* The norm of an operator on the discrete space, by Lanczos iteration with one factorisation.
 *
 * For complex symmetric P and Q, and a real norm matrix N that is one of the two, the adjoint of
 * X = P⁻¹Q is its complex conjugate. So the conjugate of Xv is a symmetric map of v, whose largest
 * eigenvalue is ‖X‖. */
#include "algebra/lanczos.h"
#include "study/study.h"

typedef struct {
    hc_study *study;
    hc_factors p;
    hc_sparse q;
    bool q_is_norm;
    hc_scalar *load; /* [size] */
    hc_arena arena;
} quotient;

/* y = the conjugate of X v */
static hc_status apply(void *context, const hc_scalar *v, const hc_scalar *weighted, hc_scalar *y,
                       hc_error *error) {
    quotient *x = context;
    if (!x->q_is_norm)
        HC_TRY(hc_multiply(&x->q, v, x->load, error));
    HC_TRY(hc_study_solve_with(x->study, &x->p, x->q_is_norm ? weighted : x->load, y, error));
    hc_vector_conjugate(y, x->study->size);
    return HC_OK;
}

static hc_status find_norm(quotient *x, const hc_form *p, const hc_form *q, double *value,
                           hc_error *error) {
    hc_study *study = x->study;
    HC_TRY(hc_study_matrix(study, q, &x->q, &x->arena, error));
    HC_TRY(hc_factorise(&x->p, hc_sparse_task_on(study, &study->space), p, error));
    x->load = HC_NEW(&x->arena, hc_scalar, study->size);
    if (!x->load)
        return HC_OUT_OF_MEMORY(error);
    const hc_self_adjoint product = {.size = study->size,
                                     .norm = hc_operator_of(x->q_is_norm ? &x->q : &x->p.matrix),
                                     .tolerance = 5e-7,
                                     .context = x,
                                     .conjugates = true,
                                     .apply = apply};
    return hc_largest_eigenvalue(&product, value, error);
}

static hc_status operator_norm(hc_study *study, const hc_form *p, const hc_form *q,
                               const hc_form *norm, double *value, hc_error *error) {
    quotient x = {.study = study, .q_is_norm = norm == q};
    const hc_status status = hc_factors_release(&x.p, find_norm(&x, p, q, value, error), error);
    hc_release(&x.arena);
    return status;
}

hc_status hc_measure_worst_case(hc_study *study, hc_quantity which, double *value,
                                hc_error *error) {
    const double k = study->spec.model->k;
    const hc_form mass = {.mass = 1}, energy = {.stiffness = 1, .mass = k * k};
    HC_TRY(hc_study_space(study, error));
    hc_form helmholtz = hc_problem_form(&study->spec);
    HC_TRY(hc_study_constrain(study, &study->space, &helmholtz, &study->arena, error));
    if (which == HC_FORM_CONTINUITY)
        return operator_norm(study, &energy, &helmholtz, &energy, value, error);
    /* The worst source lies in the discrete space, since u_h sees only its projection. */
    HC_TRY(operator_norm(study, &helmholtz, &mass, &mass, value, error));
    *value *= k;
    return HC_OK;
}
