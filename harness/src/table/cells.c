/* The numbers of a grid. What a cell leaves open, its column settles, or else the whole table. A
 * doubt that remains is an error only to a check that uses the cell. */
#include "table/grid.h"

#include <assert.h>
#include <ctype.h>
#include <math.h>

/* What the numbers of a column, or of all, show. */
typedef struct {
    size_t point_line, comma_line; /* where each decimal mark is first beyond doubt, or 0 */
    size_t numbers, percents, fractions;
    bool has_signed_brackets;
} Evidence;

static void weigh(Evidence *evidence, Number number, size_t line) {
    if (!isfinite(number.value))
        return;
    size_t *seen = number.decimal_mark == ',' ? &evidence->comma_line : &evidence->point_line;
    if (number.decimal_mark && !*seen)
        *seen = line;
    evidence->numbers++;
    evidence->percents += number.is_percent;
    evidence->fractions += !number.doubtful_mark && number.value != floor(number.value);
    evidence->has_signed_brackets |= number.bracket == SIGNED_BRACKET;
}

/* The decimal mark that they show, or 0 if they show none or both. */
static char mark_of(const Evidence *evidence) {
    if (!evidence->point_line == !evidence->comma_line)
        return 0;
    return evidence->point_line ? '.' : ',';
}

typedef struct {
    const Reading *reading;
    Evidence own;
    const Evidence *all;
    const char *remark;
} Context;

/* 1,250 is a fraction where commas are decimal marks. It is thousands where points are, and its
 * column holds only counts. */
static const char *settle_mark(Context *c, Number *number, const char *text) {
    char mark = mark_of(&c->own);
    if (!mark)
        mark = mark_of(c->all);
    const bool is_usual =
        number->doubtful_mark == '.' && c->reading->separator != ';' && !c->own.comma_line;
    if (mark == number->doubtful_mark || (!mark && is_usual))
        return NULL;
    if (!mark || c->own.fractions || c->own.numbers < 2)
        return textf(
            c->reading->memory,
            "'%s' could be a fraction or thousands; write numbers without thousands separators",
            text);
    number->value = number->in_thousands;
    c->remark = "with separators between its thousands";
    return NULL;
}

/* NULL, or why the number cannot be trusted. */
static const char *settle(Context *c, Number *number, const char *text) {
    Arena *memory = c->reading->memory;
    if (number->decimal_mark == ',' && c->own.point_line)
        return textf(memory, "a decimal comma, but line %zu has a decimal point; use one of them",
                     c->own.point_line);
    if (number->bracket == BARE_BRACKET && !c->own.has_signed_brackets)
        return textf(
            memory,
            "in '%s' the bracket could hold an exponent or an uncertainty; write e for an exponent",
            text);
    if (number->is_percent)
        c->remark = "percentages, read as fractions";
    return number->doubtful_mark ? settle_mark(c, number, text) : NULL;
}

static Cell cell_of(Context *c, const char *name, const char *text, Number number) {
    Cell cell = {.column = name, .text = text, .number = NAN};
    if (!number.is_number || (number.is_percent && c->own.percents < c->own.numbers))
        return cell;
    cell.doubt = settle(c, &number, text);
    cell.is_number = !cell.doubt;
    cell.number = cell.doubt ? NAN : number.value;
    return cell;
}

/* ---- Meshes such as 32^2 and 32x32 ---- */

/* 2^2, 2^3, 2^4 are plain powers, since it is their exponent that changes. */
static bool counts_meshes(const Grid *grid, size_t column) {
    const MeshCount first = read_mesh_count(cell_at(grid, 0, column));
    for (size_t row = 0; row < grid->rows.count; row++) {
        const MeshCount mesh = read_mesh_count(cell_at(grid, row, column));
        if (!mesh.side || mesh.dimension != first.dimension)
            return false;
    }
    return true;
}

static void add_column(Arena *memory, Table *table, const char *name, ColumnFacts facts) {
    PUSH(memory, table->columns, name);
    PUSH(memory, table->facts, facts);
}

static void add_sides(Arena *memory, const Grid *grid, size_t column, Table *table) {
    const char *heading = grid->columns.items[column].heading;
    assert(table->rows.count == grid->rows.count);
    add_column(memory, table, "cells",
               (ColumnFacts){.heading = heading, .remark = "the cells along one side"});
    for (size_t row = 0; row < grid->rows.count; row++) {
        const char *text = cell_at(grid, row, column);
        PUSH(memory, table->rows.items[row].cells,
             {"cells", text, true, (double)read_mesh_count(text).side, NULL});
    }
}

