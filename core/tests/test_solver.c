#include "algebra/fourier.h"
#include "fem/assembly.h"
#include "solve/tensor/inverse.h"
#include "solve/tensor/secular.h"
#include "support.h"

#include <omp.h>

/* Symmetry is built into the storage of the sparse matrix; the tensor solver's bands must have it,
 * and the mirror symmetry that splits its eigenproblem. */
Test(matrices, are_symmetric_and_not_hermitian) {
    hc_study study;
    open_study(&study, problem_of("k=7 order=3 cells=4 method=cip gamma=0.1+0.2i,0.01i,-0.001"));
    const hc_form form = hc_problem_form(&study.spec);
    const hc_grid grid = hc_grid_of(&study.spec);
    const hc_line line = hc_line_create(&grid, &form, &study.arena);
    for (size_t i = 0; i < line.size; i++)
        for (size_t d = 0; d <= (size_t)line.reach && i + d < line.size; d++) {
            const hc_scalar entry = line.s[hc_diagonal(&line, i) + d];
            assert_close(line.s[hc_diagonal(&line, i + d) - d], entry, 1e-10);
            assert_close(line.s[hc_diagonal(&line, line.size - 1 - i) - d], entry, 1e-10);
        }
    hc_sparse matrix;
    assert_ok(hc_study_matrix(&study, &form, &matrix, &study.arena, &last_error));
    hc_scalar *v = HC_NEW(&study.arena, hc_scalar, 4 * study.size), *w = v + study.size;
    uint64_t seed = 1;
    for (size_t i = 0; i < 2 * study.size; i++)
        v[i] = CMPLX(hc_random_signed(&seed), hc_random_signed(&seed));
    hc_sparse_apply(&matrix, v, v + 2 * study.size);
    hc_sparse_apply(&matrix, w, w + 2 * study.size);
    hc_scalar forth = 0, back = 0, energy = 0;
    for (size_t i = 0; i < study.size; i++) {
        forth += w[i] * v[2 * study.size + i];
        back += v[i] * w[2 * study.size + i];
        energy += conj(v[i]) * v[2 * study.size + i];
    }
    assert_close(forth / back, 1, 1e-12);
    cr_assert(cimag(energy) > 1, "the boundary and the penalties must absorb");
    hc_study_release(&study);
}

/* The polynomial is not small on the boundary, so a wrong sign there cannot hide. */
Test(solvers, reproduce_a_polynomial_solution) {
    const char *const meshes[] = {"solver=tensor",        "solver=mumps",
                                  "cell=tri perturb=0.2", "domain=cube",
                                  "domain=cube cell=tet", "domain=cube solver=mumps perturb=0.2"};
    for (size_t i = 0; i < HC_COUNT(meshes); i++)
        cr_assert(
            measured("rel_h1", problem_of("k=3 order=2 cells=2 method=cip gamma=0.01+0.1i,0.01i "
                                          "exact=(1+x+2*i*y-z)^2 %s",
                                          meshes[i])) < 1e-11,
            "%s", meshes[i]);
}

Test(solvers, agree_on_every_error_for_every_order) {
    const char *const metrics[] = {"rel_h1", "rel_l2_interp", "rel_h1_pollution", "rel_l2_l2proj",
                                   "rel_energy_cipproj"};
    for (int p = 1; p <= HC_MAX_ORDER; p++)
        for (size_t i = 0; i < HC_COUNT(metrics); i++) {
            const char *pattern =
                p % 2 ? "cells=5 method=cip-top" : "cells=2 method=cip-top exact=plane angle=20";
            const int k = p % 2 ? 4 * p : 2 * p;
            assert_close(
                measured(metrics[i], problem_of("k=%d order=%d solver=tensor %s", k, p, pattern)) /
                    measured(metrics[i],
                             problem_of("k=%d order=%d solver=mumps %s", k, p, pattern)),
                1, 1e-9);
        }
}

Test(solvers, ignore_the_numbering_for_every_shape) {
    const char *const meshes[] = {"domain=disk cell=tri cells=2",
                                  "domain=disk cell=quad cells=2",
                                  "cell=quad cells=3",
                                  "domain=ball cell=tet cells=1",
                                  "domain=ball cell=hex cells=1",
                                  "domain=cube cell=tet cells=2 perturb=0.2"};
    for (size_t i = 0; i < HC_COUNT(meshes); i++) {
        const char *pattern = "k=3 order=3 method=cip gamma=0.01i,0.001,0.00001+0.00001i";
        assert_close(measured("rel_h1", problem_of("%s %s renumber=11", pattern, meshes[i])) /
                         measured("rel_h1", problem_of("%s %s", pattern, meshes[i])),
                     1, 1e-9);
    }
}

