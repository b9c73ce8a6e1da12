/* Which rows of a table are one experiment, where its keys say too little or too much. */
#include "plan/draft.h"

/* Empty unless the column has several values, and repeats each as a setting would. */
static Subsets split_by(Arena *memory, Members members, const char *column) {
    Subsets subsets = {0};
    Lookup index = {0};
    FOR_EACH (member, members) {
        const Setting *value = find_setting(member->values, column);
        const char *label = textf(memory, "%s=%s", column, value ? value_text(memory, value) : "");
        const size_t place = number_of_key(memory, &index, folded(memory, label));
        if (place >= subsets.count)
            PUSH(memory, subsets, {.label = label});
        PUSH(memory, subsets.items[place].points, member->point);
    }
    FOR_EACH (subset, subsets)
        if (subset->points.count < 2)
            return (Subsets){0};
    return subsets.count > 1 ? subsets : (Subsets){0};
}

Subsets hidden_experiments(const Draft *draft, const Node *quantity, Members members) {
    const Words used = variables_of(quantity, "the quantity");
    Subsets all = {0};
    FOR_EACH (column, draft->columns) {
        if (is_one_of(*column, used.items) || is_one_of(*column, fact_names))
            continue;
        const Subsets subsets = split_by(draft->memory, members, *column);
        FOR_EACH (subset, subsets)
            PUSH(draft->memory, all, *subset);
    }
    return all;
}

static bool repeats_abscissa(const Draft *draft, Places points, const char *versus) {
    Arena scratch = {0};
    Lookup seen = {0};
    bool repeats = false;
    for (size_t i = 0; i < points.count && !repeats; i++) {
        const double x = point_variable(versus, &draft->plan->run.points.items[points.items[i]]);
        repeats = number_of_key(&scratch, &seen, textf(&scratch, "%.17g", x)) < i;
    }
    release(&scratch);
    return repeats;
}

/* By the first unused column that leaves no abscissa twice in a subset. Empty if there is no need.
 */
static Subsets find_experiments(const Draft *draft, Words used, const char *versus,
                                Members members) {
    Places all = {0};
    FOR_EACH (member, members)
        PUSH(draft->memory, all, member->point);
    if (!repeats_abscissa(draft, all, versus))
        return (Subsets){0};
    FOR_EACH (column, draft->columns) {
        if (is_one_of(*column, used.items) || is_one_of(*column, fact_names))
            continue;
        const Subsets subsets = split_by(draft->memory, members, *column);
        bool parts_them = subsets.count > 0;
        FOR_EACH (subset, subsets)
            parts_them &= !repeats_abscissa(draft, subset->points, versus);
        if (parts_them)
            return subsets;
    }
    return (Subsets){0};
}

/* Both lists are in the order of the table's rows. */
static Group group_of(Arena *memory, const Group *whole, const Subset *subset) {
    Group group = {.label = same(whole->label, "all")
                                ? subset->label
                                : textf(memory, "%s %s", whole->label, subset->label)};
    FOR_EACH (member, whole->members)
        if (group.members.count < subset->points.count &&
            member->point == subset->points.items[group.members.count])
            PUSH(memory, group.members, *member);
    return group;
}

Groups part_experiments(const Draft *draft, const Node *quantity, const char *versus,
                        Groups groups) {
    const Words used = variables_of(quantity, "the quantity");
    Groups parted = {0};
    FOR_EACH (group, groups) {
        const Subsets subsets = find_experiments(draft, used, versus, group->members);
        if (!subsets.count)
            PUSH(draft->memory, parted, *group);
        FOR_EACH (subset, subsets)
            PUSH(draft->memory, parted, group_of(draft->memory, group, subset));
    }
    return parted;
}

/* ---- Keys that are no settings ---- */

static Words with_word(Arena *memory, Words words, const char *word) {
    Words longer = {0};
    FOR_EACH (earlier, words)
        PUSH(memory, longer, *earlier);
    PUSH(memory, longer, word);
    return longer;
}

/* Into series that no rate could be taken of. Names are settings unless each row has its own. */
static bool cuts_to_pieces(Groups groups, bool is_text) {
    size_t smallest = MAX_POINTS, largest = 0;
    FOR_EACH (group, groups) {
        smallest = group->members.count < smallest ? group->members.count : smallest;
        largest = group->members.count > largest ? group->members.count : largest;
    }
    return groups.count > 1 && (is_text ? largest == 1 : smallest == 1 || largest == 2);
}

static bool any_repeats_abscissa(const Draft *draft, Groups groups, const char *versus) {
    FOR_EACH (group, groups) {
        Places points = {0};
        FOR_EACH (member, group->members)
            PUSH(draft->memory, points, member->point);
        if (repeats_abscissa(draft, points, versus))
            return true;
    }
    return false;
}

/* A column named k may hold a time step, and one named order a count. Such a key follows the
 * abscissa if it would cut the table to pieces, and if no series has two rows at one abscissa
 * without it. */
Words with_followers(Draft *draft, Members members, const char *versus, Words varying) {
    Arena *memory = draft->memory;
    if (!cuts_to_pieces(group_members(memory, members, varying), false))
        return varying;
    const Words keys = label_keys(memory, members);
    Words suspects = {0}, followers = varying;
    FOR_EACH (key, keys)
        if (!is_one_of(*key, varying.items) && !is_one_of(*key, draft->selectors.items) &&
            !is_one_of(*key, draft->parameters.items))
            PUSH(memory, suspects, *key);
    for (size_t i = 0; i < suspects.count; i++) {
        Words unheeded = followers; /* and the keys that are yet to be tried */
        for (size_t later = i + 1; later < suspects.count; later++)
            unheeded = with_word(memory, unheeded, suspects.items[later]);
        const Groups with = group_members(memory, members, unheeded);
        const Groups without =
            group_members(memory, members, with_word(memory, unheeded, suspects.items[i]));
        if (with.count > without.count &&
            cuts_to_pieces(with, setting_text(members.items[0].labels, suspects.items[i])))
            followers = with_word(memory, followers, suspects.items[i]);
    }
    if (any_repeats_abscissa(draft, group_members(memory, members, followers), versus))
        return varying;
    for (size_t i = varying.count; i < followers.count; i++) {
        const char *remark =
            textf(memory, "; %s changes along with %s", followers.items[i], versus);
        if (!strstr(draft->record.reading, remark))
            appendf(memory, &draft->record.reading, "%s", remark);
    }
    return followers;
}
