/* What may lie behind a rate's verdict, other than its order. */
#include "judge/trial.h"

void advise_automatic_window(const Trial *t) {
    if (t->series->finds_window)
        return;
    Arena scratch = {0};
    const Trial trial = retrial(t, &scratch);
    trial.series->finds_window = true;
    judge_once(&trial);
    if (trial.series->verdict == PASSED)
        appendf(t->memory, &t->series->message,
                "; with `window: auto` it would pass, at a slope of %.3f", trial.series->measured);
    release(&scratch);
}

/* A smaller change of a slope is not worth a remark. */
static const double NOTICEABLE = 0.01;

/* A quantity that holds the mesh size may have divided its effect out already. */
static bool holds_the_mesh_size(const Trial *t) {
    Words variables = {0};
    add_variables(t->memory, t->check->quantity, &variables);
    FOR_EACH (name, variables)
        if (is_one_of(*name, WORDS("h", "kh", "cells", "dofs")))
            return true;
    return false;
}

typedef struct {
    double least, most; /* of the kh that was solved with, over the one that was asked for */
    double power;       /* 2p */
} Rounding;

/* Takes the rounding of kh out of each y, as if it went like (kh)^2p. */
static Rounding undo_rounding(const Trial *t) {
    Rounding rounding = {INFINITY, -INFINITY, NAN};
    FOR_EACH (sample, t->series->samples) {
        const Point *point = &t->points[sample->point];
        if (!sample->used || !(sample->asked_kh > 0))
            continue;
        const double share = sample->x / point_variable("cells", point) / sample->asked_kh;
        const double order = point_variable("order", point);
        rounding.power = 2 * (isnan(order) ? 1 : order);
        rounding.least = fmin(rounding.least, share);
        rounding.most = fmax(rounding.most, share);
        sample->y /= pow(share, rounding.power);
    }
    return rounding;
}

void advise_on_rounding(const Trial *t) {
    Series *series = t->series;
    if (isnan(series->measured) || holds_the_mesh_size(t))
        return;
    Arena scratch = {0};
    const Trial trial = retrial(t, &scratch);
    const Rounding rounding = undo_rounding(&trial);
    const bool passed = series->verdict == PASSED;
    const bool would_pass = rounding.most > rounding.least ? holds(&trial) : passed;
    const double slope = trial.series->measured;
    release(&scratch);
    const char *text = textf(t->memory,
                             "rounding to whole cells left kh %.1f%% to %.1f%% short; if the "
                             "quantity goes like (kh)^%g, "
                             "as pollution does, the slope would otherwise be %.3f, and %s; take k "
                             "so that k/kh is whole",
                             fmax(0, 100 * (1 - rounding.most)), 100 * (1 - rounding.least),
                             rounding.power, slope, would_pass ? "pass" : "fail");
    if (!passed && (would_pass || fabs(slope - series->measured) >= NOTICEABLE))
        appendf(t->memory, &series->message, "; %s", text);
    /* Only of the pollution do we know the power well enough to question a pass. */
    else if (passed && !would_pass && strstr(t->check->quantity, "pollution"))
        warn(t, text);
}
