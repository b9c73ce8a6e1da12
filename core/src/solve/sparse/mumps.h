/* MUMPS on a complex symmetric matrix. Every call is collective. */
#ifndef HC_MUMPS_H
#define HC_MUMPS_H

#include "fem/assembly.h"

typedef struct hc_mumps hc_mumps;

/* Of the factors. The first two are complex. The third is for a matrix without imaginary parts, and
 * takes a quarter of the operations. */
typedef enum { HC_DOUBLE, HC_SINGLE, HC_REAL_DOUBLE } hc_arithmetic;

/* Analyses the sum of the ranks' matrices. `position[unknown]`, from 0, is the order of
 * elimination, and is read on rank 0 only. Destroy the result even after a failure. */
hc_status hc_mumps_analyse(const hc_sparse *matrix, const int *position, hc_arithmetic arithmetic,
                           hc_mumps **solver, hc_error *error);

typedef struct {
    double bytes_per_rank, bytes, operations;
} hc_forecast;

hc_forecast hc_mumps_forecast(hc_mumps *solver);

hc_status hc_mumps_factorise(hc_mumps *solver, int threads, hc_error *error);

/* v = A⁻¹ v, on every rank. */
hc_status hc_mumps_solve(hc_mumps *solver, hc_scalar *v, hc_error *error);

/* Agrees on `status` with the team, which MUMPS needs before it ends, and returns the result. */
hc_status hc_mumps_destroy(hc_mumps *solver, hc_status status, hc_error *error);

void hc_mumps_version(char *text, size_t size);

#endif
