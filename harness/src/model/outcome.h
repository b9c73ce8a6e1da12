/* What an outside solver says of its own success, in a key of its reply or a column of its table.
 * Success must be known or declared: a status is not good for lack of a bad word. */
#ifndef OUTCOME_H
#define OUTCOME_H

#include "model/setting.h"

/* One entry of a case's `success`. */
typedef struct {
    const char *name;
    Words values; /* "*" stands for any */
} Success;

typedef LIST(Success) Successes;

typedef enum { SAYS_NOTHING, SAYS_SUCCESS, SAYS_FAILURE, SAYS_UNKNOWN } Outcome;

/* NULL if the case declares nothing for that name. */
const Success *find_success(Successes declared, const char *name);

/* `field` has its name in lower case, and `declared` may be NULL. */
Outcome outcome_of(const Setting *field, const Success *declared);

/* Whether a row without this column has failed to report, if other rows have it. */
bool is_owed_by_every_row(const char *name);

/* Whether the name, such as `result`, may as well hold something other than a status. */
bool may_be_no_status(const char *name);

/* "if that is a success, say `success: {status: [done]}`" */
const char *how_to_declare(Arena *memory, const Setting *field);

/* Text in lower case that stands for "no" or "nothing". */
bool is_denial(const char *text);

#endif
