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
 *
 * Each further radius adds a ring of layers. An annulus or shell has those alone.
 */
#include "fem/domains.h"

#include "base/table.h"

typedef struct {
    const hc_layout *layout;
    int dimension, m, layers; /* no layers on a square or cube */
    int levels[HC_MAX_RADII]; /* the layer that ends at each radius */
    hc_mesh *mesh;
    hc_table vertices;
    int made;
} builder;

/* A box: its corner and its edges, as (lattice x, y, z, layer). */
typedef struct {
    int corner[4], edge[3][4];
} lattice_box;

static const hc_group square_sides[] = {{1, "left"}, {2, "right"}, {3, "bottom"}, {4, "top"}};
static const hc_group cube_sides[] = {{1, "left"}, {2, "right"},  {3, "front"},
                                      {4, "back"}, {5, "bottom"}, {6, "top"}};
static const hc_group hollow_sides[] = {{1, "inner"}, {2, "outer"}};
static const hc_group wedge_sides[] = {{1, "outer"},
                                       {2, "sides"}}; /* a disk or ball has the first */

static int whole_cells(double count) {
    return (int)fmin(fmax(ceil(count * (1 - 1e-12)), 1), 1e8);
}

static builder plan(const hc_layout *layout) {
    builder b = {layout, hc_domain_dimension(layout->domain), .m = layout->cells};
    if (!hc_is_round(layout->domain))
        return b;
    b.m = whole_cells(layout->cells * layout->gauge);
    b.m += layout->domain == HC_WEDGE ? b.m % 2 : 0;
    b.layers = b.levels[0] = hc_is_hollow(layout->domain) ? 0 : (b.m + 1) / 2;
    for (int i = 1; i < layout->radius_count; i++) {
        b.layers += whole_cells(layout->cells * (layout->radii[i] - layout->radii[i - 1]));
        b.levels[i] = b.layers;
    }
    return b;
}

double hc_builtin_cell_count(const hc_layout *layout, bool simplex) {
    const builder b = plan(layout);
    const int d = b.dimension;
    const double boxes =
        (hc_is_hollow(layout->domain) ? 0 : pow(b.m, d)) + 2 * d * pow(b.m, d - 1) * b.layers;
    return boxes * (!simplex ? 1 : d == 2 ? 2 : 6) / (layout->domain == HC_WEDGE ? 48 : 1);
}

/* The radius of a layer in the rings. */
static double radius_at(const builder *b, double layer) {
    const double *radii = b->layout->radii;
    int i = 1;
    while (i + 1 < b->layout->radius_count && layer > b->levels[i])
        i++;
    const double share = (layer - b->levels[i - 1]) / (b->levels[i] - b->levels[i - 1]);
    return radii[i - 1] + share * (radii[i] - radii[i - 1]);
}

static void place(const builder *b, const double name[4], double x[3]) {
    double y[3] = {0}, outer[3] = {0};
    for (int d = 0; d < b->dimension; d++) {
        x[d] = name[d] / b->m;
        y[d] = 2 * x[d] - 1;
    }
    if (b->layers == 0)
        return;
    for (int d = 0; d < b->dimension; d++)
        outer[d] = tan(M_PI / 4 * y[d]); /* equal angles along the boundary */
    const bool in_ring = b->layout->radius_count > 1 && name[3] >= b->levels[0];
    const double half_width = b->dimension == 2 ? 0.5 : 0.4;
    const double t = in_ring ? 1 : name[3] / b->levels[0];
    const double radius = in_ring ? radius_at(b, name[3]) : b->layout->radii[0];
    const double reach = t > 0 ? t / sqrt(hc_dot(outer, outer)) : 0;
    for (int d = 0; d < b->dimension; d++)
        x[d] = radius * ((1 - t) * half_width * y[d] + reach * outer[d]);
}

/* A bit for each side that the vertex lies on. The wedge's three planes are bits 1 to 3. */
static unsigned sides_at(const builder *b, const int name[4]) {
    unsigned sides = 0;
    for (int side = 0; side < 2 * b->dimension && b->layers == 0; side++)
        sides |= (unsigned)(name[side / 2] == side % 2 * b->m) << side;
    if (b->layers == 0)
        return sides;
    sides = name[3] == b->layers;
    if (hc_is_hollow(b->layout->domain))
        return sides << 1 | (name[3] == 0);
    if (b->layout->domain == HC_WEDGE)
        sides |= (unsigned)((2 * name[2] == b->m) << 1 | (name[2] == name[1]) << 2 |
                            (name[1] == name[0]) << 3);
    return sides;
}

