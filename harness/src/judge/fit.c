/* y = Σ C_j t_j, or y² = Σ (C_j t_j)²: the constants are fitted to the training points, with
 * relative errors weighted alike, and judged on the others. If the case gives the constants, every
 * point is judged. */
#include "judge/trial.h"

#include <assert.h>

/* y^power = Σ weight_j t_j^power */
typedef struct {
    size_t count;
    double power;
    double *terms[MAX_TERMS]; /* each [samples] */
    double weights[MAX_TERMS];
} Law;

static bool fit_weights(const Trial *t, Law *law) {
    const size_t samples = t->series->samples.count;
    double *a = NEW(t->memory, double, (samples * law->count)),
           *b = NEW(t->memory, double, samples);
    size_t rows = 0;
    for (size_t i = 0; i < samples; i++) {
        const Sample *sample = &t->series->samples.items[i];
        if (!sample->used)
            continue;
        for (size_t j = 0; j < law->count; j++)
            a[rows * law->count + j] = pow(law->terms[j][i] / sample->y, law->power);
        b[rows++] = 1;
    }
    return rows >= 3 && rows > law->count && least_squares(rows, law->count, a, b, law->weights);
}

static double predict(const Law *law, size_t sample) {
    double sum = 0;
    for (size_t j = 0; j < law->count; j++)
        sum += law->weights[j] * pow(law->terms[j][sample], law->power);
    return pow(sum, 1 / law->power);
}

/* The prediction becomes each sample's x, so that a plot shows measured against predicted. */
static bool judge_prediction(const Trial *t, const Law *law) {
    Series *series = t->series;
    bool positive = true;
    const char *text = "";
    for (size_t j = 0; j < law->count; j++) {
        const double weight = law->weights[j];
        positive &= weight > 0;
        PUSH(t->memory, series->constants, copysign(pow(fabs(weight), 1 / law->power), weight));
        appendf(t->memory, &text, "%sC%zu = %.4g", j ? ", " : "", j + 1, *LAST(series->constants));
    }
    double worst = 0;
    size_t unseen = 0;
    for (size_t i = 0; i < series->samples.count; i++) {
        Sample *sample = &series->samples.items[i];
        sample->x = predict(law, i);
        if (sample->used)
            continue;
        const double miss = fabs(sample->y / sample->x - 1);
        worst = fmax(worst, isnan(miss) ? INFINITY : miss);
        unseen++;
    }
    if (unseen == 0)
        return conclude(t, false, textf(t->memory, "%s; no point is left to test them on", text));
    series->measured = worst;
    if (t->check->constants.count)
        text = textf(t->memory, "nothing is fitted; the %zu points", unseen);
    else
        appendf(t->memory, &text, " from %zu points; the %zu unseen ones",
                series->samples.count - unseen, unseen);
    return conclude(t, positive && worst <= or_else(series->limits.tolerance, NAN),
                    textf(t->memory, "%s are within %.1f%%", text, 100 * worst));
}

bool judge_fit(const Trial *t) {
    Law law = {.count = t->check->terms.count, .power = t->check->sum == SUM_SQUARES ? 2 : 1};
    assert(law.count >= 1 && law.count <= MAX_TERMS);
    for (size_t j = 0; j < law.count; j++) {
        law.terms[j] = NEW(t->memory, double, t->series->samples.count);
        const char *doubt = evaluate(t, t->check->terms.items[j], law.terms[j]);
        if (doubt)
            return conclude(t, false, doubt);
    }
    const Numbers given = t->check->constants;
    for (size_t j = 0; j < given.count; j++)
        law.weights[j] = pow(given.items[j], law.power);
    if (!given.count && !fit_weights(t, &law))
        return conclude(t, false,
                        "the training points do not determine the constants: a fit needs three "
                        "of them, more than its terms, and terms that differ on them");
    return judge_prediction(t, &law);
}
