#include "base/simd.h"

#include <math.h>

/* glibc has vector versions, good to four units in the last place, but announces them only under
 * -ffast-math. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
__attribute__((simd("notinbranch"))) double sin(double);
__attribute__((simd("notinbranch"))) double cos(double);
#endif

/* In one loop the two would become a scalar sincos. */
HC_VECTORISED static void evaluate(const double *angles, double *sines, double *cosines) {
#pragma omp simd simdlen(4)
    for (int i = 0; i < 4; i++)
        sines[i] = sin(angles[i]);
#pragma omp simd simdlen(4)
    for (int i = 0; i < 4; i++)
        cosines[i] = cos(angles[i]);
}

/* GCC would export a vectorised function that is not static. */
void hc_packet_sincos(const double angles[4], double sines[4], double cosines[4]) {
    evaluate(angles, sines, cosines);
}
