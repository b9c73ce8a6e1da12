/* Verdicts, from series up to the claims and the run. */
#include "judge/verdicts.h"

#include "judge/judge.h"

Verdict verdict_on_check(const Check *check) {
    FOR_EACH (series, check->series)
        if (series->verdict != PASSED)
            return FAILED;
    return check->series.count ? PASSED : FAILED;
}

Verdict verdict_on_case(const Run *run, const Case *record) {
    FOR_EACH (place, record->points)
        if (lack_of(&run->points.items[*place].result, record->name))
            return BROKEN;
    FOR_EACH (check, record->checks)
        if (check->verdict != PASSED)
            return FAILED;
    return record->checks.count ? PASSED : FAILED;
}

typedef struct {
    Words cases;
    bool holds; /* no check failed, nor stood in a broken case */
    bool rejects_a_rival;
} Evidence;

static bool rejects_a_rival(const Check *check) {
    FOR_EACH (series, check->series)
        FOR_EACH (rival, series->rivals)
            if (rival->rejected)
                return true;
    return false;
}

/* The checks that cite this claim, or confirm this erratum. The other id is NULL. */
static Evidence gather_evidence(Arena *memory, const Run *run, const Ledger *ledger,
                                const char *claim, const char *erratum) {
    Evidence evidence = {.holds = true};
    FOR_EACH (record, run->cases) {
        if (ledger_of(run, record) != ledger)
            continue;
        FOR_EACH (check, record->checks) {
            const bool cites = claim ? is_one_of(claim, check->claims.items)
                                     : same_or_absent(erratum, check->erratum);
            if (!cites)
                continue;
            add_word(memory, &evidence.cases, record->name);
            evidence.holds &= check->verdict == PASSED && record->verdict != BROKEN;
            evidence.rejects_a_rival |= rejects_a_rival(check);
        }
    }
    return evidence;
}

Erratum judged_erratum(Arena *memory, const Run *run, const Ledger *ledger, Erratum erratum) {
    const Evidence evidence = gather_evidence(memory, run, ledger, NULL, erratum.id);
    erratum.cases = evidence.cases;
    if (!evidence.holds)
        erratum.verdict = ERRATUM_FAILED;
    else if (evidence.cases.count)
        erratum.verdict = ERRATUM_CONFIRMED;
    else
        erratum.verdict = ERRATUM_NOT_RUN;
    return erratum;
}

static ClaimVerdict verdict_on_claim(const Ledger *ledger, const Claim *claim, Evidence evidence) {
    if (!evidence.holds)
        return CLAIM_FAILED;
    if (claim->untestable)
        return CLAIM_NOT_TESTABLE;
    if (!evidence.cases.count)
        return CLAIM_NOT_RUN;
    return verdict_given_errata(ledger, claim);
}

Claim judged_claim(Arena *memory, const Run *run, const Ledger *ledger, Claim claim) {
    const Evidence evidence = gather_evidence(memory, run, ledger, claim.id, NULL);
    claim.cases = evidence.cases;
    claim.verdict = verdict_on_claim(ledger, &claim, evidence);
    claim.warning = NULL;
    const bool stands = claim.verdict == CLAIM_SUPPORTED || claim.verdict == CLAIM_DIFFERS;
    if (stands && !evidence.rejects_a_rival && !claim.slack)
        claim.warning =
            "its checks hold, but reject no rival law; tighten a limit or widen a range, or "
            "admit it under `slack` in the ledger";
    return claim;
}

Status status_of_run(const Run *run) {
    Status status = run->cases.count ? EXIT_HOLDS : EXIT_CHECK_FAILED;
    FOR_EACH (record, run->cases)
        if (record->verdict != PASSED)
            status = EXIT_CHECK_FAILED;
    FOR_EACH (point, run->points)
        status = worse_status(status, status_of_result(&point->result));
    return status;
}

Verdict verdict_of_status(Status status) {
    if (status == EXIT_HOLDS)
        return PASSED;
    return status == EXIT_CHECK_FAILED ? FAILED : BROKEN;
}

Status judge_run(Arena *memory, Run *run) {
    FOR_EACH (record, run->cases)
        weigh_unknown_statuses(memory, run, record);
    FOR_EACH (record, run->cases) {
        FOR_EACH (check, record->checks) {
            FOR_EACH (series, check->series)
                judge_series(memory, run->points.items, record, check, series);
            check->verdict = verdict_on_check(check);
        }
        record->verdict = verdict_on_case(run, record);
    }
    FOR_EACH (ledger, run->ledgers) {
        FOR_EACH (erratum, ledger->errata)
            *erratum = judged_erratum(memory, run, ledger, *erratum);
        FOR_EACH (claim, ledger->claims)
            *claim = judged_claim(memory, run, ledger, *claim);
    }
    const Status status = status_of_run(run);
    run->verdict = verdict_of_status(status);
    return status;
}
