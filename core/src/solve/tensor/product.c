/* y = A x by banded products. It is built up axis by axis as a pair (P, Q) <- (M P, S P + M Q),
 * from (x, 0). The last axis has S + mass M for S. */
#include "base/simd.h"
#include "solve/tensor/inverse.h"

#include <omp.h>
#include <string.h>

/* A real band matrix by diagonals. Each entry stands twice, for a real and an imaginary part. */
typedef struct {
    int reach;
    double *diagonals; /* [2 reach + 1][2n] */
} band;

typedef struct {
    const hc_tensor_task *task;
    size_t n, rest;
    band real, imaginary,
        mass;        /* of the last axis; `imaginary` is empty if only its ends are not 0 */
    double *squares; /* [n]: of each slab's residual */
    hc_scalar *room;
    size_t room_size; /* of a thread */
} product;

/* Lines are read so far beyond their ends. */
enum { MARGIN = 2 * HC_MAX_ORDER };

HC_INLINE void add_scaled(size_t length, hc_scalar factor, const hc_scalar *restrict x,
                          hc_scalar *restrict y) {
    const double *from = (const double *)x;
    double *to = (double *)y;
    for (size_t j = 0; j < (cimag(factor) == 0 && factor != 0 ? 2 * length : 0); j++)
        to[j] += creal(factor) * from[j];
    for (size_t j = 0; j < (cimag(factor) != 0 ? length : 0); j++)
        y[j] += factor * x[j];
}

/* Slab i of the new pair, along an axis whose slabs have `length` entries. `q` may be NULL. Short
 * runs keep the sums in the nearest cache. */
HC_VECTORISED static void advance_slab(const hc_line *line, size_t i, size_t length,
                                       const hc_scalar *p, const hc_scalar *q, hc_scalar *new_p,
                                       hc_scalar *new_q) {
    enum { RUN = 256 };
    for (size_t first = 0; first < length; first += RUN) {
        const size_t count = length - first < RUN ? length - first : RUN;
        memset(new_p + first, 0, count * sizeof *new_p);
        memset(new_q + first, 0, count * sizeof *new_q);
        for (int offset = line->span[i][0]; offset <= line->span[i][1]; offset++) {
            const size_t at = hc_diagonal(line, i) + (size_t)offset;
            const size_t from = (i + (size_t)offset) * length + first;
            add_scaled(count, line->s[at], p + from, new_q + first);
            add_scaled(count, line->m[at], p + from, new_p + first);
            if (q)
                add_scaled(count, line->m[at], q + from, new_q + first);
        }
    }
}

HC_INLINE void add_band(const band *b, size_t n, const hc_scalar *x, hc_scalar *y) {
    for (int offset = -b->reach; offset <= b->reach; offset++) {
        const double *restrict entries = b->diagonals + 2 * n * (size_t)(offset + b->reach);
        const double *restrict from = (const double *)(x + offset);
        double *restrict to = (double *)y;
        for (size_t j = 0; j < 2 * n; j++)
            to[j] += entries[j] * from[j];
    }
}

/* y = S P + M Q along the last axis. What lies beyond the ends of P and Q meets zeros. */
HC_VECTORISED static void finish_line(const product *a, const hc_scalar *p, const hc_scalar *q,
                                      hc_scalar *y) {
    memset(y, 0, a->n * sizeof *y);
    if (a->imaginary.diagonals) {
        add_band(&a->imaginary, a->n, p, y);
        for (size_t i = 0; i < a->n; i++)
            y[i] = CMPLX(-cimag(y[i]), creal(y[i]));
    } else {
        y[0] = CMPLX(0, a->task->form->absorption) * p[0];
        y[a->n - 1] = CMPLX(0, a->task->form->absorption) * p[a->n - 1];
    }
    add_band(&a->real, a->n, p, y);
    add_band(&a->mass, a->n, q, y);
}

static hc_scalar *own_room(const product *a) {
    return a->room + (size_t)omp_get_thread_num() * a->room_size + MARGIN;
}

/* y[rest] = slab i of A x */
static void apply_to_slab(const product *a, size_t i, const hc_scalar *x, hc_scalar *y) {
    const hc_line *line = &a->task->line;
    const size_t n = a->n;
    hc_scalar *p = own_room(a) + a->rest, *q = p + a->rest, *line_p = q + a->rest,
              *line_q = line_p + n;
    advance_slab(line, i, a->rest, x, NULL, p, q);
    if (a->rest == n)
        finish_line(a, p, q, y);
    for (size_t j = 0; j < n && a->rest > n; j++) {
        advance_slab(line, j, n, p, q, line_p, line_q);
        finish_line(a, line_p, line_q, y + j * n);
    }
}

static hc_status apply(void *context, const hc_scalar *x, hc_scalar *y, hc_error *error) {
    (void)error;
    const product *a = context;
#pragma omp parallel for num_threads(a->task->grid->threads)
    for (size_t i = 0; i < a->n; i++)
        apply_to_slab(a, i, x, y + i * a->rest);
    return HC_OK;
}

HC_VECTORISED static double square_distance(const double *a, const double *b, size_t length) {
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t j = 0; j < length; j++)
        sum += (a[j] - b[j]) * (a[j] - b[j]);
    return sum;
}

static double misfit(void *context, const hc_scalar *b, const hc_scalar *x) {
    const product *a = context;
#pragma omp parallel for num_threads(a->task->grid->threads)
    for (size_t i = 0; i < a->n; i++) {
        apply_to_slab(a, i, x, own_room(a));
        a->squares[i] = square_distance((const double *)(b + i * a->rest),
                                        (const double *)own_room(a), 2 * a->rest);
    }
    double sum = 0;
    for (size_t i = 0; i < a->n; i++)
        sum += a->squares[i];
    return sqrt(sum);
}

/* The real part of  of_s S + of_m M. */
static band make_band(const hc_line *line, int reach, hc_scalar of_s, hc_scalar of_m,
                      hc_arena *arena) {
    const size_t n = line->size;
    const band b = {reach, HC_NEW(arena, double, (2 * n * (size_t)(2 * reach + 1)))};
    for (size_t i = 0; i < n && b.diagonals; i++) {
        for (int offset = -reach; offset <= reach; offset++) {
            const size_t at = hc_diagonal(line, i) + (size_t)offset;
            double *entry = b.diagonals + 2 * (n * (size_t)(offset + reach) + i);
            entry[0] = entry[1] = creal(of_s * line->s[at] + of_m * line->m[at]);
        }
    }
    return b;
}

hc_system hc_tensor_system(const hc_tensor_task *task, hc_arena *arena) {
    const hc_line *line = &task->line;
    const size_t n = line->size, rest = hc_power(n, task->grid->dimension - 1);
    product *a = HC_NEW(arena, product, 1);
    if (arena->failed)
        return (hc_system){0};
    *a = (product){task,
                   n,
                   rest,
                   .real = make_band(line, line->reach, 1, task->mass, arena),
                   .mass = make_band(line, task->grid->order, 0, 1, arena),
                   .squares = HC_NEW(arena, double, n),
                   .room_size = 3 * rest + 2 * (n + MARGIN)};
    if (cimag(task->mass) != 0 || !hc_real_penalties(task->form->gamma))
        a->imaginary = make_band(line, line->reach, -I, -I * task->mass, arena);
    a->room = HC_NEW(arena, hc_scalar, a->room_size * (size_t)task->grid->threads);
    return (hc_system){n * rest, task->grid->threads, {a, apply}, .misfit = misfit};
}
