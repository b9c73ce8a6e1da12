/* Set apart the pole d_a that is nearest to λ, with its row z_a of Z, and let
 *
 *     N(λ) = W⁻¹ + Σ z_i z_iᵀ / (d_i - λ)  over the others,      y = N⁻¹ z_a.
 *
 * Then λ is an eigenvalue if g(λ) = λ - d_a - z_a·y vanishes, and its eigenvector has c_a = 1 and
 * c_i = -z_i·y / (d_i - λ). Aberth's iteration finds all roots at once. */
#include "solve/tensor/secular.h"

#include "base/simd.h"

#include <string.h>

enum { MAX_SWEEPS = 200 };

/* Keeps a pivot and z_a from 0. Where z_a is as good as 0, N is singular at the roots beside d_a.
 */
static const double TINY = 1e-30;

/* w_i = 1/(d_i - base - offset), but 0 at `skipped`. */
HC_INLINE void reciprocals(const hc_update *u, double base, hc_scalar offset, size_t skipped,
                           hc_split w) {
    const double *d = u->d, x = creal(offset), y = cimag(offset);
#pragma omp simd
    for (size_t i = 0; i < u->size; i++) {
        const double gap = (d[i] - base) - x, scale = 1 / (gap * gap + y * y);
        w.re[i] = gap * scale;
        w.im[i] = y * scale;
    }
    if (skipped < u->size)
        w.re[skipped] = w.im[skipped] = 0;
}

/* first = W⁻¹ + Σ z zᵀ w, and its derivative second = Σ z zᵀ w². */
HC_INLINE void pole_sums(const hc_update *u, hc_split w, hc_small_matrix first,
                         hc_small_matrix second) {
    for (int s = 0; s < u->rank; s++) {
        for (int t = 0; t <= s; t++) {
            const double *left = u->z[s], *right = u->z[t];
            double a = 0, b = 0, c = 0, e = 0;
#pragma omp simd reduction(+ : a, b, c, e)
            for (size_t i = 0; i < u->size; i++) {
                const double re = left[i] * right[i] * w.re[i], im = left[i] * right[i] * w.im[i];
                a += re;
                b += im;
                c += re * w.re[i] - im * w.im[i];
                e += re * w.im[i];
            }
            first[s][t] = first[t][s] = CMPLX(a, b);
            second[s][t] = second[t][s] = CMPLX(c, 2 * e);
        }
        first[s][s] += 1 / u->weights[s];
    }
}

static void swap_rows(hc_small_matrix matrix, int a, int b) {
    hc_scalar kept[HC_MAX_RANK];
    memcpy(kept, matrix[a], sizeof kept);
    memmove(matrix[a], matrix[b], sizeof kept);
    memcpy(matrix[b], kept, sizeof kept);
}

/* By Gauss and Jordan, which spoils `matrix`. A call of LAPACK would cost more than the sums. */
static void invert(int rank, hc_small_matrix matrix, hc_small_matrix inverse) {
    for (int s = 0; s < HC_MAX_RANK; s++)
        for (int t = 0; t < HC_MAX_RANK; t++)
            inverse[s][t] = s == t;
    for (int column = 0; column < rank; column++) {
        int pivot = column;
        for (int row = column + 1; row < rank; row++)
            if (hc_abs2(matrix[row][column]) > hc_abs2(matrix[pivot][column]))
                pivot = row;
        swap_rows(matrix, column, pivot);
        swap_rows(inverse, column, pivot);
        const hc_scalar scale = 1 / (matrix[column][column] + TINY);
        for (int t = 0; t < rank; t++) {
            matrix[column][t] *= scale;
            inverse[column][t] *= scale;
        }
        for (int row = 0; row < rank; row++) {
            const hc_scalar factor = row == column ? 0 : matrix[row][column];
            for (int t = 0; t < rank; t++) {
                matrix[row][t] -= factor * matrix[column][t];
                inverse[row][t] -= factor * inverse[column][t];
            }
        }
    }
}

