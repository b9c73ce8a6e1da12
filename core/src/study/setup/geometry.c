/* The options that describe the mesh, and the mesh that they give. */
#include "study/setup/resolve.h"

#include "data/regions.h"
#include "gmsh/gmsh.h"
#include "meshing/meshing.h"

static hc_status resolve_file(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    static const hc_option_id replaced[] = {HC_OPTION_DOMAIN, HC_OPTION_CELL, HC_OPTION_CELLS,
                                            HC_OPTION_KH, HC_OPTION_RADII};
    for (size_t i = 0; i < HC_COUNT(replaced); i++)
        if (problem->text[replaced[i]])
            return HC_FAIL(error, HC_INVALID, "--mesh takes the place of --%s; give only one",
                           hc_option_at(replaced[i])->name);
    HC_TRY(hc_gmsh_read(&spec->scheme.mesh, problem->text[HC_OPTION_MESH], problem->meshes, error));
    spec->warning = spec->scheme.mesh.warning;
    spec->scheme.shape = spec->scheme.mesh.geometry.shape;
    spec->scheme.h = hc_mesh_diameter(&spec->scheme.mesh);
    return HC_OK;
}

double hc_cells_for(double k, double kh) {
    return ceil(k / kh * (1 - 1e-13)); /* k/kh may exceed a whole number by rounding alone */
}

static void insert_radius(hc_layout *layout, double radius) {
    int place = layout->radius_count;
    for (int i = 0; i < layout->radius_count; i++)
        if (fabs(layout->radii[i] - radius) <= HC_SAME_RADIUS * radius)
            return;
    for (; place > 0 && layout->radii[place - 1] > radius; place--)
        layout->radii[place] = layout->radii[place - 1];
    layout->radii[place] = radius;
    layout->radius_count++;
}

/* A layer brings its own two radii, in place of the usual outer one. */
static hc_status resolve_radii(const char *text, hc_spec *spec, hc_error *error) {
    hc_layout *layout = &spec->scheme.layout;
    const hc_layer *layer = &spec->model->medium.layer;
    const bool hollow = hc_is_hollow(layout->domain), layered = hc_has_layer(&spec->model->medium);
    double *radii = layout->radii;
    if (text)
        HC_TRY(hc_read_reals(text, "radii", spec, radii, HC_MAX_RADII - 2, &layout->radius_count,
                             error));
    for (int i = 0; i < layout->radius_count; i++)
        if (!(radii[i] > (i ? radii[i - 1] * (1 + 10 * HC_SAME_RADIUS) : 0)) || radii[i] > 1e6)
            return HC_FAIL(error, HC_INVALID, "radii must ascend from above 0, and '%.80s' do not",
                           text);
    if (!text && hollow)
        insert_radius(layout, 0.5);
    if (!text && !layered)
        insert_radius(layout, 1);
    if (layered && hollow && layer->inner <= radii[0] * (1 + HC_SAME_RADIUS))
        return HC_FAIL(error, HC_INVALID, "pml: R1 must exceed the hole's radius, %g", radii[0]);
    if (layered) {
        insert_radius(layout, layer->inner);
        insert_radius(layout, layer->outer);
    }
    if (hollow && layout->radius_count < 2)
        return HC_FAIL(error, HC_INVALID, "radii: a hollow domain needs an inner and an outer one");
    layout->gauge = layered ? layer->inner : radii[layout->radius_count - 1];
    return HC_OK;
}

static hc_status resolve_builtin(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    const bool by_cells = problem->text[HC_OPTION_CELLS], by_kh = problem->text[HC_OPTION_KH];
    if (by_cells == by_kh)
        return HC_FAIL(error, HC_INVALID, "give exactly one of --cells, --kh and --mesh");
    const double cells = by_cells ? problem->number[HC_OPTION_CELLS]
                                  : hc_cells_for(spec->model->k, problem->number[HC_OPTION_KH]);
    if (cells > 1e8)
        return HC_FAIL(error, HC_NO_MEMORY, "%.3g cells a side are too many for any machine",
                       cells);
    spec->scheme.cells = (int)cells;
    spec->scheme.h = 1 / cells;
    const hc_domain domain = (hc_domain)problem->number[HC_OPTION_DOMAIN];
    const bool round = hc_is_round(domain);
    spec->scheme.layout = (hc_layout){.domain = domain, .cells = spec->scheme.cells};
    spec->scheme.shape = (hc_shape){hc_domain_dimension(domain), round};
    if (round)
        HC_TRY(resolve_radii(problem->text[HC_OPTION_RADII], spec, error));
    else if (problem->text[HC_OPTION_RADII])
        return HC_FAIL(error, HC_INVALID, "--radii needs a round --domain");
    if (problem->text[HC_OPTION_CELL]) {
        const int choice = (int)problem->number[HC_OPTION_CELL];
        if (2 + choice / 2 != spec->scheme.shape.dimension)
            return HC_FAIL(error, HC_INVALID, "--cell %s does not fit a %dD --domain",
                           problem->text[HC_OPTION_CELL], spec->scheme.shape.dimension);
        spec->scheme.shape.simplex = choice % 2 == 1;
    }
    if (domain == HC_WEDGE && (!spec->scheme.shape.simplex || spec->scheme.cells % 2))
        return HC_FAIL(error, HC_INVALID,
                       "the wedge needs tetrahedra and an even number of cells, not %d %s",
                       spec->scheme.cells, hc_shape_name(spec->scheme.shape));
    spec->scheme.box_grid = !round && !spec->scheme.shape.simplex && spec->scheme.perturb == 0;
    return HC_OK;
}

