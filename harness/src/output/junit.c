/* junit.xml: a test suite for each case, and a test for each series. A series that fails is a
 * failure, and one that could not be judged for want of a result is an error. */
#include "output/output.h"

#include "model/breakdown.h"
#include "system/system.h"

typedef enum { TEST_PASSED, TEST_FAILED, TEST_BROKE, ENDING_COUNT } Ending;

typedef struct {
    const char *name, *message;
    const char *warning; /* or NULL */
    Words table;         /* of a series' samples */
    Ending outcome;
    size_t line; /* of the check; 0 for a point */
} TestCase;

typedef LIST(TestCase) TestCases;

static void write_escaped(FILE *file, const char *text) {
    Arena scratch = {0};
    for (const char *c = printable(&scratch, text); *c; c++) {
        if (strchr("&<>\"'\n\t", *c))
            fprintf(file, "&#%d;", *c);
        else
            fputc(*c, file);
    }
    release(&scratch);
}

static void attribute(FILE *file, const char *name, const char *value) {
    fprintf(file, " %s=\"", name);
    write_escaped(file, value);
    fputc('"', file);
}

/* A search that finds no mesh has failed, but nothing broke. */
static Ending ending_of(const Series *series, const Fault *fault) {
    if (series->verdict == PASSED)
        return TEST_PASSED;
    return fault && fault->status != EXIT_CHECK_FAILED ? TEST_BROKE : TEST_FAILED;
}

/* One test for each cause that no series shows, so that a broken case never looks sound. */
static void add_other_breakdowns(Arena *memory, const Run *run, const Case *record, Words shown,
                                 TestCases *tests) {
    Breakdowns others = {0};
    FOR_EACH (place, record->points) {
        const char *lack = lack_of(&run->points.items[*place].result, record->name);
        if (lack && !is_one_of(lack, shown.items))
            add_breakdown(memory, &others, lack, *place);
    }
    FOR_EACH (other, others) {
        const Point *first = &run->points.items[other->points.items[0]];
        const char *name = textf(memory, "the point %s", describe(memory, first->request.inputs));
        if (other->points.count > 1)
            appendf(memory, &name, " and %zu more", other->points.count - 1);
        PUSH(memory, *tests, {.name = name, .message = other->cause, .outcome = TEST_BROKE});
    }
}

static TestCases tests_of(Arena *memory, const Run *run, const Case *record) {
    TestCases tests = {0};
    Words shown = {0};
    size_t number = 0;
    FOR_EACH (check, record->checks) {
        number++;
        FOR_EACH (series, check->series) {
            const Fault *fault = fault_behind(run, check, series);
            if (fault)
                add_word(memory, &shown, fault->message);
            PUSH(memory, tests,
                 {.name = textf(memory, "%zu. %s [%s]", number, name_of_check(memory, check),
                                series->label),
                  .message =
                      textf(memory, "expected %s; measured %s", series->expected, series->message),
                  .warning = series->warning,
                  .table = table_of_samples(memory, check, series),
                  .line = check->line,
                  .outcome = ending_of(series, fault)});
        }
    }
    add_other_breakdowns(memory, run, record, shown, &tests);
    return tests;
}

/* Some readers show a failure's message, and some its body. */
static void write_test(FILE *file, const Case *record, const TestCase *test, double seconds) {
    fputs("    <testcase", file);
    attribute(file, "classname", record->name);
    attribute(file, "name", test->name);
    attribute(file, "file", record->file);
    if (test->line)
        fprintf(file, " line=\"%zu\"", test->line);
    fprintf(file, " time=\"%.6f\">", seconds);
    if (test->outcome != TEST_PASSED) {
        const char *element = test->outcome == TEST_FAILED ? "failure" : "error";
        fprintf(file, "<%s", element);
        attribute(file, "message", test->message);
        fputc('>', file);
        write_escaped(file, test->message);
        FOR_EACH (line, test->table) {
            fputc('\n', file);
            write_escaped(file, *line);
        }
        fprintf(file, "</%s>", element);
    }
    if (test->warning) {
        fputs("<system-out>warning: ", file);
        write_escaped(file, test->warning);
        fputs("</system-out>", file);
    }
    fputs("</testcase>\n", file);
}

static void write_suite(Arena *memory, FILE *file, const Run *run, const Case *record) {
    const TestCases tests = tests_of(memory, run, record);
    size_t counts[ENDING_COUNT] = {0};
    FOR_EACH (test, tests)
        counts[test->outcome]++;
    fputs("  <testsuite", file);
    attribute(file, "name", record->name);
    size_t reused = 0;
    double seconds = 0; /* series share their points, so each test gets an equal part */
    FOR_EACH (place, record->points) {
        reused += run->points.items[*place].reused;
        seconds += fmax(run->points.items[*place].result.facts[FACT_SECONDS].value, 0);
    }
    fprintf(file, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" time=\"%.3f\">\n", tests.count,
            counts[TEST_FAILED], counts[TEST_BROKE], seconds);
    if (reused)
        fprintf(file, "    <properties><property name=\"reused\" value=\"%zu\"/></properties>\n",
                reused);
    FOR_EACH (test, tests)
        write_test(file, record, test, seconds / (double)tests.count);
    if (reused)
        fprintf(file,
                "    <system-out>%zu of %zu points were reused from an earlier run</system-out>\n",
                reused, record->points.count);
    fputs("  </testsuite>\n", file);
}

void write_junit(Arena *memory, const char *path, const Run *run) {
    FILE *file = begin_file(memory, path);
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"helmcheck\">\n", file);
    FOR_EACH (record, run->cases)
        write_suite(memory, file, run, record);
    fputs("</testsuites>\n", file);
    finish_file(memory, file, path);
}
