/* All use of utf8proc. */
#include "util/text.h"

#include <stdlib.h>
#include <utf8proc.h>

static bool is_ascii(const char *text) {
    while (*text && !(*text & 0x80))
        text++;
    return !*text;
}

char *folded(Arena *memory, const char *text) {
    utf8proc_uint8_t *mapped = NULL;
    const utf8proc_option_t options =
        UTF8PROC_NULLTERM | UTF8PROC_STABLE | UTF8PROC_COMPOSE | UTF8PROC_CASEFOLD;
    if (is_ascii(text) || utf8proc_map((const utf8proc_uint8_t *)text, 0, &mapped, options) < 0)
        return lowered(memory, text);
    char *result = trimmed(memory, (const char *)mapped);
    free(mapped);
    return result;
}

bool same_label(const char *a, const char *b) {
    Arena scratch = {0};
    const bool alike = same(folded(&scratch, a), folded(&scratch, b));
    release(&scratch);
    return alike;
}
