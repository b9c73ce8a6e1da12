#include "scheme.h"

#include <math.h>
#include <stdlib.h>

static const double PI = 3.14159265358979323846, END = 0.1;
static const double THETA = 0.5; /* the weight of the new time level */

/* One step, by tridiagonal elimination. r is dt/h², and `factor` and `right` are room to work in.
 */
static void advance(int cells, double r, double *u, double *factor, double *right) {
    for (int i = 1; i < cells; i++) {
        const double known = u[i] + (1 - THETA) * r * (u[i - 1] - 2 * u[i] + u[i + 1]);
        const double pivot = 1 + THETA * r * (2 - factor[i - 1]);
        factor[i] = THETA * r / pivot;
        right[i] = (known + THETA * r * right[i - 1]) / pivot;
    }
    for (int i = cells - 1; i > 0; i--)
        u[i] = right[i] + factor[i] * u[i + 1];
}

double heat_error(int cells, int steps) {
    const size_t nodes = (size_t)cells + 1;
    const double h = 1.0 / cells;
    double *u = calloc(3 * nodes, sizeof *u);
    if (!u)
        return NAN;
    for (int i = 1; i < cells; i++)
        u[i] = sin(PI * i * h);
    for (int step = 0; step < steps; step++)
        advance(cells, END / steps / (h * h), u, u + nodes, u + 2 * nodes);
    double worst = 0;
    for (int i = 1; i < cells; i++) {
        const double error = fabs(u[i] - exp(-PI * PI * END) * sin(PI * i * h));
        if (error > worst || isnan(error))
            worst = error;
    }
    free(u);
    return worst;
}
