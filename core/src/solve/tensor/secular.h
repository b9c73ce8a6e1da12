/* The eigenpairs of D + Z W Zᵀ, with D and W diagonal and Z of a few real columns, in O(n²). */
#ifndef HC_SECULAR_H
#define HC_SECULAR_H

#include "base/base.h"

enum { HC_MAX_RANK = 1 + HC_MAX_ORDER / 2 };

typedef hc_scalar hc_small_matrix[HC_MAX_RANK][HC_MAX_RANK];

/* Scale Z so that the weights have size 1. */
typedef struct {
    size_t size;
    int rank;
    const double *d; /* ascending */
    double *z[HC_MAX_RANK];
    hc_scalar weights[HC_MAX_RANK];
} hc_update;

/* The eigenvalue is d[anchor] + offset. Kept so, its distance from every d_i is accurate. */
typedef struct {
    size_t anchor;
    hc_scalar offset;
    hc_scalar own, mix[HC_MAX_RANK]; /* c_anchor = own, and else c_i = z_i·mix / (d_i - λ) */
} hc_eigenpair;

/* A complex vector as two real ones. */
typedef struct {
    double *re, *im;
} hc_split;

/* Returns false if the iteration does not converge or memory runs out. */
bool hc_find_eigenpairs(const hc_update *update, hc_eigenpair *pairs);

/* The eigenvector c, with cᵀc = 1. */
void hc_eigenvector(const hc_update *update, const hc_eigenpair *pair, hc_split c);

/* inverse = (W⁻¹ + Zᵀ(D - λ)⁻¹Z)⁻¹. `room` has the update's size. */
void hc_capacitance(const hc_update *update, hc_scalar lambda, hc_split room,
                    hc_small_matrix inverse);

#endif
