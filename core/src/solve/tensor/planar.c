/* A⁻¹ in 2D. With X's rows taken to the waves of waves.h, the equation is
 *
 *     S X + M X (D + Z W Zᵀ + mass) = F.
 *
 * Without the term in Z, each column is a banded system. That term needs only P = X Z, the few
 * values of X at the left and the right end. So:
 *
 *  1. Solve the banded systems without it, and keep their P₀.
 *  2. In the eigenbasis of (S, M), each row of P W is a small matrix times that of P₀.
 *  3. Solve them again, with M P W Zᵀ taken from F.
 *
 * The eigenvectors are the waves times those of D + Z W Zᵀ, and meet only these few columns.
 * Toivanen and Wolfmayr (arXiv:1809.03808) take such steps for bilinear elements. */
#include "solve/tensor/banded.h"
#include "solve/tensor/waves.h"

#include <omp.h>
#include <string.h>

/* Each half's work is cut into so many pieces, whose sums are added in order. */
enum { PIECES = 8 };

typedef struct {
    const hc_tensor_task *task;
    const hc_line *line;
    hc_waves waves;
    size_t n;
    int rank, threads;
    hc_eigenpair *pairs; /* [n], in the order of the waves */
    hc_scalar *ends;     /* [2 rank][n]: the columns of P, for the even waves and then the odd */
    hc_scalar *partial;  /* [PIECES][2 rank][n] */
    hc_complex_lanes *room;
    size_t room_size; /* of a thread */
} solver;

static size_t half_start(const solver *s, int half) {
    return half ? s->waves.halves[0].size : 0;
}

static hc_complex_lanes *own_room(const solver *s) {
    return s->room + (size_t)omp_get_thread_num() * s->room_size;
}

static hc_scalar *partial_sums(const solver *s, int piece) {
    return s->partial + (size_t)(piece * 2 * s->rank) * s->n;
}

static void gather_pieces(const solver *s) {
    const size_t count = 2 * (size_t)s->rank * s->n;
    memset(s->ends, 0, count * sizeof *s->ends);
    for (int piece = 0; piece < PIECES; piece++)
        for (size_t i = 0; i < count; i++)
            s->ends[i] += partial_sums(s, piece)[i];
    memset(s->partial, 0, PIECES * count * sizeof *s->partial);
}

/* HC_LANES neighbouring columns. Lanes past the half's end repeat its last wave, without data. */
typedef struct {
    hc_complex_lanes shifts;
    hc_lanes z[HC_MAX_RANK];
    int half, count;
    hc_scalar *top;
} strip;

static void open_strip(const solver *s, int half, size_t first, hc_scalar *v, strip *t) {
    const hc_update *u = &s->waves.halves[half];
    *t = (strip){.half = half,
                 .count = (int)(u->size - first < HC_LANES ? u->size - first : HC_LANES),
                 .top = v + half_start(s, half) + first};
    for (int lane = 0; lane < HC_LANES; lane++) {
        const size_t wave = first + (size_t)hc_min(lane, t->count - 1);
        t->shifts.re[lane] = u->d[wave] + creal(s->task->mass);
        t->shifts.im[lane] = cimag(s->task->mass);
        for (int r = 0; r < s->rank && lane < t->count; r++)
            t->z[r][lane] = u->z[r][wave];
    }
}

HC_INLINE void load_row(const hc_scalar *row, int count, hc_complex_lanes *x) {
    double re[HC_LANES] = {0}, im[HC_LANES] = {0};
    for (int lane = 0; lane < count; lane++) {
        re[lane] = creal(row[lane]);
        im[lane] = cimag(row[lane]);
    }
    memcpy(&x->re, re, sizeof re);
    memcpy(&x->im, im, sizeof im);
}

/* The rows of a strip lie far apart, and the processor does not foresee them. */
HC_INLINE void load_strip(const solver *s, const strip *t, hc_complex_lanes *x) {
    enum { AHEAD = 16 };
    for (size_t y = 0; y < s->n; y++) {
        const hc_scalar *row = t->top + y * s->n;
        for (int lane = 0; lane <= HC_LANES && y + AHEAD < s->n; lane += 4)
            __builtin_prefetch(row + AHEAD * s->n + lane);
        if (t->count == HC_LANES)
            load_row(row, HC_LANES, &x[y]);
        else
            load_row(row, t->count, &x[y]);
    }
}

/* Step 1: sums[rank][n] += X Z, lane by lane. */
HC_VECTORISED static void probe_strip(const solver *s, const strip *t, hc_complex_lanes *sums) {
    hc_complex_lanes *x = sums + (size_t)s->rank * s->n;
    load_strip(s, t, x);
    hc_banded_solve(s->line, &t->shifts, x, x + s->n);
    for (int r = 0; r < s->rank; r++, sums += s->n) {
        for (size_t y = 0; y < s->n; y++) {
            sums[y].re += t->z[r] * x[y].re;
            sums[y].im += t->z[r] * x[y].im;
        }
    }
}

