/* Columns set apart by spaces. A cell may be blank, so the fields go to their columns by where they
 * stand if the rows are aligned, and by their number otherwise. What neither decides is refused. */
#include "table/aligned.h"

#include <stdlib.h>

/* ---- Cutting a line ---- */

static Field joined_fields(Arena *memory, const Field *left, const Field *right) {
    return (Field){textf(memory, "%s %s", left->text, right->text), left->start, right->end};
}

/* Joins the last fields if they are the pieces of one cell: 1.2 x 10^-3, 1.2 10^-3, 7.2 (-2), or
 * 0.3 s. */
static void join_pieces(Arena *memory, Fields *fields) {
    Field *last = LAST(*fields);
    if (fields->count < 2 || last->start != last[-1].end + 1)
        return;
    const bool is_exponent = last->text[0] && strchr("(eE", last->text[0]) &&
                             strpbrk(last->text, "+-") == last->text + 1;
    const double mantissa =
        strncmp(last->text, "10^", 3) == 0 ? read_number(last[-1].text).value : 0;
    const bool is_tail = is_unit(last->text) || is_exponent ||
                         (mantissa >= 1 && mantissa < 10 && strpbrk(last[-1].text, ".,"));
    if (is_tail && is_number(last[-1].text)) {
        const Field whole = joined_fields(memory, last - 1, last);
        if (is_unit(last->text) || is_number(whole.text))
            fields->items[--fields->count - 1] = whole;
    } else if (fields->count >= 3 &&
               is_one_of(last[-1].text, WORDS("x", "*", "/", "\u00d7", "\u00b7")) &&
               is_number(last[-2].text)) {
        const Field left = joined_fields(memory, last - 2, last - 1),
                    whole = joined_fields(memory, &left, last);
        if (is_number(whole.text) || read_mesh_count(whole.text).side) {
            fields->count -= 2;
            *LAST(*fields) = whole;
        }
    }
}

static size_t characters_in(const char *text, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += (text[i] & 0xC0) != 0x80;
    return count;
}

static Fields cut(const Reading *r, const Line *line) {
    Fields fields = {0};
    char *text = copied(r->memory, line->text);
    if (line->is_comment)
        text[strcspn(text, "#%")] = ' ';
    size_t place = 0;
    for (char *at = text; *at && fields.count <= r->form->most_rows + MAX_COLUMNS;) {
        if (*at == ' ' || *at == '\t') {
            place = *at == ' ' ? place + 1 : place / 8 * 8 + 8;
            *at++ = 0;
            continue;
        }
        char *quote = *at == '"' ? strchr(at + 1, '"') : NULL;
        const size_t length = quote ? (size_t)(quote + 1 - at) : strcspn(at, " \t");
        Field field = {
            textf(r->memory, "%.*s", (int)length - (quote ? 2 : 0), at + (quote ? 1 : 0)), place,
            place + characters_in(at, length)};
        at += length;
        place = field.end;
        const bool is_label =
            !fields.count && ends_with(field.text, ":"); /* "1:", or "# columns:" */
        if (is_label && strspn(field.text, "0123456789") == length - 1)
            field.text = textf(r->memory, "%ld", strtol(field.text, NULL, 10));
        if (same(field.text, "|") || (is_label && line->is_comment))
            continue;
        if (text[0] == '|')
            field.text = without_markup(r->memory, field.text);
        PUSH(r->memory, fields, field);
        join_pieces(r->memory, &fields);
    }
    return fields;
}

static bool is_word(const Field *field) {
    return !is_number(field->text) && !is_placeholder(field->text);
}

/* Single spaces that may part two cells, or lie within one. */
enum { IN_LABELS = 1, IN_NUMBERS = 2, CUTTINGS = 4 };

/* "Crank Nicolson"; "16 384" */
static bool may_be_one(const Field *left, const Field *right, const Field *whole, int cutting) {
    if (is_word(left) && is_word(right))
        return cutting & IN_LABELS;
    return (cutting & IN_NUMBERS) && !whole->text[strspn(whole->text, "0123456789 ")] &&
           is_number(whole->text);
}

