/* Integrals of the exact solution and of discrete functions: loads and norms. Threads compute
 * each cell's or face's numbers, which are then added in a fixed order. The layer has no data,
 * and counts in no norm. */
#include "assembly/assembly.h"

#include "base/simd.h"
#include "problem/data.h"
#include "team.h"

#include <string.h>

typedef struct task task;

/* Adds one item's numbers to out[width]. */
typedef void integrand(const task *t, int item, hc_scalar *out);

struct task {
    const hc_spec *spec;
    const hc_space *space;
    integrand *on_cell, *on_face; /* either may be NULL */
    int width;                    /* 0: one number a node, added at the cell's unknowns */
    const hc_form *form;
    const hc_scalar *v;
    const hc_normed *functions;
    hc_tabulation cells;
    hc_rule faces;
    hc_integrator integrator; /* for the jumps */
};

enum { BATCH = 2048 };

/* An item is a cell, or one side of a face: twice its index, and 1 more for its second cell. */
static int cell_of(const hc_mesh *mesh, bool faces, int item) {
    return faces ? mesh->faces[item / 2].cell[item % 2] : item;
}

/* Jumps are taken once a face. Data lie on the boundary's faces, and on both sides of an interface.
 */
static bool has_numbers(const task *t, bool faces, int item) {
    const hc_mesh *mesh = t->space->mesh;
    if (!faces)
        return !hc_in_layer(mesh, item);
    const hc_face *face = &mesh->faces[item / 2];
    if (hc_touches_layer(mesh, face) || face->tag == HC_DIRICHLET)
        return false;
    return face->tag == HC_INTERFACE || (item % 2 == 0 && (face->cell[1] < 0 || !t->on_cell));
}

static void sweep(const task *t, bool faces, hc_scalar *batch, hc_scalar *total) {
    const hc_mesh *mesh = t->space->mesh;
    const hc_share share = hc_own_share(mesh);
    int next = faces ? 2 * share.first_face : share.first_cell;
    const int end = next + (faces ? 2 * share.face_count : share.cell_count);
    const size_t width = (size_t)(t->width ? t->width : t->space->element.node_count);
    integrand *compute = faces ? t->on_face : t->on_cell;
    while (compute && next < end) {
        int items[BATCH], count = 0;
        for (; next < end && count < BATCH; next++)
            if (has_numbers(t, faces, next))
                items[count++] = next;
        memset(batch, 0, (size_t)count * width * sizeof *batch);
#pragma omp parallel for num_threads(t->spec->threads) schedule(dynamic, 8)
        for (int i = 0; i < count; i++)
            compute(t, items[i], batch + (size_t)i * width);
        for (int i = 0; i < count; i++) {
            const int *dofs = hc_cell_dofs(t->space, cell_of(mesh, faces, items[i]));
            for (size_t j = 0; j < width; j++)
                total[t->width ? j : (size_t)dofs[j]] += batch[(size_t)i * width + j];
        }
    }
}

static hc_status run(task *t, hc_scalar *total, hc_error *error) {
    hc_arena scratch = {0};
    if (t->on_cell) {
        t->cells = hc_tabulate(t->space, t->spec->data_points, &scratch);
        t->faces = hc_rule_create(hc_face_shape(t->space), t->spec->data_points, &scratch);
    } else {
        t->integrator = hc_integrator_create(t->spec, t->space, &scratch);
    }
    hc_scalar *batch =
        HC_NEW(&scratch, hc_scalar, BATCH * hc_max(t->width, t->space->element.node_count));
    const hc_status status = scratch.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
    if (status == HC_OK) {
        sweep(t, false, batch, total);
        sweep(t, true, batch, total);
    }
    hc_release(&scratch);
    HC_TRY(status);
    return hc_team_sum((double *)total, 2 * (size_t)(t->width ? t->width : t->space->size), error);
}

HC_INLINE void split(hc_scalar a, hc_scalar b, hc_scalar c, hc_scalar d, hc_four *re, hc_four *im) {
    memcpy(re, (double[4]){creal(a), creal(b), creal(c), creal(d)}, sizeof *re);
    memcpy(im, (double[4]){cimag(a), cimag(b), cimag(c), cimag(d)}, sizeof *im);
}

/* The real and the imaginary part of u and ∇u at four points. */
HC_INLINE void sample_exact(const task *t, hc_walk *w, hc_basis_four parts[2]) {
    hc_value u[4];
    hc_exact_at_four(&t->spec->exact, w->x, hc_anchor(t->space->mesh, w->cell), u);
    split(u[0].u, u[1].u, u[2].u, u[3].u, &parts[0][0], &parts[1][0]);
    for (int d = 0; d < 3; d++)
        split(u[0].gradient[d], u[1].gradient[d], u[2].gradient[d], u[3].gradient[d],
              &parts[0][d + 1], &parts[1][d + 1]);
}

