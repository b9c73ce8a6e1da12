/* Chooses the way to A⁻¹. */
#include "solve/tensor/inverse.h"

const hc_kernels *hc_tensor_kernels(void) {
#ifdef HC_HAS_WIDE
    if (__builtin_cpu_supports("x86-64-v4"))
        return &hc_wide_kernels;
#endif
    return &hc_narrow_kernels;
}

bool hc_suits_waves(const hc_grid *grid, const hc_scalar gamma[HC_MAX_ORDER]) {
    return grid->dimension == 2 && hc_real_penalties(gamma) && grid->cells >= 8;
}

double hc_rounding_residual(const hc_grid *grid) {
    return 1e-13 * (1 + pow(grid->order / (grid->k * grid->h), 2));
}

hc_status hc_tensor_refine(const hc_tensor_task *task, hc_operator inverse, double start,
                           hc_error *error) {
    const double prepared = hc_clock();
    hc_system system = task->system;
    system.inverse = inverse;
    const hc_status status = hc_refine(&system, task->equation, error);
    task->phases->factorisation += prepared - start;
    task->phases->solve += hc_clock() - prepared;
    return status;
}

/* The waves do not pivot, so the dense modes take over where they fall short. */
static hc_status solve(const hc_tensor_task *task, hc_error *error) {
    if (hc_suits_waves(task->grid, task->form->gamma)) {
        const hc_status status = hc_tensor_kernels()->solve_by_waves(task, error);
        const double enough = fmax(task->equation->target, hc_rounding_residual(task->grid));
        if (status == HC_OK ? task->equation->residual <= enough : status != HC_SOLVER)
            return status;
    }
    return hc_solve_by_modes(task, error);
}

hc_status hc_tensor_solve(const hc_grid *grid, const hc_form *form, hc_equation *equation,
                          hc_phases *phases, hc_error *error) {
    hc_arena arena = {0};
    hc_tensor_task task = {.grid = grid,
                           .form = form,
                           .mass = form->mass * hc_constants_of(form).n,
                           .line = hc_line_create(grid, form, &arena),
                           .equation = equation,
                           .phases = phases};
    task.system = hc_tensor_system(&task, &arena);
    const hc_status status = arena.failed ? HC_OUT_OF_MEMORY(error) : solve(&task, error);
    hc_release(&arena);
    return status;
}