static Fields with_spaces_within(Arena *memory, Fields fields, int cutting) {
    enum { LONGEST = 200 };
    Fields cells = {0};
    FOR_EACH (field, fields) {
        Field *last = cells.count ? LAST(cells) : NULL;
        if (last && field->start == last->end + 1 && last->end - last->start < LONGEST) {
            const Field whole = joined_fields(memory, last, field);
            if (may_be_one(last, field, &whole, cutting)) {
                *last = whole;
                continue;
            }
        }
        PUSH(memory, cells, *field);
    }
    return cells;
}

/* ---- The columns ---- */

typedef LIST(Fields) RowFields;

static int by_start(const void *left, const void *right) {
    const size_t a = ((const Field *)left)->start, b = ((const Field *)right)->start;
    return (a > b) - (a < b);
}

/* The stretches of the page that any row fills. */
static Fields filled_stretches(Arena *memory, RowFields rows) {
    Arena scratch = {0};
    Fields all = {0}, stretches = {0};
    FOR_EACH (row, rows)
        FOR_EACH (field, *row)
            PUSH(&scratch, all, *field);
    if (all.count)
        qsort(all.items, all.count, sizeof *all.items, by_start);
    FOR_EACH (field, all) {
        if (!stretches.count || field->start > LAST(stretches)->end)
            PUSH(memory, stretches, *field);
        else if (field->end > LAST(stretches)->end)
            LAST(stretches)->end = field->end;
    }
    release(&scratch);
    return stretches;
}

/* Each field in its stretch. False if two would share one. */
static bool place_fields(Arena *memory, Fields fields, Fields extents, Words *cells) {
    *cells = (Words){0};
    FOR_EACH (field, fields) {
        while (cells->count < extents.count && !overlap(field, &extents.items[cells->count]))
            PUSH(memory, *cells, "");
        if (cells->count == extents.count)
            return false;
        PUSH(memory, *cells, field->text);
    }
    return true;
}

/* Returns the columns' extents, or none if the rows are not aligned. Ragged rows can leave more
 * stretches than any has fields. So can aligned ones, but only where a label is given once for
 * several. */
static Fields place_by_position(Arena *memory, RowFields rows, size_t most, Grid *grid) {
    const Fields extents = filled_stretches(memory, rows);
    bool starts_blank = false;
    FOR_EACH (row, rows)
        starts_blank |= extents.count && row->count && !overlap(row->items, extents.items);
    if (extents.count != most && !(starts_blank && extents.count <= 2 * most))
        return (Fields){0};
    for (size_t i = 0; i < rows.count; i++)
        if (!place_fields(memory, rows.items[i], extents, &grid->rows.items[i].cells))
            return (Fields){0};
    make_rectangular(memory, grid, extents.count);
    return extents;
}

static size_t count_rates(Grid *grid) {
    size_t count = 0;
    find_rates(grid);
    FOR_EACH (column, grid->columns)
        count += column->is_rate;
    return count;
}

/* With a dash or a zero in one column of rates, it is short of something else. */
static bool says_what_it_lacks(Fields fields) {
    FOR_EACH (field, fields)
        if (field > fields.items &&
            (is_placeholder(field->text) || read_number(field->text).value == 0))
            return true;
    return false;
}

/* A short row can lack only its rates. The full rows show which columns those are, and they must
 * still be rates with the short rows among them. A last column may also be one by its name. */
static void place_by_number(const Reading *r, RowFields rows, size_t most, Grid *grid) {
    for (size_t i = 0; i < rows.count; i++)
        grid->rows.items[i].cells =
            rows.items[i].count == most ? texts_of(r->memory, rows.items[i]) : (Words){0};
    make_rectangular(r->memory, grid, most);
    const size_t rates = count_rates(grid);
    size_t named_rates = 0;
    FOR_EACH (word, grid->words)
        named_rates += is_name_of_rate(heading_name(r->memory, *word));
    const bool ends_with_rate =
        !rates && named_rates == 1 && is_name_of_rate(heading_name(r->memory, *LAST(grid->words)));
    size_t unclear = rows.count, first_short = rows.count;
    for (size_t i = rows.count; i-- > 0;) {
        const Fields fields = rows.items[i];
        const bool starts_group = i == 0 || grid->rows.items[i].gap;
        if (fields.count == most)
            continue;
        if ((first_short == i + 1 && first_short < rows.count) || says_what_it_lacks(fields))
            unclear = i;
        first_short = i;
        if (fields.count + (ends_with_rate && starts_group ? 1 : rates) != most)
            unclear = i;
        for (size_t column = 0, next = 0; column < most && next < fields.count; column++)
            if (!grid->columns.items[column].is_rate)
                grid->rows.items[i].cells.items[column] = fields.items[next++].text;
    }
    if (unclear == rows.count && first_short < rows.count && count_rates(grid) < rates)
        unclear = first_short;
    if (unclear < rows.count)
        note_flaw(r, grid, grid->rows.items[unclear].line,
                  "%zu fields, but other rows have %zu, and it is not clear which are missing; "
                  "write - for them, or "
                  "match the rows by `rows`",
                  rows.items[unclear].count, most);
}

