/* Runs tasks in worker processes, costliest first, within the limits on jobs and memory. */
#include "measure/measure.h"
#include "measure/progress.h"
#include "measure/task.h"
#include "measure/worker.h"
#include "model/breakdown.h"
#include "system/system.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct {
    Worker worker;
    Task *task;     /* NULL if the job is idle */
    size_t started; /* the pool's count of changes when the worker was */
    bool shared;
} Job;

typedef struct {
    Arena *memory;
    const Budget *budget;
    Store *store;
    LIST(Task) tasks;
    LIST(Job) jobs;
    struct pollfd *waiting; /* [jobs] */
    size_t first_open;      /* the tasks before it are finished */
    size_t solves, changes; /* the second counts the tasks that moved on to another request */
    Progress progress;
    Breakdowns breakdowns; /* their points are places among the tasks */
} Pool;

static volatile sig_atomic_t interruption;

static void on_signal(int number) {
    interruption = number;
}

/* A timed point runs alone, and so does a probe beyond the budget, which the core then refuses. */
static double reserved(const Pool *pool, const Task *task) {
    return task->request.repeat ? pool->budget->memory : fmin(task->bytes, pool->budget->memory);
}

static bool is_running(const Pool *pool, const Task *task) {
    FOR_EACH (job, pool->jobs)
        if (job->task == task)
            return true;
    return false;
}

static Task *next_task(Pool *pool) {
    double room = pool->budget->memory;
    FOR_EACH (job, pool->jobs)
        if (job->task)
            room -= reserved(pool, job->task);
    while (pool->first_open < pool->tasks.count && pool->tasks.items[pool->first_open].finished)
        pool->first_open++;
    for (size_t i = pool->first_open; i < pool->tasks.count; i++) {
        Task *task = &pool->tasks.items[i];
        if (!task->finished && reserved(pool, task) <= room && !is_running(pool, task))
            return task;
    }
    return NULL;
}

/* The tensor solver gives the same bits on any number of threads, so the last points may take the
 * idle cores. MUMPS does not, and keeps one count so that a resumed run repeats its numbers. */
static int threads_for(const Pool *pool, const Task *task) {
    if (task->request.repeat)
        return 1;
    const size_t left = pool->progress.total - pool->progress.done;
    size_t sharers = pool->jobs.count;
    if (same(task->point->solver, "tensor") && left < sharers)
        sharers = left;
    return (int)fmax(1, pool->budget->cores / (double)sharers);
}

static void stop_all(Pool *pool) {
    FOR_EACH (job, pool->jobs)
        stop_worker(&job->worker);
    clear_progress(&pool->progress);
}

static void note_progress(Pool *pool, Task *task) {
    if (!task->finished) {
        task->changed = ++pool->changes;
        return;
    }
    pool->progress.done++;
    pool->progress.cost_done += task->point->seconds;
    const char *lack = lack_of(&task->point->result, NULL);
    if (lack &&
        add_breakdown(pool->memory, &pool->breakdowns, lack, (size_t)(task - pool->tasks.items))) {
        clear_progress(&pool->progress);
        note("%s: at the point %s: %s", task->point->origin,
             describe(pool->memory, task->request.inputs), lack);
    }
    task->point->lack_is_told = lack != NULL;
}

static void note_repeats(const Pool *pool) {
    FOR_EACH (breakdown, pool->breakdowns) {
        const size_t more = breakdown->points.count - 1;
        const Task *first = &pool->tasks.items[breakdown->points.items[0]];
        if (more)
            note("%s: %zu more point%s failed just as %s did", first->point->origin, more,
                 plural(more), describe(pool->memory, first->request.inputs));
    }
}

