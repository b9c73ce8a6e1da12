/* Small things that every step needs. */
#include "table/grid.h"

#include <ctype.h>

void note_flaw(const Reading *r, Grid *grid, size_t line, const char *pattern, ...) {
    if (grid->flaw.cause)
        return;
    va_list arguments;
    va_start(arguments, pattern);
    grid->flaw = (Flaw){line, vtextf(r->memory, pattern, arguments)};
    va_end(arguments);
}

void leave_out(Reading *r, size_t line, bool is_suspect, const char *reason) {
    Omission *last = r->left_out.count ? LAST(r->left_out) : NULL;
    if (last && last->last + 1 == line && last->is_suspect == is_suspect &&
        same(last->reason, reason))
        last->last = line;
    else
        PUSH(r->memory, r->left_out, {line, line, reason, is_suspect});
}

void check_size(const Reading *r, Grid *grid) {
    const size_t most = r->form->most_rows;
    if (grid->rows.count > most)
        note_flaw(r, grid, grid->rows.items[most].line,
                  "the table has more than the limit of %zu points", most);
    else if (grid->rows.count * grid->columns.count > MAX_CELLS)
        note_flaw(r, grid, grid->line, "the table has more than the limit of %d cells", MAX_CELLS);
}

void make_rectangular(Arena *memory, Grid *grid, size_t width) {
    while (grid->columns.count < width)
        PUSH(memory, grid->columns, {.heading = "", .name = ""});
    FOR_EACH (row, grid->rows)
        while (row->cells.count < width)
            PUSH(memory, row->cells, "");
}

void set_cell(Arena *memory, GridRow *row, size_t column, const char *text) {
    while (row->cells.count <= column)
        PUSH(memory, row->cells, "");
    row->cells.items[column] = text;
}

size_t column_named(const Grid *grid, const char *name) {
    size_t place = 0;
    while (place < grid->columns.count && !same(grid->columns.items[place].name, name))
        place++;
    return place;
}

/* error_2 asks for a column that is headed error. */
static bool is_numbered(const char *wanted, const char *name) {
    const size_t length = strlen(name);
    return strncmp(wanted, name, length) == 0 && wanted[length] == '_' &&
           isdigit((unsigned char)wanted[length + 1]);
}

bool is_wanted(const TableForm *form, const char *name) {
    if (!*name)
        return false;
    FOR_EACH (wanted, form->wanted)
        if (same_heading(name, *wanted) || is_numbered(*wanted, name))
            return true;
    return false;
}

bool is_known(const TableForm *form, const char *name) {
    return is_wanted(form, name) || is_one_of(name, form->selectors.items) ||
           is_one_of(name, WORDS("h", "1_h", "cells", "k", "kh", "dofs", "mesh", "order", "p",
                                 "degree", "method", "residual"));
}

size_t count_known(const TableForm *form, Words words, bool only_wanted) {
    enum { LONGEST_PHRASE = 4 };
    Arena scratch = {0};
    Words found = {0};
    for (size_t first = 0; first < words.count && first < MAX_COLUMNS; first++) {
        const char *phrase = "";
        for (size_t i = first; i < words.count && i < first + LONGEST_PHRASE; i++) {
            const char *word = heading_name(&scratch, words.items[i]);
            if (!*word)
                break;
            appendf(&scratch, &phrase, "%s%s", i > first ? "_" : "", word);
            if (only_wanted ? is_wanted(form, phrase) : is_known(form, phrase))
                add_word(&scratch, &found, phrase);
        }
    }
    release(&scratch);
    return found.count;
}

Words texts_of(Arena *memory, Fields fields) {
    Words texts = {0};
    FOR_EACH (field, fields)
        if (*field->text)
            PUSH(memory, texts, field->text);
    return texts;
}
