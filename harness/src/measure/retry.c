/* Cases that share a point are answered by one request for all their metrics. If that fails as a
 * whole, or its residual is too large, one case's metric may be to blame for it. So the request is
 * then made again for each case alone, and every metric keeps what came of its own request. */
#include "measure/task.h"

static bool is_troubled(const Result *result) {
    return !result->measured || !is_sound_residual(result->facts[FACT_RESIDUAL]);
}

/* The distinct sets of metrics that cases ask for, other than the whole. */
static MetricSets smaller_wishes(Arena *memory, const Point *point) {
    MetricSets sets = {0};
    FOR_EACH (wish, point->wishes) {
        bool known = !wish->metrics.count || same_words(wish->metrics, point->request.metrics);
        FOR_EACH (set, sets)
            known |= same_words(*set, wish->metrics);
        if (!known)
            PUSH(memory, sets, wish->metrics);
    }
    return sets;
}

static bool is_better(const Result *result, const Result *than, const char *metric) {
    if (!result_number(result, metric).given)
        return false;
    return !result_number(than, metric).given || (is_troubled(than) && !is_troubled(result));
}

/* The first answer is that to the whole request. */
static void take_metric(Arena *memory, const Retries *retries, const char *name, Result *joined) {
    const Result *best = &retries->answers.items[0];
    for (size_t i = 1; i < retries->answers.count; i++) {
        const Result *answer = &retries->answers.items[i];
        if (is_one_of(name, retries->sets.items[i - 1].items) &&
            (is_better(answer, best, name) || !result_number(best, name).given))
            best = answer;
    }
    const Measurement *metric = find_measurement(best, name);
    const Failure *failure = find_failure(best, name);
    if (metric) {
        PUSH(memory, joined->metrics, *metric);
        LAST(joined->metrics)->residual = some(or_else(best->facts[FACT_RESIDUAL], 0));
    } else if (!result_number(best, name).given) {
        PUSH(memory, joined->failures,
             {.metric = name, .fault = failure ? failure->fault : best->fault});
    }
}

static Result join_answers(Arena *memory, const Retries *retries, Words metrics) {
    Result joined = retries->answers.items[0];
    FOR_EACH (answer, retries->answers) {
        if (!answer->measured)
            continue;
        if (!joined.measured)
            joined = *answer;
        if (!joined.unknown_statuses.count)
            joined.unknown_statuses = answer->unknown_statuses;
        if (!joined.doubt)
            joined.doubt = answer->doubt;
        joined.facts[FACT_RESIDUAL] =
            worse_residual(joined.facts[FACT_RESIDUAL], answer->facts[FACT_RESIDUAL]);
    }
    if (!joined.measured)
        return joined;
    joined.metrics = (Measurements){0};
    joined.failures = (Failures){0};
    FOR_EACH (name, metrics)
        take_metric(memory, retries, *name, &joined);
    return joined;
}

bool retry_by_case(Task *task, Result *result) {
    Retries *retries = &task->retries;
    if (!retries->answers.count && is_troubled(result))
        retries->sets = smaller_wishes(task->memory, task->point);
    if (!retries->sets.count)
        return false;
    PUSH(task->memory, retries->answers, *result);
    if (retries->answers.count <= retries->sets.count) {
        task->request.metrics = retries->sets.items[retries->answers.count - 1];
        return true;
    }
    task->request.metrics = task->point->request.metrics;
    *result = join_answers(task->memory, retries, task->request.metrics);
    *retries = (Retries){0};
    return false;
}
