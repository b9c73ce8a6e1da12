/* Where a mesh meets the medium: the cells of the layer, and the faces of interfaces. */
#include "problem/regions.h"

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

hc_coefficients hc_medium_on(const hc_medium *medium, const hc_mesh *mesh, const hc_face *face) {
    if (!hc_medium_varies(medium))
        return medium->constants;
    const double *centre = mesh->regions[face->cell[0]].centre;
    double x[3];
    hc_face_centre(mesh, face, x);
    for (int d = 0; d < 3; d++)
        x[d] += 1e-9 * (centre[d] - x[d]);
    return hc_medium_at(medium, x, hc_anchor(mesh, face->cell[0]));
}

static double gap(const hc_jet *a, const hc_jet *b, double h) {
    double sum = cabs(a->value - b->value) + h * h * cabs(a->laplacian - b->laplacian);
    for (int d = 0; d < 3; d++)
        sum += h * cabs(a->gradient[d] - b->gradient[d]);
    return sum;
}

/* Two short steps lead from the vertex toward each cell's centre. A smooth field changes no more
 * between the cells than in the second steps. */
static bool breaks_at(const hc_field *field, const hc_mesh *mesh, const hc_face *face,
                      const double vertex[3]) {
    hc_jet at[2][2];
    for (int side = 0; side < 2; side++) {
        const double *centre = mesh->regions[face->cell[side]].centre;
        for (int step = 0; step < 2; step++) {
            double x[3];
            for (int d = 0; d < 3; d++)
                x[d] = vertex[d] + 1e-5 * (step + 1) * (centre[d] - vertex[d]);
            at[side][step] = hc_field_at(field, x, NULL);
        }
    }
    const double h = hc_face_size(mesh, face);
    const double drift = gap(&at[0][0], &at[0][1], h) + gap(&at[1][0], &at[1][1], h);
    return gap(&at[0][0], &at[1][0], h) > 10 * drift + 1e-9 * cabs(at[0][0].value);
}

/* Only the vertices of a face lie exactly on a curved interface. */
static bool breaks_along(const hc_field *field, const hc_mesh *mesh, const hc_face *face) {
    const double *points[4];
    const int count = hc_face_corners(mesh, face, points);
    bool breaks = field->formula != NULL;
    for (int i = 0; i < count && breaks; i++)
        breaks = breaks_at(field, mesh, face, points[i]);
    return breaks;
}

static void find_interfaces(const hc_medium *medium, hc_mesh *mesh) {
    for (hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        if (face->cell[1] < 0)
            continue;
        hc_region *first = &mesh->regions[face->cell[0]], *second = &mesh->regions[face->cell[1]];
        const bool breaks = hc_medium_varies(medium) && (breaks_along(&medium->a, mesh, face) ||
                                                         breaks_along(&medium->n, mesh, face));
        first->on_interface |= breaks;
        second->on_interface |= breaks;
        if (breaks || first->in_layer != second->in_layer)
            face->tag = HC_INTERFACE;
    }
}

static hc_status check_coefficients(const hc_medium *medium, const hc_mesh *mesh, hc_error *error) {
    for (int cell = 0; cell < mesh->cell_count && hc_medium_varies(medium); cell++) {
        const double *x = mesh->regions[cell].centre;
        const hc_coefficients c = hc_medium_at(medium, x, NULL);
        const bool sound_a = hc_is_finite(c.a) && creal(c.a) > 0;
        if (!sound_a || !hc_is_finite(c.n))
            return HC_FAIL(error, HC_INVALID, "%s, and at (%.3g, %.3g, %.3g) it is %.3g%+.3gi",
                           sound_a ? "coef-n must be finite"
                                   : "coef-a must be finite with a positive real part",
                           x[0], x[1], x[2], creal(sound_a ? c.n : c.a),
                           cimag(sound_a ? c.n : c.a));
    }
    return HC_OK;
}

hc_status hc_find_regions(const hc_medium *medium, hc_mesh *mesh, hc_error *error) {
    if (!hc_medium_varies(medium) && !hc_has_layer(medium))
        return HC_OK;
    if (!mesh->regions)
        mesh->regions = HC_NEW(&mesh->arena, hc_region, mesh->cell_count);
    if (!mesh->regions)
        return HC_OUT_OF_MEMORY(error);
    const double inner = medium->layer.inner * (1 + HC_SAME_RADIUS);
    int in_layer = 0;
    for (int cell = 0; cell < mesh->cell_count; cell++) {
        hc_region *region = &mesh->regions[cell];
        *region = (hc_region){.in_layer = inner > 0 && hc_cell_radii(mesh, cell).most > inner};
        hc_cell_centre(mesh, cell, region->centre);
        in_layer += region->in_layer;
    }
    if (hc_has_layer(medium) && (in_layer == 0 || in_layer == mesh->cell_count))
        return HC_FAIL(error, HC_INVALID, "pml: no cell lies %s R1 = %g",
                       in_layer ? "inside" : "beyond", medium->layer.inner);
    HC_TRY(check_coefficients(medium, mesh, error));
    find_interfaces(medium, mesh);
    return HC_OK;
}

hc_status hc_tag_mesh(const hc_spec *spec, hc_mesh *mesh, hc_error *error) {
    HC_TRY(hc_find_regions(&spec->medium, mesh, error));
    return hc_tag_boundary(spec, mesh, error);
}
