#include "assembly/local.h"

#include "base/simd.h"
#include "problem/regions.h"

#include <string.h>

hc_integrator hc_integrator_create(const hc_spec *spec, const hc_space *space, hc_arena *arena) {
    const hc_mesh *mesh = space->mesh;
    bool *affine = HC_NEW(arena, bool, mesh->cell_count), all_affine = true;
    for (int cell = 0; affine && cell < mesh->cell_count; cell++) {
        affine[cell] = hc_cell_is_affine(mesh, cell);
        all_affine &= affine[cell];
    }
    const int p = space->element.order;
    const int points =
        spec->extra_points + (all_affine ? p + 1 : hc_max(p, mesh->geometry.order) + 3);
    hc_integrator integrator = {space, hc_tabulate(space, points, arena),
                                .fine = hc_medium_varies(&spec->medium) ? spec->fine : NULL,
                                .faces = hc_rule_create(hc_face_shape(space), points, arena),
                                .affine = affine};
    if (mesh->regions)
        integrator.varying = hc_tabulate(space, hc_max(points, spec->data_points), arena);
    return integrator;
}

void hc_patch_init(hc_patch *patch, const hc_space *space, const int cells[2]) {
    const int nodes = space->element.node_count;
    memcpy(patch->dofs, hc_cell_dofs(space, cells[0]), (size_t)nodes * sizeof(int));
    patch->count = nodes;
    for (int node = 0; node < nodes && cells[1] >= 0; node++) {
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
}

/* matrix += weight v vᵀ, upper triangle */
HC_VECTORISED static void add_square(double *restrict matrix, int n, double weight,
                                     const double *restrict v) {
    for (int i = 0; i < n && weight != 0; i++, matrix += n) {
        const double factor = weight * v[i];
        for (int j = i; j < n; j++)
            matrix[j] += factor * v[j];
    }
}

/* matrix += Σ_a weights[a] v_a v_aᵀ, upper triangle */
HC_VECTORISED static void add_four_squares(double *restrict matrix, int n, const double weights[4],
                                           double (*restrict v)[HC_MAX_NODES]) {
    for (int i = 0; i < n; i++, matrix += n) {
        const double f[4] = {weights[0] * v[0][i], weights[1] * v[1][i], weights[2] * v[2][i],
                             weights[3] * v[3][i]};
        for (int j = i; j < n; j++)
            matrix[j] += f[0] * v[0][j] + f[1] * v[1][j] + f[2] * v[2][j] + f[3] * v[3][j];
    }
}

/* In the layer a is `across` in every direction, and `along` less that in the radial one. */
static void add_radial_part(double *parts, int n, hc_scalar weight, const double x[3],
                            double (*physical)[HC_MAX_NODES]) {
    double radial[HC_MAX_NODES];
    for (int i = 0; i < n; i++)
        radial[i] = x[0] * physical[1][i] + x[1] * physical[2][i] + x[2] * physical[3][i];
    add_square(parts, n, creal(weight) / hc_dot(x, x), radial);
    add_square(parts + (size_t)n * (size_t)n, n, cimag(weight) / hc_dot(x, x), radial);
}

/* The terms of one point, where physical = {φ, ∇φ}. */
static void add_point(const hc_form *form, const hc_walk *w, int lane,
                      double (*physical)[HC_MAX_NODES], double *parts) {
    const hc_mesh *mesh = w->table->space->mesh;
    const int n = w->table->node_count;
    const double *x = w->x[lane], volume = w->volume[lane];
    hc_scalar stiffness = form->stiffness * volume, mass = form->mass * volume;
    if (form->medium) {
        const hc_coefficients c = hc_medium_at(form->medium, x, hc_anchor(mesh, w->cell));
        stiffness *= c.a;
        mass *= c.n;
    }
    if (form->medium && hc_in_layer(mesh, w->cell)) {
        const hc_stretch stretch =
            hc_layer_at(&form->medium->layer, mesh->geometry.shape.dimension, sqrt(hc_dot(x, x)));
        add_radial_part(parts, n, stiffness * (stretch.along - stretch.across), x, physical);
        stiffness *= stretch.across;
        mass *= stretch.mass;
    }
    const double re = creal(stiffness), im = cimag(stiffness);
    add_four_squares(parts, n, (double[4]){creal(mass), re, re, re}, physical);
    if (im != 0 || cimag(mass) != 0)
        add_four_squares(parts + (size_t)n * (size_t)n, n, (double[4]){cimag(mass), im, im, im},
                         physical);
}

/* physical[lane] = {φ, ∇φ} */
HC_VECTORISED static void spread_basis(const hc_walk *w, double physical[4][4][HC_MAX_NODES]) {
    for (int i = 0; i < w->table->node_count; i++) {
        hc_four values[4] = {w->basis[i][0]};
        hc_walk_gradient(w, w->basis[i] + 1, values + 1);
        for (int lane = 0; lane < 4; lane++)
            for (int a = 0; a < 4; a++)
                physical[lane][a][i] = values[a][lane];
    }
}

void hc_cell_matrix(const hc_integrator *integrator, const hc_form *form, int cell, double *parts) {
    const bool in_layer = hc_in_layer(integrator->space->mesh, cell);
    if (in_layer && !form->medium)
        return;
    hc_walk w;
    if (form->medium && (in_layer || hc_medium_varies(form->medium)))
        hc_start_walk(&w, &integrator->varying, integrator->fine, cell);
    else
        hc_start_walk(&w, &integrator->cells, NULL, cell);
    for (int step = 0; step < w.steps; step++) {
        double physical[4][4][HC_MAX_NODES];
        hc_advance(&w, step);
        spread_basis(&w, physical);
        for (int lane = 0; lane < 4 && w.volume[lane] != 0; lane++)
            add_point(form, &w, lane, physical[lane], parts);
    }
}

int hc_face_weights(const hc_space *space, const hc_form *form, const hc_face *face,
                    hc_scalar weights[HC_MAX_ORDER]) {
    const int order = space->element.order;
    memset(weights, 0, HC_MAX_ORDER * sizeof *weights);
    if (face->cell[1] < 0 || face->tag == HC_INTERFACE ||
        (!form->medium && hc_touches_layer(space->mesh, face)))
        return 0;
    if (form->weights) {
        const double *chosen = form->weights + (face - space->mesh->faces) * order;
        for (int j = 0; j < order; j++)
            weights[j] = form->magnitudes ? fabs(chosen[j]) : chosen[j];
    } else if (hc_highest_jump(form->gamma)) {
        const double h = hc_face_size(space->mesh, face);
        double power = h;
        for (int j = 0; j < order; j++) {
            weights[j] = form->gamma[j] * power;
            power *= h * h;
        }
    }
    return hc_highest_jump(weights);
}

bool hc_face_couples(const hc_space *space, const hc_form *form, const hc_face *face) {
    hc_scalar weights[HC_MAX_ORDER];
    return hc_face_weights(space, form, face, weights) > 0;
}

double hc_normal_derivative_jumps(const hc_integrator *integrator, const hc_face *face,
                                  const hc_patch *patch, const double eta[3], int degree,
                                  double (*jumps)[2 * HC_MAX_NODES]) {
    const hc_space *space = integrator->space;
    hc_face_point point[2];
    for (int j = 0; j < degree; j++)
        memset(jumps[j], 0, (size_t)patch->count * sizeof(double));
    for (int side = 0; side < 2; side++) {
        const int cell = face->cell[side];
        hc_series curve[3], basis[HC_MAX_NODES];
        hc_face_point_at(space->mesh, face, side, eta, &point[side]);
        hc_pull_back_line(space->mesh, cell, integrator->affine[cell], &point[side],
                          point[0].normal, degree, curve);
        hc_element_along(&space->element, curve, degree, basis);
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

/* J of (2.8): Σ_j γ_j h_e^(2j-1) <[∂ʲu/∂nʲ], [∂ʲv/∂nʲ]> */
static void penalty_matrix(const hc_integrator *integrator, const hc_form *form,
                           const hc_face *face, const hc_patch *patch, double *parts) {
    hc_scalar weights[HC_MAX_ORDER];
    const int degree = hc_face_weights(integrator->space, form, face, weights), n = patch->count;
    const double scale =
        form->medium ? cabs(hc_medium_on(form->medium, integrator->space->mesh, face).a) : 1;
    double jumps[HC_MAX_ORDER][2 * HC_MAX_NODES];
    for (int q = 0; q < integrator->faces.count; q++) {
        const double area = scale * integrator->faces.weights[q] *
                            hc_normal_derivative_jumps(integrator, face, patch,
                                                       integrator->faces.points[q], degree, jumps);
        for (int j = 0; j < degree; j++) {
            add_square(parts, n, area * creal(weights[j]), jumps[j]);
            add_square(parts + (size_t)n * (size_t)n, n, area * cimag(weights[j]), jumps[j]);
        }
    }
}

static void boundary_matrix(const hc_integrator *integrator, const hc_form *form,
                            const hc_face *face, double *parts) {
    const hc_space *space = integrator->space;
    const int n = space->element.node_count;
    for (int q = 0; q < integrator->faces.count; q++) {
        double basis[HC_MAX_NODES][4], values[HC_MAX_NODES];
        hc_face_point point;
        hc_face_point_at(space->mesh, face, 0, integrator->faces.points[q], &point);
        hc_element_evaluate(&space->element, point.xi, basis);
        for (int i = 0; i < n; i++)
            values[i] = basis[i][0];
        add_square(parts + (size_t)n * (size_t)n, n,
                   form->absorption * integrator->faces.weights[q] * point.measure, values);
    }
}

void hc_face_matrix(const hc_integrator *integrator, const hc_form *form, const hc_face *face,
                    const hc_patch *patch, double *parts) {
    if (face->cell[1] >= 0)
        penalty_matrix(integrator, form, face, patch, parts);
    else
        boundary_matrix(integrator, form, face, parts);
}
