/* The question that a test of a solver asks. */
#include "order.h"

hc_order_question hc_order_usual_question(double order, double tolerance) {
    if (tolerance == 0)
        tolerance = HC_ORDER_TOLERANCE;
    /* An error falls toward the fine end, so the order's sign says which end that is. */
    hc_toward toward = HC_TOWARD_LEAST_ERROR;
    if (order > 0)
        toward = HC_TOWARD_ZERO;
    if (order < 0)
        toward = HC_TOWARD_INFINITY;
    return (hc_order_question){.min = order - tolerance,
                               .max = order + tolerance,
                               .toward = toward,
                               .window = HC_WINDOW_AUTO,
                               .floor = HC_ORDER_FLOOR};
}

int hc_order_holds(size_t count, const double *x, const double *error, double order,
                   double tolerance, hc_order_finding *finding) {
    const hc_order_question question = hc_order_usual_question(order, tolerance);
    return hc_judge_order(count, x, error, &question, finding) == HC_ORDER_HOLDS;
}
