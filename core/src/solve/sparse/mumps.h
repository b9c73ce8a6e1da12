/* MUMPS on a complex symmetric matrix. Every call is collective. */
#ifndef HC_MUMPS_H
#define HC_MUMPS_H

#include "fem/assembly.h"

typedef struct hc_mumps hc_mumps;

/* Of the factors. The first two are complex. The others take the matrix's real part, and a quarter
 * of the operations. */
typedef enum { HC_DOUBLE, HC_SINGLE, HC_REAL_DOUBLE, HC_REAL_SINGLE } hc_arithmetic;

typedef struct {
    hc_arithmetic arithmetic;
    const int *position; /* [unknown]: the order of elimination, from 0; read on rank 0 only */
    int kept;            /* with HC_REAL_SINGLE, so many at its end are not eliminated */
} hc_elimination;

/* Analyses the sum of the ranks' matrices. Destroy the result even after a failure. */
hc_status hc_mumps_analyse(const hc_sparse *matrix, hc_elimination how, hc_mumps **solver,
                           hc_error *error);

typedef struct {
    double bytes_per_rank, bytes, operations;
} hc_forecast;

hc_forecast hc_mumps_forecast(hc_mumps *solver);

hc_status hc_mumps_factorise(hc_mumps *solver, int threads, hc_error *error);

/* v = A⁻¹ v, on every rank. */
hc_status hc_mumps_solve(hc_mumps *solver, hc_scalar *v, hc_error *error);

/* With kept unknowns: their Schur complement [kept][kept], of which the lower triangle is set. */
const float *hc_mumps_complement(const hc_mumps *solver);

/* The two halves of a solve with kept unknowns. The first gives the complement's right-hand side,
 * up to a factor. The second takes the solution for that, and finds all of v. */
hc_status hc_mumps_reduce(hc_mumps *solver, const hc_scalar *v, float complex *reduced,
                          hc_error *error);
hc_status hc_mumps_expand(hc_mumps *solver, const float complex *reduced, hc_scalar *v,
                          hc_error *error);

/* Agrees on `status` with the team, which MUMPS needs before it ends, and returns the result. */
hc_status hc_mumps_destroy(hc_mumps *solver, hc_status status, hc_error *error);

void hc_mumps_version(char *text, size_t size);

#endif
