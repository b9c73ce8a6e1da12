/* Three integrals of the exact solution are taken over each cell and boundary face, by the usual
 * rule and by the next. Where they differ, the rule is refined. The first is of the energy. With
 * w = exp(a·x), the others are the terms of Green's identities
 *
 *     (a∇u, ∇w) + (∇·(a∇u), w) - <a ∂u/∂n, w> = 0,     (∇u, ∇w) + (u, Δw) - <u, ∂w/∂n> = 0.
 *
 * One fails if the flux of u jumps within the domain, and the other if u does. Both sides of an
 * interface count as boundary, since its datum takes up a jump of the flux.
 */
#include "assembly/survey.h"

#include "problem/data.h"

#include <string.h>

/* Between the two rules, relative to the cell's integrals and the average cell's. */
static const double TOLERANCE = 1e-7;

/* A cell, or for a place of cell_count and beyond, a face with data. */
typedef struct {
    hc_sums usual, best;
    double scale[HC_INTEGRANDS], error;
    bool cut;
} piece;

typedef struct {
    const hc_spec *spec;
    const hc_mesh *mesh;
    double origin[3], a[3];
    hc_rule rules[2][2]; /* [on a face][the next rule] */
    hc_fine_rules fine;
    int count, *faces; /* [place - cell_count] */
    piece *pieces;
    hc_arena scratch, *kept;
} surveyor;

typedef struct {
    const surveyor *s;
    int place;
    const hc_map *affine; /* a cell's map at ξ = 0, if the cell is a box along the axes; or NULL */
} site;

static bool is_face(const surveyor *s, int place) {
    return place >= s->mesh->cell_count;
}

static const hc_face *face_at(const surveyor *s, int place) {
    return &s->mesh->faces[s->faces[place - s->mesh->cell_count]];
}

static hc_shape shape_of(const surveyor *s, bool face) {
    return (hc_shape){s->mesh->geometry.shape.dimension - face, s->mesh->geometry.shape.simplex};
}

static double test_function(const surveyor *s, const double x[3]) {
    return exp(hc_dot(s->a, x) - hc_dot(s->a, s->origin));
}

static double gradient_square(const hc_value *u) {
    return hc_abs2(u->gradient[0]) + hc_abs2(u->gradient[1]) + hc_abs2(u->gradient[2]);
}

static void add_in_cell(const void *context, const double xi[3], double weight, hc_sums *sums) {
    const site *at = context;
    const surveyor *s = at->s;
    hc_map map;
    if (at->affine) {
        map = *at->affine;
        for (int d = 0; d < 3; d++)
            map.x[d] += xi[d] / map.inverse[d][d];
    } else {
        hc_map_at(s->mesh, at->place, xi, &map);
    }
    const double *anchor = hc_anchor(s->mesh, at->place);
    const hc_value u = hc_exact_at(&s->spec->exact, map.x, anchor);
    const hc_coefficients c = hc_medium_at(&s->spec->medium, map.x, anchor);
    const hc_scalar f = hc_source_of(&u, &c, s->spec->k);
    const double k2 = s->spec->k * s->spec->k, a2 = hc_dot(s->a, s->a),
                 square = gradient_square(&u);
    const double volume = weight * fabs(map.determinant), w = volume * test_function(s, map.x);
    const double height = sqrt(hc_abs2(u.u)), steepness = sqrt(square * a2);
    const double strength = sqrt(fmax(hc_abs2(c.a), hc_abs2(c.n)));
    sums->value[0] += volume * (c.a * square + (c.n - 1) * k2 * hc_abs2(u.u));
    sums->value[1] += w * (c.a * hc_slope_along(&u, s->a) - f - k2 * c.n * u.u);
    sums->value[2] += w * (hc_slope_along(&u, s->a) + a2 * u.u);
    sums->size[0] += volume * strength * (square + k2 * hc_abs2(u.u));
    sums->size[1] += w * (strength * (steepness + k2 * height) + sqrt(hc_abs2(f)));
    sums->size[2] += w * (steepness + a2 * height);
}

static void add_on_side(const site *at, int side, const double eta[3], double weight,
                        hc_sums *sums) {
    const surveyor *s = at->s;
    const hc_face *face = face_at(s, at->place);
    const double *anchor = hc_anchor(s->mesh, face->cell[side]);
    hc_face_point point;
    hc_face_point_at(s->mesh, face, side, eta, &point);
    const double inward[3] = {-point.normal[0], -point.normal[1], -point.normal[2]};
    double within[3];
    hc_step_aside(point.map.x, inward, 1, within);
    const hc_value u =
        hc_exact_from_inside(&s->spec->exact, face->cell[1] < 0 ? point.map.x : within, anchor,
                             inward, &s->pieces[at->place].cut);
    const hc_scalar coefficient = hc_medium_at(&s->spec->medium, within, anchor).a;
    const double w = weight * point.measure * test_function(s, point.map.x);
    const double steepness = sqrt(gradient_square(&u)), height = cabs(u.u),
                 a = sqrt(hc_dot(s->a, s->a));
    sums->value[1] += w * coefficient * hc_slope_along(&u, inward);
    sums->value[2] += w * u.u * hc_dot(s->a, inward);
    sums->size[1] += w * cabs(coefficient) * (steepness + s->spec->k * height);
    sums->size[2] += w * (a * height + steepness * s->spec->h * a);
}

