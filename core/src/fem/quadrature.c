/* Gauss rules on boxes, and collapsed Gauss-Jacobi rules on simplices. */
#include "fem/quadrature.h"

/* The Jacobi polynomial P_n^(alpha,0) and its derivative at t in (-1, 1). */
static long double jacobi(int n, int alpha, long double t, long double *derivative) {
    const long double a = alpha;
    long double previous = 1, value = (a + (a + 2) * t) / 2;
    for (int m = 2; m <= n; m++) {
        const long double s = 2 * m + a;
        const long double next = ((s - 1) * (s * (s - 2) * t + a * a) * value -
                                  2 * (m + a - 1) * (m - 1) * s * previous) /
                                 (2 * m * (m + a) * (s - 2));
        previous = value;
        value = next;
    }
    const long double s = 2 * n + a;
    *derivative = n * ((a - s * t) * value + 2 * (n + a) * previous) / (s * (1 - t * t));
    return value;
}

long double hc_gauss_point(int n, int alpha, int i, long double *points) {
    long double t = -cosl(M_PI * (i + 0.75L) / (n + 0.5L * (alpha + 1))), derivative = 1;
    for (int iteration = 0; iteration < 50; iteration++) { /* Newton, earlier roots divided out */
        const long double value = jacobi(n, alpha, t, &derivative);
        long double found = 0;
        for (int j = 0; j < i; j++)
            found += 1 / (t - (2 * points[j] - 1));
        const long double step = value / (derivative - found * value);
        t -= step;
        if (fabsl(step) < 1e-16L)
            break;
    }
    jacobi(n, alpha, t, &derivative);
    points[i] = (t + 1) / 2;
    return 1 / ((1 - t * t) * derivative * derivative);
}

hc_rule hc_rule_create(hc_shape shape, int n, hc_arena *arena) {
    const size_t count = hc_power((size_t)n, shape.dimension);
    const hc_rule rule = {(int)count, hc_take(arena, count, sizeof(double[3])),
                          HC_NEW(arena, double, count)};
    long double *points = HC_NEW(arena, long double, n), *weights = HC_NEW(arena, long double, n);
    if (arena->failed)
        return rule;
    for (int axis = 0, stride = 1; axis < shape.dimension; axis++, stride *= n) {
        for (int i = 0; i < n; i++)
            weights[i] = hc_gauss_point(n, shape.simplex ? axis : 0, i, points);
        for (int q = 0; q < rule.count; q++) {
            const int i = q / stride % n;
            rule.points[q][axis] = (double)points[i];
            rule.weights[q] = (axis == 0 ? 1 : rule.weights[q]) * (double)weights[i];
            for (int d = 0; shape.simplex && d < axis; d++)
                rule.points[q][d] *= (double)(1 - points[i]);
        }
    }
    return rule;
}
