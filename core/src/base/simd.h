/* Vector arithmetic, with the instruction set chosen when the program starts. */
#ifndef HC_SIMD_H
#define HC_SIMD_H

enum { HC_LANES = 4 };

typedef double hc_lanes __attribute__((vector_size(HC_LANES * sizeof(double))));

/* Compiles a function for AVX2 with FMA and for the baseline. Helpers that it calls must be
 * HC_INLINE to share its instruction set. */
#if defined(__x86_64__) && !defined(__clang__) && __GNUC__ >= 12
#define HC_VECTORISED __attribute__((target_clones("arch=x86-64-v3", "default")))
#else
#define HC_VECTORISED
#endif

#define HC_INLINE static inline __attribute__((always_inline))

#endif