HC_INLINE void store_row(const hc_complex_lanes *x, int count, hc_scalar *row) {
    const double *re = (const double *)&x->re, *im = (const double *)&x->im;
    for (int lane = 0; lane < count; lane++)
        row[lane] = CMPLX(re[lane], im[lane]);
}

/* Step 3 */
HC_VECTORISED static void finish_strip(const solver *s, const strip *t) {
    hc_complex_lanes *x = own_room(s);
    load_strip(s, t, x);
    for (int r = 0; r < s->rank; r++) {
        const hc_scalar *end = s->ends + (size_t)(t->half * s->rank + r) * s->n;
        for (size_t y = 0; y < s->n; y++) {
            x[y].re -= t->z[r] * creal(end[y]);
            x[y].im -= t->z[r] * cimag(end[y]);
        }
    }
    hc_banded_solve(s->line, &t->shifts, x, x + s->n);
    for (size_t y = 0; y < s->n; y++) {
        if (t->count == HC_LANES)
            store_row(&x[y], HC_LANES, t->top + y * s->n);
        else
            store_row(&x[y], t->count, t->top + y * s->n);
    }
}

static void solve_columns(const solver *s, bool probing, hc_scalar *v) {
    const size_t count = (size_t)s->rank * s->n;
#pragma omp parallel for num_threads(s->threads) schedule(dynamic)
    for (int job = 0; job < 2 * PIECES; job++) {
        const int half = job / PIECES, piece = job % PIECES;
        const size_t strips = (s->waves.halves[half].size + HC_LANES - 1) / HC_LANES;
        const size_t first = strips * (size_t)piece / PIECES,
                     end = strips * (size_t)(piece + 1) / PIECES;
        if (first == end)
            continue;
        hc_complex_lanes *sums = own_room(s);
        memset(sums, 0, probing ? count * sizeof *sums : 0);
        for (size_t place = first; place < end; place++) {
            strip t;
            open_strip(s, half, place * HC_LANES, v, &t);
            if (probing)
                probe_strip(s, &t, sums);
            else
                finish_strip(s, &t);
        }
        hc_scalar *out = partial_sums(s, piece) + (size_t)half * count;
        for (size_t i = 0; i < count && probing; i++)
            for (int lane = 0; lane < HC_LANES; lane++)
                out[i] += CMPLX(sums[i].re[lane], sums[i].im[lane]);
    }
}

static void multiply_by_mass(const solver *s, hc_scalar *column) {
    hc_scalar *copy = (hc_scalar *)own_room(s);
    memcpy(copy, column, s->n * sizeof *copy);
    for (size_t i = 0; i < s->n; i++) {
        const double *m = s->line->m + hc_diagonal(s->line, i);
        column[i] = 0;
        for (int offset = s->line->span[i][2]; offset <= s->line->span[i][3]; offset++)
            column[i] += m[offset] * (copy + i)[offset];
    }
}

HC_INLINE hc_scalar product(size_t size, hc_split a, hc_split b) {
    double re = 0, im = 0;
#pragma omp simd reduction(+ : re, im)
    for (size_t i = 0; i < size; i++) {
        re += a.re[i] * b.re[i] - a.im[i] * b.im[i];
        im += a.re[i] * b.im[i] + a.im[i] * b.re[i];
    }
    return CMPLX(re, im);
}

HC_INLINE void add_multiple(size_t size, hc_scalar factor, hc_split c, hc_split sum) {
#pragma omp simd
    for (size_t i = 0; i < size; i++) {
        sum.re[i] += creal(factor) * c.re[i] - cimag(factor) * c.im[i];
        sum.im[i] += creal(factor) * c.im[i] + cimag(factor) * c.re[i];
    }
}

/* The index-th vector of n entries in the calling thread's room. */
static hc_split own_vector(const solver *s, int index) {
    const size_t stride = (s->n / 2 / HC_LANES + 1) * HC_LANES;
    double *re = (double *)own_room(s) + 2 * (size_t)index * stride;
    return (hc_split){re, re + stride};
}

/* Vectors 0 to 2 rank - 1 hold one half of the columns of P₀, and the next as many gather P W. */
HC_VECTORISED static void correct_mode(const solver *s, const hc_update *u,
                                       const hc_eigenpair *pair) {
    const hc_split c = own_vector(s, 4 * s->rank), room = own_vector(s, 4 * s->rank + 1);
    hc_eigenvector(u, pair, c);
    for (int half = 0; half < 2; half++) {
        hc_small_matrix inverse;
        hc_scalar probed[HC_MAX_RANK];
        hc_capacitance(&s->waves.halves[half], -(u->d[pair->anchor] + s->task->mass + pair->offset),
                       room, inverse);
        for (int r = 0; r < s->rank; r++)
            probed[r] = product(u->size, c, own_vector(s, half * s->rank + r));
        for (int r = 0; r < s->rank; r++) {
            hc_scalar factor = 0;
            for (int t = 0; t < s->rank; t++)
                factor += inverse[r][t] * probed[t];
            add_multiple(u->size, factor, c, own_vector(s, (2 + half) * s->rank + r));
        }
    }
}

