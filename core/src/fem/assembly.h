/* Matrices, vectors and integrals over a mesh. Start reading here, and at form.h; examples/fem
 * shows the calls in their order.
 *
 * Threads change no bit of any result: they compute the parts, which are then added in a fixed
 * order. */
#ifndef HC_ASSEMBLY_H
#define HC_ASSEMBLY_H

#include "fem/form.h"
#include "fem/norms.h"
#include "fem/quadrature.h"
#include "fem/space.h"

/* A run of cells, with the faces whose first cell is among them. Several processes each take one,
 * and add up what they get. */
typedef struct {
    int first_cell, cell_count, first_face, face_count;
} hc_share;

/* Share `part` of so many, from 0. Share 0 of 1 is the whole mesh. */
hc_share hc_share_of(const hc_mesh *mesh, int part, int parts);

/* Where and how to integrate. */
typedef struct {
    const hc_space *space;
    hc_quadrature quadrature;
    hc_share share;
    int threads;
} hc_assembly;

/* ---- sparse.c ---- */

/* The upper triangle of a symmetric matrix by compressed rows, columns ascending. */
typedef struct {
    int size;
    size_t *starts; /* [size + 1] */
    int *columns;
    hc_scalar *values; /* NULL in a pattern */
} hc_sparse;

/* The entries that the share's cells, and its faces that the form penalises, can fill. */
hc_status hc_sparse_pattern(const hc_assembly *assembly, const hc_form *form, hc_sparse *pattern,
                            hc_arena *arena, hc_error *error);

/* y = A x */
void hc_sparse_apply(const hc_sparse *matrix, const hc_scalar *x, hc_scalar *y);

/* Makes the rows and columns of the fixed unknowns those of the identity. */
void hc_sparse_eliminate(hc_sparse *matrix, const bool *fixed);

/* ---- matrix.c, load.c: the two sides of (2.9) ---- */

hc_status hc_assemble_matrix(const hc_assembly *assembly, const hc_form *form, hc_sparse *matrix,
                             hc_arena *arena, hc_error *error);

/* Adds the form's right-hand side to b[unknown]. */
hc_status hc_assemble_load(const hc_assembly *assembly, const hc_form *form, const hc_data *data,
                           hc_scalar *b, hc_error *error);

/* ---- nodes.c: over the whole mesh, whatever the share ---- */

/* v[unknown] = I_h u */
hc_status hc_interpolate(const hc_assembly *assembly, const hc_data *data, hc_scalar *v,
                         hc_error *error);

/* Gives the form its fixed unknowns, in `arena`: those of Dirichlet faces unless it has no
 * stiffness, and those that only the layer has if it leaves the layer out. */
hc_status hc_constrain(const hc_space *space, const hc_data *data, hc_form *form, hc_arena *arena,
                       hc_error *error);

/* ---- norms.c: squares, to which the layer adds nothing ---- */

/* Of up to HC_MOST_NORMED functions, which share one evaluation of u. */
hc_status hc_integrate_norms(const hc_assembly *assembly, const hc_data *data, hc_normed *functions,
                             int count, hc_error *error);

/* J(v, v) of the form. With the penalties' magnitudes, that is the sum over faces in (2.10) and
 * (2.13). */
hc_status hc_integrate_jumps(const hc_assembly *assembly, const hc_form *form, const hc_scalar *v,
                             double *square, hc_error *error);

/* squares = {‖f‖², ‖g‖² on the absorbing and Neumann parts} */
hc_status hc_integrate_data(const hc_assembly *assembly, const hc_data *data, double squares[2],
                            hc_error *error);

#endif
