/* Geometric nested dissection. The separator of a cut at a grid line is the set of unknowns on or
 * before the line that are coupled to one beyond it: that line for FEM, and one closed column of
 * cells for CIP-FEM. */
#include "solve/sparse/ordering.h"

enum { LEAF = 32 };
enum { OUTSIDE, BEFORE, BEYOND, SEPARATOR };

typedef struct {
    const hc_sparse *pattern;
    double (*points)[3];
    char *side;
    int *spare;
    int grid;
} dissector;

/* The longest axis of the unknowns' bounding box, and a grid line at or just past its middle. */
static int choose_cut(const dissector *d, const int *unknowns, int count, double *cut) {
    double low[3] = {1, 1, 1}, high[3] = {0, 0, 0};
    for (int i = 0; i < count; i++)
        for (int a = 0; a < 3; a++) {
            const double x = d->points[unknowns[i]][a];
            low[a] = x < low[a] ? x : low[a];
            high[a] = x > high[a] ? x : high[a];
        }
    int axis = 0;
    for (int a = 1; a < 3; a++)
        if (high[a] - low[a] > high[axis] - low[axis] + 1e-9)
            axis = a;
    *cut = (floor((low[axis] + high[axis]) / 2 * d->grid + 0.75) + 1e-3) / d->grid;
    return axis;
}

static void mark_separator(const dissector *d, const int *unknowns, int count) {
    for (int i = 0; i < count; i++) {
        const int row = unknowns[i];
        for (size_t at = d->pattern->starts[row]; at < d->pattern->starts[row + 1]; at++) {
            const int column = d->pattern->columns[at];
            if (d->side[row] + d->side[column] == BEFORE + BEYOND && d->side[column] != OUTSIDE)
                d->side[d->side[row] == BEFORE ? row : column] = SEPARATOR;
        }
    }
}

static void dissect(const dissector *d, int *unknowns, int count) {
    if (count <= LEAF)
        return;
    double cut = 0;
    const int axis = choose_cut(d, unknowns, count, &cut);
    for (int i = 0; i < count; i++)
        d->side[unknowns[i]] = d->points[unknowns[i]][axis] < cut ? BEFORE : BEYOND;
    mark_separator(d, unknowns, count);
    int sizes[4] = {0};
    for (int i = 0; i < count; i++) {
        d->spare[i] = unknowns[i];
        sizes[(int)d->side[unknowns[i]]]++;
    }
    int next[4] = {0, 0, sizes[BEFORE], sizes[BEFORE] + sizes[BEYOND]};
    for (int i = 0; i < count; i++) {
        unknowns[next[(int)d->side[d->spare[i]]]++] = d->spare[i];
        d->side[d->spare[i]] = OUTSIDE;
    }
    if (sizes[BEFORE] < count && sizes[BEYOND] < count) {
        dissect(d, unknowns, sizes[BEFORE]);
        dissect(d, unknowns + sizes[BEFORE], sizes[BEYOND]);
    }
}

hc_status hc_order_by_grid(const hc_space *space, const hc_sparse *pattern, int *position,
                           hc_error *error) {
    const int size = space->size;
    hc_arena scratch = {0};
    const dissector d = {pattern, hc_take(&scratch, (size_t)size, sizeof(double[3])),
                         HC_NEW(&scratch, char, size), HC_NEW(&scratch, int, size),
                         space->mesh->grid};
    int *unknowns = HC_NEW(&scratch, int, size);
    const hc_status status = scratch.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
    if (status == HC_OK) {
        hc_space_points(space, d.points);
        for (int i = 0; i < size; i++)
            unknowns[i] = i;
        dissect(&d, unknowns, size);
        for (int i = 0; i < size; i++)
            position[unknowns[i]] = i;
    }
    hc_release(&scratch);
    return status;
}
