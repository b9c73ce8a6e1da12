/* Verdicts that follow from others. Each function reads the verdicts of the level below. */
#ifndef VERDICTS_H
#define VERDICTS_H

#include "model/run.h"

Verdict verdict_on_check(const Check *check);
Verdict verdict_on_case(const Run *run, const Case *record);

/* These return the entry with its cases and its verdict. A claim's rests on its errata's. */
Erratum judged_erratum(Arena *memory, const Run *run, const Ledger *ledger, Erratum erratum);
Claim judged_claim(Arena *memory, const Run *run, const Ledger *ledger, Claim claim);

Status status_of_run(const Run *run);
Verdict verdict_of_status(Status status);

/* ---- statuses.c ---- */

/* Marks each of the case's points that has such a status as unsound, or as doubtful. */
void weigh_unknown_statuses(Arena *memory, Run *run, const Case *record);

#endif
