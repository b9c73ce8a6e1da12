/* The sesquilinear forms that are solved with:
 *
 *     stiffness (a∇u, ∇v) + mass (n u, v) + i absorption <u, v> + J(u, v),
 *
 *     J(u, v) = Σ_j Σ_e γ_j h_e^(2j-1) <[∂ʲu/∂nʲ], [∂ʲv/∂nʲ]>_e.                        (2.8)
 *
 * With stiffness 1, mass -k² and absorption k, this is CIP-FEM's (2.9), and without penalties FEM's
 * (2.3). Other factors give the projections and the norms. The basis is real, so the matrix is
 * complex symmetric. */
#ifndef HC_FORM_H
#define HC_FORM_H

#include "fem/data.h"

typedef struct {
    double stiffness, mass, absorption;

    /* NULL for a = n = 1. A form without a material leaves the layer's cells out. */
    const hc_material *material;

    hc_scalar gamma[HC_MAX_ORDER]; /* γ_j, the same on every face */
    const double *weights;         /* or NULL. [face][order]: γ_j h_e^(2j-1), in place of gamma */
    bool magnitudes; /* those weights count without their signs, as in the norm (2.10) */

    const bool *fixed;       /* or NULL. [unknown]: those that are not solved for */
    const hc_scalar *values; /* or NULL for all 0. [unknown]: theirs, and 0 at the others */

    /* The right-hand side is this form, without J, of the exact u and v, and not (f, v) + <g, v>.
     * For the problem's own form the two are equal, and the first needs no second derivatives. */
    bool projection;
} hc_form;

/* (2.3). Set its gamma to get (2.9). */
static inline hc_form hc_helmholtz_form(double k) {
    return (hc_form){.stiffness = 1, .mass = -k * k, .absorption = k};
}

/* The highest j with γ_j != 0, or 0. */
int hc_highest_jump(const hc_scalar gamma[HC_MAX_ORDER]);
bool hc_real_penalties(const hc_scalar gamma[HC_MAX_ORDER]);
bool hc_has_penalties(const hc_form *form);

/* weights[j - 1] = γ_j h_e^(2j-1) on a face. Returns the highest j whose weight is not zero, so
 * with 0 the face couples nothing. That is so on the boundary, and on an interface, where the exact
 * solution's own derivatives jump. */
int hc_face_weights(const hc_mesh *mesh, int order, const hc_form *form, const hc_face *face,
                    hc_scalar weights[HC_MAX_ORDER]);

/* ---- The paper's penalties: tuned_penalties.c ---- */

enum { HC_MAX_TUNED_ORDER = 3 };

/* γ_j of (7.4) to (7.6) at t = kh, which leave no phase error in 1D; 1 <= j <= order <= 3. */
double hc_tuned_penalty(int order, int j, double t);

/* The least t > 0 at which a tuned penalty is infinite. */
double hc_first_pole(int order);

/* c_p = (p!/(2p)!)²/(2p + 1). FEM's phase error per cell is (c_p/2) t^(2p+1) to leading order,
 * and γ_p = -c_p cancels that term. */
double hc_phase_constant(int order);

#endif
