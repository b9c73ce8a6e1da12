/* Statuses that are not known as a success. Only all of a case's points together show what to make
 * of one, so this comes after measuring, and before any series is judged. */
#include "judge/verdicts.h"

/* How the case's points differ in one status. */
typedef struct {
    const Setting *first; /* that is unknown */
    size_t unknown;       /* at so many points */
    bool varies;          /* among them */
} Tally;

typedef LIST(Tally) Tallies;

static Tally *tally_of(Arena *memory, Tallies *tallies, const Setting *status) {
    FOR_EACH (tally, *tallies)
        if (same(tally->first->name, status->name))
            return tally;
    PUSH(memory, *tallies, {.first = status});
    return LAST(*tallies);
}

/* NULL if a warning will do, and else why it will not. */
static const char *objection_to(const Case *record, const Tally *tally, size_t measured) {
    if (record->dialect.needs_success)
        return "which is not known as a success";
    if (tally->unknown < measured || (tally->varies && !may_be_no_status(tally->first->name)))
        return "which is not known as a success, and other points say otherwise";
    return NULL;
}

void weigh_unknown_statuses(Arena *memory, Run *run, const Case *record) {
    Tallies tallies = {0};
    size_t measured = 0;
    FOR_EACH (place, record->points) {
        const Result *result = &run->points.items[*place].result;
        measured += result->measured;
        FOR_EACH (status, result->unknown_statuses) {
            Tally *tally = tally_of(memory, &tallies, status);
            tally->unknown++;
            tally->varies |=
                strcasecmp(value_text(memory, tally->first), value_text(memory, status)) != 0;
        }
    }
    FOR_EACH (place, record->points) {
        Result *result = &run->points.items[*place].result;
        FOR_EACH (status, result->unknown_statuses) {
            const char *objection =
                objection_to(record, tally_of(memory, &tallies, status), measured);
            const char *text =
                textf(memory, "its %s is '%s', %s; %s", status->name, value_text(memory, status),
                      objection ? objection : "which is only guessed to be a success",
                      how_to_declare(memory, status));
            if (!objection)
                result->doubt = text;
            else if (!result->unsound)
                result->unsound = text;
        }
    }
}
