#include "table/tree.h"

#include <yaml.h>

enum { DEEPEST = 20 };

typedef struct {
    Arena *memory;
    yaml_parser_t parser;
    yaml_event_t event;
    size_t first_line;
    bool failed;
} Parser;

static void advance(Parser *p) {
    yaml_event_delete(&p->event);
    p->failed = p->failed || !yaml_parser_parse(&p->parser, &p->event) ||
                p->event.type == YAML_ALIAS_EVENT || p->event.type == YAML_NO_EVENT;
}

/* The value that begins with the parser's event. */
static Value read_value(Parser *p, int depth) {
    Value value = {.key = "", .text = "", .line = p->first_line + p->event.start_mark.line};
    p->failed |= depth > DEEPEST;
    if (p->failed)
        return value;
    if (p->event.type == YAML_SCALAR_EVENT) {
        value.text =
            printable(p->memory, trimmed(p->memory, (const char *)p->event.data.scalar.value));
        return value;
    }
    value.kind = p->event.type == YAML_MAPPING_START_EVENT ? A_MAP : A_LIST;
    for (advance(p); !p->failed && p->event.type != YAML_MAPPING_END_EVENT &&
                     p->event.type != YAML_SEQUENCE_END_EVENT;
         advance(p)) {
        const char *key = "";
        if (value.kind == A_MAP) {
            key = read_value(p, depth + 1).text;
            advance(p);
        }
        const Value item = read_value(p, depth + 1);
        PUSH(p->memory, value.items, item);
        LAST(value.items)->key = key;
    }
    return value;
}

static Value parse(Arena *memory, const char *text, size_t line, Flaw *flaw) {
    Parser p = {.memory = memory, .first_line = line};
    if (!yaml_parser_initialize(&p.parser))
        die(EXIT_BROKE, "out of memory");
    yaml_parser_set_input_string(&p.parser, (const unsigned char *)text, strlen(text));
    for (int i = 0; i < 3; i++) /* the stream starts, then its document, and then the value */
        advance(&p);
    const Value value = read_value(&p, 0);
    if (p.failed)
        *flaw = (Flaw){line + p.parser.problem_mark.line,
                       textf(memory, "this is not valid JSON: %s",
                             p.parser.problem ? p.parser.problem : "it is nested too deeply")};
    yaml_event_delete(&p.event);
    yaml_parser_delete(&p.parser);
    return value;
}

/* A bracket alone opens too much else: a list of numbers, or a logger's prefix. */
static bool opens_json(const char *text) {
    text += strspn(text, " \t");
    const char next = text[*text ? 1 + strspn(text + 1, " \t") : 0];
    return (*text == '{' && strchr("\"'", next)) || (*text == '[' && strchr("{[", next));
}

/* The lines up to the one on which the brackets close, or NULL if they never do. */
static const Line *last_line_of(const Line *line, const Line *end, const char **rest) {
    int depth = 0;
    for (; line < end; line++) {
        char quote = 0;
        for (const char *at = line->text; *at; at++) {
            if (quote && *at == '\\' && at[1])
                at++;
            else if (quote ? *at == quote : *at == '"' || *at == '\'')
                quote = (char)(quote ? 0 : *at);
            else if (!quote)
                depth += !!strchr("[{", *at) - !!strchr("]}", *at);
            if (depth > DEEPEST)
                return NULL;
            if (depth <= 0 && !strchr(" \t", *at)) {
                *rest = at + 1;
                return line;
            }
        }
    }
    return NULL;
}

Value read_values(Reading *r, Flaw *flaw) {
    Value all = {.kind = A_LIST, .key = "", .line = 1};
    const Line *end = r->lines.items + r->lines.count;
    for (const Line *line = r->lines.items; line < end && !flaw->cause; line++) {
        if (line->is_break)
            continue;
        if (!opens_json(line->text)) {
            leave_out(r, line->number, false, "this is a title or a remark");
            PUSH(r->memory, all.items, {.key = "", .text = line->text, .line = line->number});
            continue;
        }
        const char *rest = NULL;
        const Line *last = last_line_of(line, end, &rest);
        if (!last || rest[strspn(rest, " \t,")]) {
            *flaw = (Flaw){last ? last->number : line->number,
                           last ? "more follows the JSON on this line; match the rows by `rows`"
                                : "the JSON that begins here never ends"};
            break;
        }
        char *text = text_of_lines(r->memory, (Lines){(Line *)line, (size_t)(last - line) + 1});
        text[strlen(text) - strlen(rest) - 1] = 0;
        const Value value = parse(r->memory, text, line->number, flaw);
        PUSH(r->memory, all.items, value);
        line = last;
    }
    return all;
}
