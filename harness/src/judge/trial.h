/* One series while it is judged: what the files of this folder share. */
#ifndef TRIAL_H
#define TRIAL_H

#include "catalogue.h"
#include "model/check.h"
#include "model/quantity.h"

typedef struct {
    Arena *memory;
    const Point *points;
    const Case *record;
    const Check *check;
    Series *series;
} Trial;

/* Leaves the message in the series, and returns `holds`. */
static inline bool conclude(const Trial *t, bool holds, const char *message) {
    t->series->message = message;
    return holds;
}

static inline void warn(const Trial *t, const char *text) {
    appendf(t->memory, &t->series->warning, "%s%s", t->series->warning ? "; " : "", text);
}

static inline const char *name_of_sample(const Trial *t, const Sample *sample) {
    return name_of_point(t->memory, &t->points[sample->point]);
}

/* ---- quantity.c ---- */

hc_metric_nature nature_of(const Trial *t, const char *name);

/* Each of these returns NULL, or the first reason not to trust a sample that is judged. */

/* A formula at the samples' points: values[count]. */
const char *evaluate(const Trial *t, const char *formula, double *values);

/* Sets the samples' x and y. */
const char *gather(const Trial *t);

/* How far run.json's rounding of the points can move each y: [count]. */
const double *blur_of_samples(const Trial *t);

/* ---- series.c ---- */

/* The series with samples of its own, and without what a judge concluded, but for its direction. */
Series planned_copy(Arena *memory, const Series *series);

/* The same trial with such a copy, in `scratch`, to ask what else would hold. */
Trial retrial(const Trial *t, Arena *scratch);

/* From the points to a verdict, without rivals or advice. */
void judge_once(const Trial *t);

/* Judges sound samples, by the kind of check. */
bool holds(const Trial *t);

/* ---- rate.c, bound.c, stored.c, fit.c, convergence.c ----
 * Each takes sound x and y, says whether the series holds, and leaves what it measured. */

bool judge_rate(const Trial *t);
bool judge_bound(const Trial *t);
bool judge_stored(const Trial *t);
bool judge_fit(const Trial *t);
bool judge_convergence(const Trial *t);

/* ---- reported_size.c ---- */

/* Applies the windows in h that planning left open. Returns NULL, or why the series cannot pass. */
const char *apply_reported_sizes(const Trial *t);

/* ---- direction.c ---- */

/* Judges a sound series that measures an order, toward the end that matters. */
bool holds_toward_its_end(const Trial *t);

/* ---- warnings.c ---- */

/* Adds to a judged series' message and warning, and may take its pass away. */
void add_warnings(const Trial *t);

/* ---- advice.c ---- */

/* Of a rate that failed: says so if it would pass on its asymptotic range. */
void advise_automatic_window(const Trial *t);

/* Of a rate in k: says so if rounding kh to whole cells moved its slope. */
void advise_on_rounding(const Trial *t);

/* ---- rivals.c ---- */

void find_rivals(const Trial *t);

/* ---- least_squares.c ---- */

/* The x that minimises ‖Ax - b‖ for A[rows][columns]; false if A lacks full rank. */
bool least_squares(size_t rows, size_t columns, const double *a, const double *b, double *x);

#endif
