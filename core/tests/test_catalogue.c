#include "gmsh/gmsh.h"
#include "support.h"

#include <stdlib.h>
#include <unistd.h>

Test(options, accept_their_own_defaults_and_start_from_them) {
    const hc_option_row *row;
    for (size_t id = 0; (row = hc_option_row_at(id)); id++) {
        if (!row->default_value)
            continue;
        hc_problem *problem = NULL;
        assert_ok(hc_problem_create(&problem, &last_error));
        const double unset = problem->number[id];
        assert_ok(hc_problem_set(problem, row->option.name, row->default_value, &last_error));
        cr_assert(problem->number[id] == unset, "%s", row->option.name);
        hc_problem_destroy(problem);
    }
}

Test(metrics, are_known_by_their_rows_and_not_by_their_prefixes) {
    hc_metric_nature nature = HC_PLAIN_NUMBER;
    cr_assert(!hc_metric_nature_of("rel_gain", &nature) && nature == HC_PLAIN_NUMBER);
    cr_assert(hc_metric_nature_of("rel_l2_best", &nature) && nature == HC_RELATIVE_ERROR);
}

Test(cells, are_the_fewest_within_kh_despite_rounding) {
    cr_assert(hc_cells_for(2.1, 0.3) == 7 && hc_cells_for(10, 3) == 4);
}

Test(metrics, fail_one_by_one_if_asked_to) {
    hc_problem *problem = problem_of("k=2 order=1 cells=2 cell=tri exact=1 metrics=rel_h1,norm_l2");
    hc_solution *solution = NULL;
    cr_assert(hc_solve(problem, &solution, NULL) == HC_INVALID);
    assert_ok(hc_solve_each(problem, &solution, &last_error));
    assert_close(hc_solution_value(solution, "norm_l2"), 1, 1e-13);
    assert_ok(hc_solution_failure(solution, "norm_l2", &last_error));
    cr_assert(isnan(hc_solution_value(solution, "rel_h1")));
    cr_assert(hc_solution_failure(solution, "rel_h1", &last_error) == HC_INVALID);
    cr_assert(strstr(last_error.message, "norm zero"));
    hc_solution_destroy(solution);
    hc_problem_destroy(problem);
}

static void write_triangle(const char *path, const char *far_corner) {
    FILE *file = fopen(path, "w");
    cr_assert(file != NULL);
    fprintf(file,
            "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n3\n1 0 0 0\n2 1 0 0\n3 %s 0\n$EndNodes\n"
            "$Elements\n1\n1 2 0 1 2 3\n$EndElements\n",
            far_corner);
    fclose(file);
}

/* All copies of a cached mesh share its origins, so their address tells which mesh it is. */
static const void *origins_of(const char *path, hc_mesh_cache *cache, double *diameter) {
    hc_mesh mesh;
    assert_ok(hc_gmsh_read(&mesh, path, cache, &last_error));
    *diameter = hc_mesh_diameter(&mesh);
    hc_release(&mesh.arena);
    return mesh.origins;
}

Test(mesh_cache, reads_a_file_once_and_again_when_it_has_changed) {
    char path[] = "cached-XXXXXX";
    close(mkstemp(path));
    hc_mesh_cache *cache = NULL;
    assert_ok(hc_mesh_cache_create(&cache, &last_error));
    double diameter = 0;
    write_triangle(path, "0 1");
    const void *first = origins_of(path, cache, &diameter);
    cr_assert(first && origins_of(path, cache, &diameter) == first);
    assert_close(diameter, sqrt(2), 1e-15);
    write_triangle(path, "0 2.0");
    cr_assert(origins_of(path, cache, &diameter) != first);
    assert_close(diameter, sqrt(5), 1e-15);
    remove(path);
    hc_mesh_cache_destroy(cache);
}
