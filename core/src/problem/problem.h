/* A problem, resolved into numbers. */
#ifndef HC_PROBLEM_H
#define HC_PROBLEM_H

#include "data/exact.h"
#include "data/medium.h"
#include "element/composite.h"
#include "mesh/builtin.h"
#include "problem/metric.h"
#include "problem/options.h"

/* For a formula that the usual rules do not resolve, or that has a cut along the boundary. */
typedef struct {
    hc_rule cell_rule, face_rule; /* of each part */
    hc_partition *cells, *faces;
} hc_fine_rules;

typedef struct {
    double k, h;
    int order;
    hc_shape shape;
    hc_layout layout;
    int cells;    /* 0 for a mesh from a file */
    hc_mesh mesh; /* read from the file, or empty until hc_spec_mesh */
    double perturb;
    uint64_t seed, renumber;
    hc_tag *conditions; /* [group of the mesh]; NULL if the whole boundary absorbs */
    hc_medium medium;
    double refraction; /* the largest local wave number, over k */
    hc_method method;
    hc_scalar gamma[HC_MAX_ORDER]; /* unless the penalties are chosen face by face */
    double *weights;               /* [face][order] of those, once there is a mesh */
    double fit_seconds;            /* that choosing gamma took */
    hc_exact exact;
    double direction[3];
    const hc_metric *metrics[HC_MAX_METRICS];
    int metric_count, sobolev;
    int extra_points;          /* of every quadrature rule */
    int data_points;           /* a direction, for the data and the errors */
    const hc_fine_rules *fine; /* NULL unless hc_survey_data finds the need */
    bool box_grid; /* an unperturbed square or cube of boxes, which the tunings are for */
    bool mesh_ready, by_face, tensor, may_fall_back;
    int threads;         /* these two are 0 unless they were given, until a study begins */
    double memory_limit; /* bytes */
    hc_warning warning;
    hc_arena arena;
} hc_spec;

/* Whether it is Du and Wu's problem: a = n = 1, and the whole boundary absorbs. */
bool hc_is_model_problem(const hc_spec *spec);

/* Whether the matrix is a sum of Kronecker products, and is solved on one rank. */
bool hc_tensor_applies(const hc_spec *spec);

/* Release with hc_spec_release, even after a failure. */
hc_status hc_resolve(const hc_problem *problem, hc_spec *spec, hc_error *error);
void hc_spec_release(hc_spec *spec);

/* Makes spec->mesh, with its faces and tags, if that is not yet done. */
hc_status hc_spec_mesh(hc_spec *spec, hc_error *error);

/* Makes spec->weights, if the method needs them. */
hc_status hc_spec_weights(hc_spec *spec, hc_error *error);

bool hc_spec_wants(const hc_spec *spec, hc_metric_family family);

/* Negative norms come from cosines on the square's grid, and elsewhere from a space whose order is
 * so much higher. */
enum { HC_ENRICHMENT = 3, HC_MAX_SOBOLEV = 16 };
bool hc_has_cosines(const hc_spec *spec);
double hc_cosine_modes(const hc_spec *spec); /* along an axis */
int hc_cosine_points(const hc_spec *spec);   /* of the Gauss rule in a cell that resolves them */
bool hc_needs_richer_space(const hc_spec *spec, const hc_metric *metric);

#endif
