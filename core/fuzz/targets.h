/* What the fuzzers feed, shared with the seeded tests. Each returns whether the input was taken,
 * and aborts if a refusal has no message. */
#ifndef FUZZ_TARGETS_H
#define FUZZ_TARGETS_H

#include <stdbool.h>
#include <stddef.h>

bool fuzz_gmsh(const void *data, size_t size);
bool fuzz_formula(const void *data, size_t size);

#endif
