/* Filling a plan's points with numbers.
 *
 * A request is a point to solve once: a plan's point, or one probe of a search. Its result has
 * "values" and "solver", and may have "timings" and "image"; or it has "error" and "status". */
#ifndef MEASURE_H
#define MEASURE_H

#include "plan/plan.h"

/* ---- provenance.c ---- */

int core_count(void);

/* Version, commit, compiler, libraries, and "id", which changes with anything that computes. */
json_t *describe_build(void);
json_t *describe_machine(void);

/* ---- store.c: DIR/points.jsonl, to which every finished point is appended at once ---- */

typedef struct {
    const char *path, *build;
    int descriptor;  /* locked for as long as the run lasts; -1 if only read */
    json_t *records; /* identity -> [record] */
} store;

/* With `writing`, makes the folder and locks it against other runs. */
store open_store(const char *folder, bool writing);

/* A stored result, or NULL and the reason. */
json_t *recall(const store *s, const json_t *request, const char **reason);

/* Returns false, with errno set, if the record did not reach the disk. */
bool remember(store *s, const json_t *request, json_t *result);

/* ---- solve.c, command.c: these run in a worker process ---- */

json_t *solve_request(const json_t *request, const json_t *local, int threads, double memory);
json_t *run_command(const json_t *request, const json_t *local);
json_t *failure(int status, const char *message);

/* ---- worker.c ---- */

typedef struct {
    int process, descriptor;
    char *reply;
    size_t length;
    FILE *sink;
} worker;

/* `worker` must stay where it is until it finishes. */
void start_worker(worker *w, const store *s, const json_t *request, const json_t *local,
                  int threads, double memory);

/* Reads what is waiting. Returns the result once the process has ended, else NULL. */
json_t *read_worker(worker *w);
void stop_worker(worker *w);

/* ---- search.c ---- */

/* The cells to try next, given the trail [[cells, error]...]; 0 when *found holds the answer, and
 * -1 if the tolerance is not reached within max_cells. */
long next_probe(const json_t *search, double order, const json_t *trail, long *found);

/* ---- progress.c ---- */

typedef struct {
    size_t done, total;
    double cost_done, cost_total, started, shown;
    bool terminal;
} progress;

void show_progress(progress *p, bool last);
void clear_progress(const progress *p);

/* ---- schedule.c, shard.c ---- */

typedef struct {
    int jobs;
    double memory;     /* bytes, for all workers together */
    int shard, shards; /* from 1; 0 of 0 for the whole run */
} limits;

/* The places of this shard's points, costliest first. Points from a table are never among them. */
json_t *points_to_measure(const plan *p, const limits *l);

/* Dies, naming the estimate and the limit, if one of these points cannot fit. */
void check_fit(const plan *p, const json_t *places, const limits *l);

/* Measures them, or takes them from the store. Returns how many solves it made. */
size_t measure_points(const plan *run_plan, const json_t *places, const limits *l, store *s);

#endif
