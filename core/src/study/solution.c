/* The public solve call, and the numbers that it leaves. */
#include "study/study.h"

#include "algebra/dense.h"
#include "meshing/meshing.h"
#include "team.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>

struct hc_solution {
    hc_study study;
    size_t count;
    struct {
        const char *name;
        double value;
    } entries[HC_MAX_METRICS + 20 + 2 * HC_MAX_ORDER];
    size_t failure_count;
    struct {
        const char *name;
        hc_status status;
        hc_error error;
    } failures[HC_MAX_METRICS];
    hc_samples samples;
    hc_face_penalties penalties;
};

static void add_entry(hc_solution *solution, const char *name, double value) {
    solution->entries[solution->count].name = name;
    solution->entries[solution->count++].value = value;
}

static hc_status measure_one(hc_solution *solution, const hc_metric *metric, hc_error *error) {
    hc_study *study = &solution->study;
    double value = NAN;
    HC_TRY(hc_measure(study, metric, &value, error));
    if (!isfinite(value))
        return HC_FAIL(error, HC_SOLVER, "%s is not finite", metric->name);
    add_entry(solution, metric->name, value);
    return HC_OK;
}

/* A failure can leave the study half built, so the next metric gets a new one. */
static hc_status restart(hc_study *study, const hc_problem *problem, double residual,
                         hc_error *error) {
    hc_study_release(study);
    HC_TRY(hc_study_init(study, problem, error));
    study->residual = residual;
    return HC_OK;
}

static hc_status measure_or_note(hc_solution *solution, const hc_problem *problem,
                                 const hc_metric *metric, hc_error *error) {
    hc_study *study = &solution->study;
    const size_t place = solution->failure_count;
    const double residual = study->residual;
    const hc_status status = measure_one(solution, metric, &solution->failures[place].error);
    if (status == HC_OK)
        return HC_OK;
    solution->failures[place].name = metric->name;
    solution->failures[place].status = status;
    solution->failure_count++;
    return restart(study, problem, residual, error);
}

static void add_chosen_penalties(hc_solution *solution) {
    static const char *const names[HC_MAX_ORDER][2] = {
        {"gamma_1_min", "gamma_1_max"}, {"gamma_2_min", "gamma_2_max"},
        {"gamma_3_min", "gamma_3_max"}, {"gamma_4_min", "gamma_4_max"},
        {"gamma_5_min", "gamma_5_max"}, {"gamma_6_min", "gamma_6_max"}};
    for (int j = 1; j <= solution->study.spec.scheme.order; j++) {
        const hc_range range = hc_penalty_range(&solution->study, j);
        add_entry(solution, names[j - 1][0], range.least);
        add_entry(solution, names[j - 1][1], range.most);
    }
    add_entry(solution, "seconds_penalties", solution->study.phases.penalties);
}

/* What was inferred of the medium, so that a user can see that it is what they meant. */
static hc_status add_regions(hc_solution *solution, hc_error *error) {
    hc_study *study = &solution->study;
    HC_TRY(hc_spec_mesh(&study->spec, error));
    const hc_mesh *mesh = &study->spec.scheme.mesh;
    int *labels = HC_NEW(&study->arena, int, mesh->cell_count), faces = 0, cut = 0;
    if (!labels)
        return HC_OUT_OF_MEMORY(error);
    for (int f = 0; f < mesh->face_count; f++)
        faces += mesh->faces[f].tag == HC_INTERFACE;
    for (int cell = 0; cell < mesh->cell_count; cell++)
        cut += hc_sides_of(mesh, cell) && hc_sides_of(mesh, cell)->is_cut_by_medium;
    add_entry(solution, "regions", hc_label_components(mesh, false, labels));
    add_entry(solution, "interface_faces", faces);
    add_entry(solution, "cut_cells", cut);
    return HC_OK;
}

