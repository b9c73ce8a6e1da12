#include "fem/space.h"

#include "base/table.h"

#include <limits.h>

/* The nodes of a grid's cells, boxes or simplices, form a lattice. */
static void number_grid(hc_space *space) {
    const hc_element *element = &space->element;
    const int m = space->mesh->grid, p = element->order, n = p * m + 1,
              d = element->shape.dimension;
    for (int cell = 0; cell < space->mesh->cell_count; cell++) {
        int numbers[4] = {0}; /* of the first vertex and the ends of its edges, over p */
        for (int a = 0; a <= d; a++) {
            const double *x = hc_cell_points(
                space->mesh, cell)[element->shape.simplex || a == 0 ? a : 1 << (a - 1)];
            numbers[a] =
                (int)(x[0] * m + 0.5) + n * ((int)(x[1] * m + 0.5) + n * (int)(x[2] * m + 0.5));
        }
        for (int node = 0; node < element->node_count; node++) {
            int dof = p * numbers[0];
            for (int a = 0; a < d; a++)
                dof += element->lattice[node][a] * (numbers[a + 1] - numbers[0]);
            hc_cell_dofs(space, cell)[node] = dof;
        }
    }
    space->size = (int)hc_power((size_t)n, d);
}

/* A node's set of (vertex, weight) pairs names it in every cell that shares it, however the cells
 * are turned. A node inside a hexahedron has eight such vertices, and is named by its cell instead.
 */
static hc_key node_key(const hc_space *space, int cell, int node, const hc_support *support) {
    if (support->count > 4)
        return (hc_key){{1ULL << 63 | (uint64_t)cell << 16 | (uint64_t)node}};
    hc_key key = {{0}};
    for (int i = 0; i < support->count; i++)
        key.word[i] = (uint64_t)hc_cell_vertices(space->mesh, cell)[support->vertices[i]] << 16 |
                      (uint64_t)support->weights[i];
    return key;
}

static hc_status number_by_vertices(hc_space *space, size_t most, hc_error *error) {
    const int nodes = space->element.node_count;
    hc_arena scratch = {0};
    hc_table table;
    hc_table_init(&table, most, &scratch);
    hc_support supports[HC_MAX_NODES];
    for (int node = 0; node < nodes; node++)
        supports[node] = hc_node_support(&space->element, node);
    const hc_status status = scratch.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
    for (int cell = 0; cell < space->mesh->cell_count && status == HC_OK; cell++)
        for (int node = 0; node < nodes; node++)
            hc_cell_dofs(space, cell)[node] =
                hc_table_number(&table, node_key(space, cell, node, &supports[node]));
    space->size = table.count;
    hc_release(&scratch);
    return status;
}

hc_status hc_space_init(hc_space *space, const hc_mesh *mesh, int order, hc_error *error) {
    *space = (hc_space){.mesh = mesh};
    hc_element_init(&space->element, mesh->geometry.shape, order);
    const size_t most = (size_t)mesh->cell_count * (size_t)space->element.node_count;
    if (most >= INT_MAX)
        return HC_FAIL(error, HC_NO_MEMORY, "%zu nodes are too many for 32-bit indices", most);
    space->dofs = HC_NEW(&space->arena, int, most);
    if (!space->dofs)
        return HC_OUT_OF_MEMORY(error);
    if (!mesh->lexicographic)
        return number_by_vertices(space, most, error);
    number_grid(space);
    return HC_OK;
}

void hc_space_points(const hc_space *space, double (*points)[3]) {
    const hc_mesh *mesh = space->mesh;
    for (int node = 0; node < space->element.node_count; node++) {
        double xi[3], basis[HC_MAX_NODES][4];
        hc_node_position(&space->element, node, xi);
        hc_element_evaluate(&mesh->geometry, xi, basis);
        for (int cell = 0; cell < mesh->cell_count; cell++) {
            double(*corners)[3] = hc_cell_points(mesh, cell), offset[3] = {0};
            for (int i = 1; i < mesh->geometry.node_count; i++)
                for (int d = 0; d < 3; d++)
                    offset[d] += (corners[i][d] - corners[0][d]) * basis[i][0];
            for (int d = 0; d < 3; d++)
                points[hc_cell_dofs(space, cell)[node]][d] = corners[0][d] + offset[d];
        }
    }
}
