/* Dispersion on an endless box grid. A Bloch wave, v(x + h) = exp(iθ) v(x), turns the 1D matrices
 * into p×p symbols S(θ) and M(θ). If λ(θ) is their eigenvalue that approximates θ², a discrete
 * plane wave of wave number ω in direction d satisfies
 *
 *     Σ_a λ(ω h d_a) = (kh)².
 *
 * Extended precision keeps phase errors down to about 1e-17 meaningful. */
#include "study/study.h"

#include "fem/interval.h"

typedef struct {
    int p;
    hc_long_scalar s[HC_MAX_ORDER][HC_MAX_ORDER], m[HC_MAX_ORDER][HC_MAX_ORDER];
} symbols;

/* The unknowns are divided by exp(iθx), so the physical eigenvector is close to all ones. */
static symbols symbols_at(const hc_interval *unit, const hc_scalar *gamma, hc_long_scalar theta) {
    const int p = unit->order;
    symbols result = {.p = p};
    for (int a = 0; a <= 2 * p; a++)
        for (int b = 0; b <= 2 * p; b++) {
            const hc_long_scalar phase = cexpl(I * theta * (b - a) / p);
            const bool in_cell = a <= p && b <= p;
            result.s[a % p][b % p] += phase * (hc_interval_penalty(unit, gamma, a, b) +
                                               (in_cell ? unit->stiffness[a][b] : 0));
            result.m[a % p][b % p] += in_cell ? phase * unit->mass[a][b] : 0;
        }
    return result;
}

/* det(S - λM), by elimination with row pivoting. */
static hc_long_scalar determinant(const symbols *at, hc_long_scalar lambda) {
    hc_long_scalar a[HC_MAX_ORDER][HC_MAX_ORDER], product = 1;
    const int p = at->p;
    for (int i = 0; i < p * p; i++)
        a[i / p][i % p] = at->s[i / p][i % p] - lambda * at->m[i / p][i % p];
    for (int c = 0; c < p && product != 0; c++) {
        for (int row = c + 1; row < p; row++) {
            const bool swap = cabsl(a[row][c]) > cabsl(a[c][c]);
            product *= swap ? -1 : 1;
            for (int j = c; j < p && swap; j++) {
                const hc_long_scalar kept = a[c][j];
                a[c][j] = a[row][j];
                a[row][j] = kept;
            }
            for (int j = p - 1; j >= c && a[c][c] != 0; j--)
                a[row][j] -= a[row][c] / a[c][c] * a[c][j];
        }
        product *= a[c][c];
    }
    return product;
}

typedef hc_long_scalar equation(const void *context, hc_long_scalar x);

/* The secant method, until rounding ends its progress; NaN if it does not get that far. */
static hc_long_scalar find_root(equation *f, const void *context, hc_long_scalar start,
                                long double scale) {
    hc_long_scalar x0 = start, x1 = start + 1e-6L * scale, f0 = f(context, x0);
    long double previous = INFINITY;
    for (int iteration = 0; iteration < 80; iteration++) {
        const hc_long_scalar f1 = f(context, x1), step = f1 == f0 ? 0 : f1 * (x1 - x0) / (f1 - f0);
        if (step == 0 || (previous < 1e-9L * scale && cabsl(step) > previous / 2))
            return x1;
        previous = cabsl(step);
        x0 = x1;
        f0 = f1;
        x1 -= step;
    }
    return NAN;
}

static hc_long_scalar characteristic(const void *context, hc_long_scalar lambda) {
    return determinant(context, lambda);
}

typedef struct {
    const hc_spec *spec;
    hc_interval unit;
    long double t;
} wave;

static hc_long_scalar mismatch(const void *context, hc_long_scalar omega_h) {
    const wave *w = context;
    long double length = 0; /* 1, up to the rounding of the direction */
    for (int a = 0; a < 3; a++)
        length += (long double)w->spec->model->direction[a] * w->spec->model->direction[a];
    hc_long_scalar sum = -w->t * w->t;
    for (int a = 0; a < 3; a++) {
        if (fabs(w->spec->model->direction[a]) < 1e-12)
            continue;
        const hc_long_scalar theta = omega_h * (w->spec->model->direction[a] / sqrtl(length));
        const symbols at = symbols_at(&w->unit, w->spec->scheme.gamma, theta);
        sum += find_root(characteristic, &at, theta * theta, w->t * w->t);
    }
    return sum;
}

hc_status hc_phase_shift(const hc_spec *spec, hc_scalar *shift, hc_error *error) {
    wave w = {.spec = spec, .t = spec->model->k * spec->scheme.h};
    if (w.t >= M_PI * spec->scheme.order)
        return HC_FAIL(error, HC_INVALID,
                       "kh = %.4g leaves under two nodes a wavelength, so no discrete "
                       "wave matches the exact one",
                       (double)w.t);
    hc_interval_init(&w.unit, spec->scheme.order);
    const hc_long_scalar omega_h = find_root(mismatch, &w, w.t, w.t);
    if (!(cabsl(mismatch(&w, omega_h)) < 1e-8L * w.t * w.t && cabsl(omega_h - w.t) < w.t / 2))
        return HC_FAIL(error, HC_SOLVER,
                       "no discrete wave travels at kh = %.6g: it lies in a stop "
                       "band, or is too small to resolve",
                       (double)w.t);
    *shift = (hc_scalar)(omega_h / w.t - 1);
    if (hc_real_penalties(spec->scheme.gamma) && fabs(cimag(*shift)) < 1e-13)
        *shift = creal(*shift);
    return HC_OK;
}
