/* Changes of numbering that leave the geometry as it is. */
#include "meshing/meshing.h"

#include <string.h>

/* The cell's vertex `from[v]` becomes its vertex v. `from` must be a symmetry of the shape. */
static void reorient(hc_mesh *mesh, int cell, const int *from) {
    const hc_element *geometry = &mesh->geometry;
    int vertices[HC_MAX_VERTICES];
    double points[HC_MAX_NODES][3];
    memcpy(vertices, hc_cell_vertices(mesh, cell), (size_t)geometry->vertex_count * sizeof(int));
    memcpy(points, hc_cell_points(mesh, cell), (size_t)geometry->node_count * sizeof points[0]);
    for (int v = 0; v < geometry->vertex_count; v++)
        hc_cell_vertices(mesh, cell)[v] = vertices[from[v]];
    /* The new first vertex and its edges, on the old lattice. */
    double ends[4][3];
    for (int a = 0; a <= geometry->shape.dimension; a++)
        hc_vertex_position(geometry->shape,
                           from[geometry->shape.simplex || a == 0 ? a : 1 << (a - 1)], ends[a]);
    for (int node = 0; node < geometry->node_count; node++) {
        double old[3] = {ends[0][0], ends[0][1], ends[0][2]};
        for (int a = 0; a < geometry->shape.dimension; a++)
            for (int d = 0; d < 3; d++)
                old[d] +=
                    geometry->lattice[node][a] * (ends[a + 1][d] - ends[0][d]) / geometry->order;
        memcpy(hc_cell_points(mesh, cell)[node], points[hc_node_at(geometry, old)],
               sizeof points[0]);
    }
}

static void random_permutation(int *permutation, int count, uint64_t *state) {
    for (int i = 0; i < count; i++) {
        const int j = (int)(hc_random(state) % (uint64_t)(i + 1));
        permutation[i] = i;
        const int other = permutation[j];
        permutation[j] = i;
        permutation[i] = other;
    }
}

static void random_symmetry(hc_shape shape, uint64_t *state, int *from) {
    if (shape.simplex) {
        random_permutation(from, shape.dimension + 1, state);
        return;
    }
    int axes[3];
    random_permutation(axes, shape.dimension, state);
    const int mirror = (int)(hc_random(state) % (1U << shape.dimension));
    for (int v = 0; v < 1 << shape.dimension; v++) {
        from[v] = mirror;
        for (int d = 0; d < shape.dimension; d++)
            from[v] ^= ((v >> d) & 1) << axes[d];
    }
}

static void swap_bytes(void *a, void *b, size_t size) {
    for (unsigned char *x = a, *y = b; size > 0; size--, x++, y++) {
        const unsigned char kept = *x;
        *x = *y;
        *y = kept;
    }
}

hc_status hc_mesh_shuffle(hc_mesh *mesh, uint64_t seed, hc_error *error) {
    const hc_element *geometry = &mesh->geometry;
    hc_arena scratch = {0};
    int *number = HC_NEW(&scratch, int, mesh->vertex_count);
    mesh->file_cells = HC_NEW(&mesh->arena, int, mesh->cell_count);
    if (!number || !mesh->file_cells) {
        hc_release(&scratch);
        return HC_OUT_OF_MEMORY(error);
    }
    random_permutation(number, mesh->vertex_count, &seed);
    for (int cell = 0; cell < mesh->cell_count; cell++) {
        int from[HC_MAX_VERTICES] = {0}, *vertices = hc_cell_vertices(mesh, cell);
        for (int v = 0; v < geometry->vertex_count; v++)
            vertices[v] = number[vertices[v]];
        random_symmetry(geometry->shape, &seed, from);
        reorient(mesh, cell, from);
        const int other = (int)(hc_random(&seed) % (uint64_t)(cell + 1));
        mesh->file_cells[cell] = mesh->file_cells[other];
        mesh->file_cells[other] = cell;
        swap_bytes(vertices, hc_cell_vertices(mesh, other),
                   (size_t)geometry->vertex_count * sizeof(int));
        swap_bytes(hc_cell_points(mesh, cell), hc_cell_points(mesh, other),
                   (size_t)geometry->node_count * sizeof(double[3]));
    }
    for (hc_mark *mark = mesh->marks; mark < mesh->marks + mesh->mark_count; mark++)
        for (int i = 0; i < 4; i++) /* an unused place holds 0, which is a vertex too */
            mark->vertices[i] = number[mark->vertices[i]];
    mesh->origins = NULL;
    mesh->lexicographic = false;
    hc_release(&scratch);
    return HC_OK;
}

void hc_mesh_sort_simplices(hc_mesh *mesh) {
    const double direction[3] = {1, M_SQRT2 / 3, M_PI / 11}; /* no regular mesh has ties along it */
    for (int cell = 0; cell < mesh->cell_count && mesh->geometry.shape.simplex; cell++) {
        int from[HC_MAX_VERTICES] = {0};
        double height[HC_MAX_VERTICES];
        for (int v = 0; v < mesh->geometry.vertex_count; v++) {
            height[v] = hc_dot(direction, hc_vertex_point(mesh, cell, v));
            int place = v;
            for (; place > 0 && height[from[place - 1]] > height[v]; place--)
                from[place] = from[place - 1];
            from[place] = v;
        }
        reorient(mesh, cell, from);
    }
}
