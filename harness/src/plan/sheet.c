/* A table's columns in their roles: those that say which point a row is, and those that measure it.
 */
#include "plan/draft.h"

#include "model/option.h"
#include "table/number.h"

/* A column named order or p may be the observed rate, or a pressure. A rate of exactly 2 shows by
 * its decimals, and by the first row's lack of it. */
static bool is_polynomial_order(const Table *table, const char *column) {
    size_t filled = 0;
    bool has_decimals = false;
    FOR_EACH (row, table->rows) {
        FOR_EACH (cell, row->cells) {
            if (!same(cell->column, column))
                continue;
            if (is_placeholder(cell->text) ||
                (cell->is_number && cell->number != floor(cell->number)))
                return false;
            filled++;
            has_decimals |= strpbrk(cell->text, ".,") != NULL;
        }
    }
    return filled == table->rows.count || !has_decimals;
}

static bool takes_option(const Sheet *sheet, const hc_option_row *row) {
    return sheet->of_core || !use_of(row)->was_added_later;
}

/* The option that the column sets, or NULL. */
static const hc_option_row *option_of(const Sheet *sheet, const char *column) {
    const hc_option_row *row;
    for (size_t i = 0; (row = hc_option_row_at(i)); i++)
        if (takes_option(sheet, row) &&
            (use_of(row)->was_added_later ? same_heading(row->option.name, column)
                                          : same(row->option.name, full_name(column))))
            return row;
    return NULL;
}

static Words textual_columns(Arena *memory, const Sheet *sheet) {
    Words columns = {0};
    PUSH(memory, columns, "label");
    const hc_option_row *row;
    for (size_t i = 0; (row = hc_option_row_at(i)); i++)
        if (!is_numeric(row) && takes_option(sheet, row))
            PUSH(memory, columns, heading_name(memory, row->option.name));
    return columns;
}

/* ---- Roles ---- */

static bool holds_whole_numbers(const Table *table, const char *column) {
    FOR_EACH (row, table->rows)
        FOR_EACH (cell, row->cells)
            if (same(cell->column, column) && cell->number != floor(cell->number))
                return false;
    return true;
}

static bool is_name_of_degree(const char *column) {
    return is_one_of(column, WORDS("degree", "deg", "poly_order", "polynomial_order", "fe_order",
                                   "element_order", "p_order", "poly_degree", "polynomial_degree",
                                   "fe_degree", "element_degree", "p_degree"));
}

static Role role_of(const Sheet *sheet, size_t place, Words declared) {
    const Table *table = &sheet->table;
    const char *column = table->columns.items[place];
    const ColumnFacts *facts = &table->facts.items[place];
    const bool is_declared = is_one_of(column, declared.items);
    const bool may_be_rate = same(full_name(column), "order") || !is_input(column);
    if (facts->is_rate && may_be_rate && !is_declared)
        return A_RATE;
    if (same(full_name(column), "order"))
        return is_polynomial_order(table, column) ? A_KEY : A_MEASUREMENT;
    if (option_of(sheet, column) || is_one_of(column, WORDS("h", "label")))
        return A_KEY;
    const bool parts_rows =
        facts->parts_rows && !(is_name_of_degree(column) && holds_whole_numbers(table, column));
    return (is_declared || parts_rows) && !is_one_of(column, fact_names) ? A_LABEL : A_MEASUREMENT;
}

/* The column that gives the order under another name, or NULL. It keeps its own role too. */
static const char *find_degree(const Sheet *sheet) {
    const Words columns = sheet->table.columns;
    for (size_t i = 0; i < columns.count; i++)
        if (sheet->roles[i] == A_KEY && same(full_name(columns.items[i]), "order"))
            return NULL;
    for (size_t i = 0; i < columns.count; i++)
        if (is_name_of_degree(columns.items[i]) &&
            holds_whole_numbers(&sheet->table, columns.items[i]))
            return columns.items[i];
    return NULL;
}

static void assign_roles(Arena *memory, Sheet *sheet, const Node *root) {
    const Table *table = &sheet->table;
    const Node *labels = find(root, "labels");
    for (size_t i = 0; i < length_of(labels); i++)
        choice_of(item_of(labels, i), "column", table->columns.items);
    const Words declared = root ? label_columns(root) : (Words){0};
    sheet->roles = NEW(memory, Role, table->columns.count);
    for (size_t i = 0; i < table->columns.count; i++) {
        const Role role = sheet->roles[i] = role_of(sheet, i, declared);
        if (role == A_LABEL)
            PUSH(memory, sheet->chosen, table->columns.items[i]);
        else if (role != A_KEY && (root || *table->facts.items[i].heading))
            PUSH(memory, sheet->measured, table->columns.items[i]);
    }
    sheet->degree = root ? find_degree(sheet) : NULL;
}

/* ---- Rows ---- */

