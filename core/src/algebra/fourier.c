/* FFTW is slow for a length with a large prime factor, unless it may time its plans. Such a length
 * goes by Bluestein's identity. With the chirp w_j = exp(-πi j²/length),
 *
 *     out_l = w_l Σ_c (w_c in_c) conj(w_(l - c)).
 *
 * That sum is a convolution, so two transforms of any size from twice the length on will give it.
 */
#include "algebra/fourier.h"

#include "base/simd.h"

#include <fftw3.h>
#include <stdio.h>
#include <string.h>

enum { LARGEST_FAST_FACTOR = 31 };

struct hc_fourier {
    size_t length, size; /* the second is that of FFTW's plan */
    fftw_plan plan;
    hc_scalar *chirp;  /* [length]; NULL if the two are equal */
    hc_scalar *kernel; /* [size]: the transform of conj(w), over the size */
};

static bool is_fast(int length) {
    for (int factor = 2; factor <= LARGEST_FAST_FACTOR; factor++)
        while (length % factor == 0)
            length /= factor;
    return length == 1;
}

/* For a convolution, 4, 5 or 6 times a power of two. */
size_t hc_fourier_room(int length) {
    if (is_fast(length))
        return (size_t)length;
    for (size_t power = 1;; power *= 2)
        for (size_t factor = 4; factor <= 6; factor++)
            if (factor * power >= 2 * (size_t)length)
                return factor * power;
}

static void execute(const hc_fourier *f, hc_scalar *in, hc_scalar *out) {
    fftw_execute_dft(f->plan, (fftw_complex *)in, (fftw_complex *)out);
}

static void make_kernel(const hc_fourier *f, hc_scalar *in, hc_scalar *out) {
    memset(in, 0, f->size * sizeof *in);
    for (size_t j = 0; j < f->length; j++) {
        /* Whole turns are taken off first, so that the angle keeps its digits. */
        const double angle = M_PI * (double)(j * j % (2 * f->length)) / (double)f->length;
        f->chirp[j] = CMPLX(cos(angle), -sin(angle));
        in[j] = in[(f->size - j) % f->size] = conj(f->chirp[j]) / (double)f->size;
    }
    execute(f, in, out);
    memcpy(f->kernel, out, f->size * sizeof *out);
}

hc_fourier *hc_fourier_plan(int length, hc_scalar *in, hc_scalar *out, hc_arena *arena) {
    hc_fourier made = {.length = (size_t)length, .size = hc_fourier_room(length)};
    if (made.size > made.length) {
        made.chirp = HC_NEW(arena, hc_scalar, made.length);
        made.kernel = HC_NEW(arena, hc_scalar, made.size);
    }
    hc_fourier *f = HC_NEW(arena, hc_fourier, 1);
    if (arena->failed)
        return NULL;
    /* A plan that was timed would differ from run to run, and so would the last digits. */
    made.plan = fftw_plan_dft_1d((int)made.size, (fftw_complex *)in, (fftw_complex *)out,
                                 FFTW_FORWARD, FFTW_ESTIMATE | FFTW_DESTROY_INPUT);
    if (!made.plan)
        return NULL;
    *f = made;
    if (f->chirp)
        make_kernel(f, in, out);
    return f;
}

void hc_fourier_destroy(hc_fourier *plan) {
    if (plan)
        fftw_destroy_plan(plan->plan);
}

HC_VECTORISED static void convolve(const hc_fourier *f, hc_scalar *restrict in,
                                   hc_scalar *restrict out) {
    const size_t length = f->length, size = f->size;
    const hc_scalar *restrict chirp = f->chirp, *restrict kernel = f->kernel;
    for (size_t c = 0; c < length; c++)
        in[c] *= chirp[c];
    memset(in + length, 0, (size - length) * sizeof *in);
    execute(f, in, out);
    /* The inverse transform is the forward one between two complex conjugates. */
    for (size_t j = 0; j < size; j++)
        in[j] = conj(out[j] * kernel[j]);
    execute(f, in, out);
    for (size_t l = 0; l < length; l++)
        out[l] = conj(out[l]) * chirp[l];
}

void hc_fourier_transform(const hc_fourier *plan, hc_scalar *in, hc_scalar *out) {
    if (plan->chirp)
        convolve(plan, in, out);
    else
        execute(plan, in, out);
}

void hc_fourier_version(char *text, size_t size) {
    snprintf(text, size, "%s", fftw_version);
}
