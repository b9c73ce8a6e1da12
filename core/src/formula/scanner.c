/* The numbers, names and operators of a formula. */
#include "formula/scanner.h"

#include <string.h>
#include <strings.h>

typedef struct {
    const char *ours, *theirs;
} spelling;

static const spelling operators[] = {
    {"+", ".+"},     {"-", ".-"},      {"-", "\u2212"}, {"*", ".*"}, {"*", "\u00b7"},
    {"*", "\u00d7"}, {"*", "\u22c5"},  {"/", "./"},     {"^", "**"}, {"^", ".^"},
    {"(", ".("},     {"<=", "\u2264"}, {">=", "\u2265"}};

static const spelling letters[] = {
    {"pi", "\u03c0"}, {"theta", "\u03b8"}, {"theta", "\u03d1"}, {"e", "\u212f"}};

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static char lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static bool is_letter(char c) {
    return (lower(c) >= 'a' && lower(c) <= 'z') || c == '_';
}

static bool begins(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

int hc_scan_column(const hc_scanner *s) {
    int column = 1;
    for (const char *c = s->text; c < s->at; c++)
        column += (*c & 0xC0) != 0x80;
    return column;
}

char hc_scan_peek(hc_scanner *s) {
    s->at += strspn(s->at, " \t\r\n");
    return *s->at;
}

static bool pass(hc_scanner *s, const char *text) {
    if (!begins(s->at, text))
        return false;
    s->at += strlen(text);
    return true;
}

bool hc_scan_accept(hc_scanner *s, const char *token) {
    hc_scan_peek(s);
    if (pass(s, token))
        return true;
    for (size_t i = 0; i < HC_COUNT(operators); i++)
        if (strcmp(operators[i].ours, token) == 0 && pass(s, operators[i].theirs))
            return true;
    return false;
}

static const char *advice_at(const hc_scanner *s) {
    if (*s->at == ',' && is_digit(s->at[1]))
        return " (numbers take a decimal point)";
    if (*s->at == '%')
        return "; write mod(a, b)";
    if (*s->at == '?' || begins(s->at, "if "))
        return "; write if(condition, a, b)";
    if (begins(s->at, "for "))
        return "; write sum(term, n, first, last)";
    if (*s->at == '.' && is_letter(s->at[1]))
        return "; write functions as in re(a), im(a) and conj(a)";
    if (*s->at == '&' || *s->at == '|')
        return "; multiply conditions that must both hold, and write abs(a) for |a|";
    if (*s->at == '/' && s->at > s->text && s->at[-1] == '/')
        return "; write a/b, or floor(a/b)";
    return "";
}

hc_status hc_scan_expected(hc_scanner *s, const char *what) {
    const char found = hc_scan_peek(s);
    const int column = hc_scan_column(s);
    if (!found)
        return HC_FAIL(s->error, HC_INVALID, "column %d: expected %s, but the formula ends", column,
                       what);
    if (found < ' ' || found > '~')
        return HC_FAIL(s->error, HC_INVALID, "column %d: expected %s, found a non-ASCII character",
                       column, what);
    return HC_FAIL(s->error, HC_INVALID, "column %d: expected %s, found '%c'%s", column, what,
                   found, advice_at(s));
}

bool hc_scan_at_number(hc_scanner *s) {
    const char next = hc_scan_peek(s);
    return is_digit(next) || next == '.';
}

/* The length of the i, j or im that makes a number imaginary, or 0. */
static size_t imaginary_suffix(const char *text) {
    size_t length = 0;
    while (is_letter(text[length]) || is_digit(text[length]))
        length++;
    if (length == 1)
        return lower(*text) == 'i' || lower(*text) == 'j';
    return length == 2 && strncasecmp(text, "im", 2) == 0 ? 2 : 0;
}

hc_status hc_scan_number(hc_scanner *s, hc_scalar *value) {
    char *end = NULL;
    const double number = hc_strtod(s->at, &end);
    if (end == s->at || strspn(s->at, "0123456789.eE+-") < (size_t)(end - s->at))
        return hc_scan_expected(s, "a decimal number");
    if (!isfinite(number))
        return HC_FAIL(s->error, HC_INVALID, "column %d: the number is too large",
                       hc_scan_column(s));
    const size_t suffix = imaginary_suffix(end);
    s->at = end + suffix;
    *value = suffix ? CMPLX(0, number) : number;
    return HC_OK;
}

static const spelling *letter_at(const hc_scanner *s) {
    for (size_t i = 0; i < HC_COUNT(letters); i++)
        if (begins(s->at, letters[i].theirs))
            return &letters[i];
    return NULL;
}

bool hc_scan_at_name(hc_scanner *s) {
    return is_letter(hc_scan_peek(s)) || letter_at(s);
}

static hc_status scan_word(hc_scanner *s, hc_name *name) {
    memset(name->text, 0, sizeof name->text);
    const spelling *letter = letter_at(s);
    if (letter) {
        memcpy(name->text, letter->ours, strlen(letter->ours));
        s->at += strlen(letter->theirs);
        return HC_OK;
    }
    for (int length = 0; is_letter(*s->at) || is_digit(*s->at); s->at++) {
        if (length == HC_FORMULA_MAX_NAME - 1)
            return HC_FAIL(s->error, HC_INVALID, "column %d: the name is too long", name->column);
        name->text[length++] = lower(*s->at);
    }
    return HC_OK;
}

hc_status hc_scan_name(hc_scanner *s, hc_name *name) {
    name->column = hc_scan_column(s);
    HC_TRY(scan_word(s, name));
    while (s->at[0] == '.' && is_letter(s->at[1]) && hc_is_module(name->text)) {
        s->at++;
        HC_TRY(scan_word(s, name));
    }
    return HC_OK;
}

hc_status hc_scan_label(hc_scanner *s, char closing, char *label, size_t room) {
    const char first = hc_scan_peek(s);
    const bool is_quoted = first == '"' || first == '\'';
    const char *start = s->at + is_quoted, *end = strchr(start, is_quoted ? first : closing);
    size_t length = end ? (size_t)(end - start) : 0;
    while (length > 0 && start[length - 1] == ' ')
        length--;
    if (length == 0)
        return hc_scan_expected(s, "a physical group's name or number, as in inside(glass)");
    if (length >= room)
        return HC_FAIL(s->error, HC_INVALID, "column %d: the name is too long", hc_scan_column(s));
    memset(label, 0, room);
    memcpy(label, start, length);
    s->at = end + is_quoted;
    return HC_OK;
}

void hc_scan_skip_argument(hc_scanner *s) {
    for (int depth = 0; *s->at; s->at++) {
        if (depth == 0 && strchr(",)]}", *s->at))
            return;
        depth += (strchr("([{", *s->at) != NULL) - (strchr(")]}", *s->at) != NULL);
    }
}
