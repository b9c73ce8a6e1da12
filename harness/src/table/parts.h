/* A file's blocks, once their columns have names. */
#ifndef PARTS_H
#define PARTS_H

#include "table/grid.h"

typedef struct {
    const Grid *grid;
    const GridRow *rows; /* [count] */
    size_t count;
    size_t number; /* in the file, from 1 */
    const char *title;
    size_t merit;
    bool is_repeated;  /* the next begins with the same rows */
    bool is_candidate; /* it has the columns that the case wants */
    bool is_chosen;    /* and the case does not ask for another */
} Part;

typedef LIST(Part) Parts;

/* parts.c: all of them. Dies at the first flaw of one that is chosen. */
Parts choose_parts(Reading *r);

#endif
