#include "catalogue.h"
#include "cli/cli.h"

#include "measure/measure.h"
#include "team.h"

#include <errno.h>
#include <signal.h>

static const Command *const commands[] = {&solve_command,
                                          &check_command,
                                          &run_cases_command,
                                          &report_command,
                                          &compare_command,
                                          &claims_command,
                                          &dispersion_command,
                                          &merge_command,
                                          &init_command,
                                          &table_command,
                                          NULL};

static void print_usage(FILE *to) {
    fputs("Usage: helmcheck COMMAND [flags]\n\n"
          "Solves the Helmholtz equation by FEM and CIP-FEM, and checks a paper's claims about "
          "them.\n\nCommands:\n",
          to);
    for (const Command *const *command = commands; *command; command++)
        fprintf(to, "  %-12s%s\n", (*command)->name, (*command)->usage);
    fputs("\n`helmcheck COMMAND --help` explains each, and `helmcheck --version` names the build.\n"
          "Exit status: 0 all checks hold, 1 a check failed, 2 bad input or usage, 3 the run "
          "broke.\n\n"
          "Examples:\n  helmcheck solve --k 100 --order 2 --cells 50 --method cip\n"
          "  helmcheck run --suite gate --out runs/gate\n  helmcheck report runs/gate\n",
          to);
}

static void print_version(Arena *memory) {
    const Build build = describe_build(memory);
    printf("helmcheck %s (commit %.12s%s, build %s)\n", build.version, build.commit,
           build.dirty ? ", modified" : "", build.id);
}

static const Command *find_command(Arena *memory, const char *name) {
    Words names = {0};
    for (const Command *const *command = commands; *command; command++) {
        if (same((*command)->name, name))
            return *command;
        PUSH(memory, names, (*command)->name);
    }
    die(EXIT_BAD_INPUT, "unknown command '%s'%s", name, suggestion(memory, name, names.items));
}

static Status dispatch(Arena *memory, int argc, char **argv) {
    if (same(argv[1], "--version")) {
        print_version(memory);
        return EXIT_HOLDS;
    }
    if (is_one_of(argv[1], WORDS("--help", "-h", "help"))) {
        print_usage(stdout);
        return EXIT_HOLDS;
    }
    const Command *command = find_command(memory, argv[1]);
    if (command != &solve_command && hc_team_is_mpi())
        die(EXIT_BAD_INPUT,
            "helmcheck-mpi shares out one `solve`; use helmcheck for `%s`, and --shard to "
            "spread a suite",
            command->name);
    if (command == &run_cases_command || command == &merge_command || command == &check_command)
        clear_out_folder(memory, command, argc - 2, argv + 2);
    const Arguments given = parse_arguments(memory, command, argc - 2, argv + 2);
    if (!given.wants_help)
        return command->run(memory, &given);
    print_help(memory, command);
    return EXIT_HOLDS;
}

int main(int argc, char **argv) {
    finish_starting();
    if (argc < 2) {
        print_usage(stderr);
        return EXIT_BAD_INPUT;
    }
    signal(SIGXFSZ, SIG_IGN); /* a file past its quota is then a write error like any other */
    hc_team_start(&argc, &argv);
    if (hc_team_rank() != 0 && !freopen("/dev/null", "w", stdout))
        return EXIT_BROKE;
    Arena memory = {0};
    const Status status = dispatch(&memory, argc, argv);
    release(&memory);
    if (fflush(stdout) != 0 || ferror(stdout))
        die(EXIT_BROKE, "cannot write to standard output: %s", strerror(errno));
    hc_error error;
    insist(hc_team_agree(HC_OK, &error), &error);
    hc_team_finish();
    return status;
}
