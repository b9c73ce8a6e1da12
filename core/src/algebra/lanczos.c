#include "algebra/lanczos.h"

#include "algebra/dense.h"

enum { MAX_STEPS = 4000 };

/* A test of convergence costs the square of the steps so far, so late tests are rare. */
static bool is_time_to_test(int step) {
    return step % (step < 1000 ? 4 : 250) == 0;
}

typedef struct {
    const hc_self_adjoint *s;
    hc_scalar *previous, *current, *next; /* each [size] */
    hc_scalar *weighted;                  /* [size]: N times `current` */
    hc_scalar *diagonal;                  /* [MAX_STEPS] */
    double *off_diagonal;                 /* [MAX_STEPS] */
} lanczos;

/* `next`, scaled to unit length, becomes `current`. `length` is the one that it had. */
static hc_status advance(lanczos *l, double *length, hc_error *error) {
    const hc_operator *norm = &l->s->norm;
    HC_TRY(norm->apply(norm->context, l->next, l->weighted, error));
    *length = sqrt(fmax(0, creal(hc_vector_product(l->weighted, l->next, l->s->size))));
    hc_scalar *oldest = l->previous;
    l->previous = l->current;
    l->current = l->next;
    l->next = oldest;
    for (size_t i = 0; i < l->s->size; i++) {
        l->current[i] /= *length;
        l->weighted[i] /= *length;
    }
    return HC_OK;
}

/* Without reorthogonalisation: lost orthogonality repeats eigenvalues, but moves none. */
static hc_status iterate(lanczos *l, double *value, hc_error *error) {
    const hc_self_adjoint *s = l->s;
    uint64_t seed = 1;
    for (size_t i = 0; i < s->size; i++)
        l->next[i] = hc_random_signed(&seed);
    double coupling = 0;
    HC_TRY(advance(l, &coupling, error));
    for (int step = 0; step < MAX_STEPS; step++) {
        HC_TRY(s->apply(s->context, l->current, l->weighted, l->next, error));
        hc_scalar along = hc_vector_product(l->weighted, l->next, s->size);
        if (!s->conjugates)
            along = creal(along);
        for (size_t i = 0; i < s->size; i++)
            l->next[i] -= along * l->current[i] + coupling * l->previous[i];
        HC_TRY(advance(l, &coupling, error));
        l->diagonal[step] = along;
        l->off_diagonal[step] = coupling;
        if (!is_time_to_test(step) && coupling > s->tolerance * cabs(along))
            continue;
        double last_component = 1;
        HC_TRY(hc_largest_of_tridiagonal(step + 1, l->diagonal, l->off_diagonal, value,
                                         &last_component, error));
        if (coupling * fabs(last_component) <= s->tolerance * *value)
            return HC_OK;
    }
    return HC_FAIL(error, HC_SOLVER, "the Lanczos iteration did not settle in %d steps", MAX_STEPS);
}

hc_status hc_largest_eigenvalue(const hc_self_adjoint *s, double *value, hc_error *error) {
    hc_arena scratch = {0};
    lanczos l = {.s = s,
                 .previous = HC_NEW(&scratch, hc_scalar, s->size),
                 .current = HC_NEW(&scratch, hc_scalar, s->size),
                 .next = HC_NEW(&scratch, hc_scalar, s->size),
                 .weighted = HC_NEW(&scratch, hc_scalar, s->size),
                 .diagonal = HC_NEW(&scratch, hc_scalar, MAX_STEPS),
                 .off_diagonal = HC_NEW(&scratch, double, MAX_STEPS)};
    const hc_status status = scratch.failed ? HC_OUT_OF_MEMORY(error) : iterate(&l, value, error);
    hc_release(&scratch);
    return status;
}
