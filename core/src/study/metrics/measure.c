/* From a study's functions and norms to the value of each metric. */
#include "study/metrics/cosine.h"
#include "study/metrics/dual.h"
#include "team.h"

static hc_status jump_square(hc_study *study, hc_function_id id, double *square, hc_error *error) {
    *square = 0;
    if (!hc_is_penalised(&study->spec))
        return HC_OK;
    HC_TRY(hc_study_space(study, error));
    const hc_assembly assembly = hc_assembly_on(&study->spec, &study->space);
    const hc_form form = hc_penalty_form(&study->spec, true);
    HC_TRY(hc_integrate_jumps(&assembly, &form, study->functions[id], square, error));
    return hc_team_sum(square, 1, error);
}

static hc_status negative_square(hc_study *study, hc_function_id id, double *square,
                                 hc_error *error) {
    const hc_scalar *v = study->functions[id];
    const bool subtract = id != HC_POLLUTION;
    if (hc_has_cosines(&study->spec))
        return hc_spectral_norm(&study->spec, v, subtract, square, error);
    *square = study->norms[id].l2;
    return study->spec.request.sobolev == 0 ? HC_OK
                                            : hc_dual_norm(study, v, subtract, square, error);
}

static hc_status measure_error(hc_study *study, const hc_metric *metric, double *value,
                               hc_error *error) {
    const hc_spec *spec = &study->spec;
    const hc_function_id id = metric->function;
    hc_norms n;
    HC_TRY(hc_study_error(study, id, &n, error));
    double top = metric->which == HC_L2 ? n.l2 : n.h1;
    double bottom = metric->which == HC_L2 || metric->which == HC_HS ? n.exact_l2 : n.exact_h1;
    if (metric->which == HC_HS)
        HC_TRY(negative_square(study, id, &top, error));
    if (metric->which == HC_JUMP || metric->which == HC_ENERGY)
        HC_TRY(jump_square(study, id, &top, error));
    if (metric->which == HC_ENERGY) {
        top += n.h1 + hc_energy_weight(spec) * n.l2;
        bottom += spec->model->k * spec->model->k * n.exact_l2;
    }
    if (bottom == 0)
        return HC_FAIL(error, HC_INVALID, "%s is undefined: the exact solution has norm zero",
                       metric->name);
    *value = sqrt(top / bottom);
    return HC_OK;
}

/* Any error pass also integrates u itself. */
static hc_status exact_norms(hc_study *study, hc_norms *norms, hc_error *error) {
    for (int id = 0; id < HC_FUNCTION_COUNT; id++)
        if (study->has_norms[id])
            return hc_study_error(study, (hc_function_id)id, norms, error);
    hc_arena scratch = {0};
    const hc_scalar *zero = HC_NEW(&scratch, hc_scalar, study->size);
    hc_status status = zero ? HC_OK : HC_OUT_OF_MEMORY(error);
    if (status == HC_OK && !study->spec.request.tensor)
        status = hc_study_space(study, error);
    if (status == HC_OK)
        status = hc_study_norms(study, zero, true, norms, error);
    hc_release(&scratch);
    return status;
}

static hc_status measure_size(hc_study *study, hc_quantity which, double *value, hc_error *error) {
    const double k = study->spec.model->k;
    hc_norms n;
    if (which == HC_NORM_F || which == HC_NORM_G) {
        double squares[2];
        HC_TRY(hc_study_space(study, error));
        const hc_assembly assembly = hc_assembly_on(&study->spec, &study->space);
        HC_TRY(hc_integrate_data(&assembly, &study->spec.data, squares, error));
        HC_TRY(hc_team_sum(squares, 2, error));
        *value = sqrt(squares[which == HC_NORM_G]);
    } else if (which == HC_NORM_ENERGY_DISCRETE) {
        HC_TRY(hc_study_function(study, HC_DISCRETE, error));
        HC_TRY(hc_study_norms(study, study->functions[HC_DISCRETE], false, &n, error));
        *value = sqrt(n.h1 + k * k * n.l2);
    } else {
        HC_TRY(exact_norms(study, &n, error));
        *value = sqrt(which == HC_NORM_H1   ? n.exact_h1
                      : which == HC_NORM_L2 ? n.exact_l2
                                            : n.exact_h1 + k * k * n.exact_l2);
    }
    return HC_OK;
}

static hc_status measure_dispersion(const hc_study *study, hc_quantity which, double *value,
                                    hc_error *error) {
    const hc_spec *spec = &study->spec;
    if (which == HC_GAMMA_MIN) {
        *value = INFINITY;
        for (int j = 1; j <= spec->scheme.order; j++)
            *value = fmin(*value, hc_penalty_range(study, j).least);
        return HC_OK;
    }
    hc_scalar shift = 0;
    HC_TRY(hc_phase_shift(spec, &shift, error));
    *value = which == HC_PHASE_ERROR  ? cabs(shift)
             : which == HC_DISCRETE_K ? spec->model->k * (1 + creal(shift))
                                      : spec->model->k * cimag(shift);
    return HC_OK;
}

static hc_status measure_forecast(hc_study *study, hc_quantity which, double *value,
                                  hc_error *error) {
    hc_forecast forecast;
    HC_TRY(hc_study_space(study, error));
    const hc_form form = hc_problem_form(&study->spec);
    HC_TRY(hc_sparse_forecast(hc_sparse_task_on(study, &study->space), &form, &forecast, error));
    *value = which == HC_MUMPS_MEGABYTES ? forecast.bytes / 1e6 : forecast.operations / 1e9;
    return HC_OK;
}

/* Projections need only u. Its own norms stay available, so that a case can show them diverge. */
static bool has_meaning(const hc_study *study, const hc_metric *metric) {
    const hc_data_state state = study->survey.state;
    if (hc_needs(metric, HC_NEEDS_COEFFICIENTS) && hc_medium_varies(&study->spec.model->medium))
        return state != HC_DATA_UNRESOLVED;
    if (state == HC_DATA_SOUND || !hc_needs(metric, HC_NEEDS_FUNCTION))
        return true;
    const bool is_solved_for = metric->function == HC_DISCRETE || metric->function == HC_POLLUTION;
    return !is_solved_for && state != HC_DATA_UNRESOLVED;
}

hc_status hc_measure(hc_study *study, const hc_metric *metric, double *value, hc_error *error) {
    if (!has_meaning(study, metric))
        return HC_FAIL(error, HC_INVALID, "%s", study->survey.cause.message);
    switch (metric->family) {
    case HC_ERRORS:
        return measure_error(study, metric, value, error);
    case HC_SIZES:
        return measure_size(study, metric->which, value, error);
    case HC_OPERATORS:
        return hc_measure_operator(study, metric, value, error);
    case HC_WORST_CASES:
        return hc_measure_worst_case(study, metric->which, value, error);
    case HC_BEST_CONSTANTS:
        return hc_measure_best_constant(study, metric->which, value, error);
    case HC_DISPERSION:
        return measure_dispersion(study, metric->which, value, error);
    default:
        return measure_forecast(study, metric->which, value, error);
    }
}
