/* The functions that are defined piece by piece. Each can take the branch that its point lies on,
 * or one that it is given. Whether the pieces join smoothly is tested on the mesh. */
#include "formula/jet.h"

/* What `chosen` is, provided that a and b are real. */
static hc_jet piece(hc_jet chosen, const hc_jet *a, const hc_jet *b) {
    chosen.varies |= a->varies || b->varies;
    return is_real(a) && is_real(b) ? chosen : undefined();
}

static hc_jet conditional(const hc_jet *a) {
    return piece(a->value != 0 ? a[1] : a[2], a, a);
}

/* ---- Comparisons, min and max: branch -1 is where the first argument is less ---- */

static hc_jet difference(const hc_jet *a) {
    return combine(1, a, -1, a + 1);
}

static hc_jet truth(bool holds, const hc_jet *a) {
    return piece(constant(holds), a, a + 1);
}

static hc_jet less(const hc_jet *a) {
    return truth(creal(a[0].value) < creal(a[1].value), a);
}

static hc_jet at_most(const hc_jet *a) {
    return truth(creal(a[0].value) <= creal(a[1].value), a);
}

static hc_jet greater(const hc_jet *a) {
    return truth(creal(a[0].value) > creal(a[1].value), a);
}

static hc_jet at_least(const hc_jet *a) {
    return truth(creal(a[0].value) >= creal(a[1].value), a);
}

static hc_jet equal(const hc_jet *a) {
    return truth(a[0].value == a[1].value, a);
}

static hc_jet less_on(const hc_jet *a, int branch) {
    return truth(branch < 0, a);
}

static hc_jet greater_on(const hc_jet *a, int branch) {
    return truth(branch >= 0, a);
}

static hc_jet minimum_on(const hc_jet *a, int branch) {
    return piece(branch < 0 ? a[0] : a[1], a, a + 1);
}

static hc_jet maximum_on(const hc_jet *a, int branch) {
    return piece(branch < 0 ? a[1] : a[0], a, a + 1);
}

static hc_jet minimum(const hc_jet *a) {
    return minimum_on(a, creal(a[1].value) < creal(a[0].value) ? 0 : -1);
}

static hc_jet maximum(const hc_jet *a) {
    return maximum_on(a, creal(a[1].value) > creal(a[0].value) ? -1 : 0);
}

/* ---- abs: ±a of a real function, which keeps its derivatives finite at a zero ---- */

static bool is_real_function(const hc_jet *a) {
    return is_real(a) && cimag(a->gradient[0]) == 0 && cimag(a->gradient[1]) == 0 &&
           cimag(a->gradient[2]) == 0 && cimag(a->laplacian) == 0;
}

static hc_jet signed_value(const hc_jet *a) {
    return is_real_function(a) ? *a : undefined();
}

static hc_jet absolute_on(const hc_jet *a, int branch) {
    if (is_real_function(a))
        return branch < 0 ? chain(a, 0 - a->value, -1, 0) : *a;
    if (!a->varies)
        return constant(cabs(a->value));
    const hc_jet mirrored = conjugate(a), square = product(a, &mirrored);
    const double size = cabs(a->value), slope = 0.5 / size;
    return chain(&square, size, slope, -2 * slope * slope * slope);
}

static hc_jet absolute(const hc_jet *a) {
    return absolute_on(a, creal(a->value) < 0 ? -1 : 0);
}

/* ---- mod, with the sign of the divisor ---- */

static hc_jet less_periods(const hc_jet *a, double count) {
    return piece(combine(1, a, -count, a + 1), a, a + 1);
}

static hc_jet modulo_on(const hc_jet *a, int branch) {
    return less_periods(a, branch);
}

static hc_jet modulo(const hc_jet *a) {
    return less_periods(a, floor(creal(a[0].value) / creal(a[1].value)));
}

static const hc_pieces of_less = {difference, less_on, false},
                       of_greater = {difference, greater_on, false},
                       of_minimum = {difference, minimum_on, false},
                       of_maximum = {difference, maximum_on, false},
                       of_absolute = {signed_value, absolute_on, false},
                       of_modulo = {divide, modulo_on, true};

static const hc_function functions[] = {
    {"if", 3, HC_BY_POINTS, HC_NO_SCALE, conditional, NULL},
    {"==", 2, HC_BY_POINTS, HC_NO_SCALE, equal, NULL},
    {"<", 2, HC_BY_POINTS, HC_NO_SCALE, less, &of_less},
    {"<=", 2, HC_BY_POINTS, HC_NO_SCALE, at_most, &of_less},
    {">", 2, HC_BY_POINTS, HC_NO_SCALE, greater, &of_greater},
    {">=", 2, HC_BY_POINTS, HC_NO_SCALE, at_least, &of_greater},
    {"min", 2, HC_BY_POINTS, HC_NO_SCALE, minimum, &of_minimum},
    {"max", 2, HC_BY_POINTS, HC_NO_SCALE, maximum, &of_maximum},
    {"abs", 1, HC_BY_POINTS, HC_NO_SCALE, absolute, &of_absolute},
    {"mod", 2, HC_BY_POINTS, HC_NO_SCALE, modulo, &of_modulo}};

const hc_function *hc_piecewise_function_named(const char *name) {
    return hc_find_function(functions, HC_COUNT(functions), name);
}
