/* Estimates of time and memory, from sizes alone. The constants are fitted to the machine of
 * docs/performance.md; they order the work and refuse the hopeless, and decide no result. */
#include "study/setup/cost.h"

#include "solve/tensor/tensor.h"
#include "team.h"

#include <stdio.h>
#include <string.h>

static const double FLOPS = 3.5e10;           /* of one core in a matrix product */
static const double ITERATION_SECONDS = 1e-4; /* of a Lanczos iteration, for each unknown */

typedef struct {
    double cells, dofs, points;     /* points: of the data rule, over the mesh */
    int solves, passes;             /* linear systems; sweeps over the points */
    bool general, spectral, richer; /* a mesh is built; a negative norm is taken, in either way */
} workload;

static workload count_work(const hc_spec *spec) {
    const int d = spec->scheme.shape.dimension;
    workload work = {.general = !spec->request.tensor};
    work.cells = spec->scheme.cells
                     ? hc_builtin_cell_count(&spec->scheme.layout, spec->scheme.shape.simplex)
                     : spec->scheme.mesh.cell_count;
    const double boxes = work.cells / (!spec->scheme.shape.simplex ? 1 : d == 2 ? 2 : 6);
    const double side = spec->scheme.cells && !hc_is_round(spec->scheme.layout.domain)
                            ? spec->scheme.cells
                            : pow(boxes, 1.0 / d);
    work.dofs = round(pow(spec->scheme.order * side + 1, d));
    work.points = work.cells * pow(spec->scheme.data_points, d);
    unsigned used = 0;
    for (int i = 0; i < spec->request.metric_count; i++) {
        const hc_metric *metric = spec->request.metrics[i];
        if (hc_needs(metric, HC_NEEDS_FUNCTION))
            used |= 1U << metric->function;
        work.passes += metric->family == HC_SIZES;
        work.richer |= hc_needs_richer_space(spec, metric);
    }
    work.spectral = hc_spec_needs(spec, HC_NEEDS_DUAL_NORM) && hc_has_cosines(spec);
    work.general = hc_spec_needs(spec, HC_NEEDS_MESH) || work.richer;
    work.passes += 2 * __builtin_popcount(used);
    if (used & 1U << HC_POLLUTION)
        used |= 1U << HC_DISCRETE | 1U << HC_ELLIPTIC;
    work.solves = __builtin_popcount(used & ~(1U << HC_INTERPOLANT | 1U << HC_POLLUTION));
    return work;
}

bool hc_suits_single_precision(const hc_spec *spec, double dofs) {
    const double nodes_per_radian = spec->scheme.order / (spec->model->k * spec->scheme.h);
    return dofs >= 5000 && nodes_per_radian * nodes_per_radian * fmax(spec->model->k, 10) < 2e4;
}

static void add_tensor(const hc_spec *spec, const workload *work, hc_cost *cost) {
    const double n = spec->scheme.order * (double)spec->scheme.cells + 1;
    const bool real = hc_real_penalties(spec->scheme.gamma);
    const hc_grid grid = hc_grid_of(spec);
    if (hc_suits_waves(&grid, spec->scheme.gamma)) {
        cost->bytes += work->solves ? 32 * work->dofs + 3e3 * n * (1 + spec->budget.threads) : 0;
        cost->seconds += work->solves * 8e-8 * work->dofs;
        return;
    }
    if (work->solves > 0)
        cost->bytes += 16 * 3 * work->dofs + (real ? 12 : 30) * n * n;
    cost->seconds +=
        work->solves *
        ((8 * spec->scheme.shape.dimension * work->dofs * n + (real ? 4 : 40) * n * n * n) / FLOPS +
         5e-8 * work->dofs);
}

/* Nested dissection, with separators `width` nodes thick. */
static void add_mumps(const hc_spec *spec, const workload *work, hc_cost *cost) {
    const int d = spec->scheme.shape.dimension, p = spec->scheme.order;
    const double n = work->dofs, thick = spec->scheme.shape.simplex ? 0.8 * p + 0.9 : p + 1;
    const double width = hc_is_penalised(spec) ? thick : 1;
    const double row =
        pow(p + 2, d) * (width > 1 ? d + 1 : 1) / (spec->scheme.shape.simplex ? 4 : 2);
    const double entries = d == 2 ? 3.5 * width * width * n * log2(2 + n / (width * width * 16))
                                  : 8 * width * width * pow(n, 4.0 / 3);
    const double flops = d == 2 ? 70 * pow(width, 3) * pow(n, 1.5) : 15 * pow(width, 3) * n * n;
    const bool single = work->solves == 1 && hc_suits_single_precision(spec, n);
    const double share = 1.0 / hc_team_size();
    if (work->solves > 0 || hc_spec_wants(spec, HC_FORECAST))
        cost->bytes += n * (200 + 40 * row * share);
    if (work->solves > 0)
        cost->bytes += (single ? 8 : 16) * fmin(entries, n * n) * share;
    cost->seconds +=
        work->solves * (fmin(flops, 2 * n * n * n) / FLOPS / (single ? 2 : 1) + 4e-7 * n * row);
}

