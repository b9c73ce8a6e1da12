/* What every part of the core uses: scalars, errors, memory and the clock. */
#ifndef HC_BASE_H
#define HC_BASE_H

#include "helmcheck.h"

#include <complex.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>

typedef double complex hc_scalar;

#ifndef CMPLX /* glibc offers it to GCC only */
#define CMPLX(re, im) __builtin_complex((double)(re), (double)(im))
#endif

enum { HC_MAX_ORDER = 6 };

#define HC_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Returns from the calling function if `call` fails. */
#define HC_TRY(call)               \
    do {                           \
        hc_status tried_ = (call); \
        if (tried_ != HC_OK)       \
            return tried_;         \
    } while (0)

void hc_set_message(hc_error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Records the message and yields `status`. */
#define HC_FAIL(error, status, ...) (hc_set_message(error, __VA_ARGS__), (status))
#define HC_OUT_OF_MEMORY(error) HC_FAIL(error, HC_NO_MEMORY, "out of memory")

/* Puts "<context>: " before the recorded message. */
void hc_add_context(hc_error *error, const char *context);

/* What is valid but ill-advised. Several are joined, as far as they fit. */
typedef struct {
    char text[256];
} hc_warning;

void hc_add_warning(hc_warning *warning, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Allocations that are released together. Take all that is needed, then test `failed` once. */
typedef struct {
    struct hc_block *blocks;
    bool failed;
} hc_arena;

/* Zeroed memory, aligned for vector loads; NULL, with arena->failed set, if there is none. */
void *hc_take(hc_arena *arena, size_t count, size_t size);
void hc_release(hc_arena *arena);

/* Has the kernel provide the pages now. The contents stay as they are, so another thread may be
 * using them. */
void hc_populate(void *memory, size_t bytes);

#define HC_NEW(arena, type, count) ((type *)hc_take(arena, (size_t)(count), sizeof(type)))

/* The bytes that `ulimit -v` and `ulimit -d` let the process map, in all and from now on; INFINITY
 * without them. */
double hc_address_limit(void);
double hc_address_room(void);

/* What a solve may use. */
typedef struct {
    int threads;
    double bytes;
} hc_budget;

double hc_clock(void);

/* Seconds spent in each phase of the work. */
typedef struct {
    double mesh, penalties, load, assembly, ordering, factorisation, solve, errors;
} hc_phases;

/* strtod with a decimal point in every locale. */
double hc_strtod(const char *text, char **end);

static inline double hc_abs2(hc_scalar z) {
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

static inline bool hc_is_finite(hc_scalar z) {
    return isfinite(creal(z)) && isfinite(cimag(z));
}

static inline size_t hc_power(size_t base, int exponent) {
    size_t result = 1;
    for (int i = 0; i < exponent; i++)
        result *= base;
    return result;
}

static inline int hc_min(int a, int b) {
    return a < b ? a : b;
}

static inline int hc_max(int a, int b) {
    return a > b ? a : b;
}

static inline double hc_dot(const double a[3], const double b[3]) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static inline double hc_distance(const double a[3], const double b[3]) {
    const double d[3] = {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    return sqrt(hc_dot(d, d));
}

/* SplitMix64: the same sequence on every platform. */
static inline uint64_t hc_random(uint64_t *state) {
    uint64_t z = *state += 0x9e3779b97f4a7c15U;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31);
}

/* Uniform in [-1, 1). */
static inline double hc_random_signed(uint64_t *state) {
    return (double)(hc_random(state) >> 11) * 0x1p-52 - 1;
}

#endif
