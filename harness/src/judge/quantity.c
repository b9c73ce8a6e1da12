/* A quantity's value at a point, and every reason not to trust it. */
#include "judge/trial.h"

hc_metric_nature nature_of(const Trial *t, const char *name) {
    return nature_of_metric(name, t->record->errors);
}

static const char *doubt_variable(const Trial *t, const char *name, const Point *point) {
    const Failure *failure = find_failure(&point->result, name);
    if (failure)
        return failure->fault.message;
    const double value = point_variable(name, point);
    if (!isfinite(value))
        return textf(t->memory, "%s is missing or not finite", name);
    const hc_metric_nature nature = nature_of(t, name);
    double floor = 0;
    if (nature == HC_RELATIVE_ERROR) {
        if (value < 0)
            return textf(t->memory, "%s = %.3g is negative", name, value);
        floor = error_floor(residual_for(&point->result, name));
    } else if (kind_of(t->check->kind)->needs_leading_digits && nature != HC_DATA_NORM &&
               is_one_of(name, point->request.metrics.items)) {
        floor = ROUNDING;
    }
    if (fabs(value) < floor)
        return textf(t->memory, "%s = %.3g is at the rounding floor of %.2g", name, value, floor);
    return NULL;
}

/* Of the solves that the formula's metrics come from; without any, of the whole point. */
static Optional residual_behind(const hc_formula *formula, const Result *result) {
    Optional worst = {0};
    const char *name;
    for (size_t i = 0; (name = hc_formula_variable(formula, i)); i++)
        if (find_measurement(result, name))
            worst = worse_residual(worst, residual_for(result, name));
    return worst.given ? worst : result->facts[FACT_RESIDUAL];
}

static const char *doubt_point(const Trial *t, const hc_formula *formula, const Point *point) {
    const Result *result = &point->result;
    if (!result->measured)
        return lack_of(result, NULL);
    if (result->unsound)
        return result->unsound;
    const Optional residual = residual_behind(formula, result);
    if (!is_sound_residual(residual))
        return textf(t->memory, "the residual %.3g exceeds %g", residual.value, RESIDUAL_LIMIT);
    const char *name;
    for (size_t i = 0; (name = hc_formula_variable(formula, i)); i++) {
        const char *doubt = doubt_variable(t, name, point);
        if (doubt)
            return doubt;
    }
    return NULL;
}

static double value_at(const hc_formula *formula, const Point *point) {
    double variables[HC_FORMULA_MAX_VARIABLES];
    bind_variables(formula, point->request.inputs, &point->result, variables);
    return point->result.measured ? real_value(formula, variables) : NAN;
}

static const char *evaluate_side(const Trial *t, const char *text, bool partners, double *values) {
    hc_formula *formula = NULL;
    hc_error error;
    if (hc_formula_parse(text, &formula, &error) != HC_OK)
        return textf(t->memory, "'%s' is no formula: %s", text, error.message);
    const char *first_doubt = NULL;
    for (size_t i = 0; i < t->series->samples.count; i++) {
        const Sample *sample = &t->series->samples.items[i];
        const Point *point = &t->points[partners ? sample->partner : sample->point];
        values[i] = value_at(formula, point);
        if (first_doubt || !is_judged(t->check, sample))
            continue;
        const char *doubt = doubt_point(t, formula, point);
        if (!doubt && isnan(values[i]))
            doubt = "the quantity is not a finite real number";
        if (doubt)
            first_doubt = textf(t->memory, "at %s: %s", name_of_point(t->memory, point), doubt);
    }
    hc_formula_destroy(formula);
    return first_doubt;
}

const char *evaluate(const Trial *t, const char *formula, double *values) {
    return evaluate_side(t, formula, false, values);
}

const char *gather(const Trial *t) {
    const Check *check = t->check;
    const char *quantity = quantity_of(check, t->series);
    const size_t count = t->series->samples.count;
    double *values = NEW(t->memory, double, count), *divisors = NEW(t->memory, double, count);
    const char *doubt = evaluate(t, quantity, values);
    if (check->kind == CHECK_RATIO) {
        const char *doubt_below = evaluate_side(t, quantity, true, divisors);
        doubt = doubt ? doubt : doubt_below;
    }
    for (size_t i = 0; i < count; i++) {
        Sample *sample = &t->series->samples.items[i];
        sample->y = check->kind == CHECK_RATIO ? values[i] / divisors[i] : values[i];
        sample->x = check->versus ? point_variable(check->versus, &t->points[sample->point])
                                  : (double)i + 1;
    }
    return count ? doubt : "no point lies in the window";
}

/* Each variable in turn is moved up and down by twice its last digit. */
static double blur_at(const hc_formula *formula, const Point *point) {
    double variables[HC_FORMULA_MAX_VARIABLES], blur = 0;
    const size_t count = bind_variables(formula, point->request.inputs, &point->result, variables);
    const double value = real_value(formula, variables), step = 2 * pow(10, 1 - RUN_DIGITS);
    for (size_t i = 0; i < count; i++) {
        const double kept = variables[i];
        variables[i] = kept * (1 + step);
        const double up = fabs(real_value(formula, variables) - value);
        variables[i] = kept * (1 - step);
        const double down = fabs(real_value(formula, variables) - value);
        variables[i] = kept;
        blur += fmax(0, fmax(up, down));
    }
    return blur;
}

const double *blur_of_samples(const Trial *t) {
    double *blur = NEW(t->memory, double, t->series->samples.count);
    hc_formula *formula = NULL;
    if (hc_formula_parse(quantity_of(t->check, t->series), &formula, NULL) != HC_OK)
        return blur;
    for (size_t i = 0; i < t->series->samples.count; i++) {
        const Sample *sample = &t->series->samples.items[i];
        blur[i] = blur_at(formula, &t->points[sample->point]);
        if (t->check->kind == CHECK_RATIO) {
            const Point *below = &t->points[sample->partner];
            blur[i] = (blur[i] + fabs(sample->y) * blur_at(formula, below)) /
                      fabs(value_at(formula, below));
        }
    }
    hc_formula_destroy(formula);
    return blur;
}
