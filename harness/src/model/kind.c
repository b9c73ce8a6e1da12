#include "model/kind.h"

#include "model/point.h"

#define COMMON "title", "claims", "erratum", "where"
#define ALONG "versus", "toward", "window"
#define LIMITS "expect", "tolerance", "min", "max"

const char *const check_kind_names[] = {"rate", "bound",     "ratio", "stored",
                                        "fit",  "converges", NULL};

/* The fields are not named, so that a row which leaves one out does not compile. */
// clang-format off
static const KindOfCheck kinds[] = {
    /*                   limited           leading digits, marks used */
    [CHECK_RATE] =      {WORDS("rate", COMMON, LIMITS, ALONG, "margin", "law"),
                         LIMITS_ON_ORDER,  true,  true},
    [CHECK_BOUND] =     {WORDS("bound", COMMON, LIMITS, ALONG, "of"),
                         LIMITS_ON_VALUES, false, false},
    [CHECK_RATIO] =     {WORDS("ratio", COMMON, LIMITS, ALONG, "of", "between"),
                         LIMITS_ON_VALUES, true,  false},
    [CHECK_STORED] =    {WORDS("stored", COMMON, "tolerance", "absolute"),
                         LIMITS_ON_MISFIT, false, false},
    [CHECK_FIT] =       {WORDS("fit", COMMON, "terms", "sum", "train", "constants", "tolerance",
                               "window"),
                         LIMITS_ON_MISFIT, true,  true},
    [CHECK_CONVERGES] = {WORDS("converges", COMMON, LIMITS, ALONG, "margin"),
                         LIMITS_ON_ORDER,  true,  false},
};
// clang-format on

_Static_assert(COUNT(kinds) == CHECK_KINDS, "every kind has a row");
_Static_assert(COUNT(check_kind_names) == CHECK_KINDS + 1, "every kind has a name");

const KindOfCheck *kind_of(CheckKind kind) {
    return &kinds[kind];
}
