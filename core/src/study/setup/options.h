/* A problem as the caller gave it: the text of each option. */
#ifndef HC_OPTIONS_H
#define HC_OPTIONS_H

#include "base/base.h"

typedef enum {
    HC_OPTION_K,
    HC_OPTION_ORDER,
    HC_OPTION_CELLS,
    HC_OPTION_KH,
    HC_OPTION_METHOD,
    HC_OPTION_GAMMA,
    HC_OPTION_DOMAIN,
    HC_OPTION_CELL,
    HC_OPTION_MESH,
    HC_OPTION_PERTURB,
    HC_OPTION_SEED,
    HC_OPTION_RENUMBER,
    HC_OPTION_EXACT,
    HC_OPTION_DIRECTION,
    HC_OPTION_ANGLE,
    HC_OPTION_SOLVER,
    HC_OPTION_METRICS,
    HC_OPTION_SOBOLEV,
    HC_OPTION_QUADRATURE,
    HC_OPTION_THREADS,
    HC_OPTION_MEMORY,
    HC_OPTION_RADII,
    HC_OPTION_DIRICHLET,
    HC_OPTION_NEUMANN,
    HC_OPTION_COEF_A,
    HC_OPTION_COEF_N,
    HC_OPTION_PML,
    HC_OPTION_COUNT
} hc_option_id;

typedef enum { HC_FEM, HC_CIP, HC_CIP_TOP, HC_CIP_AUTO } hc_method;
typedef enum { HC_AUTO, HC_TENSOR, HC_MUMPS } hc_solver_choice;

struct hc_problem {
    char *text[HC_OPTION_COUNT]; /* NULL if not set */
    double
        number[HC_OPTION_COUNT]; /* the value, or the place of a choice; else its default, or 0 */
    hc_mesh_cache *meshes;       /* or NULL */
};

/* The option's text, or its default. */
const char *hc_problem_text(const hc_problem *problem, hc_option_id id);

#endif
