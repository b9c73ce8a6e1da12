#include "solve/sparse/factors.h"
#include "solve/sparse/ordering.h"
#include "support.h"

typedef struct {
    hc_study study;
    hc_sparse matrix;
    int *position;
} ordered;

static void assemble(ordered *o, const char *options) {
    hc_study *study = &o->study;
    open_study(study, problem_of("k=3 %s", options));
    const hc_form form = hc_problem_form(&study->spec);
    assert_ok(hc_study_matrix(study, &form, &o->matrix, &study->arena, &last_error));
    o->position = HC_NEW(&study->arena, int, study->size);
}

/* As MUMPS counts them. */
static double operations(const ordered *o) {
    hc_mumps *mumps = NULL;
    const hc_elimination how = {.arithmetic = HC_DOUBLE, .position = o->position};
    assert_ok(hc_mumps_analyse(&o->matrix, how, &mumps, &last_error));
    const double count = hc_mumps_forecast(mumps).operations;
    assert_ok(hc_mumps_destroy(mumps, HC_OK, &last_error));
    return count;
}

Test(orderings, by_vertices_are_permutations_that_cost_what_the_whole_graph_would) {
    const char *const problems[] = {"domain=disk cell=tri cells=20 order=4",
                                    "domain=disk cell=quad cells=12 order=5 method=cip-auto",
                                    "domain=ball cell=tet cells=6 order=2",
                                    "domain=ball cell=hex cells=4 order=3 renumber=5"};
    for (size_t i = 0; i < HC_COUNT(problems); i++) {
        ordered o;
        assemble(&o, problems[i]);
        assert_ok(hc_order_by_graph(&o.matrix, false, o.position, &last_error));
        const double whole = operations(&o);
        assert_ok(hc_order_by_vertices(&o.study.space, &o.matrix, o.position, &last_error));
        bool *taken = HC_NEW(&o.study.arena, bool, o.study.size);
        for (int dof = 0; dof < o.matrix.size; dof++) {
            const int place = o.position[dof];
            cr_assert(place >= 0 && place < o.matrix.size && !taken[place], "%s", problems[i]);
            taken[place] = true;
        }
        cr_assert(operations(&o) < 1.2 * whole, "%s: %g for %g", problems[i], operations(&o),
                  whole);
        hc_study_release(&o.study);
    }
}

/* The two counts of operations differ a little, since MUMPS merges fronts. */
Test(orderings, that_are_thorough_keep_the_cheaper_dissection) {
    const char *const problems[] = {"domain=ball cells=8", "domain=ball cells=10",
                                    "domain=ball cells=12", "domain=cube cells=14 perturb=0.1"};
    double best_gain = 1;
    for (size_t i = 0; i < HC_COUNT(problems); i++) {
        char options[100];
        snprintf(options, sizeof options, "order=1 cell=tet %s", problems[i]);
        ordered o;
        assemble(&o, options);
        assert_ok(hc_order_by_graph(&o.matrix, false, o.position, &last_error));
        const double quick = operations(&o);
        assert_ok(hc_order_by_graph(&o.matrix, true, o.position, &last_error));
        const double gain = quick / operations(&o);
        cr_assert(gain > 0.97, "%s: %g", options, gain);
        best_gain = fmax(best_gain, gain);
        hc_study_release(&o.study);
    }
    cr_assert(best_gain > 1.05, "%g", best_gain);
}
