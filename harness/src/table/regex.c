#include "table/regex.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

struct Regex {
    pcre2_code *code;
    pcre2_match_data *match;
};

Regex *compile_regex(Arena *memory, const char *pattern, const char **cause) {
    int error = 0;
    PCRE2_SIZE offset = 0;
    Regex *regex = NEW(memory, Regex, 1);
    regex->code =
        pcre2_compile((PCRE2_SPTR)pattern, PCRE2_ZERO_TERMINATED,
                      PCRE2_UTF | PCRE2_MULTILINE | PCRE2_NEVER_BACKSLASH_C, &error, &offset, NULL);
    if (!regex->code) {
        PCRE2_UCHAR message[200];
        pcre2_get_error_message(error, message, sizeof message);
        *cause = textf(memory, "%s, at character %zu", (const char *)message, (size_t)offset + 1);
        return NULL;
    }
    pcre2_jit_compile(regex->code, PCRE2_JIT_COMPLETE); /* without it, matching is only slower */
    regex->match = pcre2_match_data_create_from_pattern(regex->code, NULL);
    if (!regex->match) {
        pcre2_code_free(regex->code);
        *cause = "there is no memory for it";
        return NULL;
    }
    return regex;
}

void free_regex(Regex *regex) {
    if (!regex)
        return;
    pcre2_match_data_free(regex->match);
    pcre2_code_free(regex->code);
}

size_t group_count(const Regex *regex) {
    uint32_t count = 0;
    pcre2_pattern_info(regex->code, PCRE2_INFO_CAPTURECOUNT, &count);
    return count;
}

/* Each entry of the table is the group's number in two bytes, and then its name. */
const char *group_name(const Regex *regex, size_t group) {
    uint32_t count = 0, size = 0;
    PCRE2_SPTR entry = NULL;
    pcre2_pattern_info(regex->code, PCRE2_INFO_NAMECOUNT, &count);
    pcre2_pattern_info(regex->code, PCRE2_INFO_NAMEENTRYSIZE, &size);
    pcre2_pattern_info(regex->code, PCRE2_INFO_NAMETABLE, &entry);
    for (uint32_t i = 0; i < count; i++, entry += size)
        if ((size_t)(entry[0] << 8 | entry[1]) == group)
            return (const char *)entry + 2;
    return NULL;
}

Search search_regex(Regex *regex, const char *text, size_t length, size_t from) {
    const int status = pcre2_match(regex->code, (PCRE2_SPTR)text, length, from,
                                   PCRE2_NO_UTF_CHECK | PCRE2_NOTEMPTY, regex->match, NULL);
    if (status == PCRE2_ERROR_NOMATCH)
        return NO_MATCH;
    return status > 0 ? A_MATCH : TOO_HARD;
}

bool group_span(const Regex *regex, size_t group, size_t *start, size_t *end) {
    const PCRE2_SIZE *ends = pcre2_get_ovector_pointer(regex->match);
    *start = ends[2 * group];
    *end = ends[2 * group + 1];
    return *start != PCRE2_UNSET && *start <= *end;
}
