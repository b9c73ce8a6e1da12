#include "algebra/fourier.h"

#include <fftw3.h>
#include <stdio.h>

/* A plan that was timed would differ from run to run, and so would the last digits. */
hc_fourier *hc_fourier_plan(int length, hc_scalar *in, hc_scalar *out) {
    return (hc_fourier *)fftw_plan_dft_1d(length, (fftw_complex *)in, (fftw_complex *)out,
                                          FFTW_FORWARD, FFTW_ESTIMATE | FFTW_DESTROY_INPUT);
}

void hc_fourier_destroy(hc_fourier *plan) {
    if (plan)
        fftw_destroy_plan((fftw_plan)plan);
}

void hc_fourier_transform(hc_fourier *plan, hc_scalar *in, hc_scalar *out) {
    fftw_execute_dft((fftw_plan)plan, (fftw_complex *)in, (fftw_complex *)out);
}

void hc_fourier_version(char *text, size_t size) {
    snprintf(text, size, "%s", fftw_version);
}
