#include "solve/sparse/factors.h"

#include "algebra/dense.h"
#include "solve/sparse/ordering.h"
#include "team.h"

#include <string.h>

/* Of the whole graph, so in a team that pattern is built too, without values. */
static hc_status order(hc_factors *factors, hc_arena *scratch, hc_error *error) {
    hc_assembly whole = factors->task.assembly;
    const hc_space *space = whole.space;
    whole.share = hc_share_of(space->mesh, 0, 1);
    hc_sparse pattern = factors->matrix;
    if (hc_team_size() > 1)
        HC_TRY(hc_sparse_pattern(&whole, &factors->form, &pattern, scratch, error));
    return space->mesh->grid ? hc_order_by_grid(space, &pattern, factors->position, error)
                             : hc_order_by_vertices(space, &pattern, factors->position, error);
}

static hc_status assemble_and_order(hc_factors *factors, hc_error *error) {
    const double start = hc_clock();
    HC_TRY(hc_assemble_matrix(&factors->task.assembly, &factors->form, &factors->matrix,
                              &factors->arena, error));
    const double assembled = hc_clock();
    factors->position = HC_NEW(&factors->arena, int, factors->matrix.size);
    if (!factors->position)
        return HC_OUT_OF_MEMORY(error);
    hc_arena scratch = {0};
    const hc_status status = hc_team_rank() == 0 ? order(factors, &scratch, error) : HC_OK;
    hc_release(&scratch);
    factors->task.phases->assembly += assembled - start;
    factors->task.phases->ordering += hc_clock() - assembled;
    return status;
}

hc_status hc_multiply(const hc_sparse *matrix, const hc_scalar *x, hc_scalar *y, hc_error *error) {
    hc_sparse_apply(matrix, x, y);
    return hc_team_sum((double *)y, 2 * (size_t)matrix->size, error);
}

static hc_status apply(void *matrix, const hc_scalar *x, hc_scalar *y, hc_error *error) {
    return hc_multiply(matrix, x, y, error);
}

hc_operator hc_operator_of(hc_sparse *matrix) {
    return (hc_operator){matrix, apply};
}

static hc_status eliminate(hc_factors *factors, hc_error *error) {
    if (factors->form.values) {
        factors->lift = HC_NEW(&factors->arena, hc_scalar, factors->matrix.size);
        if (!factors->lift)
            return HC_OUT_OF_MEMORY(error);
        HC_TRY(hc_multiply(&factors->matrix, factors->form.values, factors->lift, error));
    }
    hc_sparse_eliminate(&factors->matrix, factors->form.fixed);
    return HC_OK;
}

static hc_status prepare(hc_factors *factors, const hc_form *form, hc_error *error) {
    factors->form = *form;
    HC_TRY(assemble_and_order(factors, error));
    return form->fixed ? eliminate(factors, error) : HC_OK;
}

static hc_status invert(void *context, const hc_scalar *b, hc_scalar *x, hc_error *error) {
    const hc_factors *factors = context;
    memmove(x, b, (size_t)factors->matrix.size * sizeof *x);
    if (factors->border.count > 0)
        return hc_border_solve(&factors->border, factors->mumps, x, error);
    return hc_mumps_solve(factors->mumps, x, error);
}

/* Real numbers serve if no rank's part has an imaginary entry, as for a projection. */
static hc_status choose_full_precision(const hc_sparse *matrix, hc_arithmetic *arithmetic,
                                       hc_error *error) {
    const size_t count = matrix->starts[matrix->size];
    size_t at = 0;
    while (at < count && cimag(matrix->values[at]) == 0)
        at++;
    double complex_parts = at < count;
    HC_TRY(hc_team_sum(&complex_parts, 1, error));
    *arithmetic = complex_parts > 0 ? HC_DOUBLE : HC_REAL_DOUBLE;
    return HC_OK;
}

/* A border pays only with penalties. They widen the separators, so that arithmetic takes most of
 * the time. */
static hc_status choose_single_precision(hc_factors *factors, hc_elimination *how,
                                         hc_error *error) {
    hc_border *border = &factors->border;
    if (hc_has_penalties(&factors->form) && hc_team_size() == 1)
        HC_TRY(hc_find_border(&factors->matrix, factors->position, border, error));
    how->arithmetic = HC_SINGLE;
    if (border->count > 0)
        *how = (hc_elimination){HC_REAL_SINGLE, border->position, border->count};
    return HC_OK;
}

