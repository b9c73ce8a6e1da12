/* Files that people write, in any encoding, and YAML with the line of every value kept for
 * messages. */
#ifndef INPUT_H
#define INPUT_H

#include "system/system.h"

/* ---- decode.c ---- */

/* The file as UTF-8 with \n line ends, whether it was saved with a byte-order mark, as UTF-16 or
 * UTF-32, or with CRLF or CR. No-break spaces become plain ones. */
char *read_text(Arena *memory, const char *path, size_t limit);

/* ---- yaml.c, node.c ---- */

typedef struct Node Node;
struct Node {
    enum { SCALAR, SEQUENCE, MAPPING } kind;
    Arena *memory; /* that holds the tree, and any text made from it */
    const char *file;
    size_t line;
    const char *text;                               /* of a scalar, trimmed */
    const char *spelling;                           /* of a key: its text as it was written */
    enum { PLAIN, QUOTED_TEXT, TAGGED_TEXT } style; /* of a scalar; the tag is !!str */
    bool is_null;
    LIST(const Node *) items;
    LIST(const Node *) keys; /* of a mapping: scalars in lower case, no two alike */
    size_t weight;           /* nodes below, with aliases expanded */
    int height;
};

const Node *read_yaml(Arena *memory, const char *path);

/* A tree that stands for flags. Its nodes have no line. */
Node *node_of_flags(Arena *memory, int kind, const char *text);
void add_to_list(Node *list, const Node *item);
void add_to_map(Node *map, const char *key, const Node *value);

_Noreturn void die_at(const Node *where, const char *pattern, ...) PRINTF(2);

/* `what` names the node in the message. */
const char *scalar_of(const Node *node, const char *what);
void expect_map(const Node *node, const char *what);

/* The mapping's value, or NULL. `map` may be NULL, or no mapping. */
const Node *find(const Node *map, const char *key);
const Node *need(const Node *map, const char *key);
const char *needed_text(const Node *map, const char *key);
const char *text_or(const Node *map, const char *key, const char *otherwise);

/* Dies at any other key, naming the nearest valid one. */
void allow_keys(const Node *map, const char *const *keys);

/* A lone value counts as a list of one, and NULL as a list of none. */
size_t length_of(const Node *node);
const Node *item_of(const Node *node, size_t index);

/* The scalar, in any letter case, must be one of `words`. These return the word, and its place. */
const char *choice_of(const Node *node, const char *what, const char *const *words);
int place_of_choice(const Node *node, const char *what, const char *const *words);

#endif
