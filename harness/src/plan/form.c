/* What a case tells the reader of its table: the names that it uses, and what it declares. */
#include "plan/draft.h"

static void add_heading(const Node *node, Words *words) {
    if (node && node->kind == SCALAR && *heading_name(node->memory, node->text))
        add_word(node->memory, words, heading_name(node->memory, node->text));
}

/* The keys of every `where` and `between`, the value of every `by`, and the `versus` along which a
 * ratio pairs its points. */
static void add_selectors(const Node *node, Words *words) {
    for (size_t i = 0; i < node->items.count; i++) {
        const Node *item = node->items.items[i];
        const char *key = node->kind == MAPPING ? node->keys.items[i]->text : "";
        if (same(key, "by") || (same(key, "versus") && find(node, "between")))
            add_heading(item, words);
        if (is_one_of(key, WORDS("where", "between")))
            FOR_EACH (selector, item->keys)
                add_word(node->memory, words, (*selector)->text);
        add_selectors(item, words);
    }
}

Words label_columns(const Node *root) {
    const Node *labels = find(root, "labels");
    Words words = {0};
    for (size_t i = 0; i < length_of(labels); i++)
        add_word(root->memory, &words,
                 lowered(root->memory, scalar_of(item_of(labels, i), "a label")));
    if (find(root, "checks"))
        add_selectors(find(root, "checks"), &words);
    return words;
}

static void hear_check(const Node *check, TableForm *form) {
    Arena *memory = check->memory;
    Words variables = {0};
    for (const char *const *kind = check_kind_names; *kind; kind++)
        add_mentions(find(check, *kind), &variables);
    add_mentions(find(check, "terms"), &variables);
    FOR_EACH (name, variables) {
        const bool is_label = is_input(*name) || same(*name, "degree");
        add_word(memory, is_label ? &form->selectors : &form->judged, *name);
        if (!is_label || variables.count == 1) /* alone, p is a pressure and order a rate */
            add_word(memory, &form->wanted, *name);
    }
    add_heading(find(check, "versus"), &form->abscissas);
    add_heading(find(check, "versus"), &form->wanted);
    for (const char *const *key = WORDS("expect", "tolerance", "min", "max"); *key; key++)
        add_mentions(find(check, *key), &form->selectors);
}

static Words read_header(const Node *header) {
    Words names = {0};
    if (!header)
        return names;
    if (header->kind != SEQUENCE || !header->items.count)
        die_at(header, "header lists a name for each column, such as [h, error, _], with _ for one "
                       "to pass over");
    for (size_t i = 0; i < length_of(header); i++) {
        const Node *name = item_of(header, i);
        PUSH(header->memory, names, name->is_null ? "" : scalar_of(name, "a column's name"));
    }
    return names;
}

TableForm form_of_case(const Node *root) {
    Arena *memory = root->memory;
    const Node *checks = find(root, "checks"), *columns = find(root, "columns");
    TableForm form = {.selectors = label_columns(root),
                      .block = text_or(root, "block", NULL),
                      .header = read_header(find(root, "header"))};
    form.pattern = text_or(root, "rows", NULL);
    const char *fault =
        form.pattern ? fault_of_pattern(memory, form.pattern, form.header.count) : NULL;
    if (fault)
        die_at(find(root, "rows"), "rows: %s", fault);
    for (size_t i = 0; i < length_of(checks); i++)
        hear_check(item_of(checks, i), &form);
    for (size_t i = 0; columns && i < columns->keys.count; i++) {
        add_heading(columns->keys.items[i], &form.wanted);
        add_heading(columns->items.items[i], &form.wanted);
        add_mentions(columns->items.items[i], &form.wanted);
    }
    /* These have other names, or follow from others. */
    if (is_one_of("p", form.selectors.items) || is_one_of("order", form.selectors.items))
        for (const char *const *name = WORDS("p", "order", "degree"); *name; name++)
            add_word(memory, &form.selectors, *name);
    if (is_one_of("kh", form.selectors.items) || is_one_of("kh", form.abscissas.items))
        add_word(memory, &form.selectors, "k");
    return form;
}