static hc_status factorise(hc_factors *factors, bool single, hc_error *error) {
    const double start = hc_clock();
    hc_border *border = &factors->border;
    hc_elimination how = {.position = factors->position};
    HC_TRY(single ? choose_single_precision(factors, &how, error)
                  : choose_full_precision(&factors->matrix, &how.arithmetic, error));
    HC_TRY(hc_mumps_analyse(&factors->matrix, how, &factors->mumps, error));
    const double analysed = hc_clock();
    const double needed =
        hc_mumps_forecast(factors->mumps).bytes_per_rank + hc_border_bytes(border);
    if (needed > factors->task.memory_limit)
        return HC_FAIL(error, HC_NO_MEMORY,
                       "the problem is too large: MUMPS needs about %.3g GiB, "
                       "and the limit is %.3g GiB",
                       needed / 0x1p30, factors->task.memory_limit / 0x1p30);
    HC_TRY(hc_mumps_factorise(factors->mumps, factors->task.assembly.threads, error));
    if (border->count > 0)
        HC_TRY(hc_border_factorise(border, &factors->matrix, factors->mumps, error));
    factors->task.phases->ordering += analysed - start;
    factors->task.phases->factorisation += hc_clock() - analysed;
    return HC_OK;
}

static hc_status refine(hc_factors *factors, hc_equation *equation, hc_error *error) {
    const double start = hc_clock();
    const hc_system system = {
        (size_t)factors->matrix.size, 1, hc_operator_of(&factors->matrix), {factors, invert}, NULL};
    HC_TRY(hc_refine(&system, equation, error));
    factors->task.phases->solve += hc_clock() - start;
    return HC_OK;
}

/* For the free unknowns, with `lift` taken from their right-hand side unless it is NULL. */
static hc_status solve_free(hc_factors *factors, const hc_scalar *lift, hc_equation *equation,
                            hc_error *error) {
    if (!factors->form.fixed)
        return refine(factors, equation, error);
    hc_arena scratch = {0};
    hc_scalar *b = HC_NEW(&scratch, hc_scalar, factors->matrix.size);
    if (!b)
        return HC_OUT_OF_MEMORY(error);
    for (int i = 0; i < factors->matrix.size; i++)
        b[i] = factors->form.fixed[i] ? 0 : equation->b[i] - (lift ? lift[i] : 0);
    hc_equation reduced = {b, equation->x, equation->target, NAN};
    const hc_status status = refine(factors, &reduced, error);
    equation->residual = reduced.residual;
    hc_release(&scratch);
    return status;
}

hc_status hc_factors_solve(hc_factors *factors, hc_equation *equation, hc_error *error) {
    return solve_free(factors, NULL, equation, error);
}

hc_status hc_factors_solve_lifted(hc_factors *factors, hc_equation *equation, hc_error *error) {
    HC_TRY(solve_free(factors, factors->lift, equation, error));
    for (int i = 0; factors->lift && i < factors->matrix.size; i++)
        equation->x[i] += factors->form.values[i];
    return HC_OK;
}

hc_status hc_factorise(hc_factors *factors, hc_sparse_task task, const hc_form *form,
                       hc_error *error) {
    *factors = (hc_factors){.task = task};
    HC_TRY(prepare(factors, form, error));
    const int threads = hc_blas_threads(task.assembly.threads);
    const hc_status status = factorise(factors, false, error);
    hc_blas_threads(threads);
    return status;
}

hc_status hc_factors_release(hc_factors *factors, hc_status status, hc_error *error) {
    status = hc_mumps_destroy(factors->mumps, status, error);
    hc_release(&factors->border.arena);
    hc_release(&factors->arena);
    return status;
}

static hc_status factorise_and_refine(hc_factors *factors, bool single, hc_equation *equation,
                                      hc_error *error) {
    HC_TRY(factorise(factors, single, error));
    return hc_factors_solve_lifted(factors, equation, error);
}

/* Single precision is accepted only if refinement takes it as far as double would go. */
static hc_status solve(hc_factors *factors, bool single, hc_equation *equation, hc_error *error) {
    if (single) {
        const hc_status status = factorise_and_refine(factors, true, equation, error);
        if (status == HC_OK ? equation->residual <= fmax(equation->target, 1e-12)
                            : status != HC_SOLVER)
            return status;
        hc_mumps *failed = factors->mumps;
        factors->mumps = NULL;
        factors->border.count = 0;
        hc_release(&factors->border.arena);
        HC_TRY(hc_mumps_destroy(failed, HC_OK, error));
    }
    return factorise_and_refine(factors, false, equation, error);
}

hc_status hc_sparse_solve(hc_sparse_task task, const hc_form *form, bool tries_single,
                          hc_equation *equation, hc_error *error) {
    hc_factors factors = {.task = task};
    hc_status status = prepare(&factors, form, error);
    const int threads = hc_blas_threads(task.assembly.threads);
    if (status == HC_OK)
        status = solve(&factors, tries_single, equation, error);
    hc_blas_threads(threads);
    return hc_factors_release(&factors, status, error);
}

hc_status hc_sparse_forecast(hc_sparse_task task, const hc_form *form, hc_forecast *forecast,
                             hc_error *error) {
    hc_factors factors = {.task = task};
    hc_status status = prepare(&factors, form, error);
    if (status == HC_OK)
        status = hc_mumps_analyse(&factors.matrix, (hc_elimination){HC_DOUBLE, factors.position, 0},
                                  &factors.mumps, error);
    if (status == HC_OK)
        *forecast = hc_mumps_forecast(factors.mumps);
    return hc_factors_release(&factors, status, error);
}
