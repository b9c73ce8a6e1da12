#include "model/check.h"

const char *const verdict_names[] = {"failed", "passed", "broken", NULL};
const char *const statistic_names[] = {"every", "max", "min", "spread", NULL};
const char *const sum_names[] = {"plain", "squares", NULL};

const char *const toward_names[] = {"unsaid", "zero", "infinity", NULL};

hc_toward usual_direction(const char *variable) {
    if (is_one_of(variable,
                  WORDS("h", "kh", "hmax", "h_max", "hmin", "h_min", "hx", "hy", "hz", "dx", "dy",
                        "dz", "dr", "dt", "delta_x", "delta_t", "mesh_size", "meshsize",
                        "cell_size", "element_size", "step_size", "stepsize", "spacing")))
        return HC_TOWARD_ZERO;
    if (is_one_of(variable, WORDS("k", "order", "p", "degree", "cells", "ncells", "n_cells",
                                  "num_cells", "dofs", "dof", "ndof", "ndofs", "n_dofs", "num_dofs",
                                  "unknowns", "elements", "nodes", "n", "nx", "ny", "nz", "nt",
                                  "steps", "nsteps", "n_steps", "ppw")))
        return HC_TOWARD_INFINITY;
    return TOWARD_UNSAID;
}

double clearance(const Limits *limits, double value) {
    if (!isfinite(value))
        return NAN;
    if (limits->expect.given)
        return or_else(limits->tolerance, NAN) - fabs(value - limits->expect.value);
    /* fmin passes over the side that has no limit */
    return fmin(value - or_else(limits->min, NAN), or_else(limits->max, NAN) - value);
}

bool is_within(const Limits *limits, double value) {
    return clearance(limits, value) >= 0;
}

Limits widened(Limits limits, double by) {
    limits.tolerance.value += by;
    limits.min.value -= by;
    limits.max.value += by;
    return limits;
}

hc_metric_nature nature_of_metric(const char *name, Words errors) {
    hc_metric_nature nature = HC_PLAIN_NUMBER;
    hc_metric_nature_of(name, &nature);
    return is_one_of(name, errors.items) ? HC_RELATIVE_ERROR : nature;
}

const char *name_of_check(Arena *memory, const Check *check) {
    if (*check->title)
        return check->title;
    switch (check->kind) {
    case CHECK_RATE:
        return textf(memory, "slope of %s against %s", check->quantity, check->versus);
    case CHECK_CONVERGES:
        return textf(memory, "observed order of %s against %s", check->quantity, check->versus);
    case CHECK_BOUND:
        return check->quantity;
    case CHECK_STORED:
        return textf(memory, "values stored in %s", check->quantity);
    case CHECK_RATIO:
    case CHECK_FIT:
        break;
    }
    return textf(memory, "%s of %s", check_kind_names[check->kind], check->quantity);
}

const char *quantity_of(const Check *check, const Series *series) {
    return check->kind == CHECK_STORED ? series->label : check->quantity;
}

bool is_judged(const Check *check, const Sample *sample) {
    return check->kind != CHECK_RATE || sample->used;
}
