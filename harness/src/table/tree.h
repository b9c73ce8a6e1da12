/* The JSON values in a file. libyaml reads them, since it keeps each value's line and spelling, and
 * takes NaN and Python's own notation as well. */
#ifndef TREE_H
#define TREE_H

#include "table/grid.h"

typedef struct Value {
    enum { A_SCALAR, A_LIST, A_MAP } kind;
    const char *key; /* within a map; else "" */
    const char *text;
    size_t line;
    LIST(struct Value) items;
} Value;

/* A list of all values that begin a line. Other lines are left out. It ends at the first flaw. */
Value read_values(Reading *r, Flaw *flaw);

#endif
