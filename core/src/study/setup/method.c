/* The options that choose the penalties. */
#include "data/regions.h"
#include "study/setup/resolve.h"
#include "tuning/tuning.h"

static hc_status given_penalties(const char *text, hc_spec *spec, hc_error *error) {
    int count = 0;
    const hc_status status =
        hc_read_list(text, spec, spec->scheme.gamma, HC_MAX_ORDER, &count, error);
    if (status != HC_OK) {
        hc_add_context(error, "gamma");
        return status;
    }
    if (count != spec->scheme.order)
        return HC_FAIL(error, HC_INVALID,
                       "gamma needs %d value%s for order %d, one for each normal "
                       "derivative, not %d",
                       spec->scheme.order, spec->scheme.order > 1 ? "s" : "", spec->scheme.order,
                       count);
    for (int j = 0; j < count; j++)
        if (cimag(spec->scheme.gamma[j]) < 0)
            return HC_FAIL(error, HC_INVALID,
                           "gamma %d has the negative imaginary part %g: with +ik "
                           "in the boundary condition that feeds energy in, and the problem can be "
                           "singular; conjugate it",
                           j + 1, cimag(spec->scheme.gamma[j]));
    return HC_OK;
}

static hc_status tuned_penalties(hc_spec *spec, hc_error *error) {
    const double t = spec->model->k * spec->scheme.h;
    if (spec->scheme.order > HC_MAX_TUNED_ORDER)
        return HC_FAIL(error, HC_INVALID,
                       "the tuned penalties exist for orders 1 to 3; for order %d "
                       "use --method cip-auto or cip-top, or give --gamma",
                       spec->scheme.order);
    for (int j = 1; j <= spec->scheme.order; j++)
        spec->scheme.gamma[j - 1] = hc_tuned_penalty(spec->scheme.order, j, t);
    if (t >= hc_first_pole(spec->scheme.order))
        hc_add_warning(&spec->warning,
                       "kh lies beyond the first pole of the tuned "
                       "penalties, %.4g, where they no longer reduce the error",
                       hc_first_pole(spec->scheme.order));
    return HC_OK;
}

static void choose_penalties(hc_spec *spec) {
    double gamma[HC_MAX_ORDER] = {0};
    const hc_medium *medium = &spec->model->medium;
    spec->scheme.by_face =
        !spec->scheme.box_grid || hc_medium_varies(medium) || hc_has_layer(medium);
    if (spec->scheme.by_face)
        return;
    const double start = hc_clock();
    hc_fitted_penalties(spec->scheme.shape.dimension, spec->scheme.order,
                        spec->model->k * hc_refraction(&medium->constants) * spec->scheme.h, gamma);
    for (int j = 0; j < spec->scheme.order; j++)
        spec->scheme.gamma[j] = gamma[j];
    spec->scheme.fit_seconds = hc_clock() - start;
}

static double refraction_at(const hc_spec *spec, const hc_face *face) {
    if (hc_is_vacuum(&spec->model->medium))
        return 1;
    const hc_coefficients coefficients = hc_medium_on(spec->model, &spec->scheme.mesh, face);
    return hc_refraction(&coefficients);
}

static hc_status choose_weights(hc_spec *spec, hc_error *error) {
    const hc_mesh *mesh = &spec->scheme.mesh;
    hc_arena scratch = {0};
    double *wave_numbers = HC_NEW(&scratch, double, mesh->face_count);
    if (!wave_numbers)
        return HC_OUT_OF_MEMORY(error);
    for (int f = 0; f < mesh->face_count; f++)
        wave_numbers[f] = spec->model->k * refraction_at(spec, &mesh->faces[f]);
    const hc_status status = hc_choose_weights(mesh, spec->scheme.order, wave_numbers,
                                               spec->budget.threads, spec->scheme.weights, error);
    hc_release(&scratch);
    return status;
}

hc_status hc_spec_weights(hc_spec *spec, hc_error *error) {
    hc_mesh *mesh = &spec->scheme.mesh;
    if (!spec->scheme.by_face || spec->scheme.weights)
        return HC_OK;
    spec->scheme.weights =
        HC_NEW(&mesh->arena, double, (size_t)mesh->face_count *(size_t)spec->scheme.order);
    if (!spec->scheme.weights)
        return HC_OUT_OF_MEMORY(error);
    HC_TRY(choose_weights(spec, error));
    /* Waves die in the layer before their phase can drift. */
    for (int f = 0; f < mesh->face_count; f++)
        for (int j = 0; j < spec->scheme.order && hc_touches_layer(mesh, &mesh->faces[f]); j++)
            spec->scheme.weights[(size_t)f * (size_t)spec->scheme.order + (size_t)j] = 0;
    return HC_OK;
}

hc_status hc_resolve_penalties(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    const hc_method method = spec->scheme.method = (hc_method)problem->number[HC_OPTION_METHOD];
    const char *given = problem->text[HC_OPTION_GAMMA];
    if (given)
        return method == HC_CIP ? given_penalties(given, spec, error)
                                : HC_FAIL(error, HC_INVALID, "--gamma needs --method cip");
    if (method == HC_CIP_AUTO)
        choose_penalties(spec);
    if (method == HC_FEM || method == HC_CIP_AUTO)
        return HC_OK;
    if (!spec->scheme.box_grid)
        return HC_FAIL(
            error, HC_INVALID,
            "the penalties of --method %s are tuned for uniform box "
            "grids, not for these %s; use --method cip-auto, or cip with --gamma and %d value%s",
            problem->text[HC_OPTION_METHOD], hc_shape_name(spec->scheme.shape), spec->scheme.order,
            spec->scheme.order > 1 ? "s" : "");
    if (method == HC_CIP)
        return tuned_penalties(spec, error);
    spec->scheme.gamma[spec->scheme.order - 1] = -hc_phase_constant(spec->scheme.order);
    return HC_OK;
}
