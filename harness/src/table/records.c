/* Results in JSON: a record for each row, or a list for each column, at any depth. The keys and
 * values on the way down to them are their titles. */
#include "table/tree.h"

static bool holds_only(const Value *value, unsigned kind) {
    FOR_EACH (item, value->items)
        if (item->kind != kind)
            return false;
    return value->items.count > 0;
}

static const Value *member(const Value *map, const char *key) {
    FOR_EACH (item, map->items)
        if (same(item->key, key))
            return item;
    return NULL;
}

static Words with_title(Arena *memory, Words titles, const char *title) {
    enum { MOST = 50 };
    Words longer = {0};
    for (size_t i = titles.count < MOST ? 0 : 1; i < titles.count; i++)
        PUSH(memory, longer, titles.items[i]);
    PUSH(memory, longer, title);
    return longer;
}

static Words with_scalars(Arena *memory, Words titles, const Value *map) {
    FOR_EACH (item, map->items)
        if (item->kind == A_SCALAR && *item->key)
            titles = with_title(memory, titles, textf(memory, "%s = %s", item->key, item->text));
    return titles;
}

static void add_grid(Reading *r, Grid grid, Words titles) {
    FOR_EACH (column, grid.columns)
        PUSH(r->memory, grid.words, column->heading);
    check_size(r, &grid);
    if (!grid.rows.count)
        return;
    if (!grid.flaw.cause)
        make_rectangular(r->memory, &grid, grid.columns.count);
    FOR_EACH (title, grid.rows.items[0].titles)
        titles = with_title(r->memory, titles, *title);
    grid.rows.items[0].titles = titles;
    grid.line = grid.rows.items[0].line;
    PUSH(r->memory, r->grids, grid);
}

/* ---- A record for each row ---- */

/* The keys of its scalars, and those of the lists in it and of all below them. */
static void sort_keys(Arena *memory, const Value *value, bool in_list, Words *single,
                      Words *listed) {
    for (size_t i = 0; i < value->items.count && (value->kind == A_MAP || i == 0); i++) {
        const Value *item = &value->items.items[i];
        Words *keys = in_list || item->kind == A_LIST ? listed : single;
        PUSH(memory, *keys, item->key);
        PUSH(memory, *keys, ""); /* so that no two are taken for one name */
        sort_keys(memory, item, in_list || item->kind == A_LIST, single, listed);
    }
}

static bool holds_a_number(const Value *value) {
    FOR_EACH (item, value->items)
        if (holds_a_number(item))
            return true;
    return value->kind == A_SCALAR && is_number(value->text);
}

/* It may have lists, such as a history of residuals, but what is wanted is not in them. */
static bool is_record(const Reading *r, const Value *value) {
    Arena scratch = {0};
    Words single = {0}, listed = {0};
    sort_keys(&scratch, value, false, &single, &listed);
    const bool only_wanted = r->form->wanted.count > 0;
    const size_t own = count_known(r->form, single, only_wanted);
    const bool is_one = listed.count ? own > count_known(r->form, listed, only_wanted)
                                     : own || (!only_wanted && holds_a_number(value));
    release(&scratch);
    return value->kind == A_MAP && is_one;
}

static void add_cells(const Reading *r, Grid *grid, const Value *record, const char *span) {
    FOR_EACH (item, record->items) {
        if (item->kind == A_MAP)
            add_cells(r, grid, item, span ? textf(r->memory, "%s %s", span, item->key) : item->key);
        if (item->kind != A_SCALAR || grid->flaw.cause)
            continue;
        size_t place = 0;
        while (place < grid->columns.count &&
               !(same(grid->columns.items[place].heading, item->key) &&
                 same_or_absent(grid->columns.items[place].span, span)))
            place++;
        if (place == grid->columns.count)
            PUSH(r->memory, grid->columns, {.heading = item->key, .span = span, .name = ""});
        GridRow *row = LAST(grid->rows);
        if (place >= MAX_COLUMNS)
            note_flaw(r, grid, item->line, "more than %d keys", MAX_COLUMNS);
        else if (place < row->cells.count && *row->cells.items[place])
            note_flaw(r, grid, item->line, "the key '%s' is given twice", item->key);
        set_cell(r->memory, row, place, item->text);
    }
}

/* ---- A list for each column ---- */

static void add_column(Reading *r, Grid *grid, const Value *list, const char *span) {
    PUSH(r->memory, grid->columns, {.heading = list->key, .span = span, .name = ""});
    for (size_t i = 0; i < list->items.count; i++) {
        if (i == grid->rows.count)
            PUSH(r->memory, grid->rows, {.line = list->items.items[i].line});
        set_cell(r->memory, &grid->rows.items[i], grid->columns.count - 1,
                 list->items.items[i].text);
    }
}

/* A list of scalars, or a map of them by the row's number, as pandas writes. */
static bool is_column(const Value *value) {
    return holds_only(value, A_SCALAR) &&
           (value->kind == A_LIST || same(value->items.items[0].key, "0"));
}

/* The length of the first that is known, or else of the longest. */
static size_t length_of_columns(const Reading *r, const Value *map) {
    size_t longest = 0;
    FOR_EACH (item, map->items) {
        if (is_column(item) && is_wanted(r->form, heading_name(r->memory, item->key)))
            return item->items.count;
        longest = is_column(item) && item->items.count > longest ? item->items.count : longest;
    }
    return longest;
}

