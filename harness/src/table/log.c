/* A log of "name = value" pairs. A row may take several lines, and begins with each line that has
 * its leading name. What comes before the first row, such as "degree = 1", is a title. */
#include "table/grid.h"

#include "model/check.h"
#include "model/outcome.h"
#include "util/hash.h"

typedef struct {
    const char *name;
    size_t first_line, last_line, count; /* of the lines that have it */
} Tally;

typedef struct {
    Reading *reading;
    Pairs *pairs; /* [lines] */
    LIST(Tally) tallies;
    Lookup places; /* of the tallies */
    const Tally *leader;
    Grid grid;
    size_t lines[MAX_COLUMNS]; /* on which each cell of the last row stands */
} Log;

static Tally *tally_of(const Log *log, const char *name) {
    size_t place = 0;
    return look_up(&log->places, name, &place) ? &log->tallies.items[place] : NULL;
}

static void count_names(Log *log) {
    const Reading *r = log->reading;
    for (size_t i = 0; i < r->lines.count; i++) {
        if (!r->lines.items[i].is_comment)
            log->pairs[i] = pairs_of(r->memory, r->form, r->lines.items[i].text);
        FOR_EACH (pair, log->pairs[i]) {
            if (number_of_key(r->memory, &log->places, pair->name) == log->tallies.count)
                PUSH(r->memory, log->tallies, {.name = pair->name, .first_line = i + 1});
            Tally *tally = tally_of(log, pair->name);
            tally->count += tally->last_line != i + 1;
            tally->last_line = i + 1;
        }
    }
}

/* The names that the case wants say how many rows there are. Failing those, any do. */
static size_t count_rows(const Log *log) {
    size_t wanted = 0, known = 0, any = 0;
    FOR_EACH (tally, log->tallies) {
        if (is_wanted(log->reading->form, tally->name) && tally->count > wanted)
            wanted = tally->count;
        if (is_one_of(tally->name, WORDS("h", "cells", "dofs", "k", "error")) &&
            tally->count > known)
            known = tally->count;
        any = tally->count > any ? tally->count : any;
    }
    if (wanted > 1)
        return wanted;
    return known > 1 ? known : any;
}

/* The first name that every row has, or an abscissa before it on its line. */
static const Tally *find_leader(const Log *log) {
    const size_t rows = count_rows(log);
    FOR_EACH (tally, log->tallies) {
        if (rows < 2 || tally->count != rows)
            continue;
        FOR_EACH (pair, log->pairs[tally->first_line - 1])
            if (is_wanted(log->reading->form, pair->name) && tally_of(log, pair->name)->count > 1)
                return tally_of(log, pair->name)->first_line == tally->first_line
                           ? tally_of(log, pair->name)
                           : tally;
        return tally;
    }
    return NULL;
}

/* Of an iteration's residual, say. A failure is never lost among them. */
static const char *one_for_both(const Pair *pair, const char *earlier) {
    if (same(earlier, pair->value) ||
        outcome_of(&(Setting){.name = pair->name, .text = earlier}, NULL) == SAYS_FAILURE)
        return earlier;
    const bool fails =
        outcome_of(&(Setting){.name = pair->name, .text = pair->value}, NULL) == SAYS_FAILURE;
    return fails ? pair->value : "several values";
}

