/* The flags that say how to read a table, as the keys of a case. */
#include "cli/cli.h"

#include <errno.h>
#include <sys/stat.h>

Node *text_node(Arena *memory, const char *text) {
    return node_of_flags(memory, SCALAR, trimmed(memory, text));
}

Node *list_node(Arena *memory, const char *text) {
    Node *list = node_of_flags(memory, SEQUENCE, NULL);
    char *rest = copied(memory, text);
    for (const char *item; (item = strsep(&rest, ","));)
        add_to_list(list, text_node(memory, item));
    return list;
}

Node *lists_by_name(Arena *memory, const Arguments *given, const char *flag) {
    Node *lists = node_of_flags(memory, MAPPING, NULL);
    const Words entries = flag_words(memory, given, flag);
    FOR_EACH (entry, entries) {
        char *values = copied(memory, *entry);
        const char *name = trimmed(memory, strsep(&values, "="));
        if (!values)
            die(EXIT_BAD_INPUT, "--%s takes a name and its values, as in name=a,b, not '%s'", flag,
                name);
        if (find(lists, lowered(memory, name)))
            die(EXIT_BAD_INPUT, "--%s names %s twice; separate its values by commas", flag, name);
        add_to_map(lists, name, list_node(memory, values));
    }
    return lists;
}

/* NAME=FORMULA, NAME=HEADING or NAME=1,2,3 */
static Node *columns_node(Arena *memory, Words definitions) {
    Node *columns = node_of_flags(memory, MAPPING, NULL);
    FOR_EACH (definition, definitions) {
        char *value = copied(memory, *definition);
        const char *name = strsep(&value, "=");
        if (!value)
            die(EXIT_BAD_INPUT, "--column takes a name and its meaning, such as h=1/n, not '%s'",
                name);
        const bool is_list = strchr(value, ',') && !strchr(value, '(');
        add_to_map(columns, name, is_list ? list_node(memory, value) : text_node(memory, value));
    }
    return columns;
}

/* A pipe with a name, such as the shell's <(solver), takes the place of standard input. */
static const char *path_to_read(const char *operand) {
    struct stat about;
    if (same(operand, "-"))
        return STANDARD_INPUT;
    if (stat(operand, &about) != 0 || !S_ISFIFO(about.st_mode))
        return operand;
    if (!freopen(operand, "rb", stdin))
        die(EXIT_BAD_INPUT, "%s: %s", operand, strerror(errno));
    return STANDARD_INPUT;
}

Node *case_of_table_flags(Arena *memory, const Arguments *given, const char *file) {
    const char *path = path_to_read(file);
    Node *root = node_of_flags(memory, MAPPING, NULL);
    add_to_map(root, "table", node_of_flags(memory, SCALAR, path));
    for (const char *const *key = WORDS("block", "rows"); *key; key++)
        if (has_flag(given, *key))
            add_to_map(root, *key, node_of_flags(memory, SCALAR, flag_text(given, *key)));
    if (has_flag(given, "header"))
        add_to_map(root, "header", list_node(memory, flag_text(given, "header")));
    if (has_flag(given, "column"))
        add_to_map(root, "columns", columns_node(memory, flag_words(memory, given, "column")));
    return root;
}
