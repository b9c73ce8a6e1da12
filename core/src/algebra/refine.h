/* Iterative refinement, shared by both solvers. It is also how each measures its residual. */
#ifndef HC_REFINE_H
#define HC_REFINE_H

#include "base/base.h"

typedef struct {
    void *context;
    hc_status (*apply)(void *context, const hc_scalar *x, hc_scalar *y, hc_error *error);
} hc_operator;

typedef struct {
    size_t size;
    int threads;
    hc_operator matrix;  /* without the factorisation */
    hc_operator inverse; /* approximate; x and y may be one vector */
    /* ‖b - Ax‖ without a vector for it, from the matrix's context; or NULL. */
    double (*misfit)(void *context, const hc_scalar *b, const hc_scalar *x);
} hc_system;

/* One solve's vectors and outcome. */
typedef struct {
    const hc_scalar *b;
    hc_scalar *x;
    double target;   /* refinement stops here, or where it no longer gains */
    double residual; /* ‖b - Ax‖ / ‖b‖ */
} hc_equation;

hc_status hc_refine(const hc_system *system, hc_equation *equation, hc_error *error);

/* The same bits on any number of threads. */
double hc_vector_norm(const hc_scalar *v, size_t size, int threads);

void hc_vector_conjugate(hc_scalar *v, size_t size);

/* Σ conj(a) b */
hc_scalar hc_vector_product(const hc_scalar *a, const hc_scalar *b, size_t size);

#endif
