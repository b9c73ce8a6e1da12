/* A mesh's storage, faces and sizes. */
#include "fem/mesh.h"

#include <inttypes.h>
#include <limits.h>
#include <stdio.h>

hc_status hc_mesh_init(hc_mesh *mesh, hc_shape shape, int geometry_order, double cell_count,
                       hc_error *error) {
    *mesh = (hc_mesh){0};
    hc_element_init(&mesh->geometry, shape, geometry_order);
    if (cell_count * HC_MAX_VERTICES > INT_MAX)
        return HC_FAIL(error, HC_NO_MEMORY, "%.3g cells are too many to number", cell_count);
    const size_t cells = (size_t)cell_count;
    mesh->cell_count = (int)cells;
    mesh->vertices = HC_NEW(&mesh->arena, int, cells *(size_t)mesh->geometry.vertex_count);
    mesh->points =
        hc_take(&mesh->arena, cells * (size_t)mesh->geometry.node_count, sizeof(double[3]));
    return mesh->arena.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
}

hc_cell_name hc_name_cell(const hc_mesh *mesh, int cell) {
    const hc_origin origin = mesh->origins ? mesh->origins[cell] : (hc_origin){(uint64_t)cell, 0};
    hc_cell_name name;
    if (origin.line)
        snprintf(name.text, sizeof name.text, "element %" PRIu64 " (line %zu)", origin.tag,
                 origin.line);
    else
        snprintf(name.text, sizeof name.text, "element %" PRIu64, origin.tag);
    return name;
}

/* Faces are kept in lists by the sum of their vertices' numbers. Unlike a hash, that keeps the
 * faces of neighbouring cells near each other in memory. */
typedef struct {
    hc_mesh *mesh;
    int local[HC_MAX_FACES][4], count; /* the vertices of each face of a cell */
    int *heads, *next;                 /* 1 + a face's number, or 0 */
} matcher;

static bool has_vertices(const matcher *m, const hc_face *face, const int *vertices) {
    const int *own = hc_cell_vertices(m->mesh, face->cell[0]);
    int found = 0;
    for (int i = 0; i < m->count; i++)
        for (int j = 0; j < m->count; j++)
            found += own[m->local[face->local[0]][i]] == vertices[j];
    return found == m->count;
}

static hc_status match_face(const matcher *m, int cell, int f, hc_error *error) {
    hc_mesh *mesh = m->mesh;
    int vertices[4];
    size_t sum = 0;
    for (int i = 0; i < m->count; i++)
        sum += (size_t)(vertices[i] = hc_cell_vertices(mesh, cell)[m->local[f][i]]);
    for (int at = m->heads[sum]; at; at = m->next[at - 1]) {
        hc_face *face = &mesh->faces[at - 1];
        if (!has_vertices(m, face, vertices))
            continue;
        if (face->cell[1] >= 0)
            return HC_FAIL(error, HC_INVALID, "%s shares a face with two others",
                           hc_name_cell(mesh, cell).text);
        face->cell[1] = cell;
        face->local[1] = f;
        return HC_OK;
    }
    m->next[mesh->face_count] = m->heads[sum];
    mesh->faces[mesh->face_count++] = (hc_face){{cell, -1}, {f, -1}, HC_UNTAGGED};
    m->heads[sum] = mesh->face_count;
    return HC_OK;
}

hc_status hc_mesh_connect(hc_mesh *mesh, hc_error *error) {
    const int sides = mesh->geometry.face_count;
    const size_t most = (size_t)mesh->cell_count * (size_t)sides;
    hc_arena scratch = {0};
    matcher m = {mesh, .heads = HC_NEW(&scratch, int, 4 * (size_t)mesh->vertex_count),
                 .next = HC_NEW(&scratch, int, most)};
    for (int f = 0; f < sides; f++)
        m.count = hc_face_vertices(mesh->geometry.shape, f, m.local[f]);
    if (!mesh->faces)
        mesh->faces = HC_NEW(&mesh->arena, hc_face, most);
    mesh->face_count = 0;
    hc_status status = scratch.failed || !mesh->faces ? HC_OUT_OF_MEMORY(error) : HC_OK;
    for (int cell = 0; cell < mesh->cell_count; cell++)
        for (int f = 0; f < sides && status == HC_OK; f++)
            status = match_face(&m, cell, f, error);
    hc_release(&scratch);
    return status;
}

const double *hc_vertex_point(const hc_mesh *mesh, int cell, int vertex) {
    const int node = mesh->geometry.order == 1 ? vertex : hc_vertex_node(&mesh->geometry, vertex);
    return hc_cell_points(mesh, cell)[node];
}

int hc_face_corners(const hc_mesh *mesh, const hc_face *face, const double *points[4]) {
    int vertices[4];
    const int count = hc_face_vertices(mesh->geometry.shape, face->local[0], vertices);
    for (int i = 0; i < count; i++)
        points[i] = hc_vertex_point(mesh, face->cell[0], vertices[i]);
    return count;
}

void hc_face_centre(const hc_mesh *mesh, const hc_face *face, double centre[3]) {
    const double *points[4];
    const int count = hc_face_corners(mesh, face, points);
    for (int d = 0; d < 3; d++) {
        centre[d] = 0;
        for (int i = 0; i < count; i++)
            centre[d] += points[i][d] / count;
    }
}

static double diameter(const hc_mesh *mesh, int cell, const int *vertices, int count) {
    const double *points[HC_MAX_VERTICES];
    double largest = 0;
    for (int i = 0; i < count; i++) {
        points[i] = hc_vertex_point(mesh, cell, vertices[i]);
        for (int j = 0; j < i; j++)
            largest = fmax(largest, hc_distance(points[i], points[j]));
    }
    return largest;
}

double hc_mesh_diameter(const hc_mesh *mesh) {
    static const int all[HC_MAX_VERTICES] = {0, 1, 2, 3, 4, 5, 6, 7};
    double largest = 0;
    for (int cell = 0; cell < mesh->cell_count; cell++)
        largest = fmax(largest, diameter(mesh, cell, all, mesh->geometry.vertex_count));
    return largest;
}

double hc_face_size(const hc_mesh *mesh, const hc_face *face) {
    if (mesh->grid && !mesh->geometry.shape.simplex)
        return 1.0 / mesh->grid;
    int vertices[4];
    const int count = hc_face_vertices(mesh->geometry.shape, face->local[0], vertices);
    return diameter(mesh, face->cell[0], vertices, count);
}
