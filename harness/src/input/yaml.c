/* libyaml's events into a tree, within limits that make hostile files fail at once. */
#include "input/input.h"

#include "util/hash.h"

#include <yaml.h>

enum { MAX_BYTES = 1 << 20, MAX_DEPTH = 20, MAX_NODES = 200000, MAX_ANCHORS = 100 };

typedef struct {
    const char *name;
    const Node *target;
} Anchor;

typedef struct {
    Arena *memory;
    const char *path, *text;
    yaml_parser_t parser;
    yaml_event_t event;
    LIST(Anchor) anchors;
} Reader;

static _Noreturn void die_of_syntax(const Reader *r) {
    const yaml_parser_t *parser = &r->parser;
    size_t line = parser->problem_mark.line + 1;
    if (parser->error == YAML_READER_ERROR) /* it gives an offset, and no line */
        for (size_t i = 0; i < parser->problem_offset; i++)
            line += r->text[i] == '\n';
    const char *problem = parser->problem ? parser->problem : "cannot be parsed";
    if (parser->context)
        appendf(r->memory, &problem, ", %s from line %zu", parser->context,
                parser->context_mark.line + 1);
    if (strstr(problem, "cannot start any token"))
        appendf(r->memory, &problem, "; look for a tab, a ` or an @");
    die(EXIT_BAD_INPUT, "%s:%zu: %s", r->path, line, problem);
}

static void advance(Reader *r) {
    yaml_event_delete(&r->event);
    if (!yaml_parser_parse(&r->parser, &r->event))
        die_of_syntax(r);
}

static void add_child(Node *parent, const Node *child) {
    PUSH(parent->memory, parent->items, child);
    parent->weight += child->weight;
    if (child->height >= parent->height)
        parent->height = child->height + 1;
    if (parent->weight > MAX_NODES)
        die_at(parent, "more than %d values, with aliases expanded", MAX_NODES);
    if (parent->height > MAX_DEPTH)
        die_at(parent, "nested deeper than %d levels", MAX_DEPTH);
}

static const Node *read_node(Reader *r, int depth);

static bool is_digits(const Node *node) {
    return node->text && *node->text && !node->text[strspn(node->text, "-0123456789")];
}

/* [0,5, 1,25] is four numbers to YAML, and two to whoever typed it. */
static void read_list(Reader *r, Node *list, int depth) {
    const Node *last = NULL;
    size_t previous_end = 0;
    bool spaced = false;
    const char *doubtful = NULL;
    for (advance(r); r->event.type != YAML_SEQUENCE_END_EVENT; advance(r)) {
        const bool tight = r->event.start_mark.index == previous_end + 1;
        const Node *item = read_node(r, depth + 1);
        spaced |= last && !tight && last->line == item->line;
        if (last && tight && is_digits(last) && is_digits(item))
            doubtful = textf(r->memory, "%s,%s", last->text, item->text);
        if (doubtful && spaced)
            die_at(item,
                   "'%s' could be one number or two; write a decimal point, or a space after "
                   "the comma",
                   doubtful);
        previous_end = r->event.end_mark.index;
        add_child(list, item);
        last = item;
    }
}

/* `<<` gives a mapping, or a list of them, whose entries stand where no earlier one has the key. */
static void merge_into(Node *map, const Node *sources, Lookup *lines) {
    for (size_t i = 0; i < length_of(sources); i++) {
        const Node *source = item_of(sources, i);
        expect_map(source, "what << merges");
        for (size_t j = 0; j < source->keys.count; j++) {
            const Node *key = source->keys.items[j];
            if (look_up(lines, key->text, NULL))
                continue;
            enter(map->memory, lines, key->text, key->line);
            PUSH(map->memory, map->keys, key);
            add_child(map, source->items.items[j]);
        }
    }
}

static void read_map(Reader *r, Node *map, int depth) {
    Lookup lines = {0};
    const Node *merged = NULL;
    for (advance(r); r->event.type != YAML_MAPPING_END_EVENT; advance(r)) {
        Node *key = NEW(r->memory, Node, 1); /* a copy, since an alias shares its node */
        *key = *read_node(r, depth + 1);
        key->spelling = scalar_of(key, "a key");
        key->text = lowered(r->memory, key->spelling);
        size_t earlier = 0;
        if (look_up(&lines, key->text, &earlier))
            die_at(key, "the key '%s' is already given on line %zu", key->text, earlier);
        enter(r->memory, &lines, key->text, key->line);
        advance(r);
        const Node *value = read_node(r, depth + 1);
        if (same(key->text, "<<")) {
            merged = value;
        } else {
            PUSH(r->memory, map->keys, key);
            add_child(map, value);
        }
    }
    if (merged && merged->weight > MAX_NODES / MAX_ANCHORS)
        die_at(map, "<< merges more than %d values", MAX_NODES / MAX_ANCHORS);
    merge_into(map, merged, &lines);
}

