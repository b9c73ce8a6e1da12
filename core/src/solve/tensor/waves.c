#include "solve/tensor/waves.h"

#include "algebra/dense.h"
#include "base/simd.h"
#include "fem/interval.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>

enum { SPAN = 2 * HC_MAX_ORDER + 1 };

typedef struct {
    hc_waves *w;
    const hc_form *form;
    double a;
    hc_interval unit;
} builder;

/* The waves of one θ that are even about x = 0, at the nodes of two cells: cos θx on each class,
 * and sin θx with opposite signs on a class's two nodes. Returns how many are independent. */
static int list_shapes(const hc_waves *w, int l, hc_scalar shapes[HC_MAX_ORDER][SPAN]) {
    const int p = w->order;
    const bool standing = l == 0 || l == w->cells;
    hc_scalar phases[SPAN];
    for (int node = 0; node <= 2 * p; node++) {
        const double angle = M_PI * l * node / ((double)w->cells * p);
        phases[node] = CMPLX(cos(angle), standing ? 0 : sin(angle));
    }
    int count = 0;
    for (int a = 0; a < p; a++) {
        const bool sine = 2 * a > p;
        if (sine ? standing : 2 * a == p && l == w->cells)
            continue;
        for (int node = 0; node <= 2 * p; node++) {
            const bool own = node % p == a, twin = node % p == p - a;
            shapes[count][node] = phases[node] * (sine ? CMPLX(0, own - twin) : own || twin);
        }
        count++;
    }
    return count;
}

/* One cell's share of R and M between two shapes, for a cell of length 1. */
static void cell_products(const builder *b, const hc_scalar *u, const hc_scalar *v, double *energy,
                          double *mass) {
    const int p = b->w->order;
    long double stiffness = 0, weight = 0, jumps = 0;
    for (int i = 0; i <= p; i++) {
        for (int j = 0; j <= p; j++) {
            const long double product =
                (long double)creal(u[i]) * creal(v[j]) + (long double)cimag(u[i]) * cimag(v[j]);
            stiffness += b->unit.stiffness[i][j] * product;
            weight += b->unit.mass[i][j] * product;
        }
    }
    for (int j = 0; j < hc_highest_jump(b->form->gamma); j++) {
        hc_long_scalar of_u = 0, of_v = 0;
        for (int node = 0; node <= 2 * p; node++) {
            of_u += b->unit.jump[j][node] * u[node];
            of_v += b->unit.jump[j][node] * v[node];
        }
        jumps += creal(b->form->gamma[j]) * creall(conjl(of_u) * of_v);
    }
    *energy = b->a * (double)(b->form->stiffness * stiffness + jumps);
    *mass = (double)weight;
}

/* Appends the waves of that l, with Qᵀ M Q = I. */
static hc_status add_waves(const builder *b, int l, size_t *made, hc_error *error) {
    const hc_waves *w = b->w;
    hc_scalar shapes[HC_MAX_ORDER][SPAN];
    double energy[HC_MAX_ORDER * HC_MAX_ORDER], mass[HC_MAX_ORDER * HC_MAX_ORDER],
        values[HC_MAX_ORDER];
    const int count = list_shapes(w, l, shapes);
    for (int i = 0; i < count; i++) {
        for (int j = 0; j <= i; j++) {
            cell_products(b, shapes[i], shapes[j], &energy[i * count + j], &mass[i * count + j]);
            energy[j * count + i] = energy[i * count + j];
            mass[j * count + i] = mass[i * count + j];
        }
    }
    HC_TRY(hc_symmetric_pencil((size_t)count, energy, mass, true, values, error));
    const double scale = l == 0 || l == w->cells ? 1 : M_SQRT2; /* the mean of cos² is 1/2 */
    for (int i = 0; i < count; i++) {
        hc_wave *wave = &w->waves[(*made)++];
        *wave = (hc_wave){.l = l, .value = values[i] * w->cells * w->cells};
        for (int a = 0; 2 * a <= w->order; a++)
            for (int j = 0; j < count; j++)
                wave->amplitudes[a] += scale * energy[i * count + j] * shapes[j][a];
    }
    return HC_OK;
}

