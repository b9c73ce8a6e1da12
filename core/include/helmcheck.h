/* libhelmcheck: FEM and CIP-FEM for  -Δu - k²u = f in Ω,  ∂u/∂n + iku = g on the boundary.
 * Options add coefficients, Dirichlet and Neumann parts, and a perfectly matched layer.
 *
 * The data f and g come from a chosen exact solution, so every error can be measured.
 * A function that can fail returns an hc_status and, unless `error` is NULL, says why in it.
 * The library never prints or exits. Each destroy function accepts NULL.
 * MUMPS is not thread safe, so solve problems side by side in processes, not in threads. One
 * call at a time may come from any thread, also from within an OpenMP team. */
#ifndef HELMCHECK_H
#define HELMCHECK_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define HC_API __attribute__((visibility("default")))

typedef enum {
    HC_OK = 0,
    HC_INVALID = 1,   /* bad input */
    HC_NO_MEMORY = 2, /* an allocation failed, or the problem exceeds the memory limit */
    HC_SOLVER = 3     /* a factorisation or an iteration failed */
} hc_status;

typedef struct {
    char message[512];
} hc_error;

/* The version of "helmcheck", "blas", "lapack", "mumps", "metis" or "fftw", written into `text`.
 * With "blas_kernel", the routines that OpenBLAS chose for this processor. */
HC_API hc_status hc_version(const char *component, char *text, size_t size);

/* The bytes that this process may use: the least of the machine's, cgroup's and ulimit's. */
HC_API double hc_machine_memory(void);

/* ---- Problems: a set of named options, the same as the flags of `helmcheck solve` ---- */

typedef enum { HC_REAL, HC_INTEGER, HC_CHOICE, HC_TEXT } hc_option_kind;

typedef struct {
    const char *name;
    hc_option_kind kind;
    const char *values; /* the choices as "a|b|c", or a placeholder for the value */
    const char *help;
} hc_option;

/* The index-th option, or NULL past the last. */
HC_API const hc_option *hc_option_at(size_t index);

/* The name of the index-th metric, or NULL past the last. `help` may be NULL. */
HC_API const char *hc_metric_at(size_t index, const char **help);

typedef struct hc_problem hc_problem;

HC_API hc_status hc_problem_create(hc_problem **problem, hc_error *error);
HC_API void hc_problem_destroy(hc_problem *problem);
HC_API hc_status hc_problem_set(hc_problem *problem, const char *option, const char *value,
                                hc_error *error);
HC_API hc_status hc_problem_set_number(hc_problem *problem, const char *option, double value,
                                       hc_error *error);

typedef struct {
    double h;       /* mesh size */
    double dofs;    /* unknowns: exact on built-in squares and cubes, else approximate */
    double bytes;   /* peak memory, roughly */
    double seconds; /* time on one core, roughly */
    char solver[16];
    char warning[256]; /* empty unless the problem is valid but ill-advised */
} hc_cost;

/* Checks that the options fit together and estimates the cost, without solving. */
HC_API hc_status hc_estimate(const hc_problem *problem, hc_cost *cost, hc_error *error);

/* The penalties γ1..γp in use: `gamma` has shape [*count][2], real and imaginary part.
 * It fails where cip-auto chooses them face by face; see hc_solution_penalties. */
HC_API hc_status hc_penalties(const hc_problem *problem, double gamma[12], int *count,
                              hc_error *error);

/* ---- Solutions ---- */

typedef struct hc_solution hc_solution;

/* Computes the problem's metrics. The solution does not refer to `problem` afterwards. */
HC_API hc_status hc_solve(const hc_problem *problem, hc_solution **solution, hc_error *error);
HC_API void hc_solution_destroy(hc_solution *solution);

/* A requested metric, "h", "dofs", "residual" or "seconds_<phase>", and with cip-auto
 * "gamma_<j>_min" or "gamma_<j>_max"; NaN if there is none. */
HC_API double hc_solution_value(const hc_solution *solution, const char *name);

/* The name and value of the index-th number held, or NULL past the last. */
HC_API const char *hc_solution_entry(const hc_solution *solution, size_t index, double *value);

/* "tensor" or "mumps": the solver that produced the numbers. */
HC_API const char *hc_solution_solver(const hc_solution *solution);

/* The solution at the equispaced lattice of every cell. Owned by the solution. */
typedef struct {
    int dimension;
    int simplex;            /* nonzero for triangles and tetrahedra */
    int subdivisions;       /* s: lattice intervals along an edge */
    size_t cell_count;      /* C */
    size_t points_per_cell; /* P */
    const int *lattice;     /* [P][3] integer coordinates 0..s in the reference cell */
    const double *points;   /* [C][P][3] */
    const double *discrete; /* [C][P][2] u_h, real and imaginary part */
    const double *exact;    /* [C][P][2] u; in a PML, which has no error, u_h again */
} hc_samples;

HC_API hc_status hc_solution_sample(hc_solution *solution, int subdivisions,
                                    const hc_samples **samples, hc_error *error);

/* The penalties of each interior face, for any method. Owned by the solution. */
typedef struct {
    int order;             /* p */
    size_t face_count;     /* F */
    const double *centres; /* [F][3] the mean of the face's vertices */
    const double *sizes;   /* [F] h_e */
    const double *gamma;   /* [F][p][2] γ_j, real and imaginary part */
} hc_face_penalties;

HC_API hc_status hc_solution_penalties(hc_solution *solution, const hc_face_penalties **penalties,
                                       hc_error *error);

/* ---- Formulas: complex arithmetic in named variables, as in docs/formulas.md ---- */

typedef struct hc_formula hc_formula;

HC_API hc_status hc_formula_parse(const char *text, hc_formula **formula, hc_error *error);
HC_API void hc_formula_destroy(hc_formula *formula);

/* The index-th distinct variable, in lower case, or NULL past the last. */
HC_API const char *hc_formula_variable(const hc_formula *formula, size_t index);

/* `values` holds one number a variable; `result` gets the real and the imaginary part. */
HC_API void hc_formula_evaluate(const hc_formula *formula, const double *values, double result[2]);

#ifdef __cplusplus
}
#endif
#endif
