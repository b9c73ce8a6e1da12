/* The matrices of one cell and one face, for every shape and dimension. */
#ifndef HC_LOCAL_H
#define HC_LOCAL_H

#include "assembly/walk.h"
#include "problem/form.h"

static inline hc_shape hc_face_shape(const hc_space *space) {
    return (hc_shape){space->element.shape.dimension - 1, space->element.shape.simplex};
}

/* What the matrices of a space need. Rules have p + 1 points a direction, which is exact on affine
 * cells, and more on a mesh with any other. Where coefficients vary, the data's rules serve. */
typedef struct {
    const hc_space *space;
    hc_tabulation cells, varying;
    const hc_fine_rules *fine; /* or NULL */
    hc_rule faces;
    bool *affine; /* [cell] */
} hc_integrator;

hc_integrator hc_integrator_create(const hc_spec *spec, const hc_space *space, hc_arena *arena);

/* The unknowns that a cell or face couples: the first cell's, then the second's new ones. */
typedef struct {
    int count;
    int dofs[2 * HC_MAX_NODES];
    int place[HC_MAX_NODES]; /* of the second cell's nodes in dofs */
} hc_patch;

/* `cells[1]` may be -1. */
void hc_patch_init(hc_patch *patch, const hc_space *space, const int cells[2]);

/* weights[j - 1] = γ_j h_e^(2j-1), or what stands for it, on an interior face. Returns the highest
 * j whose weight is not zero: with 0 the face couples nothing. That is so on the boundary, and on
 * an interface, where the solution's own derivatives jump. */
int hc_face_weights(const hc_space *space, const hc_form *form, const hc_face *face,
                    hc_scalar weights[HC_MAX_ORDER]);
bool hc_face_couples(const hc_space *space, const hc_form *form, const hc_face *face);

/* jumps[j - 1][i] = [∂ʲφ_i/∂nʲ] for j = 1..degree at a point of an interior face, along the
 * straight line in the normal direction. Returns the surface measure there. */
double hc_normal_derivative_jumps(const hc_integrator *integrator, const hc_face *face,
                                  const hc_patch *patch, const double eta[3], int degree,
                                  double (*jumps)[2 * HC_MAX_NODES]);

/* Each adds to the upper triangle of parts[real or imaginary][count][count]. */
void hc_cell_matrix(const hc_integrator *integrator, const hc_form *form, int cell, double *parts);
void hc_face_matrix(const hc_integrator *integrator, const hc_form *form, const hc_face *face,
                    const hc_patch *patch, double *parts);

#endif
