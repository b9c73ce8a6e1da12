/* Points without a result, gathered by their cause, so that each cause is told once. */
#ifndef BREAKDOWN_H
#define BREAKDOWN_H

#include "model/run.h"

typedef struct {
    const char *cause;
    Places points;
} Breakdown;

typedef LIST(Breakdown) Breakdowns;

/* Returns whether the cause is a new one. */
bool add_breakdown(Arena *memory, Breakdowns *known, const char *cause, size_t point);

/* The fault of a point that kept the series from being judged, or NULL. Its message ends the
 * series' own. */
const Fault *fault_behind(const Run *run, const Check *check, const Series *series);

#endif
