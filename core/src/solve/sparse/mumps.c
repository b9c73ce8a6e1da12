#include "solve/sparse/mumps.h"

#include "algebra/refine.h"
#include "team.h"

#include <assert.h>
#include <cmumps_c.h>
#include <dmumps_c.h>
#include <limits.h>
#include <pthread.h>
#include <smumps_c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zmumps_c.h>

/* The indices and every setting are handed over as int. */
_Static_assert(sizeof(MUMPS_INT) == 4,
               "this MUMPS was built with 64-bit integers; helmcheck needs its usual 32-bit build");

struct hc_mumps {
    hc_arithmetic arithmetic;
    bool started;
    CMUMPS_STRUC_C c; /* the one of that arithmetic is in use */
    DMUMPS_STRUC_C d;
    SMUMPS_STRUC_C s;
    ZMUMPS_STRUC_C z;
    double scale; /* of the right-hand side in single precision, against underflow */
    hc_arena arena, workspace;
};

/* A member that has one type in each arithmetic. Indices count from 1, as in the manual. */
#define MEMBER(m, name)                                   \
    (*((m)->arithmetic == HC_SINGLE        ? &(m)->c.name \
       : (m)->arithmetic == HC_REAL_DOUBLE ? &(m)->d.name \
       : (m)->arithmetic == HC_REAL_SINGLE ? &(m)->s.name \
                                           : &(m)->z.name))
#define ICNTL(s, i) MEMBER(s, icntl[-1 + (i)])
#define KEEP(s, i) MEMBER(s, keep[-1 + (i)])
#define INFO(s, i) MEMBER(s, info[-1 + (i)])
#define INFOG(s, i) MEMBER(s, infog[-1 + (i)])

enum { END = -2, START = -1, ANALYSE = 1, FACTORISE = 2, SOLVE = 3, MAX_ATTEMPTS = 6 };

static int call(hc_mumps *s, int job) {
    MEMBER(s, job) = job;
    if (s->arithmetic == HC_SINGLE)
        cmumps_c(&s->c);
    else if (s->arithmetic == HC_REAL_DOUBLE)
        dmumps_c(&s->d);
    else if (s->arithmetic == HC_REAL_SINGLE)
        smumps_c(&s->s);
    else
        zmumps_c(&s->z);
    return INFOG(s, 1);
}

static bool lacks_workspace(int code) {
    return code == -8 || code == -9 || code == -11 || code == -14 || code == -17 || code == -20;
}

static hc_status outcome(hc_mumps *s, hc_error *error) {
    const int code = INFOG(s, 1);
    if (code >= 0)
        return HC_OK;
    if (code == -6 || code == -10)
        return HC_FAIL(error, HC_SOLVER, "the matrix is singular (MUMPS error %d)", code);
    if (code == -5 || code == -7 || code == -13)
        return HC_FAIL(error, HC_NO_MEMORY, "MUMPS could not allocate memory (error %d)", code);
    return HC_FAIL(error, HC_SOLVER, "MUMPS %s (error %d, detail %d)",
                   lacks_workspace(code) ? "ran out of workspace however much it got" : "failed",
                   code, INFOG(s, 2));
}

static size_t entry_bytes(const hc_mumps *s) {
    static const size_t bytes[] = {[HC_DOUBLE] = sizeof(double complex),
                                   [HC_SINGLE] = sizeof(float complex),
                                   [HC_REAL_DOUBLE] = sizeof(double),
                                   [HC_REAL_SINGLE] = sizeof(float)};
    return bytes[s->arithmetic];
}

/* The values, and room for a right-hand side, unless MUMPS can take ours as they are. In real
 * numbers its real and its imaginary part are two columns. */