static void mark_sides(const builder *b, int names[HC_MAX_VERTICES][4]) {
    hc_mesh *mesh = b->mesh;
    unsigned sides[HC_MAX_VERTICES] = {0}, any = 0;
    for (int v = 0; v < mesh->geometry.vertex_count; v++)
        any |= sides[v] = sides_at(b, names[v]);
    for (int face = 0; face < mesh->geometry.face_count && any; face++) {
        int local[4];
        const int count = hc_face_vertices(mesh->geometry.shape, face, local);
        unsigned common = any;
        hc_mark mark = {0};
        for (int i = 0; i < count; i++) {
            common &= sides[local[i]];
            mark.vertices[i] = hc_cell_vertices(mesh, b->made)[local[i]];
        }
        if (!common)
            continue;
        mark.group = hc_min(__builtin_ctz(common), mesh->group_count - 1);
        mesh->marks[mesh->mark_count++] = mark;
    }
}

/* With an even m, each of the ball's tetrahedra lies within one wedge. */
static bool is_in_wedge(const builder *b, int names[HC_MAX_VERTICES][4]) {
    int sum[3] = {0};
    for (int v = 0; v < 4; v++)
        for (int d = 0; d < 3; d++)
            sum[d] += names[v][d];
    return 2 * b->m < sum[2] && sum[2] < sum[1] && sum[1] < sum[0];
}

/* Adds the cell whose vertices are the given corners of the box (bit a: a step along edge a). */
static void add_cell(builder *b, const lattice_box *box, const int *corners) {
    const hc_element *geometry = &b->mesh->geometry;
    int names[HC_MAX_VERTICES][4] = {{0}};
    for (int v = 0; v < geometry->vertex_count; v++) {
        for (int c = 0; c < 4; c++) {
            names[v][c] = box->corner[c];
            for (int a = 0; a < b->dimension; a++)
                names[v][c] += ((corners[v] >> a) & 1) * box->edge[a][c];
        }
    }
    if (b->layout->domain == HC_WEDGE && !is_in_wedge(b, names))
        return;
    for (int v = 0; v < geometry->vertex_count; v++) {
        hc_key key = {{0}};
        for (int c = 0; c < 4; c++)
            key.word[c] = (uint64_t)names[v][c] << 2 | (uint64_t)c;
        hc_cell_vertices(b->mesh, b->made)[v] = hc_table_number(&b->vertices, key);
    }
    mark_sides(b, names);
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

static void name_sides(hc_mesh *mesh, hc_domain domain) {
    if (!hc_is_round(domain)) {
        mesh->groups = domain == HC_SQUARE ? square_sides : cube_sides;
        mesh->group_count = 2 * hc_domain_dimension(domain);
    } else {
        mesh->groups = hc_is_hollow(domain) ? hollow_sides : wedge_sides;
        mesh->group_count = domain == HC_DISK || domain == HC_BALL ? 1 : 2;
    }
}

hc_status hc_mesh_builtin(hc_mesh *mesh, const hc_layout *layout, bool simplex, int order,
                          hc_error *error) {
    builder b = plan(layout);
    b.mesh = mesh;
    const int d = b.dimension;
    HC_TRY(hc_mesh_init(mesh, (hc_shape){d, simplex}, b.layers ? order : 1,
                        hc_builtin_cell_count(layout, simplex), error));
    name_sides(mesh, layout->domain);
    const size_t face = hc_power((size_t)b.m + 1, d - 1);
    const size_t depth = (size_t)(2 * d) * (size_t)(b.layers + 1) +
                         (hc_is_hollow(layout->domain) ? 0 : (size_t)b.m + 1);
    const size_t planes = layout->domain == HC_WEDGE ? (size_t)b.m * depth : 0;
    mesh->marks = HC_NEW(&mesh->arena, hc_mark, (8 * (size_t)d * face + planes));
    hc_arena scratch = {0};
    hc_table_init(&b.vertices, (size_t)fmin((double)(face * depth), 8.0 * mesh->cell_count),
                  &scratch);
    const hc_status status = scratch.failed || !mesh->marks ? HC_OUT_OF_MEMORY(error) : HC_OK;
    if (status == HC_OK && !hc_is_hollow(layout->domain))
        add_block(&b, -1, 0);
    for (int side = 0; side < 2 * d && b.layers > 0 && status == HC_OK; side++)
        add_block(&b, side / 2, side % 2 * b.m);
    hc_release(&scratch);
    mesh->vertex_count = b.vertices.count;
    mesh->grid = b.layers ? 0 : b.m;
    mesh->lexicographic = mesh->grid;
    return status;
}
