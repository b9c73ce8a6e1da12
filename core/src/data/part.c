/* The integral is taken one axis within another. Each line of the innermost axis is cut where the
 * integrand changes its piece, and gets a Gauss rule on each stretch. An outer axis is cut where a
 * jump crosses the part's edges, or meets another, since the inner integral has a kink there. So a
 * jump costs a few more points, where halving would need ever more parts. The idea is R. Saye's
 * (SIAM J. Sci. Comput. 37, 2015). What it misses is left to the halving of parts. */
#include "data/part.h"

#include <stdlib.h>

enum { MOST_BREAKS = 8, MOST_LOOKS = 200 };

/* As shares of a line: its longest step, and how well a break is located. */
static const double LONGEST_STEP = 0.25, PRECISION = 1e-10;

/* A corner is located so well, and is not looked for so near to another break. */
static const double CORNER_PRECISION = 1e-8, CORNER_MARGIN = 1e-5;

/* Edges are searched this far within the part, since a jump may run right along one. */
static const double INSET = 1.37e-7;

typedef struct {
    const hc_pieced_cell *cell;
    const hc_part *part;
    int doubled_axis;
    hc_point_taker *take;
    void *state;
    int axes[3]; /* from the outermost to the innermost */
    double looks;
} visitor;

/* From s in the part's own unit box to ξ. Returns the map's determinant. */
static double place(const visitor *v, const double s[3], double xi[3]) {
    double determinant = 1;
    xi[0] = xi[1] = xi[2] = 0;
    for (int axis = 0; axis < v->cell->shape.dimension; axis++) {
        xi[axis] = v->part->low[axis] + v->part->width[axis] * s[axis];
        determinant *= v->part->width[axis];
        for (int d = 0; v->cell->shape.simplex && d < axis; d++) {
            xi[d] *= 1 - xi[axis];
            determinant *= 1 - xi[axis];
        }
    }
    return determinant;
}

void hc_uncollapse(hc_shape shape, const double xi[3], double t[3]) {
    double room = 1;
    t[0] = t[1] = t[2] = 0;
    for (int axis = shape.dimension - 1; axis >= 0; axis--) {
        t[axis] = xi[axis] / room;
        if (shape.simplex)
            room -= xi[axis];
    }
}

/* ---- Where a line changes its piece ---- */

typedef struct {
    double s[3];
    int axis;
    double chord[3]; /* from its start to its end */
} line;

static line line_through(const visitor *v, const double s[3], int axis) {
    line l = {{s[0], s[1], s[2]}, axis, {0}};
    for (int end = 0; end < 2; end++) {
        double xi[3], x[3];
        l.s[axis] = end;
        place(v, l.s, xi);
        v->cell->position(v->cell->context, xi, x);
        for (int d = 0; d < 3; d++)
            l.chord[d] += end ? x[d] : -x[d];
    }
    return l;
}

typedef struct {
    double at;
    hc_bearing bearing;
} station;

static station look(visitor *v, line *l, double at) {
    double xi[3];
    l->s[l->axis] = at;
    place(v, l->s, xi);
    v->looks++;
    return (station){at, v->cell->bearing(v->cell->context, xi, l->chord)};
}

/* Between two stations on different pieces: Newton's step from either one, or else the middle. */
static double next_guess(const station *near, const station *far, double precision) {
    const double forward = near->at + near->bearing.ahead + precision;
    const double backward = far->at - far->bearing.behind - precision;
    if (forward < far->at - precision)
        return forward;
    return backward > near->at + precision ? backward : (near->at + far->at) / 2;
}

typedef struct {
    int count;
    double at[MOST_BREAKS + 1];
    uint64_t pattern; /* of the pieces that the last line went through, in their order */
} breaks;

/* Walks along the line, never past the break that it foresees, so that it meets the thinnest
 * strip. Adds its breaks to those that were found before. */
static void find_breaks(visitor *v, line l, breaks *found) {
    const double precision = fmax(PRECISION, v->cell->rounding / v->part->width[l.axis]);
    const double end = 1 - fmax(precision, INSET), last_look = v->looks + MOST_LOOKS;
    if (precision > LONGEST_STEP / 100)
        return;
    station near = look(v, &l, 1 - end), far = {.at = INFINITY};
    found->pattern = near.bearing.piece;
    while (near.at < end && found->count < MOST_BREAKS && v->looks < last_look) {
        double at = fmin(end, near.at + fmin(near.bearing.ahead + precision, LONGEST_STEP));
        if (isfinite(far.at))
            at = next_guess(&near, &far, precision);
        const station next = look(v, &l, at);
        if (next.bearing.piece == near.bearing.piece)
            near = next;
        else
            far = next;
        /* Newton's estimates from the two sides often agree before the stations meet. */
        const double forward = near.at + near.bearing.ahead;
        const bool agree = fabs(far.at - far.bearing.behind - forward) <= precision;
        if (isfinite(far.at) && (agree || far.at - near.at <= 4 * precision)) {
            found->at[found->count++] = fmin(forward, far.at);
            found->pattern = hc_random(&found->pattern) + far.bearing.piece;
            near = far;
            far.at = INFINITY;
        }
    }
}

