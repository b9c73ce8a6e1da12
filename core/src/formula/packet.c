/* Runs a formula's code at four points at once. Arithmetic and waves work on vectors, and every
 * other function is applied point by point. */
#include "formula/formula.h"

#include "base/simd.h"

#include <assert.h>

typedef struct {
    hc_packet re, im;
} number;

typedef struct {
    number value, gradient[3], laplacian;
    bool varies;
} jet;

HC_INLINE void add_product(number *sum, const number *a, const number *b) {
    sum->re += a->re * b->re - a->im * b->im;
    sum->im += a->re * b->im + a->im * b->re;
}

HC_INLINE void set_product(number *out, const number *a, const number *b) {
    *out = (number){0};
    add_product(out, a, b);
}

HC_INLINE void add_multiple(number *sum, double factor, const number *a) {
    sum->re += factor * a->re;
    sum->im += factor * a->im;
}

HC_INLINE void add_twice(number *sum, const number *a) {
    add_multiple(sum, 2, a);
}

#include "formula/rules.h"

HC_INLINE void set_lane(number *z, int lane, hc_scalar value) {
    z->re[lane] = creal(value);
    z->im[lane] = cimag(value);
}

HC_INLINE void set_all(number *z, hc_scalar value) {
    z->re = (hc_packet){0} + creal(value);
    z->im = (hc_packet){0} + cimag(value);
}

HC_INLINE void put(jet *to, int lane, const hc_jet *from) {
    set_lane(&to->value, lane, from->value);
    for (int d = 0; d < 3; d++)
        set_lane(&to->gradient[d], lane, from->gradient[d]);
    set_lane(&to->laplacian, lane, from->laplacian);
    to->varies = from->varies || (lane > 0 && to->varies);
}

HC_INLINE void get(const jet *from, int lane, hc_jet *to) {
    to->value = CMPLX(from->value.re[lane], from->value.im[lane]);
    for (int d = 0; d < 3; d++)
        to->gradient[d] = CMPLX(from->gradient[d].re[lane], from->gradient[d].im[lane]);
    to->laplacian = CMPLX(from->laplacian.re[lane], from->laplacian.im[lane]);
    to->varies = from->varies;
}

/* A CONSTANT is a FOLDED without slopes. */
HC_INLINE void unfold(const hc_instruction *step, const hc_packet x[3], jet *out) {
    number linear = {0};
    for (int d = 0; d < 3; d++) {
        set_all(&out->gradient[d], step->slopes[d]);
        linear.re += creal(step->slopes[d]) * x[d];
        linear.im += cimag(step->slopes[d]) * x[d];
    }
    out->value.re = creal(step->constant) + linear.re;
    out->value.im = cimag(step->constant) + linear.im;
    set_all(&out->laplacian, 0);
    out->varies = step->varies;
}

HC_INLINE void add(jet *a, double sign, const jet *b) {
    add_multiple(&a->value, sign, &b->value);
    for (int d = 0; d < 3; d++)
        add_multiple(&a->gradient[d], sign, &b->gradient[d]);
    add_multiple(&a->laplacian, sign, &b->laplacian);
    a->varies |= b->varies;
}

/* exp of an imaginary phase, and sin or cos of a real one. False for any other argument. */
HC_INLINE bool apply_wave(hc_vector_rule rule, jet *a) {
    const number *z = &a->value;
    const hc_packet *phase = rule == HC_EXP ? &z->im : &z->re,
                    *other = rule == HC_EXP ? &z->re : &z->im;
    if ((*other)[0] != 0 || (*other)[1] != 0 || (*other)[2] != 0 || (*other)[3] != 0)
        return false;
    hc_packet s, c;
    hc_packet_sincos((const double *)phase, (double *)&s, (double *)&c);
    if (rule == HC_EXP)
        chain_rule(a, (number[3]){{c, s}, {c, s}, {c, s}});
    else if (rule == HC_SIN)
        chain_rule(a, (number[3]){{.re = s}, {.re = c}, {.re = -s}});
    else
        chain_rule(a, (number[3]){{.re = c}, {.re = -s}, {.re = -c}});
    return true;
}

HC_INLINE void apply_by_points(const hc_function *function, jet *a) {
    hc_jet results[4];
    for (int lane = 0; lane < 4; lane++) {
        hc_jet arguments[3];
        for (int i = 0; i < function->arity; i++)
            get(a + i, lane, &arguments[i]);
        results[lane] = function->apply(arguments);
    }
    for (int lane = 0; lane < 4; lane++)
        put(a, lane, &results[lane]);
}

HC_INLINE void apply(const hc_function *function, jet *a) {
    const hc_vector_rule rule = function->rule;
    if (rule == HC_PLUS || rule == HC_MINUS)
        add(a, rule == HC_PLUS ? 1 : -1, a + 1);
    else if (rule == HC_TIMES)
        product_rule(a, a + 1);
    else if (rule == HC_BY_POINTS || !apply_wave(rule, a))
        apply_by_points(function, a);
}

HC_VECTORISED static void run(const hc_formula *formula, const hc_arguments at[4], hc_jet out[4]) {
    jet stack[HC_FORMULA_MAX_STACK];
    int top = 0;
    hc_packet x[3];
    for (int d = 0; d < 3; d++)
        x[d] = (hc_packet){at[0].x[d], at[1].x[d], at[2].x[d], at[3].x[d]};
    for (int i = 0; i < formula->length; i++, top++) {
        const hc_instruction *step = &formula->code[i];
        if (step->kind == HC_CONSTANT || step->kind == HC_FOLDED) {
            unfold(step, x, &stack[top]);
            i = step->kind == HC_FOLDED ? step->place - 1 : i;
        } else if (step->kind == HC_VARIABLE) {
            for (int lane = 0; lane < 4; lane++)
                put(&stack[top], lane, &at[lane].variables[step->place]);
        } else {
            assert(step->function->arity > 0 && top >= step->function->arity);
            top -= step->function->arity;
            apply(step->function, &stack[top]);
        }
    }
    for (int lane = 0; lane < 4 && top > 0; lane++)
        get(stack, lane, &out[lane]);
}

void hc_formula_jets(const hc_formula *formula, const hc_arguments at[4], hc_jet out[4]) {
    if (!formula->has_sums && !formula->group_count) {
        run(formula, at, out);
        return;
    }
    for (int lane = 0; lane < 4; lane++)
        out[lane] = hc_formula_jet(formula, &at[lane], NULL);
}
