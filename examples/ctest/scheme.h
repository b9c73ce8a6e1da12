#ifndef SCHEME_H
#define SCHEME_H

/* Solves u_t = u_xx on [0, 1] from u = sin(πx), with u = 0 at both ends, by central differences and
 * the Crank-Nicolson rule. Returns the largest error at t = 0.1, or NaN if there is no memory. */
double heat_error(int cells, int steps);

#endif