static void add_on_face(const void *context, const double eta[3], double weight, hc_sums *sums) {
    const site *at = context;
    for (int side = 0; side < 2 && face_at(at->s, at->place)->cell[side] >= 0; side++)
        add_on_side(at, side, eta, weight, sums);
}

static hc_sums apply_rule(const surveyor *s, int place, bool next) {
    const hc_rule *rule = &s->rules[is_face(s, place)][next];
    hc_sums sums = {0};
    hc_map corner;
    site at = {s, place, NULL};
    if (!is_face(s, place) && s->mesh->lexicographic && !s->mesh->geometry.shape.simplex) {
        hc_map_at(s->mesh, place, (double[3]){0}, &corner);
        at.affine = &corner;
    }
    for (int q = 0; q < rule->count; q++)
        (is_face(s, place) ? add_on_face : add_in_cell)(&at, rule->points[q], rule->weights[q],
                                                        &sums);
    return sums;
}

/* w changes by a factor of about e across the mesh, in a direction that no symmetry has. */
static void choose_test_function(surveyor *s) {
    static const double direction[3] = {0.9, 0.55, 0.35};
    memcpy(s->origin, s->mesh->points[0], sizeof s->origin);
    double reach = 0;
    for (int cell = 0; cell < s->mesh->cell_count; cell++)
        for (int v = 0; v < s->mesh->geometry.vertex_count; v++)
            reach = fmax(reach, hc_distance(s->origin, hc_vertex_point(s->mesh, cell, v)));
    for (int d = 0; d < 3; d++)
        s->a[d] = d < s->mesh->geometry.shape.dimension ? direction[d] / reach : 0;
}

static hc_status prepare(surveyor *s, int points, hc_error *error) {
    const hc_mesh *mesh = s->mesh;
    choose_test_function(s);
    for (int face = 0; face < 2; face++)
        for (int next = 0; next < 2; next++)
            s->rules[face][next] = hc_rule_create(shape_of(s, face), points + next, &s->scratch);
    s->faces = HC_NEW(&s->scratch, int, mesh->face_count);
    s->count = mesh->cell_count;
    for (int f = 0; s->faces && f < mesh->face_count; f++)
        if (mesh->faces[f].cell[1] < 0 || mesh->faces[f].tag == HC_INTERFACE)
            s->faces[s->count++ - mesh->cell_count] = f;
    s->pieces = HC_NEW(&s->scratch, piece, s->count);
    return s->scratch.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
}

/* Sets the scales and the errors of the places from `first` up to `end`. */
static void compare_rules(const surveyor *s, int first, int end) {
    hc_sums total = {0};
    for (int place = first; place < end; place++)
        hc_add_sums(&total, &s->pieces[place].usual);
    for (piece *p = s->pieces + first; p < s->pieces + end; p++) {
        for (int i = 0; i < HC_INTEGRANDS; i++)
            p->scale[i] = p->usual.size[i] + total.size[i] / (end - first);
        p->error = hc_sums_gap(&p->usual, &p->best, p->scale);
    }
}

/* False if the usual rules meet a value that is not finite, which the solve will report. */
static bool screen(const surveyor *s) {
#pragma omp parallel for num_threads(s->spec->threads) schedule(dynamic, 8)
    for (int place = 0; place < s->count; place++) {
        s->pieces[place].usual = apply_rule(s, place, false);
        s->pieces[place].best = apply_rule(s, place, true);
    }
    for (const piece *p = s->pieces; p < s->pieces + s->count; p++)
        if (!isfinite(p->usual.size[0] + p->usual.size[1]))
            return false;
    compare_rules(s, 0, s->mesh->cell_count);
    compare_rules(s, s->mesh->cell_count, s->count);
    return true;
}

static bool needs_care(const surveyor *s) {
    for (const piece *p = s->pieces; p < s->pieces + s->count; p++)
        if (p->error > TOLERANCE || p->cut)
            return true;
    return false;
}

static bool green_holds(const surveyor *s) {
    for (int i = 1; i < HC_INTEGRANDS; i++) {
        hc_scalar sum = 0;
        double allowed = 0;
        for (const piece *p = s->pieces; p < s->pieces + s->count; p++) {
            sum += p->best.value[i];
            allowed += (1e-8 + 10 * p->error) * p->scale[i];
        }
        if (!(cabs(sum) <= allowed))
            return false;
    }
    return true;
}

