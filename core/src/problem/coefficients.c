/* The options that describe the medium. */
#include "problem/data.h"
#include "problem/regions.h"
#include "problem/resolve.h"

hc_status hc_resolve_layer(const hc_problem *problem, hc_spec *spec, hc_error *error) {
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
    spec->medium.layer = (hc_layer){values[0], values[1], values[2]};
    return HC_OK;
}

/* A formula that does not depend on the position is kept as its value. */
static hc_status read_coefficient(const hc_problem *problem, hc_option_id id, const hc_spec *spec,
                                  hc_field *field, hc_scalar *constant, hc_error *error) {
    *constant = 1;
    if (!problem->text[id])
        return HC_OK;
    const hc_status status =
        hc_field_init(field, problem->text[id], spec->shape.dimension, spec->k, "", error);
    if (status != HC_OK) {
        hc_add_context(error, hc_option_at(id)->name);
        return status;
    }
    const hc_jet somewhere = hc_field_at(field, (double[3]){0.3, 0.2, 0}, NULL);
    if (!somewhere.varies) {
        *constant = somewhere.value;
        hc_formula_destroy(field->formula);
        field->formula = NULL;
    }
    return HC_OK;
}

hc_status hc_resolve_coefficients(const hc_problem *problem, hc_spec *spec, hc_error *error) {
    hc_medium *medium = &spec->medium;
    hc_coefficients *c = &medium->constants;
    HC_TRY(read_coefficient(problem, HC_OPTION_COEF_A, spec, &medium->a, &c->a, error));
    HC_TRY(read_coefficient(problem, HC_OPTION_COEF_N, spec, &medium->n, &c->n, error));
    if (!hc_is_finite(c->a) || creal(c->a) <= 0)
        return HC_FAIL(error, HC_INVALID, "coef-a must be finite with a positive real part");
    return hc_is_finite(c->n) ? HC_OK : HC_FAIL(error, HC_INVALID, "coef-n must be finite");
}

/* The layer absorbs only what leaves, and has no source. Both are tried at its cells' centres. */
static bool is_outgoing(const hc_spec *spec, const hc_mesh *mesh) {
    double source = 0, size = 0, inflow = 0, flow = 0;
    const int stride = 1 + mesh->cell_count / 500;
    for (int cell = 0; cell < mesh->cell_count; cell += stride) {
        if (!hc_in_layer(mesh, cell))
            continue;
        const double *x = mesh->regions[cell].centre;
        const hc_value u = hc_exact_at(&spec->exact, x, NULL);
        const hc_scalar product = conj(u.u) * hc_slope_along(&u, x);
        source += cabs(hc_source(spec, x, NULL));
        size += (1 + spec->k * spec->k) * cabs(u.u);
        inflow += cimag(product);
        flow += fabs(cimag(product));
    }
    return source <= 1e-8 * size && inflow <= -0.5 * flow;
}

static void review_layer(hc_spec *spec, const hc_mesh *mesh) {
    const double inner = spec->medium.layer.inner;
    int straddling = 0;
    for (int cell = 0; cell < mesh->cell_count; cell++)
        straddling += hc_in_layer(mesh, cell) &&
                      hc_cell_radii(mesh, cell).least < inner * (1 - HC_SAME_RADIUS);
    if (straddling)
        hc_add_warning(&spec->warning,
                       "the mesh does not follow R1 = %g, and the cells across it count as layer",
                       inner);
    if (spec->exact.kind != HC_SCATTERED && !is_outgoing(spec, mesh))
        hc_add_warning(&spec->warning, "the exact solution is no outgoing wave in the layer, as "
                                       "hankel2 or exp(-i*k*r)/r is, so its errors will not fall");
}

void hc_review_medium(hc_spec *spec, const hc_mesh *mesh) {
    bool gains = false;
    for (int cell = 0; cell < (hc_medium_varies(&spec->medium) ? mesh->cell_count : 1); cell++) {
        double x[3];
        hc_cell_centre(mesh, cell, x);
        const hc_coefficients c = hc_medium_at(&spec->medium, x, NULL);
        spec->refraction = fmax(spec->refraction, sqrt(cabs(c.n / c.a)));
        gains |= cimag(c.n) > 1e-12 * cabs(c.n) && cimag(c.a) == 0;
    }
    if (gains)
        hc_add_warning(&spec->warning, "Im n > 0 feeds energy in; outgoing waves are exp(-ikr) "
                                       "here, and loss is Im n < 0");
    if (hc_has_layer(&spec->medium))
        review_layer(spec, mesh);
}
