/* The map from the reference cell: Jacobians, faces, and its inverse along a line. */
#include "fem/mesh.h"

#include "fem/jacobian.h"

HC_VECTORISED static void evaluate_map(const hc_mesh *mesh, int cell, double (*basis)[4],
                                       hc_map *map) {
    double(*points)[3] = hc_cell_points(mesh, cell);
    double sum[3][4] = {{0}}; /* [d] = {x_d, ∂x_d/∂ξ}, from the first node to limit cancellation */
    for (int node = 1; node < mesh->geometry.node_count; node++)
        for (int d = 0; d < 3; d++)
            for (int a = 0; a < 4; a++)
                sum[d][a] += (points[node][d] - points[0][d]) * basis[node][a];
    if (mesh->geometry.shape.dimension == 2)
        sum[2][3] = 1;
    /* One point fills a packet, which takes no longer than a number. */
    hc_packet spread[3][4], determinant, inverse[3][3];
    for (int d = 0; d < 3; d++)
        for (int a = 0; a < 4; a++)
            spread[d][a] = (hc_packet){sum[d][a], sum[d][a], sum[d][a], sum[d][a]};
    hc_invert_jacobian(spread, &determinant, inverse);
    map->determinant = determinant[0];
    for (int d = 0; d < 3; d++) {
        map->x[d] = points[0][d] + sum[d][0];
        for (int a = 0; a < 3; a++)
            map->inverse[a][d] = inverse[a][d][0];
    }
}

/* GCC would export a vectorised function that is not static. */
void hc_map_from_basis(const hc_mesh *mesh, int cell, double (*basis)[4], hc_map *map) {
    evaluate_map(mesh, cell, basis, map);
}

void hc_map_at(const hc_mesh *mesh, int cell, const double xi[3], hc_map *map) {
    double basis[HC_MAX_NODES][4];
    hc_element_evaluate(&mesh->geometry, xi, basis);
    hc_map_from_basis(mesh, cell, basis, map);
}

void hc_cell_centre(const hc_mesh *mesh, int cell, double centre[3]) {
    const hc_shape shape = mesh->geometry.shape;
    const double middle = hc_middle_of(shape);
    hc_map map;
    hc_map_at(mesh, cell, (double[3]){middle, middle, shape.dimension == 3 ? middle : 0}, &map);
    for (int d = 0; d < 3; d++)
        centre[d] = map.x[d];
}

bool hc_cell_is_affine(const hc_mesh *mesh, int cell) {
    const hc_element *geometry = &mesh->geometry;
    if (mesh->grid || (geometry->shape.simplex && geometry->order == 1))
        return true;
    double(*points)[3] = hc_cell_points(mesh, cell);
    const double *corner[3];
    for (int a = 0; a < geometry->shape.dimension; a++)
        corner[a] = hc_vertex_point(mesh, cell, geometry->shape.simplex ? a + 1 : 1 << a);
    const double size = hc_distance(points[0], points[1]);
    for (int node = 1; node < geometry->node_count; node++) {
        double xi[3], x[3] = {points[0][0], points[0][1], points[0][2]};
        hc_node_position(geometry, node, xi);
        for (int a = 0; a < geometry->shape.dimension; a++)
            for (int d = 0; d < 3; d++)
                x[d] += xi[a] * (corner[a][d] - points[0][d]);
        if (hc_distance(x, points[node]) > 1e-13 * size)
            return false;
    }
    return true;
}

/* The reference face is laid on cell[0]; cell[1] finds the same vertices by their global numbers.
 */
static void face_to_cell(const hc_mesh *mesh, const hc_face *face, int side, const double eta[3],
                         double xi[3]) {
    const hc_shape shape = mesh->geometry.shape;
    const int *first = hc_cell_vertices(mesh, face->cell[0]);
    const int *own = hc_cell_vertices(mesh, face->cell[side]);
    int vertices[4];
    double weights[HC_MAX_VERTICES], corner[3];
    const int count = hc_face_vertices(shape, face->local[0], vertices);
    hc_vertex_weights((hc_shape){shape.dimension - 1, shape.simplex}, eta, weights);
    xi[0] = xi[1] = xi[2] = 0;
    for (int i = 0; i < count; i++) {
        int vertex = 0;
        while (own[vertex] != first[vertices[i]])
            vertex++;
        hc_vertex_position(shape, vertex, corner);
        for (int d = 0; d < 3; d++)
            xi[d] += weights[i] * corner[d];
    }
}

/* Nanson's formula, n dS = -|det J| ∇λ dη, holds for either orientation of the cell. */
void hc_face_point_at(const hc_mesh *mesh, const hc_face *face, int side, const double eta[3],
                      hc_face_point *point) {
    double reference[3], inward[3];
    face_to_cell(mesh, face, side, eta, point->xi);
    hc_map_at(mesh, face->cell[side], point->xi, &point->map);
    hc_face_function(mesh->geometry.shape, face->local[side], reference);
    hc_map_gradient(&point->map, reference, inward);
    const double length = sqrt(hc_dot(inward, inward));
    for (int d = 0; d < 3; d++)
        point->normal[d] = -inward[d] / length;
    point->measure = fabs(point->map.determinant) * length;
}

/* With ξ(s) known below order n, the s^n term of x(ξ(s)) is J ξ_n plus a known remainder, and a
 * straight line needs that term to vanish for n > 1. */
void hc_pull_back_line(const hc_mesh *mesh, int cell, bool affine, const hc_face_point *start,
                       const double direction[3], int degree, hc_series curve[3]) {
    double(*points)[3] = hc_cell_points(mesh, cell);
    for (int a = 0; a < 3; a++)
        curve[a] = (hc_series){{start->xi[a], hc_dot(start->map.inverse[a], direction)}};
    for (int n = 2; n <= degree && !affine; n++) {
        hc_series basis[HC_MAX_NODES];
        double remainder[3] = {0};
        hc_element_along(&mesh->geometry, curve, n, basis);
        for (int node = 1; node < mesh->geometry.node_count; node++)
            for (int d = 0; d < 3; d++)
                remainder[d] += (points[node][d] - points[0][d]) * basis[node].c[n];
        for (int a = 0; a < 3; a++)
            curve[a].c[n] = -hc_dot(start->map.inverse[a], remainder);
    }
}
