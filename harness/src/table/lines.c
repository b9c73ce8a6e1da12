/* A file as lines, without what a terminal or a logger has added to them. */
#include "table/grid.h"

#include "table/regex.h"

/* U+2500 to U+257F */
static bool is_box_drawing(const char *at) {
    return at[0] == '\xE2' && (at[1] == '\x94' || at[1] == '\x95') && at[2];
}

static bool is_drawn_bar(const char *at) {
    for (const char *const *bar = WORDS("\u2502", "\u2503", "\u2551", "\u2506"); *bar; bar++)
        if (strncmp(at, *bar, 3) == 0)
            return true;
    return false;
}

bool is_rule(const char *text) {
    size_t strokes = 0;
    bool has_colon = false; /* Markdown's |:-|-:| can be short */
    for (const char *at = text; *at; at += is_box_drawing(at) ? 3 : 1) {
        if (!is_box_drawing(at) && !strchr("-=_~*+|:# \t", *at))
            return false;
        has_colon |= *at == ':';
        strokes += is_box_drawing(at) || strchr("-=_~*#", *at);
    }
    return strokes >= (has_colon ? 1 : 2);
}

static Line line_of(size_t number, const char *text) {
    const char *start = text + strspn(text, " \t");
    const bool is_fence = strncmp(start, "```", 3) == 0;
    return (Line){.number = number,
                  .text = text,
                  .is_break = !*start || is_fence || is_rule(start),
                  .is_comment = *start == '#' || *start == '%'};
}

/* Copies one line to `out`, and returns where the next begins. */
static const char *copy_line(const char *in, char *out) {
    while (*in && *in != '\n') {
        if (in[0] == '\033' && in[1] == '[') {
            in += 2 + strspn(in + 2, "0123456789;");
            in += *in == 'm' || *in == 'K';
        } else if (is_box_drawing(in) && is_drawn_bar(in)) {
            *out++ = '|';
            in += 3;
        } else {
            const bool is_control = ((unsigned char)*in < ' ' && *in != '\t') || *in == '\177';
            *out++ = (char)(is_control ? '?' : *in);
            in++;
        }
    }
    return in + (*in == '\n');
}

Lines split_lines(Arena *memory, const char *path, const char *text) {
    Lines lines = {0};
    char *room = NEW(memory, char, strlen(text) + 1);
    for (const char *in = text; *in;) {
        if (lines.count == MAX_LINES)
            die(EXIT_BAD_INPUT, "%s:%d: more than the limit of %d lines", path, MAX_LINES + 1,
                MAX_LINES);
        char *out = room + (in - text);
        in = copy_line(in, out);
        const Line line = line_of(lines.count + 1, out);
        PUSH(memory, lines, line);
    }
    return lines;
}

char *text_of_lines(Arena *memory, Lines lines) {
    size_t size = 1;
    FOR_EACH (line, lines)
        size += strlen(line->text) + 1;
    char *text = NEW(memory, char, size), *out = text;
    FOR_EACH (line, lines)
        out = stpcpy(stpcpy(out, line->text), "\n");
    return text;
}

/* One part of a prefix, and what parts it from the next. A bracket with = in it holds a label. */
static const char PREFIX[] =
    "\\G(?:"
    "(?:\\d{4}[-/]\\d\\d[-/]\\d\\d[ T])?\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d+)?Z?:?(?= )" /* a time */
    "|\\[[\\w :.,/+-]{1,60}\\]:?(?= +\\S)"                                          /* [rank 0] */
    "|(?:\\[ )?(?:TRACE|DEBUG|INFO|Info(?=:)|WARNING|WARN)\\b(?::[\\w.]+:|:)?"      /* a level */
    "|DEAL:[\\w:]*:"                                        /* deal.II's log */
    "|\\d{1,4}:(?= )"                                       /* CTest's, or a rank's */
    ")(?: +(?:-(?: [\\w.:]+ -)?|\\|(?!.*\\| *$))(?= ))? ?"; /* a bar that frames a table stays */

Lines without_prefixes(Arena *memory, Lines lines) {
    const char *cause = NULL;
    Regex *prefix = compile_regex(memory, PREFIX, &cause);
    if (!prefix)
        die(EXIT_BROKE, "cannot compile the pattern of a log's prefixes: %s", cause);
    Lines stripped = {0};
    bool any = false;
    FOR_EACH (line, lines) {
        const size_t length = strlen(line->text);
        size_t start = 0, end = 0;
        while (search_regex(prefix, line->text, length, end) == A_MATCH)
            group_span(prefix, 0, &start, &end);
        PUSH(memory, stripped, line_of(line->number, line->text + end));
        LAST(stripped)->had_prefix = end > 0;
        any |= end > 0;
    }
    free_regex(prefix);
    return any ? stripped : (Lines){0};
}
