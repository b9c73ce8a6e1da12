/* Values at the nodes: the interpolant, and the unknowns that are given. */
#include "fem/assembly.h"

/* From x to a point well inside the cell. */
static void toward_inside(const hc_mesh *mesh, int cell, const double x[3], double inward[3]) {
    hc_map within;
    hc_map_at(mesh, cell, (double[3]){0.3, 0.27, 0.23}, &within);
    for (int d = 0; d < 3; d++)
        inward[d] = within.x[d] - x[d];
}

/* The boundary's nodes again, each as the limit from within its cell. */
static void interpolate_from_inside(const hc_space *space, const hc_data *data, double (*points)[3],
                                    hc_scalar *v) {
    const hc_mesh *mesh = space->mesh;
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        if (face->cell[1] >= 0)
            continue;
        for (int node = 0; node < space->element.node_count; node++) {
            const int dof = hc_cell_dofs(space, face->cell[0])[node];
            double inward[3];
            toward_inside(mesh, face->cell[0], points[dof], inward);
            v[dof] = data->node_value(data->context, face->cell[0], points[dof], inward);
        }
    }
}

hc_status hc_interpolate(const hc_assembly *assembly, const hc_data *data, hc_scalar *v,
                         hc_error *error) {
    const hc_space *space = assembly->space;
    hc_arena scratch = {0};
    double(*points)[3] = hc_take(&scratch, (size_t)space->size, sizeof *points);
    int *owners = HC_NEW(&scratch, int, space->size); /* any cell that has the unknown */
    if (!points || !owners) {
        hc_release(&scratch);
        return HC_OUT_OF_MEMORY(error);
    }
    hc_space_points(space, points);
    for (int cell = 0; cell < space->mesh->cell_count; cell++)
        for (int node = 0; node < space->element.node_count; node++)
            owners[hc_cell_dofs(space, cell)[node]] = cell;
#pragma omp parallel for num_threads(assembly->threads)
    for (int dof = 0; dof < space->size; dof++)
        v[dof] = data->node_value(data->context, owners[dof], points[dof], NULL);
    /* Data that needed fine rules may have a branch cut along the boundary. */
    if (assembly->quadrature.fine)
        interpolate_from_inside(space, data, points, v);
    hc_release(&scratch);
    return HC_OK;
}

/* The layer ends with u = 0. Elsewhere the values are the data's. */
static void fix_face(const hc_space *space, const hc_data *data, const hc_face *face, bool *fixed,
                     hc_scalar *values) {
    const int cell = face->cell[0];
    for (int node = 0; node < space->element.node_count; node++) {
        const bool is_on_face = space->element.levels[node][face->local[0]] == 0;
        if (!is_on_face)
            continue;
        const int dof = hc_cell_dofs(space, cell)[node];
        fixed[dof] = true;
        if (hc_in_layer(space->mesh, cell))
            continue;
        double xi[3], inward[3];
        hc_map map;
        hc_node_position(&space->element, node, xi);
        hc_map_at(space->mesh, cell, xi, &map);
        toward_inside(space->mesh, cell, map.x, inward);
        values[dof] = data->face_datum(data->context, cell, HC_DIRICHLET, map.x,
                                       (double[3]){-inward[0], -inward[1], -inward[2]});
    }
}

/* All but those that some cell outside the layer has. */
static void fix_layer(const hc_space *space, bool *fixed) {
    for (int dof = 0; dof < space->size; dof++)
        fixed[dof] = true;
    for (int cell = 0; cell < space->mesh->cell_count; cell++) {
        if (hc_in_layer(space->mesh, cell))
            continue;
        for (int node = 0; node < space->element.node_count; node++)
            fixed[hc_cell_dofs(space, cell)[node]] = false;
    }
}

hc_status hc_constrain(const hc_space *space, const hc_data *data, hc_form *form, hc_arena *arena,
                       hc_error *error) {
    const hc_mesh *mesh = space->mesh;
    bool *fixed = HC_NEW(arena, bool, space->size);
    hc_scalar *values = HC_NEW(arena, hc_scalar, space->size);
    if (!fixed || !values)
        return HC_OUT_OF_MEMORY(error);
    if (!form->material)
        fix_layer(space, fixed);
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        const bool is_left_out = !form->material && hc_in_layer(mesh, face->cell[0]);
        if (face->tag == HC_DIRICHLET && form->stiffness != 0 && !is_left_out)
            fix_face(space, data, face, fixed, values);
    }
    form->fixed = fixed;
    form->values = values;
    return HC_OK;
}
