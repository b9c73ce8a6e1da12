#include "study/study.h"

#include "solve/sparse/factors.h"
#include "solve/tensor/tensor.h"
#include "study/setup/cost.h"
#include "team.h"

/* Beyond this a solve has failed. Rounding alone leaves about 1e-16 (p/kh)² max(1, |γ|), and
 * near a pole the tuned penalties reach 1e10. */
static const double WORST_RESIDUAL = 1e-4;

_Static_assert((int)HC_FUNCTION_COUNT <= (int)HC_MOST_NORMED, "all errors are taken in one pass");

hc_status hc_study_init(hc_study *study, const hc_problem *problem, hc_error *error) {
    *study = (hc_study){.residual = NAN};
    hc_spec *spec = &study->spec;
    HC_TRY(hc_resolve(problem, spec, error));
    study->phases.penalties = spec->scheme.fit_seconds;
    HC_TRY(hc_settle_budget(spec, error));
    const double start = hc_clock();
    HC_TRY(hc_study_survey(study, error));
    study->phases.load += hc_clock() - start;
    if (!spec->scheme.box_grid || spec->scheme.fine || spec->scheme.by_face)
        return hc_study_space(study, error);
    /* An endless grid's metrics take no memory, so nothing has refused a count past size_t. */
    study->size = (size_t)fmin(hc_study_dofs(study), 0x1p62);
    return HC_OK;
}

double hc_study_dofs(const hc_study *study) {
    if (study->space.size > 0)
        return study->space.size;
    return pow((double)study->spec.scheme.order * study->spec.scheme.cells + 1,
               study->spec.scheme.shape.dimension);
}

void hc_study_release(hc_study *study) {
    hc_release(&study->arena);
    hc_release(&study->table_arena);
    hc_release(&study->space.arena);
    hc_spec_release(&study->spec);
}

hc_status hc_study_space(hc_study *study, hc_error *error) {
    if (study->space.size > 0)
        return HC_OK;
    const double start = hc_clock();
    HC_TRY(hc_spec_mesh(&study->spec, error));
    HC_TRY(hc_space_init(&study->space, &study->spec.scheme.mesh, study->spec.scheme.order, error));
    study->size = (size_t)study->space.size;
    const double meshed = hc_clock();
    HC_TRY(hc_spec_weights(&study->spec, error));
    study->phases.mesh += meshed - start;
    study->phases.penalties += hc_clock() - meshed;
    return HC_OK;
}

hc_sparse_task hc_sparse_task_on(hc_study *study, const hc_space *space) {
    return (hc_sparse_task){hc_assembly_on(&study->spec, space), study->spec.budget.bytes,
                            &study->phases};
}

hc_status hc_study_matrix(const hc_study *study, const hc_form *form, hc_sparse *matrix,
                          hc_arena *arena, hc_error *error) {
    const hc_assembly assembly = hc_assembly_on(&study->spec, &study->space);
    return hc_assemble_matrix(&assembly, form, matrix, arena, error);
}

hc_status hc_study_constrain(const hc_study *study, const hc_space *space, hc_form *form,
                             hc_arena *arena, hc_error *error) {
    const hc_spec *spec = &study->spec;
    if (!spec->model->conditions && !hc_has_layer(&spec->model->medium))
        return HC_OK;
    return hc_constrain(space, &spec->data, form, arena, error);
}

double hc_energy_weight(const hc_spec *spec) {
    return spec->model->k * spec->model->k + hc_is_penalised(spec);
}

