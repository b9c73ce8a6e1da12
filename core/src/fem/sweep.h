/* The loop that loads and norms share: numbers from each cell and face, added up in a fixed order.
 */
#ifndef HC_SWEEP_H
#define HC_SWEEP_H

#include "fem/assembly.h"
#include "fem/walk.h"

/* A cell, or a face as one of its two cells sees it. */
typedef struct {
    int cell;
    const hc_face *face; /* NULL for the cell itself */
    int side;            /* face->cell[side] is that cell */
} hc_site;

typedef struct {
    const hc_assembly *assembly;
    const hc_data *data;
    const void *task; /* whatever else its integrands need */
    hc_tabulation cell_rule;
    hc_rule face_rule;
} hc_sweep;

/* Adds one site's numbers to `out`, which comes zeroed. */
typedef void hc_integrand(const hc_sweep *sweep, hc_site site, double *out);

/* Each may be NULL. The layer has no data and counts in no norm, so nothing that touches it is
 * visited. */
typedef struct {
    hc_integrand *in_cell;
    hc_integrand
        *on_data_face; /* boundary faces but Dirichlet ones, and both sides of an interface */
    hc_integrand *on_interior_face; /* once each */
    /* How many numbers each gives. With 0, a complex one for each node, which goes to that node's
     * unknown. */
    int width;
} hc_integrands;

hc_status hc_run_sweep(const hc_assembly *assembly, const hc_data *data, const void *task,
                       hc_integrands integrands, double *total, hc_error *error);

/* ---- The data, for integrands. [0] is a real part, and [1] an imaginary one. ---- */

/* GCC 15 fills a packet lane by lane, and then takes the lanes still to come for a fault. */
#pragma GCC diagnostic push
#if __GNUC__ >= 15
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
HC_INLINE void hc_split_packet(hc_scalar a, hc_scalar b, hc_scalar c, hc_scalar d, hc_packet *real,
                               hc_packet *imaginary) {
    *real = (hc_packet){creal(a), creal(b), creal(c), creal(d)};
    *imaginary = (hc_packet){cimag(a), cimag(b), cimag(c), cimag(d)};
}
#pragma GCC diagnostic pop

/* u and ∇u at the walk's four points. */
HC_INLINE void hc_sample_solution(const hc_data *data, hc_walk *w, hc_basis_packet parts[2]) {
    hc_value u[4];
    data->solution(data->context, w->cell, w->x, u);
    hc_split_packet(u[0].u, u[1].u, u[2].u, u[3].u, &parts[0][0], &parts[1][0]);
    for (int d = 0; d < 3; d++)
        hc_split_packet(u[0].gradient[d], u[1].gradient[d], u[2].gradient[d], u[3].gradient[d],
                        &parts[0][d + 1], &parts[1][d + 1]);
}

/* f there. */
HC_INLINE void hc_sample_source(const hc_data *data, hc_walk *w, hc_packet parts[2]) {
    hc_scalar f[4];
    data->source(data->context, w->cell, w->x, f);
    hc_split_packet(f[0], f[1], f[2], f[3], &parts[0], &parts[1]);
}

const hc_rule *hc_face_rule(const hc_sweep *sweep, const hc_face *face);

/* The datum for that tag at point q of the face's rule, with the discrete face's normal. The
 * point's measure includes its weight. */
hc_scalar hc_sample_face(const hc_sweep *sweep, hc_site site, hc_tag tag, int q,
                         hc_face_point *point);

#endif
