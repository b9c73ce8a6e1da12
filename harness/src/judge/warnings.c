/* What a reader of a verdict should also know: its solver's doubts, an assumed h, and errors too
 * large to mean much. */
#include "judge/trial.h"

#include <stdlib.h>

/* A relative error beyond this has no digit right, and is no saturated pollution either. */
static const double HUGE_ERROR = 10;

/* An outside solver's quantity has unknown units, so only a far larger one is remarked on. */
static const double HUGE_VALUE = 1e4;

/* The variables that the verdict depends on. */
static Words variables_of_check(const Trial *t) {
    Words names = {0};
    add_variables(t->memory, quantity_of(t->check, t->series), &names);
    FOR_EACH (term, t->check->terms)
        add_variables(t->memory, *term, &names);
    if (measures_an_order(t->check->kind))
        add_word(t->memory, &names, t->check->versus);
    return names;
}

static bool is_stated(const char *name, const Point *point) {
    return result_number(&point->result, name).given || find_setting(point->request.inputs, name);
}

static bool assumes_h(const Point *point, Words variables) {
    const bool needs_h = is_one_of("h", variables.items) ||
                         (is_one_of("kh", variables.items) && !is_stated("kh", point));
    return needs_h && !is_stated("h", point) && is_stated("cells", point);
}

typedef struct {
    double cells, dofs;
} Size;

typedef LIST(Size) Sizes;

static int by_cells(const void *left, const void *right) {
    const double a = ((const Size *)left)->cells, b = ((const Size *)right)->cells;
    return (a > b) - (a < b);
}

/* The distinct meshes of the series whose unknowns are counted, the finest last. */
static Sizes sizes_of(const Trial *t) {
    Sizes all = {0}, distinct = {0};
    FOR_EACH (sample, t->series->samples) {
        const Point *point = &t->points[sample->point];
        const Size size = {point_variable("cells", point), point_variable("dofs", point)};
        if (size.cells > 0 && size.dofs > 0)
            PUSH(t->memory, all, size);
    }
    if (all.count)
        qsort(all.items, all.count, sizeof(Size), by_cells);
    FOR_EACH (size, all)
        if (!distinct.count || LAST(distinct)->cells != size->cells)
            PUSH(t->memory, distinct, *size);
    return distinct;
}

static bool lie_on_a_line(Sizes sizes) {
    for (size_t i = 2; i < sizes.count; i++) {
        const Size *a = &sizes.items[i - 2], *b = a + 1, *c = a + 2;
        if ((b->dofs - a->dofs) * (c->cells - b->cells) !=
            (c->dofs - b->dofs) * (b->cells - a->cells))
            return false;
    }
    return true;
}

/* With `cells` a side, the unknowns grow at least like its square, except in 1D. There they are
 * exactly linear in it, which with a total count only discontinuous elements are. */
static void question_cells(const Trial *t) {
    Series *series = t->series;
    appendf(t->memory, &series->message, "; h = 1/cells is assumed");
    const Sizes sizes = sizes_of(t);
    if (sizes.count < 2 || LAST(sizes)->cells < 4)
        return;
    const Size *fine = LAST(sizes), *coarse = fine - 1;
    const double growth = log(fine->dofs / coarse->dofs) / log(fine->cells / coarse->cells);
    if (!(growth > 0.5 && growth < 1.35))
        return;
    if (lie_on_a_line(sizes)) {
        warn(t, "dofs grows like cells, so h = 1/cells is right only in 1D; give h to be sure");
        return;
    }
    series->verdict = FAILED;
    appendf(t->memory, &series->message,
            ", but dofs grows like cells^%.2f, so cells is a total count; give h", growth);
}

static void question_errors(const Trial *t, Words variables) {
    FOR_EACH (name, variables) {
        if (nature_of(t, *name) != HC_RELATIVE_ERROR)
            continue;
        double least = INFINITY, most = 0;
        FOR_EACH (sample, t->series->samples) {
            if (!is_judged(t->check, sample))
                continue;
            least = fmin(least, point_variable(*name, &t->points[sample->point]));
            most = fmax(most, point_variable(*name, &t->points[sample->point]));
        }
        if (most > HUGE_ERROR)
            warn(t, textf(t->memory, "the relative error %s is %.3g to %.3g, far above 100%%",
                          *name, least, most));
    }
}

/* A quantity that falls as the mesh is refined is presumably an error. */
static void question_size(const Trial *t) {
    const Sample *least = NULL;
    FOR_EACH (sample, t->series->samples)
        if (sample->used && (!least || sample->y < least->y))
            least = sample;
    const bool by_width = is_one_of(t->check->versus, WORDS("h", "kh"));
    const bool falls = by_width ? t->series->measured > 0 : t->series->measured < 0;
    if (least && falls && least->y > HUGE_VALUE &&
        t->points[least->point].request.source.kind != FROM_CORE)
        warn(t, textf(t->memory, "it converges, but is still %.3g at its least", least->y));
}

/* A solver's doubts about its own numbers: the first, and how many points have one. */
static void pass_on_doubts(const Trial *t) {
    const Point *first = NULL;
    size_t count = 0;
    FOR_EACH (sample, t->series->samples) {
        const Point *point = &t->points[sample->point];
        if (!point->result.doubt && t->check->kind == CHECK_RATIO)
            point = &t->points[sample->partner];
        if (!point->result.doubt || !is_judged(t->check, sample))
            continue;
        if (count++ == 0)
            first = point;
    }
    if (first)
        warn(t, textf(t->memory, "at %zu point%s, such as %s: %s", count, plural(count),
                      name_of_point(t->memory, first), first->result.doubt));
}

void add_warnings(const Trial *t) {
    pass_on_doubts(t);
    const Words variables = variables_of_check(t);
    FOR_EACH (sample, t->series->samples) {
        if (assumes_h(&t->points[sample->point], variables)) {
            question_cells(t);
            break;
        }
    }
    if (t->series->verdict != PASSED || t->check->kind == CHECK_STORED)
        return;
    const char *earlier_warning = t->series->warning;
    question_errors(t, variables);
    if (t->check->kind == CHECK_RATE && t->series->warning == earlier_warning)
        question_size(t);
}
