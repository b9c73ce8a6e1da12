/* Penalty parameters for box grids. */
#ifndef HC_PENALTY_H
#define HC_PENALTY_H

enum { HC_MAX_TUNED_ORDER = 3 };

/* γ_j of (7.4)-(7.6) at t = kh, which leave no phase error in 1D; 1 <= j <= order <= 3. */
double hc_tuned_penalty(int order, int j, double t);

/* The least t > 0 at which a tuned penalty is infinite. */
double hc_first_pole(int order);

/* c_p = (p!/(2p)!)²/(2p + 1). FEM's phase error per cell is (c_p/2) t^(2p+1) to leading order,
 * and γ_p = -c_p cancels that term. */
double hc_phase_constant(int order);

#endif
