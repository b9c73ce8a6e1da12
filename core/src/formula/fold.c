/* Follows the postfix code with what is known of each operand. A part is folded by a FOLDED in
 * place of its first instruction, which leads past the rest. */
#include "formula/jet.h"

typedef struct {
    int start;
    bool known;
    hc_jet jet; /* at the origin */
} operand;

/* An offset is never scaled, so that 2*(x - 0.1) stays exactly 0 at x = 0.1. */
static bool can_scale(const hc_jet *linear, const hc_jet *factor) {
    return linear->value == 0 && !factor->varies;
}

static bool stays_linear(const hc_function *function, const hc_jet *a) {
    if (function->rule == HC_TIMES)
        return can_scale(&a[0], &a[1]) || can_scale(&a[1], &a[0]);
    return function->rule == HC_PLUS || function->rule == HC_MINUS ||
           function == hc_function_named("negate");
}

static operand apply(const hc_function *function, const operand *operands) {
    operand result = {operands[0].start, .known = true};
    hc_jet jets[3] = {0};
    bool varies = false;
    for (int i = 0; i < function->arity; i++) {
        result.known &= operands[i].known;
        jets[i] = operands[i].jet;
        varies |= jets[i].varies;
    }
    result.known &= !varies || stays_linear(function, jets);
    if (result.known)
        result.jet = function->apply(jets);
    result.known &= hc_is_finite(result.jet.value);
    return result;
}

static void note_folded_variables(hc_formula *formula) {
    for (int i = 0; i < formula->variable_count; i++)
        formula->variables[i].folded = true;
    for (int i = 0; i < formula->length; i++) {
        if (formula->code[i].kind == HC_VARIABLE)
            formula->variables[formula->code[i].place].folded = false;
        if (formula->code[i].kind == HC_FOLDED)
            i = formula->code[i].place - 1;
    }
}

void hc_formula_fold(hc_formula *formula, const hc_jet *const *known) {
    operand stack[HC_FORMULA_MAX_STACK + HC_FORMULA_MAX_SUMS] = {0};
    int top = 0;
    for (int i = 0; i < formula->length; i++) {
        const hc_instruction *step = &formula->code[i];
        operand next = {.start = i};
        if (step->kind == HC_SKIP)
            continue;
        if (step->kind == HC_CONSTANT)
            next = (operand){i, true, constant(step->constant)};
        if (step->kind == HC_VARIABLE && known[step->place])
            next = (operand){i, true, *known[step->place]};
        if (step->kind == HC_APPLY) {
            top -= step->function->arity;
            next = apply(step->function, &stack[top]);
        }
        if (step->kind == HC_SUM)
            top -= 3; /* its term, and the bounds */
        stack[top++] = next;
        const hc_scalar *slopes = next.jet.gradient;
        if (next.known && next.start < i)
            formula->code[next.start] = (hc_instruction){
                HC_FOLDED,      i + 1, NULL, next.jet.value, {slopes[0], slopes[1], slopes[2]},
                next.jet.varies};
    }
    note_folded_variables(formula);
}
