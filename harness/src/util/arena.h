/* Memory that is released all at once, and lists that grow in it. */
#ifndef ARENA_H
#define ARENA_H

#include <stddef.h>

typedef struct {
    struct Block *blocks;
} Arena;

/* Zeroed memory, never NULL: a program without memory for its bookkeeping ends with a message. */
void *take(Arena *memory, size_t count, size_t size);
void release(Arena *memory);

/* Moves all that `other` holds into `memory`. */
void adopt(Arena *memory, Arena *other);

#define NEW(memory, type, count) ((type *)take(memory, count, sizeof(type)))
#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* An empty list is all zeros. Any other has a zeroed item past its end, so a list of pointers is
 * NULL-terminated. Copies of a list share its items: only one of them may grow. */
#define LIST(type)    \
    struct {          \
        type *items;  \
        size_t count; \
    }

/* Adds an item, given as a value or an initialiser list. Pointers into the list go stale. */
#define PUSH(memory, list, ...)                                                                    \
    do {                                                                                           \
        __typeof__(*(list).items) pushed_ = __VA_ARGS__;                                           \
        (list).items = with_room(memory, (list).items, (list).count, sizeof(__typeof__(pushed_))); \
        (list).items[(list).count++] = pushed_;                                                    \
    } while (0)

#define LAST(list) (&(list).items[(list).count - 1])

/* `item` points to each in turn. `list` is evaluated at every step. */
#define FOR_EACH(item, list)                               \
    for (__typeof__(*(list).items) *(item) = (list).items; \
         (item) && (item) < (list).items + (list).count; (item)++)

/* For PUSH: the items, moved if need be so that one more fits. */
void *with_room(Arena *memory, void *items, size_t count, size_t size);

#endif
