#include "model/option.h"

#include <assert.h>
#include <string.h>

/* Every option of the core, in the order in which a sweep resolves them. */
static const OptionUse uses[] = {
    {.name = "domain", .listing = NEVER_LISTED},
    {.name = "radii", .was_added_later = true},
    {.name = "cell"},
    {.name = "method", .listing = ALWAYS_LISTED, .names_series = true},
    {.name = "solver", .listing = NEVER_LISTED},
    {.name = "exact", .listing = NEVER_LISTED},
    {.name = "order", .names_series = true},
    {.name = "perturb"},
    {.name = "seed"},
    {.name = "renumber"},
    {.name = "sobolev"},
    {.name = "quadrature"},
    {.name = "k"},
    {.name = "kh", .sets_size = true},
    {.name = "cells", .sets_size = true},
    {.name = "mesh", .sets_size = true, .keeps_case = true},
    {.name = "dirichlet", .keeps_case = true, .was_added_later = true},
    {.name = "neumann", .keeps_case = true, .was_added_later = true},
    {.name = "coef-a", .was_added_later = true},
    {.name = "coef-n", .was_added_later = true},
    {.name = "pml", .was_added_later = true},
    {.name = "angle"},
    {.name = "direction"},
    {.name = "gamma"},
    {.name = "threads"},
    {.name = "memory"},
    {.name = "metrics", .accumulates = true},
};

int sweep_place(const char *name) {
    for (size_t i = 0; i < sizeof uses / sizeof *uses; i++)
        if (strcmp(uses[i].name, name) == 0)
            return (int)i;
    assert(!hc_option_row_named(name)); /* a new option needs its row above */
    return -1;
}

const OptionUse *use_of(const hc_option_row *row) {
    static const OptionUse none = {0};
    const int place = row ? sweep_place(row->option.name) : -1;
    return place < 0 ? &none : &uses[place];
}

bool keeps_case(const hc_option_row *row, const char *value) {
    return use_of(row)->keeps_case || (row && strcasestr(value, "inside"));
}
