#include "fem/interval.h"
#include "support.h"

static double monomial(const double x[3], const int power[3]) {
    return pow(x[0], power[0]) * pow(x[1], power[1]) * pow(x[2], power[2]);
}

/* The i-th exponent in [0, degree]^d; false if a simplex's polynomials of that degree lack it. */
static bool exponent(hc_shape shape, int degree, int i, int power[3]) {
    for (int d = 0; d < 3; d++, i /= degree + 1)
        power[d] = i % (degree + 1);
    return !shape.simplex || power[0] + power[1] + power[2] <= degree;
}

static double exact_integral(hc_shape shape, const int power[3]) {
    if (!shape.simplex)
        return 1.0 / ((power[0] + 1) * (power[1] + 1) * (power[2] + 1));
    return tgamma(power[0] + 1) * tgamma(power[1] + 1) * tgamma(power[2] + 1) /
           tgamma(power[0] + power[1] + power[2] + shape.dimension + 1);
}

static double integral_by(const hc_rule *rule, const int power[3]) {
    double sum = 0;
    for (int q = 0; q < rule->count; q++)
        sum += rule->weights[q] * monomial(rule->points[q], power);
    return sum;
}

Test(quadrature, is_exact_to_its_degree_and_no_further) {
    for (const hc_shape *shape = all_shapes; shape < all_shapes + 4; shape++)
        for (int n = 1; n <= 6; n++) {
            hc_arena arena = {0};
            const hc_rule rule = hc_rule_create(*shape, n, &arena);
            int power[3];
            for (int i = 0; i < (int)hc_power(2 * (size_t)n, shape->dimension); i++)
                if (exponent(*shape, 2 * n - 1, i, power))
                    assert_close(integral_by(&rule, power) / exact_integral(*shape, power), 1,
                                 1e-13);
            const int beyond[3] = {2 * n, 0, 0};
            cr_assert(fabs(integral_by(&rule, beyond) / exact_integral(*shape, beyond) - 1) > 1e-8);
            hc_release(&arena);
        }
}

Test(quadrature, integrates_a_fast_wave_with_many_points) {
    hc_arena arena = {0};
    const hc_rule rule = hc_rule_create((hc_shape){1, false}, 300, &arena);
    double sum = 0;
    for (int q = 0; q < rule.count; q++)
        sum += rule.weights[q] * cos(400 * rule.points[q][0]);
    assert_close(sum, sin(400) / 400, 1e-14);
    hc_release(&arena);
}

static void assert_reproduces(const hc_element *element, const int power[3]) {
    const double at[3] = {0.21, 0.33, element->shape.dimension == 3 ? 0.17 : 0};
    double basis[HC_MAX_NODES][4], sum[4] = {0}, node[3];
    hc_element_evaluate(element, at, basis);
    for (int i = 0; i < element->node_count; i++) {
        hc_node_position(element, i, node);
        for (int a = 0; a < 4; a++)
            sum[a] += monomial(node, power) * basis[i][a];
    }
    assert_close(sum[0], monomial(at, power), 1e-13);
    for (int d = 0; d < 3 && at[d] > 0; d++)
        assert_close(sum[d + 1], power[d] * monomial(at, power) / at[d], 1e-11);
}

Test(element, reproduces_polynomials_and_their_gradients) {
    for (const hc_shape *shape = all_shapes; shape < all_shapes + 4; shape++)
        for (int p = 1; p <= (shape->simplex ? 4 : 6); p++) {
            hc_element element;
            hc_element_init(&element, *shape, p);
            int power[3];
            for (int i = 0; i < (int)hc_power((size_t)p + 1, shape->dimension); i++)
                if (exponent(*shape, p, i, power))
                    assert_reproduces(&element, power);
        }
}

Test(element, series_along_an_axis_are_the_intervals_derivatives) {
    for (int p = 1; p <= HC_MAX_ORDER; p++) {
        hc_element element;
        hc_series basis[HC_MAX_NODES];
        hc_element_init(&element, (hc_shape){2, false}, p);
        hc_element_along(&element, (hc_series[3]){{{0.3, 1}}, {{0}}, {{0}}}, p, basis);
        for (int node = 0; node <= p; node++)
            for (int j = 0; j <= p; j++)
                assert_close(basis[node].c[j] * tgamma(j + 1),
                             (double)hc_interval_basis(p, node, j, 0.3L),
                             1e-13 * pow(2 * p, j + 1));
    }
}
