/* The starter cases that depend on what the user has: a table, or a program. */
#include "cli/cli.h"

#include "model/check.h"
#include "plan/sheet.h"

/* In single quotes nothing but the quote has a meaning to YAML. */
static const char *quoted(Arena *memory, const char *text) {
    if (strchr(text, '\n') || !same(text, printable(memory, text)))
        die(EXIT_BAD_INPUT, "'%s' is not one line of UTF-8 text, so a case cannot hold it", text);
    const char *whole = "'";
    char *rest = copied(memory, text);
    for (const char *piece; (piece = strsep(&rest, "'"));)
        appendf(memory, &whole, "%s%s", piece, rest ? "''" : "'");
    return whole;
}

static const char *flow_text(Arena *memory, const Node *node) {
    if (node->kind == SCALAR)
        return quoted(memory, node->text);
    Words items = {0};
    for (size_t i = 0; i < node->items.count; i++) {
        const char *item = flow_text(memory, node->items.items[i]);
        if (node->kind == MAPPING)
            item = textf(memory, "%s: %s", quoted(memory, node->keys.items[i]->text), item);
        PUSH(memory, items, item);
    }
    return textf(memory, node->kind == MAPPING ? "{%s}" : "[%s]",
                 joined(memory, items.items, ", "));
}

/* h if the table gives it, else the first column whose name says that it is a step or a count. */
static const char *likely_abscissa(const Sheet *sheet) {
    const Words columns = sheet->table.columns;
    if (is_one_of("h", columns.items))
        return "h";
    FOR_EACH (column, columns)
        if (usual_direction(*column) != TOWARD_UNSAID &&
            !is_one_of(*column, WORDS("k", "order", "p", "degree")))
            return *column;
    return columns.items[0];
}

/* The first measurement that is called an error, or else the first that is no step or count. */
static const char *likely_error(const Sheet *sheet, const char *abscissa) {
    const char *first = NULL;
    for (size_t i = 0; i < sheet->table.columns.count; i++) {
        const char *column = sheet->table.columns.items[i];
        if (sheet->roles[i] != A_MEASUREMENT || same(column, abscissa) ||
            usual_direction(column) != TOWARD_UNSAID)
            continue;
        if (strstr(column, "err"))
            return column;
        if (!first)
            first = column;
    }
    if (!first)
        die(EXIT_BAD_INPUT,
            "%s: no column holds a measurement; `helmcheck table` shows their roles", sheet->path);
    return first;
}

#define HEADING                                     \
    "format: 2\nname: my-solver\ndescription: >-\n" \
    "  Say here where the expected order comes from, and why its tolerance is what it is.\n\n"
#define RATE                                                                                     \
    "checks:\n  - rate: %s\n    versus: %s\n"                                                    \
    "    expect: %d  # an example: put here the order that theory gives%s\n"                     \
    "    tolerance: 0.15\n    window: auto  # leave out the meshes that are too coarse to show " \
    "it\n"

const char *starter_for_table(Arena *memory, const Arguments *given, const char *case_path) {
    const char *path = flag_text(given, "table");
    if (!is_file(path))
        die(EXIT_BAD_INPUT, "the table %s is not a file", path);
    const Node *root = case_of_table_flags(memory, given, path);
    const Sheet sheet =
        read_sheet(need(root, "table"), root, dialect_of(NEWEST_CASE_FORMAT), false);
    const char *abscissa = likely_abscissa(&sheet), *error = likely_error(&sheet, abscissa);
    const bool is_count = usual_direction(abscissa) == HC_TOWARD_INFINITY;

    prepare_for_file(memory, case_path);
    const char *text =
        textf(memory,
              "# A helmcheck case. Run it with:  helmcheck run THIS-FILE --out runs/mine\n" HEADING
              "# `helmcheck table THIS-FILE` shows how the table reads. Its columns are:\n#   %s\n"
              "table: %s\n",
              joined(memory, sheet.table.columns.items, ", "),
              quoted(memory, path_from(memory, folder_of(memory, case_path), path)));
    for (size_t i = 0; i < root->keys.count; i++)
        if (!same(root->keys.items[i]->text, "table"))
            appendf(memory, &text, "%s: %s\n", root->keys.items[i]->text,
                    flow_text(memory, root->items.items[i]));
    appendf(memory, &text, "\n# Make sure that these are the columns that you mean.\n" RATE,
            quoted(memory, error), quoted(memory, abscissa), is_count ? -2 : 2,
            is_count ? ", negative against a count" : "");
    return text;
}

const char *starter_for_command(Arena *memory, const Arguments *given, const char *case_path) {
    const char *line = flag_text(given, "command");
    if (strpbrk(line, "'\"\\|<>;&$`"))
        die(EXIT_BAD_INPUT, "no shell reads a case's command, so --command takes plain words; "
                            "add any others to the list in the file");
    prepare_for_file(memory, case_path);
    Words words = {0};
    char *rest = copied(memory, line);
    for (const char *word; (word = strsep(&rest, " \t"));) {
        /* The command runs in the case's folder. A program's bare name is looked for in PATH. */
        const bool is_path = is_file(word) && (words.count || strchr(word, '/'));
        if (is_path)
            word = path_from(memory, folder_of(memory, case_path), word);
        if (is_path && !words.count && !strchr(word, '/'))
            word = textf(memory, "./%s", word);
        if (*word)
            PUSH(memory, words, quoted(memory, word));
    }
    if (!words.count)
        die(EXIT_BAD_INPUT, "--command names no program");
    return textf(memory,
                 "# A helmcheck case. Run it with:  helmcheck run THIS-FILE --allow-commands --out "
                 "runs/mine\n" HEADING "# It runs in this file's folder, once for each point. "
                 "{cells} in an argument stands for the\n"
                 "# point's value, and the whole point arrives as JSON on standard input.\n"
                 "# It must print `error = 1.2e-3`, or {\"error\": 1.2e-3}.\n"
                 "command: [%s]\ntimeout: 600  # seconds a point\n\n"
                 "# Add the solver's own parameters, such as dt: 1/cells. Lists multiply.\n"
                 "sweep:\n  cells: [8, 16, 32, 64]  # a side: h is 1/cells, unless the solver "
                 "prints h\n\n" RATE,
                 joined(memory, words.items, ", "), "error", "h", 2, "");
}
