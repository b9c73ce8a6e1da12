#include "data/probe.h"

#include <assert.h>
#include <float.h>

enum { INTERVALS = 4 }; /* of the lattice of places */

/* As a share of the way to the cell's centre. */
static const double HAIR = 1e-6;

int hc_branch_of(const hc_level *level) {
    if (level->repeats && fabs(level->value) < INT_MAX / 2.0)
        return (int)floor(level->value);
    return level->value < 0 ? -1 : 0;
}

double hc_offset_of(const hc_level *level) {
    return level->repeats ? level->value - round(level->value) : level->value;
}

double hc_distance_of(const hc_level *level) {
    const double slope = sqrt(hc_dot(level->gradient, level->gradient));
    const double distance = fabs(hc_offset_of(level)) / slope;
    return isfinite(slope) && isfinite(distance) ? distance : INFINITY;
}

/* An even lattice could keep step with stripes. This one is uneven, but as symmetric as the cell.
 */
static double warped(hc_shape shape, const int point[3], int axis) {
    static const double POWER = 1.137;
    double sum = 0;
    int rest = INTERVALS;
    for (int d = 0; d < shape.dimension; d++) {
        if (shape.simplex || d == axis) {
            sum += pow(point[d], POWER);
            rest -= point[d];
        }
    }
    return pow(point[axis], POWER) / (sum + pow(rest, POWER));
}

void hc_places_init(hc_places *places, hc_shape shape) {
    int lattice[HC_MAX_PLACES][3];
    *places = (hc_places){
        hc_shape_lattice(shape, INTERVALS, lattice), hc_shape_lattice(shape, 1, NULL), {{0}}};
    int vertices = 0, others = places->vertex_count;
    for (int i = 0; i < places->count; i++) {
        bool is_vertex = true;
        for (int d = 0; d < shape.dimension; d++)
            is_vertex &= lattice[i][d] % INTERVALS == 0;
        double *xi = places->xi[is_vertex ? vertices++ : others++];
        for (int d = 0; d < shape.dimension; d++)
            xi[d] = (1 - HAIR) * warped(shape, lattice[i], d) + HAIR * hc_middle_of(shape);
    }
    assert(vertices == places->vertex_count);
}

int hc_corner_points(const hc_mesh *mesh, int cell, double x[HC_MAX_VERTICES + 1][3]) {
    const int count = mesh->geometry.vertex_count;
    hc_cell_centre(mesh, cell, x[count]);
    for (int v = 0; v < count; v++) {
        const double *vertex = hc_vertex_point(mesh, cell, v);
        for (int d = 0; d < 3; d++)
            x[v][d] = vertex[d] + HAIR * (x[count][d] - vertex[d]);
    }
    return count + 1;
}

hc_range hc_cell_widths(const hc_mesh *mesh, int cell) {
    const double *points[HC_MAX_VERTICES];
    hc_range widths = {INFINITY, 0};
    for (int v = 0; v < mesh->geometry.vertex_count; v++) {
        points[v] = hc_vertex_point(mesh, cell, v);
        for (int w = 0; w < v; w++) {
            const double width = hc_distance(points[v], points[w]);
            widths = (hc_range){fmin(widths.least, width), fmax(widths.most, width)};
        }
    }
    return widths;
}

hc_probe hc_probe_at(const hc_prober *prober, const double xi[3]) {
    hc_probe probe = {.xi = {xi[0], xi[1], xi[2]}};
    hc_map_at(prober->mesh, prober->cell, xi, &probe.map);
    probe.level = prober->level_at(prober->context, prober->cell, probe.map.x);
    probe.branch = hc_branch_of(&probe.level);
    probe.distance = hc_distance_of(&probe.level);
    const double *gradient = probe.level.gradient;
    for (int d = 0; d < 3 && isfinite(probe.distance); d++)
        probe.normal[d] = gradient[d] / sqrt(hc_dot(gradient, gradient));
    return probe;
}

static void keep_within(hc_shape shape, double xi[3]) {
    const double margin = HAIR * hc_middle_of(shape);
    double sum = 0;
    for (int d = 0; d < shape.dimension; d++) {
        xi[d] = fmin(fmax(xi[d], margin), 1 - margin);
        sum += xi[d];
    }
    for (int d = 0; d < shape.dimension && shape.simplex && sum > 1 - margin; d++)
        xi[d] *= (1 - margin) / sum;
}

/* The probe that lies so far up the gradient, or as far as the cell allows. */
static hc_probe moved(const hc_prober *prober, const hc_probe *from, double distance) {
    const hc_shape shape = prober->mesh->geometry.shape;
    double xi[3] = {0};
    for (int a = 0; a < shape.dimension; a++)
        xi[a] = from->xi[a] + distance * hc_dot(from->map.inverse[a], from->normal);
    keep_within(shape, xi);
    return hc_probe_at(prober, xi);
}

bool hc_hunt(const hc_prober *prober, hc_probe *probe) {
    /* At a double root each step halves the distance, and along a narrow valley it zigzags. */
    enum { MOST_STEPS = 100, PATIENCE = 12 };
    static const double LEAST_PROGRESS = 0.95;
    const hc_range widths = hc_cell_widths(prober->mesh, prober->cell);
    const double *x = probe->map.x;
    const double overshoot = 1e-10 * widths.least + 8 * DBL_EPSILON * sqrt(hc_dot(x, x));
    double best = INFINITY;
    for (int step = 0, idle = 0; step < MOST_STEPS && idle < PATIENCE; step++) {
        if (!(probe->distance < 2 * widths.most))
            return false;
        const hc_probe before = *probe;
        const double offset = hc_offset_of(&before.level);
        *probe = moved(prober, &before, (offset < 0 ? 1 : -1) * (before.distance + overshoot));
        if (isfinite(probe->level.value) && probe->branch != before.branch)
            return true;
        /* The cell's wall has stopped it. */
        if (hc_distance(probe->map.x, before.map.x) < 0.01 * before.distance)
            return false;
        idle = fabs(offset) < LEAST_PROGRESS * best ? 0 : idle + 1;
        best = fmin(best, fabs(offset));
    }
    return false;
}

void hc_close_in(const hc_prober *prober, hc_probe *near, hc_probe *far) {
    for (int halving = 0; halving < 20; halving++) {
        double xi[3];
        for (int d = 0; d < 3; d++)
            xi[d] = (near->xi[d] + far->xi[d]) / 2;
        const hc_probe middle = hc_probe_at(prober, xi);
        *(middle.branch == near->branch ? near : far) = middle;
    }
}

hc_probe hc_go_deeper(const hc_prober *prober, hc_probe probe) {
    const double width = hc_cell_widths(prober->mesh, prober->cell).least;
    for (int halvings = 30; halvings > 1; halvings--) {
        const double offset = hc_offset_of(&probe.level);
        const hc_probe next = moved(prober, &probe, ldexp(offset < 0 ? -width : width, -halvings));
        if (next.branch == probe.branch && fabs(hc_offset_of(&next.level)) > fabs(offset))
            probe = next;
    }
    return probe;
}
