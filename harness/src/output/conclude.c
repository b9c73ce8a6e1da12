#include "judge/judge.h"
#include "output/output.h"
#include "json/json.h"

Status conclude_run(Arena *memory, Run *run, const char *folder, bool verbose) {
    const Status status = judge_run(memory, run);
    if (folder) {
        write_junit(memory, textf(memory, "%s/junit.xml", folder), run);
        write_run(memory, textf(memory, "%s/run.json", folder), run);
    }
    print_verdicts(memory, run, verbose);
    return status;
}