Test(solvers, are_not_moved_by_more_quadrature) {
    const char *const problems[] = {"k=20 order=2 cells=10 method=cip", "k=40 order=1 cells=3",
                                    "k=12 order=3 cells=4 cell=tri",
                                    "k=6 order=2 cells=4 domain=disk method=cip gamma=0.01,0.001",
                                    "k=3 order=2 cells=2 domain=ball"};
    for (size_t i = 0; i < HC_COUNT(problems); i++)
        assert_close(measured("rel_l2", problem_of("%s quadrature=3", problems[i])) /
                         measured("rel_l2", problem_of("%s", problems[i])),
                     1, i < 3 ? 1e-7 : 1e-5);
}

Test(tensor_solver, gives_the_same_bits_on_any_number_of_threads) {
    for (int threads = 2; threads <= 3; threads++)
        cr_assert(
            measured("rel_h1_pollution",
                     problem_of("k=90 order=2 cells=47 method=cip threads=%d", threads)) ==
            measured("rel_h1_pollution", problem_of("k=90 order=2 cells=47 method=cip threads=1")));
}

/* Typed as a formula, the solution takes the path that assumes no symmetry. */
Test(tensor_solver, gains_nothing_but_time_from_symmetry) {
    const char *const typed = "exact=cos(k*r)/k-exp(i*k)/(k*(j0(k)+i*j1(k)))*j0(k*r)";
    for (int m = 53; m <= 54; m++)
        assert_close(
            measured("rel_l2", problem_of("k=100 order=5 cells=%d solver=tensor", m)) /
                measured("rel_l2", problem_of("k=100 order=5 cells=%d solver=tensor %s", m, typed)),
            1, 1e-7);
}

Test(tensor_solver, samples_a_plane_wave_as_its_formula) {
    const char *const metrics[] = {"rel_h1_best", "rel_l2_interp", "rel_h1"};
    const char *const problems[][2] = {
        {"cells=11 exact=plane direction=3,-4", "cells=11 exact=cis(k*(3*x-4*y)/5)"},
        {"cells=3 domain=cube coef-n=2 exact=plane direction=2,3,-6",
         "cells=3 domain=cube coef-n=2 exact=cis(k*(2*x+3*y-6*z)/7)"}};
    for (size_t i = 0; i < HC_COUNT(problems); i++)
        for (size_t j = 0; j < HC_COUNT(metrics); j++)
            assert_close(measured(metrics[j], problem_of("k=3 order=2 %s", problems[i][0])),
                         measured(metrics[j], problem_of("k=3 order=2 %s", problems[i][1])), 1e-10);
}

Test(tensor_solver, integrates_alike_with_narrow_and_wide_vectors) {
    const hc_kernels *const kernels[] = {&hc_narrow_kernels, hc_tensor_kernels()};
    for (int trial = 0; trial < 6; trial++) {
        hc_study study;
        open_study(&study, problem_of("k=9 order=%d cells=11 domain=%s", 1 + trial / 2,
                                      trial % 2 ? "cube" : "square"));
        const hc_form form = hc_problem_form(&study.spec);
        hc_grid grid = hc_grid_of(&study.spec);
        const hc_radial_table table = hc_radial_table_create(&grid, &study.arena);
        grid.table = &table;
        hc_normed found[2][2];
        for (int i = 0; i < 2; i++) {
            hc_scalar *b = HC_NEW(&study.arena, hc_scalar, 2 * study.size), *v = b + study.size;
            assert_ok(kernels[i]->load(&grid, &form, b, &last_error));
            assert_ok(kernels[i]->interpolate(&grid, v, &last_error));
            found[i][0] = (hc_normed){.v = b};
            found[i][1] = (hc_normed){.v = v, .subtract = true};
            assert_ok(kernels[i]->norms(&grid, found[i], 2, &last_error));
        }
        for (int j = 0; j < 2; j++)
            assert_close(found[0][j].norms.h1 / found[1][j].norms.h1, 1, 1e-10);
        hc_study_release(&study);
    }
}

