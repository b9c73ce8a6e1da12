#include "data/green.h"

#include "data/source.h"

#include <assert.h>
#include <float.h>
#include <string.h>

/* w changes by a factor of about e across the mesh, in a direction that no symmetry has. */
hc_green hc_green_on(const hc_model *model, const hc_mesh *mesh, double h) {
    static const double direction[3] = {0.9, 0.55, 0.35};
    hc_green green = {.model = model, .mesh = mesh, .h = h};
    hc_places_init(&green.on_face, hc_face_shape(mesh->geometry.shape));
    memcpy(green.origin, mesh->points[0], sizeof green.origin);
    double reach = 0;
    for (int cell = 0; cell < mesh->cell_count; cell++)
        for (int v = 0; v < mesh->geometry.vertex_count; v++)
            reach = fmax(reach, hc_distance(green.origin, hc_vertex_point(mesh, cell, v)));
    const int dimension = mesh->geometry.shape.dimension;
    assert(dimension <= 3);
    for (int d = 0; d < dimension; d++)
        green.b[d] = direction[d] / reach;
    return green;
}

static double test_function(const hc_green *g, const double x[3]) {
    const double offset[3] = {x[0] - g->origin[0], x[1] - g->origin[1], x[2] - g->origin[2]};
    return exp(hc_dot(g->b, offset));
}

static double gradient_square(const hc_value *u) {
    return hc_abs2(u->gradient[0]) + hc_abs2(u->gradient[1]) + hc_abs2(u->gradient[2]);
}

/* ---- In a cell ---- */

static void add_at(const hc_patch_of_data *patch, const double x[3], double volume,
                   const hc_value *u, hc_sums *sums) {
    const hc_green *g = patch->green;
    const hc_coefficients c = hc_medium_at(&g->model->medium, x, hc_branches(g->mesh, patch->cell));
    if (creal(c.a) < 0)
        *patch->notes = (hc_notes){.has_negative_a = true, .x = {x[0], x[1], x[2]}};
    const hc_scalar f = hc_source_of(u, &c, g->model->k), slope = hc_slope_along(u, g->b);
    const double k2 = g->model->k * g->model->k, b2 = hc_dot(g->b, g->b);
    const double w = volume * test_function(g, x), square = gradient_square(u);
    sums->value[HC_OF_ENERGY] += volume * (c.a * square + (c.n - 1) * k2 * hc_abs2(u->u));
    sums->value[HC_OF_FLUX] += w * (c.a * slope - f - k2 * c.n * u->u);
    sums->value[HC_OF_VALUE] += w * (slope + b2 * u->u);
    sums->value[HC_OF_DATA] += volume * hc_abs2(f);

    const double height = sqrt(hc_abs2(u->u)), steepness = sqrt(square * b2);
    const double strength = sqrt(fmax(hc_abs2(c.a), hc_abs2(c.n)));
    const double of_terms = strength * (steepness + k2 * height);
    sums->size[HC_OF_ENERGY] += volume * strength * (square + k2 * hc_abs2(u->u));
    sums->size[HC_OF_FLUX] += w * (of_terms + sqrt(hc_abs2(f)));
    sums->size[HC_OF_VALUE] += w * (steepness + b2 * height);
    /* An f that is zero but for rounding needs no finer rule. */
    sums->size[HC_OF_DATA] += volume * (hc_abs2(f) + 1e-12 * of_terms * of_terms);
}

static void add_in_cell(const void *context, const double xi[3], double weight, hc_sums *sums) {
    const hc_patch_of_data *patch = context;
    const hc_green *g = patch->green;
    hc_map map;
    hc_map_at(g->mesh, patch->cell, xi, &map);
    const hc_value u = hc_exact_at(&g->model->exact, map.x, hc_branches(g->mesh, patch->cell));
    add_at(patch, map.x, weight * fabs(map.determinant), &u, sums);
}

