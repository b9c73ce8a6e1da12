/* The least-squares slope of a whole series, and what it can hide: a stall at the end that matters,
 * or several experiments in one. */
#include "order.h"

/* Over a shorter stretch, a few percent of scatter would pass for a slope. */
static const double LEAST_FACTOR = 1.3;

static bool holds_at_the_end(Curve curve, const hc_order_question *question,
                             hc_order_finding *finding) {
    const Knot *end = finest(curve), *start = end - 1;
    while (start > curve.knots && !differ_by(start, end, LEAST_FACTOR))
        start--;
    finding->end_slope = slope_between(start, end);
    if (is_allowed(question, finding->end_slope, question->margin))
        return true;
    hc_order_say(finding,
                 "; over the last factor of %.3g in %s the slope is %.3f, more than %g outside the "
                 "limits",
                 exp(distance_between(start, end)), question->x_name, finding->end_slope,
                 question->margin);
    return false;
}

/* The slopes that a step may have. */
typedef struct {
    double low, high, margin;
} Band;

/* The fitted slope stands in on a side that has no limit. */
static Band band_of(const hc_order_question *question, double fitted) {
    Band band = {question->min, question->max, question->margin};
    if (isinf(band.low))
        band.low = fmin(fitted, band.high);
    if (isinf(band.high))
        band.high = fmax(fitted, band.low);
    return band;
}

/* -1 below the band, 1 above it, else 0. A short step may jump as far as one of LEAST_FACTOR. */
static int side_of_step(const Knot *from, const Knot *to, Band band) {
    const double margin = band.margin * fmax(1, log(LEAST_FACTOR) / distance_between(from, to));
    if (slope_between(from, to) < band.low - margin)
        return -1;
    return slope_between(from, to) > band.high + margin;
}

/* An honest series may start too flat and then catch up, or the reverse, which is one turn. It does
 * not turn twice, and once it has its slope it does not go backwards. */
static bool is_free_of_zigzags(Curve curve, const hc_order_question *question,
                               hc_order_finding *finding) {
    const Band band = band_of(question, finding->slope);
    int last_side = 0, turns = 0;
    bool settled = false;
    for (const Knot *to = curve.knots + 1; to <= finest(curve); to++) {
        const int side = side_of_step(to - 1, to, band);
        if (side == 0) {
            settled = true;
            continue;
        }
        turns += side == -last_side;
        last_side = side;
        const double slope = slope_between(to - 1, to);
        const bool backwards = (band.low > 0 && slope < 0) || (band.high < 0 && slope > 0);
        if (turns >= 2 || (settled && backwards)) {
            hc_order_say(finding, "; it zigzags at %s = %.4g, as if it pooled several experiments",
                         question->x_name, exp(to->x));
            return false;
        }
    }
    return true;
}

void hc_order_judge_whole(Curve curve, const hc_order_question *question,
                          hc_order_finding *finding) {
    const Line line = hc_order_fit_line(curve);
    finding->used = curve.count;
    finding->slope = line.slope;
    finding->intercept = line.intercept;
    hc_order_say(finding, "slope %.3f over ", line.slope);
    hc_order_say_span(finding, question->x_name, curve);
    hc_order_say_steps(finding, curve);
    /* Each rule is tried, so that the message has every reason. */
    bool holds = is_allowed(question, line.slope, 0);
    holds &= holds_at_the_end(curve, question, finding);
    holds &= is_free_of_zigzags(curve, question, finding);
    finding->verdict = holds ? HC_ORDER_HOLDS : HC_ORDER_FAILS;
}
