#include "study/metrics/cosine.h"

#include "algebra/dense.h"
#include "fem/interval.h"
#include "solve/tensor/tensor.h"

/* A Gauss rule along [0, 1] that resolves every cosine kept. */
typedef struct {
    size_t modes, points, nodes;
    double *x, *weights;
    double *cosines; /* [mode][point], times the weight */
    double *basis;   /* [point][node] */
    hc_arena arena;
} axis;

static void fill_axis(axis *a, const hc_spec *spec, int q, long double *gauss) {
    for (int i = 0; i < q; i++) {
        const double weight = (double)hc_gauss_point(q, 0, i, gauss) * spec->scheme.h;
        for (size_t cell = 0; cell < (size_t)spec->scheme.cells; cell++) {
            const size_t point = cell * (size_t)q + (size_t)i;
            a->x[point] = (double)((cell + gauss[i]) / spec->scheme.cells);
            a->weights[point] = weight;
            for (int node = 0; node <= spec->scheme.order; node++)
                a->basis[point * a->nodes + cell * (size_t)spec->scheme.order + (size_t)node] =
                    (double)hc_interval_basis(spec->scheme.order, node, 0, gauss[i]);
            for (size_t mode = 0; mode < a->modes; mode++)
                a->cosines[mode * a->points + point] =
                    weight * (mode ? M_SQRT2 * cos(M_PI * (double)mode * a->x[point]) : 1);
        }
    }
}

static void axis_init(axis *a, const hc_spec *spec) {
    *a = (axis){.nodes = (size_t)spec->scheme.order * (size_t)spec->scheme.cells + 1};
    a->modes = (size_t)hc_cosine_modes(spec);
    const int q = hc_cosine_points(spec);
    a->points = (size_t)q * (size_t)spec->scheme.cells;
    a->x = HC_NEW(&a->arena, double, a->points);
    a->weights = HC_NEW(&a->arena, double, a->points);
    a->cosines = HC_NEW(&a->arena, double, a->modes * a->points);
    a->basis = HC_NEW(&a->arena, double, a->points * a->nodes);
    long double *gauss = HC_NEW(&a->arena, long double, q);
    if (!a->arena.failed)
        fill_axis(a, spec, q, gauss);
}

static double eigenvalue(size_t a, size_t b) {
    return 1 + M_PI * M_PI * (double)(a * a + b * b);
}

/* out[rows][rows] = T in Tᵀ for T[rows][columns]; `spare` has rows·columns entries. */
static void both_axes(const double *t, size_t rows, size_t columns, const double *in, double *spare,
                      double *out) {
    hc_real_product("NN", rows, columns, columns, t, columns, in, columns, spare, columns);
    hc_real_product("NT", rows, rows, columns, spare, columns, t, columns, out, rows);
}

/* Subtracts the real (0) or imaginary (1) part of `exact`, if any; returns the squared L2 norm. */
static double subtract_and_integrate(const axis *a, const hc_exact *exact, int part,
                                     double *values) {
    double sum = 0;
    for (size_t i = 0; i < a->points * a->points; i++) {
        const size_t column = i % a->points, row = i / a->points;
        const hc_scalar u =
            exact ? hc_exact_at(exact, (double[3]){a->x[column], a->x[row], 0}, NULL).u : 0;
        values[i] -= part ? cimag(u) : creal(u);
        sum += a->weights[column] * a->weights[row] * values[i] * values[i];
    }
    return sum;
}

hc_status hc_spectral_norm(const hc_spec *spec, const hc_scalar *v, bool subtract, double *square,
                           hc_error *error) {
    axis a;
    axis_init(&a, spec);
    double *nodal = HC_NEW(&a.arena, double, a.nodes *a.nodes);
    double *values = HC_NEW(&a.arena, double, a.points *a.points);
    double *spare = HC_NEW(&a.arena, double, a.points *a.modes);
    double *spectrum = HC_NEW(&a.arena, double, a.modes *a.modes);
    const hc_status status = a.arena.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
    *square = 0;
    for (int part = 0; part < 2 && status == HC_OK; part++) {
        for (size_t i = 0; i < a.nodes * a.nodes; i++)
            nodal[i] = part ? cimag(v[i]) : creal(v[i]);
        both_axes(a.basis, a.points, a.nodes, nodal, spare, values);
        double tail =
            subtract_and_integrate(&a, subtract ? &spec->model->exact : NULL, part, values);
        both_axes(a.cosines, a.modes, a.points, values, spare, spectrum);
        for (size_t i = 0; i < a.modes * a.modes; i++) {
            tail -= spectrum[i] * spectrum[i];
            *square += spectrum[i] * spectrum[i] *
                       pow(eigenvalue(i % a.modes, i / a.modes), spec->request.sobolev);
        }
        *square += fmax(tail, 0) * pow(eigenvalue(a.modes, 0), spec->request.sobolev);
    }
    hc_release(&a.arena);
    return status;
}

static double gram_weight(const hc_spec *spec, double lambda) {
    double weight = 0;
    for (int m = 0; m <= -spec->request.sobolev; m++)
        weight += pow(spec->scheme.h, 2 * (-spec->request.sobolev - m)) * pow(lambda, -m);
    return weight;
}

hc_status hc_negative_norm_gram(const hc_spec *spec, const double *basis, double *gram,
                                hc_error *error) {
    axis a;
    axis_init(&a, spec);
    const size_t size = a.nodes * a.nodes, modes = a.modes * a.modes;
    double *moments = HC_NEW(&a.arena, double, a.modes *a.nodes);
    double *spare = HC_NEW(&a.arena, double, a.modes *a.nodes);
    double *spectra = HC_NEW(&a.arena, double, size *modes);
    const hc_status status = a.arena.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
    if (status == HC_OK) {
        const double tail = gram_weight(spec, eigenvalue(a.modes, 0));
        hc_real_product("NN", a.modes, a.nodes, a.points, a.cosines, a.points, a.basis, a.nodes,
                        moments, a.nodes);
        for (size_t i = 0; i < size; i++)
            both_axes(moments, a.modes, a.nodes, basis + i * size, spare, spectra + i * modes);
        for (size_t mode = 0; mode < modes; mode++) {
            const double weight = gram_weight(spec, eigenvalue(mode % a.modes, mode / a.modes));
            const double root = sqrt(fmax(weight - tail, 0)); /* every mode gets `tail` below */
            for (size_t i = 0; i < size; i++)
                spectra[i * modes + mode] *= root;
        }
        hc_real_product("NT", size, size, modes, spectra, modes, spectra, modes, gram, size);
        for (size_t i = 0; i < size; i++)
            gram[i * size + i] += tail;
    }
    hc_release(&a.arena);
    return status;
}
