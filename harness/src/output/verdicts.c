/* A run's verdicts on standard output. */
#include "output/output.h"

#include "model/breakdown.h"
#include "system/system.h"

typedef struct {
    size_t passed, failed;
    Words told; /* the causes of points without a result that have been printed */
} Tally;

static void print_rivals(Arena *memory, Rivals rivals, bool rejected, const char *heading) {
    Words names = {0};
    FOR_EACH (rival, rivals)
        if (rival->rejected == rejected)
            PUSH(memory, names,
                 rival->term ? textf(memory, "%s in term %zu", rival->factor, rival->term)
                             : rival->factor);
    if (names.count)
        printf("         %s %s\n", heading, joined(memory, names.items, ", "));
}

static void print_failure(Arena *memory, const Case *record, const Check *check,
                          const Series *series) {
    if (check->line)
        printf("         at %s:%zu\n", record->file, check->line);
    const Words lines = table_of_samples(memory, check, series);
    FOR_EACH (line, lines)
        printf("       %s\n", *line);
}

/* A long cause, such as a traceback, is printed whole only once. */
static const char *message_of(Arena *memory, const Series *series, const Fault *fault,
                              Words *told) {
    if (!fault)
        return series->message;
    const bool is_told = is_one_of(fault->message, told->items);
    add_word(memory, told, fault->message);
    const char *quotation = strstr(fault->message, "; it ");
    if (!is_told || !quotation)
        return series->message;
    const size_t kept = strlen(series->message) - strlen(quotation);
    return textf(memory, "%.*s; what it wrote is above", (int)kept, series->message);
}

static void print_check(Arena *memory, const Run *run, const Case *record, const Check *check,
                        bool verbose, Tally *tally) {
    FOR_EACH (series, check->series) {
        const bool passed = series->verdict == PASSED;
        tally->passed += passed;
        tally->failed += !passed;
        if (passed && !verbose)
            continue;
        printf("  %s %s [%s]\n         expected %s\n         measured %s\n",
               passed ? "ok    " : "FAILED", name_of_check(memory, check), series->label,
               series->expected,
               message_of(memory, series, fault_behind(run, check, series), &tally->told));
        if (series->extrapolated.given)
            printf("         extrapolated to %.3f \u00b1 %.3f\n", series->extrapolated.value,
                   series->extrapolated_uncertainty.value);
        print_rivals(memory, series->rivals, true, "rejects a factor of");
        print_rivals(memory, series->rivals, false, "would also pass with");
        if (!passed)
            print_failure(memory, record, check, series);
    }
}

static void print_warnings(Arena *memory, const Case *record) {
    FOR_EACH (check, record->checks)
        FOR_EACH (series, check->series)
            if (series->warning)
                note("warning: %s, %s [%s]: %s", record->name, name_of_check(memory, check),
                     series->label, series->warning);
}

static void print_claims(const Ledger *ledger, bool named) {
    size_t counts[CLAIM_VERDICT_COUNT] = {0}, cited = 0;
    FOR_EACH (claim, ledger->claims) {
        counts[claim->verdict]++;
        cited += claim->cases.count;
        if (claim->warning)
            note("warning: the claim %s: %s", claim->id, claim->warning);
    }
    if (!cited)
        return;
    const char *before = "claims ";
    for (int verdict = 0; verdict < CLAIM_VERDICT_COUNT; verdict++) {
        if (!counts[verdict])
            continue;
        printf("%s%s: %zu", before, claim_verdict_names[verdict], counts[verdict]);
        before = ", ";
    }
    if (named)
        printf(" (%s)", ledger->title);
    putchar('\n');
}

void print_verdicts(Arena *memory, const Run *run, bool verbose) {
    static const char *const words[] = {
        [FAILED] = "FAILED", [PASSED] = "passed", [BROKEN] = "BROKEN"};
    Tally tally = {0};
    FOR_EACH (point, run->points)
        if (point->lack_is_told)
            add_word(memory, &tally.told, lack_of(&point->result, NULL));
    FOR_EACH (record, run->cases) {
        print_warnings(memory, record);
        printf("%s %s\n", words[record->verdict], record->name);
        if (record->reading)
            printf("  read %s\n", record->reading);
        FOR_EACH (check, record->checks)
            print_check(memory, run, record, check, verbose, &tally);
    }
    FOR_EACH (ledger, run->ledgers)
        print_claims(ledger, run->ledgers.count > 1);
    size_t broken = 0, reused = 0;
    FOR_EACH (point, run->points) {
        broken += status_of_result(&point->result) != EXIT_HOLDS;
        reused += point->reused;
    }
    if (reused)
        printf("%zu of %zu points were reused from an earlier run\n", reused, run->points.count);
    if (broken)
        printf("%zu of %zu points lack a result\n", broken, run->points.count);
    printf("series: %zu passed, %zu failed\n", tally.passed, tally.failed);
}
