/* Runs each test in a process of its own, as Criterion does, so that a crash or a leak fails it. */
#include "criterion/criterion.h"

#include <stdarg.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

/* A test that calls exit(0) halfway has not passed. */
enum { REACHED_ITS_END = 77 };

static plain_entry *entries;

void plain_add(plain_entry *entry) {
    entry->next = entries;
    entries = entry;
}

void plain_fail(const char *file, int line, const char *condition, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    fprintf(stderr, "%s:%d: %s is false. ", file, line, condition);
    vfprintf(stderr, pattern, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    _Exit(EXIT_FAILURE);
}

static plain_entry suite_of(const plain_entry *test) {
    for (const plain_entry *entry = entries; entry; entry = entry->next)
        if (!entry->body && strcmp(entry->suite, test->suite) == 0)
            return *entry;
    return (plain_entry){0};
}

static int run_one(const char *suite_name, const char *name) {
    for (const plain_entry *test = entries; test; test = test->next) {
        if (!test->body || strcmp(test->suite, suite_name) != 0 || strcmp(test->name, name) != 0)
            continue;
        const plain_entry suite = suite_of(test);
        if (suite.init)
            suite.init();
        test->body();
        if (suite.fini)
            suite.fini();
        return REACHED_ITS_END;
    }
    return EXIT_FAILURE;
}

/* The program is started afresh, since LLVM's OpenMP leaks its memory in a mere fork. */
static bool passes(const plain_entry *test) {
    const pid_t process = fork();
    if (process == 0) {
        execl("/proc/self/exe", "test", test->suite, test->name, (char *)NULL);
        _Exit(EXIT_FAILURE);
    }
    int status = 0;
    return process > 0 && waitpid(process, &status, 0) == process && WIFEXITED(status) &&
           WEXITSTATUS(status) == REACHED_ITS_END;
}

int main(int argc, char **argv) {
    if (argc == 3)
        return run_one(argv[1], argv[2]);
    int tested = 0, failed = 0;
    for (const plain_entry *test = entries; test; test = test->next) {
        if (!test->body)
            continue;
        tested++;
        if (!passes(test)) {
            fprintf(stderr, "[FAIL] %s::%s\n", test->suite, test->name);
            failed++;
        }
    }
    fprintf(stderr, "%d tested, %d failed\n", tested, failed);
    return tested && !failed ? EXIT_SUCCESS : EXIT_FAILURE;
}
