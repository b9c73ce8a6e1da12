/* A problem, resolved into numbers. */
#ifndef HC_SETUP_H
#define HC_SETUP_H

#include "data/part.h"
#include "data/source.h"
#include "fem/assembly.h"
#include "fem/domains.h"
#include "solve/tensor/grid.h"
#include "study/setup/metric.h"
#include "study/setup/options.h"

/* The discretisation: a mesh, a space on it, the penalties, and the rules of quadrature. The mesh
 * and the weights are made when they are first needed, since the tensor solver needs neither. */
typedef struct {
    hc_shape shape;
    hc_layout layout;
    int cells; /* 0 for a mesh from a file */
    double h;
    double perturb;
    uint64_t seed, renumber;
    bool box_grid; /* an unperturbed square or cube of boxes, which the tunings are for */
    hc_mesh mesh;  /* read from the file, or empty until hc_spec_mesh */
    bool mesh_ready;

    int order;
    hc_method method;
    bool by_face;                  /* the penalties are chosen face by face */
    hc_scalar gamma[HC_MAX_ORDER]; /* unless by_face */
    double *weights;               /* [face][order] if by_face, once there is a mesh */
    double fit_seconds;            /* that choosing gamma took */

    int extra_points;          /* of every quadrature rule */
    int data_points;           /* a direction, for the data and the errors */
    const hc_fine_rules *fine; /* NULL unless hc_study_survey finds the need */
} hc_scheme;

/* What is to be measured, and by which solver. */
typedef struct {
    const hc_metric *metrics[HC_MAX_METRICS];
    int metric_count, sobolev;
    bool tensor, may_fall_back;
} hc_request;

typedef struct {
    const hc_model *model; /* never changes once hc_resolve has returned */
    hc_scheme scheme;
    hc_budget budget; /* 0 where it was not given, until a study begins */
    hc_request request;

    /* The model on the scheme's mesh, as the finite elements take it. */
    hc_setting setting;
    hc_data data;
    hc_material material;

    hc_warning warning;
    hc_arena arena;
} hc_spec;

/* Whether the matrix is a sum of Kronecker products, and is solved on one rank. */
bool hc_tensor_applies(const hc_spec *spec);

/* Release with hc_spec_release, even after a failure. */
hc_status hc_resolve(const hc_problem *problem, hc_spec *spec, hc_error *error);
void hc_spec_release(hc_spec *spec);

/* Around the nodes of the domain's mesh, which need not be made. */
hc_part hc_bounding_box(const hc_scheme *scheme);

/* Makes spec->scheme.mesh, with its faces and tags, if that is not yet done. */
hc_status hc_spec_mesh(hc_spec *spec, hc_error *error);

/* Makes spec->scheme.weights, if the method needs them. */
hc_status hc_spec_weights(hc_spec *spec, hc_error *error);

/* The problem's own form; its J alone, or that of (2.10), which has the penalties' magnitudes. */
hc_form hc_problem_form(const hc_spec *spec);
hc_form hc_penalty_form(const hc_spec *spec, bool magnitudes);
bool hc_is_penalised(const hc_spec *spec);

/* What the finite elements are told, for this rank's share of the mesh; and what the tensor solver
 * is. */
hc_assembly hc_assembly_on(const hc_spec *spec, const hc_space *space);
hc_grid hc_grid_of(const hc_spec *spec);

/* Whether any metric that was asked for is of that family, or has that need. */
bool hc_spec_wants(const hc_spec *spec, hc_metric_family family);
bool hc_spec_needs(const hc_spec *spec, hc_need need);

/* Negative norms come from cosines on the square's grid, and elsewhere from a space whose order is
 * so much higher. */
enum { HC_ENRICHMENT = 3, HC_MAX_SOBOLEV = 16 };
bool hc_has_cosines(const hc_spec *spec);
double hc_cosine_modes(const hc_spec *spec); /* along an axis */
int hc_cosine_points(const hc_spec *spec);   /* of the Gauss rule in a cell that resolves them */
bool hc_needs_richer_space(const hc_spec *spec, const hc_metric *metric);

#endif
