/* What passes between processes: the store's records, a worker's result, and an outside solver's
 * question. */
#include "json/codec.h"
#include "json/json.h"

const char *json_of_record(Arena *memory, const Record *record) {
    json_t *object = json_object(), *request = json_object(), *result = json_object();
    encode_request(request, &record->request);
    encode_result(result, &record->result);
    add_number(object, "format", FORMAT_VERSION);
    add_text(object, "build", record->build);
    add_text(object, "folder", record->folder);
    add_member(object, "request", request);
    add_member(object, "result", result);
    return dumped(memory, object, JSON_COMPACT);
}

bool parse_record(Arena *memory, const char *place, const char *bytes, size_t size,
                  Record *record) {
    const Cursor root = {.memory = memory, .value = json_loadb(bytes, size, 0, NULL), .key = place};
    const bool known = json_number_value(json_object_get(root.value, "format")) == FORMAT_VERSION;
    if (known)
        *record = (Record){.build = as_text(required(&root, "build")),
                           .folder = as_text(optional(&root, "folder")),
                           .request = decode_request(required(&root, "request")),
                           .result = decode_result(required(&root, "result"))};
    json_decref(root.value);
    return known;
}

const char *json_of_result(Arena *memory, const Result *result) {
    json_t *object = json_object();
    encode_result(object, result);
    return dumped(memory, object, JSON_COMPACT);
}

bool parse_result(Arena *memory, const char *bytes, size_t size, Result *result) {
    const Cursor root = {
        .memory = memory, .value = json_loadb(bytes, size, 0, NULL), .key = "a worker's result"};
    if (!root.value)
        return false;
    *result = decode_result(root);
    json_decref(root.value);
    return true;
}

const char *json_of_question(Arena *memory, const Request *request) {
    json_t *object = from_settings(request->inputs);
    add_member(object, "metrics", from_words(request->metrics));
    if (request->mesh)
        add_text(object, written_name(find_setting(request->inputs, "mesh")), request->mesh);
    return dumped(memory, object, 0);
}
