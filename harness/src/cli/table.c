#include "cli/cli.h"

#include "output/grid.h"
#include "plan/sheet.h"

static const char *const *roles_of(Arena *memory, const Sheet *sheet) {
    static const char *const names[] = {
        [A_MEASUREMENT] = "measurement", [A_RATE] = "rate", [A_KEY] = "label", [A_LABEL] = "label"};
    const Words columns = sheet->table.columns;
    const char **roles = NEW(memory, const char *, columns.count);
    for (size_t i = 0; i < columns.count; i++) {
        roles[i] = names[sheet->roles[i]];
        if (sheet->roles[i] == A_KEY &&
            is_one_of(columns.items[i], WORDS("h", "cells", "kh", "mesh")))
            roles[i] = "mesh size";
        if (same_or_absent(columns.items[i], sheet->degree) ||
            (sheet->roles[i] == A_KEY && is_one_of(columns.items[i], WORDS("p", "order"))))
            roles[i] = "degree";
    }
    return roles;
}

static Sheet sheet_of_case(Arena *memory, const Arguments *given) {
    if (given->flags.count > has_flag(given, "csv"))
        die(EXIT_BAD_INPUT,
            "a case says itself how its table reads, so it takes no flag but --csv");
    const Node *root = read_yaml(memory, given->operands.items[0]);
    expect_map(root, "a case");
    const bool is_first = same(needed_text(root, "format"), "1");
    return read_sheet(need(root, "table"), root, dialect_of(is_first ? 1 : NEWEST_CASE_FORMAT),
                      false);
}

static Status run(Arena *memory, const Arguments *given) {
    const char *path = given->operands.items[0];
    const Node *root = case_of_table_flags(memory, given, path);
    const Sheet sheet =
        ends_with(path, ".yaml") || ends_with(path, ".yml")
            ? sheet_of_case(memory, given)
            : read_sheet(need(root, "table"), root, dialect_of(NEWEST_CASE_FORMAT), false);
    if (has_flag(given, "csv"))
        print_csv(&sheet.table);
    else
        print_grid(sheet.path, &sheet.table, roles_of(memory, &sheet));
    warn_of_doubts(sheet.path, &sheet.table);
    return EXIT_HOLDS;
}

static const Flag flags[] = {TABLE_FLAGS, {"csv", NULL, "print it as plain CSV", false}, {0}};

const Command table_command = {
    .name = "table",
    .usage = "FILE [flags]",
    .summary =
        "Print a table as it is understood: its columns, its numbers, and the lines left out.\n"
        "FILE may be - for standard input, or a case that has a table.",
    .examples = "  helmcheck table examples/table/errors.csv\n  helmcheck table "
                "examples/table/case.yaml --csv\n",
    .flags = flags,
    .least_operands = 1,
    .most_operands = 1,
    .run = run};
