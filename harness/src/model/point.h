/* A point: what to measure, where its numbers come from, and what came out. */
#ifndef POINT_H
#define POINT_H

#include "helmcheck_order.h"
#include "model/dialect.h"
#include "model/outcome.h"
#include "util/status.h"

/* The digits of the numbers in run.json. */
enum { RUN_DIGITS = 14 };

typedef enum { FROM_CORE, FROM_COMMAND, FROM_TABLE } SourceKind;

typedef struct {
    SourceKind kind;
    Words arguments;   /* of a command */
    double timeout;    /* of a command, in seconds */
    Dialect dialect;   /* of a command: that of its case */
    Successes success; /* that its case declares */
    const char *table; /* the name of the case that reads the table */
    size_t row;        /* of the table, from 1 */
} Source;

/* One thing to solve: a point, or one probe of its search. */
typedef struct {
    Settings inputs;
    Words metrics;
    Source source;
    int repeat, picture; /* 0 if not asked for */
    const char *files;   /* a digest of the mesh and program files, or NULL */
    /* Full paths on this machine, which run.json never holds. Each may be NULL. */
    const char *mesh, *folder;
} Request;

typedef struct {
    const char *message; /* NULL if there is no fault */
    Status status;       /* the exit status that it calls for */
} Fault;

typedef struct {
    const char *name;
    double value;
    Optional residual; /* of its own solve, if that was not the whole point's */
} Measurement;

typedef LIST(Measurement) Measurements;

/* A metric without a value, at a point that has others. */
typedef struct {
    const char *metric;
    Fault fault;
    Words cases; /* that asked for it */
} Failure;

typedef LIST(Failure) Failures;

/* The numbers that any source may give without being asked. */
typedef enum { FACT_DOFS, FACT_H, FACT_RESIDUAL, FACT_SECONDS, FACT_CELLS, FACT_COUNT } Fact;
extern const char *const fact_names[];

typedef struct {
    size_t width; /* 0 if there is no image */
    double unit;
    Numbers wave, error; /* [width][width], in whole units */
} Image;

/* All zeros until it is measured. After that it has either its numbers or a fault. */
typedef struct {
    bool measured;
    Fault fault;
    const char *unsound; /* or NULL: why no check may accept its numbers */
    const char *doubt;   /* or NULL: what a reader of its numbers should know */
    const char *solver;  /* NULL for a table */
    Measurements metrics;
    Failures failures;
    Settings unknown_statuses; /* what its solver said that is neither success nor failure */
    Optional facts[FACT_COUNT];
    Numbers timings;
    Image image;
} Result;

/* A finished request, as the store keeps it. */
typedef struct {
    const char *build;
    const char *folder; /* a digest of request.folder, or NULL */
    Request request;
    Result result;
    bool fresh; /* this process made it */
} Record;

typedef struct {
    const char *metric; /* NULL if the point is no search */
    double tolerance;
    long confirm, max_cells;
    double start;
    bool is_formula; /* `metric` is more than a name. From planning; run.json does not hold it. */
} Search;

typedef struct {
    long cells;
    double error;
} Probe;

typedef LIST(Probe) Trail;

/* What one case asks of a point. */
typedef struct {
    const char *case_name;
    Words metrics;
} Wish;

typedef struct {
    Request request;
    Search search;
    Trail trail;
    Result result;
    bool lack_is_told;   /* this process has printed why it has no result */
    bool reused;         /* some of its numbers come from an earlier run */
    const char *warning; /* or NULL */
    /* From planning; run.json does not hold them. */
    LIST(Wish) wishes;
    const char *origin; /* "file:line" */
    double seconds, bytes, dofs;
    const char *solver;
} Point;

typedef LIST(Point) Points;
typedef LIST(size_t) Places; /* in a run's points */

/* `places` ascend. */
bool has_place(Places places, size_t place);

Result failed_result(Status status, const char *message);

/* NULL if the result has all that this case asked for, and otherwise why not. Without a case's
 * name, all that any case asked for. */
const char *lack_of(const Result *result, const char *case_name);

/* A result whose metrics all failed becomes a failed one. */
Result settled(Result result);

/* The exit status that it calls for. */
Status status_of_result(const Result *result);

/* No check passes on a solve with a larger residual. */
#define RESIDUAL_LIMIT 1e-8

/* What rounding leaves of a difference of numbers near 1. */
#define ROUNDING HC_ORDER_FLOOR

/* A source need not give its residual, but one that it gives must be small. */
bool is_sound_residual(Optional residual);
Optional worse_residual(Optional a, Optional b);

/* Below this a relative error is rounding, not discretisation. */
double error_floor(Optional residual);

/* A metric or a fact, by the name that a formula gives it. */
void record_number(Arena *memory, Result *result, const char *name, double value);
Optional result_number(const Result *result, const char *name);
const Measurement *find_measurement(const Result *result, const char *name);
const Failure *find_failure(const Result *result, const char *name);

/* The residual that bears on this variable. */
Optional residual_for(const Result *result, const char *name);

/* "order" for "p", and any other name as it is. */
const char *full_name(const char *name);

/* Whether the variable says which problem is solved, rather than what came of it. */
bool is_input(const char *name);

/* A variable of formulas; NaN if it has no value. `result` may be NULL. */
double variable_value(const char *name, Settings inputs, const Result *result);
double point_variable(const char *name, const Point *point);

/* For messages: "k=5 cells=8", or "row 3" of a table that has no such columns. */
const char *name_of_point(Arena *memory, const Point *point);

/* What tells a request, or a point, from others in any run and on any machine. Two may still
 * differ in their metrics, in their files' content and in their command's folder. */
const char *identity_of_request(Arena *memory, const Request *request);
const char *identity_of_point(Arena *memory, const Point *point);

#endif
