/* Whether a stored run's verdicts follow from its own numbers.
 *
 * Each series must hold the values that its points give, as far as run.json's rounding lets us
 * tell, and one that is marked passed must pass on them. A recorded failure is never questioned: an
 * earlier version may have had another reason. */
#include "judge/judge.h"
#include "judge/trial.h"
#include "judge/verdicts.h"

typedef struct {
    Arena *memory;
    const Run *run;
    Words found;
} Audit;

PRINTF(2) static void report(Audit *audit, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    PUSH(audit->memory, audit->found, vtextf(audit->memory, pattern, arguments));
    va_end(arguments);
}

static void expect_verdict(Audit *audit, const char *what, const char *recorded, const char *due) {
    if (!same(recorded, due))
        report(audit, "%s is marked %s, but what it rests on makes it %s", what, recorded, due);
}

static bool agree(double a, double b, double allowed) {
    if (!isfinite(a) || !isfinite(b))
        return !isfinite(a) && !isfinite(b);
    return fabs(a - b) <= allowed + 1e-8 * fabs(a);
}

/* How far the rounding of its samples can move what a series measures. */
static double slack_of(const Check *check, const Series *series) {
    const double size = isfinite(series->measured) ? fabs(series->measured) : 0;
    const bool direct = limits_values(check->kind);
    return direct ? 1e-12 * size : 1e-8 * fmax(size, 1);
}

/* `again` holds the values that the points give, and gets the recorded ones in their place. */
static const char *restore_samples(const Trial *again, const Series *recorded) {
    const double *blur = blur_of_samples(again);
    const bool predicted = again->check->kind == CHECK_FIT;
    for (size_t i = 0; i < recorded->samples.count; i++) {
        const Sample *kept = &recorded->samples.items[i];
        Sample *due = &again->series->samples.items[i];
        if (!agree(kept->y, due->y, blur[i]) || (!predicted && !agree(kept->x, due->x, 0)))
            return textf(again->memory,
                         "has (%.10g, %.10g) at %s, where the point gives (%.10g, %.10g)", kept->x,
                         kept->y, name_of_sample(again, kept), due->x, due->y);
        due->x = kept->x;
        due->y = kept->y;
    }
    return NULL;
}

/* Where two values are equally near their limits, a bound may name either. */
static bool is_among_values(const Check *check, const Series *series) {
    if (!limits_values(check->kind) || check->of != OF_EVERY)
        return false;
    FOR_EACH (sample, series->samples)
        if (sample->y == series->measured)
            return true;
    return false;
}

/* NULL, or the first thing in the series that its points do not bear out. */
static const char *discrepancy(const Trial *recorded) {
    Arena *memory = recorded->memory;
    const Series *series = recorded->series;
    const double slack = slack_of(recorded->check, series);
    Check check = *recorded->check;
    check.tolerance += slack;
    Series again = planned_copy(memory, series);
    again.limits = widened(series->limits, slack);
    Trial trial = *recorded;
    trial.check = &check;
    trial.series = &again;
    const char *doubt = gather(&trial), *mismatch = restore_samples(&trial, series);
    if (mismatch || series->verdict != PASSED)
        return mismatch;
    if (doubt || !holds(&trial))
        return textf(memory, "is marked passed, but its points fail: %s",
                     doubt ? doubt : again.message);
    for (size_t i = 0; i < again.samples.count; i++)
        if (again.samples.items[i].used != series->samples.items[i].used)
            return "has another window than its points give";
    if (!agree(series->measured, again.measured, slack) && !is_among_values(&check, series))
        return textf(memory, "is said to measure %.10g, but its points give %.10g",
                     series->measured, again.measured);
    return NULL;
}

static bool uses_only(const Check *check, const Series *series, const bool *listed) {
    FOR_EACH (sample, series->samples)
        if (!listed[sample->point] || (check->kind == CHECK_RATIO && !listed[sample->partner]))
            return false;
    return true;
}

static void audit_case(Audit *audit, const Case *record) {
    Arena scratch = {0};
    bool *listed = NEW(&scratch, bool, audit->run->points.count);
    FOR_EACH (place, record->points)
        listed[*place] = true;
    FOR_EACH (check, record->checks) {
        const char *name = textf(&scratch, "%s, %s", record->name, name_of_check(&scratch, check));
        FOR_EACH (series, check->series) {
            const Trial recorded = {.memory = &scratch,
                                    .points = audit->run->points.items,
                                    .record = record,
                                    .check = check,
                                    .series = series};
            const char *cause = uses_only(check, series, listed)
                                    ? discrepancy(&recorded)
                                    : "has a point that its case does not list";
            if (cause)
                report(audit, "%s [%s] %s", name, series->label, cause);
        }
        expect_verdict(audit, name, verdict_names[check->verdict],
                       verdict_names[verdict_on_check(check)]);
    }
    expect_verdict(audit, textf(&scratch, "the case %s", record->name),
                   verdict_names[record->verdict],
                   verdict_names[verdict_on_case(audit->run, record)]);
    release(&scratch);
}

static void expect_cases(Audit *audit, const char *id, Words recorded, Words due) {
    if (!same_words(recorded, due))
        report(audit, "%s lists other cases than those that cite it", id);
}

static void audit_ledger(Audit *audit, const Ledger *ledger) {
    FOR_EACH (erratum, ledger->errata) {
        const Erratum due = judged_erratum(audit->memory, audit->run, ledger, *erratum);
        expect_cases(audit, erratum->id, erratum->cases, due.cases);
        expect_verdict(audit, erratum->id, erratum_verdict_names[erratum->verdict],
                       erratum_verdict_names[due.verdict]);
    }
    FOR_EACH (claim, ledger->claims) {
        const Claim due = judged_claim(audit->memory, audit->run, ledger, *claim);
        expect_cases(audit, claim->id, claim->cases, due.cases);
        expect_verdict(audit, claim->id, claim_verdict_names[claim->verdict],
                       claim_verdict_names[due.verdict]);
    }
}

Words find_contradictions(Arena *memory, const Run *run) {
    Audit audit = {.memory = memory, .run = run};
    FOR_EACH (record, run->cases)
        audit_case(&audit, record);
    FOR_EACH (ledger, run->ledgers)
        audit_ledger(&audit, ledger);
    expect_verdict(&audit, "the run", verdict_names[run->verdict],
                   verdict_names[verdict_of_status(status_of_run(run))]);
    return audit.found;
}
