#include "study/setup/resources.h"

#include <omp.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

/* Where OpenMP binds threads it has pinned this one, and its places hold the cores. */
static int affinity_count(void) {
    int count = 0;
    for (int place = 0; place < omp_get_num_places(); place++)
        count += omp_get_place_num_procs(place);
    if (count > 0)
        return hc_min(count, omp_get_num_procs());
    cpu_set_t cores[8];
    return sched_getaffinity(0, sizeof cores, cores) == 0 ? CPU_COUNT_S(sizeof cores, cores) : 1;
}

int hc_usable_cores(void) {
    double cores = fmin(affinity_count(), ceil(hc_cgroup_quota("").cores));
    const char *asked = getenv("OMP_NUM_THREADS");
    if (asked && hc_strtod(asked, NULL) >= 1)
        cores = fmin(cores, hc_strtod(asked, NULL));
    return hc_min((int)cores, omp_get_thread_limit());
}

double hc_machine_memory(void) {
    const double physical = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    return fmin(fmin(physical, hc_cgroup_quota("").bytes), hc_address_limit());
}