/* A mesh size must be a number. So must any numeric key of a row that is to be solved. */
static Setting label_of(const Sheet *sheet, size_t line, const Cell *cell) {
    const hc_option_row *row = option_of(sheet, cell->column);
    const char *name = row ? row->option.name : cell->column;
    if (cell->is_number && isfinite(cell->number) && (!row || is_numeric(row)))
        return (Setting){.name = name, .number = cell->number};
    const bool needs_number =
        same(name, "h") || (row && is_numeric(row) && (sheet->is_stored || use_of(row)->sets_size));
    if (needs_number && cell->doubt)
        die(EXIT_BAD_INPUT, "%s:%zu: %s", sheet->path, line, cell->doubt);
    if (needs_number)
        die(EXIT_BAD_INPUT, "%s:%zu: %s must be a finite number, not '%s'", sheet->path, line,
            cell->column, cell->text);
    return (Setting){.name = name, .text = cell->text};
}

static Entry split_row(Arena *memory, const Sheet *sheet, const Lookup *places, const Row *row) {
    Entry entry = {.line = row->line};
    FOR_EACH (cell, row->cells) {
        size_t place = 0;
        look_up(places, cell->column, &place);
        const Role role = sheet->roles[place];
        if (role == A_RATE && sheet->is_stored && !*sheet->table.facts.items[place].heading)
            continue;
        if (cell->doubt)
            PUSH(memory, entry.doubts, {.name = cell->column, .text = cell->doubt});
        if (role == A_MEASUREMENT || role == A_RATE)
            PUSH(memory, entry.values,
                 {.name = cell->column,
                  .text = cell->is_number ? NULL : cell->text,
                  .number = cell->number});
        else if (find_setting(entry.labels, full_name(cell->column)))
            die(EXIT_BAD_INPUT, "%s:%zu: both p and order are given", sheet->path, row->line);
        else
            PUSH(memory, entry.labels, label_of(sheet, row->line, cell));
        if (same_or_absent(cell->column, sheet->degree))
            PUSH(memory, entry.labels, {.name = "order", .number = cell->number});
    }
    return entry;
}

/* Only the names of files and parts keep their letter case. */
Settings in_lower_case(Arena *memory, Settings labels) {
    const Settings lower = settings_without(memory, labels, NULL);
    FOR_EACH (label, lower) {
        const hc_option_row *row = hc_option_row_named(label->name);
        if (label->text && !keeps_case(row, label->text))
            label->text = folded(memory, label->text);
    }
    return lower;
}

/* Left unnamed, such a column would no longer say which point a row is, or whether it is sound. */
static void check_shared_names(const Sheet *sheet) {
    const Table *table = &sheet->table;
    FOR_EACH (name, table->shared) {
        const bool matters = is_input(*name) || is_one_of(*name, WORDS("label", "residual"));
        if ((sheet->is_stored || (matters && !same(full_name(*name), "order"))) &&
            !is_one_of(*name, table->columns.items))
            die(EXIT_BAD_INPUT,
                "%s:%zu: two columns are named '%s'; say which is meant, as in `columns: {%s_1: "
                "%s}`",
                sheet->path, table->header_line, *name, *name, *name);
    }
}

Sheet read_sheet(const Node *where, const Node *root, Dialect dialect, bool of_core) {
    Arena *memory = where->memory;
    Sheet sheet = {.path = beside(memory, where->file, scalar_of(where, "the table")),
                   .is_stored = !root,
                   .of_core = of_core};
    if (!is_file(sheet.path) && (where->line || !same(sheet.path, STANDARD_INPUT)))
        die_at(where, "the table %s is not a file", sheet.path);
    sheet.form = root ? form_of_case(root) : (TableForm){0};
    sheet.form.textual = textual_columns(memory, &sheet).items;
    sheet.form.keeps_blanks = sheet.is_stored;
    sheet.form.most_rows = MAX_POINTS;
    sheet.form.is_lenient = !dialect.is_strict_on_tables;
    sheet.table = parse_table(memory, sheet.path, read_text(memory, sheet.path, MAX_TABLE_BYTES),
                              &sheet.form);
    FOR_EACH (warning, sheet.table.warnings)
        note("warning: %s", *warning);
    if (root)
        apply_columns(root, &sheet.table);
    assign_roles(memory, &sheet, root);
    return sheet;
}

Entries entries_of(Arena *memory, const Sheet *sheet) {
    check_shared_names(sheet);
    Lookup places = {0};
    FOR_EACH (column, sheet->table.columns)
        number_of_key(memory, &places, *column);
    Entries entries = {0};
    FOR_EACH (row, sheet->table.rows) {
        Entry entry = split_row(memory, sheet, &places, row);
        if (sheet->is_stored)
            entry.labels = in_lower_case(memory, entry.labels);
        PUSH(memory, entries, entry);
    }
    return entries;
}
