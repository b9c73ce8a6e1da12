/* The cores and the memory that this process may use. hc_usable_cores and hc_machine_memory give
 * the outcome. */
#ifndef HC_RESOURCES_H
#define HC_RESOURCES_H

#include "base/base.h"
#include "catalogue.h"

/* Each is INFINITY where nothing limits it. */
typedef struct {
    double cores, bytes;
} hc_quota;

/* The tightest limits of the process's cgroups and all their ancestors, in versions 1 and 2.
 * /proc and /sys are looked for under `root`. */
hc_quota hc_cgroup_quota(const char *root);

#endif
