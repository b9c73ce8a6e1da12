/* What the core tells the harness beyond helmcheck.h: the whole rows of its tables of options and
 * metrics. This header is not installed, and its functions are not exported. */
#ifndef HC_CATALOGUE_H
#define HC_CATALOGUE_H

#include "helmcheck.h"

#include <stdbool.h>

/* How a point of a run lists an option that has its default value. A point is known by its inputs,
 * in stored runs too, so a released option keeps its choice. */
typedef enum { HC_AS_GIVEN, HC_NEVER_LISTED, HC_ALWAYS_LISTED } hc_listing;

typedef struct {
    hc_option option;
    double least, most;        /* of a number */
    const char *default_value; /* NULL if there is none, or if it follows from other options */
    hc_listing listing;
    int sweep_place;   /* a sweep resolves the lower places first, so later ones may use them */
    bool sets_size;    /* it says how fine the mesh is */
    bool keeps_case;   /* its value is a path or a name, where letter case may matter */
    bool is_recent;    /* format 1 knew no such key, so a column of that name is a measurement */
    bool names_series; /* a series' label shows it even where it does not vary */
    bool accumulates;  /* a sweep's list of values adds up, and multiplies no points */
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

/* From now on, meshes from files are kept until the process ends, up to a limit, and are not read
 * again while their files stay the same. Not thread safe. */
void hc_keep_meshes(void);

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
