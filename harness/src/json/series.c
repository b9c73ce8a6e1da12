#include "json/codec.h"

#include <assert.h>

/* A series' samples are written as parallel lists, one for each field that its kind of check has.
 */

static void encode_samples(json_t *object, const Series *series, CheckKind kind, bool judged) {
    add_member(object, "points", json_array());
    if (judged) {
        add_member(object, "x", json_array());
        add_member(object, "y", json_array());
    }
    bool rounded = false;
    FOR_EACH (sample, series->samples)
        rounded |= sample->asked_kh > 0;
    FOR_EACH (sample, series->samples) {
        extend(object, "points", from_number((double)sample->point));
        if (kind == CHECK_RATIO)
            extend(object, "partners", from_number((double)sample->partner));
        if (kind_of(kind)->marks_used)
            extend(object, "used", json_boolean(sample->used));
        if (kind == CHECK_STORED)
            extend(object, "stored", from_number(sample->stored));
        if (rounded)
            extend(object, "asked_kh", from_number(sample->asked_kh));
        if (judged) {
            extend(object, "x", from_number(sample->x));
            extend(object, "y", from_number(sample->y));
        }
    }
}

/* One of the parallel lists, if it is `wanted`. */
static Cursor column(const Cursor *series, const char *key, bool wanted, size_t count) {
    const Cursor list = optional(series, key);
    if (wanted && count_items(list) != count)
        refuse(list, "must have %zu items, one for each point", count);
    return list;
}

static void decode_samples(Cursor at, Series *series, CheckKind kind, size_t point_count,
                           bool judged) {
    const Places points = as_places(required(&at, "points"), point_count);
    const Places partners =
        as_places(column(&at, "partners", kind == CHECK_RATIO, points.count), point_count);
    const Cursor used = column(&at, "used", kind_of(kind)->marks_used, points.count),
                 stored = column(&at, "stored", kind == CHECK_STORED, points.count),
                 x = column(&at, "x", judged, points.count),
                 y = column(&at, "y", judged, points.count);
    const Cursor asked_kh = column(&at, "asked_kh", optional(&at, "asked_kh").value, points.count);
    for (size_t i = 0; i < points.count; i++) {
        Sample sample = {.point = points.items[i]};
        if (kind == CHECK_RATIO)
            sample.partner = partners.items[i];
        if (kind_of(kind)->marks_used)
            sample.used = as_flag(item_at(&used, i));
        if (kind == CHECK_STORED)
            sample.stored = as_number(item_at(&stored, i));
        if (asked_kh.value)
            sample.asked_kh = as_number(item_at(&asked_kh, i));
        if (judged) {
            sample.x = as_any_number(item_at(&x, i));
            sample.y = as_any_number(item_at(&y, i));
        }
        PUSH(at.memory, series->samples, sample);
    }
}

static void add_size_range(json_t *object, const char *key, SizeRange range) {
    if (!range.given)
        return;
    extend(object, key, from_number(range.low));
    extend(object, key, from_number(range.high));
}

static SizeRange as_size_range(Cursor at) {
    if (!at.value)
        return (SizeRange){0};
    return (SizeRange){true, as_number(item_at(&at, 0)), as_number(item_at(&at, 1))};
}

/* What only the judge can apply. A judged series has none of it left. */
static void encode_size_ranges(json_t *object, const Series *series) {
    for (size_t i = 0; i < series->samples.count; i++) {
        const Sample *sample = &series->samples.items[i];
        if (!sample->window_h.given && !sample->train_h.given)
            continue;
        json_t *entry = json_object();
        add_number(entry, "sample", (double)i);
        add_size_range(entry, "window", sample->window_h);
        add_size_range(entry, "train", sample->train_h);
        extend(object, "ranges_of_h", entry);
    }
    if (series->limits_use_h)
        add_member(object, "limits_use_h", json_true());
}

static void decode_size_ranges(Cursor at, Series *series) {
    const Cursor list = optional(&at, "ranges_of_h");
    for (size_t i = 0; i < count_items(list); i++) {
        const Cursor entry = item_at(&list, i);
        const long place =
            as_whole(required(&entry, "sample"), 0, (double)series->samples.count - 1);
        assert(series->samples.items); /* as_whole has refused any place among none */
        series->samples.items[place].window_h = as_size_range(optional(&entry, "window"));
        series->samples.items[place].train_h = as_size_range(optional(&entry, "train"));
    }
    series->limits_use_h = as_flag(optional(&at, "limits_use_h"));
}

static void encode_limits(json_t *object, const Limits *limits) {
    add_optional(object, "expect", limits->expect);
    add_optional(object, "tolerance", limits->tolerance);
    add_optional(object, "min", limits->min);
    add_optional(object, "max", limits->max);
    add_optional(object, "margin", limits->margin);
}

static Limits decode_limits(Cursor at, CheckKind kind) {
    const Limits limits = {.expect = as_optional(optional(&at, "expect")),
                           .tolerance = as_optional(optional(&at, "tolerance")),
                           .min = as_optional(optional(&at, "min")),
                           .max = as_optional(optional(&at, "max")),
                           .margin = as_optional(optional(&at, "margin"))};
    if (limits.expect.given || kind == CHECK_FIT)
        required(&at, "tolerance");
    const bool bounded = limits.min.given || limits.max.given;
    if (kind_of(kind)->limited != LIMITS_ON_MISFIT && limits.expect.given == bounded)
        refuse(at, "needs either expect with tolerance, or min, max or both");
    return limits;
}

