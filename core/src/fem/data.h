/* What a problem gives to the finite elements: its data and its coefficients, as functions of a
 * point.
 *
 * Each function is also told the cell that it is asked from, so that a point on an interface can
 * have a value for either side. They are called from several threads at once. */
#ifndef HC_FEM_DATA_H
#define HC_FEM_DATA_H

#include "fem/mesh.h"

/* For a caller that has no mesh, and so no interfaces. */
enum { HC_NO_CELL = -1 };

/* An exact solution at a point, with the f = -Δu - k²u that it has where a = n = 1. */
typedef struct {
    hc_scalar u, gradient[3], f;
} hc_value;

/* The right-hand side of (2.2), and the solution that errors are measured against. Cells are
 * integrated four points at a time, which lets a caller use vector instructions. */
typedef struct {
    const void *context;

    /* f of (1.1). NULL stands for f = 0. */
    void (*source)(const void *context, int cell, double x[4][3], hc_scalar f[4]);

    /* g of (1.2) on an untagged face, u on a Dirichlet one, and a ∂u/∂n on any other. `normal`
     * points out of the cell. */
    hc_scalar (*face_datum)(const void *context, int cell, hc_tag tag, const double x[3],
                            const double normal[3]);

    /* u and ∇u, for errors and projections. */
    void (*solution)(const void *context, int cell, double x[4][3], hc_value u[4]);

    /* u at a node, for the interpolant. Unless `inward` is NULL, its limit from that side. */
    hc_scalar (*node_value)(const void *context, int cell, const double x[3], const double *inward);
} hc_data;

/* At one point the form is  a ∇u·∇v + a_radial (∂u/∂r)(∂v/∂r) - k² n u v.  Only a perfectly matched
 * layer has a radial part. */
typedef struct {
    hc_scalar a, a_radial, n;
} hc_material_point;

/* Coefficients other than the paper's a = n = 1. */
typedef struct {
    const void *context;
    bool varies; /* within cells outside the layer, which then need the data's quadrature rule */
    hc_material_point (*in_cell)(const void *context, int cell, const double x[3]);
    double (*penalty_factor)(const void *context,
                             const hc_face *face); /* |a| on an interior face */
} hc_material;

#endif
