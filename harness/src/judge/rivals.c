/* The neighbouring laws that a passing series would have rejected. A check is evidence only against
 * those. Each rival is tried by judging the series again, with the quantity, or one term of a fit,
 * multiplied by a power. */
#include "judge/trial.h"

/* Over a shorter stretch, a power hardly shows. */
static const double LEAST_FACTOR = 1.3;

static const double POWERS[] = {-1, -0.5, 0.5, 1};

static const char *factor_of(Arena *memory, const char *variable, double power) {
    return textf(memory, "%s^%g", variable, power);
}

/* The powers are counted from `start`, where the quantity stays as it is. */
static bool rejects_power(const Trial *t, double start, double power) {
    Arena scratch = {0};
    const Trial trial = retrial(t, &scratch);
    FOR_EACH (sample, trial.series->samples)
        sample->y *= pow(sample->x / start, power);
    const bool rejected = !holds(&trial);
    release(&scratch);
    return rejected;
}

/* A one-sided limit makes a claim in one direction only: a weaker bound is no false statement.
 * `rising` says whether a positive power raises what the series measures. */
static void try_powers(const Trial *t, double start, bool rising) {
    const Limits *limits = &t->series->limits;
    const bool both = limits->expect.given || t->check->of == OF_SPREAD;
    for (size_t i = 0; i < COUNT(POWERS); i++) {
        const bool raises = (POWERS[i] > 0) == rising;
        if (both || (raises ? limits->max.given : limits->min.given))
            PUSH(t->memory, t->series->rivals,
                 {.factor = factor_of(t->memory, t->check->versus, POWERS[i]),
                  .power = POWERS[i],
                  .rejected = rejects_power(t, start, POWERS[i])});
    }
}

/* The least and the greatest value over the series. */
typedef struct {
    double least, most;
} Span;

static Span span_of(const Trial *t, const char *variable) {
    Span span = {INFINITY, -INFINITY};
    FOR_EACH (sample, t->series->samples) {
        const double value = point_variable(variable, &t->points[sample->point]);
        span.least = fmin(span.least, value);
        span.most = fmax(span.most, value);
    }
    return span;
}

static bool is_wide(Span span) {
    return span.least > 0 && span.most >= LEAST_FACTOR * span.least;
}

/* Only a limit on all points along a refinement, or along k, says that something stays bounded. */
static void find_rivals_of_bound(const Trial *t) {
    const Check *check = t->check;
    const hc_toward toward = check->toward ? check->toward : usual_direction(check->versus);
    const bool refines = toward == HC_TOWARD_ZERO;
    const bool bounds_all =
        check->of == OF_EVERY || (check->of == OF_SPREAD && !t->series->limits.min.given);
    const Span span = span_of(t, check->versus);
    const bool is_a_degree =
        !check->toward && is_one_of(check->versus, WORDS("order", "p", "degree"));
    if (bounds_all && is_wide(span) && toward != TOWARD_UNSAID && !is_a_degree)
        try_powers(t, refines ? span.most : span.least, !refines);
}

static bool rejects_term(const Trial *t, size_t term, const char *factor) {
    Arena scratch = {0};
    Check check = *t->check;
    check.terms = (Words){0};
    for (size_t i = 0; i < t->check->terms.count; i++) {
        const char *text = t->check->terms.items[i];
        PUSH(&scratch, check.terms, i == term ? textf(&scratch, "(%s) * %s", text, factor) : text);
    }
    Trial trial = retrial(t, &scratch);
    trial.check = &check;
    const bool rejected = !holds(&trial);
    release(&scratch);
    return rejected;
}

static void find_rivals_of_fit(const Trial *t) {
    for (size_t term = 0; term < t->check->terms.count; term++) {
        Words variables = {0};
        add_variables(t->memory, t->check->terms.items[term], &variables);
        FOR_EACH (variable, variables) {
            if (!is_one_of(*variable, WORDS("k", "h", "kh", "cells", "dofs")))
                continue;
            for (int power = -1; power <= 1; power += 2) {
                const char *factor = factor_of(t->memory, *variable, power);
                PUSH(t->memory, t->series->rivals,
                     {.factor = factor,
                      .power = power,
                      .term = term + 1,
                      .rejected = rejects_term(t, term, factor)});
            }
        }
    }
}

/* Its order is judged as it is measured, so a rival is that order, moved. */
static void find_rivals_of_convergence(const Trial *t) {
    const Limits *limits = &t->series->limits;
    const double to_step = t->series->toward == HC_TOWARD_ZERO ? 1 : -1;
    for (size_t i = 0; i < COUNT(POWERS); i++) {
        const double more = POWERS[i] * to_step;
        if (limits->expect.given || (more > 0 ? limits->max.given : limits->min.given))
            PUSH(t->memory, t->series->rivals,
                 {.factor = factor_of(t->memory, t->check->versus, POWERS[i]),
                  .power = POWERS[i],
                  .rejected = !is_within(limits, t->series->measured + more)});
    }
}

void find_rivals(const Trial *t) {
    switch (t->check->kind) {
    case CHECK_RATE:
        try_powers(t, 1, true);
        break;
    case CHECK_CONVERGES:
        find_rivals_of_convergence(t);
        break;
    case CHECK_FIT:
        find_rivals_of_fit(t);
        break;
    case CHECK_BOUND:
    case CHECK_RATIO:
        find_rivals_of_bound(t);
        break;
    case CHECK_STORED: /* stored values state no law */
        break;
    }
}
