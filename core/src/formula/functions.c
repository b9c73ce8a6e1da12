/* The operators and functions of the formula language, each with its rule of differentiation. */
#include "formula/formula.h"

#include <string.h>

static const hc_jet undefined = {NAN, {NAN, NAN, NAN}, NAN, true};

static hc_jet constant(hc_scalar value) {
    return (hc_jet){.value = value};
}

static hc_scalar gradients_dot(const hc_jet *a, const hc_jet *b) {
    return a->gradient[0] * b->gradient[0] + a->gradient[1] * b->gradient[1] +
           a->gradient[2] * b->gradient[2];
}

/* g(a) from g, g' and g'':  ∇g = g' ∇a,  Δg = g' Δa + g'' ∇a·∇a. */
static hc_jet chain(const hc_jet *a, hc_scalar g, hc_scalar first, hc_scalar second) {
    if (!a->varies)
        return constant(g);
    hc_jet result = {g, {0}, first * a->laplacian + second * gradients_dot(a, a), true};
    for (int d = 0; d < 3; d++)
        result.gradient[d] = first * a->gradient[d];
    return result;
}

/* s a + t b */
static hc_jet combine(hc_scalar s, const hc_jet *a, hc_scalar t, const hc_jet *b) {
    hc_jet result = {s * a->value + t * b->value,
                     {0},
                     s * a->laplacian + t * b->laplacian,
                     a->varies || b->varies};
    for (int d = 0; d < 3; d++)
        result.gradient[d] = s * a->gradient[d] + t * b->gradient[d];
    return result;
}

static hc_jet product(const hc_jet *a, const hc_jet *b) {
    hc_jet result = combine(b->value, a, a->value, b);
    result.value = a->value * b->value;
    result.laplacian += 2 * gradients_dot(a, b);
    return result;
}

/* The core is compiled with the fast complex division, which overflows in its intermediates. */
static hc_scalar quotient(hc_scalar a, hc_scalar b) {
    if (cimag(b) == 0)
        return CMPLX(creal(a) / creal(b), cimag(a) == 0 ? 0 : cimag(a) / creal(b));
    const double scale = fmax(fabs(creal(b)), fabs(cimag(b)));
    return (a / scale) / (b / scale);
}

/* Takes the upper side of the branch cut on the negative axis, however the zero was signed. */
static hc_scalar principal(hc_scalar z) {
    return cimag(z) == 0 ? CMPLX(creal(z), 0) : z;
}

static hc_scalar raised(hc_scalar base, hc_scalar exponent) {
    const double e = creal(exponent);
    if (cimag(base) == 0 && cimag(exponent) == 0 && (creal(base) >= 0 || e == floor(e)))
        return pow(creal(base), e);
    return exponent == 0 ? 1 : cpow(principal(base), exponent);
}

static hc_jet add(const hc_jet *a) {
    return combine(1, a, 1, a + 1);
}

static hc_jet subtract(const hc_jet *a) {
    return combine(1, a, -1, a + 1);
}

static hc_jet negate(const hc_jet *a) {
    return chain(a, 0 - a->value, -1, 0);
}

static hc_jet multiply(const hc_jet *a) {
    return product(a, a + 1);
}

static hc_jet divide(const hc_jet *a) {
    const hc_scalar w = quotient(1, a[1].value);
    const hc_jet reciprocal = chain(a + 1, w, -w * w, 2 * w * w * w);
    hc_jet result = product(a, &reciprocal);
    result.value = quotient(a[0].value, a[1].value);
    return result;
}

static hc_jet exponential(const hc_jet *a) {
    const hc_scalar e = cexp(a->value);
    return chain(a, e, e, e);
}

static hc_jet logarithm(const hc_jet *a) {
    const hc_scalar w = quotient(1, a->value);
    return chain(a, clog(principal(a->value)), w, -w * w);
}

static hc_jet power(const hc_jet *a) {
    if (a[1].varies) {
        const hc_jet log_base = logarithm(a), exponent = product(&log_base, a + 1);
        return exponential(&exponent);
    }
    const hc_scalar z = a->value, e = a[1].value;
    return chain(a, raised(z, e), e == 0 ? 0 : e * raised(z, e - 1),
                 e == 0 || e == 1 ? 0 : e * (e - 1) * raised(z, e - 2));
}

