/* The points of two runs, paired and compared. */
#include "compare/comparison.h"

#include <stdint.h>

static void compare_number(const Comparison *c, const char *name, const Point *old,
                           const Point *new) {
    const Optional before = result_number(&old->result, name),
                   after = result_number(&new->result, name);
    if (!before.given)
        return;
    if (!after.given) {
        if (!c->common || find_failure(&new->result, name))
            add_change(c, MISSING, "%s at %s", name, name_of_point(c->memory, old));
        return;
    }
    if (differs_by_library(c, name))
        return;
    const hc_metric_nature nature = nature_of_metric(name, c->errors);
    double allowed = ROUNDING;
    if (nature == HC_RELATIVE_ERROR || nature == HC_SOLUTION_NORM)
        allowed = 10 * fmax(error_floor(residual_for(&old->result, name)),
                            error_floor(residual_for(&new->result, name)));
    if (has_drifted(before.value, after.value, allowed))
        add_change(c, DRIFTED_NUMBER, "%s at %s: %.10g -> %.10g", name,
                   name_of_point(c->memory, old), before.value, after.value);
}

static void compare_point(const Comparison *c, const Point *old, const Point *new) {
    if (!old->result.measured)
        return;
    if (!new->result.measured) {
        add_change(c, MISSING, "the point %s has no result: %s", name_of_point(c->memory, old),
                   lack_of(&new->result, NULL));
        return;
    }
    if (old->request.source.kind == FROM_TABLE) {
        FOR_EACH (column, c->old.columns[old - c->old.run->points.items])
            if (!is_one_of(*column, WORDS("seconds", "residual")))
                compare_number(c, *column, old, new);
        return;
    }
    FOR_EACH (metric, old->result.metrics)
        compare_number(c, metric->name, old, new);
    for (int fact = 0; fact < FACT_COUNT; fact++)
        if (fact != FACT_SECONDS && fact != FACT_RESIDUAL)
            compare_number(c, fact_names[fact], old, new);
}

typedef struct {
    bool *old, *new; /* [points]: whether it has been compared with another */
} Paired;

static void pair_up(const Comparison *c, Paired paired, size_t old, size_t new) {
    if (!paired.old[old] || !paired.new[new])
        compare_point(c, &c->old.run->points.items[old], &c->new.run->points.items[new]);
    paired.old[old] = paired.new[new] = true;
}

/* Cases in two folders can name different meshes or programs alike. Only within a case is an
 * identity sure to mean one point. */
static void pair_within_cases(const Comparison *c, Paired paired) {
    FOR_EACH (record, c->old.run->cases) {
        const Case *other = find_case(c->new.run, record->name);
        if (!other)
            continue;
        const Lookup index = index_case(c->memory, c->new, other);
        size_t match = 0;
        FOR_EACH (place, record->points)
            if (look_up(&index, c->old.identities[*place], &match))
                pair_up(c, paired, *place, match);
    }
}

static const size_t AMBIGUOUS = SIZE_MAX;

static Lookup index_run(Arena *memory, Side side) {
    Lookup index = {0};
    for (size_t i = 0; i < side.run->points.count; i++)
        enter(memory, &index, side.identities[i],
              look_up(&index, side.identities[i], NULL) ? AMBIGUOUS : i);
    return index;
}

static void pair_across_cases(const Comparison *c, Paired paired) {
    const Lookup before = index_run(c->memory, c->old), after = index_run(c->memory, c->new);
    for (size_t i = 0; i < c->old.run->points.count; i++) {
        size_t own = AMBIGUOUS, match = AMBIGUOUS;
        look_up(&before, c->old.identities[i], &own);
        look_up(&after, c->old.identities[i], &match);
        if (own != AMBIGUOUS && match != AMBIGUOUS)
            pair_up(c, paired, i, match);
    }
}

void compare_points(const Comparison *c) {
    const Points old = c->old.run->points, new = c->new.run->points;
    const Paired paired = {NEW(c->memory, bool, old.count), NEW(c->memory, bool, new.count)};
    pair_within_cases(c, paired);
    pair_across_cases(c, paired);
    for (size_t i = 0; i < old.count; i++) {
        c->found->compared += paired.old[i];
        if (!paired.old[i] && !c->common)
            add_change(c, MISSING, "the point %s", name_of_point(c->memory, &old.items[i]));
    }
    for (size_t i = 0; i < new.count; i++)
        c->found->added += !paired.new[i];
    if (c->found->compared == 0)
        add_change(c, MISSING, "the runs have no point in common");
}
