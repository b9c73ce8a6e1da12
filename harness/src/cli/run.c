#include "cli/cli.h"

#include "measure/measure.h"
#include "output/output.h"
#include "plan/plan.h"
#include "json/json.h"

static void read_shard_flag(Arena *memory, const char *text, Budget *budget) {
    char *count = copied(memory, text);
    const char *index = strsep(&count, "/");
    double i = 0, n = 0;
    if (!count || !parse_number(index, &i) || !parse_number(count, &n) || i != floor(i) ||
        n != floor(n) || i < 1 || i > n || n > MAX_SHARDS)
        die(EXIT_BAD_INPUT, "--shard must be I/N with I from 1 to N, and N at most %d, not '%s'",
            MAX_SHARDS, text);
    budget->shard = (int)i;
    budget->shards = (int)n;
}

static Budget read_budget(Arena *memory, const Arguments *given) {
    const double usual = 0.85 * hc_machine_memory() / 0x1p30;
    const int cores = hc_usable_cores();
    Budget budget = {.jobs = flag_whole(given, "jobs", 1, 1024, cores),
                     .cores = cores,
                     .memory = 0x1p30 * flag_number(given, "memory", 1e-3, 1e9, usual)};
    if (flag_text(given, "shard"))
        read_shard_flag(memory, flag_text(given, "shard"), &budget);
    return budget;
}

static void list_work(Arena *memory, Points points, Places places, const Budget *budget,
                      const Store *store) {
    double seconds = 0, largest = 0;
    size_t stored = 0;
    printf("%10s %9s %10s %-8s %s\n", "seconds", "MiB", "unknowns", "solver", "point");
    FOR_EACH (place, places) {
        const Point *point = &points.items[*place];
        const bool done = is_stored(memory, *point, store);
        printf("%10.3f %9.0f %10.0f %-8s %s%s%s\n", point->seconds, point->bytes / 0x1p20,
               point->dofs, point->solver, describe(memory, point->request.inputs),
               point->search.metric ? " (search)" : "", done ? " (stored)" : "");
        if (done)
            stored++;
        else
            seconds += point->seconds;
        largest = fmax(largest, point->bytes);
    }
    printf("%zu points, %zu of them stored; about %s with %d job%s; the largest needs about %.2g "
           "GiB of %.3g\n",
           places.count, stored, duration(memory, seconds / fmin(budget->jobs, budget->cores)),
           budget->jobs, plural((size_t)budget->jobs), largest / 0x1p30, budget->memory / 0x1p30);
}

/* Each distinct warning once. */
static void print_warnings(Arena *memory, Points points) {
    Words printed = {0};
    FOR_EACH (point, points) {
        if (!point->warning || is_one_of(point->warning, printed.items))
            continue;
        PUSH(memory, printed, point->warning);
        size_t count = 0;
        FOR_EACH (other, points)
            count += same_or_absent(other->warning, point->warning);
        note("warning: at %zu point%s, such as %s: %s", count, plural(count),
             describe(memory, point->request.inputs), point->warning);
    }
}

/* A search that fails is a failed check, and checks are the merge's to judge. */
static Status finish_shard(Arena *memory, Run *run, Places places, const Budget *budget,
                           const char *folder) {
    run->shard = (Shard){.index = budget->shard,
                         .count = budget->shards,
                         .plan = digest_of_plan(memory, run),
                         .points = places};
    write_shard(memory, textf(memory, "%s/shard.json", folder), run);
    printf("shard %d of %d: %zu points measured; `helmcheck merge` judges the checks\n",
           budget->shard, budget->shards, places.count);
    Status status = EXIT_HOLDS;
    FOR_EACH (place, places)
        status = worse_status(status, status_of_result(&run->points.items[*place].result));
    return status == EXIT_CHECK_FAILED ? EXIT_HOLDS : status;
}

static Selection read_selection(Arena *memory, const Arguments *given) {
    const char *suite = flag_text(given, "suite");
    const Selection chosen = {.paths = given->operands,
                              .cases = flag_words(memory, given, "case"),
                              .claims = flag_words(memory, given, "claim"),
                              .suite = suite ? lowered(memory, suite) : NULL,
                              .allow_commands = has_flag(given, "allow-commands")};
    FOR_EACH (claim, chosen.claims)
        *claim = lowered(memory, *claim);
    if (!suite && !chosen.paths.count && !chosen.cases.count && !chosen.claims.count)
        die(EXIT_BAD_INPUT, "no check is selected: give case files, or --suite, --case or --claim");
    return chosen;
}

static Store store_in(Arena *memory, const Arguments *given, const Run *run, int lock) {
    if (!has_flag(given, "out"))
        return (Store){0};
    Store store = open_store(memory, flag_text(given, "out"), run->provenance.build.id, lock);
    store.reuses_commands = has_flag(given, "reuse-commands");
    return store;
}

static Status run_cases(Arena *memory, const Arguments *given) {
    const Selection chosen = read_selection(memory, given);
    const Budget budget = read_budget(memory, given);
    const bool dry = has_flag(given, "dry-run");
    const char *folder = dry ? flag_text(given, "out") : need_flag(given, "out");
    const double started = now();
    Run run = make_plan(memory, &chosen);
    run.provenance = describe_run(memory, &budget);
    const Places places = points_to_measure(memory, run.points, &budget);
    if (dry) {
        const Store store = store_in(memory, given, &run, -1);
        list_work(memory, run.points, places, &budget, &store);
    }
    check_fit(memory, run.points, places, &budget);
    if (dry)
        return EXIT_HOLDS;
    Store store = store_in(memory, given, &run, claim_folder(memory, folder));
    print_warnings(memory, run.points);
    if (places.count)
        warn_of_slow_kernel(memory);
    run.provenance.effort.solves = measure_points(memory, run.points, places, &budget, &store);
    run.provenance.effort.seconds = round((now() - started) * 100) / 100;
    if (budget.shards)
        return finish_shard(memory, &run, places, &budget, folder);
    return conclude_run(memory, &run, folder, has_flag(given, "verbose"));
}

static const Flag flags[] = {
    {"out", "DIR", "where the results go; a run into the same folder resumes", false},
    {"suite", "NAME", "only the cases of this suite: gate, paper, nightly, or your own", false},
    {"case", "NAME", "only this case; may be repeated", true},
    {"claim", "ID", "only the cases that cite this claim; may be repeated", true},
    {"jobs", "N", "points at a time (default: the number of cores)", false},
    {"memory", "GIB", "the budget of all jobs together (default: 85% of the machine's)", false},
    {"shard", "I/N", "measure only part I of N, for `helmcheck merge`", false},
    {"dry-run", NULL, "list the points and their estimated cost, and solve nothing", false},
    {"allow-commands", NULL, "let cases run the programs that they name", false},
    {"reuse-commands", NULL, "trust what those programs gave in earlier runs into DIR", false},
    {"verbose", NULL, "print the series that pass as well", false},
    {0}};

const Command run_cases_command = {
    .name = "run",
    .usage = "[PATH...] [--suite NAME] --out DIR [flags]",
    .summary = "Run case files, or folders of them, and write DIR/run.json and DIR/junit.xml.\n"
               "Without a PATH, the cases are those shipped with helmcheck.",
    .examples = "  helmcheck run --suite gate --out runs/gate\n"
                "  helmcheck run --claim corollary-5.1 --suite gate --out runs/claim --verbose\n"
                "  helmcheck run --suite paper --dry-run\n",
    .flags = flags,
    .most_operands = SIZE_MAX,
    .run = run_cases};
