/* One check of a case, resolved into series with their limits. */
#include "plan/draft.h"

static CheckKind find_kind(const Node *node) {
    expect_map(node, "a check");
    Words all = {0};
    for (int kind = 0; kind < CHECK_KINDS; kind++) {
        if (find(node, check_kind_names[kind])) {
            allow_keys(node, kind_of((CheckKind)kind)->keys);
            return (CheckKind)kind;
        }
        for (const char *const *key = kind_of((CheckKind)kind)->keys; *key; key++)
            add_word(node->memory, &all, *key);
    }
    allow_keys(node, all.items);
    die_at(node, "a check needs one of the keys %s", joined(node->memory, check_kind_names, ", "));
}

/* A limit may depend on the order, say, but must be one number for the whole series. */
static Optional plan_limit(const Node *node, const char *key, Members members) {
    const Node *given = find(node, key);
    Optional limit = {0};
    if (!given)
        return limit;
    FOR_EACH (member, members) {
        const double value = number_for(given, key, member->labels);
        if (limit.given && value != limit.value)
            die_at(given, "%s changes within a series; divide the quantity by that factor instead",
                   key);
        limit = some(value);
    }
    return limit;
}

static Limits plan_limits(const Node *node, CheckKind kind, Members members) {
    Limits limits = {.expect = plan_limit(node, "expect", members),
                     .tolerance = plan_limit(node, "tolerance", members),
                     .min = plan_limit(node, "min", members),
                     .max = plan_limit(node, "max", members)};
    if (limits.tolerance.value < 0)
        die_at(need(node, "tolerance"), "the tolerance must not be negative");
    if (measures_an_order(kind))
        limits.margin = some(or_else(plan_limit(node, "margin", members), USUAL_MARGIN));
    if (limits.margin.value < 0)
        die_at(need(node, "margin"), "the margin must not be negative");
    if (kind == CHECK_FIT) {
        need(node, "tolerance");
        return limits;
    }
    const bool centred = limits.expect.given || limits.tolerance.given;
    if (centred == (limits.min.given || limits.max.given))
        die_at(node, "a check needs either expect with tolerance, or min, max or both");
    if (centred) {
        need(node, "expect");
        need(node, "tolerance");
    }
    if (or_else(limits.min, -INFINITY) > or_else(limits.max, INFINITY))
        die_at(node, "min exceeds max");
    return limits;
}

static bool limits_mention_h(const Node *node) {
    Words names = {0};
    for (const char *const *key = WORDS("expect", "tolerance", "min", "max"); *key; key++)
        add_mentions(find(node, *key), &names);
    return is_one_of("h", names.items) || is_one_of("kh", names.items);
}

static bool is_automatic(const Node *window, CheckKind kind, const Member *member) {
    window = window ? resolve_by(window, member->labels) : NULL;
    if (!window || window->kind != SCALAR || strcasecmp(window->text, "auto") != 0)
        return false;
    if (kind != CHECK_RATE)
        die_at(window, "only a rate finds its own window; give a range, such as {h: [0, 0.1]}");
    return true;
}

static double rounded_kh(const Draft *draft, const Member *member) {
    const bool rounded = source_of(draft) != FROM_TABLE && !draft->common.search.metric &&
                         find_setting(member->labels, "kh") &&
                         !find_setting(point_of(draft, member)->request.inputs, "kh");
    return rounded ? setting_number(member->labels, "kh") : 0;
}

/* A rate keeps the points outside its window, to be drawn. */
static Series plan_series(const Draft *draft, const Node *node, const Check *check,
                          const Group *group) {
    const CheckKind kind = check->kind;
    const Node *window = find(node, "window");
    Series series = {.label = group->label,
                     .finds_window = is_automatic(window, kind, group->members.items)};
    FOR_EACH (member, group->members) {
        if (is_automatic(window, kind, member) != series.finds_window)
            die_at(window, "the window is automatic for only a part of a series");
        Sample sample = {.point = member->point};
        const bool inside =
            series.finds_window || in_window(draft, window, member, &sample.window_h);
        if (kind == CHECK_RATE)
            sample.used = inside;
        else if (!inside)
            continue;
        if (kind == CHECK_FIT && !check->constants.count)
            sample.used = in_window(draft, need(node, "train"), member, &sample.train_h);
        if (kind == CHECK_RATE && same(check->versus, "k"))
            sample.asked_kh = rounded_kh(draft, member);
        if (member->partner)
            sample.partner = member->partner->point;
        PUSH(draft->memory, series.samples, sample);
    }
    series.limits = plan_limits(node, kind, group->members);
    series.limits_use_h = source_of(draft) == FROM_COMMAND && limits_mention_h(node);
    if (kind == CHECK_RATE)
        series.parts = hidden_experiments(draft, need(node, "rate"), group->members);
    return series;
}

static void plan_constants(const Node *node, Check *check) {
    const Node *constants = find(node, "constants");
    if (!constants == !find(node, "train"))
        die_at(node,
               "a fit needs either train, to find its constants, or the constants themselves");
    if (constants && length_of(constants) != check->terms.count)
        die_at(constants, "there must be one constant for each of the %zu terms",
               check->terms.count);
    for (size_t i = 0; i < length_of(constants); i++) {
        PUSH(node->memory, check->constants, plain_number(item_of(constants, i), "a constant"));
        if (!(*LAST(check->constants) > 0))
            die_at(item_of(constants, i), "a constant must be positive");
    }
}

