#include "fem/sweep.h"

#include <assert.h>
#include <string.h>

enum { BATCH = 2048 };

typedef struct {
    hc_sweep sweep;
    hc_integrands integrands;
    size_t width; /* of a site's numbers */
    hc_site *sites;
    int count;
    double *numbers; /* [BATCH][width] */
    double *total;
} batch;

static void add_to_total(const batch *b, hc_site site, const double *numbers) {
    if (b->integrands.width > 0) {
        for (size_t i = 0; i < b->width; i++)
            b->total[i] += numbers[i];
        return;
    }
    const int *dofs = hc_cell_dofs(b->sweep.assembly->space, site.cell);
    for (size_t node = 0; node < b->width / 2; node++) {
        b->total[2 * (size_t)dofs[node]] += numbers[2 * node];
        b->total[2 * (size_t)dofs[node] + 1] += numbers[2 * node + 1];
    }
}

/* Threads integrate the sites that have gathered, and one then adds them in their order. */
static void flush(batch *b, hc_integrand *integrate) {
    memset(b->numbers, 0, (size_t)b->count * b->width * sizeof *b->numbers);
#pragma omp parallel for num_threads(b->sweep.assembly->threads) schedule(dynamic, 8)
    for (int i = 0; i < b->count; i++)
        integrate(&b->sweep, b->sites[i], b->numbers + (size_t)i * b->width);
    for (int i = 0; i < b->count; i++)
        add_to_total(b, b->sites[i], b->numbers + (size_t)i * b->width);
    b->count = 0;
}

static void visit(batch *b, hc_integrand *integrate, hc_site site) {
    assert(b->count < BATCH);
    b->sites[b->count++] = site;
    if (b->count == BATCH)
        flush(b, integrate);
}

static void sweep_cells(batch *b, hc_integrand *integrate) {
    const hc_assembly *assembly = b->sweep.assembly;
    for (int i = 0; i < assembly->share.cell_count; i++) {
        const int cell = assembly->share.first_cell + i;
        if (!hc_in_layer(assembly->space->mesh, cell))
            visit(b, integrate, (hc_site){.cell = cell});
    }
    flush(b, integrate);
}

/* From how many of its sides a face is visited. */
static int sides_of(const hc_face *face, bool for_data) {
    const bool is_interior = face->cell[1] >= 0;
    if (!for_data)
        return is_interior;
    if (face->tag == HC_INTERFACE)
        return 2;
    return !is_interior && face->tag != HC_DIRICHLET;
}

static void sweep_faces(batch *b, hc_integrand *integrate, bool for_data) {
    const hc_assembly *assembly = b->sweep.assembly;
    const hc_mesh *mesh = assembly->space->mesh;
    for (int i = 0; i < assembly->share.face_count; i++) {
        const hc_face *face = &mesh->faces[assembly->share.first_face + i];
        if (hc_touches_layer(mesh, face))
            continue;
        for (int side = 0; side < sides_of(face, for_data); side++)
            visit(b, integrate, (hc_site){face->cell[side], face, side});
    }
    flush(b, integrate);
}

hc_status hc_run_sweep(const hc_assembly *assembly, const hc_data *data, const void *task,
                       hc_integrands integrands, double *total, hc_error *error) {
    const hc_space *space = assembly->space;
    hc_arena scratch = {0};
    batch b = {.sweep = {assembly, data, task}, .integrands = integrands, .total = total};
    b.width = (size_t)(integrands.width > 0 ? integrands.width : 2 * space->element.node_count);
    b.sites = HC_NEW(&scratch, hc_site, BATCH);
    b.numbers = HC_NEW(&scratch, double, (BATCH * b.width));
    if (integrands.in_cell)
        b.sweep.cell_rule = hc_tabulate(space, assembly->quadrature.data_points, &scratch);
    if (integrands.on_data_face)
        b.sweep.face_rule = hc_rule_create(hc_face_shape(space->element.shape),
                                           assembly->quadrature.data_points, &scratch);
    const hc_status status = scratch.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
    if (status == HC_OK && integrands.in_cell)
        sweep_cells(&b, integrands.in_cell);
    if (status == HC_OK && integrands.on_data_face)
        sweep_faces(&b, integrands.on_data_face, true);
    if (status == HC_OK && integrands.on_interior_face)
        sweep_faces(&b, integrands.on_interior_face, false);
    hc_release(&scratch);
    return status;
}

/* ---- The points of a face ---- */

const hc_rule *hc_face_rule(const hc_sweep *sweep, const hc_face *face) {
    const hc_fine_rules *fine = sweep->assembly->quadrature.fine;
    const ptrdiff_t index = face - sweep->assembly->space->mesh->faces;
    return fine && fine->faces[index].count > 0 ? &fine->faces[index] : &sweep->face_rule;
}

hc_scalar hc_sample_face(const hc_sweep *sweep, hc_site site, hc_tag tag, int q,
                         hc_face_point *point) {
    const hc_rule *rule = hc_face_rule(sweep, site.face);
    hc_face_point_at(sweep->assembly->space->mesh, site.face, site.side, rule->points[q], point);
    point->measure *= rule->weights[q];
    return sweep->data->face_datum(sweep->data->context, site.cell, tag, point->map.x,
                                   point->normal);
}
