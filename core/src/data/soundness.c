/* The integrals of green.h are taken over each cell and each face with data, by the usual rule and
 * by the next. Where they differ, or a choice cuts the cell, the rule is refined. Then Green's
 * identities must hold.
 *
 * A rule need only resolve u and ∇u. Where f or g is too singular for it, as for x^0.75 or r^0.25,
 * the load is taken in its weak form. That is right whatever the flux does, so nothing rests on the
 * first identity in the very case in which it cannot be checked sharply. */
#include "data/soundness.h"

#include "data/green.h"

#include <float.h>
#include <string.h>

/* Between the two rules, relative to the cell's integrals and the average cell's. */
static const double TOLERANCE = 1e-7;

/* Of a norm of f or g, before it is put in doubt. */
static const double NORM_TOLERANCE = 1e-5;

/* The evaluations that refinement may take: a few seconds' worth, and so many times those of the
 * two rules. */
static const double BASE_BUDGET = 8e6, BUDGET_OVER_SCREEN = 20;

typedef struct {
    hc_patch_of_data where;
    hc_notes notes;
    hc_sums usual, best;
    double scale[HC_INTEGRANDS], errors[HC_INTEGRANDS];
    bool is_refined;
} patch;

typedef struct {
    const hc_survey_task *task;
    const hc_mesh *mesh;
    hc_green green;
    double rounding;     /* what the mesh's distance from the origin adds to any error */
    hc_rule rules[2][2]; /* [on a face][the next rule] */
    int count;
    patch *patches; /* the cells, and then the faces */
    hc_arena scratch;
} surveyor;

bool hc_may_need_survey(const hc_model *model) {
    if (model->exact.kind == HC_SCATTERED)
        return false;
    return model->exact.kind == HC_FORMULA || hc_medium_varies(&model->medium);
}

/* ---- The two rules ---- */

static bool has_data(const hc_face *face) {
    return face->cell[1] < 0 || face->tag == HC_INTERFACE;
}

static void add_patch(surveyor *s, int cell, const hc_face *face) {
    patch *p = &s->patches[s->count++];
    p->where = (hc_patch_of_data){&s->green, cell, face, &p->notes};
}

