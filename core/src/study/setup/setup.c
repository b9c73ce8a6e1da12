/* What follows from a resolved problem. */
#include "study/setup/setup.h"

#include "team.h"

#include <string.h>

static hc_profile profile_at(const void *context, double r) {
    const hc_setting *setting = context;
    hc_profile profile;
    profile.f = hc_radial_profile(&setting->model->exact, r, &profile.u, &profile.slope);
    return profile;
}

bool hc_tensor_applies(const hc_spec *spec) {
    const hc_medium *medium = &spec->model->medium;
    return spec->scheme.box_grid && !spec->scheme.renumber && !spec->model->conditions &&
           !hc_has_layer(medium) && !hc_medium_varies(medium) && cimag(medium->constants.a) == 0 &&
           hc_team_size() == 1;
}

bool hc_spec_wants(const hc_spec *spec, hc_metric_family family) {
    for (int i = 0; i < spec->request.metric_count; i++)
        if (spec->request.metrics[i]->family == family)
            return true;
    return false;
}

bool hc_spec_needs(const hc_spec *spec, hc_need need) {
    for (int i = 0; i < spec->request.metric_count; i++)
        if (hc_needs(spec->request.metrics[i], need))
            return true;
    return false;
}

bool hc_has_cosines(const hc_spec *spec) {
    return spec->scheme.box_grid && spec->scheme.shape.dimension == 2 && !spec->scheme.renumber;
}

double hc_cosine_modes(const hc_spec *spec) {
    return 3 * (spec->scheme.order * (double)spec->scheme.cells + 1) + floor(spec->model->k);
}

int hc_cosine_points(const hc_spec *spec) {
    return spec->scheme.data_points + 4 +
           (int)(0.5 * M_PI * hc_cosine_modes(spec) * spec->scheme.h);
}

bool hc_needs_richer_space(const hc_spec *spec, const hc_metric *metric) {
    if (hc_needs(metric, HC_NEEDS_DUAL_NORM))
        return !hc_has_cosines(spec);
    return hc_needs(metric, HC_NEEDS_RICHER_SPACE);
}

hc_form hc_penalty_form(const hc_spec *spec, bool magnitudes) {
    hc_form form = {.weights = spec->scheme.weights, .magnitudes = magnitudes};
    for (int j = 0; j < spec->scheme.order; j++)
        form.gamma[j] = magnitudes ? cabs(spec->scheme.gamma[j]) : spec->scheme.gamma[j];
    return form;
}

hc_form hc_problem_form(const hc_spec *spec) {
    hc_form form = hc_helmholtz_form(spec->model->k);
    memcpy(form.gamma, spec->scheme.gamma, sizeof form.gamma);
    form.weights = spec->scheme.weights;
    form.material = hc_is_model_problem(spec->model) ? NULL : &spec->material;
    return form;
}

bool hc_is_penalised(const hc_spec *spec) {
    return spec->scheme.by_face || hc_highest_jump(spec->scheme.gamma) > 0;
}

hc_assembly hc_assembly_on(const hc_spec *spec, const hc_space *space) {
    return (hc_assembly){space,
                         {spec->scheme.data_points, spec->scheme.extra_points, spec->scheme.fine},
                         hc_share_of(space->mesh, hc_team_rank(), hc_team_size()),
                         spec->budget.threads};
}

hc_grid hc_grid_of(const hc_spec *spec) {
    const hc_exact *exact = &spec->model->exact;
    return (hc_grid){.dimension = spec->scheme.shape.dimension,
                     .order = spec->scheme.order,
                     .cells = spec->scheme.cells,
                     .data_points = spec->scheme.data_points,
                     .threads = spec->budget.threads,
                     .k = spec->model->k,
                     .h = spec->scheme.h,
                     .a = spec->model->medium.constants.a,
                     .n = spec->model->medium.constants.n,
                     .data = &spec->data,
                     .direction = exact->kind == HC_PLANE ? exact->direction : NULL,
                     .profile = exact->kind == HC_BESSEL ? profile_at : NULL};
}
