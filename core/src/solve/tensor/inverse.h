/* What the two ways to A⁻¹ share. Each builds what it needs, refines the equation and cleans up. */
#ifndef HC_INVERSE_H
#define HC_INVERSE_H

#include "solve/tensor/line.h"

struct hc_tensor_task {
    const hc_grid *grid;
    const hc_form *form;
    hc_scalar mass; /* with n in it */
    hc_line line;
    hc_system system; /* without its inverse */
    hc_equation *equation;
    hc_phases *phases;
};

/* Refines with that inverse. The seconds from `start` until now count as factorisation. */
hc_status hc_tensor_refine(const hc_tensor_task *task, hc_operator inverse, double start,
                           hc_error *error);

/* By dense products with the eigenvectors of (S, M) along every axis. */
hc_status hc_solve_by_modes(const hc_tensor_task *task, hc_error *error);

/* The system with its product, in `arena`, and no inverse yet. Test arena->failed. */
hc_system hc_tensor_system(const hc_tensor_task *task, hc_arena *arena);

#endif