static void collect(Pool *pool, Job *job) {
    Result result;
    if (!read_worker(pool->memory, &job->worker, &result))
        return;
    Task *task = job->task;
    job->task = NULL;
    pool->solves++;
    if (!job->shared || lack_of(&result, NULL))
        stop_worker(&job->worker);
    if (result.measured && !remember(pool->store, &task->request, &result)) {
        const int cause = errno;
        stop_all(pool);
        die(EXIT_BROKE,
            "cannot write %s: %s; the points before this one are kept, and the same command "
            "resumes",
            pool->store->path, strerror(cause));
    }
    continue_task(task, result, pool->store);
    note_progress(pool, task);
}

/* A search may meanwhile have probed the very point that another task is waiting to solve. */
static Task *next_unsolved(Pool *pool) {
    for (;;) {
        Task *task = next_task(pool);
        if (!task || !recall(pool->store, &task->request, &task->reason))
            return task;
        replay_task(task, pool->store);
        note_progress(pool, task);
    }
}

static void employ(Pool *pool, Job *job) {
    const Task *task = job->task = next_unsolved(pool);
    const bool shared = task && can_share_worker(&task->request, task->bytes);
    if (!shared || task->changed > job->started)
        stop_worker(&job->worker);
    if (!task)
        return;
    if (!job->worker.process) {
        start_worker(&job->worker, pool->store->descriptor, shared);
        job->started = pool->changes;
        job->shared = shared;
    }
    instruct_worker(&job->worker, &task->request,
                    (Allowance){threads_for(pool, task), pool->budget->memory});
}

static void step(Pool *pool) {
    for (size_t i = 0; i < pool->jobs.count; i++) {
        Job *job = &pool->jobs.items[i];
        if (!job->task)
            employ(pool, job);
        pool->waiting[i] =
            (struct pollfd){.fd = job->task ? job->worker.descriptor : -1, .events = POLLIN};
    }
    if (pool->progress.done == pool->progress.total)
        return;
    if (poll(pool->waiting, pool->jobs.count, 500) > 0)
        for (size_t i = 0; i < pool->jobs.count; i++)
            if (pool->waiting[i].revents)
                collect(pool, &pool->jobs.items[i]);
    show_progress(&pool->progress, false);
}

static void explain_work(Pool *pool) {
    Settings reasons = {0}; /* how many tasks have each */
    FOR_EACH (task, pool->tasks) {
        if (task->finished)
            continue;
        pool->progress.total++;
        pool->progress.cost_total += task->point->seconds;
        const Setting *counted = find_setting(reasons, task->reason);
        set_number(pool->memory, &reasons, task->reason, counted ? counted->number + 1 : 1);
    }
    note("%zu points: %zu reused from %s, %zu to compute", pool->tasks.count,
         pool->tasks.count - pool->progress.total, pool->store->path, pool->progress.total);
    FOR_EACH (reason, reasons)
        note("  %.0f because: %s", reason->number, reason->name);
}

static void work_off(Pool *pool) {
    Progress *progress = &pool->progress;
    signal(SIGINT, on_signal);
    signal(SIGTERM, on_signal);
    while (progress->done < progress->total && !interruption)
        step(pool);
    signal(SIGINT, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
    stop_all(pool);
    note_repeats(pool);
    if (interruption) {
        note("interrupted after %zu of %zu points; they are kept, and the same command resumes",
             progress->done, progress->total);
        raise(interruption);
        _Exit(EXIT_BROKE);
    }
    if (progress->total)
        show_progress(progress, true);
}

size_t measure_points(Arena *memory, Points points, Places places, const Budget *budget,
                      Store *store) {
    const size_t jobs = (size_t)budget->jobs;
    Pool pool = {.memory = memory,
                 .budget = budget,
                 .store = store,
                 .jobs = {NEW(memory, Job, jobs), jobs},
                 .waiting = NEW(memory, struct pollfd, jobs),
                 .progress = {.started = now(), .shown = now(), .terminal = isatty(STDERR_FILENO)}};
    FOR_EACH (place, places)
        PUSH(memory, pool.tasks, start_task(memory, &points.items[*place], store));
    explain_work(&pool);
    work_off(&pool);
    return pool.solves;
}
