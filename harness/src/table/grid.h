/* A table on its way from text to numbers: what the files of this folder share. */
#ifndef GRID_H
#define GRID_H

#include "table/number.h"
#include "table/table.h"

enum { MAX_COLUMNS = 1000, MAX_LINES = 2000000, MAX_CELLS = 20000000 };

/* ---- lines.c ---- */

/* A piece of a line. It reaches from `start` up to `end`: in characters where spaces part the
 * columns, and else in columns. */
typedef struct {
    const char *text;
    size_t start, end;
} Field;

typedef LIST(Field) Fields;

typedef struct {
    size_t number;
    const char *text;
    bool had_prefix; /* a logger's, which is gone from the text */
    bool is_break;   /* it is blank, or only draws a rule */
    bool is_comment;
    Fields fields; /* once a layout has cut it */
} Line;

typedef LIST(Line) Lines;

/* Without a terminal's colours, and with drawn bars as plain ones. */
Lines split_lines(Arena *memory, const char *path, const char *text);

/* The same lines, less what a logger put before them. None if no line has such a prefix. */
Lines without_prefixes(Arena *memory, Lines lines);

char *text_of_lines(Arena *memory, Lines lines); /* each with its end */

bool is_rule(const char *text); /* as in |---+---| */

/* ---- The grid ---- */

/* What stands between a row and the one before it. */
typedef enum { NO_GAP, GAP_OF_LINES, GAP_WITH_HEADER } Gap;

typedef struct {
    size_t line;
    Words cells; /* one a column; any may be "" */
    Gap gap;
    Words titles; /* the lines of text in that gap */
    size_t place; /* in its block, from 1, once the blocks are joined */
} GridRow;

typedef struct {
    const char *heading; /* its own, or "" */
    const char *span;    /* one that it shares with its neighbours, or NULL */
    bool opens_span;
    bool is_rate;
    size_t rate_of; /* the column whose slopes it holds */
    bool parts_rows;
    const char *name; /* "" for a column that is passed over */
    const char *remark;
} Column;

typedef struct {
    size_t line;
    const char *cause; /* NULL if there is no fault */
} Flaw;

typedef struct {
    size_t line;      /* of its header, or else of its first row */
    size_t last_line; /* of one that ran across; else 0 */
    LIST(Column) columns;
    LIST(GridRow) rows;
    Words shared;
    bool has_header;
    bool runs_across; /* its rows are what the table's columns should be */
    Words words;      /* of its header, to tell what it is about even if it has a flaw */
    Flaw flaw;
} Grid;

typedef LIST(Grid) Grids;

/* What one layout makes of a file. Several are tried, so none of this may end the program. */
typedef struct {
    Arena *memory;
    const char *path;
    const TableForm *form;
    Lines lines;
    const char *layout;
    char separator; /* of a delimited table */
    bool is_spaced; /* spaces part its fields, so that any line of text has several */
    Grids grids;
    Omissions left_out;
    Words warnings;
} Reading;

/* ---- grid.c ---- */

/* A grid keeps its first flaw. */
void note_flaw(const Reading *r, Grid *grid, size_t line, const char *pattern, ...) PRINTF(4);
void leave_out(Reading *r, size_t line, bool is_suspect, const char *reason);

void check_size(const Reading *r, Grid *grid);

void set_cell(Arena *memory, GridRow *row, size_t column, const char *text);

/* Pads every row to that many cells, and gives the grid as many columns. */
void make_rectangular(Arena *memory, Grid *grid, size_t width);

static inline const char *cell_at(const Grid *grid, size_t row, size_t column) {
    return grid->rows.items[row].cells.items[column];
}

/* The first column of that name, or the number of columns. */
size_t column_named(const Grid *grid, const char *name);

/* Whether the case mentions that name, or it is one that most tables have, such as h. */
bool is_wanted(const TableForm *form, const char *name);
bool is_known(const TableForm *form, const char *name);

/* How many of the known names are among the words, or are a few of them in a row. */
size_t count_known(const TableForm *form, Words words, bool only_wanted);

Words texts_of(Arena *memory, Fields fields); /* those that are not empty */

/* ---- blocks.c ---- */

typedef struct {
    const Line *line;
    Gap gap;
    Words titles;
} BlockRow;

/* Rows under one header, which may be repeated among them. */
typedef struct {
    LIST(const Line *) header; /* from the top; there may be none */
    LIST(BlockRow) rows;
    bool runs_across;
} Block;

typedef LIST(Block) Blocks;

Blocks find_blocks(Reading *r, Lines lines);

/* With the block's rows, as yet without their cells. */
Grid start_grid(const Reading *r, const Block *block);

/* ---- The layouts. Each adds its grids to the reading. ---- */

void read_delimited(Reading *r); /* by r->separator */
void read_aligned(Reading *r);
void read_latex(Reading *r);
void read_log(Reading *r);
void read_lists(Reading *r);
void read_records(Reading *r);
void read_pattern(Reading *r);

/* rectangle.c: for a layout whose fields say in which columns they stand. */
void add_separated_blocks(Reading *r, Lines lines);

/* pairs.c */
typedef struct {
    const char *name, *value;
} Pair;

typedef LIST(Pair) Pairs;

Pairs pairs_of(Arena *memory, const TableForm *form, const char *line);

/* markup.c: a cell's LaTeX, Markdown or HTML as plain text. $1.5\times10^{-3}$ gives 1.5*10^(-3).
 */
const char *without_markup(Arena *memory, const char *text);

/* ---- What follows a layout, in this order ---- */

/* unheaded.c: a header with fewer headings than its grid has columns. */

/* Marks each column that holds the slopes of one before it. */
void find_rates(Grid *grid);
bool is_name_of_rate(const char *name);
bool begins_blank(const Grid *grid, size_t column); /* in its first row only, as a rate does */
bool counts_rows(const Grid *grid, size_t column);  /* 0, 1, 2 and so on, or from any other start */
bool may_count_rows(Arena *memory, const char *heading); /* as one named level does */

/* Ways in which a header may depart from one heading for each column but the rates. */
enum { LACKS_INDEX = 1, LACKS_BLANK_FIRST = 2, HEADS_EVERY_RATE = 4, WAYS_TO_HEAD = 8 };

/* The place of each heading among the columns, or NULL if they do not come out even. */
const size_t *place_headings(Arena *memory, const Grid *grid, Words headings, int way);

/* shape.c: turns a grid that runs across, and parts values from their rates in brackets. */
Grids set_upright(Reading *r, Grid grid);

/* headings.c. The first puts the names that the user gives in place of the grid's own. */
void declare_headings(const Reading *r, Grid *grid);
void name_columns(const Reading *r, Grid *grid);

/* groups.c */
typedef struct {
    bool *at;      /* [rows]: the meshes begin again in that row */
    bool are_sure; /* they were found in a column that is known to hold meshes */
} Restarts;

Restarts find_restarts(const Reading *r, const Grid *grid);

/* Repeats each label that is given once for a group of rows. */
void fill_labels(const Reading *r, Grid *grid);

/* parts.c, join.c: one grid of the blocks that the case is about. Dies at their first flaw. */
Grid join_blocks(Reading *r);
size_t count_wanted(const TableForm *form, const Grid *grid);

/* cells.c */
Table read_cells(const Reading *r, const Grid *grid);

#endif