/* The same for a whole rule on an affine cell, four points at a time. */
static void add_in_affine_cell(const hc_patch_of_data *patch, const hc_rule *rule, hc_sums *sums) {
    const hc_green *g = patch->green;
    const hc_shape shape = g->mesh->geometry.shape;
    hc_map corner;
    hc_map_at(g->mesh, patch->cell, (double[3]){0}, &corner);
    const double *ends[3];
    for (int a = 0; a < shape.dimension; a++)
        ends[a] = hc_vertex_point(g->mesh, patch->cell, shape.simplex ? a + 1 : 1 << a);
    for (int first = 0; first < rule->count; first += 4) {
        double x[4][3];
        for (int i = 0; i < 4; i++) {
            const double *xi = rule->points[hc_min(first + i, rule->count - 1)];
            for (int d = 0; d < 3; d++) {
                x[i][d] = corner.x[d];
                for (int a = 0; a < shape.dimension; a++)
                    x[i][d] += xi[a] * (ends[a][d] - corner.x[d]);
            }
        }
        hc_value u[4];
        hc_exact_at_packet(&g->model->exact, x, hc_branches(g->mesh, patch->cell), u);
        for (int i = 0; i < hc_min(4, rule->count - first); i++)
            add_at(patch, x[i], rule->weights[first + i] * fabs(corner.determinant), &u[i], sums);
    }
}

/* ---- On a face ---- */

typedef struct {
    hc_face_point point;
    double inward[3], within[3];
    const int *branches;
} face_side;

static face_side side_at(const hc_green *g, const hc_face *face, int side, const double eta[3]) {
    face_side s = {.branches = hc_branches(g->mesh, face->cell[side])};
    hc_face_point_at(g->mesh, face, side, eta, &s.point);
    for (int d = 0; d < 3; d++)
        s.inward[d] = -s.point.normal[d];
    hc_step_aside(s.point.map.x, s.inward, g->model->length, 1, s.within);
    return s;
}

static void add_on_side(const hc_patch_of_data *patch, const face_side *s, double weight,
                        hc_sums *sums) {
    const hc_green *g = patch->green;
    const bool is_interior = patch->face->cell[1] >= 0;
    const hc_value u =
        hc_exact_from_inside(&g->model->exact, is_interior ? s->within : s->point.map.x,
                             s->branches, s->inward, &patch->notes->has_cut);
    const hc_scalar a = hc_medium_at(&g->model->medium, s->within, s->branches).a;
    const hc_scalar flux = a * hc_slope_along(&u, s->inward);
    const double area = weight * s->point.measure, w = area * test_function(g, s->point.map.x);
    sums->value[HC_OF_FLUX] += w * flux;
    sums->value[HC_OF_VALUE] += w * u.u * hc_dot(g->b, s->inward);

    const double steepness = sqrt(gradient_square(&u)), height = cabs(u.u);
    const double of_terms = cabs(a) * (steepness + g->model->k * height);
    sums->size[HC_OF_FLUX] += w * of_terms;
    sums->size[HC_OF_VALUE] +=
        w * sqrt(hc_dot(g->b, g->b)) * (height + (isfinite(steepness) ? steepness * g->h : 0));
    if (is_interior || patch->face->tag == HC_DIRICHLET)
        return;
    sums->value[HC_OF_DATA] += area * hc_abs2(flux);
    sums->size[HC_OF_DATA] += area * of_terms * of_terms;
}

static void add_on_face(const void *context, const double eta[3], double weight, hc_sums *sums) {
    const hc_patch_of_data *patch = context;
    for (int side = 0; side < 2 && patch->face->cell[side] >= 0; side++) {
        const face_side s = side_at(patch->green, patch->face, side, eta);
        add_on_side(patch, &s, weight, sums);
    }
}

hc_sums hc_apply_rule(const hc_patch_of_data *patch, const hc_rule *rule) {
    hc_sums sums = {0};
    if (!patch->face && hc_cell_is_affine(patch->green->mesh, patch->cell)) {
        add_in_affine_cell(patch, rule, &sums);
        return sums;
    }
    for (int q = 0; q < rule->count; q++)
        (patch->face ? add_on_face : add_in_cell)(patch, rule->points[q], rule->weights[q], &sums);
    return sums;
}

/* The chord of a curved interface lies on it at the vertices alone. */
bool hc_is_continuous(const hc_green *green, const hc_face *face) {
    const hc_places *places = &green->on_face;
    bool is_chord = false;
    for (int side = 0; side < 2; side++) {
        const hc_sides *sides = hc_sides_of(green->mesh, face->cell[side]);
        is_chord |= sides && (sides->overreaches || sides->is_declared);
    }
    for (int i = 0; i < (is_chord ? places->vertex_count : places->count); i++) {
        hc_value u[2];
        for (int side = 0; side < 2; side++) {
            const face_side s = side_at(green, face, side, places->xi[i]);
            u[side] = hc_exact_at(&green->model->exact, s.within, s.branches);
        }
        const double steepest = sqrt(fmax(gradient_square(&u[0]), gradient_square(&u[1])));
        if (cabs(u[0].u - u[1].u) > 1e-5 * (cabs(u[0].u) + green->h * steepest))
            return false;
    }
    return true;
}

