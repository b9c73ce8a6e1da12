/* One problem's discrete functions, each computed when it is first needed, by whichever solver. */
#ifndef HC_STUDY_H
#define HC_STUDY_H

#include "algebra/refine.h"
#include "data/regions.h"
#include "data/soundness.h"
#include "fem/form.h"
#include "fem/norms.h"
#include "fem/space.h"
#include "solve/sparse/factors.h"
#include "solve/tensor/radial_table.h"
#include "study/setup/setup.h"

typedef struct {
    hc_spec spec;
    hc_space space; /* empty until hc_study_space */
    size_t size;
    hc_scalar *functions[HC_FUNCTION_COUNT];
    hc_norms norms[HC_FUNCTION_COUNT];
    bool has_norms[HC_FUNCTION_COUNT];
    hc_radial_table table; /* for the tensor solver's integrals; it lasts until the next solve */
    hc_survey survey;
    hc_error resonance; /* empty unless a closed cavity may be resonant */
    double residual;    /* the largest of all solves; NaN before the first */
    hc_phases phases;
    hc_arena arena, table_arena;
} hc_study;

/* Release with hc_study_release, even after a failure. */
hc_status hc_study_init(hc_study *study, const hc_problem *problem, hc_error *error);
void hc_study_release(hc_study *study);
double hc_study_dofs(const hc_study *study);

/* Settles the threads and the memory limit, and fails if the problem will not fit. */
hc_status hc_settle_budget(hc_spec *spec, hc_error *error);

/* If a metric integrates the data or the coefficients, sets study->survey, and the scheme's fine
 * rules where they are needed. May make the mesh. */
hc_status hc_study_survey(hc_study *study, hc_error *error);

/* Makes study->space. On a box grid it numbers the unknowns as the tensor solver does. */
hc_status hc_study_space(hc_study *study, hc_error *error);

/* Makes study->functions[id]. */
hc_status hc_study_function(hc_study *study, hc_function_id id, hc_error *error);

/* The norms of that function's error, and of the exact solution. */
hc_status hc_study_error(hc_study *study, hc_function_id id, hc_norms *norms, hc_error *error);

/* Takes all the errors that the metrics need in one pass, so that hc_study_error finds them. */
hc_status hc_study_errors(hc_study *study, hc_error *error);

/* The norms of u - v if `subtract`, else of v. */
hc_status hc_study_norms(hc_study *study, const hc_scalar *v, bool subtract, hc_norms *norms,
                         hc_error *error);

hc_sparse_task hc_sparse_task_on(hc_study *study, const hc_space *space);

/* This rank's part of a form's matrix on the study's space. */
hc_status hc_study_matrix(const hc_study *study, const hc_form *form, hc_sparse *matrix,
                          hc_arena *arena, hc_error *error);

/* Gives the form its fixed unknowns, if the problem has any. */
hc_status hc_study_constrain(const hc_study *study, const hc_space *space, hc_form *form,
                             hc_arena *arena, hc_error *error);

/* Fails if a solve's residual shows that it broke down. */
hc_status hc_check_residual(const char *solver, const hc_equation *equation, hc_error *error);

/* One of many solves with the same factors. Its residual is checked, and counts in the study's. */
hc_status hc_study_solve_with(hc_study *study, hc_factors *factors, const hc_scalar *b,
                              hc_scalar *x, hc_error *error);

/* Whether nothing absorbs in some piece of the mesh, so that some k are resonances. Fails if every
 * k is one. Needs the mesh. */
hc_status hc_find_cavity(const hc_spec *spec, bool *is_closed, hc_error *error);

/* Solves, but fails at a resonance, and notes one that the mesh cannot tell from k. */
hc_status hc_solve_cavity(hc_study *study, const hc_form *form, hc_equation *equation,
                          hc_error *error);

/* The weight of ‖e‖² in the energy norm: k² in (2.4), and 1 + k² in (2.14) with penalties. */
double hc_energy_weight(const hc_spec *spec);

hc_status hc_measure(hc_study *study, const hc_metric *metric, double *value, hc_error *error);
hc_status hc_measure_operator(hc_study *study, const hc_metric *metric, double *value,
                              hc_error *error);
hc_status hc_measure_worst_case(hc_study *study, hc_quantity which, double *value, hc_error *error);
hc_status hc_measure_best_constant(hc_study *study, hc_quantity which, double *value,
                                   hc_error *error);

/* The wave number ω of the discrete plane wave in spec->model->direction, as ω/k - 1. */
hc_status hc_phase_shift(const hc_spec *spec, hc_scalar *shift, hc_error *error);

/* Of Re γ_j over the interior faces. Where weights are chosen, γ_j is the weight over h_e^(2j-1).
 */
hc_range hc_penalty_range(const hc_study *study, int j);
hc_status hc_list_penalties(hc_study *study, hc_face_penalties *list, hc_error *error);

hc_status hc_sample(hc_study *study, int subdivisions, hc_samples *samples, hc_error *error);

#endif
