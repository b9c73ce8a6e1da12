/* From numbers and limits to verdicts. Nothing here reads a file, prints or ends the program. */
#ifndef JUDGE_H
#define JUDGE_H

#include "model/run.h"

/* Gives every series, check, case, claim and erratum its verdict, and returns the exit status. */
Status judge_run(Arena *memory, Run *run);

/* Fills in the part of the series that comes from the judge.
 * Its samples are places in `points`. */
void judge_series(Arena *memory, const Point *points, const Case *record, const Check *check,
                  Series *series);

/* Where a stored run's verdicts do not follow from its own numbers: a message for each. */
Words find_contradictions(Arena *memory, const Run *run);

#endif
