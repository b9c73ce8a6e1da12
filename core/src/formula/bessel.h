/* Bessel functions of a real order and a real argument. */
#ifndef HC_BESSEL_H
#define HC_BESSEL_H

/* Where a function has no finite real value, the result is not finite. */
double hc_bessel_j(double order, double x);
double hc_bessel_y(double order, double x);

/* n >= 0 */
double hc_spherical_j(int n, double x);
double hc_spherical_y(int n, double x);

#endif
