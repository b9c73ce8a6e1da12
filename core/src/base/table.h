/* A hash table that numbers distinct keys 0, 1, 2, ... in the order they first appear. */
#ifndef HC_TABLE_H
#define HC_TABLE_H

#include "base/base.h"

/* An unordered set of up to four words. Unused places are zero. */
typedef struct {
    uint64_t word[4];
} hc_key;

typedef struct {
    hc_key *keys;
    int *slots; /* 0 if empty, else 1 + the key's number */
    size_t mask;
    int count;
} hc_table;

/* Room for `capacity` distinct keys. */
void hc_table_init(hc_table *table, size_t capacity, hc_arena *arena);

/* The key's number. It is new if it equals table->count before the call. */
int hc_table_number(hc_table *table, hc_key key);

#endif
