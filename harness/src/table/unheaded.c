/* Columns that may lack a heading, since their numbers say what they are: rates and an index. */
#include "table/grid.h"

#include <math.h>
#include <stdlib.h>

/* So many columns before a rate are tried as its error, and so many of the first as its abscissa.
 */
enum { NEAR = 8 };

/* How a rate can follow from two errors e and two abscissas x. */
typedef struct {
    size_t rate, error;
    enum { REDUCTION, PER_HALVING, PER_ABSCISSA } kind;
    size_t abscissa;
    double dimension; /* against a count of unknowns, the order is so many times the slope */
} Law;

static Number number_at(const Grid *grid, size_t row, size_t column) {
    return read_number(cell_at(grid, row, column));
}

/* The logarithm of the quotient of two neighbours, and how far their rounding may have moved it. */
static double log_step(const Grid *grid, size_t row, size_t column, double *doubt) {
    const Number before = number_at(grid, row - 1, column), now = number_at(grid, row, column);
    *doubt = fabs(before.rounding / before.value) + fabs(now.rounding / now.value);
    return log(fabs(before.value / now.value));
}

/* A sign is a matter of convention, and authors round generously. */
static bool obeys(const Grid *grid, size_t row, const Law *law, Number rate) {
    double error_doubt = 0, step_doubt = 0;
    const double fall = log_step(grid, row, law->error, &error_doubt);
    if (law->kind == REDUCTION)
        return fabs(fabs(log(rate.value)) - fabs(fall)) <=
               0.03 + fmin(0.15, error_doubt + rate.rounding / rate.value);
    const double step = law->kind == PER_HALVING
                            ? log(2)
                            : log_step(grid, row, law->abscissa, &step_doubt) / law->dimension;
    const double slope = fabs(fall / step);
    const double rounding =
        (error_doubt + slope * step_doubt / law->dimension) / fabs(step) + rate.rounding;
    return isfinite(slope) && fabs(fabs(rate.value) - slope) <= 0.04 + fmin(0.2, rounding);
}

/* No rate belongs in the first row of a group, so that is blank, or holds 0 or nan. */
static bool is_absent(const char *cell, Number rate) {
    return is_placeholder(cell) || (rate.is_number && !(fabs(rate.value) > 0));
}

typedef struct {
    double least, most;
} Range;

static void widen(Range *range, double value) {
    *range = (Range){fmin(range->least, fabs(value)), fmax(range->most, fabs(value))};
}

static bool follows(const Grid *grid, const Law *law) {
    size_t verified = 0, absent = 0;
    Range rates = {INFINITY, 0}, falls = {INFINITY, 0};
    for (size_t row = 1; row < grid->rows.count; row++) {
        const Number rate = number_at(grid, row, law->rate);
        if (!*cell_at(grid, row - 1, law->error) || !*cell_at(grid, row, law->error))
            continue;
        if (is_absent(cell_at(grid, row, law->rate), rate)) {
            absent++;
            continue;
        }
        if (!rate.is_number || !obeys(grid, row, law, rate))
            return false;
        double doubt = 0;
        widen(&rates, rate.value);
        widen(&falls, log_step(grid, row, law->error, &doubt));
        verified++;
    }
    /* Any small numbers agree with the slopes of a column that hardly changes, so those need a dash
     * first. */
    const double least_shown = is_placeholder(cell_at(grid, 0, law->rate)) ? 0.01 : 0.3;
    if (verified <= absent || falls.most < least_shown / 3 || rates.most < least_shown)
        return false;
    if (is_absent(cell_at(grid, 0, law->rate), number_at(grid, 0, law->rate)))
        return true;
    /* With a value in its first row it could be a setting, such as the degree. It must vary with
     * the slopes. */
    return rates.least < rates.most && falls.least < falls.most - 1e-6;
}