/* ---- Headings such as 1/h and h/sqrt(2) ---- */

/* Gives the table that variable too, unless it has it. */
static void add_variable_of_heading(const Reading *r, const Grid *grid, const Column *column,
                                    Table *table) {
    char *text = lowered(r->memory, without_markup(r->memory, column->heading)), *out = text;
    for (const char *in = text; *in; in++)
        if (!strchr(" ()", *in))
            *out++ = *in;
    *out = 0;
    const bool leads_with_one = strncmp(text, "1/", 2) == 0;
    const char *start = leads_with_one ? text + 2 : text,
               *rest = start + strspn(start, "abcdefghijklmnopqrstuvwxyz_");
    const char *name = textf(r->memory, "%.*s", (int)(rest - start), start);
    const bool is_inverse = leads_with_one ? !*rest : is_one_of(rest, WORDS("^-1", "\u207b\u00b9"));
    const double divisor = !leads_with_one && *rest == '/' ? read_number(rest + 1).value : NAN;
    if (!(is_inverse || divisor > 0) ||
        !(same(name, "h") || is_one_of(name, r->form->abscissas.items)) ||
        column_named(grid, name) < grid->columns.count || is_one_of(name, table->columns.items))
        return;
    add_column(
        r->memory, table, name,
        (ColumnFacts){.heading = "", .remark = textf(r->memory, "from the column %s", text)});
    FOR_EACH (row, table->rows) {
        if (!row->cells.count || LAST(row->cells)->column != column->name)
            continue;
        Cell cell = *LAST(row->cells);
        cell.column = name;
        cell.number = is_inverse ? 1 / cell.number : cell.number * divisor;
        PUSH(r->memory, row->cells, cell);
    }
}

/* ---- Columns ---- */

static bool is_textual(const Reading *r, const Column *column) {
    return is_one_of(column->name, r->form->textual);
}

static void read_column(const Reading *r, const Grid *grid, size_t place, const Evidence *all,
                        Table *table) {
    const Column *column = &grid->columns.items[place];
    assert(table->rows.count == grid->rows.count);
    Arena scratch = {0};
    Number *numbers = NEW(&scratch, Number, grid->rows.count);
    Context context = {.reading = r, .all = all, .remark = column->remark};
    for (size_t row = 0; row < grid->rows.count && !is_textual(r, column); row++) {
        numbers[row] = read_number(cell_at(grid, row, place));
        weigh(&context.own, numbers[row], grid->rows.items[row].line);
    }
    for (size_t row = 0; row < grid->rows.count; row++)
        if (*cell_at(grid, row, place))
            PUSH(r->memory, table->rows.items[row].cells,
                 cell_of(&context, column->name, cell_at(grid, row, place), numbers[row]));
    release(&scratch);
    const char *heading =
        column->span ? textf(r->memory, "%s, %s", column->span, column->heading) : column->heading;
    add_column(r->memory, table, column->name,
               (ColumnFacts){heading, context.remark, column->is_rate, column->parts_rows});
}

Table read_cells(const Reading *r, const Grid *grid) {
    Table table = {.header_line = grid->line, .shared = grid->shared};
    Evidence all = {0};
    FOR_EACH (row, grid->rows) {
        PUSH(r->memory, table.rows, {.line = row->line, .place = row->place});
        for (size_t i = 0; i < grid->columns.count; i++)
            if (!is_textual(r, &grid->columns.items[i]))
                weigh(&all, read_number(row->cells.items[i]), row->line);
    }
    const bool has_size = column_named(grid, "cells") < grid->columns.count ||
                          column_named(grid, "h") < grid->columns.count;
    for (size_t i = 0; i < grid->columns.count; i++) {
        const Column *column = &grid->columns.items[i];
        if (same(column->name, "cells") && counts_meshes(grid, i)) {
            add_sides(r->memory, grid, i, &table);
            continue;
        }
        read_column(r, grid, i, &all, &table);
        add_variable_of_heading(r, grid, column, &table);
        if (!has_size && is_one_of(column->name, WORDS("mesh", "grid", "resolution")) &&
            counts_meshes(grid, i) && !is_one_of("cells", table.columns.items))
            add_sides(r->memory, grid, i, &table);
    }
    return table;
}
