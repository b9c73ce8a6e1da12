/* A table as a case sees it. */
#ifndef SHEET_H
#define SHEET_H

#include "input/input.h"
#include "model/dialect.h"
#include "table/table.h"

typedef enum {
    A_MEASUREMENT,
    A_RATE, /* a measurement that holds the observed orders of another */
    A_KEY,  /* it is named like a key of a sweep, or p, h or label */
    A_LABEL /* the case selects by it, or it tells the table's blocks apart */
} Role;

typedef struct {
    const char *path;
    TableForm form;
    Table table;
    Role *roles;        /* [table.columns] */
    Words measured;     /* the measurements and rates */
    Words chosen;       /* the labels */
    const char *degree; /* or NULL: the column that gives the order under another name */
    bool is_stored;     /* it holds values that solves are compared with */
    bool of_core;       /* its rows are solved by the core, so a column may be any option */
} Sheet;

/* `root` is the case whose points the rows are, or NULL for stored values. */
Sheet read_sheet(const Node *where, const Node *root, Dialect dialect, bool of_core);

#endif
