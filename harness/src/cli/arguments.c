/* Flags, and the help that lists them. */
#include "catalogue.h"

#include "cli/cli.h"
#include "model/problem.h"

typedef LIST(Flag) Flags;

static Flags all_flags(Arena *memory, const Command *command) {
    Flags flags = {0};
    const hc_option_row *row;
    for (size_t i = 0; (row = hc_option_row_at(i)); i++) {
        Flag flag = {
            .name = row->option.name, .value = row->option.values, .help = row->option.help};
        if (row->default_value)
            appendf(memory, &flag.help, " (default: %s)", row->default_value);
        if (command->takes_every_option || is_one_of(flag.name, command->options))
            PUSH(memory, flags, flag);
    }
    for (const Flag *own = command->flags; own->name; own++)
        PUSH(memory, flags, *own);
    PUSH(memory, flags, {.name = "help", .help = "show this help"});
    return flags;
}

void print_help(Arena *memory, const Command *command) {
    printf("Usage: helmcheck %s %s\n\n%s\n\nFlags:\n", command->name, command->usage,
           command->summary);
    const Flags flags = all_flags(memory, command);
    FOR_EACH (flag, flags) {
        const char *head = textf(memory, "--%s %s", flag->name, flag->value ? flag->value : "");
        printf("  %-22s%s%s\n", head, strlen(head) > 21 ? "\n                        " : "",
               flag->help);
    }
    if (command->takes_every_option) {
        puts("\nMetrics (|.| is the L2 norm):");
        const char *help = NULL, *name;
        for (size_t i = 0; (name = hc_metric_at(i, &help)); i++)
            printf("  %-25s%s\n", name, help);
    }
    printf("\nExamples:\n%s", command->examples);
}

static Flag find_flag(Arena *memory, const Command *command, const char *name) {
    const Flags flags = all_flags(memory, command);
    Words names = {0};
    FOR_EACH (flag, flags) {
        if (same(flag->name, name))
            return *flag;
        PUSH(memory, names, textf(memory, "--%s", flag->name));
    }
    die(EXIT_BAD_INPUT, "%s has no flag --%s%s", command->name, name,
        suggestion(memory, textf(memory, "--%s", name), names.items));
}

/* Takes "--name value" or "--name=value" from words[0..count). Returns how many words it used. */
static int take_flag(Arena *memory, const Command *command, int count, char **words,
                     Settings *found) {
    char *rest = copied(memory, words[0] + 2);
    const Flag flag = find_flag(memory, command, strsep(&rest, "="));
    const bool takes_next = flag.value && !rest;
    if (takes_next && (count < 2 || strncmp(words[1], "--", 2) == 0))
        die(EXIT_BAD_INPUT, "--%s needs a value: %s", flag.name, flag.value);
    if (!flag.value && rest)
        die(EXIT_BAD_INPUT, "--%s takes no value", flag.name);
    if (find_setting(*found, flag.name) && !flag.repeatable)
        die(EXIT_BAD_INPUT, "--%s is given twice", flag.name);
    const char *value = takes_next ? words[1] : rest;
    PUSH(memory, *found, {.name = flag.name, .text = value ? value : ""});
    return takes_next ? 2 : 1;
}

Arguments parse_arguments(Arena *memory, const Command *command, int count, char **words) {
    Arguments given = {0};
    bool only_operands = false;
    for (int i = 0; i < count;) {
        if (only_operands || words[i][0] != '-' || !words[i][1]) {
            PUSH(memory, given.operands, words[i]);
            i++;
        } else if (same(words[i], "--")) {
            only_operands = true;
            i++;
        } else if (same(words[i], "-h") || same(words[i], "--help")) {
            return (Arguments){.wants_help = true};
        } else if (words[i][1] != '-') {
            die(EXIT_BAD_INPUT, "unknown flag %s; flags begin with two dashes", words[i]);
        } else {
            i += take_flag(memory, command, count - i, words + i, &given.flags);
        }
    }
    if (given.operands.count > command->most_operands)
        die(EXIT_BAD_INPUT, "unexpected argument '%s'; usage: helmcheck %s %s",
            given.operands.items[command->most_operands], command->name, command->usage);
    if (given.operands.count < command->least_operands)
        die(EXIT_BAD_INPUT, "usage: helmcheck %s %s", command->name, command->usage);
    return given;
}

bool has_flag(const Arguments *given, const char *name) {
    return flag_text(given, name) != NULL;
}

const char *flag_text(const Arguments *given, const char *name) {
    return setting_text(given->flags, name);
}

const char *need_flag(const Arguments *given, const char *name) {
    if (!has_flag(given, name))
        die(EXIT_BAD_INPUT, "--%s is missing", name);
    return flag_text(given, name);
}

Words flag_words(Arena *memory, const Arguments *given, const char *name) {
    Words words = {0};
    FOR_EACH (flag, given->flags)
        if (same(flag->name, name))
            PUSH(memory, words, flag->text);
    return words;
}

static double read_number(const char *name, const char *text, double least, double most,
                          bool whole) {
    double value = 0;
    if (!hc_real_constant(text, &value) || value < least || value > most ||
        (whole && value != floor(value)))
        die(EXIT_BAD_INPUT, "--%s must be a %snumber from %g to %g, not '%s'", name,
            whole ? "whole " : "", least, most, text);
    return value;
}

double flag_number(const Arguments *given, const char *name, double least, double most,
                   double otherwise) {
    const char *text = flag_text(given, name);
    return text ? read_number(name, text, least, most, false) : otherwise;
}

int flag_whole(const Arguments *given, const char *name, int least, int most, int otherwise) {
    const char *text = flag_text(given, name);
    return text ? (int)read_number(name, text, least, most, true) : otherwise;
}

hc_problem *problem_from_flags(Settings flags) {
    hc_problem *problem = NULL;
    hc_error error;
    insist(create_problem(&problem, &error), &error);
    FOR_EACH (flag, flags)
        if (hc_option_row_named(flag->name))
            insist(hc_problem_set(problem, flag->name, flag->text, &error), &error);
    return problem;
}
