/* A table on standard output, as it was understood. */
#ifndef OUTPUT_GRID_H
#define OUTPUT_GRID_H

#include "table/table.h"

void print_grid(const char *path, const Table *table, const char *const *roles /* [columns] */);
void print_csv(const Table *table);

/* Of the first cell in each column that looks like a number, but was not taken for one. */
void warn_of_doubts(const char *path, const Table *table);

#endif
