/* Runs a formula's postfix code. */
#include "formula/jet.h"

#include <assert.h>
#include <string.h>

const char *hc_formula_variable(const hc_formula *formula, size_t index) {
    return index < (size_t)formula->variable_count ? formula->variables[index].name : NULL;
}

static void fix_variable(hc_formula *formula, int variable, hc_scalar value) {
    for (int i = 0; i < formula->length; i++)
        if (formula->code[i].kind == HC_VARIABLE && formula->code[i].place == variable)
            formula->code[i] = (hc_instruction){.kind = HC_CONSTANT, .constant = value};
}

hc_status hc_formula_bind(hc_formula *formula, const char *const *names, const char *listed,
                          int *slots, hc_error *error) {
    for (int i = 0; i < formula->variable_count; i++) {
        const char *name = formula->variables[i].name;
        int slot = 0;
        while (names[slot] && strcmp(names[slot], name) != 0)
            slot++;
        slots[i] = names[slot] ? slot : 0;
        if (names[slot])
            continue;
        if (strcmp(name, "e") == 0)
            fix_variable(formula, i, M_E);
        else if (strcmp(name, "im") == 0)
            fix_variable(formula, i, CMPLX(0, 1));
        else
            return HC_FAIL(error, HC_INVALID, "column %d: unknown name '%s'; use %s%s",
                           formula->variables[i].column, name, listed,
                           strcmp(name, "j") == 0 ? ", and i for the imaginary unit" : "");
    }
    return HC_OK;
}

typedef struct {
    const hc_instruction *code;
    const hc_arguments *at;
    hc_trace *trace;
    int choices; /* made so far */
    double indices[HC_FORMULA_MAX_SUMS];
    int depth;
    double terms; /* summed so far */
} machine;

static hc_jet run(machine *m, int start, int end);

static bool is_bound(const hc_jet *a) {
    return is_real_constant(a) && creal(a->value) == floor(creal(a->value));
}

static hc_jet run_sum(machine *m, int skip, const hc_jet bounds[2]) {
    const double first = creal(bounds[0].value), count = creal(bounds[1].value) - first + 1;
    m->terms += fmax(count, 0);
    if (!is_bound(bounds) || !is_bound(bounds + 1) || !isfinite(count) ||
        m->terms > HC_FORMULA_MAX_TERMS)
        return undefined();
    hc_jet sum = constant(0);
    const int depth = m->depth++;
    for (int i = 0; i < count; i++) {
        m->indices[depth] = first + i;
        const hc_jet term = run(m, skip + 1, m->code[skip].place);
        sum = combine(1, &sum, 1, &term);
    }
    m->depth--;
    return sum;
}

static void unfold(const hc_instruction *step, const double x[3], hc_jet *out) {
    const hc_scalar *slopes = step->slopes;
    out->value = step->constant + (slopes[0] * x[0] + slopes[1] * x[1] + slopes[2] * x[2]);
    for (int d = 0; d < 3; d++)
        out->gradient[d] = slopes[d];
    out->laplacian = 0;
    out->varies = step->varies;
}

static double slope_of(const hc_jet *a) {
    return sqrt(hc_abs2(a->gradient[0]) + hc_abs2(a->gradient[1]) + hc_abs2(a->gradient[2]));
}

/* A function that is singular where its arguments vanish feels that from so many times as far. A
 * quotient is singular in its divisor alone, and a small whole power nowhere. */
static double steepness_of(const hc_function *function, const hc_jet *a) {
    static const double REACH = 8;
    const bool is_power = function->scale == HC_BASE_SCALE && !a[1].varies;
    const double exponent = is_power ? cabs(a[1].value) : 1;
    if (is_power && a[1].value == floor(exponent) && exponent <= REACH)
        return 0;
    const int first = function->scale == HC_DIVISOR_SCALE, end = is_power ? 1 : function->arity;
    double slope = 0, size = 0;
    for (int i = first; i < end; i++) {
        slope += slope_of(&a[i]);
        size += a[i].varies ? cabs(a[i].value) : 0;
    }
    if (function->scale == HC_UNIT_SCALE || slope == 0)
        return slope;
    return REACH * fmax(exponent, 1) * slope / size;
}

static hc_jet choose(machine *m, const hc_function *function, const hc_jet *a) {
    const int choice = m->choices++;
    if (m->trace && m->trace->levels) {
        const hc_jet level = function->pieces->level(a);
        const hc_scalar *slopes = level.gradient;
        m->trace->levels[choice] =
            (hc_level){is_real(&level) ? creal(level.value) : NAN,
                       {creal(slopes[0]), creal(slopes[1]), creal(slopes[2])},
                       function->pieces->repeats};
    }
    const int branch = m->at->branches ? m->at->branches[choice] : HC_OPEN;
    return branch == HC_OPEN ? function->apply(a) : function->pieces->on_branch(a, branch);
}

static hc_jet apply(machine *m, const hc_function *function, const hc_jet *a) {
    if (function->pieces && (a[0].varies || a[function->arity - 1].varies))
        return choose(m, function, a);
    if (m->trace && !m->trace->levels && function->scale != HC_NO_SCALE)
        m->trace->steepness = fmax(m->trace->steepness, steepness_of(function, a));
    return function->apply(a);
}

/* Without a cell there is no group. */
static hc_jet membership(const machine *m, int group) {
    return m->at->branches ? (hc_jet){m->at->branches[group], .varies = true} : undefined();
}

static hc_jet run(machine *m, int start, int end) {
    hc_jet stack[HC_FORMULA_MAX_STACK];
    stack[0] = constant(NAN);
    int top = 0;
    for (int i = start; i < end; i++) {
        const hc_instruction *step = &m->code[i];
        switch (step->kind) {
        case HC_CONSTANT:
            stack[top++] = constant(step->constant);
            break;
        case HC_VARIABLE:
            stack[top++] = m->at->variables[step->place];
            break;
        case HC_INDEX:
            stack[top++] = constant(m->indices[step->place]);
            break;
        case HC_APPLY:
            top -= step->function->arity - 1;
            stack[top - 1] = apply(m, step->function, &stack[top - 1]);
            break;
        case HC_INSIDE:
            stack[top++] = membership(m, step->place);
            break;
        case HC_FOLDED:
            unfold(step, m->at->x, &stack[top++]);
            i = step->place - 1;
            break;
        case HC_SKIP:
            i = step->place - 1;
            break;
        case HC_SUM:
            assert(top >= 2);
            top--;
            stack[top - 1] = run_sum(m, step->place, &stack[top - 1]);
            break;
        }
    }
    return stack[0];
}

hc_jet hc_formula_jet(const hc_formula *formula, const hc_arguments *at, hc_trace *trace) {
    machine m = {.code = formula->code, .at = at, .trace = trace, .choices = formula->group_count};
    const hc_jet result = run(&m, 0, formula->length);
    if (trace)
        trace->choice_count = m.choices;
    return result;
}

void hc_formula_evaluate(const hc_formula *formula, const double *values, double result[2]) {
    hc_jet variables[HC_FORMULA_MAX_VARIABLES];
    for (int i = 0; i < formula->variable_count; i++)
        variables[i] = (hc_jet){.value = values[i]};
    const hc_scalar value =
        hc_formula_jet(formula, &(hc_arguments){variables, (double[3]){0}, NULL}, NULL).value;
    result[0] = creal(value);
    result[1] = cimag(value);
}
