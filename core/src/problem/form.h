/* The forms that are solved with: the problem's own, and those of its projections. */
#ifndef HC_FORM_H
#define HC_FORM_H

#include "problem/problem.h"

/* The sesquilinear form  stiffness (∇u,∇v) + mass (u,v) + i absorption <u,v> + J(u,v),  with J of
 * (2.8), and its right-hand side. */
typedef struct {
    double stiffness, mass, absorption;
    /* It puts a into the first term, n into the second and |a| into J. A form without it leaves the
     * layer's cells out. */
    const hc_medium *medium;
    const bool *fixed;       /* [unknown]: those that are not solved for; or NULL */
    const hc_scalar *values; /* [unknown]: theirs, and 0 at the others; NULL for all 0 */
    hc_scalar gamma[HC_MAX_ORDER];
    const double *weights; /* [face][order], in place of gamma; or NULL */
    bool magnitudes;       /* of those weights count, as in the norms */
    bool projection; /* the right-hand side is stiffness (∇u,∇v) + mass (u,v), not (f,v) + <g,v> */
} hc_form;

hc_form hc_helmholtz_form(const hc_spec *spec);

/* The problem's J alone, or that of (2.10), which has the penalties' magnitudes. */
hc_form hc_penalty_form(const hc_spec *spec, bool magnitudes);
bool hc_is_penalised(const hc_spec *spec);

/* The highest j with γ_j != 0, or 0. */
int hc_highest_jump(const hc_scalar gamma[HC_MAX_ORDER]);
bool hc_real_penalties(const hc_scalar gamma[HC_MAX_ORDER]);

#endif