typedef struct {
    const hc_update *update;
    hc_eigenpair *pairs;
    hc_split roots, room;
    bool *converged;
} search;

typedef struct {
    hc_scalar g, others; /* the second is g' - 1, and also cᵀc without c_a */
    hc_scalar rest;      /* the logarithmic derivative of the characteristic polynomial over g */
} evaluation;

/* Also sets the pair's mix, y. */
HC_VECTORISED static evaluation evaluate(const search *s, hc_eigenpair *pair) {
    const hc_update *u = s->update;
    hc_small_matrix first = {{0}}, second = {{0}}, inverse;
    reciprocals(u, u->d[pair->anchor], pair->offset, pair->anchor, s->room);
    pole_sums(u, s->room, first, second);
    invert(u->rank, first, inverse);
    double re = 0, im = 0;
#pragma omp simd reduction(+ : re, im)
    for (size_t i = 0; i < u->size; i++) {
        re += s->room.re[i];
        im += s->room.im[i];
    }
    evaluation at = {pair->offset, 0, -CMPLX(re, im)};
    for (int a = 0; a < u->rank; a++) {
        pair->mix[a] = 0;
        for (int b = 0; b < u->rank; b++)
            pair->mix[a] += inverse[a][b] * (u->z[b][pair->anchor] + TINY);
        at.g -= (u->z[a][pair->anchor] + TINY) * pair->mix[a];
    }
    for (int a = 0; a < u->rank; a++) {
        for (int b = 0; b < u->rank; b++) {
            at.others += pair->mix[a] * second[a][b] * pair->mix[b];
            at.rest += inverse[a][b] * second[a][b];
        }
    }
    return at;
}

/* Σ 1/(λ_j - λ_l) over l in [first, end) */
HC_VECTORISED static hc_scalar repulsion(hc_split roots, size_t j, size_t first, size_t end) {
    const double x = roots.re[j], y = roots.im[j];
    double a = 0, b = 0;
#pragma omp simd reduction(+ : a, b)
    for (size_t l = first; l < end; l++) {
        const double re = x - roots.re[l], im = y - roots.im[l], scale = 1 / (re * re + im * im);
        a += re * scale;
        b -= im * scale;
    }
    return CMPLX(a, b);
}

static void place(const search *s, size_t j, hc_scalar offset) {
    const double *d = s->update->d;
    hc_eigenpair *pair = &s->pairs[j];
    size_t anchor = pair->anchor;
    const double x = d[anchor] + creal(offset);
    while (anchor + 1 < s->update->size && d[anchor + 1] - x < x - d[anchor])
        anchor++;
    while (anchor > 0 && x - d[anchor - 1] < d[anchor] - x)
        anchor--;
    pair->offset = offset + (d[pair->anchor] - d[anchor]);
    pair->anchor = anchor;
    s->roots.re[j] = x;
    s->roots.im[j] = cimag(offset);
}

/* The square of the distance to the nearest pole but the anchor. */
static double clearance(const hc_update *u, const hc_eigenpair *pair) {
    const size_t a = pair->anchor;
    const double below = a > 0 ? hc_abs2(u->d[a] - u->d[a - 1] + pair->offset) : INFINITY;
    return a + 1 < u->size ? fmin(below, hc_abs2(u->d[a + 1] - u->d[a] - pair->offset)) : below;
}

/* Returns whether the root is now exact: a step cubes its error. */
static bool improve(const search *s, size_t j) {
    const evaluation at = evaluate(s, &s->pairs[j]);
    const hc_scalar push =
        repulsion(s->roots, j, 0, j) + repulsion(s->roots, j, j + 1, s->update->size);
    const hc_scalar step = at.g / (1 + at.others + at.g * (at.rest - push));
    place(s, j, s->pairs[j].offset - step);
    return hc_abs2(step) <= 1e-16 * clearance(s->update, &s->pairs[j]) &&
           hc_abs2(step * push) <= 1e-16;
}

