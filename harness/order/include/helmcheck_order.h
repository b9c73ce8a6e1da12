/* The judge of an order: does y go like x^order?
 *
 * It takes two arrays and the limits of the order, and needs only libm. It never prints or exits,
 * and keeps no state, so any thread may call it. docs/rates.md has its rules. */
#ifndef HELMCHECK_ORDER_H
#define HELMCHECK_ORDER_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define HC_ORDER_TOLERANCE 0.15 /* unless another is given */
#define HC_ORDER_FLOOR 1e-15    /* the usual question's */

/* The end of a series that matters: that of the finest mesh, say. */
typedef enum {
    HC_TOWARD_LEAST_ERROR = 0, /* the end at which the fitted y is smaller */
    HC_TOWARD_ZERO = 1,        /* of x, for a step size */
    HC_TOWARD_INFINITY = 2     /* of x, for a count */
} hc_toward;

typedef enum {
    HC_WINDOW_AUTO = 0, /* judge the asymptotic range, which is found from the data alone */
    HC_WINDOW_WHOLE = 1 /* judge the least-squares slope of all points, and their shape */
} hc_window;

typedef struct {
    double min, max; /* of the slope of log y against log x; -INFINITY or INFINITY for none */
    /* With HC_WINDOW_WHOLE: how far beyond the limits a part of the series may stray. */
    double margin;
    hc_toward toward;
    hc_window window;
    const char *x_name; /* for the message; NULL stands for "x" */
    double floor;       /* a y below it is taken for rounding error, and fails */
} hc_order_question;

/* Only HC_ORDER_HOLDS is a pass. */
typedef enum {
    HC_ORDER_FAILS = 0,
    HC_ORDER_HOLDS = 1,
    HC_ORDER_UNDECIDED = 2, /* a finer mesh is needed */
    HC_ORDER_BAD_INPUT = 3  /* the numbers have no slope, or there is no memory to sort them */
} hc_order_verdict;

/* A number that does not apply is NaN. */
typedef struct {
    hc_order_verdict verdict;
    hc_toward toward;        /* HC_TOWARD_ZERO or HC_TOWARD_INFINITY, as it was resolved */
    size_t used;             /* the window: so many points, counted from that end */
    double slope, intercept; /* what was judged: log y = intercept + slope log x */
    double end_slope;        /* of the last step */
    double uncertainty;      /* two standard errors, or the distance to end_slope if that is more */
    /* From four points on: the exponent's limit q in log y = a + q log x + b step², and half the
     * width of an interval around it. The step is x toward zero, and 1/x toward infinity. */
    double exponent, exponent_uncertainty;
    int drifts; /* 1 if the steps' slopes are drifting out of the limits, else 0 */
    char message[1024];
} hc_order_finding;

#if defined(__GNUC__)
#define HC_ORDER_API __attribute__((visibility("default")))
#else
#define HC_ORDER_API
#endif

/* 1 if error[count] goes like x[count]^order in the asymptotic range, and else 0. Bad input gives
 * 0.
 *
 * The points may come in any order. Against a step size the order is positive, and against a count
 * it is negative. A tolerance of 0 stands for 0.15. `finding` says why, and may be NULL. */
HC_ORDER_API int hc_order_holds(size_t count, const double *x, const double *error, double order,
                                double tolerance, hc_order_finding *finding);

/* The question that hc_order_holds asks, for a caller who wants to change a part of it. */
HC_ORDER_API hc_order_question hc_order_usual_question(double order, double tolerance);

/* Answers any question. Compare the result with HC_ORDER_HOLDS: other verdicts are nonzero too. */
HC_ORDER_API hc_order_verdict hc_judge_order(size_t count, const double *x, const double *y,
                                             const hc_order_question *question,
                                             hc_order_finding *finding);

#ifdef __cplusplus
}
#endif

#endif
