/* The grid of a block whose fields say in which columns they stand. Its header and rows must agree
 * in width, or a heading could stand over another's numbers. */
#include "table/grid.h"

static size_t width_of(const Line *line) {
    return LAST(line->fields)->end;
}

/* Up to its last field that is not empty. */
static size_t filled_width(const Line *line) {
    size_t width = 0;
    FOR_EACH (field, line->fields)
        if (*field->text)
            width = field->end;
    return width;
}

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

static Words cells_of(Arena *memory, const Line *line) {
    Words cells = {0};
    const size_t width = filled_width(line);
    FOR_EACH (field, line->fields)
        for (size_t column = field->start; column < field->end && column < width; column++)
            PUSH(memory, cells, column == field->start ? field->text : "");
    return cells;
}

/* ---- Headings ---- */

/* A heading moves up into the span when another comes below it. */
static void add_heading(Arena *memory, Column *column, const char *text) {
    if (same(column->heading, text))
        return;
    if (*column->heading) {
        column->opens_span |= !column->span;
        column->span =
            column->span ? textf(memory, "%s %s", column->span, column->heading) : column->heading;
    }
    column->heading = text;
}

static void add_span(Arena *memory, Column *column, const char *text, bool opens) {
    add_heading(memory, column, "");
    column->opens_span = opens;
    column->span = column->span ? textf(memory, "%s %s", column->span, text) : text;
}

static bool has_text_in(const Line *line, size_t column) {
    return line && column < line->fields.count && *line->fields.items[column].text;
}

/* A spreadsheet saves a merged cell as its text, and then empty cells. */
static size_t end_of_merged(const Reading *r, const Line *line, const Line *below, size_t start) {
    size_t end = start + 1;
    while (r->separator && has_text_in(below, start) && has_text_in(below, end) &&
           !has_text_in(line, end))
        end++;
    return end;
}

static void take_headings(const Reading *r, const Block *block, Grid *grid) {
    FOR_EACH (line, block->header) {
        const Line *below = line < LAST(block->header) ? line[1] : NULL;
        FOR_EACH (field, (*line)->fields) {
            if (!*field->text)
                continue;
            const size_t end = larger(field->end, end_of_merged(r, *line, below, field->start));
            for (size_t i = field->start; i < end && i < grid->columns.count; i++) {
                if (end - field->start > 1)
                    add_span(r->memory, &grid->columns.items[i], field->text, i == field->start);
                else
                    add_heading(r->memory, &grid->columns.items[i], field->text);
            }
        }
    }
}

/* Rows that are wider than their header may have rates or an index, which can be verified. */
static bool take_too_few_headings(const Reading *r, const Block *block, Grid *grid) {
    for (size_t i = 1; i < block->rows.count; i++)
        if (!block->rows.items[i].gap && width_of(block->rows.items[i].line) < grid->columns.count)
            return false;
    const Words headings = cells_of(r->memory, block->header.items[0]);
    const size_t *places = place_headings(r->memory, grid, headings, 0);
    if (!places && headings.count > 0 && !may_count_rows(r->memory, headings.items[0]))
        places = place_headings(r->memory, grid, headings, LACKS_INDEX);
    for (size_t i = 0; places && i < headings.count; i++)
        grid->columns.items[places[i]].heading = headings.items[i];
    return places != NULL;
}

/* ---- Widths ---- */

static bool holds_a_number(const Grid *grid, size_t column) {
    for (size_t row = 0; row < grid->rows.count; row++)
        if (is_number(cell_at(grid, row, column)))
            return true;
    return false;
}

/* A row may end before a last few rates or remarks. Returns the width that it needs. */
static size_t needed_width(const Reading *r, const Grid *grid, size_t width, size_t widest_row) {
    for (; width > 1; width--) {
        const Column *column = &grid->columns.items[width - 1];
        const bool is_rate =
            column->is_rate || is_name_of_rate(heading_name(r->memory, column->heading));
        if (widest_row < width || (!is_rate && holds_a_number(grid, width - 1)))
            break;
    }
    return width;
}

