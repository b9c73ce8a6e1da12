#include "support.h"
#include "targets.h"

static hc_value value_at(const char *text, int dimension, const double x[3]) {
    hc_exact exact;
    assert_ok(hc_exact_init(&exact, text, dimension, 5, 1, &last_error));
    const hc_value value = hc_exact_at(&exact, x, NULL);
    /* Every formula of these tests must give the same at four points at once. */
    double points[4][3] = {{0.1, 0.2, 0}, {0.7, -0.2, 0}, {x[0], x[1], x[2]}, {-0.4, 0.3, 0}};
    hc_value four[4];
    hc_exact_at_packet(&exact, points, NULL, four);
    if (hc_is_finite(value.f)) {
        assert_close(four[2].f, value.f, 1e-11 * (1 + cabs(value.f) + cabs(value.u)));
        assert_close(four[2].gradient[1], value.gradient[1], 1e-12 * (1 + cabs(value.gradient[1])));
    }
    hc_formula_destroy(exact.field.formula);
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
        cr_assert(hc_exact_init(&exact, cases[i][0], 2, 1, 1, &last_error) == HC_INVALID, "%s",
                  cases[i][0]);
        cr_assert(strstr(last_error.message, cases[i][1]) != NULL, "%s: %s", cases[i][0],
                  last_error.message);
        hc_formula_destroy(exact.field.formula);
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

static void assert_same(const char *text, const char *plain, int dimension, double tolerance) {
    static const double points[][3] = {{0.3, 0.7, 0.2}, {0.05, -0.02, 0.04}, {-0.8, 0.1, -0.5}};
    for (size_t i = 0; i < HC_COUNT(points); i++) {
        const double x[3] = {points[i][0], points[i][1], dimension == 3 ? points[i][2] : 0};
        const hc_value a = value_at(text, dimension, x), b = value_at(plain, dimension, x);
        double gap = cabs(a.u - b.u) + cabs(a.f - b.f) / 25;
        for (int d = 0; d < 3; d++)
            gap += cabs(a.gradient[d] - b.gradient[d]) / 5;
        cr_assert(gap <= tolerance * (1 + cabs(b.u)), "%s differs from %s by %g", text, plain, gap);
    }
}

Test(formula, other_languages_spellings_mean_the_same) {
    static const char *const pairs[][2] = {
        {"np.exp(1j*k*x) + numpy.arctan2(y, x)", "exp(i*k*x) + atan2(y, x)"},
        {"scipy.special.jv(1, k*r) * math.pi", "besselj(1, k*r) * pi"},
        {"E**(I*k*x) * r**Rational(2, 3)", "exp(i*k*x) * r^(2/3)"},
        {"ufl.conditional(ufl.lt(x[0], 0), x[1]**2, bessel_J(0, x[0]))", "if(x < 0, y^2, j0(x))"},
        {"x[1] + 2*x[2] + 3*x[3]", "x + 2*y + 3*z"},
        {"2.*sin(x).*y.^2./k + besselh(0, 2, k*r) + besselh(1, 2*r)",
         "2*sin(x)*y^2/k + hankel2(0, k*r) + hankel1(1, 2*r)"},
        {"exp.(im*k*x) + 2im*atan(y, x) + cis(y) \u2212 \u03c0\u00b7\u03b8",
         "exp(i*k*x) + 2i*atan2(y, x) + exp(i*y) - pi*atan2(y, x)"},
        {"Exp[I*ArcTan[x, y]] * HankelH1[0, k*Sqrt[x^2 + y^2]]",
         "exp(i*theta) * hankel1(0, k*hypot(x, y))"},
        {"real(x + i*y) + imag(x + i*y) + angle(x + i*y) + log10(r)",
         "x + y + theta + log(r)/log(10)"},
        {"Sum[x^n, {n, 0, 2}] + Sum(y**m, (m, 1, 2)) + symsum(k, k, 1, 3)",
         "1 + x + x^2 + y + y^2 + 6"},
        {"sum(sum(n*m*x, m, 1, n), n, 1, 3) + sum(1/0, n, 1, 0)", "25*x"},
        {"min(x, y) + max(x, y) + mod(theta, 2*pi)", "x + y + pi + atan2(-y, -x)"}};
    for (size_t i = 0; i < HC_COUNT(pairs); i++)
        assert_same(pairs[i][0], pairs[i][1], 2, 1e-12);
}

Test(formula, special_functions_meet_their_closed_forms_and_series) {
    assert_same("besselj(1/2, k*r)", "sqrt(2/(pi*k*r)) * sin(k*r)", 2, 1e-12);
    assert_same("hankel2(-1/2, k*r)", "sqrt(2/(pi*k*r)) * exp(-i*k*r)", 2, 1e-12);
    assert_same("jvp(0, k*r) + h1vp(0, k*r)", "-j1(k*r) - hankel1(1, k*r)", 2, 1e-12);
    assert_same("spherical_h1(0, k*r) + spherical_yn(1, k*r)",
                "exp(i*k*r)/(i*k*r) - cos(k*r)/(k*r)^2 - sin(k*r)/(k*r)", 3, 1e-11);
    assert_same("sum(i^n * besselj(n, k*r) * exp(i*n*theta), n, -30, 30)", "exp(i*k*x)", 2, 1e-12);
    assert_same("sum((2*n + 1) * i^n * spherical_jn(n, k*r) * legendre(n, z/r), n, 0, 200)",
                "exp(i*k*z)", 3, 1e-12);
    assert_close(value_at("besselj(2/3, 1)", 2, (double[3]){1, 1, 0}).u, 0.5979499736736286, 1e-14);
}

Test(formula, outside_its_domain_a_function_is_not_finite_and_nothing_aborts) {
    static const char *const texts[] = {"besselj(2/3, -x)",
                                        "bessely(900.5, x/1000)",
                                        "spherical_jn(1/2, x)",
                                        "spherical_yn(0, 0*x)",
                                        "min(i*x, 1)",
                                        "sum(n, n, 0, x)",
                                        "sum(n, n, 0, 1/2)",
                                        "sum(n, n, 0, 1e9)",
                                        "floor(x)"};
    for (size_t i = 0; i < HC_COUNT(texts); i++)
        cr_assert(!hc_is_finite(value_at(texts[i], 2, (double[3]){1, 1, 0}).u), "%s", texts[i]);
}

Test(formula, an_ambiguous_spelling_is_refused_with_ours) {
    static const char *const cases[][2] = {{"sin(x[1])", "write x, y and z"},
                                           {"x(1)", "write x, y and z"},
                                           {"jn(0, r)", "spherical_jn(n, x) for SymPy"},
                                           {"sinc(r)", "write sin(x)/x"},
                                           {"exp(j*x)", "i for the imaginary unit"},
                                           {"x.real", "re(a)"},
                                           {"2//3", "write a/b"},
                                           {"np.arctan(y, x)", "takes 1 argument"},
                                           {"0 < x < 1", "column 7"},
                                           {"sum(x^i, i, 0, 2)", "name the index n"},
                                           {"sum(x)", "sum(term, n, first, last)"},
                                           {"\u03c0*theta", "column 3: unknown name 'theta'"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        hc_exact exact;
        cr_assert(hc_exact_init(&exact, cases[i][0], 3, 1, 1, &last_error) == HC_INVALID, "%s",
                  cases[i][0]);
        cr_assert(strstr(last_error.message, cases[i][1]) != NULL, "%s: %s", cases[i][0],
                  last_error.message);
        hc_formula_destroy(exact.field.formula);
    }
}
