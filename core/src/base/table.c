#include "base/table.h"

#include <string.h>

void hc_table_init(hc_table *table, size_t capacity, hc_arena *arena) {
    size_t slots = 16;
    while (slots < capacity + capacity / 2)
        slots *= 2;
    *table = (hc_table){HC_NEW(arena, hc_key, capacity), HC_NEW(arena, int, slots), slots - 1, 0};
}

static void sort_words(hc_key *key) {
    for (int i = 1; i < 4; i++)
        for (int j = i; j > 0 && key->word[j] < key->word[j - 1]; j--) {
            const uint64_t word = key->word[j];
            key->word[j] = key->word[j - 1];
            key->word[j - 1] = word;
        }
}

int hc_table_number(hc_table *table, hc_key key) {
    sort_words(&key);
    uint64_t hash = 0;
    for (int i = 0; i < 4; i++) {
        uint64_t state = hash ^ key.word[i];
        hash = hc_random(&state);
    }
    size_t slot = hash & table->mask;
    for (; table->slots[slot]; slot = (slot + 1) & table->mask)
        if (memcmp(&table->keys[table->slots[slot] - 1], &key, sizeof key) == 0)
            return table->slots[slot] - 1;
    table->keys[table->count] = key;
    table->slots[slot] = ++table->count;
    return table->count - 1;
}
