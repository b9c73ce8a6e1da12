#include "fem/interval.h"
#include "support.h"
#include "tuning/tuning.h"

/* The 1D scheme applied to the interpolant of exp(itx), at the p nodes of a cell. */
static double largest_defect(int p, double t, const hc_scalar *gamma) {
    hc_interval unit;
    hc_interval_init(&unit, p);
    hc_long_scalar rows[HC_MAX_ORDER] = {0};
    for (int a = 0; a <= 2 * p; a++)
        for (int b = 0; b <= 2 * p; b++) {
            const long double cell =
                a <= p && b <= p ? unit.stiffness[a][b] - t * t * unit.mass[a][b] : 0;
            rows[a % p] += (cell + hc_interval_penalty(&unit, gamma, a, b)) *
                           cexpl(I * (long double)t * (b - a) / p);
        }
    double largest = 0;
    for (int a = 0; a < p; a++)
        largest = fmax(largest, (double)cabsl(rows[a]));
    return largest;
}

Test(penalty, makes_the_interpolated_wave_a_discrete_solution) {
    for (int p = 1; p <= 3; p++)
        for (int step = 4; step <= 38; step++) {
            const double t = 0.1 * step;
            hc_scalar gamma[HC_MAX_ORDER] = {0};
            for (int j = 1; j <= p; j++)
                gamma[j - 1] = hc_tuned_penalty(p, j, t);
            cr_assert(largest_defect(p, t, gamma) < 1e-14 * t * t, "p = %d, t = %g", p, t);
            gamma[p - 1] *= 1.01;
            cr_assert(largest_defect(p, t, gamma) > 1e-10 * t * t, "p = %d, t = %g", p, t);
        }
}

Test(penalty, reaches_its_limit_for_tiny_kh) {
    const double reciprocal[3][3] = {{12}, {60, 720}, {120, 5040, 136080}};
    for (int p = 1; p <= 3; p++)
        for (int j = 1; j <= p; j++)
            for (int digits = 7; digits <= 15; digits += 4)
                assert_close(hc_tuned_penalty(p, j, pow(10, -digits)) * reciprocal[p - 1][j - 1],
                             -1, 1e-13);
}

/* The paper's formulas as printed, evaluated with 150 digits by mpmath. */
Test(penalty, has_twelve_digits_from_small_kh_to_the_first_pole) {
    static const struct {
        int p;
        double t, gamma[3];
    } values[] = {
        {1, 0.001, {-0.08333333611111095}},
        {1, 0.03, {-0.08333583319938789}},
        {1, 0.5, {-0.08401707589664616}},
        {1, 1.999, {-0.08981619696104793}},
        {1, 2.001, {-0.08981468739348888}},
        {1, 6.28, {383101536477.3774}},
        {2, 0.001, {-0.01666666818783077, -0.001388888926091266}},
        {2, 0.03, {-0.01666803577968992, -0.001388922367641311}},
        {2, 0.5, {-0.01705205645472345, -0.001397919892532}},
        {2, 1.999, {-0.02428114552245902, -0.00142794000837612}},
        {2, 2.001, {-0.02430004677640674, -0.001427685813640437}},
        {2, 6.28, {-80979.58759453668, 7981282347.362992}},
        {3, 0.001, {-0.00833333392857145, -0.0001984127083333334, -7.34861818755847e-6}},
        {3, 0.03, {-0.008333869065178763, -0.000198421627064534, -7.348373468257051e-6}},
        {3, 0.5, {-0.008483501734306013, -0.0002008988386087414, -7.277651118774138e-6}},
        {3, 1.999, {-0.01106072360919498, -0.0002383709369209143, -5.414159003856087e-6}},
        {3, 2.001, {-0.01106684399812937, -0.0002384480725378522, -5.40842532352081e-6}},
        {3, 3.95, {2.396890998488296, -0.0001085758127807156, -2.375488116229654e-5}},
    };
    for (size_t i = 0; i < HC_COUNT(values); i++)
        for (int j = 1; j <= values[i].p; j++)
            assert_close(hc_tuned_penalty(values[i].p, j, values[i].t) / values[i].gamma[j - 1], 1,
                         1e-12);
}

Test(penalty, of_the_wrong_sign_is_refused_with_the_reason) {
    cr_assert(refusal(problem_of("k=5 order=2 cells=4 method=cip gamma=0.1,-0.001i")) ==
              HC_INVALID);
    cr_assert(strstr(last_error.message, "gamma 2 has the negative imaginary part") != NULL);
}

Test(penalty, tuned_for_boxes_is_never_applied_elsewhere) {
    const char *const meshes[] = {"cell=tri", "domain=disk cell=quad", "perturb=0.1",
                                  "domain=cube cell=tet"};
    for (size_t i = 0; i < HC_COUNT(meshes); i++)
        for (int top = 0; top < 2; top++) {
            cr_assert(refusal(problem_of("k=5 order=2 cells=2 method=%s %s",
                                         top ? "cip-top" : "cip", meshes[i])) == HC_INVALID);
            cr_assert(strstr(last_error.message, "--gamma") != NULL);
        }
}

Test(dispersion, of_linear_elements_has_its_closed_form) {
    for (int step = 1; step <= 8; step++) {
        const double t = 0.25 * step, expected = acos((6 - 2 * t * t) / (6 + t * t));
        assert_close(measured("discrete_k", problem_of("k=%g order=1 cells=1", t)), expected,
                     1e-14);
        assert_close(
            measured("discrete_k", problem_of("k=%.17g order=1 cells=1 angle=45", t * M_SQRT2)),
            M_SQRT2 * expected, 1e-13);
    }
}

Test(dispersion, with_an_imaginary_penalty_damps_the_wave) {
    cr_assert(measured("discrete_k_imag", problem_of("k=1 order=1 cells=1 method=cip gamma=0.1i")) <
              -0.01);
}