static hc_jet square_root(const hc_jet *a) {
    const hc_scalar s = csqrt(principal(a->value)), w = quotient(0.5, s);
    return chain(a, s, w, -2 * w * w * w);
}

static hc_jet sine(const hc_jet *a) {
    const hc_scalar s = csin(a->value);
    return chain(a, s, ccos(a->value), -s);
}

static hc_jet cosine(const hc_jet *a) {
    const hc_scalar c = ccos(a->value);
    return chain(a, c, -csin(a->value), -c);
}

static hc_jet tangent(const hc_jet *a) {
    const hc_scalar t = ctan(a->value);
    return chain(a, t, 1 + t * t, 2 * t * (1 + t * t));
}

static hc_jet hyperbolic_sine(const hc_jet *a) {
    const hc_scalar s = csinh(a->value);
    return chain(a, s, ccosh(a->value), s);
}

static hc_jet hyperbolic_cosine(const hc_jet *a) {
    const hc_scalar c = ccosh(a->value);
    return chain(a, c, csinh(a->value), c);
}

static hc_jet hyperbolic_tangent(const hc_jet *a) {
    const hc_scalar t = ctanh(a->value);
    return chain(a, t, 1 - t * t, -2 * t * (1 - t * t));
}

static hc_jet arc_sine(const hc_jet *a) {
    const hc_scalar z = principal(a->value), angle = casin(z), w = quotient(1, ccos(angle));
    return chain(a, angle, w, z * w * w * w);
}

static hc_jet arc_cosine(const hc_jet *a) {
    const hc_scalar z = principal(a->value), angle = cacos(z), w = quotient(-1, csin(angle));
    return chain(a, angle, w, z * w * w * w);
}

static hc_jet arc_tangent(const hc_jet *a) {
    const hc_scalar z = a->value, w = quotient(1, 1 + z * z);
    return chain(a, catan(z), w, -2 * z * w * w);
}

static hc_jet conjugate(const hc_jet *a) {
    hc_jet result = {conj(a->value), {0}, conj(a->laplacian), a->varies};
    for (int d = 0; d < 3; d++)
        result.gradient[d] = conj(a->gradient[d]);
    return result;
}

static hc_jet real_part(const hc_jet *a) {
    const hc_jet mirrored = conjugate(a);
    return combine(0.5, a, 0.5, &mirrored);
}

static hc_jet imaginary_part(const hc_jet *a) {
    const hc_jet mirrored = conjugate(a);
    return combine(CMPLX(0, -0.5), a, CMPLX(0, 0.5), &mirrored);
}

static hc_jet absolute(const hc_jet *a) {
    if (!a->varies)
        return constant(cabs(a->value));
    const hc_jet mirrored = conjugate(a), square = product(a, &mirrored);
    return square_root(&square);
}

/* atan2(y, x) = Im log(x + iy) */
static hc_jet polar_angle(const hc_jet *a) {
    if (cimag(a[0].value) != 0 || cimag(a[1].value) != 0)
        return undefined;
    const hc_jet z = combine(CMPLX(0, 1), a, 1, a + 1), log_z = logarithm(&z);
    hc_jet result = imaginary_part(&log_z);
    result.value = atan2(creal(a[0].value), creal(a[1].value));
    return result;
}

/* Functions with jumps or kinks take real constants only: of position, their f is no function. */
static bool is_real_constant(const hc_jet *a) {
    return !a->varies && cimag(a->value) == 0 && !isnan(creal(a->value));
}

static hc_jet of_constant(const hc_jet *a, double (*function)(double)) {
    return is_real_constant(a) ? constant(function(creal(a->value))) : undefined;
}

static hc_jet round_down(const hc_jet *a) {
    return of_constant(a, floor);
}

static hc_jet round_up(const hc_jet *a) {
    return of_constant(a, ceil);
}

static hc_jet round_nearest(const hc_jet *a) {
    return of_constant(a, round);
}

static hc_jet factorial(const hc_jet *a) {
    return is_real_constant(a) ? constant(tgamma(creal(a->value) + 1)) : undefined;
}

