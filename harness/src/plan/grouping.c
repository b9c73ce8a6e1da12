/* Grouping a check's points into series. */
#include "plan/draft.h"

#include "model/option.h"

Words label_keys(Arena *memory, Members members) {
    Words keys = {0};
    FOR_EACH (member, members)
        FOR_EACH (place, member->places)
            add_word(memory, &keys, place->name);
    return keys;
}

Words size_keys(Arena *memory) {
    Words keys = {0};
    PUSH(memory, keys, "h");
    const hc_option_row *row;
    for (size_t i = 0; (row = hc_option_row_at(i)); i++)
        if (use_of(row)->sets_size)
            PUSH(memory, keys, row->option.name);
    return keys;
}

static bool varies(Members members, const char *key) {
    FOR_EACH (member, members)
        if (!same_value(find_setting(members.items[0].places, key),
                        find_setting(member->places, key)))
            return true;
    return false;
}

const char *group_key(Arena *memory, const Member *member, Words varying) {
    return settings_key(memory, settings_without(memory, member->places, varying.items), 17);
}

/* The keys that tell one series from another, and those that a label always shows. */
static Words naming_keys(Arena *memory, Members members, Words varying) {
    const Words keys = label_keys(memory, members);
    Words naming = {0};
    FOR_EACH (key, keys) {
        const hc_option_row *row = hc_option_row_named(*key);
        const bool always = use_of(row)->names_series;
        if (!is_one_of(*key, varying.items) && (always || varies(members, *key)))
            PUSH(memory, naming, *key);
    }
    return naming;
}

static const char *label_of(Arena *memory, const Member *member, Words naming) {
    Settings shown = {0};
    FOR_EACH (key, naming)
        if (find_setting(member->labels, *key))
            PUSH(memory, shown, *find_setting(member->labels, *key));
    return shown.count ? describe(memory, shown) : "all";
}

Groups group_members(Arena *memory, Members members, Words varying) {
    const Words naming = naming_keys(memory, members, varying);
    Arena scratch = {0};
    Lookup index = {0};
    Groups groups = {0};
    FOR_EACH (member, members) {
        const char *key = group_key(&scratch, member, varying);
        const size_t place = number_of_key(&scratch, &index, key);
        if (place >= groups.count)
            PUSH(memory, groups, {.label = label_of(memory, member, naming)});
        PUSH(memory, groups.items[place].members, *member);
    }
    release(&scratch);
    return groups;
}

static bool size_varies(Arena *memory, Members members) {
    const Words keys = size_keys(memory);
    FOR_EACH (key, keys)
        if (varies(members, *key))
            return true;
    return false;
}

/* A table does not say what follows from what. The sizes follow k unless one k has several. */
static bool size_follows_k(Arena *memory, Members members) {
    return group_members(memory, members, size_keys(memory)).count == members.count;
}

static Words varying_with_k_in_table(Arena *memory, Members members) {
    const Words sizes = size_keys(memory);
    const bool follows = size_follows_k(memory, members);
    const bool has_kh = find_setting(members.items[0].places, "kh");
    Words keys = {0};
    PUSH(memory, keys, "k");
    FOR_EACH (key, sizes)
        if (follows || (has_kh && !same(*key, "kh")))
            PUSH(memory, keys, *key);
    return keys;
}

/* Against a column of the table's own, the sizes and then k follow it if they would otherwise leave
 * every row alone in its series. */
static Words varying_with_column(Arena *memory, Members members, const char *column) {
    Words keys = {0};
    PUSH(memory, keys, column);
    if (group_members(memory, members, keys).count < members.count)
        return keys;
    keys = size_keys(memory);
    PUSH(memory, keys, column);
    if (group_members(memory, members, keys).count == members.count)
        PUSH(memory, keys, "k");
    return keys;
}

/* Of the keys that those follow from, the nearest whose lists vary. */
static void add_drivers(const Node *sweep, Members members, Words keys, Words *drivers) {
    FOR_EACH (key, keys) {
        if (varies(members, *key))
            add_word(sweep->memory, drivers, *key);
        else
            add_drivers(sweep, members, keys_needed_by(sweep, *key), drivers);
    }
}

/* With `dt: 1/cells`, a series against dt runs along cells. The order or the method may enter such
 * a formula too, but each of theirs has a series of its own. */
static Words with_drivers(const Draft *draft, Members members, Words keys) {
    const Node *sweep = find(draft->root, "sweep");
    Words drivers = {0}, kept = {0};
    add_drivers(sweep, members, keys, &drivers);
    FOR_EACH (key, drivers) {
        const hc_option_row *row = hc_option_row_named(*key);
        if (is_one_of(*key, keys.items))
            return keys;
        if (!use_of(row)->names_series && !setting_text(members.items[0].labels, *key))
            PUSH(draft->memory, kept, *key);
    }
    if (kept.count > 1)
        die_at(sweep,
               "%s follows from both %s and %s; give a check one of them as versus, or fix the "
               "other by where",
               keys.items[0], kept.items[0], kept.items[1]);
    if (kept.count)
        add_word(draft->memory, &keys, kept.items[0]);
    return keys;
}

Words varying_keys(const Draft *draft, Members members, const char *versus) {
    Arena *memory = draft->memory;
    const bool in_table = source_of(draft) == FROM_TABLE;
    if (in_table && same(versus, "k"))
        return varying_with_k_in_table(memory, members);
    if (in_table && !is_input(versus) && !same(versus, fact_names[FACT_DOFS]))
        return varying_with_column(memory, members, versus);
    Words keys = size_keys(memory);
    if (!is_one_of(versus, keys.items) && !same(versus, fact_names[FACT_DOFS])) {
        keys = (Words){0};
        PUSH(memory, keys, full_name(versus));
    } else if (!in_table && !size_varies(memory, members)) {
        if (!has_typed_parameters(draft) || find_setting(members.items[0].places, "kh"))
            PUSH(memory, keys, "k"); /* the size can then only follow from k */
    }
    return has_typed_parameters(draft) ? with_drivers(draft, members, keys) : keys;
}

const char *default_versus(const Draft *draft, Members members) {
    const bool in_table = source_of(draft) == FROM_TABLE;
    if (size_varies(draft->memory, members) &&
        !(in_table && varies(members, "k") && size_follows_k(draft->memory, members)))
        return "h";
    for (const char *const *key = WORDS("k", "angle", "sobolev", "seed", "renumber"); *key; key++)
        if (varies(members, *key))
            return *key;
    return in_table ? "h" : "k";
}
