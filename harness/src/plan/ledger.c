/* Reading ledgers. docs/ledgers.md describes their format. */
#include "plan/draft.h"

Words claim_ids(Arena *memory, const Ledger *ledger) {
    Words ids = {0};
    FOR_EACH (claim, ledger->claims)
        PUSH(memory, ids, claim->id);
    return ids;
}

Words erratum_ids(Arena *memory, const Ledger *ledger) {
    Words ids = {0};
    FOR_EACH (erratum, ledger->errata)
        PUSH(memory, ids, erratum->id);
    return ids;
}

Words figure_ids(Arena *memory, const Ledger *ledger) {
    Words ids = {0};
    FOR_EACH (figure, ledger->figures)
        PUSH(memory, ids, figure->id);
    return ids;
}

Words law_ids(Arena *memory, const Ledger *ledger) {
    Words ids = {0};
    FOR_EACH (law, ledger->laws)
        PUSH(memory, ids, law->id);
    return ids;
}

/* In lower case, as a case's references to it are read. */
static const char *read_id(const Node *entry, Words taken) {
    const char *id = lowered(entry->memory, needed_text(entry, "id"));
    if (!*id)
        die_at(entry, "id has no value");
    if (is_one_of(id, taken.items))
        die_at(entry, "the id '%s' is used twice", id);
    return id;
}

static Claim read_claim(const Node *entry, const Ledger *ledger) {
    expect_map(entry, "a claim");
    allow_keys(entry, WORDS("id", "label", "title", "statement", "hypotheses", "measured",
                            "untestable", "limits", "slack"));
    return (Claim){.id = read_id(entry, claim_ids(entry->memory, ledger)),
                   .title = needed_text(entry, "title"),
                   .statement = text_or(entry, "statement", ""),
                   .hypotheses = text_or(entry, "hypotheses", ""),
                   .measured = text_or(entry, "measured", ""),
                   .label = text_or(entry, "label", NULL),
                   .untestable = text_or(entry, "untestable", NULL),
                   .slack = text_or(entry, "slack", NULL),
                   .limits = text_or(entry, "limits", NULL)};
}

static Erratum read_erratum(const Node *entry, const Ledger *ledger) {
    Arena *memory = entry->memory;
    expect_map(entry, "an erratum");
    allow_keys(entry, WORDS("id", "kind", "title", "paper", "finding", "claims"));
    Erratum erratum = {.id = read_id(entry, erratum_ids(memory, ledger)),
                       .title = needed_text(entry, "title"),
                       .paper = needed_text(entry, "paper"),
                       .finding = needed_text(entry, "finding")};
    if (find(entry, "kind"))
        erratum.kind = (ErratumKind)place_of_choice(find(entry, "kind"), "kind of erratum",
                                                    erratum_kind_names);
    const Node *claims = find(entry, "claims");
    for (size_t i = 0; i < length_of(claims); i++)
        add_word(memory, &erratum.claims,
                 choice_of(item_of(claims, i), "claim", claim_ids(memory, ledger).items));
    return erratum;
}

static Law read_law(const Node *entry, const Ledger *ledger) {
    expect_map(entry, "a law");
    allow_keys(entry, WORDS("id", "title", "scale"));
    if (find(entry, "scale"))
        variables_of(find(entry, "scale"), "the scale");
    return (Law){.id = read_id(entry, law_ids(entry->memory, ledger)),
                 .title = needed_text(entry, "title"),
                 .scale = text_or(entry, "scale", NULL)};
}

static Figure read_figure(const Node *entry, const Ledger *ledger) {
    expect_map(entry, "a figure");
    allow_keys(entry, WORDS("id", "kind", "title", "caption"));
    return (Figure){.id = read_id(entry, figure_ids(entry->memory, ledger)),
                    .kind = (FigureKind)place_of_choice(need(entry, "kind"), "kind of figure",
                                                        figure_kind_names),
                    .title = needed_text(entry, "title"),
                    .caption = text_or(entry, "caption", "")};
}

