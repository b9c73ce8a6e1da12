/* The options that describe the medium. */
#include "data/regions.h"
#include "data/source.h"
#include "meshing/groups.h"
#include "study/setup/resolve.h"

#include <string.h>

hc_status hc_resolve_layer(const hc_problem *problem, hc_spec *spec, hc_model *model,
                           hc_error *error) {
    const char *text = problem->text[HC_OPTION_PML];
    double values[3];
    int count = 0;
    if (!text)
        return HC_OK;
    HC_TRY(hc_read_reals(text, "pml", spec, values, 3, &count, error));
    if (count != 3 || !(0 < values[0] && values[0] * (1 + 10 * HC_SAME_RADIUS) < values[1]) ||
        !(values[2] > 0))
        return HC_FAIL(error, HC_INVALID,
                       "pml must be R1,R2,S with 0 < R1 < R2 and S > 0, not '%.80s'", text);
    model->medium.layer = (hc_layer){values[0], values[1], values[2]};
    return HC_OK;
}

/* A formula that does not depend on the position is kept as its value. */
static hc_status read_coefficient(const hc_problem *problem, hc_option_id id, const hc_spec *spec,
                                  hc_field *field, hc_scalar *constant, hc_error *error) {
    *constant = 1;
    if (!problem->text[id])
        return HC_OK;
    *field = (hc_field){.dimension = spec->scheme.shape.dimension,
                        .k = spec->model->k,
                        .length = spec->model->length};
    const hc_status status = hc_field_init(field, problem->text[id], "", error);
    if (status != HC_OK) {
        hc_add_context(error, hc_option_at(id)->name);
        return status;
    }
    const hc_jet somewhere = hc_field_at(field, (double[3]){0.3, 0.2, 0}, NULL);
    if (!somewhere.varies) {
        *constant = somewhere.value;
        hc_formula_destroy(field->formula);
        *field = (hc_field){0};
    }
    return HC_OK;
}

hc_status hc_resolve_coefficients(const hc_problem *problem, hc_spec *spec, hc_model *model,
                                  hc_error *error) {
    hc_medium *medium = &model->medium;
    hc_coefficients *c = &medium->constants;
    HC_TRY(read_coefficient(problem, HC_OPTION_COEF_A, spec, &medium->a, &c->a, error));
    HC_TRY(read_coefficient(problem, HC_OPTION_COEF_N, spec, &medium->n, &c->n, error));
    if (!hc_is_finite(c->a) || creal(c->a) <= 0)
        return HC_FAIL(error, HC_INVALID, "coef-a must be finite with a positive real part");
    return hc_is_finite(c->n) ? HC_OK : HC_FAIL(error, HC_INVALID, "coef-n must be finite");
}

static hc_status find_members(hc_spec *spec, const char *name, const bool **members,
                              hc_error *error) {
    const hc_mesh *mesh = &spec->scheme.mesh;
    if (spec->scheme.cells)
        return HC_FAIL(error, HC_INVALID,
                       "inside(%.60s) needs a --mesh with physical groups; on a built-in domain "
                       "compare positions, as in if(r < 0.5, 2, 1)",
                       name);
    const hc_groups groups = {mesh->cell_groups, mesh->cell_group_count};
    bool *is_named = HC_NEW(&spec->arena, bool, groups.count);
    bool *holds = HC_NEW(&spec->arena, bool, mesh->cell_count);
    if (!is_named || !holds)
        return HC_OUT_OF_MEMORY(error);
    if (!hc_match_groups(groups, name, strlen(name), is_named)) {
        if (groups.count == 0)
            return HC_FAIL(error, HC_INVALID,
                           "inside(%.60s): the mesh has no groups of cells; give it a Physical %s",
                           name, mesh->geometry.shape.dimension == 2 ? "Surface" : "Volume");
        return HC_FAIL(error, HC_INVALID,
                       "inside(%.60s): the mesh has no such group of cells; it has %s", name,
                       hc_list_groups(groups).text);
    }
    bool is_empty = true;
    for (size_t i = 0; i < mesh->membership_count; i++) {
        holds[mesh->memberships[i].cell] |= is_named[mesh->memberships[i].group];
        is_empty &= !is_named[mesh->memberships[i].group];
    }
    *members = holds;
    if (is_empty)
        return HC_FAIL(error, HC_INVALID,
                       "inside(%.60s): that group has no cells; Gmsh leaves the groups out of "
                       "format 2.2 under -save_all",
                       name);
    return HC_OK;
}

