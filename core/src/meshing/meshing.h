/* What is done to a mesh before it is used: checks, and random changes. */
#ifndef HC_MESHING_H
#define HC_MESHING_H

#include "fem/mesh.h"

/* Fails if a cell is flat or tangled, or overlaps a neighbour. Needs the faces. */
hc_status hc_mesh_validate(const hc_mesh *mesh, hc_error *error);

/* Fails if pieces of the mesh overlap, or touch without sharing their nodes. A slit may stay, and
 * what could be either gets a warning. Needs the faces. */
hc_status hc_mesh_check_seams(hc_mesh *mesh, hc_error *error);

/* labels[cell] = its connected piece, from 0. Returns their count. Needs the faces. */
int hc_label_components(const hc_mesh *mesh, bool joins_at_interfaces, int *labels);

/* Moves each vertex at random by up to `amount` times the least height of its cells. Those on the
 * boundary and on interfaces stay. */
hc_status hc_mesh_perturb(hc_mesh *mesh, double amount, uint64_t seed, hc_error *error);

/* Numbers vertices and cells at random, and turns and mirrors each cell. Connect afterwards. */
hc_status hc_mesh_shuffle(hc_mesh *mesh, uint64_t seed, hc_error *error);

/* Orders each simplex's vertices by position. Its quadrature rule is not symmetric, and this
 * makes results independent of the numbering. Connect afterwards. */
void hc_mesh_sort_simplices(hc_mesh *mesh);

#endif