typedef struct {
    Grid grid;
    size_t fields; /* in all its rows */
    bool is_by_position;
} Cutting;

static RowFields rows_of(Arena *memory, const Block *block, int cutting, size_t *fields) {
    RowFields rows = {0};
    FOR_EACH (row, block->rows) {
        PUSH(memory, rows,
             cutting ? with_spaces_within(memory, row->line->fields, cutting) : row->line->fields);
        *fields += LAST(rows)->count;
    }
    return rows;
}

static void fill_grid(const Reading *r, const Block *block, RowFields rows, Cutting *cutting) {
    Grid *grid = &cutting->grid;
    *grid = start_grid(r, block);
    size_t most = 0;
    for (size_t i = 0; i < rows.count; i++) {
        most = rows.items[i].count > most ? rows.items[i].count : most;
        if (ends_with(rows.items[i].items[0].text, ",") ||
            ends_with(rows.items[i].items[0].text, ";"))
            note_flaw(r, grid, grid->rows.items[i].line,
                      "this row mixes spaces with other separators; match the rows by `rows`");
    }
    if (grid->flaw.cause)
        return;
    const Fields extents = place_by_position(r->memory, rows, most, grid);
    for (size_t i = 0; i < rows.count && !extents.count && grid->runs_across; i++)
        grid->rows.items[i].cells = texts_of(r->memory, rows.items[i]);
    if (!extents.count && !grid->runs_across)
        place_by_number(r, rows, most, grid);
    if (r->form->header.count)
        declare_headings(r, grid);
    if (grid->flaw.cause || !grid->has_header || r->form->header.count)
        return;
    find_rates(grid);
    cutting->is_by_position = match_headings(r, block, extents, grid);
}

/* The cutting whose columns stand under the headings, or else the only one without a flaw. */
static Grid grid_of(const Reading *r, const Block *block) {
    Cutting cuttings[CUTTINGS] = {0}, *sound = NULL;
    bool is_ambiguous = false;
    for (int i = block->runs_across ? IN_LABELS : 0; i < CUTTINGS; i++) {
        Cutting *cutting = &cuttings[i];
        const RowFields rows = rows_of(r->memory, block, i, &cutting->fields);
        /* One that joins nothing more than another is that other. */
        if (((i & IN_LABELS) && cutting->fields == cuttings[i - IN_LABELS].fields) ||
            ((i & IN_NUMBERS) && cutting->fields == cuttings[i - IN_NUMBERS].fields))
            continue;
        fill_grid(r, block, rows, cutting);
        if (cutting->is_by_position || !(block->header.count || r->form->header.count))
            return cutting->grid;
        if (cutting->grid.flaw.cause)
            continue;
        is_ambiguous |= sound != NULL;
        sound = sound ? sound : cutting;
    }
    if (is_ambiguous)
        note_flaw(r, &sound->grid, sound->grid.line, UNCLEAR_HEADINGS, sound->grid.columns.count);
    return sound ? sound->grid : cuttings[0].grid;
}

void read_aligned(Reading *r) {
    Lines lines = {0};
    r->is_spaced = true;
    FOR_EACH (line, r->lines) {
        PUSH(r->memory, lines, *line);
        if (!line->is_break)
            LAST(lines)->fields = cut(r, line);
    }
    const Blocks blocks = find_blocks(r, lines);
    FOR_EACH (block, blocks) {
        const Grid grid = grid_of(r, block);
        PUSH(r->memory, r->grids, grid);
    }
}
