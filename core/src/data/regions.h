/* Where a mesh's cells and faces lie: in the layer, in a material, or on an interface. */
#ifndef HC_REGIONS_H
#define HC_REGIONS_H

#include "data/model.h"
#include "data/sides.h"

/* Gives a connected mesh its regions, and tags the faces of interfaces. Fails if a coefficient is
 * not sound on it. */
hc_status hc_find_regions(const hc_model *model, hc_mesh *mesh, hc_error *error);

/* Radii that differ by less than this share are taken for the same circle. */
#define HC_SAME_RADIUS 1e-5

/* Of the distances of a cell's or a face's vertices from the origin. */
hc_range hc_cell_radii(const hc_mesh *mesh, int cell);
hc_range hc_face_radii(const hc_mesh *mesh, const hc_face *face);

hc_coefficients hc_medium_in(const hc_model *model, const hc_mesh *mesh, int cell); /* its centre */

/* At the face's centre: the mean of what its cells see, so that their order does not matter. */
hc_coefficients hc_medium_on(const hc_model *model, const hc_mesh *mesh, const hc_face *face);

/* The message for an a, or else an n, that no problem can have at x. */
hc_status hc_refuse_coefficients(const hc_coefficients *c, const double x[3], hc_error *error);

#endif
