/* The Lagrange basis, as the product formula of element.h. */
#include "fem/element.h"

#include "base/simd.h"

void hc_element_init(hc_element *element, hc_shape shape, int order) {
    int lattice[HC_MAX_NODES][3];
    *element = (hc_element){.shape = shape,
                            .order = order,
                            .node_count = hc_shape_lattice(shape, order, lattice),
                            .face_count = shape.simplex ? shape.dimension + 1 : 2 * shape.dimension,
                            .vertex_count = hc_shape_lattice(shape, 1, NULL)};
    for (int node = 0; node < element->node_count; node++) {
        double point[3], gradient[3];
        for (int d = 0; d < 3; d++)
            point[d] = element->lattice[node][d] = (unsigned char)lattice[node][d];
        for (int f = 0; f < element->face_count; f++) {
            const double offset = hc_face_function(shape, f, gradient);
            element->levels[node][f] = (unsigned char)(order * offset + hc_dot(gradient, point));
        }
    }
}

void hc_node_position(const hc_element *element, int node, double xi[3]) {
    for (int d = 0; d < 3; d++)
        xi[d] = (double)element->lattice[node][d] / element->order;
}

int hc_node_at(const hc_element *element, const double xi[3]) {
    const int x = (int)(xi[0] * element->order + 0.5), y = (int)(xi[1] * element->order + 0.5),
              z = (int)(xi[2] * element->order + 0.5);
    int node = element->node_count - 1;
    while (node > 0 && (element->lattice[node][0] != x || element->lattice[node][1] != y ||
                        element->lattice[node][2] != z))
        node--;
    return node;
}

void hc_element_evaluate(const hc_element *element, const double xi[3], double (*basis)[4]) {
    const int p = element->order;
    double gradient[HC_MAX_FACES][3];
    double factor[HC_MAX_FACES][HC_MAX_ORDER + 1], slope[HC_MAX_FACES][HC_MAX_ORDER + 1];
    for (int f = 0; f < element->face_count; f++) {
        const double offset = hc_face_function(element->shape, f, gradient[f]);
        const double lambda = offset + hc_dot(gradient[f], xi);
        factor[f][0] = 1;
        slope[f][0] = 0;
        for (int m = 0; m < p; m++) {
            factor[f][m + 1] = factor[f][m] * (p * lambda - m) / (m + 1);
            slope[f][m + 1] = (slope[f][m] * (p * lambda - m) + factor[f][m] * p) / (m + 1);
        }
    }
    for (int node = 0; node < element->node_count; node++) {
        double value = 1, derivative[3] = {0};
        for (int f = 0; f < element->face_count; f++) {
            const int a = element->levels[node][f];
            for (int d = 0; d < 3; d++)
                derivative[d] = derivative[d] * factor[f][a] + value * slope[f][a] * gradient[f][d];
            value *= factor[f][a];
        }
        basis[node][0] = value;
        for (int d = 0; d < 3; d++)
            basis[node][d + 1] = derivative[d];
    }
}

/* a <- a b */
HC_INLINE void multiply_series(hc_series *a, const hc_series *b, int degree) {
    for (int n = degree; n >= 0; n--) {
        double sum = 0;
        for (int i = 0; i <= n; i++)
            sum += a->c[i] * b->c[n - i];
        a->c[n] = sum;
    }
}

HC_INLINE void expand_basis(const hc_element *element, const hc_series curve[3], int degree,
                            hc_series *basis) {
    const int p = element->order;
    hc_series factor[HC_MAX_FACES][HC_MAX_ORDER + 1];
    for (int f = 0; f < element->face_count; f++) {
        double gradient[3];
        hc_series lambda = {{hc_face_function(element->shape, f, gradient)}};
        for (int n = 0; n <= degree; n++)
            for (int d = 0; d < 3; d++)
                lambda.c[n] += gradient[d] * curve[d].c[n];
        factor[f][0] = (hc_series){{1}};
        for (int m = 0; m < p; m++) {
            const double scale = 1.0 / (m + 1);
            for (int n = 0; n <= degree; n++)
                factor[f][m + 1].c[n] = (p * lambda.c[n] - (n == 0 ? m : 0)) * scale;
            if (m > 0)
                multiply_series(&factor[f][m + 1], &factor[f][m], degree);
        }
    }
    for (int node = 0; node < element->node_count; node++) {
        bool started = false;
        for (int f = 0; f < element->face_count; f++) {
            const int a = element->levels[node][f];
            if (a > 0 && started)
                multiply_series(&basis[node], &factor[f][a], degree);
            else if (a > 0)
                basis[node] = factor[f][a];
            started |= a > 0;
        }
    }
}

/* The common degrees get loops of fixed length. */
void hc_element_along(const hc_element *element, const hc_series curve[3], int degree,
                      hc_series *basis) {
    if (degree == 1)
        expand_basis(element, curve, 1, basis);
    else if (degree == 2)
        expand_basis(element, curve, 2, basis);
    else if (degree == 3)
        expand_basis(element, curve, 3, basis);
    else
        expand_basis(element, curve, degree, basis);
}

int hc_vertex_node(const hc_element *element, int vertex) {
    double xi[3];
    hc_vertex_position(element->shape, vertex, xi);
    return hc_node_at(element, xi);
}

hc_support hc_node_support(const hc_element *element, int node) {
    const double denominator = element->order * element->order * element->order;
    double xi[3], weights[HC_MAX_VERTICES];
    hc_node_position(element, node, xi);
    hc_vertex_weights(element->shape, xi, weights);
    hc_support support = {0};
    for (int v = 0; v < element->vertex_count; v++) {
        const int weight = (int)(weights[v] * denominator + 0.5);
        if (weight > 0) {
            support.vertices[support.count] = v;
            support.weights[support.count++] = weight;
        }
    }
    return support;
}