/* Of the innermost line, where the axis next to it is at that place. */
static uint64_t pattern_at(visitor *v, const double s[3], double at) {
    const int last = v->cell->shape.dimension - 1;
    double start[3] = {s[0], s[1], s[2]};
    start[v->axes[last - 1]] = at;
    breaks found = {0};
    find_breaks(v, line_through(v, start, v->axes[last]), &found);
    return found.pattern;
}

/* Where two jumps cross or one turns back, the innermost lines change their pattern. This finds
 * such places between `low` and `high` by bisection. */
static void find_corners(visitor *v, const double s[3], double low, double high, breaks *found) {
    const uint64_t last = pattern_at(v, s, high);
    for (uint64_t first = pattern_at(v, s, low); first != last && found->count < MOST_BREAKS;) {
        double beyond = high;
        uint64_t next = last;
        while (beyond - low > CORNER_PRECISION) {
            const double middle = (low + beyond) / 2;
            const uint64_t pattern = pattern_at(v, s, middle);
            if (pattern == first) {
                low = middle;
            } else {
                beyond = middle;
                next = pattern;
            }
        }
        found->at[found->count++] = low = beyond;
        first = next;
    }
}

static int ascending(const void *left, const void *right) {
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

/* Sorts them, and ends the list with the line's end. */
static void close_breaks(breaks *found) {
    qsort(found->at, (size_t)found->count, sizeof found->at[0], ascending);
    found->at[found->count] = 1;
}

/* The breaks of the axis at that depth, on the edges of the box that the axes within it span. */
static breaks breaks_at_depth(visitor *v, int depth, const double s[3]) {
    const int inner_axes = v->cell->shape.dimension - 1 - depth;
    breaks found = {0};
    for (int edge = 0; edge < 1 << inner_axes && v->cell->bearing; edge++) {
        double start[3] = {s[0], s[1], s[2]};
        for (int i = 0; i < inner_axes; i++)
            start[v->axes[depth + 1 + i]] = (edge >> i) & 1 ? 1 - INSET : INSET;
        find_breaks(v, line_through(v, start, v->axes[depth]), &found);
    }
    close_breaks(&found);
    if (inner_axes != 1 || !v->cell->bearing)
        return found;
    const breaks on_edges = found;
    for (int i = 0; i <= on_edges.count; i++) {
        const double low = (i > 0 ? on_edges.at[i - 1] : 0) + CORNER_MARGIN;
        const double high = on_edges.at[i] - CORNER_MARGIN;
        if (low < high)
            find_corners(v, s, low, high, &found);
    }
    close_breaks(&found);
    return found;
}

/* ---- The rule ---- */

static void visit_axis(visitor *v, int depth, double s[3], double weight) {
    if (depth >= hc_min(v->cell->shape.dimension, 3)) {
        double xi[3];
        const double determinant = place(v, s, xi);
        v->take(v->state, xi, weight * determinant);
        v->looks++;
        return;
    }
    const breaks ends = breaks_at_depth(v, depth, s);
    const hc_rule *rule = v->cell->line;
    double start = 0;
    for (int i = 0; i <= ends.count; i++) {
        const double length = ends.at[i] - start;
        if (length < 10 * PRECISION) /* the same break, from another edge */
            continue;
        const int halves = v->axes[depth] == v->doubled_axis ? 2 : 1;
        for (int half = 0; half < halves; half++) {
            for (int q = 0; q < rule->count; q++) {
                s[v->axes[depth]] = start + length * (half + rule->points[q][0]) / halves;
                visit_axis(v, depth + 1, s, weight * length * rule->weights[q] / halves);
            }
        }
        start = ends.at[i];
    }
}

/* The innermost axis should cross a jump the most steeply, and so meet it the soonest. */
static void order_axes(visitor *v) {
    static const double near_middle[3] = {0.51, 0.48, 0.53};
    double reach[3];
    for (int axis = 0; axis < v->cell->shape.dimension; axis++) {
        line l = line_through(v, near_middle, axis);
        const hc_bearing bearing = look(v, &l, near_middle[axis]).bearing;
        reach[axis] = fmin(bearing.ahead, bearing.behind);
        int depth = axis;
        for (; depth > 0 && reach[v->axes[depth - 1]] < reach[axis]; depth--)
            v->axes[depth] = v->axes[depth - 1];
        v->axes[depth] = axis;
    }
}

double hc_visit_part(const hc_pieced_cell *cell, const hc_part *part, int doubled_axis,
                     hc_point_taker *take, void *state) {
    visitor v = {cell, part, doubled_axis, take, state, {0, 1, 2}, 0};
    if (cell->bearing)
        order_axes(&v);
    visit_axis(&v, 0, (double[3]){0}, 1);
    return v.looks;
}
