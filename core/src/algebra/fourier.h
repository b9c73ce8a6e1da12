/* Discrete Fourier transforms: the one place that calls FFTW. */
#ifndef HC_FOURIER_H
#define HC_FOURIER_H

#include "base/base.h"

typedef struct hc_fourier hc_fourier;

/* The entries that both arrays of a transform must have. It can be more than the length. */
size_t hc_fourier_room(int length);

/* For arrays that are aligned as these two, which it may overwrite. NULL if it cannot be planned.
 * Neither this nor hc_fourier_destroy is thread safe. */
hc_fourier *hc_fourier_plan(int length, hc_scalar *in, hc_scalar *out, hc_arena *arena);
void hc_fourier_destroy(hc_fourier *plan);

/* out[l] = Σ_c in[c] exp(-2πi cl/length). It may overwrite `in`. */
void hc_fourier_transform(const hc_fourier *plan, hc_scalar *in, hc_scalar *out);

void hc_fourier_version(char *text, size_t size);

#endif
