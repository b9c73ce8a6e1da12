/* The data f and g. */
#ifndef HC_DATA_H
#define HC_DATA_H

#include "problem/problem.h"

/* f at a point. For `anchor`, which may be NULL, see hc_anchor. */
hc_scalar hc_source(const hc_spec *spec, const double x[3], const double *anchor);
void hc_source_at_four(const hc_spec *spec, double x[4][3], const double *anchor, hc_scalar f[4]);
bool hc_has_source(const hc_spec *spec); /* false if f = 0 */
hc_scalar hc_source_of(const hc_value *u, const hc_coefficients *coefficients, double k);

/* g on a face with that tag, from the side that `normal` leaves: a ∂u/∂n + iku where it absorbs,
 * u on a Dirichlet face, and else a ∂u/∂n. */
hc_scalar hc_face_datum(const hc_spec *spec, hc_tag tag, const double x[3], const double *anchor,
                        const double normal[3]);

#endif
