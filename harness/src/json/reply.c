/* Finding the JSON object in what an outside solver printed. */
#include "json/codec.h"
#include "json/json.h"

#include <float.h>
#include <strings.h>

/* JSON has no number that is not finite, yet Python and printf write them. DBL_MAX stands in. */
static const char stand_in[] = "1.7976931348623157e308";

static size_t length_of_nonfinite(const char *text) {
    for (const char *const *word = WORDS("nan", "infinity", "inf"); *word; word++)
        if (strncasecmp(text, *word, strlen(*word)) == 0)
            return strlen(*word);
    return 0;
}

static const char *with_stand_ins(Arena *memory, const char *text) {
    size_t room = strlen(text) + 1;
    for (const char *in = text; *in; in++)
        room += length_of_nonfinite(in) ? strlen(stand_in) : 0;
    char *result = NEW(memory, char, room), *out = result;
    bool quoted = false;
    for (const char *in = text; *in;) {
        if (!quoted && length_of_nonfinite(in)) {
            out = stpcpy(out, stand_in);
            in += length_of_nonfinite(in);
            continue;
        }
        if (*in == '"')
            quoted = !quoted;
        else if (*in == '\\' && in[1])
            *out++ = *in++;
        *out++ = *in++;
    }
    return result;
}

static void restore_nonfinite(Datum *datum) {
    if (datum->kind == DATUM_NUMBER && fabs(datum->number) == DBL_MAX)
        datum->number = NAN;
    FOR_EACH (item, datum->items)
        restore_nonfinite(item);
}

static json_t *load(Arena *memory, const char *text, json_error_t *error) {
    return json_loads(with_stand_ins(memory, text),
                      JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL, error);
}

/* Where the object opens that the text ends with, or NULL. */
static const char *start_of_last_object(const char *text) {
    int depth = 0;
    bool quoted = false;
    for (const char *at = text + strlen(text); at-- > text;) {
        size_t backslashes = 0;
        while (*at == '"' && at - backslashes > text && *(at - backslashes - 1) == '\\')
            backslashes++;
        if (*at == '"' && backslashes % 2 == 0)
            quoted = !quoted;
        if (!quoted)
            depth += (*at == '}') - (*at == '{');
        if (depth <= 0)
            return *at == '{' ? at : NULL;
    }
    return NULL;
}

/* A reply begins a line, or follows the last update of a progress display, which ends none. */
static bool may_begin_reply(const char *output, const char *at) {
    const char *line = at;
    while (line > output && line[-1] != '\n')
        line--;
    return line + strspn(line, " \t") == at || memchr(line, '\r', (size_t)(at - line));
}

/* The whole output or, as solvers like to chatter first, its end. */
const char *parse_reply(Arena *memory, const char *output, Datum *reply) {
    const char *start = start_of_last_object(output);
    if (!start || !may_begin_reply(output, start))
        start = strrchr(output, '\n') ? strrchr(output, '\n') : output;
    json_error_t error;
    json_t *value = load(memory, start, &error);
    if (!value)
        return copied(memory, error.text);
    *reply = as_datum((Cursor){.memory = memory, .value = value, .key = "a reply"});
    json_decref(value);
    restore_nonfinite(reply);
    return reply->kind == DATUM_MAP ? NULL : "it is a list";
}
