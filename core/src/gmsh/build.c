/* From a Gmsh file's nodes and elements to a mesh. */
#include "gmsh/gmsh.h"

#include "base/table.h"

#include <string.h>

/* The one type of the elements of highest dimension, and how many there are. */
static hc_status find_type(const hc_gmsh_content *content, const hc_gmsh_type **found,
                           size_t *count, hc_error *error) {
    int dimension = 0;
    for (size_t i = 0; i < content->element_count; i++)
        dimension = hc_max(dimension, content->elements[i].type->shape.dimension);
    for (size_t i = 0; i < content->element_count && dimension >= 2; i++) {
        const hc_gmsh_type *type = content->elements[i].type;
        if (type->shape.dimension < dimension)
            continue;
        if (type->refusal)
            return HC_FAIL(error, HC_INVALID, "cannot solve on %s", type->refusal);
        if (*found && (*found)->shape.simplex != type->shape.simplex)
            return HC_FAIL(error, HC_INVALID, "the mesh mixes %s and %s; use one shape",
                           hc_shape_name((*found)->shape), hc_shape_name(type->shape));
        if (*found && *found != type)
            return HC_FAIL(error, HC_INVALID, "the mesh mixes elements of order %d and %d",
                           (*found)->order, type->order);
        *found = type;
        ++*count;
    }
    return *found ? HC_OK
                  : HC_FAIL(error, HC_INVALID,
                            "the mesh has no 2D or 3D elements; if it has "
                            "physical groups, one must hold the domain");
}

static hc_status copy_cell(hc_mesh *mesh, int cell, const hc_gmsh_content *content,
                           const int *nodes, const int *order, hc_error *error) {
    const hc_element *geometry = &mesh->geometry;
    for (int i = 0; i < geometry->node_count; i++)
        memcpy(hc_cell_points(mesh, cell)[order[i]], content->nodes[nodes[i]], sizeof(double[3]));
    for (int v = 0; v < geometry->vertex_count; v++) {
        hc_cell_vertices(mesh, cell)[geometry->shape.simplex ? v : v ^ ((v >> 1) & 1)] = nodes[v];
        for (int w = 0; w < v; w++)
            if (nodes[w] == nodes[v])
                return HC_FAIL(error, HC_INVALID, "%s is degenerate: it uses a vertex twice",
                               hc_name_cell(mesh, cell).text);
    }
    return HC_OK;
}

/* Format 2.2 repeats a cell for each of its physical groups. */
static hc_status copy_cells(hc_mesh *mesh, const hc_gmsh_content *content, const hc_gmsh_type *type,
                            hc_table *seen, int *cells, hc_error *error) {
    int order[HC_MAX_NODES], cell = 0;
    hc_gmsh_node_order(&mesh->geometry, order);
    for (size_t i = 0; i < content->element_count; i++) {
        cells[i] = -1;
        if (content->elements[i].type != type)
            continue;
        const int *nodes = content->element_nodes + content->elements[i].first_node;
        hc_key key = {{0}};
        for (int v = 0; v < mesh->geometry.vertex_count; v++)
            key.word[v % 4] = key.word[v % 4] << 32 | (1 + (uint64_t)nodes[v]);
        cells[i] = hc_table_number(seen, key);
        if (cells[i] < cell)
            continue;
        mesh->origins[cell] = content->elements[i].origin;
        HC_TRY(copy_cell(mesh, cell++, content, nodes, order, error));
    }
    mesh->cell_count = cell;
    mesh->vertex_count = content->node_count;
    return HC_OK;
}

static hc_status flatten(hc_mesh *mesh, hc_error *error) {
    const double level = mesh->points[0][2];
    for (int cell = 0; cell < mesh->cell_count; cell++) {
        double(*points)[3] = hc_cell_points(mesh, cell);
        const double size = hc_distance(points[0], points[1]);
        for (int node = 0; node < mesh->geometry.node_count; node++) {
            if (fabs(points[node][2] - level) > 1e-9 * size)
                return HC_FAIL(error, HC_INVALID,
                               "%s leaves the plane z = %g: a surface in space "
                               "is no domain",
                               hc_name_cell(mesh, cell).text, level);
            points[node][2] = 0;
        }
    }
    return HC_OK;
}

/* Gmsh can write each part of a partitioned mesh to a file of its own. Solved alone, such a part
 * would have absorbing walls where the others begin. Format 2 does not say how many there are. */
static hc_status check_partitions(hc_mesh *mesh, const hc_gmsh_content *content,
                                  const hc_gmsh_type *type, hc_error *error) {
    double least = INFINITY, most = -INFINITY;
    for (size_t i = 0; i < content->element_count; i++) {
        if (content->elements[i].type == type) {
            least = fmin(least, content->elements[i].entity.partition);
            most = fmax(most, content->elements[i].entity.partition);
        }
    }
    const bool alone = least > 0 && least == most;
    if (alone && content->partition_count > 1)
        return HC_FAIL(
            error, HC_INVALID,
            "this is part %g of a mesh that was split into %g files, and its seams would be "
            "absorbing walls; save the mesh without -part_split",
            least, (double)content->partition_count);
    if (alone && content->partition_count == 0)
        hc_add_warning(
            &mesh->warning,
            "all cells lie in partition %g: if this is one part of a split mesh, its seams "
            "are absorbing walls; save the mesh without -part_split",
            least);
    return HC_OK;
}

static hc_status build(hc_mesh *mesh, const hc_gmsh_content *content, hc_arena *scratch,
                       hc_error *error) {
    const hc_gmsh_type *type = NULL;
    size_t count = 0;
    HC_TRY(find_type(content, &type, &count, error));
    HC_TRY(hc_mesh_init(mesh, type->shape, type->order, (double)count, error));
    mesh->origins = HC_NEW(&mesh->arena, hc_origin, count);
    int *cells = HC_NEW(scratch, int, content->element_count);
    hc_table seen;
    hc_table_init(&seen, count, scratch);
    if (scratch->failed || !cells || !mesh->origins)
        return HC_OUT_OF_MEMORY(error);
    HC_TRY(copy_cells(mesh, content, type, &seen, cells, error));
    if (type->shape.dimension == 2)
        HC_TRY(flatten(mesh, error));
    HC_TRY(hc_mesh_connect(mesh, error));
    HC_TRY(hc_mesh_validate(mesh, error));
    HC_TRY(check_partitions(mesh, content, type, error));
    HC_TRY(hc_gmsh_mark_groups(mesh, content, cells, error));
    return hc_mesh_check_seams(mesh, error);
}

hc_status hc_gmsh_build(hc_mesh *mesh, const hc_gmsh_content *content, hc_error *error) {
    hc_arena scratch = {0};
    const hc_status status = build(mesh, content, &scratch, error);
    hc_release(&scratch);
    return status;
}
