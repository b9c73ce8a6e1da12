#include "fem/terms.h"

#include <assert.h>
#include <string.h>

hc_integrator hc_integrator_create(const hc_assembly *assembly, hc_arena *arena) {
    const hc_space *space = assembly->space;
    const hc_mesh *mesh = space->mesh;
    hc_integrator integrator = {.space = space,
                                .fine = assembly->quadrature.fine,
                                .affine = HC_NEW(arena, bool, mesh->cell_count)};
    if (!integrator.affine)
        return integrator;
    bool all_affine = true;
    for (int cell = 0; cell < mesh->cell_count; cell++) {
        integrator.affine[cell] = hc_cell_is_affine(mesh, cell);
        all_affine &= integrator.affine[cell];
    }
    const int p = space->element.order;
    const int points = assembly->quadrature.extra_points +
                       (all_affine ? p + 1 : hc_max(p, mesh->geometry.order) + 3);
    integrator.cells = hc_tabulate(space, points, arena);
    const hc_shape face_shape = hc_face_shape(space->element.shape);
    for (int more = 0; more < (all_affine ? 1 : HC_JUMP_RULES); more++)
        integrator.faces[more] = hc_rule_create(face_shape, points + more, arena);
    if (mesh->regions)
        integrator.varying =
            hc_tabulate(space, hc_max(points, assembly->quadrature.data_points), arena);
    return integrator;
}

void hc_patch_init(hc_patch *patch, const hc_space *space, const int cells[2]) {
    const int nodes = space->element.node_count;
    memcpy(patch->dofs, hc_cell_dofs(space, cells[0]), (size_t)nodes * sizeof(int));
    patch->count = nodes;
    if (cells[1] < 0)
        return;
    /* The nodes on the face are the first cell's already. The second cell's others are new. */
    for (int node = 0; node < nodes; node++) {
        const int dof = hc_cell_dofs(space, cells[1])[node];
        int place = 0;
        while (place < nodes && patch->dofs[place] != dof)
            place++;
        if (place == nodes) {
            place = patch->count++;
            patch->dofs[place] = dof;
        }
        patch->place[node] = place;
    }
    assert(patch->count < 2 * nodes); /* the cells share a face */
}

/* ---- Every term is a sum of products v vᵀ, of which the upper triangle is kept ---- */

HC_VECTORISED static void add_real_product(double *restrict matrix, int n, double weight,
                                           const double *restrict v) {
    for (int i = 0; i < n; i++, matrix += n) {
        const double factor = weight * v[i];
        for (int j = i; j < n; j++)
            matrix[j] += factor * v[j];
    }
}

/* matrix += weight v vᵀ */
static void add_product(hc_local_matrix matrix, hc_scalar weight, const double *v) {
    if (creal(weight) != 0)
        add_real_product(matrix.real, matrix.size, creal(weight), v);
    if (cimag(weight) != 0)
        add_real_product(matrix.imaginary, matrix.size, cimag(weight), v);
}

/* ---- In a cell: (a∇u, ∇v) - k² (n u, v), of (2.1) to (2.3) ---- */

/* The basis at one point: [0][node] is φ, and [1 + d][node] is ∂φ/∂x_d. */
typedef double point_basis[4][HC_MAX_NODES];

/* matrix[i][j] += stiffness ∇φ_i·∇φ_j + mass φ_i φ_j */
HC_VECTORISED static void add_real_volume_term(double *restrict matrix, int n, double stiffness,
                                               double mass,
                                               double (*restrict basis)[HC_MAX_NODES]) {
    const double *phi = basis[0], *dx = basis[1], *dy = basis[2], *dz = basis[3];
    for (int i = 0; i < n; i++, matrix += n) {
        const double u = mass * phi[i];
        const double flux[3] = {stiffness * dx[i], stiffness * dy[i], stiffness * dz[i]};
        for (int j = i; j < n; j++)
            matrix[j] += u * phi[j] + flux[0] * dx[j] + flux[1] * dy[j] + flux[2] * dz[j];
    }
}

