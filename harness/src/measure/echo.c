/* A reply may repeat a part of its question. If it repeats it wrongly, another problem was solved.
 */
#include "measure/worker.h"

static Optional number_in(const char *text, double number) {
    if (!text)
        return some(number);
    if (strcasecmp(text, "true") == 0 || strcasecmp(text, "false") == 0)
        return some(strcasecmp(text, "true") == 0);
    return parse_number(text, &number) ? some(number) : (Optional){0};
}

/* Asked for so many cells a side, a solver may count all of them: squares or cubes, whole or cut
 * into simplices. */
static bool is_total_count(double side, double count) {
    static const double PER_SQUARE[] = {1, 2, 4}, PER_CUBE[] = {1, 5, 6, 12, 24};
    for (size_t i = 0; i < COUNT(PER_SQUARE); i++)
        if (count == PER_SQUARE[i] * side * side)
            return true;
    for (size_t i = 0; i < COUNT(PER_CUBE); i++)
        if (count == PER_CUBE[i] * side * side * side)
            return true;
    return false;
}

static bool numbers_agree(const char *name, double asked, double echoed) {
    if (same(name, "cells") && is_total_count(asked, echoed))
        return true;
    if (same(name, "order") && echoed != floor(echoed)) /* an observed order, and no echo */
        return true;
    /* A fraction may come back with only three digits. */
    const double allowed = asked == floor(asked) ? 1e-6 : 5e-3;
    return fabs(echoed - asked) <= allowed * fabs(asked);
}

static const char *file_name(const char *path) {
    return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

/* A solver may be more exact than its question: "gmres(30)" for gmres, or its choice for auto. */
static bool texts_agree(const char *name, const char *asked, const char *echoed) {
    if (same(name, "mesh"))
        return same(file_name(asked), file_name(echoed));
    return strcasestr(echoed, asked) || strcasecmp(asked, "auto") == 0 ||
           strcasecmp(asked, "default") == 0;
}

static bool agrees(const char *name, const Setting *asked, const Setting *echo) {
    const Optional a = number_in(asked->text, asked->number),
                   b = number_in(echo->text, echo->number);
    if (a.given && b.given)
        return numbers_agree(name, a.value, b.value);
    /* A formula that comes back as its value, say, is beyond us to compare. */
    return a.given || b.given || texts_agree(name, asked->text, echo->text);
}

const char *find_wrong_echo(Arena *memory, const Datum *reply, Settings question) {
    FOR_EACH (field, reply->items) {
        const char *name = lowered(memory, field->key);
        const bool holds_the_question =
            field->kind == DATUM_MAP &&
            is_one_of(name, WORDS("question", "point", "input", "inputs", "params", "parameters",
                                  "config", "settings"));
        const char *wrong = holds_the_question ? find_wrong_echo(memory, field, question) : NULL;
        if (wrong)
            return wrong;
        /* h is the solver's to report: a mesher seldom meets the size that it was asked for. And K
         * may be something other than k. */
        const Setting *asked = same(name, "h") ? NULL : find_setting(question, name);
        if (!asked || (field->kind != DATUM_NUMBER && field->kind != DATUM_TEXT) ||
            (strlen(name) == 1 && !same(field->key, written_name(asked))))
            continue;
        const Setting echo = {.name = field->key, .text = field->text, .number = field->number};
        if (!agrees(name, asked, &echo))
            return textf(memory,
                         "was asked for %s = %s, and replied with %s; if that key means something "
                         "else, rename it",
                         written_name(asked), value_text(memory, asked), value_text(memory, &echo));
    }
    return NULL;
}
