/* Global matrices, vectors and integrals on a general mesh. Each rank of the team works on its own
 * share of the cells, and on the faces whose first cell is among them. */
#ifndef HC_ASSEMBLY_H
#define HC_ASSEMBLY_H

#include "assembly/local.h"
#include "problem/norms.h"

typedef struct {
    int first_cell, cell_count, first_face, face_count;
} hc_share;

hc_share hc_share_of(const hc_mesh *mesh, int rank, int ranks);
hc_share hc_own_share(const hc_mesh *mesh);

/* The upper triangle of a symmetric matrix by compressed rows, columns ascending. */
typedef struct {
    int size;
    size_t *starts; /* [size + 1] */
    int *columns;
    hc_scalar *values; /* NULL in a pattern */
} hc_sparse;

/* The entries that the share's cells, and its faces that the form penalises, can fill. */
hc_status hc_sparse_pattern(const hc_space *space, hc_share share, const hc_form *form, int threads,
                            hc_sparse *pattern, hc_arena *arena, hc_error *error);

/* y = A x */
void hc_sparse_apply(const hc_sparse *matrix, const hc_scalar *x, hc_scalar *y);

/* This rank's part of the form's matrix. */
hc_status hc_assemble_matrix(const hc_spec *spec, const hc_space *space, const hc_form *form,
                             hc_sparse *matrix, hc_arena *arena, hc_error *error);

/* Gives the form its fixed unknowns, in `arena`: those of Dirichlet faces unless it has no
 * stiffness, and those that only the layer has if it leaves the layer out. */
hc_status hc_constrain(const hc_spec *spec, const hc_space *space, hc_form *form, hc_arena *arena,
                       hc_error *error);

/* Makes the rows and columns of the fixed unknowns those of the identity. */
void hc_sparse_eliminate(hc_sparse *matrix, const bool *fixed);

/* The rest are summed over the team. */

/* Adds the form's right-hand side to the zero vector b. */
hc_status hc_assemble_load(const hc_spec *spec, const hc_space *space, const hc_form *form,
                           hc_scalar *b, hc_error *error);

/* Of up to HC_FUNCTION_COUNT functions. */
hc_status hc_integrate_norms(const hc_spec *spec, const hc_space *space, hc_normed *functions,
                             int count, hc_error *error);

/* Σ_j |γ_j| h_e^(2j-1) ‖[∂ʲv/∂nʲ]‖² over the interior faces, as in (2.10). */
hc_status hc_integrate_jumps(const hc_spec *spec, const hc_space *space, const hc_scalar *v,
                             double *square, hc_error *error);

/* squares = {‖f‖², ‖g‖² on the absorbing and Neumann parts} */
hc_status hc_integrate_data(const hc_spec *spec, const hc_space *space, double squares[2],
                            hc_error *error);

hc_status hc_interpolate(const hc_spec *spec, const hc_space *space, hc_scalar *v, hc_error *error);

#endif
