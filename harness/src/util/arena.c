#include "util/arena.h"

#include "util/status.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each allocation is a block of its own, so that the sanitizers see its ends. */
struct Block {
    struct Block *next;
    max_align_t bytes[];
};

void *take(Arena *memory, size_t count, size_t size) {
    size_t bytes = 0;
    struct Block *block = NULL;
    if (!__builtin_mul_overflow(count, size, &bytes) && bytes < SIZE_MAX / 2)
        block = calloc(1, sizeof *block + bytes);
    if (!block) {
        fputs("helmcheck: out of memory\n", stderr);
        _Exit(EXIT_BROKE);
    }
    block->next = memory->blocks;
    memory->blocks = block;
    return block->bytes;
}

void release(Arena *memory) {
    while (memory->blocks) {
        struct Block *next = memory->blocks->next;
        free(memory->blocks);
        memory->blocks = next;
    }
}

void adopt(Arena *memory, Arena *other) {
    while (other->blocks) {
        struct Block *block = other->blocks;
        other->blocks = block->next;
        block->next = memory->blocks;
        memory->blocks = block;
    }
}

/* The room doubles whenever the count is zero or a power of two, so it need not be stored. */
void *with_room(Arena *memory, void *items, size_t count, size_t size) {
    if (count & (count - 1))
        return items;
    void *larger = take(memory, count ? 2 * count + 1 : 2, size);
    if (count)
        memcpy(larger, items, count * size);
    return larger;
}
