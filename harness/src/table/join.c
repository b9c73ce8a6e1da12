/* One grid of the chosen blocks, with columns for what their titles say. */
#include "table/parts.h"

#include "model/outcome.h"
#include "util/hash.h"

enum { MAX_TITLE_NAMES = 50 };

static size_t place_of(Arena *memory, Grid *joined, const Column *column) {
    const size_t place = column_named(joined, column->name);
    if (place == joined->columns.count)
        PUSH(memory, joined->columns, *column);
    return place;
}

static void add_rows(const Reading *r, const Part *part, Grid *joined) {
    const Grid *grid = part->grid;
    size_t *places = NEW(r->memory, size_t, grid->columns.count);
    for (size_t i = 0; i < grid->columns.count; i++)
        if (*grid->columns.items[i].name)
            places[i] = place_of(r->memory, joined, &grid->columns.items[i]);
    if (joined->columns.count > 2 * (size_t)MAX_COLUMNS)
        die(EXIT_BAD_INPUT, "%s:%zu: more than %d columns", r->path, grid->line, MAX_COLUMNS);
    FOR_EACH (name, grid->shared)
        add_word(r->memory, &joined->shared, *name);
    for (size_t row = 0; row < part->count; row++) {
        GridRow copy = {.line = part->rows[row].line, .place = row + 1};
        for (size_t i = 0; i < grid->columns.count; i++)
            if (*grid->columns.items[i].name)
                set_cell(r->memory, &copy, places[i], part->rows[row].cells.items[i]);
        PUSH(r->memory, joined->rows, copy);
    }
}

/* ---- Titles ---- */

/* "degree = 2", or "Degree 2" */
static Pairs pairs_of_title(const Reading *r, const char *title) {
    title += strspn(title, "#%=-* \t");
    Pairs pairs = pairs_of(r->memory, r->form, title);
    char *text = copied(r->memory, title);
    for (size_t end = strlen(text); end > 0 && strchr("#=-*: \t", text[end - 1]); end--)
        text[end - 1] = 0;
    char *space = strrchr(text, ' ');
    if (pairs.count || !space || !is_number(space + 1))
        return pairs;
    *space = 0;
    const char *name = heading_name(r->memory, text);
    if (is_known(r->form, name) || ends_with(name, "degree"))
        PUSH(r->memory, pairs, {name, space + 1});
    return pairs;
}

/* Only the first title brings in names. A later one may follow a summary of the block before it,
 * such as "order = 1.98", and must not be taken for that. */
static void hear_titles(const Reading *r, Words titles, bool is_first, Pairs *said) {
    FOR_EACH (title, titles) {
        const Pairs pairs = pairs_of_title(r, *title);
        FOR_EACH (pair, pairs) {
            size_t place = 0;
            while (place < said->count && !same(said->items[place].name, pair->name))
                place++;
            if (place < said->count)
                said->items[place] = *pair;
            else if (is_first && (said->count < MAX_TITLE_NAMES || is_known(r->form, pair->name)))
                PUSH(r->memory, *said, *pair);
        }
    }
}

/* The titles as a grid of their own, with a row for each of the chosen rows. */
static Grid grid_of_titles(const Reading *r, Parts parts) {
    Grid titles = {0};
    Pairs said = {0};
    bool is_first = true;
    FOR_EACH (part, parts) {
        for (size_t row = 0; part->is_candidate && row < part->count; row++) {
            hear_titles(r, part->rows[row].titles, is_first, &said);
            is_first = false;
            GridRow values = {0};
            FOR_EACH (pair, said)
                PUSH(r->memory, values.cells, pair->value);
            if (part->is_chosen)
                PUSH(r->memory, titles.rows, values);
        }
    }
    FOR_EACH (pair, said)
        PUSH(r->memory, titles.columns,
             {.heading = pair->name, .name = pair->name, .remark = "from the titles"});
    return titles;
}

static size_t count_changes(const Grid *grid, size_t column) {
    size_t changes = 0;
    for (size_t row = 1; row < grid->rows.count; row++)
        changes += !same(cell_at(grid, row, column), cell_at(grid, row - 1, column));
    return changes;
}

/* What is said once of all rows is kept only if the case uses it, or if it reports on the solves.
 */
