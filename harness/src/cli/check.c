/* The flags of `check` are the keys of a case, so it builds that case and runs it. */
#include "cli/cli.h"

#include "measure/measure.h"
#include "output/output.h"
#include "plan/plan.h"
#include "table/table.h"

/* A flag that is given once holds for every --rate, and otherwise each --rate has its own. */
static const char *flag_for_rate(Arena *memory, const Arguments *given, const char *name,
                                 size_t place) {
    const Words values = flag_words(memory, given, name);
    const size_t rates = flag_words(memory, given, "rate").count;
    if (values.count > 1 && values.count != rates)
        die(EXIT_BAD_INPUT, "--%s is given %zu times; give it once, or once for each --rate", name,
            values.count);
    if (!values.count)
        return NULL;
    return values.items[values.count == 1 ? 0 : place];
}

/* A column may be given by its heading, such as "L^2 error", if that is no formula. One that ends
 * in an operator is a formula that was cut short. */
static const char *name_or_formula(Arena *memory, const char *text) {
    hc_formula *formula = NULL;
    const bool parses = hc_formula_parse(text, &formula, NULL) == HC_OK;
    hc_formula_destroy(formula);
    const char *bare = trimmed(memory, text);
    const bool is_cut_short = *bare && strchr("+-*/^(", bare[strlen(bare) - 1]);
    return parses || is_cut_short ? text : heading_name(memory, text);
}

static Node *rate_node(Arena *memory, const Arguments *given, size_t place) {
    Node *check = node_of_flags(memory, MAPPING, NULL);
    for (const char *const *key = WORDS("rate", "versus"); *key; key++) {
        need_flag(given, *key);
        const char *text = flag_for_rate(memory, given, *key, place);
        add_to_map(check, *key, text_node(memory, name_or_formula(memory, text)));
    }
    for (const char *const *key = WORDS("expect", "tolerance", "min", "max", "toward"); *key; key++)
        if (has_flag(given, *key))
            add_to_map(check, *key, text_node(memory, flag_for_rate(memory, given, *key, place)));
    if (has_flag(given, "expect") == (has_flag(given, "min") || has_flag(given, "max")))
        die(EXIT_BAD_INPUT, "give the order by --expect, or else its limits by --min and --max");
    if (has_flag(given, "expect") && !has_flag(given, "tolerance"))
        add_to_map(check, "tolerance", text_node(memory, textf(memory, "%g", HC_ORDER_TOLERANCE)));
    if (!has_flag(given, "whole"))
        add_to_map(check, "window", text_node(memory, "auto"));
    if (has_flag(given, "where"))
        add_to_map(check, "where", lists_by_name(memory, given, "where"));
    return check;
}

static const Node *case_of_flags(Arena *memory, const Arguments *given) {
    Node *root = case_of_table_flags(memory, given, given->operands.items[0]);
    add_to_map(root, "format", text_node(memory, "2"));
    add_to_map(root, "name", text_node(memory, "check"));
    if (has_flag(given, "labels"))
        add_to_map(root, "labels", list_node(memory, flag_text(given, "labels")));
    if (has_flag(given, "success"))
        add_to_map(root, "success", lists_by_name(memory, given, "success"));
    need_flag(given, "rate");
    Node *checks = node_of_flags(memory, SEQUENCE, NULL);
    for (size_t i = 0; i < flag_words(memory, given, "rate").count; i++)
        add_to_list(checks, rate_node(memory, given, i));
    add_to_map(root, "checks", checks);
    return root;
}

/* What follows `helmcheck check` to ask the same again. */
static Words words_of(Arena *memory, const Arguments *given) {
    Words words = {0};
    FOR_EACH (flag, given->flags)
        if (!same(flag->name, "out"))
            PUSH(memory, words,
                 textf(memory, "--%s%s%s", flag->name, *flag->text ? "=" : "", flag->text));
    PUSH(memory, words, "--");
    PUSH(memory, words, given->operands.items[0]);
    return words;
}

static Status run_check(Arena *memory, const Arguments *given) {
    Run run = plan_one_case(memory, case_of_flags(memory, given));
    const char *folder = flag_text(given, "out");
    if (folder) {
        run.check = words_of(memory, given);
        run.provenance = describe_run(memory, &(Budget){.jobs = 1, .cores = 1});
        claim_folder(memory, folder);
    }
    return conclude_run(memory, &run, folder, true);
}

static const Flag flags[] = {
    {"rate", "COLUMN", "the error, or a formula in the columns; may be repeated", true},
    {"versus", "COLUMN", "the step size or the count", true},
    {"expect", "ORDER", "a number, or a formula such as p+1; negative against a count", true},
    {"tolerance", "T", "of that order (default: 0.15)", true},
    {"min", "ORDER", "the least slope, in place of --expect", true},
    {"max", "ORDER", "the greatest slope, likewise", true},
    {"toward", "zero|infinity", "the fine end of --versus, where its name does not tell", true},
    {"whole", NULL, "judge all rows, and not only the asymptotic range", false},
    {"where", "NAME=VALUE,...", "only the rows with one of these labels; may be repeated", true},
    {"labels", "NAME,NAME,...", "columns that tell experiments apart", false},
    {"success", "NAME=VALUE,...", "the values of a column that mean success; may be repeated",
     true},
    TABLE_FLAGS,
    {"out", "DIR", "also write run.json and junit.xml there", false},
    {0}};

const Command check_command = {
    .name = "check",
    .usage = "FILE --rate COLUMN --versus COLUMN --expect ORDER [flags]",
    .summary = "Judge the order of convergence in a table, with no case file. FILE may be - for\n"
               "standard input. With several --rate, give --versus, --toward and each limit once\n"
               "for all, or once for each.",
    .examples = "  helmcheck check examples/table/errors.csv --rate rel_h1 --versus h --expect p\n"
                "  ./solver | helmcheck check - --rate error --versus h --expect 2\n",
    .flags = flags,
    .least_operands = 1,
    .most_operands = 1,
    .run = run_check};
