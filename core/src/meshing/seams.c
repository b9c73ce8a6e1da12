/* Every face with one cell is an absorbing wall. Where more of the mesh lies right behind such a
 * face, the wall is a slit, or a seam between pieces that were never fused. */
#include "meshing/locate.h"

#define CURE "fuse the pieces in Gmsh, with BooleanFragments or Coherence"

/* How far from a face its two sides are probed, in units of its size. */
static const double REACH = 1e-5;

typedef struct {
    hc_mesh *mesh;
    hc_locator locator;
    int *pieces; /* [cell]: a forest, with one tree for the cells that faces join */
    int *walls;  /* [vertex]: the same for the vertices of faces that have cells behind them */
    int *behind; /* [face]: such a cell, or -1 */
    bool *ends;  /* [vertex], of a tree's root: its wall's two sides meet somewhere */
    hc_arena arena;
} survey;

static int root_of(int *forest, int item) {
    while (forest[item] != item)
        item = forest[item] = forest[forest[item]];
    return item;
}

static void join(int *forest, int a, int b) {
    const int root = root_of(forest, a);
    forest[root] = root_of(forest, b);
}

static int face_vertices(const hc_mesh *mesh, const hc_face *face, int vertices[4],
                         const double *points[4]) {
    const int count = hc_face_vertices(mesh->geometry.shape, face->local[0], vertices);
    for (int i = 0; i < count; i++) {
        points[i] = hc_vertex_point(mesh, face->cell[0], vertices[i]);
        vertices[i] = hc_cell_vertices(mesh, face->cell[0])[vertices[i]];
    }
    return count;
}

/* The other cell that lies just outside the face, or for a negative `side` just inside; or -1. */
static int probe(const survey *s, const hc_face *face, double side) {
    hc_face_point at;
    hc_face_point_at(s->mesh, face, 0, (double[3]){0.37, 0.29, 0}, &at);
    double x[3];
    for (int d = 0; d < 3; d++)
        x[d] = at.map.x[d] + side * REACH * hc_face_size(s->mesh, face) * at.normal[d];
    return hc_locate(&s->locator, x, face->cell[0]);
}

static hc_status probe_face(survey *s, int index, hc_error *error) {
    const hc_face *face = &s->mesh->faces[index];
    const int cell = face->cell[0], behind = s->behind[index] = probe(s, face, 1);
    const int within = probe(s, face, -1);
    if (within >= 0)
        return HC_FAIL(error, HC_INVALID,
                       "%s overlaps %s, so part of the domain is meshed twice; " CURE,
                       hc_name_cell(s->mesh, cell).text, hc_name_cell(s->mesh, within).text);
    if (behind < 0 || root_of(s->pieces, behind) == root_of(s->pieces, cell))
        return HC_OK;
    return HC_FAIL(error, HC_INVALID,
                   "%s touches %s without sharing its nodes, so the seam between their pieces "
                   "would be an absorbing wall; " CURE,
                   hc_name_cell(s->mesh, cell).text, hc_name_cell(s->mesh, behind).text);
}

/* The vertex of the cell at that point, or -1. */
static int vertex_at(const hc_mesh *mesh, int cell, const double x[3], double size) {
    for (int v = 0; v < mesh->geometry.vertex_count; v++)
        if (hc_distance(hc_vertex_point(mesh, cell, v), x) < REACH * size)
            return hc_cell_vertices(mesh, cell)[v];
    return -1;
}

/* A slit has the same points on both sides, and a tip, where they are the same vertex. Returns
 * whether the points match, and notes a tip. */
static bool trace_slit(survey *s, int index) {
    const hc_face *face = &s->mesh->faces[index];
    int vertices[4];
    const double *points[4];
    const int count = face_vertices(s->mesh, face, vertices, points);
    for (int i = 0; i < count; i++) {
        const int twin =
            vertex_at(s->mesh, s->behind[index], points[i], hc_face_size(s->mesh, face));
        if (twin < 0)
            return false;
        const bool ends = twin == vertices[i] || s->ends[root_of(s->walls, vertices[i])] ||
                          s->ends[root_of(s->walls, vertices[0])];
        join(s->walls, vertices[i], vertices[0]);
        s->ends[root_of(s->walls, vertices[0])] = ends;
    }
    return true;
}

static bool has_tip(survey *s, int index) {
    int vertices[4] = {0};
    const double *points[4];
    face_vertices(s->mesh, &s->mesh->faces[index], vertices, points);
    return s->ends[root_of(s->walls, vertices[0])];
}

/* The first face with cells behind it that is no part of a slit, or -1. */
static int find_doubtful_face(survey *s) {
    for (int f = 0; f < s->mesh->face_count; f++)
        if (s->behind[f] >= 0 && !trace_slit(s, f))
            return f;
    for (int f = 0; f < s->mesh->face_count; f++)
        if (s->behind[f] >= 0 && !has_tip(s, f))
            return f;
    return -1;
}

static int find_pieces(survey *s) {
    const hc_mesh *mesh = s->mesh;
    for (int cell = 0; cell < mesh->cell_count; cell++)
        s->pieces[cell] = cell;
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
        if (face->cell[1] >= 0)
            join(s->pieces, face->cell[0], face->cell[1]);
    int count = 0;
    for (int cell = 0; cell < mesh->cell_count; cell++)
        count += s->pieces[cell] == cell;
    return count;
}

static hc_status check(survey *s, hc_error *error) {
    hc_mesh *mesh = s->mesh;
    const int pieces = find_pieces(s);
    for (int vertex = 0; vertex < mesh->vertex_count; vertex++)
        s->walls[vertex] = vertex;
    for (int f = 0; f < mesh->face_count; f++) {
        s->behind[f] = -1;
        if (mesh->faces[f].cell[1] < 0)
            HC_TRY(probe_face(s, f, error));
    }
    const int doubtful = find_doubtful_face(s);
    if (doubtful >= 0)
        hc_add_warning(&mesh->warning,
                       "%s touches %s across an absorbing wall; unless that is a slit, " CURE,
                       hc_name_cell(mesh, mesh->faces[doubtful].cell[0]).text,
                       hc_name_cell(mesh, s->behind[doubtful]).text);
    if (pieces > 1)
        hc_add_warning(&mesh->warning,
                       "the mesh has %d separate pieces, and no wave passes between them; if they "
                       "should touch, " CURE,
                       pieces);
    return HC_OK;
}

hc_status hc_mesh_check_seams(hc_mesh *mesh, hc_error *error) {
    survey s = {.mesh = mesh};
    s.locator = hc_locator_create(mesh, &s.arena);
    s.pieces = HC_NEW(&s.arena, int, mesh->cell_count);
    s.walls = HC_NEW(&s.arena, int, mesh->vertex_count);
    s.behind = HC_NEW(&s.arena, int, mesh->face_count);
    s.ends = HC_NEW(&s.arena, bool, mesh->vertex_count);
    const hc_status status = s.arena.failed ? HC_OUT_OF_MEMORY(error) : check(&s, error);
    hc_release(&s.arena);
    return status;
}
