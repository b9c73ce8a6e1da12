/* The norm of an operator on the discrete space, by Lanczos iteration with one factorisation.
 *
 * For complex symmetric P and Q, and a real norm matrix N that is one of the two, the adjoint of
 * X = P⁻¹Q is its complex conjugate. So X̄X is self-adjoint, and its largest eigenvalue is ‖X‖². */
#include "algebra/dense.h"
#include "solve/sparse/factors.h"
#include "study/study.h"
#include "team.h"

enum { MAX_STEPS = 2000, STEPS_A_TEST = 4 };

/* Of the eigenpair's residual. The eigenvalue's error is about its square, over the gap. */
static const double TOLERANCE = 1e-6;

typedef struct {
    hc_study *study;
    hc_factors p;
    hc_sparse q, norm;
    hc_scalar *previous, *current, *next, *spare; /* each [size] */
    double *diagonal, *off_diagonal;              /* each [MAX_STEPS] */
    hc_arena arena;
} lanczos;

/* spare = matrix times x. Each rank holds a part of the matrix, and the whole of every vector. */
static hc_status multiply(lanczos *l, const hc_sparse *matrix, const hc_scalar *x,
                          hc_error *error) {
    hc_sparse_apply(matrix, x, l->spare);
    return hc_team_sum((double *)l->spare, 2 * l->study->size, error);
}

/* to = the conjugate of X from. The two may be one vector. */
static hc_status apply_and_conjugate(lanczos *l, const hc_scalar *from, hc_scalar *to,
                                     hc_error *error) {
    HC_TRY(multiply(l, &l->q, from, error));
    hc_equation equation = {.b = l->spare, .x = to, .target = 1e-11};
    HC_TRY(hc_factors_solve(&l->p, &equation, error));
    HC_TRY(hc_check_residual("mumps", &equation, error));
    l->study->residual = fmax(l->study->residual, equation.residual);
    for (size_t i = 0; i < l->study->size; i++)
        to[i] = conj(to[i]);
    return HC_OK;
}

static hc_status inner_product(lanczos *l, const hc_scalar *a, const hc_scalar *b, double *product,
                               hc_error *error) {
    HC_TRY(multiply(l, &l->norm, a, error));
    *product = creal(hc_vector_product(l->spare, b, l->study->size));
    return HC_OK;
}

/* `next`, scaled to unit length, becomes `current`. `length` is the one that it had. */
static hc_status advance(lanczos *l, double *length, hc_error *error) {
    double square = 0;
    HC_TRY(inner_product(l, l->next, l->next, &square, error));
    *length = sqrt(square);
    hc_scalar *oldest = l->previous;
    l->previous = l->current;
    l->current = l->next;
    l->next = oldest;
    for (size_t i = 0; i < l->study->size; i++)
        l->current[i] /= *length;
    return HC_OK;
}

/* Without reorthogonalisation: lost orthogonality repeats eigenvalues, but moves none. */
static hc_status iterate(lanczos *l, double *value, hc_error *error) {
    uint64_t seed = 1;
    for (size_t i = 0; i < l->study->size; i++)
        l->next[i] = hc_random_signed(&seed);
    double along = 0, coupling = 0;
    HC_TRY(advance(l, &coupling, error));
    for (int step = 0; step < MAX_STEPS; step++) {
        HC_TRY(apply_and_conjugate(l, l->current, l->next, error));
        HC_TRY(apply_and_conjugate(l, l->next, l->next, error));
        HC_TRY(inner_product(l, l->current, l->next, &along, error));
        for (size_t i = 0; i < l->study->size; i++)
            l->next[i] -= along * l->current[i] + coupling * l->previous[i];
        HC_TRY(advance(l, &coupling, error));
        l->diagonal[step] = along;
        l->off_diagonal[step] = coupling;
        if (step % STEPS_A_TEST != 0 && coupling > TOLERANCE * along)
            continue;
        double largest = 0, last_component = 1;
        HC_TRY(hc_largest_of_tridiagonal(step + 1, l->diagonal, l->off_diagonal, &largest,
                                         &last_component, error));
        *value = sqrt(largest);
        if (coupling * fabs(last_component) <= TOLERANCE * largest)
            return HC_OK;
    }
    return HC_FAIL(error, HC_SOLVER, "the Lanczos iteration did not settle in %d steps", MAX_STEPS);
}

static hc_status prepare(lanczos *l, const hc_form *p, const hc_form *q, const hc_form *norm,
                         hc_error *error) {
    hc_study *study = l->study;
    HC_TRY(hc_study_matrix(study, q, &l->q, &l->arena, error));
    HC_TRY(hc_factorise(&l->p, hc_sparse_task_on(study, &study->space), p, error));
    l->norm = norm == q ? l->q : l->p.matrix;
    l->previous = HC_NEW(&l->arena, hc_scalar, study->size);
    l->current = HC_NEW(&l->arena, hc_scalar, study->size);
    l->next = HC_NEW(&l->arena, hc_scalar, study->size);
    l->spare = HC_NEW(&l->arena, hc_scalar, study->size);
    l->diagonal = HC_NEW(&l->arena, double, MAX_STEPS);
    l->off_diagonal = HC_NEW(&l->arena, double, MAX_STEPS);
    return l->arena.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
}

static hc_status operator_norm(hc_study *study, const hc_form *p, const hc_form *q,
                               const hc_form *norm, double *value, hc_error *error) {
    lanczos l = {.study = study};
    hc_status status = prepare(&l, p, q, norm, error);
    if (status == HC_OK)
        status = iterate(&l, value, error);
    status = hc_factors_release(&l.p, status, error);
    hc_release(&l.arena);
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
