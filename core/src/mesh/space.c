#include "mesh/space.h"

#include "base/table.h"

#include <limits.h>
#include <string.h>

static void number_grid(hc_space *space) {
    const int m = space->mesh->grid, p = space->element.order, n = p * m + 1;
    for (int cell = 0; cell < space->mesh->cell_count; cell++)
        for (int node = 0; node < space->element.node_count; node++) {
            const unsigned char *at = space->element.lattice[node];
            hc_cell_dofs(space, cell)[node] =
                p * (cell % m) + at[0] +
                n * (p * (cell / m % m) + at[1] + n * (p * (cell / m / m) + at[2]));
        }
    space->size = (int)hc_power((size_t)n, space->element.shape.dimension);
}

/* A node is a weighted mean of the vertices of the vertex, edge or face that it lies on. The set
 * of (vertex, weight) pairs names it in every cell that shares it, however the cells are turned.
 * A node inside a hexahedron has eight such vertices, and is named by its cell instead. */
static hc_key node_key(const hc_space *space, int cell, int node) {
    const hc_element *element = &space->element;
    const double denominator = element->order * element->order * element->order;
    double xi[3], weights[HC_MAX_VERTICES];
    hc_node_position(element, node, xi);
    hc_vertex_weights(element->shape, xi, weights);
    hc_key key = {{0}};
    for (int v = 0, used = 0; v < element->vertex_count; v++) {
        const uint64_t weight = (uint64_t)(weights[v] * denominator + 0.5);
        if (weight > 0 && used == 4)
            return (hc_key){{1ULL << 63 | (uint64_t)cell << 16 | (uint64_t)node}};
        if (weight > 0)
            key.word[used++] = (uint64_t)hc_cell_vertices(space->mesh, cell)[v] << 16 | weight;
    }
    return key;
}

static hc_status number_by_vertices(hc_space *space, size_t most, hc_error *error) {
    hc_arena scratch = {0};
    hc_table table;
    hc_table_init(&table, most, &scratch);
    const hc_status status = scratch.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
    for (int cell = 0; cell < space->mesh->cell_count && status == HC_OK; cell++)
        for (int node = 0; node < space->element.node_count; node++)
            hc_cell_dofs(space, cell)[node] = hc_table_number(&table, node_key(space, cell, node));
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
    for (int node = 0; node < space->element.node_count; node++) {
        double xi[3], basis[HC_MAX_NODES][4];
        hc_node_position(&space->element, node, xi);
        hc_element_evaluate(&space->mesh->geometry, xi, basis);
        for (int cell = 0; cell < space->mesh->cell_count; cell++) {
            hc_map map;
            hc_map_from_basis(space->mesh, cell, basis, &map);
            memcpy(points[hc_cell_dofs(space, cell)[node]], map.x, sizeof map.x);
        }
    }
}