static hc_jet minimum(const hc_jet *a) {
    if (!is_real_constant(a) || !is_real_constant(a + 1))
        return undefined;
    return constant(fmin(creal(a[0].value), creal(a[1].value)));
}

static hc_jet maximum(const hc_jet *a) {
    if (!is_real_constant(a) || !is_real_constant(a + 1))
        return undefined;
    return constant(fmax(creal(a[0].value), creal(a[1].value)));
}

/* The cylinder function C = s J_n + t Y_n of a real argument, for a whole number n:
 * C' = (C_{n-1} - C_{n+1})/2 and C'' = (C_{n-2} - 2 C_n + C_{n+2})/4, finite at 0 for J. */
static hc_jet cylinder(hc_jet order, const hc_jet *argument, hc_scalar s, hc_scalar t) {
    const double n = creal(order.value), x = creal(argument->value);
    if (!is_real_constant(&order) || n != floor(n) || fabs(n) > 1000 || cimag(argument->value) != 0)
        return undefined;
    hc_scalar c[5];
    for (int i = 0; i < 5; i++) {
        const int m = (int)n + i - 2;
        c[i] = (s == 0 ? 0 : s * jn(m, x)) + (t == 0 ? 0 : t * yn(m, x));
    }
    return chain(argument, c[2], (c[1] - c[3]) / 2, (c[0] - 2 * c[2] + c[4]) / 4);
}

static hc_jet bessel_j(const hc_jet *a) {
    return cylinder(a[0], a + 1, 1, 0);
}

static hc_jet bessel_y(const hc_jet *a) {
    return cylinder(a[0], a + 1, 0, 1);
}

static hc_jet hankel_1(const hc_jet *a) {
    return cylinder(a[0], a + 1, 1, CMPLX(0, 1));
}

static hc_jet hankel_2(const hc_jet *a) {
    return cylinder(a[0], a + 1, 1, CMPLX(0, -1));
}

static hc_jet bessel_j0(const hc_jet *a) {
    return cylinder(constant(0), a, 1, 0);
}

static hc_jet bessel_j1(const hc_jet *a) {
    return cylinder(constant(1), a, 1, 0);
}

static hc_jet bessel_y0(const hc_jet *a) {
    return cylinder(constant(0), a, 0, 1);
}

static hc_jet bessel_y1(const hc_jet *a) {
    return cylinder(constant(1), a, 0, 1);
}

static const hc_function functions[] = {{"+", 2, add},
                                        {"-", 2, subtract},
                                        {"*", 2, multiply},
                                        {"/", 2, divide},
                                        {"^", 2, power},
                                        {"negate", 1, negate},
                                        {"pow", 2, power},
                                        {"sqrt", 1, square_root},
                                        {"exp", 1, exponential},
                                        {"log", 1, logarithm},
                                        {"ln", 1, logarithm},
                                        {"sin", 1, sine},
                                        {"cos", 1, cosine},
                                        {"tan", 1, tangent},
                                        {"sinh", 1, hyperbolic_sine},
                                        {"cosh", 1, hyperbolic_cosine},
                                        {"tanh", 1, hyperbolic_tangent},
                                        {"asin", 1, arc_sine},
                                        {"acos", 1, arc_cosine},
                                        {"atan", 1, arc_tangent},
                                        {"atan2", 2, polar_angle},
                                        {"conj", 1, conjugate},
                                        {"re", 1, real_part},
                                        {"im", 1, imaginary_part},
                                        {"abs", 1, absolute},
                                        {"floor", 1, round_down},
                                        {"ceil", 1, round_up},
                                        {"round", 1, round_nearest},
                                        {"factorial", 1, factorial},
                                        {"min", 2, minimum},
                                        {"max", 2, maximum},
                                        {"besselj", 2, bessel_j},
                                        {"bessely", 2, bessel_y},
                                        {"hankel1", 2, hankel_1},
                                        {"hankel2", 2, hankel_2},
                                        {"j0", 1, bessel_j0},
                                        {"j1", 1, bessel_j1},
                                        {"y0", 1, bessel_y0},
                                        {"y1", 1, bessel_y1}};

const hc_function *hc_function_named(const char *name) {
    for (size_t i = 0; i < HC_COUNT(functions); i++)
        if (strcmp(functions[i].name, name) == 0)
            return &functions[i];
    return NULL;
}
