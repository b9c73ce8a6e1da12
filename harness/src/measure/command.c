/* One request through an outside program: the point as JSON on its standard input, and a JSON
 * object of numbers back on its standard output. */
#include "measure/worker.h"
#include "model/arguments.h"
#include "system/system.h"
#include "json/json.h"

#include <errno.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { MAX_OUTPUT = 16 << 20, QUOTED = 1000, STREAMS = 3 };

/* The three streams are files in memory: no pipe can fill, and no grandchild can hold one open. */
typedef struct {
    int stream[STREAMS];
    pid_t process;
} Child;

static size_t stream_size(int descriptor) {
    struct stat about;
    return fstat(descriptor, &about) == 0 ? (size_t)about.st_size : 0;
}

/* The last `most` bytes. */
static const char *tail_of(Arena *memory, int descriptor, size_t most) {
    const size_t size = stream_size(descriptor), length = size < most ? size : most;
    char *text = NEW(memory, char, length + 1);
    if (pread(descriptor, text, length, (off_t)(size - length)) < 0)
        return "";
    return trimmed(memory, text);
}

static _Noreturn void execute(const Child *child, const Request *request, const char **words) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    signal(SIGXFSZ, SIG_DFL);
    reveal_bindings();
    for (int i = 0; i < STREAMS; i++)
        dup2(child->stream[i], i);
    if (chdir(request->folder) == 0)
        execvp(words[0], (char *const *)words);
    fprintf(stderr, "cannot start %s: %s\n", words[0], strerror(errno));
    _exit(127);
}

static bool start(Arena *memory, Child *child, const Request *request) {
    for (int i = 0; i < STREAMS; i++) {
        child->stream[i] = memfd_create("helmcheck", MFD_CLOEXEC);
        if (child->stream[i] < 0)
            return false;
    }
    const char *question = textf(memory, "%s\n", json_of_question(memory, request));
    if (!write_all(child->stream[STDIN_FILENO], question, strlen(question)) ||
        lseek(child->stream[STDIN_FILENO], 0, SEEK_SET) != 0)
        return false;
    const Words words = command_line(memory, request).words;
    child->process = fork();
    if (child->process == 0)
        execute(child, request, words.items);
    return child->process > 0;
}

/* NULL if the program ended well, else what went wrong. */
static const char *await(Arena *memory, const Child *child, double timeout) {
    const double started = now();
    int status = 0;
    while (waitpid(child->process, &status, WNOHANG) == 0) {
        const double waited = now() - started;
        const size_t printed =
            stream_size(child->stream[STDOUT_FILENO]) + stream_size(child->stream[STDERR_FILENO]);
        if (printed > MAX_OUTPUT || waited > timeout)
            kill(child->process, SIGKILL);
        if (printed > MAX_OUTPUT)
            return textf(memory, "printed more than %d MiB", MAX_OUTPUT >> 20);
        if (waited > timeout)
            return textf(memory, "timed out after %g s", timeout);
        const double pause = fmin(0.05, 2e-4 + waited / 200);
        nanosleep(&(struct timespec){.tv_nsec = (long)(1e9 * pause)}, NULL);
    }
    if (WIFSIGNALED(status))
        return textf(memory, "was killed by signal %d (%s)", WTERMSIG(status),
                     strsignal(WTERMSIG(status)));
    if (WEXITSTATUS(status))
        return textf(memory, "exited with status %d", WEXITSTATUS(status));
    return NULL;
}

/* The fault, with the end of what the program wrote. */
static const char *explain(Arena *memory, const Child *child, const char *fault) {
    const char *said = tail_of(memory, child->stream[STDERR_FILENO], QUOTED);
    const char *printed = tail_of(memory, child->stream[STDOUT_FILENO], QUOTED);
    const char *text = textf(memory, "the command %s", fault);
    if (*said)
        appendf(memory, &text, "; it said: %s", said);
    if (*printed)
        appendf(memory, &text, "; it printed: %s", printed);
    return text;
}

static Result with_missing_metrics(Arena *memory, const Child *child, Words metrics,
                                   Result result) {
    FOR_EACH (metric, metrics) {
        if (result_number(&result, *metric).given)
            continue;
        const char *message =
            explain(memory, child, textf(memory, "gave no number for %s", *metric));
        PUSH(memory, result.failures, {.metric = *metric, .fault = {message, EXIT_BROKE}});
    }
    return result;
}

Result run_command(Arena *memory, const Request *request) {
    const double started = now();
    Child child;
    if (!start(memory, &child, request))
        return failed_result(EXIT_BROKE,
                             textf(memory, "cannot start the command: %s", strerror(errno)));
    const char *fault = await(memory, &child, request->source.timeout);
    Result result = {.measured = true, .solver = "command"};
    result.facts[FACT_SECONDS] = some(in_whole_microseconds(now() - started));
    if (!fault)
        fault = read_reply(memory, tail_of(memory, child.stream[STDOUT_FILENO], MAX_OUTPUT),
                           request, &result);
    if (fault)
        result = failed_result(EXIT_BROKE, explain(memory, &child, fault));
    else
        result = with_missing_metrics(memory, &child, request->metrics, result);
    for (int i = 0; i < STREAMS; i++)
        close(child.stream[i]);
    return result;
}
