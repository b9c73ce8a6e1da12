/* Least squares in log-log: a line, and a line with the error's next term. */
#include "order.h"

#include <assert.h>

static Knot mean_of(Curve curve) {
    Knot mean = {0, 0};
    for (size_t i = 0; i < curve.count; i++) {
        mean.x += curve.knots[i].x / (double)curve.count;
        mean.y += curve.knots[i].y / (double)curve.count;
    }
    return mean;
}

Line hc_order_fit_line(Curve curve) {
    assert(curve.count >= 3);
    const Knot mean = mean_of(curve);
    double xx = 0, xy = 0;
    for (size_t i = 0; i < curve.count; i++) {
        const Knot *knot = &curve.knots[i];
        xx += (knot->x - mean.x) * (knot->x - mean.x);
        xy += (knot->x - mean.x) * (knot->y - mean.y);
    }
    Line line = {.slope = xy / xx, .intercept = mean.y - xy / xx * mean.x};
    double misfit = 0;
    for (size_t i = 0; i < curve.count; i++)
        misfit += pow(curve.knots[i].y - line.intercept - line.slope * curve.knots[i].x, 2);
    line.scatter = sqrt(misfit / (double)(curve.count - 2));
    line.standard_error = line.scatter / sqrt(xx);
    return line;
}

/* step^power at a knot, scaled to 1 at the coarsest, so that no unit of x matters. */
static double next_term(Curve curve, size_t place, double power) {
    return exp(-power * distance_between(&curve.knots[0], &curve.knots[place]));
}

typedef struct {
    double value, standard_error;
} Exponent;

/* The q in y = a + q x + b u, where u = step^power. */
static Exponent fit_with_next_term(Curve curve, double power) {
    /* Taking the means out removes a. */
    const Knot mean = mean_of(curve);
    double mean_u = 0;
    for (size_t i = 0; i < curve.count; i++)
        mean_u += next_term(curve, i, power) / (double)curve.count;
    double xx = 0, xu = 0, uu = 0, xy = 0, uy = 0;
    for (size_t i = 0; i < curve.count; i++) {
        const double x = curve.knots[i].x - mean.x, y = curve.knots[i].y - mean.y;
        const double u = next_term(curve, i, power) - mean_u;
        xx += x * x;
        xu += x * u;
        uu += u * u;
        xy += x * y;
        uy += u * y;
    }
    /* The normal equations for q and b, by Cramer's rule. */
    const double determinant = xx * uu - xu * xu;
    const double q = (xy * uu - uy * xu) / determinant, b = (uy * xx - xy * xu) / determinant;
    double misfit = 0;
    for (size_t i = 0; i < curve.count; i++)
        misfit += pow(curve.knots[i].y - mean.y - q * (curve.knots[i].x - mean.x) -
                          b * (next_term(curve, i, power) - mean_u),
                      2);
    return (Exponent){q, sqrt(misfit / (double)(curve.count - 3) * uu / determinant)};
}

/* We do not know that the next term goes like step². So the interval reaches to the exponent that a
 * term like step would give, and to the one without any, and then adds two standard errors. */
void hc_order_extrapolate(Curve curve, hc_order_finding *finding) {
    assert(curve.count >= 4);
    const Exponent square = fit_with_next_term(curve, 2), linear = fit_with_next_term(curve, 1);
    const double plain = hc_order_fit_line(curve).slope;
    const double doubt = fmax(fabs(square.value - plain), fabs(square.value - linear.value));
    if (!isfinite(doubt + square.standard_error)) /* the knots lie too close to show a curvature */
        return;
    finding->exponent = square.value;
    finding->exponent_uncertainty = doubt + 2 * square.standard_error;
}
