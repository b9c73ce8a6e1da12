/* Checks that a problem's options fit together, and turns them into numbers. */
#include "study/setup/resolve.h"

#include "data/regions.h"
#include "data/source.h"
#include "team.h"

#include <stdio.h>
#include <string.h>

static hc_status read_direction(const char *text, const hc_spec *spec, hc_model *model,
                                hc_error *error) {
    double values[3];
    int count = 0;
    HC_TRY(hc_read_reals(text, "direction", spec, values, 3, &count, error));
    if (count != spec->scheme.shape.dimension)
        return HC_FAIL(error, HC_INVALID, "direction: %d components are needed, not %d",
                       spec->scheme.shape.dimension, count);
    double length = 0;
    for (int d = 0; d < count; d++)
        length = hypot(length, values[d]);
    if (length == 0)
        return HC_FAIL(error, HC_INVALID, "direction: the vector must not be zero");
    for (int d = 0; d < count; d++)
        model->direction[d] = values[d] / length;
    return HC_OK;
}

/* A few degrees with many decimals is most likely a multiple of pi. */
static void note_radians(double degrees, hc_warning *warning) {
    if (fabs(degrees) <= 2 * M_PI + 1e-9 && fabs(remainder(100 * degrees, 1)) > 1e-6)
        hc_add_warning(warning, "the angle is %.4g degrees; if you meant radians, write %.6g",
                       degrees, degrees * 180 / M_PI);
}

static hc_status resolve_exact(const hc_problem *problem, hc_spec *spec, hc_model *model,
                               hc_error *error) {
    const char *text = hc_problem_text(problem, HC_OPTION_EXACT),
               *direction = problem->text[HC_OPTION_DIRECTION];
    const bool by_angle = problem->text[HC_OPTION_ANGLE];
    const hc_status status = hc_exact_init(&model->exact, text, spec->scheme.shape.dimension,
                                           model->k, model->length, error);
    if (status != HC_OK) {
        hc_add_context(error, "exact");
        return status;
    }
    const bool plane = model->exact.kind == HC_PLANE, scattered = model->exact.kind == HC_SCATTERED;
    if ((direction && by_angle) || (plane && !direction && !by_angle))
        return HC_FAIL(error, HC_INVALID,
                       "a plane wave needs exactly one of --direction and --angle");
    if ((direction || by_angle) && !plane && !scattered && !hc_spec_wants(spec, HC_DISPERSION))
        return HC_FAIL(error, HC_INVALID, "a direction has no effect without --exact plane");
    note_radians(problem->number[HC_OPTION_ANGLE], &spec->warning);
    model->direction[0] = cos(problem->number[HC_OPTION_ANGLE] * M_PI / 180);
    model->direction[1] = sin(problem->number[HC_OPTION_ANGLE] * M_PI / 180);
    if (direction)
        HC_TRY(read_direction(direction, spec, model, error));
    memcpy(model->exact.direction, model->direction, sizeof model->direction);
    const double origin[3] = {0};
    if (spec->scheme.cells && !hc_is_hollow(spec->scheme.layout.domain) && !scattered &&
        !(model->exact.field.formula && model->exact.field.formula->group_count > 0) &&
        !hc_is_finite(hc_exact_at(&model->exact, origin, NULL).u))
        hc_add_warning(&spec->warning, "the exact solution has no finite value at "
                                       "the origin, which lies in the domain");
    return HC_OK;
}

static hc_status resolve_on_mesh(const hc_problem *problem, hc_spec *spec, hc_model *model,
                                 hc_mesh *mesh, hc_error *error) {
    HC_TRY(hc_resolve_conditions(problem, spec, model, mesh, error));
    HC_TRY(hc_tag_mesh(spec, mesh, error));
    if (model->exact.kind == HC_SCATTERED)
        HC_TRY(hc_find_obstacle(model, mesh, &spec->arena, error));
    hc_review_medium(spec, model, mesh);
    return HC_OK;
}

/* A built-in domain has the same parts and circles however coarse its mesh is. */
static hc_status resolve_setting(const hc_problem *problem, hc_spec *spec, hc_model *model,
                                 hc_error *error) {
    if (hc_is_model_problem(spec->model) && !problem->text[HC_OPTION_DIRICHLET] &&
        !problem->text[HC_OPTION_NEUMANN] && spec->scheme.layout.domain != HC_WEDGE &&
        model->exact.kind != HC_SCATTERED)
        return HC_OK;
    if (!spec->scheme.cells)
        return resolve_on_mesh(problem, spec, model, &spec->scheme.mesh, error);
    hc_layout layout = spec->scheme.layout;
    layout.cells = hc_min(layout.cells, spec->scheme.shape.dimension == 2 ? 8 : 2);
    hc_mesh coarse;
    hc_status status = hc_mesh_builtin(&coarse, &layout, spec->scheme.shape.simplex, 2, error);
    if (status == HC_OK)
        status = hc_mesh_connect(&coarse, error);
    if (status == HC_OK)
        status = resolve_on_mesh(problem, spec, model, &coarse, error);
    hc_release(&coarse.arena);
    return status;
}

/* The option with which the metric has no meaning, or NULL. */
static const char *at_odds_with(const hc_metric *metric, const hc_spec *spec) {
    if (hc_needs(metric, HC_NEEDS_NO_LAYER) && hc_has_layer(&spec->model->medium))
        return "--pml";
    if (hc_needs(metric, HC_NEEDS_VACUUM) && !hc_is_vacuum(&spec->model->medium))
        return "--coef-a or --coef-n";
    if (hc_needs(metric, HC_NEEDS_ABSORBING) && spec->model->conditions)
        return "Dirichlet or Neumann parts";
    return NULL;
}