static const Node *read_part(Arena *memory, const char *path, const char *const *keys) {
    const Node *root = read_yaml(memory, path);
    expect_map(root, "a ledger");
    read_format(root, FORMAT_VERSION);
    allow_keys(root, keys);
    return root;
}

/* A list, or the name of a file that holds it. */
static const Node *errata_of(const Node *root, const char *usual_file) {
    const Node *errata = find(root, "errata");
    if (errata && errata->kind != SCALAR)
        return errata;
    const char *name = text_or(root, "errata", usual_file);
    if (!name)
        return NULL;
    const char *path = beside(root->memory, root->file, name);
    if (errata && !is_file(path))
        die_at(errata, "errata must be a list or a file, and %s is not a file", path);
    return need(read_part(root->memory, path, WORDS("format", "errata")), "errata");
}

/* Shipped data of the first release has no title, and keeps errata.yaml without saying so. */
static Ledger read_ledger(Arena *memory, const char *path) {
    const Node *root = read_part(memory, path,
                                 WORDS("format", "title", "citation", "read", "introduction",
                                       "verification", "claims", "errata", "laws", "figures"));
    Ledger ledger = {.file = portable_path(memory, path),
                     .citation = text_or(root, "citation", NULL),
                     .read = text_or(root, "read", NULL),
                     .introduction = text_or(root, "introduction", NULL),
                     .verification = text_or(root, "verification", NULL)};
    const bool first_form = same(ledger.file, SHIPPED_LEDGER) && !find(root, "title");
    ledger.title = first_form ? "Claims" : needed_text(root, "title");
    const Node *claims = need(root, "claims"), *figures = find(root, "figures"),
               *errata = errata_of(root, first_form ? "errata.yaml" : NULL);
    for (size_t i = 0; i < length_of(claims); i++)
        PUSH(memory, ledger.claims, read_claim(item_of(claims, i), &ledger));
    for (size_t i = 0; i < length_of(errata); i++)
        PUSH(memory, ledger.errata, read_erratum(item_of(errata, i), &ledger));
    const Node *laws = find(root, "laws");
    for (size_t i = 0; i < length_of(laws); i++)
        PUSH(memory, ledger.laws, read_law(item_of(laws, i), &ledger));
    for (size_t i = 0; i < length_of(figures); i++)
        PUSH(memory, ledger.figures, read_figure(item_of(figures, i), &ledger));
    return ledger;
}

size_t open_ledger(Plan *plan, const char *path) {
    const char *real = real_path(plan->memory, path);
    size_t place = plan->library.count;
    if (real && look_up(&plan->shelved, real, &place))
        return place;
    PUSH(plan->memory, plan->library, read_ledger(plan->memory, path));
    enter(plan->memory, &plan->shelved, real ? real : path, place);
    return place;
}

size_t ledger_of_case(Plan *plan, const Node *root) {
    const Node *named = find(root, "ledger");
    if (!named)
        return open_ledger(plan, data_path(plan->memory, SHIPPED_LEDGER));
    const char *path = beside(plan->memory, root->file, scalar_of(named, "ledger"));
    if (!is_file(path))
        die_at(named, "the ledger %s is not a file", path);
    return open_ledger(plan, path);
}

/* Whatever has one of a case's own keys is a case, so a faulty case is never passed over. */
bool is_ledger_file(const Node *root) {
    for (const char *const *key = WORDS("name", "checks", "sweep", "table", "ledger"); *key; key++)
        if (find(root, *key))
            return false;
    return find(root, "claims") || find(root, "errata");
}

void complete_ledger(Arena *memory, Ledger *ledger) {
    if (ledger->title)
        return;
    Ledger shipped = read_ledger(memory, data_path(memory, SHIPPED_LEDGER));
    FOR_EACH (claim, ledger->claims)
        if (find_claim(&shipped, claim->id))
            claim->label = find_claim(&shipped, claim->id)->label;
    shipped.claims = ledger->claims;
    shipped.errata = ledger->errata;
    *ledger = shipped;
}
