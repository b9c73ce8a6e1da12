/* Reading values out of a YAML tree. */
#include "input/input.h"

Node *node_of_flags(Arena *memory, int kind, const char *text) {
    Node *node = NEW(memory, Node, 1);
    *node = (Node){
        .kind = kind, .memory = memory, .file = "the command line", .text = text, .spelling = text};
    return node;
}

void add_to_list(Node *list, const Node *item) {
    PUSH(list->memory, list->items, item);
}

void add_to_map(Node *map, const char *key, const Node *value) {
    PUSH(map->memory, map->keys, node_of_flags(map->memory, SCALAR, lowered(map->memory, key)));
    add_to_list(map, value);
}

void die_at(const Node *where, const char *pattern, ...) {
    char cause[1024];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(cause, sizeof cause, pattern, arguments);
    va_end(arguments);
    if (!where->line)
        die(EXIT_BAD_INPUT, "%s", cause);
    die(EXIT_BAD_INPUT, "%s:%zu: %s", where->file, where->line, cause);
}

const char *scalar_of(const Node *node, const char *what) {
    if (node->kind != SCALAR)
        die_at(node, "%s must be a single value, not a %s", what,
               node->kind == SEQUENCE ? "list" : "mapping");
    if (node->is_null)
        die_at(node, "%s has no value", what);
    return node->text;
}

void expect_map(const Node *node, const char *what) {
    if (node->kind != MAPPING)
        die_at(node, "%s must be a mapping of 'key: value' entries", what);
}

const Node *find(const Node *map, const char *key) {
    if (!map)
        return NULL;
    for (size_t i = 0; i < map->keys.count; i++)
        if (same(map->keys.items[i]->text, key))
            return map->items.items[i];
    return NULL;
}

const Node *need(const Node *map, const char *key) {
    const Node *value = find(map, key);
    if (!value)
        die_at(map, "the key '%s' is missing", key);
    return value;
}

const char *needed_text(const Node *map, const char *key) {
    return scalar_of(need(map, key), key);
}

const char *text_or(const Node *map, const char *key, const char *otherwise) {
    return find(map, key) ? needed_text(map, key) : otherwise;
}

void allow_keys(const Node *map, const char *const *keys) {
    FOR_EACH (key, map->keys)
        if (!is_one_of((*key)->text, keys))
            die_at(*key, "unknown key '%.80s'%s", (*key)->text,
                   suggestion(map->memory, (*key)->text, keys));
}

size_t length_of(const Node *node) {
    if (!node)
        return 0;
    return node->kind == SEQUENCE ? node->items.count : 1;
}

const Node *item_of(const Node *node, size_t index) {
    return node->kind == SEQUENCE ? node->items.items[index] : node;
}

int place_of_choice(const Node *node, const char *what, const char *const *words) {
    const char *word = lowered(node->memory, scalar_of(node, what));
    const int place = place_among(word, words);
    if (place < 0)
        die_at(node, "unknown %s '%.80s'%s", what, word, suggestion(node->memory, word, words));
    return place;
}

const char *choice_of(const Node *node, const char *what, const char *const *words) {
    return words[place_of_choice(node, what, words)];
}
