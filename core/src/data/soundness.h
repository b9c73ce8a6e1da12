/* Whether a formula's data can be integrated on the mesh, and belong to one solution. */
#ifndef HC_SOUNDNESS_H
#define HC_SOUNDNESS_H

#include "data/model.h"
#include "data/part.h"

typedef enum {
    HC_DATA_SOUND,
    HC_DATA_INCONSISTENT, /* u, or its flux, jumps: it does not solve the problem with its data */
    HC_DATA_UNRESOLVED    /* not even the norms of u can be integrated */
} hc_data_state;

typedef struct {
    hc_data_state state;
    hc_error cause; /* if it is not sound, or if a norm of the data is in doubt; else empty */
    const hc_fine_rules *fine; /* NULL unless the usual rule does not resolve the data */
    bool needs_weak_load;      /* f or g is too singular to integrate, though ∇u is not */
} hc_survey;

/* The data, and how they would be integrated. */
typedef struct {
    const hc_model *model;
    double h;
    int data_points, extra_points, threads;
    bool wants_norm_f, wants_norm_g;
} hc_survey_task;

/* False for the built-in solutions that are known to be smooth. */
bool hc_may_need_survey(const hc_model *model);

/* The fine rules are kept in `arena`. Fails if it meets a negative a. */
hc_status hc_survey_mesh(const hc_survey_task *task, const hc_mesh *mesh, hc_survey *survey,
                         hc_arena *arena, hc_error *error);

/* Whether the task's usual rule resolves the data on that mesh, and Green's identities hold. */
hc_status hc_is_plain_on(const hc_survey_task *task, const hc_mesh *mesh, bool *plain,
                         hc_error *error);

/* ---- shortcut.c ---- */

/* What a coarse grid on a box around the domain resolves, a finer mesh does, provided that nothing
 * can hide between the grid's points. If *plain, the mesh, of so many cells, is spared its survey.
 */
hc_status hc_survey_box(const hc_survey_task *task, const hc_part *box, double cell_count,
                        bool *plain, hc_error *error);

#endif
