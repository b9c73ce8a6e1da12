/* Two runs while they are compared: what the files of this folder share. */
#ifndef COMPARISON_H
#define COMPARISON_H

#include "compare/compare.h"
#include "util/hash.h"

typedef struct {
    const Run *run;
    const char **identities; /* [points] */
    Words *columns;          /* [points]: of a table's row, those that checks use in both runs */
} Side;

typedef struct {
    Arena *memory;
    Side old, new;
    bool common;
    Words errors; /* that the old run's cases declare */
    Differences *found;
} Comparison;

/* ---- comparison.c ---- */

void add_change(const Comparison *c, Change kind, const char *pattern, ...) PRINTF(3);
void compare_verdicts(const Comparison *c, const char *what, const char *old, const char *new);

/* Rounding differs between processors and libraries, and moves a value by far less than this. */
#define DRIFT 1e-7

/* By more than DRIFT relatively, plus `allowed`. */
bool has_drifted(double a, double b, double allowed);

/* Whether the metric is counted by libraries that the two runs had in different versions. */
bool differs_by_library(const Comparison *c, const char *metric);

const Case *find_case(const Run *run, const char *name); /* or NULL */

/* From the identity of each of the case's points to its place in the run. */
Lookup index_case(Arena *memory, Side side, const Case *record);

/* ---- rows.c ---- */

/* Gives the rows of the side's tables their identities and columns. */
void identify_rows(Arena *memory, Side side, const Run *other);

/* ---- points.c, checks.c, timings.c ---- */

void compare_points(const Comparison *c);
void compare_checks(const Comparison *c, const Case *old, const Case *new);
void compare_timings(const Comparison *c, const Case *old, const Case *new);

#endif
