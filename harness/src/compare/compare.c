/* Two runs, from their verdicts down to their cases. */
#include "compare/comparison.h"

static Side side_of(Arena *memory, const Run *run, const Run *other) {
    const Side side = {run, NEW(memory, const char *, run->points.count),
                       NEW(memory, Words, run->points.count)};
    for (size_t i = 0; i < run->points.count; i++)
        side.identities[i] = identity_of_point(memory, &run->points.items[i]);
    identify_rows(memory, side, other);
    return side;
}

/* In a part of a run, a verdict that rests on other cases is no like thing. */
static bool is_comparable(const Comparison *c, Words old_cases, Words new_cases) {
    return !c->common || same_words(old_cases, new_cases);
}

static void compare_ledgers(const Comparison *c, const Ledger *old, const Ledger *new) {
    FOR_EACH (claim, old->claims) {
        const Claim *other = find_claim(new, claim->id);
        if (!other && !c->common)
            add_change(c, MISSING, "%s", claim->id);
        if (other && is_comparable(c, claim->cases, other->cases))
            compare_verdicts(c, claim->id, claim_verdict_names[claim->verdict],
                             claim_verdict_names[other->verdict]);
    }
    FOR_EACH (erratum, old->errata) {
        const Erratum *other = find_erratum(new, erratum->id);
        if (!other && !c->common)
            add_change(c, MISSING, "%s", erratum->id);
        if (other && is_comparable(c, erratum->cases, other->cases))
            compare_verdicts(c, erratum->id, erratum_verdict_names[erratum->verdict],
                             erratum_verdict_names[other->verdict]);
    }
}

/* A ledger's path depends on where the run was started, and its title may be reworded. */
static Ledger counterpart(const Run *run, const Ledger *ledger) {
    Ledger best = {0};
    int most = 0;
    FOR_EACH (other, run->ledgers) {
        const int likeness =
            2 * same_or_absent(other->title, ledger->title) + same(other->file, ledger->file);
        if (likeness > most) {
            best = *other;
            most = likeness;
        }
    }
    return best;
}

static void compare_case(const Comparison *c, const Case *old) {
    const char *what = textf(c->memory, "case %s", old->name);
    const Case *new = find_case(c->new.run, old->name);
    if (!new) {
        if (!c->common)
            add_change(c, MISSING, "%s", what);
        return;
    }
    compare_verdicts(c, what, verdict_names[old->verdict], verdict_names[new->verdict]);
    compare_checks(c, old, new);
    compare_timings(c, old, new);
}

static Words declared_errors(Arena *memory, const Run *run) {
    Words errors = {0};
    FOR_EACH (record, run->cases)
        FOR_EACH (name, record->errors)
            add_word(memory, &errors, *name);
    return errors;
}

Differences compare_runs(Arena *memory, const Run *old, const Run *new, Scope scope) {
    Differences found = {0};
    const Comparison c = {.memory = memory,
                          .old = side_of(memory, old, new),
                          .new = side_of(memory, new, old),
                          .common = scope != SCOPE_ALL,
                          .errors = declared_errors(memory, old),
                          .found = &found};
    compare_points(&c);
    if (scope == SCOPE_POINTS)
        return found;
    compare_verdicts(&c, "the run", verdict_names[old->verdict], verdict_names[new->verdict]);
    FOR_EACH (ledger, old->ledgers) {
        const Ledger other = counterpart(new, ledger);
        compare_ledgers(&c, ledger, &other);
    }
    FOR_EACH (record, old->cases)
        compare_case(&c, record);
    return found;
}
