/* Right-hand sides: (f, φ) + <g, φ> of (2.3) and (2.9), or the form itself of u and φ. */
#include "fem/sweep.h"

#include <string.h>

/* sums[node][part] += (f, φ) at four points */
HC_INLINE void add_source(const hc_data *data, hc_walk *w, hc_packet (*sums)[2]) {
    hc_packet f[2];
    hc_sample_source(data, w, f);
    for (int i = 0; i < w->table->node_count; i++)
        for (int part = 0; part < 2; part++)
            sums[i][part] += w->volume * f[part] * w->basis[i][0];
}

/* u becomes n u, and ∇u becomes a∇u. */
HC_INLINE void apply_material(const hc_material *material, hc_walk *w, hc_basis_packet u[2]) {
    for (int point = 0; point < 4; point++) {
        const hc_material_point c = material->in_cell(material->context, w->cell, w->x[point]);
        for (int a = 0; a < 4; a++) {
            const hc_scalar product = (a == 0 ? c.n : c.a) * CMPLX(u[0][a][point], u[1][a][point]);
            u[0][a][point] = creal(product);
            u[1][a][point] = cimag(product);
        }
    }
}

/* sums[node][part] += stiffness (a∇u, ∇φ) + mass (n u, φ) at four points */
HC_INLINE void add_projection(const hc_data *data, const hc_form *form, hc_walk *w,
                              hc_packet (*sums)[2]) {
    hc_basis_packet u[2];
    hc_sample_solution(data, w, u);
    if (form->material)
        apply_material(form->material, w, u);
    for (int part = 0; part < 2; part++) {
        /* ∇u·∇φ = (J⁻¹∇u)·∇_ξ φ, so u is pulled back once, and no φ is pushed forward. */
        hc_basis_packet factors = {w->volume * form->mass * u[part][0]};
        for (int a = 0; a < 3; a++)
            for (int d = 0; d < 3; d++)
                factors[a + 1] += w->volume * form->stiffness * w->inverse[a][d] * u[part][d + 1];
        for (int i = 0; i < w->table->node_count; i++)
            for (int a = 0; a < 4; a++)
                sums[i][part] += factors[a] * w->basis[i][a];
    }
}

HC_VECTORISED static void cell_load(const hc_sweep *sweep, hc_site site, double *out) {
    const hc_form *form = sweep->task;
    const size_t nodes = (size_t)sweep->cell_rule.node_count;
    hc_packet sums[HC_MAX_NODES][2];
    memset(sums, 0, nodes * sizeof sums[0]);
    hc_walk w;
    hc_start_walk(&w, &sweep->cell_rule, sweep->assembly->quadrature.fine, site.cell);
    for (int step = 0; step < w.steps; step++) {
        hc_advance(&w, step);
        if (form->projection)
            add_projection(sweep->data, form, &w, sums);
        else
            add_source(sweep->data, &w, sums);
    }
    for (size_t i = 0; i < nodes; i++)
        for (size_t part = 0; part < 2; part++)
            out[2 * i + part] += hc_packet_sum(&sums[i][part]);
}

/* <g, φ>, where a projection has i absorption u for g */
static void face_load(const hc_sweep *sweep, hc_site site, double *out) {
    const hc_form *form = sweep->task;
    const hc_element *element = &sweep->assembly->space->element;
    if (form->projection && site.face->tag != HC_UNTAGGED)
        return;
    const hc_tag tag = form->projection ? HC_DIRICHLET : site.face->tag;
    const hc_scalar factor = form->projection ? CMPLX(0, form->absorption) : 1;
    for (int q = 0; q < hc_face_rule(sweep, site.face)->count; q++) {
        double basis[HC_MAX_NODES][4];
        hc_face_point point;
        const hc_scalar g = factor * hc_sample_face(sweep, site, tag, q, &point);
        hc_element_evaluate(element, point.xi, basis);
        for (size_t i = 0; i < (size_t)element->node_count; i++) {
            out[2 * i] += creal(g) * (point.measure * basis[i][0]);
            out[2 * i + 1] += cimag(g) * (point.measure * basis[i][0]);
        }
    }
}

hc_status hc_assemble_load(const hc_assembly *assembly, const hc_form *form, const hc_data *data,
                           hc_scalar *b, hc_error *error) {
    hc_integrands integrands = {0};
    if (form->projection || data->source)
        integrands.in_cell = cell_load;
    if (!form->projection || form->absorption != 0)
        integrands.on_data_face = face_load;
    return hc_run_sweep(assembly, data, form, integrands, (double *)b, error);
}