static void correct_piece(const solver *s, int half, size_t piece) {
    const hc_update *u = &s->waves.halves[half];
    const size_t start = half_start(s, half);
    for (int column = 0; column < 2 * s->rank; column++) {
        const hc_split in = own_vector(s, column), out = own_vector(s, 2 * s->rank + column);
        const hc_scalar *end = s->ends + (size_t)column * s->n + start;
        for (size_t i = 0; i < u->size; i++) {
            in.re[i] = creal(end[i]);
            in.im[i] = cimag(end[i]);
            out.re[i] = out.im[i] = 0;
        }
    }
    for (size_t j = u->size * piece / PIECES; j < u->size * (piece + 1) / PIECES; j++)
        correct_mode(s, u, &s->pairs[start + j]);
    for (int column = 0; column < 2 * s->rank; column++) {
        const hc_split out = own_vector(s, 2 * s->rank + column);
        hc_scalar *sums = partial_sums(s, (int)piece) + (size_t)column * s->n + start;
        for (size_t i = 0; i < u->size; i++)
            sums[i] = CMPLX(out.re[i], out.im[i]);
    }
}

/* Step 2: from P₀ to M P W. */
static void correct_ends(const solver *s) {
    for (int column = 0; column < 2 * s->rank; column++) {
        multiply_by_mass(s, s->ends + (size_t)column * s->n);
        hc_to_waves(&s->waves, s->ends + (size_t)column * s->n);
    }
#pragma omp parallel for num_threads(s->threads) schedule(dynamic)
    for (int job = 0; job < 2 * PIECES; job++)
        correct_piece(s, job / PIECES, (size_t)job % PIECES);
    gather_pieces(s);
    for (int column = 0; column < 2 * s->rank; column++) {
        hc_from_waves(&s->waves, s->ends + (size_t)column * s->n);
        multiply_by_mass(s, s->ends + (size_t)column * s->n);
    }
}

static hc_status invert(void *context, const hc_scalar *b, hc_scalar *x, hc_error *error) {
    (void)error;
    const solver *s = context;
#pragma omp parallel for num_threads(s->threads)
    for (size_t y = 0; y < s->n; y++) {
        memmove(x + y * s->n, b + y * s->n, s->n * sizeof *x);
        hc_to_waves(&s->waves, x + y * s->n);
    }
    if (s->rank > 0) {
        solve_columns(s, true, x);
        gather_pieces(s);
        correct_ends(s);
    }
    solve_columns(s, false, x);
#pragma omp parallel for num_threads(s->threads)
    for (size_t y = 0; y < s->n; y++)
        hc_from_waves(&s->waves, x + y * s->n);
    return HC_OK;
}

static hc_status prepare(solver *s, hc_arena *arena, hc_error *error) {
    HC_TRY(hc_waves_init(&s->waves, s->task->grid, s->task->form, arena, error));
    s->rank = s->waves.halves[0].rank;
    s->pairs = HC_NEW(arena, hc_eigenpair, s->n);
    s->ends = HC_NEW(arena, hc_scalar, (2 * (size_t)s->rank * s->n));
    s->partial = HC_NEW(arena, hc_scalar, (PIECES * 2 * (size_t)s->rank * s->n));
    s->room_size = (size_t)(s->rank + s->line->reach + 2) * s->n + 4 * (size_t)HC_MAX_RANK + 2;
    s->room = HC_NEW(arena, hc_complex_lanes, s->room_size * (size_t)s->threads);
    if (arena->failed)
        return HC_OUT_OF_MEMORY(error);
    bool found = true;
#pragma omp parallel for num_threads(s->threads) reduction(&& : found)
    for (int half = 0; half < (s->rank > 0 ? 2 : 0); half++)
        found = hc_find_eigenpairs(&s->waves.halves[half], s->pairs + half_start(s, half)) && found;
    return found ? HC_OK : HC_FAIL(error, HC_SOLVER, "the line's eigenvalues were not found");
}

hc_status hc_solve_by_waves(const hc_tensor_task *task, hc_error *error) {
    const double start = hc_clock();
    hc_arena arena = {0};
    solver s = {task, &task->line, .n = task->line.size, .threads = task->grid->threads};
    hc_status status = prepare(&s, &arena, error);
    if (status == HC_OK)
        status = hc_tensor_refine(task, (hc_operator){&s, invert}, start, error);
    hc_fourier_destroy(s.waves.fourier);
    hc_release(&arena);
    return status;
}
