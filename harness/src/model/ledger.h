/* A paper as data: its claims, and where measurements differ from its words. */
#ifndef LEDGER_H
#define LEDGER_H

#include "util/text.h"

typedef enum {
    CLAIM_NOT_RUN,
    CLAIM_SUPPORTED,
    CLAIM_DIFFERS,
    CLAIM_FAILED,
    CLAIM_NOT_TESTABLE,
    CLAIM_VERDICT_COUNT
} ClaimVerdict;
extern const char *const claim_verdict_names[];

typedef enum { ERRATUM_NOT_RUN, ERRATUM_CONFIRMED, ERRATUM_FAILED } ErratumVerdict;
extern const char *const erratum_verdict_names[];

/* Only a correction makes a claim differ. A misprint changes no meaning, and an extension goes
 * beyond what the paper says. */
typedef enum { CORRECTION, MISPRINT, EXTENSION } ErratumKind;
extern const char *const erratum_kind_names[];

typedef struct {
    const char *id, *title, *statement, *hypotheses, *measured;
    const char *label, *untestable, *limits, *slack; /* each may be NULL */
    Words cases; /* from the judge: those with a check that cites it */
    ClaimVerdict verdict;
    const char *warning; /* from the judge, or NULL */
} Claim;

typedef struct {
    const char *id, *title, *paper, *finding;
    ErratumKind kind;
    Words claims;
    Words cases; /* from the judge: those with a check that confirms it */
    ErratumVerdict verdict;
} Erratum;

/* An exponent that the paper predicts. The report opens with the rates that cite one. */
typedef struct {
    const char *id, *title;
    const char *scale; /* or NULL: a formula that those rates' quantities are proportional to */
} Law;

/* What the report draws from the points of a case. */
typedef enum {
    ERROR_BY_MESH,
    ERROR_BY_K,
    CRITICAL_SIZE,
    WAVES,
    PHASE_BY_ANGLE,
    COST,
    PREDICTION
} FigureKind;
extern const char *const figure_kind_names[];

typedef struct {
    const char *id, *title, *caption;
    FigureKind kind;
} Figure;

/* The ledger of a case that names none, within the shipped data. */
#define SHIPPED_LEDGER "paper/claims.yaml"

typedef struct {
    const char *file;
    const char *title; /* NULL in a run of the first release, which kept none */
    const char *citation, *read, *introduction, *verification; /* each may be NULL */
    LIST(Claim) claims;
    LIST(Erratum) errata;
    LIST(Law) laws;
    LIST(Figure) figures;
} Ledger;

typedef LIST(Ledger) Ledgers;

/* Each is NULL if the ledger has no such id. */
const Claim *find_claim(const Ledger *ledger, const char *id);
const Erratum *find_erratum(const Ledger *ledger, const char *id);
const Law *find_law(const Ledger *ledger, const char *id);

/* The verdict on a claim whose own checks hold. A correction stands whether or not the run has its
 * case, so leaving that out cannot make the claim "supported". */
ClaimVerdict verdict_given_errata(const Ledger *ledger, const Claim *claim);

#endif