static void convert_values(hc_mumps *s, const hc_sparse *matrix) {
    const size_t size = (size_t)matrix->size, count = matrix->starts[size];
    if (s->arithmetic == HC_SINGLE) {
        float complex *values = HC_NEW(&s->arena, float complex, count);
        for (size_t at = 0; values && at < count; at++)
            values[at] = (float complex)matrix->values[at];
        s->c.a = s->c.a_loc = (CMUMPS_COMPLEX *)values;
        s->c.rhs = HC_NEW(&s->arena, CMUMPS_COMPLEX, size);
    } else if (s->arithmetic == HC_REAL_DOUBLE) {
        double *values = HC_NEW(&s->arena, double, count);
        for (size_t at = 0; values && at < count; at++)
            values[at] = creal(matrix->values[at]);
        s->d.a = s->d.a_loc = values;
        s->d.rhs = HC_NEW(&s->arena, double, 2 * size);
        s->d.nrhs = 2;
        s->d.lrhs = matrix->size;
    } else if (s->arithmetic == HC_REAL_SINGLE) {
        float *values = HC_NEW(&s->arena, float, count);
        for (size_t at = 0; values && at < count; at++)
            values[at] = (float)creal(matrix->values[at]);
        s->s.a = values;
        s->s.rhs = HC_NEW(&s->arena, float, 2 * size);
        s->s.nrhs = 2;
        s->s.lrhs = matrix->size;
    } else {
        s->z.a = s->z.a_loc = (ZMUMPS_COMPLEX *)matrix->values;
    }
}

static void ask_for_complement(hc_mumps *s, hc_elimination how, int size) {
    assert(how.arithmetic == HC_REAL_SINGLE && hc_team_size() == 1);
    const size_t kept = (size_t)how.kept;
    ICNTL(s, 19) = 1;
    s->s.size_schur = s->s.lredrhs = how.kept;
    s->s.schur = HC_NEW(&s->arena, float, (kept * kept));
    s->s.redrhs = HC_NEW(&s->arena, float, 2 * kept);
    s->s.listvar_schur = HC_NEW(&s->arena, int, kept);
    for (int row = 0; s->s.listvar_schur && row < size; row++)
        if (how.position[row] >= size - how.kept)
            s->s.listvar_schur[how.position[row] - (size - how.kept)] = row + 1;
}

static hc_status hand_over(hc_mumps *s, const hc_sparse *matrix, hc_elimination how,
                           hc_error *error) {
    const size_t size = (size_t)matrix->size, count = matrix->starts[size];
    int *rows = HC_NEW(&s->arena, int, count), *columns = HC_NEW(&s->arena, int, count);
    int *order = HC_NEW(&s->arena, int, size);
    convert_values(s, matrix);
    if (how.kept > 0)
        ask_for_complement(s, how, matrix->size);
    if (s->arena.failed)
        return HC_OUT_OF_MEMORY(error);
    for (size_t row = 0; row < size; row++) {
        order[row] = hc_team_rank() == 0 ? how.position[row] + 1 : 0;
        for (size_t at = matrix->starts[row]; at < matrix->starts[row + 1]; at++) {
            rows[at] = (int)row + 1;
            columns[at] = matrix->columns[at] + 1;
        }
    }
    MEMBER(s, n) = matrix->size;
    MEMBER(s, perm_in) = order;
    MEMBER(s, nnz) = MEMBER(s, nnz_loc) = (MUMPS_INT8)count;
    MEMBER(s, irn) = MEMBER(s, irn_loc) = rows;
    MEMBER(s, jcn) = MEMBER(s, jcn_loc) = columns;
    return HC_OK;
}

