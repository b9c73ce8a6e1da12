/* Comparisons are plain C: Criterion's typed ones pass on NaN. */
#include "helmcheck_order.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdbool.h>
#include <string.h>

enum { MOST = 64 };

typedef struct {
    size_t count;
    double h[MOST], error[MOST];
} Points;

static const hc_order_question SECOND_ORDER = {.min = 1.85, .max = 2.15, .x_name = "h"};

/* An error that falls with these orders while h shrinks from 1 by `ratio` at each step. */
static Points falling(double ratio, size_t steps, const double *slopes) {
    Points points = {.count = steps + 1, .h = {1}, .error = {1}};
    for (size_t i = 0; i < steps; i++) {
        points.h[i + 1] = points.h[i] / ratio;
        points.error[i + 1] = points.error[i] / pow(ratio, slopes[i]);
    }
    return points;
}

#define STEPS_BY(ratio, ...) \
    falling(ratio, sizeof((double[]){__VA_ARGS__}) / sizeof(double), (double[]){__VA_ARGS__})
#define STEPS(...) STEPS_BY(2, __VA_ARGS__)

static hc_order_finding ask(Points points, hc_order_question question) {
    hc_order_finding finding;
    const hc_order_verdict verdict =
        hc_judge_order(points.count, points.h, points.error, &question, &finding);
    cr_assert(verdict == finding.verdict);
    return finding;
}

static hc_order_verdict verdict_on(Points points) {
    return ask(points, SECOND_ORDER).verdict;
}

Test(order, drops_coarse_meshes_and_says_which) {
    const hc_order_finding found = ask(STEPS(0.3, 1.5, 1.9, 1.98, 2), SECOND_ORDER);
    cr_assert(found.verdict == HC_ORDER_HOLDS && found.used == 3);
    cr_assert(fabs(found.slope - 2) < 1e-12);
    cr_assert(strstr(found.message, "leaving out h = 0.25 to 1"));
    cr_assert(ask(STEPS(7, 2, 2, 2), SECOND_ORDER).used == 4);
    cr_assert(ask(STEPS(2, 2, 2, 2), SECOND_ORDER).used == 5);
}

Test(order, never_drops_a_fine_mesh) {
    cr_assert(verdict_on(STEPS(2, 2, 2, 1.47)) == HC_ORDER_FAILS);
    cr_assert(verdict_on(STEPS(2, 2, 2, 2, 2, 2, 2.4)) == HC_ORDER_FAILS);
    cr_assert(verdict_on(STEPS(2.02, 1.98, 2.01, 1.99, 1.75)) != HC_ORDER_HOLDS);
    cr_assert(verdict_on(STEPS(1.8, 1.98, 1.97, 1.75)) != HC_ORDER_HOLDS);
}

Test(order, finds_its_window_without_the_limits) {
    const Points series[] = {STEPS(1, 1, 1, 2, 2, 2), STEPS(2, 2, 2, 1, 1), STEPS(1.9, 2.1, 1.8)};
    for (size_t i = 0; i < sizeof series / sizeof *series; i++) {
        const hc_order_finding second = ask(series[i], SECOND_ORDER);
        const hc_order_finding first = ask(series[i], (hc_order_question){.min = 0.9, .max = 1.1});
        cr_assert(first.used == second.used && first.slope == second.slope);
    }
}

Test(order, averages_over_noise) {
    const hc_order_finding found = ask(STEPS(1.85, 2.2, 1.9, 2.2, 1.8), SECOND_ORDER);
    cr_assert(found.verdict == HC_ORDER_HOLDS && found.used == 6);
    cr_assert(verdict_on(STEPS(1.35, 1.7, 1.4, 1.7, 1.3)) == HC_ORDER_FAILS);
    cr_assert(verdict_on(STEPS(1.75, 2, 1.7, 2)) == HC_ORDER_UNDECIDED);
}