/* This and plan_versus return the keys that vary within a series. */
static Words plan_fit(Draft *draft, const Node *node, Members members, Check *check) {
    const Node *terms = need(node, "terms"), *sum = find(node, "sum");
    if (length_of(terms) < 1 || length_of(terms) > MAX_TERMS)
        die_at(terms, "a fit takes one to %d terms", MAX_TERMS);
    for (size_t i = 0; i < length_of(terms); i++) {
        require_quantity(draft, item_of(terms, i), members);
        PUSH(draft->memory, check->terms, item_of(terms, i)->text);
    }
    plan_constants(node, check);
    if (sum)
        check->sum = (Sum)place_of_choice(sum, "sum", sum_names);
    Words varying = size_keys(draft->memory);
    PUSH(draft->memory, varying, "k");
    return varying;
}

static Words abscissas(const Draft *draft) {
    Arena *memory = draft->memory;
    Words names = {0};
    FOR_EACH (name, draft->columns)
        PUSH(memory, names, *name);
    FOR_EACH (name, draft->parameters)
        PUSH(memory, names, *name);
    for (const char *const *name = WORDS("h", "dofs", "p"); *name; name++)
        PUSH(memory, names, *name);
    const hc_option_row *row;
    for (size_t i = 0; (row = hc_option_row_at(i)); i++)
        if (is_numeric(row))
            PUSH(memory, names, row->option.name);
    return names;
}

/* A solver's own parameter may be text. A bound or a ratio can run along it all the same. */
static void require_abscissa(Draft *draft, const Node *versus, Members members, CheckKind kind) {
    const char *name = lowered(draft->memory, versus->text);
    if (measures_an_order(kind) || !is_one_of(name, draft->parameters.items))
        require_quantity(draft, versus, members);
}

static void plan_direction(const Draft *draft, const Node *node, Check *check) {
    const Node *toward = find(node, "toward");
    if (toward)
        check->toward =
            HC_TOWARD_ZERO + place_of_choice(toward, "direction", &toward_names[HC_TOWARD_ZERO]);
    /* Values that converge one way diverge the other, so the data cannot tell. */
    else if (check->kind == CHECK_CONVERGES && draft->record.dialect.needs_toward &&
             usual_direction(check->versus) == TOWARD_UNSAID)
        die_at(need(node, "versus"),
               "say which end of %s is the fine one: `toward: zero` for a step size, `toward: "
               "infinity` for a count",
               check->versus);
}

static Words plan_versus(Draft *draft, const Node *node, Members members, Check *check) {
    const Node *versus =
        measures_an_order(check->kind) ? need(node, "versus") : find(node, "versus");
    if (versus) {
        const char *name = lowered(draft->memory, scalar_of(versus, "versus"));
        if (source_of(draft) == FROM_TABLE && !is_one_of(name, abscissas(draft).items))
            require_quantity(draft, versus, members); /* which says what the table has */
        check->versus = choice_of(versus, "variable", abscissas(draft).items);
        require_abscissa(draft, versus, members, check->kind);
    } else {
        check->versus = default_versus(draft, members);
    }
    plan_direction(draft, node, check);
    if (find(node, "of"))
        check->of = (Statistic)place_of_choice(find(node, "of"), "statistic", statistic_names);
    const Words varying = varying_keys(draft, members, check->versus);
    const bool needs_series = measures_an_order(check->kind) || check->of == OF_SPREAD;
    return needs_series && source_of(draft) == FROM_TABLE
               ? with_followers(draft, members, check->versus, varying)
               : varying;
}

static void plan_law(Draft *draft, const Node *node, Members members, Check *check) {
    const Ledger *ledger = &draft->plan->library.items[draft->record.ledger];
    Node law = *need(node, "law");
    check->law = choice_of(&law, "law", law_ids(draft->memory, ledger).items);
    if (!find(node, "expect"))
        die_at(&law, "a rate that measures a law needs expect");
    law.text = check->scale = find_law(ledger, check->law)->scale;
    if (check->scale)
        require_quantity(draft, &law, members);
}

static void plan_quantity(Draft *draft, const Node *node, Check *check) {
    const Node *quantity = need(node, check_kind_names[check->kind]);
    Members members = select_members(node, draft->members);
    if (check->kind == CHECK_RATIO) {
        members = pair_members(draft, members, need(node, "between"));
        check->between = datum_of(need(node, "between"));
    }
    if (!require_quantity(draft, quantity, members))
        die_at(quantity, "'%.80s' holds nothing that is measured, so the check could never fail",
               quantity->text);
    if (find(node, "law"))
        plan_law(draft, node, members, check);
    const Words varying = check->kind == CHECK_FIT ? plan_fit(draft, node, members, check)
                                                   : plan_versus(draft, node, members, check);
    Groups groups = group_members(draft->memory, members, varying);
    if (measures_an_order(check->kind))
        groups = part_experiments(draft, quantity, check->versus, groups);
    FOR_EACH (group, groups)
        PUSH(draft->memory, check->series, plan_series(draft, node, check, group));
}

static void plan_claims(const Draft *draft, const Node *node, Check *check) {
    const Node *claims = find(node, "claims"), *erratum = find(node, "erratum");
    if (!claims)
        check->claims = draft->record.claims;
    for (size_t i = 0; i < length_of(claims); i++)
        add_word(draft->memory, &check->claims,
                 choice_of(item_of(claims, i), "claim of this case", draft->record.claims.items));
    if (erratum)
        check->erratum = choice_of(
            erratum, "erratum",
            erratum_ids(draft->memory, &draft->plan->library.items[draft->record.ledger]).items);
}

Check plan_check(Draft *draft, const Node *node) {
    Check check = {.kind = find_kind(node), .line = node->line};
    check.quantity = needed_text(node, check_kind_names[check.kind]);
    check.title = text_or(node, "title", "");
    plan_claims(draft, node, &check);
    if (check.kind == CHECK_STORED)
        plan_stored(draft, node, &check);
    else
        plan_quantity(draft, node, &check);
    return check;
}
