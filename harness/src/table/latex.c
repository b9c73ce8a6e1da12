/* The rows of LaTeX's tabulars, as lines of fields. A file without such an environment is all rows.
 */
#include "table/grid.h"

#include <ctype.h>
#include <stdlib.h>

typedef struct {
    Reading *reading;
    const char *at;
    size_t line;
    Lines rows;
    int tables;     /* that are open here: a heading can hold one of its own */
    size_t caption; /* the place among the rows that is kept for it */
    bool in_float;
    char *buffer; /* as long as the file */
    /* Of each column: a \multirow's text, and how many more rows it covers. */
    struct {
        const char *text;
        long rows;
    } above[MAX_COLUMNS];
} Cutter;

static void advance(Cutter *c) {
    c->line += *c->at == '\n';
    c->at += *c->at != 0;
}

static bool pass(Cutter *c, const char *command) {
    const size_t length = strlen(command);
    if (strncmp(c->at, command, length) != 0 ||
        (isalpha((unsigned char)command[length - 1]) && isalpha((unsigned char)c->at[length])))
        return false;
    c->at += length;
    return true;
}

/* Passes one argument in these brackets, and returns its text; "" if there is none. */
static const char *pass_argument(Cutter *c, const char brackets[2]) {
    const char *start = c->at;
    if (*start != brackets[0])
        return "";
    int depth = 0;
    do {
        depth += (*c->at == brackets[0]) - (*c->at == brackets[1]);
        advance(c);
    } while (*c->at && depth > 0);
    return textf(c->reading->memory, "%.*s", (int)(c->at - start) - 1 - (depth == 0), start + 1);
}

static long pass_count(Cutter *c) {
    return strtol(pass_argument(c, "{}"), NULL, 10);
}

static void add_break(Cutter *c) {
    PUSH(c->reading->memory, c->rows, {.number = c->line, .text = "", .is_break = true});
}

/* A caption is its table's title, even where it stands below. */
static void take_caption(Cutter *c) {
    Arena *memory = c->reading->memory;
    const size_t line = c->line;
    pass(c, "*");
    pass_argument(c, "[]");
    const char *text = without_markup(memory, pass_argument(c, "{}"));
    if (c->caption >= c->rows.count || !c->rows.items[c->caption].is_break)
        return;
    Line *title = &c->rows.items[c->caption];
    *title = (Line){.number = line, .text = text};
    PUSH(memory, title->fields, {text, 0, 1});
}

static bool is_tabular(const char *environment) {
    return strstr(environment, "tabu") || strstr(environment, "tblr") ||
           same(environment, "longtable") || same(environment, "array");
}

static void begin_environment(Cutter *c) {
    const char *name = pass_argument(c, "{}");
    const bool is_float = !is_tabular(name) && strstr(name, "table");
    if (is_float || (is_tabular(name) && !c->tables && !c->in_float)) {
        c->caption = c->rows.count;
        add_break(c);
    }
    c->in_float |= is_float;
    c->tables += is_tabular(name);
    pass_argument(c, "[]");
    for (int i = 0; i < 2 && is_tabular(name); i++) { /* its width may come before its columns */
        if (i == 1 && !strchr("*xy", name[strlen(name) - 1]))
            break;
        while (isspace((unsigned char)*c->at))
            advance(c);
        pass_argument(c, "[]");
        pass_argument(c, "{}");
    }
}

static void end_environment(Cutter *c) {
    const char *name = pass_argument(c, "{}");
    if (is_tabular(name))
        c->tables -= c->tables > 0;
    else if (strstr(name, "table"))
        c->in_float = false;
}

