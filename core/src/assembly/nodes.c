/* Values at the nodes: the interpolant, and the unknowns that are given. */
#include "assembly/assembly.h"
#include "problem/data.h"

static void toward_inside(const hc_mesh *mesh, int cell, const double x[3], double inward[3]) {
    hc_map within;
    hc_map_at(mesh, cell, (double[3]){0.3, 0.27, 0.23}, &within);
    for (int d = 0; d < 3; d++)
        inward[d] = within.x[d] - x[d];
}

/* The boundary's nodes again, each as the limit from within its cell. */
static void interpolate_from_inside(const hc_spec *spec, const hc_space *space, double (*points)[3],
                                    hc_scalar *v) {
    const hc_mesh *mesh = space->mesh;
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        for (int node = 0; node < space->element.node_count && face->cell[1] < 0; node++) {
            const int dof = hc_cell_dofs(space, face->cell[0])[node];
            double inward[3];
            toward_inside(mesh, face->cell[0], points[dof], inward);
            v[dof] = hc_exact_from_inside(&spec->exact, points[dof], NULL, inward, NULL).u;
        }
    }
}

hc_status hc_interpolate(const hc_spec *spec, const hc_space *space, hc_scalar *v,
                         hc_error *error) {
    hc_arena scratch = {0};
    double(*points)[3] = hc_take(&scratch, (size_t)space->size, sizeof *points);
    if (!points)
        return HC_OUT_OF_MEMORY(error);
    hc_space_points(space, points);
#pragma omp parallel for num_threads(spec->threads)
    for (int dof = 0; dof < space->size; dof++)
        v[dof] = hc_exact_at(&spec->exact, points[dof], NULL).u;
    if (spec->fine)
        interpolate_from_inside(spec, space, points, v);
    hc_release(&scratch);
    return HC_OK;
}

static void fix_face(const hc_spec *spec, const hc_space *space, const hc_face *face, bool *fixed,
                     hc_scalar *values) {
    const int cell = face->cell[0];
    for (int node = 0; node < space->element.node_count; node++) {
        const int dof = hc_cell_dofs(space, cell)[node];
        if (space->element.levels[node][face->local[0]] != 0)
            continue;
        fixed[dof] = true;
        if (hc_in_layer(space->mesh, cell))
            continue;
        double xi[3], inward[3];
        hc_map map;
        hc_node_position(&space->element, node, xi);
        hc_map_at(space->mesh, cell, xi, &map);
        toward_inside(space->mesh, cell, map.x, inward);
        values[dof] = hc_face_datum(spec, HC_DIRICHLET, map.x, hc_anchor(space->mesh, cell),
                                    (double[3]){-inward[0], -inward[1], -inward[2]});
    }
}

static void fix_layer(const hc_space *space, bool *fixed) {
    for (int dof = 0; dof < space->size; dof++)
        fixed[dof] = true;
    for (int cell = 0; cell < space->mesh->cell_count; cell++)
        for (int node = 0; node < space->element.node_count && !hc_in_layer(space->mesh, cell);
             node++)
            fixed[hc_cell_dofs(space, cell)[node]] = false;
}

hc_status hc_constrain(const hc_spec *spec, const hc_space *space, hc_form *form, hc_arena *arena,
                       hc_error *error) {
    if (!spec->conditions && !hc_has_layer(&spec->medium))
        return HC_OK;
    const hc_mesh *mesh = space->mesh;
    bool *fixed = HC_NEW(arena, bool, space->size);
    hc_scalar *values = HC_NEW(arena, hc_scalar, space->size);
    if (!fixed || !values)
        return HC_OUT_OF_MEMORY(error);
    if (!form->medium)
        fix_layer(space, fixed);
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
        if (face->tag == HC_DIRICHLET && form->stiffness != 0 &&
            (form->medium || !hc_in_layer(mesh, face->cell[0])))
            fix_face(spec, space, face, fixed, values);
    form->fixed = fixed;
    form->values = values;
    return HC_OK;
}
