#include "model/ledger.h"

const char *const claim_verdict_names[] = {"not run", "supported",    "differs",
                                           "failed",  "not testable", NULL};
const char *const erratum_verdict_names[] = {"not run", "confirmed", "failed", NULL};

const char *const erratum_kind_names[] = {"correction", "misprint", "extension", NULL};
const char *const figure_kind_names[] = {"error-by-mesh",  "error-by-k", "critical-size", "waves",
                                         "phase-by-angle", "cost",       "prediction",    NULL};

const Claim *find_claim(const Ledger *ledger, const char *id) {
    FOR_EACH (claim, ledger->claims)
        if (same(claim->id, id))
            return claim;
    return NULL;
}

const Erratum *find_erratum(const Ledger *ledger, const char *id) {
    FOR_EACH (erratum, ledger->errata)
        if (same(erratum->id, id))
            return erratum;
    return NULL;
}

const Law *find_law(const Ledger *ledger, const char *id) {
    FOR_EACH (law, ledger->laws)
        if (same(law->id, id))
            return law;
    return NULL;
}

ClaimVerdict verdict_given_errata(const Ledger *ledger, const Claim *claim) {
    ClaimVerdict verdict = CLAIM_SUPPORTED;
    FOR_EACH (erratum, ledger->errata) {
        if (!is_one_of(claim->id, erratum->claims.items))
            continue;
        if (erratum->verdict == ERRATUM_FAILED)
            return CLAIM_FAILED;
        if (erratum->kind == CORRECTION)
            verdict = CLAIM_DIFFERS;
    }
    return verdict;
}
