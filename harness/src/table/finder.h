/* The search for blocks among lines that a layout has cut into fields. */
#ifndef FINDER_H
#define FINDER_H

#include "table/grid.h"

typedef struct {
    Reading *reading;
    const TableForm *form;
    Lines lines;
    bool is_spaced;
    Blocks blocks;
    const Line *last_row; /* or NULL */
    const Line *anchor;   /* the line by which the last block's header was found, or NULL */
    size_t since;         /* the place of the first line after the last row */
} Finder;

/* ---- rows.c ---- */

size_t count_numbers(const Line *line);
bool is_a_word(const char *text);
size_t count_words(const Line *line);
size_t known_names(const Finder *f, const Line *line);
size_t width_in(const Finder *f, const Line *line);
const Field *first_filled(const Line *line);
bool is_blank_line(const Line *line);
bool same_fields(const Line *a, const Line *b);
bool states_something(const Line *line);
const Line *line_before(const Finder *f, const Line *line);
bool is_summary(const Finder *f, const Line *line);
bool is_row(const Finder *f, const Line *line);

/* ---- headers.c ---- */

const Line *find_anchor(const Finder *f, const Line *row);
Block header_around(const Finder *f, const Line *anchor, const Line *row);

#endif