/* One factorisation in double precision, and some hundred solves with it. */
static void add_iteration(const hc_spec *spec, workload work, hc_cost *cost) {
    work.solves = 2;
    add_mumps(spec, &work, cost);
    cost->seconds += ITERATION_SECONDS * work.dofs;
}

/* Two matrices of the higher order, and for an operator a row of that length for each unknown. */
static void add_richer_space(const hc_spec *spec, workload work, hc_cost *cost) {
    const double dofs = work.dofs;
    hc_spec richer = *spec;
    richer.scheme.order += HC_ENRICHMENT;
    memset(richer.scheme.gamma, 0, sizeof richer.scheme.gamma);
    richer.scheme.by_face = false;
    work.dofs *=
        pow((double)richer.scheme.order / spec->scheme.order, spec->scheme.shape.dimension);
    work.solves = 2;
    add_mumps(&richer, &work, cost);
    cost->bytes += 40 * work.dofs * hc_shape_lattice(spec->scheme.shape, richer.scheme.order, NULL);
    if (hc_spec_wants(spec, HC_BEST_CONSTANTS))
        cost->seconds += ITERATION_SECONDS * work.dofs;
    if (hc_spec_wants(spec, HC_OPERATORS)) {
        cost->bytes += 16 * dofs * work.dofs;
        cost->seconds += -3e-7 * spec->request.sobolev * dofs * work.dofs;
    }
}

/* A table on the cosines' own rule, and for an operator a spectrum for each unknown. */
static void add_cosines(const hc_spec *spec, const workload *work, hc_cost *cost) {
    const double modes = hc_cosine_modes(spec),
                 points = hc_cosine_points(spec) * (double)spec->scheme.cells;
    cost->bytes += 8 * pow(modes + points, 2);
    if (hc_spec_wants(spec, HC_OPERATORS))
        cost->bytes += 8 * work->dofs * modes * modes;
}

void hc_spec_cost(const hc_spec *spec, hc_cost *cost) {
    const workload work = count_work(spec);
    const int d = spec->scheme.shape.dimension;
    const double nodes = hc_shape_lattice(spec->scheme.shape, spec->scheme.order, NULL);
    const double point_seconds = spec->model->exact.kind == HC_FORMULA ? 4e-7
                                 : spec->model->exact.kind == HC_SCATTERED
                                     ? 5e-9 * (40 + spec->model->exact.scatterer.modes)
                                 : !spec->request.tensor                ? 1.2e-7
                                 : spec->model->exact.kind == HC_BESSEL ? 3e-9
                                                                        : 3e-8;
    *cost = (hc_cost){.h = spec->scheme.h, .dofs = work.dofs};
    cost->bytes = 4e7 + 8 * work.dofs * work.passes +
                  pow(spec->scheme.data_points, d) * (work.general ? 64 * nodes : 0) +
                  pow(spec->scheme.data_points, d) * 400 * hc_max(spec->budget.threads, 1) *
                      (work.passes > 0);
    cost->seconds = 0.002 + work.passes * work.points * point_seconds;
    if (work.general)
        cost->bytes += work.cells * (400 + 60 * nodes);
    if (spec->request.tensor)
        add_tensor(spec, &work, cost);
    if (!spec->request.tensor || hc_spec_wants(spec, HC_FORECAST))
        add_mumps(spec, &work, cost);
    if (hc_spec_wants(spec, HC_WORST_CASES) || hc_spec_wants(spec, HC_BEST_CONSTANTS))
        add_iteration(spec, work, cost);
    if (hc_spec_wants(spec, HC_BEST_CONSTANTS) && hc_is_penalised(spec))
        add_iteration(spec, work, cost); /* with the penalties' own matrix */
    if (work.richer)
        add_richer_space(spec, work, cost);
    if (work.spectral)
        add_cosines(spec, &work, cost);
    if (hc_spec_wants(spec, HC_OPERATORS)) {
        cost->bytes += 100 * work.dofs * work.dofs;
        cost->seconds += 20 * pow(work.dofs, 3) / FLOPS;
    }
    snprintf(cost->solver, sizeof cost->solver, "%s", spec->request.tensor ? "tensor" : "mumps");
    snprintf(cost->warning, sizeof cost->warning, "%s", spec->warning.text);
}

hc_status hc_spec_check_memory(const hc_spec *spec, hc_error *error) {
    hc_cost cost;
    hc_spec_cost(spec, &cost);
    if (cost.bytes <= spec->budget.bytes)
        return HC_OK;
    return HC_FAIL(error, HC_NO_MEMORY,
                   "the problem is too large: %.3g unknowns need about %.3g GiB "
                   "with the %s solver, and the limit is %.3g GiB",
                   cost.dofs, cost.bytes / 0x1p30, cost.solver, spec->budget.bytes / 0x1p30);
}

hc_status hc_estimate(const hc_problem *problem, hc_cost *cost, hc_error *error) {
    hc_spec spec;
    const hc_status status = hc_resolve(problem, &spec, error);
    if (status == HC_OK)
        hc_spec_cost(&spec, cost);
    hc_spec_release(&spec);
    return status;
}
