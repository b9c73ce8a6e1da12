/* What the core's options mean to cases, sweeps and runs. The core knows none of this. */
#ifndef MODEL_OPTION_H
#define MODEL_OPTION_H

#include "catalogue.h"

/* How a point of a run lists an option that has its default value. A point is known by its inputs,
 * in stored runs too, so a released option keeps its choice. */
typedef enum { AS_GIVEN, NEVER_LISTED, ALWAYS_LISTED } Listing;

typedef struct {
    const char *name;
    Listing listing;
    bool sets_size;       /* it says how fine the mesh is */
    bool keeps_case;      /* its value is a path or a name, where letter case may matter */
    bool was_added_later; /* format 1 knew no such key, so a column of that name is a measurement */
    bool names_series;    /* a series' label shows it even where it does not vary */
    bool accumulates;     /* a sweep's list of values adds up, and multiplies no points */
} OptionUse;

/* All is false for NULL, and for the row of a solver's own parameter. */
const OptionUse *use_of(const hc_option_row *row);

/* Whether that value of the option holds a name whose letter case may matter. */
bool keeps_case(const hc_option_row *row, const char *value);

/* From 0, or -1 if the core has no such option. A sweep resolves the lower places first, so that
 * later ones may use them. */
int sweep_place(const char *name);

#endif
