/* One case file: its heading, the source of its points, and its checks. */
#include "model/problem.h"
#include "plan/draft.h"

Case read_heading(Plan *plan, const Node *root) {
    Arena *memory = plan->memory;
    expect_map(root, "a case");
    const Dialect dialect = dialect_of(read_format(root, NEWEST_CASE_FORMAT));
    allow_keys(root, WORDS("format", "name", "title", "description", "ledger", "claims", "suites",
                           "figure", "sweep", "table", "command", "timeout", "search", "picture",
                           "repeat", "errors", "columns", "labels", "block", "header", "rows",
                           "parameters", "success", "checks"));
    Case heading = {.name = needed_text(root, "name"),
                    .title = text_or(root, "title", ""),
                    .description = text_or(root, "description", ""),
                    .file = portable_path(memory, root->file),
                    .dialect = dialect,
                    .ledger = ledger_of_case(plan, root)};
    if (!*heading.name)
        die_at(need(root, "name"), "name has no value");
    const Node *claims = find(root, "claims"), *suites = find(root, "suites"),
               *figure = find(root, "figure");
    const Ledger *ledger = &plan->library.items[heading.ledger];
    const Words ids = claim_ids(memory, ledger);
    for (size_t i = 0; i < length_of(claims); i++)
        add_word(memory, &heading.claims, choice_of(item_of(claims, i), "claim", ids.items));
    for (size_t i = 0; i < length_of(suites); i++)
        add_word(memory, &heading.suites,
                 lowered(memory, scalar_of(item_of(suites, i), "a suite")));
    if (figure)
        heading.figure = choice_of(figure, "figure", figure_ids(memory, ledger).items);
    return heading;
}

static Source read_command(const Node *root, bool allowed) {
    Arena *memory = root->memory;
    const Node *command = need(root, "command"), *timeout = find(root, "timeout");
    if (command->kind != SEQUENCE || command->items.count == 0)
        die_at(command, "command must be a list of arguments, such as [python3, solve.py]; no "
                        "shell reads it");
    Source source = {.kind = FROM_COMMAND, .timeout = 600};
    FOR_EACH (argument, command->items)
        PUSH(memory, source.arguments, scalar_of(*argument, "an argument"));
    if (!allowed)
        die_at(command, "this case runs the program [%s]; if you trust it, pass --allow-commands",
               joined(memory, source.arguments.items, ", "));
    if (timeout)
        source.timeout = plain_number(timeout, "timeout");
    if (timeout && !(source.timeout > 0 && source.timeout < 1e6))
        die_at(timeout, "timeout must be a positive number of seconds, under a million");
    return source;
}

static bool is_one_name(const Node *formula) {
    const Words names = variables_of(formula, "the search's metric");
    return names.count == 1 && strcasecmp(names.items[0], formula->text) == 0;
}

static Search read_search(const Node *node, const Source *source) {
    expect_map(node, "search");
    allow_keys(node, WORDS("metric", "tolerance", "confirm", "max_cells"));
    const Node *confirm = find(node, "confirm"), *most = find(node, "max_cells");
    Search search = {.metric = lowered(node->memory, needed_text(node, "metric")),
                     .tolerance = plain_number(need(node, "tolerance"), "tolerance"),
                     .confirm = confirm ? whole_number(confirm, "confirm", 1, 1000) : 3,
                     .max_cells = most ? whole_number(most, "max_cells", 1, 1e6) : 10000};
    if (source->kind == FROM_CORE || source->dialect.searches_formulas)
        search.is_formula = !is_one_name(need(node, "metric"));
    if (source->kind == FROM_CORE && !search.is_formula)
        choice_of(need(node, "metric"), "metric", metric_names(node->memory).items);
    if (!(search.tolerance > 0))
        die_at(need(node, "tolerance"), "the tolerance must be positive");
    return search;
}

