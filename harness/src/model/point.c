#include "model/point.h"

#include "catalogue.h"
#include "model/option.h"

#include <stdlib.h>

const char *const fact_names[] = {
    [FACT_DOFS] = "dofs",       [FACT_H] = "h",         [FACT_RESIDUAL] = "residual",
    [FACT_SECONDS] = "seconds", [FACT_CELLS] = "cells", [FACT_COUNT] = NULL};

static int by_place(const void *left, const void *right) {
    const size_t a = *(const size_t *)left, b = *(const size_t *)right;
    return (a > b) - (a < b);
}

bool has_place(Places places, size_t place) {
    return places.count && bsearch(&place, places.items, places.count, sizeof place, by_place);
}

Result failed_result(Status status, const char *message) {
    return (Result){.fault = {.message = message, .status = status}};
}

const char *lack_of(const Result *result, const char *case_name) {
    if (!result->measured)
        return result->fault.message ? result->fault.message : "it was not measured";
    FOR_EACH (failure, result->failures)
        if (!case_name || is_one_of(case_name, failure->cases.items))
            return failure->fault.message;
    return NULL;
}

Result settled(Result result) {
    if (result.failures.count && !result.metrics.count)
        return (Result){.fault = result.failures.items[0].fault};
    return result;
}

Status status_of_result(const Result *result) {
    if (!result->measured)
        return result->fault.message ? result->fault.status : EXIT_BROKE;
    Status status = EXIT_HOLDS;
    FOR_EACH (failure, result->failures)
        status = worse_status(status, failure->fault.status);
    return status;
}

bool is_sound_residual(Optional residual) {
    return fabs(or_else(residual, 0)) <= RESIDUAL_LIMIT;
}

Optional worse_residual(Optional a, Optional b) {
    if (!a.given || isnan(b.value))
        return b;
    return b.given && fabs(b.value) > fabs(a.value) ? b : a;
}

double error_floor(Optional residual) {
    return fmax(1e-13, 10 * or_else(residual, 0));
}

const Measurement *find_measurement(const Result *result, const char *name) {
    FOR_EACH (metric, result->metrics)
        if (same(metric->name, name))
            return metric;
    return NULL;
}

const Failure *find_failure(const Result *result, const char *name) {
    FOR_EACH (failure, result->failures)
        if (same(failure->metric, name))
            return failure;
    return NULL;
}

Optional residual_for(const Result *result, const char *name) {
    const Measurement *metric = find_measurement(result, name);
    return metric && metric->residual.given ? metric->residual : result->facts[FACT_RESIDUAL];
}

void record_number(Arena *memory, Result *result, const char *name, double value) {
    const int fact = place_among(name, fact_names);
    if (fact >= 0)
        result->facts[fact] = some(value);
    else
        PUSH(memory, result->metrics, {.name = name, .value = value});
}

Optional result_number(const Result *result, const char *name) {
    const int fact = place_among(name, fact_names);
    if (fact >= 0)
        return result->facts[fact];
    const Measurement *metric = find_measurement(result, name);
    return metric ? some(metric->value) : (Optional){0};
}

const char *full_name(const char *name) {
    return same(name, "p") ? "order" : name;
}

bool is_input(const char *name) {
    const hc_option_row *row = hc_option_row_named(full_name(name));
    return (row && !use_of(row)->was_added_later) || same(name, "h");
}

/* What was measured goes before what was asked for. */
static Optional stated(const char *name, Settings inputs, const Result *result) {
    if (result && result_number(result, name).given)
        return result_number(result, name);
    return find_setting(inputs, name) ? some(setting_number(inputs, name)) : (Optional){0};
}

double variable_value(const char *name, Settings inputs, const Result *result) {
    const Optional own = stated(name, inputs, result);
    if (own.given)
        return own.value;
    if (!same(name, full_name(name)))
        return setting_number(inputs, full_name(name));
    if (same(name, "kh"))
        return variable_value("k", inputs, result) * variable_value("h", inputs, result);
    if (!same(name, "h"))
        return NAN;
    const double cells = hc_cells_for(setting_number(inputs, "k"), setting_number(inputs, "kh"));
    return 1 / or_else(stated("cells", inputs, result), cells);
}

double point_variable(const char *name, const Point *point) {
    return variable_value(name, point->request.inputs, &point->result);
}

const char *name_of_point(Arena *memory, const Point *point) {
    const Request *request = &point->request;
    if (request->source.kind == FROM_TABLE && !request->inputs.count)
        return textf(memory, "row %zu", request->source.row);
    return describe(memory, request->inputs);
}

const char *identity_of_request(Arena *memory, const Request *request) {
    const Source *source = &request->source;
    const char *identity =
        textf(memory, "%s repeat %d picture %d", settings_key(memory, request->inputs, RUN_DIGITS),
              request->repeat, request->picture);
    if (source->kind == FROM_TABLE) /* a label's letter case tells no rows apart */
        identity =
            textf(memory, "%s row %zu of %s", folded(memory, identity), source->row, source->table);
    if (source->kind == FROM_COMMAND)
        appendf(memory, &identity, " timeout %.*g", RUN_DIGITS, source->timeout);
    if (source->kind == FROM_COMMAND && source->dialect.format > 1)
        appendf(memory, &identity, " format %d", source->dialect.format);
    FOR_EACH (entry, source->success)
        FOR_EACH (value, entry->values)
            if (source->kind == FROM_COMMAND)
                appendf(memory, &identity, " success %s %zu:%s", entry->name, strlen(*value),
                        *value);
    FOR_EACH (argument, source->arguments)
        appendf(memory, &identity, " %zu:%s", strlen(*argument), *argument);
    return identity;
}

const char *identity_of_point(Arena *memory, const Point *point) {
    const Search *search = &point->search;
    const char *identity = identity_of_request(memory, &point->request);
    if (search->metric)
        appendf(memory, &identity, " search %s %.*g %ld %ld %.*g", search->metric, RUN_DIGITS,
                search->tolerance, search->confirm, search->max_cells, RUN_DIGITS, search->start);
    return identity;
}
