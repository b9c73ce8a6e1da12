#include "util/util.h"

#include "team.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdarg.h>
#include <time.h>

static _Noreturn void out_of_memory(void) {
    fputs("helmcheck: out of memory\n", stderr);
    _Exit(EXIT_BROKE);
}

static char *format_list(const char *pattern, va_list arguments) {
    char *text = NULL;
    if (vasprintf(&text, pattern, arguments) < 0)
        out_of_memory();
    return text;
}

#define FORMAT_ARGUMENTS(text, pattern)       \
    va_list arguments;                        \
    va_start(arguments, pattern);             \
    (text) = format_list(pattern, arguments); \
    va_end(arguments)

static void say(const char *prefix, char *text) {
    char *clean = printable(text);
    if (hc_team_rank() == 0)
        fprintf(stderr, "%s%s\n", prefix, clean);
    free(clean);
    free(text);
}

void die(int status, const char *pattern, ...) {
    char *text;
    FORMAT_ARGUMENTS(text, pattern);
    fflush(stdout);
    if (hc_team_size() > 1) { /* the other ranks must hear of it, or they would wait for this one */
        hc_error error;
        snprintf(error.message, sizeof error.message, "%s", text);
        status = exit_status_of(
            hc_team_agree(status == EXIT_BAD_INPUT ? HC_INVALID : HC_SOLVER, &error));
        free(text);
        text = format("%s", error.message);
    }
    say("helmcheck: ", text);
    hc_team_finish();
    exit(status);
}

void note(const char *pattern, ...) {
    char *text;
    FORMAT_ARGUMENTS(text, pattern);
    say("", text);
}

int exit_status_of(hc_status status) {
    return status == HC_OK ? EXIT_HOLDS : status == HC_INVALID ? EXIT_BAD_INPUT : EXIT_BROKE;
}

void *allocate(size_t size) {
    void *memory = calloc(1, size ? size : 1);
    if (!memory)
        out_of_memory();
    return memory;
}

char *format(const char *pattern, ...) {
    char *text;
    FORMAT_ARGUMENTS(text, pattern);
    return text;
}

void append(char **text, const char *pattern, ...) {
    char *tail;
    FORMAT_ARGUMENTS(tail, pattern);
    char *whole = format("%s%s", *text ? *text : "", tail);
    free(*text);
    free(tail);
    *text = whole;
}

char *trimmed(const char *text) {
    while (isspace((unsigned char)*text))
        text++;
    size_t length = strlen(text);
    while (length > 0 && isspace((unsigned char)text[length - 1]))
        length--;
    return format("%.*s", (int)length, text);
}

char *lowered(const char *text) {
    char *result = trimmed(text);
    for (char *c = result; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    return result;
}

size_t utf8_length(const char *text) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char first = (unsigned char)text[0];
    const size_t length = first < 0x80   ? 1
                          : first < 0xC0 ? 0
                          : first < 0xE0 ? 2
                          : first < 0xF0 ? 3
                                         : 4;
    if (length <= 1)
        return length;
    uint32_t code = first & (0xFFU >> length);
    for (size_t i = 1; i < length; i++) {
        if (((unsigned char)text[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | ((unsigned char)text[i] & 0x3F);
    }
    const bool reserved = (code >= 0xD800 && code <= 0xDFFF) || code == 0xFFFE || code == 0xFFFF;
    return code >= least[length] && code <= 0x10FFFF && !reserved ? length : 0;
}

char *printable(const char *text) {
    char *result = format("%s", text);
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

bool is_one_of(const char *word, const char *const *words) {
    while (*words && !same(*words, word))
        words++;
    return *words != NULL;
}

static size_t edit_distance(const char *a, const char *b) {
    enum { LONGEST = 64 };
    const size_t length = strnlen(b, LONGEST);
    size_t row[LONGEST + 1];
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (size_t i = 0; a[i] && i < LONGEST; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t replaced = diagonal + (a[i] != b[j - 1]);
            const size_t shifted = 1 + (row[j] < row[j - 1] ? row[j] : row[j - 1]);
            diagonal = row[j];
            row[j] = replaced < shifted ? replaced : shifted;
        }
    }
    return row[length];
}

char *suggestion(const char *word, const char *const *words) {
    const char *nearest = NULL;
    for (; *words; words++)
        if (!nearest || edit_distance(word, *words) < edit_distance(word, nearest))
            nearest = *words;
    return nearest ? format("; did you mean '%s'?", nearest) : format("%s", "");
}

bool parse_number(const char *text, double *value) {
    char *end = NULL;
    *value = strtod(text, &end); /* the program never leaves the C locale */
    return end != text && !*end && !text[strspn(text, "0123456789+-.eE")] && isfinite(*value);
}

char *digest(const char *bytes, size_t size) {
    uint64_t hash = 0xcbf29ce484222325U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 0x100000001b3U;
    return format("%016" PRIx64, hash);
}

double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

char *duration(double seconds) {
    if (seconds < 100)
        return format(seconds < 10 ? "%.1f s" : "%.0f s", seconds);
    return seconds < 7200 ? format("%.1f min", seconds / 60) : format("%.1f h", seconds / 3600);
}
