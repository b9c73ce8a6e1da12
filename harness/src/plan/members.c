/* Choosing a check's points: `where`, `between` and windows. */
#include "plan/draft.h"

static bool is_value_of(const Node *node, const char *key, Settings labels) {
    const Setting *label = find_setting(labels, key);
    if (!label)
        return false;
    if (label->text)
        return same_label(scalar_of(node, key), label->text);
    /* A key of the case's own may hold both words and numbers. */
    double number = 0;
    if (!is_input(key) && node->kind == SCALAR)
        return hc_real_constant(node->text, &number) && number == label->number;
    return number_for(node, key, labels) == label->number;
}

static bool matches(const Node *wanted, const char *key, Settings labels) {
    wanted = resolve_by(wanted, labels);
    for (size_t i = 0; i < length_of(wanted); i++)
        if (is_value_of(item_of(wanted, i), key, labels))
            return true;
    return false;
}

static bool any_matches(const Node *wanted, const char *key, Members members) {
    FOR_EACH (member, members)
        if (matches(wanted, key, member->labels))
            return true;
    return false;
}

static bool matches_all(const Node *where, const Member *member) {
    for (size_t i = 0; i < where->keys.count; i++)
        if (!matches(where->items.items[i], where->keys.items[i]->text, member->labels))
            return false;
    return true;
}

Members select_members(const Node *check, Members members) {
    const Node *where = find(check, "where");
    if (!where)
        return members;
    expect_map(where, "where");
    allow_keys(where, label_keys(where->memory, members).items);
    /* A value that selects nothing is a typing mistake, even if its neighbours select something. */
    for (size_t i = 0; i < where->keys.count; i++) {
        const char *key = where->keys.items[i]->text;
        const Node *values = where->items.items[i];
        for (size_t j = 0; j < length_of(values); j++)
            if (!any_matches(item_of(values, j), key, members))
                die_at(item_of(values, j), "no point has this %s", key);
    }
    Members selected = {0};
    FOR_EACH (member, members)
        if (matches_all(where, member))
            PUSH(where->memory, selected, *member);
    if (!selected.count)
        die_at(where, "'where' selects no point");
    return selected;
}

/* From what a pair has in common to the place of its denominator among the members. */
static Lookup index_denominators(Members members, const Node *between, Words differing) {
    Arena *memory = between->memory;
    const Node *side = item_of(between->items.items[0], 1);
    Lookup index = {0};
    for (size_t i = 0; i < members.count; i++) {
        const Member *member = &members.items[i];
        if (!matches(side, differing.items[0], member->labels))
            continue;
        const char *key = group_key(memory, member, differing);
        if (look_up(&index, key, NULL))
            die_at(between, "%s is one of two points that could be the same denominator",
                   describe(memory, member->labels));
        enter(memory, &index, key, i);
    }
    return index;
}

Members pair_members(const Draft *draft, Members members, const Node *between) {
    Arena *memory = draft->memory;
    expect_map(between, "between");
    allow_keys(between, label_keys(memory, members).items);
    if (between->keys.count != 1 || length_of(between->items.items[0]) != 2)
        die_at(between, "between takes one key and two values, such as {method: [cip, fem]}");
    const char *key = between->keys.items[0]->text;
    Words differing = {0};
    PUSH(memory, differing, key);
    if (same(key, "method") && source_of(draft) == FROM_TABLE)
        PUSH(memory, differing, "gamma"); /* in a table, penalties come with the method */
    const Lookup below = index_denominators(members, between, differing);
    Members pairs = {0};
    FOR_EACH (member, members) {
        if (!matches(item_of(between->items.items[0], 0), key, member->labels))
            continue;
        size_t place = 0;
        if (!look_up(&below, group_key(memory, member, differing), &place) ||
            members.items[place].point == member->point)
            die_at(between, "%s has no other point to be divided by",
                   describe(memory, member->labels));
        PUSH(memory, pairs, *member);
        LAST(pairs)->partner = &members.items[place];
    }
    if (pairs.count != below.count || !pairs.count)
        die_at(between, "the two sides have %zu and %zu points; they must pair up", pairs.count,
               below.count);
    return pairs;
}

/* h over the window's variable, if that rests on an h which a command may report; else NaN. */
static double share_of_reported_h(const Draft *draft, const char *variable, const Point *point) {
    if (source_of(draft) != FROM_COMMAND)
        return NAN;
    if (same(variable, "kh") && !find_setting(point->request.inputs, "kh"))
        return 1 / point_variable("k", point);
    return same(variable, "h") ? 1 : NAN;
}

static void narrow(SizeRange *range, double low, double high) {
    if (range->given) {
        low = fmax(low, range->low);
        high = fmin(high, range->high);
    }
    *range = (SizeRange){true, low, high};
}

bool in_window(const Draft *draft, const Node *window, const Member *member, SizeRange *later) {
    if (!window)
        return true;
    window = resolve_by(window, member->labels);
    if (window->kind != MAPPING)
        die_at(window, "a window must be a mapping, such as {k: [100, 1000]}, or for a rate auto");
    bool inside = true;
    for (size_t i = 0; i < window->keys.count; i++) {
        const Node *key = window->keys.items[i];
        const Node *ends = resolve_by(window->items.items[i], member->labels);
        const double value = point_variable(key->text, point_of(draft, member));
        const double share = share_of_reported_h(draft, key->text, point_of(draft, member));
        if (isnan(value) && !isfinite(share))
            die_at(key,
                   "a window needs an input that is known before solving, such as k, "
                   "h or cells; '%.40s' is not one here",
                   key->text);
        if (length_of(ends) != 2)
            die_at(ends, "a window is a list of two ends, such as [100, 1000]");
        const double low = number_for(item_of(ends, 0), "the lower end", member->labels);
        const double high = number_for(item_of(ends, 1), "the upper end", member->labels);
        if (low > high)
            die_at(ends, "the window's lower end %g exceeds its upper end %g", low, high);
        if (isfinite(share))
            narrow(later, low * share, high * share);
        else
            inside &= lies_between(value, low, high);
    }
    return inside;
}
