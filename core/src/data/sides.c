/* Each choice is decided on its own, inner ones first, in the cells that lie near its level set.
 *
 *  1. A cell's vertices give its side. Those on the level set have no vote, and span a chord.
 *  2. The cell is searched for stray points, which lie on another side. A chord excuses those
 *     between itself and the level set. Any other stray shows that the cell is really cut.
 *  3. In cuts.c: if the formula breaks in no cell, the mesh follows the level set, and its cells'
 * sides are imposed on their strays. Otherwise the formula is taken literally, and a cell with any
 * stray counts as cut. */
#include "data/judge.h"

#include <float.h>
#include <string.h>

/* A vertex lies on a level set within this share of its cell's shortest edge. That allows for a
 * file with six digits. */
static const double ON_LEVEL = 1e-4;

hc_sides *hc_own_sides(hc_mesh *mesh, int cell, int choice_count) {
    if (hc_sides_of(mesh, cell))
        return hc_sides_of(mesh, cell);
    hc_sides *sides = HC_NEW(&mesh->arena, hc_sides, 1);
    int *branches = HC_NEW(&mesh->arena, int, choice_count);
    if (!sides || !branches)
        return NULL;
    for (int choice = 0; choice < choice_count; choice++)
        branches[choice] = HC_OPEN;
    sides->branches = branches;
    return mesh->regions[cell].sides = sides;
}

static hc_level level_at(const void *context, int cell, const double x[3]) {
    const judge *j = context;
    hc_field_levels(j->field, x, hc_branches(j->mesh, cell), j->levels);
    return j->levels[j->choice];
}

hc_prober hc_prober_in(const judge *j, int cell) {
    return (hc_prober){j->mesh, cell, level_at, j};
}

/* Marks the choices whose level sets come near the cell, and returns their count. The others stay
 * open: if one does change its branch in the cell, the survey's rules still see that. */
static size_t screen(const judge *j, int cell) {
    const hc_field *field = j->field;
    bool *is_near = j->is_near + (size_t)cell * (size_t)field->choice_count;
    const double width = hc_cell_widths(j->mesh, cell).most;
    double x[HC_MAX_VERTICES + 1][3];
    int first_branches[HC_MAX_CHOICES];
    size_t count = 0;
    for (int i = 0, points = hc_corner_points(j->mesh, cell, x); i < points; i++) {
        hc_field_levels(field, x[i], hc_branches(j->mesh, cell), j->levels);
        for (int own = field->formula->group_count; own < field->choice_count; own++) {
            const hc_level *level = &j->levels[field->first_choice + own];
            if (i == 0)
                first_branches[own] = hc_branch_of(level);
            const bool comes_near =
                hc_distance_of(level) < width || hc_branch_of(level) != first_branches[own];
            count += comes_near && !is_near[own];
            is_near[own] |= comes_near;
        }
    }
    return count;
}

/* ---- 1. The vertices ---- */

static bool may_follow(const judge *j, int cell) {
    return !j->beside || j->beside[cell];
}

static finding poll_vertices(judge *j, int cell) {
    const hc_prober prober = hc_prober_in(j, cell);
    const double *x = hc_vertex_point(j->mesh, cell, 0);
    finding f = {cell, j->choice, .side = HC_OPEN};
    f.tolerance =
        ON_LEVEL * hc_cell_widths(j->mesh, cell).least + 16 * DBL_EPSILON * sqrt(hc_dot(x, x));
    hc_probe ends[HC_MAX_VERTICES];
    int end_count = 0;
    for (int v = 0; v < j->places.vertex_count; v++) {
        const hc_probe vertex = hc_probe_at(&prober, j->places.xi[v]);
        if (!isfinite(vertex.level.value))
            continue;
        if (vertex.distance <= f.tolerance) {
            ends[end_count++] = vertex;
        } else if (f.side == HC_OPEN) {
            f.side = vertex.branch;
        } else if (vertex.branch != f.side) {
            f.other = vertex.branch;
            f.is_cut = f.has_strays = true;
        }
    }
    f.touches = end_count > 0 && may_follow(j, cell);
    if (f.side == HC_OPEN && end_count > 0)
        f.side = hc_side_of_inscribed(ends, end_count);
    if (f.touches && !f.is_cut)
        hc_add_chord(&j->chords[j->choice], ends, end_count, f.tolerance);
    return f;
}

/* ---- 2. Strays ---- */

