#include "data/adaptive.h"

#include <assert.h>
#include <string.h>

static const double TARGET = 1e-8, FAIR_TARGET = 1e-5;

/* Narrower parts would lose their points to rounding. */
static const double LEAST_WIDTH = 0x1p-40, LEAST_WIDTH_OVER_ROUNDING = 32;

/* What may be left: in the narrowest parts, as at r^(1/4), and in all, as along a singular edge. */
static const double WORST_AT_A_POINT = 1e-4, WORST_IN_ALL = 1e-3;

double hc_sums_gap(const hc_sums *a, const hc_sums *b, int integrand, double scale) {
    const hc_scalar first = a->value[integrand], second = b->value[integrand];
    if (!hc_is_finite(first) || !hc_is_finite(second))
        return INFINITY;
    return first == second ? 0 : cabs(first - second) / scale;
}

void hc_add_sums(hc_sums *total, const hc_sums *more) {
    for (int i = 0; i < HC_INTEGRANDS; i++) {
        total->value[i] += more->value[i];
        total->size[i] += more->size[i];
    }
    total->points += more->points;
}

typedef struct {
    hc_part part;
    hc_sums sums;
    double gaps[3][HC_INTEGRANDS]; /* [axis]: what twice the points along that axis change */
    bool final;                    /* it cannot be halved */
} leaf;

typedef struct {
    const hc_integral *integral;
    hc_sums sums; /* of the part that is being visited */
    leaf leaves[HC_MAX_PARTS];
    int count;
    double scale[HC_INTEGRANDS], work;
} tree;

static void add_point(void *state, const double xi[3], double weight) {
    tree *t = state;
    t->integral->add(t->integral->cell.context, xi, weight, &t->sums);
    t->sums.points++;
}

static hc_sums integrate(tree *t, hc_part part, int doubled_axis) {
    t->sums = (hc_sums){0};
    t->work += hc_visit_part(&t->integral->cell, &part, doubled_axis, add_point, t);
    return t->sums;
}

/* The side of the part below or above that share of its width. */
static hc_part side_of(hc_part part, int axis, double share, bool upper) {
    const double below = share * part.width[axis];
    part.low[axis] += upper ? below : 0;
    part.width[axis] = upper ? part.width[axis] - below : below;
    return part;
}

static leaf assess(tree *t, hc_part part, hc_sums sums) {
    leaf result = {.part = part, .sums = sums};
    for (int axis = 0; axis < t->integral->cell.shape.dimension; axis++) {
        const hc_sums finer = integrate(t, part, axis);
        for (int i = 0; i < HC_INTEGRANDS; i++)
            result.gaps[axis][i] = hc_sums_gap(&sums, &finer, i, t->scale[i]);
    }
    return result;
}

static leaf half_of(tree *t, const leaf *whole, int axis, bool upper) {
    const hc_part part = side_of(whole->part, axis, 0.5, upper);
    return assess(t, part, integrate(t, part, HC_NO_AXIS));
}

static double gap_along(const leaf *l, int axis, unsigned integrands) {
    double gap = 0;
    for (int i = 0; i < HC_INTEGRANDS; i++)
        gap += (integrands >> i) & 1 ? l->gaps[axis][i] : 0;
    return gap;
}

static double error_of(const leaf *l, unsigned integrands) {
    return gap_along(l, 0, integrands) + gap_along(l, 1, integrands) + gap_along(l, 2, integrands);
}

static int worst_axis(const leaf *l, int dimension, unsigned integrands) {
    int worst = 0;
    for (int axis = 1; axis < dimension; axis++) {
        const double gap = gap_along(l, axis, integrands), most = gap_along(l, worst, integrands);
        if (gap > most || (gap == most && l->part.width[axis] > l->part.width[worst]))
            worst = axis;
    }
    return worst;
}

/* The leaf to halve next, or NULL if none is needed. */
static leaf *worst_leaf(tree *t, unsigned integrands) {
    leaf *worst = NULL;
    double total = 0, largest = -1;
    for (leaf *l = t->leaves; l < t->leaves + t->count; l++) {
        const double error = error_of(l, integrands);
        if (l->final && isinf(error))
            return NULL; /* no halving elsewhere can mend that */
        if (l->final)
            continue;
        total += error;
        if (error > largest) {
            largest = error;
            worst = l;
        }
    }
    const double target = t->work > t->integral->fair_work ? FAIR_TARGET : TARGET;
    return total > fmax(target, t->integral->cell.rounding) ? worst : NULL;
}

/* In a large part a point can hit a singularity by chance. In a small one, rounding has caught up.
 */
static bool is_small(const hc_part *part) {
    return part->width[0] * part->width[1] * part->width[2] < 0x1p-20;
}

