#include "fem/walk.h"

#include "fem/jacobian.h"

static void evaluate_lane(const hc_element *element, const double xi[3], int lane,
                          hc_basis_packet *out) {
    double basis[HC_MAX_NODES][4];
    hc_element_evaluate(element, xi, basis);
    for (int node = 0; node < element->node_count; node++)
        for (int a = 0; a < 4; a++)
            out[node][a][lane] = basis[node][a];
}

hc_tabulation hc_tabulate(const hc_space *space, int points, hc_arena *arena) {
    const hc_rule rule = hc_rule_create(space->element.shape, points, arena);
    hc_tabulation table = {space, (rule.count + 3) / 4, .node_count = space->element.node_count,
                           .geometry_count = space->mesh->geometry.node_count};
    const size_t steps = (size_t)table.steps, nodes = (size_t)table.node_count,
                 corners = (size_t)table.geometry_count;
    table.weights = HC_NEW(arena, hc_packet, steps);
    table.basis = HC_NEW(arena, hc_basis_packet, (steps * nodes));
    table.geometry = HC_NEW(arena, hc_basis_packet, (steps * corners));
    for (int q = 0; q < 4 * table.steps && !arena->failed; q++) {
        const double *xi = rule.points[hc_min(q, rule.count - 1)];
        const size_t step = (size_t)q / 4;
        table.weights[step][q % 4] = q < rule.count ? rule.weights[q] : 0;
        evaluate_lane(&space->element, xi, q % 4, table.basis + step * nodes);
        evaluate_lane(&space->mesh->geometry, xi, q % 4, table.geometry + step * corners);
    }
    return table;
}

void hc_start_walk(hc_walk *w, const hc_tabulation *table, const hc_fine_rules *fine, int cell) {
    w->table = table;
    w->cell = cell;
    w->fine = fine && fine->cells[cell].count ? &fine->cells[cell] : NULL;
    w->steps = w->fine ? (w->fine->count + 3) / 4 : table->steps;
    w->affine = hc_cell_is_affine(table->space->mesh, cell);
}

static void tabulate_finely(hc_walk *w, int step, hc_packet *weights) {
    const hc_space *space = w->table->space;
    for (int lane = 0; lane < 4; lane++) {
        const int q = hc_min(4 * step + lane, w->fine->count - 1);
        (*weights)[lane] = q == 4 * step + lane ? w->fine->weights[q] : 0;
        evaluate_lane(&space->element, w->fine->points[q], lane, w->room[0]);
        evaluate_lane(&space->mesh->geometry, w->fine->points[q], lane, w->room[1]);
    }
}

/* sums[d][a] for a < count: x_d, and then its derivatives. They start from the first node, to limit
 * cancellation. */
HC_INLINE void sum_nodes(const hc_walk *w, hc_basis_packet *geometry, int count,
                         hc_packet sums[3][4]) {
    double(*points)[3] = hc_cell_points(w->table->space->mesh, w->cell);
    for (int d = 0; d < 3; d++) {
        hc_packet sum[4] = {{0}};
        for (int node = 1; node < w->table->geometry_count; node++)
            for (int a = 0; a < count; a++)
                sum[a] += (points[node][d] - points[0][d]) * geometry[node][a];
        sum[0] += points[0][d];
        for (int a = 0; a < count; a++)
            sums[d][a] = sum[a];
    }
}

/* On an affine cell only the position moves. A valid cell's determinant keeps its sign. */
HC_VECTORISED static void map_points(hc_walk *w, int step, hc_basis_packet *geometry,
                                     const hc_packet *weights) {
    hc_packet sums[3][4];
    if (step == 0 || !w->affine) {
        sum_nodes(w, geometry, 4, sums);
        if (w->table->space->element.shape.dimension == 2)
            sums[2][3] += 1;
        hc_invert_jacobian(sums, &w->determinant, w->inverse);
    } else {
        sum_nodes(w, geometry, 1, sums);
    }
    for (int lane = 0; lane < 4; lane++)
        for (int d = 0; d < 3; d++)
            w->x[lane][d] = sums[d][0][lane];
    w->volume = *weights * w->determinant * (w->determinant[0] < 0 ? -1.0 : 1.0);
}

void hc_advance(hc_walk *w, int step) {
    const hc_tabulation *table = w->table;
    if (w->fine) {
        hc_packet weights = {0};
        tabulate_finely(w, step, &weights);
        w->basis = w->room[0];
        map_points(w, step, w->room[1], &weights);
        return;
    }
    w->basis = table->basis + (size_t)step * (size_t)table->node_count;
    map_points(w, step, table->geometry + (size_t)step * (size_t)table->geometry_count,
               &table->weights[step]);
}
