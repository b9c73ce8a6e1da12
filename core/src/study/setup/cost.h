/* What a problem will cost, and which algorithms suit it. */
#ifndef HC_COST_H
#define HC_COST_H

#include "study/setup/setup.h"

void hc_spec_cost(const hc_spec *spec, hc_cost *cost);

/* Fails, with the estimate and the limit, if the problem will not fit in memory. */
hc_status hc_spec_check_memory(const hc_spec *spec, hc_error *error);

/* Whether MUMPS should try single precision: it pays on large problems, and refinement converges
 * while the condition number, about (p/kh)² k, stays well below 1/FLT_EPSILON. */
bool hc_suits_single_precision(const hc_spec *spec, double dofs);

#endif