static int by_half_and_value(const void *left, const void *right) {
    const hc_wave *a = *(hc_wave *const *)left, *b = *(hc_wave *const *)right;
    if (a->l % 2 != b->l % 2)
        return a->l % 2 - b->l % 2;
    return a->value != b->value ? (a->value > b->value) - (a->value < b->value) : (a > b) - (a < b);
}

/* Σ functional[node] times the wave at the first cell's nodes. */
static double at_end(const hc_waves *w, const hc_wave *wave, const double *functional) {
    const double theta = M_PI * wave->l / w->cells;
    const hc_scalar back = CMPLX(cos(theta), -sin(theta));
    double sum = 0;
    for (int node = 0; node <= w->order; node++) /* the far ones are mirror images from cell -1 */
        sum += functional[node] * creal(2 * node <= w->order
                                            ? wave->amplitudes[node]
                                            : wave->amplitudes[w->order - node] * back);
    return sum;
}

/* Adds weight (∂ʲv)² at both ends to S. A unit cell's derivative is meant. */
static void add_end_term(hc_waves *w, int j, hc_scalar weight, hc_arena *arena) {
    double functional[HC_MAX_ORDER + 1], *z = weight != 0 ? HC_NEW(arena, double, w->size) : NULL;
    if (!z)
        return;
    for (int node = 0; node <= w->order; node++)
        functional[node] = sqrt(2 * cabs(weight)) * (double)hc_interval_basis(w->order, node, j, 0);
    for (size_t i = 0; i < w->size; i++)
        z[w->waves[i].place] = at_end(w, &w->waves[i], functional);
    for (hc_update *half = w->halves; half < w->halves + 2; z += half++->size) {
        half->z[half->rank] = z;
        half->weights[half->rank++] = weight / cabs(weight);
    }
}

hc_status hc_waves_init(hc_waves *w, const hc_grid *grid, const hc_form *form, hc_arena *arena,
                        hc_error *error) {
    const size_t n = hc_line_size(grid), stride = (hc_fourier_room(2 * grid->cells) + 3) / 4 * 4;
    *w = (hc_waves){grid->order, grid->cells, n, HC_NEW(arena, hc_wave, n), .stride = stride};
    w->room = HC_NEW(arena, hc_scalar, stride * 2 * HC_MAX_CLASSES * (size_t)grid->threads);
    hc_wave **sorted = HC_NEW(arena, hc_wave *, n);
    double *values = HC_NEW(arena, double, n);
    if (arena->failed)
        return HC_OUT_OF_MEMORY(error);
    builder b = {w, form, .a = hc_line_scale(form)};
    hc_interval_init(&b.unit, grid->order);
    size_t made = 0;
    for (int l = 0; l <= w->cells; l++)
        HC_TRY(add_waves(&b, l, &made, error));
    for (size_t i = 0; i < n; i++)
        sorted[i] = &w->waves[i];
    qsort((void *)sorted, n, sizeof(hc_wave *), by_half_and_value);
    for (size_t i = 0; i < n; i++) {
        sorted[i]->place = i;
        values[i] = sorted[i]->value;
        w->halves[sorted[i]->l % 2].size++;
    }
    w->halves[0].d = values;
    w->halves[1].d = values + w->halves[0].size;
    add_end_term(w, 0, CMPLX(0, form->absorption), arena);
    for (int j = 1; j <= w->order;
         j += 2) /* against its image, an odd derivative jumps by twice itself */
        add_end_term(w, j, -2 * b.a * w->cells * form->gamma[j - 1], arena);
    w->fourier = hc_fourier_plan(2 * w->cells, w->room, w->room + stride, arena);
    return arena->failed || !w->fourier ? HC_OUT_OF_MEMORY(error) : HC_OK;
}

/* The calling thread's array for a class: over the 2m cells of the line and its image, or over l.
 */
