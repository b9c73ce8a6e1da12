#include "problem/form.h"

hc_form hc_penalty_form(const hc_spec *spec, bool magnitudes) {
    hc_form form = {.weights = spec->weights, .magnitudes = magnitudes};
    for (int j = 0; j < spec->order; j++)
        form.gamma[j] = magnitudes ? cabs(spec->gamma[j]) : spec->gamma[j];
    return form;
}

hc_form hc_helmholtz_form(const hc_spec *spec) {
    hc_form form = hc_penalty_form(spec, false);
    form.stiffness = 1;
    form.mass = -spec->k * spec->k;
    form.absorption = spec->k;
    form.medium = hc_is_model_problem(spec) ? NULL : &spec->medium;
    return form;
}

bool hc_is_penalised(const hc_spec *spec) {
    return spec->by_face || hc_highest_jump(spec->gamma) > 0;
}

int hc_highest_jump(const hc_scalar gamma[HC_MAX_ORDER]) {
    int j = HC_MAX_ORDER;
    while (j > 0 && gamma[j - 1] == 0)
        j--;
    return j;
}

bool hc_real_penalties(const hc_scalar gamma[HC_MAX_ORDER]) {
    for (int j = 0; j < HC_MAX_ORDER; j++)
        if (cimag(gamma[j]) != 0)
            return false;
    return true;
}