static void read_scalar(const Reader *r, Node *node) {
    const char *value = (const char *)r->event.data.scalar.value;
    if (strlen(value) != r->event.data.scalar.length)
        die_at(node, "the text holds a zero byte, written \\0; remove it");
    node->text = printable(r->memory, trimmed(r->memory, value));
    node->is_null = r->event.data.scalar.plain_implicit &&
                    is_one_of(lowered(r->memory, node->text), WORDS("", "~", "null"));
    if (same_or_absent((const char *)r->event.data.scalar.tag, YAML_STR_TAG))
        node->style = TAGGED_TEXT;
    else if (r->event.data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
        node->style = QUOTED_TEXT;
    node->weight += r->event.data.scalar.length / 64;
}

static const Node *resolve_alias(const Reader *r, const Node *here) {
    const char *name = (const char *)r->event.data.alias.anchor;
    for (size_t i = r->anchors.count; i-- > 0;)
        if (same(r->anchors.items[i].name, name))
            return r->anchors.items[i].target;
    die_at(here, "the alias *%s has no anchor before it", name);
}

/* The anchor of the node that starts here, or NULL. */
static const char *anchor_here(const Reader *r) {
    const yaml_char_t *name = r->event.data.sequence_start.anchor;
    if (r->event.type == YAML_SCALAR_EVENT)
        name = r->event.data.scalar.anchor;
    else if (r->event.type == YAML_MAPPING_START_EVENT)
        name = r->event.data.mapping_start.anchor;
    return name ? copied(r->memory, (const char *)name) : NULL;
}

/* A tag that only names the type changes nothing. Any other asks for something that is not done. */
static void check_tag(const Reader *r, const Node *node) {
    static const char standard[] = "tag:yaml.org,2002:";
    const yaml_char_t *given = r->event.data.sequence_start.tag;
    if (r->event.type == YAML_SCALAR_EVENT)
        given = r->event.data.scalar.tag;
    else if (r->event.type == YAML_MAPPING_START_EVENT)
        given = r->event.data.mapping_start.tag;
    const char *tag = (const char *)given;
    if (!tag)
        return;
    if (strncmp(tag, standard, strlen(standard)) == 0)
        tag = textf(r->memory, "!!%s", tag + strlen(standard));
    if (!is_one_of(tag, WORDS("!!str", "!!int", "!!float", "!!seq", "!!map", "!!merge")))
        die_at(node,
               "the tag %.60s is not supported; write the value itself, and quote text that "
               "begins with !",
               tag);
}

static const Node *read_node(Reader *r, int depth) {
    Node *node = NEW(r->memory, Node, 1);
    *node = (Node){
        .memory = r->memory, .file = r->path, .line = r->event.start_mark.line + 1, .weight = 1};
    if (depth > MAX_DEPTH)
        die_at(node, "nested deeper than %d levels", MAX_DEPTH);
    if (r->event.type == YAML_ALIAS_EVENT)
        return resolve_alias(r, node);
    check_tag(r, node);
    const char *anchor = anchor_here(r);
    if (r->event.type == YAML_SCALAR_EVENT) {
        node->kind = SCALAR;
        read_scalar(r, node);
    } else if (r->event.type == YAML_MAPPING_START_EVENT) {
        node->kind = MAPPING;
        read_map(r, node, depth);
    } else {
        node->kind = SEQUENCE;
        read_list(r, node, depth);
    }
    if (anchor && r->anchors.count == MAX_ANCHORS)
        die_at(node, "more than %d anchors", MAX_ANCHORS);
    if (anchor)
        PUSH(r->memory, r->anchors, {anchor, node});
    return node;
}

const Node *read_yaml(Arena *memory, const char *path) {
    Reader r = {.memory = memory, .path = path, .text = read_text(memory, path, MAX_BYTES)};
    if (!yaml_parser_initialize(&r.parser))
        die(EXIT_BROKE, "out of memory");
    yaml_parser_set_input_string(&r.parser, (const unsigned char *)r.text, strlen(r.text));
    advance(&r); /* the stream starts */
    advance(&r);
    if (r.event.type != YAML_DOCUMENT_START_EVENT)
        die(EXIT_BAD_INPUT, "%s:1: the file is empty", path);
    advance(&r);
    const Node *root = read_node(&r, 0);
    advance(&r); /* the document ends */
    advance(&r);
    if (r.event.type != YAML_STREAM_END_EVENT)
        die(EXIT_BAD_INPUT, "%s:%zu: a second YAML document; give each its own file", path,
            r.event.start_mark.line + 1);
    yaml_event_delete(&r.event);
    yaml_parser_delete(&r.parser);
    return root;
}
