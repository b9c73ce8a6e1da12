/* The terms of the form on one cell and on one face, for every shape and dimension. */
#ifndef HC_TERMS_H
#define HC_TERMS_H

#include "fem/assembly.h"
#include "fem/walk.h"

enum { HC_JUMP_RULES = 17 };

/* What the matrices of a space need. Rules have p + 1 points a direction, which is exact on affine
 * cells, and more on a mesh with any other. Where coefficients vary, the data's rules serve. */
typedef struct {
    const hc_space *space;
    hc_tabulation cells, varying;
    const hc_fine_rules *fine;    /* or NULL */
    hc_rule faces[HC_JUMP_RULES]; /* [more points a direction]; [0] alone on an affine mesh */
    bool *affine;                 /* [cell] */
} hc_integrator;

/* Test arena->failed. */
hc_integrator hc_integrator_create(const hc_assembly *assembly, hc_arena *arena);

/* The unknowns that a cell or face couples: the first cell's, then the second's new ones. */
typedef struct {
    int count;
    int dofs[2 * HC_MAX_NODES];
    int place[HC_MAX_NODES]; /* of the second cell's nodes in dofs */
} hc_patch;

/* `cells[1]` may be -1. */
void hc_patch_init(hc_patch *patch, const hc_space *space, const int cells[2]);

/* The rule for the jumps over an interior face. It has more points between distorted cells. */
const hc_rule *hc_jump_rule(const hc_integrator *integrator, const hc_face *face);

/* jumps[j - 1][i] = [∂ʲφ_i/∂nʲ] for j = 1..degree at a point of an interior face, along the
 * straight line in the normal direction. Returns the surface measure there. */
double hc_normal_derivative_jumps(const hc_integrator *integrator, const hc_face *face,
                                  const hc_patch *patch, const double eta[3], int degree,
                                  double (*jumps)[2 * HC_MAX_NODES]);

/* Over a patch's unknowns. Only the upper triangles are filled. */
typedef struct {
    int size;
    double *real, *imaginary; /* [size][size] */
} hc_local_matrix;

void hc_add_cell_terms(const hc_integrator *integrator, const hc_form *form, int cell,
                       hc_local_matrix matrix);
void hc_add_boundary_term(const hc_integrator *integrator, const hc_form *form, const hc_face *face,
                          hc_local_matrix matrix);
void hc_add_penalty_terms(const hc_integrator *integrator, const hc_form *form, const hc_face *face,
                          const hc_patch *patch, hc_local_matrix matrix);

#endif
