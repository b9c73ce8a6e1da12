/* Every tuned number of cip-auto, but for the fitted table of simplex_table.c.
 *
 * None is the paper's, and none is derived unless its comment says so. They were set by trial, and
 * what holds them to account is the cases in cases/penalties, the table of docs/penalties.md, and
 * harness/tests/test_cip_auto.py. Run all three after changing one.
 *
 * A resolution is kH/p, for cells of height H. At π a wave has two nodes. */
#ifndef HC_TUNING_CONSTANTS_H
#define HC_TUNING_CONSTANTS_H

/* ---- The fit to a grid of boxes: fitted.c ---- */

/* Resolutions: below the finest the fit has reached its limit, and it starts from the usual one. */
static const double FINEST_RESOLUTION = 1e-3, USUAL_RESOLUTION = 0.9;

/* From here on the phase can no longer be mended, and the penalties taper off over that width.
 * Higher orders meet their stop bands earlier. */
static const double LINEAR_BOXES_TAPER_FROM = 2.5, BOXES_TAPER_FROM = 1.9, BOXES_TAPER_WIDTH = 0.5;

/* When the directions are weighed by their squared errors, each gets this share of the mean too. */
static const double DIRECTION_FLOOR = 0.3;

/* What ties the fit to penalties that cost little coercivity: the first times the resolution
 * squared, and for p > 1 the second times p² and its eighth power. For p <= 3 the highest jump
 * feels only that share of the second. */
static const double LOOSE_TIE = 0.016, COARSE_TIE = 0.02, HIGHEST_JUMP_TIE = 0.3;

/* ---- The shape of a face: face_shapes.c ---- */

/* A face is probed this far from its middle toward each vertex. */
static const double PROBE_REACH = 0.8;

/* The worst cases of the mixed derivatives do not all meet, so they count for this much. */
static const double MIXED_TERM_SHARE = 0.6;

/* ---- The weights of the faces: faces.c ---- */

/* Resolutions of simplices: where the table ends, and where the penalties taper off. */
static const double SIMPLEX_TABLE_END = 1.6, SIMPLICES_TAPER_FROM = 1.7, SIMPLICES_TAPER_TO = 2.6;

/* D, what penalties add to the best error's square, is about the first times p² and a spread. On
 * boxes the spread is the second times their mean skew and mismatch. */
static const double COST_OF_SPREAD = 0.025, SPREAD_OF_BOXES = 10;
static const double SPREAD_OF_TRIANGLES = 1, SPREAD_OF_TETRAHEDRA = 2.5;

/* For linear triangles the spread is at least this times their lopsidedness squared. On any linear
 * simplices it grows with their distortion, from the second on, in 2D and in 3D. */
static const double SPREAD_OF_LOPSIDED = 300, LINEAR_DISTORTION[2] = {1.25, 1.6};

/* Linear elements keep at least this share of their penalties on even cells, in 2D and in 3D. It
 * halves where the mean mismatch of heights is the inverse of the last. */
static const double LINEAR_SHARE[2] = {1, 0.7}, LINEAR_MISMATCH_SCALE = 20;

/* But on simplices that share may add no more than this to the square of the best error. */
static const double LINEAR_MOST_COST = 0.031;

/* A face's drain is the share of its cells' ‖∇v‖² that its weights can take. A positive weight
 * counts for this much of a negative one, since it would lock a thin cell. */
static const double POSITIVE_WEIGHT_DRAIN = 0.25;

/* On parallelepipeds no drain below 1 can cost the coercivity, and these leave a margin: for a
 * face, and for any one of its higher jumps. */
static const double MOST_BOX_DRAIN = 0.9, MOST_JUMP_DRAIN = 0.75;

/* [dimension - 2][p - 1]. On simplices of higher order the faces draw on ever more separate parts
 * of the gradient, so they can bear more. */
static const double MOST_SIMPLEX_DRAIN[2][4] = {{0.9, 1.05, 1.15, 1.2}, {0.75, 1.25, 1.55, 1.6}};

/* That does not hold for a sliver beside a sound cell. A face keeps the first share of the above,
 * and the second while its cells are alike, which halves at a mismatch of the third's inverse. */
static const double SLIVER_SHARE = 0.4, ALIKE_SHARE = 0.6, SLIVER_MISMATCH_SCALE = 10;

/* Nor does it hold for stretched simplices, whose long faces all draw on the same derivative. From
 * this distortion on, by [dimension - 2][p - 1], a face loses up to the second's share of its
 * drain, and its penalties taper off at a resolution that is lower by up to one plus the third. */
static const double STRETCHED_FROM[2][4] = {{1.3, 1.3, 1.3, 1}, {1.9, 1.9, 1.9, 1.9}};
static const double STRETCH_LOSS[4] = {0.75, 0.75, 0.75, 0.9};
static const double STRETCH_HASTE[4] = {0.9, 0.9, 0.9, 1.3};

#endif