static hc_status measure_all(hc_solution *solution, const hc_problem *problem, bool each,
                             hc_error *error) {
    hc_study *study = &solution->study;
    HC_TRY(hc_study_init(study, problem, error));
    const hc_status together = hc_study_errors(study, error);
    if (together != HC_OK && !each)
        return together;
    if (together != HC_OK) /* one by one then, to see which metrics it costs */
        HC_TRY(restart(study, problem, NAN, error));
    for (int i = 0; i < study->spec.request.metric_count; i++) {
        const hc_metric *metric = study->spec.request.metrics[i];
        HC_TRY(each ? measure_or_note(solution, problem, metric, error)
                    : measure_one(solution, metric, error));
    }
    add_entry(solution, "dofs", hc_study_dofs(study));
    add_entry(solution, "h", study->spec.scheme.h);
    if (!isnan(study->residual))
        add_entry(solution, "residual", study->residual);
    if (hc_medium_varies(&study->spec.model->medium))
        HC_TRY(add_regions(solution, error));
    if (study->spec.scheme.method == HC_CIP_AUTO)
        add_chosen_penalties(solution);
    add_entry(solution, "seconds_mesh", study->phases.mesh);
    add_entry(solution, "seconds_load", study->phases.load);
    add_entry(solution, "seconds_assembly", study->phases.assembly);
    add_entry(solution, "seconds_ordering", study->phases.ordering);
    add_entry(solution, "seconds_factorisation", study->phases.factorisation);
    add_entry(solution, "seconds_solve", study->phases.solve);
    add_entry(solution, "seconds_errors", study->phases.errors);
    return HC_OK;
}

/* A public call's work, with its arguments. */
typedef struct call {
    hc_status (*work)(const struct call *call, hc_error *error);
    hc_solution *solution;
    const hc_problem *problem;
    bool each;
    int subdivisions;
} call;

/* Every public call that computes comes through here, to be rid of its caller's threads. Scratch
 * memory is indexed by omp_get_thread_num(), also between our parallel regions, where that would be
 * the number in the caller's team. In a team of one it is 0. */
static hc_status carry_out(const call *c, hc_error *error) {
    const int threads = hc_blas_threads(1); /* only MUMPS gets OpenBLAS's own threads */
    hc_status status = HC_OK;
    if (omp_in_parallel()) {
#pragma omp parallel num_threads(1)
        status = c->work(c, error);
    } else {
        status = c->work(c, error);
    }
    hc_blas_threads(threads);
    return status;
}

static hc_status do_solve(const call *c, hc_error *error) {
    if (!c->solution)
        return hc_team_agree(HC_OUT_OF_MEMORY(error), error);
    return hc_team_agree(measure_all(c->solution, c->problem, c->each, error), error);
}

static hc_status solve(const hc_problem *problem, bool each, hc_solution **solution,
                       hc_error *error) {
    const double start = hc_clock();
    hc_solution *result = calloc(1, sizeof *result);
    const hc_status status =
        carry_out(&(call){do_solve, result, .problem = problem, .each = each}, error);
    if (status != HC_OK || !result) {
        hc_solution_destroy(result);
        result = NULL;
    } else {
        add_entry(result, "seconds", hc_clock() - start);
    }
    *solution = result;
    return status;
}

hc_status hc_solve(const hc_problem *problem, hc_solution **solution, hc_error *error) {
    return solve(problem, false, solution, error);
}

hc_status hc_solve_each(const hc_problem *problem, hc_solution **solution, hc_error *error) {
    return solve(problem, true, solution, error);
}

hc_status hc_solution_failure(const hc_solution *solution, const char *metric, hc_error *error) {
    for (size_t i = 0; i < solution->failure_count; i++)
        if (strcmp(solution->failures[i].name, metric) == 0)
            return HC_FAIL(error, solution->failures[i].status, "%s",
                           solution->failures[i].error.message);
    return HC_OK;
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

const char *hc_solution_doubt(const hc_solution *solution) {
    const hc_study *study = &solution->study;
    if (study->survey.cause.message[0])
        return study->survey.cause.message;
    return study->resonance.message[0] ? study->resonance.message : NULL;
}

const char *hc_solution_solver(const hc_solution *solution) {
    return solution->study.spec.request.tensor ? "tensor" : "mumps";
}

static hc_status do_sample(const call *c, hc_error *error) {
    return hc_team_agree(
        hc_sample(&c->solution->study, c->subdivisions, &c->solution->samples, error), error);
}

hc_status hc_solution_sample(hc_solution *solution, int subdivisions, const hc_samples **samples,
                             hc_error *error) {
    const hc_status status =
        carry_out(&(call){do_sample, solution, .subdivisions = subdivisions}, error);
    *samples = status == HC_OK ? &solution->samples : NULL;
    return status;
}

static hc_status do_list_penalties(const call *c, hc_error *error) {
    return hc_list_penalties(&c->solution->study, &c->solution->penalties, error);
}

hc_status hc_solution_penalties(hc_solution *solution, const hc_face_penalties **penalties,
                                hc_error *error) {
    hc_status status = HC_OK;
    if (!solution->penalties.order)
        status = carry_out(&(call){.work = do_list_penalties, .solution = solution}, error);
    *penalties = status == HC_OK ? &solution->penalties : NULL;
    return status;
}
