/* Files that people write: YAML and CSV, with the line of every value kept for messages. */
#ifndef INPUT_H
#define INPUT_H

#include "util/util.h"

/* The file as UTF-8 with \n line ends, whether it was saved with a byte-order mark, as UTF-16 or
 * UTF-32, or with CRLF or CR. No-break spaces become plain ones. */
char *read_text(const char *path, size_t limit);

typedef enum { SCALAR, LIST, MAP } node_kind;

typedef struct node node;
struct node {
    node_kind kind;
    const char *file;
    size_t line;
    const char *text; /* of a scalar, trimmed */
    bool is_null;
    size_t count;
    node **items;
    node **keys;   /* of a map: scalars in lower case, no two alike */
    size_t weight; /* nodes below, with aliases expanded */
    int height;
};

node *read_yaml(const char *path);

_Noreturn void die_at(const node *where, const char *pattern, ...) PRINTF(2);

/* `what` names the node in the message. */
const char *scalar_of(const node *n, const char *what);
void expect_map(const node *n, const char *what);

/* The map's value, or NULL. */
const node *find(const node *map, const char *key);
const node *need(const node *map, const char *key);
const char *optional_text(const node *map, const char *key); /* "" if absent */

/* Dies at any other key, naming the nearest valid one. */
void allow_keys(const node *map, const char *const *keys);

/* A lone value counts as a list of one, and NULL as a list of none. */
size_t length_of(const node *n);
const node *item_of(const node *n, size_t index);

/* The scalar in lower case, which must be one of `words`. */
const char *choice_of(const node *n, const char *what, const char *const *words);

/* Dies unless the map says `format: 1`. */
void expect_format(const node *map);

json_t *node_to_json(const node *n);

/* A table: {"columns": [name...], "rows": [{"line": N, "cells": {name: number or text}}]}.
 * The header is the first row with one of `landmarks` in it. Names are in lower case, empty cells
 * are left out, and nan and inf are null. Columns in `textual` are never read as numbers. */
json_t *read_csv(const char *path, const char *const *landmarks, const char *const *textual);

#endif