/* Passes a comment, or a command that adds no text to a cell. */
static bool pass_decoration(Cutter *c) {
    if (*c->at == '%') {
        const size_t length = strcspn(c->at, "\n");
        if (memchr(c->at, '&', length))
            leave_out(c->reading, c->line, false, "this row is commented out");
        c->at += length;
        return true;
    }
    if (*c->at != '\\')
        return false;
    for (const char *const *name = WORDS("\\hline", "\\toprule", "\\midrule", "\\bottomrule",
                                         "\\addlinespace", "\\hdashline", "\\endfirsthead",
                                         "\\endhead", "\\endfoot", "\\endlastfoot", "\\centering");
         *name; name++) {
        if (pass(c, *name)) {
            pass_argument(c, "[]");
            add_break(c);
            return true;
        }
    }
    for (const char *const *name =
             WORDS("\\cline", "\\cmidrule", "\\hhline", "\\noalign", "\\label", "\\rowcolor",
                   "\\rule", "\\specialrule", "\\Xhline", "\\vspace");
         *name; name++) {
        if (pass(c, *name)) {
            const int arguments = 1 + same(*name, "\\rule") + 2 * same(*name, "\\specialrule");
            pass_argument(c, "[]");
            pass_argument(c, "()");
            for (int i = 0; i < arguments; i++)
                pass_argument(c, "{}");
            return true;
        }
    }
    if (pass(c, "\\caption"))
        take_caption(c);
    else if (pass(c, "\\begin"))
        begin_environment(c);
    else if (pass(c, "\\end"))
        end_environment(c);
    else
        return false;
    return true;
}

typedef struct {
    const char *text;
    long columns, rows;
    bool is_last; /* of its row */
} Entry;

static bool pass_span(Cutter *c, Entry *entry) {
    if (pass(c, "\\multicolumn")) {
        entry->columns = pass_count(c);
        pass_argument(c, "{}");
    } else if (pass(c, "\\multirow")) {
        pass_argument(c, "[]");
        entry->rows = pass_count(c);
        if (!pass(c, "*"))
            pass_argument(c, "{}");
    } else {
        return false;
    }
    return true;
}

/* `line` becomes that of the row's first text, unless it is set. */
static Entry read_entry(Cutter *c, size_t *line) {
    Entry entry = {.columns = 1, .rows = 1, .is_last = true};
    size_t length = 0;
    int braces = 0;
    while (*c->at && c->tables > 0) {
        if (c->tables == 1 && pass(c, "&")) {
            entry.is_last = false;
            break;
        }
        if (c->tables == 1 && braces <= 0 && (pass(c, "\\\\") || pass(c, "\\tabularnewline"))) {
            pass(c, "*");
            pass_argument(c, "[]");
            break;
        }
        if (pass_decoration(c) || pass_span(c, &entry))
            continue;
        if (!*line && !isspace((unsigned char)*c->at))
            *line = c->line;
        braces += (*c->at == '{') - (*c->at == '}');
        if (*c->at == '\\' && c->at[1])
            c->buffer[length++] = *c->at++;
        c->buffer[length++] = (char)(*c->at == '\n' ? ' ' : *c->at);
        advance(c);
    }
    c->buffer[length] = 0;
    entry.text = without_markup(c->reading->memory, trimmed(c->reading->memory, c->buffer));
    return entry;
}

static void repeat_multirow(Cutter *c, size_t column, Entry *entry) {
    if (*entry->text) {
        c->above[column].text = entry->text;
        c->above[column].rows = entry->rows > 1 ? entry->rows - 1 : 0;
    } else if (c->above[column].rows > 0) {
        entry->text = c->above[column].text;
        c->above[column].rows--;
    }
}

static void read_row(Cutter *c) {
    Arena *memory = c->reading->memory;
    Line row = {0};
    size_t column = 0;
    for (Entry entry = {0}; !entry.is_last;) {
        entry = read_entry(c, &row.number);
        if (column < MAX_COLUMNS && (row.number || !entry.is_last))
            repeat_multirow(c, column, &entry);
        const size_t span = entry.columns > 1 && entry.columns < 100 ? (size_t)entry.columns : 1;
        PUSH(memory, row.fields, {entry.text, column, column + span});
        column += span;
    }
    const Words texts = texts_of(memory, row.fields);
    row.text = texts.count == 1 ? texts.items[0] : "a row";
    if (row.number)
        PUSH(memory, c->rows, row);
}

void read_latex(Reading *r) {
    const char *text = text_of_lines(r->memory, r->lines);
    if (!strstr(text, "\\\\") && !strstr(text, "\\tabularnewline"))
        return;
    Cutter *c = NEW(r->memory, Cutter, 1);
    c->reading = r;
    c->at = text;
    c->line = 1;
    c->buffer = NEW(r->memory, char, strlen(text) + 1);
    const bool is_bare = !strstr(text, "\\begin{");
    while (*c->at) {
        c->tables += is_bare && !c->tables;
        if (c->tables > 0) {
            read_row(c);
        } else if (!pass_decoration(c)) {
            if (*c->at == '\\')
                advance(c);
            advance(c);
        }
    }
    add_separated_blocks(r, c->rows);
}
