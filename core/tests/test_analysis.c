#include "study/metrics/cosine.h"
#include "support.h"

Test(spectral_norm, weighs_an_eigenfunction_by_its_eigenvalue) {
    for (int s = 0; s >= -3; s--) {
        hc_study study;
        open_study(
            &study,
            problem_of("k=1 order=2 cells=3 exact=2*cos(2*pi*x)*cos(3*pi*y)+3*i sobolev=%d", s));
        double square = NAN;
        assert_ok(hc_spectral_norm(&study.spec, HC_NEW(&study.arena, hc_scalar, study.size), true,
                                   &square, &last_error));
        assert_close(square, 9 + pow(1 + 13 * M_PI * M_PI, s), 1e-11);
        hc_study_release(&study);
    }
}

Test(discrete_norms, of_order_0_and_1_are_the_usual_ones) {
    const char *const problem = "k=1 order=2 cells=3 exact=x*y+i";
    const double ratio = measured("norm_h1", problem_of("%s", problem)) /
                         measured("norm_l2", problem_of("%s", problem));
    assert_close(measured("discrete_norm", problem_of("%s sobolev=0", problem)), 1, 1e-11);
    assert_close(measured("discrete_norm", problem_of("%s sobolev=1", problem)), hypot(1, ratio),
                 1e-11);
}

Test(discrete_norms, obey_the_inverse_estimate_for_every_order) {
    const char *const problem = "k=9 order=2 cells=4 method=cip";
    const double constant = measured("inverse_constant", problem_of("%s", problem));
    for (int j = -3; j <= 8; j++) {
        const double ratio = measured("discrete_norm", problem_of("%s sobolev=%d", problem, j)) /
                             measured("discrete_norm", problem_of("%s sobolev=%d", problem, j - 1));
        cr_assert(ratio >= 1 && ratio <= constant * 4, "j = %d", j);
    }
}

/* Linear elements' highest mode alternates in sign, with jumps that the cosines shape. */
Test(threshold, of_linear_elements_has_its_closed_form) {
    for (int m = 2; m <= 8; m += 3)
        assert_close(measured("gamma0", problem_of("k=1 order=1 cells=%d", m)),
                     -1 / (2 + 2 * cos(M_PI / m)), 1e-12);
}

Test(projections, are_best_in_their_own_norms) {
    const char *const problem = "k=12 order=2 cells=5 method=cip";
    const char *const others[] = {"", "_interp", "_best", "_cipproj"};
    for (size_t i = 0; i < HC_COUNT(others); i++) {
        char l2[32], energy[32];
        snprintf(l2, sizeof l2, "rel_l2%s", others[i]);
        snprintf(energy, sizeof energy, "rel_energy%s", others[i]);
        cr_assert(measured("rel_l2_l2proj", problem_of("%s", problem)) <
                  measured(l2, problem_of("%s", problem)));
        cr_assert(measured("rel_energy_optimal", problem_of("%s", problem)) <
                  measured(energy, problem_of("%s", problem)));
    }
}

Test(stability_constant, bounds_the_solution_of_a_problem_with_g_0) {
    const char *const problem = "k=3 order=3 cells=4 exact=(x*(1-x)*y*(1-y))^2";
    const double gain = 3 * measured("norm_l2", problem_of("%s", problem)) /
                        measured("norm_f", problem_of("%s", problem));
    const double constant = measured("stability_constant", problem_of("%s", problem));
    cr_assert(gain <= constant && constant < 1);
}

/* The values of a dense singular value decomposition, on spaces that the iteration exhausts and
 * on one with a close second. */
Test(stability_constant, is_one_over_the_least_singular_value) {
    const struct {
        const char *problem;
        double value;
    } rows[] = {{"k=2 order=1 cells=1", 0.223606797750},
                {"k=9 order=2 cells=4 method=cip gamma=0.1i,0.01i", 0.321899893716},
                {"k=12 order=2 cells=6 domain=disk", 0.620500386566}};
    for (size_t i = 0; i < HC_COUNT(rows); i++)
        assert_close(measured("stability_constant", problem_of("%s", rows[i].problem)),
                     rows[i].value, 1e-9);
}

/* Renumbering takes the square's grid off the cosines, and changes nothing else. */
Test(negative_norms, from_the_richer_space_are_within_half_a_percent_of_the_spectral_ones) {
    const char *const metrics[] = {"rel_hs", "rel_hs_l2proj", "rel_hs_pollution",
                                   "negative_norm_constant"};
    for (int p = 1; p <= 3; p++)
        for (int s = 0; s >= -p - 1; s--)
            for (size_t i = 0; i < HC_COUNT(metrics); i++) {
                const char *const problem = "k=5 order=%d cells=3 sobolev=%d renumber=%d";
                assert_close(measured(metrics[i], problem_of(problem, p, s, 1)) /
                                 measured(metrics[i], problem_of(problem, p, s, 0)),
                             1, 0.005);
            }
}

/* Its Gram matrix has eigenvalues from 1 down to 1e-18, and another numbering rounds otherwise. */
Test(negative_norm_gap, keeps_its_digits_far_below_the_root_of_the_rounding) {
    const char *problem = "k=1 order=3 cells=5 sobolev=-5";
    assert_close(measured("negative_norm_gap", problem_of("%s renumber=3", problem)),
                 measured("negative_norm_gap", problem_of("%s", problem)), 1e-13);
}
