#include "analysis/study.h"

#include "problem/cost.h"
#include "solver/general.h"
#include "tensor/tensor.h"

/* Beyond this a solve has failed. Rounding alone leaves about 1e-16 (p/kh)² max(1, |γ|), and
 * near a pole the tuned penalties reach 1e10. */
static const double WORST_RESIDUAL = 1e-4;

hc_status hc_study_init(hc_study *study, const hc_problem *problem, hc_error *error) {
    *study = (hc_study){.residual = NAN};
    hc_spec *spec = &study->spec;
    HC_TRY(hc_resolve(problem, spec, error));
    study->phases.penalties = spec->fit_seconds;
    HC_TRY(hc_allot_resources(spec, error));
    const double start = hc_clock();
    if (hc_spec_wants(spec, HC_ERRORS) || hc_spec_wants(spec, HC_SIZES) ||
        hc_spec_wants(spec, HC_OPERATORS))
        HC_TRY(hc_survey_data(spec, &study->survey, &study->arena, error));
    study->phases.load += hc_clock() - start;
    if (!spec->box_grid || spec->fine || spec->by_face)
        return hc_study_space(study, error);
    /* An endless grid's metrics take no memory, so nothing has refused a count past size_t. */
    study->size = (size_t)fmin(hc_study_dofs(study), 0x1p62);
    return HC_OK;
}

double hc_study_dofs(const hc_study *study) {
    if (study->space.size > 0)
        return study->space.size;
    return pow((double)hc_line_size(&study->spec), study->spec.shape.dimension);
}

void hc_study_release(hc_study *study) {
    hc_release(&study->arena);
    hc_release(&study->space.arena);
    hc_spec_release(&study->spec);
}

hc_status hc_study_space(hc_study *study, hc_error *error) {
    if (study->space.size > 0)
        return HC_OK;
    const double start = hc_clock();
    HC_TRY(hc_spec_mesh(&study->spec, error));
    HC_TRY(hc_space_init(&study->space, &study->spec.mesh, study->spec.order, error));
    study->size = (size_t)study->space.size;
    const double meshed = hc_clock();
    HC_TRY(hc_spec_weights(&study->spec, error));
    study->phases.mesh += meshed - start;
    study->phases.penalties += hc_clock() - meshed;
    return HC_OK;
}

double hc_energy_weight(const hc_spec *spec) {
    return spec->k * spec->k + hc_is_penalised(spec);
}

static hc_form form_of(const hc_spec *spec, hc_function_id id) {
    if (id == HC_DISCRETE)
        return hc_helmholtz_form(spec);
    hc_form form = {0};
    if (id == HC_CIP_PROJECTION || id == HC_OPTIMAL)
        form = hc_penalty_form(spec, id == HC_OPTIMAL);
    form.stiffness = id != HC_L2_PROJECTION;
    form.mass = id == HC_OPTIMAL ? hc_energy_weight(spec) : 1;
    form.projection = true;
    return form;
}

/* Eight digits below the L2 error to be expected, and never above 5e-11. Small problems cost
 * nothing to take to the rounding floor. */
static double residual_target(const hc_study *study) {
    const int p = study->spec.order;
    const double expected = pow(study->spec.k * study->spec.h / 2, p + 1) / tgamma(p + 2);
    return study->size < 5000 ? 1e-14 : fmin(5e-11, fmax(1e-8 * expected, 1e-14));
}

hc_status hc_check_residual(const char *solver, const hc_equation *equation, hc_error *error) {
    if (equation->residual <= WORST_RESIDUAL)
        return HC_OK;
    return HC_FAIL(error, HC_SOLVER,
                   "the %s solver left a residual of %.3g: the matrix is singular "
                   "or too ill-conditioned",
                   solver, equation->residual);
}

static hc_status solve_equation(hc_study *study, const hc_form *form, hc_equation *equation,
                                hc_error *error) {
    hc_spec *spec = &study->spec;
    if (spec->tensor) {
        hc_status status = hc_tensor_solve(spec, form, equation, &study->phases, error);
        if (status == HC_OK)
            status = hc_check_residual("tensor", equation, error);
        const bool poor =
            status == HC_SOLVER ||
            (status == HC_OK && equation->residual > 1e-9 + hc_rounding_residual(spec));
        if (!poor || !spec->may_fall_back)
            return status;
        spec->tensor = false;
        HC_TRY(hc_spec_check_memory(spec, error));
        HC_TRY(hc_study_space(study, error));
    }
    if (!form->projection && hc_is_closed_cavity(spec))
        return hc_solve_cavity(study, form, equation, error);
    HC_TRY(hc_general_solve(spec, &study->space, form, equation, &study->phases, error));
    return hc_check_residual("mumps", equation, error);
}

/* The tensor solver's own integrals know one rule for all cells. */
static bool has_tensor_data(const hc_spec *spec) {
    return spec->tensor && !spec->fine;
}

static hc_status not_finite(const hc_spec *spec, const char *where, hc_error *error) {
    if (spec->exact.kind != HC_FORMULA && !hc_medium_varies(&spec->medium))
        return HC_FAIL(error, HC_SOLVER, "a number that is not finite arose in %s", where);
    return HC_FAIL(error, HC_INVALID,
                   "exact: the formula%s or a derivative is not finite at a point of "
                   "%s; look for a pole or an overflow, a Bessel function of a complex argument or "
                   "fractional order, or floor, min or max of position",
                   hc_medium_varies(&spec->medium) ? ", a coefficient" : "", where);
}

