/* A series' samples as a small table, to show why it failed. */
#include "output/output.h"

#include <stdlib.h>

typedef LIST(const Sample *) Rows;

/* NaN goes last. */
static int by_x(const void *left, const void *right) {
    const double a = (*(const Sample *const *)left)->x, b = (*(const Sample *const *)right)->x;
    return isnan(a) || isnan(b) ? !!isnan(a) - !!isnan(b) : (a > b) - (a < b);
}

/* With the end that matters last. */
static Rows rows_of(Arena *memory, const Check *check, const Series *series) {
    Rows ascending = {0}, descending = {0};
    FOR_EACH (sample, series->samples)
        PUSH(memory, ascending, sample);
    if (ascending.count)
        qsort(ascending.items, ascending.count, sizeof(const Sample *), by_x);
    const hc_toward toward = series->toward ? series->toward : usual_direction(check->versus);
    if (toward != HC_TOWARD_ZERO)
        return ascending;
    for (size_t i = ascending.count; i-- > 0;)
        PUSH(memory, descending, ascending.items[i]);
    return descending;
}

static const char *row_text(Arena *memory, const Check *check, const Sample *before,
                            const Sample *sample) {
    /* Values that converge differ only in their later digits. */
    const int digits = check->kind == CHECK_CONVERGES ? 10 : 6;
    const char *text = textf(memory, "%12.6g %17.*g", sample->x, digits, sample->y);
    if (check->kind != CHECK_RATE)
        return text;
    const double slope = before ? slope_between(before, sample) : NAN;
    if (isfinite(slope))
        appendf(memory, &text, " %8.3f", slope);
    if (!sample->used)
        appendf(memory, &text, "%*s  outside the window", isfinite(slope) ? 0 : 9, "");
    return text;
}

Words table_of_samples(Arena *memory, const Check *check, const Series *series) {
    enum { FIRST = 3, LAST_ONES = 9 }; /* of a long series */
    Words lines = {0};
    if (!check->versus || series->samples.count < 2)
        return lines;
    const char *name = strlen(check->quantity) <= 17 ? check->quantity : "value";
    PUSH(memory, lines,
         textf(memory, "%12s %17s%s", check->versus, check->kind == CHECK_RATIO ? "ratio" : name,
               check->kind == CHECK_RATE ? "    slope" : ""));
    const Rows rows = rows_of(memory, check, series);
    for (size_t i = 0; i < rows.count; i++) {
        if (i < FIRST || i + LAST_ONES >= rows.count)
            PUSH(memory, lines,
                 row_text(memory, check, i ? rows.items[i - 1] : NULL, rows.items[i]));
        else if (i == FIRST)
            PUSH(memory, lines, textf(memory, "%12s", "..."));
    }
    return lines;
}