static void exclude(const Node *root, const char *key, const char *const *others) {
    if (!find(root, key))
        return;
    for (; *others; others++)
        if (find(root, *others))
            die_at(find(root, *others), "a case with '%s' cannot have '%s'", key, *others);
}

static Successes read_success(const Node *root) {
    const Node *node = find(root, "success");
    Successes success = {0};
    if (!node)
        return success;
    if (!find(root, "table") && !find(root, "command"))
        die_at(node, "success applies to a table or a command, and this case has neither");
    if (node->kind != MAPPING)
        die_at(node, "success lists the good values of a column or a key, as in {status: [done]}");
    for (size_t i = 0; i < node->keys.count; i++) {
        const Node *values = node->items.items[i];
        Success entry = {.name = node->keys.items[i]->text};
        for (size_t j = 0; j < length_of(values); j++)
            PUSH(root->memory, entry.values, scalar_of(item_of(values, j), entry.name));
        if (!entry.values.count)
            die_at(values, "no value of %s is a success, so no point could pass", entry.name);
        PUSH(root->memory, success, entry);
    }
    return success;
}

static Point read_common(const Draft *draft) {
    const Node *root = draft->root;
    exclude(root, "table", WORDS("sweep", "command", "search", "picture", "repeat"));
    exclude(root, "search", WORDS("picture", "repeat"));
    exclude(root, "command", WORDS("picture"));
    if (find(root, "timeout") && !find(root, "command"))
        die_at(find(root, "timeout"), "timeout applies to a command, and this case has none");
    if (find(root, "parameters") && !find(root, "command"))
        die_at(find(root, "parameters"),
               "parameters are those of a command, and this case has none");
    for (const char *const *key = WORDS("columns", "labels", "block", "header", "rows"); *key;
         key++)
        if (find(root, *key) && !find(root, "table"))
            die_at(find(root, *key), "%s applies to a table, and this case has none", *key);
    Point common = {0};
    Request *request = &common.request;
    if (find(root, "table"))
        request->source = (Source){.kind = FROM_TABLE, .table = draft->record.name};
    if (find(root, "command")) {
        request->source = read_command(root, draft->plan->chosen->allow_commands);
        request->folder = real_path(draft->memory, folder_of(draft->memory, root->file));
    }
    request->source.dialect = draft->record.dialect;
    request->source.success = read_success(root);
    if (find(root, "search"))
        common.search = read_search(find(root, "search"), &request->source);
    if (find(root, "picture"))
        request->picture = (int)whole_number(find(root, "picture"), "picture", 1, 16);
    if (find(root, "repeat"))
        request->repeat = (int)whole_number(find(root, "repeat"), "repeat", 1, 100);
    return common;
}

/* The option that the key is one slip away from, or two if it is long; or NULL. */
static const char *near_option(const char *key) {
    const hc_option *option;
    for (size_t i = 0; (option = hc_option_at(i)); i++) {
        const size_t length = strlen(option->name), distance = edit_distance(key, option->name);
        if (distance <= (length >= 8 ? 2 : 1) && (length > 2 || strchr(key, 'k')))
            return option->name;
    }
    return NULL;
}

/* The sweep's keys that are the command's own. */
static Words read_parameters(const Draft *draft) {
    const Node *root = draft->root;
    const Node *sweep = find(root, "sweep"), *listed = find(root, "parameters");
    Words keys = {0}, declared = {0}, parameters = {0};
    for (size_t i = 0; sweep && i < sweep->keys.count; i++)
        PUSH(root->memory, keys, sweep->keys.items[i]->text);
    for (size_t i = 0; i < length_of(listed); i++)
        PUSH(root->memory, declared, choice_of(item_of(listed, i), "key of the sweep", keys.items));
    for (size_t i = 0; i < keys.count; i++) {
        const char *key = keys.items[i];
        if (hc_option_row_named(key))
            continue;
        /* Checks know no letter case, so H would be taken for the mesh size. */
        const bool is_size =
            has_typed_parameters(draft) && same(sweep->keys.items[i]->spelling, "h");
        if (is_size && find(root, "search"))
            die_at(sweep->keys.items[i], "a search varies cells, so its sweep cannot hold h");
        if (!is_size && (is_input(key) || is_one_of(key, fact_names)))
            die_at(sweep->keys.items[i], "unknown key '%s': that name stands for %s", key,
                   same(key, "p") ? "order" : "a result");
        if (near_option(key) && !is_one_of(key, declared.items))
            die_at(sweep->keys.items[i],
                   "unknown key '%s'; did you mean '%s'? If it is the solver's own, list it under "
                   "parameters",
                   key, near_option(key));
        PUSH(root->memory, parameters, key);
    }
    return parameters;
}

