/* What `ulimit` leaves of the address space. */
#include "base/base.h"

#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

static double soft_limit(int resource) {
    struct rlimit limit;
    const bool finite = getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
    return finite ? (double)limit.rlim_cur : INFINITY;
}

double hc_address_limit(void) {
    return fmin(soft_limit(RLIMIT_AS), soft_limit(RLIMIT_DATA));
}

double hc_address_room(void) {
    enum { WHOLE = 0, DATA = 5 }; /* among the page counts of statm */
    const double whole = soft_limit(RLIMIT_AS), data = soft_limit(RLIMIT_DATA);
    if (isinf(whole) && isinf(data))
        return INFINITY;
    char text[128] = "", *at = text;
    FILE *file = fopen("/proc/self/statm", "re");
    if (file && !fgets(text, sizeof text, file))
        text[0] = 0;
    if (file)
        fclose(file);
    double used[DATA + 1];
    for (int i = 0; i <= DATA; i++)
        used[i] = hc_strtod(at, &at) * (double)sysconf(_SC_PAGESIZE);
    return fmax(0, fmin(whole - used[WHOLE], data - used[DATA]));
}