Test(order, does_not_pass_a_slope_that_is_passing_through) {
    const Points series[] = {
        STEPS(2.87, 2.58, 2),          STEPS(2.3, 2.15, 2),     STEPS(3.5, 2.5, 2),
        STEPS(1.13, 1.42, 2),          STEPS(1.97, 1.93, 1.87), STEPS(2.3, 2.2, 2.1, 2, 1.9),
        STEPS(1.99, 1.98, 1.96, 1.91), STEPS(2.3, 2.05)};
    for (size_t i = 0; i < sizeof series / sizeof *series; i++) {
        const hc_order_finding found = ask(series[i], SECOND_ORDER);
        cr_assert(found.verdict == HC_ORDER_UNDECIDED, "%s", found.message);
        cr_assert(strstr(found.message, "a finer mesh is needed"));
    }
}

Test(order, asks_for_a_finer_mesh_only_where_one_could_help) {
    cr_assert(verdict_on(STEPS(1.2, 1.5, 1.7)) == HC_ORDER_UNDECIDED);
    cr_assert(verdict_on(STEPS(1.4, 1.48, 1.5)) == HC_ORDER_FAILS);
    cr_assert(verdict_on(STEPS(2.4, 1.9, 1.62)) == HC_ORDER_FAILS);
}

Test(order, passes_a_slope_that_has_settled) {
    cr_assert(verdict_on(STEPS(1.61, 1.89, 1.97, 1.99)) == HC_ORDER_HOLDS);
    cr_assert(verdict_on(STEPS(2.66, 2.23, 2.06)) == HC_ORDER_HOLDS);
    cr_assert(verdict_on(STEPS(0.3, 1.34, 1.93)) == HC_ORDER_HOLDS);
    cr_assert(verdict_on(STEPS(1.999, 1.998, 1.996, 1.992)) == HC_ORDER_HOLDS);
    cr_assert(verdict_on(STEPS(1.95, 1.99)) == HC_ORDER_HOLDS);
}

Test(order, sees_two_experiments_between_its_long_steps) {
    const hc_order_finding found = ask(STEPS_BY(sqrt(2), 4, 0, 4, 0, 4, 0, 4, 0), SECOND_ORDER);
    cr_assert(found.verdict == HC_ORDER_FAILS && strstr(found.message, "several experiments"));
}

Test(order, does_not_depend_on_units_or_on_the_order_of_the_points) {
    const Points given = STEPS(1.2, 1.8, 1.95, 1.99);
    Points other = given;
    for (size_t i = 0; i < given.count; i++) {
        other.h[(2 * i + 1) % given.count] = 16000 * given.h[i];
        other.error[(2 * i + 1) % given.count] = 1e-7 * given.error[i];
    }
    const hc_order_finding a = ask(given, SECOND_ORDER), b = ask(other, SECOND_ORDER);
    cr_assert(a.verdict == HC_ORDER_HOLDS && b.verdict == HC_ORDER_HOLDS && a.used == b.used);
    cr_assert(fabs(a.slope - b.slope) < 1e-12 && fabs(a.exponent - b.exponent) < 1e-10);
}

Test(order, ends_where_the_error_is_least_unless_it_is_told) {
    Points counts = STEPS(1, 1.9, 2, 2);
    for (size_t i = 0; i < counts.count; i++)
        counts.h[i] = 1 / counts.h[i];
    hc_order_question question = {.min = -2.1, .max = -1.9};
    const hc_order_finding found = ask(counts, question);
    cr_assert(found.verdict == HC_ORDER_HOLDS && found.toward == HC_TOWARD_INFINITY);
    question.toward = HC_TOWARD_ZERO;
    cr_assert(ask(counts, question).verdict != HC_ORDER_HOLDS);
}

Test(order, extrapolates_an_exponent_with_its_next_term_exactly) {
    Points points = STEPS(0, 0, 0, 0);
    for (size_t i = 0; i < points.count; i++)
        points.error[i] = pow(points.h[i], 2) * exp(0.5 * pow(points.h[i], 2));
    const hc_order_finding found =
        ask(points, (hc_order_question){.min = 1, .max = 3, .window = HC_WINDOW_WHOLE});
    cr_assert(fabs(found.exponent - 2) < 1e-12 && found.slope > 2.1);
    cr_assert(found.exponent_uncertainty >= found.slope - 2 - 1e-12);
    cr_assert(isnan(ask(STEPS(2, 2), SECOND_ORDER).exponent));
}

