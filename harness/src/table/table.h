/* Tables, however they were printed:
 *
 *     text -> blocks -> a rectangular grid -> headings -> numbers
 *
 * A layout only finds blocks and cuts them into grids. All that follows is written once. */
#ifndef TABLE_H
#define TABLE_H

#include "system/system.h"

/* What a caller expects of a table, and what its user has declared. */
typedef struct {
    Words wanted;               /* names that the case mentions; not all need be columns */
    Words judged;               /* those among them whose values are judged */
    Words abscissas;            /* those that they are judged against */
    Words selectors;            /* other names, by which it selects rows or sets limits */
    const char *const *textual; /* columns that are never read as numbers */
    size_t most_rows;
    bool keeps_blanks; /* a blank label is unset, and does not repeat the one above it */
    bool is_lenient;   /* it only warns of a short row, and of a LaTeX table that it leaves out */

    const char *block;   /* or NULL: the number or the title of the one to read */
    Words header;        /* or none: the columns' names, "" for one to pass over */
    const char *pattern; /* or NULL: a regular expression for the rows */
} TableForm;

typedef struct {
    const char *column; /* its name */
    const char *text;
    bool is_number;
    double number;     /* NaN for nan and inf */
    const char *doubt; /* or NULL: why text that looks like a number was not taken for one */
} Cell;

typedef struct {
    size_t line;
    size_t place;     /* in its block, from 1 */
    LIST(Cell) cells; /* less the empty ones */
} Row;

/* What is known of a column besides its name. */
typedef struct {
    const char *heading; /* as it was written, or "" */
    const char *remark;  /* or NULL: what was inferred about it */
    bool is_rate;        /* its numbers are the observed orders of another column */
    bool parts_rows;     /* it comes from the blocks or their titles, and tells them apart */
} ColumnFacts;

/* Lines that are no part of the table. */
typedef struct {
    size_t first, last;
    const char *reason; /* "this is a comment" */
    bool is_suspect;    /* they may hold data, so a run warns of them */
} Omission;

typedef LIST(Omission) Omissions;

typedef struct {
    const char *layout; /* "columns between commas" */
    size_t header_line;
    Words columns;
    LIST(ColumnFacts) facts; /* [columns] */
    Words shared;            /* names that several columns had: now name_1, name_2 and so on */
    LIST(Row) rows;
    Omissions left_out; /* in the order of the file */
    Words warnings;     /* each begins with its file and line */
} Table;

/* Dies, with the line and the cause, unless the text holds a table that is clear. */
Table parse_table(Arena *memory, const char *path, const char *text, const TableForm *form);

enum { MAX_TABLE_BYTES = 64 << 20 };

/* Every "name = value" and "name: value" of a program's output, in their order. */
Row read_named_values(Arena *memory, const char *text, Words wanted);

/* "L^2 error" has the name l2_error. */
const char *heading_name(Arena *memory, const char *heading);

/* Whether the two agree in their letters and digits. */
bool same_heading(const char *a, const char *b);

/* NULL, or why the pattern cannot give rows with so many declared names. */
const char *fault_of_pattern(Arena *memory, const char *pattern, size_t declared_names);

#endif
