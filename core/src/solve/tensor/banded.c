/* L D Lᵀ by rows, without pivoting. Each leading block is a line with an absorbing end, which keeps
 * the pivots from zero; refinement judges the result. */
#include "solve/tensor/banded.h"

/* An evanescent wave forgets that end, and its imaginary parts would sink to subnormal numbers,
 * which are slow. */
static const double FLOOR = 1e-100;

HC_INLINE void subtract_product(hc_complex_lanes *from, const hc_complex_lanes *a,
                                const hc_complex_lanes *b) {
    from->re = from->re - a->re * b->re + a->im * b->im;
    from->im = from->im - a->re * b->im - a->im * b->re;
}

HC_INLINE void multiply(hc_complex_lanes *product, const hc_complex_lanes *a,
                        const hc_complex_lanes *b) {
    const hc_lanes re = a->re * b->re - a->im * b->im;
    product->im = a->re * b->im + a->im * b->re;
    product->re = re;
}

HC_INLINE void load_entry(hc_complex_lanes *entry, const hc_line *line, size_t at,
                          const hc_complex_lanes *shifts) {
    entry->re = creal(line->s[at]) + line->m[at] * shifts->re;
    entry->im = cimag(line->s[at]) + line->m[at] * shifts->im;
}

/* factors[i][0] = 1/D_i, and factors[i][back] = L_(i, i - back). */
HC_VECTORISED static void solve(const hc_line *line, const hc_complex_lanes *shifts,
                                hc_complex_lanes *restrict x, hc_complex_lanes *restrict factors) {
    const size_t width = (size_t)line->reach + 1;
    for (size_t i = 0; i < line->size; i++) {
        const int length = -line->span[i][0];
        hc_complex_lanes *row = factors + i * width, scaled[2 * HC_MAX_ORDER + 1], pivot, y = x[i];
        load_entry(&pivot, line, hc_diagonal(line, i), shifts);
        pivot.im += FLOOR;
        for (int back = length; back > 0; back--) {
            const size_t j = i - (size_t)back;
            const hc_complex_lanes *above = factors + j * width;
            hc_complex_lanes entry;
            load_entry(&entry, line, hc_diagonal(line, i) - (size_t)back, shifts);
            for (int further = hc_min(length - back, -line->span[j][0]); further > 0; further--)
                subtract_product(&entry, &scaled[back + further], &above[further]);
            scaled[back] = entry;
            multiply(&row[back], &entry, &above[0]);
            subtract_product(&pivot, &entry, &row[back]);
            subtract_product(&y, &row[back], &x[j]);
        }
        const hc_lanes inverse = 1 / (pivot.re * pivot.re + pivot.im * pivot.im);
        row[0].re = pivot.re * inverse;
        row[0].im = -pivot.im * inverse;
        x[i] = y;
    }
    for (size_t i = line->size; i-- > 0;) {
        hc_complex_lanes sum;
        multiply(&sum, &x[i], &factors[i * width]);
        for (int ahead = line->span[i][1]; ahead > 0; ahead--) {
            const size_t j = i + (size_t)ahead;
            subtract_product(&sum, &factors[j * width + (size_t)ahead], &x[j]);
        }
        x[i] = sum;
    }
}

/* GCC would export a vectorised function that is not static. */
void hc_banded_solve(const hc_line *line, const hc_complex_lanes *shifts, hc_complex_lanes *x,
                     hc_complex_lanes *factors) {
    solve(line, shifts, x, factors);
}