static bool is_rate_of(const Grid *grid, size_t rate, size_t error) {
    if (follows(grid, &(Law){rate, error, PER_HALVING, 0, 1}) ||
        follows(grid, &(Law){rate, error, REDUCTION, 0, 1}))
        return true;
    for (size_t abscissa = 0; abscissa < NEAR && abscissa < error; abscissa++)
        for (int dimension = 1; dimension <= 3; dimension++)
            if (follows(grid, &(Law){rate, error, PER_ABSCISSA, abscissa, dimension}))
                return true;
    return false;
}

static bool has_any_number(const Grid *grid, size_t column) {
    for (size_t row = 0; row < grid->rows.count; row++)
        if (fabs(number_at(grid, row, column).value) > 0)
            return true;
    return false;
}

void find_rates(Grid *grid) {
    bool *is_error = calloc(grid->columns.count + 1, sizeof *is_error);
    for (size_t i = 0; is_error && i < grid->columns.count; i++) {
        Column *column = &grid->columns.items[i];
        const bool has_numbers = has_any_number(grid, i);
        column->is_rate = false;
        for (size_t error = i;
             has_numbers && !column->is_rate && error-- > 0 && i - error <= NEAR;) {
            column->is_rate = is_error[error] && is_rate_of(grid, i, error);
            column->rate_of = error;
        }
        is_error[i] = has_numbers && !column->is_rate;
    }
    free(is_error);
}

static bool holds_any(const char *name, const char *const *words) {
    for (; *words; words++)
        if (strstr(name, *words))
            return true;
    return false;
}

bool is_name_of_rate(const char *name) {
    return holds_any(name,
                     WORDS("rate", "order", "eoc", "slope", "ratio", "reduction", "factor")) ||
           is_one_of(name, WORDS("ord", "roc", "noc", "ooc", "conv", "convergence"));
}

bool counts_rows(const Grid *grid, size_t column) {
    long before = 0;
    for (size_t row = 0; row < grid->rows.count; row++) {
        const char *cell = cell_at(grid, row, column),
                   *digits = cell + (*cell == '['); /* R has [1,] */
        const size_t length = strspn(digits, "0123456789");
        const long count = strtol(digits, NULL, 10);
        const bool starts = row == 0 || grid->rows.items[row].gap == GAP_WITH_HEADER;
        if (!length || length > 9 || (digits[length] && !same(digits + length, ",]")) ||
            (!starts && count != before + 1))
            return false;
        before = count;
    }
    return true;
}

bool may_count_rows(Arena *memory, const char *heading) {
    const char *name = heading_name(memory, heading);
    return holds_any(name, WORDS("lev", "cycle", "ref", "step", "iter", "index", "mesh", "grid",
                                 "deg", "order", "run")) ||
           is_one_of(name, WORDS("", "i", "j", "k", "l", "m", "n", "p", "r", "id", "it", "no",
                                 "lvl", "row"));
}

bool begins_blank(const Grid *grid, size_t column) {
    return grid->rows.count > 1 && is_placeholder(cell_at(grid, 0, column)) &&
           !is_placeholder(cell_at(grid, 1, column));
}

const size_t *place_headings(Arena *memory, const Grid *grid, Words headings, int way) {
    if ((way & LACKS_INDEX) && !counts_rows(grid, 0))
        return NULL;
    size_t *places = NEW(memory, size_t, headings.count + 1), placed = 0;
    for (size_t i = way & LACKS_INDEX ? 1 : 0; i < grid->columns.count; i++) {
        const bool is_rate = grid->columns.items[i].is_rate ||
                             ((way & LACKS_BLANK_FIRST) && i > 0 && begins_blank(grid, i));
        if (is_rate && !((way & HEADS_EVERY_RATE) && grid->columns.items[i].is_rate) &&
            (placed == headings.count ||
             !is_name_of_rate(heading_name(memory, headings.items[placed]))))
            continue;
        if (placed == headings.count)
            return NULL;
        places[placed++] = i;
    }
    return placed == headings.count ? places : NULL;
}
