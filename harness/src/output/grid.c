#include "output/grid.h"

#include "table/number.h"
#include "util/hash.h"

static Lookup places_of(Arena *memory, const Table *table) {
    Lookup places = {0};
    FOR_EACH (column, table->columns)
        number_of_key(memory, &places, *column);
    return places;
}

/* In the order of the columns; NULL for an empty one. */
static const Cell **cells_of(Arena *memory, const Lookup *places, const Row *row) {
    const Cell **cells = NEW(memory, const Cell *, places->count);
    FOR_EACH (cell, row->cells) {
        size_t place = 0;
        if (look_up(places, cell->column, &place) &&
            (cell->is_number || !is_placeholder(cell->text)))
            cells[place] = cell;
    }
    return cells;
}

/* ---- For people ---- */

static const char *shown(Arena *memory, const Cell *cell) {
    if (!cell)
        return "-";
    return cell->is_number ? exact_text(memory, cell->number) : textf(memory, "\"%s\"", cell->text);
}

static int widened(int width, const char *text) {
    enum { WIDEST = 40 };
    const int length = (int)strnlen(text, WIDEST);
    return length > width ? length : width;
}

static void print_columns(const Table *table, const char *const *roles) {
    int width = widened(0, "column");
    FOR_EACH (column, table->columns)
        width = widened(width, *column);
    printf("\n%-*s  role\n", width, "column");
    for (size_t i = 0; i < table->columns.count; i++) {
        const ColumnFacts *facts = &table->facts.items[i];
        printf("%-*s  %s", width, table->columns.items[i], roles[i]);
        if (*facts->heading && !same(facts->heading, table->columns.items[i]))
            printf(", headed \"%s\"", facts->heading);
        printf("%s%s\n", facts->remark ? ": " : "", facts->remark ? facts->remark : "");
    }
}

static void print_rows(const Table *table) {
    Arena memory = {0};
    const Lookup places = places_of(&memory, table);
    int *widths = NEW(&memory, int, table->columns.count);
    FOR_EACH (row, table->rows) {
        Arena scratch = {0};
        const Cell **cells = cells_of(&scratch, &places, row);
        for (size_t i = 0; i < table->columns.count; i++)
            widths[i] =
                widened(widened(widths[i], table->columns.items[i]), shown(&scratch, cells[i]));
        release(&scratch);
    }
    printf("\n  line");
    for (size_t i = 0; i < table->columns.count; i++)
        printf("  %*s", widths[i], table->columns.items[i]);
    FOR_EACH (row, table->rows) {
        Arena scratch = {0};
        const Cell **cells = cells_of(&scratch, &places, row);
        printf("\n%6zu", row->line);
        for (size_t i = 0; i < table->columns.count; i++)
            printf("  %*s", widths[i], shown(&scratch, cells[i]));
        release(&scratch);
    }
    putchar('\n');
    release(&memory);
}

void print_grid(const char *path, const Table *table, const char *const *roles) {
    printf("%s: %zu row%s, read as %s\n", path, table->rows.count, plural(table->rows.count),
           table->layout);
    print_columns(table, roles);
    print_rows(table);
    if (table->left_out.count)
        puts("\nleft out");
    FOR_EACH (omission, table->left_out) {
        if (omission->first == omission->last)
            printf("  line %zu: %s\n", omission->first, omission->reason);
        else
            printf("  lines %zu to %zu: %s\n", omission->first, omission->last, omission->reason);
    }
}

/* ---- For programs ---- */

/* A spreadsheet would run text that begins like a formula. */
static void print_csv_text(const char *text) {
    const bool is_quoted = strpbrk(text, ",;\"\t|&") || strchr("#%", *text);
    printf("%s%s", is_quoted ? "\"" : "", strchr("=+-@", *text) ? "'" : "");
    for (; *text; text++)
        printf(*text == '"' ? "%c\"" : "%c", *text);
    printf("%s", is_quoted ? "\"" : "");
}

void print_csv(const Table *table) {
    Arena memory = {0};
    const Lookup places = places_of(&memory, table);
    puts(joined(&memory, table->columns.items, ","));
    FOR_EACH (row, table->rows) {
        Arena scratch = {0};
        const Cell **cells = cells_of(&scratch, &places, row);
        for (size_t i = 0; i < table->columns.count; i++) {
            if (cells[i] && cells[i]->is_number)
                fputs(exact_text(&scratch, cells[i]->number), stdout);
            else if (cells[i])
                print_csv_text(cells[i]->text);
            putchar(i + 1 < table->columns.count ? ',' : '\n');
        }
        release(&scratch);
    }
    release(&memory);
}

void warn_of_doubts(const char *path, const Table *table) {
    Arena memory = {0};
    Words doubted = {0};
    FOR_EACH (row, table->rows) {
        FOR_EACH (cell, row->cells) {
            if (!cell->doubt || is_one_of(cell->column, doubted.items))
                continue;
            note("warning: %s:%zu: %s", path, row->line, cell->doubt);
            PUSH(&memory, doubted, cell->column);
        }
    }
    release(&memory);
}
