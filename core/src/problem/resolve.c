/* Checks that a problem's options fit together, and turns them into numbers. */
#include "problem/resolve.h"

#include "problem/form.h"
#include "problem/regions.h"
#include "team.h"

#include <stdio.h>
#include <string.h>

static hc_status read_direction(const char *text, hc_spec *spec, hc_error *error) {
    double values[3];
    int count = 0;
    HC_TRY(hc_read_reals(text, "direction", spec, values, 3, &count, error));
    if (count != spec->shape.dimension)
        return HC_FAIL(error, HC_INVALID, "direction: %d components are needed, not %d",
                       spec->shape.dimension, count);
    double length = 0;
    for (int d = 0; d < count; d++)
        length = hypot(length, values[d]);
    if (length == 0)
        return HC_FAIL(error, HC_INVALID, "direction: the vector must not be zero");
    for (int d = 0; d < count; d++)
        spec->direction[d] = values[d] / length;
    return HC_OK;
}

/* A few degrees with many decimals is most likely a multiple of pi. */
static void note_radians(double degrees, hc_warning *warning) {
    if (fabs(degrees) <= 2 * M_PI + 1e-9 && fabs(remainder(100 * degrees, 1)) > 1e-6)
        hc_add_warning(warning, "the angle is %.4g degrees; if you meant radians, write %.6g",
                       degrees, degrees * 180 / M_PI);
}

static hc_status resolve_exact(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    const char *text = hc_problem_text(problem, HC_OPTION_EXACT),
               *direction = problem->text[HC_OPTION_DIRECTION];
    const bool by_angle = problem->text[HC_OPTION_ANGLE];
    const hc_status status =
        hc_exact_init(&spec->exact, text, spec->shape.dimension, spec->k, error);
    if (status != HC_OK) {
        hc_add_context(error, "exact");
        return status;
    }
    const bool plane = spec->exact.kind == HC_PLANE, scattered = spec->exact.kind == HC_SCATTERED;
    if ((direction && by_angle) || (plane && !direction && !by_angle))
        return HC_FAIL(error, HC_INVALID,
                       "a plane wave needs exactly one of --direction and --angle");
    if ((direction || by_angle) && !plane && !scattered && !hc_spec_wants(spec, HC_DISPERSION))
        return HC_FAIL(error, HC_INVALID, "a direction has no effect without --exact plane");
    note_radians(problem->number[HC_OPTION_ANGLE], &spec->warning);
    spec->direction[0] = cos(problem->number[HC_OPTION_ANGLE] * M_PI / 180);
    spec->direction[1] = sin(problem->number[HC_OPTION_ANGLE] * M_PI / 180);
    if (direction)
        HC_TRY(read_direction(direction, spec, error));
    memcpy(spec->exact.direction, spec->direction, sizeof spec->direction);
    const double origin[3] = {0};
    if (spec->cells && !hc_is_hollow(spec->layout.domain) && !scattered &&
        !hc_is_finite(hc_exact_at(&spec->exact, origin, NULL).u))
        hc_add_warning(&spec->warning, "the exact solution has no finite value at "
                                       "the origin, which lies in the domain");
    return HC_OK;
}

static hc_status resolve_on_mesh(const hc_problem *problem, hc_spec *spec, hc_mesh *mesh,
                                 hc_error *error) {
    HC_TRY(hc_resolve_conditions(problem, spec, mesh, error));
    HC_TRY(hc_tag_mesh(spec, mesh, error));
    if (spec->exact.kind == HC_SCATTERED)
        HC_TRY(hc_resolve_obstacle(spec, mesh, error));
    hc_review_medium(spec, mesh);
    return HC_OK;
}

/* A built-in domain has the same parts and circles however coarse its mesh is. */
static hc_status resolve_setting(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    if (hc_is_model_problem(spec) && !problem->text[HC_OPTION_DIRICHLET] &&
        !problem->text[HC_OPTION_NEUMANN] && spec->layout.domain != HC_WEDGE &&
        spec->exact.kind != HC_SCATTERED)
        return HC_OK;
    if (!spec->cells)
        return resolve_on_mesh(problem, spec, &spec->mesh, error);
    hc_layout layout = spec->layout;
    layout.cells = hc_min(layout.cells, spec->shape.dimension == 2 ? 8 : 2);
    hc_mesh coarse;
    hc_status status = hc_mesh_builtin(&coarse, &layout, spec->shape.simplex, 2, error);
    if (status == HC_OK)
        status = hc_mesh_connect(&coarse, error);
    if (status == HC_OK)
        status = resolve_on_mesh(problem, spec, &coarse, error);
    hc_release(&coarse.arena);
    return status;
}

