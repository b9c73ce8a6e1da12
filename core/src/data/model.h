/* The continuous problem, whatever mesh it is solved on:
 *
 *     -∇·(a∇u) - k² n u = f in Ω,     a ∂u/∂n + iku = g on the absorbing part of its boundary.
 *
 * With a = n = 1 and no other part, that is (1.1) and (1.2). f and g follow from the solution. */
#ifndef HC_MODEL_H
#define HC_MODEL_H

#include "data/exact.h"
#include "data/medium.h"
#include "fem/mesh.h"

typedef struct {
    double k;
    double length; /* of the domain, along the axis on which it is longest */
    hc_medium medium;
    double refraction;  /* the largest local wave number, over k */
    hc_tag *conditions; /* [group of the mesh]; NULL if the whole boundary absorbs */
    hc_exact exact;
    double direction[3]; /* of a plane or incident wave, and of the phase error */
} hc_model;

/* Whether it is Du and Wu's problem: a = n = 1, and the whole boundary absorbs. */
static inline bool hc_is_model_problem(const hc_model *model) {
    return hc_is_vacuum(&model->medium) && !hc_has_layer(&model->medium) && !model->conditions;
}

/* Of all its formulas. The solution's come last. */
static inline int hc_choice_count(const hc_model *model) {
    return model->exact.field.first_choice + model->exact.field.choice_count;
}

/* Completes a scattering series: reads its obstacle off the tagged mesh, and insists that the
 * problem is the one that the series solves. Its terms are kept in `arena`. */
hc_status hc_find_obstacle(hc_model *model, const hc_mesh *mesh, hc_arena *arena, hc_error *error);

/* Insists on that again, for a finer mesh of the same domain. */
hc_status hc_check_obstacle(const hc_model *model, const hc_mesh *mesh, hc_error *error);

#endif