HC_INLINE void sample_source(const task *t, hc_walk *w, hc_four parts[2]) {
    hc_scalar f[4];
    hc_source_at_four(t->spec, w->x, hc_anchor(t->space->mesh, w->cell), f);
    split(f[0], f[1], f[2], f[3], &parts[0], &parts[1]);
}

/* sums[node][part] += stiffness (∇u, ∇φ) + mass (u, φ) */
HC_INLINE void add_projection(const task *t, hc_walk *w, hc_four (*sums)[2]) {
    hc_basis_four u[2];
    sample_exact(t, w, u);
    for (int part = 0; part < 2; part++) {
        hc_basis_four factors = {w->volume * t->form->mass * u[part][0]};
        for (int a = 0; a < 3; a++)
            for (int d = 0; d < 3; d++)
                factors[a + 1] +=
                    w->volume * t->form->stiffness * w->inverse[a][d] * u[part][d + 1];
        for (int i = 0; i < t->cells.node_count; i++)
            for (int a = 0; a < 4; a++)
                sums[i][part] += factors[a] * w->basis[i][a];
    }
}

HC_INLINE void add_source(const task *t, hc_walk *w, hc_four (*sums)[2]) {
    hc_four f[2];
    sample_source(t, w, f);
    for (int i = 0; i < t->cells.node_count; i++)
        for (int part = 0; part < 2; part++)
            sums[i][part] += w->volume * f[part] * w->basis[i][0];
}

HC_VECTORISED static void cell_load(const task *t, int cell, hc_scalar *out) {
    if (!t->form->projection && !hc_has_source(t->spec))
        return;
    hc_four sums[HC_MAX_NODES][2];
    memset(sums, 0, (size_t)t->cells.node_count * sizeof sums[0]);
    hc_walk w;
    hc_start_walk(&w, &t->cells, t->spec->fine, cell);
    for (int step = 0; step < w.steps; step++) {
        hc_advance(&w, step);
        if (t->form->projection)
            add_projection(t, &w, sums);
        else
            add_source(t, &w, sums);
    }
    for (int i = 0; i < t->cells.node_count; i++)
        out[i] += CMPLX(hc_sum_of_four(&sums[i][0]), hc_sum_of_four(&sums[i][1]));
}

static int face_point_count(const task *t, int face) {
    const hc_fine_rules *rules = t->spec->fine;
    return rules && rules->faces[face].count ? rules->faces[face].count * rules->face_rule.count
                                             : t->faces.count;
}

/* g at point q of one side of a face, with the discrete face's normal. The point's measure includes
 * its weight. */
static hc_scalar face_datum(const task *t, int item, int q, hc_face_point *point) {
    const hc_mesh *mesh = t->space->mesh;
    const int face = item / 2;
    const hc_fine_rules *rules = t->spec->fine;
    double eta[3], weight = 0;
    if (rules && rules->faces[face].count) {
        const hc_rule *rule = &rules->face_rule;
        weight = hc_part_point(hc_face_shape(t->space), rule,
                               &rules->faces[face].parts[q / rule->count], q % rule->count, eta);
    } else {
        memcpy(eta, t->faces.points[q], sizeof eta);
        weight = t->faces.weights[q];
    }
    hc_face_point_at(mesh, &mesh->faces[face], item % 2, eta, point);
    point->measure *= weight;
    return hc_face_datum(t->spec, mesh->faces[face].tag, point->map.x,
                         hc_anchor(mesh, cell_of(mesh, true, item)), point->normal);
}

static void face_load(const task *t, int item, hc_scalar *out) {
    for (int q = 0; q < face_point_count(t, item / 2); q++) {
        double basis[HC_MAX_NODES][4];
        hc_face_point point;
        const hc_scalar g = face_datum(t, item, q, &point);
        hc_element_evaluate(&t->space->element, point.xi, basis);
        for (int i = 0; i < t->cells.node_count; i++)
            out[i] += g * (point.measure * basis[i][0]);
    }
}

hc_status hc_assemble_load(const hc_spec *spec, const hc_space *space, const hc_form *form,
                           hc_scalar *b, hc_error *error) {
    task t = {spec, space, cell_load, form->projection ? NULL : face_load, .form = form};
    return run(&t, b, error);
}

/* squares += those of the value and of the gradient */
HC_INLINE void add_squares(const hc_walk *w, const hc_basis_four v, hc_four squares[2]) {
    squares[0] += w->volume * v[0] * v[0];
    squares[1] += w->volume * (v[1] * v[1] + v[2] * v[2] + v[3] * v[3]);
}

