#include "model/outcome.h"

/* What a field's name says that it holds. */
typedef enum {
    NO_STATUS,
    SUCCESS_FLAG, /* converged: true */
    FAILURE_FLAG, /* diverged: false */
    CODE,         /* status: ok, or 0 */
    REASON,       /* reason: CONVERGED_RTOL, or a positive number, as PETSc has it */
    PERHAPS       /* result: converged, or 3.14, or a file's name */
} Role;

/* "converged" for `newton_converged` or `newton.converged`. */
static const char *last_word(const char *name) {
    const char *word = name + strlen(name);
    while (word > name && !strchr("_. -", word[-1]))
        word--;
    return word;
}

static Role role_of(const char *path) {
    const char *name = strrchr(path, '.') ? strrchr(path, '.') + 1 : path, *last = last_word(name);
    if (is_one_of(name, WORDS("successful", "solved", "ok", "converged_reason")) ||
        is_one_of(last, WORDS("converged", "success")))
        return SUCCESS_FLAG;
    if (is_one_of(name, WORDS("failed", "failure", "diverged")))
        return FAILURE_FLAG;
    if (same(last, "status") ||
        is_one_of(name, WORDS("exit_code", "exitcode", "return_code", "returncode", "retcode",
                              "status_code", "ierr", "ier", "termination", "outcome")))
        return CODE;
    if (same(last, "reason"))
        return REASON;
    return is_one_of(name, WORDS("state", "convergence", "result")) ? PERHAPS : NO_STATUS;
}

bool is_owed_by_every_row(const char *name) {
    return role_of(name) == SUCCESS_FLAG || role_of(name) == CODE;
}

bool may_be_no_status(const char *name) {
    return role_of(name) == PERHAPS;
}

bool is_denial(const char *text) {
    return is_one_of(text, WORDS("", "0", "false", "f", ".false.", "no", "n", "none", "null", "nan",
                                 "falsch", "faux", "falso"));
}

static bool is_assent(const char *text) {
    return is_one_of(text,
                     WORDS("true", "t", ".true.", "yes", "y", "wahr", "vrai", "vero", "verdadero",
                           "ok", "okay", "success", "successful", "succeeded", "solved", "optimal",
                           "pass", "passed", "no error", "no_error", "\u2713", "\u2714"));
}

static bool holds_any(const char *text, const char *const *words) {
    for (; *words; words++)
        if (strstr(text, *words))
            return true;
    return false;
}

/* The bad words only make a failure certain. Without one, a status is still not a success. */
static Outcome outcome_of_words(const char *text) {
    if (is_assent(text))
        return SAYS_SUCCESS;
    if (!holds_any(text, WORDS("no error", "no_error")) &&
        holds_any(text,
                  WORDS("diverge", "fail", "error", "not conv", "not_conv", "no conv", "no_conv",
                        "unconv", "nonconv", "singular", "breakdown", "timeout", "crash", "abort")))
        return SAYS_FAILURE;
    /* CONVERGED_RTOL, or "converged in 5 steps"; but PETSc's CONVERGED_ITERATING has not ended. */
    const bool converged = strncmp(text, "converged", strlen("converged")) == 0;
    if (converged && !holds_any(text, WORDS("no", "false", "but", "iterating", "?", ":", "=")))
        return SAYS_SUCCESS;
    return SAYS_UNKNOWN;
}

static Outcome outcome_of_text(Role role, const char *text) {
    const bool is_blank = is_one_of(text, WORDS("", "-", "--", "none", "null", "n/a"));
    if (role == SUCCESS_FLAG && is_denial(text))
        return SAYS_FAILURE;
    if (role == FAILURE_FLAG)
        return is_blank || is_denial(text) ? SAYS_SUCCESS : SAYS_FAILURE;
    if (is_blank && (role == REASON || role == PERHAPS))
        return SAYS_NOTHING;
    return outcome_of_words(text);
}

static Outcome outcome_of_number(Role role, double number) {
    switch (role) {
    case REASON: /* 0 is PETSc's "still iterating", and others' "no reason to fail" */
        if (number == 0)
            return SAYS_UNKNOWN;
        return number > 0 ? SAYS_SUCCESS : SAYS_FAILURE;
    case SUCCESS_FLAG:
        return number > 0 ? SAYS_SUCCESS : SAYS_FAILURE;
    case FAILURE_FLAG:
        return number == 0 ? SAYS_SUCCESS : SAYS_FAILURE;
    case CODE: /* a positive code is a success to some libraries, and a failure to others */
        if (number > 0)
            return SAYS_UNKNOWN;
        return number == 0 ? SAYS_SUCCESS : SAYS_FAILURE;
    default:
        return SAYS_NOTHING;
    }
}

static bool is_listed(const Setting *field, const Success *declared) {
    FOR_EACH (value, declared->values) {
        double number = 0;
        if (same(*value, "*") || (field->text && same_label(*value, field->text)))
            return true;
        if (!field->text && parse_number(*value, &number) && number == field->number)
            return true;
    }
    return false;
}

const Success *find_success(Successes declared, const char *name) {
    FOR_EACH (entry, declared)
        if (same(entry->name, name))
            return entry;
    return NULL;
}

Outcome outcome_of(const Setting *field, const Success *declared) {
    if (declared)
        return is_listed(field, declared) ? SAYS_SUCCESS : SAYS_FAILURE;
    const Role role = role_of(field->name);
    if (role == NO_STATUS)
        return SAYS_NOTHING;
    if (!field->text)
        return outcome_of_number(role, field->number);
    Arena scratch = {0};
    const char *text = lowered(&scratch, field->text);
    double number = 0;
    const Outcome outcome =
        parse_number(text, &number) ? outcome_of_number(role, number) : outcome_of_text(role, text);
    release(&scratch);
    return outcome;
}

const char *how_to_declare(Arena *memory, const Setting *field) {
    return textf(memory, "if that is a success, say `success: {%s: [%s]}`", field->name,
                 value_text(memory, field));
}