static void note_stray(judge *j, const hc_probe *stray, finding *f) {
    if (stray->branch == f->side || !isfinite(stray->level.value) || f->is_cut)
        return;
    f->has_strays = true;
    f->other = stray->branch;
    if (hc_is_excused(&j->chords[j->choice], stray))
        return;
    f->is_cut = f->has_witness = true;
    const hc_probe deep = hc_go_deeper(&(hc_prober){j->mesh, f->cell, level_at, j}, *stray);
    memcpy(f->witness, deep.xi, sizeof f->witness);
}

/* At all places, and by hunts from the vertices and from the place that is nearest to straying. */
static void search_cell(judge *j, finding *f) {
    const hc_prober prober = hc_prober_in(j, f->cell);
    hc_probe nearest = {.distance = INFINITY};
    for (int i = 0; i < j->places.count && !f->is_cut; i++) {
        hc_probe probe = hc_probe_at(&prober, j->places.xi[i]);
        note_stray(j, &probe, f);
        if (probe.branch != f->side || probe.distance <= f->tolerance)
            continue;
        if (i >= j->places.vertex_count && probe.distance < nearest.distance)
            nearest = probe;
        if (i < j->places.vertex_count && hc_hunt(&prober, &probe))
            note_stray(j, &probe, f);
    }
    if (isfinite(nearest.distance) && hc_hunt(&prober, &nearest))
        note_stray(j, &nearest, f);
}

/* Imposes its side on each cell that touches the level set or strays across it, and is not cut. */
static void decide_choice(judge *j) {
    const size_t own = (size_t)(j->choice - j->field->first_choice);
    finding *const first = j->findings + j->finding_count, *end = first;
    for (int cell = 0; cell < j->mesh->cell_count; cell++)
        if (j->is_near[(size_t)cell * (size_t)j->field->choice_count + own])
            *end++ = poll_vertices(j, cell);
    j->finding_count += (size_t)(end - first);
    for (finding *f = first; f < end; f++) {
        if (f->side != HC_OPEN)
            search_cell(j, f);
        if (f->is_cut || !(f->touches || f->has_strays))
            continue;
        hc_sides *sides = hc_own_sides(j->mesh, f->cell, j->choice_count);
        if (sides)
            sides->branches[j->choice] = f->side;
    }
}

static void decide_all(judge *j, hc_arena *scratch) {
    const hc_field *field = j->field;
    const size_t cells = (size_t)j->mesh->cell_count;
    j->levels = HC_NEW(scratch, hc_level, j->choice_count);
    j->is_near = HC_NEW(scratch, bool, (cells * (size_t)field->choice_count));
    if (scratch->failed)
        return;
    size_t near_count = 0;
    for (int cell = 0; cell < j->mesh->cell_count; cell++)
        near_count += screen(j, cell);
    j->findings = HC_NEW(scratch, finding, near_count);
    j->chords = HC_NEW(scratch, hc_chords, j->choice_count);
    hc_chord *chords = HC_NEW(scratch, hc_chord, near_count); /* a finding gives one at most */
    finding **cuts = HC_NEW(scratch, finding *, cells);
    if (scratch->failed)
        return;
    for (int own = field->formula->group_count; own < field->choice_count; own++) {
        j->choice = field->first_choice + own;
        j->chords[j->choice].items = chords + j->finding_count;
        decide_choice(j);
    }
    hc_settle_cuts(j, cuts);
}

/* The groups that inside() names are declared, so there is nothing to find. */
static void impose_groups(const hc_field *field, int choice_count, hc_mesh *mesh) {
    for (int cell = 0; cell < mesh->cell_count && field->formula->group_count > 0; cell++) {
        hc_sides *sides = hc_own_sides(mesh, cell, choice_count);
        const int in_file = mesh->file_cells ? mesh->file_cells[cell] : cell;
        if (!sides)
            return;
        sides->is_declared = true;
        for (int group = 0; group < field->formula->group_count; group++)
            sides->branches[field->first_choice + group] = field->members[group][in_file];
    }
}

hc_status hc_take_sides(const hc_field *field, int choice_count, const bool *beside, hc_mesh *mesh,
                        hc_error *error) {
    if (!field->formula)
        return HC_OK;
    impose_groups(field, choice_count, mesh);
    hc_arena scratch = {0};
    judge j = {field, beside, mesh, choice_count, .choice = 0};
    hc_places_init(&j.places, mesh->geometry.shape);
    if (field->choice_count > field->formula->group_count)
        decide_all(&j, &scratch);
    const bool failed = scratch.failed || mesh->arena.failed;
    hc_release(&scratch);
    return failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
}
