/* Where a mesh meets the medium: the cells of the layer, and the faces of interfaces. */
#include "data/regions.h"

#include <string.h>

static hc_range radii_of(const double *const *points, int count) {
    hc_range range = {INFINITY, 0};
    for (int i = 0; i < count; i++) {
        const double r = sqrt(hc_dot(points[i], points[i]));
        range = (hc_range){fmin(range.least, r), fmax(range.most, r)};
    }
    return range;
}

hc_range hc_cell_radii(const hc_mesh *mesh, int cell) {
    const double *points[HC_MAX_VERTICES];
    for (int v = 0; v < mesh->geometry.vertex_count; v++)
        points[v] = hc_vertex_point(mesh, cell, v);
    return radii_of(points, mesh->geometry.vertex_count);
}

hc_range hc_face_radii(const hc_mesh *mesh, const hc_face *face) {
    const double *points[4];
    return radii_of(points, hc_face_corners(mesh, face, points));
}

hc_coefficients hc_medium_in(const hc_model *model, const hc_mesh *mesh, int cell) {
    if (!hc_medium_varies(&model->medium))
        return model->medium.constants;
    double x[3];
    hc_cell_centre(mesh, cell, x);
    return hc_medium_at(&model->medium, x, hc_branches(mesh, cell));
}

hc_coefficients hc_medium_on(const hc_model *model, const hc_mesh *mesh, const hc_face *face) {
    if (!hc_medium_varies(&model->medium))
        return model->medium.constants;
    const int sides = face->cell[1] < 0 ? 1 : 2;
    hc_coefficients mean = {0};
    double centre[3];
    hc_face_centre(mesh, face, centre);
    for (int side = 0; side < sides; side++) {
        double inward[3], x[3];
        hc_cell_centre(mesh, face->cell[side], inward);
        for (int d = 0; d < 3; d++)
            inward[d] -= centre[d];
        hc_step_aside(centre, inward, model->length, 1, x);
        const hc_coefficients c =
            hc_medium_at(&model->medium, x, hc_branches(mesh, face->cell[side]));
        mean.a += c.a / sides;
        mean.n += c.n / sides;
    }
    return mean;
}

/* ---- Interfaces ---- */

static double gap(const hc_jet *a, const hc_jet *b, double h) {
    double sum = cabs(a->value - b->value) + h * h * cabs(a->laplacian - b->laplacian);
    for (int d = 0; d < 3; d++)
        sum += h * cabs(a->gradient[d] - b->gradient[d]);
    return sum;
}

/* Two short steps lead from the face into each cell, which takes its own branches. A smooth field
 * changes no more between the cells than in the second steps. */
static bool breaks_at(const hc_field *field, const hc_mesh *mesh, const hc_face *face,
                      const hc_face_point *point, double h) {
    static const double STEP = 1e-6;
    hc_jet at[2][2];
    for (int step = 0; step < 2; step++) {
        for (int side = 0; side < 2; side++) {
            double x[3];
            for (int d = 0; d < 3; d++)
                x[d] = point->map.x[d] + (side ? STEP : -STEP) * (step + 1) * h * point->normal[d];
            at[step][side] = hc_field_at(field, x, hc_branches(mesh, face->cell[side]));
        }
        if (step == 0 && gap(&at[0][0], &at[0][1], h) <= 1e-9 * cabs(at[0][0].value))
            return false;
    }
    const double drift = gap(&at[0][0], &at[1][0], h) + gap(&at[0][1], &at[1][1], h);
    return gap(&at[0][0], &at[0][1], h) > 10 * drift;
}

/* It is tried toward each vertex, since the two branches may well agree at some points. */
static bool breaks_across(const hc_field *field, const hc_mesh *mesh, const hc_face *face) {
    static const double REACH = 0.87;
    const hc_shape shape = hc_face_shape(mesh->geometry.shape);
    const double middle = hc_middle_of(shape);
    const double h = hc_face_size(mesh, face);
    for (int v = 0, count = hc_shape_lattice(shape, 1, NULL); v < count; v++) {
        double eta[3];
        hc_vertex_position(shape, v, eta);
        for (int d = 0; d < shape.dimension; d++)
            eta[d] = middle + REACH * (eta[d] - middle);
        hc_face_point point;
        hc_face_point_at(mesh, face, 0, eta, &point);
        if (breaks_at(field, mesh, face, &point, h))
            return true;
    }
    return false;
}

/* Marks the cells `beside` the faces across which the field breaks. */
static void tag_interfaces(const hc_field *field, hc_mesh *mesh, bool *beside) {
    if (!hc_field_may_break(field))
        return;
    for (hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        if (face->cell[1] < 0 || face->tag == HC_INTERFACE || !breaks_across(field, mesh, face))
            continue;
        face->tag = HC_INTERFACE;
        beside[face->cell[0]] = beside[face->cell[1]] = true;
    }
}

/* ---- Re a > 0 ---- */

typedef struct {
    const hc_medium *medium;
    const hc_mesh *mesh;
} medium_on_mesh;

static hc_level real_part_of_a(const void *context, int cell, const double x[3]) {
    const medium_on_mesh *on = context;
    const hc_jet a = hc_field_at(&on->medium->a, x, hc_branches(on->mesh, cell));
    return (hc_level){
        creal(a.value), {creal(a.gradient[0]), creal(a.gradient[1]), creal(a.gradient[2])}, false};
}

