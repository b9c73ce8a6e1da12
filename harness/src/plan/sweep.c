/* A sweep's lists and ranges, multiplied out. */
#include "plan/draft.h"

#include "model/option.h"

#include <stdlib.h>

/* One key's values at one member. One without a name leaves the key unset. */
typedef struct {
    Arena *memory;
    const hc_option_row *row;
    const Node *typed_sweep; /* the whole sweep if its parameters are typed, and else NULL */
    Settings labels;
    Settings values;
} Axis;

static void check_size(const Node *where, double count) {
    if (count > MAX_POINTS)
        die_at(where, "the sweep has more than the limit of %d points", MAX_POINTS);
}

/* Rounded, and left out if that makes it the last one again. */
static void add_step(Axis *axis, double value) {
    if (axis->row->option.kind == HC_INTEGER)
        value = round(value);
    else
        value = strtod(textf(axis->memory, "%.*g", RUN_DIGITS, value), NULL);
    const Setting *last = axis->values.count ? LAST(axis->values) : NULL;
    if (!last || !last->name || last->number != value)
        PUSH(axis->memory, axis->values, {.name = axis->row->option.name, .number = value});
}

static void expand_range(Axis *axis, const Node *range) {
    allow_keys(range, WORDS("from", "to", "step", "factor", "count", "by"));
    const Node *step = find(range, "step"), *factor = find(range, "factor"),
               *count = find(range, "count");
    if (!!step + !!factor + !!count > 1)
        die_at(range, "a range takes only one of step, factor and count");
    const double from = number_for(need(range, "from"), "from", axis->labels);
    const double to = number_for(need(range, "to"), "to", axis->labels);
    const bool geometric = factor || count;
    if (geometric && !(from > 0 && to > 0))
        die_at(range, "a range by factor or count needs positive ends");
    const double span = geometric ? log(to / from) : to - from;
    double stride = 1;
    if (count)
        stride = span / (double)(whole_number(count, "count", 2, MAX_POINTS) - 1);
    else if (factor)
        stride = log(number_for(factor, "factor", axis->labels));
    else if (step)
        stride = number_for(step, "step", axis->labels);
    const double steps = floor(span / stride + 1e-9);
    if (!isfinite(steps) || steps < 0)
        die_at(range, "this range never gets from %g to %g", from, to);
    check_size(range, steps + 1 + (double)axis->values.count);
    for (int i = 0; i <= (int)steps; i++)
        add_step(axis, geometric ? from * exp(i * stride) : from + i * stride);
}

/* A solver's own parameter is a number if it can be read as one, and else text as it was written.
 */
static Setting parameter_of(const Axis *axis, const Node *node) {
    const char *name = axis->row->option.name, *text = scalar_of(node, name);
    double number = 0;
    if (parse_number(text, &number) || (strpbrk(text, "/^*") && hc_real_constant(text, &number)))
        return (Setting){.name = name, .number = number};
    return (Setting){.name = name, .text = text};
}

static bool is_parameter(const Axis *axis) {
    return !hc_option_row_named(axis->row->option.name);
}

static Setting value_of(const Axis *axis, const Node *node) {
    const char *name = axis->row->option.name;
    if (node->is_null && node->text[0])
        return (Setting){.text = "null"};
    if (axis->typed_sweep)
        return typed_value(axis->typed_sweep, name, node, axis->labels);
    if (is_parameter(axis))
        return parameter_of(axis, node);
    if (is_numeric(axis->row))
        return (Setting){.name = name, .number = number_for(node, name, axis->labels)};
    const char *text = scalar_of(node, name);
    return (Setting){.name = name,
                     .text = keeps_case(axis->row, text) ? text : lowered(node->memory, text)};
}

static void expand_values(Axis *axis, const Node *node) {
    node = resolve_by(node, axis->labels);
    if (node->kind == SEQUENCE) {
        if (node->items.count == 0)
            die_at(node, "the list for %s is empty", axis->row->option.name);
        if (axis->typed_sweep)
            refuse_names_among_words(axis->typed_sweep, axis->row->option.name, node);
        FOR_EACH (item, node->items)
            expand_values(axis, *item);
    } else if (node->kind == MAPPING && (is_numeric(axis->row) || axis->typed_sweep)) {
        expand_range(axis, node);
    } else {
        PUSH(axis->memory, axis->values, value_of(axis, node));
    }
}

static void check_distinct(const Axis *axis, const Node *node) {
    Lookup seen = {0};
    FOR_EACH (value, axis->values) {
        const char *key =
            value->text ? value->text : textf(axis->memory, "%.17g", value->number + 0.0);
        if (look_up(&seen, key, NULL))
            die_at(node, "%s has the value %s twice", axis->row->option.name,
                   value_text(axis->memory, value));
        enter(axis->memory, &seen, key, 0);
    }
}

/* A formula may use the cells that kh stands for. */
static Settings with_cells_of_kh(Arena *memory, Settings labels) {
    const double k = setting_number(labels, "k"), kh = setting_number(labels, "kh");
    if (isnan(k) || !(kh > 0) || find_setting(labels, "cells"))
        return labels;
    labels = settings_without(memory, labels, NULL);
    set_number(memory, &labels, "cells", hc_cells_for(k, kh));
    return labels;
}

