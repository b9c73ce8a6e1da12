/* The rules of differentiation, for a value with its gradient and its Laplacian. They serve single
 * points and packets alike. The file that includes this one first defines
 *
 *     number                    a complex number, or a packet of them
 *     jet                       with the numbers value, gradient[3] and laplacian, and `varies`
 *     set_product(out, a, b)    out = a b, where out is neither a nor b
 *     add_product(sum, a, b)    sum += a b
 *     add_twice(sum, a)         sum += 2 a
 */
#ifndef HC_RULES_H
#define HC_RULES_H

#include "base/simd.h"

/* out = ∇a·∇b, without conjugation */
HC_INLINE void dot_gradients(number *out, const jet *a, const jet *b) {
    set_product(out, &a->gradient[0], &b->gradient[0]);
    add_product(out, &a->gradient[1], &b->gradient[1]);
    add_product(out, &a->gradient[2], &b->gradient[2]);
}

/* a becomes ab:  ∇(ab) = b∇a + a∇b,  Δ(ab) = bΔa + aΔb + 2 ∇a·∇b. */
HC_INLINE void product_rule(jet *a, const jet *b) {
    number cross, sum;
    dot_gradients(&cross, a, b);
    set_product(&sum, &a->laplacian, &b->value);
    add_product(&sum, &a->value, &b->laplacian);
    add_twice(&sum, &cross);
    a->laplacian = sum;
    for (int d = 0; d < 3; d++) {
        set_product(&sum, &a->gradient[d], &b->value);
        add_product(&sum, &a->value, &b->gradient[d]);
        a->gradient[d] = sum;
    }
    set_product(&sum, &a->value, &b->value);
    a->value = sum;
    a->varies |= b->varies;
}

/* a becomes g(a), from g, g' and g'' there:  ∇g = g'∇a,  Δg = g'Δa + g'' ∇a·∇a. */
HC_INLINE void chain_rule(jet *a, const number g[3]) {
    number square, sum;
    dot_gradients(&square, a, a);
    set_product(&sum, &g[1], &a->laplacian);
    add_product(&sum, &g[2], &square);
    a->laplacian = sum;
    for (int d = 0; d < 3; d++) {
        set_product(&sum, &g[1], &a->gradient[d]);
        a->gradient[d] = sum;
    }
    a->value = g[0];
}

#endif
