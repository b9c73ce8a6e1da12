/* Hands over to the Python package. */
#include "cli/cli.h"

#include "judge/judge.h"
#include "output/output.h"
#include "plan/plan.h"
#include "json/json.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static bool has_modules(const char *python) {
    const char *const *words = WORDS(python, "-I", "-c", "import jinja2, matplotlib");
    posix_spawn_file_actions_t quiet;
    posix_spawn_file_actions_init(&quiet);
    posix_spawn_file_actions_addopen(&quiet, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t process = 0;
    int status = 1;
    if (posix_spawnp(&process, python, &quiet, NULL, (char *const *)words, environ) == 0)
        waitpid(process, &status, 0);
    posix_spawn_file_actions_destroy(&quiet);
    return status == 0;
}

/* A conda package has its Python beside it. Otherwise the python3 on PATH may be pyenv's or
 * conda's, which cannot see the system's modules. */
static const char *find_python(Arena *memory) {
    const char *chosen = getenv("HELMCHECK_PYTHON");
    const char *const *given = WORDS(chosen), *const *usual = WORDS(
                                                  beside(memory, program_path(memory), "python3"),
                                                  "/usr/bin/python3", "python3");
    for (const char *const *python = chosen && *chosen ? given : usual; *python; python++)
        if (has_modules(*python))
            return *python;
    die(EXIT_BROKE,
        "the report needs Python with Matplotlib and Jinja2, and %s cannot import them; install "
        "python3-matplotlib and python3-jinja2, or set HELMCHECK_PYTHON",
        chosen && *chosen ? chosen : "python3");
}

/* The package draws the run as it was decoded and audited here, not the file. */
static void put_on_standard_input(const Run *stored) {
    const int descriptor = memfd_create("run.json", 0);
    FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (file)
        print_run(file, stored);
    if (!file || fflush(file) != 0 || ferror(file) || lseek(descriptor, 0, SEEK_SET) != 0 ||
        dup2(descriptor, STDIN_FILENO) < 0)
        die(EXIT_BROKE, "cannot hand the run to the report: %s", strerror(errno));
}

static int drawing_processes(void) {
    const double bytes_each = 3e8;
    return (int)fmax(1, fmin(fmin(8, hc_usable_cores()), hc_machine_memory() / bytes_each));
}

static Status run(Arena *memory, const Arguments *given) {
    const char *folder = given->operands.items[0];
    const char *history = flag_text(given, "history");
    if (!is_folder(folder) || (history && !is_folder(history)))
        die(EXIT_BAD_INPUT, "%s is not a folder", is_folder(folder) ? history : folder);
    retire_report(memory, folder); /* it may be that of another run.json */
    const Run stored = read_run(memory, folder);
    const Words contradictions = find_contradictions(memory, &stored);
    if (contradictions.count)
        die(EXIT_BAD_INPUT, "%s/run.json contradicts itself: %s", folder, contradictions.items[0]);
    FOR_EACH (ledger, stored.ledgers)
        complete_ledger(memory, ledger);
    put_on_standard_input(&stored);
    setenv("OPENBLAS_NUM_THREADS", "1", 1); /* NumPy loads it too, and has no work for it */
    const char *const *words = WORDS(find_python(memory), "-B", "-E", data_path(memory, "report"),
                                     program_path(memory), textf(memory, "%d", drawing_processes()),
                                     has_flag(given, "single-file") ? "1" : "0", folder, history);
    execvp(words[0], (char *const *)words);
    die(EXIT_BROKE, "cannot start %s: %s", words[0], strerror(errno));
}

static const Flag flags[] = {
    {"history", "FOLDER", "also draw the history of the runs kept in FOLDER", false},
    {"single-file", NULL, "put all pages into report.html, as for a CI job that keeps one file",
     false},
    {0}};

const Command report_command = {
    .name = "report",
    .usage = "DIR [flags]",
    .summary =
        "Draw DIR/run.json as DIR/report.html and the pages that it links to. Beside them go\n"
        "summary.md, figures/ (PDF and SVG) and tables/ (CSV and LaTeX).",
    .examples = "  helmcheck report runs/gate\n",
    .flags = flags,
    .least_operands = 1,
    .most_operands = 1,
    .run = run};
