/* What a case says about its table's columns: those that it renames and defines. */
#include "plan/draft.h"

#include <ctype.h>

/* The column of that heading, or NULL. */
static const char *find_column(Arena *memory, const Table *table, const char *heading) {
    for (size_t i = 0; i < table->columns.count; i++)
        if (same_label(table->columns.items[i], heading))
            return table->columns.items[i];
    const char *name = folded(memory, heading_name(memory, heading));
    FOR_EACH (column, table->columns)
        if (same_heading(folded(memory, *column), name))
            return *column;
    return NULL;
}

static bool is_name(const char *text) {
    const char *end = text;
    while (isalnum((unsigned char)*end) || *end == '_')
        end++;
    return !*end && end > text && !isdigit((unsigned char)*text);
}

/* `row` counts the rows of each block, unless a column has that name. */
static bool is_variable(const Table *table, const char *name) {
    return is_one_of(name, table->columns.items) || same(name, "row");
}

/* Such as n^2, which must not be taken for a heading N2. */
static bool is_formula_in_columns(const Table *table, const char *text) {
    hc_formula *formula = NULL;
    if (is_name(text) || hc_formula_parse(text, &formula, NULL) != HC_OK)
        return false;
    bool known = true;
    for (size_t i = 0; hc_formula_variable(formula, i); i++)
        known &= is_variable(table, hc_formula_variable(formula, i));
    hc_formula_destroy(formula);
    return known;
}

static void rename_column(const Node *where, Table *table, const char *old, const char *name) {
    if (!same(old, name) && is_one_of(name, table->columns.items))
        die_at(where, "the table already has a column '%s'; rename that one first", name);
    FOR_EACH (column, table->columns)
        if (same(*column, old))
            *column = name;
    FOR_EACH (row, table->rows)
        FOR_EACH (cell, row->cells)
            if (same(cell->column, old))
                cell->column = name;
}

static Cell *cell_of(const Row *row, const char *column) {
    FOR_EACH (cell, row->cells)
        if (same(cell->column, column))
            return cell;
    return NULL;
}

/* NaN where the row lacks one of the formula's numbers. */
static double value_in(const Table *table, const Row *row, const hc_formula *formula) {
    double values[HC_FORMULA_MAX_VARIABLES], result[2];
    const char *name;
    for (size_t i = 0; (name = hc_formula_variable(formula, i)); i++) {
        const Cell *cell = cell_of(row, name);
        if (is_one_of(name, table->columns.items))
            values[i] = cell && cell->is_number ? cell->number : NAN;
        else
            values[i] = (double)row->place;
        if (isnan(values[i]))
            return NAN;
    }
    hc_formula_evaluate(formula, values, result);
    return result[1] == 0 && isfinite(result[0]) ? result[0] : NAN;
}

static void set_cell(Arena *memory, Row *row, const char *name, double value) {
    const Cell cell = {name, textf(memory, "%.10g", value), true, value, NULL};
    Cell *old = cell_of(row, name);
    if (old)
        *old = cell;
    else
        PUSH(memory, row->cells, cell);
}

static void note_definition(Arena *memory, Table *table, const char *name, const char *remark) {
    if (!is_one_of(name, table->columns.items)) {
        PUSH(memory, table->columns, name);
        PUSH(memory, table->facts, {0});
    }
    table->facts.items[place_among(name, table->columns.items)] =
        (ColumnFacts){.heading = "", .remark = remark};
}

/* One value for each row of the table, or for each row of every block. */
static void list_column(const Node *list, Table *table, const char *name) {
    const size_t count = list->items.count;
    const bool is_for_all = count == table->rows.count;
    for (size_t i = 0; i < table->rows.count; i++) {
        Row *row = &table->rows.items[i];
        const bool ends_block = i + 1 == table->rows.count || row[1].place == 1;
        if (row->place > count || (ends_block && !is_for_all && row->place != count))
            die_at(
                list,
                "%s has %zu values, which is not one for each row of the block that holds line %zu",
                name, count, row->line);
        set_cell(list->memory, row, name,
                 plain_number(list->items.items[is_for_all ? i : row->place - 1], name));
    }
    note_definition(list->memory, table, name, "as the case lists it");
}

static void define_column(const Node *definition, Table *table, const char *name) {
    Arena *memory = definition->memory;
    const Words used = variables_of(definition, "the column");
    FOR_EACH (variable, used)
        if (!is_variable(table, *variable))
            die_at(definition, "the table has no column '%s'%s", *variable,
                   suggestion(memory, *variable, table->columns.items));
    hc_formula *formula = NULL;
    hc_error error;
    insist(hc_formula_parse(definition->text, &formula, &error), &error);
    FOR_EACH (row, table->rows)
        set_cell(memory, row, name, value_in(table, row, formula));
    hc_formula_destroy(formula);
    note_definition(memory, table, name, textf(memory, "defined as %s", definition->text));
}

void apply_columns(const Node *root, Table *table) {
    const Node *columns = find(root, "columns");
    if (!columns)
        return;
    expect_map(columns, "columns");
    for (size_t i = 0; i < columns->keys.count; i++) {
        const Node *key = columns->keys.items[i], *value = columns->items.items[i];
        if (value->kind == SEQUENCE && is_name(key->text)) {
            list_column(value, table, key->text);
            continue;
        }
        const char *text = lowered(root->memory, scalar_of(value, "a column"));
        const char *left = find_column(root->memory, table, key->text);
        const char *right =
            is_formula_in_columns(table, text) ? NULL : find_column(root->memory, table, text);
        if (left && is_name(text) && (!right || !is_name(key->text)))
            rename_column(value, table, left, text);
        else if (!is_name(key->text))
            die_at(key, "'%.80s' is %s%s", key->text,
                   left ? "a heading, so it needs a name" : "no heading of the table",
                   left ? "" : suggestion(root->memory, key->text, table->columns.items));
        else if (right && !left)
            rename_column(value, table, right, key->text);
        else
            define_column(value, table, key->text);
    }
}