static hc_status load_and_solve(hc_study *study, const hc_form *form, hc_scalar *b, hc_scalar *x,
                                hc_error *error) {
    const hc_spec *spec = &study->spec;
    const double start = hc_clock();
    HC_TRY(has_tensor_data(spec) ? hc_tensor_kernels()->load(spec, form, b, error)
                                 : hc_assemble_load(spec, &study->space, form, b, error));
    if (!isfinite(hc_vector_norm(b, study->size, spec->threads)) ||
        (form->values && !isfinite(hc_vector_norm(form->values, study->size, spec->threads))))
        return not_finite(spec, "the right-hand side", error);
    study->phases.load += hc_clock() - start;
    hc_equation equation = {b, x, residual_target(study), NAN};
    HC_TRY(solve_equation(study, form, &equation, error));
    study->residual = fmax(study->residual, equation.residual);
    return HC_OK;
}

static hc_status compute_function(hc_study *study, hc_function_id id, hc_scalar *v,
                                  hc_error *error) {
    const hc_spec *spec = &study->spec;
    if (id == HC_INTERPOLANT) {
        HC_TRY(has_tensor_data(spec) ? hc_tensor_kernels()->interpolate(spec, v, error)
                                     : hc_interpolate(spec, &study->space, v, error));
        return isfinite(hc_vector_norm(v, study->size, spec->threads))
                   ? HC_OK
                   : not_finite(spec, "the interpolant", error);
    }
    if (id == HC_POLLUTION) {
        HC_TRY(hc_study_function(study, HC_DISCRETE, error));
        HC_TRY(hc_study_function(study, HC_ELLIPTIC, error));
        for (size_t i = 0; i < study->size; i++)
            v[i] = study->functions[HC_ELLIPTIC][i] - study->functions[HC_DISCRETE][i];
        return HC_OK;
    }
    hc_form form = form_of(spec, id);
    hc_arena scratch = {0};
    hc_scalar *b = HC_NEW(&scratch, hc_scalar, study->size);
    hc_status status =
        b ? hc_constrain(spec, &study->space, &form, &scratch, error) : HC_OUT_OF_MEMORY(error);
    if (status == HC_OK)
        status = load_and_solve(study, &form, b, v, error);
    hc_release(&scratch);
    return status;
}

hc_status hc_study_function(hc_study *study, hc_function_id id, hc_error *error) {
    if (study->functions[id])
        return HC_OK;
    if (!study->spec.tensor)
        HC_TRY(hc_study_space(study, error));
    hc_scalar *v = HC_NEW(&study->arena, hc_scalar, study->size);
    if (!v)
        return HC_OUT_OF_MEMORY(error);
    HC_TRY(compute_function(study, id, v, error));
    study->functions[id] = v;
    return HC_OK;
}

static hc_status take_norms(hc_study *study, hc_normed *functions, int count, hc_error *error) {
    const hc_spec *spec = &study->spec;
    const double start = hc_clock();
    HC_TRY(has_tensor_data(spec)
               ? hc_tensor_kernels()->norms(spec, functions, count, error)
               : hc_integrate_norms(spec, &study->space, functions, count, error));
    study->phases.errors += hc_clock() - start;
    return isfinite(functions->norms.exact_l2 + functions->norms.exact_h1)
               ? HC_OK
               : not_finite(spec, "the error integrals", error);
}

hc_status hc_study_norms(hc_study *study, const hc_scalar *v, bool subtract, hc_norms *norms,
                         hc_error *error) {
    hc_normed function = {.v = v, .subtract = subtract};
    HC_TRY(take_norms(study, &function, 1, error));
    *norms = function.norms;
    return HC_OK;
}

/* In one pass. The pollution is a difference already. */
static hc_status take_errors(hc_study *study, const hc_function_id *ids, int count,
                             hc_error *error) {
    hc_normed functions[HC_FUNCTION_COUNT];
    for (int i = 0; i < count; i++) {
        HC_TRY(hc_study_function(study, ids[i], error));
        functions[i] =
            (hc_normed){.v = study->functions[ids[i]], .subtract = ids[i] != HC_POLLUTION};
    }
    HC_TRY(take_norms(study, functions, count, error));
    for (int i = 0; i < count; i++) {
        study->norms[ids[i]] = functions[i].norms;
        study->has_norms[ids[i]] = true;
    }
    return HC_OK;
}

hc_status hc_study_errors(hc_study *study, hc_error *error) {
    hc_function_id ids[HC_FUNCTION_COUNT];
    bool listed[HC_FUNCTION_COUNT] = {0};
    int count = 0;
    for (int i = 0; i < study->spec.metric_count; i++) {
        const hc_metric *metric = study->spec.metrics[i];
        if (metric->family == HC_ERRORS && !listed[metric->function]) {
            listed[metric->function] = true;
            ids[count++] = metric->function;
        }
    }
    if (count == 0 || study->survey.state != HC_DATA_SOUND)
        return HC_OK;
    return take_errors(study, ids, count, error);
}

hc_status hc_study_error(hc_study *study, hc_function_id id, hc_norms *norms, hc_error *error) {
    if (!study->has_norms[id])
        HC_TRY(take_errors(study, &id, 1, error));
    *norms = study->norms[id];
    return HC_OK;
}
