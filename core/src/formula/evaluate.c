/* Runs a formula's postfix code. */
#include "formula/formula.h"

#include <string.h>

const char *hc_formula_variable(const hc_formula *formula, size_t index) {
    return index < (size_t)formula->variable_count ? formula->variables[index].name : NULL;
}

hc_status hc_formula_bind(const hc_formula *formula, const char *const *names, const char *listed,
                          int *slots, hc_error *error) {
    for (int i = 0; i < formula->variable_count; i++) {
        const char *name = formula->variables[i].name;
        for (slots[i] = 0; names[slots[i]] && strcmp(names[slots[i]], name) != 0;)
            slots[i]++;
        if (!names[slots[i]])
            return HC_FAIL(error, HC_INVALID, "column %d: unknown name '%s'; use %s",
                           formula->variables[i].column, name, listed);
    }
    return HC_OK;
}

hc_jet hc_formula_jet(const hc_formula *formula, const hc_jet *variables) {
    hc_jet stack[HC_FORMULA_MAX_STACK];
    stack[0] = (hc_jet){.value = NAN};
    int top = 0;
    for (int i = 0; i < formula->length; i++) {
        const hc_instruction *step = &formula->code[i];
        if (step->function) {
            top -= step->function->arity;
            stack[top] = step->function->apply(&stack[top]);
        } else if (step->variable >= 0) {
            stack[top] = variables[step->variable];
        } else {
            stack[top] = (hc_jet){.value = step->constant};
        }
        top++;
    }
    return stack[0];
}

void hc_formula_evaluate(const hc_formula *formula, const double *values, double result[2]) {
    hc_jet variables[HC_FORMULA_MAX_VARIABLES];
    for (int i = 0; i < formula->variable_count; i++)
        variables[i] = (hc_jet){.value = values[i]};
    const hc_scalar value = hc_formula_jet(formula, variables).value;
    result[0] = creal(value);
    result[1] = cimag(value);
}
