/* The chords by which a mesh follows a curved level set. */
#ifndef HC_CHORDS_H
#define HC_CHORDS_H

#include "data/probe.h"

/* The piece of a level set that some vertices of one cell span. */
typedef struct {
    double centre[3], normal[3];
    double reach; /* from the centre */
    double sag;   /* along the normal */
} hc_chord;

typedef struct {
    hc_chord *items;
    int count;
    int last; /* that excused a point */
} hc_chords;

/* `ends` are the vertices of one cell that lie on the level set, within that tolerance. */
void hc_add_chord(hc_chords *chords, const hc_probe *ends, int count, double tolerance);

/* Whether the point lies between some chord and its piece of the level set. */
bool hc_is_excused(hc_chords *chords, const hc_probe *stray);

/* The branch of a cell whose vertices all lie on the level set. */
int hc_side_of_inscribed(const hc_probe *vertices, int count);

#endif