static hc_scalar *own_room(const hc_waves *w, int class, bool by_l) {
    const int array = 2 * (omp_get_thread_num() * HC_MAX_CLASSES + class) + by_l;
    return w->room + (size_t)array * w->stride;
}

/* The image of a vertex or a midpoint is of the same kind, so theirs stays empty. */
static bool has_image(const hc_waves *w, int class) {
    return class > 0 && 2 * class < w->order;
}

HC_INLINE void to_waves(const hc_waves *w, hc_scalar *v, int p) {
    const int m = w->cells;
    hc_scalar *spectra[HC_MAX_CLASSES];
    for (int a = 0; 2 * a <= p; a++) {
        hc_scalar *cells = own_room(w, a, false);
        memset(cells + m, 0, (size_t)m * sizeof *cells);
        for (int c = 0; c < m + (a == 0); c++)
            cells[c] = v[p * c + a];
        for (int c = m; c < 2 * m && has_image(w, a); c++)
            cells[c] = v[p * (2 * m - c) - a];
        hc_fourier_transform(w->fourier, cells, spectra[a] = own_room(w, a, true));
    }
    for (const hc_wave *wave = w->waves; wave < w->waves + w->size; wave++) {
        const int l = wave->l, opposite = l ? 2 * m - l : 0;
        hc_scalar even = 0, odd = 0;
        for (int a = 0; 2 * a <= p; a++) {
            even += creal(wave->amplitudes[a]) * (spectra[a][opposite] + spectra[a][l]);
            odd += cimag(wave->amplitudes[a]) * (spectra[a][opposite] - spectra[a][l]);
        }
        v[wave->place] = 0.5 * (even + CMPLX(-cimag(odd), creal(odd)));
    }
}

HC_INLINE void from_waves(const hc_waves *w, hc_scalar *v, int p) {
    const int m = w->cells;
    hc_scalar *spectra[HC_MAX_CLASSES];
    for (int a = 0; 2 * a <= p; a++)
        memset(spectra[a] = own_room(w, a, true), 0, 2 * (size_t)m * sizeof *v);
    for (const hc_wave *wave = w->waves; wave < w->waves + w->size; wave++) {
        const int l = wave->l, opposite = l ? 2 * m - l : 0;
        const hc_scalar half = 0.5 * v[wave->place], turned = CMPLX(-cimag(half), creal(half));
        for (int a = 0; 2 * a <= p; a++) {
            const hc_scalar even = creal(wave->amplitudes[a]) * half;
            const hc_scalar odd = cimag(wave->amplitudes[a]) * turned;
            spectra[a][opposite] += even + odd;
            spectra[a][l] += even - odd;
        }
    }
    for (int a = 0; 2 * a <= p; a++) {
        hc_scalar *cells = own_room(w, a, false);
        hc_fourier_transform(w->fourier, spectra[a], cells);
        for (int c = 0; c < m + (a == 0); c++)
            v[p * c + a] = cells[c];
        for (int c = m; c < 2 * m && has_image(w, a); c++)
            v[p * (2 * m - c) - a] = cells[c];
    }
}

HC_INLINE void change_basis(const hc_waves *w, hc_scalar *v, bool is_to_waves, int p) {
    if (is_to_waves)
        to_waves(w, v, p);
    else
        from_waves(w, v, p);
}

/* The paper's orders get loops of fixed length. */
HC_VECTORISED static void transform(const hc_waves *w, hc_scalar *v, bool is_to_waves) {
    if (w->order == 1)
        change_basis(w, v, is_to_waves, 1);
    else if (w->order == 2)
        change_basis(w, v, is_to_waves, 2);
    else if (w->order == 3)
        change_basis(w, v, is_to_waves, 3);
    else
        change_basis(w, v, is_to_waves, w->order);
}

void hc_to_waves(const hc_waves *w, hc_scalar *v) {
    transform(w, v, true);
}

void hc_from_waves(const hc_waves *w, hc_scalar *v) {
    transform(w, v, false);
}