/* Searches the cell if Re a could vanish near it. If it finds a negative one, x is where. */
static bool finds_negative_a(const hc_prober *prober, const hc_places *places, double x[3]) {
    double corners[HC_MAX_VERTICES + 1][3];
    const double width = hc_cell_widths(prober->mesh, prober->cell).most;
    bool is_near = false;
    for (int i = 0, count = hc_corner_points(prober->mesh, prober->cell, corners); i < count; i++) {
        const hc_level level = prober->level_at(prober->context, prober->cell, corners[i]);
        is_near |= level.value < 0 || hc_distance_of(&level) < width;
    }
    for (int i = 0; is_near && i < places->count; i++) {
        hc_probe probe = hc_probe_at(prober, places->xi[i]);
        if (probe.branch < 0 || hc_hunt(prober, &probe)) {
            memcpy(x, probe.map.x, sizeof probe.map.x);
            return true;
        }
    }
    return false;
}

static bool is_sound_a(hc_scalar a) {
    return hc_is_finite(a) && creal(a) > 0;
}

hc_status hc_refuse_coefficients(const hc_coefficients *c, const double x[3], hc_error *error) {
    const hc_scalar value = is_sound_a(c->a) ? c->n : c->a;
    return HC_FAIL(error, HC_INVALID, "%s, and at (%.3g, %.3g, %.3g) it is %.3g%+.3gi",
                   is_sound_a(c->a) ? "coef-n must be finite"
                                    : "coef-a must be finite with a positive real part",
                   x[0], x[1], x[2], creal(value), cimag(value));
}

static hc_status check_coefficients(const hc_medium *medium, const hc_mesh *mesh, hc_error *error) {
    hc_places places;
    hc_places_init(&places, mesh->geometry.shape);
    for (int cell = 0; cell < mesh->cell_count && hc_medium_varies(medium); cell++) {
        const hc_prober prober = {mesh, cell, real_part_of_a, &(medium_on_mesh){medium, mesh}};
        double x[3];
        if (!medium->a.formula || !finds_negative_a(&prober, &places, x))
            hc_cell_centre(mesh, cell, x);
        const hc_coefficients c = hc_medium_at(medium, x, hc_branches(mesh, cell));
        if (!is_sound_a(c.a) || !hc_is_finite(c.n))
            return hc_refuse_coefficients(&c, x, error);
    }
    return HC_OK;
}

/* ---- All together ---- */

static hc_status mark_layer(const hc_medium *medium, hc_mesh *mesh, hc_error *error) {
    const double inner = medium->layer.inner * (1 + HC_SAME_RADIUS);
    int in_layer = 0;
    for (int cell = 0; cell < mesh->cell_count; cell++) {
        mesh->regions[cell] =
            (hc_region){.in_layer = inner > 0 && hc_cell_radii(mesh, cell).most > inner};
        in_layer += mesh->regions[cell].in_layer;
    }
    if (hc_has_layer(medium) && (in_layer == 0 || in_layer == mesh->cell_count))
        return HC_FAIL(error, HC_INVALID, "pml: no cell lies %s R1 = %g",
                       in_layer ? "inside" : "beyond", medium->layer.inner);
    return HC_OK;
}

/* The series takes the side that the coefficients took. */
static void side_with_medium(const hc_model *model, const hc_mesh *mesh) {
    for (int cell = 0; cell < mesh->cell_count; cell++) {
        hc_sides *sides = hc_sides_of(mesh, cell);
        if (!sides)
            continue;
        const hc_coefficients c = hc_medium_in(model, mesh, cell);
        sides->branches[model->exact.field.first_choice] = hc_is_void(&c) ? 0 : -1;
    }
}

static hc_status find_materials(const hc_model *model, hc_mesh *mesh, bool *beside,
                                hc_error *error) {
    const hc_medium *medium = &model->medium;
    HC_TRY(hc_take_sides(&medium->a, hc_choice_count(model), NULL, mesh, error));
    HC_TRY(hc_take_sides(&medium->n, hc_choice_count(model), NULL, mesh, error));
    HC_TRY(check_coefficients(medium, mesh, error));
    tag_interfaces(&medium->a, mesh, beside);
    tag_interfaces(&medium->n, mesh, beside);
    for (hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
        if (face->cell[1] >= 0 &&
            hc_in_layer(mesh, face->cell[0]) != hc_in_layer(mesh, face->cell[1]))
            face->tag = HC_INTERFACE;
    if (model->exact.kind == HC_SCATTERED && model->exact.field.choice_count > 0)
        side_with_medium(model, mesh);
    return hc_take_sides(&model->exact.field, hc_choice_count(model), beside, mesh, error);
}

hc_status hc_find_regions(const hc_model *model, hc_mesh *mesh, hc_error *error) {
    const hc_medium *medium = &model->medium;
    if (!hc_medium_varies(medium) && !hc_has_layer(medium) && hc_choice_count(model) == 0)
        return HC_OK;
    if (!mesh->regions)
        mesh->regions = HC_NEW(&mesh->arena, hc_region, mesh->cell_count);
    if (!mesh->regions)
        return HC_OUT_OF_MEMORY(error);
    HC_TRY(mark_layer(medium, mesh, error));
    hc_arena scratch = {0};
    bool *beside = HC_NEW(&scratch, bool, mesh->cell_count);
    const hc_status status =
        beside ? find_materials(model, mesh, beside, error) : HC_OUT_OF_MEMORY(error);
    hc_release(&scratch);
    return status;
}
