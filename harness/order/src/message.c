/* The finding in words. */
#include "order.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void hc_order_say(hc_order_finding *finding, const char *pattern, ...) {
    const size_t length = strlen(finding->message);
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(finding->message + length, sizeof finding->message - length, pattern, arguments);
    va_end(arguments);
}

void hc_order_say_span(hc_order_finding *finding, const char *x_name, Curve curve) {
    const double first = exp(curve.knots[0].x), last = exp(finest(curve)->x);
    hc_order_say(finding, "%s = %.4g", x_name, fmin(first, last));
    if (curve.count > 1)
        hc_order_say(finding, " to %.4g", fmax(first, last));
}

/* A long list shows its ends and its range. */
void hc_order_say_steps(hc_order_finding *finding, Curve curve) {
    enum { ALL = 12, AT_EACH_END = 4 };
    const size_t steps = curve.count - 1;
    const bool shortened = steps > ALL;
    double least = INFINITY, most = -INFINITY;
    hc_order_say(finding, "; between neighbours: ");
    for (size_t i = 0; i < steps; i++) {
        const double slope = slope_between(&curve.knots[i], &curve.knots[i + 1]);
        least = fmin(least, slope);
        most = fmax(most, slope);
        if (!shortened || i < AT_EACH_END || i + AT_EACH_END >= steps)
            hc_order_say(finding, "%s%.3f", i ? ", " : "", slope);
        else if (i == AT_EACH_END)
            hc_order_say(finding, ", ...");
    }
    if (shortened)
        hc_order_say(finding, " (from %.3f to %.3f)", least, most);
}
