/* What an outside solver's reply means. */
#include "catalogue.h"
#include "measure/worker.h"
#include "table/table.h"
#include "json/json.h"

typedef struct {
    Arena *memory;
    const Request *request;
    Result *result;
    Words heard; /* the names in the case's `success` that the reply has had */
} Hearing;

/* Errors as a solver measures them are numbers, alone or in a list or a table. */
static bool holds_message(const Datum *datum) {
    FOR_EACH (item, datum->items)
        if (holds_message(item) || same_or_absent(item->key, "code"))
            return true;
    return datum->kind == DATUM_TEXT;
}

/* `error` and its like hold either a measured error, or the report of one. */
static bool reports_an_error(Arena *memory, const char *name, const Datum *field) {
    if (!is_one_of(name, WORDS("error", "errors", "error_code", "error_message", "exception")))
        return false;
    if (field->kind == DATUM_NUMBER) /* a code, unless it could be a measured error */
        return field->number != 0 && field->number == floor(field->number);
    return field->kind == DATUM_TEXT ? !is_denial(lowered(memory, field->text))
                                     : holds_message(field);
}

/* A case may declare a nested key by its path, such as `newton.status`, or by its own name. */
static const Success *declaration_of(Hearing *h, const char *path) {
    const Successes declared = h->request->source.success;
    const Success *found = find_success(declared, path);
    if (!found && strrchr(path, '.'))
        found = find_success(declared, strrchr(path, '.') + 1);
    if (found)
        add_word(h->memory, &h->heard, found->name);
    return found;
}

static bool is_asked_for(const Hearing *h, const char *path, const Datum *field) {
    return field->kind == DATUM_NUMBER && is_one_of(path, h->request->metrics.items);
}

/* NULL, or how the field at `path`, or any within it, reports a failure. */
static const char *find_failure_in(Hearing *h, const char *path, const Datum *field) {
    const Success *declared = declaration_of(h, path);
    if (!declared && is_asked_for(h, path, field)) /* that is its check's to judge */
        return NULL;
    const char *name = strrchr(path, '.') ? strrchr(path, '.') + 1 : path;
    /* Further down, a whole number may well be a measured error, or a count of them. */
    const bool may_report = field->key && (name == path || field->kind != DATUM_NUMBER);
    if (!declared && may_report && reports_an_error(h->memory, name, field))
        return textf(h->memory, "reported a failure in \"%s\"", field->key);
    FOR_EACH (item, field->items) {
        const char *below =
            item->key ? textf(h->memory, "%s.%s", path, lowered(h->memory, item->key)) : path;
        const char *failure = find_failure_in(h, below, item);
        if (failure)
            return failure;
    }
    if (field->items.count)
        return NULL;
    Setting status = {.name = path, .number = field->number};
    if (field->kind != DATUM_NUMBER)
        status.text = field->kind == DATUM_TEXT ? field->text : "";
    const Outcome outcome = outcome_of(&status, declared);
    if (outcome == SAYS_UNKNOWN)
        set(h->memory, &h->result->unknown_statuses, status);
    if (outcome != SAYS_FAILURE)
        return NULL;
    return textf(h->memory, "reported a failure in \"%s\", which is '%s'; %s", path,
                 value_text(h->memory, &status), how_to_declare(h->memory, &status));
}

static const char *hear_statuses(Hearing *h, const Datum *reply) {
    FOR_EACH (field, reply->items) {
        const char *failure = find_failure_in(h, lowered(h->memory, field->key), field);
        if (failure)
            return failure;
    }
    FOR_EACH (declared, h->request->source.success)
        if (!is_one_of(declared->name, h->heard.items))
            return textf(h->memory, "gave no \"%s\", which the case lists under success",
                         declared->name);
    return NULL;
}

/* A case's formulas know no letter case, so `L2` in a reply answers for l2, unless that is there
 * too. */
static const char *name_in_case(Arena *memory, const Datum *reply, const char *key, Words metrics) {
    const char *name = lowered(memory, key);
    if (!is_one_of(name, metrics.items))
        return key;
    FOR_EACH (field, reply->items)
        if (field->key != key && strcasecmp(field->key, name) == 0)
            return key;
    return name;
}

static const char *take_numbers(Arena *memory, const Datum *reply, Words metrics, Result *result) {
    FOR_EACH (field, reply->items) {
        if (strcasecmp(field->key, fact_names[FACT_RESIDUAL]) == 0) {
            if (field->kind != DATUM_NUMBER || isnan(field->number))
                return "gave a residual that is not a number";
            result->facts[FACT_RESIDUAL] =
                worse_residual(result->facts[FACT_RESIDUAL], some(field->number));
            continue;
        }
        const bool is_echo = is_input(field->key) && !same(field->key, "h"); /* of the question */
        if (field->kind == DATUM_NUMBER && !is_echo && !isnan(field->number))
            record_number(memory, result, name_in_case(memory, reply, field->key, metrics),
                          field->number);
    }
    return NULL;
}

static bool has_line_of_json(const char *output) {
    for (const char *line = output; *line; line += strspn(line, " \t\r\n")) {
        if (*line == '{')
            return true;
        line += strcspn(line, "\r\n");
    }
    return false;
}

/* A number that counts must be printed once: which of several is the result would be a guess. */
static const char *parse_printed(Arena *memory, const char *output, Words metrics, Datum *reply) {
    const Row row = read_named_values(memory, output, metrics);
    Settings counted = {0};
    *reply = (Datum){.kind = DATUM_MAP};
    FOR_EACH (cell, row.cells) {
        const Setting value = {.name = cell->column,
                               .text = cell->is_number ? NULL : cell->text,
                               .number = cell->number};
        const Setting *earlier = find_setting(counted, value.name);
        if (earlier && same_value(earlier, &value))
            continue;
        if (earlier)
            return textf(memory, "printed %s as both %s and %s; print it once, or reply in JSON",
                         value.name, value_text(memory, earlier), value_text(memory, &value));
        if (is_one_of(value.name, metrics.items) ||
            is_one_of(value.name, WORDS("h", "dofs", "residual")))
            PUSH(memory, counted, value);
        PUSH(memory, reply->items,
             {.kind = value.text ? DATUM_TEXT : DATUM_NUMBER,
              .key = value.name,
              .text = value.text,
              .number = value.number});
    }
    return NULL;
}

static const char *parse_output(Arena *memory, const char *output, const Request *request,
                                Datum *reply) {
    const char *obstacle = parse_reply(memory, output, reply);
    if (obstacle && request->source.dialect.reads_printed_replies && !has_line_of_json(output))
        return parse_printed(memory, output, request->metrics, reply);
    return obstacle ? textf(memory, "did not print a JSON object (%s)", obstacle) : NULL;
}

const char *read_reply(Arena *memory, const char *output, const Request *request, Result *result) {
    Datum reply;
    const char *obstacle = parse_output(memory, output, request, &reply);
    if (obstacle)
        return obstacle;
    Hearing hearing = {.memory = memory, .request = request, .result = result};
    obstacle = hear_statuses(&hearing, &reply);
    if (!obstacle)
        obstacle = find_wrong_echo(memory, &reply, request->inputs);
    return obstacle ? obstacle : take_numbers(memory, &reply, request->metrics, result);
}