/* The option with which the metric has no meaning, or NULL. */
static const char *at_odds_with(const hc_metric *metric, const hc_spec *spec) {
    const bool of_model = metric->family == HC_OPERATORS || metric->which == HC_FORM_CONTINUITY;
    const bool of_grid = metric->family == HC_DISPERSION && metric->which != HC_GAMMA_MIN;
    if (hc_has_layer(&spec->medium) && (of_model || of_grid || metric->which == HC_HS))
        return "--pml";
    if (!hc_is_vacuum(&spec->medium) && (of_model || of_grid))
        return "--coef-a or --coef-n";
    return spec->conditions && of_model ? "Dirichlet or Neumann parts" : NULL;
}

static hc_status check_metric(const hc_metric *metric, const hc_spec *spec, hc_error *error) {
    if (at_odds_with(metric, spec))
        return HC_FAIL(error, HC_INVALID, "%s is not defined with %s", metric->name,
                       at_odds_with(metric, spec));
    const bool richer = hc_needs_richer_space(spec, metric);
    if (richer && spec->order + HC_ENRICHMENT > HC_MAX_ORDER)
        return HC_FAIL(error, HC_INVALID,
                       "on this mesh %s is solved for with order p + %d, so p must be at most %d",
                       metric->name, HC_ENRICHMENT, HC_MAX_ORDER - HC_ENRICHMENT);
    const bool negative =
        richer || metric->which == HC_HS || metric->which == HC_NEGATIVE_NORM_CONSTANT;
    if (negative && spec->sobolev > 0)
        return HC_FAIL(error, HC_INVALID, "%s needs --sobolev of 0 or less", metric->name);
    if (metric->family == HC_DISPERSION && metric->which != HC_GAMMA_MIN && !spec->box_grid)
        return HC_FAIL(error, HC_INVALID, "%s needs a uniform box grid", metric->name);
    if ((richer || metric->family == HC_OPERATORS || metric->family == HC_WORST_CASES) &&
        hc_team_size() > 1)
        return HC_FAIL(error, HC_INVALID, "%s needs one rank", metric->name);
    if (metric->family == HC_OPERATORS && metric->which != HC_GAMMA0 &&
        !hc_real_penalties(spec->gamma))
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
    spec->tensor = possible && choice != HC_MUMPS;
    spec->may_fall_back = choice == HC_AUTO;
    spec->threads = (int)problem->number[HC_OPTION_THREADS];
    spec->memory_limit = problem->number[HC_OPTION_MEMORY] * 0x1p30;
    return HC_OK;
}

hc_status hc_resolve(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    *spec = (hc_spec){.k = problem->number[HC_OPTION_K],
                      .h = NAN,
                      .refraction = 1,
                      .order = (int)problem->number[HC_OPTION_ORDER],
                      .sobolev = (int)problem->number[HC_OPTION_SOBOLEV]};
    if (spec->k == 0 || spec->order == 0)
        return HC_FAIL(error, HC_INVALID, "--%s is missing", spec->k == 0 ? "k" : "order");
    HC_TRY(hc_read_metrics(hc_problem_text(problem, HC_OPTION_METRICS), spec->metrics,
                           &spec->metric_count, error));
    HC_TRY(hc_resolve_layer(problem, spec, error));
    HC_TRY(hc_resolve_geometry(problem, spec, error));
    HC_TRY(hc_resolve_coefficients(problem, spec, error));
    HC_TRY(resolve_exact(problem, spec, error));
    HC_TRY(resolve_setting(problem, spec, error));
    HC_TRY(hc_resolve_quadrature(problem, spec, error));
    HC_TRY(hc_resolve_penalties(problem, spec, error));
    for (int i = 0; i < spec->metric_count; i++)
        HC_TRY(check_metric(spec->metrics[i], spec, error));
    return resolve_solver(problem, spec, error);
}

void hc_spec_release(hc_spec *spec) {
    hc_formula_destroy(spec->exact.field.formula);
    hc_formula_destroy(spec->medium.a.formula);
    hc_formula_destroy(spec->medium.n.formula);
    hc_release(&spec->arena);
    hc_release(&spec->mesh.arena);
}

hc_status hc_penalties(const hc_problem *problem, double gamma[12], int *count, hc_error *error) {
    hc_spec spec;
    hc_status status = hc_resolve(problem, &spec, error);
    if (status == HC_OK && spec.by_face)
        status = HC_FAIL(error, HC_INVALID,
                         "on this mesh the penalties differ from face to face; "
                         "hc_solution_penalties has them");
    *count = status == HC_OK ? spec.order : 0;
    memcpy(gamma, spec.gamma, (size_t)*count * sizeof spec.gamma[0]);
    hc_spec_release(&spec);
    return status;
}
