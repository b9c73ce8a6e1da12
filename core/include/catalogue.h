/* What the core tells the harness beyond helmcheck.h: the whole rows of its tables of options and
 * metrics. This header is not installed, and its functions are not exported. */
#ifndef HC_CATALOGUE_H
#define HC_CATALOGUE_H

#include "helmcheck.h"

#include <stdbool.h>

typedef struct {
    hc_option option;
    double least, most;        /* of a number */
    const char *default_value; /* NULL if there is none, or if it follows from other options */
} hc_option_row;

/* The index-th row, or the one of that name; NULL if there is none. */
const hc_option_row *hc_option_row_at(size_t index);
const hc_option_row *hc_option_row_named(const char *name);

/* What rounding can do to a metric. */
typedef enum {
    HC_PLAIN_NUMBER,   /* it keeps its leading digits */
    HC_RELATIVE_ERROR, /* never negative; noise below the solve's rounding, and void far above 1 */
    HC_SOLUTION_NORM,  /* of a discrete function or error, so it moves with the solve's rounding */
    HC_DATA_NORM,      /* of u, f or g, in the solution's own units, so it may be of any size */
    HC_SYMBOL_ERROR,   /* a difference of numbers near 1, from no solve */
    HC_LIBRARY_COUNT   /* exact, but it changes with the versions of MUMPS and METIS */
} hc_metric_nature;

/* False, with *nature left alone, if no metric has that name. */
bool hc_metric_nature_of(const char *name, hc_metric_nature *nature);

/* As hc_solve, but a metric that fails costs no other its value. For one rank only. */
hc_status hc_solve_each(const hc_problem *problem, hc_solution **solution, hc_error *error);

/* HC_OK, or why hc_solve_each left that metric without a value. */
hc_status hc_solution_failure(const hc_solution *solution, const char *metric, hc_error *error);

/* Keeps meshes, up to a limit, so that a file is not read again while it stays the same. A cache
 * must outlive the problems that use it, and their solutions. */
typedef struct hc_mesh_cache hc_mesh_cache;
hc_status hc_mesh_cache_create(hc_mesh_cache **cache, hc_error *error);
void hc_mesh_cache_destroy(hc_mesh_cache *cache);
void hc_problem_use_cache(hc_problem *problem, hc_mesh_cache *cache);

/* The least of what affinity, cgroups, OMP_NUM_THREADS and OMP_THREAD_LIMIT allow. */
int hc_usable_cores(void);

/* What OpenBLAS maps for each thread that calls it. It waits for ever if it cannot. */
enum { HC_BLAS_BUFFER = 129 << 20 };

enum { HC_FORMULA_MAX_VARIABLES = 24 };

/* The fewest cells a side with k·h <= kh. */
double hc_cells_for(double k, double kh);

/* Reads a number as the options do: it may be a formula without variables, such as 4*pi. */
bool hc_real_constant(const char *text, double *value);

/* What is wrong with the problem, though the metrics asked for could be measured; or NULL. */
const char *hc_solution_doubt(const hc_solution *solution);

#endif
