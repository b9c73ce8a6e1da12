/* The "name = value" and "name: value" in a line of a program's log. */
#include "table/grid.h"

#include <ctype.h>

typedef struct {
    Arena *memory;
    const TableForm *form;
    const char *at;
} Scanner;

enum { LONGEST = 200 }; /* of a name or a value */

static const char *piece(const Scanner *s, const char *start, size_t length) {
    char *text = trimmed(
        s->memory, textf(s->memory, "%.*s", (int)(length < LONGEST ? length : LONGEST), start));
    return printable(s->memory, text);
}

/* Up to a colon or an equals sign, or to what ends a pair. A comma in brackets or digits ends none.
 */
static size_t stretch_length(const char *at) {
    size_t length = 0;
    for (int depth = 0; at[length] && !strchr(":=;", at[length]); length++) {
        depth += !!strchr("([", at[length]) - !!strchr(")]", at[length]);
        const bool in_digits = length > 0 && isdigit((unsigned char)at[length - 1]) &&
                               isdigit((unsigned char)at[length + 1]);
        if ((at[length] == ',' && depth <= 0 && !in_digits) || strncmp(at + length, " | ", 3) == 0)
            break;
    }
    return length;
}

/* "Errors for h" and "Level 3 h" name h, if the case knows h and not the whole. */
static const char *name_of(const Scanner *s, const char *text) {
    const char *name = heading_name(s->memory, text);
    if (is_known(s->form, name))
        return name;
    for (const char *word = text, *end; (end = strchr(word, ' ')); word = end + 1) {
        const char *before = lowered(s->memory, piece(s, word, (size_t)(end - word)));
        const bool ends_a_lead =
            is_number(before) || is_one_of(before, WORDS("for", "with", "at", "using", "-", "->"));
        if (ends_a_lead && is_known(s->form, heading_name(s->memory, end)))
            return heading_name(s->memory, end);
    }
    return name;
}

/* Less the quotes around it, and the brackets that only close. */
static const char *bare(const Scanner *s, const char *text) {
    char *value = copied(s->memory, text + (*text == '"' || *text == '\''));
    int depth = 0;
    for (const char *c = value; *c; c++)
        depth += !!strchr("([{", *c) - !!strchr(")]}", *c);
    for (size_t end = strlen(value); end > 0; value[--end] = 0) {
        const bool closes = strchr(")]}", value[end - 1]) && depth++ < 0;
        if (!closes && !strchr("\"'.", value[end - 1]))
            break;
    }
    return value;
}

/* The length of the longest number that the stretch begins with, or 0. The 9.3 of "9.3 x 10^a" is
 * none. */
static size_t length_of_number(const Scanner *s, size_t length) {
    enum { MOST_WORDS = 5 };
    size_t longest = 0, end = 0;
    for (int i = 0; i < MOST_WORDS && end < length; i++) {
        end += strspn(s->at + end, " \t");
        while (end < length && !strchr(" \t|", s->at[end]))
            end++;
        if (end <= length && is_number(bare(s, piece(s, s->at, end))))
            longest = end;
    }
    const char *rest = s->at + longest + strspn(s->at + longest, " \t");
    const char *next = piece(s, rest, rest < s->at + length ? strcspn(rest, " \t") : 0);
    const bool goes_on =
        is_one_of(next, WORDS("x", "*", "/", "^", "\u00d7", "\u00b7", "\u00b1", "+/-", "+-")) ||
        strncmp(next + (*next == 'x' || *next == '*'), "10^", 3) == 0;
    return goes_on ? 0 : longest;
}

static void pass_unit(Scanner *s) {
    const char *word = s->at + strspn(s->at, " \t");
    const size_t length = strcspn(word, " \t,;)");
    const char *after = word + length + strspn(word + length, " \t");
    if (is_unit(piece(s, word, length)) && *after != '=' && *after != ':')
        s->at = word + length;
}

/* NULL if the next name follows at once, as in "Cycle 0: h = 1". */
static const char *take_value(Scanner *s, const char *name) {
    const size_t stretch = stretch_length(s->at), first_word = strcspn(s->at, " \t");
    const char mark = s->at[stretch];
    const bool has_next = mark == '=' || (mark == ':' && first_word < stretch);
    size_t length = stretch;
    if (mark == ':' && !has_next && s->at[stretch + 1] && isdigit((unsigned char)s->at[0]) &&
        isdigit((unsigned char)s->at[stretch + 1]))
        length = first_word; /* a time of day */
    while (has_next && length > 0 && strchr(" \t", s->at[length - 1]))
        length--;
    while (has_next && length > 0 &&
           !strchr(" \t|", s->at[length - 1])) /* the next name's last word */
        length--;
    const size_t number = length_of_number(s, length);
    if (!number && (mark == '=' || mark == ':')) {
        const char *whole = heading_name(s->memory, piece(s, s->at, stretch));
        const bool only_counts = *name && isdigit((unsigned char)name[strlen(name) - 1]);
        if (!length || is_known(s->form, whole) || (!has_next && length == stretch) ||
            (only_counts && !is_known(s->form, name)))
            return NULL;
        if (has_next && !isdigit((unsigned char)*s->at))
            length = first_word;
    }
    const char *value = bare(s, piece(s, s->at, number ? number : length));
    s->at += number ? number : length;
    if (number)
        pass_unit(s);
    return value;
}

Pairs pairs_of(Arena *memory, const TableForm *form, const char *line) {
    Scanner s = {memory, form, line};
    Pairs pairs = {0};
    while (strpbrk(s.at, ":=") && pairs.count <= MAX_COLUMNS) {
        const char *start = s.at;
        size_t length = stretch_length(start);
        while (start[length] && !strchr(":=", start[length])) {
            start += length + 1;
            length = stretch_length(start);
        }
        if (!start[length])
            break;
        s.at = start + length + 1;
        s.at += strspn(s.at, "=>");
        s.at += strspn(s.at, " \t");
        const char *name = name_of(&s, piece(&s, start, length)), *value = take_value(&s, name);
        if (*name && value && *value)
            PUSH(memory, pairs, {name, value});
    }
    return pairs;
}

Row read_named_values(Arena *memory, const char *text, Words wanted) {
    const TableForm form = {.wanted = wanted};
    char *all = printable(memory, text);
    for (size_t i = 0; text[i];
         i++) /* a progress display's updates are lines too, and colours are kept */
        if (text[i] == '\r' || text[i] == '\033')
            all[i] = text[i] == '\r' ? '\n' : '\033';
    Lines lines = split_lines(memory, "a reply", all);
    const Lines stripped = without_prefixes(memory, lines);
    lines = stripped.count ? stripped : lines;
    Row row = {0};
    FOR_EACH (line, lines) {
        const Pairs pairs = line->is_comment ? (Pairs){0} : pairs_of(memory, &form, line->text);
        FOR_EACH (pair, pairs) {
            /* One reply cannot settle what a table's column could. */
            const Number number = read_number(pair->value);
            const bool is_clear =
                number.is_number && number.doubtful_mark != ',' && number.bracket != BARE_BRACKET;
            PUSH(memory, row.cells, {pair->name, pair->value, is_clear, number.value, NULL});
        }
    }
    return row;
}
