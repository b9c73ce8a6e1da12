/* The space of order p + HC_ENRICHMENT on a study's mesh. It holds V_h, and stands in for H¹. */
#ifndef HC_RICHER_H
#define HC_RICHER_H

#include "study/study.h"

typedef struct {
    hc_space space;
    size_t size;
    hc_sparse_task task;

    const hc_space *coarse; /* V_h */
    double *basis;          /* [node][node of V_h]: the basis of V_h at this element's nodes */
    size_t *places;         /* [size]: one of each unknown's places in space.dofs */
} hc_richer;

/* Release it even after a failure. */
hc_status hc_richer_init(hc_richer *richer, hc_study *study, hc_error *error);
void hc_richer_release(hc_richer *richer);

/* w = R v, the function v of V_h in the richer basis. */
void hc_embed(const hc_richer *richer, const hc_scalar *v, hc_scalar *w);

/* load = Rᵀ rich_load: from the products with the richer basis, those with the basis of V_h. */
void hc_restrict(const hc_richer *richer, const hc_scalar *rich_load, hc_scalar *load);

#endif
