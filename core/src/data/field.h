/* A formula of position: an exact solution, or a coefficient. */
#ifndef HC_FIELD_H
#define HC_FIELD_H

#include "formula/formula.h"

/* Of all of a problem's formulas together. */
enum { HC_MAX_CHOICES = 1000 };

typedef struct {
    int dimension;
    double k;
    double length; /* of the domain */
    hc_formula *formula;
    int slots[HC_FORMULA_MAX_VARIABLES];

    /* A cell keeps the branches of all the problem's formulas in one array. */
    int first_choice, choice_count;
    const bool *members[HC_FORMULA_MAX_GROUPS]; /* [the formula's group][cell of the file] */
} hc_field;

/* Takes the dimension, k and the length from `field`. `others` tells a message what else the option
 * takes, and may be empty. Release with hc_formula_destroy(field->formula). */
hc_status hc_field_init(hc_field *field, const char *text, const char *others, hc_error *error);

/* Not finite where the formula is singular. `branches` are a cell's, or NULL; see hc_branches. */
hc_jet hc_field_at(const hc_field *field, const double x[3], const int *branches);
void hc_field_at_packet(const hc_field *field, double x[4][3], const int *branches, hc_jet out[4]);

/* Fills the field's own places in levels[choice]. Those of its groups stay as they are. */
void hc_field_levels(const hc_field *field, const double x[3], const int *branches,
                     hc_level *levels);

/* See hc_trace. */
double hc_field_steepness(const hc_field *field, const double x[3]);

/* False if nothing in the formula could jump, or have a kink. */
bool hc_field_may_break(const hc_field *field);

/* x, moved along `direction` by so many steps. A step is well beyond the rounding in x, and far
 * below any mesh size in a domain of that length. */
void hc_step_aside(const double x[3], const double direction[3], double length, int steps,
                   double moved[3]);

#endif
