#include "json/compose.h"

#include "system/system.h"

#include <stdlib.h>

void add_member(json_t *object, const char *key, json_t *value) {
    if (json_object_set_new(object, key, value) != 0)
        die(EXIT_BROKE, "out of memory");
}

void add_item(json_t *list, json_t *value) {
    if (json_array_append_new(list, value) != 0)
        die(EXIT_BROKE, "out of memory");
}

void extend(json_t *object, const char *key, json_t *value) {
    if (!json_object_get(object, key))
        add_member(object, key, json_array());
    add_item(json_object_get(object, key), value);
}

void add_text(json_t *object, const char *key, const char *text) {
    if (text)
        add_member(object, key, from_text(text));
}

void add_optional(json_t *object, const char *key, Optional number) {
    if (number.given)
        add_number(object, key, number.value);
}

void add_number(json_t *object, const char *key, double number) {
    add_member(object, key, from_number(number));
}

json_t *from_text(const char *text) {
    Arena scratch = {0};
    json_t *value = json_string(printable(&scratch, text));
    release(&scratch);
    return value;
}

json_t *from_number(double number) {
    if (!isfinite(number))
        return json_null();
    if (number == floor(number) && fabs(number) < 0x1p53)
        return json_integer((json_int_t)number);
    return json_real(number);
}

json_t *from_words(Words words) {
    json_t *list = json_array();
    FOR_EACH (word, words)
        add_item(list, from_text(*word));
    return list;
}

json_t *from_numbers(Numbers numbers) {
    json_t *list = json_array();
    FOR_EACH (number, numbers)
        add_item(list, from_number(*number));
    return list;
}

json_t *from_places(Places places) {
    json_t *list = json_array();
    FOR_EACH (place, places)
        add_item(list, from_number((double)*place));
    return list;
}

json_t *from_settings(Settings settings) {
    json_t *object = json_object();
    FOR_EACH (setting, settings) {
        const char *name = written_name(setting);
        if (setting->is_flag)
            add_member(object, name, json_boolean(same(setting->text, "true")));
        else if (setting->text)
            add_text(object, name, setting->text);
        else
            add_number(object, name, setting->number);
    }
    return object;
}

json_t *from_datum(const Datum *datum) {
    if (datum->kind == DATUM_NULL)
        return json_null();
    if (datum->kind == DATUM_NUMBER)
        return from_number(datum->number);
    if (datum->kind == DATUM_TEXT)
        return from_text(datum->text);
    json_t *whole = datum->kind == DATUM_MAP ? json_object() : json_array();
    FOR_EACH (item, datum->items) {
        if (datum->kind == DATUM_MAP)
            add_member(whole, item->key, from_datum(item));
        else
            add_item(whole, from_datum(item));
    }
    return whole;
}

const char *dumped(Arena *memory, json_t *value, size_t flags) {
    char *text = json_dumps(value, flags);
    if (!text)
        die(EXIT_BROKE, "out of memory");
    const char *kept = copied(memory, text);
    free(text);
    json_decref(value);
    return kept;
}
