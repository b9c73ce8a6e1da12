/* The problem of Du and Wu's Section 7 by CIP-FEM, with nothing but core/src/fem and LAPACK:
 *
 *     -Δu - k²u = sin(kr)/r in the unit square,     ∂u/∂n + iku = g on its boundary.
 *
 * It prints the error of `helmcheck solve --k 20 --order 2 --cells 16 --method cip`. The headers
 * are the core's own, and may change between releases; examples/c uses the public ones. */
#include "fem/assembly.h"
#include "fem/domains.h"

#include <lapacke.h>
#include <stdio.h>

static const double K = 20;
enum { ORDER = 2, CELLS = 16 };

/* u = cos(kr)/k - c J0(kr). No point of a Gauss rule lies at r = 0. */
static hc_value exact(const double x[3]) {
    const hc_scalar c = cexp(CMPLX(0, K)) / (K * CMPLX(j0(K), j1(K)));
    const double r = hypot(x[0], x[1]);
    const hc_scalar slope = (c * K * j1(K * r) - sin(K * r)) / r;
    return (hc_value){cos(K * r) / K - c * j0(K * r), {slope * x[0], slope * x[1]}, sin(K * r) / r};
}

/* The callbacks, which here need neither a context nor the cell. */
#pragma GCC diagnostic ignored "-Wunused-parameter"
static void source(const void *context, int cell, double x[4][3], hc_scalar f[4]) {
    for (int i = 0; i < 4; i++)
        f[i] = exact(x[i]).f;
}

static void solution(const void *context, int cell, double x[4][3], hc_value u[4]) {
    for (int i = 0; i < 4; i++)
        u[i] = exact(x[i]);
}

static hc_scalar g(const void *context, int cell, hc_tag tag, const double x[3],
                   const double n[3]) {
    const hc_value u = exact(x);
    return u.gradient[0] * n[0] + u.gradient[1] * n[1] + CMPLX(0, K) * u.u;
}

/* b becomes A⁻¹b, by LAPACK's band solver. A penalty couples unknowns two rows of cells apart. */
static hc_status solve(const hc_sparse *a, hc_scalar *b, hc_arena *arena, hc_error *error) {
    const int n = a->size, band = 2 * ORDER * (ORDER * CELLS + 2), rows = 3 * band + 1;
    hc_scalar *bands = HC_NEW(arena, hc_scalar, (rows * n));
    int *pivots = HC_NEW(arena, int, n);
    if (arena->failed)
        return HC_OUT_OF_MEMORY(error);
    for (int i = 0; i < n; i++) {
        for (size_t at = a->starts[i]; at < a->starts[i + 1]; at++) {
            const int j = a->columns[at];
            bands[j * rows + 2 * band + i - j] = bands[i * rows + 2 * band + j - i] = a->values[at];
        }
    }
    const int info = LAPACKE_zgbsv(LAPACK_COL_MAJOR, n, band, band, 1, bands, rows, pivots, b, n);
    return info == 0 ? HC_OK : HC_FAIL(error, HC_SOLVER, "the matrix is singular");
}

static hc_status run(hc_mesh *mesh, hc_space *space, hc_arena *arena, hc_error *error) {
    /* The mesh and the space V_h. */
    HC_TRY(
        hc_mesh_builtin(mesh, &(hc_layout){.domain = HC_SQUARE, .cells = CELLS}, false, 1, error));
    HC_TRY(hc_mesh_connect(mesh, error));
    HC_TRY(hc_space_init(space, mesh, ORDER, error));
    const hc_assembly assembly = {space, {.data_points = ORDER + 4}, hc_share_of(mesh, 0, 1), 1};

    /* The form (2.9), with the penalties (7.5). */
    hc_form form = hc_helmholtz_form(K);
    for (int j = 1; j <= ORDER; j++)
        form.gamma[j - 1] = hc_tuned_penalty(ORDER, j, K / CELLS);

    /* The linear system, and u_h. */
    const hc_data data = {.source = source, .face_datum = g, .solution = solution};
    hc_sparse matrix;
    hc_scalar *u_h = HC_NEW(arena, hc_scalar, space->size);
    if (!u_h)
        return HC_OUT_OF_MEMORY(error);
    HC_TRY(hc_assemble_matrix(&assembly, &form, &matrix, arena, error));
    HC_TRY(hc_assemble_load(&assembly, &form, &data, u_h, error));
    HC_TRY(solve(&matrix, u_h, arena, error));

    /* ‖∇(u - u_h)‖ / ‖∇u‖ */
    hc_normed e = {.v = u_h, .subtract = true};
    HC_TRY(hc_integrate_norms(&assembly, &data, &e, 1, error));
    printf("rel_h1 = %.10g\n", sqrt(e.norms.h1 / e.norms.exact_h1));
    return HC_OK;
}

int main(void) {
    hc_mesh mesh = {0};
    hc_space space = {0};
    hc_arena arena = {0};
    hc_error error;
    const hc_status status = run(&mesh, &space, &arena, &error);
    if (status != HC_OK)
        fprintf(stderr, "%s\n", error.message);
    hc_release(&arena);
    hc_release(&space.arena);
    hc_release(&mesh.arena);
    return status != HC_OK;
}
