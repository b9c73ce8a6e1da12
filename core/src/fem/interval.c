#include "fem/interval.h"

#include "fem/quadrature.h"

long double hc_interval_basis(int order, int node, int j, long double x) {
    long double derivative[HC_MAX_ORDER + 1] = {1};
    for (int m = 0; m <= order; m++) {
        if (m == node)
            continue;
        for (int n = j; n >= 0; n--) { /* Leibniz's rule for one more linear factor */
            const long double lower = n > 0 ? n * order * derivative[n - 1] : 0;
            derivative[n] = (derivative[n] * (order * x - m) + lower) / (node - m);
        }
    }
    return derivative[j];
}

void hc_interval_init(hc_interval *interval, int order) {
    *interval = (hc_interval){.order = order};
    long double x[HC_MAX_ORDER + 1];
    for (int q = 0; q <= order; q++) {
        const long double weight = hc_gauss_point(order + 1, 0, q, x);
        for (int a = 0; a <= order; a++)
            for (int b = 0; b <= order; b++) {
                interval->mass[a][b] += weight * hc_interval_basis(order, a, 0, x[q]) *
                                        hc_interval_basis(order, b, 0, x[q]);
                interval->stiffness[a][b] += weight * hc_interval_basis(order, a, 1, x[q]) *
                                             hc_interval_basis(order, b, 1, x[q]);
            }
    }
    for (int j = 1; j <= order; j++)
        for (int a = 0; a <= order; a++) {
            interval->jump[j - 1][a] -= hc_interval_basis(order, a, j, 1);
            interval->jump[j - 1][order + a] += hc_interval_basis(order, a, j, 0);
        }
}

hc_long_scalar hc_interval_penalty(const hc_interval *interval, const hc_scalar *gamma, int a,
                                   int b) {
    hc_long_scalar sum = 0;
    for (int j = 0; j < interval->order; j++)
        sum += gamma[j] * (interval->jump[j][a] * interval->jump[j][b]);
    return sum;
}