static hc_status prepare(surveyor *s, hc_error *error) {
    const hc_mesh *mesh = s->mesh;
    const hc_shape shapes[2] = {mesh->geometry.shape, hc_face_shape(mesh->geometry.shape)};
    s->green = hc_green_on(s->task->model, mesh, s->task->h);
    s->rounding = 100 * DBL_EPSILON * sqrt(hc_dot(s->green.origin, s->green.origin)) / s->task->h;
    for (int face = 0; face < 2; face++)
        for (int next = 0; next < 2; next++)
            s->rules[face][next] =
                hc_rule_create(shapes[face], s->task->data_points + next, &s->scratch);
    size_t count = (size_t)mesh->cell_count;
    for (int f = 0; f < mesh->face_count; f++)
        count += has_data(&mesh->faces[f]);
    s->patches = HC_NEW(&s->scratch, patch, count);
    if (!s->patches || s->scratch.failed)
        return HC_OUT_OF_MEMORY(error);
    for (int cell = 0; cell < mesh->cell_count; cell++)
        add_patch(s, cell, NULL);
    for (const hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
        if (has_data(face))
            add_patch(s, face->cell[0], face);
    return HC_OK;
}

static double finite_size(const patch *p, int integrand) {
    return isfinite(p->usual.size[integrand]) ? p->usual.size[integrand] : 0;
}

/* Sets the scales and the errors. A value that is not finite gives an infinite error. */
static void compare_rules(patch *first, patch *end) {
    for (int i = 0; i < HC_INTEGRANDS; i++) {
        double mean = 0;
        for (const patch *p = first; p < end; p++)
            mean += finite_size(p, i) / (double)(end - first);
        for (patch *p = first; p < end; p++) {
            p->scale[i] = finite_size(p, i) + mean;
            p->errors[i] = hc_sums_gap(&p->usual, &p->best, i, p->scale[i]);
        }
    }
}

static void screen(const surveyor *s) {
#pragma omp parallel for num_threads(s->task->threads) schedule(dynamic, 8)
    for (int i = 0; i < s->count; i++) {
        patch *p = &s->patches[i];
        const hc_rule *rules = s->rules[p->where.face != NULL];
        p->usual = hc_apply_rule(&p->where, &rules[0]);
        p->best = hc_apply_rule(&p->where, &rules[1]);
    }
    compare_rules(s->patches, s->patches + s->mesh->cell_count);
    compare_rules(s->patches + s->mesh->cell_count, s->patches + s->count);
}

static bool wants_data_norm(const surveyor *s, const patch *p) {
    return p->where.face ? s->task->wants_norm_g : s->task->wants_norm_f;
}

static bool may_be_cut(const hc_mesh *mesh, int cell) {
    return hc_sides_of(mesh, cell) && hc_sides_of(mesh, cell)->may_be_cut;
}

static bool needs_refining(const surveyor *s, const patch *p) {
    double error = p->errors[HC_OF_ENERGY] + p->errors[HC_OF_FLUX] + p->errors[HC_OF_VALUE];
    if (wants_data_norm(s, p))
        error += p->errors[HC_OF_DATA];
    return error > TOLERANCE + s->rounding || may_be_cut(s->mesh, p->where.cell) ||
           (p->where.face && may_be_cut(s->mesh, p->where.face->cell[1]));
}

static bool needs_care(const surveyor *s) {
    for (const patch *p = s->patches; p < s->patches + s->count; p++)
        if (needs_refining(s, p) || p->notes.has_cut)
            return true;
    return false;
}

/* ---- Finer rules ---- */

typedef struct {
    patch *patch;
    hc_integral integral;
    hc_refinement result;
    hc_rule *rule;
} job;

static void give_up(const surveyor *s, const patch *p, hc_outcome outcome, hc_survey *survey) {
    static const char *const causes[] = {
        [HC_DIVERGES] = "a point source, a pole or a branch cut must lie outside the domain",
        [HC_NOT_FINITE] = "it is not finite there, as at a pole or an overflow, or for a Bessel "
                          "function of a complex argument, or floor of a position",
        [HC_TOO_COSTLY] = "too many cells need rules of their own; use a mesh that follows the "
                          "jumps and is graded toward the singularities, or allow more work with "
                          "--quadrature"};
    hc_map map;
    hc_map_at(s->mesh, p->where.cell, (double[3]){0.3, 0.3, 0.3}, &map);
    survey->state = HC_DATA_UNRESOLVED;
    hc_set_message(&survey->cause,
                   "exact: the formula%s cannot be integrated near (%.3g, %.3g, %.3g); %s",
                   hc_medium_varies(&s->task->model->medium) ? " or a coefficient" : "", map.x[0],
                   map.x[1], map.x[2], causes[outcome]);
}

static job job_for(const surveyor *s, patch *p, const hc_rule *line, const hc_fine_rules *fine) {
    const hc_face *face = p->where.face;
    job j = {p, hc_integral_over(&p->where, line),
             .rule = face ? &fine->faces[face - s->mesh->faces] : &fine->cells[p->where.cell]};
    memcpy(j.integral.scale, p->scale, sizeof p->scale);
    j.integral.needed = 1U << HC_OF_ENERGY | 1U << HC_OF_VALUE;
    /* f is more singular than ∇u, as the small error of a good approximation is. */
    j.integral.welcome = 1U << HC_OF_FLUX;
    /* The weak load would lack the flux into the layer. */
    if (hc_has_layer(&s->task->model->medium))
        j.integral.needed |= 1U << HC_OF_FLUX;
    j.integral.wanted = wants_data_norm(s, p) ? 1U << HC_OF_DATA : 0;
    return j;
}

/* False if a patch is not resolved, or memory runs out. */
static bool run_jobs(const surveyor *s, job *jobs, int count, hc_survey *survey, hc_arena *kept) {
#pragma omp parallel for num_threads(s->task->threads) schedule(dynamic)
    for (int i = 0; i < count; i++)
        hc_refine_integral(&jobs[i].integral, &jobs[i].result);
    for (job *j = jobs; j < jobs + count; j++) {
        if (j->result.outcome != HC_RESOLVED) {
            give_up(s, j->patch, j->result.outcome, survey);
            return false;
        }
        j->rule->points = hc_take(kept, (size_t)j->result.sums.points, sizeof(double[3]));
        j->rule->weights = HC_NEW(kept, double, j->result.sums.points);
        j->patch->best = j->result.sums;
        j->patch->is_refined = true;
        memcpy(j->patch->errors, j->result.errors, sizeof j->result.errors);
        memcpy(j->patch->scale, j->result.scale, sizeof j->result.scale);
    }
    if (kept->failed)
        return false;
#pragma omp parallel for num_threads(s->task->threads) schedule(dynamic)
    for (int i = 0; i < count; i++)
        hc_write_rule(&jobs[i].integral, &jobs[i].result, jobs[i].rule);
    return true;
}

static double budget_of(const surveyor *s) {
    const double screened =
        (double)s->mesh->cell_count * (s->rules[0][0].count + s->rules[0][1].count);
    return (BASE_BUDGET + BUDGET_OVER_SCREEN * screened) * pow(1 + s->task->extra_points, 3);
}

/* In batches, so that it stops soon after a failure, and at the same one on any number of threads.
 */
static hc_status refine_patches(surveyor *s, hc_survey *survey, hc_arena *kept, hc_error *error) {
    enum { BATCH = 8 };
    const hc_rule line =
        hc_rule_create((hc_shape){1, false}, s->task->data_points + 2, &s->scratch);
    job *jobs = HC_NEW(&s->scratch, job, BATCH);
    hc_fine_rules *fine = HC_NEW(kept, hc_fine_rules, 1);
    const hc_fine_rules rules = {HC_NEW(kept, hc_rule, s->mesh->cell_count),
                                 HC_NEW(kept, hc_rule, s->mesh->face_count)};
    if (!jobs || !fine || kept->failed || s->scratch.failed)
        return HC_OUT_OF_MEMORY(error);
    *fine = rules;
    int left = 0;
    for (const patch *p = s->patches; p < s->patches + s->count; p++)
        left += needs_refining(s, p);
    double budget = budget_of(s);
    for (patch *p = s->patches; left > 0;) {
        int count = 0;
        for (; count < hc_min(BATCH, left); p++)
            if (needs_refining(s, p))
                jobs[count++] = job_for(s, p, &line, fine);
        if (budget <= 0) {
            give_up(s, jobs->patch, HC_TOO_COSTLY, survey);
            return HC_OK;
        }
        for (int i = 0; i < count; i++) {
            jobs[i].integral.fair_work = budget / (4 * left);
            jobs[i].integral.most_work = budget / 4;
        }
        if (!run_jobs(s, jobs, count, survey, kept))
            return kept->failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
        for (int i = 0; i < count; i++)
            budget -= jobs[i].result.work;
        left -= count;
    }
    survey->fine = fine;
    return HC_OK;
}

/* ---- The verdict ---- */

/* The gap between two rules shows only a part of a slowly dying tail, such as x^-0.9 has. */
static double margin_of(const patch *p, int integrand) {
    const bool may_have_tail = p->is_refined && integrand == HC_OF_FLUX;
    return (may_have_tail ? 1000 : 10) * p->errors[integrand];
}

static bool identity_holds(const surveyor *s, int integrand) {
    hc_scalar sum = 0;
    double allowed = 0;
    for (const patch *p = s->patches; p < s->patches + s->count; p++) {
        if (isinf(p->errors[integrand]))
            return integrand == HC_OF_FLUX; /* for which the weak load stands in */
        sum += p->best.value[integrand];
        allowed += (1e-8 + s->rounding + margin_of(p, integrand)) * p->scale[integrand];
    }
    return cabs(sum) <= allowed;
}

static bool green_holds(const surveyor *s) {
    return identity_holds(s, HC_OF_FLUX) && identity_holds(s, HC_OF_VALUE);
}

static const char *find_inconsistency(const surveyor *s) {
    for (const patch *p = s->patches + s->mesh->cell_count; p < s->patches + s->count; p++)
        if (p->where.face->tag == HC_INTERFACE && !hc_is_continuous(&s->green, p->where.face))
            return "the formula jumps where the coefficients do, but u must be continuous";
    if (green_holds(s))
        return NULL;
    if (s->task->model->medium.a.formula)
        return "Green's identity fails: coef-a jumps within a cell, and not across faces of the "
               "mesh, or the formula has a branch cut, a kink or a source within the domain; "
               "inside(NAME) gives a material that the mesh follows";
    return "Green's identity fails, so the formula has a branch cut, a kink or a source within the "
           "domain, and solves no problem there; theta and atan2 jump on the negative x axis, and "
           "mod(theta, 2*pi) on the positive one";
}

static void judge(const surveyor *s, hc_survey *survey) {
    for (const patch *p = s->patches; p < s->patches + s->count; p++) {
        if (!hc_has_layer(&s->task->model->medium))
            survey->needs_weak_load |= p->errors[HC_OF_FLUX] > TOLERANCE + s->rounding;
        if (wants_data_norm(s, p) && p->errors[HC_OF_DATA] > NORM_TOLERANCE)
            hc_set_message(&survey->cause,
                           "exact: the square of %s cannot be integrated, so norm_%s depends on "
                           "the rule of quadrature",
                           p->where.face ? "g" : "f", p->where.face ? "g" : "f");
    }
    const char *fault = find_inconsistency(s);
    if (fault) {
        survey->state = HC_DATA_INCONSISTENT;
        hc_set_message(&survey->cause, "exact: %s", fault);
    }
}

static hc_status check_notes(const surveyor *s, hc_error *error) {
    for (const patch *p = s->patches; p < s->patches + s->count; p++) {
        if (!p->notes.has_negative_a)
            continue;
        const hc_coefficients c =
            hc_medium_at(&s->task->model->medium, p->notes.x, hc_branches(s->mesh, p->where.cell));
        return hc_refuse_coefficients(&c, p->notes.x, error);
    }
    return HC_OK;
}

static hc_status survey_mesh(surveyor *s, hc_survey *survey, hc_arena *kept, hc_error *error) {
    HC_TRY(prepare(s, error));
    screen(s);
    if (needs_care(s))
        HC_TRY(refine_patches(s, survey, kept, error));
    HC_TRY(check_notes(s, error));
    if (survey->state == HC_DATA_SOUND)
        judge(s, survey);
    return HC_OK;
}

hc_status hc_survey_mesh(const hc_survey_task *task, const hc_mesh *mesh, hc_survey *survey,
                         hc_arena *arena, hc_error *error) {
    *survey = (hc_survey){.state = HC_DATA_SOUND};
    surveyor s = {.task = task, .mesh = mesh};
    const hc_status status = survey_mesh(&s, survey, arena, error);
    hc_release(&s.scratch);
    return status;
}

hc_status hc_is_plain_on(const hc_survey_task *task, const hc_mesh *mesh, bool *plain,
                         hc_error *error) {
    surveyor s = {.task = task, .mesh = mesh};
    const hc_status status = prepare(&s, error);
    if (status == HC_OK)
        screen(&s);
    *plain = status == HC_OK && !needs_care(&s) && green_holds(&s);
    hc_release(&s.scratch);
    return status;
}
