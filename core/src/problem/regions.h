/* Where a mesh's cells and faces lie: in the layer, on an interface, on a part of the boundary. */
#ifndef HC_REGIONS_H
#define HC_REGIONS_H

#include "problem/problem.h"

/* Gives a connected mesh its regions and tags: both halves, in this order. */
hc_status hc_tag_mesh(const hc_spec *spec, hc_mesh *mesh, hc_error *error);
hc_status hc_find_regions(const hc_medium *medium, hc_mesh *mesh, hc_error *error);
hc_status hc_tag_boundary(const hc_spec *spec, hc_mesh *mesh, hc_error *error);

/* Radii that differ by less than this share are taken for the same circle. */
#define HC_SAME_RADIUS 1e-5

typedef struct {
    double least, most;
} hc_range;

/* Of the distances of a cell's or a face's vertices from the origin. */
hc_range hc_cell_radii(const hc_mesh *mesh, int cell);
hc_range hc_face_radii(const hc_mesh *mesh, const hc_face *face);

/* At the face's centre, as its first cell sees it. */
hc_coefficients hc_medium_on(const hc_medium *medium, const hc_mesh *mesh, const hc_face *face);

#endif
