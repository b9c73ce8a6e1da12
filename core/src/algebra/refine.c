#include "algebra/refine.h"

enum { MAX_STEPS = 20, PIECES = 64, LEAST_SHARED = 20000 };

/* The norm of a - b, or of a if b is NULL. */
static double distance(const hc_scalar *a, const hc_scalar *b, size_t size, int threads) {
    const double *x = (const double *)a, *y = (const double *)(b ? b : a), of_y = b != NULL;
    double squares[PIECES], total = 0;
#pragma omp parallel for num_threads(threads) if (size > LEAST_SHARED)
    for (size_t piece = 0; piece < PIECES; piece++) {
        double sum = 0;
#pragma omp simd reduction(+ : sum) simdlen(8)
        for (size_t i = 2 * size * piece / PIECES; i < 2 * size * (piece + 1) / PIECES; i++)
            sum += (x[i] - of_y * y[i]) * (x[i] - of_y * y[i]);
        squares[piece] = sum;
    }
    for (int piece = 0; piece < PIECES; piece++)
        total += squares[piece];
    return sqrt(total);
}

double hc_vector_norm(const hc_scalar *v, size_t size, int threads) {
    return distance(v, NULL, size, threads);
}

void hc_vector_conjugate(hc_scalar *v, size_t size) {
    for (size_t i = 0; i < size; i++)
        v[i] = conj(v[i]);
}

hc_scalar hc_vector_product(const hc_scalar *a, const hc_scalar *b, size_t size) {
    hc_scalar sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += conj(a[i]) * b[i];
    return sum;
}

static hc_status iterate(const hc_system *system, hc_equation *e, hc_arena *scratch,
                         hc_error *error) {
    const hc_operator *matrix = &system->matrix, *inverse = &system->inverse;
    const size_t size = system->size;
    const double scale = hc_vector_norm(e->b, size, system->threads);
    HC_TRY(inverse->apply(inverse->context, e->b, e->x, error));
    if (system->misfit) {
        e->residual = system->misfit(matrix->context, e->b, e->x) / scale;
        if (e->residual <= e->target)
            return HC_OK;
    }
    hc_scalar *r = HC_NEW(scratch, hc_scalar, size);
    if (!r)
        return HC_OUT_OF_MEMORY(error);
    double previous = 1;
    for (int step = 1;; step++) {
        HC_TRY(matrix->apply(matrix->context, e->x, r, error));
        const double left = distance(e->b, r, size, system->threads);
        e->residual = left == 0 ? 0 : left / scale;
        if (e->residual <= e->target || !(e->residual < previous / 4) || step == MAX_STEPS)
            return HC_OK;
        previous = e->residual;
#pragma omp parallel for num_threads(system->threads) if (size > LEAST_SHARED)
        for (size_t i = 0; i < size; i++)
            r[i] = e->b[i] - r[i];
        HC_TRY(inverse->apply(inverse->context, r, r, error));
#pragma omp parallel for num_threads(system->threads) if (size > LEAST_SHARED)
        for (size_t i = 0; i < size; i++)
            e->x[i] += r[i];
    }
}

hc_status hc_refine(const hc_system *system, hc_equation *equation, hc_error *error) {
    hc_arena scratch = {0};
    const hc_status status = iterate(system, equation, &scratch, error);
    hc_release(&scratch);
    return status;
}
