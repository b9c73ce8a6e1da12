/* The operators and the elementary functions, each with its rule of differentiation. */
#include "formula/jet.h"

#include <string.h>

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

static hc_jet real_part(const hc_jet *a) {
    const hc_jet mirrored = conjugate(a);
    return combine(0.5, a, 0.5, &mirrored);
}

static hc_jet imaginary_part(const hc_jet *a) {
    const hc_jet mirrored = conjugate(a);
    return combine(CMPLX(0, -0.5), a, CMPLX(0, 0.5), &mirrored);
}

/* atan2(y, x) = Im log(x + iy) */
static hc_jet polar_angle(const hc_jet *a) {
    if (cimag(a[0].value) != 0 || cimag(a[1].value) != 0)
        return undefined();
    const hc_jet z = combine(CMPLX(0, 1), a, 1, a + 1), log_z = logarithm(&z);
    hc_jet result = imaginary_part(&log_z);
    result.value = atan2(creal(a[0].value), creal(a[1].value));
    return result;
}

static hc_jet polar_angle_of_point(const hc_jet *a) {
    const hc_jet swapped[2] = {a[1], a[0]};
    return polar_angle(swapped);
}

static hc_jet argument(const hc_jet *a) {
    const hc_jet log_z = logarithm(a);
    return imaginary_part(&log_z);
}

static hc_jet hypotenuse(const hc_jet *a) {
    const hc_jet first = product(a, a), second = product(a + 1, a + 1);
    const hc_jet sum = combine(1, &first, 1, &second);
    return square_root(&sum);
}

static hc_jet unit_phasor(const hc_jet *a) {
    const hc_jet phase = combine(CMPLX(0, 1), a, 0, a);
    return exponential(&phase);
}

static hc_jet decimal_logarithm(const hc_jet *a) {
    const hc_jet natural = logarithm(a);
    return combine(M_LOG10E, &natural, 0, &natural);
}

/* Step functions take real constants only. */
static hc_jet of_constant(const hc_jet *a, double (*function)(double)) {
    return is_real_constant(a) ? constant(function(creal(a->value))) : undefined();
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
    return is_real_constant(a) ? constant(tgamma(creal(a->value) + 1)) : undefined();
}

static const hc_function functions[] = {
    {"+", 2, HC_PLUS, HC_NO_SCALE, add, NULL},
    {"-", 2, HC_MINUS, HC_NO_SCALE, subtract, NULL},
    {"*", 2, HC_TIMES, HC_NO_SCALE, multiply, NULL},
    {"/", 2, HC_BY_POINTS, HC_DIVISOR_SCALE, divide, NULL},
    {"^", 2, HC_BY_POINTS, HC_BASE_SCALE, power, NULL},
    {"negate", 1, HC_BY_POINTS, HC_NO_SCALE, negate, NULL},
    {"pow", 2, HC_BY_POINTS, HC_BASE_SCALE, power, NULL},
    {"sqrt", 1, HC_BY_POINTS, HC_OWN_SCALE, square_root, NULL},
    {"exp", 1, HC_EXP, HC_UNIT_SCALE, exponential, NULL},
    {"log", 1, HC_BY_POINTS, HC_OWN_SCALE, logarithm, NULL},
    {"ln", 1, HC_BY_POINTS, HC_OWN_SCALE, logarithm, NULL},
    {"sin", 1, HC_SIN, HC_UNIT_SCALE, sine, NULL},
    {"cos", 1, HC_COS, HC_UNIT_SCALE, cosine, NULL},
    {"tan", 1, HC_BY_POINTS, HC_UNIT_SCALE, tangent, NULL},
    {"sinh", 1, HC_BY_POINTS, HC_UNIT_SCALE, hyperbolic_sine, NULL},
    {"cosh", 1, HC_BY_POINTS, HC_UNIT_SCALE, hyperbolic_cosine, NULL},
    {"tanh", 1, HC_BY_POINTS, HC_UNIT_SCALE, hyperbolic_tangent, NULL},
    {"asin", 1, HC_BY_POINTS, HC_UNIT_SCALE, arc_sine, NULL},
    {"acos", 1, HC_BY_POINTS, HC_UNIT_SCALE, arc_cosine, NULL},
    {"atan", 1, HC_BY_POINTS, HC_UNIT_SCALE, arc_tangent, NULL},
    {"atan2", 2, HC_BY_POINTS, HC_OWN_SCALE, polar_angle, NULL},
    {"conj", 1, HC_BY_POINTS, HC_NO_SCALE, conjugate, NULL},
    {"re", 1, HC_BY_POINTS, HC_NO_SCALE, real_part, NULL},
    {"im", 1, HC_BY_POINTS, HC_NO_SCALE, imaginary_part, NULL},
    {"floor", 1, HC_BY_POINTS, HC_NO_SCALE, round_down, NULL},
    {"ceil", 1, HC_BY_POINTS, HC_NO_SCALE, round_up, NULL},
    {"round", 1, HC_BY_POINTS, HC_NO_SCALE, round_nearest, NULL},
    {"factorial", 1, HC_BY_POINTS, HC_NO_SCALE, factorial, NULL},
    {"atan2 of x and y", 2, HC_BY_POINTS, HC_OWN_SCALE, polar_angle_of_point, NULL},
    {"arg", 1, HC_BY_POINTS, HC_OWN_SCALE, argument, NULL},
    {"hypot", 2, HC_BY_POINTS, HC_OWN_SCALE, hypotenuse, NULL},
    {"cis", 1, HC_BY_POINTS, HC_UNIT_SCALE, unit_phasor, NULL},
    {"log10", 1, HC_BY_POINTS, HC_OWN_SCALE, decimal_logarithm, NULL}};

const hc_function *hc_find_function(const hc_function *rows, size_t count, const char *name) {
    for (size_t i = 0; i < count; i++)
        if (strcmp(rows[i].name, name) == 0)
            return &rows[i];
    return NULL;
}

const hc_function *hc_function_named(const char *name) {
    const hc_function *found = hc_find_function(functions, HC_COUNT(functions), name);
    if (!found)
        found = hc_piecewise_function_named(name);
    return found ? found : hc_special_function_named(name);
}
