/* One point on its way to a result: a single request, or a search's sequence of them. */
#ifndef TASK_H
#define TASK_H

#include "measure/store.h"

typedef LIST(Words) MetricSets;

/* A request while it is made again for each case alone. All zeros at other times. */
typedef struct {
    MetricSets sets;
    LIST(Result) answers; /* to the whole request, and then to each set */
} Retries;

typedef struct {
    Arena *memory;
    Point *point;
    size_t changed;      /* the scheduler's count when `request` last moved on */
    bool finished;       /* the point has its result */
    Request request;     /* until then, what to solve next */
    double bytes;        /* that the request needs */
    const char *reason;  /* why the store could not answer the request */
    LIST(Result) probes; /* a search's results so far, one for each probe of its trail */
    Retries retries;
} Task;

/* ---- task.c: each of these goes on for as long as the store has the answers ---- */

Task start_task(Arena *memory, Point *point, const Store *store);
void replay_task(Task *task, const Store *store);
void continue_task(Task *task, Result result, const Store *store);

/* ---- retry.c ---- */

/* Takes the result of the task's request. Returns true if it has changed the request, to ask again;
 * otherwise *result is the answer to the original one. */
bool retry_by_case(Task *task, Result *result);

/* ---- search.c ---- */

typedef struct {
    enum { PROBE, FOUND, OUT_OF_REACH } kind;
    long cells; /* to probe next, or the answer */
} Step;

Step next_step(const Search *search, double order, Trail trail);

#endif
