/* What is derived from the points. A changed limit, window or judge shows only here. */
#include "compare/comparison.h"

typedef struct {
    const char *name, *key;
    const Check *check;
    const Series *series;
} Named;

typedef LIST(Named) NamedList;

/* In lower case, as the first release had its labels, and with its words in order, since those of a
 * label follow a table's columns. */
static const char *key_of_label(Arena *memory, const char *label) {
    Words words = {0};
    char *rest = lowered(memory, label);
    for (const char *word; (word = strsep(&rest, " "));)
        PUSH(memory, words, word);
    sort_words(words);
    return joined(memory, words.items, " ");
}

/* A name for each of the case's series, and a key that survives a reordering of its checks. */
static NamedList name_series(Arena *memory, const Case *record, Lookup *index) {
    NamedList list = {0};
    FOR_EACH (check, record->checks) {
        FOR_EACH (series, check->series) {
            const char *name = textf(memory, "%s, %s %s [%s]", record->name,
                                     check_kind_names[check->kind], check->quantity, series->label);
            const char *key =
                textf(memory, "%s %s [%s]", check_kind_names[check->kind],
                      lowered(memory, check->quantity), key_of_label(memory, series->label));
            while (look_up(index, key, NULL)) {
                appendf(memory, &name, " again");
                appendf(memory, &key, " again");
            }
            enter(memory, index, key, list.count);
            PUSH(memory, list, {name, key, check, series});
        }
    }
    return list;
}

/* The largest share that rounding can have in any error of the series. */
static double relative_noise(const Comparison *c, const Check *check, const Series *series) {
    double noise = 0;
    FOR_EACH (sample, series->samples) {
        const Result *result = &c->old.run->points.items[sample->point].result;
        FOR_EACH (metric, result->metrics) {
            const hc_metric_nature nature = nature_of_metric(metric->name, c->errors);
            const double size = fabs(metric->value);
            if (nature == HC_RELATIVE_ERROR)
                noise = fmax(noise, 10 * error_floor(residual_for(result, metric->name)) / size);
            if (nature == HC_SYMBOL_ERROR)
                noise = fmax(noise, ROUNDING / size);
            if (differs_by_library(c, metric->name) &&
                strstr(lowered(c->memory, check->quantity), metric->name))
                noise = 1;
        }
    }
    return fmin(noise, 1); /* an error can be exactly zero */
}

static bool compare_figure(const Comparison *c, Named old, const char *what, double a, double b,
                           double allowed) {
    const bool drifted = has_drifted(a, b, allowed);
    if (drifted)
        add_change(c, DRIFTED_NUMBER, "%s: %s %.10g -> %.10g", old.name, what, a, b);
    return drifted;
}

static void compare_limit(const Comparison *c, Named old, const char *what, Optional a,
                          Optional b) {
    compare_figure(c, old, what, or_else(a, NAN), or_else(b, NAN), 0);
}

static void compare_limits(const Comparison *c, Named old, Named new) {
    const Limits *a = &old.series->limits, *b = &new.series->limits;
    compare_limit(c, old, "expect", a->expect, b->expect);
    compare_limit(c, old, "tolerance", a->tolerance, b->tolerance);
    compare_limit(c, old, "min", a->min, b->min);
    compare_limit(c, old, "max", a->max, b->max);
    compare_figure(c, old, "margin", or_else(a->margin, USUAL_MARGIN),
                   or_else(b->margin, USUAL_MARGIN), 0);
    compare_figure(c, old, "tolerance", old.check->tolerance, new.check->tolerance, 0);
    compare_figure(c, old, "absolute", old.check->absolute, new.check->absolute, 0);
}

static void compare_text(const Comparison *c, Named old, const char *what, const char *a,
                         const char *b) {
    if (!same_or_absent(a, b))
        add_change(c, CHANGED_CHECK, "%s: %s '%s' -> '%s'", old.name, what, a ? a : "", b ? b : "");
}

static const char *given_constants(Arena *memory, const Check *check) {
    const char *text = check->constants.count ? "given as" : "fitted";
    FOR_EACH (constant, check->constants)
        appendf(memory, &text, " %.*g", RUN_DIGITS, *constant);
    return text;
}

