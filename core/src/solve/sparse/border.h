/* Without loss or a PML, only the unknowns on the absorbing boundary have complex entries. Call
 * them the border. If it comes last in the order of elimination, MUMPS can eliminate all the others
 * in real numbers, with a quarter of the operations. What is left is the Schur complement on the
 * border, a dense matrix. It gets the imaginary entries back, and is factorised by LAPACK.
 *
 * All this is in single precision and on one rank: an approximate inverse, for refinement. */
#ifndef HC_BORDER_H
#define HC_BORDER_H

#include "solve/sparse/mumps.h"

typedef struct {
    int count;
    int *position;          /* [size]: the order of elimination, with the border moved to its end */
    float complex *factors; /* [count][count], of the complement */
    int *pivots;            /* [count] */
    float complex *column;  /* [count] */
    hc_arena arena;
} hc_border;

/* Leaves the count at 0 if there is no border, or one too long to gain from. `position` is the
 * order without it. Release the arena even after a failure. */
hc_status hc_find_border(const hc_sparse *matrix, const int *position, hc_border *border,
                         hc_error *error);

/* Of the complement, real and complex. */
static inline double hc_border_bytes(const hc_border *border) {
    return (double)(sizeof(float) + sizeof(float complex)) * border->count * border->count;
}

/* After `solver` has factorised the real parts, with the border kept. */
hc_status hc_border_factorise(hc_border *border, const hc_sparse *matrix, hc_mumps *solver,
                              hc_error *error);

/* v ≈ A⁻¹ v */
hc_status hc_border_solve(const hc_border *border, hc_mumps *solver, hc_scalar *v, hc_error *error);

#endif
