/* The discrete and the exact solution on a lattice in every cell, for pictures. */
#include "study/study.h"

#include <string.h>

static void sample_point(const hc_study *study, const double xi[3], size_t first, size_t stride,
                         double (*points)[3], hc_scalar *discrete, hc_scalar *exact) {
    const hc_space *space = &study->space;
    double basis[HC_MAX_NODES][4], geometry[HC_MAX_NODES][4];
    hc_element_evaluate(&space->element, xi, basis);
    hc_element_evaluate(&space->mesh->geometry, xi, geometry);
    for (int cell = 0; cell < space->mesh->cell_count; cell++) {
        const size_t at = first + (size_t)cell * stride;
        hc_map map;
        hc_map_from_basis(space->mesh, cell, geometry, &map);
        memcpy(points[at], map.x, sizeof map.x);
        for (int i = 0; i < space->element.node_count; i++)
            discrete[at] +=
                basis[i][0] * study->functions[HC_DISCRETE][hc_cell_dofs(space, cell)[i]];
        exact[at] =
            hc_in_layer(space->mesh, cell)
                ? discrete[at]
                : hc_exact_at(&study->spec.model->exact, map.x, hc_branches(space->mesh, cell)).u;
    }
}

hc_status hc_sample(hc_study *study, int subdivisions, hc_samples *samples, hc_error *error) {
    if (subdivisions < 1 || subdivisions > 64)
        return HC_FAIL(error, HC_INVALID, "subdivisions must be between 1 and 64, not %d",
                       subdivisions);
    HC_TRY(hc_study_space(study, error));
    const hc_shape shape = study->spec.scheme.shape;
    const size_t cells = (size_t)study->spec.scheme.mesh.cell_count;
    const size_t count = (size_t)hc_shape_lattice(shape, subdivisions, NULL);
    if (56.0 * (double)cells * (double)count > study->spec.budget.bytes / 2)
        return HC_FAIL(error, HC_NO_MEMORY, "%zu sample points do not fit in memory",
                       cells * count);
    HC_TRY(hc_study_function(study, HC_DISCRETE, error));
    int(*lattice)[3] = hc_take(&study->arena, count, sizeof *lattice);
    double(*points)[3] = hc_take(&study->arena, cells * count, sizeof *points);
    hc_scalar *discrete = HC_NEW(&study->arena, hc_scalar, cells * count);
    hc_scalar *exact = HC_NEW(&study->arena, hc_scalar, cells * count);
    if (!lattice || !points || !discrete || !exact)
        return HC_OUT_OF_MEMORY(error);
    hc_shape_lattice(shape, subdivisions, lattice);
    for (size_t i = 0; i < count; i++) {
        double xi[3];
        for (int d = 0; d < 3; d++)
            xi[d] = (double)lattice[i][d] / subdivisions;
        sample_point(study, xi, i, count, points, discrete, exact);
    }
    *samples =
        (hc_samples){shape.dimension, shape.simplex, subdivisions,       cells,          count,
                     lattice[0],      points[0],     (double *)discrete, (double *)exact};
    return HC_OK;
}
