#include "util/text.h"

#include <ctype.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

char *vtextf(Arena *memory, const char *pattern, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const size_t size = (size_t)vsnprintf(NULL, 0, pattern, again) + 1;
    va_end(again);
    char *text = NEW(memory, char, size + 1);
    vsnprintf(text, size, pattern, arguments);
    return text;
}

char *textf(Arena *memory, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    char *text = vtextf(memory, pattern, arguments);
    va_end(arguments);
    return text;
}

void appendf(Arena *memory, const char **text, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    const char *tail = vtextf(memory, pattern, arguments);
    va_end(arguments);
    *text = *text ? textf(memory, "%s%s", *text, tail) : tail;
}

static char *first_bytes(Arena *memory, const char *text, size_t length) {
    return memcpy(NEW(memory, char, length + 1), text, length);
}

char *copied(Arena *memory, const char *text) {
    return first_bytes(memory, text, strlen(text));
}

char *trimmed(Arena *memory, const char *text) {
    while (isspace((unsigned char)*text))
        text++;
    size_t length = strlen(text);
    while (length > 0 && isspace((unsigned char)text[length - 1]))
        length--;
    return first_bytes(memory, text, length);
}

char *lowered(Arena *memory, const char *text) {
    char *result = trimmed(memory, text);
    for (char *c = result; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    return result;
}

size_t utf8_length(const char *text) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char first = (unsigned char)text[0];
    if (first < 0x80)
        return 1;
    if (first < 0xC0 || first >= 0xF8)
        return 0;
    const size_t length = 2 + (first >= 0xE0) + (first >= 0xF0);
    uint32_t code = first & (0xFFU >> length);
    for (size_t i = 1; i < length; i++) {
        if (((unsigned char)text[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | ((unsigned char)text[i] & 0x3F);
    }
    const bool reserved = (code >= 0xD800 && code <= 0xDFFF) || code == 0xFFFE || code == 0xFFFF;
    return code >= least[length] && code <= 0x10FFFF && !reserved ? length : 0;
}

char *printable(Arena *memory, const char *text) {
    char *result = copied(memory, text);
    for (char *c = result; *c;) {
        const size_t length = utf8_length(c);
        if (length == 0 || (iscntrl((unsigned char)*c) && *c != '\n' && *c != '\t'))
            *c = '?';
        c += length ? length : 1;
    }
    return result;
}

bool ends_with(const char *text, const char *ending) {
    const size_t length = strlen(text), tail = strlen(ending);
    return length >= tail && strcasecmp(text + length - tail, ending) == 0;
}

char *exact_text(Arena *memory, double number) {
    char text[32] = "nan";
    for (int digits = 15; digits <= 17 && !isnan(number) && strtod(text, NULL) != number; digits++)
        snprintf(text, sizeof text, "%.*g", digits, number + 0.0);
    return copied(memory, text);
}

bool parse_number(const char *text, double *value) {
    char *end = NULL;
    *value = strtod(text, &end); /* the program never leaves the C locale */
    return end != text && !*end && !text[strspn(text, "0123456789+-.eE")] && isfinite(*value);
}
