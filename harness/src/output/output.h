/* What the program writes, besides JSON. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "model/run.h"

/* ---- retire.c ---- */

/* Moves the folder's last results aside, so that an unfinished run cannot be taken for a pass. */
void retire_results(Arena *memory, const char *folder);

/* Removes the files that `helmcheck report` wrote there. */
void retire_report(Arena *memory, const char *folder);

/* ---- conclude.c ---- */

/* Judges the run, writes run.json and junit.xml, prints the verdicts, and gives the exit status.
 * If `folder` is NULL, it writes nothing. */
Status conclude_run(Arena *memory, Run *run, const char *folder, bool verbose);

/* ---- fields.c ---- */

/* A line for each, aligned. */
void print_fields(Arena *memory, Settings fields);

/* ---- samples.c ---- */

/* The lines of a table of its abscissas, values and slopes; none if it has no abscissa. */
Words table_of_samples(Arena *memory, const Check *check, const Series *series);

/* ---- junit.c, verdicts.c, vtu.c ---- */

void write_junit(Arena *memory, const char *path, const Run *run);
void print_verdicts(Arena *memory, const Run *run, bool verbose);
void write_vtu(Arena *memory, const char *path, const hc_samples *samples);

#endif
