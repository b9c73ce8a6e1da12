/* Giving a plan's points their results. */
#ifndef MEASURE_H
#define MEASURE_H

#include "measure/store.h"
#include "model/run.h"

typedef struct {
    int jobs, cores;
    double memory;     /* bytes, for all workers together */
    int shard, shards; /* from 1; 0 of 0 for the whole run */
} Budget;

/* ---- provenance.c ---- */

Build describe_build(Arena *memory);
Machine describe_machine(Arena *memory);
void warn_of_slow_kernel(Arena *memory);

/* The build, the machine and the budget of a run that starts now. */
Provenance describe_run(Arena *memory, const Budget *budget);

/* ---- shard.c, schedule.c ---- */

/* The places of this shard's points, costliest first. Points from a table are never among them. */
Places points_to_measure(Arena *memory, Points points, const Budget *budget);

/* Dies, naming the estimate and the limit, if one of these points cannot fit. */
void check_fit(Arena *memory, Points points, Places places, const Budget *budget);

/* Measures them, or takes them from the store. Returns how many solves it made. */
size_t measure_points(Arena *memory, Points points, Places places, const Budget *budget,
                      Store *store);

/* ---- task.c ---- */

/* Whether the store has all that the point needs. */
bool is_stored(Arena *memory, Point point, const Store *store);

#endif
