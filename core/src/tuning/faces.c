/* A weight for each face of any mesh, from the shapes of its two cells.
 *
 * The weight of the j-th jump is γ_j H^(2j-1), with H the cells' mean height over the face. Boxes
 * take γ from the fit to a uniform grid of that width, and simplices from simplex_table.c. Two
 * factors follow. One caps what a face may take of its cells' coercivity. The other, for the whole
 * mesh, scales all penalties toward zero where FEM has little pollution. */
#include "tuning/constants.h"
#include "tuning/face_shapes.h"

/* Boxes interpolate between fits at these multiples of the mesh's mean kH. */
enum { KNOTS = 25, MIDDLE_KNOT = 16, KNOTS_AN_OCTAVE = 4 };

typedef struct {
    const hc_mesh *mesh;
    int order;
    const double *wave_numbers;
    hc_face_survey *faces;
    double trace_constants[HC_MAX_ORDER];
    double mean_kh, share;
    double knots[KNOTS][HC_MAX_ORDER];
} chooser;

static double size_of(const chooser *c, const hc_face_survey *shape) {
    if (!c->mesh->geometry.shape.simplex)
        return shape->height;
    return sqrt((shape->height * shape->height + shape->width * shape->width) / 2);
}

/* From 0 for the simplices that the table was fitted to, toward 1 for needles. */
static double stretch_of(const chooser *c, const hc_face_survey *shape) {
    const double onset = STRETCHED_FROM[c->mesh->geometry.shape.dimension - 2][c->order - 1];
    return sqrt(fmax(0, 1 - onset / shape->distortion));
}

/* Of D below, for simplices with those means. Linear elements pay for any penalty where a face's
 * cells do not mirror each other, since even the best approximation has large jumps there. */
static double spread_of_simplices(const chooser *c, double lopsidedness, double distortion) {
    const int d = c->mesh->geometry.shape.dimension;
    double spread = d == 2 ? SPREAD_OF_TRIANGLES : SPREAD_OF_TETRAHEDRA;
    if (c->order > 1)
        return spread;
    if (d == 2)
        spread = fmax(spread, SPREAD_OF_LOPSIDED * lopsidedness * lopsidedness);
    return spread * fmax(1, distortion / LINEAR_DISTORTION[d - 2]);
}

/* Let FEM's pollution be P times the best error, and let the penalties add D times its square to
 * the best error's square. At a share s of them the error's square is 1 + s²D + (1 - s)²P², which
 * is least at s = P²/(P² + D). FEM's phase error is half the best error's square, and gathers over
 * the domain's length. D is as measured, roughly, and vanishes on a uniform grid of boxes. */
static void weigh_pollution(chooser *c) {
    const hc_shape cell = c->mesh->geometry.shape;
    double volume = 0, mean[3] = {0}, moment = 0, kh = 0, phase = 0, skew = 0, mismatch = 0;
    double lopsidedness = 0, distortion = 0;
    const double *origin = hc_cell_points(c->mesh, 0)[0];
    for (int f = 0; f < c->mesh->face_count; f++) {
        const hc_face_survey *shape = &c->faces[f]; /* all zeros on the boundary */
        const double part = shape->height * shape->width * (cell.dimension == 3 ? shape->width : 1);
        const double k = c->wave_numbers[f], t = k * size_of(c, shape);
        volume += part;
        for (int d = 0; d < 3; d++)
            mean[d] += part * (shape->centre[d] - origin[d]);
        moment += part * pow(hc_distance(shape->centre, origin), 2);
        kh += part * t;
        phase += part * pow(k * __builtin_powi(t, c->order), 2);
        lopsidedness += part * shape->lopsidedness;
        distortion += part * shape->distortion;
        skew += part * shape->skew;
        mismatch += part * shape->mismatch;
    }
    const double variance = fmax(moment / volume - hc_dot(mean, mean) / (volume * volume), 0);
    const double pollution =
        variance / cell.dimension * hc_phase_constant(c->order) * phase / volume;
    double spread = SPREAD_OF_BOXES * (skew + mismatch) / volume;
    if (cell.simplex)
        spread = spread_of_simplices(c, lopsidedness / volume, distortion / volume);
    const double cost = COST_OF_SPREAD * c->order * c->order * spread;
    c->mean_kh = kh / volume;
    c->share = cost > 1e-14 ? pollution / (pollution + cost) : 1;
    /* In L2 the pollution of linear elements keeps pace with the best error however fine the mesh,
     * so there is always a gain. It is taken where the cells are even enough for it to cost little.
     */
    const double evenness = 1 / (1 + pow(LINEAR_MISMATCH_SCALE * mismatch / volume, 2));
    const double affordable = cell.simplex ? sqrt(LINEAR_MOST_COST / cost) : 1;
    if (c->order == 1)
        c->share = fmax(c->share, fmin(LINEAR_SHARE[cell.dimension - 2], affordable) * evenness);
}