/* NULL unless a solver must see the key with capitals. */
static const char *spelling_of(const Node *typed_sweep, const char *name) {
    for (size_t i = 0; typed_sweep && i < typed_sweep->keys.count; i++) {
        const Node *key = typed_sweep->keys.items[i];
        if (same(key->text, name) && !same(key->spelling, name))
            return key->spelling;
    }
    return NULL;
}

static Members multiply(Arena *memory, Members members, const Node *node, const hc_option_row *row,
                        const Node *typed_sweep) {
    const char *spelling = spelling_of(typed_sweep, row->option.name);
    Members product = {0};
    FOR_EACH (member, members) {
        Arena scratch = {0};
        Axis axis = {
            .memory = &scratch, .row = row, .typed_sweep = typed_sweep, .labels = member->labels};
        if (typed_sweep)
            axis.labels = with_cells_of_kh(&scratch, member->labels);
        expand_values(&axis, node);
        check_size(node, (double)(product.count + axis.values.count));
        check_distinct(&axis, node);
        for (size_t place = 0; place < axis.values.count; place++) {
            Member next = {.labels = settings_without(memory, member->labels, NULL),
                           .places = settings_without(memory, member->places, NULL)};
            axis.values.items[place].spelling = spelling;
            if (axis.values.items[place].name)
                set(memory, &next.labels, axis.values.items[place]);
            set_number(memory, &next.places, row->option.name, (double)place);
            PUSH(memory, product, next);
        }
        release(&scratch);
    }
    return product;
}

/* A solver's own parameters come after the options, in the order of the file, but one that a `by`
 * names comes before them. */
static bool is_named_by(const Node *node, const char *name) {
    const Node *by = find(node, "by");
    if (by && by->kind == SCALAR && strcasecmp(by->text, name) == 0)
        return true;
    FOR_EACH (item, node->items)
        if (is_named_by(*item, name))
            return true;
    return false;
}

typedef LIST(hc_option_row) OptionRows;

static void add_own_parameters(OptionRows *rows, const Node *sweep, bool named_by) {
    FOR_EACH (key, sweep->keys) {
        const char *name = (*key)->text;
        if (sweep_place(name) < 0 && is_named_by(sweep, name) == named_by)
            PUSH(sweep->memory, *rows, {.option = {.name = name, .kind = HC_REAL}});
    }
}

static int by_place(const void *left, const void *right) {
    return sweep_place(((const hc_option_row *)left)->option.name) -
           sweep_place(((const hc_option_row *)right)->option.name);
}

/* The keys that multiply the points, in the order in which they are resolved. */
static OptionRows rows_in_order(const Node *sweep) {
    OptionRows rows = {0};
    add_own_parameters(&rows, sweep, true);
    const size_t first_option = rows.count;
    FOR_EACH (key, sweep->keys) {
        const hc_option_row *row = hc_option_row_named((*key)->text);
        if (row && !use_of(row)->accumulates)
            PUSH(sweep->memory, rows, *row);
    }
    if (rows.count > first_option)
        qsort(rows.items + first_option, rows.count - first_option, sizeof *rows.items, by_place);
    add_own_parameters(&rows, sweep, false);
    return rows;
}

/* The same order, but for the keys that must wait for those that their formulas use. */
static OptionRows after_their_needs(const Node *sweep, OptionRows rows) {
    Arena *memory = sweep->memory;
    Words *needs = NEW(memory, Words, rows.count), resolved = {0};
    for (size_t i = 0; i < rows.count; i++)
        needs[i] = keys_needed_by(sweep, rows.items[i].option.name);
    OptionRows ordered = {0};
    while (ordered.count < rows.count) {
        Words waiting = {0};
        const hc_option_row *ready = NULL;
        for (size_t i = 0; i < rows.count && !ready; i++) {
            if (is_one_of(rows.items[i].option.name, resolved.items))
                continue;
            if (includes_all(resolved, needs[i]))
                ready = &rows.items[i];
            else
                PUSH(memory, waiting, rows.items[i].option.name);
        }
        if (!ready)
            die_at(sweep, "the values of %s depend on each other",
                   joined(memory, waiting.items, ", "));
        PUSH(memory, ordered, *ready);
        PUSH(memory, resolved, ready->option.name);
    }
    return ordered;
}

Members expand_sweep(const Draft *draft, const Node *sweep) {
    Arena *memory = draft->memory;
    Members members = {0};
    PUSH(memory, members, {0});
    if (!sweep)
        return members;
    expect_map(sweep, "sweep");
    Words keys = option_names(memory);
    FOR_EACH (name, draft->parameters)
        PUSH(memory, keys, *name);
    allow_keys(sweep, keys.items);
    OptionRows rows = rows_in_order(sweep);
    const Node *typed_sweep = has_typed_parameters(draft) ? sweep : NULL;
    if (typed_sweep)
        rows = after_their_needs(sweep, rows);
    Arena earlier = {0}; /* each product replaces the one before it */
    FOR_EACH (row, rows) {
        Arena next = {0};
        members = multiply(row == LAST(rows) ? memory : &next, members,
                           find(sweep, row->option.name), row, typed_sweep);
        release(&earlier);
        earlier = next;
    }
    return members;
}
