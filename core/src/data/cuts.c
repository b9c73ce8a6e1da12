/* A level set that runs through a cell need not break the formula there. This tells the cuts that
 * matter from the rest. */
#include "data/judge.h"

#include <string.h>

static void copy_branches(const judge *j, int cell, int *branches) {
    const int *own = hc_branches(j->mesh, cell);
    for (int choice = 0; choice < j->choice_count; choice++)
        branches[choice] = own ? own[choice] : HC_OPEN;
}

/* Whether the field differs at a point between the branches of the cuts from `f` on. `value` is NaN
 * until the first of them is tried. */
static bool differs_at(const judge *j, const finding *f, int *branches, const double x[3],
                       hc_scalar *value) {
    if (!f) {
        const hc_scalar before = *value;
        const hc_scalar now = hc_field_at(j->field, x, branches).value;
        *value = hc_is_finite(now) ? now : INFINITY;
        return !isnan(creal(before)) && before != *value;
    }
    branches[f->choice] = f->side;
    if (differs_at(j, f->next_cut, branches, x, value))
        return true;
    branches[f->choice] = f->other;
    return differs_at(j, f->next_cut, branches, x, value);
}

/* A choice may have no bearing on a cell, as the inner one of if(x < 0, if(r < 1, 2, 1), 1) has
 * none on the right. Several cuts may matter only where they cross, which no place need hit, so all
 * their branches are tried together. In doubt the answer is yes. */
static bool may_matter(const judge *j, const finding *f) {
    enum { MOST_TRIED = 5 };
    int cuts = 0;
    for (const finding *cut = f; cut; cut = cut->next_cut)
        cuts++;
    if (cuts > MOST_TRIED)
        return true;
    int branches[HC_MAX_CHOICES];
    copy_branches(j, f->cell, branches);
    for (int i = f->has_witness ? -1 : 0; i < j->places.count; i++) {
        hc_map map;
        hc_map_at(j->mesh, f->cell, i < 0 ? f->witness : j->places.xi[i], &map);
        if (differs_at(j, f, branches, map.x, &(hc_scalar){NAN}))
            return true;
    }
    return false;
}

/* Whether the field jumps, or has a kink, between two probes that are close together. */
static bool breaks_between(const judge *j, const hc_prober *prober, hc_probe near, hc_probe far) {
    int branches[HC_MAX_CHOICES];
    copy_branches(j, prober->cell, branches);
    branches[j->choice] = near.branch;
    const hc_jet first = hc_field_at(j->field, near.map.x, branches);
    branches[j->choice] = far.branch;
    const hc_jet second = hc_field_at(j->field, near.map.x, branches);
    const double h = hc_cell_widths(j->mesh, prober->cell).most;
    double gap = cabs(first.value - second.value);
    for (int d = 0; d < 3; d++)
        gap += h * cabs(first.gradient[d] - second.gradient[d]);
    return gap > 1e-5 * (cabs(first.value) + cabs(second.value));
}

typedef enum { NO_BREAK, BESIDE_CHORD, REAL_BREAK } verdict;

/* The worst that is seen on the level set within the cell. The chords of the cuts from `excusing`
 * on, which may be NULL, count. */
static verdict look_for_break(judge *j, const finding *f, const finding *excusing) {
    j->choice = f->choice;
    const hc_prober prober = hc_prober_in(j, f->cell);
    hc_probe latest[2] = {{.distance = 0}, {.distance = 0}}; /* on its side, and on another */
    verdict worst = NO_BREAK;
    for (int i = f->has_witness ? -1 : 0; i < j->places.count && worst != REAL_BREAK; i++) {
        const hc_probe probe = hc_probe_at(&prober, i < 0 ? f->witness : j->places.xi[i]);
        if (!isfinite(probe.level.value) || probe.distance <= (i < 0 ? 0 : f->tolerance))
            continue;
        latest[probe.branch != f->side] = probe;
        if (latest[0].distance == 0 || latest[1].distance == 0)
            continue;
        hc_probe near = latest[0], far = latest[1];
        hc_close_in(&prober, &near, &far);
        if (!breaks_between(j, &prober, near, far))
            continue;
        worst = REAL_BREAK;
        memset(near.normal, 0, sizeof near.normal); /* so that any chord's normal will do */
        for (const finding *other = excusing; other; other = other->next_cut)
            if (hc_is_excused(&j->chords[other->choice], &near))
                worst = BESIDE_CHORD;
    }
    return worst;
}

