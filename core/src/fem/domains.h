/* The built-in domains. */
#ifndef HC_DOMAINS_H
#define HC_DOMAINS_H

#include "fem/mesh.h"

/* A wedge is the part 0 <= z <= y <= x of the ball. */
typedef enum { HC_SQUARE, HC_CUBE, HC_DISK, HC_BALL, HC_ANNULUS, HC_SHELL, HC_WEDGE } hc_domain;

enum { HC_MAX_RADII = 10 };

typedef struct {
    hc_domain domain;
    int cells; /* to a unit of length */
    /* A round domain's cells follow these circles, which ascend. At the radius `gauge` they are as
     * wide as at the rim of the unit disk. */
    int radius_count;
    double radii[HC_MAX_RADII], gauge;
} hc_layout;

static inline int hc_domain_dimension(hc_domain domain) {
    return domain == HC_SQUARE || domain == HC_DISK || domain == HC_ANNULUS ? 2 : 3;
}

static inline bool hc_is_round(hc_domain domain) {
    return domain != HC_SQUARE && domain != HC_CUBE;
}

static inline bool hc_is_hollow(hc_domain domain) {
    return domain == HC_ANNULUS || domain == HC_SHELL;
}

/* The number of cells that hc_mesh_builtin makes. */
double hc_builtin_cell_count(const hc_layout *layout, bool simplex);

/* With its sides as groups. A round domain has cell maps of the given order. */
hc_status hc_mesh_builtin(hc_mesh *mesh, const hc_layout *layout, bool simplex, int order,
                          hc_error *error);

#endif
