/* Vector arithmetic, with the instruction set chosen when the program starts. */
#ifndef HC_SIMD_H
#define HC_SIMD_H

/* Compiles a function for AVX-512, for AVX2 with FMA, and for the baseline. Helpers that it calls
 * must be HC_INLINE to share its instruction set. The sanitizers get the baseline alone. */
#if defined(__x86_64__) && !defined(__clang__) && __GNUC__ >= 12 && !defined(HC_WIDE) && \
    !defined(__SANITIZE_ADDRESS__)
#define HC_VECTORISED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define HC_VECTORISED
#endif

#define HC_INLINE static inline __attribute__((always_inline))

/* A packet is four points that are computed together, which suits AVX2 and AVX-512 alike. */
typedef double hc_packet __attribute__((vector_size(4 * sizeof(double))));

HC_INLINE double hc_packet_sum(const hc_packet *v) {
    return ((*v)[0] + (*v)[1]) + ((*v)[2] + (*v)[3]);
}

void hc_packet_sincos(const double angles[4], double sines[4], double cosines[4]);

#endif
