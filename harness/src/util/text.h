/* Text, and lists of words. */
#ifndef TEXT_H
#define TEXT_H

#include "util/arena.h"

#include <stdarg.h>
#include <stdbool.h>
#include <string.h>

#define PRINTF(at) __attribute__((format(printf, at, (at) + 1)))

/* ---- text.c ---- */

char *textf(Arena *memory, const char *pattern, ...) PRINTF(2);
char *vtextf(Arena *memory, const char *pattern, va_list arguments);

/* Makes *text longer. It may start as NULL. */
void appendf(Arena *memory, const char **text, const char *pattern, ...) PRINTF(3);

char *copied(Arena *memory, const char *text);
char *trimmed(Arena *memory, const char *text);
char *lowered(Arena *memory, const char *text); /* and trimmed */

/* With '?' for each control character but tab and newline, and for each byte that is not UTF-8. */
char *printable(Arena *memory, const char *text);

/* The bytes of the UTF-8 character at `text`, or 0 if it is malformed. */
size_t utf8_length(const char *text);

static inline bool same(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

/* Either may be NULL, which equals only NULL. */
static inline bool same_or_absent(const char *a, const char *b) {
    return a && b ? same(a, b) : a == b;
}

static inline const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

bool ends_with(const char *text, const char *ending); /* in any letter case */

/* With the fewest digits that give it back. A whole number has no point or exponent. */
char *exact_text(Arena *memory, double number);

/* A plain decimal number and nothing else. */
bool parse_number(const char *text, double *value);

/* ---- unicode.c ---- */

/* The form in which labels are compared: trimmed, without letter case, and with each accent
 * composed with its letter. */
char *folded(Arena *memory, const char *text);
bool same_label(const char *a, const char *b);

/* ---- words.c: an array of words ends with NULL, and NULL itself is an empty one ---- */

typedef LIST(const char *) Words;

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* The word's place, or -1. */
int place_among(const char *word, const char *const *words);
bool is_one_of(const char *word, const char *const *words);

/* Adds the word unless it is there. */
void add_word(Arena *memory, Words *words, const char *word);
void sort_words(Words words);
bool includes_all(Words words, Words wanted);
bool same_words(Words a, Words b); /* in any order */
const char *joined(Arena *memory, const char *const *words, const char *separator);

/* The fewest letters to add, drop, replace or swap with a neighbour. */
size_t edit_distance(const char *a, const char *b);

/* "; did you mean 'x'?" if one of `words` is near. Otherwise the words if they are few, or "". */
const char *suggestion(Arena *memory, const char *word, const char *const *words);

#endif
