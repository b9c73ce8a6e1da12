/* Lines into blocks: rows under their header, and the lines that are left out. */
#include "table/finder.h"

#include <math.h>

static bool same_header(const Block *a, const Block *b) {
    for (size_t i = 0; i < a->header.count && i < b->header.count; i++)
        if (!same_fields(a->header.items[i], b->header.items[i]))
            return false;
    return a->header.count == b->header.count;
}

/* ---- The other lines ---- */

static bool is_in_header(const Block *block, const Line *line) {
    FOR_EACH (own, block->header)
        if (*own == line)
            return true;
    return false;
}

/* `is_title` says that a header comes next. Any other line may be a row that went wrong. */
static void leave_line(Finder *f, const Line *line, bool is_title) {
    const size_t numbers = count_numbers(line);
    if (line->is_comment) {
        const bool like_a_row = numbers >= 2 && numbers >= count_words(line);
        leave_out(f->reading, line->number, like_a_row,
                  like_a_row ? "this looks like a row, but is left out as a comment"
                             : "this is a comment");
        return;
    }
    Arena scratch = {0};
    const bool is_one_pair = pairs_of(&scratch, f->form, line->text).count == 1;
    release(&scratch);
    if (is_summary(f, line))
        leave_out(f->reading, line->number, false, "this sums up the rows above it");
    else if (is_title || is_one_pair)
        leave_out(f->reading, line->number, false, "this is a title or a remark");
    else if (strpbrk(line->text, "0123456789"))
        leave_out(f->reading, line->number, true,
                  "this line is not like the rows, and is left out");
    else
        leave_out(f->reading, line->number, true, "this line holds no number, and is left out");
}

/* Leaves out the lines since the last row, but for those of the header, and returns their text. */
static Words pass_lines(Finder *f, const Line *end, const Block *headed) {
    Words titles = {0};
    for (const Line *line = f->lines.items + f->since; line < end; line++) {
        if (is_blank_line(line) || is_in_header(headed, line))
            continue;
        /* What follows a table's last row without a break may still belong to it. */
        const bool trails = f->last_row && line == f->last_row + 1 && count_numbers(line) > 1;
        leave_line(f, line, !f->last_row || (headed->header.count && !trails));
        if (is_summary(f, line))
            continue;
        const bool is_one_field = !f->is_spaced && count_words(line) == 1 && !count_numbers(line);
        PUSH(f->reading->memory, titles, is_one_field ? first_filled(line)->text : line->text);
    }
    return titles;
}

static void add_row(Finder *f, const Line *row) {
    Arena *memory = f->reading->memory;
    const Line *anchor = find_anchor(f, row);
    const Block headed = anchor ? header_around(f, anchor, row) : (Block){0};
    BlockRow entry = {.line = row, .titles = pass_lines(f, row, &headed)};
    if (f->last_row && row > f->last_row + 1)
        entry.gap = anchor ? GAP_WITH_HEADER : GAP_OF_LINES;
    /* Rows without a header are one block for as long as they keep their width. */
    const bool changes_shape = f->last_row && !f->anchor && entry.gap &&
                               width_in(f, row) != width_in(f, f->last_row) &&
                               !is_a_word(row->fields.items[0].text);
    if (!f->blocks.count || (anchor && !same_header(&headed, LAST(f->blocks))) || changes_shape) {
        PUSH(memory, f->blocks, headed);
        f->anchor = anchor;
    }
    PUSH(memory, LAST(f->blocks)->rows, entry);
    f->last_row = row;
    f->since = (size_t)(row - f->lines.items) + 1;
}

/* ---- Meshes across the page ---- */

static const char *leading_words(Arena *memory, const Finder *f, const Line *line) {
    const char *label = NULL;
    for (size_t i = 0; i < line->fields.count && i < (f->is_spaced ? 4 : 1) &&
                       is_a_word(line->fields.items[i].text);
         i++)
        appendf(memory, &label, "%s%s", i ? " " : "", line->fields.items[i].text);
    return label;
}

/* Each row begins with a name, and those say more than the header does. The first row may number
 * the columns instead, as pandas does. */
static void find_direction(Finder *f, Block *block) {
    if (f->form->header.count || block->rows.count > MAX_COLUMNS)
        return;
    Arena scratch = {0};
    Words names = {0}, header = {0};
    const bool is_numbered = !leading_words(&scratch, f, block->rows.items[0].line);
    FOR_EACH (row, block->rows) {
        const char *name = leading_words(&scratch, f, row->line);
        const Field *first = row->line->fields.items,
                    *above = block->rows.items[0].line->fields.items;
        const bool is_nameless =
            is_placeholder(first->text) || (f->is_spaced && first->start > above->end);
        if (name || (row > block->rows.items && is_nameless))
            PUSH(&scratch, names, name ? name : "");
    }
    FOR_EACH (line, block->header)
        FOR_EACH (field, (*line)->fields)
            PUSH(&scratch, header, field->text);
    const size_t known = count_known(f->form, names, false);
    const bool repeats = names.count > 1 && same(names.items[0], names.items[1]);
    block->runs_across =
        names.count + is_numbered == block->rows.count && names.count >= 2 && !repeats &&
        (known > count_known(f->form, header, false) || (!header.count && !is_numbered));
    release(&scratch);
    if (!block->runs_across)
        return;
    FOR_EACH (line, block->header)
        leave_out(f->reading, (*line)->number, false, "this is a title or a remark");
    block->header.count = 0;
    if (is_numbered) {
        const Line *first = block->rows.items[0].line;
        const double last = read_number(LAST(first->fields)->text).value;
        const bool only_counts =
            last == floor(last) && fabs(last - (double)first->fields.count) <= 2;
        leave_out(f->reading, first->number, !only_counts, "this row has no name, and is left out");
        block->rows.items++;
        block->rows.count--;
    }
}

Blocks find_blocks(Reading *r, Lines lines) {
    Finder f = {.reading = r, .form = r->form, .lines = lines, .is_spaced = r->is_spaced};
    FOR_EACH (line, lines)
        if (is_row(&f, line))
            add_row(&f, line);
    if (f.blocks.count)
        pass_lines(&f, lines.items + lines.count, &(Block){0});
    FOR_EACH (block, f.blocks)
        find_direction(&f, block);
    return f.blocks;
}

Grid start_grid(const Reading *r, const Block *block) {
    Grid grid = {.has_header = block->header.count > 0, .runs_across = block->runs_across};
    grid.line =
        grid.has_header ? block->header.items[0]->number : block->rows.items[0].line->number;
    FOR_EACH (line, block->header)
        FOR_EACH (field, (*line)->fields)
            PUSH(r->memory, grid.words, field->text);
    FOR_EACH (row, block->rows) {
        if (block->runs_across)
            PUSH(r->memory, grid.words, row->line->fields.items[0].text);
        if (row->line->fields.count > (block->runs_across ? r->form->most_rows : MAX_COLUMNS))
            note_flaw(r, &grid, row->line->number, "more than %d columns", MAX_COLUMNS);
        PUSH(r->memory, grid.rows,
             {.line = row->line->number, .gap = row->gap, .titles = row->titles});
    }
    if (grid.words.count > 4 * (size_t)MAX_COLUMNS)
        note_flaw(r, &grid, grid.line, "more than %d columns", MAX_COLUMNS);
    check_size(r, &grid);
    return grid;
}