/* Where a face of boxes lies among the knots. */
static double place_among_knots(const chooser *c, int face) {
    const double ratio = c->wave_numbers[face] * c->faces[face].height / c->mean_kh;
    return fmin(fmax(MIDDLE_KNOT + KNOTS_AN_OCTAVE * log2(ratio), 0), KNOTS - 1);
}

static void fit_knots(chooser *c) {
    double first = KNOTS, last = 0;
    for (int f = 0; f < c->mesh->face_count; f++) {
        if (c->mesh->faces[f].cell[1] >= 0) {
            first = fmin(first, place_among_knots(c, f));
            last = fmax(last, place_among_knots(c, f));
        }
    }
    for (int knot = (int)first; knot <= (int)ceil(last); knot++)
        hc_fitted_penalties(c->mesh->geometry.shape.dimension, c->order,
                            c->mean_kh * exp2((double)(knot - MIDDLE_KNOT) / KNOTS_AN_OCTAVE),
                            c->knots[knot]);
}

static void box_penalties(const chooser *c, int face, double *gamma) {
    const double place = place_among_knots(c, face), beyond = place - floor(place);
    const double *lower = c->knots[(int)place], *upper = c->knots[(int)ceil(place)];
    for (int j = 0; j < c->order; j++)
        gamma[j] = lower[j] + beyond * (upper[j] - lower[j]);
}

static void simplex_penalties(const chooser *c, int face, double *gamma) {
    const hc_face_survey *shape = &c->faces[face];
    const double resolution = c->wave_numbers[face] * size_of(c, shape) / c->order;
    const double features[HC_FEATURES] = {1,
                                          pow(fmin(resolution, SIMPLEX_TABLE_END), 2),
                                          shape->aspect,
                                          shape->aspect * shape->aspect,
                                          shape->skew,
                                          shape->mismatch};
    const double haste = 1 + STRETCH_HASTE[c->order - 1] * stretch_of(c, shape);
    const double share = hc_taper(haste * resolution, SIMPLICES_TAPER_FROM, SIMPLICES_TAPER_TO);
    for (int j = 0; j < c->order; j++) {
        const double *row =
            hc_simplex_table[c->mesh->geometry.shape.dimension - 2][c->order - 1][j];
        gamma[j] = 0;
        for (int i = 0; i < HC_FEATURES; i++)
            gamma[j] += share * row[i] * features[i] / c->trace_constants[j];
    }
}

/* About the share of its two cells' ‖∇v‖² that a weight can take. */
static double drain_of(double weight, double exposure) {
    return fmax(-weight, POSITIVE_WEIGHT_DRAIN * weight) * exposure;
}

static double most_drain(const chooser *c, const hc_face_survey *shape) {
    const hc_shape cell = c->mesh->geometry.shape;
    if (!cell.simplex)
        return MOST_BOX_DRAIN;
    const double likeness = 1 / (1 + pow(SLIVER_MISMATCH_SCALE * shape->mismatch, 2));
    return MOST_SIMPLEX_DRAIN[cell.dimension - 2][c->order - 1] *
           (SLIVER_SHARE + ALIKE_SHARE * likeness) *
           (1 - STRETCH_LOSS[c->order - 1] * stretch_of(c, shape));
}

static void weigh_face(const chooser *c, int face, double *weights) {
    if (c->mesh->geometry.shape.simplex)
        simplex_penalties(c, face, weights);
    else
        box_penalties(c, face, weights);
    const hc_face_survey *shape = &c->faces[face];
    double drain = 0;
    for (int j = 0; j < c->order; j++) {
        weights[j] *= __builtin_powi(shape->height, 2 * j + 1);
        /* On a skew box the highest jumps would otherwise crowd out the rest. */
        if (!c->mesh->geometry.shape.simplex && j > 0)
            weights[j] /= fmax(1, drain_of(weights[j], shape->exposure[j]) / MOST_JUMP_DRAIN);
        drain += drain_of(weights[j], shape->exposure[j]);
    }
    const double factor = c->share * most_drain(c, shape) / fmax(drain, most_drain(c, shape));
    for (int j = 0; j < c->order; j++)
        weights[j] *= factor;
}

hc_status hc_choose_weights(const hc_mesh *mesh, int order, const double *wave_numbers, int threads,
                            double *weights, hc_error *error) {
    hc_arena scratch = {0};
    chooser c = {.mesh = mesh,
                 .order = order,
                 .wave_numbers = wave_numbers,
                 .faces = HC_NEW(&scratch, hc_face_survey, mesh->face_count)};
    if (!c.faces)
        return HC_OUT_OF_MEMORY(error);
    for (int j = 0; j < order; j++)
        c.trace_constants[j] = hc_trace_constant(mesh->geometry.shape, order, j + 1);
    hc_survey_faces(mesh, order, threads, c.faces);
    weigh_pollution(&c);
    if (!mesh->geometry.shape.simplex)
        fit_knots(&c);
#pragma omp parallel for num_threads(threads)
    for (int f = 0; f < mesh->face_count; f++)
        if (mesh->faces[f].cell[1] >= 0)
            weigh_face(&c, f, weights + (size_t)f * (size_t)order);
    hc_release(&scratch);
    return HC_OK;
}