static void compare_definition(const Comparison *c, Named old, Named new) {
    const Check *a = old.check, *b = new.check;
    compare_text(c, old, "versus", a->versus, b->versus);
    compare_text(c, old, "window", old.series->finds_window ? "auto" : "given",
                 new.series->finds_window ? "auto" : "given");
    if (old.series->toward != TOWARD_UNSAID && new.series->toward != TOWARD_UNSAID)
        compare_text(c, old, "toward", toward_names[old.series->toward],
                     toward_names[new.series->toward]);
    compare_text(c, old, "of", statistic_names[a->of], statistic_names[b->of]);
    compare_text(c, old, "sum", sum_names[a->sum], sum_names[b->sum]);
    compare_text(c, old, "terms", joined(c->memory, a->terms.items, ", "),
                 joined(c->memory, b->terms.items, ", "));
    compare_text(c, old, "constants", given_constants(c->memory, a), given_constants(c->memory, b));
    compare_text(c, old, "erratum", a->erratum, b->erratum);
    if (!same_words(a->claims, b->claims))
        compare_text(c, old, "claims", joined(c->memory, a->claims.items, ", "),
                     joined(c->memory, b->claims.items, ", "));
}

/* A sample's point, its partner, and the part that it plays. */
static const char *key_of(Arena *memory, Side side, const Check *check, const Sample *sample) {
    return textf(memory, "%d %s / %s", sample->used, side.identities[sample->point],
                 check->kind == CHECK_RATIO ? side.identities[sample->partner] : "");
}

static size_t count_judged(Named named) {
    size_t count = 0;
    FOR_EACH (sample, named.series->samples)
        count += is_judged(named.check, sample);
    return count;
}

/* Says whether any of its numbers drifted. A stored check's x is only a place in its list. */
static bool compare_sample(const Comparison *c, Named old, const Sample *a, const Sample *b,
                           double noise) {
    const struct {
        const char *name;
        double a, b;
    } numbers[] = {{"y", a->y, b->y}, {"stored", a->stored, b->stored}, {"x", a->x, b->x}};
    const size_t count = COUNT(numbers) - (old.check->kind == CHECK_STORED);
    for (size_t i = 0; i < count; i++) {
        const char *what =
            textf(c->memory, "%s[%td]", numbers[i].name, a - old.series->samples.items);
        const double allowed = 10 * noise * fabs(numbers[i].a) + ROUNDING;
        if (compare_figure(c, old, what, numbers[i].a, numbers[i].b, allowed))
            return true;
    }
    return false;
}

static void compare_samples(const Comparison *c, Named old, Named new, double noise) {
    Lookup index = {0};
    for (size_t i = 0; i < new.series->samples.count; i++)
        enter(c->memory, &index,
              key_of(c->memory, c->new, new.check, &new.series->samples.items[i]), i);
    size_t kept = 0, match = 0;
    bool drifted = false; /* one sample tells of it for the whole series */
    FOR_EACH (sample, old.series->samples) {
        if (!look_up(&index, key_of(c->memory, c->old, old.check, sample), &match))
            continue;
        kept += is_judged(old.check, sample);
        if (!drifted)
            drifted = compare_sample(c, old, sample, &new.series->samples.items[match], noise);
    }
    const size_t before = count_judged(old), after = count_judged(new);
    if (kept != before || after != before)
        add_change(c, CHANGED_CHECK, "%s: it judged %zu point%s, and now %zu, with %zu as before",
                   old.name, before, plural(before), after, kept);
}

static void compare_series(const Comparison *c, Named old, Named new) {
    compare_verdicts(c, old.name, verdict_names[old.series->verdict],
                     verdict_names[new.series->verdict]);
    compare_limits(c, old, new);
    compare_definition(c, old, new);
    const double noise = relative_noise(c, old.check, old.series);
    double size = fabs(old.series->measured);
    if (!limits_values(old.check->kind))
        size =
            fmax(size, 1); /* a slope or a misfit takes up relative noise as an absolute amount */
    compare_figure(c, old, "measured", old.series->measured, new.series->measured,
                   (DRIFT + 10 * noise) * size + ROUNDING);
    compare_samples(c, old, new, noise);
}

void compare_checks(const Comparison *c, const Case *old, const Case *new) {
    Lookup unused = {0}, index = {0};
    const NamedList before = name_series(c->memory, old, &unused);
    const NamedList after = name_series(c->memory, new, &index);
    FOR_EACH (named, before) {
        size_t match = 0;
        if (after.items && look_up(&index, named->key, &match))
            compare_series(c, *named, after.items[match]);
        else
            add_change(c, MISSING, "%s", named->name);
    }
}
