#include "json/codec.h"

static json_t *encode_success(Successes success) {
    json_t *object = json_object();
    FOR_EACH (entry, success)
        add_member(object, entry->name, from_words(entry->values));
    return object;
}

static Successes decode_success(Cursor at) {
    Successes success = {0};
    const Words names = keys_of(at);
    FOR_EACH (name, names)
        PUSH(at.memory, success, {*name, as_words(required(&at, *name))});
    return success;
}

void encode_request(json_t *object, const Request *request) {
    const Source *source = &request->source;
    add_member(object, "inputs", from_settings(request->inputs));
    add_member(object, "metrics", from_words(request->metrics));
    if (source->kind == FROM_COMMAND) {
        json_t *command = json_object();
        add_member(command, "arguments", from_words(source->arguments));
        add_number(command, "timeout", source->timeout);
        if (source->dialect.format > 1)
            add_number(command, "format", source->dialect.format);
        if (source->success.count)
            add_member(command, "success", encode_success(source->success));
        add_member(object, "command", command);
    }
    if (source->kind == FROM_TABLE) {
        json_t *table = json_object();
        add_text(table, "case", source->table);
        add_number(table, "row", (double)source->row);
        add_member(object, "table", table);
    }
    if (request->picture)
        add_number(object, "picture", request->picture);
    if (request->repeat)
        add_number(object, "repeat", request->repeat);
    add_text(object, "files", request->files);
}

static Source decode_source(Cursor at) {
    const Cursor command = optional(&at, "command"), table = optional(&at, "table");
    if (command.value)
        return (Source){.kind = FROM_COMMAND,
                        .arguments = as_words(required(&command, "arguments")),
                        .timeout = as_number(required(&command, "timeout")),
                        .dialect = decode_dialect(command),
                        .success = decode_success(optional(&command, "success"))};
    if (table.value)
        return (Source){.kind = FROM_TABLE,
                        .table = as_text(required(&table, "case")),
                        .row = (size_t)as_whole(required(&table, "row"), 1, 1e9)};
    return (Source){.kind = FROM_CORE};
}

static Settings decode_inputs(Cursor at) {
    const Settings inputs = as_settings(at);
    FOR_EACH (input, inputs) {
        const char *name = lowered(at.memory, input->name);
        input->spelling = same(name, input->name) ? NULL : input->name;
        input->name = name;
    }
    return inputs;
}

Request decode_request(Cursor at) {
    return (Request){.inputs = decode_inputs(required(&at, "inputs")),
                     .metrics = as_words(required(&at, "metrics")),
                     .source = decode_source(at),
                     .picture = (int)as_whole(optional(&at, "picture"), 1, 1e6),
                     .repeat = (int)as_whole(optional(&at, "repeat"), 1, 1e6),
                     .files = as_text(optional(&at, "files"))};
}

static void encode_fault(json_t *object, Fault fault) {
    add_number(object, "status", fault.status);
    add_text(object, "error", fault.message);
}

static Fault decode_fault(Cursor at) {
    const Cursor status = optional(&at, "status");
    return (Fault){.message = as_text(required(&at, "error")),
                   .status = status.value ? (Status)as_whole(status, EXIT_CHECK_FAILED, EXIT_BROKE)
                                          : EXIT_BROKE};
}

static json_t *encode_image(const Image *image) {
    json_t *object = json_object();
    add_number(object, "width", (double)image->width);
    add_number(object, "unit", image->unit);
    add_member(object, "wave", from_numbers(image->wave));
    add_member(object, "error", from_numbers(image->error));
    return object;
}

static Image decode_image(Cursor at) {
    if (!at.value)
        return (Image){0};
    const Image image = {.width = (size_t)as_whole(required(&at, "width"), 1, 1e6),
                         .unit = as_number(required(&at, "unit")),
                         .wave = as_numbers(required(&at, "wave")),
                         .error = as_numbers(required(&at, "error"))};
    if (image.wave.count != image.width * image.width || image.error.count != image.wave.count)
        refuse(at, "must have %zu pixels a side", image.width);
    return image;
}

/* Where all went well, there is neither key. */
static void encode_statuses(json_t *object, const Result *result) {
    json_t *failures = json_object(), *residuals = json_object();
    FOR_EACH (failure, result->failures) {
        json_t *entry = json_object();
        encode_fault(entry, failure->fault);
        add_member(entry, "cases", from_words(failure->cases));
        add_member(failures, failure->metric, entry);
    }
    FOR_EACH (metric, result->metrics)
        add_optional(residuals, metric->name, metric->residual);
    if (json_object_size(failures))
        add_member(object, "failures", json_incref(failures));
    if (json_object_size(residuals))
        add_member(object, "own_residuals", json_incref(residuals));
    json_decref(failures);
    json_decref(residuals);
}

