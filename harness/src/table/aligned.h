/* Columns set apart by spaces: what aligned.c finds of the rows, and overhead.c needs for their
 * headings. */
#ifndef ALIGNED_H
#define ALIGNED_H

#include "table/grid.h"

static inline bool overlap(const Field *a, const Field *b) {
    return a->start < b->end && b->start < a->end;
}

#define UNCLEAR_HEADINGS                                                                      \
    "it is not clear which of the %zu columns these headings belong to; name each column by " \
    "`header`"

/* Gives the grid's columns the block's headings, or the grid a flaw. `extents` says how far each
 * column reaches, and is empty unless the rows are aligned. Returns whether the headings stand over
 * their columns. */
bool match_headings(const Reading *r, const Block *block, Fields extents, Grid *grid);

#endif
