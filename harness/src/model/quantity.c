#include "model/quantity.h"

void add_variables(Arena *memory, const char *text, Words *names) {
    hc_formula *formula = NULL;
    if (hc_formula_parse(text, &formula, NULL) != HC_OK)
        return;
    for (size_t i = 0; hc_formula_variable(formula, i); i++)
        add_word(memory, names, copied(memory, hc_formula_variable(formula, i)));
    hc_formula_destroy(formula);
}

size_t bind_variables(const hc_formula *formula, Settings inputs, const Result *result,
                      double *variables) {
    size_t count = 0;
    for (const char *name; (name = hc_formula_variable(formula, count)); count++)
        variables[count] = variable_value(name, inputs, result);
    return count;
}

double real_value(const hc_formula *formula, const double *variables) {
    double result[2];
    hc_formula_evaluate(formula, variables, result);
    return isfinite(result[0]) && result[1] == 0 ? result[0] : NAN;
}

double quantity_value(const char *text, Settings inputs, const Result *result) {
    hc_formula *formula = NULL;
    if (hc_formula_parse(text, &formula, NULL) != HC_OK)
        return NAN;
    double variables[HC_FORMULA_MAX_VARIABLES];
    bind_variables(formula, inputs, result, variables);
    const double value = real_value(formula, variables);
    hc_formula_destroy(formula);
    return value;
}
