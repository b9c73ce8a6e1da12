/* Finds a composite rule for integrands that one Gauss rule does not resolve. */
#ifndef HC_ADAPTIVE_H
#define HC_ADAPTIVE_H

#include "data/part.h"

enum { HC_INTEGRANDS = 4 };

/* Integrals, and those of bounds on their integrands. */
typedef struct {
    hc_scalar value[HC_INTEGRANDS];
    double size[HC_INTEGRANDS];
    int points; /* of their rule */
} hc_sums;

/* |a - b|/scale of one integral; infinite if either is not finite. */
double hc_sums_gap(const hc_sums *a, const hc_sums *b, int integrand, double scale);
void hc_add_sums(hc_sums *total, const hc_sums *more);

typedef struct {
    hc_pieced_cell cell;
    void (*add)(const void *context, const double xi[3], double weight, hc_sums *sums);
    double scale[HC_INTEGRANDS]; /* errors are relative to at least these */

    /* Sets of integrands, by bits. The rule must resolve the first. It is then refined for the
     * second within its fair work, and for the third as far as it can be. */
    unsigned needed, welcome, wanted;

    /* Points of the reference cell that the rule must not overlook. */
    int witness_count;
    const double (*witnesses)[3];

    /* Of evaluations: it settles for five digits past the first, and stops past the second. */
    double fair_work, most_work;
} hc_integral;

enum { HC_MAX_PARTS = 400 };

typedef enum { HC_RESOLVED, HC_DIVERGES, HC_NOT_FINITE, HC_TOO_COSTLY } hc_outcome;

typedef struct {
    hc_outcome outcome; /* for the integrands that are needed */
    int count;
    hc_part parts[HC_MAX_PARTS];
    hc_sums sums;
    double errors[HC_INTEGRANDS], scale[HC_INTEGRANDS]; /* estimated, and relative to these */
    double work;
} hc_refinement;

/* Halves the part with the largest error, along its worst axis, until eight digits are right. */
void hc_refine_integral(const hc_integral *integral, hc_refinement *result);

/* Fills a rule that has room for result->sums.points. */
void hc_write_rule(const hc_integral *integral, const hc_refinement *result, hc_rule *rule);

#endif