hc_status hc_resolve_choices(hc_spec *spec, hc_model *model, hc_error *error) {
    hc_field *const fields[] = {&model->medium.a, &model->medium.n, &model->exact.field};
    static const char *const names[] = {"coef-a", "coef-n", "exact"};
    int count = 0;
    for (size_t i = 0; i < HC_COUNT(fields); i++) {
        hc_field *field = fields[i];
        field->first_choice = count;
        count += field->choice_count;
        if (count > HC_MAX_CHOICES)
            return HC_FAIL(error, HC_INVALID,
                           "%s: the formulas compare positions more than %d times; give the "
                           "materials by inside(NAME)",
                           names[i], HC_MAX_CHOICES);
        for (int group = 0; field->formula && group < field->formula->group_count; group++) {
            const hc_status status =
                find_members(spec, field->formula->groups[group], &field->members[group], error);
            if (status != HC_OK) {
                hc_add_context(error, names[i]);
                return status;
            }
        }
    }
    return HC_OK;
}

/* The layer absorbs only what leaves, and has no source. Both are tried at its cells' centres. */
static bool is_outgoing(const hc_spec *spec, const hc_mesh *mesh) {
    double source = 0, size = 0, inflow = 0, flow = 0;
    const int stride = 1 + mesh->cell_count / 500;
    for (int cell = 0; cell < mesh->cell_count; cell += stride) {
        if (!hc_in_layer(mesh, cell))
            continue;
        double x[3];
        hc_cell_centre(mesh, cell, x);
        const hc_value u = hc_exact_at(&spec->model->exact, x, hc_branches(mesh, cell));
        const hc_scalar product = conj(u.u) * hc_slope_along(&u, x);
        source += cabs(hc_source(spec->model, x, hc_branches(mesh, cell)));
        size += (1 + spec->model->k * spec->model->k) * cabs(u.u);
        inflow += cimag(product);
        flow += fabs(cimag(product));
    }
    return source <= 1e-8 * size && inflow <= -0.5 * flow;
}

static void review_layer(hc_spec *spec, const hc_mesh *mesh) {
    const double inner = spec->model->medium.layer.inner;
    int straddling = 0;
    for (int cell = 0; cell < mesh->cell_count; cell++)
        straddling += hc_in_layer(mesh, cell) &&
                      hc_cell_radii(mesh, cell).least < inner * (1 - HC_SAME_RADIUS);
    if (straddling)
        hc_add_warning(&spec->warning,
                       "the mesh does not follow R1 = %g, and the cells across it count as layer",
                       inner);
    const bool uses_solution = hc_spec_needs(spec, HC_NEEDS_SURVEY);
    if (uses_solution && spec->model->exact.kind != HC_SCATTERED && !is_outgoing(spec, mesh))
        hc_add_warning(&spec->warning, "the exact solution is no outgoing wave in the layer, as "
                                       "hankel2 or exp(-i*k*r)/r is, so its errors will not fall");
}

void hc_review_medium(hc_spec *spec, hc_model *model, const hc_mesh *mesh) {
    bool gains = false;
    for (int cell = 0; cell < (hc_medium_varies(&model->medium) ? mesh->cell_count : 1); cell++) {
        const hc_coefficients c = hc_medium_in(model, mesh, cell);
        model->refraction = fmax(model->refraction, sqrt(cabs(c.n / c.a)));
        gains |= cimag(c.n) > 1e-12 * cabs(c.n) && cimag(c.a) == 0;
    }
    if (gains)
        hc_add_warning(&spec->warning, "Im n > 0 feeds energy in; outgoing waves are exp(-ikr) "
                                       "here, and loss is Im n < 0");
    if (hc_has_layer(&model->medium))
        review_layer(spec, mesh);
}
