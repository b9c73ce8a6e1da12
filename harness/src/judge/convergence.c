/* The order of a quantity whose limit is not known, by Richardson's method. Each three successive
 * values fix the three numbers in y = limit + C s^order, where s is the step: x, or 1/x for a
 * count. */
#include "judge/curve.h"

/* Below this, steps that do not shrink at all could pass for convergence. */
static const double LEAST_ORDER = 0.05, HIGHEST_ORDER = 50;

/* Roache's factor of safety, for when there is no second extrapolation to compare with. */
static const double SAFETY = 1.25;

typedef struct {
    double order, limit;
} Estimate;

/* The first difference over the second at that order, for steps that shrink by e^a and then by e^b.
 */
static double ratio_of_differences(double a, double b, double order) {
    return expm1(order * a) / -expm1(-order * b);
}

/* Returns NULL, or why the three values show no order. */
static const char *extrapolate(Sample *const three[3], Estimate *estimate) {
    const double a = fabs(log(three[1]->x / three[0]->x));
    const double b = fabs(log(three[2]->x / three[1]->x));
    const double last = three[2]->y;
    const double first = three[1]->y - three[0]->y, second = last - three[1]->y;
    if (fmin(fabs(first), fabs(second)) <= 1e-10 * fabs(last))
        return "differ by no more than rounding";
    if ((first > 0) != (second > 0))
        return "oscillate";
    double low = LEAST_ORDER, high = HIGHEST_ORDER;
    if (first / second < ratio_of_differences(a, b, low))
        return "diverge";
    for (int step = 0; step < 60; step++) {
        const double middle = (low + high) / 2;
        if (ratio_of_differences(a, b, middle) < first / second)
            low = middle;
        else
            high = middle;
    }
    *estimate = (Estimate){low, last + second / expm1(low * b)};
    return NULL;
}

bool judge_convergence(const Trial *t) {
    Series *series = t->series;
    Curve curve;
    const char *obstacle = trace_curve(t, &curve);
    if (obstacle)
        return conclude(t, false, obstacle);
    curve = running_toward(t->memory, curve, direction_of(t, curve));
    Estimate now = {0}, before = {0};
    const char *orders = "";
    for (Sample **three = curve.items; three + 2 < curve.items + curve.count; three++) {
        before = now;
        const char *fault = extrapolate(three, &now);
        if (fault)
            return conclude(
                t, false,
                textf(t->memory, "the values %.10g, %.10g and %.10g %s, from %s = %.4g on",
                      three[0]->y, three[1]->y, three[2]->y, fault, t->check->versus, three[0]->x));
        PUSH(t->memory, series->slopes, round(now.order * 1e4) / 1e4);
        appendf(t->memory, &orders, "%s%.3f", *orders ? ", " : "", now.order);
    }
    const bool twice = curve.count > 3;
    const double remainder = fabs(now.limit - (*LAST(curve))->y);
    series->measured = now.order;
    series->limit = some(now.limit);
    series->limit_uncertainty = some(twice ? fabs(now.limit - before.limit) : SAFETY * remainder);
    const Limits wide = widened(series->limits, or_else(series->limits.margin, USUAL_MARGIN));
    const bool settled = !twice || is_within(&wide, before.order);
    return conclude(
        t, is_within(&series->limits, now.order) && settled,
        textf(t->memory,
              "order %.3f, toward the limit %.10g \u00b1 %.2g; from each three values: %s%s",
              now.order, now.limit, series->limit_uncertainty.value, orders,
              settled ? "" : "; the order has not settled"));
}
