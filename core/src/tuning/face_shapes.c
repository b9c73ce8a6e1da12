#include "tuning/face_shapes.h"

#include "tuning/constants.h"

typedef struct {
    const hc_mesh *mesh;
    int order;
    /* Of the trace constants, as [j - 1][how many of the derivatives run along the face]. */
    double roots[HC_MAX_ORDER][HC_MAX_ORDER];
    double sideways; /* what a derivative along a box's face counts for, beside one across it */
} surveyor;

/* The normal line, as the cell's face functions λ see it at one point. */
typedef struct {
    double height;
    double across;   /* |λ'| of the face's own on a box, and one over the chord on a simplex */
    double slant;    /* |λ'| of a box's other faces, over that */
    double bend;     /* |λ''|, over its square */
    double crowding; /* Σ cos² of the angles to all faces, which draw on the same gradient */
} normal_line;

static normal_line trace_normal(const surveyor *c, int cell, int local,
                                const hc_face_point *point) {
    const hc_element *geometry = &c->mesh->geometry;
    const bool simplex = geometry->shape.simplex;
    hc_series curve[3];
    hc_pull_back_line(c->mesh, cell, c->order == 1 || (simplex && geometry->order == 1), point,
                      point->normal, 2, curve);
    const double curvature[3] = {curve[0].c[2], curve[1].c[2], curve[2].c[2]};
    normal_line line = {0};
    double per_chord = 0;
    for (int f = 0; f < geometry->face_count; f++) {
        double reference[3], gradient[3];
        hc_face_function(geometry->shape, f, reference);
        hc_map_gradient(&point->map, reference, gradient);
        const double along = hc_dot(gradient, point->normal), square = hc_dot(gradient, gradient);
        per_chord += fabs(along) / 2;
        line.crowding += along * along / square;
        line.bend +=
            (simplex || f / 2 == local / 2 ? 1 : c->sideways) * fabs(hc_dot(reference, curvature));
        if (f == local)
            line.height = 1 / sqrt(square);
    }
    line.across = simplex ? per_chord : 1 / line.height;
    line.slant = per_chord / line.across - 1;
    line.bend /= line.across * line.across;
    return line;
}

/* Returns the cell's height over the face at that point, and raises the exposure to its own. On a
 * skew box, mixed derivatives come in by Leibniz's rule. On a curved cell, lower ones come in by
 * that of Faà di Bruno. */
static double expose(const surveyor *c, int cell, int local, const hc_face_point *point,
                     double *exposure) {
    const normal_line line = trace_normal(c, cell, local, point);
    double straight[HC_MAX_ORDER + 1] = {0}, scale = line.crowding / line.height;
    for (int j = 1; j <= c->order; j++) {
        for (int b = j - 1; b >= 0; b--)
            straight[j] = straight[j] * line.slant + c->roots[j - 1][b];
        double root = 0, factor = 1;
        for (int m = 0; 2 * m <= j; m++) {
            root += factor * straight[j - m];
            factor *= line.bend * (j - 2 * m) * (j - 2 * m - 1) / (2 * (m + 1));
        }
        exposure[j - 1] = fmax(exposure[j - 1], scale * root * root);
        scale *= line.across * line.across;
    }
    return line.height;
}

/* A regular simplex with the same mean square of its edges has this many times the volume. */
static double distortion_of(const hc_mesh *mesh, int cell, double determinant) {
    const int d = mesh->geometry.shape.dimension;
    double squares = 0;
    for (int v = 0; v <= d; v++)
        for (int w = 0; w < v; w++)
            squares +=
                pow(hc_distance(hc_vertex_point(mesh, cell, v), hc_vertex_point(mesh, cell, w)), 2);
    const double mean = 2 * squares / (d * (d + 1));
    return (d == 2 ? mean * sqrt(0.75) : mean * sqrt(mean / 2)) / fabs(determinant);
}

/* Returns the mean height. It looks toward each vertex of the face, so that a pinched corner is
 * seen. */
