/* The pipeline. Each layout is tried, and the one that finds the most of what the case wants is
 * taken. */
#include "table/grid.h"

#include <stdlib.h>

typedef struct {
    const char *name;
    void (*read)(Reading *);
    const char *marks; /* a text without any of these cannot have the layout */
    char separator;
    bool is_certain; /* if it finds what is wanted, then its flaws are the file's own */
} Layout;

static const Layout LAYOUTS[] = {
    {"JSON", read_records, "{[", 0, true},
    {"lists", read_lists, "[", 0, false},
    {"LaTeX", read_latex, "&", 0, true},
    {"columns between commas", read_delimited, ",", ',', false},
    {"columns between semicolons", read_delimited, ";", ';', false},
    {"columns between tabs", read_delimited, "\t", '\t', false},
    {"columns between bars", read_delimited, "|", '|', false},
    {"columns between spaces", read_aligned, "0123456789", 0, false},
    {"pairs of a name and a value", read_log, ":=", 0, false},
};

/* The earlier fields count the more. */
typedef struct {
    size_t wanted;
    bool is_known, is_sound;
    size_t cells;
} Merit;

static bool is_better(Merit a, Merit b) {
    if (a.wanted != b.wanted)
        return a.wanted > b.wanted;
    if (a.is_known != b.is_known)
        return a.is_known;
    if (a.is_sound != b.is_sound)
        return a.is_sound;
    return a.cells > b.cells;
}

/* That of its best grid. The cells count only where no name tells the layouts apart. */
static Merit merit_of(const Reading *r, const Layout *layout) {
    Merit best = {0};
    FOR_EACH (grid, r->grids) {
        Merit merit = {.wanted = count_wanted(r->form, grid),
                       .is_sound = !grid->flaw.cause || layout->is_certain};
        merit.is_known = merit.wanted || count_known(r->form, grid->words, false);
        merit.cells = merit.is_known ? 1 : 1 + grid->rows.count * grid->columns.count;
        if (is_better(merit, best))
            best = merit;
    }
    return best;
}

typedef struct {
    Arena memory;
    Reading reading;
    Merit merit;
} Attempt;

static bool may_have(const Layout *layout, Lines lines) {
    FOR_EACH (line, lines)
        if (strpbrk(line->text, layout->marks))
            return true;
    return false;
}

/* Keeps the better of this attempt and the best so far. */
static void attempt(const Reading *source, const Layout *layout, Attempt *best) {
    Attempt next = {.reading = *source};
    Reading *r = &next.reading;
    r->memory = &next.memory;
    r->layout = layout->name;
    r->separator = layout->separator;
    layout->read(r);
    const Grids found = r->grids;
    r->grids = (Grids){0};
    FOR_EACH (grid, found) {
        const Grids upright = set_upright(r, *grid);
        FOR_EACH (each, upright) {
            name_columns(r, each);
            fill_labels(r, each);
            PUSH(r->memory, r->grids, *each);
        }
    }
    next.merit = merit_of(r, layout);
    if (!is_better(next.merit, best->merit)) {
        release(&next.memory);
        return;
    }
    release(&best->memory);
    *best = next;
}

static _Noreturn void die_without_table(const Reading *r) {
    FOR_EACH (line, r->lines) {
        char *rest = copied(r->memory, line->text);
        Words words = {0};
        for (const char *word; words.count < MAX_COLUMNS && (word = strsep(&rest, ",;|& \t"));)
            PUSH(r->memory, words, word);
        if (line == LAST(r->lines) && count_known(r->form, words, false) > 1)
            die(EXIT_BAD_INPUT, "%s:%zu: the table has no rows", r->path, line->number);
    }
    die(EXIT_BAD_INPUT,
        "%s:1: no header row with rows of numbers below it; match the rows of any other text by "
        "`rows`",
        r->path);
}

static void try_layouts(Reading source, Attempt *best) {
    const Lines versions[] = {without_prefixes(source.memory, source.lines), source.lines};
    for (size_t version = 0; version < COUNT(versions); version++) {
        Reading r = source;
        r.lines = versions[version];
        for (size_t i = 0; i < COUNT(LAYOUTS); i++) {
            const bool is_perfect = best->merit.is_sound && best->merit.is_known &&
                                    best->merit.wanted >= r.form->wanted.count;
            if (!is_perfect && may_have(&LAYOUTS[i], r.lines))
                attempt(&r, &LAYOUTS[i], best);
        }
    }
}

static Reading find_layout(Reading source) {
    Attempt best = {0};
    if (source.form->pattern)
        attempt(&source, &(Layout){"rows that match a pattern", read_pattern, "", 0, true}, &best);
    else
        try_layouts(source, &best);
    if (!best.reading.grids.count)
        die_without_table(&source);
    adopt(source.memory, &best.memory);
    best.reading.memory = source.memory;
    return best.reading;
}

static int by_line(const void *left, const void *right) {
    const size_t a = ((const Omission *)left)->first, b = ((const Omission *)right)->first;
    return (a > b) - (a < b);
}

static void warn_of_omissions(Reading *r) {
    enum { SHOWN = 3 };
    size_t count = 0;
    FOR_EACH (omission, r->left_out)
        if (omission->is_suspect && count++ < SHOWN)
            PUSH(r->memory, r->warnings,
                 textf(r->memory, "%s:%zu: %s", r->path, omission->first, omission->reason));
    if (count > SHOWN)
        PUSH(r->memory, r->warnings,
             textf(r->memory, "%s: so are lines in %zu more place%s; `helmcheck table` lists them",
                   r->path, count - SHOWN, plural(count - SHOWN)));
}

Table parse_table(Arena *memory, const char *path, const char *text, const TableForm *form) {
    Reading r = find_layout((Reading){
        .memory = memory, .path = path, .form = form, .lines = split_lines(memory, path, text)});
    const Grid grid = join_blocks(&r);
    Table table = read_cells(&r, &grid);
    if (r.left_out.count)
        qsort(r.left_out.items, r.left_out.count, sizeof(Omission), by_line);
    warn_of_omissions(&r);
    table.layout = r.layout;
    table.left_out = r.left_out;
    table.warnings = r.warnings;
    return table;
}
