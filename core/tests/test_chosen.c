/* The penalties of cip-auto. */
#include "support.h"
#include "tuning/bloch.h"
#include "tuning/tuning.h"

/* The two share no basis and no formula. Below π/2 nothing is smoothed. */
Test(bloch, agrees_with_the_nodal_symbol) {
    for (int p = 1; p <= 4; p++) {
        double gamma[HC_MAX_ORDER] = {0}, slopes[HC_MAX_ORDER], moved[HC_MAX_ORDER];
        hc_bloch wave;
        const double t = 0.3 * p,
                     k = measured("discrete_k", problem_of("k=%g order=%d cells=1", t, p));
        hc_bloch_init(&wave, p, k);
        const double shift = hc_bloch_shift(&wave, gamma, slopes);
        assert_close(shift / (t * t - k * k), 1, 1e-3);
        for (int j = 0; j < p; j++) {
            gamma[j] = 1e-6 / hc_trace_constant(all_shapes[1], p, j + 1);
            assert_close((hc_bloch_shift(&wave, gamma, moved) - shift) / gamma[j] / slopes[j], 1,
                         1e-3);
            gamma[j] = 0;
        }
    }
}

/* Measured by their share of coercivity, which also bounds what they can cost. */
Test(fitted, are_smooth_and_coercive_for_every_kh) {
    for (int shape = 1; shape < 4; shape += 2) {
        for (int p = 1; p <= HC_MAX_ORDER; p++) {
            double before[HC_MAX_ORDER], gamma[HC_MAX_ORDER];
            hc_fitted_penalties(all_shapes[shape].dimension, p, 1e-12, before);
            for (int step = 1; step <= 160; step++) {
                hc_fitted_penalties(all_shapes[shape].dimension, p, 0.02 * step * p, gamma);
                double load = 0;
                for (int j = 0; j < p; j++) {
                    const double scale = 4 * hc_trace_constant(all_shapes[shape], p, j + 1);
                    cr_assert(fabs(gamma[j] - before[j]) * scale < 0.04, "p = %d, step %d", p,
                              step);
                    load -= fmin(gamma[j], 0) * scale;
                    before[j] = gamma[j];
                }
                cr_assert(load < 0.6, "p = %d, step %d", p, step);
            }
            cr_assert(gamma[p - 1] == 0);
        }
    }
}

Test(fitted, leave_less_phase_error_than_the_papers_at_any_fine_kh) {
    for (int p = 1; p <= 3; p++) {
        for (int step = 1; step <= 10; step++) {
            const char *grid = "k=%g order=%d cells=1 domain=cube method=%s direction=1,%g,%g";
            const double t = 0.1 * step * p;
            const double worst = measured("phase_error", problem_of(grid, t, p, "cip", 1.0, 1.0));
            for (int a = 0; a <= 4; a++)
                for (int b = 0; b <= a; b++)
                    cr_assert(measured("phase_error", problem_of(grid, t, p, "cip-auto", a / 4.0,
                                                                 b / 4.0)) < worst);
        }
    }
}

/* Over k = 10,000 a phase error of 6e-6 leaves 1.07 times the interpolant's error. The axis is the
 * worst direction, since kh = 3 lies beside a stop band. */
Test(fitted, keep_cubic_elements_in_phase_beside_the_stop_band) {
    cr_assert(measured("phase_error", problem_of("k=3 order=3 cells=1 method=cip-auto")) < 6e-6);
}

static const char *const meshes[] = {"cells=6 cell=tri perturb=0.3",
                                     "cells=6 perturb=0.3",
                                     "cells=4 domain=disk",
                                     "cells=3 domain=disk cell=quad",
                                     "cells=2 domain=cube cell=tet perturb=0.3",
                                     "cells=2 domain=cube perturb=0.3"};

Test(chosen, depend_on_neither_numbering_nor_threads) {
    for (size_t i = 0; i < HC_COUNT(meshes); i++) {
        const char *problem = "k=7 order=3 method=cip-auto %s renumber=%d threads=%d";
        const double jumps = measured("rel_jump_interp", problem_of(problem, meshes[i], 0, 1));
        cr_assert(jumps > 0);
        assert_close(measured("rel_jump_interp", problem_of(problem, meshes[i], 5, 3)) / jumps, 1,
                     1e-9);
    }
}

Test(chosen, pass_into_the_grids_own_as_the_cells_straighten) {
    for (int p = 1; p <= HC_MAX_ORDER; p++) {
        const char *problem = "k=%d order=%d cells=4 method=cip-auto perturb=%g";
        assert_close(measured("rel_h1", problem_of(problem, 5 * p, p, 1e-8)) /
                         measured("rel_h1", problem_of(problem, 5 * p, p, 0.0)),
                     1, 1e-6);
    }
}

Test(chosen, keep_the_form_coercive) {
    for (size_t i = 0; i < HC_COUNT(meshes); i++)
        for (int p = 1; p <= 4; p++)
            cr_assert(measured("coercivity", problem_of("k=%d order=%d method=cip-auto %s",
                                                        (i < 2 ? 9 : 3) * p, p, meshes[i])) > 0.1,
                      "p = %d, %s", p, meshes[i]);
}

Test(chosen, vanish_where_there_is_nothing_to_gain) {
    cr_assert(measured("gamma_min", problem_of("k=40 order=1 cells=8 cell=tri method=cip-auto")) ==
              0);
    assert_close(
        measured("gamma_min", problem_of("k=0.1 order=2 cells=8 cell=tri method=cip-auto")), 0,
        1e-10);
}

Test(chosen, are_offered_face_by_face) {
    hc_problem *problem = problem_of("k=30 order=1 cells=30 cell=tri method=cip-auto");
    double gamma[12], least = 0;
    int count = 0;
    cr_assert(hc_penalties(problem, gamma, &count, &last_error) == HC_INVALID && count == 0);
    hc_solution *solution = NULL;
    const hc_face_penalties *list = NULL;
    assert_ok(hc_solve(problem, &solution, &last_error));
    assert_ok(hc_solution_penalties(solution, &list, &last_error));
    cr_assert(list->order == 1 && list->face_count == 3 * 30 * 30 - 2 * 30);
    for (size_t f = 0; f < list->face_count; f++) {
        const double *x = list->centres + 3 * f;
        const bool diagonal = fabs(remainder(30 * (x[0] - x[1]), 1)) < 1e-9;
        assert_close(list->sizes[f], diagonal ? M_SQRT2 / 30 : 1.0 / 30, 1e-14);
        assert_close(list->gamma[2 * f], diagonal ? -1.0 / 24 : -1.0 / 12, 0.005); /* -H/12 */
        least = fmin(least, list->gamma[2 * f]);
    }
    cr_assert(hc_solution_value(solution, "gamma_1_min") == least);
    hc_solution_destroy(solution);
    hc_problem_destroy(problem);
}
