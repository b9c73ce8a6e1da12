/* The slope of log y against log x. The mathematics is in harness/order. */
#include "judge/curve.h"

static hc_order_question question_of(const Trial *t, hc_toward toward) {
    const Limits *limits = &t->series->limits;
    hc_order_question question = {.min = or_else(limits->min, -INFINITY),
                                  .max = or_else(limits->max, INFINITY),
                                  .margin = or_else(limits->margin, INFINITY),
                                  .toward = toward,
                                  .window =
                                      t->series->finds_window ? HC_WINDOW_AUTO : HC_WINDOW_WHOLE,
                                  .x_name = t->check->versus};
    if (limits->expect.given) {
        question.min = limits->expect.value - or_else(limits->tolerance, NAN);
        question.max = limits->expect.value + or_else(limits->tolerance, NAN);
    }
    return question;
}

static hc_order_finding ask(Arena *memory, Curve curve, const hc_order_question *question) {
    double *x = NEW(memory, double, curve.count), *y = NEW(memory, double, curve.count);
    for (size_t i = 0; i < curve.count; i++) {
        x[i] = curve.items[i]->x;
        y[i] = curve.items[i]->y;
    }
    hc_order_finding finding;
    hc_judge_order(curve.count, x, y, question, &finding);
    return finding;
}

/* "", or after a "; " the first subset of a table's rows that does not have the slope by itself. */
static const char *doubt_parts(const Trial *t, Curve curve, const hc_order_question *question) {
    const Limits wide = widened(t->series->limits, question->margin);
    FOR_EACH (part, t->series->parts) {
        Curve own = {0};
        FOR_EACH (sample, curve)
            if (has_place(part->points, (*sample)->point))
                PUSH(t->memory, own, *sample);
        if (own.count < 3)
            continue;
        const double slope = ask(t->memory, own, question).slope;
        if (!is_within(&wide, slope))
            return textf(t->memory,
                         "; %s alone has slope %.3f, so the rows may be of several experiments",
                         part->label, slope);
    }
    return "";
}

/* With the constant that is right in the geometric mean over the window. */
static void scale_samples(const Trial *t) {
    Series *series = t->series;
    const size_t count = series->samples.count;
    double *scale = NEW(t->memory, double, count), sum = 0, used = 0;
    if (evaluate(t, t->check->scale, scale))
        return;
    for (size_t i = 0; i < count; i++) {
        if (series->samples.items[i].used) {
            sum += log(series->samples.items[i].y / scale[i]);
            used++;
        }
    }
    for (size_t i = 0; i < count; i++)
        PUSH(t->memory, series->scaled, scale[i] * exp(sum / used));
}

/* `curve` runs toward the end that matters. */
static void record_finding(const Trial *t, Curve curve, const hc_order_finding *finding) {
    Series *series = t->series;
    series->measured = finding->slope;
    series->intercept = some(finding->intercept);
    series->end_slope = some(finding->end_slope);
    series->uncertainty = some(finding->uncertainty);
    if (!isnan(finding->exponent)) {
        series->extrapolated = some(finding->exponent);
        series->extrapolated_uncertainty = some(finding->exponent_uncertainty);
    }
    for (size_t i = 1; i < curve.count; i++)
        PUSH(t->memory, series->slopes,
             round(slope_between(curve.items[i - 1], curve.items[i]) * 1e4) / 1e4);
    for (size_t i = 0; i < curve.count - finding->used; i++)
        curve.items[i]->used = false;
    if (t->check->scale)
        scale_samples(t);
}

bool judge_rate(const Trial *t) {
    Curve curve;
    const char *obstacle = trace_curve(t, &curve);
    if (obstacle)
        return conclude(t, false, obstacle);
    const hc_order_question question = question_of(t, direction_of(t, curve));
    const hc_order_finding finding = ask(t->memory, curve, &question);
    if (finding.verdict == HC_ORDER_BAD_INPUT)
        return conclude(t, false, copied(t->memory, finding.message));
    record_finding(t, running_toward(t->memory, curve, finding.toward), &finding);
    const char *doubt = doubt_parts(t, curve, &question);
    const bool held = finding.verdict == HC_ORDER_HOLDS && !*doubt;
    if (held && finding.drifts)
        warn(t,
             textf(t->memory,
                   "its slopes are drifting out of the limits, and the last is %.3f; add a point "
                   "at that end",
                   finding.end_slope));
    return conclude(t, held, textf(t->memory, "%s%s", finding.message, doubt));
}
