/* Reads the obstacle of a scattering series off the mesh, and insists that the problem is the one
 * that the series solves. */
#include "data/model.h"
#include "data/regions.h"

static bool lies_on(hc_range radii, double radius) {
    return radii.least >= radius * (1 - HC_SAME_RADIUS) &&
           radii.most <= radius * (1 + HC_SAME_RADIUS);
}

static void measure_obstacle(const hc_model *model, const hc_mesh *mesh, hc_scatterer *s) {
    const bool penetrable = s->obstacle == HC_PENETRABLE;
    s->radius = INFINITY;
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        const bool on_boundary = face->cell[1] < 0;
        if (hc_touches_layer(mesh, face) || !(on_boundary || face->tag == HC_INTERFACE))
            continue;
        const hc_range radii = hc_face_radii(mesh, face);
        if (on_boundary != penetrable)
            s->radius = fmin(s->radius, radii.least);
        if (on_boundary && !hc_has_layer(&model->medium))
            s->outer = fmax(s->outer, radii.most);
    }
    for (int cell = 0; cell < mesh->cell_count && penetrable; cell++) {
        const hc_coefficients c = hc_medium_in(model, mesh, cell);
        if (!hc_is_void(&c) && hc_cell_radii(mesh, cell).most <= s->radius * (1 + HC_SAME_RADIUS)) {
            s->a = c.a;
            s->n = c.n;
            return;
        }
    }
}

static hc_status check_boundary(const hc_mesh *mesh, const hc_scatterer *s, hc_error *error) {
    const hc_tag wanted = s->obstacle == HC_SOUND_SOFT ? HC_DIRICHLET : HC_NEUMANN;
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        if (face->cell[1] >= 0 || hc_in_layer(mesh, face->cell[0]))
            continue;
        const hc_range radii = hc_face_radii(mesh, face);
        const bool on_obstacle = s->obstacle != HC_PENETRABLE && lies_on(radii, s->radius);
        if (on_obstacle && face->tag != wanted)
            return HC_FAIL(error, HC_INVALID, "the obstacle's surface, at r = %g, must be --%s",
                           s->radius, wanted == HC_DIRICHLET ? "dirichlet" : "neumann");
        if (!on_obstacle && (face->tag != HC_UNTAGGED || !lies_on(radii, s->outer)))
            return HC_FAIL(error, HC_INVALID,
                           "the series is for one round obstacle about the origin, within a PML or "
                           "an absorbing circle, and the boundary at r = %g is neither",
                           radii.least);
    }
    return HC_OK;
}

/* A cell whose vertices all lie on the surface may be of either material. */
static bool suits_series(const hc_coefficients *c, hc_range radii, const hc_scatterer *s) {
    const bool is_core = cabs(c->a - s->a) + cabs(c->n - s->n) <= 1e-12;
    return (is_core && radii.most <= s->radius * (1 + HC_SAME_RADIUS)) ||
           (hc_is_void(c) && radii.least >= s->radius * (1 - HC_SAME_RADIUS));
}

static hc_status check_medium(const hc_model *model, const hc_mesh *mesh, const hc_scatterer *s,
                              hc_error *error) {
    for (int cell = 0; cell < mesh->cell_count; cell++) {
        const hc_sides *sides = hc_sides_of(mesh, cell);
        const hc_range radii = hc_cell_radii(mesh, cell);
        double x[HC_MAX_VERTICES + 1][3];
        for (int i = hc_corner_points(mesh, cell, x) - 1; i >= 0; i--) {
            const hc_coefficients c = hc_medium_at(&model->medium, x[i], hc_branches(mesh, cell));
            if (!suits_series(&c, radii, s) || (sides && sides->may_be_cut))
                return HC_FAIL(error, HC_INVALID,
                               "the series needs a = n = 1 outside the obstacle and constants "
                               "within, and near (%.3g, %.3g, %.3g) that fails",
                               x[i][0], x[i][1], x[i][2]);
        }
    }
    return HC_OK;
}

static hc_status check_obstacle(const hc_model *model, const hc_mesh *mesh, const hc_scatterer *s,
                                hc_error *error) {
    const bool found = isfinite(s->radius) && s->radius > 0 &&
                       (s->outer == 0 || s->outer > s->radius * (1 + HC_SAME_RADIUS));
    if (found) {
        HC_TRY(check_boundary(mesh, s, error));
        return check_medium(model, mesh, s, error);
    }
    if (s->obstacle == HC_PENETRABLE)
        return HC_FAIL(error, HC_INVALID,
                       "penetrable needs coefficients that jump on a circle of the mesh, such as "
                       "--domain disk --radii 0.5,1 --coef-n 'if(r<0.5,2,1)'");
    return HC_FAIL(
        error, HC_INVALID,
        "the obstacle must be a round hole about the origin, as in --domain annulus or shell");
}

hc_status hc_check_obstacle(const hc_model *model, const hc_mesh *mesh, hc_error *error) {
    const hc_status status = check_obstacle(model, mesh, &model->exact.scatterer, error);
    if (status != HC_OK)
        hc_add_context(error, "exact");
    return status;
}

hc_status hc_find_obstacle(hc_model *model, const hc_mesh *mesh, hc_arena *arena, hc_error *error) {
    measure_obstacle(model, mesh, &model->exact.scatterer);
    HC_TRY(hc_check_obstacle(model, mesh, error));
    return hc_expand_scatterer(&model->exact.scatterer, arena, error);
}
