/* Formulas, compiled to postfix code and evaluated with automatic differentiation. */
#ifndef HC_FORMULA_H
#define HC_FORMULA_H

#include "base/base.h"
#include "catalogue.h"

#include <limits.h>

enum {
    HC_FORMULA_MAX_LENGTH = 2000,
    HC_FORMULA_MAX_NESTING = 32,
    HC_FORMULA_MAX_NAME = 48,
    HC_FORMULA_MAX_SUMS = 3,       /* within each other */
    HC_FORMULA_MAX_TERMS = 100000, /* of all sums together */
    HC_FORMULA_MAX_GROUPS = 32,    /* that inside() names */
    HC_FORMULA_MAX_GROUP_NAME = 128,
    /* each level of nesting holds at most two arguments, a comparison, a sum and a product */
    HC_FORMULA_MAX_STACK = 5 * HC_FORMULA_MAX_NESTING + 6
};

/* A function of position with its gradient and Laplacian: all that f and g need. */
typedef struct {
    hc_scalar value, gradient[3], laplacian;
    bool varies; /* false for a constant, whose derivatives are zero even where g' is infinite */
} hc_jet;

/* What packet.c does for a function. */
typedef enum { HC_BY_POINTS, HC_PLUS, HC_MINUS, HC_TIMES, HC_EXP, HC_SIN, HC_COS } hc_vector_rule;

/* Over how much of its arguments a function changes its character. */
typedef enum {
    HC_NO_SCALE,      /* never, like a product */
    HC_UNIT_SCALE,    /* over about 1, like sin */
    HC_OWN_SCALE,     /* over their own size, like sqrt: it is singular where they vanish */
    HC_DIVISOR_SCALE, /* over the size of the second */
    HC_BASE_SCALE     /* over the size of the first, divided by the second */
} hc_scale;

/* A function that is defined piece by piece makes a choice. Its branch is -1 where its level is
 * negative, and else 0. If it repeats, the branch is the level's floor. */
typedef struct {
    hc_jet (*level)(const hc_jet *arguments);
    hc_jet (*on_branch)(const hc_jet *arguments, int branch);
    bool repeats;
} hc_pieces;

typedef struct {
    const char *name;
    int arity;
    hc_vector_rule rule;
    hc_scale scale;
    hc_jet (*apply)(const hc_jet *arguments);
    const hc_pieces *pieces; /* or NULL */
} hc_function;

/* The function or operator ("+", "-", "*", "/", "^", "negate") of that name, or NULL. */
const hc_function *hc_function_named(const char *name);

const hc_function *hc_special_function_named(const char *name);
const hc_function *hc_piecewise_function_named(const char *name);

/* The row of rows[count] with that name, or NULL. */
const hc_function *hc_find_function(const hc_function *rows, size_t count, const char *name);

/* Our name for another language's function, or `name` itself. */
const char *hc_our_spelling(const char *name);
/* What to write for a function that is ambiguous or that we lack, or NULL. */
const char *hc_spelling_advice(const char *name);
/* Whether it may stand before a name, as in np.cos. */
bool hc_is_module(const char *name);

/* A sum is compiled to: SKIP, its term, its two bounds, SUM. */
typedef struct {
    enum {
        HC_CONSTANT,
        HC_VARIABLE,
        HC_INDEX,
        HC_APPLY,
        HC_INSIDE,
        HC_SKIP,
        HC_SUM,
        HC_FOLDED
    } kind;
    /* A variable's or a group's number; an index's depth; where a SKIP or a FOLDED leads; where a
     * SUM has its SKIP. */
    int place;
    const hc_function *function;
    hc_scalar constant, slopes[3]; /* FOLDED stands for constant + slopes·x, up to its `place` */
    bool varies;
} hc_instruction;

struct hc_formula {
    struct {
        char name[HC_FORMULA_MAX_NAME];
        int column;
        bool folded; /* wherever it occurs, so it needs no jet */
    } variables[HC_FORMULA_MAX_VARIABLES];
    char groups[HC_FORMULA_MAX_GROUPS][HC_FORMULA_MAX_GROUP_NAME]; /* as inside() spells them */
    int variable_count, group_count, length;
    bool has_sums;
    hc_instruction code[];
};

/* The choices that depend on the position are numbered in the order in which they are made, so that
 * an inner one comes before an outer. First of all come the groups, whose branch is 1 inside and 0
 * outside. A branch can be imposed, or be left to the point. */
enum { HC_OPEN = INT_MIN };

/* The level of one choice at a point. It is NaN where there is none, as for abs of a complex. */
typedef struct {
    double value, gradient[3];
    bool repeats;
} hc_level;

/* What an evaluation tells besides its result. */
typedef struct {
    hc_level *levels; /* [choice], or NULL */
    int choice_count;
    /* Without levels: one over the least distance in which any function changes its character. */
    double steepness;
} hc_trace;

typedef struct {
    const hc_jet *variables; /* one a variable */
    const double *x;         /* for a folded formula */
    const int *branches;     /* [choice], or NULL if all are open */
} hc_arguments;

/* Outside a function's domain the result is not finite. `trace` may be NULL. */
hc_jet hc_formula_jet(const hc_formula *formula, const hc_arguments *at, hc_trace *trace);

/* The same at four points, and faster. All choices are open. */
void hc_formula_jets(const hc_formula *formula, const hc_arguments at[4], hc_jet out[4]);

/* Works out beforehand the parts that are constant, or linear in the position. known[variable] is
 * its jet at the origin if it is such a part itself, and else NULL. */
void hc_formula_fold(hc_formula *formula, const hc_jet *const *known);

/* Finds each variable in the NULL-terminated `names`: slots[variable] is its place there. Unless
 * they are among the names, e and im become Euler's number and i, and get slot 0. */
hc_status hc_formula_bind(hc_formula *formula, const char *const *names, const char *listed,
                          int *slots, hc_error *error);

#endif
