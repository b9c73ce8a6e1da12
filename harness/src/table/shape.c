/* A grid with one row for each point, and one number in each cell. */
#include "table/grid.h"

/* ---- Meshes across the page ---- */

/* The rows from `first` up to `end` become columns, after the row of meshes if they lack their own.
 */
static Grid transposed(const Reading *r, const Grid *across, size_t meshes, size_t first,
                       size_t end) {
    LIST(const GridRow *) rows = {0};
    if (first != meshes)
        PUSH(r->memory, rows, &across->rows.items[meshes]);
    for (size_t i = first; i < end; i++)
        PUSH(r->memory, rows, &across->rows.items[i]);
    Grid grid = {.line = across->rows.items[first].line,
                 .has_header = true,
                 .last_line = across->rows.items[end - 1].line};
    size_t length = 0;
    FOR_EACH (row, rows) {
        PUSH(r->memory, grid.columns, {.heading = (*row)->cells.items[0], .name = ""});
        PUSH(r->memory, grid.words, (*row)->cells.items[0]);
        for (size_t i = 1; i < (*row)->cells.count; i++)
            length = *(*row)->cells.items[i] && i > length ? i : length;
    }
    for (size_t i = 1; i <= length; i++) {
        GridRow point = {.line = grid.line};
        FOR_EACH (row, rows)
            PUSH(r->memory, point.cells, i < (*row)->cells.count ? (*row)->cells.items[i] : "");
        for (size_t row = first; i == 1 && row < end; row++)
            FOR_EACH (title, across->rows.items[row].titles)
                PUSH(r->memory, point.titles, *title);
        PUSH(r->memory, grid.rows, point);
    }
    check_size(r, &grid);
    return grid;
}

static size_t filled_width(const GridRow *row) {
    size_t width = row->cells.count;
    while (width > 1 && !*row->cells.items[width - 1])
        width--;
    return width;
}

/* A row of another length, such as one of rates, could start under any of the meshes. */
static void keep_full_rows(Reading *r, Grid *grid) {
    const GridRow *model = NULL;
    FOR_EACH (row, grid->rows)
        if (!model && is_known(r->form, heading_name(r->memory, row->cells.items[0])))
            model = row;
    model = model ? model : grid->rows.items;
    const char *model_name = model->cells.items[0];
    size_t width = filled_width(model), kept = 0;
    FOR_EACH (row, grid->rows) {
        const char *name = heading_name(r->memory, row->cells.items[0]);
        if (same(row->cells.items[0], model_name))
            width = filled_width(row);
        if (row->cells.count >= width && filled_width(row) <= width)
            grid->rows.items[kept++] = *row;
        else if (is_wanted(r->form, name))
            note_flaw(r, grid, row->line,
                      "%zu values, but the other rows have %zu; write - for each that is missing",
                      filled_width(row) - 1, width - 1);
        else
            leave_out(r, row->line, !is_name_of_rate(name),
                      "this row is not as long as the others, and is left out");
    }
    grid->rows.count = kept;
}

/* Another table begins where the meshes come again, or another name does under a title. */
static bool begins_table(const Grid *across, size_t first, size_t row) {
    const char *name = cell_at(across, row, 0);
    for (size_t i = first; i < row && across->rows.items[row].titles.count; i++)
        if (same(cell_at(across, i, 0), name) && *name)
            return true;
    return same(name, cell_at(across, 0, 0));
}

static Grids transposed_groups(const Reading *r, const Grid *across) {
    Grids grids = {0};
    for (size_t first = 0, meshes = 0, end = 0; first < across->rows.count; first = end) {
        if (same(cell_at(across, first, 0), cell_at(across, 0, 0)))
            meshes = first;
        end = first + 1;
        while (end < across->rows.count && !begins_table(across, first, end))
            end++;
        const Grid grid = transposed(r, across, meshes, first, end);
        if (grid.rows.count)
            PUSH(r->memory, grids, grid);
    }
    return grids;
}

/* ---- An error with its rate, as in 1.8e-2 (2.00) ---- */

/* Where the bracket opens, or NULL if the cell is no such pair. */
static const char *bracket_of_rate(const char *cell) {
    const char *bracket = strrchr(cell, '(');
    if (!bracket || bracket == cell || !ends_with(cell, ")") || is_number(cell))
        return NULL;
    Arena scratch = {0};
    const char *inner =
        trimmed(&scratch, textf(&scratch, "%.*s", (int)strlen(bracket) - 2, bracket + 1));
    const bool is_pair = is_number(textf(&scratch, "%.*s", (int)(bracket - cell), cell)) &&
                         (is_placeholder(inner) || (is_number(inner) && strpbrk(inner, ".,")));
    release(&scratch);
    return is_pair ? bracket : NULL;
}

static Grid with_rates_apart(Arena *memory, Grid grid) {
    bool *has_rates = NEW(memory, bool, grid.columns.count), any = false;
    FOR_EACH (row, grid.rows)
        for (size_t i = 0; i < grid.columns.count; i++)
            any |= has_rates[i] |= bracket_of_rate(row->cells.items[i]) != NULL;
    if (!any)
        return grid;
    FOR_EACH (row, grid.rows) {
        Words cells = {0};
        for (size_t i = 0; i < grid.columns.count; i++) {
            const char *cell = row->cells.items[i], *bracket = bracket_of_rate(cell);
            PUSH(memory, cells,
                 bracket ? trimmed(memory, textf(memory, "%.*s", (int)(bracket - cell), cell))
                         : cell);
            if (has_rates[i])
                PUSH(memory, cells,
                     bracket ? trimmed(memory,
                                       textf(memory, "%.*s", (int)strlen(bracket) - 2, bracket + 1))
                             : "");
        }
        row->cells = cells;
    }
    Grid wider = grid;
    wider.columns.items = NULL;
    wider.columns.count = 0;
    for (size_t i = 0; i < grid.columns.count; i++) {
        PUSH(memory, wider.columns, grid.columns.items[i]);
        if (has_rates[i])
            PUSH(memory, wider.columns, {.heading = "", .name = ""});
    }
    return wider;
}

Grids set_upright(Reading *r, Grid grid) {
    Grids grids = {0};
    if (grid.runs_across && !grid.flaw.cause && grid.rows.count)
        keep_full_rows(r, &grid);
    if (grid.runs_across && !grid.flaw.cause && grid.rows.count)
        grids = transposed_groups(r, &grid);
    else if (grid.rows.count || grid.flaw.cause)
        PUSH(r->memory, grids, grid);
    FOR_EACH (upright, grids) {
        declare_headings(r, upright);
        if (upright->flaw.cause)
            continue;
        *upright = with_rates_apart(r->memory, *upright);
        find_rates(upright);
    }
    return grids;
}