/* matrix[i][j] += weight (∂φ_i/∂r)(∂φ_j/∂r) */
static void add_radial_term(hc_local_matrix matrix, hc_scalar weight, const double x[3],
                            point_basis basis) {
    double along_x[HC_MAX_NODES];
    for (int i = 0; i < matrix.size; i++)
        along_x[i] = x[0] * basis[1][i] + x[1] * basis[2][i] + x[2] * basis[3][i];
    add_product(matrix, weight / hc_dot(x, x), along_x);
}

static void add_volume_terms(const hc_form *form, int cell, const double x[3], double volume,
                             point_basis basis, hc_local_matrix matrix) {
    hc_material_point c = {.a = 1, .n = 1};
    if (form->material)
        c = form->material->in_cell(form->material->context, cell, x);
    const hc_scalar stiffness = form->stiffness * volume * c.a, mass = form->mass * volume * c.n;
    if (c.a_radial != 0)
        add_radial_term(matrix, form->stiffness * volume * c.a_radial, x, basis);
    add_real_volume_term(matrix.real, matrix.size, creal(stiffness), creal(mass), basis);
    if (cimag(stiffness) != 0 || cimag(mass) != 0)
        add_real_volume_term(matrix.imaginary, matrix.size, cimag(stiffness), cimag(mass), basis);
}

/* From the walk's four points at once to each by itself, with physical gradients. */
HC_VECTORISED static void spread_basis(const hc_walk *w, int nodes, point_basis basis[4]) {
    for (int i = 0; i < nodes; i++) {
        hc_basis_packet values = {w->basis[i][0]};
        hc_walk_gradient(w, w->basis[i] + 1, values + 1);
        for (int point = 0; point < 4; point++)
            for (int a = 0; a < 4; a++)
                basis[point][a][i] = values[a][point];
    }
}

void hc_add_cell_terms(const hc_integrator *integrator, const hc_form *form, int cell,
                       hc_local_matrix matrix) {
    const bool in_layer = hc_in_layer(integrator->space->mesh, cell);
    if (in_layer && !form->material)
        return;
    assert(matrix.size == integrator->space->element.node_count);
    const bool varies = form->material && form->material->varies;
    hc_walk w;
    hc_start_walk(&w, varies || in_layer ? &integrator->varying : &integrator->cells,
                  varies ? integrator->fine : NULL, cell);
    for (int step = 0; step < w.steps; step++) {
        point_basis basis[4];
        hc_advance(&w, step);
        spread_basis(&w, matrix.size, basis);
        for (int point = 0; point < 4; point++)
            if (w.volume[point] != 0) /* the last step is filled up with points of no weight */
                add_volume_terms(form, cell, w.x[point], w.volume[point], basis[point], matrix);
    }
}

/* ---- On an absorbing face: ik <u, v>, of (2.2) and (2.3) ---- */

void hc_add_boundary_term(const hc_integrator *integrator, const hc_form *form, const hc_face *face,
                          hc_local_matrix matrix) {
    const hc_space *space = integrator->space;
    const hc_rule *rule = &integrator->faces[0];
    assert(face->cell[1] < 0 && matrix.size == space->element.node_count);
    for (int q = 0; q < rule->count; q++) {
        double basis[HC_MAX_NODES][4], phi[HC_MAX_NODES];
        hc_face_point point;
        hc_face_point_at(space->mesh, face, 0, rule->points[q], &point);
        hc_element_evaluate(&space->element, point.xi, basis);
        for (int i = 0; i < matrix.size; i++)
            phi[i] = basis[i][0];
        add_product(matrix, CMPLX(0, form->absorption * rule->weights[q] * point.measure), phi);
    }
}

/* ---- On an interior face: Σ_j γ_j h_e^(2j-1) <[∂ʲu/∂nʲ], [∂ʲv/∂nʲ]>, of (2.8) ---- */

