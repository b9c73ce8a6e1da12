#include "meshing/locate.h"

#include <stdlib.h>

enum { LEAF_SIZE = 4 };

static void enclose(hc_box *box, const double x[3]) {
    for (int d = 0; d < 3; d++) {
        box->low[d] = fmin(box->low[d], x[d]);
        box->high[d] = fmax(box->high[d], x[d]);
    }
}

static hc_box empty_box(int cell) {
    return (hc_box){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}, cell};
}

/* A curved cell can bulge beyond its nodes. */
static hc_box box_of_cell(const hc_mesh *mesh, int cell) {
    hc_box box = empty_box(cell);
    for (int node = 0; node < mesh->geometry.node_count; node++)
        enclose(&box, hc_cell_points(mesh, cell)[node]);
    for (int d = 0; d < 3 && mesh->geometry.order > 1; d++) {
        const double bulge = (box.high[d] - box.low[d]) / 8;
        box.low[d] -= bulge;
        box.high[d] += bulge;
    }
    return box;
}

static int by_centre(const void *left, const void *right, void *axis) {
    const hc_box *a = left, *b = right;
    const int d = *(const int *)axis;
    const double gap = (a->low[d] + a->high[d]) - (b->low[d] + b->high[d]);
    return (gap > 0) - (gap < 0);
}

static void build(const hc_locator *l, size_t node, hc_box *cells, size_t count) {
    hc_box *box = &l->nodes[node];
    *box = empty_box(-1);
    for (size_t i = 0; i < count; i++) {
        enclose(box, cells[i].low);
        enclose(box, cells[i].high);
    }
    if (count <= LEAF_SIZE)
        return;
    int longest = 0;
    for (int d = 1; d < 3; d++)
        if (box->high[d] - box->low[d] > box->high[longest] - box->low[longest])
            longest = d;
    qsort_r(cells, count, sizeof *cells, by_centre, &longest);
    build(l, 2 * node, cells, count / 2);
    build(l, 2 * node + 1, cells + count / 2, count - count / 2);
}

hc_locator hc_locator_create(const hc_mesh *mesh, hc_arena *arena) {
    const size_t count =
        (size_t)mesh->cell_count; /* it exceeds the number of every node but the root */
    const hc_locator l = {mesh, HC_NEW(arena, hc_box, count), HC_NEW(arena, hc_box, count + 2)};
    if (arena->failed)
        return l;
    for (int cell = 0; cell < mesh->cell_count; cell++)
        l.cells[cell] = box_of_cell(mesh, cell);
    build(&l, 1, l.cells, count);
    return l;
}

static bool box_holds(const hc_box *box, const double x[3]) {
    for (int d = 0; d < 3; d++)
        if (!(x[d] >= box->low[d] && x[d] <= box->high[d]))
            return false;
    return true;
}

static bool is_in_reference_cell(const hc_element *element, const double xi[3]) {
    for (int f = 0; f < element->face_count; f++) {
        double gradient[3];
        const double offset = hc_face_function(element->shape, f, gradient);
        if (!(offset + hc_dot(gradient, xi) >= -1e-12))
            return false;
    }
    return true;
}

/* By Newton's method on the cell's map. */
static bool cell_holds(const hc_mesh *mesh, int cell, const double x[3]) {
    double xi[3] = {0.3, 0.3, mesh->geometry.shape.dimension == 3 ? 0.3 : 0};
    for (int iteration = 0; iteration < 20; iteration++) {
        hc_map map;
        hc_map_at(mesh, cell, xi, &map);
        const double miss[3] = {x[0] - map.x[0], x[1] - map.x[1], x[2] - map.x[2]};
        double length = 0;
        for (int a = 0; a < 3; a++) {
            const double step = hc_dot(map.inverse[a], miss);
            xi[a] += step;
            length += fabs(step);
        }
        if (length < 1e-8)
            return is_in_reference_cell(&mesh->geometry, xi);
    }
    return false;
}

static int search(const hc_locator *l, size_t node, const hc_box *cells, size_t count,
                  const double x[3], int except) {
    if (!box_holds(&l->nodes[node], x))
        return -1;
    if (count > LEAF_SIZE) {
        const int found = search(l, 2 * node, cells, count / 2, x, except);
        return found >= 0
                   ? found
                   : search(l, 2 * node + 1, cells + count / 2, count - count / 2, x, except);
    }
    for (const hc_box *box = cells; box < cells + count; box++)
        if (box->cell != except && box_holds(box, x) && cell_holds(l->mesh, box->cell, x))
            return box->cell;
    return -1;
}

int hc_locate(const hc_locator *locator, const double x[3], int except) {
    return search(locator, 1, locator->cells, (size_t)locator->mesh->cell_count, x, except);
}
