#include "data/chords.h"

/* A chord of length L lies up to L²/6R from its circle or sphere, and more if it is as long as R.
 * One end lies L²/2R from the other's tangent, and this share of that is allowed. */
static const double SAG_ALLOWANCE = 0.75, GENTLE_SLOPE = 0.2;

static void step_between(const double from[3], const double to[3], double step[3]) {
    for (int d = 0; d < 3; d++)
        step[d] = to[d] - from[d];
}

/* How far the level set may be from the chord between two of its points. Normals that hardly turn
 * allow for a gentle S. A steeper step leads to a parallel sheet, and gives infinity. */
static double sag_between(const hc_probe *first, const hc_probe *second) {
    double step[3];
    step_between(first->map.x, second->map.x, step);
    const double rise = fabs(hc_dot(first->normal, step));
    const double turn = hc_distance(first->normal, second->normal);
    return rise <= sqrt(hc_dot(step, step)) * (GENTLE_SLOPE + turn) ? SAG_ALLOWANCE * rise
                                                                    : INFINITY;
}

void hc_add_chord(hc_chords *chords, const hc_probe *ends, int count, double tolerance) {
    hc_chord c = {.sag = 0};
    for (const hc_probe *end = ends; end < ends + count; end++) {
        for (int d = 0; d < 3; d++) {
            c.centre[d] += end->map.x[d] / count;
            c.normal[d] += end->normal[d] / count;
        }
    }
    /* Vertices whose normals cancel lie on opposite sheets, and span no chord. */
    const double agreement = sqrt(hc_dot(c.normal, c.normal));
    if (agreement < 0.05)
        return;
    for (int d = 0; d < 3; d++)
        c.normal[d] /= agreement;
    double tilt = 0; /* of the ends out of that normal's plane, as at the tip of a cone */
    for (const hc_probe *end = ends; end < ends + count; end++) {
        double offset[3];
        step_between(c.centre, end->map.x, offset);
        tilt = fmax(tilt, fabs(hc_dot(offset, c.normal)));
        c.reach = fmax(c.reach, hc_distance(end->map.x, c.centre));
        for (const hc_probe *other = ends; other < ends + count; other++)
            c.sag = fmax(c.sag, sag_between(end, other));
    }
    if (isinf(c.sag))
        return;
    c.sag += tilt + 2 * tolerance;
    c.reach += c.sag;
    chords->items[chords->count++] = c;
}

/* The far side of a thin strip lies as near to the chord, but faces the other way. */
bool hc_is_excused(hc_chords *chords, const hc_probe *stray) {
    /* The chord that excused the last stray is the likeliest, and then those after it. */
    for (int tried = 0; tried < chords->count; tried++) {
        const int place = (chords->last + tried) % chords->count;
        const hc_chord *c = &chords->items[place];
        double offset[3];
        step_between(c->centre, stray->map.x, offset);
        if (hc_dot(offset, offset) <= c->reach * c->reach &&
            fabs(hc_dot(offset, c->normal)) <= c->sag && hc_dot(stray->normal, c->normal) >= 0) {
            chords->last = place;
            return true;
        }
    }
    return false;
}

/* Between two vertices the level is negative if
 * their normals part, as on a ball. In a thin coating the chords along one sheet leave it, so only
 * the pairs across it count. */
int hc_side_of_inscribed(const hc_probe *vertices, int count) {
    double mean = 0, parting[2] = {0}; /* along one sheet, and across two */
    for (const hc_probe *v = vertices; v < vertices + count; v++) {
        mean += (v->level.value - hc_offset_of(&v->level)) / count;
        for (const hc_probe *w = vertices; w < vertices + count; w++) {
            double step[3];
            step_between(v->map.x, w->map.x, step);
            parting[hc_dot(v->normal, w->normal) < 0] -= hc_dot(v->normal, step);
        }
    }
    /* The sheets of a level that repeats have values of their own, and any between them will do. */
    const double nudge = (parting[parting[1] != 0] > 0 ? -1e-6 : 1e-6);
    return hc_branch_of(&(hc_level){.value = mean + nudge, .repeats = vertices->level.repeats});
}
