/* Messages, and numbers in text. */
#include "base/base.h"

#include <locale.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void hc_set_message(hc_error *error, const char *format, ...) {
    if (!error)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

void hc_add_context(hc_error *error, const char *context) {
    if (!error)
        return;
    const hc_error cause = *error;
    hc_set_message(error, "%.200s: %s", context, cause.message);
}

double hc_strtod(const char *text, char **end) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        return strtod(text, end);
    const double value = strtod_l(text, end, plain);
    freelocale(plain);
    return value;
}
