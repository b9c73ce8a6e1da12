/* A series' verdict, whatever its kind of check. */
#include "judge/judge.h"
#include "judge/trial.h"

static const char *expectation(const Trial *t) {
    const Limits *limits = &t->series->limits;
    if (t->check->kind == CHECK_STORED)
        return textf(t->memory, "the stored values, within %g relative plus %g",
                     t->check->tolerance, t->check->absolute);
    if (t->check->constants.count)
        return textf(t->memory, "the prediction, within %g%%", 100 * limits->tolerance.value);
    if (t->check->kind == CHECK_FIT)
        return textf(t->memory, "positive constants that predict unseen points within %g%%",
                     100 * limits->tolerance.value);
    if (limits->expect.given)
        return textf(t->memory, "%.6g \u00b1 %.3g", limits->expect.value + 0.0,
                     limits->tolerance.value);
    if (limits->min.given && limits->max.given)
        return textf(t->memory, "between %.6g and %.6g", limits->min.value, limits->max.value);
    if (limits->min.given)
        return textf(t->memory, "at least %.6g", limits->min.value);
    return textf(t->memory, "at most %.6g", limits->max.value);
}

bool holds(const Trial *t) {
    switch (t->check->kind) {
    case CHECK_RATE:
        return judge_rate(t);
    case CHECK_BOUND:
    case CHECK_RATIO:
        return judge_bound(t);
    case CHECK_STORED:
        return judge_stored(t);
    case CHECK_FIT:
        return judge_fit(t);
    case CHECK_CONVERGES:
        return judge_convergence(t);
    }
    return false;
}

Series planned_copy(Arena *memory, const Series *series) {
    Series copy = {.label = series->label,
                   .limits = series->limits,
                   .parts = series->parts,
                   .finds_window = series->finds_window,
                   .limits_use_h = series->limits_use_h,
                   .toward = series->toward,
                   .verdict = FAILED,
                   .measured = NAN};
    FOR_EACH (sample, series->samples) {
        PUSH(memory, copy.samples, *sample);
        LAST(copy.samples)->used |= series->finds_window;
    }
    return copy;
}

Trial retrial(const Trial *t, Arena *scratch) {
    Trial again = *t;
    again.memory = scratch;
    again.series = NEW(scratch, Series, 1);
    *again.series = planned_copy(scratch, t->series);
    return again;
}

void judge_once(const Trial *t) {
    Series *series = t->series;
    *series = planned_copy(t->memory, series);
    series->expected = expectation(t);
    if (or_else(series->limits.margin, USUAL_MARGIN) != USUAL_MARGIN)
        appendf(t->memory, &series->expected, ", with a margin of %g", series->limits.margin.value);
    const char *doubt_of_size = apply_reported_sizes(t), *doubt = gather(t);
    series->message = doubt ? doubt : doubt_of_size;
    if (series->message)
        return;
    if (measures_an_order(t->check->kind) ? holds_toward_its_end(t) : holds(t))
        series->verdict = PASSED;
    add_warnings(t);
}

void judge_series(Arena *memory, const Point *points, const Case *record, const Check *check,
                  Series *series) {
    const Trial t = {
        .memory = memory, .points = points, .record = record, .check = check, .series = series};
    judge_once(&t);
    if (check->warning && series == check->series.items)
        warn(&t, check->warning);
    if (check->kind == CHECK_RATE)
        advise_on_rounding(&t);
    if (series->verdict == PASSED)
        find_rivals(&t);
    else if (check->kind == CHECK_RATE)
        advise_automatic_window(&t);
}
