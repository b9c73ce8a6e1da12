/* The tensor solver's loops over several cells or columns at once.
 *
 * GCC makes slow code of vectors that are wider than the processor's. So the files that include
 * this are compiled with four lanes, and with HC_WIDE again for AVX-512, with eight lanes and other
 * names. */
#ifndef HC_BATCH_H
#define HC_BATCH_H

#include "base/simd.h"
#include "solve/tensor/inverse.h"

#ifdef HC_WIDE
enum { HC_LANES = 8 };
#define hc_narrow_kernels hc_wide_kernels
#define hc_banded_solve hc_wide_banded_solve
#define hc_sampler_init hc_wide_sampler_init
#define hc_own_fields hc_wide_own_fields
#define hc_sample_cells hc_wide_sample_cells
#define hc_tensor_load hc_wide_tensor_load
#define hc_tensor_interpolate hc_wide_tensor_interpolate
#define hc_tensor_norms hc_wide_tensor_norms
#define hc_solve_by_waves hc_wide_solve_by_waves
#else
enum { HC_LANES = 4 };
#endif

typedef double hc_lanes __attribute__((vector_size(HC_LANES * sizeof(double))));
typedef int64_t hc_places __attribute__((vector_size(HC_LANES * sizeof(double))));

/* Lane l becomes values[places[l]]. The places are below 2 HC_LANES, and so many values are read.
 */
HC_INLINE void hc_pick(const double *values, const hc_places *places, hc_lanes *out) {
#ifdef __clang__
    for (int lane = 0; lane < HC_LANES; lane++)
        (*out)[lane] = values[(*places)[lane]];
#else
    hc_lanes low, high;
    __builtin_memcpy(&low, values, sizeof low);
    __builtin_memcpy(&high, values + HC_LANES, sizeof high);
    *out = __builtin_shuffle(low, high, *places);
#endif
}

/* Lane l becomes rows[l][at]. */
HC_INLINE void hc_gather(const double *const rows[HC_LANES], size_t at, hc_lanes *out) {
#ifdef HC_WIDE
    *out = (hc_lanes){rows[0][at], rows[1][at], rows[2][at], rows[3][at],
                      rows[4][at], rows[5][at], rows[6][at], rows[7][at]};
#else
    *out = (hc_lanes){rows[0][at], rows[1][at], rows[2][at], rows[3][at]};
#endif
}

/* The members of hc_kernels. */
hc_status hc_tensor_load(const hc_grid *grid, const hc_form *form, hc_scalar *b, hc_error *error);
hc_status hc_tensor_interpolate(const hc_grid *grid, hc_scalar *v, hc_error *error);
hc_status hc_tensor_norms(const hc_grid *grid, hc_normed *functions, int count, hc_error *error);
hc_status hc_solve_by_waves(const hc_tensor_task *task, hc_error *error);

#endif
