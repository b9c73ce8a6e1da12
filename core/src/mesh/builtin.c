/* The built-in domains, made of blocks of boxes that may be cut into simplices.
 *
 * A square or cube is one block. A disk or ball is a central block and, on each of its faces, a
 * block of (m + 1)/2 layers that reaches the boundary:
 *
 *        . - - - .          A vertex is named by a point of the central block's lattice and a
 *      /  \ ___ /  \        layer. Each block's map is smooth, and the cell maps interpolate it,
 *     |    |   |    |       so their j-th derivatives are O(h^j) and isoparametric cells keep
 *     |    |___|    |       the optimal order.
 *      \  /     \  /
 *        ` - - - '
 */
#include "mesh/mesh.h"

#include "base/table.h"

typedef struct {
    int dimension, m, layers; /* no layers on a square or cube */
    hc_mesh *mesh;
    hc_table vertices;
    int made;
} builder;

/* A box: its corner and its edges, as (lattice x, y, z, layer). */
typedef struct {
    int corner[4], edge[3][4];
} lattice_box;

static int layer_count(hc_domain domain, double m) {
    return domain == HC_DISK || domain == HC_BALL ? (int)((m + 1) / 2) : 0;
}

static int domain_dimension(hc_domain domain) {
    return domain == HC_SQUARE || domain == HC_DISK ? 2 : 3;
}

double hc_builtin_cell_count(hc_domain domain, bool simplex, double m) {
    const int d = domain_dimension(domain);
    const double boxes = pow(m, d) + 2 * d * pow(m, d - 1) * layer_count(domain, m);
    return boxes * (!simplex ? 1 : d == 2 ? 2 : 6);
}

static void place(const builder *b, const double name[4], double x[3]) {
    double y[3] = {0}, outer[3] = {0};
    for (int d = 0; d < b->dimension; d++) {
        x[d] = name[d] / b->m;
        y[d] = 2 * x[d] - 1;
        outer[d] = tan(M_PI / 4 * y[d]); /* equal angles along the boundary */
    }
    if (b->layers == 0)
        return;
    const double half_width = b->dimension == 2 ? 0.5 : 0.4, t = name[3] / b->layers;
    const double reach = t > 0 ? t / sqrt(hc_dot(outer, outer)) : 0;
    for (int d = 0; d < b->dimension; d++)
        x[d] = (1 - t) * half_width * y[d] + reach * outer[d];
}

/* Adds the cell whose vertices are the given corners of the box (bit a: a step along edge a). */
static void add_cell(builder *b, const lattice_box *box, const int *corners) {
    const hc_element *geometry = &b->mesh->geometry;
    int names[HC_MAX_VERTICES][4] = {{0}};
    for (int v = 0; v < geometry->vertex_count; v++) {
        hc_key key = {{0}};
        for (int c = 0; c < 4; c++) {
            names[v][c] = box->corner[c];
            for (int a = 0; a < b->dimension; a++)
                names[v][c] += ((corners[v] >> a) & 1) * box->edge[a][c];
            key.word[c] = (uint64_t)names[v][c] << 2 | (uint64_t)c;
        }
        hc_cell_vertices(b->mesh, b->made)[v] = hc_table_number(&b->vertices, key);
    }
    for (int node = 0; node < geometry->node_count; node++) {
        double xi[3], weights[HC_MAX_VERTICES], name[4];
        hc_node_position(geometry, node, xi);
        hc_vertex_weights(geometry->shape, xi, weights);
        for (int c = 0; c < 4; c++) {
            name[c] = 0;
            for (int v = 0; v < geometry->vertex_count; v++)
                name[c] += weights[v] * (names[v][c] - names[0][c]);
            name[c] += names[0][c];
        }
        place(b, name, hc_cell_points(b->mesh, b->made)[node]);
    }
    b->made++;
}

/* Kuhn's simplices follow the edges from the corner in every order. Neighbours agree on their
 * common face because an edge's direction depends on its own coordinate alone. On round domains
 * edges point to the middle, which cuts the obtuse angles. */
static void add_box(builder *b, lattice_box box) {
    static const int whole[8] = {0, 1, 2, 3, 4, 5, 6, 7};
    static const int triangles[2][3] = {{0, 1, 3}, {0, 2, 3}};
    static const int tetrahedra[6][4] = {{0, 1, 3, 7}, {0, 1, 5, 7}, {0, 2, 3, 7},
                                         {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 4, 6, 7}};
    if (!b->mesh->geometry.shape.simplex) {
        add_cell(b, &box, whole);
        return;
    }
    for (int a = 0; a < b->dimension && b->layers > 0; a++)
        for (int c = 0; c < 3; c++)
            if (box.edge[a][c] == 1 && 2 * box.corner[c] >= b->m) {
                box.corner[c]++;
                box.edge[a][c] = -1;
            }
    for (int i = 0; i < (b->dimension == 2 ? 2 : 6); i++)
        add_cell(b, &box, b->dimension == 2 ? triangles[i] : tetrahedra[i]);
}

/* The block on the face where lattice coordinate `axis` is `level`; the central one if axis < 0. */
static void add_block(builder *b, int axis, int level) {
    int size[3] = {1, 1, 1};
    for (int a = 0; a < b->dimension; a++)
        size[a] = a == axis ? b->layers : b->m;
    for (int i = 0; i < size[0] * size[1] * size[2]; i++) {
        const int index[3] = {i % size[0], i / size[0] % size[1], i / size[0] / size[1]};
        lattice_box next = {{0}, {{0}}};
        for (int a = 0; a < b->dimension; a++) {
            const int c = a == axis ? 3 : a;
            next.corner[c] = index[a];
            next.edge[a][c] = 1;
        }
        if (axis >= 0)
            next.corner[axis] = level;
        add_box(b, next);
    }
}

hc_status hc_mesh_builtin(hc_mesh *mesh, hc_domain domain, bool simplex, int m, int order,
                          hc_error *error) {
    builder b = {domain_dimension(domain), m, layer_count(domain, m), mesh, {0}, 0};
    HC_TRY(hc_mesh_init(mesh, (hc_shape){b.dimension, simplex}, b.layers ? order : 1,
                        hc_builtin_cell_count(domain, simplex, m), error));
    const size_t face = hc_power((size_t)m + 1, b.dimension - 1);
    hc_arena scratch = {0};
    hc_table_init(&b.vertices, face * (size_t)(m + 1 + 2 * b.dimension * b.layers), &scratch);
    const hc_status status = scratch.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
    if (status == HC_OK) {
        add_block(&b, -1, 0);
        for (int side = 0; side < 2 * b.dimension && b.layers > 0; side++)
            add_block(&b, side / 2, side % 2 * m);
    }
    hc_release(&scratch);
    mesh->vertex_count = b.vertices.count;
    mesh->grid = b.layers ? 0 : m;
    mesh->lexicographic = mesh->grid && !simplex;
    return status;
}
