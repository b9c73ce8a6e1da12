/* The parameters of a command, where the case's dialect types them: what a value reads as, and
 * which other keys of the sweep it follows from. */
#include "plan/draft.h"

#include <ctype.h>

/* Where a value stands. */
typedef struct {
    const Node *sweep;
    const char *key;
} Place;

static bool take_key(Place at, const char *key, Words *keys) {
    if (same(key, at.key) || !find(at.sweep, key))
        return false;
    add_word(at.sweep->memory, keys, key);
    return true;
}

/* Whether other keys of the sweep give the variable a value. If so they are added to `keys`. */
static bool take_variable(Place at, const char *name, Words *keys) {
    if (take_key(at, full_name(name), keys))
        return true;
    const bool has_k = find(at.sweep, "k") && !same(at.key, "k");
    if (same(name, "h") && take_key(at, "cells", keys))
        return true;
    if (is_one_of(name, WORDS("h", "cells")))
        return has_k && take_key(at, "kh", keys) && take_key(at, "k", keys);
    if (same(name, "kh"))
        return has_k && (take_key(at, "h", keys) || take_key(at, "cells", keys)) &&
               take_key(at, "k", keys);
    return false;
}

/* What a scalar would be as a formula. */
typedef struct {
    bool parses;
    Words known, unknown; /* its variables, by whether the sweep gives them a value */
    Words keys;           /* that the known ones need */
} Reading;

static Reading read_as_formula(Place at, const Node *node) {
    Reading reading = {0};
    hc_formula *formula = NULL;
    reading.parses =
        node->style != TAGGED_TEXT && hc_formula_parse(node->text, &formula, NULL) == HC_OK;
    hc_formula_destroy(formula);
    Words names = {0};
    if (reading.parses)
        add_mentions(node, &names);
    FOR_EACH (name, names) {
        const bool is_known = take_variable(at, *name, &reading.keys);
        add_word(node->memory, is_known ? &reading.known : &reading.unknown, *name);
    }
    return reading;
}

static bool is_lone_name(const Node *node, const Reading *reading) {
    return reading->known.count == 1 && strcasecmp(node->text, reading->known.items[0]) == 0;
}

/* Without a product, a quotient or the like, a constant may as well be a date or a version. */
static bool is_formula(const Node *node, const Reading *reading) {
    if (!reading->parses || reading->unknown.count)
        return false;
    if (reading->known.count)
        return node->style == PLAIN || !is_lone_name(node, reading);
    double value = 0;
    return (strpbrk(node->text, "*/^(") || ends_with(node->text, "pi")) &&
           hc_real_constant(node->text, &value);
}

/* 1/cels is a slip. crank-nicolson, out/run and sin(k*x) are meant for the solver. */
static void refuse_a_slip(Place at, const Node *node, const Reading *reading) {
    const bool computes = strpbrk(node->text, "*/^(") &&
                          (reading->known.count || isdigit((unsigned char)node->text[0]));
    FOR_EACH (name, reading->unknown) {
        if (computes && !is_one_of(*name, WORDS("x", "y", "z", "r", "t")))
            die_at(node,
                   "%s reads as a formula, but '%s' is no key of the sweep; if it is text, write "
                   "!!str before it",
                   at.key, *name);
    }
}

static Setting word_of(Place at, const Node *node) {
    const char *word = lowered(node->memory, node->text);
    if (node->style == PLAIN && is_one_of(word, WORDS("true", "false")))
        return (Setting){.name = at.key, .text = word, .is_flag = true};
    /* These are booleans in YAML 1.1, and text in 1.2. */
    if (node->style == PLAIN && is_one_of(word, WORDS("yes", "no", "on", "off")))
        die_at(node, "%s could be a boolean or text; write true or false, or put '%s' in quotes",
               at.key, node->text);
    return (Setting){.name = at.key, .text = node->text};
}

Setting typed_value(const Node *sweep, const char *key, const Node *node, Settings labels) {
    const Place at = {sweep, key};
    double number = 0;
    if (parse_number(scalar_of(node, key), &number) && node->style == PLAIN)
        return (Setting){.name = key, .number = number};
    const Reading reading = read_as_formula(at, node);
    if (is_formula(node, &reading))
        return (Setting){.name = key, .number = number_for(node, key, labels)};
    refuse_a_slip(at, node, &reading);
    return word_of(at, node);
}

void refuse_names_among_words(const Node *sweep, const char *key, const Node *list) {
    const Node *name = NULL;
    bool has_words = false;
    FOR_EACH (item, list->items) {
        if ((*item)->kind != SCALAR || (*item)->is_null)
            continue;
        const Reading reading = read_as_formula((Place){sweep, key}, *item);
        if (!is_formula(*item, &reading))
            has_words |= isalpha((unsigned char)(*item)->text[0]) != 0;
        else if (is_lone_name(*item, &reading))
            name = *item;
    }
    if (name && has_words)
        die_at(name,
               "'%s' could be a word like its neighbours, or that key's value; put it in quotes, "
               "or write 1*%s",
               name->text, name->text);
}

static void add_needs(Place at, const Node *node, Words *keys) {
    const Node *by = find(node, "by");
    if (by && by->kind == SCALAR)
        take_variable(at, lowered(node->memory, by->text), keys);
    if (node->kind == SCALAR) {
        const Reading reading = read_as_formula(at, node);
        if (is_formula(node, &reading))
            FOR_EACH (key, reading.keys)
                add_word(node->memory, keys, *key);
    }
    FOR_EACH (item, node->items)
        add_needs(at, *item, keys);
}

Words keys_needed_by(const Node *sweep, const char *key) {
    Words keys = {0};
    if (find(sweep, key))
        add_needs((Place){sweep, key}, find(sweep, key), &keys);
    return keys;
}
