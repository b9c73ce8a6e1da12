#include "json/cursor.h"

#include "system/system.h"

/* "cases[0].name" */
static const char *way_to(const Cursor *at) {
    if (!at->from)
        return "";
    const char *before = way_to(at->from);
    if (at->key)
        return textf(at->memory, "%s%s%s", before, *before ? "." : "", at->key);
    return textf(at->memory, "%s[%zu]", before, at->index);
}

void refuse(Cursor at, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    const char *cause = vtextf(at.memory, pattern, arguments);
    va_end(arguments);
    const Cursor *root = &at;
    while (root->from)
        root = root->from;
    die(EXIT_BAD_INPUT, "%s: not a whole run: %s %s", root->key, at.from ? way_to(&at) : "it",
        cause);
}

static Cursor member(const Cursor *object, const char *key) {
    if (!json_is_object(object->value))
        refuse(*object, "must be an object");
    return (Cursor){.memory = object->memory,
                    .value = json_object_get(object->value, key),
                    .from = object,
                    .key = key};
}

Cursor required(const Cursor *object, const char *key) {
    const Cursor found = member(object, key);
    if (!found.value)
        refuse(found, "is missing");
    return found;
}

Cursor optional(const Cursor *object, const char *key) {
    const Cursor found = member(object, key);
    if (found.value)
        return found;
    const char *other;
    json_t *value;
    json_object_foreach (object->value, other, value) {
        if (edit_distance(key, other) == 1)
            refuse(member(object, other), "is an unknown key; did you mean '%s'?", key);
    }
    return found;
}

size_t count_items(Cursor list) {
    if (list.value && !json_is_array(list.value))
        refuse(list, "must be a list");
    return json_array_size(list.value);
}

size_t count_at_least_one(Cursor list) {
    if (count_items(list) == 0)
        refuse(list, "must not be empty");
    return count_items(list);
}

Cursor item_at(const Cursor *list, size_t index) {
    const Cursor item = {.memory = list->memory,
                         .value = json_array_get(list->value, index),
                         .from = list,
                         .index = index};
    if (!item.value)
        refuse(item, "is missing");
    return item;
}

Words keys_of(Cursor object) {
    if (object.value && !json_is_object(object.value))
        refuse(object, "must be an object");
    Words keys = {0};
    const char *key;
    json_t *value;
    json_object_foreach (object.value, key, value)
        PUSH(object.memory, keys, printable(object.memory, key));
    return keys;
}

const char *as_text(Cursor at) {
    if (!at.value)
        return NULL;
    if (!json_is_string(at.value))
        refuse(at, "must be text");
    return printable(at.memory, json_string_value(at.value));
}

double as_number(Cursor at) {
    if (!json_is_number(at.value))
        refuse(at, "must be a number");
    return json_number_value(at.value);
}

double as_any_number(Cursor at) {
    return json_is_null(at.value) ? NAN : as_number(at);
}

Optional as_optional(Cursor at) {
    return at.value ? some(as_number(at)) : (Optional){0};
}

long as_whole(Cursor at, double least, double most) {
    if (!at.value)
        return 0;
    const double value = as_number(at);
    if (value != floor(value) || value < least || value > most)
        refuse(at, "must be a whole number from %.0f to %.0f, not %g", least, most, value);
    return (long)value;
}

bool as_flag(Cursor at) {
    if (at.value && !json_is_boolean(at.value))
        refuse(at, "must be true or false");
    return json_is_true(at.value);
}

int as_choice(Cursor at, const char *const *names) {
    if (!at.value)
        return 0;
    const int place = place_among(as_text(at), names);
    if (place < 0)
        refuse(at, "must be one of: %s", joined(at.memory, names, ", "));
    return place;
}

Words as_words(Cursor at) {
    Words words = {0};
    for (size_t i = 0; i < count_items(at); i++)
        PUSH(at.memory, words, as_text(item_at(&at, i)));
    return words;
}

Numbers as_numbers(Cursor at) {
    Numbers numbers = {0};
    for (size_t i = 0; i < count_items(at); i++)
        PUSH(at.memory, numbers, as_any_number(item_at(&at, i)));
    return numbers;
}

Places as_places(Cursor at, size_t point_count) {
    Places places = {0};
    for (size_t i = 0; i < count_items(at); i++)
        PUSH(at.memory, places, (size_t)as_whole(item_at(&at, i), 0, (double)point_count - 1));
    return places;
}

Settings as_settings(Cursor at) {
    Settings settings = {0};
    const Words names = keys_of(at);
    FOR_EACH (name, names) {
        const Cursor value = required(&at, *name);
        if (json_is_boolean(value.value))
            PUSH(at.memory, settings,
                 {.name = *name, .text = as_flag(value) ? "true" : "false", .is_flag = true});
        else if (json_is_string(value.value))
            PUSH(at.memory, settings, {.name = *name, .text = as_text(value)});
        else
            PUSH(at.memory, settings, {.name = *name, .number = as_number(value)});
    }
    return settings;
}

Datum as_datum(Cursor at) {
    if (json_is_number(at.value))
        return (Datum){.kind = DATUM_NUMBER, .number = as_number(at)};
    if (json_is_string(at.value))
        return (Datum){.kind = DATUM_TEXT, .text = as_text(at)};
    if (json_is_boolean(at.value))
        return (Datum){.kind = DATUM_TEXT, .text = as_flag(at) ? "true" : "false"};
    if (!at.value || json_is_null(at.value))
        return (Datum){.kind = DATUM_NULL};
    if (json_is_array(at.value)) {
        Datum list = {.kind = DATUM_LIST};
        for (size_t i = 0; i < count_items(at); i++)
            PUSH(at.memory, list.items, as_datum(item_at(&at, i)));
        return list;
    }
    Datum map = {.kind = DATUM_MAP};
    const char *key;
    json_t *value;
    json_object_foreach (at.value, key, value) {
        PUSH(at.memory, map.items, as_datum(member(&at, key)));
        LAST(map.items)->key = printable(at.memory, key);
    }
    return map;
}
