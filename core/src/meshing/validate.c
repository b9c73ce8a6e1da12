/* Finds cells that are flat, tangled or laid over a neighbour. */
#include "meshing/meshing.h"

/* Either orientation is fine, but det J must keep its sign. It is sampled on a lattice that
 * includes the vertices, where tangling shows first. */
static hc_status check_cell(const hc_mesh *mesh, int cell, int sample_count, double (*basis)[4],
                            hc_error *error) {
    double(*points)[3] = hc_cell_points(mesh, cell);
    double size = 0, least = INFINITY, most = -INFINITY;
    for (int node = 1; node < mesh->geometry.node_count; node++)
        size = fmax(size, hc_distance(points[0], points[node]));
    for (int i = 0; i < sample_count; i++) {
        hc_map map;
        hc_map_from_basis(mesh, cell, basis + (size_t)i * (size_t)mesh->geometry.node_count, &map);
        least = fmin(least, map.determinant);
        most = fmax(most, map.determinant);
    }
    const double tiny = 1e-12 * pow(size, mesh->geometry.shape.dimension);
    if (least > tiny || most < -tiny)
        return isfinite(least) && isfinite(most)
                   ? HC_OK
                   : HC_FAIL(error, HC_INVALID, "%s is too large", hc_name_cell(mesh, cell).text);
    return HC_FAIL(error, HC_INVALID, "%s is %s: its Jacobian runs from %.3g to %.3g",
                   hc_name_cell(mesh, cell).text,
                   least < -tiny && most > tiny ? "tangled" : "degenerate", least, most);
}

static hc_status check_cells(const hc_mesh *mesh, hc_arena *scratch, hc_error *error) {
    const hc_element *geometry = &mesh->geometry;
    const bool constant_jacobian = geometry->shape.simplex && geometry->order == 1;
    const int intervals = constant_jacobian ? 1 : hc_min(3 * geometry->order, 9);
    const int count = hc_shape_lattice(geometry->shape, intervals, NULL);
    int(*lattice)[3] = hc_take(scratch, (size_t)count, sizeof *lattice);
    double(*basis)[4] =
        hc_take(scratch, (size_t)count * (size_t)geometry->node_count, sizeof *basis);
    if (scratch->failed)
        return HC_OUT_OF_MEMORY(error);
    hc_shape_lattice(geometry->shape, intervals, lattice);
    for (int i = 0; i < count; i++) {
        double xi[3];
        for (int d = 0; d < 3; d++)
            xi[d] = (double)lattice[i][d] / intervals;
        hc_element_evaluate(geometry, xi, basis + (size_t)i * (size_t)geometry->node_count);
    }
    for (int cell = 0; cell < mesh->cell_count; cell++)
        HC_TRY(check_cell(mesh, cell, count, basis, error));
    return HC_OK;
}

/* A simplex turned inside out has a Jacobian of one sign. It shows at its faces, where both cells
 * then lie on the same side. */
static hc_status check_face(const hc_mesh *mesh, const hc_face *face, hc_error *error) {
    const double eta[3] = {0.31, 0.22, 0}; /* no symmetry of the face fixes this point */
    hc_face_point a, b;
    hc_face_point_at(mesh, face, 0, eta, &a);
    hc_face_point_at(mesh, face, 1, eta, &b);
    if (hc_distance(a.map.x, b.map.x) > 1e-6 * hc_face_size(mesh, face))
        return HC_FAIL(error, HC_INVALID, "%s and %s do not meet along their common face",
                       hc_name_cell(mesh, face->cell[0]).text,
                       hc_name_cell(mesh, face->cell[1]).text);
    if (!(hc_dot(a.normal, b.normal) < 0))
        return HC_FAIL(error, HC_INVALID, "the mesh is tangled: %s and %s overlap",
                       hc_name_cell(mesh, face->cell[0]).text,
                       hc_name_cell(mesh, face->cell[1]).text);
    return HC_OK;
}

hc_status hc_mesh_validate(const hc_mesh *mesh, hc_error *error) {
    hc_arena scratch = {0};
    hc_status status = check_cells(mesh, &scratch, error);
    hc_release(&scratch);
    for (int f = 0; f < mesh->face_count && status == HC_OK; f++)
        if (mesh->faces[f].cell[1] >= 0)
            status = check_face(mesh, &mesh->faces[f], error);
    return status;
}
