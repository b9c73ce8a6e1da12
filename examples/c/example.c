/* cc example.c $(pkg-config --cflags --libs helmcheck) */
#include <helmcheck.h>
#include <locale.h>
#include <stdio.h>

int main(void) {
    setlocale(LC_ALL, ""); /* the library reads decimal points in every locale */
    hc_problem *problem = NULL;
    hc_solution *solution = NULL;
    hc_error error;
    const int failed =
        hc_problem_create(&problem, &error) || hc_problem_set_number(problem, "k", 100, &error) ||
        hc_problem_set_number(problem, "order", 2, &error) ||
        hc_problem_set_number(problem, "kh", 2.001, &error) ||
        hc_problem_set(problem, "method", "cip", &error) || hc_solve(problem, &solution, &error);
    if (failed)
        fprintf(stderr, "%s\n", error.message);
    else
        printf("rel_h1 = %.6f\n", hc_solution_value(solution, "rel_h1"));
    hc_solution_destroy(solution);
    hc_problem_destroy(problem);
    return failed;
}
