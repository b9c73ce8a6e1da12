/* Reads the obstacle of a scattering series off the mesh, and insists that the problem is the one
 * that the series solves. */
#include "problem/regions.h"
#include "problem/resolve.h"

static bool lies_on(hc_range radii, double radius) {
    return radii.least >= radius * (1 - HC_SAME_RADIUS) &&
           radii.most <= radius * (1 + HC_SAME_RADIUS);
}

static void measure_obstacle(const hc_spec *spec, const hc_mesh *mesh, hc_scatterer *s) {
    const bool penetrable = s->obstacle == HC_PENETRABLE;
    s->radius = INFINITY;
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        const bool on_boundary = face->cell[1] < 0;
        if (hc_touches_layer(mesh, face) || !(on_boundary || face->tag == HC_INTERFACE))
            continue;
        const hc_range radii = hc_face_radii(mesh, face);
        if (on_boundary != penetrable)
            s->radius = fmin(s->radius, radii.least);
        if (on_boundary && !hc_has_layer(&spec->medium))
            s->outer = fmax(s->outer, radii.most);
    }
    if (penetrable) {
        const hc_coefficients inside = hc_medium_at(&spec->medium, (double[3]){0}, NULL);
        s->a = inside.a;
        s->n = inside.n;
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

static hc_status check_medium(const hc_spec *spec, const hc_mesh *mesh, const hc_scatterer *s,
                              hc_error *error) {
    for (int cell = 0; cell < mesh->cell_count; cell++) {
        double x[3];
        hc_cell_centre(mesh, cell, x);
        const hc_coefficients c = hc_medium_at(&spec->medium, x, NULL);
        const bool inside = hc_cell_radii(mesh, cell).most <= s->radius * (1 + HC_SAME_RADIUS);
        if (cabs(c.a - (inside ? s->a : 1)) + cabs(c.n - (inside ? s->n : 1)) > 1e-12)
            return HC_FAIL(error, HC_INVALID,
                           "the series needs a = n = 1 outside the obstacle and constants within, "
                           "and at (%.3g, %.3g, %.3g) that fails",
                           x[0], x[1], x[2]);
    }
    return HC_OK;
}

static hc_status check_obstacle(const hc_spec *spec, const hc_mesh *mesh, const hc_scatterer *s,
                                hc_error *error) {
    const bool found = isfinite(s->radius) && s->radius > 0 &&
                       (s->outer == 0 || s->outer > s->radius * (1 + HC_SAME_RADIUS));
    if (found) {
        HC_TRY(check_boundary(mesh, s, error));
        return check_medium(spec, mesh, s, error);
    }
    if (s->obstacle == HC_PENETRABLE)
        return HC_FAIL(error, HC_INVALID,
                       "penetrable needs coefficients that jump on a circle of the mesh, such as "
                       "--domain disk --radii 0.5,1 --coef-n 'if(r<0.5,2,1)'");
    return HC_FAIL(
        error, HC_INVALID,
        "the obstacle must be a round hole about the origin, as in --domain annulus or shell");
}

hc_status hc_resolve_obstacle(hc_spec *spec, const hc_mesh *mesh, hc_error *error) {
    hc_scatterer *scatterer = &spec->exact.scatterer;
    measure_obstacle(spec, mesh, scatterer);
    const hc_status status = check_obstacle(spec, mesh, scatterer, error);
    if (status != HC_OK) {
        hc_add_context(error, "exact");
        return status;
    }
    return hc_expand_scatterer(scatterer, &spec->arena, error);
}
