/* Bessel functions and Legendre polynomials, with their derivatives. */
#include "formula/bessel.h"
#include "formula/jet.h"

enum { HIGHEST_ORDER = 1000 };

/* A solution of Bessel's equation, as so much of the first kind and so much of the second. */
typedef struct {
    hc_scalar first, second;
} blend;

#define FIRST ((blend){1, 0})
#define SECOND ((blend){0, 1})
#define HANKEL_1 ((blend){1, CMPLX(0, 1)})
#define HANKEL_2 ((blend){1, CMPLX(0, -1)})

static hc_scalar cylinder_value(blend kind, double order, double x) {
    return (kind.first == 0 ? 0 : kind.first * hc_bessel_j(order, x)) +
           (kind.second == 0 ? 0 : kind.second * hc_bessel_y(order, x));
}

static bool is_order(const hc_jet *order) {
    return is_real_constant(order) && fabs(creal(order->value)) <= HIGHEST_ORDER;
}

static bool is_degree(const hc_jet *order) {
    const double n = creal(order->value);
    return is_order(order) && n >= 0 && n == floor(n);
}

static hc_jet cylinder(blend kind, hc_jet order, const hc_jet *argument) {
    const double n = creal(order.value), x = creal(argument->value);
    if (!is_order(&order) || !is_real(argument))
        return undefined();
    const hc_scalar c = cylinder_value(kind, n, x);
    if (!argument->varies)
        return constant(c);
    const hc_scalar below = cylinder_value(kind, n - 1, x);
    if (fabs(x) > 1) { /* C'' from Bessel's equation, which cancels near 0 */
        const hc_scalar slope = below - n / x * c;
        return chain(argument, c, slope, (n * n / (x * x) - 1) * c - slope / x);
    }
    const hc_scalar outer = cylinder_value(kind, n - 2, x) + cylinder_value(kind, n + 2, x);
    return chain(argument, c, (below - cylinder_value(kind, n + 1, x)) / 2, (outer - 2 * c) / 4);
}

/* C' = (C_{n-1} - C_{n+1})/2 */
static hc_jet cylinder_derivative(blend kind, const hc_jet *a) {
    if (!is_order(a))
        return undefined();
    const hc_jet below = cylinder(kind, constant(a->value - 1), a + 1);
    const hc_jet above = cylinder(kind, constant(a->value + 1), a + 1);
    return combine(0.5, &below, -0.5, &above);
}

/* The recurrence below gives the negative orders no weight. */
static hc_scalar spherical_value(blend kind, int n, double x) {
    if (n < 0)
        return 0;
    return (kind.first == 0 ? 0 : kind.first * hc_spherical_j(n, x)) +
           (kind.second == 0 ? 0 : kind.second * hc_spherical_y(n, x));
}

/* c_n' = (n c_{n-1} - (n + 1) c_{n+1})/(2n + 1) */
static hc_scalar spherical_slope(int n, hc_scalar below, hc_scalar above) {
    return (n * below - (n + 1) * above) / (2.0 * n + 1);
}

static hc_jet spherical(blend kind, const hc_jet *a) {
    if (!is_degree(a) || !is_real(a + 1))
        return undefined();
    const int n = (int)creal(a->value);
    const double x = creal(a[1].value);
    if (!a[1].varies)
        return constant(spherical_value(kind, n, x));
    hc_scalar c[5];
    for (int i = 0; i < 5; i++)
        c[i] = spherical_value(kind, n + i - 2, x);
    const hc_scalar second =
        spherical_slope(n, spherical_slope(n - 1, c[0], c[2]), spherical_slope(n + 1, c[2], c[4]));
    return chain(a + 1, c[2], spherical_slope(n, c[1], c[3]), second);
}

/* Bonnet's recurrence, with P'_{m+1} = (m + 1) P_m + z P'_m and its derivative. */
static hc_jet legendre(const hc_jet *a) {
    if (!is_degree(a))
        return undefined();
    const int n = (int)creal(a->value);
    const hc_scalar z = a[1].value;
    hc_scalar previous = 0, value = 1, first = 0, second = 0;
    for (int m = 0; m < n; m++) {
        const hc_scalar next = ((2 * m + 1) * z * value - m * previous) / (m + 1.0);
        second = (m + 2) * first + z * second;
        first = (m + 1) * value + z * first;
        previous = value;
        value = next;
    }
    return chain(a + 1, value, first, second);
}