Test(fourier, transforms_as_its_sum_says_whatever_the_factors_of_the_length) {
    const int lengths[] = {2, 62, 74, 128, 158, 166, 194, 214, 1994};
    for (size_t i = 0; i < HC_COUNT(lengths); i++) {
        const int n = lengths[i];
        hc_arena arena = {0};
        hc_scalar *given = HC_NEW(&arena, hc_scalar, n);
        hc_scalar *in = HC_NEW(&arena, hc_scalar, hc_fourier_room(n));
        hc_scalar *out = HC_NEW(&arena, hc_scalar, hc_fourier_room(n));
        hc_fourier *plan = hc_fourier_plan(n, in, out, &arena);
        uint64_t seed = 1;
        for (int c = 0; c < n; c++)
            in[c] = given[c] = hc_random_signed(&seed) + I * (c % 3);
        hc_fourier_transform(plan, in, out);
        for (int l = 0; l < n; l += 1 + n / 100) {
            hc_scalar sum = 0;
            for (int c = 0; c < n; c++)
                sum += given[c] * cexp(CMPLX(0, -2 * M_PI * (c * l % n) / n));
            assert_close(out[l], sum, 4e-15 * n);
        }
        hc_fourier_destroy(plan);
        hc_release(&arena);
    }
}

enum { POLES = 60 };

/* Of (D + Z W Zᵀ - λ) c, and of cᵀc - 1. */
static double eigenpair_defect(const hc_update *u, const hc_eigenpair *pair) {
    double re[POLES], im[POLES];
    hc_eigenvector(u, pair, (hc_split){re, im});
    hc_scalar along[HC_MAX_RANK] = {0}, square = 0;
    for (int i = 0; i < POLES; i++) {
        square += CMPLX(re[i], im[i]) * CMPLX(re[i], im[i]);
        for (int s = 0; s < u->rank; s++)
            along[s] += u->weights[s] * u->z[s][i] * CMPLX(re[i], im[i]);
    }
    double defect = cabs(square - 1);
    for (int i = 0; i < POLES; i++) {
        hc_scalar row = (u->d[i] - u->d[pair->anchor] - pair->offset) * CMPLX(re[i], im[i]);
        for (int s = 0; s < u->rank; s++)
            row += u->z[s][i] * along[s];
        defect += cabs(row);
    }
    return defect;
}

Test(tensor_solver, finds_the_eigenpairs_of_a_low_rank_update) {
    double d[POLES], z[HC_MAX_RANK][POLES];
    uint64_t seed = 3;
    for (int i = 0; i < POLES; i++) {
        d[i] = i * i + (i == 31 ? -61 + 1e-9 : 0); /* two poles nearly meet */
        for (int s = 0; s < HC_MAX_RANK; s++)
            z[s][i] = i == 7 ? 0 : i == 20 ? 1e-14 : 7 * hc_random_signed(&seed);
    }
    for (int trial = 0; trial < 2 * HC_MAX_RANK; trial++) {
        const hc_update u = {
            POLES, 1 + trial / 2, d, {z[0], z[1], z[2], z[3]}, {trial % 2 ? I : -1, 1, -1, 1}};
        hc_eigenpair pairs[POLES];
        cr_assert(hc_find_eigenpairs(&u, pairs), "trial %d", trial);
        hc_scalar trace = 0;
        for (int j = 0; j < POLES; j++) {
            assert_close(eigenpair_defect(&u, &pairs[j]), 0, 1e-9);
            trace += d[pairs[j].anchor] + pairs[j].offset - d[j];
            for (int s = 0; s < u.rank; s++)
                trace -= u.weights[s] * z[s][j] * z[s][j];
        }
        assert_close(trace, 0, 1e-9); /* so no root was found twice */
    }
}

/* Of random data, without refinement, and without the dense modes to fall back on. */
static double residual_of_waves(hc_problem *problem, bool projection) {
    hc_study study;
    open_study(&study, problem);
    hc_form form = hc_problem_form(&study.spec);
    if (projection) {
        form.mass = 1;
        form.absorption = 0;
    }
    hc_scalar *b = HC_NEW(&study.arena, hc_scalar, 2 * study.size);
    uint64_t seed = 1;
    for (size_t i = 0; i < study.size; i++)
        b[i] = CMPLX(hc_random_signed(&seed), hc_random_signed(&seed));
    hc_equation equation = {b, b + study.size, .target = INFINITY};
    const hc_grid grid = hc_grid_of(&study.spec);
    hc_tensor_task task = {&grid,
                           &form,
                           form.mass,
                           hc_line_create(&grid, &form, &study.arena),
                           .equation = &equation,
                           .phases = &study.phases};
    task.system = hc_tensor_system(&task, &study.arena);
    assert_ok(hc_narrow_kernels.solve_by_waves(&task, &last_error));
    const double narrow = equation.residual;
    assert_ok(hc_tensor_kernels()->solve_by_waves(&task, &last_error));
    hc_study_release(&study);
    return narrow + equation.residual;
}

