/* A study's threads and memory. */
#include "study/study.h"

#include "algebra/dense.h"
#include "study/setup/cost.h"
#include "study/setup/resources.h"
#include "team.h"

#include <omp.h>

/* Of address space. Each thread after the first is one of ours and one of OpenBLAS's: two buffers,
 * two stacks, and a heap for ours. */
static const double FURTHER_THREAD = 2.0 * HC_BLAS_BUFFER + (96 << 20);

/* Under `ulimit`, OpenBLAS spins and OpenMP exits when they find no room. So they take theirs
 * first, and what runs short later is one of our allocations, which fails cleanly. */
static hc_status reserve_address_space(hc_spec *spec, double room, hc_error *error) {
    hc_cost cost;
    hc_spec_cost(spec, &cost);
    const double spare = room - HC_BLAS_BUFFER - cost.bytes;
    if (spare < 0)
        return HC_FAIL(error, HC_NO_MEMORY,
                       "the problem is too large: it needs about %.3g GiB of address space, with "
                       "OpenBLAS's buffer, and the limit is %.3g GiB after what ulimit has already "
                       "counted",
                       (room - spare) / 0x1p30, room / 0x1p30);
    spec->budget.threads = (int)fmin(spec->budget.threads, 1 + spare / 2 / FURTHER_THREAD);
    hc_blas_reserve(2 * spec->budget.threads - 1);
    hc_blas_threads(hc_blas_threads(spec->budget.threads));
#pragma omp parallel num_threads(spec->budget.threads)
#pragma omp master
    spec->budget.threads = omp_get_num_threads();
    return HC_OK;
}

hc_status hc_settle_budget(hc_spec *spec, hc_error *error) {
    if (!spec->budget.threads)
        spec->budget.threads = hc_team_size() == 1 ? hc_usable_cores() : 1;
    if (spec->budget.bytes == 0)
        spec->budget.bytes = hc_machine_memory();
    HC_TRY(hc_spec_check_memory(spec, error));
    const double room = hc_address_room();
    return isinf(room) ? HC_OK : reserve_address_space(spec, room, error);
}