static hc_jet bessel_j(const hc_jet *a) {
    return cylinder(FIRST, a[0], a + 1);
}

static hc_jet bessel_y(const hc_jet *a) {
    return cylinder(SECOND, a[0], a + 1);
}

static hc_jet hankel_1(const hc_jet *a) {
    return cylinder(HANKEL_1, a[0], a + 1);
}

static hc_jet hankel_2(const hc_jet *a) {
    return cylinder(HANKEL_2, a[0], a + 1);
}

static hc_jet bessel_j0(const hc_jet *a) {
    return cylinder(FIRST, constant(0), a);
}

static hc_jet bessel_j1(const hc_jet *a) {
    return cylinder(FIRST, constant(1), a);
}

static hc_jet bessel_y0(const hc_jet *a) {
    return cylinder(SECOND, constant(0), a);
}

static hc_jet bessel_y1(const hc_jet *a) {
    return cylinder(SECOND, constant(1), a);
}

static hc_jet bessel_j_prime(const hc_jet *a) {
    return cylinder_derivative(FIRST, a);
}

static hc_jet bessel_y_prime(const hc_jet *a) {
    return cylinder_derivative(SECOND, a);
}

static hc_jet hankel_1_prime(const hc_jet *a) {
    return cylinder_derivative(HANKEL_1, a);
}

static hc_jet hankel_2_prime(const hc_jet *a) {
    return cylinder_derivative(HANKEL_2, a);
}

static hc_jet spherical_j(const hc_jet *a) {
    return spherical(FIRST, a);
}

static hc_jet spherical_y(const hc_jet *a) {
    return spherical(SECOND, a);
}

static hc_jet spherical_h1(const hc_jet *a) {
    return spherical(HANKEL_1, a);
}

static hc_jet spherical_h2(const hc_jet *a) {
    return spherical(HANKEL_2, a);
}

static const hc_function functions[] = {
    {"besselj", 2, HC_BY_POINTS, HC_UNIT_SCALE, bessel_j, NULL},
    {"bessely", 2, HC_BY_POINTS, HC_UNIT_SCALE, bessel_y, NULL},
    {"hankel1", 2, HC_BY_POINTS, HC_UNIT_SCALE, hankel_1, NULL},
    {"hankel2", 2, HC_BY_POINTS, HC_UNIT_SCALE, hankel_2, NULL},
    {"j0", 1, HC_BY_POINTS, HC_UNIT_SCALE, bessel_j0, NULL},
    {"j1", 1, HC_BY_POINTS, HC_UNIT_SCALE, bessel_j1, NULL},
    {"y0", 1, HC_BY_POINTS, HC_UNIT_SCALE, bessel_y0, NULL},
    {"y1", 1, HC_BY_POINTS, HC_UNIT_SCALE, bessel_y1, NULL},
    {"jvp", 2, HC_BY_POINTS, HC_UNIT_SCALE, bessel_j_prime, NULL},
    {"yvp", 2, HC_BY_POINTS, HC_UNIT_SCALE, bessel_y_prime, NULL},
    {"h1vp", 2, HC_BY_POINTS, HC_UNIT_SCALE, hankel_1_prime, NULL},
    {"h2vp", 2, HC_BY_POINTS, HC_UNIT_SCALE, hankel_2_prime, NULL},
    {"spherical_jn", 2, HC_BY_POINTS, HC_UNIT_SCALE, spherical_j, NULL},
    {"spherical_yn", 2, HC_BY_POINTS, HC_UNIT_SCALE, spherical_y, NULL},
    {"spherical_h1", 2, HC_BY_POINTS, HC_UNIT_SCALE, spherical_h1, NULL},
    {"spherical_h2", 2, HC_BY_POINTS, HC_UNIT_SCALE, spherical_h2, NULL},
    {"legendre", 2, HC_BY_POINTS, HC_UNIT_SCALE, legendre, NULL}};

const hc_function *hc_special_function_named(const char *name) {
    return hc_find_function(functions, HC_COUNT(functions), name);
}
