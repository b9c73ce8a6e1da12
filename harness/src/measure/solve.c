/* One request through the core. */
#include "catalogue.h"
#include "measure/picture.h"
#include "measure/worker.h"
#include "model/problem.h"

static Result numbers_of(Arena *memory, const hc_solution *solution, Words metrics) {
    Result result = {.measured = true, .solver = hc_solution_solver(solution)};
    if (hc_solution_doubt(solution))
        result.doubt = copied(memory, hc_solution_doubt(solution));
    FOR_EACH (name, metrics) {
        hc_error error;
        const hc_status status = hc_solution_failure(solution, *name, &error);
        if (status == HC_OK)
            record_number(memory, &result, *name, hc_solution_value(solution, *name));
        else
            PUSH(memory, result.failures,
                 {.metric = *name,
                  .fault = {copied(memory, error.message), exit_status_of(status)}});
    }
    for (int fact = 0; fact < FACT_COUNT; fact++) {
        const double value = hc_solution_value(solution, fact_names[fact]);
        if (!isnan(value))
            result.facts[fact] = some(fact == FACT_SECONDS ? in_whole_microseconds(value) : value);
    }
    return result;
}

Result solve_request(Arena *memory, const Request *request, Allowance allowance) {
    Request limited = *request;
    limited.inputs = (Settings){0};
    set_number(memory, &limited.inputs, "threads", allowance.threads);
    set_number(memory, &limited.inputs, "memory", allowance.bytes / 0x1p30);
    FOR_EACH (input, request->inputs)
        set(memory, &limited.inputs, *input);
    hc_problem *problem = NULL;
    hc_solution *solution = NULL;
    hc_error error;
    Result result = {0};
    hc_status status = problem_of_request(&limited, &problem, &error);
    if (status == HC_OK)
        status = hc_solve_each(problem, &solution, &error);
    if (status == HC_OK)
        result = numbers_of(memory, solution, request->metrics);
    if (status == HC_OK && request->picture)
        status = take_picture(memory, solution, request->picture, &result.image, &error);
    hc_solution_destroy(solution);
    hc_problem_destroy(problem);
    if (status != HC_OK)
        return failed_result(exit_status_of(status), copied(memory, error.message));
    /* Otherwise a case that holds one solver against the other could compare one with itself. */
    const char *wanted = setting_text(request->inputs, "solver");
    if (wanted && !same(wanted, "auto") && !same(wanted, result.solver))
        return failed_result(
            EXIT_BROKE, textf(memory, "the %s solver ran in place of %s", result.solver, wanted));
    return result;
}