/* A name that comes twice on one line has two columns. */
static void add_cell(Log *log, const Pair *pair, size_t line) {
    const Reading *r = log->reading;
    Grid *grid = &log->grid;
    GridRow *row = LAST(grid->rows);
    size_t column = 0;
    for (; column < grid->columns.count; column++) {
        if (!same(grid->columns.items[column].heading, pair->name))
            continue;
        if (column >= row->cells.count || !*row->cells.items[column])
            break;
        if (log->lines[column] == line)
            continue;
        if (is_wanted(r->form, pair->name) && !same(row->cells.items[column], pair->value))
            note_flaw(r, grid, line,
                      "%s comes a second time in the row that began on line %zu; match the rows by "
                      "`rows`",
                      pair->name, row->line);
        row->cells.items[column] = one_for_both(pair, row->cells.items[column]);
        return;
    }
    if (column == MAX_COLUMNS) {
        note_flaw(r, grid, line, "more than %d names; match the rows by `rows`", MAX_COLUMNS);
        return;
    }
    if (column == grid->columns.count) {
        PUSH(r->memory, grid->columns, {.heading = pair->name, .name = ""});
        PUSH(r->memory, grid->words, pair->name);
    }
    while (row->cells.count <= column)
        PUSH(r->memory, row->cells, "");
    row->cells.items[column] = pair->value;
    log->lines[column] = line;
}

static const char *value_in_last_row(const Grid *grid, const char *name) {
    for (size_t i = 0; i < LAST(grid->rows)->cells.count; i++)
        if (same(grid->columns.items[i].heading, name))
            return LAST(grid->rows)->cells.items[i];
    return "";
}

/* "solving h = 0.1" and then "h = 0.1, error = 0.01" are one row. */
static bool starts_a_row(const Log *log, Pairs pairs) {
    bool leads = false,
         is_new = !log->grid.rows.count || usual_direction(log->leader->name) == TOWARD_UNSAID;
    FOR_EACH (pair, pairs) {
        const char *earlier = log->grid.rows.count ? value_in_last_row(&log->grid, pair->name) : "";
        leads |= same(pair->name, log->leader->name);
        is_new |= *earlier && !same(earlier, pair->value);
    }
    FOR_EACH (name, log->reading->form->judged)
        is_new |= log->grid.rows.count && *value_in_last_row(&log->grid, *name);
    return leads && is_new;
}

/* Whether the line gave the row any cell. */
static bool take_line(Log *log, Pairs pairs, size_t line, bool leads) {
    bool gave = false;
    FOR_EACH (pair, pairs) {
        const Tally *tally = tally_of(log, pair->name);
        /* Chatter such as "reading part 7: done" has a new name each time. */
        const bool is_chatter = tally->count == 1 && !is_known(log->reading->form, pair->name) &&
                                !is_owed_by_every_row(pair->name);
        if (leads ||
            (log->grid.rows.count && tally->first_line >= log->leader->first_line && !is_chatter)) {
            add_cell(log, pair, line);
            gave = true;
        }
    }
    return gave;
}

void read_log(Reading *r) {
    Log *log = NEW(r->memory, Log, 1);
    log->reading = r;
    log->pairs = NEW(r->memory, Pairs, r->lines.count);
    count_names(log);
    if (!(log->leader = find_leader(log)))
        return;
    Grid *grid = &log->grid;
    *grid = (Grid){.line = log->leader->first_line, .has_header = true};
    GridRow next = {0};
    for (size_t i = 0; i < r->lines.count && !grid->flaw.cause; i++) {
        const Line *line = &r->lines.items[i];
        const bool leads = starts_a_row(log, log->pairs[i]);
        if (leads) {
            next.line = line->number;
            PUSH(r->memory, grid->rows, next);
            next = (GridRow){0};
        }
        if (take_line(log, log->pairs[i], line->number, leads))
            continue;
        next.gap = GAP_OF_LINES;
        if (line->is_break)
            continue;
        PUSH(r->memory, next.titles, line->text);
        bool is_suspect = false; /* as "error nan" is, without its equals sign */
        FOR_EACH (name, r->form->judged)
            is_suspect |= grid->rows.count && strcasestr(line->text, *name) && strlen(*name) > 2;
        leave_out(r, line->number, is_suspect,
                  is_suspect ? "this line is not like the rows, and is left out"
                             : "this is a title or a remark");
    }
    check_size(r, grid);
    if (!grid->flaw.cause)
        make_rectangular(r->memory, grid, grid->columns.count);
    if (grid->columns.count > 1 || r->form->wanted.count)
        PUSH(r->memory, r->grids, *grid);
}
