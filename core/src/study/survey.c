/* Looks at a study's data before they are integrated, on a coarse grid if that will do. */
#include "study/study.h"

static bool wants(const hc_spec *spec, hc_quantity which) {
    for (int i = 0; i < spec->request.metric_count; i++)
        if (spec->request.metrics[i]->which == which)
            return true;
    return false;
}

hc_status hc_study_survey(hc_study *study, hc_error *error) {
    hc_spec *spec = &study->spec;
    hc_scheme *scheme = &spec->scheme;
    const bool has_data = hc_spec_needs(spec, HC_NEEDS_SURVEY);
    const bool has_coefficients =
        hc_spec_needs(spec, HC_NEEDS_COEFFICIENTS) && hc_medium_varies(&spec->model->medium);
    if (!(has_data || has_coefficients) || !hc_may_need_survey(spec->model))
        return HC_OK;
    const hc_survey_task task = {.model = spec->model,
                                 .h = scheme->h,
                                 .data_points = scheme->data_points,
                                 .extra_points = scheme->extra_points,
                                 .threads = spec->budget.threads,
                                 .wants_norm_f = wants(spec, HC_NORM_F),
                                 .wants_norm_g = wants(spec, HC_NORM_G)};
    const hc_part box = hc_bounding_box(scheme);
    const double cell_count = scheme->cells
                                  ? hc_builtin_cell_count(&scheme->layout, scheme->shape.simplex)
                                  : scheme->mesh.cell_count;
    bool plain = false;
    HC_TRY(hc_survey_box(&task, &box, cell_count, &plain, error));
    if (plain)
        return HC_OK;
    HC_TRY(hc_spec_mesh(spec, error));
    HC_TRY(hc_survey_mesh(&task, &scheme->mesh, &study->survey, &study->arena, error));
    scheme->fine = study->survey.fine;
    /* The exact solution then only weighted the coefficients, and need not solve the problem. */
    if (!has_data && study->survey.state == HC_DATA_INCONSISTENT)
        study->survey = (hc_survey){.state = HC_DATA_SOUND, .fine = scheme->fine};
    return HC_OK;
}
