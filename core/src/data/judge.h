/* What sides.c and cuts.c share while they decide one field's choices. */
#ifndef HC_JUDGE_H
#define HC_JUDGE_H

#include "data/chords.h"
#include "data/sides.h"

/* What is found of one choice in one cell. */
typedef struct finding {
    int cell, choice;
    int side, other; /* its branch, and a second one if it has strays */
    double tolerance;
    bool touches;    /* the level set, by a vertex */
    bool has_strays; /* excused or not */
    bool is_cut;
    bool has_witness;
    double witness[3];
    struct finding *next_cut; /* of another choice in the same cell, once all are decided */
} finding;

typedef struct {
    const hc_field *field;
    const bool *beside;
    hc_mesh *mesh;
    int choice_count, choice; /* among the problem's */
    hc_places places;
    hc_level *levels; /* [choice] */
    bool *is_near;    /* [cell][choice of the field] */
    finding *findings;
    size_t finding_count;
    hc_chords *chords; /* [choice] */
} judge;

/* For the judge's present choice, with the branches that the cell has so far. */
hc_prober hc_prober_in(const judge *j, int cell);

/* Once all choices are decided: finds the cells that are really cut, and takes back what was
 * imposed for their choices. `cuts` is room for a pointer a cell. */
void hc_settle_cuts(judge *j, finding **cuts);

#endif