static void refine(tree *t, unsigned integrands, double most_work) {
    const hc_pieced_cell *cell = &t->integral->cell;
    const double least = fmax(LEAST_WIDTH, LEAST_WIDTH_OVER_ROUNDING * cell->rounding);
    while (t->count < HC_MAX_PARTS && t->work < most_work) {
        leaf *whole = worst_leaf(t, integrands);
        if (!whole)
            return;
        const int axis = worst_axis(whole, cell->shape.dimension, integrands);
        whole->final = whole->part.width[axis] <= least;
        if (whole->final)
            continue;
        const leaf lower = half_of(t, whole, axis, false);
        const leaf upper = half_of(t, whole, axis, true);
        whole->final = isinf(error_of(&lower, integrands) + error_of(&upper, integrands)) &&
                       is_small(&whole->part);
        if (whole->final)
            continue;
        *whole = lower;
        t->leaves[t->count++] = upper;
    }
}

/* The first parts meet at the witnesses, since a rule looks along its part's edges. */
static void plant(tree *t) {
    const hc_shape shape = t->integral->cell.shape;
    t->leaves[0].part = (hc_part){{0, 0, 0}, {1, 1, 1}};
    t->count = 1;
    for (int w = 0; w < t->integral->witness_count; w++) {
        double point[3];
        hc_uncollapse(shape, t->integral->witnesses[w], point);
        for (int axis = 0; axis < shape.dimension; axis++) {
            for (int i = 0, count = t->count; i < count; i++) {
                const hc_part part = t->leaves[i].part;
                const double share = (point[axis] - part.low[axis]) / part.width[axis];
                bool holds = share > 1e-5 && share < 1 - 1e-5;
                for (int d = 0; d < shape.dimension; d++)
                    holds &= fabs(point[d] - part.low[d] - part.width[d] / 2) <=
                             part.width[d] / 2 + 1e-12;
                if (!holds)
                    continue;
                assert(t->count < HC_MAX_PARTS);
                t->leaves[i].part = side_of(part, axis, share, false);
                t->leaves[t->count++].part = side_of(part, axis, share, true);
            }
        }
    }
}

/* The usual rule, which gave the scales, may have missed most of an integral. */
static void assess_first_parts(tree *t) {
    hc_sums total = {0};
    for (leaf *l = t->leaves; l < t->leaves + t->count; l++) {
        l->sums = integrate(t, l->part, HC_NO_AXIS);
        hc_add_sums(&total, &l->sums);
    }
    for (int i = 0; i < HC_INTEGRANDS; i++)
        t->scale[i] = fmax(t->integral->scale[i], isfinite(total.size[i]) ? total.size[i] : 0);
    for (leaf *l = t->leaves; l < t->leaves + t->count; l++)
        *l = assess(t, l->part, l->sums);
}

static hc_outcome outcome_of(const tree *t) {
    double in_all = 0, in_final_parts = 0;
    for (const leaf *l = t->leaves; l < t->leaves + t->count; l++) {
        in_all += error_of(l, t->integral->needed);
        in_final_parts += l->final ? error_of(l, t->integral->needed) : 0;
    }
    if (isinf(in_all))
        return HC_NOT_FINITE;
    if (in_final_parts > WORST_AT_A_POINT)
        return HC_DIVERGES;
    if (in_all <= WORST_IN_ALL)
        return HC_RESOLVED;
    return t->count == HC_MAX_PARTS ? HC_DIVERGES : HC_TOO_COSTLY;
}

void hc_refine_integral(const hc_integral *integral, hc_refinement *result) {
    tree t = {.integral = integral};
    plant(&t);
    assess_first_parts(&t);
    refine(&t, integral->needed, integral->most_work);
    *result = (hc_refinement){.outcome = outcome_of(&t)};
    if (result->outcome == HC_RESOLVED) {
        refine(&t, integral->needed | integral->welcome, integral->fair_work);
        refine(&t, integral->wanted, integral->most_work);
    }
    result->count = t.count;
    result->work = t.work;
    memcpy(result->scale, t.scale, sizeof t.scale);
    for (int part = 0; part < t.count; part++) {
        result->parts[part] = t.leaves[part].part;
        hc_add_sums(&result->sums, &t.leaves[part].sums);
        for (int i = 0; i < HC_INTEGRANDS; i++)
            result->errors[i] += error_of(&t.leaves[part], 1U << i);
    }
}

static void write_point(void *state, const double xi[3], double weight) {
    hc_rule *rule = state;
    memcpy(rule->points[rule->count], xi, sizeof rule->points[0]);
    rule->weights[rule->count++] = weight;
}

void hc_write_rule(const hc_integral *integral, const hc_refinement *result, hc_rule *rule) {
    rule->count = 0;
    for (int part = 0; part < result->count; part++)
        hc_visit_part(&integral->cell, &result->parts[part], HC_NO_AXIS, write_point, rule);
    assert(rule->count == result->sums.points);
}
