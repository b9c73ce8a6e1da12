/* From a column's headings to the name that a case knows it by. */
#include "table/grid.h"

#include <ctype.h>

/* Signs that a formula could not hold, as it would spell them. */
static const struct {
    const char *written, *plain;
} SIGNS[] = {{"\u00b9", "1"}, {"\u00b2", "2"}, {"\u00b3", "3"},   {"\u2080", "0"},
             {"\u2081", "1"}, {"\u2082", "2"}, {"\u221e", "inf"}, {"\u0394", "d"},
             {"\u2016", ""},  {"\u2009", ""},  {"\u2212", "-"},   {"\u207b", "-"}};

static char *with_plain_signs(Arena *memory, const char *text) {
    char *plain = NEW(memory, char, strlen(text) + 1), *out = plain;
    while (*text) {
        size_t i = *text & 0x80 ? 0 : COUNT(SIGNS);
        while (i < COUNT(SIGNS) && strncmp(text, SIGNS[i].written, strlen(SIGNS[i].written)) != 0)
            i++;
        if (i == COUNT(SIGNS)) {
            *out++ = (char)tolower((unsigned char)*text++);
            continue;
        }
        out = stpcpy(out, SIGNS[i].plain);
        text += strlen(SIGNS[i].written);
    }
    return plain;
}

const char *heading_name(Arena *memory, const char *heading) {
    char *name = with_plain_signs(memory, without_markup(memory, heading)), *out = name;
    for (const char *in = name; *in; in++) {
        if (isalnum((unsigned char)*in) || (*in & 0x80))
            *out++ = *in;
        else if (strchr(" -_./", *in) && out > name && out[-1] != '_')
            *out++ = '_';
    }
    if (out > name && out[-1] == '_')
        out--;
    *out = 0;
    return name;
}

bool same_heading(const char *a, const char *b) {
    for (;; a++, b++) {
        while (*a && !isalnum((unsigned char)*a) && !(*a & 0x80))
            a++;
        while (*b && !isalnum((unsigned char)*b) && !(*b & 0x80))
            b++;
        if (!*a || tolower((unsigned char)*a) != tolower((unsigned char)*b))
            return *a == *b;
    }
}

void declare_headings(const Reading *r, Grid *grid) {
    const Words names = r->form->header;
    if (!names.count && !grid->has_header)
        note_flaw(r, grid, grid->line, "no header row; name the %zu columns by `header`",
                  grid->columns.count);
    if (names.count && names.count != grid->columns.count)
        note_flaw(r, grid, grid->rows.count ? grid->rows.items[0].line : grid->line,
                  "%zu columns, but `header` names %zu", grid->columns.count, names.count);
    for (size_t i = 0; i < names.count && !grid->flaw.cause; i++)
        grid->columns.items[i] = (Column){.heading = names.items[i], .name = ""};
}

/* ---- Spans ---- */

/* Of the columns under a span that have no heading of their own, the first takes its name, and the
 * others are its rates. If the first only counts the rows, as under deal.II's "n cells", the second
 * takes it. */
static void head_columns_under_spans(Grid *grid) {
    for (size_t i = 0; i < grid->columns.count; i++) {
        Column *column = &grid->columns.items[i];
        if (!column->span || *column->heading)
            continue;
        const bool has_next =
            i + 1 < grid->columns.count && column[1].span == column->span && !*column[1].heading;
        const bool is_index =
            column->opens_span && has_next && !column[1].is_rate && counts_rows(grid, i);
        const bool is_rate =
            !column->opens_span && (column->is_rate || is_placeholder(cell_at(grid, 0, i)));
        if (!is_index && !is_rate)
            column->heading = column->span;
        if (is_index)
            column[1].opens_span = true;
        column->span = NULL;
    }
}

static bool is_mentioned(const TableForm *form, const char *name) {
    return is_one_of(name, form->wanted.items) || is_one_of(name, form->selectors.items);
}

/* Under the span "new", H1 is new_h1. A case may also write h1 if no other column has that heading,
 * h1_2 if it is the second that has, and new if it is the span's first. */
