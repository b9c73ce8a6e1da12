/* The samples of a series whose order is measured. */
#ifndef CURVE_H
#define CURVE_H

#include "judge/trial.h"

typedef LIST(Sample *) Curve;

/* The samples that are judged, by ascending x. Returns NULL, or why they give no order. */
const char *trace_curve(const Trial *t, Curve *curve);

/* The same samples, with the end that matters last. */
Curve running_toward(Arena *memory, Curve ascending, hc_toward toward);

/* ---- direction.c ---- */

/* The series' own. A run of 0.1.0 or 0.2.0 recorded none, and gets the one that it was judged by.
 */
hc_toward direction_of(const Trial *t, Curve curve);

#endif
