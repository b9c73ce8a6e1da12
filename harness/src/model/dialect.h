/* The formats of case files decode into one model. All that differs between them stands here. */
#ifndef DIALECT_H
#define DIALECT_H

#include <stdbool.h>

enum { NEWEST_CASE_FORMAT = 2 };

typedef struct {
    int format;
    /* Where a verdict hangs on which end of a series is the fine one, the case must say. Otherwise
     * that is guessed, with a warning. */
    bool needs_toward;
    /* A status that is not known as a success fails. Otherwise it fails only if the points differ
     * in it, and else gets a warning. */
    bool needs_success;
    /* A command's parameters keep their names, and are what they read as: booleans, numbers,
     * formulas or text. Otherwise names are in lower case, the core's keys have the core's types,
     * and all else but a number is text. */
    bool types_parameters;
    /* {name} in an argument of a command is that parameter's value. Otherwise it is text. */
    bool fills_arguments;
    /* A reply may be lines of "name = value". Otherwise it must be JSON. */
    bool reads_printed_replies;
    /* A table's row that lacks numbers at its end is refused, and so is a further LaTeX table that
     * may matter but cannot be judged. Otherwise each gets a warning. */
    bool is_strict_on_tables;
    /* At a point that no check selects, a command is asked for rel_h1 and not for nothing. */
    bool asks_for_rel_h1;
    /* The `metric` of a command's search is a formula. Otherwise it is a name, such as l2-error. */
    bool searches_formulas;
} Dialect;

static inline Dialect dialect_of(int format) {
    const bool second = format >= 2;
    return (Dialect){.format = format,
                     .needs_toward = second,
                     .needs_success = second,
                     .types_parameters = second,
                     .fills_arguments = second,
                     .is_strict_on_tables = second,
                     .reads_printed_replies = second,
                     .asks_for_rel_h1 = !second,
                     .searches_formulas = second};
}

#endif
