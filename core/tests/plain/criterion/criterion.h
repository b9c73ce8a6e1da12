/* The part of Criterion that our tests use, for a system that lacks it, as conda-forge does. */
#ifndef PLAIN_CRITERION_H
#define PLAIN_CRITERION_H

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

/* A test, or without a body what its suite does before and after each. */
typedef struct plain_entry {
    const char *suite, *name;
    void (*body)(void), (*init)(void), (*fini)(void);
    struct plain_entry *next;
} plain_entry;

void plain_add(plain_entry *entry);
_Noreturn void plain_fail(const char *file, int line, const char *condition, const char *pattern,
                          ...);

#define PLAIN_ADD(function, ...)                              \
    __attribute__((constructor)) static void function(void) { \
        static plain_entry entry = {__VA_ARGS__};             \
        plain_add(&entry);                                    \
    }

#define TestSuite(group, ...)                            \
    PLAIN_ADD(add_##group, .suite = #group, __VA_ARGS__) \
    typedef int group##_takes_a_semicolon

#define Test(group, test)                                                                          \
    static void group##_##test##_body(void);                                                       \
    PLAIN_ADD(add_##group##_##test, .suite = #group, .name = #test, .body = group##_##test##_body) \
    static void group##_##test##_body(void)

/* A message for printf may follow the condition. */
#define cr_assert(condition, ...)                                       \
    do {                                                                \
        if (!(condition))                                               \
            plain_fail(__FILE__, __LINE__, #condition, "" __VA_ARGS__); \
    } while (0)

#define cr_assert_str_eq(a, b) cr_assert(strcmp(a, b) == 0)

#endif
