/* The eigenvalues of diag(d) + ρ z zᵀ are the roots of the secular function
 *
 *     f(μ) = 1 + ρ Σ z_i² / (d_i - μ),
 *
 * and the eigenvectors are z_i / (d_i - μ). Aberth's iteration finds all roots at once, in O(n²) a
 * sweep. Each root is kept as an offset from the nearest d_i, so that these differences, and with
 * them the eigenvectors, are accurate however close it lies. */
#include "tensor/line.h"

#include "base/simd.h"

enum { MAX_SWEEPS = 200 };

typedef struct {
    size_t n;
    const double *d;
    hc_scalar rho;
    double *weight;           /* z², kept from zero */
    double *real, *imaginary; /* the roots */
    size_t *anchor;
    hc_scalar *offset; /* root - d[anchor] */
    bool *converged;
} roots;

/* With w_i = 1/(d_i - μ) over i in [first, end): sums += {Σ z² w, Σ z² w², Σ w}. */
HC_VECTORISED static void pole_sums(const roots *r, size_t first, size_t end, double base,
                                    hc_scalar offset, hc_scalar sums[3]) {
    const double *d = r->d, *weight = r->weight, x = creal(offset), y = cimag(offset);
    double a = 0, b = 0, c = 0, e = 0, f = 0, g = 0;
#pragma omp simd reduction(+ : a, b, c, e, f, g)
    for (size_t i = first; i < end; i++) {
        const double gap = (d[i] - base) - x, scale = 1 / (gap * gap + y * y);
        const double re = gap * scale, im = y * scale;
        a += weight[i] * re;
        b += weight[i] * im;
        c += weight[i] * (re * re - im * im);
        e += weight[i] * 2 * re * im;
        f += re;
        g += im;
    }
    sums[0] += CMPLX(a, b);
    sums[1] += CMPLX(c, e);
    sums[2] += CMPLX(f, g);
}

/* Σ 1/(μ_j - μ_l) over l in [first, end) */
HC_VECTORISED static hc_scalar repulsion(const roots *r, size_t j, size_t first, size_t end) {
    const double *real = r->real, *imaginary = r->imaginary, x = real[j], y = imaginary[j];
    double a = 0, b = 0;
#pragma omp simd reduction(+ : a, b)
    for (size_t l = first; l < end; l++) {
        const double re = x - real[l], im = y - imaginary[l], scale = 1 / (re * re + im * im);
        a += re * scale;
        b -= im * scale;
    }
    return CMPLX(a, b);
}

static void place(roots *r, size_t j, hc_scalar offset) {
    size_t anchor = r->anchor[j];
    const double x = r->d[anchor] + creal(offset);
    while (anchor + 1 < r->n && r->d[anchor + 1] - x < x - r->d[anchor])
        anchor++;
    while (anchor > 0 && x - r->d[anchor - 1] < r->d[anchor] - x)
        anchor--;
    r->offset[j] = offset + (r->d[r->anchor[j]] - r->d[anchor]);
    r->anchor[j] = anchor;
    r->real[j] = x;
    r->imaginary[j] = cimag(offset);
}

/* Start from the root of f with every other pole's term frozen at d_j. */
static void guess(roots *r, size_t j) {
    hc_scalar sums[3] = {0};
    pole_sums(r, 0, j, r->d[j], 0, sums);
    pole_sums(r, j + 1, r->n, r->d[j], 0, sums);
    r->anchor[j] = j;
    place(r, j, r->rho * r->weight[j] / (1 + r->rho * sums[0]));
}

/* The characteristic polynomial is P = f Π (d_i - μ), so P'/P = f'/f - Σ w. */
static bool improve(roots *r, size_t j) {
    hc_scalar sums[3] = {0};
    pole_sums(r, 0, r->n, r->d[r->anchor[j]], r->offset[j], sums);
    const hc_scalar f = 1 + r->rho * sums[0];
    const hc_scalar others = sums[2] + repulsion(r, j, 0, j) + repulsion(r, j, j + 1, r->n);
    const hc_scalar step = f / (r->rho * sums[1] - f * others);
    place(r, j, r->offset[j] - step);
    return hc_abs2(step) <= 1e-20 * hc_abs2(r->offset[j]); /* the step just taken squares this */
}

static bool find_roots(roots *r) {
    for (size_t j = 0; j < r->n; j++)
        guess(r, j);
    size_t left = r->n;
    for (int sweep = 0; sweep < MAX_SWEEPS && left > 0; sweep++)
        for (size_t j = 0; j < r->n; j++) {
            if (r->converged[j])
                continue;
            r->converged[j] = improve(r, j);
            left -= r->converged[j];
            if (!hc_is_finite(r->offset[j]))
                return false;
        }
    return left == 0;
}

HC_VECTORISED static void fill_vectors(const roots *r, const double *z, hc_scalar *vectors) {
    for (size_t i = 0; i < r->n; i++)
        for (size_t j = 0; j < r->n; j++) {
            const double re = (r->d[i] - r->d[r->anchor[j]]) - creal(r->offset[j]),
                         im = r->imaginary[j];
            const double scale = (z[i] + copysign(1e-30, z[i])) / (re * re + im * im);
            vectors[i * r->n + j] = CMPLX(re * scale, im * scale);
        }
}

bool hc_rank_one_update(size_t n, const double *d, const double *z, hc_scalar rho,
                        hc_scalar *values, hc_scalar *vectors) {
    hc_arena scratch = {0};
    roots r = {n,
               d,
               rho,
               HC_NEW(&scratch, double, n),
               HC_NEW(&scratch, double, n),
               HC_NEW(&scratch, double, n),
               HC_NEW(&scratch, size_t, n),
               HC_NEW(&scratch, hc_scalar, n),
               HC_NEW(&scratch, bool, n)};
    for (size_t i = 0; i < n && !scratch.failed; i++)
        r.weight[i] = (fabs(z[i]) + 1e-30) * (fabs(z[i]) + 1e-30);
    const bool found = !scratch.failed && find_roots(&r);
    for (size_t j = 0; j < n && found; j++)
        values[j] = CMPLX(r.real[j], r.imaginary[j]);
    if (found)
        fill_vectors(&r, z, vectors);
    hc_release(&scratch);
    return found;
}
