/* A recursive-descent parser for
 *
 *     formula = sum [("<" | "<=" | ">" | ">=" | "==") sum]
 *     sum     = product {("+" | "-") product}
 *     product = signed {("*" | "/") signed}
 *     signed  = ("+" | "-") signed | atom ["^" signed]
 *     atom    = number | name | name "(" formula {"," formula} ")" | "(" formula ")"
 *
 * A call may have Mathematica's square brackets.
 */
#include "formula/scanner.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    hc_scanner in;
    int depth, room;
    hc_name indices[HC_FORMULA_MAX_SUMS]; /* of the sums whose term is being read */
    int index_count;
    hc_formula *formula;
} parser;

static hc_status parse_formula(parser *p);

#define FAIL_AT(p, name, pattern, ...) \
    HC_FAIL((p)->in.error, HC_INVALID, "column %d: " pattern, (name)->column, __VA_ARGS__)

static bool is(const hc_name *name, const char *text) {
    return strcmp(name->text, text) == 0;
}

static bool accept(parser *p, const char *token) {
    return hc_scan_accept(&p->in, token);
}

static hc_status expect(parser *p, char token) {
    const char plain[] = {token, 0}, quoted[] = {'\'', token, '\'', 0};
    return accept(p, plain) ? HC_OK : hc_scan_expected(&p->in, quoted);
}

static hc_status emit(parser *p, hc_instruction instruction) {
    assert(p->formula->length < p->room);
    p->formula->code[p->formula->length++] = instruction;
    return HC_OK;
}

static hc_status emit_constant(parser *p, hc_scalar value) {
    return emit(p, (hc_instruction){.kind = HC_CONSTANT, .constant = value});
}

static hc_status emit_function(parser *p, const char *name) {
    return emit(p, (hc_instruction){.kind = HC_APPLY, .function = hc_function_named(name)});
}

static hc_status emit_variable(parser *p, const hc_name *name) {
    hc_formula *formula = p->formula;
    int place = 0;
    while (place < formula->variable_count && !is(name, formula->variables[place].name))
        place++;
    if (place == HC_FORMULA_MAX_VARIABLES)
        return FAIL_AT(p, name, "more than %d variables", HC_FORMULA_MAX_VARIABLES);
    if (place == formula->variable_count) {
        memcpy(formula->variables[place].name, name->text, sizeof name->text);
        formula->variables[formula->variable_count++].column = name->column;
    }
    return emit(p, (hc_instruction){.kind = HC_VARIABLE, .place = place});
}

/* ", n", ", (n" or ", {n": the index of a sum, and the bracket that will close its range, or 0. */
static hc_status scan_index(hc_scanner *in, hc_name *index, char *closing) {
    *closing = 0;
    if (hc_scan_accept(in, ",")) {
        if (hc_scan_accept(in, "("))
            *closing = ')';
        else if (hc_scan_accept(in, "{"))
            *closing = '}';
        if (hc_scan_at_name(in))
            return hc_scan_name(in, index);
    }
    return hc_scan_expected(in, "an index, as in sum(term, n, first, last)");
}

/* The index is named after the term, so it is looked up first. */
static hc_status parse_series(parser *p, const hc_name *name, char closing) {
    if (p->index_count == HC_FORMULA_MAX_SUMS)
        return FAIL_AT(p, name, "more than %d sums within each other", HC_FORMULA_MAX_SUMS);
    hc_scanner ahead = p->in;
    hc_name index = {0};
    char range_closing = 0;
    hc_scan_skip_argument(&ahead);
    HC_TRY(scan_index(&ahead, &index, &range_closing));
    if (is(&index, "i") || is(&index, "pi"))
        return FAIL_AT(p, &index, "%s is a constant; name the index n", index.text);
    const int skip = p->formula->length;
    emit(p, (hc_instruction){.kind = HC_SKIP});
    p->formula->has_sums = true;
    p->indices[p->index_count++] = index;
    HC_TRY(parse_formula(p));
    p->index_count--;
    p->formula->code[skip].place = p->formula->length;
    HC_TRY(scan_index(&p->in, &index, &range_closing));
    for (int bound = 0; bound < 2; bound++) {
        HC_TRY(expect(p, ','));
        HC_TRY(parse_formula(p));
    }
    if (range_closing)
        HC_TRY(expect(p, range_closing));
    HC_TRY(expect(p, closing));
    return emit(p, (hc_instruction){.kind = HC_SUM, .place = skip});
}

