/* The sparse solver: assemble, order, factorise with MUMPS, refine. */
#ifndef HC_FACTORS_H
#define HC_FACTORS_H

#include "algebra/refine.h"
#include "solve/sparse/border.h"

/* Where a form is solved. */
typedef struct {
    hc_assembly assembly;
    double memory_limit; /* bytes */
    hc_phases *phases;   /* to which the seconds are added */
} hc_sparse_task;

/* y = A x. Each rank holds a part of the matrix, and the whole of every vector. */
hc_status hc_multiply(const hc_sparse *matrix, const hc_scalar *x, hc_scalar *y, hc_error *error);
hc_operator hc_operator_of(hc_sparse *matrix);

/* If `tries_single`, it starts from factors in single precision. */
hc_status hc_sparse_solve(hc_sparse_task task, const hc_form *form, bool tries_single,
                          hc_equation *equation, hc_error *error);

/* A form's matrix with its factors, for many right-hand sides. */
typedef struct {
    hc_sparse_task task;
    hc_sparse matrix;
    hc_form form;
    hc_scalar *lift; /* the whole matrix times the fixed unknowns' values; or NULL */
    int *position;
    hc_mumps *mumps;
    hc_border border; /* in use if its count is not 0 */
    hc_arena arena;
} hc_factors;

/* In double precision. Release the factors even after a failure; all zeros can be released too.
 * That agrees on `status` with the team, and returns the result. */
hc_status hc_factorise(hc_factors *factors, hc_sparse_task task, const hc_form *form,
                       hc_error *error);
hc_status hc_factors_release(hc_factors *factors, hc_status status, hc_error *error);

/* The fixed unknowns become 0, or in the second their values. */
hc_status hc_factors_solve(hc_factors *factors, hc_equation *equation, hc_error *error);
hc_status hc_factors_solve_lifted(hc_factors *factors, hc_equation *equation, hc_error *error);

/* Stops after MUMPS's analysis. */
hc_status hc_sparse_forecast(hc_sparse_task task, const hc_form *form, hc_forecast *forecast,
                             hc_error *error);

#endif
