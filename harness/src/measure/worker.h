/* Requests are solved in processes: a crash then costs that request alone, and MUMPS, which is not
 * thread safe, can run side by side. A process may take several small ones in turn. */
#ifndef WORKER_H
#define WORKER_H

#include "model/point.h"

#include <stdio.h>

/* What one solve of the core may use. */
typedef struct {
    int threads;
    double bytes;
} Allowance;

/* ---- worker.c ---- */

typedef struct {
    int process, descriptor;
    char *reply;
    size_t length;
    FILE *sink;
} Worker;

/* Whether a process may have done other work before this request, and go on after it. */
bool can_share_worker(const Request *request, double bytes);

/* `worker` must stay where it is until it is stopped. The new process closes `lock`. */
void start_worker(Worker *worker, int lock, bool shared);

/* The process reads the request from its own copy of our memory, so that must not have changed
 * since it was started. */
void instruct_worker(Worker *worker, const Request *request, Allowance allowance);

/* Reads what is waiting. Returns true once there is a result. A process that died is then gone. */
bool read_worker(Arena *memory, Worker *worker, Result *result);

/* Does nothing if there is no process. */
void stop_worker(Worker *worker);

/* ---- solve.c, command.c: these run in the worker's process ---- */

Result solve_request(Arena *memory, const Request *request, Allowance allowance);
Result run_command(Arena *memory, const Request *request);

/* ---- reply.c ---- */

/* Takes the numbers from a command's output. Returns NULL, or what the command did wrong. */
const char *read_reply(Arena *memory, const char *output, const Request *request, Result *result);

/* ---- echo.c ---- */

/* NULL, or how the reply contradicts its question. */
const char *find_wrong_echo(Arena *memory, const Datum *reply, Settings question);

static inline double in_whole_microseconds(double seconds) {
    return round(seconds * 1e6) / 1e6;
}

#endif
