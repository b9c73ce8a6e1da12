/* Fields between commas, semicolons, tabs or bars: CSV as spreadsheets and people write it, and
 * Markdown, org-mode and ruled tables. */
#include "table/grid.h"

#include "util/hash.h"

typedef struct {
    Reading *reading;
    Lines lines;
    size_t unclosed; /* the line of a quotation mark that is never closed, or 0 */
} Cutter;

static void add_field(const Reading *r, Fields *fields, const char *text) {
    text = trimmed(r->memory, text);
    if (r->separator == '|')
        text = without_markup(r->memory, text);
    PUSH(r->memory, *fields, {text, fields->count, fields->count + 1});
}

/* ---- Quoted fields ---- */

/* Where the quoted field ends that `at` is within; or NULL. Two quotation marks stand for one. */
static const char *closing_quote(const char *at) {
    while ((at = strchr(at, '"')) && at[1] == '"')
        at += 2;
    return at;
}

/* The field that opens at *at. It may go on over more lines, which then count as blank. */
static const char *take_quoted(Cutter *c, Line **line, const char **at) {
    Line *last = *line;
    const char *start = *at + 1, *end = closing_quote(start);
    size_t size = strlen(start) + 1;
    while (!end && !c->unclosed && !last->is_comment && last < LAST(c->lines)) {
        end = closing_quote((++last)->text);
        size += strlen(last->text) + 1;
    }
    if (!end) {
        c->unclosed = c->unclosed || (*line)->is_comment ? c->unclosed : (*line)->number;
        return "";
    }
    char *text = NEW(c->reading->memory, char, last == *line ? (size_t)(end - start) + 1 : size),
         *out = text;
    for (const char *in = start; in != end;) {
        if (*in) {
            *out++ = *in;
            in += *in == '"' ? 2 : 1;
        } else {
            *out++ = ' ';
            (++*line)->is_break = true;
            in = (*line)->text;
        }
    }
    *at = end + 1;
    return text;
}

/* ---- Lines ---- */

static size_t length_to_separator(const char *at, char separator) {
    size_t length = 0;
    while (at[length] && at[length] != separator)
        length += at[length] == '\\' && at[length + 1] == '|' && separator == '|' ? 2 : 1;
    return length;
}

/* The bars at the ends of a line part nothing. */
static const char *without_frame(const Reading *r, const char *text) {
    if (r->separator != '|')
        return text;
    char *inner = trimmed(r->memory, text);
    const size_t length = strlen(inner);
    if (length > 1 && inner[length - 1] == '|' && inner[length - 2] != '\\')
        inner[length - 1] = 0;
    return inner + (*inner == '|');
}

static Fields cut(Cutter *c, Line *line, const char *text) {
    const Reading *r = c->reading;
    Fields fields = {0};
    for (const char *at = without_frame(r, text);; at++) {
        at += strspn(at, " ");
        const char *quoted = *at == '"' && r->separator != '|' ? take_quoted(c, &line, &at) : "";
        const size_t length = length_to_separator(at, r->separator);
        Arena scratch = {0};
        add_field(r, &fields, textf(&scratch, "%s%.*s", quoted, (int)length, at));
        release(&scratch);
        at += length;
        if (!*at || fields.count > r->form->most_rows + MAX_COLUMNS)
            return fields;
    }
}

/* ---- A separator within a heading ---- */

typedef enum { OUTSIDE_BRACKETS, BETWEEN_SPACES, WAYS } Way;

/* As in err(u,p), $|u|_1$ or ||div u||. */
static Fields cut_with_care(const Reading *r, const char *line, Way way) {
    char *text = copied(r->memory, without_frame(r, line));
    const char *start = text;
    Fields fields = {0};
    int depth = 0;
    bool in_math = false;
    for (char *at = text; *at; at++) {
        depth += !!strchr("([{", *at) - !!strchr(")]}", *at);
        in_math ^= *at == '$' || *at == '`';
        const bool is_spaced = at > start && at[-1] == ' ' && at[1] == ' ';
        const bool is_escaped = at > start && at[-1] == '\\';
        if (*at != r->separator || depth > 0 || in_math || is_escaped ||
            (way == BETWEEN_SPACES && !is_spaced))
            continue;
        *at = 0;
        add_field(r, &fields, start);
        start = at + 1;
    }
    add_field(r, &fields, start);
    return fields;
}

static bool holds_a_number(Fields fields) {
    FOR_EACH (field, fields)
        if (is_number(field->text))
            return true;
    return false;
}

/* A line of words with more fields than the two rows below it is cut again, if that makes them
 * agree. */
static void mend_headers(const Reading *r, Lines lines) {
    size_t below = 0, further = 0; /* their widths */
    for (size_t i = lines.count; i-- > 0;) {
        Line *line = &lines.items[i];
        if (line->is_break)
            continue;
        if (holds_a_number(line->fields)) {
            further = below;
            below = line->fields.count;
            continue;
        }
        const size_t width = below > further ? below : further;
        for (Way way = 0;
             way < WAYS && width > 1 && line->fields.count > width && !line->is_comment; way++) {
            const Fields fields = cut_with_care(r, line->text, way);
            if (fields.count == width)
                line->fields = fields;
        }
    }
}

/* ---- Lines that begin with # ---- */

/* Such a line is a row if its # belongs to its first field: a spreadsheet's error, or a label such
 * as
 * "#42 new". It does not if a space follows, or if the field is like the other rows' without it. */
static void find_rows_among_comments(Cutter *c) {
    Lookup firsts = {0};
    bool any_number = false;
    FOR_EACH (line, c->lines) {
        if (line->is_comment || !line->fields.count)
            continue;
        enter(c->reading->memory, &firsts, line->fields.items[0].text, 0);
        any_number |= is_number(line->fields.items[0].text);
    }
    FOR_EACH (line, c->lines) {
        if (!line->is_comment || line->is_break)
            continue;
        const Fields whole = cut(c, line, line->text);
        const char *first = whole.items[0].text, *rest = first + (*first != 0);
        const bool like_others = look_up(&firsts, rest, NULL) || (any_number && is_number(rest));
        if (is_spreadsheet_error(first) ||
            (holds_a_number(whole) && *rest != ' ' && !like_others)) {
            line->fields = whole;
            line->is_comment = false;
        }
    }
}

void read_delimited(Reading *r) {
    Cutter c = {.reading = r};
    bool has_comments = false;
    FOR_EACH (line, r->lines)
        PUSH(r->memory, c.lines, *line);
    FOR_EACH (line, c.lines) {
        has_comments |= line->is_comment;
        if (!line->is_break)
            line->fields =
                cut(&c, line, line->text + (line->is_comment ? strcspn(line->text, "#%") + 1 : 0));
    }
    if (has_comments)
        find_rows_among_comments(&c);
    mend_headers(r, c.lines);
    add_separated_blocks(r, c.lines);
    FOR_EACH (grid, r->grids)
        if (c.unclosed && grid->line <= c.unclosed &&
            !(grid->flaw.cause && grid->flaw.line < c.unclosed))
            grid->flaw = (Flaw){c.unclosed, "a quotation mark is never closed"};
}