static double survey_side(const surveyor *c, const hc_face *face, int side, hc_face_survey *shape,
                          double normal[3]) {
    const hc_mesh *mesh = c->mesh;
    const hc_shape cell = mesh->geometry.shape, facet = {cell.dimension - 1, cell.simplex};
    const bool straight = cell.simplex && mesh->geometry.order == 1;
    const int count = straight ? 1 : hc_shape_lattice(facet, 1, NULL);
    const double middle = cell.simplex ? 1.0 / cell.dimension : 0.5;
    double height = 0, exposure[HC_MAX_ORDER] = {0};
    for (int vertex = 0; vertex < count; vertex++) {
        double eta[3] = {0}, corner[3];
        hc_vertex_position(facet, vertex, corner);
        for (int a = 0; a < facet.dimension; a++)
            eta[a] = middle + PROBE_REACH * (corner[a] - middle);
        hc_face_point point;
        hc_face_point_at(mesh, face, side, eta, &point);
        height += expose(c, face->cell[side], face->local[side], &point, exposure) / count;
        if (cell.simplex)
            shape->distortion = fmax(shape->distortion,
                                     distortion_of(mesh, face->cell[side], point.map.determinant));
        for (int d = 0; d < 3; d++)
            normal[d] += side == 0 ? point.normal[d] : -point.normal[d];
    }
    for (int j = 0; j < c->order; j++)
        shape->exposure[j] += exposure[j];
    return height;
}

static void measure_vertices(const hc_mesh *mesh, const hc_face *face, hc_face_survey *shape) {
    const double *points[4];
    const int count = hc_face_corners(mesh, face, points);
    double squares = 0;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++)
            squares += pow(hc_distance(points[i], points[j]), 2);
    hc_face_centre(mesh, face, shape->centre);
    shape->width = sqrt(2 * squares / (count * (count - 1)));
}

static hc_face_survey survey_face(const surveyor *c, const hc_face *face) {
    const hc_mesh *mesh = c->mesh;
    hc_face_survey shape = {0};
    double normal[3] = {0}, step[3] = {0}, excess[3] = {0}, heights[2];
    measure_vertices(mesh, face, &shape);
    for (int side = 0; side < 2; side++) {
        heights[side] = survey_side(c, face, side, &shape, normal);
        double(*points)[3] = hc_cell_points(mesh, face->cell[side]);
        for (int node = 0; node < mesh->geometry.node_count; node++) {
            for (int d = 0; d < 3; d++) {
                step[d] += (side ? 1 : -1) * (points[node][d] - shape.centre[d]);
                excess[d] += points[node][d] - shape.centre[d];
            }
        }
    }
    shape.height = (heights[0] + heights[1]) / 2;
    shape.aspect = (shape.width - shape.height) / (shape.width + shape.height);
    shape.skew = 1 - pow(hc_dot(step, normal), 2) / (hc_dot(step, step) * hc_dot(normal, normal));
    shape.lopsidedness = hc_dot(excess, excess) / (hc_dot(excess, excess) + hc_dot(step, step));
    shape.mismatch = pow((heights[0] - heights[1]) / (2 * shape.height), 2);
    return shape;
}

/* The b-th derivative of Legendre's polynomial of degree p stands for the worst. */
static void tabulate_constants(surveyor *c) {
    const int p = c->order;
    for (int j = 1; j <= p; j++) {
        double binomial = 1, markov = 1;
        for (int b = 0; b < j; b++) {
            c->roots[j - 1][b] =
                (b > 0 ? MIXED_TERM_SHARE : 1) * binomial *
                sqrt(markov * hc_trace_constant(c->mesh->geometry.shape, p, j - b));
            binomial *= (double)(j - b) / (b + 1);
            markov *= 2.0 * (2 * (p - b) + 1) * (p - b) * (p + b + 1) / (b + 1);
        }
    }
    c->sideways = p > 1 ? c->roots[1][1] / c->roots[1][0] / 2 : 1;
}

void hc_survey_faces(const hc_mesh *mesh, int order, int threads, hc_face_survey *surveys) {
    surveyor c = {.mesh = mesh, .order = order};
    tabulate_constants(&c);
#pragma omp parallel for num_threads(threads)
    for (int f = 0; f < mesh->face_count; f++)
        if (mesh->faces[f].cell[1] >= 0)
            surveys[f] = survey_face(&c, &mesh->faces[f]);
}
