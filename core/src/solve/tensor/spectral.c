/* A⁻¹ by dense transforms to and from the eigenbasis. */
#include "algebra/dense.h"
#include "base/simd.h"
#include "solve/tensor/inverse.h"

#include <omp.h>

enum { CHUNK = 256 }; /* lines transformed at a time: enough to keep zgemm at full speed */

typedef struct {
    int dimension, threads;
    size_t n, rest; /* the array is [rest][n] or [n][rest] */
    hc_scalar mass;
    hc_half halves[2];
    hc_scalar *values; /* of both halves */
    hc_scalar *work;   /* [n * rest] */
    hc_scalar *spare;  /* [thread][spare_size] */
    size_t spare_size;
} solver;

static hc_scalar *own_spare(const solver *s) {
    return s->spare + (size_t)omp_get_thread_num() * s->spare_size;
}

static void fold(size_t n, const hc_scalar *line, hc_scalar *halves) {
    halves[n / 2] = line[n / 2];
    for (size_t i = 0; i < n / 2; i++) {
        halves[i] = line[i] + line[n - 1 - i];
        halves[(n + 1) / 2 + i] = line[i] - line[n - 1 - i];
    }
}

static void unfold(size_t n, const hc_scalar *halves, hc_scalar *line) {
    line[n / 2] = halves[n / 2];
    for (size_t i = 0; i < n / 2; i++) {
        line[i] = halves[i] + halves[(n + 1) / 2 + i];
        line[n - 1 - i] = halves[i] - halves[(n + 1) / 2 + i];
    }
}

/* Forward: [rest][node] -> [mode][rest]. Backward: [mode][rest] -> [rest][node].
 * Either moves an axis from one end to the other, so d passes treat every axis. */
static void transform(const solver *s, bool forward, const hc_scalar *in, hc_scalar *out) {
    const size_t n = s->n, chunks = (s->rest + 2 * CHUNK - 1) / (2 * CHUNK) * 2;
#pragma omp parallel for num_threads(s->threads) schedule(dynamic)
    for (size_t chunk = 0; chunk < chunks; chunk++) {
        const size_t first = s->rest * chunk / chunks,
                     count = s->rest * (chunk + 1) / chunks - first;
        hc_scalar *folded = own_spare(s);
        for (size_t i = 0; i < count && forward; i++)
            fold(n, in + (first + i) * n, folded + i * n);
        for (size_t half = 0, start = 0; half < 2; start += s->halves[half++].size) {
            const size_t size = s->halves[half].size, corner = start * s->rest + first;
            const hc_scalar *v = s->halves[half].vectors;
            if (forward)
                hc_complex_product("TT", size, count, size, v, size, folded + start, n,
                                   out + corner, s->rest);
            else
                hc_complex_product("TT", count, size, size, in + corner, s->rest, v, size,
                                   folded + start, n);
        }
        for (size_t i = 0; i < count && !forward; i++)
            unfold(n, folded + i * n, out + (first + i) * n);
    }
}

HC_VECTORISED static void divide_line(const solver *s, hc_scalar shift, hc_scalar *restrict line) {
    for (size_t i = 0; i < s->n; i++) {
        const hc_scalar value = s->values[i] + shift;
        line[i] *= conj(value) * (1 / hc_abs2(value));
    }
}

static hc_status invert(void *context, const hc_scalar *b, hc_scalar *x, hc_error *error) {
    (void)error;
    const solver *s = context;
    hc_scalar *buffers[2] = {x, s->work};
    const int d = s->dimension;
    for (int pass = 0; pass < d; pass++)
        transform(s, true, pass ? buffers[pass % 2] : b, buffers[(pass + 1) % 2]);
#pragma omp parallel for num_threads(s->threads)
    for (size_t row = 0; row < s->rest; row++)
        divide_line(s, s->mass + s->values[row % s->n] + (d == 3 ? s->values[row / s->n] : 0),
                    buffers[d % 2] + row * s->n);
    for (int pass = d; pass < 2 * d; pass++)
        transform(s, false, buffers[pass % 2], buffers[(pass + 1) % 2]);
    return HC_OK;
}

static hc_status decompose(solver *s, const hc_tensor_task *task, hc_error *error) {
    hc_status status[2];
    hc_error errors[2];
#pragma omp parallel for num_threads(s->threads)
    for (int half = 0; half < 2; half++)
        status[half] =
            hc_half_modes(&task->line, task->form, half, &s->halves[half], &errors[half]);
    for (int half = 0; half < 2; half++)
        if (status[half] != HC_OK)
            return HC_FAIL(error, status[half], "%s", errors[half].message);
    return HC_OK;
}

hc_status hc_solve_by_modes(const hc_tensor_task *task, hc_error *error) {
    const double start = hc_clock();
    const hc_grid *grid = task->grid;
    const size_t n = task->line.size, rest = hc_power(n, grid->dimension - 1);
    hc_arena arena = {0};
    solver s = {grid->dimension, grid->threads, n, rest, task->mass, .spare_size = CHUNK * n};
    s.values = HC_NEW(&arena, hc_scalar, n);
    s.work = HC_NEW(&arena, hc_scalar, n * rest);
    s.spare = HC_NEW(&arena, hc_scalar, s.spare_size * (size_t)s.threads);
    for (int half = 0; half < 2 && !arena.failed; half++) {
        const size_t size = hc_half_size(n, half);
        s.halves[half] = (hc_half){size, s.values + (half ? n - size : 0),
                                   HC_NEW(&arena, hc_scalar, size * size)};
    }
    hc_status status = arena.failed ? HC_OUT_OF_MEMORY(error) : decompose(&s, task, error);
    if (status == HC_OK)
        status = hc_tensor_refine(task, (hc_operator){&s, invert}, start, error);
    hc_release(&arena);
    return status;
}
