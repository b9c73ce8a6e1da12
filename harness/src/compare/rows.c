/* What tells the rows of a table apart in two runs. Their order in the file does not: rows with the
 * same labels are numbered by the values that the checks use. */
#include "compare/comparison.h"

#include <stdlib.h>

typedef struct {
    size_t place;
    const char *labels;
    Numbers values;     /* of the metrics that the checks use, by name */
    const char *series; /* the label of the first that holds it */
} Row;

typedef LIST(Row) Rows;

static int by_labels_and_values(const void *left, const void *right) {
    const Row *a = left, *b = right;
    if (!same(a->labels, b->labels))
        return strcmp(a->labels, b->labels);
    for (size_t i = 0; i < a->values.count; i++) {
        const double u = a->values.items[i], v = b->values.items[i];
        if (u != v)
            return u < v ? -1 : 1;
    }
    if (!same(a->series, b->series))
        return strcmp(a->series, b->series);
    return a->place < b->place ? -1 : 1;
}

static bool mentions(const char *formula, const char *name) {
    hc_formula *parsed = NULL;
    bool found = false;
    if (formula && hc_formula_parse(formula, &parsed, NULL) == HC_OK)
        for (size_t i = 0; hc_formula_variable(parsed, i); i++)
            found |= same(hc_formula_variable(parsed, i), name);
    hc_formula_destroy(parsed);
    return found;
}

static Words used_columns(Arena *memory, const Run *run, const Case *record) {
    Words used = {0};
    FOR_EACH (place, record->points)
        FOR_EACH (metric, run->points.items[*place].request.metrics)
            add_word(memory, &used, *metric);
    /* These are never asked for. */
    for (const char *const *fact = fact_names; *fact; fact++)
        FOR_EACH (check, record->checks)
            if (mentions(check->quantity, *fact) || mentions(check->versus, *fact))
                add_word(memory, &used, *fact);
    return used;
}

/* Those that both runs use, in one order. */
static Words common_columns(Arena *memory, const Run *run, const Case *record, const Run *other) {
    const Case *counterpart = find_case(other, record->name);
    const Words own = used_columns(memory, run, record);
    const Words theirs = counterpart ? used_columns(memory, other, counterpart) : own;
    Words common = {0};
    FOR_EACH (name, own)
        if (is_one_of(*name, theirs.items))
            PUSH(memory, common, *name);
    sort_words(common);
    return common;
}

static Rows rows_of(Arena *memory, const Run *run, const Case *record, Words columns,
                    const char **series_labels) {
    Rows rows = {0};
    FOR_EACH (place, record->points) {
        const Point *point = &run->points.items[*place];
        if (point->request.source.kind != FROM_TABLE)
            continue;
        /* A label's letter case tells no rows apart. */
        Row row = {.place = *place,
                   .labels =
                       lowered(memory, settings_key(memory, point->request.inputs, RUN_DIGITS)),
                   .series = series_labels[*place] ? series_labels[*place] : ""};
        FOR_EACH (name, columns) {
            const double value = point_variable(*name, point);
            PUSH(memory, row.values, isnan(value) ? INFINITY : value);
        }
        PUSH(memory, rows, row);
    }
    return rows;
}

static const char **first_series_of_points(Arena *memory, const Run *run) {
    const char **labels = NEW(memory, const char *, run->points.count);
    FOR_EACH (record, run->cases)
        FOR_EACH (check, record->checks)
            FOR_EACH (series, check->series)
                FOR_EACH (sample, series->samples)
                    if (!labels[sample->point])
                        labels[sample->point] = series->label;
    return labels;
}

void identify_rows(Arena *memory, Side side, const Run *other) {
    const char **series_labels = first_series_of_points(memory, side.run);
    FOR_EACH (record, side.run->cases) {
        const Words columns = common_columns(memory, side.run, record, other);
        const Rows rows = rows_of(memory, side.run, record, columns, series_labels);
        if (rows.count)
            qsort(rows.items, rows.count, sizeof(Row), by_labels_and_values);
        size_t number = 0; /* among the rows that have these labels */
        FOR_EACH (row, rows) {
            number = row > rows.items && same(row->labels, row[-1].labels) ? number + 1 : 0;
            side.identities[row->place] =
                textf(memory, "%s number %zu of %s", row->labels, number, record->name);
            side.columns[row->place] = columns;
        }
    }
}