/* u may not jump at an interface. Only the vertices lie exactly on a curved one. */
static bool is_continuous(const surveyor *s, const hc_face *face) {
    const double *points[4];
    const int count = hc_face_corners(s->mesh, face, points);
    for (int i = 0; i < count; i++) {
        const hc_value first =
            hc_exact_at(&s->spec->exact, points[i], hc_anchor(s->mesh, face->cell[0]));
        const hc_value second =
            hc_exact_at(&s->spec->exact, points[i], hc_anchor(s->mesh, face->cell[1]));
        const double size = cabs(first.u) + s->spec->h * sqrt(gradient_square(&first));
        if (cabs(first.u - second.u) > 1e-5 * size)
            return false;
    }
    return true;
}

static bool interfaces_join(const surveyor *s) {
    for (int place = s->mesh->cell_count; place < s->count; place++)
        if (face_at(s, place)->tag == HC_INTERFACE && !is_continuous(s, face_at(s, place)))
            return false;
    return true;
}

static void refine_piece(const surveyor *s, int place, hc_refinement *result) {
    const bool face = is_face(s, place);
    hc_integral integral = {.shape = shape_of(s, face),
                            .rule = face ? &s->fine.face_rule : &s->fine.cell_rule,
                            .add = face ? add_on_face : add_in_cell,
                            .context = &(site){s, place, NULL}};
    memcpy(integral.scale, s->pieces[place].scale, sizeof integral.scale);
    hc_refine_integral(&integral, result);
}

static void give_up(const surveyor *s, int place, hc_survey *survey) {
    hc_map map;
    hc_map_at(s->mesh, is_face(s, place) ? face_at(s, place)->cell[0] : place,
              (double[3]){0.3, 0.3, 0.3}, &map);
    survey->state = HC_DATA_UNRESOLVED;
    hc_set_message(&survey->cause,
                   "exact: the formula%s cannot be integrated near (%.3g, %.3g, %.3g); a point "
                   "source, a pole or a "
                   "branch cut must lie outside the domain",
                   hc_medium_varies(&s->spec->medium) ? " or a coefficient" : "", map.x[0],
                   map.x[1], map.x[2]);
}

static void keep(surveyor *s, int place, const hc_refinement *result) {
    hc_partition *partition = is_face(s, place) ? &s->fine.faces[face_at(s, place) - s->mesh->faces]
                                                : &s->fine.cells[place];
    *partition = (hc_partition){result->count, HC_NEW(s->kept, hc_part, result->count)};
    if (partition->parts)
        memcpy(partition->parts, result->parts, (size_t)result->count * sizeof(hc_part));
    s->pieces[place].best = result->sums;
    s->pieces[place].error = result->error;
}

/* In batches, so that it stops soon after a failure, and at the same one on any number of threads.
 */
static hc_status refine_pieces(surveyor *s, hc_survey *survey, hc_error *error) {
    enum { BATCH = 32 };
    const int d = s->mesh->geometry.shape.dimension, points = s->spec->data_points + 2;
    s->fine = (hc_fine_rules){hc_rule_create((hc_shape){d, false}, points, s->kept),
                              hc_rule_create((hc_shape){d - 1, false}, points, s->kept),
                              HC_NEW(s->kept, hc_partition, s->mesh->cell_count),
                              HC_NEW(s->kept, hc_partition, s->mesh->face_count)};
    hc_refinement *results = HC_NEW(&s->scratch, hc_refinement, BATCH);
    for (int next = 0; next < s->count && results && !s->kept->failed;) {
        int places[BATCH], count = 0;
        for (; next < s->count && count < BATCH; next++)
            if (s->pieces[next].error > TOLERANCE)
                places[count++] = next;
#pragma omp parallel for num_threads(s->spec->threads) schedule(dynamic)
        for (int i = 0; i < count; i++)
            refine_piece(s, places[i], &results[i]);
        for (int i = 0; i < count; i++) {
            if (!results[i].resolved) {
                give_up(s, places[i], survey);
                return HC_OK;
            }
            keep(s, places[i], &results[i]);
        }
    }
    return results && !s->kept->failed ? HC_OK : HC_OUT_OF_MEMORY(error);
}

static const char *find_inconsistency(const surveyor *s) {
    if (!interfaces_join(s))
        return "the formula jumps where the coefficients do, but u must be continuous";
    if (green_holds(s))
        return NULL;
    if (hc_medium_varies(&s->spec->medium))
        return "Green's identity fails: coef-a jumps within a cell, and not across faces of the "
               "mesh, or the formula has a branch cut, a kink or a source within the domain";
    return "Green's identity fails, so the formula has a branch cut, a kink or a source within the "
           "domain, and solves no problem there; theta and atan2 jump on the negative x axis, and "
           "mod(theta, 2*pi) on the positive one";
}

