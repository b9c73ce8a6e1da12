/* Whole orders come from libm, and small arguments from GSL. This is the one file that sees GSL.
 *
 * Where the functions oscillate, GSL 2.7 and 2.8 cannot be trusted: near a zero of a lower order
 * they return the wrong sign or NaN, as for Y_1.5(29π/2). There we start from the Hankel function
 * H = J + iY, which has no zeros, and climb to the order by its recurrence. */
#include "formula/bessel.h"

#include "base/base.h"

#include <assert.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_bessel.h>
#include <pthread.h>

static const double OSCILLATES_FROM = 2;

typedef struct {
    double j, y;
} pair;

/* ---- Small arguments ---- */

/* GSL's own handler aborts, even on an underflow. One that the calling program set stays. */
static void replace_default_handler(void) {
    gsl_error_handler_t *earlier = gsl_set_error_handler_off();
    if (earlier)
        gsl_set_error_handler(earlier);
}

static double from_gsl(int (*function)(double, double, gsl_sf_result *), double order, double x) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, replace_default_handler);
    gsl_sf_result result;
    const int status = function(order, x, &result);
    if (status == GSL_EUNDRFLW)
        return 0;
    return status == GSL_SUCCESS ? result.val : NAN;
}

/* ---- Large arguments ---- */

/* h = {H_μ(x), H_(μ+1)(x)} for |μ| <= 1/2, by Temme's backward recurrence for K_μ(z) at z = -ix
 * (J. Comput. Phys. 19, 1975). Its terms fall like exp(-2 √(nx)), and all vanish if |μ| = 1/2. */
static void lowest_hankels(double mu, double x, hc_scalar h[2]) {
    const hc_scalar z = CMPLX(0, -x);
    hc_scalar ratio = 0, sum = 1;
    for (int n = fabs(mu) == 0.5 ? 0 : 12 + (int)(400 / x); n >= 1; n--) {
        ratio = 1 / (2 * (n + z) - ((n + 0.5) * (n + 0.5) - mu * mu) * ratio);
        sum = 1 + ((n - 0.5) * (n - 0.5) - mu * mu) / n * ratio * sum;
    }
    /* The two phases stay apart, so that a large x loses no digits. */
    const hc_scalar wave = cexp(CMPLX(0, x)) * cexp(CMPLX(0, -M_PI / 2 * (mu + 0.5)));
    h[0] = sqrt(2 / (M_PI * x)) * wave / sum;
    h[1] = h[0] * (mu + 0.5 + z - (0.25 - mu * mu) * ratio) / x;
}

/* J_(ν+1)/J_ν for ν > x, by the recurrence from far above, where J is the solution that dies. */
static double falling_ratio(double order, double x) {
    double ratio = 0;
    for (int above = 20 + (int)(8 * cbrt(x)); above >= 1; above--)
        ratio = 1 / (2 * (order + above) / x - ratio);
    return ratio;
}

static pair oscillating(double order, double x) {
    assert(order >= 0 && x >= OSCILLATES_FROM);
    const int steps = (int)ceil(order - 0.5);
    const double mu = order - steps;
    hc_scalar h[2];
    lowest_hankels(mu, x, h);
    for (int n = 1; n <= steps; n++) {
        const hc_scalar next = 2 * (mu + n) / x * h[1] - h[0];
        h[0] = h[1];
        h[1] = next;
    }
    const double y = cimag(h[0]), y_above = cimag(h[1]);
    if (order <= x)
        return (pair){creal(h[0]), y};
    /* Y has grown and drowned J, which the Wronskian gives back. If Y overflowed, J underflows. */
    if (!isfinite(y_above))
        return (pair){0, y};
    return (pair){2 / (M_PI * x) / (falling_ratio(order, x) * y - y_above), y};
}

/* ---- Any order ---- */

/* cos(πν) a + sin(πν) b, where a half-integer's cosine is exactly 0. */
static double turned(double order, double a, double b) {
    const double whole = round(order), rest = order - whole;
    const double sign = fmod(whole, 2) == 0 ? 1 : -1;
    const double first = fabs(rest) == 0.5 ? 0 : cos(M_PI * rest) * a;
    return sign * (first + sin(M_PI * rest) * b);
}

double hc_bessel_j(double order, double x) {
    if (order == floor(order))
        return jn((int)order, x);
    if (x == 0 && order > 0)
        return 0;
    if (!(x > 0) || isinf(x))
        return NAN;
    if (order < 0)
        return turned(-order, hc_bessel_j(-order, x), -hc_bessel_y(-order, x));
    return x < OSCILLATES_FROM ? from_gsl(gsl_sf_bessel_Jnu_e, order, x) : oscillating(order, x).j;
}

double hc_bessel_y(double order, double x) {
    if (order == floor(order))
        return yn((int)order, x);
    if (!(x > 0) || isinf(x))
        return NAN;
    if (order < 0)
        return turned(-order, hc_bessel_y(-order, x), hc_bessel_j(-order, x));
    return x < OSCILLATES_FROM ? from_gsl(gsl_sf_bessel_Ynu_e, order, x) : oscillating(order, x).y;
}

double hc_spherical_j(int n, double x) {
    if (x == 0)
        return n == 0;
    return sqrt(M_PI / (2 * x)) * hc_bessel_j(n + 0.5, x);
}

double hc_spherical_y(int n, double x) {
    return sqrt(M_PI / (2 * x)) * hc_bessel_y(n + 0.5, x);
}
