/* The continuous finite element space V_h on a mesh: one number for each node. */
#ifndef HC_SPACE_H
#define HC_SPACE_H

#include "fem/mesh.h"

typedef struct {
    const hc_mesh *mesh;
    hc_element element;
    int size;
    int *dofs; /* [cell][element.node_count] */
    hc_arena arena;
} hc_space;

/* On a lexicographic mesh the numbering is the tensor solver's, x fastest.
 * Release a space with hc_release(&space->arena). */
hc_status hc_space_init(hc_space *space, const hc_mesh *mesh, int order, hc_error *error);

static inline int *hc_cell_dofs(const hc_space *space, int cell) {
    return space->dofs + (size_t)cell * (size_t)space->element.node_count;
}

/* points[dof] = the position of its node. */
void hc_space_points(const hc_space *space, double (*points)[3]);

#endif
