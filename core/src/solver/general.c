#include "solver/general.h"

#include "solver/dense.h"
#include "solver/ordering.h"
#include "team.h"

typedef struct {
    const hc_spec *spec;
    hc_phases *phases;
    hc_sparse matrix;
    int *position;
    hc_mumps *mumps;
    hc_arena arena;
} job;

/* Rank 0 orders the whole graph. In a team it builds that pattern, without values, first. */
static hc_status order(job *j, const hc_space *space, const hc_form *form, hc_error *error) {
    hc_arena scratch = {0};
    hc_sparse pattern = j->matrix;
    j->position = HC_NEW(&j->arena, int, space->size);
    hc_status status = j->position ? HC_OK : HC_OUT_OF_MEMORY(error);
    if (status == HC_OK && hc_team_size() > 1)
        status = hc_sparse_pattern(space, hc_share_of(space->mesh, 0, 1),
                                   hc_highest_jump(form->gamma) > 0, j->spec->threads, &pattern,
                                   &scratch, error);
    if (status == HC_OK)
        status = space->mesh->grid ? hc_order_by_grid(space, &pattern, j->position, error)
                                   : hc_order_by_graph(&pattern, j->position, error);
    hc_release(&scratch);
    return status;
}

static hc_status prepare(job *j, const hc_space *space, const hc_form *form, hc_error *error) {
    const double start = hc_clock();
    HC_TRY(hc_assemble_matrix(j->spec, space, form, &j->matrix, &j->arena, error));
    const double assembled = hc_clock();
    if (hc_team_rank() == 0)
        HC_TRY(order(j, space, form, error));
    j->phases->assembly += assembled - start;
    j->phases->ordering += hc_clock() - assembled;
    return HC_OK;
}

static hc_status apply(void *context, const hc_scalar *x, hc_scalar *y, hc_error *error) {
    const job *j = context;
    hc_sparse_apply(&j->matrix, x, y);
    return hc_team_sum((double *)y, 2 * (size_t)j->matrix.size, error);
}

static hc_status invert(void *context, hc_scalar *v, hc_error *error) {
    return hc_mumps_solve(((job *)context)->mumps, v, error);
}

static hc_status factorise_and_refine(job *j, bool single, hc_equation *equation, hc_error *error) {
    const double start = hc_clock();
    HC_TRY(hc_mumps_analyse(&j->matrix, j->position, single, &j->mumps, error));
    const double analysed = hc_clock(), needed = hc_mumps_forecast(j->mumps).bytes_per_rank;
    if (needed > j->spec->memory_limit)
        return HC_FAIL(error, HC_NO_MEMORY,
                       "the problem is too large: MUMPS needs about %.3g GiB, "
                       "and the limit is %.3g GiB",
                       needed / 0x1p30, j->spec->memory_limit / 0x1p30);
    HC_TRY(hc_mumps_factorise(j->mumps, j->spec->threads, error));
    const double factorised = hc_clock();
    const hc_system system = {(size_t)j->matrix.size, j, apply, invert};
    HC_TRY(hc_refine(&system, equation, error));
    j->phases->ordering += analysed - start;
    j->phases->factorisation += factorised - analysed;
    j->phases->solve += hc_clock() - factorised;
    return HC_OK;
}

/* Single precision is accepted only if refinement takes it as far as double would go. */
static hc_status solve(job *j, bool single, hc_equation *equation, hc_error *error) {
    if (single) {
        const hc_status status = factorise_and_refine(j, true, equation, error);
        if (status == HC_OK ? equation->residual <= fmax(equation->target, 1e-12)
                            : status != HC_SOLVER)
            return status;
        hc_mumps *failed = j->mumps;
        j->mumps = NULL;
        HC_TRY(hc_mumps_destroy(failed, HC_OK, error));
    }
    return factorise_and_refine(j, false, equation, error);
}

hc_status hc_general_solve(const hc_spec *spec, const hc_space *space, const hc_form *form,
                           hc_equation *equation, hc_phases *phases, hc_error *error) {
    job j = {.spec = spec, .phases = phases};
    hc_status status = prepare(&j, space, form, error);
    const int threads = hc_blas_threads(spec->threads);
    if (status == HC_OK)
        status = solve(&j, !form->projection && hc_suits_single_precision(spec, space->size),
                       equation, error);
    hc_blas_threads(threads);
    status = hc_mumps_destroy(j.mumps, status, error);
    hc_release(&j.arena);
    return status;
}

hc_status hc_general_forecast(const hc_spec *spec, const hc_space *space, const hc_form *form,
                              hc_forecast *forecast, hc_phases *phases, hc_error *error) {
    job j = {.spec = spec, .phases = phases};
    hc_status status = prepare(&j, space, form, error);
    if (status == HC_OK)
        status = hc_mumps_analyse(&j.matrix, j.position, false, &j.mumps, error);
    if (status == HC_OK)
        *forecast = hc_mumps_forecast(j.mumps);
    status = hc_mumps_destroy(j.mumps, status, error);
    hc_release(&j.arena);
    return status;
}
