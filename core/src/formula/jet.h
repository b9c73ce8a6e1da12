/* The arithmetic of one point's jets, which the functions of this folder are built from. */
#ifndef HC_JET_H
#define HC_JET_H

#include "formula/formula.h"

typedef hc_scalar number;
typedef hc_jet jet;

static inline void set_product(number *out, const number *a, const number *b) {
    *out = *a * *b;
}

static inline void add_product(number *sum, const number *a, const number *b) {
    *sum += *a * *b;
}

static inline void add_twice(number *sum, const number *a) {
    *sum += 2 * *a;
}

#include "formula/rules.h"

static inline hc_jet undefined(void) {
    return (hc_jet){NAN, {NAN, NAN, NAN}, NAN, true};
}

static inline hc_jet constant(hc_scalar value) {
    return (hc_jet){.value = value};
}

/* g(a) from g, g' and g''. */
static inline hc_jet chain(const hc_jet *a, hc_scalar g, hc_scalar first, hc_scalar second) {
    if (!a->varies)
        return constant(g);
    hc_jet result = *a;
    chain_rule(&result, (number[3]){g, first, second});
    return result;
}

/* s a + t b */
static inline hc_jet combine(hc_scalar s, const hc_jet *a, hc_scalar t, const hc_jet *b) {
    hc_jet result = {s * a->value + t * b->value,
                     {0},
                     s * a->laplacian + t * b->laplacian,
                     a->varies || b->varies};
    for (int d = 0; d < 3; d++)
        result.gradient[d] = s * a->gradient[d] + t * b->gradient[d];
    return result;
}

static inline hc_jet product(const hc_jet *a, const hc_jet *b) {
    hc_jet result = *a;
    product_rule(&result, b);
    return result;
}

/* The core is compiled with the fast complex division, which overflows in its intermediates. */
static inline hc_scalar quotient(hc_scalar a, hc_scalar b) {
    if (cimag(b) == 0)
        return CMPLX(creal(a) / creal(b), cimag(a) == 0 ? 0 : cimag(a) / creal(b));
    const double scale = fmax(fabs(creal(b)), fabs(cimag(b)));
    return (a / scale) / (b / scale);
}

static inline hc_jet divide(const hc_jet *a) {
    const hc_scalar w = quotient(1, a[1].value);
    const hc_jet reciprocal = chain(a + 1, w, -w * w, 2 * w * w * w);
    hc_jet result = product(a, &reciprocal);
    result.value = quotient(a[0].value, a[1].value);
    return result;
}

static inline hc_jet conjugate(const hc_jet *a) {
    hc_jet result = {conj(a->value), {0}, conj(a->laplacian), a->varies};
    for (int d = 0; d < 3; d++)
        result.gradient[d] = conj(a->gradient[d]);
    return result;
}

static inline bool is_real(const hc_jet *a) {
    return cimag(a->value) == 0 && !isnan(creal(a->value));
}

static inline bool is_real_constant(const hc_jet *a) {
    return !a->varies && is_real(a);
}

#endif
