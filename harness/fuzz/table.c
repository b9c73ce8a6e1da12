/* Any text is read as a table, or refused with a message. The reader ends the program to refuse, so
 * this file brings its own die, and a read_file that gives the input. */
#include "table/table.h"
#include "input/input.h"

#include <setjmp.h>
#include <stdint.h>
#include <stdlib.h>

static jmp_buf refused;
static const uint8_t *input;
static size_t input_size;

void die(Status status, const char *pattern, ...) {
    Arena memory = {0};
    va_list arguments;
    va_start(arguments, pattern);
    const char *message = vtextf(&memory, pattern, arguments);
    va_end(arguments);
    if (status != EXIT_BAD_INPUT || strncmp(message, "fuzz:", strlen("fuzz:")) != 0)
        abort();
    release(&memory);
    longjmp(refused, 1);
}

void note(const char *pattern, ...) {
    (void)pattern;
}

char *read_file(Arena *memory, const char *path, size_t limit, size_t *size) {
    (void)path, (void)limit;
    *size = input_size;
    return memcpy(NEW(memory, char, input_size + 1), input, input_size);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static Arena memory;
    input = data;
    input_size = size;
    TableForm form = {.textual = WORDS("label"), .most_rows = 50};
    /* The input's length chooses what the case says. */
    if (size % 2) {
        PUSH(&memory, form.wanted, "error");
        PUSH(&memory, form.wanted, "h");
        PUSH(&memory, form.judged, "error");
        PUSH(&memory, form.abscissas, "h");
        PUSH(&memory, form.selectors, "p");
    }
    form.is_lenient = size % 3 == 0;
    if (size % 7 == 0)
        form.block = size % 2 ? "2" : "run";
    if (size % 13 == 0)
        form.pattern = "(?P<h>[0-9.]+)?\\W+(?P<error>\\S*)";
    for (size_t i = 0; size % 11 == 0 && i < 2; i++)
        PUSH(&memory, form.header, i ? "error" : "h");
    if (setjmp(refused) == 0) {
        if (!parse_table(&memory, "fuzz", read_text(&memory, "fuzz", size), &form).rows.count)
            abort();
    }
    release(&memory);
    return 0;
}
