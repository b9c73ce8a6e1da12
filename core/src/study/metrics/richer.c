#include "study/metrics/richer.h"

#include <string.h>

static void tabulate_basis(const hc_richer *richer) {
    const hc_element *element = &richer->coarse->element;
    for (int node = 0; node < richer->space.element.node_count; node++) {
        double xi[3], basis[HC_MAX_NODES][4];
        hc_node_position(&richer->space.element, node, xi);
        hc_element_evaluate(element, xi, basis);
        for (int i = 0; i < element->node_count; i++)
            richer->basis[node * element->node_count + i] = basis[i][0];
    }
}

hc_status hc_richer_init(hc_richer *richer, hc_study *study, hc_error *error) {
    *richer = (hc_richer){.coarse = &study->space};
    hc_space *space = &richer->space;
    HC_TRY(hc_study_space(study, error));
    HC_TRY(
        hc_space_init(space, study->space.mesh, study->spec.scheme.order + HC_ENRICHMENT, error));
    richer->size = (size_t)space->size;
    richer->task = hc_sparse_task_on(study, space);
    richer->task.assembly.quadrature.data_points += HC_ENRICHMENT;

    const size_t nodes = (size_t)space->element.node_count;
    richer->basis =
        HC_NEW(&space->arena, double, (nodes * (size_t)study->space.element.node_count));
    richer->places = HC_NEW(&space->arena, size_t, richer->size);
    if (space->arena.failed)
        return HC_OUT_OF_MEMORY(error);
    tabulate_basis(richer);
    for (size_t place = 0; place < nodes * (size_t)space->mesh->cell_count; place++)
        richer->places[space->dofs[place]] = place;
    return HC_OK;
}

void hc_richer_release(hc_richer *richer) {
    hc_release(&richer->space.arena);
}

/* A row of R. The functions are continuous, so any cell that has the unknown gives the same one. */
typedef struct {
    const int *columns;
    const double *values;
} row;

static row row_of(const hc_richer *richer, size_t unknown) {
    const size_t nodes = (size_t)richer->space.element.node_count, place = richer->places[unknown];
    return (row){hc_cell_dofs(richer->coarse, (int)(place / nodes)),
                 richer->basis + place % nodes * (size_t)richer->coarse->element.node_count};
}

void hc_embed(const hc_richer *richer, const hc_scalar *v, hc_scalar *w) {
    for (size_t unknown = 0; unknown < richer->size; unknown++) {
        const row r = row_of(richer, unknown);
        hc_scalar value = 0;
        for (int i = 0; i < richer->coarse->element.node_count; i++)
            value += r.values[i] * v[r.columns[i]];
        w[unknown] = value;
    }
}

void hc_restrict(const hc_richer *richer, const hc_scalar *rich_load, hc_scalar *load) {
    memset(load, 0, (size_t)richer->coarse->size * sizeof *load);
    for (size_t unknown = 0; unknown < richer->size; unknown++) {
        const row r = row_of(richer, unknown);
        for (int i = 0; i < richer->coarse->element.node_count; i++)
            load[r.columns[i]] += r.values[i] * rich_load[unknown];
    }
}
