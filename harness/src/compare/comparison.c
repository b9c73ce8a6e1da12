#include "compare/comparison.h"

void add_change(const Comparison *c, Change kind, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    PUSH(c->memory, c->found->changes[kind], vtextf(c->memory, pattern, arguments));
    va_end(arguments);
}

void compare_verdicts(const Comparison *c, const char *what, const char *old, const char *new) {
    if (!same(old, new))
        add_change(c, CHANGED_VERDICT, "%s: %s -> %s", what, old, new);
}

bool has_drifted(double a, double b, double allowed) {
    if (isnan(a) || isnan(b))
        return !(isnan(a) && isnan(b));
    return fabs(a - b) > DRIFT * fmax(fabs(a), fabs(b)) + allowed;
}

static bool same_version(const Comparison *c, const char *library) {
    return same_or_absent(setting_text(c->old.run->provenance.build.libraries, library),
                          setting_text(c->new.run->provenance.build.libraries, library));
}

bool differs_by_library(const Comparison *c, const char *metric) {
    return nature_of_metric(metric, c->errors) == HC_LIBRARY_COUNT &&
           !(same_version(c, "mumps") && same_version(c, "metis"));
}

const Case *find_case(const Run *run, const char *name) {
    FOR_EACH (record, run->cases)
        if (same(record->name, name))
            return record;
    return NULL;
}

Lookup index_case(Arena *memory, Side side, const Case *record) {
    Lookup index = {0};
    FOR_EACH (place, record->points)
        enter(memory, &index, side.identities[*place], *place);
    return index;
}