/* So that a bad value is reported at its own line, and as it was written. */
static void check_options(const Node *sweep, Members members) {
    Arena scratch = {0};
    hc_problem *problem = NULL;
    hc_error error;
    insist(hc_problem_create(&problem, &error), &error);
    FOR_EACH (member, members)
        FOR_EACH (label, member->labels)
            if (hc_problem_set(problem, label->name, value_text(&scratch, label), &error) != HC_OK)
                die_at(find(sweep, label->name), "%s", error.message);
    hc_problem_destroy(problem);
    release(&scratch);
}

/* `metrics` in a sweep does not multiply: every point measures all of them. */
static void plan_sweep(Draft *draft) {
    const Node *sweep = need(draft->root, "sweep"), *metrics = find(sweep, "metrics");
    draft->members = expand_sweep(draft, sweep);
    if (source_of(draft) == FROM_CORE)
        check_options(sweep, draft->members);
    FOR_EACH (member, draft->members)
        member->point = plan_point(draft, member->labels, sweep);
    for (size_t i = 0; i < length_of(metrics); i++) {
        Node name = *item_of(metrics, i);
        char *rest = copied(draft->memory, scalar_of(&name, "a metric"));
        while ((name.text = strsep(&rest, ",")))
            require_quantity(draft, &name, draft->members);
    }
}

/* A name that no check uses is a typing mistake, which would lose the guards that it asks for. */
static void read_errors(Draft *draft) {
    const Node *errors = find(draft->root, "errors");
    if (!errors)
        return;
    if (source_of(draft) == FROM_CORE)
        die_at(errors,
               "errors names quantities of a table or a command, and this case has neither");
    Words used = {0};
    FOR_EACH (place, draft->record.points)
        FOR_EACH (metric, draft->plan->run.points.items[*place].request.metrics)
            add_word(draft->memory, &used, *metric);
    for (size_t i = 0; i < length_of(errors); i++)
        add_word(draft->memory, &draft->record.errors,
                 choice_of(item_of(errors, i), "quantity", used.items));
}

Case plan_case(Plan *plan, const Node *root, Case heading) {
    Draft draft = {.memory = plan->memory, .plan = plan, .root = root, .record = heading};
    draft.common = read_common(&draft);
    if (source_of(&draft) == FROM_COMMAND)
        draft.parameters = read_parameters(&draft);
    const Node *checks = need(root, "checks");
    if (checks->kind != SEQUENCE || checks->items.count == 0)
        die_at(checks, "checks must be a list of at least one check");
    bool only_stored = true; /* then the tables may supply what the sweep leaves out */
    FOR_EACH (check, checks->items)
        only_stored &= find(*check, "stored") != NULL;
    if (source_of(&draft) == FROM_TABLE)
        plan_table(&draft, need(root, "table"));
    else if (!only_stored)
        plan_sweep(&draft);
    draft.record.source = datum_of(root);
    FOR_EACH (check, checks->items)
        PUSH(plan->memory, draft.record.checks, plan_check(&draft, *check));
    if (source_of(&draft) == FROM_TABLE)
        mark_unsound_rows(&draft);
    read_errors(&draft);
    return draft.record;
}
