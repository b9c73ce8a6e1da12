/* The squares of norms: the pieces of (2.4), and of (2.10) to (2.14). */
#include "fem/sweep.h"
#include "fem/terms.h"

#include <assert.h>

/* ---- ‖v‖² and ‖∇v‖² ---- */

/* A cell gives these two numbers for u, and then for each function. */
enum { OF_VALUE, OF_GRADIENT, SQUARES };

typedef struct {
    const hc_normed *functions;
    int count;
} norm_task;

/* `v` is the real or the imaginary part of a function and its gradient. */
HC_INLINE void add_squares(const hc_walk *w, const hc_basis_packet v, hc_packet squares[SQUARES]) {
    squares[OF_VALUE] += w->volume * v[0] * v[0];
    squares[OF_GRADIENT] += w->volume * (v[1] * v[1] + v[2] * v[2] + v[3] * v[3]);
}

HC_INLINE void add_function(const hc_walk *w, const hc_normed *function, hc_basis_packet u[2],
                            hc_packet squares[SQUARES]) {
    /* v = Σ v_i φ_i, with its gradient in the reference cell. */
    const int *dofs = hc_cell_dofs(w->table->space, w->cell);
    hc_basis_packet v[2] = {{{0}}};
    for (int i = 0; i < w->table->node_count; i++) {
        for (int a = 0; a < 4; a++) {
            v[0][a] += creal(function->v[dofs[i]]) * w->basis[i][a];
            v[1][a] += cimag(function->v[dofs[i]]) * w->basis[i][a];
        }
    }
    for (int part = 0; part < 2; part++) {
        hc_basis_packet physical = {v[part][0]};
        hc_walk_gradient(w, v[part] + 1, physical + 1);
        if (function->subtract)
            for (int a = 0; a < 4; a++)
                physical[a] -= u[part][a];
        add_squares(w, physical, squares);
    }
}

HC_VECTORISED static void cell_norms(const hc_sweep *sweep, hc_site site, double *out) {
    const norm_task *task = sweep->task;
    hc_packet squares[1 + HC_MOST_NORMED][SQUARES] = {{{0}}};
    hc_walk w;
    hc_start_walk(&w, &sweep->cell_rule, sweep->assembly->quadrature.fine, site.cell);
    for (int step = 0; step < w.steps; step++) {
        hc_basis_packet u[2];
        hc_advance(&w, step);
        hc_sample_solution(sweep->data, &w, u);
        for (int part = 0; part < 2; part++)
            add_squares(&w, u[part], squares[0]);
        for (int f = 0; f < task->count; f++)
            add_function(&w, &task->functions[f], u, squares[1 + f]);
    }
    for (int f = 0; f <= task->count; f++)
        for (int i = 0; i < SQUARES; i++)
            out[SQUARES * f + i] += hc_packet_sum(&squares[f][i]);
}

hc_status hc_integrate_norms(const hc_assembly *assembly, const hc_data *data, hc_normed *functions,
                             int count, hc_error *error) {
    assert(count <= HC_MOST_NORMED);
    double total[1 + HC_MOST_NORMED][SQUARES] = {{0}};
    HC_TRY(hc_run_sweep(assembly, data, &(norm_task){functions, count},
                        (hc_integrands){.in_cell = cell_norms, .width = SQUARES * (1 + count)},
                        (double *)total, error));
    for (int f = 0; f < count; f++)
        functions[f].norms = (hc_norms){.l2 = total[1 + f][OF_VALUE],
                                        .h1 = total[1 + f][OF_GRADIENT],
                                        .exact_l2 = total[0][OF_VALUE],
                                        .exact_h1 = total[0][OF_GRADIENT]};
    return HC_OK;
}

/* ---- Σ_j γ_j h_e^(2j-1) ‖[∂ʲv/∂nʲ]‖² ---- */

typedef struct {
    hc_integrator integrator;
    const hc_form *form;
    const hc_scalar *v;
} jump_task;

static void face_jumps(const hc_sweep *sweep, hc_site site, double *out) {
    const jump_task *task = sweep->task;
    const hc_space *space = sweep->assembly->space;
    const hc_rule *rule = hc_jump_rule(&task->integrator, site.face);
    hc_scalar weights[HC_MAX_ORDER];
    const int degree =
        hc_face_weights(space->mesh, space->element.order, task->form, site.face, weights);
    if (degree == 0)
        return;
    hc_patch patch;
    hc_patch_init(&patch, space, site.face->cell);
    for (int q = 0; q < rule->count; q++) {
        double jumps[HC_MAX_ORDER][2 * HC_MAX_NODES]; /* of the basis */
        const double area =
            rule->weights[q] * hc_normal_derivative_jumps(&task->integrator, site.face, &patch,
                                                          rule->points[q], degree, jumps);
        for (int j = 0; j < degree; j++) {
            hc_scalar jump = 0;
            for (int i = 0; i < patch.count; i++)
                jump += jumps[j][i] * task->v[patch.dofs[i]];
            *out += creal(weights[j]) * area * hc_abs2(jump);
        }
    }
}

hc_status hc_integrate_jumps(const hc_assembly *assembly, const hc_form *form, const hc_scalar *v,
                             double *square, hc_error *error) {
    assert(hc_real_penalties(form->gamma));
    hc_arena scratch = {0};
    const jump_task task = {hc_integrator_create(assembly, &scratch), form, v};
    *square = 0;
    const hc_status status =
        scratch.failed ? HC_OUT_OF_MEMORY(error)
                       : hc_run_sweep(assembly, NULL, &task,
                                      (hc_integrands){.on_interior_face = face_jumps, .width = 1},
                                      square, error);
    hc_release(&scratch);
    return status;
}

/* ---- ‖f‖² and ‖g‖² ---- */

static void cell_data(const hc_sweep *sweep, hc_site site, double *out) {
    hc_walk w;
    hc_start_walk(&w, &sweep->cell_rule, sweep->assembly->quadrature.fine, site.cell);
    for (int step = 0; step < w.steps; step++) {
        hc_packet f[2];
        hc_advance(&w, step);
        hc_sample_source(sweep->data, &w, f);
        const hc_packet square = w.volume * (f[0] * f[0] + f[1] * f[1]);
        out[0] += hc_packet_sum(&square);
    }
}

static void face_data(const hc_sweep *sweep, hc_site site, double *out) {
    if (site.face->tag == HC_INTERFACE)
        return;
    for (int q = 0; q < hc_face_rule(sweep, site.face)->count; q++) {
        hc_face_point point;
        const hc_scalar g = hc_sample_face(sweep, site, site.face->tag, q, &point);
        out[1] += point.measure * hc_abs2(g);
    }
}

hc_status hc_integrate_data(const hc_assembly *assembly, const hc_data *data, double squares[2],
                            hc_error *error) {
    const hc_integrands integrands = {
        .in_cell = data->source ? cell_data : NULL, .on_data_face = face_data, .width = 2};
    squares[0] = squares[1] = 0;
    return hc_run_sweep(assembly, data, NULL, integrands, squares, error);
}
