/* The finite elements by themselves, on u = (1 + x + 2iy - z)^p, which lies in every V_h. */
#include "fem/assembly.h"
#include "fem/domains.h"

#include <criterion/criterion.h>

#define assert_ok(call) cr_assert((call) == HC_OK, "%s: %s", #call, error.message)

static hc_error error;
static const double K = 3;

typedef struct {
    int dimension, order;
    hc_mesh mesh;
    hc_space space;
    hc_assembly assembly;
    hc_data data;
    hc_scalar *interpolant;
    hc_arena arena;
} problem;

static hc_value exact(const problem *p, const double x[3]) {
    const hc_scalar slopes[3] = {1, 2 * I, p->dimension == 3 ? -1 : 0};
    hc_scalar base = 1, square = 0, powers[3] = {1, 0, 0}; /* base^n and its two derivatives */
    for (int d = 0; d < 3; d++) {
        base += slopes[d] * x[d];
        square += slopes[d] * slopes[d];
    }
    for (int n = 0; n < p->order; n++) {
        powers[2] = powers[2] * base + 2 * powers[1];
        powers[1] = powers[1] * base + powers[0];
        powers[0] *= base;
    }
    return (hc_value){powers[0],
                      {powers[1] * slopes[0], powers[1] * slopes[1], powers[1] * slopes[2]},
                      -powers[2] * square - K * K * powers[0]};
}

static void source(const void *context, int cell, double x[4][3], hc_scalar f[4]) {
    (void)cell;
    for (int i = 0; i < 4; i++)
        f[i] = exact(context, x[i]).f;
}

static void solution(const void *context, int cell, double x[4][3], hc_value u[4]) {
    (void)cell;
    for (int i = 0; i < 4; i++)
        u[i] = exact(context, x[i]);
}

static hc_scalar face_datum(const void *context, int cell, hc_tag tag, const double x[3],
                            const double normal[3]) {
    (void)cell;
    (void)tag;
    const hc_value u = exact(context, x);
    hc_scalar g = CMPLX(0, K) * u.u;
    for (int d = 0; d < 3; d++)
        g += u.gradient[d] * normal[d];
    return g;
}

static hc_scalar node_value(const void *context, int cell, const double x[3],
                            const double *inward) {
    cr_assert(cell >= 0);
    (void)inward;
    return exact(context, x).u;
}

/* Trials 0 to 11 are the four shapes, with orders 1 to 3. */
enum { TRIALS = 12 };

static void open_problem(problem *p, int trial) {
    *p = (problem){.dimension = 2 + trial % 2, .order = 1 + trial / 4};
    const hc_layout layout = {.domain = p->dimension == 2 ? HC_SQUARE : HC_CUBE, .cells = 2};
    assert_ok(hc_mesh_builtin(&p->mesh, &layout, trial / 2 % 2, 1, &error));
    assert_ok(hc_mesh_connect(&p->mesh, &error));
    assert_ok(hc_space_init(&p->space, &p->mesh, p->order, &error));
    p->assembly =
        (hc_assembly){&p->space, {.data_points = p->order + 2}, hc_share_of(&p->mesh, 0, 1), 1};
    p->data = (hc_data){p, source, face_datum, solution, node_value};
    p->interpolant = HC_NEW(&p->arena, hc_scalar, p->space.size);
    assert_ok(hc_interpolate(&p->assembly, &p->data, p->interpolant, &error));
}

static void close_problem(problem *p) {
    hc_release(&p->arena);
    hc_release(&p->space.arena);
    hc_release(&p->mesh.arena);
}

static hc_scalar *applied(problem *p, const hc_form *form, const hc_scalar *v) {
    hc_sparse matrix;
    hc_scalar *product = HC_NEW(&p->arena, hc_scalar, p->space.size);
    assert_ok(hc_assemble_matrix(&p->assembly, form, &matrix, &p->arena, &error));
    hc_sparse_apply(&matrix, v, product);
    return product;
}

Test(fem, is_consistent_with_any_penalties) {
    for (int trial = 0; trial < TRIALS; trial++) {
        problem p;
        open_problem(&p, trial);
        hc_form form = hc_helmholtz_form(K);
        for (int j = 0; j < p.order; j++)
            form.gamma[j] = CMPLX(0.1, -0.2) / pow(100, j);
        hc_scalar *load = HC_NEW(&p.arena, hc_scalar, p.space.size);
        assert_ok(hc_assemble_load(&p.assembly, &form, &p.data, load, &error));
        const hc_scalar *product = applied(&p, &form, p.interpolant);
        double misfit = 0, size = 0;
        for (int i = 0; i < p.space.size; i++) {
            misfit += cabs(product[i] - load[i]);
            size += cabs(load[i]);
        }
        cr_assert(misfit < 1e-11 * size, "trial %d: %g of %g", trial, misfit, size);
        close_problem(&p);
    }
}

Test(fem, interpolates_a_polynomial_without_error) {
    for (int trial = 0; trial < TRIALS; trial++) {
        problem p;
        open_problem(&p, trial);
        hc_normed e = {.v = p.interpolant, .subtract = true};
        assert_ok(hc_integrate_norms(&p.assembly, &p.data, &e, 1, &error));
        cr_assert(e.norms.l2 + e.norms.h1 < 1e-24 * e.norms.exact_h1, "trial %d", trial);
        if (p.order == 1) /* |∇u|² = 1 + 4, and 1 more in 3D */
            cr_assert(fabs(e.norms.exact_h1 - (3 + p.dimension)) < 1e-13);
        close_problem(&p);
    }
}

Test(fem, has_a_matrix_whose_energy_is_the_sum_of_the_norms) {
    for (int trial = 0; trial < TRIALS; trial++) {
        problem p;
        open_problem(&p, trial);
        hc_scalar *v = p.interpolant;
        for (int i = 0; i < p.space.size; i++)
            v[i] = CMPLX(sin(i * i), cos(3 * i));
        hc_form form = {.stiffness = 2, .mass = 5};
        for (int j = 0; j < p.order; j++)
            form.gamma[j] = 0.1 / pow(100, j);
        hc_normed normed = {.v = v};
        double jumps = 0;
        assert_ok(hc_integrate_norms(&p.assembly, &p.data, &normed, 1, &error));
        assert_ok(hc_integrate_jumps(&p.assembly, &form, v, &jumps, &error));
        const hc_scalar *product = applied(&p, &form, v);
        hc_scalar energy = 0;
        for (int i = 0; i < p.space.size; i++)
            energy += conj(v[i]) * product[i];
        const double sum = 2 * normed.norms.h1 + 5 * normed.norms.l2 + jumps;
        cr_assert(jumps > 1e-3 * sum && cabs(energy - sum) < 1e-11 * sum, "trial %d", trial);
        close_problem(&p);
    }
}
