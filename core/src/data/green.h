/* The integrands by which the data are judged, on one cell or face. With w = exp(b·x), two of them
 * are the terms of Green's identities
 *
 *     (a∇u, ∇w) + (∇·(a∇u), w) - <a ∂u/∂n, w> = 0,     (∇u, ∇w) + (u, Δw) - <u, ∂w/∂n> = 0.
 *
 * The first fails if the flux of u jumps within the domain, and the second if u does. Both sides of
 * an interface count as boundary, since its datum takes up a jump of the flux. */
#ifndef HC_GREEN_H
#define HC_GREEN_H

#include "data/adaptive.h"
#include "data/regions.h"

enum {
    HC_OF_ENERGY,
    HC_OF_FLUX,  /* the first identity */
    HC_OF_VALUE, /* the second */
    HC_OF_DATA   /* |f|² in a cell, and |g|² on a face */
};

typedef struct {
    const hc_model *model;
    const hc_mesh *mesh;
    double h;
    double origin[3], b[3];
    hc_places on_face; /* where continuity is tried */
} hc_green;

hc_green hc_green_on(const hc_model *model, const hc_mesh *mesh, double h);

/* What the integrands notice by the way. */
typedef struct {
    bool has_cut;        /* a branch cut runs along the face */
    bool has_negative_a; /* at this point: */
    double x[3];
} hc_notes;

/* A cell, or else a face. It is the context of the functions below. */
typedef struct {
    const hc_green *green;
    int cell;
    const hc_face *face;
    hc_notes *notes;
} hc_patch_of_data;

hc_sums hc_apply_rule(const hc_patch_of_data *patch, const hc_rule *rule);

/* Its cell and its integrand, for hc_refine_integral. */
hc_integral hc_integral_over(const hc_patch_of_data *patch, const hc_rule *line);

/* Whether u is the same from both sides of an interface's face. */
bool hc_is_continuous(const hc_green *green, const hc_face *face);

#endif