static json_t *encode_subset(const Subset *subset) {
    json_t *object = json_object();
    add_text(object, "label", subset->label);
    add_member(object, "points", from_places(subset->points));
    return object;
}

static Subsets decode_subsets(Cursor at, size_t point_count) {
    Subsets subsets = {0};
    for (size_t i = 0; i < count_items(at); i++) {
        const Cursor item = item_at(&at, i);
        PUSH(at.memory, subsets,
             {.label = as_text(required(&item, "label")),
              .points = as_places(required(&item, "points"), point_count)});
    }
    return subsets;
}

static json_t *encode_rival(const Rival *rival) {
    json_t *object = json_object();
    if (rival->term)
        add_number(object, "term", (double)rival->term);
    add_text(object, "factor", rival->factor);
    add_number(object, "power", rival->power);
    add_member(object, "rejected", json_boolean(rival->rejected));
    return object;
}

static Rivals decode_rivals(Cursor at) {
    Rivals rivals = {0};
    for (size_t i = 0; i < count_items(at); i++) {
        const Cursor item = item_at(&at, i);
        PUSH(at.memory, rivals,
             {.factor = as_text(required(&item, "factor")),
              .power = as_number(required(&item, "power")),
              .term = (size_t)as_whole(optional(&item, "term"), 1, MAX_TERMS),
              .rejected = as_flag(required(&item, "rejected"))});
    }
    return rivals;
}

/* One that is given may be null. */
static Optional decode_outcome(Cursor at) {
    return at.value ? some(as_any_number(at)) : (Optional){0};
}

json_t *encode_series(const Series *series, CheckKind kind, bool judged) {
    json_t *object = json_object();
    add_text(object, "label", series->label);
    encode_samples(object, series, kind, judged);
    encode_limits(object, &series->limits);
    if (series->finds_window)
        add_text(object, "window", "auto");
    FOR_EACH (part, series->parts)
        extend(object, "parts", encode_subset(part));
    if (!judged) {
        encode_size_ranges(object, series);
        return object;
    }
    if (series->toward != TOWARD_UNSAID)
        add_text(object, "toward", toward_names[series->toward]);
    add_number(object, "measured", series->measured);
    add_optional(object, "intercept", series->intercept);
    add_optional(object, "end_slope", series->end_slope);
    add_optional(object, "uncertainty", series->uncertainty);
    add_optional(object, "extrapolated", series->extrapolated);
    add_optional(object, "extrapolated_uncertainty", series->extrapolated_uncertainty);
    add_optional(object, "limit", series->limit);
    add_optional(object, "limit_uncertainty", series->limit_uncertainty);
    if (series->scaled.count)
        add_member(object, "scaled", from_numbers(series->scaled));
    if (series->slopes.count)
        add_member(object, "slopes", from_numbers(series->slopes));
    if (series->constants.count)
        add_member(object, "constants", from_numbers(series->constants));
    FOR_EACH (rival, series->rivals)
        extend(object, "rivals", encode_rival(rival));
    add_text(object, "expected", series->expected);
    add_text(object, "message", series->message);
    add_text(object, "warning", series->warning);
    add_text(object, "verdict", verdict_names[series->verdict]);
    return object;
}

Verdict decode_verdict(Cursor at) {
    return (Verdict)as_choice(required(&at, "verdict"), verdict_names);
}

Series decode_series(Cursor at, CheckKind kind, size_t point_count, bool judged) {
    Series series = {.label = as_text(required(&at, "label")),
                     .limits = decode_limits(at, kind),
                     .parts = decode_subsets(optional(&at, "parts"), point_count)};
    series.finds_window = as_choice(optional(&at, "window"), WORDS("given", "auto"));
    decode_samples(at, &series, kind, point_count, judged);
    if (!judged) {
        decode_size_ranges(at, &series);
        return series;
    }
    series.toward = (hc_toward)as_choice(optional(&at, "toward"), toward_names);
    series.measured = as_any_number(required(&at, "measured"));
    series.intercept = decode_outcome(optional(&at, "intercept"));
    series.end_slope = decode_outcome(optional(&at, "end_slope"));
    series.uncertainty = decode_outcome(optional(&at, "uncertainty"));
    series.extrapolated = decode_outcome(optional(&at, "extrapolated"));
    series.extrapolated_uncertainty = decode_outcome(optional(&at, "extrapolated_uncertainty"));
    series.limit = decode_outcome(optional(&at, "limit"));
    series.limit_uncertainty = decode_outcome(optional(&at, "limit_uncertainty"));
    const bool scaled = optional(&at, "scaled").value;
    series.scaled = as_numbers(column(&at, "scaled", scaled, series.samples.count));
    series.slopes = as_numbers(optional(&at, "slopes"));
    series.constants = as_numbers(optional(&at, "constants"));
    series.rivals = decode_rivals(optional(&at, "rivals"));
    series.expected = as_text(required(&at, "expected"));
    series.message = as_text(required(&at, "message"));
    series.warning = as_text(optional(&at, "warning"));
    series.verdict = decode_verdict(at);
    return series;
}
