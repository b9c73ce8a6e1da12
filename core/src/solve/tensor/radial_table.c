/* Chebyshev interpolation of the radial profile, piece by piece, to rounding accuracy. */
#include "solve/tensor/radial_table.h"

/* Interpolating a wave of `phase` radians a half-width leaves about 2 (phase/2)^n / n!. */
static int terms_needed(double phase) {
    int n = 0;
    for (double remainder = 2; remainder > 1e-15 && n <= HC_MAX_TERMS; remainder *= phase / 2 / n)
        n++;
    return hc_max(n, 3);
}

typedef struct {
    int terms;
    double cosine[HC_MAX_TERMS][HC_MAX_TERMS];    /* [degree][point] T_degree at Chebyshev points */
    double monomials[HC_MAX_TERMS][HC_MAX_TERMS]; /* [degree][power] of T_degree */
} chebyshev;

static void chebyshev_init(chebyshev *c, int terms) {
    *c = (chebyshev){.terms = terms, .monomials = {{1}, {0, 1}}};
    for (int n = 0; n < terms; n++)
        for (int i = 0; i < terms; i++) {
            c->cosine[n][i] = (double)cosl(M_PIl * n * (i + 0.5L) / terms);
            if (n >= 2)
                c->monomials[n][i] =
                    (i > 0 ? 2 * c->monomials[n - 1][i - 1] : 0) - c->monomials[n - 2][i];
        }
}

/* Through the Chebyshev coefficients, which decay: one combined matrix would lose digits. */
static void fit_piece(const chebyshev *c, const hc_grid *grid, double low, double high,
                      double *piece, size_t stride) {
    const double middle = (high * high + low * low) / 2, half = (high * high - low * low) / 2;
    double values[HC_MAX_TERMS][HC_PROFILE_PARTS];
    for (int i = 0; i < c->terms; i++) {
        const hc_profile at =
            grid->profile(grid->data->context, sqrt(middle + half * c->cosine[1][i]));
        const double parts[] = {creal(at.u), cimag(at.u), creal(at.slope), cimag(at.slope), at.f};
        for (int part = 0; part < HC_PROFILE_PARTS; part++)
            values[i][part] = parts[part];
    }
    double powers[HC_MAX_TERMS][HC_PROFILE_PARTS] = {{0}};
    for (int n = c->terms - 1; n >= 0; n--) {
        double sums[HC_PROFILE_PARTS] = {0};
        for (int i = 0; i < c->terms; i++)
            for (int part = 0; part < HC_PROFILE_PARTS; part++)
                sums[part] += c->cosine[n][i] * values[i][part];
        for (int part = 0; part < HC_PROFILE_PARTS; part++)
            sums[part] *= (n == 0 ? 1.0 : 2.0) / c->terms;
        for (int power = n; power >= 0; power -= 2)
            for (int part = 0; part < HC_PROFILE_PARTS; part++)
                powers[power][part] += sums[part] * c->monomials[n][power];
    }
    piece[0] = middle;
    piece[stride] = 1 / half;
    for (int part = 0; part < HC_PROFILE_PARTS; part++)
        for (int power = 0; power < c->terms; power++)
            piece[(size_t)(2 + part * c->terms + power) * stride] = powers[power][part];
}

hc_radial_table hc_radial_table_create(const hc_grid *grid, hc_arena *arena) {
    const double diagonal = sqrt(grid->dimension), spacing = grid->h / 2;
    const double reach = (diagonal * grid->h + spacing) / 2 * (1 + 1e-9);
    const int terms = terms_needed(grid->k * reach);
    if (!grid->profile || terms > 30) /* longer polynomials cancel too much */
        return (hc_radial_table){0};
    const size_t count = (size_t)(diagonal / spacing) + 2, stride = count + 16;
    const hc_radial_table table = {
        terms, spacing, stride,
        HC_NEW(arena, double, ((2 + HC_PROFILE_PARTS * (size_t)terms) * stride))};
    if (!table.rows)
        return table;
    chebyshev c;
    chebyshev_init(&c, terms);
#pragma omp parallel for num_threads(grid->threads)
    for (size_t i = 0; i < count; i++) {
        const double radius = (double)i * spacing;
        fit_piece(&c, grid, fmax(radius - reach, 0), radius + reach, table.rows + i, stride);
    }
    return table;
}