hc_status hc_resolve_geometry(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    spec->scheme.perturb = problem->number[HC_OPTION_PERTURB];
    spec->scheme.seed = (uint64_t)problem->number[HC_OPTION_SEED];
    spec->scheme.renumber = (uint64_t)problem->number[HC_OPTION_RENUMBER];
    if (problem->text[HC_OPTION_SEED] && !problem->text[HC_OPTION_PERTURB])
        return HC_FAIL(error, HC_INVALID, "--seed has no effect without --perturb");
    HC_TRY(problem->text[HC_OPTION_MESH] ? resolve_file(problem, spec, error)
                                         : resolve_builtin(problem, spec, error));
    if (spec->scheme.shape.simplex && spec->scheme.order > 4)
        return HC_FAIL(error, HC_INVALID, "order must be between 1 and 4 on %s, not %d",
                       hc_shape_name(spec->scheme.shape), spec->scheme.order);
    return HC_OK;
}

hc_part hc_bounding_box(const hc_scheme *scheme) {
    if (scheme->cells && !hc_is_round(scheme->layout.domain))
        return (hc_part){{0, 0, 0}, {1, 1, 1}};
    if (scheme->cells) {
        const double r = scheme->layout.radii[scheme->layout.radius_count - 1];
        return (hc_part){{-r, -r, -r}, {2 * r, 2 * r, 2 * r}};
    }
    const size_t count = (size_t)scheme->mesh.cell_count * (size_t)scheme->mesh.geometry.node_count;
    hc_part box;
    for (int d = 0; d < 3; d++) {
        double low = INFINITY, high = -INFINITY;
        for (size_t i = 0; i < count; i++) {
            low = fmin(low, scheme->mesh.points[i][d]);
            high = fmax(high, scheme->mesh.points[i][d]);
        }
        box.low[d] = low;
        box.width[d] = high - low;
    }
    return box;
}

/* The rule must follow the oscillation across a cell as well as the order. A medium shortens the
 * waves only of a solution that obeys it. So past a bound, the survey refines the rule for a
 * formula that needs it, and a series, which has no survey, is refused. */
hc_status hc_resolve_quadrature(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    const bool is_plane = spec->scheme.shape.dimension == 2;
    const bool is_series = spec->model->exact.kind == HC_SCATTERED;
    const double kh = spec->model->k * spec->scheme.h, local_kh = kh * spec->model->refraction;
    const double spread = spec->scheme.box_grid || !spec->scheme.cells ? 1 : 1.5;
    if (kh * spread > (is_plane ? 2000 : 200))
        return HC_FAIL(error, HC_INVALID,
                       "kh = %.4g puts too many waves in a cell to integrate; use more cells", kh);
    const double most = kh * spread + (is_plane ? 40 : 10);
    if (is_series && local_kh * spread > most)
        return HC_FAIL(error, HC_INVALID,
                       "within the obstacle kh |n/a|^(1/2) = %.4g, which puts too many waves or "
                       "skin depths in a cell; use more cells, or sound-soft for a metal",
                       local_kh);
    const double across = fmin(local_kh * spread, most);
    spec->scheme.extra_points = (int)problem->number[HC_OPTION_QUADRATURE];
    spec->scheme.data_points =
        spec->scheme.order + 3 + (int)(across + 0.05) + spec->scheme.extra_points;
    return HC_OK;
}

hc_status hc_spec_mesh(hc_spec *spec, hc_error *error) {
    hc_mesh *mesh = &spec->scheme.mesh;
    if (spec->scheme.mesh_ready)
        return HC_OK;
    if (spec->scheme.cells)
        HC_TRY(hc_mesh_builtin(mesh, &spec->scheme.layout, spec->scheme.shape.simplex,
                               spec->scheme.order, error));
    if (spec->scheme.perturb > 0) {
        HC_TRY(hc_mesh_connect(mesh, error));
        HC_TRY(hc_find_regions(spec->model, mesh, error));
        HC_TRY(hc_mesh_perturb(mesh, spec->scheme.perturb, spec->scheme.seed, error));
    }
    if (spec->scheme.renumber)
        HC_TRY(hc_mesh_shuffle(mesh, spec->scheme.renumber, error));
    hc_mesh_sort_simplices(mesh);
    HC_TRY(hc_mesh_connect(mesh, error));
    /* The usual round domains are sound once they have a few cells. */
    const bool usual = spec->scheme.cells >= 8 && spec->scheme.layout.radius_count == 1 &&
                       spec->scheme.layout.gauge == 1;
    const bool may_tangle =
        spec->scheme.perturb > 0 || (spec->scheme.cells && !mesh->grid && !usual);
    const hc_status status = may_tangle ? hc_mesh_validate(mesh, error) : HC_OK;
    if (status != HC_OK)
        hc_add_context(error, "use more cells or a smaller --perturb");
    HC_TRY(status);
    HC_TRY(hc_tag_mesh(spec, mesh, error));
    if (spec->model->exact.kind == HC_SCATTERED && hc_medium_varies(&spec->model->medium))
        HC_TRY(hc_check_obstacle(spec->model, mesh, error));
    spec->scheme.mesh_ready = true;
    return HC_OK;
}
