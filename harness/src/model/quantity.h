/* A formula in the inputs and the measured numbers of a point. */
#ifndef QUANTITY_H
#define QUANTITY_H

#include "catalogue.h"
#include "model/point.h"

/* Adds the variables of `text`, if it is a formula. */
void add_variables(Arena *memory, const char *text, Words *names);

/* Fills `variables`, and returns how many the formula has. */
size_t bind_variables(const hc_formula *formula, Settings inputs, const Result *result,
                      double *variables);

/* NaN unless it is a finite real number. */
double real_value(const hc_formula *formula, const double *variables);

/* The two together, for a text that is known to be a formula. */
double quantity_value(const char *text, Settings inputs, const Result *result);

#endif