static hc_status survey_mesh(surveyor *s, hc_spec *spec, hc_survey *survey, hc_error *error) {
    HC_TRY(prepare(s, spec->data_points, error));
    if (!screen(s))
        return HC_OK;
    if (needs_care(s)) {
        HC_TRY(refine_pieces(s, survey, error));
        if (survey->state != HC_DATA_SOUND)
            return HC_OK;
        hc_fine_rules *fine = HC_NEW(s->kept, hc_fine_rules, 1);
        if (!fine)
            return HC_OUT_OF_MEMORY(error);
        *fine = s->fine;
        spec->fine = fine;
    }
    const char *fault = find_inconsistency(s);
    if (fault) {
        survey->state = HC_DATA_INCONSISTENT;
        hc_set_message(&survey->cause, "exact: %s", fault);
    }
    return HC_OK;
}

/* Around the nodes of the domain's mesh. */
static hc_part bounding_box(const hc_spec *spec) {
    if (spec->cells && !hc_is_round(spec->layout.domain))
        return (hc_part){{0, 0, 0}, {1, 1, 1}};
    if (spec->cells) {
        const double r = spec->layout.radii[spec->layout.radius_count - 1];
        return (hc_part){{-r, -r, -r}, {2 * r, 2 * r, 2 * r}};
    }
    const size_t count = (size_t)spec->mesh.cell_count * (size_t)spec->mesh.geometry.node_count;
    hc_part box;
    for (int d = 0; d < 3; d++) {
        double low = INFINITY, high = -INFINITY;
        for (size_t i = 0; i < count; i++) {
            low = fmin(low, spec->mesh.points[i][d]);
            high = fmax(high, spec->mesh.points[i][d]);
        }
        box.low[d] = low;
        box.width[d] = high - low;
    }
    return box;
}

static hc_status make_grid(hc_mesh *mesh, int dimension, int m, const hc_part *box,
                           hc_error *error) {
    HC_TRY(hc_mesh_builtin(mesh,
                           &(hc_layout){.domain = dimension == 2 ? HC_SQUARE : HC_CUBE, .cells = m},
                           false, 1, error));
    for (int i = 0; i < mesh->cell_count * mesh->geometry.node_count; i++)
        for (int d = 0; d < dimension; d++)
            mesh->points[i][d] = box->low[d] + box->width[d] * mesh->points[i][d];
    return hc_mesh_connect(mesh, error);
}

/* What a coarse grid around the domain resolves, a finer mesh does. That spares it the survey. */
static hc_status try_coarse_grid(const hc_spec *spec, bool *plain, hc_error *error) {
    const hc_part box = bounding_box(spec);
    const double extent = fmax(box.width[0], fmax(box.width[1], box.width[2]));
    const double m = floor(fmax(spec->shape.dimension == 2 ? 12 : 4, spec->k * extent / 20));
    const int points = 6 + (int)(spec->k * extent / m);
    const double cell_count = spec->cells
                                  ? hc_builtin_cell_count(&spec->layout, spec->shape.simplex)
                                  : spec->mesh.cell_count;
    const int d = spec->shape.dimension;
    *plain = false;
    if (extent / m < 2 * spec->h || pow(m * points, d) > cell_count * pow(spec->data_points, d))
        return HC_OK;
    hc_mesh mesh;
    surveyor s = {.spec = spec, .mesh = &mesh};
    hc_status status = make_grid(&mesh, d, (int)m, &box, error);
    if (status == HC_OK)
        status = prepare(&s, points, error);
    *plain = status == HC_OK && screen(&s) && !needs_care(&s) && green_holds(&s);
    hc_release(&s.scratch);
    hc_release(&mesh.arena);
    return status;
}

hc_status hc_survey_data(hc_spec *spec, hc_survey *survey, hc_arena *arena, hc_error *error) {
    *survey = (hc_survey){.state = HC_DATA_SOUND};
    const bool varies = hc_medium_varies(&spec->medium); /* then interfaces are the mesh's own */
    bool plain = spec->exact.kind == HC_SCATTERED || (spec->exact.kind != HC_FORMULA && !varies);
    if (!plain && !varies)
        HC_TRY(try_coarse_grid(spec, &plain, error));
    if (plain)
        return HC_OK;
    HC_TRY(hc_spec_mesh(spec, error));
    surveyor s = {.spec = spec, .mesh = &spec->mesh, .kept = arena};
    const hc_status status = survey_mesh(&s, spec, survey, error);
    hc_release(&s.scratch);
    return status;
}
