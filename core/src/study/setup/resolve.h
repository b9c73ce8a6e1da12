/* What the files that read the options share. */
#ifndef HC_RESOLVE_H
#define HC_RESOLVE_H

#include "study/setup/setup.h"

/* The parts of hc_resolve, in order. Those that take `model`, which is spec->model, write it. */
hc_status hc_resolve_layer(const hc_problem *problem, hc_spec *spec, hc_model *model,
                           hc_error *error);
hc_status hc_resolve_geometry(const hc_problem *problem, hc_spec *spec, hc_error *error);
hc_status hc_resolve_coefficients(const hc_problem *problem, hc_spec *spec, hc_model *model,
                                  hc_error *error);

/* Numbers the formulas' choices, and finds the groups that they name. */
hc_status hc_resolve_choices(hc_spec *spec, hc_model *model, hc_error *error);

/* These look at `mesh`: the file's, or a coarse one of the built-in domain. */
hc_status hc_resolve_conditions(const hc_problem *problem, hc_spec *spec, hc_model *model,
                                const hc_mesh *mesh, hc_error *error);
void hc_review_medium(hc_spec *spec, hc_model *model, const hc_mesh *mesh);

/* Gives a connected mesh its regions, and its faces their tags. */
hc_status hc_tag_mesh(const hc_spec *spec, hc_mesh *mesh, hc_error *error);

hc_status hc_resolve_quadrature(const hc_problem *problem, hc_spec *spec, hc_error *error);
hc_status hc_resolve_penalties(const hc_problem *problem, hc_spec *spec, hc_error *error);

/* A formula in k, h and p, or in numbers alone if `spec` is NULL. */
hc_status hc_read_formula(const char *text, const hc_spec *spec, hc_scalar *value, hc_error *error);

/* Reads up to `room` comma-separated formulas in k, h and p. */
hc_status hc_read_list(const char *text, const hc_spec *spec, hc_scalar *values, int room,
                       int *count, hc_error *error);

/* The same for real numbers. A message begins with the option's `name`. */
hc_status hc_read_reals(const char *text, const char *name, const hc_spec *spec, double *values,
                        int room, int *count, hc_error *error);

#endif
