/* With x = t/p, each printed formula can be rearranged as
 *
 *     γ = Σ_n (a_n t² + b_n) cos(nx) / (scale · sin^m(x/2) · rest(x)).
 *
 * The sum vanishes to order x^m, so it cancels catastrophically for small t. There we use its
 * Taylor series, starting at the first term that is not zero. */
#include "fem/form.h"

#include <math.h>

enum { COSINES = 7 };

typedef struct {
    int m;
    double scale, a[COSINES], b[COSINES];
} formula;

static const formula formulas[3][3] = {
    {{4, 48, {2, 1}, {-6, 6}}},
    {{6, 768, {1, 2}, {-6, 0, 6}}, {6, 61440, {7, 5.25, 3, -0.25}, {-20, -5, 20, 5}}},
    {{6, -480 * 8, {26, 72, 18, 4}, {-240, 0, 0, 240}},
     {8, 34560 * 16, {62, 2, 56, -2, 2}, {-120, -120, 60, 120, 60}},
     {8, 6531840.0 / 36 * 16, {66, 201, 93, 38, 24, -3, 1}, {-168, -441, 126, 154, 252, 63, 14}}}};

static long double rest(int order, int j, long double x) {
    if (order < 3)
        return order == 1 ? 1 : powl(cosl(x / 2), 2 * j);
    const long double factor = 2 * cosl(x) + 1;
    return j == 1 ? factor * factor * (4 * cosl(x) - 1) : powl(factor, 2 * j - 1);
}

/* The sum, divided by x^m. */
static long double numerator(const formula *f, int order, long double x) {
    long double sum = 0;
    for (int n = 0; n < COSINES; n++) {
        if (order * x > 2) {
            sum += (f->a[n] * order * order * x * x + f->b[n]) * cosl(n * x) / powl(x, f->m);
            continue;
        }
        /* the term in x^i of x² cos(nx), without the factor x^m */
        long double term = (f->m % 4 == 0 ? -1 : 1) * powl(n, f->m - 2) / tgammal(f->m - 1);
        for (int i = f->m; i < 60; i += 2) {
            const long double ratio = -(long double)(n * n) / (i * (i - 1));
            sum += term * (f->a[n] * order * order + f->b[n] * ratio);
            term *= ratio * x * x;
        }
    }
    return sum;
}

double hc_tuned_penalty(int order, int j, double t) {
    const formula *f = &formulas[order - 1][j - 1];
    const long double x = (long double)t / order;
    return (double)(numerator(f, order, x) /
                    (f->scale * powl(sinl(x / 2) / x, f->m) * rest(order, j, x)));
}

double hc_first_pole(int order) {
    return order == 3 ? 3 * acos(0.25) : 2 * M_PI;
}

double hc_phase_constant(int order) {
    double ratio = 1;
    for (int i = order + 1; i <= 2 * order; i++)
        ratio /= i;
    return ratio * ratio / (2 * order + 1);
}
