#include "json/codec.h"

static json_t *encode_claim(const Claim *claim, bool judged) {
    json_t *object = json_object();
    add_text(object, "id", claim->id);
    add_text(object, "label", claim->label);
    add_text(object, "title", claim->title);
    add_text(object, "statement", claim->statement);
    add_text(object, "hypotheses", claim->hypotheses);
    add_text(object, "measured", claim->measured);
    add_text(object, "untestable", claim->untestable);
    add_text(object, "limits", claim->limits);
    add_text(object, "slack", claim->slack);
    if (judged) {
        add_member(object, "cases", from_words(claim->cases));
        add_text(object, "warning", claim->warning);
        add_text(object, "verdict", claim_verdict_names[claim->verdict]);
    }
    return object;
}

static Claim decode_claim(Cursor at, bool judged) {
    Claim claim = {.id = as_text(required(&at, "id")),
                   .title = as_text(required(&at, "title")),
                   .statement = as_text(required(&at, "statement")),
                   .hypotheses = as_text(required(&at, "hypotheses")),
                   .measured = as_text(required(&at, "measured")),
                   .label = as_text(optional(&at, "label")),
                   .untestable = as_text(optional(&at, "untestable")),
                   .slack = as_text(optional(&at, "slack")),
                   .limits = as_text(optional(&at, "limits"))};
    if (judged) {
        claim.cases = as_words(required(&at, "cases"));
        claim.warning = as_text(optional(&at, "warning"));
        claim.verdict = (ClaimVerdict)as_choice(required(&at, "verdict"), claim_verdict_names);
    }
    return claim;
}

static json_t *encode_erratum(const Erratum *erratum, bool judged) {
    json_t *object = json_object();
    add_text(object, "id", erratum->id);
    add_text(object, "kind", erratum_kind_names[erratum->kind]);
    add_text(object, "title", erratum->title);
    add_text(object, "paper", erratum->paper);
    add_text(object, "finding", erratum->finding);
    add_member(object, "claims", from_words(erratum->claims));
    if (judged) {
        add_member(object, "cases", from_words(erratum->cases));
        add_text(object, "verdict", erratum_verdict_names[erratum->verdict]);
    }
    return object;
}

static Erratum decode_erratum(Cursor at, bool judged) {
    Erratum erratum = {.id = as_text(required(&at, "id")),
                       .title = as_text(required(&at, "title")),
                       .kind = (ErratumKind)as_choice(optional(&at, "kind"), erratum_kind_names),
                       .paper = as_text(required(&at, "paper")),
                       .finding = as_text(required(&at, "finding")),
                       .claims = as_words(optional(&at, "claims"))};
    if (judged) {
        erratum.cases = as_words(required(&at, "cases"));
        erratum.verdict =
            (ErratumVerdict)as_choice(required(&at, "verdict"), erratum_verdict_names);
    }
    return erratum;
}

static json_t *encode_heading(const Ledger *ledger) {
    json_t *object = json_object(), *figures = json_array();
    add_text(object, "file", ledger->file);
    add_text(object, "title", ledger->title);
    add_text(object, "citation", ledger->citation);
    add_text(object, "read", ledger->read);
    add_text(object, "introduction", ledger->introduction);
    add_text(object, "verification", ledger->verification);
    FOR_EACH (figure, ledger->figures) {
        json_t *item = json_object();
        add_text(item, "id", figure->id);
        add_text(item, "kind", figure_kind_names[figure->kind]);
        add_text(item, "title", figure->title);
        add_text(item, "caption", figure->caption);
        add_item(figures, item);
    }
    add_member(object, "figures", figures);
    add_member(object, "laws", json_array());
    FOR_EACH (law, ledger->laws) {
        json_t *item = json_object();
        add_text(item, "id", law->id);
        add_text(item, "title", law->title);
        add_text(item, "scale", law->scale);
        extend(object, "laws", item);
    }
    return object;
}

