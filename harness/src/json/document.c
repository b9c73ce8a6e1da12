/* run.json and shard.json. */
#include "system/system.h"
#include "util/hash.h"
#include "json/codec.h"
#include "json/json.h"

static json_t *encode_shard(const Shard *shard) {
    json_t *object = json_object();
    add_number(object, "index", shard->index);
    add_number(object, "count", shard->count);
    add_text(object, "plan", shard->plan);
    add_member(object, "points", from_places(shard->points));
    return object;
}

static Shard decode_shard(Cursor at, size_t point_count) {
    if (!at.value)
        return (Shard){0};
    const int count = (int)as_whole(required(&at, "count"), 1, MAX_SHARDS);
    return (Shard){.index = (int)as_whole(required(&at, "index"), 1, count),
                   .count = count,
                   .plan = as_text(required(&at, "plan")),
                   .points = as_places(required(&at, "points"), point_count)};
}

/* What a run holds besides its verdict and its origin. */
static void encode_content(json_t *object, const Run *run, bool judged) {
    json_t *cases = json_array(), *points = json_array();
    FOR_EACH (record, run->cases)
        add_item(cases, encode_case(record, judged));
    FOR_EACH (point, run->points)
        add_item(points, encode_point(point));
    encode_ledgers(object, run->ledgers, judged);
    add_member(object, "cases", cases);
    add_member(object, "points", points);
    if (run->paths.count)
        add_member(object, "paths", from_words(run->paths));
    if (run->is_shipped)
        add_member(object, "shipped", json_true());
    if (run->check.count)
        add_member(object, "check", from_words(run->check));
}

const char *digest_of_plan(Arena *memory, const Run *run) {
    Arena scratch = {0};
    Run plan = *run;
    plan.points = (Points){0};
    FOR_EACH (point, run->points)
        PUSH(&scratch, plan.points, {.request = point->request, .search = point->search});
    json_t *object = json_object();
    add_text(object, "suite", run->suite);
    encode_content(object, &plan, false);
    const char *text = dumped(&scratch, object, JSON_COMPACT | JSON_SORT_KEYS);
    const char *sum = digest(memory, text, strlen(text));
    release(&scratch);
    return sum;
}

static json_t *encode_run(const Run *run, bool judged) {
    json_t *object = json_object();
    add_number(object, "format", FORMAT_VERSION);
    if (judged)
        add_text(object, "verdict", verdict_names[run->verdict]);
    add_member(object, "suite", run->suite ? from_text(run->suite) : json_null());
    add_member(object, "provenance", encode_provenance(&run->provenance, run->points));
    encode_content(object, run, judged);
    if (!judged)
        add_member(object, "shard", encode_shard(&run->shard));
    return object;
}

static Run decode_run(Cursor at, bool judged) {
    const Cursor suite = required(&at, "suite"), cases = required(&at, "cases"),
                 points = required(&at, "points");
    Run run = {.suite = json_is_null(suite.value) ? NULL : as_text(suite),
               .paths = as_words(optional(&at, "paths")),
               .is_shipped = as_flag(optional(&at, "shipped")),
               .check = as_words(optional(&at, "check")),
               .ledgers = decode_ledgers(at, judged)};
    for (size_t i = 0; i < count_at_least_one(points); i++)
        PUSH(at.memory, run.points, decode_point(item_at(&points, i)));
    for (size_t i = 0; i < count_at_least_one(cases); i++)
        PUSH(at.memory, run.cases, decode_case(item_at(&cases, i), &run, judged));
    run.provenance = decode_provenance(required(&at, "provenance"), run.points);
    run.shard = decode_shard(optional(&at, "shard"), run.points.count);
    if (judged)
        run.verdict = decode_verdict(at);
    return run;
}

/* One line for each item of a top-level list, so that a diff of two files is readable. */
static void print_document(FILE *file, json_t *document, size_t digits) {
    const size_t flags = JSON_COMPACT | JSON_ENCODE_ANY | JSON_REAL_PRECISION(digits);
    const char *key, *separator = "{\n";
    json_t *value;
    json_object_foreach (document, key, value) {
        fprintf(file, "%s\"%s\":", separator, key);
        for (size_t i = 0; i < json_array_size(value); i++) {
            fputs(i ? ",\n" : "[\n", file);
            json_dumpf(json_array_get(value, i), file, flags);
        }
        if (json_array_size(value))
            fputs("\n]", file);
        else
            json_dumpf(value, file, flags);
        separator = ",\n";
    }
    fputs("\n}\n", file);
    json_decref(document);
}

void print_run(FILE *file, const Run *run) {
    print_document(file, encode_run(run, true), RUN_DIGITS);
}

void write_run(Arena *memory, const char *path, const Run *run) {
    FILE *file = begin_file(memory, path);
    print_run(file, run);
    finish_file(memory, file, path);
}

void write_shard(Arena *memory, const char *path, const Run *run) {
    FILE *file = begin_file(memory, path);
    print_document(file, encode_run(run, false), 17);
    finish_file(memory, file, path);
}

static json_t *load(const char *path) {
    Arena scratch = {0};
    size_t size = 0;
    const char *bytes = read_file(&scratch, path, (size_t)1 << 30, &size);
    json_error_t error;
    json_t *value = json_loadb(bytes, size, JSON_REJECT_DUPLICATES, &error);
    if (!value)
        die(EXIT_BAD_INPUT, "%s:%d: %s", path, error.line, error.text);
    release(&scratch);
    return value;
}

static Run read_file_of_run(Arena *memory, const char *path, bool judged) {
    const char *name = judged ? "run.json" : "shard.json";
    if (is_folder(path))
        path = textf(memory, "%s/%s", path, name);
    const Cursor root = {.memory = memory, .value = load(path), .key = path};
    if (!json_object_get(root.value, "format"))
        die(EXIT_BAD_INPUT, "%s: not a %s of helmcheck", path, name);
    const double format = as_number(required(&root, "format"));
    if (format != FORMAT_VERSION)
        die(EXIT_BAD_INPUT, "%s: format %g is unknown to this helmcheck, which reads format %d",
            path, format, FORMAT_VERSION);
    if (judged == (json_object_get(root.value, "shard") != NULL))
        die(EXIT_BAD_INPUT, "%s: %s", path,
            judged ? "only one shard; merge them first" : "not a shard");
    const Run run = decode_run(root, judged);
    json_decref(root.value);
    return run;
}

Run read_run(Arena *memory, const char *path) {
    return read_file_of_run(memory, path, true);
}

Run read_shard(Arena *memory, const char *path) {
    return read_file_of_run(memory, path, false);
}
