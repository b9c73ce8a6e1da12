/* Points from a table of results that were computed elsewhere. */
#include "plan/draft.h"

/* In a sweep kh stands for a whole number of cells. In a table it is what it says, unless the
 * row's cells are that whole number. */
static Optional size_from_kh(Settings labels) {
    const double k = setting_number(labels, "k"), kh = setting_number(labels, "kh");
    const bool by_cells = fabs(setting_number(labels, "cells") - k / kh) < 1;
    return isfinite(kh / k) && !by_cells && !find_setting(labels, "h") ? some(kh / k)
                                                                       : (Optional){0};
}

/* Text in a measured column is kept aside, and is an error only if a check needs that column. */
static void plan_entry(Draft *draft, const Sheet *sheet, const Entry *entry) {
    Arena *memory = draft->memory;
    Member member = {.labels = entry->labels,
                     .places = in_lower_case(memory, entry->labels),
                     .values = entry->values,
                     .doubts = entry->doubts};
    /* Without its dofs, a total count of cells would go unnoticed. */
    if (find_setting(entry->doubts, "dofs") && !find_setting(entry->labels, "h"))
        die(EXIT_BAD_INPUT, "%s:%zu: %s", sheet->path, entry->line,
            setting_text(entry->doubts, "dofs"));
    Point point = draft->common;
    point.origin = textf(memory, "%s:%zu", sheet->path, entry->line);
    point.request.inputs = entry->labels;
    point.request.source.row = draft->members.count + 1;
    point.result.measured = true;
    point.result.facts[FACT_H] = size_from_kh(entry->labels);
    FOR_EACH (value, entry->values)
        if (!value->text)
            record_number(memory, &point.result, value->name, value->number);
    member.point = add_point(draft, point);
    PUSH(memory, draft->members, member);
}

/* ---- The line that says what was judged ---- */

static const char *describe_column(Arena *memory, const Table *table, size_t place) {
    const ColumnFacts *facts = &table->facts.items[place];
    const char *name = table->columns.items[place];
    if (facts->remark)
        return textf(memory, "%s (%s)", name, facts->remark);
    return *facts->heading && !same_label(facts->heading, name)
               ? textf(memory, "%s (\"%s\")", name, facts->heading)
               : name;
}

static void list_columns(Arena *memory, const char **text, const char *lead, const Table *table,
                         Words names) {
    FOR_EACH (name, names) {
        const int place = place_among(*name, table->columns.items);
        if (place < 0)
            continue;
        appendf(memory, text, "%s%s", lead, describe_column(memory, table, (size_t)place));
        lead = ", ";
    }
}

static const char *describe_reading(Arena *memory, const Sheet *sheet, const char *name) {
    const Table *table = &sheet->table;
    Words judged = {0}, sizes = {0}, labels = {0};
    for (size_t i = 0; i < table->columns.count; i++) {
        const char *column = table->columns.items[i];
        const bool is_size =
            is_one_of(column, WORDS("h", "cells", "kh")) && sheet->roles[i] == A_KEY;
        if (is_one_of(column, sheet->form.abscissas.items) ||
            (is_size && is_one_of("h", sheet->form.abscissas.items) &&
             !is_one_of("h", table->columns.items)))
            PUSH(memory, sizes, column);
        else if (sheet->roles[i] == A_KEY || sheet->roles[i] == A_LABEL ||
                 same_or_absent(column, sheet->degree))
            PUSH(memory, labels, column);
        else if (is_one_of(column, sheet->form.judged.items) ||
                 is_one_of(column, sheet->form.selectors.items))
            PUSH(memory, judged, column);
    }
    const char *text =
        textf(memory, "%s, %zu row%s from line %zu to %zu", name, table->rows.count,
              plural(table->rows.count), table->rows.items[0].line, LAST(table->rows)->line);
    list_columns(memory, &text, ": ", table, judged);
    list_columns(memory, &text, " against ", table, sizes);
    list_columns(memory, &text, ", by ", table, labels);
    size_t left_out = 0;
    FOR_EACH (omission, table->left_out)
        left_out += omission->last - omission->first + 1;
    if (left_out)
        appendf(memory, &text, "; %zu line%s left out", left_out, plural(left_out));
    return text;
}

void plan_table(Draft *draft, const Node *where) {
    const Sheet sheet = read_sheet(where, draft->root, draft->record.dialect, false);
    draft->columns = sheet.measured;
    draft->shared = sheet.table.shared;
    draft->parameters = sheet.chosen;
    draft->selectors = sheet.form.selectors;
    draft->record.reading = describe_reading(draft->memory, &sheet, where->text);
    const Entries entries = entries_of(draft->memory, &sheet);
    FOR_EACH (entry, entries)
        plan_entry(draft, &sheet, entry);
}