/* MATLAB's and Julia's besselh(n, x), and besselh(n, kind, x) with a kind of 1 or 2. */
static const char *hankel_kind(parser *p) {
    hc_scanner ahead = p->in;
    const bool first = hc_scan_accept(&ahead, "1"), second = !first && hc_scan_accept(&ahead, "2");
    if (!(first || second) || !hc_scan_accept(&ahead, ","))
        return "hankel1";
    p->in = ahead;
    return first ? "hankel1" : "hankel2";
}

/* The name is the mesh's, so it keeps its case, and may hold anything. Quotes protect a bracket. */
static hc_status parse_inside(parser *p, const hc_name *name, char closing) {
    hc_formula *formula = p->formula;
    char group[HC_FORMULA_MAX_GROUP_NAME];
    HC_TRY(hc_scan_label(&p->in, closing, group, sizeof group));
    HC_TRY(expect(p, closing));
    int place = 0;
    while (place < formula->group_count && strcmp(formula->groups[place], group) != 0)
        place++;
    if (place == HC_FORMULA_MAX_GROUPS)
        return FAIL_AT(p, name, "more than %d groups", HC_FORMULA_MAX_GROUPS);
    if (place == formula->group_count)
        memcpy(formula->groups[formula->group_count++], group, sizeof group);
    return emit(p, (hc_instruction){.kind = HC_INSIDE, .place = place});
}

static hc_status unknown_function(parser *p, const hc_name *name) {
    const char *advice = hc_spelling_advice(name->text);
    return FAIL_AT(p, name, "unknown function '%s'%s%s", name->text, advice ? "; write " : "",
                   advice ? advice : "");
}

static hc_status parse_call(parser *p, const hc_name *name, char closing) {
    const char *ours = is(name, "besselh") ? "hankel1" : hc_our_spelling(name->text);
    if (strcmp(ours, "sum") == 0)
        return parse_series(p, name, closing);
    if (is(name, "inside"))
        return parse_inside(p, name, closing);
    if (!hc_function_named(ours))
        return unknown_function(p, name);
    int count = 0;
    do {
        if (count == 1 && is(name, "besselh"))
            ours = hankel_kind(p);
        HC_TRY(parse_formula(p));
        count++;
    } while (accept(p, ","));
    HC_TRY(expect(p, closing));
    /* Julia's atan(y, x), and Mathematica's ArcTan[x, y]. NumPy's arctan(a, b) is neither. */
    if (count == 2 && is(name, "atan") && closing == ')')
        ours = "atan2";
    if (count == 2 && is(name, "arctan") && closing == ']')
        ours = "atan2 of x and y";
    const int arity = hc_function_named(ours)->arity;
    if (count != arity)
        return FAIL_AT(p, name, "%s takes %d argument%s, not %d", name->text, arity,
                       arity == 1 ? "" : "s", count);
    return emit_function(p, ours);
}

/* x[1] is y where indices start at 0, and x where they start at 1. An x[0] or x[3] decides. */
static hc_status parse_coordinate(parser *p, const hc_name *vector) {
    const bool from_0 = strstr(p->in.text, "[0]"), from_1 = strstr(p->in.text, "[3]");
    for (int axis = 0; axis < 3 && from_0 != from_1; axis++) {
        const char subscript[] = {(char)('0' + axis + from_1), ']', 0};
        if (accept(p, subscript))
            return emit_variable(p, &(hc_name){{(char)('x' + axis)}, vector->column});
    }
    return FAIL_AT(p, vector, "%s[...] could count from 0 or from 1; write x, y and z",
                   vector->text);
}

