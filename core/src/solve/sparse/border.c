#include "solve/sparse/border.h"

#include "algebra/dense.h"

#include <assert.h>

/* The dense matrix may have so many entries for each unknown of the whole problem. A square has 16.
 * Far above that, it costs more than the real numbers save. */
enum { MOST_ENTRIES_PER_UNKNOWN = 24 };

/* What rounding leaves of a basis function on a face that it does not touch is no entry. */
static bool is_complex(hc_scalar entry) {
    return fabs(cimag(entry)) > 1e-10 * fabs(creal(entry));
}

/* The boundary's term is a sum of squares, so the diagonal shows all its unknowns. Any other
 * imaginary entry would be dropped, and refinement would find that out. */
static bool is_on_border(const hc_sparse *matrix, int row) {
    assert(matrix->columns[matrix->starts[row]] == row);
    return is_complex(matrix->values[matrix->starts[row]]);
}

hc_status hc_find_border(const hc_sparse *matrix, const int *position, hc_border *border,
                         hc_error *error) {
    const int size = matrix->size;
    *border = (hc_border){0};
    int count = 0;
    for (int row = 0; row < size; row++)
        count += is_on_border(matrix, row);
    if (count == 0 || count == size ||
        (double)count * count > MOST_ENTRIES_PER_UNKNOWN * (double)size)
        return HC_OK;

    int *in_order = HC_NEW(&border->arena, int, size);
    border->position = HC_NEW(&border->arena, int, size);
    if (border->arena.failed)
        return HC_OUT_OF_MEMORY(error);
    for (int row = 0; row < size; row++)
        in_order[position[row]] = row;
    int next_inner = 0, next_on_border = size - count;
    for (int place = 0; place < size; place++) {
        const int row = in_order[place];
        border->position[row] = is_on_border(matrix, row) ? next_on_border++ : next_inner++;
    }
    border->count = count;
    return HC_OK;
}

static void add_imaginary_parts(const hc_border *border, const hc_sparse *matrix) {
    const int first = matrix->size - border->count;
    const size_t n = (size_t)border->count;
    for (int row = 0; row < matrix->size; row++) {
        const int i = border->position[row] - first;
        if (i < 0)
            continue;
        for (size_t at = matrix->starts[row]; at < matrix->starts[row + 1]; at++) {
            const int j = border->position[matrix->columns[at]] - first;
            if (j < 0)
                continue;
            float complex *entry = &border->factors[(size_t)i * n + (size_t)j];
            *entry = CMPLXF(crealf(*entry), (float)cimag(matrix->values[at]));
            border->factors[(size_t)j * n + (size_t)i] = *entry;
        }
    }
}

hc_status hc_border_factorise(hc_border *border, const hc_sparse *matrix, hc_mumps *solver,
                              hc_error *error) {
    const size_t n = (size_t)border->count;
    border->factors = HC_NEW(&border->arena, float complex, (n * n));
    border->pivots = HC_NEW(&border->arena, int, n);
    border->column = HC_NEW(&border->arena, float complex, n);
    if (border->arena.failed)
        return HC_OUT_OF_MEMORY(error);
    const float *complement = hc_mumps_complement(solver);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= i; j++)
            border->factors[i * n + j] = border->factors[j * n + i] = complement[i * n + j];
    add_imaginary_parts(border, matrix);
    return hc_single_factorise(border->count, border->factors, border->pivots, error);
}

hc_status hc_border_solve(const hc_border *border, hc_mumps *solver, hc_scalar *v,
                          hc_error *error) {
    HC_TRY(hc_mumps_reduce(solver, v, border->column, error));
    hc_single_solve(border->count, border->factors, border->pivots, border->column);
    return hc_mumps_expand(solver, border->column, v, error);
}
