/* Finds the cells that hold a point. */
#ifndef HC_LOCATE_H
#define HC_LOCATE_H

#include "meshing/meshing.h"

typedef struct {
    double low[3], high[3];
    int cell;
} hc_box;

/* A binary tree of bounding boxes. Node 1 has all cells, and node n has the halves 2n and 2n + 1.
 */
typedef struct {
    const hc_mesh *mesh;
    hc_box *cells, *nodes;
} hc_locator;

/* Test arena->failed. */
hc_locator hc_locator_create(const hc_mesh *mesh, hc_arena *arena);

/* A cell other than `except` that holds x, or -1. */
int hc_locate(const hc_locator *locator, const double x[3], int except);

#endif
