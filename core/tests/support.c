#include "support.h"

#include <stdarg.h>
#include <stdatomic.h>
#include <zmumps_c.h>

hc_error last_error;
const hc_shape all_shapes[4] = {{2, true}, {2, false}, {3, true}, {3, false}};

hc_problem *problem_of(const char *pattern, ...) {
    char text[1024], *rest = text, *word;
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(text, sizeof text, pattern, arguments);
    va_end(arguments);
    hc_problem *problem = NULL;
    assert_ok(hc_problem_create(&problem, &last_error));
    while ((word = strsep(&rest, " "))) {
        const char *name = strsep(&word, "=");
        if (word)
            assert_ok(hc_problem_set(problem, name, word, &last_error));
    }
    return problem;
}

double measured(const char *metric, hc_problem *problem) {
    hc_solution *solution = NULL;
    if (strcmp(metric, "residual") != 0 && strcmp(metric, "dofs") != 0)
        assert_ok(hc_problem_set(problem, "metrics", metric, &last_error));
    assert_ok(hc_solve(problem, &solution, &last_error));
    const double value = hc_solution_value(solution, metric);
    hc_solution_destroy(solution);
    hc_problem_destroy(problem);
    return value;
}

hc_status refusal(hc_problem *problem) {
    hc_solution *solution = NULL;
    const hc_status status = hc_solve(problem, &solution, &last_error);
    cr_assert((status == HC_OK) == (solution != NULL));
    hc_solution_destroy(solution);
    hc_problem_destroy(problem);
    return status;
}

void open_study(hc_study *study, hc_problem *problem) {
    assert_ok(hc_study_init(study, problem, &last_error));
    assert_ok(hc_study_space(study, &last_error));
    hc_problem_destroy(problem);
}

/* The linker's --wrap sends the core's calls of these two here. */
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *wrap_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void real_zmumps(ZMUMPS_STRUC_C *instance) __asm__("__real_zmumps_c");
void wrap_zmumps(ZMUMPS_STRUC_C *instance) __asm__("__wrap_zmumps_c");

static atomic_long allocations_left;
static int failures_left, failure_code;

long fail_allocation(long countdown) {
    return atomic_exchange(&allocations_left, countdown);
}

void *wrap_calloc(size_t count, size_t size) {
    return allocations_left > 0 && --allocations_left == 0 ? NULL : real_calloc(count, size);
}

int fail_factorisations(int count, int code) {
    const int left = failures_left;
    failures_left = count;
    failure_code = code;
    return left;
}

void wrap_zmumps(ZMUMPS_STRUC_C *instance) {
    if (instance->job == 2 && failures_left > 0) {
        failures_left--;
        instance->infog[0] = failure_code;
    } else {
        real_zmumps(instance);
    }
}
