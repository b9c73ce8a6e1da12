/* A solver that knows nothing of helmcheck: it takes arguments, and prints its error. */
#include "scheme.h"

#include <stdio.h>
#include <stdlib.h>

/* 0 unless the text is a whole number from 1 to a million. */
static int count_in(const char *text) {
    char *end = NULL;
    const long count = strtol(text, &end, 10);
    return !*end && count > 0 && count <= 1000000 ? (int)count : 0;
}

int main(int argc, char **argv) {
    if (argc != 3 || !count_in(argv[1]) || !count_in(argv[2])) {
        fputs("usage: heat CELLS STEPS\n", stderr);
        return 2;
    }
    printf("error = %.9e\n", heat_error(count_in(argv[1]), count_in(argv[2])));
    return 0;
}