/* ---- The pieces of the integrands: the branches of the choices that are open ---- */

static void position(const void *context, const double xi[3], double x[3]) {
    const hc_patch_of_data *patch = context;
    hc_face_point point;
    if (patch->face)
        hc_face_point_at(patch->green->mesh, patch->face, 0, xi, &point);
    else
        hc_map_at(patch->green->mesh, patch->cell, xi, &point.map);
    memcpy(x, point.map.x, sizeof point.map.x);
}

static void take_bearing(const hc_model *model, const double x[3], const int *branches,
                         const double step[3], hc_bearing *bearing) {
    hc_level levels[HC_MAX_CHOICES];
    memset(levels, 0, (size_t)hc_choice_count(model) * sizeof *levels);
    hc_field_levels(&model->medium.a, x, branches, levels);
    hc_field_levels(&model->medium.n, x, branches, levels);
    hc_field_levels(&model->exact.field, x, branches, levels);
    for (int choice = 0; choice < hc_choice_count(model); choice++) {
        const hc_level *level = &levels[choice];
        if ((branches && branches[choice] != HC_OPEN) || !isfinite(level->value))
            continue;
        bearing->piece += (uint64_t)hc_branch_of(level);
        bearing->piece = hc_random(&bearing->piece);
        /* A level of exactly 0 is on branch 0, so its break lies on the side where it falls. */
        const double offset = hc_offset_of(level), slope = hc_dot(level->gradient, step);
        double *side = (offset < 0) == (slope > 0) ? &bearing->ahead : &bearing->behind;
        *side = fmin(*side, fabs(offset / slope));
    }
}

static hc_bearing bearing_at(const void *context, const double xi[3], const double step[3]) {
    const hc_patch_of_data *patch = context;
    const hc_green *g = patch->green;
    hc_bearing bearing = {0, INFINITY, INFINITY};
    if (!patch->face) {
        double x[3];
        position(patch, xi, x);
        take_bearing(g->model, x, hc_branches(g->mesh, patch->cell), step, &bearing);
        return bearing;
    }
    for (int side = 0; side < 2 && patch->face->cell[side] >= 0; side++) {
        const face_side s = side_at(g, patch->face, side, xi);
        take_bearing(g->model, s.within, s.branches, step, &bearing);
    }
    return bearing;
}

static bool has_open_choice(const hc_patch_of_data *patch) {
    const hc_model *model = patch->green->model;
    const hc_mesh *mesh = patch->green->mesh;
    for (int side = 0; side < (patch->face ? 2 : 1); side++) {
        const int cell = patch->face ? patch->face->cell[side] : patch->cell;
        const int *branches = hc_branches(mesh, cell);
        for (int choice = 0; choice < hc_choice_count(model) && cell >= 0; choice++)
            if (!branches || branches[choice] == HC_OPEN)
                return true;
    }
    return false;
}

hc_integral hc_integral_over(const hc_patch_of_data *patch, const hc_rule *line) {
    const hc_mesh *mesh = patch->green->mesh;
    const hc_shape shape = mesh->geometry.shape;
    const double *x = hc_vertex_point(mesh, patch->cell, 0);
    const double rounding =
        DBL_EPSILON * (1 + sqrt(hc_dot(x, x)) / hc_cell_widths(mesh, patch->cell).least);
    hc_integral integral = {
        .cell = {patch->face ? hc_face_shape(shape) : shape, line, rounding, patch, NULL, NULL},
        .add = patch->face ? add_on_face : add_in_cell};
    if (has_open_choice(patch)) {
        integral.cell.position = position;
        integral.cell.bearing = bearing_at;
    }
    const hc_sides *sides = hc_sides_of(mesh, patch->cell);
    if (sides && !patch->face) {
        integral.witness_count = sides->witness_count;
        integral.witnesses = sides->witnesses;
    }
    return integral;
}
