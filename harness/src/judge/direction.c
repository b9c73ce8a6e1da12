/* Which end of a series matters. The case may say, or the variable's name may. A rate of an error
 * is otherwise held where the error is least. For the rest, both ends are tried. */
#include "judge/curve.h"

#define HOW_TO_SAY "say `toward: zero` for a step size, or `toward: infinity` for a count"

/* kh shrinks as the mesh is refined. On one mesh it grows with k. */
static hc_toward direction_of_kh(const Trial *t, Curve curve) {
    const double first = point_variable("h", &t->points[curve.items[0]->point]);
    const double last = point_variable("h", &t->points[(*LAST(curve))->point]);
    return fabs(last / first - 1) < 1e-9 ? HC_TOWARD_INFINITY : HC_TOWARD_ZERO;
}

static hc_toward known_direction(const Trial *t, Curve curve) {
    if (t->check->toward != TOWARD_UNSAID)
        return t->check->toward;
    if (same(t->check->versus, "kh"))
        return direction_of_kh(t, curve);
    return usual_direction(t->check->versus);
}

/* Format 1 takes whole numbers for a count, and any others for a step size. */
static hc_toward guessed_direction(const Trial *t, Curve curve) {
    const char *versus = t->check->versus;
    if (is_one_of(versus, WORDS("h", "kh")))
        return known_direction(t, curve);
    if (is_input(versus) || is_one_of(versus, fact_names))
        return HC_TOWARD_INFINITY;
    FOR_EACH (sample, curve)
        if ((*sample)->x != floor((*sample)->x))
            return HC_TOWARD_ZERO;
    return HC_TOWARD_INFINITY;
}

hc_toward direction_of(const Trial *t, Curve curve) {
    return t->series->toward != TOWARD_UNSAID ? t->series->toward : guessed_direction(t, curve);
}

static hc_toward where_it_is_least(Curve curve) {
    return curve.items[0]->y < (*LAST(curve))->y ? HC_TOWARD_ZERO : HC_TOWARD_INFINITY;
}

/* Whether the quantity is one that the core or the case calls an error, or is named as one:
 * `error`, `u_err`, `e`, `l2`, `h1_u`. */
static bool is_an_error(const Trial *t) {
    char *name = lowered(t->memory, t->check->quantity);
    if (name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_")]) /* a formula */
        return false;
    const hc_metric_nature nature = nature_of(t, name);
    if (nature == HC_RELATIVE_ERROR || nature == HC_SYMBOL_ERROR || strstr(name, "err"))
        return true;
    for (const char *word; (word = strsep(&name, "_"));)
        if (is_one_of(word, WORDS("e", "l1", "l2", "linf", "h1", "el2", "eh1")))
            return true;
    return false;
}

static bool would_hold(const Trial *t, hc_toward toward) {
    Arena scratch = {0};
    const Trial trial = retrial(t, &scratch);
    trial.series->toward = toward;
    const bool held = holds(&trial);
    release(&scratch);
    return held;
}

static bool holds_where_it_is_least(const Trial *t, Curve curve) {
    t->series->toward = where_it_is_least(curve);
    const bool held = holds(t);
    appendf(t->memory, &t->series->message, "; judged with %s toward %s, where %s is least",
            t->check->versus, toward_names[t->series->toward], t->check->quantity);
    return held;
}

static bool holds_by_a_guess(const Trial *t, Curve curve) {
    t->series->toward = guessed_direction(t, curve);
    const bool held = holds(t);
    if (t->record->dialect.needs_toward) {
        appendf(t->memory, &t->series->message,
                "; the verdict depends on which end of %s matters: " HOW_TO_SAY, t->check->versus);
        return false;
    }
    warn(t, textf(t->memory, "%s is guessed to get finer toward %s; " HOW_TO_SAY, t->check->versus,
                  toward_names[t->series->toward]));
    return held;
}

bool holds_toward_its_end(const Trial *t) {
    Curve curve;
    const char *obstacle = trace_curve(t, &curve);
    if (obstacle)
        return conclude(t, false, obstacle);
    t->series->toward = known_direction(t, curve);
    if (t->series->toward != TOWARD_UNSAID)
        return holds(t);
    if (t->check->kind == CHECK_RATE &&
        (is_an_error(t) || would_hold(t, HC_TOWARD_ZERO) == would_hold(t, HC_TOWARD_INFINITY)))
        return holds_where_it_is_least(t, curve);
    return holds_by_a_guess(t, curve);
}
