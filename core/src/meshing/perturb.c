/* Random displacement of the interior vertices. */
#include "meshing/meshing.h"

/* The least distance across the cell from a face, 1/|∇λ_f|, over the cell's vertices. */
static double least_height(const hc_mesh *mesh, int cell) {
    double height = INFINITY;
    for (int v = 0; v < mesh->geometry.vertex_count; v++) {
        double xi[3], reference[3], gradient[3];
        hc_map map;
        hc_vertex_position(mesh->geometry.shape, v, xi);
        hc_map_at(mesh, cell, xi, &map);
        for (int f = 0; f < mesh->geometry.face_count; f++) {
            hc_face_function(mesh->geometry.shape, f, reference);
            hc_map_gradient(&map, reference, gradient);
            height = fmin(height, 1 / sqrt(hc_dot(gradient, gradient)));
        }
    }
    return height;
}

static void find_room(const hc_mesh *mesh, double *room) {
    for (int v = 0; v < mesh->vertex_count; v++)
        room[v] = INFINITY;
    for (int cell = 0; cell < mesh->cell_count; cell++) {
        const double height = least_height(mesh, cell);
        const int *vertices = hc_cell_vertices(mesh, cell);
        for (int v = 0; v < mesh->geometry.vertex_count; v++)
            room[vertices[v]] = fmin(room[vertices[v]], height);
    }
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        int local[4];
        const int count = hc_face_vertices(mesh->geometry.shape, face->local[0], local);
        for (int i = 0; i < count && (face->cell[1] < 0 || face->tag == HC_INTERFACE); i++)
            room[hc_cell_vertices(mesh, face->cell[0])[local[i]]] = 0;
    }
}

/* Uniform in the unit ball, and a function of the seed and the vertex alone. */
static void random_offset(uint64_t seed, int vertex, int dimension, double offset[3]) {
    uint64_t state = hc_random(&seed) + (uint64_t)vertex;
    state = hc_random(&state);
    do {
        for (int d = 0; d < 3; d++)
            offset[d] = d < dimension ? hc_random_signed(&state) : 0;
    } while (hc_dot(offset, offset) > 1);
}

/* The other nodes follow linearly, which leaves a curved cell's higher derivatives small. */
static void move_cell(hc_mesh *mesh, int cell, const double *room, double amount, uint64_t seed) {
    const hc_element *geometry = &mesh->geometry;
    for (int v = 0; v < geometry->vertex_count; v++) {
        const int vertex = hc_cell_vertices(mesh, cell)[v];
        double offset[3], xi[3], weights[HC_MAX_VERTICES];
        random_offset(seed, vertex, geometry->shape.dimension, offset);
        for (int node = 0; node < geometry->node_count; node++) {
            hc_node_position(geometry, node, xi);
            hc_vertex_weights(geometry->shape, xi, weights);
            for (int d = 0; d < 3; d++)
                hc_cell_points(mesh, cell)[node][d] +=
                    weights[v] * amount * room[vertex] * offset[d];
        }
    }
}

hc_status hc_mesh_perturb(hc_mesh *mesh, double amount, uint64_t seed, hc_error *error) {
    hc_arena scratch = {0};
    double *room = HC_NEW(&scratch, double, mesh->vertex_count);
    if (!room)
        return HC_OUT_OF_MEMORY(error);
    find_room(mesh, room);
    for (int cell = 0; cell < mesh->cell_count; cell++)
        move_cell(mesh, cell, room, amount, seed);
    mesh->grid = 0;
    mesh->lexicographic = false;
    hc_release(&scratch);
    return HC_OK;
}