/* Where N is nearly singular, y has its direction right but not its size. Then row a gives c_a. */
static void normalise(const search *s, hc_eigenpair *pair) {
    const evaluation at = evaluate(s, pair);
    const bool sound = hc_abs2(at.g) <= 1e-26 * clearance(s->update, pair) * (1 + cabs(at.others));
    const hc_scalar own = sound ? 1 : 1 - at.g / pair->offset;
    const hc_scalar scale = 1 / csqrt(at.others + own * own);
    pair->own = scale * own;
    for (int a = 0; a < s->update->rank; a++)
        pair->mix[a] *= -scale;
}

static bool find_roots(const search *s) {
    const size_t n = s->update->size;
    for (size_t j = 0; j < n; j++) {
        s->pairs[j] = (hc_eigenpair){.anchor = j};
        const evaluation at = evaluate(s, &s->pairs[j]);
        /* Off the real axis, where real roots could not pass each other. */
        place(s, j, -at.g / (1 + at.others) * CMPLX(1, 1e-3));
    }
    size_t left = n;
    for (int sweep = 0; sweep < MAX_SWEEPS && left > 0; sweep++) {
        for (size_t j = 0; j < n; j++) {
            if (s->converged[j])
                continue;
            s->converged[j] = improve(s, j);
            left -= s->converged[j];
            if (!hc_is_finite(s->pairs[j].offset))
                return false;
        }
    }
    for (size_t j = 0; j < n; j++)
        normalise(s, &s->pairs[j]);
    return left == 0;
}

bool hc_find_eigenpairs(const hc_update *update, hc_eigenpair *pairs) {
    const size_t n = update->size;
    hc_arena scratch = {0};
    const search s = {update,
                      pairs,
                      {HC_NEW(&scratch, double, n), HC_NEW(&scratch, double, n)},
                      {HC_NEW(&scratch, double, n), HC_NEW(&scratch, double, n)},
                      HC_NEW(&scratch, bool, n)};
    const bool found = !scratch.failed && find_roots(&s);
    hc_release(&scratch);
    return found;
}

HC_VECTORISED static void fill_vector(const hc_update *u, const hc_eigenpair *pair, hc_split c) {
    const double *z[HC_MAX_RANK];
    double re[HC_MAX_RANK], im[HC_MAX_RANK];
    for (int s = 0; s < HC_MAX_RANK; s++) { /* a fixed count, so that the loop is vectorised */
        z[s] = s < u->rank ? u->z[s] : u->d;
        re[s] = s < u->rank ? creal(pair->mix[s]) : 0;
        im[s] = s < u->rank ? cimag(pair->mix[s]) : 0;
    }
    reciprocals(u, u->d[pair->anchor], pair->offset, pair->anchor, c);
#pragma omp simd
    for (size_t i = 0; i < u->size; i++) {
        double a = 0, b = 0;
#pragma GCC unroll 4
        for (int s = 0; s < HC_MAX_RANK; s++) {
            a += re[s] * z[s][i];
            b += im[s] * z[s][i];
        }
        const double product = a * c.re[i] - b * c.im[i];
        c.im[i] = a * c.im[i] + b * c.re[i];
        c.re[i] = product;
    }
    c.re[pair->anchor] = creal(pair->own);
    c.im[pair->anchor] = cimag(pair->own);
}

HC_VECTORISED static void sum_poles(const hc_update *u, hc_scalar lambda, hc_split room,
                                    hc_small_matrix sums) {
    hc_small_matrix unused;
    reciprocals(u, 0, lambda, u->size, room);
    pole_sums(u, room, sums, unused);
}

/* GCC would export a vectorised function that is not static. */
void hc_eigenvector(const hc_update *update, const hc_eigenpair *pair, hc_split c) {
    fill_vector(update, pair, c);
}

void hc_capacitance(const hc_update *update, hc_scalar lambda, hc_split room,
                    hc_small_matrix inverse) {
    hc_small_matrix sums = {{0}};
    sum_poles(update, lambda, room, sums);
    invert(update->rank, sums, inverse);
}