/* At a multiple of π, k² is an eigenvalue of the waves' own problem. */
Test(tensor_solver, needs_no_help_with_its_waves_at_any_order_or_k) {
    const char *const methods[] = {"fem", "cip-top", "cip-auto"}, *const ks[] = {"5*pi", "17.3",
                                                                                 "10*pi"};
    for (int p = 1; p <= HC_MAX_ORDER; p++)
        for (int trial = 0; trial < 18; trial++)
            assert_close(
                residual_of_waves(problem_of("k=%s order=%d cells=%d method=%s", ks[trial % 3], p,
                                             48 / p + trial % 5, methods[trial / 3 % 3]),
                                  trial >= 9),
                0, 1e-9);
}

Test(mumps, refines_single_precision_to_double) {
    cr_assert(fail_factorisations(100, -10) == 0); /* a factorisation in double would fail */
    const char *const methods[] = {"method=fem", "method=cip", "method=cip gamma=0.01i,0.001i"};
    for (size_t i = 0; i < HC_COUNT(methods); i++)
        cr_assert(measured("residual", problem_of("k=70 order=2 cells=36 solver=mumps %s",
                                                  methods[i])) < 1e-10);
}

/* Factorises the problem's matrix as a solve would, and counts the unknowns of its border. */
static int border_of(hc_problem *problem) {
    hc_study study;
    open_study(&study, problem);
    hc_form form = hc_problem_form(&study.spec);
    assert_ok(hc_study_constrain(&study, &study.space, &form, &study.arena, &last_error));
    hc_factors factors;
    assert_ok(hc_factorise(&factors, hc_sparse_task_on(&study, &study.space), &form, &last_error));
    hc_border border;
    assert_ok(hc_find_border(&factors.matrix, factors.position, &border, &last_error));
    hc_release(&border.arena);
    assert_ok(hc_factors_release(&factors, HC_OK, &last_error));
    hc_study_release(&study);
    return border.count;
}

Test(border, is_the_absorbing_boundary_unless_that_is_long_or_more_is_complex) {
    const char *const square = "k=9 order=2 cells=10 method=cip solver=mumps";
    cr_assert(border_of(problem_of("%s", square)) == 80);
    cr_assert(border_of(problem_of("%s cell=tri gamma=0.01,0.001", square)) == 80);
    cr_assert(border_of(problem_of("%s dirichlet=left", square)) == 59);
    cr_assert(border_of(problem_of("%s gamma=0.01i,0", square)) == 0);
    cr_assert(border_of(problem_of("%s coef-n=1-0.1i", square)) == 0);
    cr_assert(border_of(problem_of("k=9 order=2 cells=3 domain=cube solver=mumps")) == 0);
}

Test(border, reports_every_failed_allocation) {
    hc_study study;
    open_study(&study, problem_of("k=5 order=1 cells=6 method=cip solver=mumps threads=1"));
    const hc_form form = hc_problem_form(&study.spec);
    hc_scalar b[49] = {1, I}, x[49];
    hc_equation equation = {.b = b, .x = x, .target = 1e-13};
    const hc_sparse_task task = hc_sparse_task_on(&study, &study.space);
    fail_factorisations(1000, -10); /* so that double precision cannot help */
    for (long place = 1;; place++) {
        fail_allocation(place);
        const hc_status status = hc_sparse_solve(task, &form, true, &equation, &last_error);
        const bool has_failed = fail_allocation(0) == 0;
        cr_assert(status == (has_failed ? HC_NO_MEMORY : HC_OK), "allocation %ld", place);
        if (!has_failed)
            break;
    }
    cr_assert(equation.residual <= 1e-12);
    hc_study_release(&study);
}

/* At k = 5 sqrt(2) π the real part that MUMPS factorises, a Dirichlet problem, is singular. */
Test(border, gives_the_tensor_solvers_values_even_at_a_resonance_of_the_interior) {
    const char *const ks[] = {"70", "5*sqrt(2)*pi"};
    for (size_t i = 0; i < HC_COUNT(ks); i++) {
        const char *const pattern = "order=3 cells=24 method=cip exact=plane angle=20";
        const double wanted = measured("rel_l2", problem_of("k=%s %s", ks[i], pattern));
        assert_close(measured("rel_l2", problem_of("k=%s %s solver=mumps", ks[i], pattern)), wanted,
                     1e-7 * wanted);
    }
}

