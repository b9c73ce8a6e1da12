#include "solver/ordering.h"

#include <metis.h>
#include <stdio.h>

_Static_assert(sizeof(idx_t) == sizeof(int), "METIS must have 32-bit indices");

/* Both triangles, without the diagonal. starts[size + 2] comes zeroed. */
static void mirror(const hc_sparse *pattern, idx_t *starts, idx_t *neighbours) {
    for (int pass = 0; pass < 2; pass++) {
        for (int row = 0; row < pattern->size; row++)
            for (size_t at = pattern->starts[row]; at < pattern->starts[row + 1]; at++) {
                const int column = pattern->columns[at];
                if (column != row && pass == 0) {
                    starts[row + 2]++;
                    starts[column + 2]++;
                } else if (column != row) {
                    neighbours[starts[row + 1]++] = column;
                    neighbours[starts[column + 1]++] = row;
                }
            }
        for (int row = 0; row < pattern->size && pass == 0; row++)
            starts[row + 2] += starts[row + 1];
    }
}

hc_status hc_order_by_graph(const hc_sparse *pattern, int *position, hc_error *error) {
    idx_t size = pattern->size;
    const size_t edges = 2 * pattern->starts[size];
    if (edges > IDX_MAX)
        return HC_FAIL(error, HC_NO_MEMORY, "%zu matrix entries are too many for METIS", edges);
    hc_arena scratch = {0};
    idx_t *starts = HC_NEW(&scratch, idx_t, size + 2), *neighbours = HC_NEW(&scratch, idx_t, edges);
    idx_t *order = HC_NEW(&scratch, idx_t, size);
    int code = METIS_ERROR_MEMORY;
    if (!scratch.failed) {
        mirror(pattern, starts, neighbours);
        code = METIS_NodeND(&size, starts, neighbours, NULL, NULL, order, position);
    }
    hc_release(&scratch);
    if (code == METIS_ERROR_MEMORY)
        return HC_OUT_OF_MEMORY(error);
    return code == METIS_OK ? HC_OK : HC_FAIL(error, HC_SOLVER, "METIS failed with code %d", code);
}

void hc_metis_version(char *text, size_t size) {
    snprintf(text, size, "%d.%d.%d", METIS_VER_MAJOR, METIS_VER_MINOR, METIS_VER_SUBMINOR);
}
