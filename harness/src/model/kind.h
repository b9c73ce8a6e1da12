/* The kinds of check. A new kind needs a value here, a row in kind.c, and a case in each switch
 * over the kinds: its judge, its rivals and its name. The compiler insists on all of them, so no
 * switch over the kinds may have a default. */
#ifndef MODEL_KIND_H
#define MODEL_KIND_H

#include <stdbool.h>

typedef enum {
    CHECK_RATE,
    CHECK_BOUND,
    CHECK_RATIO,
    CHECK_STORED,
    CHECK_FIT,
    CHECK_CONVERGES
} CheckKind;

enum { CHECK_KINDS = CHECK_CONVERGES + 1 };

/* In the order of the enum, and then NULL. A kind's name is the key that asks for it. */
extern const char *const check_kind_names[];

/* What a series' limits are set on. */
typedef enum {
    LIMITS_ON_ORDER,  /* an exponent that is found from the whole series */
    LIMITS_ON_VALUES, /* each sample's own number, or a statistic of them */
    LIMITS_ON_MISFIT  /* the distance from other numbers, which needs a tolerance alone */
} Limited;

typedef struct {
    const char *const *keys; /* that a case may give it, and then NULL */
    Limited limited;
    bool needs_leading_digits; /* of a number, however small that is */
    bool marks_used;           /* it takes its constants from some samples, and not from others */
} KindOfCheck;

const KindOfCheck *kind_of(CheckKind kind);

static inline bool measures_an_order(CheckKind kind) {
    return kind_of(kind)->limited == LIMITS_ON_ORDER;
}

static inline bool limits_values(CheckKind kind) {
    return kind_of(kind)->limited == LIMITS_ON_VALUES;
}

#endif