static hc_status check_metric(const hc_metric *metric, const hc_spec *spec, hc_error *error) {
    if (at_odds_with(metric, spec))
        return HC_FAIL(error, HC_INVALID, "%s is not defined with %s", metric->name,
                       at_odds_with(metric, spec));
    const bool richer = hc_needs_richer_space(spec, metric);
    if (richer && spec->scheme.order + HC_ENRICHMENT > HC_MAX_ORDER)
        return HC_FAIL(error, HC_INVALID,
                       "on this mesh %s is solved for with order p + %d, so p must be at most %d",
                       metric->name, HC_ENRICHMENT, HC_MAX_ORDER - HC_ENRICHMENT);
    if (hc_needs(metric, HC_NEEDS_NEGATIVE_ORDER) && spec->request.sobolev > 0)
        return HC_FAIL(error, HC_INVALID, "%s needs --sobolev of 0 or less", metric->name);
    if (hc_needs(metric, HC_NEEDS_BOX_GRID) && !spec->scheme.box_grid)
        return HC_FAIL(error, HC_INVALID, "%s needs a uniform box grid", metric->name);
    const bool solves_for_dual_norm = richer && hc_needs(metric, HC_NEEDS_DUAL_NORM);
    if ((solves_for_dual_norm || hc_needs(metric, HC_NEEDS_ONE_RANK)) && hc_team_size() > 1)
        return HC_FAIL(error, HC_INVALID, "%s needs one rank", metric->name);
    if (hc_needs(metric, HC_NEEDS_REAL_PENALTIES) && !hc_real_penalties(spec->scheme.gamma))
        return HC_FAIL(error, HC_INVALID, "%s is defined for real penalties only", metric->name);
    return HC_OK;
}

static hc_status resolve_solver(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    const hc_solver_choice choice = (hc_solver_choice)problem->number[HC_OPTION_SOLVER];
    const bool possible = hc_tensor_applies(spec);
    if (choice == HC_TENSOR && !possible)
        return HC_FAIL(
            error, HC_INVALID, "--solver tensor needs %s; use mumps or auto",
            hc_team_size() > 1
                ? "one rank"
                : "a built-in square or cube of boxes, neither perturbed nor renumbered, "
                  "with absorbing sides, constant coefficients and a real a");
    spec->request.tensor = possible && choice != HC_MUMPS;
    spec->request.may_fall_back = choice == HC_AUTO;
    spec->budget.threads = (int)problem->number[HC_OPTION_THREADS];
    spec->budget.bytes = problem->number[HC_OPTION_MEMORY] * 0x1p30;
    return HC_OK;
}

hc_status hc_resolve(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    *spec = (hc_spec){.scheme = {.h = NAN, .order = (int)problem->number[HC_OPTION_ORDER]},
                      .request = {.sobolev = (int)problem->number[HC_OPTION_SOBOLEV]}};
    hc_model *model = HC_NEW(&spec->arena, hc_model, 1);
    if (!model)
        return HC_OUT_OF_MEMORY(error);
    *model = (hc_model){.k = problem->number[HC_OPTION_K], .refraction = 1};
    spec->model = model;
    if (spec->model->k == 0 || spec->scheme.order == 0)
        return HC_FAIL(error, HC_INVALID, "--%s is missing", spec->model->k == 0 ? "k" : "order");
    HC_TRY(hc_read_metrics(hc_problem_text(problem, HC_OPTION_METRICS), spec->request.metrics,
                           &spec->request.metric_count, error));
    HC_TRY(hc_resolve_layer(problem, spec, model, error));
    HC_TRY(hc_resolve_geometry(problem, spec, error));
    const hc_part box = hc_bounding_box(&spec->scheme);
    model->length = fmax(box.width[0], fmax(box.width[1], box.width[2]));
    HC_TRY(hc_resolve_coefficients(problem, spec, model, error));
    HC_TRY(resolve_exact(problem, spec, model, error));
    HC_TRY(hc_resolve_choices(spec, model, error));
    HC_TRY(resolve_setting(problem, spec, model, error));
    HC_TRY(hc_resolve_quadrature(problem, spec, error));
    HC_TRY(hc_resolve_penalties(problem, spec, error));
    for (int i = 0; i < spec->request.metric_count; i++)
        HC_TRY(check_metric(spec->request.metrics[i], spec, error));
    spec->setting = (hc_setting){model, &spec->scheme.mesh};
    spec->data = hc_data_of(&spec->setting);
    spec->material = hc_material_of(&spec->setting);
    return resolve_solver(problem, spec, error);
}

void hc_spec_release(hc_spec *spec) {
    if (spec->model) {
        hc_formula_destroy(spec->model->exact.field.formula);
        hc_formula_destroy(spec->model->medium.a.formula);
        hc_formula_destroy(spec->model->medium.n.formula);
    }
    hc_release(&spec->arena);
    hc_release(&spec->scheme.mesh.arena);
}

hc_status hc_penalties(const hc_problem *problem, double gamma[12], int *count, hc_error *error) {
    hc_spec spec;
    hc_status status = hc_resolve(problem, &spec, error);
    if (status == HC_OK && spec.scheme.by_face)
        status = HC_FAIL(error, HC_INVALID,
                         "on this mesh the penalties differ from face to face; "
                         "hc_solution_penalties has them");
    *count = status == HC_OK ? spec.scheme.order : 0;
    memcpy(gamma, spec.scheme.gamma, (size_t)*count * sizeof spec.scheme.gamma[0]);
    hc_spec_release(&spec);
    return status;
}
