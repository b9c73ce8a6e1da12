#include "judge/curve.h"

#include <stdlib.h>

static int by_x(const void *left, const void *right) {
    const double a = (*(Sample *const *)left)->x, b = (*(Sample *const *)right)->x;
    return (a > b) - (a < b);
}

const char *trace_curve(const Trial *t, Curve *curve) {
    const char *versus = t->check->versus;
    *curve = (Curve){0};
    FOR_EACH (sample, t->series->samples) {
        if (!is_judged(t->check, sample))
            continue;
        if (!(sample->x > 0 && (sample->y > 0 || t->check->kind == CHECK_CONVERGES)))
            return textf(t->memory,
                         "at %s: %s = %g and the value %g must both be positive for a logarithm",
                         name_of_sample(t, sample), versus, sample->x, sample->y);
        PUSH(t->memory, *curve, sample);
    }
    if (curve->count < 3)
        return textf(t->memory, "a fit needs three points, and this series has %zu in its window",
                     curve->count);
    qsort(curve->items, curve->count, sizeof(Sample *), by_x);
    for (size_t i = 1; i < curve->count; i++)
        if (log(curve->items[i]->x / curve->items[i - 1]->x) < 1e-12)
            return textf(t->memory, "two points share %s = %.6g", versus, curve->items[i]->x);
    return NULL;
}

Curve running_toward(Arena *memory, Curve ascending, hc_toward toward) {
    if (toward == HC_TOWARD_INFINITY)
        return ascending;
    Curve reversed = {0};
    for (size_t i = ascending.count; i-- > 0;)
        PUSH(memory, reversed, ascending.items[i]);
    return reversed;
}
