/* A run, from its plan to its verdicts. Planning fills in the cases and what each point asks for,
 * measuring adds the results, and judging the verdicts. One arena owns all of it. */
#ifndef RUN_H
#define RUN_H

#include "model/check.h"
#include "model/ledger.h"
#include "model/machine.h"

/* Of ledgers, runs and the store. */
enum { FORMAT_VERSION = 1 };

typedef struct {
    const char *version, *commit, *compiler, *flags;
    const char *id; /* changes with anything that computes */
    bool dirty;
    Settings libraries;
} Build;

/* The work of one process on one machine. */
typedef struct {
    Machine machine;
    const char *started;
    int jobs, threads;
    size_t solves;
    double seconds;
} Effort;

typedef struct {
    Build build;
    Effort effort;       /* after a merge: the first shard's, with the solves and seconds of all */
    LIST(Effort) shards; /* empty unless merged */
} Provenance;

enum { MAX_SHARDS = 10000 };

typedef struct {
    int index, count; /* from 1; 0 of 0 for a whole run */
    const char *plan; /* a digest, which all shards of one run share */
    Places points;    /* those that it measured */
} Shard;

typedef struct {
    const char *suite; /* or NULL */
    Words paths;
    bool is_shipped; /* there are paths, and all lie among the cases that come with the program */
    Words check;     /* the words after `helmcheck check`, if that made the run */
    Ledgers ledgers;
    LIST(Case) cases;
    Points points;
    Provenance provenance;
    Shard shard;
    Verdict verdict;
} Run;

/* Claim ids belong to their ledger, so a case speaks of one ledger only. */
static inline const Ledger *ledger_of(const Run *run, const Case *record) {
    return &run->ledgers.items[record->ledger];
}

#endif
