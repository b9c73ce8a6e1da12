/* Which of the lines above a row are its header. */
#include "table/finder.h"

#include <math.h>

static bool may_head(const Finder *f, const Line *line, const Line *row) {
    if (line->had_prefix != row->had_prefix || (line->is_comment && count_numbers(line)) ||
        is_summary(f, line))
        return false;
    /* "h  p = 1  p = 2" is a header, and "p = 1" is not. */
    const Field *first = line->fields.items;
    const bool leads_with_name = line->fields.count > 2 && first[1].start > first->end + 1 &&
                                 first[1].text[0] != '=' && !strpbrk(first->text, ":=");
    if (f->is_spaced)
        return (leads_with_name || !states_something(line)) &&
               (line->fields.count > 1 || row->fields.count <= 3);
    return width_in(f, line) > 1 && line->fields.count > 1 && first_filled(line) != NULL &&
           (count_words(line) + count_numbers(line) > 1 || known_names(f, line) ||
            !*line->fields.items[0].text);
}

/* Each of its fields stands over one of the row's. */
static bool stands_over(const Line *line, const Line *row) {
    for (size_t i = 0; i < line->fields.count && i < row->fields.count; i++)
        if (line->fields.items[i].end <= row->fields.items[i].start ||
            row->fields.items[i].end <= line->fields.items[i].start)
            return false;
    return line->fields.count == row->fields.count;
}

/* Whether the row takes the last block's meshes further, or begins them again. */
static bool resumes_block(const Finder *f, const Line *row) {
    const Block *block = LAST(f->blocks);
    if (width_in(f, row) != width_in(f, f->last_row))
        return block->rows.count == 1; /* which may have lacked its rates */
    if (block->rows.count == 1)
        return true;
    const Line *before = LAST(block->rows)[-1].line, *first = block->rows.items[0].line;
    for (size_t i = 0; i < row->fields.count && i < before->fields.count &&
                       i < first->fields.count && i < f->last_row->fields.count;
         i++) {
        const double last = read_number(f->last_row->fields.items[i].text).value;
        const double step = last - read_number(before->fields.items[i].text).value;
        const double next = read_number(row->fields.items[i].text).value;
        if (fabs(step) > 0)
            return (next - last) * step > 0 ||
                   (!known_names(f, line_before(f, row)) &&
                    same(row->fields.items[i].text, first->fields.items[i].text));
    }
    return true;
}

/* How surely the line is that row's header; 0 if it is not. Where spaces part the fields, a title
 * or chatter between two rows looks like a header, and would cut the table short. */
static int merit_of(const Finder *f, const Line *line, const Line *row) {
    if (!may_head(f, line, row))
        return 0;
    if (f->anchor && same_fields(line, f->anchor))
        return 8;
    const size_t known = known_names(f, line);
    const bool fits = f->is_spaced ? stands_over(line, row) : width_in(f, line) == width_in(f, row);
    if (f->last_row && f->anchor && known < 2) {
        const bool is_new_shape = width_in(f, row) != width_in(f, f->last_row);
        if (line->is_comment || !(fits || is_new_shape) ||
            (f->is_spaced && (count_numbers(line) || resumes_block(f, row))))
            return 0;
    }
    if (known)
        return (known >= 2 || fits ? 6 : 4) - line->is_comment;
    if (line->is_comment)
        return fits || line->fields.count == row->fields.count;
    return 2 + fits;
}

/* The best of the few lines above the row; of equals, the nearest. */
const Line *find_anchor(const Finder *f, const Line *row) {
    enum { REACH = 8 };
    const Line *best = NULL, *line = row;
    int most = 0;
    for (int i = 0; i < REACH && (line = line_before(f, line)); i++) {
        const int merit = merit_of(f, line, row);
        if (merit > most) {
            best = line;
            most = merit;
        }
    }
    return best;
}

static bool repeats_a_field(const Line *line) {
    for (size_t i = 0; i < line->fields.count && i < MAX_COLUMNS; i++)
        for (size_t j = 0; j < i; j++)
            if (is_a_word(line->fields.items[i].text) &&
                same(line->fields.items[i].text, line->fields.items[j].text))
                return true;
    return false;
}

/* Whether the upper line names groups of the lower one's columns. */
static bool spans(const Finder *f, const Line *upper, const Line *lower) {
    if (!upper || upper->is_comment != lower->is_comment || same_fields(upper, lower) ||
        is_summary(f, upper))
        return false;
    if (f->is_spaced)
        return upper + 1 == lower && upper->fields.count > 1 && repeats_a_field(lower);
    if (upper->fields.count < 2 || width_in(f, upper) != width_in(f, lower))
        return false;
    return upper->fields.count < width_in(f, upper) || repeats_a_field(lower) ||
           !*upper->fields.items[0].text || !*lower->fields.items[0].text;
}

/* Whether the lower line goes on with the header: with more headings, or with the name that pandas
 * gives to its index. */
static bool goes_on(const Finder *f, const Line *upper, const Line *lower) {
    if (lower->is_comment)
        return false;
    const Field *last = LAST(lower->fields);
    while (!*last->text)
        last--;
    if (last->end <= first_filled(upper)->start)
        return !f->is_spaced || !states_something(lower);
    return !f->is_spaced && lower->fields.count > 1 && last != lower->fields.items &&
           !same_fields(upper, lower);
}

Block header_around(const Finder *f, const Line *anchor, const Line *row) {
    enum { MOST_LINES = 4 };
    const Line *above = line_before(f, anchor);
    if (f->is_spaced && above && above + 1 == anchor && !above->is_comment &&
        goes_on(f, above, anchor))
        anchor = above;
    const Line *top = anchor;
    for (int i = 1; i < MOST_LINES - 1 && spans(f, line_before(f, top), top); i++)
        top = line_before(f, top);
    Block block = {0};
    for (const Line *line = top; line < row && block.header.count < MOST_LINES; line++) {
        if (is_blank_line(line))
            continue;
        if (line > anchor && block.header.count && !goes_on(f, *LAST(block.header), line))
            break;
        PUSH(f->reading->memory, block.header, line);
    }
    return block;
}
