/* The data f and g. They come from the exact solution, unless that is a scattered wave. Then they
 * come from the incident wave alone: the scattered one cancels it on the obstacle, and leaves
 * through the absorbing boundary with g = 0. */
#include "data/source.h"

#include "data/regions.h"

static bool is_scattered(const hc_model *model) {
    return model->exact.kind == HC_SCATTERED;
}

hc_scalar hc_source_of(const hc_value *u, const hc_coefficients *c, double k) {
    hc_scalar f = c->a * u->f + k * k * (c->a - c->n) * u->u;
    for (int d = 0; d < 3; d++)
        f -= c->a_gradient[d] * u->gradient[d];
    return f;
}

hc_scalar hc_source(const hc_model *model, const double x[3], const int *branches) {
    const hc_value u = is_scattered(model) ? hc_plane_wave(&model->exact, -1, x)
                                           : hc_exact_at(&model->exact, x, branches);
    if (hc_is_vacuum(&model->medium))
        return u.f;
    const hc_coefficients c = hc_medium_at(&model->medium, x, branches);
    return hc_source_of(&u, &c, model->k);
}

static bool has_source(const hc_model *model) {
    return !hc_is_vacuum(&model->medium) || (model->exact.kind != HC_PLANE && !is_scattered(model));
}

static void source(const void *context, int cell, double x[4][3], hc_scalar f[4]) {
    const hc_setting *setting = context;
    const hc_model *model = setting->model;
    const int *branches = hc_branches(setting->mesh, cell);
    if (model->exact.kind == HC_BESSEL && hc_is_vacuum(&model->medium)) {
        hc_bessel_source_at_packet(&model->exact, x, f);
        return;
    }
    if (!hc_is_vacuum(&model->medium) || is_scattered(model)) {
        for (int i = 0; i < 4; i++)
            f[i] = hc_source(model, x[i], branches);
        return;
    }
    hc_value u[4];
    hc_exact_at_packet(&model->exact, x, branches, u);
    for (int i = 0; i < 4; i++)
        f[i] = u[i].f;
}

static hc_scalar face_datum(const void *context, int cell, hc_tag tag, const double x[3],
                            const double normal[3]) {
    const hc_setting *setting = context;
    const hc_model *model = setting->model;
    const int *branches = hc_branches(setting->mesh, cell);
    if (is_scattered(model) && tag == HC_UNTAGGED)
        return 0;
    const double inward[3] = {-normal[0], -normal[1], -normal[2]};
    double within[3];
    hc_step_aside(x, inward, model->length, 1, within);
    const double *at = tag == HC_INTERFACE ? within : x;
    const hc_value u = is_scattered(model)
                           ? hc_plane_wave(&model->exact, -1, x)
                           : hc_exact_from_inside(&model->exact, at, branches, inward, NULL);
    if (tag == HC_DIRICHLET)
        return u.u;
    const hc_scalar flux =
        hc_medium_at(&model->medium, within, branches).a * hc_slope_along(&u, normal);
    return tag == HC_UNTAGGED ? flux + CMPLX(0, model->k) * u.u : flux;
}

static void solution(const void *context, int cell, double x[4][3], hc_value u[4]) {
    const hc_setting *setting = context;
    const hc_model *model = setting->model;
    hc_exact_at_packet(&model->exact, x, hc_branches(setting->mesh, cell), u);
}

/* A node on the chord of a curved interface lies on one side of it, whichever cell asks. Only a
 * group has no meaning without the cell. */
static hc_scalar node_value(const void *context, int cell, const double x[3],
                            const double *inward) {
    const hc_setting *setting = context;
    const hc_exact *exact = &setting->model->exact;
    const bool has_groups = exact->field.formula && exact->field.formula->group_count > 0;
    const int *branches = has_groups ? hc_branches(setting->mesh, cell) : NULL;
    return inward ? hc_exact_from_inside(exact, x, branches, inward, NULL).u
                  : hc_exact_at(exact, x, branches).u;
}

hc_data hc_data_of(const hc_setting *setting) {
    return (hc_data){.context = setting,
                     .source = has_source(setting->model) ? source : NULL,
                     .face_datum = face_datum,
                     .solution = solution,
                     .node_value = node_value};
}

/* The layer multiplies a by one factor across the radius, and by another along it. */
static hc_material_point material_in_cell(const void *context, int cell, const double x[3]) {
    const hc_setting *setting = context;
    const hc_model *model = setting->model;
    const hc_coefficients c = hc_medium_at(&model->medium, x, hc_branches(setting->mesh, cell));
    if (!hc_in_layer(setting->mesh, cell))
        return (hc_material_point){.a = c.a, .n = c.n};
    const hc_stretch stretch =
        hc_layer_at(&model->medium.layer, model->exact.dimension, sqrt(hc_dot(x, x)));
    return (hc_material_point){.a = c.a * stretch.across,
                               .a_radial = c.a * (stretch.along - stretch.across),
                               .n = c.n * stretch.mass};
}

static double penalty_factor(const void *context, const hc_face *face) {
    const hc_setting *setting = context;
    const hc_model *model = setting->model;
    return cabs(hc_medium_on(model, setting->mesh, face).a);
}

hc_material hc_material_of(const hc_setting *setting) {
    return (hc_material){.context = setting,
                         .varies = hc_medium_varies(&setting->model->medium),
                         .in_cell = material_in_cell,
                         .penalty_factor = penalty_factor};
}
