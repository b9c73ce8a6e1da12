/* A recursive-descent parser for
 *
 *     sum     = product {("+" | "-") product}
 *     product = signed {("*" | "/") signed}
 *     signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 *     atom    = number ["i"] | name | name "(" sum {"," sum} ")" | "(" sum ")"
 */
#include "formula/formula.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *text, *at;
    int depth;
    hc_formula *formula;
    hc_error *error;
} parser;

static hc_status parse_sum(parser *p);

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static char lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static bool is_letter(char c) {
    return (lower(c) >= 'a' && lower(c) <= 'z') || c == '_';
}

static int column(const parser *p) {
    return (int)(p->at - p->text) + 1;
}

static char peek(parser *p) {
    p->at += strspn(p->at, " \t\r\n");
    return *p->at;
}

static bool accept(parser *p, const char *token) {
    peek(p);
    if (strncmp(p->at, token, strlen(token)) != 0)
        return false;
    p->at += strlen(token);
    return true;
}

static hc_status expected(parser *p, const char *what) {
    const char found = peek(p);
    if (!found)
        return HC_FAIL(p->error, HC_INVALID, "column %d: expected %s, but the formula ends",
                       column(p), what);
    if (found < ' ' || found > '~')
        return HC_FAIL(p->error, HC_INVALID, "column %d: expected %s, found a non-ASCII character",
                       column(p), what);
    const bool decimal_comma = found == ',' && is_digit(p->at[1]);
    return HC_FAIL(p->error, HC_INVALID, "column %d: expected %s, found '%c'%s", column(p), what,
                   found, decimal_comma ? " (numbers take a decimal point)" : "");
}

static hc_status emit(parser *p, const hc_function *function, int variable, hc_scalar constant) {
    p->formula->code[p->formula->length++] = (hc_instruction){function, variable, constant};
    return HC_OK;
}

static hc_status emit_operator(parser *p, const char *name) {
    return emit(p, hc_function_named(name), -1, 0);
}

static hc_status parse_number(parser *p) {
    char *end = NULL;
    const double value = hc_strtod(p->at, &end);
    if (end == p->at || strspn(p->at, "0123456789.eE+-") < (size_t)(end - p->at))
        return expected(p, "a decimal number");
    if (!isfinite(value))
        return HC_FAIL(p->error, HC_INVALID, "column %d: the number is too large", column(p));
    const bool imaginary = lower(*end) == 'i' && !is_letter(end[1]) && !is_digit(end[1]);
    p->at = end + imaginary;
    return emit(p, NULL, -1, imaginary ? CMPLX(0, value) : value);
}

static hc_status parse_call(parser *p, const char *name, int start) {
    const hc_function *function = hc_function_named(name);
    if (!function)
        return HC_FAIL(p->error, HC_INVALID, "column %d: unknown function '%s'", start, name);
    int count = 0;
    do {
        HC_TRY(parse_sum(p));
        count++;
    } while (accept(p, ","));
    if (!accept(p, ")"))
        return expected(p, "')'");
    if (count != function->arity)
        return HC_FAIL(p->error, HC_INVALID, "column %d: %s takes %d argument%s, not %d", start,
                       name, function->arity, function->arity == 1 ? "" : "s", count);
    return emit(p, function, -1, 0);
}

static hc_status emit_variable(parser *p, const char name[HC_FORMULA_MAX_NAME], int start) {
    hc_formula *formula = p->formula;
    for (int i = 0; i < formula->variable_count; i++)
        if (strcmp(formula->variables[i].name, name) == 0)
            return emit(p, NULL, i, 0);
    if (formula->variable_count == HC_FORMULA_MAX_VARIABLES)
        return HC_FAIL(p->error, HC_INVALID, "column %d: more than %d variables", start,
                       HC_FORMULA_MAX_VARIABLES);
    memcpy(formula->variables[formula->variable_count].name, name, HC_FORMULA_MAX_NAME);
    formula->variables[formula->variable_count].column = start;
    return emit(p, NULL, formula->variable_count++, 0);
}

static hc_status parse_name(parser *p) {
    const int start = column(p);
    char name[HC_FORMULA_MAX_NAME] = "";
    for (int length = 0; is_letter(*p->at) || is_digit(*p->at); p->at++) {
        if (length == HC_FORMULA_MAX_NAME - 1)
            return HC_FAIL(p->error, HC_INVALID, "column %d: the name is too long", start);
        name[length++] = lower(*p->at);
    }
    if (accept(p, "("))
        return parse_call(p, name, start);
    if (strcmp(name, "i") == 0)
        return emit(p, NULL, -1, CMPLX(0, 1));
    if (strcmp(name, "pi") == 0)
        return emit(p, NULL, -1, M_PI);
    return emit_variable(p, name, start);
}

static hc_status parse_atom(parser *p) {
    const char next = peek(p);
    if (is_digit(next) || next == '.')
        return parse_number(p);
    if (is_letter(next))
        return parse_name(p);
    if (!accept(p, "("))
        return expected(p, "a number, a name or '('");
    HC_TRY(parse_sum(p));
    return accept(p, ")") ? HC_OK : expected(p, "')'");
}

static hc_status parse_signed(parser *p) {
    if (++p->depth > HC_FORMULA_MAX_NESTING)
        return HC_FAIL(p->error, HC_INVALID, "column %d: nested deeper than %d levels", column(p),
                       HC_FORMULA_MAX_NESTING);
    if (accept(p, "+")) {
        HC_TRY(parse_signed(p));
    } else if (accept(p, "-")) {
        HC_TRY(parse_signed(p));
        emit_operator(p, "negate");
    } else {
        HC_TRY(parse_atom(p));
        if (accept(p, "^") || accept(p, "**")) {
            HC_TRY(parse_signed(p));
            emit_operator(p, "^");
        }
    }
    p->depth--;
    return HC_OK;
}

static hc_status parse_chain(parser *p, const char operators[2], hc_status (*operand)(parser *)) {
    HC_TRY(operand(p));
    while (peek(p) == operators[0] || peek(p) == operators[1]) {
        const char name[2] = {*p->at++, 0};
        HC_TRY(operand(p));
        emit_operator(p, name);
    }
    return HC_OK;
}

static hc_status parse_product(parser *p) {
    return parse_chain(p, "*/", parse_signed);
}

static hc_status parse_sum(parser *p) {
    return parse_chain(p, "+-", parse_product);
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
    parser p = {text, text, 0, result, error};
    hc_status status = parse_sum(&p);
    if (status == HC_OK && peek(&p))
        status = expected(&p, "an operator such as '*'");
    if (status == HC_OK)
        *formula = result;
    else
        free(result);
    return status;
}

void hc_formula_destroy(hc_formula *formula) {
    free(formula);
}
