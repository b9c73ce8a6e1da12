/* Rows that a regular expression picks out of any text. Its groups are the columns. */
#include "table/grid.h"

#include "table/regex.h"

#include <ctype.h>
#include <stdint.h>

typedef struct {
    Reading *reading;
    Regex *regex;
    const char *text;
    Grid grid;
    size_t line;       /* the place of the first that no row has touched */
    size_t line_start; /* in the text */
    const char *lead;  /* the letters before the first row's first group */
} Matcher;

const char *fault_of_pattern(Arena *memory, const char *pattern, size_t declared_names) {
    const char *cause = NULL;
    Regex *regex = compile_regex(memory, pattern, &cause);
    size_t named = 0;
    for (size_t group = 1; regex && group <= group_count(regex); group++)
        named += group_name(regex, group) != NULL;
    if (regex && declared_names && declared_names != group_count(regex))
        cause = textf(memory, "it has %zu groups, but `header` names %zu", group_count(regex),
                      declared_names);
    else if (regex && !declared_names && !named)
        cause = "name its groups, as in (?P<error>\\S+), or list their names under `header`";
    free_regex(regex);
    return cause;
}

static const char *letters_of(Arena *memory, const char *text, size_t length) {
    enum { MOST = 60 };
    char *letters = NEW(memory, char, MOST + 1);
    for (size_t i = 0, count = 0; i < length && text[i] && count < MOST; i++)
        if (isalpha((unsigned char)text[i]))
            letters[count++] = text[i];
    return letters;
}

/* A line that begins like the rows may be one whose nan or whose minus sign the pattern does not
 * allow for. */
static void pass_lines(Matcher *m, size_t until, GridRow *next) {
    Reading *r = m->reading;
    for (; m->line < r->lines.count && m->line_start + strlen(r->lines.items[m->line].text) < until;
         m->line++) {
        const Line *line = &r->lines.items[m->line];
        m->line_start += strlen(line->text) + 1;
        next->gap = GAP_OF_LINES;
        if (line->is_break)
            continue;
        Arena scratch = {0};
        const bool is_like_a_row =
            m->lead && *m->lead &&
            strncmp(letters_of(&scratch, line->text, SIZE_MAX), m->lead, strlen(m->lead)) == 0;
        release(&scratch);
        PUSH(r->memory, next->titles, line->text);
        leave_out(r, line->number, is_like_a_row,
                  is_like_a_row ? "this line begins like the rows, but `rows` does not match it"
                                : "`rows` does not match this");
    }
}

/* ([0-9.]+) takes 1.2 out of 1.2e-3, and ([0-9]+) the 25 out of 0.25. */
static bool cuts_a_number(const char *text, size_t start, size_t end) {
    const char *after = text + end;
    after += *after && strchr(".eEdD", *after);
    after += after > text + end && text[end] != '.' && *after && strchr("+-", *after);
    const bool goes_on = end > start &&
                         (isdigit((unsigned char)text[end - 1]) || strchr(".eE", text[end - 1])) &&
                         isdigit((unsigned char)*after);
    const bool began_before =
        start > 0 && isdigit((unsigned char)text[start]) &&
        (isdigit((unsigned char)text[start - 1]) ||
         (start > 1 && text[start - 1] == '.' && isdigit((unsigned char)text[start - 2])));
    return goes_on || began_before;
}

static void add_row(Matcher *m, size_t start, size_t end) {
    const Reading *r = m->reading;
    GridRow row = {0};
    pass_lines(m, start, &row);
    const bool shares_line = m->line_start > start; /* with the row before it */
    row.line = shares_line ? m->line : m->line + 1;
    for (size_t group = 1; group <= group_count(m->regex); group++) {
        size_t from = 0, to = 0;
        const bool took_part = group_span(m->regex, group, &from, &to);
        const char *cell =
            took_part
                ? trimmed(r->memory, textf(r->memory, "%.*s", (int)(to - from), m->text + from))
                : "";
        if (took_part && !m->lead && from >= m->line_start)
            m->lead = letters_of(r->memory, m->text + m->line_start, from - m->line_start);
        if (took_part && cuts_a_number(m->text, from, to))
            note_flaw(
                r, &m->grid, row.line,
                "`rows` takes only '%s' of a number here; let its group match all, as \\S+ does",
                cell);
        PUSH(r->memory, row.cells, cell);
    }
    PUSH(r->memory, m->grid.rows, row);
    while (m->line < r->lines.count && m->line_start < end)
        m->line_start += strlen(r->lines.items[m->line++].text) + 1;
}

void read_pattern(Reading *r) {
    const char *cause = NULL;
    Matcher m = {.reading = r,
                 .regex = compile_regex(r->memory, r->form->pattern, &cause),
                 .text = text_of_lines(r->memory, r->lines),
                 .grid = {.line = 1, .has_header = true}};
    if (!m.regex)
        die(EXIT_BAD_INPUT, "%s:1: `rows`: %s", r->path, cause);
    for (size_t group = 1; group <= group_count(m.regex); group++) {
        const char *name = group_name(m.regex, group);
        PUSH(r->memory, m.grid.columns,
             {.heading = name ? copied(r->memory, name) : "", .name = ""});
    }
    const size_t length = strlen(m.text);
    size_t start = 0, end = 0;
    Search search = NO_MATCH;
    while (!m.grid.flaw.cause && (search = search_regex(m.regex, m.text, length, end)) == A_MATCH) {
        group_span(m.regex, 0, &start, &end);
        add_row(&m, start, end);
        check_size(r, &m.grid);
    }
    free_regex(m.regex);
    if (search == TOO_HARD)
        note_flaw(r, &m.grid, m.line + 1,
                  "`rows` takes too long to match from here; make it more exact");
    if (!m.grid.rows.count)
        note_flaw(r, &m.grid, 1, "`rows` matches nothing in this file");
    else
        m.grid.line = m.grid.rows.items[0].line;
    pass_lines(&m, length, &(GridRow){0});
    PUSH(r->memory, r->grids, m.grid);
}