static void configure(hc_mumps *s) {
    ICNTL(s, 1) = ICNTL(s, 2) = ICNTL(s, 3) = -1; /* no output */
    ICNTL(s, 4) = 0;
    ICNTL(s, 6) = ICNTL(s, 8) = 0; /* neither matching nor scaling: rows are alike */
    ICNTL(s, 7) = 1;               /* our own ordering */
    ICNTL(s, 12) = 1;
    /* The search for pivots is scalar code, unless it keeps to a front's fully summed rows. In
     * single precision that is enough, since refinement judges the result. The manual does not list
     * this switch, which is PIVOT_OPTION in the source. */
    if (s->arithmetic == HC_SINGLE || s->arithmetic == HC_REAL_SINGLE)
        KEEP(s, 468) = 2;
    ICNTL(s, 18) = hc_team_size() > 1 ? 3 : 0; /* each rank holds its own entries */
    /* From 5.7 on: no OpenMP tasks over the tree, which want their own workspace. */
    ICNTL(s, 48) = 0;
    ICNTL(s, 58) = 2; /* the faster symbolic factorisation */
}

hc_status hc_mumps_analyse(const hc_sparse *matrix, hc_elimination how, hc_mumps **solver,
                           hc_error *error) {
    hc_mumps *s = *solver = calloc(1, sizeof *s);
    if (!s)
        return HC_OUT_OF_MEMORY(error);
    s->arithmetic = how.arithmetic;
    MEMBER(s, sym) = 2; /* A = Aᵀ, one triangle */
    MEMBER(s, par) = 1;
    MEMBER(s, comm_fortran) = hc_team_communicator();
    HC_TRY(hc_team_agree(HC_OK, error));
    call(s, START);
    HC_TRY(outcome(s, error));
    s->started = true;
    configure(s);
    HC_TRY(hc_team_agree(hand_over(s, matrix, how, error), error));
    call(s, ANALYSE);
    return outcome(s, error);
}

hc_forecast hc_mumps_forecast(hc_mumps *s) {
    /* The instances that are not in use hold zeros. */
    return (hc_forecast){1e6 * INFOG(s, 16), 1e6 * INFOG(s, 17),
                         s->c.rinfog[0] + s->d.rinfog[0] + s->s.rinfog[0] + s->z.rinfog[0]};
}

static double entry_count(int coded) {
    return coded < 0 ? -1e6 * coded : coded;
}

/* MUMPS's main array from our allocator, which asks for huge pages. Negative sizes are millions. */
static hc_status provide_workspace(hc_mumps *s, double growth, hc_error *error) {
    const double entries = growth * entry_count(INFO(s, 8)) + 1000;
    const int length = entries < INT_MAX ? (int)entries : -(int)ceil(entries / 1e6);
    hc_release(&s->workspace);
    void *memory = hc_take(&s->workspace, length < 0 ? (size_t)-length * 1000000 : (size_t)length,
                           entry_bytes(s));
    MEMBER(s, lwk_user) = length;
    s->c.wk_user = memory;
    s->d.wk_user = memory;
    s->s.wk_user = memory;
    s->z.wk_user = memory;
    return memory ? HC_OK : HC_OUT_OF_MEMORY(error);
}

typedef struct {
    void *start;
    size_t bytes;
} region;

static void *populate(void *pages) {
    const region *factors = pages;
    hc_populate(factors->start, factors->bytes);
    return NULL;
}

/* The first, small fronts keep one core busy. A second meanwhile takes the page faults of the
 * factors, which grow from the start of the workspace. It is no OpenMP thread: a MUMPS built with
 * OpenMP can hang inside a parallel region. */
static int factorise(hc_mumps *s, int threads) {
    const double entries = fmin(entry_count(INFO(s, 3)), entry_count(MEMBER(s, lwk_user)));
    region factors = {s->z.wk_user, (size_t)entries * entry_bytes(s)};
    pthread_t helper;
    const bool helped = threads > 1 && pthread_create(&helper, NULL, populate, &factors) == 0;
    call(s, FACTORISE);
    if (helped)
        pthread_join(helper, NULL);
    return INFOG(s, 1);
}