static hc_form form_of(const hc_spec *spec, hc_function_id id) {
    if (id == HC_DISCRETE)
        return hc_problem_form(spec);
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
    const int p = study->spec.scheme.order;
    const double expected =
        pow(study->spec.model->k * study->spec.scheme.h / 2, p + 1) / tgamma(p + 2);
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

hc_status hc_study_solve_with(hc_study *study, hc_factors *factors, const hc_scalar *b,
                              hc_scalar *x, hc_error *error) {
    /* Far below what an iteration asks of its own result. Large problems reach about 1e-11 at once,
     * so a target there would double the work for nothing. */
    hc_equation equation = {.b = b, .x = x, .target = 5e-10};
    HC_TRY(hc_factors_solve(factors, &equation, error));
    study->residual = fmax(study->residual, equation.residual);
    return hc_check_residual("mumps", &equation, error);
}

static hc_status solve_equation(hc_study *study, const hc_form *form, hc_equation *equation,
                                hc_error *error) {
    hc_spec *spec = &study->spec;
    if (spec->request.tensor) {
        const hc_grid grid = hc_grid_of(spec);
        hc_status status = hc_tensor_solve(&grid, form, equation, &study->phases, error);
        if (status == HC_OK)
            status = hc_check_residual("tensor", equation, error);
        const bool poor =
            status == HC_SOLVER ||
            (status == HC_OK && equation->residual > 1e-9 + hc_rounding_residual(&grid));
        if (!poor || !spec->request.may_fall_back)
            return status;
        spec->request.tensor = false;
        HC_TRY(hc_spec_check_memory(spec, error));
        HC_TRY(hc_study_space(study, error));
    }
    bool is_closed = false;
    if (!form->projection)
        HC_TRY(hc_find_cavity(spec, &is_closed, error));
    if (is_closed)
        return hc_solve_cavity(study, form, equation, error);
    const bool tries_single =
        !form->projection && hc_suits_single_precision(spec, study->space.size);
    HC_TRY(hc_sparse_solve(hc_sparse_task_on(study, &study->space), form, tries_single, equation,
                           error));
    return hc_check_residual("mumps", equation, error);
}

/* The tensor solver's own integrals know one rule for all cells. */
static bool has_tensor_data(const hc_spec *spec) {
    return spec->request.tensor && !spec->scheme.fine;
}

/* The grid with its table, which the interpolant and the errors share. */
static hc_status tabulated_grid(hc_study *study, hc_grid *grid, hc_error *error) {
    *grid = hc_grid_of(&study->spec);
    if (!study->table.rows)
        study->table = hc_radial_table_create(grid, &study->table_arena);
    grid->table = &study->table;
    return study->table.terms > 0 && !study->table.rows ? HC_OUT_OF_MEMORY(error) : HC_OK;
}

/* These three take the tensor solver's integrals where they serve, and else add up the ranks'
 * shares. */
static hc_status integrate_load(hc_study *study, const hc_form *form, hc_scalar *b,
                                hc_error *error) {
    const hc_spec *spec = &study->spec;
    if (has_tensor_data(spec)) {
        hc_grid grid;
        HC_TRY(tabulated_grid(study, &grid, error));
        return hc_tensor_kernels()->load(&grid, form, b, error);
    }
    const hc_assembly assembly = hc_assembly_on(spec, &study->space);
    hc_form of_load = *form;
    of_load.projection |= study->survey.needs_weak_load;
    HC_TRY(hc_assemble_load(&assembly, &of_load, &spec->data, b, error));
    return hc_team_sum((double *)b, 2 * study->size, error);
}

static hc_status interpolate(hc_study *study, hc_scalar *v, hc_error *error) {
    const hc_spec *spec = &study->spec;
    if (has_tensor_data(spec)) {
        hc_grid grid;
        HC_TRY(tabulated_grid(study, &grid, error));
        return hc_tensor_kernels()->interpolate(&grid, v, error);
    }
    const hc_assembly assembly = hc_assembly_on(spec, &study->space);
    return hc_interpolate(&assembly, &spec->data, v, error);
}

static hc_status integrate_norms(hc_study *study, hc_normed *functions, int count,
                                 hc_error *error) {
    const hc_spec *spec = &study->spec;
    if (has_tensor_data(spec)) {
        hc_grid grid;
        HC_TRY(tabulated_grid(study, &grid, error));
        return hc_tensor_kernels()->norms(&grid, functions, count, error);
    }
    const hc_assembly assembly = hc_assembly_on(spec, &study->space);
    HC_TRY(hc_integrate_norms(&assembly, &spec->data, functions, count, error));
    for (int i = 0; i < count; i++)
        HC_TRY(
            hc_team_sum((double *)&functions[i].norms, sizeof(hc_norms) / sizeof(double), error));
    return HC_OK;
}

static hc_status not_finite(const hc_spec *spec, const char *where, hc_error *error) {
    if (spec->model->exact.kind != HC_FORMULA && !hc_medium_varies(&spec->model->medium))
        return HC_FAIL(error, HC_SOLVER, "a number that is not finite arose in %s", where);
    return HC_FAIL(
        error, HC_INVALID,
        "exact: the formula%s or a derivative is not finite at a point of "
        "%s; look for a pole or an overflow, a Bessel function of a complex argument, or "
        "floor of a position",
        hc_medium_varies(&spec->model->medium) ? ", a coefficient" : "", where);
}

static hc_status load_and_solve(hc_study *study, const hc_form *form, hc_scalar *b, hc_scalar *x,
                                hc_error *error) {
    const hc_spec *spec = &study->spec;
    const double start = hc_clock();
    HC_TRY(integrate_load(study, form, b, error));
    if (!isfinite(hc_vector_norm(b, study->size, spec->budget.threads)) ||
        (form->values &&
         !isfinite(hc_vector_norm(form->values, study->size, spec->budget.threads))))
        return not_finite(spec, "the right-hand side", error);
    study->phases.load += hc_clock() - start;
    /* The solve is the peak of memory. */
    hc_release(&study->table_arena);
    study->table = (hc_radial_table){0};
    hc_equation equation = {b, x, residual_target(study), NAN};
    HC_TRY(solve_equation(study, form, &equation, error));
    study->residual = fmax(study->residual, equation.residual);
    return HC_OK;
}

static hc_status compute_function(hc_study *study, hc_function_id id, hc_scalar *v,
                                  hc_error *error) {
    const hc_spec *spec = &study->spec;
    if (id == HC_INTERPOLANT) {
        HC_TRY(interpolate(study, v, error));
        return isfinite(hc_vector_norm(v, study->size, spec->budget.threads))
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
    hc_status status = b ? hc_study_constrain(study, &study->space, &form, &scratch, error)
                         : HC_OUT_OF_MEMORY(error);
    if (status == HC_OK)
        status = load_and_solve(study, &form, b, v, error);
    hc_release(&scratch);
    return status;
}

hc_status hc_study_function(hc_study *study, hc_function_id id, hc_error *error) {
    if (study->functions[id])
        return HC_OK;
    if (!study->spec.request.tensor)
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
    HC_TRY(integrate_norms(study, functions, count, error));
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
    for (int i = 0; i < study->spec.request.metric_count; i++) {
        const hc_metric *metric = study->spec.request.metrics[i];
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
