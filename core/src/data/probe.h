/* Looks for the places where a level changes its branch within one cell. */
#ifndef HC_PROBE_H
#define HC_PROBE_H

#include "fem/mesh.h"
#include "formula/formula.h"

/* Meaningful only if the level is finite. */
int hc_branch_of(const hc_level *level);

/* The level less the nearest value at which its branch changes. */
double hc_offset_of(const hc_level *level);

/* How far that is, to first order. Infinite where the level is flat, or is not finite. */
double hc_distance_of(const hc_level *level);

/* A lattice on the reference cell, drawn in by a hair so that each point lies in this cell alone.
 * The vertices come first. */
enum { HC_MAX_PLACES = 125 };
typedef struct {
    int count, vertex_count;
    double xi[HC_MAX_PLACES][3];
} hc_places;

void hc_places_init(hc_places *places, hc_shape shape);

/* The same hair's breadth within each vertex, and last the centre. Returns their count. */
int hc_corner_points(const hc_mesh *mesh, int cell, double x[HC_MAX_VERTICES + 1][3]);

typedef struct {
    double least, most;
} hc_range;

/* Of the distances between a cell's vertices. */
hc_range hc_cell_widths(const hc_mesh *mesh, int cell);

typedef struct {
    const hc_mesh *mesh;
    int cell;
    hc_level (*level_at)(const void *context, int cell, const double x[3]);
    const void *context;
} hc_prober;

typedef struct {
    double xi[3];
    hc_map map;
    hc_level level;
    int branch;
    double distance;
    double normal[3]; /* the unit gradient, where the distance is finite */
} hc_probe;

hc_probe hc_probe_at(const hc_prober *prober, const double xi[3]);

/* Follows the gradient from the probe toward the nearest change of branch, by Newton's method. So
 * it finds a strip or a speck that lies between any points of a lattice. True if it gets across
 * within the cell; the probe is then just beyond. */
bool hc_hunt(const hc_prober *prober, hc_probe *probe);

/* Brings two probes on different branches together by bisection, to a millionth of the way. */
void hc_close_in(const hc_prober *prober, hc_probe *near, hc_probe *far);

/* A point of the same branch that lies well away from its border. */
hc_probe hc_go_deeper(const hc_prober *prober, hc_probe probe);

#endif