static Ledger decode_heading(Cursor at) {
    Ledger ledger = {.file = as_text(required(&at, "file")),
                     .title = as_text(required(&at, "title")),
                     .citation = as_text(optional(&at, "citation")),
                     .read = as_text(optional(&at, "read")),
                     .introduction = as_text(optional(&at, "introduction")),
                     .verification = as_text(optional(&at, "verification"))};
    const Cursor figures = required(&at, "figures");
    for (size_t i = 0; i < count_items(figures); i++) {
        const Cursor item = item_at(&figures, i);
        PUSH(at.memory, ledger.figures,
             {.id = as_text(required(&item, "id")),
              .kind = (FigureKind)as_choice(required(&item, "kind"), figure_kind_names),
              .title = as_text(required(&item, "title")),
              .caption = as_text(required(&item, "caption"))});
    }
    const Cursor laws = optional(&at, "laws");
    for (size_t i = 0; i < count_items(laws); i++) {
        const Cursor item = item_at(&laws, i);
        PUSH(at.memory, ledger.laws,
             {.id = as_text(required(&item, "id")),
              .title = as_text(required(&item, "title")),
              .scale = as_text(optional(&item, "scale"))});
    }
    return ledger;
}

static void add_entry(json_t *list, json_t *entry, size_t ledger) {
    add_number(entry, "ledger", (double)ledger);
    add_item(list, entry);
}

/* The claims of all ledgers form one list, and so do the errata. Each entry names its ledger. */
void encode_ledgers(json_t *object, Ledgers ledgers, bool judged) {
    json_t *headings = json_array(), *claims = json_array(), *errata = json_array();
    for (size_t place = 0; place < ledgers.count; place++) {
        const Ledger *ledger = &ledgers.items[place];
        add_item(headings, encode_heading(ledger));
        FOR_EACH (claim, ledger->claims)
            add_entry(claims, encode_claim(claim, judged), place);
        FOR_EACH (erratum, ledger->errata)
            add_entry(errata, encode_erratum(erratum, judged), place);
    }
    add_member(object, "ledgers", headings);
    add_member(object, "claims", claims);
    add_member(object, "errata", errata);
}

size_t decode_ledger_place(Cursor at, size_t ledger_count) {
    return (size_t)as_whole(optional(&at, "ledger"), 0, (double)ledger_count - 1);
}

/* The first release heeded only the errata that a run confirmed. */
static void migrate_verdicts(const Ledger *ledger) {
    FOR_EACH (claim, ledger->claims)
        if (claim->verdict == CLAIM_SUPPORTED || claim->verdict == CLAIM_DIFFERS)
            claim->verdict = verdict_given_errata(ledger, claim);
}

Ledgers decode_ledgers(Cursor at, bool judged) {
    const Cursor headings = optional(&at, "ledgers"), claims = required(&at, "claims"),
                 errata = required(&at, "errata");
    Ledgers ledgers = {0};
    for (size_t i = 0; i < count_items(headings); i++)
        PUSH(at.memory, ledgers, decode_heading(item_at(&headings, i)));
    if (!ledgers.count)
        PUSH(at.memory, ledgers, {.file = SHIPPED_LEDGER});
    for (size_t i = 0; i < count_items(claims); i++) {
        const Cursor item = item_at(&claims, i);
        Ledger *ledger = &ledgers.items[decode_ledger_place(item, ledgers.count)];
        PUSH(at.memory, ledger->claims, decode_claim(item, judged));
    }
    for (size_t i = 0; i < count_items(errata); i++) {
        const Cursor item = item_at(&errata, i);
        Ledger *ledger = &ledgers.items[decode_ledger_place(item, ledgers.count)];
        PUSH(at.memory, ledger->errata, decode_erratum(item, judged));
    }
    if (!headings.value)
        migrate_verdicts(&ledgers.items[0]);
    return ledgers;
}
