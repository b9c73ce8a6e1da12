/* Helpers of the core's tests. Comparisons are plain C: Criterion's typed ones pass on NaN. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include "study/study.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#define assert_close(got, wanted, tolerance)                                                       \
    do {                                                                                           \
        const hc_scalar got_ = (got), wanted_ = (wanted);                                          \
        cr_assert(cabs(got_ - wanted_) <= (tolerance), "%s is %.17g%+.3gi, not %.17g%+.3gi", #got, \
                  creal(got_), cimag(got_), creal(wanted_), cimag(wanted_));                       \
    } while (0)

#define assert_ok(call) cr_assert((call) == HC_OK, "%s: %s", #call, last_error.message)

extern hc_error last_error;
extern const hc_shape all_shapes[4];

/* A problem from "name=value name=value ...". */
hc_problem *problem_of(const char *pattern, ...) __attribute__((format(printf, 1, 2)));

/* These take over the problem. `measured` insists on success, and `refusal` returns the status. */
double measured(const char *metric, hc_problem *problem);
hc_status refusal(hc_problem *problem);
void open_study(hc_study *study, hc_problem *problem);

/* The calloc that many calls from now fails; 0 lets all succeed. Returns what was left to count. */
long fail_allocation(long countdown);

/* So many factorisations in double precision end with this MUMPS error. Returns those left. */
int fail_factorisations(int count, int code);

#endif
