/* What the files of the judge share. */
#ifndef ORDER_H
#define ORDER_H

#include "helmcheck_order.h"

#include <math.h>
#include <stdbool.h>

/* A point in log-log. */
typedef struct {
    double x, y;
} Knot;

/* Knots with distinct x, from the coarsest to the finest. "Finest" is the end that matters. */
typedef struct {
    const Knot *knots;
    size_t count;
} Curve;

static inline const Knot *finest(Curve curve) {
    return &curve.knots[curve.count - 1];
}

/* Its finest `count` knots. */
static inline Curve tail_of(Curve curve, size_t count) {
    return (Curve){curve.knots + curve.count - count, count};
}

static inline double slope_between(const Knot *a, const Knot *b) {
    return (b->y - a->y) / (b->x - a->x);
}

/* The logarithm of the factor between their x. */
static inline double distance_between(const Knot *a, const Knot *b) {
    return fabs(b->x - a->x);
}

/* Whether their x differ by this factor or more, but for rounding. */
static inline bool differ_by(const Knot *a, const Knot *b, double factor) {
    return distance_between(a, b) >= log(factor) - 1e-9;
}

/* Whether a slope lies within the limits, once each is moved outward by `slack`. NaN does not. */
static inline bool is_allowed(const hc_order_question *question, double slope, double slack) {
    return slope >= question->min - slack && slope <= question->max + slack;
}

/* ---- fit.c ---- */

typedef struct {
    double intercept, slope;
    double scatter;        /* the standard deviation of y about the line */
    double standard_error; /* of the slope */
} Line;

/* By least squares, through three knots or more. */
Line hc_order_fit_line(Curve curve);

/* Sets the finding's exponent and its uncertainty, from four knots or more. */
void hc_order_extrapolate(Curve curve, hc_order_finding *finding);

/* ---- range.c ---- */

/* The asymptotic range of a curve, and how its steps behave there. It knows nothing of limits. */
typedef struct {
    Curve window;  /* three knots or more, and always the finest */
    bool scatters; /* the steps scatter about one slope; otherwise they follow a trend */
    double last_step, step_before; /* their slopes */
    double last_two_steps;         /* the slope over both */
    double noise;    /* of scatter: the largest change of slope before the last step */
    double forecast; /* of a trend: the slope that it leads to on a mesh four times finer */
    bool is_rough;   /* of a trend: a knot within the last two steps lies far off them */
} Range;

/* `room` holds curve.count knots. */
Range hc_order_find_range(Curve curve, Knot *room);

/* ---- automatic.c, whole.c: each fills in the finding, but for its direction ---- */

void hc_order_judge_range(Curve curve, const Range *range, const hc_order_question *question,
                          hc_order_finding *finding);
void hc_order_judge_whole(Curve curve, const hc_order_question *question,
                          hc_order_finding *finding);

/* Whether the range's steps are leaving the limits. */
bool hc_order_drifts(const Range *range, const hc_order_question *question);

/* ---- message.c: each adds to the finding's message ---- */

__attribute__((format(printf, 2, 3))) void hc_order_say(hc_order_finding *finding,
                                                        const char *pattern, ...);

/* "h = 0.025 to 0.4" */
void hc_order_say_span(hc_order_finding *finding, const char *x_name, Curve curve);

/* "; between neighbours: 1.930, 1.980" */
void hc_order_say_steps(hc_order_finding *finding, Curve curve);

#endif
