#include "solve/tensor/line.h"

#include "fem/interval.h"

static void find_spans(hc_line *line) {
    for (size_t i = 0; i < line->size; i++)
        for (int offset = -line->reach; offset <= line->reach; offset++) {
            const hc_scalar *s = line->s + hc_diagonal(line, i);
            const double *m = line->m + hc_diagonal(line, i);
            const bool filled[2] = {s[offset] != 0 || m[offset] != 0, m[offset] != 0};
            for (size_t which = 0; which < 2; which++) {
                int *span = line->span[i] + 2 * which;
                span[0] = filled[which] ? hc_min(span[0], offset) : span[0];
                span[1] = filled[which] ? hc_max(span[1], offset) : span[1];
            }
        }
}

/* On a uniform grid h_e^(2j-1) times two j-th derivatives scales like K, as 1/h. */
hc_line hc_line_create(const hc_grid *grid, const hc_form *form, hc_arena *arena) {
    const int p = grid->order, reach = hc_highest_jump(form->gamma) ? 2 * p : p;
    const size_t n = hc_line_size(grid), entries = n * (size_t)(2 * reach + 1);
    hc_line line = {n, reach, HC_NEW(arena, hc_scalar, entries), HC_NEW(arena, double, entries),
                    hc_take(arena, n, sizeof(int[4]))};
    if (arena->failed)
        return line;
    const double a_scale = hc_line_scale(form);
    hc_interval unit;
    hc_interval_init(&unit, p);
    for (int a = 0; a <= reach; a++)
        for (int b = 0; b <= reach; b++) {
            const bool in_cell = a <= p && b <= p;
            const double mass = in_cell ? (double)(unit.mass[a][b] / grid->cells) : 0;
            const double stiffness = in_cell ? (double)(unit.stiffness[a][b] * grid->cells) : 0;
            const hc_scalar penalty =
                (hc_scalar)(hc_interval_penalty(&unit, form->gamma, a, b) * grid->cells);
            for (int cell = 0; cell < grid->cells; cell++) {
                const bool has_vertex = cell + 1 < grid->cells;
                if (!in_cell && !has_vertex)
                    continue;
                const size_t at = hc_diagonal(&line, (size_t)cell * (size_t)p + (size_t)a) +
                                  (size_t)b - (size_t)a;
                line.m[at] += mass;
                line.s[at] += a_scale * (form->stiffness * stiffness + (has_vertex ? penalty : 0));
            }
        }
    line.s[hc_diagonal(&line, 0)] += CMPLX(0, form->absorption);
    line.s[hc_diagonal(&line, n - 1)] += CMPLX(0, form->absorption);
    find_spans(&line);
    return line;
}
