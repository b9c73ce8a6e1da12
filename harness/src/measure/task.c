#include "measure/task.h"

#include "measure/measure.h"
#include "measure/worker.h"
#include "model/problem.h"
#include "model/quantity.h"

static Words cases_asking(Arena *memory, const Point *point, const char *metric) {
    Words cases = {0};
    FOR_EACH (wish, point->wishes)
        if (is_one_of(metric, wish->metrics.items))
            PUSH(memory, cases, wish->case_name);
    return cases;
}

/* Only what was asked for: a stored result may hold more, and must give the same run. */
static void finish(Task *task, Result result) {
    Result kept = result;
    kept.metrics = (Measurements){0};
    kept.failures = (Failures){0};
    FOR_EACH (name, task->point->request.metrics) {
        const Measurement *metric = find_measurement(&result, *name);
        const Failure *failure = find_failure(&result, *name);
        if (metric)
            PUSH(task->memory, kept.metrics, *metric);
        const Words cases = cases_asking(task->memory, task->point, *name);
        /* A command need not know a metric that no case wants. */
        if (failure && (cases.count || task->request.source.kind != FROM_COMMAND))
            PUSH(task->memory, kept.failures, {*name, failure->fault, cases});
    }
    task->point->result = settled(kept);
    task->finished = true;
}

/* All that a search's quantity is made of. */
static Words searched_names(const Task *task) {
    const Search *search = &task->point->search;
    Words names = {0};
    if (search->is_formula)
        add_variables(task->memory, search->metric, &names);
    else
        PUSH(task->memory, names, search->metric);
    return names;
}

/* The critical mesh's numbers, with the worst residual and the total time of all probes. */
static void finish_search(Task *task, long cells) {
    Result critical = {0};
    Optional residual = {0}, searched = {0};
    double seconds = 0;
    const char *doubt = NULL;
    Settings statuses = {0};
    const Words names = searched_names(task);
    for (size_t i = 0; i < task->probes.count; i++) {
        const Result *probe = &task->probes.items[i];
        if (task->point->trail.items[i].cells == cells)
            critical = *probe;
        if (probe->doubt && !doubt)
            doubt = textf(task->memory, "with %ld cells, %s", task->point->trail.items[i].cells,
                          probe->doubt);
        FOR_EACH (status, probe->unknown_statuses)
            set(task->memory, &statuses, *status);
        seconds += probe->facts[FACT_SECONDS].value;
        residual = worse_residual(residual, probe->facts[FACT_RESIDUAL]);
        FOR_EACH (name, names)
            if (find_measurement(probe, *name))
                searched = worse_residual(searched, residual_for(probe, *name));
    }
    FOR_EACH (metric, critical.metrics) /* one with a residual of its own rests on the probes too */
        if (metric->residual.given)
            metric->residual = worse_residual(metric->residual, searched);
    critical.doubt = doubt;
    critical.unknown_statuses = statuses;
    critical.facts[FACT_CELLS] = some((double)cells);
    critical.facts[FACT_RESIDUAL] = residual;
    critical.facts[FACT_SECONDS] = some(in_whole_microseconds(seconds));
    finish(task, critical);
}

static void plan_probe(Task *task) {
    const Point *point = task->point;
    const Search *search = &point->search;
    const Step step =
        next_step(search, setting_number(point->request.inputs, "order"), point->trail);
    if (step.kind == FOUND) {
        finish_search(task, step.cells);
    } else if (step.kind == OUT_OF_REACH) {
        finish(task, failed_result(EXIT_CHECK_FAILED,
                                   textf(task->memory, "%s stays above %g up to %ld cells",
                                         search->metric, search->tolerance, search->max_cells)));
    } else {
        task->request = with_cells(task->memory, point->request, (double)step.cells);
        hc_cost cost;
        if (point->request.source.kind == FROM_CORE &&
            estimate_request(&task->request, &cost, NULL) == HC_OK)
            task->bytes = cost.bytes;
    }
}

/* A probe whose quantity has no value ends the search, since no later one could be trusted. */
static void accept_probe(Task *task, Result result) {
    const Search *search = &task->point->search;
    const Settings inputs = task->request.inputs;
    const long cells = (long)setting_number(inputs, "cells");
    const Words names = searched_names(task);
    FOR_EACH (name, names) {
        const Failure *failure = find_failure(&result, *name);
        if (failure) {
            finish(task, (Result){.fault = failure->fault});
            return;
        }
    }
    const double value = search->is_formula ? quantity_value(search->metric, inputs, &result)
                                            : or_else(result_number(&result, search->metric), NAN);
    if (search->is_formula && isnan(value)) {
        finish(task,
               failed_result(EXIT_CHECK_FAILED,
                             textf(task->memory, "%s is not a finite real number with %ld cells",
                                   search->metric, cells)));
        return;
    }
    PUSH(task->memory, task->probes, result);
    PUSH(task->memory, task->point->trail, {.cells = cells, .error = value});
    plan_probe(task);
}

static void accept_result(Task *task, Result result) {
    if (retry_by_case(task, &result))
        return;
    if (task->point->search.metric && result.measured)
        accept_probe(task, result);
    else
        finish(task, result);
}

void replay_task(Task *task, const Store *store) {
    while (!task->finished) {
        const Record *record = recall(store, &task->request, &task->reason);
        if (!record)
            return;
        task->point->reused |= !record->fresh;
        accept_result(task, record->result);
    }
}

Task start_task(Arena *memory, Point *point, const Store *store) {
    Task task = {
        .memory = memory, .point = point, .request = point->request, .bytes = point->bytes};
    if (point->search.metric)
        plan_probe(&task);
    replay_task(&task, store);
    return task;
}

void continue_task(Task *task, Result result, const Store *store) {
    accept_result(task, result);
    replay_task(task, store);
}

bool is_stored(Arena *memory, Point point, const Store *store) {
    return start_task(memory, &point, store).finished;
}
