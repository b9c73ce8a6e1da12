/* The geometry of the reference cells. */
#include "fem/element.h"

const char *hc_shape_name(hc_shape shape) {
    if (shape.dimension == 2)
        return shape.simplex ? "triangles" : "quadrilaterals";
    return shape.simplex ? "tetrahedra" : "hexahedra";
}

int hc_shape_lattice(hc_shape shape, int intervals, int (*lattice)[3]) {
    const int n = intervals + 1, total = (int)hc_power((size_t)n, shape.dimension);
    int count = 0;
    for (int i = 0; i < total; i++) {
        const int point[3] = {i % n, i / n % n, i / n / n};
        if (shape.simplex && point[0] + point[1] + point[2] > intervals)
            continue;
        for (int d = 0; lattice && d < 3; d++)
            lattice[count][d] = point[d];
        count++;
    }
    return count;
}

double hc_face_function(hc_shape shape, int face, double gradient[3]) {
    const bool far = shape.simplex ? face == shape.dimension : face % 2 == 1;
    const int axis = shape.simplex ? face : face / 2;
    for (int d = 0; d < 3; d++) {
        const bool involved = shape.simplex && far ? d < shape.dimension : d == axis;
        gradient[d] = involved ? (far ? -1 : 1) : 0;
    }
    return far ? 1 : 0;
}

static int vertex_count(hc_shape shape) {
    return shape.simplex ? shape.dimension + 1 : 1 << shape.dimension;
}

void hc_vertex_position(hc_shape shape, int vertex, double xi[3]) {
    for (int d = 0; d < 3; d++)
        xi[d] = shape.simplex ? vertex == d + 1 : (vertex >> d) & 1;
}

int hc_face_vertices(hc_shape shape, int face, int vertices[4]) {
    double gradient[3], xi[3];
    const double offset = hc_face_function(shape, face, gradient);
    int count = 0;
    for (int v = 0; v < vertex_count(shape); v++) {
        hc_vertex_position(shape, v, xi);
        if (offset + hc_dot(gradient, xi) == 0)
            vertices[count++] = v;
    }
    return count;
}

void hc_vertex_weights(hc_shape shape, const double xi[3], double *weights) {
    if (shape.simplex) {
        weights[0] = 1;
        for (int d = 0; d < shape.dimension; d++) {
            weights[d + 1] = xi[d];
            weights[0] -= xi[d];
        }
        return;
    }
    for (int v = 0; v < vertex_count(shape); v++) {
        weights[v] = 1;
        for (int d = 0; d < shape.dimension; d++)
            weights[v] *= (v >> d) & 1 ? xi[d] : 1 - xi[d];
    }
}
