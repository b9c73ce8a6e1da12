/* From the caller's arrays to a curve, and from there to a finding. */
#include "order.h"

#include <stdlib.h>

static bool is_question(const hc_order_question *question, hc_order_finding *finding) {
    if (!(question->min <= question->max))
        hc_order_say(finding, "the limits %g and %g hold no slope", question->min, question->max);
    else if (!isfinite(question->min) && !isfinite(question->max))
        hc_order_say(finding, "there is no limit, so the check could never fail");
    else if (!(question->margin >= 0))
        hc_order_say(finding, "the margin must not be negative");
    else if (!(question->floor >= 0))
        hc_order_say(finding, "the floor must not be negative");
    else if ((unsigned)question->toward > HC_TOWARD_INFINITY ||
             (unsigned)question->window > HC_WINDOW_WHOLE)
        hc_order_say(finding, "the direction or the window is unknown");
    else
        return true;
    return false;
}

static bool have_logarithms(size_t count, const double *x, const double *y, const char *x_name,
                            hc_order_finding *finding) {
    for (size_t i = 0; i < count; i++) {
        if (x[i] > 0 && y[i] > 0 && isfinite(x[i]) && isfinite(y[i]))
            continue;
        hc_order_say(finding, "%s = %g and its value %g must both be positive and finite", x_name,
                     x[i], y[i]);
        return false;
    }
    return true;
}

static int ascending(const void *left, const void *right) {
    const double a = ((const Knot *)left)->x, b = ((const Knot *)right)->x;
    return (a > b) - (a < b);
}

static int descending(const void *left, const void *right) {
    return ascending(right, left);
}

/* Sorts the knots toward the end that matters, and notes which that is. */
static bool arrange(Knot *knots, size_t count, const hc_order_question *question,
                    hc_order_finding *finding) {
    qsort(knots, count, sizeof *knots, ascending);
    for (size_t i = 1; i < count; i++) {
        if (knots[i].x - knots[i - 1].x < 1e-12) {
            hc_order_say(finding, "two points share %s = %.6g", question->x_name, exp(knots[i].x));
            return false;
        }
    }
    finding->toward = question->toward;
    if (question->toward == HC_TOWARD_LEAST_ERROR) {
        const bool rises = hc_order_fit_line((Curve){knots, count}).slope > 0;
        finding->toward = rises ? HC_TOWARD_ZERO : HC_TOWARD_INFINITY;
    }
    if (finding->toward == HC_TOWARD_ZERO)
        qsort(knots, count, sizeof *knots, descending);
    return true;
}

/* `room` holds curve.count knots. */
static void judge_curve(Curve curve, Knot *room, const hc_order_question *question,
                        hc_order_finding *finding) {
    const Range range = hc_order_find_range(curve, room);
    if (question->window == HC_WINDOW_AUTO)
        hc_order_judge_range(curve, &range, question, finding);
    else
        hc_order_judge_whole(curve, question, finding);
    finding->drifts = hc_order_drifts(&range, question);

    /* Errors are systematic rather than random, so the scatter about the line may say too little.
     */
    const Line line = hc_order_fit_line(tail_of(curve, finding->used));
    finding->uncertainty = fmax(2 * line.standard_error, fabs(finding->end_slope - line.slope));
    if (curve.count >= 4)
        hc_order_extrapolate(tail_of(curve, finding->used < 4 ? 4 : finding->used), finding);
}

/* Rounding errors can fall with any slope. */
static void heed_floor(size_t count, const double *y, double floor, hc_order_finding *finding) {
    double least = INFINITY;
    for (size_t i = 0; i < count; i++)
        least = fmin(least, y[i]);
    if (least >= floor)
        return;
    finding->verdict = HC_ORDER_FAILS;
    hc_order_say(finding, "; the value %.3g is at the rounding floor of %.2g", least, floor);
}

static void judge_points(size_t count, const double *x, const double *y,
                         const hc_order_question *question, hc_order_finding *finding) {
    if (!is_question(question, finding) || !have_logarithms(count, x, y, question->x_name, finding))
        return;
    if (count < 3) {
        hc_order_say(finding, "a fit needs three points, and this series has %zu", count);
        return;
    }
    Knot *knots = calloc(count, 2 * sizeof *knots); /* the second half is room to work in */
    if (!knots) {
        hc_order_say(finding, "there is no memory for %zu points", count);
        return;
    }
    for (size_t i = 0; i < count; i++)
        knots[i] = (Knot){log(x[i]), log(y[i])};
    if (arrange(knots, count, question, finding)) {
        judge_curve((Curve){knots, count}, knots + count, question, finding);
        heed_floor(count, y, question->floor, finding);
    }
    free(knots);
}

hc_order_verdict hc_judge_order(size_t count, const double *x, const double *y,
                                const hc_order_question *question, hc_order_finding *finding) {
    hc_order_finding found = {.verdict = HC_ORDER_BAD_INPUT,
                              .slope = NAN,
                              .intercept = NAN,
                              .end_slope = NAN,
                              .uncertainty = NAN,
                              .exponent = NAN,
                              .exponent_uncertainty = NAN};
    if (question && (count == 0 || (x && y))) {
        hc_order_question named = *question;
        if (!named.x_name)
            named.x_name = "x";
        judge_points(count, x, y, &named, &found);
    } else {
        hc_order_say(&found, "an argument is NULL");
    }
    if (finding)
        *finding = found;
    return found.verdict;
}
