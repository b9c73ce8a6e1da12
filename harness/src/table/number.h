/* One grammar of numbers, for every layout. It must consume the whole cell. */
#ifndef NUMBER_H
#define NUMBER_H

#include "util/text.h"

/* What a cell says by itself. Some spellings need their column to settle them. */
typedef struct {
    bool is_number;
    double value;        /* NaN for nan and inf */
    double rounding;     /* half a unit of its last digit; 0 for a whole number or a fraction */
    char decimal_mark;   /* '.' or ',' if it shows which is in use; else 0 */
    char doubtful_mark;  /* the same, if its only mark could as well part thousands, as in 1,250 */
    double in_thousands; /* its value then */
    bool is_percent;
    /* 7.2(-2) is 0.072. 7.2(2) could be 720, which is its value here, or 7.2 ± 0.2. */
    enum { NO_BRACKET, SIGNED_BRACKET, BARE_BRACKET } bracket;
} Number;

Number read_number(const char *text);
bool is_number(const char *text);

/* A mesh that is written as 32^2, 32x32 or 2*32^3. */
typedef struct {
    long side; /* 0 if the text is no such thing */
    long dimension, pieces;
    bool is_power;
} MeshCount;

MeshCount read_mesh_count(const char *text);

/* Whether the text stands for "no value", as a dash does. */
bool is_placeholder(const char *text);

bool is_unit(const char *text); /* of time or memory, as programs print after a number */

/* #NUM!, #N/A and #NAME?, in any language. */
bool is_spreadsheet_error(const char *text);

#endif
