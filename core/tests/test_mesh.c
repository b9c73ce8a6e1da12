#include "fem/assembly.h"
#include "meshing/meshing.h"
#include "support.h"

static const char *const domains[] = {"domain=disk cell=tri", "domain=disk cell=quad",
                                      "domain=ball cell=tet", "domain=ball cell=hex"};

/* ‖1‖² is the volume, and with u = 1, g = ik gives the boundary's area. */
Test(mesh, round_domains_have_their_volume_and_boundary) {
    for (size_t i = 0; i < HC_COUNT(domains); i++)
        for (int m = 3; m <= 4; m++) {
            const double volume =
                measured("norm_l2", problem_of("k=1 order=3 cells=%d exact=1 %s", m, domains[i]));
            const double area =
                measured("norm_g", problem_of("k=1 order=3 cells=%d exact=1 %s", m, domains[i]));
            assert_close(volume * volume, i < 2 ? M_PI : 4 * M_PI / 3, 2e-3);
            assert_close(area * area, i < 2 ? 2 * M_PI : 4 * M_PI, 4e-3);
        }
}

Test(mesh, perturbation_keeps_the_domain_and_follows_the_seed) {
    const char *const cells[] = {"cell=tri", "cell=quad", "domain=cube cell=tet",
                                 "domain=cube cell=hex"};
    for (size_t i = 0; i < HC_COUNT(cells); i++) {
        const char *const pattern = "k=4 order=1 cells=4 perturb=0.3";
        assert_close(measured("norm_l2", problem_of("%s exact=1 %s", pattern, cells[i])), 1, 1e-13);
        const double first =
            measured("rel_h1_interp", problem_of("%s seed=1 %s", pattern, cells[i]));
        cr_assert(first ==
                  measured("rel_h1_interp", problem_of("%s seed=1 %s", pattern, cells[i])));
        cr_assert(fabs(first - measured("rel_h1_interp",
                                        problem_of("%s seed=2 %s", pattern, cells[i]))) > 1e-5);
    }
}

Test(space, counts_each_node_once_however_cells_are_turned) {
    const char *const cells[] = {"cell=tri", "cell=quad", "domain=cube cell=tet",
                                 "domain=cube cell=hex"};
    for (size_t i = 0; i < HC_COUNT(cells); i++)
        for (int p = 1; p <= (i % 2 ? 6 : 4); p++) {
            hc_study study;
            open_study(&study, problem_of("k=1 order=%d cells=2 renumber=5 %s", p, cells[i]));
            cr_assert(study.size == hc_power(2 * (size_t)p + 1, i < 2 ? 2 : 3));
            hc_study_release(&study);
        }
}

/* The jumps of the interpolant of `formula`, on a mesh whose simplices are left unsorted, so that
 * the two sides of a face meet in every orientation. */
static double jumps_of(const char *formula, int p, const char *mesh) {
    static const char *const ones[] = {"1", "1,1", "1,1,1", "1,1,1,1"};
    hc_study study;
    open_study(&study,
               problem_of("k=1 order=%d cells=2 method=cip gamma=%s exact=%s solver=mumps %s", p,
                          ones[p - 1], formula, mesh));
    assert_ok(hc_mesh_shuffle(&study.spec.scheme.mesh, 7, &last_error));
    assert_ok(hc_mesh_connect(&study.spec.scheme.mesh, &last_error));
    hc_release(&study.space.arena);
    assert_ok(hc_space_init(&study.space, &study.spec.scheme.mesh, p, &last_error));
    assert_ok(hc_study_function(&study, HC_INTERPOLANT, &last_error));
    double square = NAN;
    const hc_assembly assembly = hc_assembly_on(&study.spec, &study.space);
    const hc_form form = hc_penalty_form(&study.spec, true);
    assert_ok(hc_integrate_jumps(&assembly, &form, study.functions[HC_INTERPOLANT], &square,
                                 &last_error));
    hc_study_release(&study);
    return sqrt(square);
}

Test(jumps, vanish_for_global_polynomials) {
    const char *const meshes[] = {"cell=tri perturb=0.2", "cell=quad perturb=0.2",
                                  "domain=cube cell=tet perturb=0.2",
                                  "domain=cube cell=hex perturb=0.2"};
    for (size_t i = 0; i < HC_COUNT(meshes); i++)
        for (int p = 1; p <= (i == 3 ? 3 : 4); p++) {
            char formula[64];
            snprintf(formula, sizeof formula, "(0.3+0.5*x-0.4*y+0.2*z)^%d", p);
            cr_assert(jumps_of(formula, p, meshes[i]) < 1e-9, "%s, p = %d", meshes[i], p);
            cr_assert(jumps_of("sin(4*x+3*y)", p, meshes[i]) > 1e-2, "%s, p = %d", meshes[i], p);
        }
}

Test(jumps, of_the_coordinates_vanish_on_curved_cells) {
    for (size_t i = 0; i < HC_COUNT(domains); i++)
        for (int p = 2; p <= (i < 2 ? 4 : 3); p++)
            cr_assert(jumps_of("x+2*i*y-3*z", p, domains[i]) < 1e-7, "%s, p = %d", domains[i], p);
}

/* max(x - 1/2, 0)^j has the jump j! in its j-th derivative across x = 1/2, and no other. */
Test(jumps, have_the_weight_of_the_papers_formula) {
    for (int j = 1; j <= 3; j++) {
        char formula[64];
        snprintf(formula, sizeof formula, "((x-0.5+abs(x-0.5))/2)^%d", j);
        assert_close(jumps_of(formula, 3, "cell=quad"), tgamma(j + 1) * pow(0.5, j - 0.5), 1e-11);
    }
}

/* A spare vertex would use up random numbers, and so change every perturbed mesh. */
Test(mesh, every_vertex_of_a_built_in_domain_belongs_to_a_cell) {
    const char *const meshes[] = {"cell=tri",       "domain=cube",  "domain=disk", "domain=ball",
                                  "domain=annulus", "domain=shell", "domain=wedge"};
    for (size_t i = 0; i < HC_COUNT(meshes); i++) {
        hc_study study;
        open_study(&study, problem_of("k=1 order=1 cells=2 exact=1 %s", meshes[i]));
        cr_assert((size_t)study.space.mesh->vertex_count == study.size, "%s", meshes[i]);
        hc_study_release(&study);
    }
}
