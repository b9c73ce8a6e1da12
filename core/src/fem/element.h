/* Reference cells and their Lagrange elements.
 *
 * A reference cell is the set where all its face functions λ_f are nonnegative:
 *
 *     simplex:  λ_f = ξ_f for f < d,  λ_d = 1 - Σ ξ       box:  λ_2a = ξ_a,  λ_2a+1 = 1 - ξ_a
 *
 * Face f is λ_f = 0. Nodes are equispaced and numbered with ξ_0 running fastest, and the vertices
 * are the nodes of order 1:
 *
 *     5                 6 7 8
 *     3 4               3 4 5      (order 2)
 *     0 1 2             0 1 2
 *
 * On every shape the basis function of the node where p λ_f = a_f is
 *
 *     Π_f L(a_f, λ_f),      L(a, λ) = Π_{m < a} (p λ - m) / (m + 1).
 */
#ifndef HC_ELEMENT_H
#define HC_ELEMENT_H

#include "base/base.h"

enum { HC_MAX_FACES = 6, HC_MAX_VERTICES = 8, HC_MAX_NODES = 343 };

typedef struct {
    int dimension;
    bool simplex;
} hc_shape;

/* Each coordinate of the reference cell's centre. */
static inline double hc_middle_of(hc_shape shape) {
    return shape.simplex ? 1.0 / (shape.dimension + 1) : 0.5;
}

typedef struct {
    hc_shape shape;
    int order, node_count, face_count, vertex_count;
    unsigned char lattice[HC_MAX_NODES][3];           /* p ξ of each node */
    unsigned char levels[HC_MAX_NODES][HC_MAX_FACES]; /* a_f of each node */
} hc_element;

/* A power series in s, cut after s^p. */
typedef struct {
    double c[HC_MAX_ORDER + 1];
} hc_series;

const char *hc_shape_name(hc_shape shape);

static inline hc_shape hc_face_shape(hc_shape cell) {
    return (hc_shape){cell.dimension - 1, cell.simplex};
}

/* Writes the lattice with `intervals` steps an edge, unless `lattice` is NULL; returns its size. */
int hc_shape_lattice(hc_shape shape, int intervals, int (*lattice)[3]);

/* λ_f(ξ) = offset + gradient·ξ; returns the offset. */
double hc_face_function(hc_shape shape, int face, double gradient[3]);

/* The vertices on a face, in the order of the face's own reference cell; returns their count. */
int hc_face_vertices(hc_shape shape, int face, int vertices[4]);

void hc_vertex_position(hc_shape shape, int vertex, double xi[3]);

/* The basis of order 1 at ξ: weights[vertex]. */
void hc_vertex_weights(hc_shape shape, const double xi[3], double *weights);

void hc_element_init(hc_element *element, hc_shape shape, int order);
void hc_node_position(const hc_element *element, int node, double xi[3]);

/* The node nearest to ξ. */
int hc_node_at(const hc_element *element, const double xi[3]);

int hc_vertex_node(const hc_element *element, int vertex);

/* The vertices of the vertex, edge, face or cell that a node lies in. The node is their mean, with
 * weights[i] / p³. */
typedef struct {
    int count, vertices[HC_MAX_VERTICES], weights[HC_MAX_VERTICES];
} hc_support;
hc_support hc_node_support(const hc_element *element, int node);

/* basis[node] = {φ, ∂φ/∂ξ_0, ∂φ/∂ξ_1, ∂φ/∂ξ_2} at ξ. */
void hc_element_evaluate(const hc_element *element, const double xi[3], double (*basis)[4]);

/* basis[node] = φ(ξ(s)) to order s^degree along the curve ξ(s). */
void hc_element_along(const hc_element *element, const hc_series curve[3], int degree,
                      hc_series *basis);

#endif
