/* The catalogue of what can be measured. */
#ifndef HC_METRIC_H
#define HC_METRIC_H

#include "base/base.h"
#include "catalogue.h"

enum { HC_MAX_METRICS = 64 };

/* The discrete functions that errors are taken of. */
typedef enum {
    HC_DISCRETE,       /* u_h */
    HC_INTERPOLANT,    /* I_h u */
    HC_ELLIPTIC,       /* P_h u */
    HC_L2_PROJECTION,  /* Q_h u */
    HC_CIP_PROJECTION, /* P_{h,γ} u */
    HC_OPTIMAL,        /* the best approximation in the energy norm */
    HC_POLLUTION,      /* θ_h = P_h u - u_h, which is itself an error */
    HC_FUNCTION_COUNT
} hc_function_id;

typedef enum {
    HC_ERRORS,         /* `which` is a norm */
    HC_SIZES,          /* norms of the solution and the data */
    HC_OPERATORS,      /* by dense linear algebra */
    HC_WORST_CASES,    /* norms of operators, by iteration */
    HC_BEST_CONSTANTS, /* the same, of operators on a richer space */
    HC_DISPERSION,     /* from the Bloch symbol */
    HC_FORECAST        /* from MUMPS's analysis */
} hc_metric_family;

typedef enum {
    HC_H1,
    HC_L2,
    HC_ENERGY,
    HC_JUMP,
    HC_HS,
    HC_NORM_H1,
    HC_NORM_L2,
    HC_NORM_ENERGY,
    HC_NORM_ENERGY_DISCRETE,
    HC_NORM_F,
    HC_NORM_G,
    HC_DISCRETE_NORM,
    HC_INVERSE_CONSTANT,
    HC_NEGATIVE_NORM_CONSTANT,
    HC_NEGATIVE_NORM_GAP,
    HC_GAMMA0,
    HC_COERCIVITY,
    HC_CONTINUITY,
    HC_STABILITY_CONSTANT,
    HC_FORM_CONTINUITY,
    HC_QUASI_OPTIMALITY,
    HC_DUALITY_CONSTANT,
    HC_PHASE_ERROR,
    HC_DISCRETE_K,
    HC_DISCRETE_K_IMAG,
    HC_GAMMA_MIN,
    HC_MUMPS_MEGABYTES,
    HC_MUMPS_GIGAFLOPS
} hc_quantity;

/* What a metric asks of the problem, and of the study. The refusals and the cost model read these,
 * and know no metric by its name. */
typedef enum {
    HC_NEEDS_VACUUM = 1 << 0,          /* a = n = 1 */
    HC_NEEDS_NO_LAYER = 1 << 1,        /* no PML */
    HC_NEEDS_ABSORBING = 1 << 2,       /* no Dirichlet or Neumann part */
    HC_NEEDS_BOX_GRID = 1 << 3,        /* a uniform one */
    HC_NEEDS_ONE_RANK = 1 << 4,        /* its matrices are not shared out */
    HC_NEEDS_REAL_PENALTIES = 1 << 5,  /* so that a_γ is symmetric */
    HC_NEEDS_SURVEY = 1 << 6,          /* the data are looked at before they are integrated */
    HC_NEEDS_FUNCTION = 1 << 7,        /* the row's discrete function is computed */
    HC_NEEDS_MESH = 1 << 8,            /* even where the tensor solver does without one */
    HC_NEEDS_DUAL_NORM = 1 << 9,       /* from cosines on the square's grid, else a richer space */
    HC_NEEDS_RICHER_SPACE = 1 << 10,   /* on every mesh */
    HC_NEEDS_NEGATIVE_ORDER = 1 << 11, /* --sobolev of 0 or less */
    HC_NEEDS_COEFFICIENTS = 1 << 12,   /* they are integrated, even if no data are */
    HC_NEEDS_MODEL_PROBLEM = HC_NEEDS_VACUUM | HC_NEEDS_NO_LAYER | HC_NEEDS_ABSORBING
} hc_need;

typedef struct {
    const char *name, *help;
    hc_metric_family family;
    hc_quantity which;
    hc_function_id function;
    hc_metric_nature nature;
    unsigned needs; /* of hc_need */
} hc_metric;

/* Whether it has any of them. */
static inline bool hc_needs(const hc_metric *metric, unsigned needs) {
    return (metric->needs & needs) != 0;
}

/* Reads a comma-separated list of names, without repeats. */
hc_status hc_read_metrics(const char *text, const hc_metric **metrics, int *count, hc_error *error);

#endif
