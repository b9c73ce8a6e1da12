/* Orders of elimination: position[unknown], from 0. Both are deterministic. */
#ifndef HC_ORDERING_H
#define HC_ORDERING_H

#include "assembly/assembly.h"

/* Nested dissection along the lines of a built-in grid. */
hc_status hc_order_by_grid(const hc_space *space, const hc_sparse *pattern, int *position,
                           hc_error *error);

/* Nested dissection of the matrix's graph, by METIS. */
hc_status hc_order_by_graph(const hc_sparse *pattern, int *position, hc_error *error);

void hc_metis_version(char *text, size_t size);

#endif
