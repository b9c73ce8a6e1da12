/* Penalties fitted to all directions of a box grid. In direction d the relative phase error is
 * Σ_a (λ - θ²)(t d_a) / (2t²). Gauss-Newton steps make it small, with Lawson's weights, which move
 * least squares toward the least maximum. Their number is fixed, so the result is smooth in t.
 *
 * The lower penalties are only weakly determined, so a term of Tikhonov's ties them down. A first
 * fit, at a usual resolution, is tied to γ_p = -c_p alone, which costs almost no coercivity. The
 * fit at t is tied to that one, and tightly on coarse grids, where stop bands would make it swing.
 */
#include "tuning/bloch.h"
#include "tuning/constants.h"
#include "tuning/tuning.h"

#include <string.h>

enum { MAX_DIRECTIONS = 28, PLAIN_STEPS = 4, STEPS = 10 };

typedef struct {
    int order, dimension, count;
    hc_bloch waves[MAX_DIRECTIONS][3]; /* θ is 0 along an axis that the direction does not have */
    double weights[MAX_DIRECTIONS];
    double scale;              /* of FEM's error */
    double ties[HC_MAX_ORDER]; /* Tikhonov's weights */
} fit;

double hc_trace_constant(hc_shape shape, int order, int j) {
    const int taper = shape.simplex ? shape.dimension : 1; /* Jacobi's weight is x^(taper - 1) */
    double sum = 0;
    for (int m = 0; m < order; m++) {
        double derivative = 1;
        for (int n = 1; n < j; n++)
            derivative *= (double)(m + taper - 1 + n) * (m + 1 - n) / n;
        sum += (2 * m + taper) * derivative * derivative;
    }
    return sum;
}

double hc_taper(double x, double start, double end) {
    const double s = fmin(fmax((end - x) / (end - start), 0), 1);
    return s * s * s * (10 - 15 * s + 6 * s * s);
}

/* The directions (1, tan α, tan β) with 0 <= β <= α <= 45°. The rest are their mirror images. */
static void add_directions(fit *f, double t) {
    const int intervals = f->dimension == 2 ? 20 : 6;
    for (int a = 0; a <= intervals; a++) {
        for (int b = 0; b <= (f->dimension == 2 ? 0 : a); b++) {
            const double d[3] = {1, tan(M_PI / 4 * a / intervals), tan(M_PI / 4 * b / intervals)};
            for (int axis = 0; axis < 3; axis++)
                if (d[axis] > 0)
                    hc_bloch_init(&f->waves[f->count][axis], f->order,
                                  t * d[axis] / sqrt(hc_dot(d, d)));
            f->weights[f->count++] = 1;
        }
    }
}

/* row = the error's derivatives by γ, and then the error. */
static void linearise(const fit *f, int direction, const double *gamma, double *row) {
    memset(row, 0, (HC_MAX_ORDER + 1) * sizeof *row);
    for (int axis = 0; axis < 3 && f->waves[direction][axis].theta > 0; axis++) {
        double slopes[HC_MAX_ORDER];
        row[f->order] += hc_bloch_shift(&f->waves[direction][axis], gamma, slopes) / f->scale;
        for (int j = 0; j < f->order; j++)
            row[j] += slopes[j] / f->scale;
    }
}

/* Givens rotations take one more equation into a triangular least-squares system. */
static void add_equation(int n, double triangle[HC_MAX_ORDER][HC_MAX_ORDER + 1], double *row) {
    for (int i = 0; i < n; i++) {
        const double length = hypot(triangle[i][i], row[i]);
        const double cosine = triangle[i][i] / length, sine = row[i] / length;
        for (int j = i; j <= n; j++) {
            const double upper = triangle[i][j];
            triangle[i][j] = cosine * upper + sine * row[j];
            row[j] = cosine * row[j] - sine * upper;
        }
    }
}

/* Weight goes to the directions with the larger errors. The floor keeps this smooth. */
static void reweigh(fit *f, double rows[MAX_DIRECTIONS][HC_MAX_ORDER + 1]) {
    double floor = 1e-30, sum = 0;
    for (int i = 0; i < f->count; i++)
        floor += DIRECTION_FLOOR * pow(rows[i][f->order], 2) / f->count;
    for (int i = 0; i < f->count; i++) {
        f->weights[i] *= sqrt(pow(rows[i][f->order], 2) + floor);
        sum += f->weights[i];
    }
    for (int i = 0; i < f->count; i++)
        f->weights[i] *= f->count / sum;
}

static void improve(fit *f, bool reweighs, const double *start, double *gamma) {
    const int p = f->order;
    double rows[MAX_DIRECTIONS][HC_MAX_ORDER + 1], triangle[HC_MAX_ORDER][HC_MAX_ORDER + 1] = {{0}};
    for (int i = 0; i < f->count; i++)
        linearise(f, i, gamma, rows[i]);
    if (reweighs)
        reweigh(f, rows);
    for (int j = 0; j < p; j++) {
        triangle[j][j] = f->ties[j];
        triangle[j][p] = f->ties[j] * (gamma[j] - start[j]);
    }
    for (int i = 0; i < f->count; i++) {
        for (int j = 0; j <= p; j++)
            rows[i][j] *= sqrt(f->weights[i] / f->count);
        add_equation(p, triangle, rows[i]);
    }
    for (int i = p - 1; i >= 0; i--) {
        const double step = triangle[i][p] / triangle[i][i];
        gamma[i] -= step;
        for (int above = 0; above < i; above++)
            triangle[above][p] -= triangle[above][i] * step;
    }
}

/* `gamma` comes as the values to be tied to. The ties are on each penalty's share of coercivity.
 * They shrink with t², as the lower penalties' effect does, and `tightness` adds to that. */
static void fit_at(int dimension, int order, double resolution, double tightness, double *gamma) {
    fit f = {.order = order, .dimension = dimension};
    add_directions(&f, resolution * order);
    f.scale = f.waves[0][0].stiffness[order + 1][order + 1];
    for (int j = 1; j <= order; j++) {
        const double tie = LOOSE_TIE * resolution * resolution +
                           (j < order || order > 3 ? 1 : HIGHEST_JUMP_TIE) * tightness;
        f.ties[j - 1] = tie * hc_trace_constant((hc_shape){dimension, false}, order, j);
    }
    double start[HC_MAX_ORDER];
    memcpy(start, gamma, (size_t)order * sizeof *gamma);
    for (int step = 0; step < STEPS; step++)
        improve(&f, step >= PLAIN_STEPS, start, gamma);
}

void hc_fitted_penalties(int dimension, int order, double t, double *gamma) {
    const double resolution = fmax(t / order, FINEST_RESOLUTION);
    const double last_full = order == 1 ? LINEAR_BOXES_TAPER_FROM : BOXES_TAPER_FROM;
    const double share = hc_taper(resolution, last_full, last_full + BOXES_TAPER_WIDTH);
    memset(gamma, 0, (size_t)order * sizeof *gamma);
    if (share == 0)
        return;
    gamma[order - 1] = -hc_phase_constant(order);
    fit_at(dimension, order, USUAL_RESOLUTION, 0, gamma);
    fit_at(dimension, order, resolution,
           order > 1 ? COARSE_TIE * order * order * pow(resolution, 8) : 0, gamma);
    for (int j = 0; j < order; j++)
        gamma[j] *= share;
}
