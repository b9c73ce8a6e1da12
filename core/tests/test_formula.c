#include "support.h"
#include "targets.h"

static hc_value value_at(const char *text, int dimension, const double x[3]) {
    hc_exact exact;
    assert_ok(hc_exact_init(&exact, text, dimension, 5, &last_error));
    const hc_value value = hc_exact_at(&exact, x);
    hc_formula_destroy(exact.formula);
    return value;
}

Test(formula, follows_the_usual_precedence_and_spellings) {
    static const struct {
        const char *text;
        hc_scalar value;
    } cases[] = {{"2+3*4", 14},
                 {"-2^2", -4},
                 {"2^3^2", 512},
                 {"2**-1", 0.5},
                 {"8/4/2", 1},
                 {"1-2-3", -4},
                 {" 1E-3 + 1e-3 ", 2e-3},
                 {".5i*I", -0.5},
                 {"SQRT(-4)", 2 * I},
                 {"(-2)^3", -8},
                 {"K", 5},
                 {"exp(i*pi)", -1},
                 {"factorial(4)", 24},
                 {"max(1, ceil(2.1))", 3},
                 {"abs(3+4i)", 5}};
    for (size_t i = 0; i < HC_COUNT(cases); i++)
        assert_close(value_at(cases[i].text, 2, (double[3]){1, 1, 0}).u, cases[i].value, 1e-15);
}