static void check_short_rows(Reading *r, const Block *block, Grid *grid, size_t width) {
    size_t widest_row = 0;
    FOR_EACH (row, block->rows)
        widest_row = larger(widest_row, width_of(row->line));
    const size_t needed = needed_width(r, grid, width, widest_row);
    FOR_EACH (row, block->rows) {
        const size_t own = width_of(row->line);
        if (own >= needed)
            continue;
        const char *cause = textf(r->memory, "%zu field%s, but the %s has %zu", own, plural(own),
                                  grid->has_header ? "header" : "table", width);
        if (widest_row < needed)
            note_flaw(r, grid, row->line->number,
                      "%s; if a heading holds a separator, name the columns by `header`", cause);
        else if (!r->form->is_lenient)
            note_flaw(r, grid, row->line->number, "%s; write - for each value that is missing",
                      cause);
        else
            PUSH(r->memory, r->warnings,
                 textf(r->memory,
                       "%s:%zu: %s, so its last cells are taken to be empty; write - for them",
                       r->path, row->line->number, cause));
        return;
    }
}

/* Tabs that only line the columns up can put a value under no heading, and none under its own. */
static void check_tabs(const Reading *r, Grid *grid) {
    for (size_t row = 0; row < grid->rows.count; row++) {
        bool has_stray = false, has_hole = false;
        for (size_t i = 1; i < grid->columns.count; i++) {
            const Column *column = &grid->columns.items[i];
            const bool is_headed = *column->heading || column->span,
                       is_filled = *cell_at(grid, row, i);
            has_stray |= is_filled && !is_headed && !column->is_rate &&
                         !is_placeholder(cell_at(grid, row, i));
            has_hole |= is_headed && !is_filled;
        }
        if (has_stray && has_hole)
            note_flaw(r, grid, grid->rows.items[row].line,
                      "its tabs do not match the header's; part the columns by one each");
    }
}

static void fit_header(Reading *r, const Block *block, Grid *grid) {
    size_t width = 0, filled = 0;
    FOR_EACH (line, block->header) {
        width = larger(width, width_of(*line));
        filled = larger(filled, filled_width(*line));
    }
    const Line *wide = NULL;
    FOR_EACH (row, block->rows)
        if (!wide && filled_width(row->line) > filled && width_of(row->line) != width)
            wide = row->line;
    if (!wide) {
        make_rectangular(r->memory, grid, filled);
        take_headings(r, block, grid);
    } else if (block->header.count > 1 || !take_too_few_headings(r, block, grid)) {
        note_flaw(
            r, grid, wide->number, "%zu fields, but the header has %zu; %s", filled_width(wide),
            filled,
            r->separator == ','
                ? "decimal commas need semicolons between the columns, and `header` can name them"
                : "name the columns by `header`");
    }
    check_short_rows(r, block, grid, wide ? grid->columns.count : filled);
    if (r->separator == '\t')
        check_tabs(r, grid);
}

static Grid grid_of(Reading *r, const Block *block) {
    Grid grid = start_grid(r, block);
    if (grid.flaw.cause)
        return grid;
    size_t width = 0;
    for (size_t i = 0; i < block->rows.count; i++) {
        grid.rows.items[i].cells = cells_of(r->memory, block->rows.items[i].line);
        width = larger(width, grid.rows.items[i].cells.count);
    }
    if (grid.runs_across) {
        for (size_t i = 0; i < block->rows.count; i++)
            while (grid.rows.items[i].cells.count < width_of(block->rows.items[i].line))
                PUSH(r->memory, grid.rows.items[i].cells, "");
        return grid;
    }
    make_rectangular(r->memory, &grid, width);
    find_rates(&grid);
    if (grid.has_header && !r->form->header.count)
        fit_header(r, block, &grid);
    else
        check_short_rows(r, block, &grid, width);
    return grid;
}

void add_separated_blocks(Reading *r, Lines lines) {
    const Blocks blocks = find_blocks(r, lines);
    FOR_EACH (block, blocks) {
        const Grid grid = grid_of(r, block);
        PUSH(r->memory, r->grids, grid);
    }
}
