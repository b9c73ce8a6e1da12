/* The penalties of cip-auto, which are helmcheck's own and not the paper's. */
#ifndef HC_TUNING_H
#define HC_TUNING_H

#include "fem/form.h"

/* ---- fitted.c ---- */

/* The least C with ‖∂ʲv/∂nʲ‖² <= C ‖∂v/∂n‖² / H^(2j-1), the first over a face and the second over
 * its cell of height H, for all v that vary along the normal alone. */
double hc_trace_constant(hc_shape shape, int order, int j);

/* 1 up to `start`, 0 from `end` on, and smooth between. */
double hc_taper(double x, double start, double end);

/* gamma[order]: the penalties that make the phase error small in all directions, on a grid of
 * squares or cubes with t = kh. They vanish where t leaves no wave resolved. */
void hc_fitted_penalties(int dimension, int order, double t, double *gamma);

/* ---- simplex_table.c ---- */

enum { HC_FEATURES = 6 };

/* [dimension - 2][order - 1][j - 1]: γ_j times its trace constant is this row times the features of
 * faces.c. */
extern const double hc_simplex_table[2][4][4][HC_FEATURES];

/* ---- faces.c ---- */

/* weights[face][order]: what stands for γ_j h_e^(2j-1) on each interior face of any mesh. They come
 * zeroed. wave_numbers[face] may differ from face to face. */
hc_status hc_choose_weights(const hc_mesh *mesh, int order, const double *wave_numbers, int threads,
                            double *weights, hc_error *error);

#endif
