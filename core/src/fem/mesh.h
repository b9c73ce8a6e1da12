/* Meshes of one cell shape, straight or curved, and the maps from the reference cell. */
#ifndef HC_MESH_H
#define HC_MESH_H

#include "fem/quadrature.h"

/* An untagged face is absorbing on the boundary. An interface lies inside, where the coefficients
 * are not smooth. */
typedef enum { HC_UNTAGGED, HC_NEUMANN, HC_DIRICHLET, HC_INTERFACE } hc_tag;

typedef struct {
    int cell[2];  /* cell[1] is -1 on the boundary */
    int local[2]; /* the face's number in each cell */
    hc_tag tag;
} hc_face;

/* A physical group of Gmsh, or a side of a built-in domain. */
typedef struct {
    int number;
    const char *name; /* or NULL */
} hc_group;

/* The face with these vertices belongs to that group. It may belong to others too. */
typedef struct {
    int group, vertices[4];
} hc_mark;

/* The file's cell of that number belongs to that group of cells. It may belong to others too. */
typedef struct {
    int group, cell;
} hc_membership;

typedef struct {
    bool in_layer;          /* it reaches into the PML */
    struct hc_sides *sides; /* or NULL: what the problem's callbacks know of the cell */
} hc_region;

/* Where a cell stands in a file. The line is 0 in a binary file. */
typedef struct {
    uint64_t tag;
    size_t line;
} hc_origin;

typedef struct {
    hc_element geometry; /* the element of the cell maps */
    int cell_count, vertex_count, face_count;
    int *vertices;       /* [cell][geometry.vertex_count] */
    double (*points)[3]; /* [cell][geometry.node_count] */
    hc_origin *origins;  /* [cell], for messages; may be NULL */
    hc_face *faces;      /* made by hc_mesh_connect, ordered by cell[0] */
    int group_count, cell_group_count;
    const hc_group *groups, *cell_groups; /* the parts of the boundary, and those of the domain */
    size_t mark_count, membership_count;
    hc_mark *marks;
    const hc_membership *memberships;
    int *file_cells;    /* [cell]: its number in the file; NULL until the cells are renumbered */
    hc_region *regions; /* [cell]; NULL if nothing tells the cells apart */
    int grid;           /* m on an unperturbed built-in square or cube, else 0 */
    bool lexicographic; /* a grid that was not renumbered */
    hc_warning warning; /* about a mesh from a file */
    hc_arena arena;
} hc_mesh;

/* Makes room for the cells. Release a mesh with hc_release(&mesh->arena), even after a failure. */
hc_status hc_mesh_init(hc_mesh *mesh, hc_shape shape, int geometry_order, double cell_count,
                       hc_error *error);

/* "element 7 (line 52)", for messages. */
typedef struct {
    char text[64];
} hc_cell_name;
hc_cell_name hc_name_cell(const hc_mesh *mesh, int cell);

/* Finds the faces, without tags. Fails if more than two cells share one. */
hc_status hc_mesh_connect(hc_mesh *mesh, hc_error *error);

static inline double (*hc_cell_points(const hc_mesh *mesh, int cell))[3] {
    return mesh->points + (size_t)cell * (size_t)mesh->geometry.node_count;
}

static inline int *hc_cell_vertices(const hc_mesh *mesh, int cell) {
    return mesh->vertices + (size_t)cell * (size_t)mesh->geometry.vertex_count;
}

static inline bool hc_in_layer(const hc_mesh *mesh, int cell) {
    return mesh->regions && cell >= 0 && mesh->regions[cell].in_layer;
}

static inline bool hc_touches_layer(const hc_mesh *mesh, const hc_face *face) {
    return hc_in_layer(mesh, face->cell[0]) || hc_in_layer(mesh, face->cell[1]);
}

const double *hc_vertex_point(const hc_mesh *mesh, int cell, int vertex);

/* The positions of a face's vertices; returns their count. */
int hc_face_corners(const hc_mesh *mesh, const hc_face *face, const double *points[4]);

/* The mean of those. */
void hc_face_centre(const hc_mesh *mesh, const hc_face *face, double centre[3]);

/* The image of the reference cell's centre. */
void hc_cell_centre(const hc_mesh *mesh, int cell, double centre[3]);

/* The largest distance between two vertices of a cell. */
double hc_mesh_diameter(const hc_mesh *mesh);

/* h_e of the penalty: the largest distance between the face's vertices, or on a grid of boxes the
 * cell width, which the tuned penalties need in 3D. */
double hc_face_size(const hc_mesh *mesh, const hc_face *face);

/* The cell map at one point. In 2D the third row and column are those of the identity. */
typedef struct {
    double x[3];
    double inverse[3][3]; /* [a][d] = ∂ξ_a/∂x_d */
    double determinant;
} hc_map;

/* `basis` is mesh->geometry evaluated at the point. */
void hc_map_from_basis(const hc_mesh *mesh, int cell, double (*basis)[4], hc_map *map);
void hc_map_at(const hc_mesh *mesh, int cell, const double xi[3], hc_map *map);

/* The physical gradient of a function with the given reference gradient. */
static inline void hc_map_gradient(const hc_map *map, const double reference[3], double out[3]) {
    for (int d = 0; d < 3; d++)
        out[d] = reference[0] * map->inverse[0][d] + reference[1] * map->inverse[1][d] +
                 reference[2] * map->inverse[2][d];
}

bool hc_cell_is_affine(const hc_mesh *mesh, int cell);

/* One point of a face, seen from one of its cells. */
typedef struct {
    double xi[3];
    hc_map map;
    double normal[3]; /* unit, out of that cell */
    double measure;   /* surface element over that of the reference face */
} hc_face_point;

/* `eta` is in the reference face, and names the same physical point on either side. */
void hc_face_point_at(const hc_mesh *mesh, const hc_face *face, int side, const double eta[3],
                      hc_face_point *point);

/* The curve ξ(s) that the cell maps to the straight line x + s·direction, to order s^degree. */
void hc_pull_back_line(const hc_mesh *mesh, int cell, bool affine, const hc_face_point *start,
                       const double direction[3], int degree, hc_series curve[3]);

#endif
