/* An unknown on an edge, on a face or in a cell is coupled only to what each of that part's
 * vertices is coupled to. So it can go just before the first of those vertices, and adds no fill of
 * its own. METIS then sees one unknown in p^d, and its separators are surfaces of whole faces. */
#include "solve/sparse/ordering.h"

#include <limits.h>

/* Sets numbers[dof] to 0, 1, ... at the vertices, in the order of the unknowns, and to INT_MAX
 * elsewhere. Returns the count of vertices. */
static int number_vertices(const hc_space *space, int *numbers) {
    for (int dof = 0; dof < space->size; dof++)
        numbers[dof] = INT_MAX;
    for (int vertex = 0; vertex < space->element.vertex_count; vertex++) {
        const int node = hc_vertex_node(&space->element, vertex);
        for (int cell = 0; cell < space->mesh->cell_count; cell++)
            numbers[hc_cell_dofs(space, cell)[node]] = 0;
    }
    int count = 0;
    for (int dof = 0; dof < space->size; dof++)
        if (numbers[dof] == 0)
            numbers[dof] = count++;
    return count;
}

/* The rows and columns that have a number. Test arena->failed. */
static hc_sparse restrict_pattern(const hc_sparse *pattern, const int *numbers, int count,
                                  hc_arena *arena) {
    size_t most = 0;
    for (int row = 0; row < pattern->size; row++)
        if (numbers[row] < count)
            most += pattern->starts[row + 1] - pattern->starts[row];
    const hc_sparse part = {.size = count,
                            .starts = HC_NEW(arena, size_t, (size_t)count + 1),
                            .columns = HC_NEW(arena, int, most)};
    if (arena->failed)
        return part;
    size_t filled = 0;
    for (int row = 0; row < pattern->size; row++) {
        if (numbers[row] >= count)
            continue;
        for (size_t at = pattern->starts[row]; at < pattern->starts[row + 1]; at++)
            if (numbers[pattern->columns[at]] < count)
                part.columns[filled++] = numbers[pattern->columns[at]];
        part.starts[numbers[row] + 1] = filled;
    }
    return part;
}

/* keys[dof] = HC_MAX_VERTICES times the place of its first vertex, and a little more the fewer
 * vertices it has: what lies inside a cell has the fewest neighbours, and goes first. */
static void make_keys(const hc_space *space, const int *numbers, const int *places, size_t *keys) {
    const hc_element *element = &space->element;
    for (int node = 0; node < element->node_count; node++) {
        const hc_support support = hc_node_support(element, node);
        int corners[HC_MAX_VERTICES];
        for (int i = 0; i < support.count; i++)
            corners[i] = hc_vertex_node(element, support.vertices[i]);
        for (int cell = 0; cell < space->mesh->cell_count; cell++) {
            const int *dofs = hc_cell_dofs(space, cell);
            int first = INT_MAX;
            for (int i = 0; i < support.count; i++)
                first = hc_min(first, places[numbers[dofs[corners[i]]]]);
            keys[dofs[node]] = HC_MAX_VERTICES * ((size_t)first + 1) - (size_t)support.count;
        }
    }
}

/* A counting sort of keys below `limit`. `starts` has limit + 1 zeros. */
static void rank_keys(const size_t *keys, int size, size_t limit, int *starts, int *position) {
    for (int i = 0; i < size; i++)
        starts[keys[i] + 1]++;
    for (size_t key = 0; key < limit; key++)
        starts[key + 1] += starts[key];
    for (int i = 0; i < size; i++)
        position[i] = starts[keys[i]]++;
}

static hc_status order(const hc_space *space, const hc_sparse *pattern, int *position,
                       hc_arena *scratch, hc_error *error) {
    int *numbers = HC_NEW(scratch, int, space->size);
    if (!numbers)
        return HC_OUT_OF_MEMORY(error);
    const int count = number_vertices(space, numbers);
    const hc_sparse graph = restrict_pattern(pattern, numbers, count, scratch);
    int *places = HC_NEW(scratch, int, count);
    const size_t limit = HC_MAX_VERTICES * (size_t)count;
    size_t *keys = HC_NEW(scratch, size_t, space->size);
    int *starts = HC_NEW(scratch, int, limit + 1);
    if (scratch->failed)
        return HC_OUT_OF_MEMORY(error);
    /* There the graph is small beside the factorisation. */
    const bool thorough = space->element.shape.dimension == 3 && space->element.order > 1;
    HC_TRY(hc_order_by_graph(&graph, thorough, places, error));
    make_keys(space, numbers, places, keys);
    rank_keys(keys, space->size, limit, starts, position);
    return HC_OK;
}

hc_status hc_order_by_vertices(const hc_space *space, const hc_sparse *pattern, int *position,
                               hc_error *error) {
    hc_arena scratch = {0};
    const hc_status status = order(space, pattern, position, &scratch, error);
    hc_release(&scratch);
    return status;
}
