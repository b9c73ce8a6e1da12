#include "cli/cli.h"

#include "compare/compare.h"
#include "judge/judge.h"
#include "json/json.h"

static void print_changes(Words messages, const char *heading) {
    enum { SHOWN = 20 };
    for (size_t i = 0; i < messages.count && i < SHOWN; i++)
        printf("%s: %s\n", heading, messages.items[i]);
    if (messages.count > SHOWN)
        printf("%s: and %zu more; --json lists all\n", heading, messages.count - SHOWN);
}

static void print_differences(const Differences *found) {
    static const char *const headings[CHANGE_KINDS] = {[CHANGED_VERDICT] = "verdict changed",
                                                       [DRIFTED_NUMBER] = "number drifted",
                                                       [MISSING] = "missing",
                                                       [CHANGED_CHECK] = "check changed",
                                                       [CONTRADICTION] = "contradiction"};
    const Words *changes = found->changes;
    for (int kind = 0; kind < CHANGE_KINDS; kind++)
        print_changes(changes[kind], headings[kind]);
    FOR_EACH (timing, found->timings)
        printf("timing of %s: %s, %s\n", timing->name, pace_names[timing->verdict],
               timing->message);
    printf(
        "%s: %zu points compared, %zu new; %zu verdicts changed, %zu numbers drifted, %zu missing",
        are_different(found) ? "DIFFERENT" : "same", found->compared, found->added,
        changes[CHANGED_VERDICT].count, changes[DRIFTED_NUMBER].count, changes[MISSING].count);
    if (changes[CHANGED_CHECK].count)
        printf(", %zu checks changed", changes[CHANGED_CHECK].count);
    if (changes[CONTRADICTION].count)
        printf(", %zu contradictions", changes[CONTRADICTION].count);
    putchar('\n');
}

static void add_contradictions(Arena *memory, const char *which, const Run *run,
                               Differences *found) {
    const Words contradictions = find_contradictions(memory, run);
    FOR_EACH (text, contradictions)
        PUSH(memory, found->changes[CONTRADICTION], textf(memory, "in %s: %s", which, *text));
}

static Scope scope_of(const Arguments *given) {
    if (has_flag(given, "points"))
        return SCOPE_POINTS;
    return has_flag(given, "common") ? SCOPE_COMMON : SCOPE_ALL;
}

/* Another machine is no fault of the new run, but runs without timings could never fail. */
static bool has_slowed(const Differences *found) {
    if (!found->timings.count)
        die(EXIT_BAD_INPUT, "--fail-on-slowdown could never fail: the runs share no timed case; "
                            "give one `repeat: 3`, and leave out --points");
    bool slower = false;
    FOR_EACH (timing, found->timings) {
        slower |= timing->verdict == SLOWER;
        if (timing->verdict == NOT_JUDGED)
            note("helmcheck: warning: a slowdown of %s would go unnoticed: %s", timing->name,
                 timing->message);
    }
    return slower;
}

static Status run(Arena *memory, const Arguments *given) {
    const bool with_published = has_flag(given, "published");
    if (given->operands.count != (with_published ? 1 : 2))
        die(EXIT_BAD_INPUT, "compare needs two runs, OLD and NEW, or --published and NEW alone");
    const Run old =
        read_run(memory, with_published ? data_path(memory, "results") : given->operands.items[0]);
    const Run new = read_run(memory, *LAST(given->operands));
    Differences found = compare_runs(memory, &old, &new, scope_of(given));
    add_contradictions(memory, "the old run", &old, &found);
    add_contradictions(memory, "the new run", &new, &found);
    const bool slower = has_flag(given, "fail-on-slowdown") && has_slowed(&found);
    if (has_flag(given, "json"))
        puts(json_of_differences(memory, &found));
    else
        print_differences(&found);
    if (slower)
        note("helmcheck: the new run is slower");
    return are_different(&found) || slower ? EXIT_CHECK_FAILED : EXIT_HOLDS;
}

static const Flag flags[] = {
    {"common", NULL, "compare only what both runs hold, as for a part of a suite", false},
    {"points", NULL, "compare only the values at shared points, as after cases changed", false},
    {"published", NULL, "take the run of the paper suite that comes with helmcheck as OLD", false},
    {"fail-on-slowdown", NULL, "also exit 1 if a timed case is slower", false},
    {"json", NULL, "print every difference as JSON", false},
    {0}};

const Command compare_command = {
    .name = "compare",
    .usage = "OLD NEW [flags]",
    .summary =
        "Compare two runs, each a folder or its run.json. Exits 1 on a changed verdict or check, "
        "a\n"
        "number that drifted beyond rounding, a missing point, or a run that contradicts itself.\n"
        "Timings are judged too, and set the status only with --fail-on-slowdown.",
    .examples = "  helmcheck compare runs/before runs/after\n  helmcheck compare --published "
                "runs/gate --points\n",
    .flags = flags,
    .least_operands = 1,
    .most_operands = 2,
    .run = run};