static const char *name_under_span(const Reading *r, const Grid *grid, size_t place,
                                   Words own_names) {
    const Column *column = &grid->columns.items[place];
    const char *own = own_names.items[place], *span = heading_name(r->memory, column->span);
    const char *whole = heading_name(r->memory, textf(r->memory, "%s %s", span, own));
    size_t twins = 0, number = 0;
    for (size_t i = 0; i < own_names.count; i++) {
        twins += same(own_names.items[i], own);
        number += i <= place && same(own_names.items[i], own);
    }
    const char *numbered = textf(r->memory, "%s_%zu", own, number);
    if (is_mentioned(r->form, whole))
        return whole;
    if (twins == 1 && is_known(r->form, own) && (!column->is_rate || is_mentioned(r->form, own)))
        return own;
    if (twins > 1 && is_mentioned(r->form, numbered))
        return numbered;
    if (column->opens_span && is_known(r->form, span) && !is_one_of(span, own_names.items))
        return span;
    return whole;
}

/* ---- Twins ---- */

/* Of "error" and "|error|", only the first is written as its name is. */
static const Column *only_plain_twin(const Reading *r, const Grid *grid, const char *name) {
    const Column *plain = NULL;
    size_t count = 0;
    FOR_EACH (column, grid->columns) {
        if (same(column->name, name) && same(lowered(r->memory, column->heading), name)) {
            plain = column;
            count++;
        }
    }
    return count == 1 && r->separator && r->separator != '|' ? plain : NULL;
}

/* Columns that share a name become name_1, name_2 and so on. */
static void number_twins(const Reading *r, Grid *grid) {
    for (size_t first = 0; first < grid->columns.count; first++) {
        const char *name = grid->columns.items[first].name;
        size_t twins = 0, number = 0;
        FOR_EACH (column, grid->columns)
            twins += same(column->name, name);
        if (!*name || twins < 2)
            continue;
        const Column *plain = only_plain_twin(r, grid, name);
        if (!plain)
            PUSH(r->memory, grid->shared, name);
        FOR_EACH (column, grid->columns) {
            if (!same(column->name, name))
                continue;
            const char *numbered = textf(r->memory, "%s_%zu", name, ++number);
            if (column_named(grid, numbered) < grid->columns.count)
                note_flaw(r, grid, grid->line,
                          "two columns are named '%s'; name each column by `header`", numbered);
            column->name = column == plain ? name : numbered;
        }
    }
}

static void name_rates(const Reading *r, Grid *grid) {
    FOR_EACH (column, grid->columns) {
        const char *error = grid->columns.items[column->rate_of].name;
        if (!column->is_rate || !*error)
            continue;
        if (ends_with(column->heading, "error") &&
            is_placeholder(cell_at(grid, 0, (size_t)(column - grid->columns.items))))
            note_flaw(r, grid, grid->line,
                      "'%s' stands over the rates of %s, so the headings have slipped; name each "
                      "column by `header`",
                      column->heading, error);
        column->remark = textf(r->memory, "the rates of %s", error);
        for (int number = 1; !*column->name && !*column->heading && !r->form->header.count;
             number++) {
            const char *name = number == 1 ? textf(r->memory, "%s_rate", error)
                                           : textf(r->memory, "%s_rate_%d", error, number);
            if (column_named(grid, name) == grid->columns.count)
                column->name = name;
        }
    }
}

void name_columns(const Reading *r, Grid *grid) {
    if (grid->flaw.cause)
        return;
    head_columns_under_spans(grid);
    Words own_names = {0};
    FOR_EACH (column, grid->columns)
        PUSH(r->memory, own_names, heading_name(r->memory, column->heading));
    for (size_t i = 0; i < grid->columns.count; i++)
        grid->columns.items[i].name = grid->columns.items[i].span
                                          ? name_under_span(r, grid, i, own_names)
                                          : own_names.items[i];
    number_twins(r, grid);
    name_rates(r, grid);
}
