/* A check against a table of stored values. Each point of the sweep takes the rows that agree with
 * it, and they supply what it leaves unset. */
#include "plan/draft.h"

/* The sweep's labels and the row's together; false if they disagree. */
static bool join(Arena *memory, Settings swept, Settings stored, Settings *labels) {
    FOR_EACH (label, stored) {
        const Setting *own = find_setting(swept, label->name);
        if (own && !same_value(own, label))
            return false;
    }
    *labels = settings_without(memory, swept, NULL);
    FOR_EACH (label, stored)
        set(memory, labels, *label);
    if (!find_setting(*labels, "cells") || !find_setting(*labels, "kh"))
        return true;
    const double cells = hc_cells_for(setting_number(*labels, "k"), setting_number(*labels, "kh"));
    *labels = settings_without(memory, *labels, WORDS("kh"));
    return cells == setting_number(*labels, "cells");
}

static Series *series_for(Arena *memory, Check *check, const char *metric) {
    FOR_EACH (series, check->series)
        if (same(series->label, metric))
            return series;
    PUSH(memory, check->series, {.label = metric});
    return LAST(check->series);
}

/* A dash says that the row stores no value of that metric. */
static Settings without_dashes(Arena *memory, Settings values) {
    Settings kept = {0};
    FOR_EACH (value, values)
        if (!value->text || !is_one_of(value->text, WORDS("-", "--", "\u2013", "\u2014")))
            PUSH(memory, kept, *value);
    return kept;
}

/* An empty cell may be a value that was lost. `matched` says which of the rows the sweep took. */
static const char *doubt_empty_cells(Arena *memory, const Sheet *sheet, Entries entries,
                                     const bool *matched) {
    enum { SHOWN = 5 };
    const char *places = NULL;
    size_t rows = 0;
    for (size_t i = 0; i < entries.count; i++) {
        const Entry *entry = &entries.items[i];
        if (!matched[i] || entry->values.count == sheet->measured.count || ++rows > SHOWN)
            continue;
        Words empty = {0};
        FOR_EACH (column, sheet->measured)
            if (!find_setting(entry->values, *column))
                PUSH(memory, empty, *column);
        appendf(memory, &places, "%s%s:%zu has no %s", places ? "; " : "",
                portable_path(memory, sheet->path), entry->line, joined(memory, empty.items, ", "));
    }
    if (rows > SHOWN)
        appendf(memory, &places, "; and so on, in %zu rows", rows);
    return rows ? textf(memory, "empty cells are not checked: %s; write - where that is meant",
                        places)
                : NULL;
}

static void add_row(Draft *draft, const Node *line, Settings labels, Settings stored,
                    Check *check) {
    Arena *memory = draft->memory;
    const size_t place = plan_point(draft, labels, line);
    FOR_EACH (value, stored) {
        const bool is_count = same(value->name, fact_names[FACT_DOFS]);
        hc_metric_nature nature;
        if (source_of(draft) == FROM_CORE && !is_count &&
            !hc_metric_nature_of(value->name, &nature))
            die_at(line, "unknown column '%s'%s", value->name,
                   suggestion(memory, value->name, metric_names(memory).items));
        if (value->text || !isfinite(value->number))
            die_at(line, "the stored %s must be a finite number", value->name);
        if (!is_count)
            ask_for(draft, place, value->name);
        Series *series = series_for(memory, check, value->name);
        PUSH(memory, series->samples, {.point = place, .stored = value->number});
    }
}

void plan_stored(Draft *draft, const Node *node, Check *check) {
    Arena *memory = draft->memory;
    const Node *file = need(node, "stored"), *absolute = find(node, "absolute");
    check->tolerance = plain_number(need(node, "tolerance"), "tolerance");
    check->absolute = absolute ? plain_number(absolute, "absolute") : 0;
    if (check->tolerance < 0 || check->absolute < 0)
        die_at(node, "a tolerance must not be negative");
    if (source_of(draft) == FROM_TABLE)
        die_at(file, "stored values are compared with solves, and this case reads a table");
    const Sheet sheet =
        read_sheet(file, NULL, draft->record.dialect, source_of(draft) == FROM_CORE);
    const Entries entries = entries_of(memory, &sheet);
    const Members members = select_members(node, expand_sweep(draft, find(draft->root, "sweep")));
    if (members.count * entries.count > 100 * (size_t)MAX_POINTS)
        die_at(file, "too many points and rows to match");
    bool *matched = NEW(memory, bool, entries.count);
    FOR_EACH (member, members) {
        bool has_values = false;
        FOR_EACH (entry, entries) {
            Settings labels;
            if (!join(memory, member->labels, entry->labels, &labels))
                continue;
            matched[entry - entries.items] = true;
            const Settings values = without_dashes(memory, entry->values);
            const Node line = {.memory = memory, .file = sheet.path, .line = entry->line};
            if (values.count)
                add_row(draft, &line, labels, values, check);
            has_values |= values.count > 0;
        }
        if (!has_values)
            die_at(file, "the table stores no value for %s", describe(memory, member->labels));
    }
    check->warning = doubt_empty_cells(memory, &sheet, entries, matched);
}
