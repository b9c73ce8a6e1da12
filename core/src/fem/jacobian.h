/* The inverse of a cell's Jacobian. */
#ifndef HC_JACOBIAN_H
#define HC_JACOBIAN_H

#include "base/simd.h"

/* map[d] = {x_d, ∂x_d/∂ξ_0, ∂x_d/∂ξ_1, ∂x_d/∂ξ_2}, and inverse[a][d] = ∂ξ_a/∂x_d, by Cramer's rule.
 * In 2D the third coordinate must map to itself. */
HC_INLINE void hc_invert_jacobian(hc_packet map[3][4], hc_packet *determinant,
                                  hc_packet inverse[3][3]) {
    hc_packet cofactors[3][3];
    for (int d = 0; d < 3; d++) {
        const hc_packet *u = map[(d + 1) % 3] + 1, *v = map[(d + 2) % 3] + 1;
        cofactors[0][d] = u[1] * v[2] - u[2] * v[1];
        cofactors[1][d] = u[2] * v[0] - u[0] * v[2];
        cofactors[2][d] = u[0] * v[1] - u[1] * v[0];
    }
    *determinant =
        map[0][1] * cofactors[0][0] + map[0][2] * cofactors[1][0] + map[0][3] * cofactors[2][0];
    const hc_packet scale = 1 / *determinant;
    for (int a = 0; a < 3; a++)
        for (int d = 0; d < 3; d++)
            inverse[a][d] = cofactors[a][d] * scale;
}

#endif