HC_INLINE void add_function(const hc_walk *w, const hc_normed *function, hc_basis_four u[2],
                            hc_four squares[2]) {
    const int *dofs = hc_cell_dofs(w->table->space, w->cell);
    hc_basis_four v[2] = {{{0}}};
    for (int i = 0; i < w->table->node_count; i++) {
        for (int a = 0; a < 4; a++) {
            v[0][a] += creal(function->v[dofs[i]]) * w->basis[i][a];
            v[1][a] += cimag(function->v[dofs[i]]) * w->basis[i][a];
        }
    }
    for (int part = 0; part < 2; part++) {
        hc_basis_four physical = {v[part][0]};
        hc_walk_gradient(w, v[part] + 1, physical + 1);
        for (int a = 0; a < 4 && function->subtract; a++)
            physical[a] -= u[part][a];
        add_squares(w, physical, squares);
    }
}

/* Each number has the square of the value as its real part, and of the gradient as its imaginary
 * one. The first is of u, and the functions follow. */
HC_VECTORISED static void cell_norms(const task *t, int cell, hc_scalar *out) {
    hc_four squares[1 + HC_FUNCTION_COUNT][2] = {{{0}}};
    hc_walk w;
    hc_start_walk(&w, &t->cells, t->spec->fine, cell);
    for (int step = 0; step < w.steps; step++) {
        hc_basis_four u[2];
        hc_advance(&w, step);
        sample_exact(t, &w, u);
        for (int part = 0; part < 2; part++)
            add_squares(&w, u[part], squares[0]);
        for (int f = 1; f < t->width; f++)
            add_function(&w, &t->functions[f - 1], u, squares[f]);
    }
    for (int f = 0; f < t->width; f++)
        out[f] += CMPLX(hc_sum_of_four(&squares[f][0]), hc_sum_of_four(&squares[f][1]));
}

hc_status hc_integrate_norms(const hc_spec *spec, const hc_space *space, hc_normed *functions,
                             int count, hc_error *error) {
    task t = {spec, space, cell_norms, NULL, 1 + count, .functions = functions};
    hc_scalar total[1 + HC_FUNCTION_COUNT] = {0};
    HC_TRY(run(&t, total, error));
    for (int f = 0; f < count; f++)
        functions[f].norms =
            (hc_norms){creal(total[1 + f]), cimag(total[1 + f]), creal(total[0]), cimag(total[0])};
    return HC_OK;
}

static void face_jumps(const task *t, int item, hc_scalar *out) {
    const hc_face *face = &t->space->mesh->faces[item / 2];
    const hc_rule *rule = &t->integrator.faces;
    hc_scalar weights[HC_MAX_ORDER];
    const int degree = hc_face_weights(t->space, t->form, face, weights);
    if (degree == 0)
        return;
    double jumps[HC_MAX_ORDER][2 * HC_MAX_NODES];
    hc_patch patch;
    hc_patch_init(&patch, t->space, face->cell);
    for (int q = 0; q < rule->count; q++) {
        const double area =
            rule->weights[q] * hc_normal_derivative_jumps(&t->integrator, face, &patch,
                                                          rule->points[q], degree, jumps);
        for (int j = 0; j < degree; j++) {
            hc_scalar jump = 0;
            for (int i = 0; i < patch.count; i++)
                jump += jumps[j][i] * t->v[patch.dofs[i]];
            *out += weights[j] * area * hc_abs2(jump);
        }
    }
}

hc_status hc_integrate_jumps(const hc_spec *spec, const hc_space *space, const hc_scalar *v,
                             double *square, hc_error *error) {
    const hc_form form = hc_penalty_form(spec, true);
    task t = {spec, space, NULL, face_jumps, 1, .form = &form, .v = v};
    hc_scalar total[1] = {0};
    HC_TRY(run(&t, total, error));
    *square = creal(total[0]);
    return HC_OK;
}

static void cell_data(const task *t, int cell, hc_scalar *out) {
    hc_walk w;
    hc_start_walk(&w, &t->cells, t->spec->fine, cell);
    for (int step = 0; step < w.steps; step++) {
        hc_four f[2];
        hc_advance(&w, step);
        sample_source(t, &w, f);
        const hc_four square = w.volume * (f[0] * f[0] + f[1] * f[1]);
        out[0] += hc_sum_of_four(&square);
    }
}

static void face_data(const task *t, int item, hc_scalar *out) {
    if (t->space->mesh->faces[item / 2].tag == HC_INTERFACE)
        return;
    for (int q = 0; q < face_point_count(t, item / 2); q++) {
        hc_face_point point;
        const hc_scalar g = face_datum(t, item, q, &point);
        out[1] += point.measure * hc_abs2(g);
    }
}

hc_status hc_integrate_data(const hc_spec *spec, const hc_space *space, double squares[2],
                            hc_error *error) {
    task t = {spec, space, cell_data, face_data, .width = 2};
    hc_scalar total[2] = {0};
    HC_TRY(run(&t, total, error));
    squares[0] = creal(total[0]);
    squares[1] = creal(total[1]);
    return HC_OK;
}
