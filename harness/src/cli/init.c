#include "cli/cli.h"

#include <errno.h>

static const char *starter(Arena *memory, const Arguments *given, const char *path) {
    if (has_flag(given, "table") && !has_flag(given, "command"))
        return starter_for_table(memory, given, path);
    if (has_flag(given, "command") && given->flags.count == 1)
        return starter_for_command(memory, given, path);
    if (given->flags.count)
        die(EXIT_BAD_INPUT,
            "give --command alone, or --table with the flags that say how it reads");
    size_t size = 0;
    return read_file(memory, data_path(memory, "examples/starter.yaml"), 1 << 20, &size);
}

static Status run(Arena *memory, const Arguments *given) {
    const char *path = given->operands.count ? given->operands.items[0] : "case.yaml";
    const char *text = starter(memory, given, path);
    if (!is_file(path))
        prepare_for_file(memory, path);
    FILE *file = fopen(path, "wx");
    if (!file)
        die(EXIT_BAD_INPUT, "%s: %s", path,
            errno == EEXIST ? "already exists, and is left as it is" : strerror(errno));
    if (fprintf(file, "# yaml-language-server: $schema=%s\n%s",
                printable(memory, data_path(memory, "schema/case.schema.json")), text) < 0 ||
        fclose(file) != 0) {
        const int cause = errno;
        remove(path);
        die(EXIT_BROKE, "cannot write %s: %s", path, strerror(cause));
    }
    printf("wrote %s; `helmcheck run` takes it\n", path);
    return EXIT_HOLDS;
}

static const Flag flags[] = {
    {"table", "TABLE", "a starter that judges this table", false},
    {"command", "'WORD...'", "a starter that runs this program; {cells} is each mesh's", false},
    TABLE_FLAGS,
    {0}};

const Command init_command = {
    .name = "init",
    .usage = "[FILE] [--table TABLE | --command 'WORD...']",
    .summary = "Write a commented starter case, to case.yaml by default. Without a flag, it is "
               "one\nfor helmcheck's own solver.",
    .examples = "  helmcheck init mine.yaml\n  helmcheck run mine.yaml --out runs/mine\n"
                "  helmcheck init --table errors.csv\n  helmcheck init --command './heat --cells "
                "{cells}'\n",
    .flags = flags,
    .most_operands = 1,
    .run = run};