/* In doubt the answer is no. */
static bool is_seen_to_break(judge *j, const finding *f) {
    return may_matter(j, f) && look_for_break(j, f, NULL) == REAL_BREAK;
}

/* ---- Cells at a curved edge ---- */

/* Beside the rim of a cylinder, both its side and its lid run on through a cell that holds nothing
 * of it but the sliver beyond the rim's chord. */
static bool holds_only_a_sliver(judge *j, const finding *cuts) {
    for (const finding *f = cuts; f; f = f->next_cut)
        if (!f->touches)
            return false;
    if (!cuts->next_cut || !may_matter(j, cuts))
        return false;
    for (const finding *f = cuts; f; f = f->next_cut)
        if (look_for_break(j, f, cuts) == REAL_BREAK)
            return false;
    return true;
}

static hc_probe probe_for(judge *j, const finding *f, int place) {
    j->choice = f->choice;
    const hc_prober prober = hc_prober_in(j, f->cell);
    return hc_probe_at(&prober, j->places.xi[place]);
}

/* Such a cell takes the branches of its place that is farthest from all those level sets. */
static void side_with_bulk(judge *j, finding *cuts) {
    int farthest = 0;
    double most = 0;
    for (int place = 0; place < j->places.count; place++) {
        double distance = INFINITY;
        for (const finding *f = cuts; f; f = f->next_cut)
            distance = fmin(distance, probe_for(j, f, place).distance);
        if (distance > most) {
            most = distance;
            farthest = place;
        }
    }
    hc_sides *sides = hc_own_sides(j->mesh, cuts->cell, j->choice_count);
    for (finding *f = cuts; f; f = f->next_cut) {
        const int branch = probe_for(j, f, farthest).branch;
        if (branch != f->side)
            f->other = f->side;
        f->side = branch;
        f->is_cut = false;
    }
    for (const finding *f = cuts; f && sides; f = f->next_cut)
        sides->branches[f->choice] = f->side;
}

/* ---- All cells ---- */

/* cuts[cell] = the list of its cuts */
static void link_cuts(const judge *j, finding **cuts) {
    for (int cell = 0; cell < j->mesh->cell_count; cell++)
        cuts[cell] = NULL;
    for (finding *f = j->findings; f < j->findings + j->finding_count; f++) {
        f->next_cut = f->is_cut ? cuts[f->cell] : NULL;
        if (f->is_cut)
            cuts[f->cell] = f;
    }
}

/* Takes back the sides that were imposed on strays, for each choice that breaks within a cell. */
static void keep_what_is_followed(judge *j) {
    bool is_literal[HC_MAX_CHOICES] = {0};
    finding *const end = j->findings + j->finding_count;
    for (const finding *f = j->findings; f < end; f++)
        if (f->is_cut && !is_literal[f->choice])
            is_literal[f->choice] = is_seen_to_break(j, f);
    for (finding *f = j->findings; f < end; f++) {
        hc_sides *sides = hc_sides_of(j->mesh, f->cell);
        if (!sides || f->is_cut || !f->has_strays)
            continue;
        f->is_cut = is_literal[f->choice];
        sides->overreaches |= !f->is_cut;
        if (f->is_cut)
            sides->branches[f->choice] = HC_OPEN;
    }
}

static void mark_cuts(judge *j, finding *const *cuts) {
    for (int cell = 0; cell < j->mesh->cell_count; cell++) {
        if (!cuts[cell] || !may_matter(j, cuts[cell]))
            continue;
        hc_sides *sides = hc_own_sides(j->mesh, cell, j->choice_count);
        if (!sides)
            return;
        sides->may_be_cut = true;
        for (const finding *f = cuts[cell]; f; f = f->next_cut) {
            if (!j->beside && !sides->is_cut_by_medium)
                sides->is_cut_by_medium = is_seen_to_break(j, f);
            if (f->has_witness && sides->witness_count < HC_MAX_WITNESSES)
                memcpy(sides->witnesses[sides->witness_count++], f->witness, sizeof f->witness);
        }
    }
}

void hc_settle_cuts(judge *j, finding **cuts) {
    link_cuts(j, cuts);
    for (int cell = 0; cell < j->mesh->cell_count; cell++)
        if (cuts[cell] && holds_only_a_sliver(j, cuts[cell]))
            side_with_bulk(j, cuts[cell]);
    link_cuts(j, cuts);
    keep_what_is_followed(j);
    link_cuts(j, cuts);
    mark_cuts(j, cuts);
}
