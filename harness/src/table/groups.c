/* Groups of rows: where their meshes begin again, and labels that are given once for each. */
#include "table/grid.h"

#include "model/check.h"
#include "model/outcome.h"

/* ---- Where the meshes begin again ---- */

static double size_at(const Grid *grid, size_t row, size_t column) {
    const MeshCount mesh = read_mesh_count(cell_at(grid, row, column));
    const Number number = read_number(cell_at(grid, row, column));
    if (!number.is_number && mesh.side)
        return (double)mesh.side;
    return number.doubtful_mark == ',' ? number.in_thousands : number.value;
}

/* 1 if its numbers mostly rise from row to row, -1 if they mostly fall; 0 if they are not all
 * there. */
static int direction_of(const Grid *grid, size_t column) {
    long votes = 0;
    double before = size_at(grid, 0, column);
    for (size_t row = 1; row < grid->rows.count; row++) {
        const double now = size_at(grid, row, column);
        if (isnan(now - before))
            return 0;
        votes += ((now > before) - (now < before)) * (grid->rows.items[row].gap ? 1L : 2L);
        before = now;
    }
    return (votes > 0) - (votes < 0);
}

static bool is_abscissa(const TableForm *form, const char *name, int pass) {
    if (pass == 0)
        return is_one_of(name, form->abscissas.items);
    if (pass == 1)
        return same(name, "1_h") || (usual_direction(name) != TOWARD_UNSAID &&
                                     !is_one_of(name, WORDS("k", "p", "order", "degree")));
    return *name != 0;
}

Restarts find_restarts(const Reading *r, const Grid *grid) {
    Restarts restarts = {.at = NEW(r->memory, bool, grid->rows.count)};
    for (int pass = 0; pass < 3; pass++) {
        for (size_t i = 0; i < grid->columns.count; i++) {
            const Column *column = &grid->columns.items[i];
            const int direction = !column->is_rate && is_abscissa(r->form, column->name, pass)
                                      ? direction_of(grid, i)
                                      : 0;
            if (!direction)
                continue;
            for (size_t row = 1; row < grid->rows.count; row++)
                restarts.at[row] =
                    (size_at(grid, row, i) - size_at(grid, row - 1, i)) * direction <= 0;
            restarts.are_sure = pass < 2;
            return restarts;
        }
    }
    return restarts;
}

/* ---- Labels ---- */

static bool is_filled(const Grid *grid, size_t row, size_t column) {
    return *cell_at(grid, row, column) != 0;
}

/* Each label stands on the first row of a group. A label with no blank below it would rather show
 * that the blanks are values which were lost. */
static bool fill_down(Grid *grid, size_t column) {
    for (size_t row = 0; row < grid->rows.count; row++)
        if (is_filled(grid, row, column)
                ? row + 1 == grid->rows.count || is_filled(grid, row + 1, column)
                : row == 0)
            return false;
    for (size_t row = 1; row < grid->rows.count; row++)
        if (!is_filled(grid, row, column))
            grid->rows.items[row].cells.items[column] = cell_at(grid, row - 1, column);
    return true;
}

/* Each run of meshes has its label on any one row, as one that is centred is. */
static bool fill_runs(Grid *grid, size_t column, const bool *restarts) {
    for (int writing = 0; writing < 2; writing++) {
        for (size_t first = 0, end = 0; first < grid->rows.count; first = end) {
            const char *label = NULL;
            size_t labels = 0;
            for (end = first; end < grid->rows.count && (end == first || !restarts[end]); end++) {
                labels += is_filled(grid, end, column);
                label = is_filled(grid, end, column) ? cell_at(grid, end, column) : label;
            }
            if (labels != 1)
                return false;
            for (size_t row = first; writing && row < end; row++)
                grid->rows.items[row].cells.items[column] = label;
        }
    }
    return true;
}

/* A group lies within those of the labels before it. So a blank beside a new method is no
 * repetition. */
static bool has_blanks_within_groups(const Grid *grid, size_t column, const bool *is_label) {
    bool has_blanks = false;
    for (size_t row = 0; row < grid->rows.count; row++) {
        has_blanks |= !is_filled(grid, row, column);
        for (size_t i = 0; row > 0 && i < column && !is_filled(grid, row, column) &&
                           is_filled(grid, row - 1, column);
             i++)
            if (is_label[i] && !same(cell_at(grid, row, i), cell_at(grid, row - 1, i)))
                return false;
    }
    return has_blanks;
}

void fill_labels(const Reading *r, Grid *grid) {
    if (grid->flaw.cause || r->form->keeps_blanks)
        return;
    const bool *restarts = find_restarts(r, grid).at;
    bool *is_label = NEW(r->memory, bool, grid->columns.count);
    bool leads = true; /* no column of full, varying numbers has come yet */
    for (size_t i = 0; i < grid->columns.count; i++) {
        Column *column = &grid->columns.items[i];
        const char *name = column->name;
        if (!*name || column->is_rate || is_one_of(name, r->form->judged.items) ||
            is_owed_by_every_row(name) || same(name, "residual"))
            continue;
        leads &= !direction_of(grid, i);
        is_label[i] = leads || is_one_of(name, r->form->selectors.items) ||
                      is_one_of(name, WORDS("p", "degree", "method", "label"));
        if (is_label[i] && has_blanks_within_groups(grid, i, is_label) &&
            (fill_down(grid, i) || fill_runs(grid, i, restarts))) {
            column->remark = "given once for each group of rows";
            column->parts_rows = true;
        }
    }
}
