/* Regular expressions: all use of PCRE2. */
#ifndef REGEX_H
#define REGEX_H

#include "util/text.h"

typedef struct Regex Regex;

/* NULL, with the cause, if the pattern is bad. ^ and $ match at each line. */
Regex *compile_regex(Arena *memory, const char *pattern, const char **cause);
void free_regex(Regex *regex);

size_t group_count(const Regex *regex);
const char *group_name(const Regex *regex, size_t group); /* from 1; NULL if it has none */

typedef enum { NO_MATCH, A_MATCH, TOO_HARD } Search;

/* The text must be valid UTF-8. */
Search search_regex(Regex *regex, const char *text, size_t length, size_t from);

/* Of the last match, whose whole is group 0. False if that group took no part in it. */
bool group_span(const Regex *regex, size_t group, size_t *start, size_t *end);

#endif
