/* An outside solver may report another h than the 1/cells that was planned with. What a check says
 * about h is therefore held against the measured points. */
#include "judge/trial.h"

static bool is_inside(SizeRange range, double h) {
    return !range.given || lies_between(h, range.low, range.high);
}

static const char *doubt_size(const Trial *t, const Sample *sample, double h) {
    const Point *point = &t->points[sample->point];
    if (isnan(h) && (sample->window_h.given || sample->train_h.given))
        return textf(t->memory, "at %s: the window needs h, and the command gave none",
                     name_of_sample(t, sample));
    const double planned = variable_value("h", point->request.inputs, NULL);
    if (t->series->limits_use_h && fabs(h - planned) > 1e-6 * planned)
        return textf(t->memory,
                     "at %s: a limit was worked out for h = %g, but the command reports %g; divide "
                     "the quantity by that factor instead",
                     name_of_sample(t, sample), planned, h);
    return NULL;
}

const char *apply_reported_sizes(const Trial *t) {
    Series *series = t->series;
    const char *doubt = NULL;
    size_t kept = 0;
    FOR_EACH (planned, series->samples) {
        Sample sample = *planned;
        const double h = point_variable("h", &t->points[sample.point]);
        if (!doubt)
            doubt = doubt_size(t, &sample, h);
        /* A rate keeps the points outside its window, to be drawn. */
        if (t->check->kind == CHECK_RATE)
            sample.used &= is_inside(sample.window_h, h);
        else if (!is_inside(sample.window_h, h))
            continue;
        sample.used &= is_inside(sample.train_h, h);
        sample.window_h = sample.train_h = (SizeRange){0};
        series->samples.items[kept++] = sample;
    }
    series->samples.count = kept;
    return doubt;
}
