/* A⁻¹ in 2D for a right-hand side that is symmetric in x and y. The solution and its transform
 * Vᵀ B V are then symmetric too, so only their lower triangles are computed, for about two thirds
 * of the work. The residual is still taken over every unknown. */
#include "tensor/line.h"

#include "solver/dense.h"

#include <omp.h>

void hc_mirror(const hc_spec *spec, bool add, hc_scalar *v) {
    enum { TILE = 16 };
    const size_t n = hc_line_size(spec);
#pragma omp parallel for num_threads(spec->threads) schedule(dynamic)
    for (size_t tile = 0; tile < n; tile += TILE)
        for (size_t j = 0; j < tile + TILE; j++)
            for (size_t i = tile > j ? tile : j; i < tile + TILE && i < n; i++)
                v[i * n + j] = v[j * n + i] = v[i * n + j] + (add ? v[j * n + i] : 0);
}

/* Folds both axes, or unfolds them: sums and differences of four entries, whose places are i and
 * n - 1 - i when unfolded, and i and even + i when folded. A middle entry has no partner. */
static void fold_both(const hc_spec *spec, bool forward, const hc_scalar *in, hc_scalar *out) {
    const size_t n = hc_line_size(spec), even = hc_half_size(n, 0), odd = n - even;
#pragma omp parallel for num_threads(spec->threads)
    for (size_t i = 0; i < even; i++) {
        const hc_scalar *top = in + i * n, *bottom = in + (forward ? n - 1 - i : even + i) * n;
        hc_scalar *sums = out + i * n, *differences = out + (forward ? even + i : n - 1 - i) * n;
        for (size_t j = 0; j < even; j++) {
            const size_t from = forward ? n - 1 - j : even + j, to = forward ? even + j : n - 1 - j;
            const hc_scalar a = top[j], b = j < odd ? top[from] : 0;
            const hc_scalar c = i < odd ? bottom[j] : 0, d = i < odd && j < odd ? bottom[from] : 0;
            sums[j] = (a + b) + (c + d);
            if (j < odd)
                sums[to] = (a - b) + (c - d);
            if (i < odd)
                differences[j] = (a + b) - (c + d);
            if (i < odd && j < odd)
                differences[to] = (a - b) - (c - d);
        }
    }
}

/* out = Vᵀ in V, or backward V in Vᵀ, by panels of rows in the three blocks that are not above the
 * diagonal. V has the two halves on its own diagonal. */
static void congruence(const hc_spec *spec, const hc_half halves[2], bool forward,
                       const hc_scalar *in, hc_scalar *out, hc_scalar *spare) {
    const size_t n = hc_line_size(spec), width = n > 2000 ? HC_CHUNK : HC_CHUNK / 2;
    const size_t panels = (halves[0].size + width - 1) / width;
#pragma omp parallel for num_threads(spec->threads) schedule(dynamic)
    for (size_t job = 0; job < 3 * panels; job++) {
        const size_t row = job % 3 != 1, column = job % 3 == 2, panel = panels - 1 - job / 3;
        const hc_half *left = &halves[row], *right = &halves[column];
        const size_t first = left->size * panel / panels, end = left->size * (panel + 1) / panels;
        const size_t corner = (row * n + column) * halves[0].size;
        hc_scalar *product = spare + (size_t)omp_get_thread_num() * HC_CHUNK * n;
        hc_complex_product(forward ? "TN" : "NN", end - first, right->size, left->size,
                           left->vectors + first * (forward ? 1 : left->size), left->size,
                           in + corner, n, product, right->size);
        hc_complex_product(forward ? "NN" : "NT", end - first, row == column ? end : right->size,
                           right->size, product, right->size, right->vectors, right->size,
                           out + corner + first * n, n);
    }
    hc_mirror(spec, false, out);
}

void hc_mirrored_transform(const hc_spec *spec, const hc_half halves[2], bool forward, hc_scalar *v,
                           hc_scalar *work, hc_scalar *spare) {
    if (forward) {
        fold_both(spec, true, v, work);
        congruence(spec, halves, true, work, v, spare);
    } else {
        congruence(spec, halves, false, v, work, spare);
        fold_both(spec, false, work, v);
    }
}
