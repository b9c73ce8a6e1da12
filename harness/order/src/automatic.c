/* The verdict on an asymptotic range. */
#include "order.h"

/* How far outside the limits noise may throw the last step of a series that scatters. */
static double slack_for_noise(const Range *range) {
    return fmin(1.5 * range->noise, 0.25);
}

/* A forecast nearer than this to the last step says that the slopes have settled. */
static const double SETTLED = 0.05;

static hc_order_verdict undecided(hc_order_finding *finding) {
    hc_order_say(finding, ", so a finer mesh is needed");
    return HC_ORDER_UNDECIDED;
}

static hc_order_verdict judge_scatter(const Range *range, const hc_order_question *question,
                                      hc_order_finding *finding) {
    const Line line = hc_order_fit_line(range->window);
    const double doubt = line.standard_error;
    if (!is_allowed(question, line.slope, doubt))
        return HC_ORDER_FAILS;
    if (!is_allowed(question, line.slope, -doubt)) {
        hc_order_say(finding, "; the scatter leaves the slope uncertain by %.2g, across a limit",
                     doubt);
        return undecided(finding);
    }
    if (!is_allowed(question, range->last_two_steps, 0) ||
        !is_allowed(question, range->last_step, slack_for_noise(range))) {
        hc_order_say(finding, "; the finest steps leave the limits, by noise or by a new trend");
        return undecided(finding);
    }
    return HC_ORDER_HOLDS;
}

/* -1 below the limits, 1 above them, else 0. */
static int side_of(const hc_order_question *question, double slope) {
    if (slope < question->min)
        return -1;
    return slope > question->max;
}

static hc_order_verdict judge_trend(const Range *range, const hc_order_question *question,
                                    hc_order_finding *finding) {
    if (range->is_rough) {
        hc_order_say(finding, "; the finest points lie on no smooth curve, as if they pooled "
                              "several experiments");
        return HC_ORDER_FAILS;
    }
    const bool inside = is_allowed(question, range->last_step, 0);
    if (inside && is_allowed(question, range->forecast, 0))
        return HC_ORDER_HOLDS;
    const double to_come = range->forecast - range->last_step;
    const bool approaches = to_come * side_of(question, range->last_step) < -SETTLED;
    if (!inside && !approaches)
        return HC_ORDER_FAILS;
    hc_order_say(finding,
                 "; the slopes have not settled: at their pace they reach %.2f on a mesh four "
                 "times finer",
                 range->forecast);
    return undecided(finding);
}

void hc_order_judge_range(Curve curve, const Range *range, const hc_order_question *question,
                          hc_order_finding *finding) {
    finding->used = range->window.count;
    finding->end_slope = range->last_step;
    if (range->scatters) {
        const Line line = hc_order_fit_line(range->window);
        finding->slope = line.slope;
        finding->intercept = line.intercept;
        hc_order_say(finding, "slope %.3f over ", finding->slope);
    } else {
        finding->slope = range->last_step;
        finding->intercept = finest(curve)->y - finding->slope * finest(curve)->x;
        hc_order_say(finding, "slope %.3f at the end of ", finding->slope);
    }
    hc_order_say_span(finding, question->x_name, range->window);
    if (range->window.count < curve.count) {
        hc_order_say(finding, ", leaving out ");
        hc_order_say_span(finding, question->x_name,
                          (Curve){curve.knots, curve.count - range->window.count});
    }
    hc_order_say_steps(finding, curve);
    finding->verdict = range->scatters ? judge_scatter(range, question, finding)
                                       : judge_trend(range, question, finding);
}

bool hc_order_drifts(const Range *range, const hc_order_question *question) {
    if (range->scatters)
        return !is_allowed(question, range->last_step, slack_for_noise(range));
    const int side = side_of(question, range->forecast);
    const double movement = range->last_step - range->step_before;
    if (movement * side <= 0)
        return false;
    /* Slopes that approach the middle of the limits are settling, though a forecast may overshoot.
     * And a limit that two more such steps would not reach is too far off to speak of. */
    const double middle = (question->min + question->max) / 2;
    const bool settling = isfinite(middle) && (middle - range->last_step) * side > 0;
    const bool near = side_of(question, range->last_step + 2 * movement) == side;
    return near && !settling;
}