static void decode_statuses(Cursor at, Result *result) {
    const Cursor failures = optional(&at, "failures"), residuals = optional(&at, "own_residuals");
    const Words failed = keys_of(failures), known = keys_of(residuals);
    FOR_EACH (name, failed) {
        const Cursor entry = required(&failures, *name);
        PUSH(at.memory, result->failures,
             {.metric = *name,
              .fault = decode_fault(entry),
              .cases = as_words(required(&entry, "cases"))});
    }
    FOR_EACH (metric, result->metrics)
        if (is_one_of(metric->name, known.items))
            metric->residual = some(as_any_number(required(&residuals, metric->name)));
}

void encode_result(json_t *object, const Result *result) {
    if (result->fault.message)
        encode_fault(object, result->fault);
    if (!result->measured)
        return;
    add_text(object, "solver", result->solver);
    json_t *values = json_object();
    FOR_EACH (metric, result->metrics)
        add_number(values, metric->name, metric->value);
    for (int fact = 0; fact < FACT_COUNT; fact++)
        add_optional(values, fact_names[fact], result->facts[fact]);
    add_member(object, "values", values);
    encode_statuses(object, result);
    add_text(object, "unsound", result->unsound);
    if (result->unknown_statuses.count)
        add_member(object, "unknown_statuses", from_settings(result->unknown_statuses));
    add_text(object, "doubt", result->doubt);
    if (result->image.width)
        add_member(object, "image", encode_image(&result->image));
    if (result->timings.count)
        add_member(object, "timings", from_numbers(result->timings));
}

Result decode_result(Cursor at) {
    const Cursor values = optional(&at, "values"), error = optional(&at, "error");
    if (values.value && error.value)
        refuse(at, "has both values and an error");
    if (error.value)
        return (Result){.fault = decode_fault(at)};
    Result result = {.measured = values.value != NULL,
                     .unsound = as_text(optional(&at, "unsound")),
                     .unknown_statuses = as_settings(optional(&at, "unknown_statuses")),
                     .doubt = as_text(optional(&at, "doubt")),
                     .solver = as_text(optional(&at, "solver")),
                     .image = decode_image(optional(&at, "image")),
                     .timings = as_numbers(optional(&at, "timings"))};
    const Words names = keys_of(values);
    FOR_EACH (name, names)
        record_number(at.memory, &result, *name, as_any_number(required(&values, *name)));
    decode_statuses(at, &result);
    return result;
}

static json_t *encode_search(const Search *search) {
    json_t *object = json_object();
    add_text(object, "metric", search->metric);
    add_number(object, "tolerance", search->tolerance);
    add_number(object, "confirm", (double)search->confirm);
    add_number(object, "max_cells", (double)search->max_cells);
    add_number(object, "start", search->start);
    return object;
}

static Search decode_search(Cursor at) {
    if (!at.value)
        return (Search){0};
    return (Search){.metric = as_text(required(&at, "metric")),
                    .tolerance = as_number(required(&at, "tolerance")),
                    .confirm = as_whole(required(&at, "confirm"), 1, 1e9),
                    .max_cells = as_whole(required(&at, "max_cells"), 1, 1e9),
                    .start = as_number(required(&at, "start"))};
}

static json_t *encode_trail(Trail trail) {
    json_t *list = json_array();
    FOR_EACH (probe, trail) {
        json_t *pair = json_array();
        add_item(pair, from_number((double)probe->cells));
        add_item(pair, from_number(probe->error));
        add_item(list, pair);
    }
    return list;
}

static Trail decode_trail(Cursor at) {
    Trail trail = {0};
    for (size_t i = 0; i < count_items(at); i++) {
        const Cursor pair = item_at(&at, i);
        PUSH(at.memory, trail,
             {as_whole(item_at(&pair, 0), 1, 1e9), as_any_number(item_at(&pair, 1))});
    }
    return trail;
}

json_t *encode_point(const Point *point) {
    json_t *object = json_object();
    encode_request(object, &point->request);
    if (point->search.metric) {
        add_member(object, "search", encode_search(&point->search));
        add_member(object, "trail", encode_trail(point->trail));
    }
    add_text(object, "warning", point->warning);
    encode_result(object, &point->result);
    return object;
}

Point decode_point(Cursor at) {
    return (Point){.request = decode_request(at),
                   .search = decode_search(optional(&at, "search")),
                   .trail = decode_trail(optional(&at, "trail")),
                   .warning = as_text(optional(&at, "warning")),
                   .result = decode_result(at)};
}
