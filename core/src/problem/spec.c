/* What follows from a resolved problem. */
#include "problem/problem.h"

#include "team.h"

bool hc_is_model_problem(const hc_spec *spec) {
    return hc_is_vacuum(&spec->medium) && !hc_has_layer(&spec->medium) && !spec->conditions;
}

bool hc_tensor_applies(const hc_spec *spec) {
    const hc_medium *medium = &spec->medium;
    return spec->box_grid && !spec->renumber && !spec->conditions && !hc_has_layer(medium) &&
           !hc_medium_varies(medium) && cimag(medium->constants.a) == 0 && hc_team_size() == 1;
}

bool hc_spec_wants(const hc_spec *spec, hc_metric_family family) {
    for (int i = 0; i < spec->metric_count; i++)
        if (spec->metrics[i]->family == family)
            return true;
    return false;
}

bool hc_has_cosines(const hc_spec *spec) {
    return spec->box_grid && spec->shape.dimension == 2 && !spec->renumber;
}

double hc_cosine_modes(const hc_spec *spec) {
    return 3 * (spec->order * (double)spec->cells + 1) + floor(spec->k);
}

int hc_cosine_points(const hc_spec *spec) {
    return spec->data_points + 4 + (int)(0.5 * M_PI * hc_cosine_modes(spec) * spec->h);
}

bool hc_needs_richer_space(const hc_spec *spec, const hc_metric *metric) {
    if (metric->which == HC_HS || metric->which == HC_NEGATIVE_NORM_CONSTANT)
        return !hc_has_cosines(spec);
    return metric->which == HC_NEGATIVE_NORM_GAP;
}