/* The largest |det J| of that side's cell at the face's vertices, over the smallest. */
static double distortion_along(const hc_mesh *mesh, const hc_face *face, int side) {
    const hc_shape shape = mesh->geometry.shape;
    int vertices[4];
    const int count = hc_face_vertices(shape, face->local[side], vertices);
    double smallest = INFINITY, largest = 0;
    for (int i = 0; i < count; i++) {
        double xi[3];
        hc_map map;
        hc_vertex_position(shape, vertices[i], xi);
        hc_map_at(mesh, face->cell[side], xi, &map);
        smallest = fmin(smallest, fabs(map.determinant));
        largest = fmax(largest, fabs(map.determinant));
    }
    return largest / smallest;
}

/* A p-th derivative has (det J)^(2p - 1) in its denominator, so it is far from a polynomial where
 * det J varies. One more point for each factor e by which that power varies keeps four digits. */
const hc_rule *hc_jump_rule(const hc_integrator *integrator, const hc_face *face) {
    const hc_space *space = integrator->space;
    assert(face->cell[1] >= 0);
    double distortion = 1;
    for (int side = 0; side < 2; side++)
        if (!integrator->affine[face->cell[side]])
            distortion = fmax(distortion, distortion_along(space->mesh, face, side));
    const double more = (2 * space->element.order - 1) * log(distortion);
    return &integrator->faces[(int)fmin(more, HC_JUMP_RULES - 1)];
}

/* Along the line x + s n, ∂ʲφ/∂nʲ is j! times the coefficient of sʲ in φ. Each cell finds that
 * series in its own reference cell, where the line may be a curve. */
double hc_normal_derivative_jumps(const hc_integrator *integrator, const hc_face *face,
                                  const hc_patch *patch, const double eta[3], int degree,
                                  double (*jumps)[2 * HC_MAX_NODES]) {
    const hc_space *space = integrator->space;
    assert(face->cell[1] >= 0 && degree <= space->element.order);
    for (int j = 0; j < degree; j++)
        memset(jumps[j], 0, (size_t)patch->count * sizeof(double));
    hc_face_point point[2];
    for (int side = 0; side < 2; side++) {
        const int cell = face->cell[side];
        hc_series curve[3], basis[HC_MAX_NODES];
        hc_face_point_at(space->mesh, face, side, eta, &point[side]);
        hc_pull_back_line(space->mesh, cell, integrator->affine[cell], &point[side],
                          point[0].normal, degree, curve);
        hc_element_along(&space->element, curve, degree, basis);
        /* The jump is the second cell's value less the first's. */
        double signed_factorial = side == 0 ? -1 : 1;
        for (int j = 1; j <= degree; j++) {
            signed_factorial *= j;
            for (int node = 0; node < space->element.node_count; node++)
                jumps[j - 1][side ? patch->place[node] : node] +=
                    signed_factorial * basis[node].c[j];
        }
    }
    return point[0].measure;
}

void hc_add_penalty_terms(const hc_integrator *integrator, const hc_form *form, const hc_face *face,
                          const hc_patch *patch, hc_local_matrix matrix) {
    const hc_space *space = integrator->space;
    const hc_rule *rule = hc_jump_rule(integrator, face);
    hc_scalar weights[HC_MAX_ORDER];
    const int degree = hc_face_weights(space->mesh, space->element.order, form, face, weights);
    const double factor =
        form->material ? form->material->penalty_factor(form->material->context, face) : 1;
    for (int q = 0; q < rule->count; q++) {
        double jumps[HC_MAX_ORDER][2 * HC_MAX_NODES];
        const double area =
            factor * rule->weights[q] *
            hc_normal_derivative_jumps(integrator, face, patch, rule->points[q], degree, jumps);
        for (int j = 0; j < degree; j++)
            add_product(matrix, area * weights[j], jumps[j]);
    }
}
