/* A list on each line, as Python, NumPy and Julia print them: "h = [0.2, 0.1, 0.05]". That is a
 * table which runs across the page. */
#include "table/grid.h"

static void add_field(Arena *memory, Fields *fields, const char *text) {
    PUSH(memory, *fields, {text, fields->count, fields->count + 1});
}

/* The name and the items, or none. A list may go on over more lines, which then count as blank. */
static Fields cut(const Reading *r, Line *line, const Line *last) {
    const char *opening = strchr(line->text, '[');
    if (!opening || line->is_comment)
        return (Fields){0};
    char *name = textf(r->memory, "%.*s", (int)(opening - line->text), line->text);
    name[strcspn(name, ":=")] = 0;
    Line *end = line;
    while (!strchr(end == line ? opening : end->text, ']') && end < last &&
           !strchr(end[1].text, '['))
        end++;
    if (!strchr(end == line ? opening : end->text, ']') || !*heading_name(r->memory, name))
        return (Fields){0};
    Fields fields = {0};
    add_field(r->memory, &fields, trimmed(r->memory, name));
    for (Line *part = line; part <= end; part++) {
        char *rest = copied(r->memory, part == line ? opening + 1 : part->text);
        rest[strcspn(rest, "]")] = 0;
        for (const char *item; (item = strsep(&rest, ", \t"));)
            if (*item)
                add_field(r->memory, &fields, item);
        part->is_break = part > line;
    }
    return fields;
}

void read_lists(Reading *r) {
    Lines lines = {0};
    FOR_EACH (line, r->lines)
        PUSH(r->memory, lines, *line);
    FOR_EACH (line, lines) {
        if (line->is_break)
            continue;
        line->fields = cut(r, line, LAST(lines));
        if (!line->fields.count)
            add_field(r->memory, &line->fields, line->text);
    }
    add_separated_blocks(r, lines);
}