hc_status hc_mumps_factorise(hc_mumps *s, int threads, hc_error *error) {
    const int first_margin = ICNTL(s, 14); /* percent; the analysis has counted it in */
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const double growth = (100.0 + ICNTL(s, 14)) / (100 + first_margin);
        HC_TRY(hc_team_agree(provide_workspace(s, growth, error), error));
        if (!lacks_workspace(factorise(s, threads)))
            break;
        ICNTL(s, 14) = 2 * ICNTL(s, 14) + 20;
    }
    return outcome(s, error);
}

static void set_scale(hc_mumps *s, const hc_scalar *v, size_t size) {
    s->scale = hc_vector_norm(v, size, 1) + 1e-300;
}

static void solve_in_single(hc_mumps *s, hc_scalar *v, size_t size) {
    float complex *narrow = (float complex *)s->c.rhs;
    set_scale(s, v, size);
    for (size_t i = 0; i < size; i++)
        narrow[i] = (float complex)(v[i] / s->scale);
    call(s, SOLVE);
    for (size_t i = 0; i < size; i++)
        v[i] = s->scale * narrow[i];
}

static void solve_by_parts(hc_mumps *s, hc_scalar *v, size_t size) {
    double *real = s->d.rhs, *imaginary = real + size;
    for (size_t i = 0; i < size; i++) {
        real[i] = creal(v[i]);
        imaginary[i] = cimag(v[i]);
    }
    call(s, SOLVE);
    for (size_t i = 0; i < size; i++)
        v[i] = CMPLX(real[i], imaginary[i]);
}

hc_status hc_mumps_solve(hc_mumps *s, hc_scalar *v, hc_error *error) {
    const size_t size = (size_t)MEMBER(s, n);
    HC_TRY(hc_team_agree(HC_OK, error));
    if (s->arithmetic == HC_SINGLE) {
        solve_in_single(s, v, size);
    } else if (s->arithmetic == HC_REAL_DOUBLE) {
        solve_by_parts(s, v, size);
    } else {
        s->z.rhs = (ZMUMPS_COMPLEX *)v;
        call(s, SOLVE);
    }
    HC_TRY(outcome(s, error));
    return hc_team_broadcast((double *)v, 2 * size, error);
}

const float *hc_mumps_complement(const hc_mumps *s) {
    return s->s.schur;
}

hc_status hc_mumps_reduce(hc_mumps *s, const hc_scalar *v, float complex *reduced,
                          hc_error *error) {
    const size_t size = (size_t)s->s.n;
    set_scale(s, v, size);
    for (size_t i = 0; i < size; i++) {
        s->s.rhs[i] = (float)(creal(v[i]) / s->scale);
        s->s.rhs[size + i] = (float)(cimag(v[i]) / s->scale);
    }
    ICNTL(s, 26) = 1;
    call(s, SOLVE);
    for (int i = 0; i < s->s.size_schur; i++)
        reduced[i] = CMPLXF(s->s.redrhs[i], s->s.redrhs[s->s.lredrhs + i]);
    return outcome(s, error);
}

hc_status hc_mumps_expand(hc_mumps *s, const float complex *reduced, hc_scalar *v,
                          hc_error *error) {
    const size_t size = (size_t)s->s.n;
    for (int i = 0; i < s->s.size_schur; i++) {
        s->s.redrhs[i] = crealf(reduced[i]);
        s->s.redrhs[s->s.lredrhs + i] = cimagf(reduced[i]);
    }
    ICNTL(s, 26) = 2;
    call(s, SOLVE);
    for (size_t i = 0; i < size; i++)
        v[i] = s->scale * CMPLX(s->s.rhs[i], s->s.rhs[size + i]);
    return outcome(s, error);
}

hc_status hc_mumps_destroy(hc_mumps *s, hc_status status, hc_error *error) {
    status = hc_team_agree(status, error);
    if (!s)
        return status;
    if (s->started)
        call(s, END);
    hc_release(&s->arena);
    hc_release(&s->workspace);
    free(s);
    return status;
}

void hc_mumps_version(char *text, size_t size) {
    snprintf(text, size, "%s", MUMPS_VERSION);
}
