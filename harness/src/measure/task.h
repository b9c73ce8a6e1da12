/* One point on its way to a result: a single request, or a search's sequence of them. */
#ifndef TASK_H
#define TASK_H

#include "measure/measure.h"

typedef struct {
    json_t *point, *local;
    json_t *request;    /* what to solve next; NULL once the point has its result */
    json_t *probes;     /* a search's results so far, by cells */
    double bytes;       /* that the request needs */
    const char *reason; /* why the store could not answer the request */
} task;

/* Each of these goes on for as long as the store has the answers. */
task start_task(json_t *point, json_t *local, const store *s);
void continue_task(task *t, json_t *result, const store *s);

#endif
