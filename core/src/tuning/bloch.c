#include "tuning/bloch.h"

enum { MAX_DEGREE = 54, MAX_SIZE = HC_MAX_ORDER + 3 };

/* Where θ is a multiple of π, u meets its own alias in a narrow stop band. From a little below π
 * on, an absorption smooths those poles away. It changes the rest at second order only. From p = 3
 * on the band lies at usual resolutions, where the fit must see its flank. */
static double absorption_at(int order, double theta) {
    const double onset = pow(theta / 2.8, 8);
    return (order < 3 ? 0.2 : 0.05) * theta * theta * onset / (1 + onset);
}

/* u = Σ i^m c_m P_m(2x) with c_m = (2m + 1) j_m(θ/2), by Miller's downward recurrence. The squares
 * of c_m, over 2m + 1, sum to 1. A common sign does not matter. */
static void expand_wave(double theta, int degree, double *c) {
    double above = 0, here = 1e-120, sum = 0;
    for (int m = degree; m >= 0; m--) {
        c[m] = (2 * m + 1) * here;
        sum += c[m] * here;
        const double below = c[m] * 2 / theta - above;
        above = here;
        here = below;
    }
    for (int m = 0; m <= degree; m++)
        c[m] /= sqrt(sum);
}

static double sign_of_power(int exponent) { /* of i^exponent, for an even one */
    return exponent % 4 == 0 ? 1 : -1;
}

/* Adds `scale` times basis function m to the jumps of function `place`, less a factor i^(j+1). */
static void add_jumps(hc_bloch *wave, int m, double scale, int place) {
    const double even = 2 * sin(wave->theta / 2), odd = -2 * cos(wave->theta / 2);
    double derivative = scale; /* at x = 1/2: (m + j)! / (j! (m - j)!) */
    for (int j = 0; j <= hc_min(m, wave->order); j++) {
        const int parity = (m - j) % 2;
        wave->jump[j][place] += sign_of_power(m - j - parity) * (parity ? odd : even) * derivative;
        derivative *= (double)(m + j + 1) * (m - j) / (j + 1);
    }
}

void hc_bloch_init(hc_bloch *wave, int order, double theta) {
    *wave = (hc_bloch){.order = order, .theta = theta, .absorption = absorption_at(order, theta)};
    const int tail = order + 1, degree = hc_min(order + 14 + (int)(1.5 * theta), MAX_DEGREE);
    double c[MAX_DEGREE + 1] = {0};
    expand_wave(theta, degree, c);
    for (int m = 0; m <= degree; m++) {
        const int place = hc_min(m, tail);
        const double scale = m < tail ? 1 : c[m];
        wave->mass[place] += scale * scale / (2 * m + 1);
        wave->overlap[place] += scale * c[m] / (2 * m + 1);
        add_jumps(wave, m, scale, place);
        for (int n = m % 2; n <= degree; n += 2) {
            const int lower = hc_min(m, n);
            wave->stiffness[place][hc_min(n, tail)] +=
                scale * (n < tail ? 1 : c[n]) * sign_of_power(n - m) * 2 * lower * (lower + 1);
        }
    }
}

/* Entry (m, n) of b + J. */
static double form_entry(const hc_bloch *wave, const double *gamma, int m, int n) {
    double entry = wave->stiffness[m][n];
    if (m == n)
        entry -= wave->theta * wave->theta * wave->mass[m];
    for (int j = 1; j <= wave->order; j++)
        entry += gamma[j - 1] * wave->jump[j][m] * wave->jump[j][n];
    return entry;
}

/* Gauss-Jordan elimination with row pivoting. Column n holds the right-hand side, and then x. */
static void eliminate(int n, hc_scalar a[MAX_SIZE][MAX_SIZE + 1]) {
    for (int c = 0; c < n; c++) {
        int pivot = c;
        for (int row = c + 1; row < n; row++)
            if (hc_abs2(a[row][c]) > hc_abs2(a[pivot][c]))
                pivot = row;
        const hc_scalar scale = 1 / a[pivot][c];
        for (int j = c; j <= n; j++) {
            const hc_scalar scaled = scale * a[pivot][j];
            a[pivot][j] = a[c][j];
            a[c][j] = scaled;
        }
        for (int row = 0; row < n; row++)
            for (int j = n; j >= c && row != c; j--)
                a[row][j] -= a[row][c] * a[c][j];
    }
}

double hc_bloch_shift(const hc_bloch *wave, const double *gamma, double *slopes) {
    const int tail = wave->order + 1, size = tail + 2; /* with two multipliers */
    const double *const constraints[2] = {wave->jump[0], wave->overlap};
    double form[MAX_SIZE][MAX_SIZE];
    for (int m = 0; m <= tail; m++)
        for (int n = 0; n <= m; n++)
            form[m][n] = form[n][m] = form_entry(wave, gamma, m, n);
    hc_scalar a[MAX_SIZE][MAX_SIZE + 1] = {{0}}, e[MAX_SIZE];
    for (int m = 0; m < tail; m++) {
        for (int n = 0; n < tail; n++)
            a[m][n] = form[m][n];
        a[m][m] += CMPLX(0, wave->absorption * wave->mass[m]);
        a[m][size] = -form[m][tail];
        for (int i = 0; i < 2; i++) {
            a[m][tail + i] = a[tail + i][m] = constraints[i][m];
            a[tail + i][size] = -constraints[i][tail];
        }
    }
    eliminate(size, a);
    double norm = 1, shift = 0;
    for (int m = 0; m <= tail; m++) {
        e[m] = m < tail ? a[m][size] : 1;
        norm += wave->mass[m] * hc_abs2(e[m]);
    }
    for (int m = 0; m <= tail; m++)
        for (int n = 0; n <= tail; n++)
            shift += form[m][n] * creal(conj(e[m]) * e[n]);
    for (int j = 1; j < tail; j++) {
        hc_scalar jump = 0;
        for (int m = 0; m <= tail; m++)
            jump += wave->jump[j][m] * e[m];
        slopes[j - 1] = hc_abs2(jump) / norm;
    }
    return shift / norm;
}
