#include "solve/sparse/ordering.h"
#include <metis.h>
#include <stdio.h>
#include <stdlib.h>

/* The neighbours of vertex v are neighbours[starts[v]] up to neighbours[starts[v + 1]]. */
typedef struct {
    idx_t size, *starts, *neighbours;
} graph;

/* Both triangles, without the diagonal. `next` has a zero for each vertex. */
static void mirror(const hc_sparse *pattern, graph *g, idx_t *next) {
    for (int row = 0; row < pattern->size; row++) {
        for (size_t at = pattern->starts[row]; at < pattern->starts[row + 1]; at++) {
            if (pattern->columns[at] != row) {
                next[row]++;
                next[pattern->columns[at]]++;
            }
        }
    }
    /* The degrees, summed, say where each list starts. */
    for (int row = 0; row < pattern->size; row++) {
        g->starts[row + 1] = g->starts[row] + next[row];
        next[row] = g->starts[row];
    }
    for (int row = 0; row < pattern->size; row++) {
        for (size_t at = pattern->starts[row]; at < pattern->starts[row + 1]; at++) {
            const int column = pattern->columns[at];
            if (column != row) {
                g->neighbours[next[row]++] = column;
                g->neighbours[next[column]++] = row;
            }
        }
    }
}

/* How much larger one half may be, in thousandths, and how many separators are tried for each cut.
 * Balanced cuts suit most meshes. A mesh made of blocks can be a fifth cheaper with the second. */
typedef struct {
    idx_t imbalance, separators;
} strategy;
static const strategy STRATEGIES[] = {{200, 1}, {400, 3}};

/* METIS seeds and draws from rand(), so it gets a state of its own. It prints if it runs out of
 * memory, so it is not started without room for several coarser copies of the graph. */
static int dissect(graph *g, strategy how, idx_t *order, idx_t *places) {
    if (hc_address_room() < sizeof(idx_t) * (8.0 * g->starts[g->size] + 64.0 * g->size) + 4e6)
        return METIS_ERROR_MEMORY;
    int32_t state[32];
    char *callers = initstate(1, (char *)state, sizeof state);
    idx_t options[METIS_NOPTIONS];
    METIS_SetDefaultOptions(options);
    options[METIS_OPTION_UFACTOR] = how.imbalance;
    options[METIS_OPTION_NSEPS] = how.separators;
    const int code = METIS_NodeND(&g->size, g->starts, g->neighbours, NULL, options, order, places);
    setstate(callers);
    return code;
}

typedef struct {
    idx_t parent, last_row, entries;
} factor_column;

/* The sum of the squared lengths of the factor's columns. A row has an entry in each column that
 * lies on the way from one of its earlier neighbours up the elimination tree. */
static double count_operations(const graph *g, const idx_t *order, const idx_t *places,
                               factor_column *columns) {
    for (idx_t row = 0; row < g->size; row++) {
        columns[row] = (factor_column){.parent = -1, .last_row = row};
        for (idx_t at = g->starts[order[row]]; at < g->starts[order[row] + 1]; at++) {
            idx_t j = places[g->neighbours[at]];
            while (j < row && columns[j].last_row != row) {
                if (columns[j].parent < 0)
                    columns[j].parent = row;
                columns[j].last_row = row;
                columns[j].entries++;
                j = columns[j].parent;
            }
        }
    }
    double sum = 0;
    for (idx_t j = 0; j < g->size; j++)
        sum += (double)columns[j].entries * columns[j].entries;
    return sum;
}

static int order_cheaply(const hc_sparse *pattern, size_t tries, int *position, hc_arena *scratch) {
    const size_t size = (size_t)pattern->size, edges = 2 * pattern->starts[size];
    graph g = {pattern->size, HC_NEW(scratch, idx_t, size + 1), HC_NEW(scratch, idx_t, edges)};
    idx_t *order = HC_NEW(scratch, idx_t, size), *places = HC_NEW(scratch, idx_t, size);
    factor_column *columns = HC_NEW(scratch, factor_column, size);
    if (scratch->failed)
        return METIS_ERROR_MEMORY;
    mirror(pattern, &g, order);
    double least = INFINITY;
    for (size_t attempt = 0; attempt < tries; attempt++) {
        const int code = dissect(&g, STRATEGIES[attempt], order, places);
        if (code != METIS_OK)
            return code;
        const double operations = tries > 1 ? count_operations(&g, order, places, columns) : 0;
        if (operations >= least)
            continue;
        least = operations;
        for (size_t i = 0; i < size; i++)
            position[i] = (int)places[i];
    }
    return METIS_OK;
}

hc_status hc_order_by_graph(const hc_sparse *pattern, bool thorough, int *position,
                            hc_error *error) {
    const size_t edges = 2 * pattern->starts[pattern->size];
    if (edges > IDX_MAX)
        return HC_FAIL(error, HC_NO_MEMORY, "%zu matrix entries are too many for METIS", edges);
    hc_arena scratch = {0};
    const int code =
        order_cheaply(pattern, thorough ? HC_COUNT(STRATEGIES) : 1, position, &scratch);
    hc_release(&scratch);
    if (code == METIS_ERROR_MEMORY)
        return HC_OUT_OF_MEMORY(error);
    return code == METIS_OK ? HC_OK : HC_FAIL(error, HC_SOLVER, "METIS failed with code %d", code);
}

void hc_metis_version(char *text, size_t size) {
    snprintf(text, size, "%d.%d.%d", METIS_VER_MAJOR, METIS_VER_MINOR, METIS_VER_SUBMINOR);
}
