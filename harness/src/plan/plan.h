/* From case files to a plan: a run without its results and verdicts. It lists every point to
 * measure, and every check resolved into series of points with their limits, so that whatever
 * follows needs no case file. */
#ifndef PLAN_H
#define PLAN_H

#include "input/input.h"
#include "model/run.h"

typedef struct {
    Words paths;         /* files and folders; none for the shipped cases */
    Words cases, claims; /* none selects all */
    const char *suite;   /* or NULL */
    bool allow_commands;
} Selection;

Run make_plan(Arena *memory, const Selection *chosen);

/* Of a case that is in no file. It may run no command. */
Run plan_one_case(Arena *memory, const Node *root);

/* A run that holds only the ledgers and the headings of the cases: no points, and no checks. */
Run survey_cases(Arena *memory, Words paths);

/* Gives the ledger of a first release's run the shipped one's title, labels and figures. */
void complete_ledger(Arena *memory, Ledger *ledger);

#endif
