/* Verdicts, from series up to the claims and the run. */
#include "judge/judge.h"

static bool passed(const json_t *judged) {
    return same(text_at(judged, "verdict"), "passed");
}

static bool all_passed(const json_t *list) {
    for (size_t i = 0; i < json_array_size(list); i++)
        if (!passed(json_array_get(list, i)))
            return false;
    return json_array_size(list) > 0;
}

static void judge_case(const json_t *run, json_t *record) {
    size_t i, j;
    json_t *check, *item;
    json_array_foreach (get(record, "checks"), i, check) {
        json_array_foreach (get(check, "series"), j, item)
            judge_series(run, check, item);
        put_text(check, "verdict", all_passed(get(check, "series")) ? "passed" : "failed");
    }
    bool whole = true;
    json_array_foreach (get(record, "points"), i, item)
        whole &= has(point_at(run, item), "values");
    put_text(record, "verdict",
             !whole                              ? "broken"
             : all_passed(get(record, "checks")) ? "passed"
                                                 : "failed");
}

/* Lists in entry.cases those with a check that cites the entry under `key`; says if all passed. */
static bool gather_evidence(const json_t *run, json_t *entry, const char *key) {
    const char *id = text_at(entry, "id");
    bool holds = true;
    size_t i, j;
    json_t *record, *check;
    put(entry, "cases", json_array());
    json_array_foreach (get(run, "cases"), i, record) {
        json_array_foreach (get(record, "checks"), j, check) {
            if (!same(text_at(check, key), id) && !contains(get(check, key), id))
                continue;
            include(get(entry, "cases"), text_at(record, "name"));
            holds &= passed(check) && !same(text_at(record, "verdict"), "broken");
        }
    }
    return holds;
}

static void judge_claim(const json_t *run, json_t *claim) {
    const bool holds = gather_evidence(run, claim, "claims");
    bool differs = false;
    size_t i;
    json_t *erratum;
    json_array_foreach (get(run, "errata"), i, erratum)
        differs |= contains(get(erratum, "claims"), text_at(claim, "id")) &&
                   same(text_at(erratum, "verdict"), "confirmed");
    put_text(claim, "verdict",
             !holds                                  ? "failed"
             : has(claim, "untestable")              ? "not testable"
             : !json_array_size(get(claim, "cases")) ? "not run"
             : differs                               ? "differs"
                                                     : "supported");
}

int judge_run(json_t *run) {
    size_t i;
    json_t *item;
    json_array_foreach (get(run, "cases"), i, item)
        judge_case(run, item);
    json_array_foreach (get(run, "errata"), i, item) {
        const bool holds = gather_evidence(run, item, "erratum");
        put_text(item, "verdict",
                 !holds                                ? "failed"
                 : json_array_size(get(item, "cases")) ? "confirmed"
                                                       : "not run");
    }
    json_array_foreach (get(run, "claims"), i, item)
        judge_claim(run, item);
    double status = all_passed(get(run, "cases")) ? EXIT_HOLDS : EXIT_CHECK_FAILED;
    json_array_foreach (get(run, "points"), i, item) {
        if (!has(item, "values"))
            status = fmax(status, has(item, "status") ? number_at(item, "status") : EXIT_BROKE);
    }
    put_text(run, "verdict",
             status == EXIT_HOLDS          ? "passed"
             : status == EXIT_CHECK_FAILED ? "failed"
                                           : "broken");
    return (int)status;
}