static hc_status parse_name(parser *p) {
    hc_name name;
    HC_TRY(hc_scan_name(&p->in, &name));
    if (accept(p, "("))
        return parse_call(p, &name, ')');
    if (accept(p, "["))
        return is(&name, "x") ? parse_coordinate(p, &name) : parse_call(p, &name, ']');
    for (int depth = p->index_count - 1; depth >= 0; depth--)
        if (is(&name, p->indices[depth].text))
            return emit(p, (hc_instruction){.kind = HC_INDEX, .place = depth});
    if (is(&name, "i"))
        return emit_constant(p, CMPLX(0, 1));
    if (is(&name, "pi"))
        return emit_constant(p, M_PI);
    return emit_variable(p, &name);
}

static hc_status parse_atom(parser *p) {
    if (hc_scan_at_number(&p->in)) {
        hc_scalar value = 0;
        HC_TRY(hc_scan_number(&p->in, &value));
        return emit_constant(p, value);
    }
    if (hc_scan_at_name(&p->in))
        return parse_name(p);
    if (!accept(p, "("))
        return hc_scan_expected(&p->in, "a number, a name or '('");
    HC_TRY(parse_formula(p));
    return expect(p, ')');
}

static hc_status parse_signed(parser *p) {
    if (++p->depth > HC_FORMULA_MAX_NESTING)
        return HC_FAIL(p->in.error, HC_INVALID, "column %d: nested deeper than %d levels",
                       hc_scan_column(&p->in), HC_FORMULA_MAX_NESTING);
    if (accept(p, "+")) {
        HC_TRY(parse_signed(p));
    } else if (accept(p, "-")) {
        HC_TRY(parse_signed(p));
        emit_function(p, "negate");
    } else {
        HC_TRY(parse_atom(p));
        if (accept(p, "^")) {
            HC_TRY(parse_signed(p));
            emit_function(p, "^");
        }
    }
    p->depth--;
    return HC_OK;
}

/* The first of the NULL-terminated operators that is next, or NULL. */
static const char *accept_any(parser *p, const char *const *operators) {
    while (*operators && !accept(p, *operators))
        operators++;
    return *operators;
}

static hc_status parse_chain(parser *p, const char *const *operators,
                             hc_status (*operand)(parser *)) {
    HC_TRY(operand(p));
    for (const char *found; (found = accept_any(p, operators));) {
        HC_TRY(operand(p));
        emit_function(p, found);
    }
    return HC_OK;
}

static hc_status parse_product(parser *p) {
    static const char *const operators[] = {"*", "/", NULL};
    return parse_chain(p, operators, parse_signed);
}

static hc_status parse_sum(parser *p) {
    static const char *const operators[] = {"+", "-", NULL};
    return parse_chain(p, operators, parse_product);
}

/* a < b < c means one thing in Python and another in MATLAB, so it is no formula. */
static hc_status parse_formula(parser *p) {
    static const char *const comparisons[] = {"<=", ">=", "==", "<", ">", NULL};
    HC_TRY(parse_sum(p));
    const char *found = accept_any(p, comparisons);
    if (!found)
        return HC_OK;
    HC_TRY(parse_sum(p));
    return emit_function(p, found);
}

hc_status hc_formula_parse(const char *text, hc_formula **formula, hc_error *error) {
    *formula = NULL;
    const size_t length = strlen(text);
    if (length > HC_FORMULA_MAX_LENGTH)
        return HC_FAIL(error, HC_INVALID, "the formula is longer than %d characters",
                       HC_FORMULA_MAX_LENGTH);
    /* every instruction consumes at least one character */
    hc_formula *result = calloc(1, sizeof *result + length * sizeof result->code[0]);
    if (!result)
        return HC_OUT_OF_MEMORY(error);
    parser p = {.in = {text, text, error}, .room = (int)length, .formula = result};
    hc_status status = parse_formula(&p);
    if (status == HC_OK && hc_scan_peek(&p.in))
        status = hc_scan_expected(&p.in, "an operator such as '*'");
    if (status == HC_OK)
        *formula = result;
    else
        free(result);
    return status;
}

void hc_formula_destroy(hc_formula *formula) {
    free(formula);
}
