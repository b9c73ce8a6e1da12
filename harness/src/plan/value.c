/* Values in a case: numbers, formulas, and tables that depend on another key. */
#include "model/quantity.h"
#include "plan/draft.h"

int read_format(const Node *map, int newest) {
    const char *text = needed_text(map, "format");
    double value = 0;
    if (!parse_number(text, &value) || value != floor(value) || value < 1 || value > newest)
        die_at(need(map, "format"),
               "format %.20s is unknown to this helmcheck, whose newest is format %d", text,
               newest);
    return (int)value;
}

Datum datum_of(const Node *node) {
    if (node->kind == SCALAR) {
        double value = 0;
        if (node->is_null)
            return (Datum){.kind = DATUM_NULL};
        if (parse_number(node->text, &value))
            return (Datum){.kind = DATUM_NUMBER, .number = value};
        return (Datum){.kind = DATUM_TEXT, .text = node->text};
    }
    Datum whole = {.kind = node->kind == MAPPING ? DATUM_MAP : DATUM_LIST};
    for (size_t i = 0; i < node->items.count; i++) {
        PUSH(node->memory, whole.items, datum_of(node->items.items[i]));
        if (node->kind == MAPPING)
            LAST(whole.items)->key = node->keys.items[i]->text;
    }
    return whole;
}

Words option_names(Arena *memory) {
    Words names = {0};
    for (size_t i = 0; hc_option_at(i); i++)
        PUSH(memory, names, hc_option_at(i)->name);
    return names;
}

Words metric_names(Arena *memory) {
    Words names = {0};
    for (size_t i = 0; hc_metric_at(i, NULL); i++)
        PUSH(memory, names, hc_metric_at(i, NULL));
    return names;
}

bool is_numeric(const hc_option_row *row) {
    return row->option.kind == HC_REAL || row->option.kind == HC_INTEGER;
}

static hc_formula *parse_formula(const Node *node, const char *what) {
    hc_formula *formula = NULL;
    hc_error error;
    if (hc_formula_parse(scalar_of(node, what), &formula, &error) != HC_OK)
        die_at(node, "%s '%.80s': %s", what, node->text, error.message);
    return formula;
}

Words variables_of(const Node *formula, const char *what) {
    hc_formula *parsed = parse_formula(formula, what);
    Words names = {0};
    for (size_t i = 0; hc_formula_variable(parsed, i); i++)
        PUSH(formula->memory, names, copied(formula->memory, hc_formula_variable(parsed, i)));
    hc_formula_destroy(parsed);
    return names;
}

void add_mentions(const Node *node, Words *names) {
    if (!node)
        return;
    if (node->kind == SCALAR)
        add_variables(node->memory, node->text, names);
    FOR_EACH (item, node->items)
        add_mentions(*item, names);
}

static bool is_entry_for(const char *entry, const Setting *label) {
    double value = 0;
    if (label->text)
        return same_label(entry, label->text);
    return parse_number(entry, &value) && value == label->number;
}

const Node *resolve_by(const Node *node, Settings labels) {
    const Node *by = find(node, "by");
    if (!by)
        return node;
    const char *key = full_name(lowered(node->memory, scalar_of(by, "by")));
    const Setting *label = find_setting(labels, key);
    if (!label)
        die_at(by, "'by: %.40s' needs a key of the sweep that is resolved before this one%s", key,
               suggestion(node->memory, key, names_of(node->memory, labels).items));
    for (size_t i = 0; i < node->keys.count; i++)
        if (is_entry_for(node->keys.items[i]->text, label))
            return resolve_by(node->items.items[i], labels);
    die_at(node, "there is no entry for %s %s", key, value_text(node->memory, label));
}

double number_for(const Node *node, const char *what, Settings labels) {
    node = resolve_by(node, labels);
    hc_formula *formula = parse_formula(node, what);
    double values[HC_FORMULA_MAX_VARIABLES], result[2];
    const char *name;
    for (size_t i = 0; (name = hc_formula_variable(formula, i)); i++) {
        values[i] = variable_value(name, labels, NULL);
        if (isnan(values[i]))
            die_at(node, "%s must be a number or a formula, and '%s' has no value here", what,
                   name);
    }
    hc_formula_evaluate(formula, values, result);
    hc_formula_destroy(formula);
    if (!isfinite(result[0]) || result[1] != 0)
        die_at(node, "%s '%.80s' is not a finite real number", what, node->text);
    return result[0];
}

double plain_number(const Node *node, const char *what) {
    return number_for(node, what, (Settings){0});
}

long whole_number(const Node *node, const char *what, double least, double most) {
    const double value = plain_number(node, what);
    if (value != floor(value) || value < least || value > most)
        die_at(node, "%s must be a whole number from %g to %g", what, least, most);
    return (long)value;
}
