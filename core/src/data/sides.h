/* On which side of each interface a cell lies.
 *
 * A formula such as if(r < 0.5, 2, 1) makes a choice at each point. A mesh that follows the circle
 * does so by chords, so a cell outside has points that lie inside. All points of such a cell must
 * take the branch that its vertices take. */
#ifndef HC_SIDES_H
#define HC_SIDES_H

#include "data/field.h"
#include "data/probe.h"

enum { HC_MAX_WITNESSES = 4 };

struct hc_sides {
    int *branches;    /* [choice of the problem]; HC_OPEN where each point decides for itself */
    bool is_declared; /* by inside(), so that nothing is known of where its faces lie */
    bool overreaches; /* it has points that would take another branch than it gives them */
    bool may_be_cut;  /* an open choice changes its branch in it, so it needs its own rule */
    bool is_cut_by_medium; /* a coefficient was seen to break in it */
    /* Points of the reference cell on a branch that none of its vertices is on. */
    int witness_count;
    double witnesses[HC_MAX_WITNESSES][3];
};
typedef struct hc_sides hc_sides;

/* NULL for most cells: those that leave all choices open, and are not cut. */
static inline hc_sides *hc_sides_of(const hc_mesh *mesh, int cell) {
    return cell >= 0 && mesh->regions ? mesh->regions[cell].sides : NULL;
}

/* What a formula is evaluated with in that cell. May be NULL. */
static inline const int *hc_branches(const hc_mesh *mesh, int cell) {
    const hc_sides *sides = hc_sides_of(mesh, cell);
    return sides ? sides->branches : NULL;
}

/* The cell's own, made if it has none yet; NULL without memory. */
hc_sides *hc_own_sides(hc_mesh *mesh, int cell, int choice_count);

/* Decides the field's choices, among the problem's `choice_count`, for the cells of a mesh that has
 * its regions. For a coefficient `beside` is NULL. A solution may follow the mesh only in the cells
 * beside an interface, which that array marks. */
hc_status hc_take_sides(const hc_field *field, int choice_count, const bool *beside, hc_mesh *mesh,
                        hc_error *error);

#endif
