/* Orders of elimination: position[unknown], from 0. All are deterministic. */
#ifndef HC_ORDERING_H
#define HC_ORDERING_H

#include "fem/assembly.h"

/* Nested dissection along the lines of a built-in grid. */
hc_status hc_order_by_grid(const hc_space *space, const hc_sparse *pattern, int *position,
                           hc_error *error);

/* Nested dissection of the matrix's graph, by METIS. If `thorough`, the cheapest of several. */
hc_status hc_order_by_graph(const hc_sparse *pattern, bool thorough, int *position,
                            hc_error *error);

/* The same of the vertices' graph alone, with the other unknowns put in between. */
hc_status hc_order_by_vertices(const hc_space *space, const hc_sparse *pattern, int *position,
                               hc_error *error);

void hc_metis_version(char *text, size_t size);

#endif
