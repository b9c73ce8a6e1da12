#include "model/breakdown.h"

bool add_breakdown(Arena *memory, Breakdowns *known, const char *cause, size_t point) {
    FOR_EACH (breakdown, *known) {
        if (same(breakdown->cause, cause)) {
            PUSH(memory, breakdown->points, point);
            return false;
        }
    }
    PUSH(memory, *known, {.cause = cause});
    PUSH(memory, LAST(*known)->points, point);
    return true;
}

static const Fault *fault_that_ends(const char *message, const Result *result) {
    if (result->fault.message && ends_with(message, result->fault.message))
        return &result->fault;
    FOR_EACH (failure, result->failures)
        if (ends_with(message, failure->fault.message))
            return &failure->fault;
    return NULL;
}

const Fault *fault_behind(const Run *run, const Check *check, const Series *series) {
    if (series->verdict == PASSED)
        return NULL;
    FOR_EACH (sample, series->samples) {
        const Fault *fault =
            fault_that_ends(series->message, &run->points.items[sample->point].result);
        if (!fault && check->kind == CHECK_RATIO)
            fault = fault_that_ends(series->message, &run->points.items[sample->partner].result);
        if (fault)
            return fault;
    }
    return NULL;
}
