#include "json/codec.h"

static json_t *encode_check(const Check *check, bool judged) {
    json_t *object = json_object();
    add_text(object, "kind", check_kind_names[check->kind]);
    add_text(object, "quantity", check->quantity);
    add_text(object, "title", check->title);
    if (check->line)
        add_number(object, "line", (double)check->line);
    add_member(object, "claims", from_words(check->claims));
    add_text(object, "erratum", check->erratum);
    add_text(object, "law", check->law);
    add_text(object, "scale", check->scale);
    if (check->kind == CHECK_RATIO)
        add_member(object, "between", from_datum(&check->between));
    add_text(object, "versus", check->versus);
    if (check->toward != TOWARD_UNSAID)
        add_text(object, "toward", toward_names[check->toward]);
    if (check->of != OF_EVERY)
        add_text(object, "of", statistic_names[check->of]);
    if (check->kind == CHECK_FIT) {
        add_member(object, "terms", from_words(check->terms));
        add_text(object, "sum", sum_names[check->sum]);
        if (check->constants.count)
            add_member(object, "constants", from_numbers(check->constants));
    }
    if (check->kind == CHECK_STORED) {
        add_number(object, "tolerance", check->tolerance);
        add_number(object, "absolute", check->absolute);
    }
    if (!judged)
        add_text(object, "warning", check->warning);
    FOR_EACH (series, check->series)
        extend(object, "series", encode_series(series, check->kind, judged));
    if (judged)
        add_text(object, "verdict", verdict_names[check->verdict]);
    return object;
}

static const char *as_formula(Cursor at) {
    const char *text = as_text(at);
    hc_formula *formula = NULL;
    hc_error error;
    if (hc_formula_parse(text, &formula, &error) != HC_OK)
        refuse(at, "is no formula: %s", error.message);
    hc_formula_destroy(formula);
    return text;
}

static void decode_fit(Cursor at, Check *check) {
    const Cursor terms = required(&at, "terms");
    if (count_at_least_one(terms) > MAX_TERMS)
        refuse(terms, "must have at most %d items", MAX_TERMS);
    for (size_t i = 0; i < count_items(terms); i++)
        PUSH(at.memory, check->terms, as_formula(item_at(&terms, i)));
    check->sum = (Sum)as_choice(required(&at, "sum"), sum_names);
    const Cursor constants = optional(&at, "constants");
    if (constants.value && count_items(constants) != check->terms.count)
        refuse(constants, "must have one item for each term");
    check->constants = as_numbers(constants);
}

static Check decode_check(Cursor at, size_t point_count, bool judged) {
    Check check = {.kind = (CheckKind)as_choice(required(&at, "kind"), check_kind_names),
                   .title = as_text(required(&at, "title")),
                   .line = (size_t)as_whole(optional(&at, "line"), 1, 1e9),
                   .claims = as_words(required(&at, "claims")),
                   .erratum = as_text(optional(&at, "erratum")),
                   .law = as_text(optional(&at, "law")),
                   .scale = as_text(optional(&at, "scale")),
                   .warning = as_text(optional(&at, "warning")),
                   .toward = (hc_toward)as_choice(optional(&at, "toward"), toward_names),
                   .of = (Statistic)as_choice(optional(&at, "of"), statistic_names)};
    const Cursor quantity = required(&at, "quantity"), series = required(&at, "series");
    check.quantity = check.kind == CHECK_STORED ? as_text(quantity) : as_formula(quantity);
    if (check.kind == CHECK_STORED) {
        check.tolerance = as_number(required(&at, "tolerance"));
        check.absolute = as_number(required(&at, "absolute"));
    } else if (check.kind == CHECK_FIT) {
        decode_fit(at, &check);
    } else {
        check.versus = as_text(required(&at, "versus"));
    }
    if (check.kind == CHECK_RATIO)
        check.between = as_datum(required(&at, "between"));
    for (size_t i = 0; i < count_at_least_one(series); i++)
        PUSH(at.memory, check.series,
             decode_series(item_at(&series, i), check.kind, point_count, judged));
    if (judged)
        check.verdict = decode_verdict(at);
    return check;
}

json_t *encode_case(const Case *record, bool judged) {
    json_t *object = json_object();
    add_text(object, "name", record->name);
    add_number(object, "format", record->dialect.format);
    add_text(object, "title", record->title);
    add_text(object, "description", record->description);
    add_number(object, "ledger", (double)record->ledger);
    add_member(object, "claims", from_words(record->claims));
    add_member(object, "suites", from_words(record->suites));
    if (record->errors.count)
        add_member(object, "errors", from_words(record->errors));
    add_text(object, "file", record->file);
    add_text(object, "figure", record->figure);
    add_text(object, "reading", record->reading);
    add_member(object, "points", from_places(record->points));
    add_member(object, "source", from_datum(&record->source));
    FOR_EACH (check, record->checks)
        extend(object, "checks", encode_check(check, judged));
    if (judged)
        add_text(object, "verdict", verdict_names[record->verdict]);
    return object;
}

static void check_citations(Cursor at, const Check *check, const Ledger *ledger) {
    FOR_EACH (id, check->claims)
        if (!find_claim(ledger, *id))
            refuse(at, "cites the claim '%s', which its ledger lacks", *id);
    if (check->erratum && !find_erratum(ledger, check->erratum))
        refuse(at, "cites the erratum '%s', which its ledger lacks", check->erratum);
}

Dialect decode_dialect(Cursor at) {
    const Cursor format = optional(&at, "format");
    return dialect_of(format.value ? (int)as_whole(format, 1, NEWEST_CASE_FORMAT) : 1);
}

Case decode_case(Cursor at, const Run *run, bool judged) {
    const size_t point_count = run->points.count;
    Case record = {.name = as_text(required(&at, "name")),
                   .dialect = decode_dialect(at),
                   .title = as_text(required(&at, "title")),
                   .description = as_text(required(&at, "description")),
                   .claims = as_words(required(&at, "claims")),
                   .suites = as_words(required(&at, "suites")),
                   .ledger = decode_ledger_place(at, run->ledgers.count),
                   .errors = as_words(optional(&at, "errors")),
                   .file = as_text(required(&at, "file")),
                   .figure = as_text(optional(&at, "figure")),
                   .reading = as_text(optional(&at, "reading")),
                   .points = as_places(required(&at, "points"), point_count),
                   .source = as_datum(required(&at, "source"))};
    const Cursor checks = required(&at, "checks");
    for (size_t i = 0; i < count_at_least_one(checks); i++) {
        PUSH(at.memory, record.checks, decode_check(item_at(&checks, i), point_count, judged));
        check_citations(item_at(&checks, i), LAST(record.checks), ledger_of(run, &record));
    }
    if (judged)
        record.verdict = decode_verdict(at);
    return record;
}