static void add_titles(const Reading *r, Parts parts, Grid *joined) {
    const Grid titles = grid_of_titles(r, parts);
    for (size_t i = 0; i < titles.columns.count; i++) {
        Column column = titles.columns.items[i];
        const size_t changes = count_changes(&titles, i);
        const bool is_degree =
            ends_with(column.name, "degree") && is_one_of("p", r->form->selectors.items);
        const bool is_used = is_degree || is_one_of(column.name, r->form->selectors.items) ||
                             is_owed_by_every_row(column.name);
        if (column_named(joined, column.name) < joined->columns.count ||
            is_one_of(column.name, joined->shared.items) ||
            is_one_of(column.name, r->form->judged.items) || !(changes || is_used))
            continue;
        column.parts_rows = changes > 0 && 2 * (changes + 1) <= titles.rows.count &&
                            !is_owed_by_every_row(column.name);
        const size_t place = place_of(r->memory, joined, &column);
        for (size_t row = 0; row < titles.rows.count; row++)
            set_cell(r->memory, &joined->rows.items[row], place, cell_at(&titles, row, i));
    }
}

/* ---- Telling the blocks apart ---- */

/* Whether the columns that are constant within each block differ from block to block. */
static bool have_own_labels(Arena *memory, const Grid *joined) {
    bool *varies = NEW(memory, bool, joined->columns.count);
    for (size_t row = 1; row < joined->rows.count; row++)
        for (size_t i = 0; i < joined->columns.count && joined->rows.items[row].place > 1; i++)
            varies[i] |= !same(cell_at(joined, row, i), cell_at(joined, row - 1, i));
    Lookup seen = {0};
    FOR_EACH (row, joined->rows) {
        const char *key = "";
        for (size_t i = 0; i < joined->columns.count && row->place == 1; i++)
            if (!varies[i] && *row->cells.items[i])
                key = digest(memory, textf(memory, "%s%s", key, row->cells.items[i]),
                             strlen(key) + strlen(row->cells.items[i]));
        if (row->place == 1 && (!*key || look_up(&seen, key, NULL)))
            return false;
        if (row->place == 1)
            enter(memory, &seen, key, 0);
    }
    return true;
}

static bool have_own_titles(Arena *memory, Parts parts) {
    enum { LONGEST = 40 };
    Lookup seen = {0};
    FOR_EACH (part, parts) {
        const char *key = folded(memory, part->title);
        if (part->is_chosen && (!*key || strlen(key) > LONGEST || look_up(&seen, key, NULL)))
            return false;
        if (part->is_chosen)
            enter(memory, &seen, key, 0);
    }
    return true;
}

static void add_block_labels(const Reading *r, Parts parts, Grid *joined) {
    const bool by_title = have_own_titles(r->memory, parts);
    const char *name =
        column_named(joined, "block") < joined->columns.count ? "block_of_file" : "block";
    const size_t place = place_of(
        r->memory, joined,
        &(Column){.heading = "",
                  .name = name,
                  .parts_rows = true,
                  .remark = by_title ? "the title of each block" : "the number of each block"});
    GridRow *row = joined->rows.items;
    FOR_EACH (part, parts)
        for (size_t i = 0; part->is_chosen && i < part->count; i++)
            set_cell(r->memory, row++, place,
                     by_title ? part->title : textf(r->memory, "%zu", part->number));
}

Grid join_blocks(Reading *r) {
    const Parts parts = choose_parts(r);
    Grid joined = {0};
    size_t chosen = 0;
    FOR_EACH (part, parts) {
        if (!part->is_chosen)
            continue;
        if (chosen++ == 0)
            joined.line = part->grid->line;
        add_rows(r, part, &joined);
        check_size(r, &joined);
        if (joined.flaw.cause)
            die(EXIT_BAD_INPUT, "%s:%zu: %s", r->path, joined.flaw.line, joined.flaw.cause);
    }
    add_titles(r, parts, &joined);
    make_rectangular(r->memory, &joined, joined.columns.count);
    if (chosen > 1 &&
        (is_one_of("block", r->form->selectors.items) || !have_own_labels(r->memory, &joined)))
        add_block_labels(r, parts, &joined);
    return joined;
}