Test(formula, errors_point_at_their_column) {
    static const char *const cases[][2] = {{"1+", "column 3"},
                                           {"2x", "column 2"},
                                           {"sin(x", "column 6"},
                                           {"x + foo(1)", "column 5: unknown function"},
                                           {"x*w", "column 3: unknown name"},
                                           {"sin(1,2)", "takes 1 argument"},
                                           {"", "column 1"},
                                           {"0x10", "column 1"},
                                           {"1,5", "decimal point"},
                                           {"1e999", "too large"},
                                           {"x)", "column 2"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        hc_exact exact;
        cr_assert(hc_exact_init(&exact, cases[i][0], 2, 1, &last_error) == HC_INVALID, "%s",
                  cases[i][0]);
        cr_assert(strstr(last_error.message, cases[i][1]) != NULL, "%s: %s", cases[i][0],
                  last_error.message);
        hc_formula_destroy(exact.formula);
    }
}

Test(formula, length_and_nesting_are_limited) {
    static char text[3000];
    size_t length = 0;
    for (int depth = 1; depth < HC_FORMULA_MAX_NESTING;
         depth++) /* the most stack that can be asked for */
        length += (size_t)sprintf(text + length, "1+1*pow(1,");
    length += (size_t)sprintf(text + length, "1+1*1");
    memset(text + length, ')', HC_FORMULA_MAX_NESTING - 1);
    assert_close(value_at(text, 2, (double[3]){1, 1, 0}).u, 2, 0);
    hc_formula *formula = NULL;
    memset(text, '(', 1000);
    cr_assert(hc_formula_parse(text, &formula, &last_error) == HC_INVALID &&
              strstr(last_error.message, "nested"));
    memset(text, '1', 2999);
    cr_assert(hc_formula_parse(text, &formula, &last_error) == HC_INVALID &&
              strstr(last_error.message, "longer"));
}

/* Differences are used here only, as a check on the rules. */
Test(formula, every_function_has_the_right_derivatives) {
    static const char *const functions[] = {"sin(%s)",
                                            "cos(%s)",
                                            "tan(%s)",
                                            "sinh(%s)",
                                            "cosh(%s)",
                                            "tanh(%s)",
                                            "exp(%s)",
                                            "log(%s)",
                                            "sqrt(%s)",
                                            "asin(%s)",
                                            "acos(%s)",
                                            "atan(%s)",
                                            "abs(%s)",
                                            "re(%s)",
                                            "im(%s)",
                                            "conj(%s)",
                                            "(%s)^2.5",
                                            "(%s)^x",
                                            "r/(%s)",
                                            "atan2(y,re(%s))",
                                            "besselj(2,re(%s))",
                                            "bessely(1,re(%s))",
                                            "hankel1(0,re(%s))",
                                            "hankel2(1,re(%s))",
                                            "j0(re(%s))"};
    const double x[3] = {0.4, 0.7, 0.3}, step = 1e-4;
    for (size_t i = 0; i < HC_COUNT(functions); i++) {
        char text[100];
        snprintf(text, sizeof text, functions[i], "x*y+z^2+0.2+0.3i*x^2");
        const hc_value at = value_at(text, 3, x);
        hc_scalar laplacian = 0;
        for (int d = 0; d < 3; d++) {
            hc_scalar u[2];
            for (int side = 0; side < 2; side++) {
                double moved[3] = {x[0], x[1], x[2]};
                moved[d] += side ? step : -step;
                u[side] = value_at(text, 3, moved).u;
            }
            assert_close(at.gradient[d], (u[1] - u[0]) / (2 * step), 1e-6);
            laplacian += (u[0] - 2 * at.u + u[1]) / (step * step);
        }
        assert_close(at.f, -laplacian - 25 * at.u, 1e-5);
    }
}

Test(formula, matches_the_built_in_solutions_at_the_origin_too) {
    const char *const typed[] = {"cos(k*r)/k-exp(i*k)/(k*(j0(k)+i*j1(k)))*j0(k*r)",
                                 "cos(k*r)/k-exp(i*k)/(sin(k)+i*(sin(k)/k-cos(k)))*sin(k*r)/(k*r)"};
    const double points[][3] = {{0.3, 0.2, 0}, {0.01, 0, 0}, {0, 0, 0}, {1e-17, -1e-17, 0}};
    for (int d = 2; d <= 3; d++)
        for (size_t i = 0; i < HC_COUNT(points); i++) {
            const hc_value a = value_at(typed[d - 2], d, points[i]),
                           b = value_at("bessel", d, points[i]);
            assert_close(a.u, b.u, 1e-12);
            assert_close(a.gradient[0], b.gradient[0], 1e-11);
            assert_close(a.f, b.f, 1e-9);
        }
}

Test(formula, a_true_singularity_has_no_value) {
    const char *const singular[] = {"1/r",      "log(r)", "x/r", "x*y/r^2", "hankel1(0,k*r)",
                                    "floor(x)", "j0(i+x)"};
    for (size_t i = 0; i < HC_COUNT(singular); i++)
        cr_assert(!hc_is_finite(value_at(singular[i], 2, (double[3]){0}).u), "%s", singular[i]);
    cr_assert(!hc_is_finite(value_at("r", 2, (double[3]){0}).f));
    cr_assert(refusal(problem_of("k=1 order=1 cells=2 exact=1/r metrics=rel_h1_interp")) ==
              HC_INVALID);
    cr_assert(refusal(problem_of("k=1 order=1 cells=2 exact=0*x")) == HC_INVALID);
}

Test(formula, survives_random_text) {
    static const char *const tokens[] = {"x",    "r", "k", "1", "2.5e1", "i", "+",    "-",
                                         "*",    "/", "^", "(", ")",     ",", "sin(", "besselj(",
                                         "max(", " ", ".", "e", "\xC3",  "**"};
    uint64_t seed = 5;
    int taken = 0;
    for (int round = 0; round < 30000; round++) {
        char text[200];
        size_t length = 0;
        for (uint64_t count = 1 + hc_random(&seed) % 9; count > 0; count--)
            length +=
                (size_t)sprintf(text + length, "%s", tokens[hc_random(&seed) % HC_COUNT(tokens)]);
        taken += fuzz_formula(text, length);
    }
    cr_assert(taken > 500 && taken < 15000, "%d were taken", taken);
}
