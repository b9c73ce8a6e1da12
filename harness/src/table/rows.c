/* Which lines are rows. */
#include "table/finder.h"

/* ---- What a line holds ---- */

size_t count_numbers(const Line *line) {
    size_t count = 0;
    FOR_EACH (field, line->fields)
        count += is_number(field->text);
    return count;
}

bool is_a_word(const char *text) {
    return !is_placeholder(text) && !is_number(text) && !is_spreadsheet_error(text);
}

size_t count_words(const Line *line) {
    size_t count = 0;
    FOR_EACH (field, line->fields)
        count += is_a_word(field->text);
    return count;
}

size_t known_names(const Finder *f, const Line *line) {
    Arena scratch = {0};
    const size_t count = count_known(f->form, texts_of(&scratch, line->fields), false);
    release(&scratch);
    return count;
}

static bool is_known_field(const Finder *f, const Field *field) {
    Arena scratch = {0};
    const bool known =
        is_a_word(field->text) && is_known(f->form, heading_name(&scratch, field->text));
    release(&scratch);
    return known;
}

size_t width_in(const Finder *f, const Line *line) {
    return f->is_spaced || !line->fields.count ? line->fields.count : LAST(line->fields)->end;
}

const Field *first_filled(const Line *line) {
    FOR_EACH (field, line->fields)
        if (*field->text)
            return field;
    return NULL;
}

bool is_blank_line(const Line *line) {
    return line->is_break || !first_filled(line);
}

bool same_fields(const Line *a, const Line *b) {
    for (size_t i = 0; i < a->fields.count && i < b->fields.count; i++)
        if (!same(a->fields.items[i].text, b->fields.items[i].text))
            return false;
    return a->fields.count == b->fields.count;
}

/* "p = 2", or "Cycle 0: 16 cells" */
bool states_something(const Line *line) {
    FOR_EACH (field, line->fields)
        if (field->text[0] == '=' || ends_with(field->text, "=") || ends_with(field->text, ":"))
            return true;
    return strchr(line->fields.items[0].text, '=') && !count_numbers(line);
}

const Line *line_before(const Finder *f, const Line *line) {
    while (line-- > f->lines.items + f->since)
        if (!is_blank_line(line))
            return line;
    return NULL;
}

/* ---- Rows ---- */

/* "mean 3.99", under rows that have numbers where it has none. */
bool is_summary(const Finder *f, const Line *line) {
    const Field *first = first_filled(line);
    if (!f->last_row || !f->anchor || !is_a_word(first->text) ||
        count_numbers(line) >= count_numbers(f->last_row))
        return false;
    FOR_EACH (field, f->last_row->fields)
        if (same(field->text, first->text))
            return false;
    for (const char *const *word =
             WORDS("mean", "average", "avg", "median", "total", "overall", "fit", "least", "order",
                   "rate", "slope", "eoc", "expected", "theor", "predicted", "optimal");
         *word; word++)
        if (strcasestr(first->text, *word))
            return true;
    return false;
}

/* "h,1,2,3": it has numbers, but also a known name that stands over a number. */
static bool heads_next_line(const Finder *f, const Line *line) {
    const Line *next = line + 1, *end = f->lines.items + f->lines.count;
    const size_t places = f->is_spaced ? 1 : line->fields.count;
    if (f->last_row && !is_number(f->last_row->fields.items[0].text) &&
        !line_before(f, line)) /* it goes on with rows that run across */
        return false;
    while (next < end && is_blank_line(next))
        next++;
    for (size_t i = 0; next < end && i < places && i < next->fields.count; i++)
        if (is_a_word(line->fields.items[i].text) && is_number(next->fields.items[i].text) &&
            is_known_field(f, &line->fields.items[i]))
            return true;
    return false;
}

/* A damaged row must count as a row, so that it is refused and not passed over. */
static bool is_separated_row(const Finder *f, const Line *line) {
    const Field *first = first_filled(line);
    if (count_numbers(line) || is_spreadsheet_error(first->text))
        return width_in(f, line) > 1 || f->last_row;
    if (!f->last_row || f->last_row + 1 != line || width_in(f, line) != width_in(f, f->last_row))
        return false;
    if (same(line->fields.items[0].text, f->last_row->fields.items[0].text) &&
        *line->fields.items[0].text)
        return true;
    return count_words(line) != 1 && !known_names(f, line) &&
           !(f->anchor && same_fields(line, f->anchor));
}

static bool is_spaced_row(const Finder *f, const Line *line) {
    const size_t numbers = count_numbers(line), count = line->fields.count;
    const char *first = line->fields.items[0].text;
    if (!numbers || states_something(line))
        return false;
    const Line *before = line_before(f, line);
    const bool fits_header = before && before->fields.count == count && known_names(f, before);
    if (!is_a_word(first))
        return count > 1 || f->last_row || fits_header || f->form->header.count == 1;
    if (numbers >= 2 && numbers >= count_words(line))
        return true;
    /* A row of mostly labels, or one whose solver gave words for numbers. */
    if (!f->last_row)
        return fits_header && numbers >= 2 - (count <= 3);
    const char *label = f->last_row->fields.items[0].text;
    return is_a_word(label) && (same(first, label) || count == f->last_row->fields.count);
}

bool is_row(const Finder *f, const Line *line) {
    if (line->is_comment || is_blank_line(line))
        return false;
    const bool has_shape = f->is_spaced ? is_spaced_row(f, line) : is_separated_row(f, line);
    return has_shape && !is_summary(f, line) && !heads_next_line(f, line);
}