Test(order, tells_of_a_drift_out_of_the_limits_but_not_of_one_into_them) {
    const hc_order_question whole = {1.85, 2.15, 0.25, HC_TOWARD_ZERO, HC_WINDOW_WHOLE, "h", 0};
    const hc_order_finding found = ask(STEPS(2.4, 1.9, 1.62), whole);
    cr_assert(found.verdict == HC_ORDER_HOLDS && found.drifts);
    cr_assert(!ask(STEPS(1.7, 1.9, 1.97), whole).drifts);
    cr_assert(!ask(STEPS(1.8, 1.95), whole).drifts);
    cr_assert(!ask(STEPS(1.9, 2.1, 1.83, 2.17), whole).drifts);
}

Test(order, refuses_what_has_no_slope) {
    const double bad[] = {0, -1, NAN, INFINITY};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        Points bad_error = STEPS(2, 2, 2), bad_step = bad_error;
        bad_error.error[0] = bad_step.h[3] = bad[i];
        cr_assert(verdict_on(bad_error) == HC_ORDER_BAD_INPUT);
        cr_assert(verdict_on(bad_step) == HC_ORDER_BAD_INPUT);
    }
    cr_assert(strstr(ask(STEPS(2), SECOND_ORDER).message, "three points"));
    cr_assert(strstr(ask(STEPS_BY(1, 2, 2), SECOND_ORDER).message, "share h = 1"));
    cr_assert(hc_judge_order(3, NULL, NULL, &SECOND_ORDER, NULL) == HC_ORDER_BAD_INPUT);
}

Test(order, refuses_a_question_that_could_not_fail_or_could_not_hold) {
    const hc_order_question bad[] = {{.min = -INFINITY, .max = INFINITY},
                                     {.min = 3, .max = 1},
                                     {.min = NAN, .max = 3},
                                     {.min = 1, .max = 3, .margin = -1}};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        cr_assert(ask(STEPS(2, 2), bad[i]).verdict == HC_ORDER_BAD_INPUT);
}

static int holds(Points points, double order, double tolerance) {
    return hc_order_holds(points.count, points.h, points.error, order, tolerance, NULL);
}

Test(usual_question, has_a_tolerance_unless_it_is_given_one) {
    cr_assert(holds(STEPS(1.86, 1.86, 1.86), 2, 0) == 1);
    cr_assert(holds(STEPS(1.84, 1.84, 1.84), 2, 0) == 0);
    cr_assert(holds(STEPS(1.84, 1.84, 1.84), 2, 0.2) == 1);
    cr_assert(holds(STEPS(1.86, 1.86, 1.86), 2, 0.1) == 0);
}

Test(usual_question, is_false_when_undecided_or_on_bad_input) {
    cr_assert(verdict_on(STEPS(2.9, 2.6, 2)) == HC_ORDER_UNDECIDED);
    cr_assert(holds(STEPS(2.9, 2.6, 2), 2, 0) == 0);
    cr_assert(holds(STEPS(2), 2, 0) == 0 && holds(STEPS(2, 2, NAN), 2, 0) == 0);
    cr_assert(holds(STEPS(2, 2, 2), 2, -1) == 0 && holds(STEPS(2, 2, 2), NAN, 0) == 0);
    cr_assert(holds(STEPS(2, 2, 2), 2, INFINITY) == 0);
}

Test(usual_question, takes_the_fine_end_from_the_sign_of_the_order) {
    /* The coarsest mesh is exact by luck, so the error is least at the wrong end. */
    cr_assert(holds(STEPS(-30, 2, 2, 2), 2, 0) == 1);
    cr_assert(holds(STEPS_BY(0.5, -1, -2, -2, -2), -2, 0) == 1);
    cr_assert(holds(STEPS_BY(0.5, -2, -2, -2, -1), -2, 0) == 0);
    cr_assert(holds(STEPS(-2, -2, -2), 2, 0) == 0);
}

Test(usual_question, fails_at_the_rounding_floor) {
    const Points points = STEPS(17, 17, 17);
    hc_order_finding found;
    cr_assert(!hc_order_holds(points.count, points.h, points.error, 17, 0, &found));
    cr_assert(found.verdict == HC_ORDER_FAILS && strstr(found.message, "rounding floor"));
    cr_assert(holds(STEPS(16, 16, 16), 16, 0) == 1);
}
