/* The public solve call, and the numbers that it leaves. */
#include "analysis/study.h"

#include "solver/dense.h"
#include "team.h"

#include <stdlib.h>
#include <string.h>

struct hc_solution {
    hc_study study;
    size_t count;
    struct {
        const char *name;
        double value;
    } entries[HC_MAX_METRICS + 16];
    hc_samples samples;
};

static void add_entry(hc_solution *solution, const char *name, double value) {
    solution->entries[solution->count].name = name;
    solution->entries[solution->count++].value = value;
}

static hc_status measure_all(hc_solution *solution, const hc_problem *problem, hc_error *error) {
    hc_study *study = &solution->study;
    HC_TRY(hc_study_init(study, problem, error));
    for (int i = 0; i < study->spec.metric_count; i++) {
        const hc_metric *metric = study->spec.metrics[i];
        double value = NAN;
        HC_TRY(hc_measure(study, metric, &value, error));
        if (!isfinite(value))
            return HC_FAIL(error, HC_SOLVER, "%s is not finite", metric->name);
        add_entry(solution, metric->name, value);
    }
    add_entry(solution, "dofs", (double)study->size);
    add_entry(solution, "h", study->spec.h);
    if (!isnan(study->residual))
        add_entry(solution, "residual", study->residual);
    add_entry(solution, "seconds_mesh", study->phases.mesh);
    add_entry(solution, "seconds_load", study->phases.load);
    add_entry(solution, "seconds_assembly", study->phases.assembly);
    add_entry(solution, "seconds_ordering", study->phases.ordering);
    add_entry(solution, "seconds_factorisation", study->phases.factorisation);
    add_entry(solution, "seconds_solve", study->phases.solve);
    add_entry(solution, "seconds_errors", study->phases.errors);
    return HC_OK;
}

hc_status hc_solve(const hc_problem *problem, hc_solution **solution, hc_error *error) {
    const double start = hc_clock();
    const int threads = hc_blas_threads(1); /* only MUMPS gets OpenBLAS's own threads */
    hc_solution *result = calloc(1, sizeof *result);
    const hc_status status = hc_team_agree(
        result ? measure_all(result, problem, error) : HC_OUT_OF_MEMORY(error), error);
    hc_blas_threads(threads);
    if (status != HC_OK || !result) {
        hc_solution_destroy(result);
        result = NULL;
    } else {
        add_entry(result, "seconds", hc_clock() - start);
    }
    *solution = result;
    return status;
}

void hc_solution_destroy(hc_solution *solution) {
    if (solution)
        hc_study_release(&solution->study);
    free(solution);
}

double hc_solution_value(const hc_solution *solution, const char *name) {
    for (size_t i = 0; i < solution->count; i++)
        if (strcmp(solution->entries[i].name, name) == 0)
            return solution->entries[i].value;
    return NAN;
}

const char *hc_solution_entry(const hc_solution *solution, size_t index, double *value) {
    if (index >= solution->count)
        return NULL;
    *value = solution->entries[index].value;
    return solution->entries[index].name;
}

const char *hc_solution_solver(const hc_solution *solution) {
    return solution->study.spec.tensor ? "tensor" : "mumps";
}

hc_status hc_solution_sample(hc_solution *solution, int subdivisions, const hc_samples **samples,
                             hc_error *error) {
    const int threads = hc_blas_threads(1);
    const hc_status status =
        hc_team_agree(hc_sample(&solution->study, subdivisions, &solution->samples, error), error);
    hc_blas_threads(threads);
    *samples = status == HC_OK ? &solution->samples : NULL;
    return status;
}
