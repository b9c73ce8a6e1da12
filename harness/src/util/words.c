#include "util/text.h"

#include <stdlib.h>

int place_among(const char *word, const char *const *words) {
    for (int place = 0; words && words[place]; place++)
        if (same(words[place], word))
            return place;
    return -1;
}

bool is_one_of(const char *word, const char *const *words) {
    return place_among(word, words) >= 0;
}

void add_word(Arena *memory, Words *words, const char *word) {
    if (!is_one_of(word, words->items))
        PUSH(memory, *words, word);
}

static int by_text(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

void sort_words(Words words) {
    if (words.count)
        qsort(words.items, words.count, sizeof *words.items, by_text);
}

bool includes_all(Words words, Words wanted) {
    FOR_EACH (word, wanted)
        if (!is_one_of(*word, words.items))
            return false;
    return true;
}

bool same_words(Words a, Words b) {
    return includes_all(a, b) && includes_all(b, a);
}

const char *joined(Arena *memory, const char *const *words, const char *separator) {
    const char *text = "";
    for (size_t i = 0; words && words[i]; i++)
        appendf(memory, &text, "%s%s", i ? separator : "", words[i]);
    return text;
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

/* d[i][j] is the distance between the first i letters of a and the first j of b. */
size_t edit_distance(const char *a, const char *b) {
    enum { LONGEST = 64 };
    const size_t m = strnlen(a, LONGEST), n = strnlen(b, LONGEST);
    size_t d[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= m; i++)
        for (size_t j = 0; j <= n; j++) {
            if (i == 0 || j == 0) {
                d[i][j] = i + j;
                continue;
            }
            d[i][j] = smaller(d[i - 1][j], d[i][j - 1]) + 1;
            d[i][j] = smaller(d[i][j], d[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                d[i][j] = smaller(d[i][j], d[i - 2][j - 2] + 1);
        }
    return d[m][n];
}

/* A slip or two away, as its length allows, or a part of the other: tol for tolerance. */
static bool is_near(const char *word, const char *other) {
    word += strspn(word, "-");
    other += strspn(other, "-");
    const size_t shorter = smaller(strlen(word), strlen(other));
    if (shorter >= 3 && (strstr(word, other) || strstr(other, word)))
        return true;
    const size_t longer = strlen(word) + strlen(other) - shorter;
    return longer > 1 && edit_distance(word, other) <= 1 + (longer - 1) / 5;
}

const char *suggestion(Arena *memory, const char *word, const char *const *words) {
    enum { FEW = 12 };
    const char *nearest = NULL;
    size_t count = 0;
    for (; words && words[count]; count++)
        if (is_near(word, words[count]) &&
            (!nearest || edit_distance(word, words[count]) < edit_distance(word, nearest)))
            nearest = words[count];
    if (nearest)
        return textf(memory, "; did you mean '%s'?", nearest);
    return count && count <= FEW
               ? textf(memory, "; the choices are %s", joined(memory, words, ", "))
               : "";
}
