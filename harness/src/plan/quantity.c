/* What a check's formula needs of its points. */
#include "plan/draft.h"

#include "table/number.h"

/* Every solve gives these, so they are not asked for. */
static bool comes_unasked(const char *name) {
    return same(name, fact_names[FACT_DOFS]) || same(name, fact_names[FACT_RESIDUAL]);
}

static void check_metric_name(const Draft *draft, const Node *formula, const char *name) {
    Arena *memory = draft->memory;
    if (source_of(draft) == FROM_TABLE) {
        if (is_one_of(name, draft->columns.items))
            return;
        if (is_one_of(name, draft->shared.items))
            die_at(formula, "two columns are named '%s'; write %s_1 or %s_2", name, name, name);
        die_at(formula, "the table has no column '%s'%s%s", name,
               suggestion(memory, name, draft->columns.items), HOW_TO_NAME);
    }
    if (same(name, fact_names[FACT_SECONDS]))
        die_at(formula, "checks judge numbers, not time; `helmcheck compare` judges timings");
    const Words known = metric_names(memory);
    if (source_of(draft) == FROM_CORE && !comes_unasked(name) && !is_one_of(name, known.items))
        die_at(formula, "unknown metric '%s'%s", name, suggestion(memory, name, known.items));
}

static void require_metric(Draft *draft, const char *name, const Member *member) {
    const char *text = setting_text(member->values, name);
    if (find_setting(member->doubts, name))
        die(EXIT_BAD_INPUT, "%s: %s", point_of(draft, member)->origin,
            setting_text(member->doubts, name));
    if (text && !is_placeholder(text))
        die(EXIT_BAD_INPUT, "%s: %s must be a number, not '%s'", point_of(draft, member)->origin,
            name, text);
    if (!comes_unasked(name))
        ask_for(draft, member->point, name);
}

static bool is_found_by_search(const Draft *draft, const char *name) {
    return draft->common.search.metric && is_one_of(name, WORDS("h", "kh", "cells"));
}

static void require_input(const Draft *draft, const Node *formula, const char *name,
                          const Member *member) {
    const Point *point = point_of(draft, member);
    const bool comes_with_mesh = point->request.mesh && is_one_of(name, WORDS("h", "kh"));
    if (source_of(draft) == FROM_TABLE && isnan(point_variable(name, point)))
        die_at(formula,
               "'%s' has no value in the row at %s; `columns` can give it one, as in {%s: 1/n} or "
               "{%s: 2^-row}",
               name, point->origin, name, name);
    if (!comes_with_mesh && !is_found_by_search(draft, name) && isnan(point_variable(name, point)))
        die_at(formula, "'%s' has no value at the point %s, from %s", name,
               describe(draft->memory, member->labels), point->origin);
}

bool require_quantity(Draft *draft, const Node *formula, Members members) {
    const Words names = variables_of(formula, "the quantity");
    bool measured = false;
    FOR_EACH (name, names) {
        const bool is_label = is_input(*name) || is_one_of(*name, draft->parameters.items);
        if (is_label && !is_one_of(*name, draft->columns.items)) {
            FOR_EACH (member, members)
                require_input(draft, formula, *name, member);
            measured |= is_found_by_search(draft, *name);
            continue;
        }
        check_metric_name(draft, formula, *name);
        FOR_EACH (member, members) {
            require_metric(draft, *name, member);
            if (member->partner)
                require_metric(draft, *name, member->partner);
        }
        measured = true;
    }
    return measured;
}
