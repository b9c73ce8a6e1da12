/* Leaks on purpose. CTest expects it to fail, which shows that a leak fails the sanitizer run. */
#include <criterion/criterion.h>
#include <stdlib.h>

static void *volatile escape;

Test(canary, leaks) {
    for (int i = 0; i < 100; i++)
        escape = malloc(64);
    cr_assert(escape != NULL);
}