Test(mumps, is_retried_for_workspace_a_bounded_number_of_times) {
    fail_factorisations(3, -9);
    cr_assert(measured("residual", problem_of("k=5 order=1 cells=6 solver=mumps")) < 1e-12);
    cr_assert(fail_factorisations(100, -9) == 0);
    cr_assert(refusal(problem_of("k=5 order=1 cells=6 solver=mumps")) == HC_SOLVER);
    cr_assert(strstr(last_error.message, "workspace") != NULL);
    cr_assert(fail_factorisations(0, 0) >= 90);
}

Test(mumps, is_not_retried_when_singular_or_out_of_memory) {
    fail_factorisations(2, -10);
    cr_assert(refusal(problem_of("k=5 order=1 cells=6 solver=mumps")) == HC_SOLVER);
    cr_assert(strstr(last_error.message, "singular") != NULL);
    cr_assert(fail_factorisations(2, -13) == 1);
    cr_assert(refusal(problem_of("k=5 order=1 cells=6 solver=mumps")) == HC_NO_MEMORY);
    cr_assert(fail_factorisations(0, 0) == 1);
}

Test(memory, a_problem_beyond_the_limit_is_refused_with_both_figures) {
    cr_assert(refusal(problem_of("k=100 order=3 cells=3000 domain=cube memory=2")) == HC_NO_MEMORY);
    cr_assert(strstr(last_error.message, "need about") &&
              strstr(last_error.message, "the limit is 2 GiB"));
}

/* Under the sanitizers this also shows that no failure leaks. */
Test(memory, every_failed_allocation_is_reported_or_survived) {
    const char *const problems[] = {
        "k=4 order=2 cells=2 method=cip metrics=rel_h1_pollution,rel_hs,rel_energy_interp,norm_g",
        "k=4 order=1 cells=2 method=cip gamma=0.1i metrics=rel_h1,stability_constant",
        "k=4 order=1 cells=2 metrics=negative_norm_constant,discrete_norm,gamma0,mumps_megabytes",
        "k=4 order=1 cells=1 cell=tri metrics=rel_hs,negative_norm_gap",
        "k=2 order=1 cells=2 domain=annulus exact=sound-soft pml=1,2,3 metrics=rel_h1_pollution",
        "k=3.3 order=1 cells=2 neumann=1,2,3,4 coef-a=if(x<0.5,1,1.1) method=cip-auto",
        ("k=2 order=1 cells=2 domain=disk perturb=0.1 renumber=1 exact=x*y "
         "metrics=rel_h1,rel_l2_interp")};
    for (size_t i = 0; i < HC_COUNT(problems); i++) {
        long place = 0, refused = 0;
        do {
            hc_problem *problem = problem_of("%s threads=1", problems[i]);
            fail_allocation(++place);
            const hc_status status = refusal(problem);
            cr_assert(status == HC_OK || status == HC_NO_MEMORY, "allocation %ld: %s", place,
                      last_error.message);
            refused += status == HC_NO_MEMORY;
        } while (fail_allocation(0) == 0);
        cr_assert(refused > 30 && refused > place * 3 / 4);
    }
}

/* Scratch memory is indexed by the thread's number, which must not be that of the caller's team. */
Test(solvers, give_the_same_bits_from_any_thread_of_a_callers_team) {
    const char *const problems[] = {
        "k=90 order=2 cells=47 method=cip", "k=5 order=2 cells=4 domain=cube",
        "k=5 order=2 cells=4 exact=x*y^3", "k=5 order=2 cells=4 cell=tri"};
    for (size_t i = 0; i < HC_COUNT(problems); i++) {
        const double alone = measured("rel_h1", problem_of("%s threads=1", problems[i]));
        hc_problem *problem = problem_of("%s threads=1", problems[i]);
        hc_solution *solution = NULL;
        hc_status status = HC_INVALID;
#pragma omp parallel num_threads(8)
        if (omp_get_thread_num() == 7)
            status = hc_solve(problem, &solution, &last_error);
        assert_ok(status);
        cr_assert(hc_solution_value(solution, "rel_h1") == alone, "%s", problems[i]);
        hc_solution_destroy(solution);
        hc_problem_destroy(problem);
    }
}
