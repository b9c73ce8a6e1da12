/* Cases, their checks, and the series of points that a check resolves into. */
#ifndef CHECK_H
#define CHECK_H

#include "catalogue.h"
#include "helmcheck_order.h"
#include "model/dialect.h"
#include "model/kind.h"
#include "model/point.h"

/* Each list of names follows its enum and ends with NULL. A verdict's zero is never a pass. */

typedef enum { FAILED, PASSED, BROKEN } Verdict;
extern const char *const verdict_names[];

typedef enum { OF_EVERY, OF_MAX, OF_MIN, OF_SPREAD } Statistic;
extern const char *const statistic_names[];

typedef enum { SUM_PLAIN, SUM_SQUARES } Sum;
extern const char *const sum_names[];

/* Of hc_toward. Its zero here means that nobody has said. */
extern const char *const toward_names[];
#define TOWARD_UNSAID HC_TOWARD_LEAST_ERROR

/* The end that matters for a variable whose name tells it, such as dt or dofs; else unsaid. */
hc_toward usual_direction(const char *variable);

enum { MAX_TERMS = 4 };

/* Either expect with tolerance, or min, max or both. A fit has a tolerance alone. */
typedef struct {
    Optional expect, tolerance, min, max;
    /* Of a rate: how far a part of the series may stray beyond these. The first release had no
     * such rule, so its runs have no margin. */
    Optional margin;
} Limits;

#define USUAL_MARGIN 0.25

/* How far inside the limits a value lies; negative outside, and NaN if it is not finite or there
 * are no limits. */
double clearance(const Limits *limits, double value);
bool is_within(const Limits *limits, double value);

/* Each limit moved outward by so much. */
Limits widened(Limits limits, double by);

/* The part of a window that only a measured point can be held against, since an outside solver may
 * report its own h. */
typedef struct {
    bool given;
    double low, high;
} SizeRange;

/* With the ends included, though they were rounded. */
static inline bool lies_between(double value, double low, double high) {
    return value >= low - 1e-12 * fabs(low) && value <= high + 1e-12 * fabs(high);
}

/* One point of a series. */
typedef struct {
    size_t point;
    size_t partner;  /* of a ratio: the denominator's point */
    bool used;       /* of a rate: inside its window; of a fit: among its training points */
    double stored;   /* of a stored check */
    double asked_kh; /* of a rate in k: the kh that was rounded to whole cells; else 0 */
    SizeRange window_h, train_h; /* until the judge has applied them */
    double x, y; /* from the judge: the abscissa, or a fit's prediction, and the quantity */
} Sample;

/* In log-log. */
static inline double slope_between(const Sample *a, const Sample *b) {
    return log(b->y / a->y) / log(b->x / a->x);
}

/* Rows of a table that share a value in a column which no check uses: perhaps one experiment. */
typedef struct {
    const char *label; /* "scheme=upwind" */
    Places points;     /* ascending */
} Subset;

typedef LIST(Subset) Subsets;

/* A neighbouring law: the quantity, or one term of a fit, times a power. */
typedef struct {
    const char *factor; /* "h^0.5" */
    double power;
    size_t term;   /* from 1; 0 for the quantity */
    bool rejected; /* the series would have failed with it */
} Rival;

typedef LIST(Rival) Rivals;

typedef struct {
    const char *label; /* of a stored check: the metric */
    LIST(Sample) samples;
    Limits limits;
    Subsets parts;     /* of a rate */
    bool finds_window; /* of a rate: the judge chooses the samples that are used */
    bool limits_use_h; /* of a command: a limit is a formula in the h that was planned */
    /* From the judge. */
    Verdict verdict;
    hc_toward toward;     /* of an order: as it was resolved; unsaid in runs of 0.1.0 and 0.2.0 */
    double measured;      /* NaN if the series was refused before it was measured */
    Optional intercept;   /* of a rate's line, in log-log */
    Optional end_slope;   /* of a rate, toward the finest mesh or the highest k */
    Optional uncertainty; /* of a rate's slope */
    Optional extrapolated, extrapolated_uncertainty; /* of a rate: its exponent's limit */
    Numbers
        scaled; /* of a rate with a scale: that, times the constant that fits the samples best */
    Numbers slopes;                    /* of a rate, between neighbours */
    Optional limit, limit_uncertainty; /* of a quantity that converges */
    Numbers constants;                 /* of a fit */
    Rivals rivals;                     /* of a series that passed */
    const char *expected, *message;
    const char *warning; /* or NULL */
} Series;

typedef struct {
    CheckKind kind;
    const char *quantity; /* a formula; of a stored check, the table's path */
    const char *title;    /* may be "" */
    size_t line;          /* in its case's file; 0 in the first release's runs */
    Words claims;
    const char *erratum;        /* or NULL */
    const char *law, *scale;    /* of a rate: the ledger's law, and its scale; each may be NULL */
    const char *versus;         /* NULL for a fit or a stored check */
    hc_toward toward;           /* as the case declares it */
    Statistic of;               /* of a bound or a ratio */
    Datum between;              /* of a ratio */
    Words terms;                /* of a fit */
    Numbers constants;          /* of a fit: those that the case gives, so that nothing is fitted */
    Sum sum;                    /* of a fit */
    double tolerance, absolute; /* of a stored check */
    const char *warning;        /* from planning, or NULL: the judge adds it to the first series */
    LIST(Series) series;
    Verdict verdict;
} Check;

typedef struct {
    const char *name, *title, *description, *file;
    Dialect dialect;
    size_t ledger; /* its place in the run's */
    Words claims, suites;
    Words errors;        /* outside quantities that are to be treated as relative errors */
    const char *figure;  /* or NULL */
    const char *reading; /* or NULL: which rows and columns of its table are judged */
    Datum source;
    Places points;
    LIST(Check) checks;
    Verdict verdict;
} Case;

/* From the core's table, or from the errors that a case declares; never from the name's looks. */
hc_metric_nature nature_of_metric(const char *name, Words errors);

/* "slope of rel_h1 against h", or the check's own title. */
const char *name_of_check(Arena *memory, const Check *check);

/* The formula whose values the series holds. */
const char *quantity_of(const Check *check, const Series *series);

/* False for the points that a rate only draws. */
bool is_judged(const Check *check, const Sample *sample);

#endif