static void add_columns(Reading *r, Grid *grid, const Value *map, const char *span, size_t length) {
    FOR_EACH (item, map->items) {
        if (is_column(item))
            PUSH(r->memory, grid->words, item->key);
        if (item->kind == A_MAP && !is_column(item))
            add_columns(r, grid, item,
                        span ? textf(r->memory, "%s %s", span, item->key) : item->key, length);
        else if (is_column(item) && item->items.count == length &&
                 grid->columns.count < MAX_COLUMNS)
            add_column(r, grid, item, span);
        else if (is_column(item) && is_wanted(r->form, heading_name(r->memory, item->key)))
            note_flaw(r, grid, item->line, "%s has %zu values, but another list has %zu", item->key,
                      item->items.count, length);
        else if (item->kind == A_LIST)
            leave_out(r, item->line, false,
                      "this list is not as long as the others, and is left out");
    }
}

/* ---- A list for each row, after their header if they have one ---- */

static void add_matrix(Reading *r, const Value *header, const Value *rows, Words titles) {
    const bool begins_with_header = !header &&
                                    !is_number(rows->items.items[0].items.items[0].text) &&
                                    !is_number(LAST(rows->items.items[0].items)->text);
    const Value *model = header ? header : rows->items.items;
    Grid grid = {.has_header = header || begins_with_header};
    FOR_EACH (name, model->items)
        PUSH(r->memory, grid.columns, {.heading = grid.has_header ? name->text : "", .name = ""});
    for (size_t i = begins_with_header; i < rows->items.count; i++) {
        const Value *row = &rows->items.items[i];
        PUSH(r->memory, grid.rows, {.line = row->line});
        FOR_EACH (cell, row->items)
            PUSH(r->memory, LAST(grid.rows)->cells, cell->text);
        if (row->items.count != grid.columns.count || row->items.count > MAX_COLUMNS)
            note_flaw(r, &grid, row->line, "%zu values, but the table has %zu columns",
                      row->items.count, grid.columns.count);
    }
    add_grid(r, grid, titles);
}

static bool is_matrix(const Value *value) {
    FOR_EACH (row, value->items)
        if (row->kind != A_LIST || !holds_only(row, A_SCALAR))
            return false;
    return value->kind == A_LIST && value->items.count > 0;
}

/* ---- The way down ---- */

static void find_tables(Reading *r, const Value *value, Words titles);

/* Its records are the rows of one grid. A key that stands for a record is that row's `key`. */
static void find_among_items(Reading *r, const Value *value, Words titles) {
    Grid grid = {.has_header = true};
    GridRow next = {0};
    FOR_EACH (item, value->items) {
        if (item->kind == A_SCALAR && value->kind == A_LIST) {
            PUSH(r->memory, next.titles, item->text);
            next.gap = GAP_OF_LINES;
        } else if (is_record(r, item) && !holds_only(item, A_MAP)) {
            next.line = item->line;
            PUSH(r->memory, grid.rows, next);
            next = (GridRow){0};
            if (value->kind == A_MAP)
                add_cells(r, &grid,
                          &(Value){.items = {&(Value){.key = "key", .text = item->key}, 1}}, NULL);
            add_cells(r, &grid, item, NULL);
        } else if (item->kind != A_SCALAR) {
            const size_t found = r->grids.count;
            find_tables(r, item, *item->key ? with_title(r->memory, titles, item->key) : titles);
            if (found == r->grids.count && value->kind == A_LIST) {
                next = (GridRow){.gap = GAP_OF_LINES,
                                 .titles = with_scalars(r->memory, next.titles, item)};
                leave_out(r, item->line, grid.rows.count > 0,
                          "this record is not like the rows, and is left out");
            }
        }
    }
    if (grid.rows.count > 1 || (value->kind == A_LIST && grid.rows.count))
        add_grid(r, grid, titles);
}

static void find_tables(Reading *r, const Value *value, Words titles) {
    const Value *names = member(value, "columns"), *data = member(value, "data");
    titles = with_scalars(r->memory, titles, value);
    if (is_matrix(value)) {
        add_matrix(r, NULL, value, titles);
    } else if (names && data && holds_only(names, A_SCALAR) && is_matrix(data)) {
        add_matrix(r, names, data, titles);
    } else {
        Grid grid = {.has_header = true};
        if (value->kind == A_MAP && length_of_columns(r, value) > 1)
            add_columns(r, &grid, value, NULL, length_of_columns(r, value));
        if (grid.columns.count > 1 || grid.flaw.cause)
            add_grid(r, grid, titles);
        if (grid.columns.count < 2 ||
            !count_known(r->form, LAST(r->grids)->words, r->form->wanted.count > 0))
            find_among_items(r, value, titles);
    }
}

void read_records(Reading *r) {
    Flaw flaw = {0};
    const Value all = read_values(r, &flaw);
    find_among_items(r, &all, (Words){0});
    if (!flaw.cause)
        return;
    /* What was not read may have been the table, or a part of it. */
    if (!r->grids.count && flaw.line <= r->lines.count) {
        PUSH(r->memory, r->grids, {.line = flaw.line, .has_header = true});
        char *rest = text_of_lines(r->memory, r->lines);
        for (const char *word;
             (word = strsep(&rest, "\"'")) && LAST(r->grids)->words.count < MAX_COLUMNS;)
            if (rest && *rest == ':')
                PUSH(r->memory, LAST(r->grids)->words, word);
    }
    FOR_EACH (grid, r->grids)
        grid->flaw = flaw;
}
