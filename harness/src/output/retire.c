/* Taking a folder's verdicts away, so that they cannot be taken for those of a later run. */
#include "output/output.h"

#include "system/system.h"

#include <errno.h>
#include <unistd.h>

static void remove_file(Arena *memory, const char *folder, const char *name) {
    const char *path = textf(memory, "%s/%s", folder, name);
    if (unlink(path) != 0 && errno != ENOENT && errno != ENOTDIR)
        die(EXIT_BROKE, "cannot remove %s: %s", path, strerror(errno));
}

static bool is_report_file(const char *name) {
    for (const char *const *folder = WORDS("figures/", "tables/", "evidence/", "report-"); *folder;
         folder++)
        if (strncmp(name, *folder, strlen(*folder)) == 0)
            return !strchr(name + strlen(*folder), '/');
    return is_one_of(name, WORDS("report.html", "summary.md"));
}

/* The report lists what it wrote, so that the user's own files beside them stay. */
void retire_report(Arena *memory, const char *folder) {
    static const char manifest[] = ".report-files";
    const char *path = textf(memory, "%s/%s", folder, manifest);
    if (!is_file(path))
        return;
    size_t size = 0;
    char *names = read_file(memory, path, 64 << 20, &size);
    while (names) {
        const char *name = strsep(&names, "\n");
        if (is_report_file(name))
            remove_file(memory, folder, name);
    }
    remove_file(memory, folder, manifest);
}

/* NAME.json becomes NAME.previous.json, so its numbers are not lost. */
static void move_aside(Arena *memory, const char *folder, const char *name) {
    const char *last = textf(memory, "%s/%s.json", folder, name);
    if (rename(last, textf(memory, "%s/%s.previous.json", folder, name)) != 0 && errno != ENOENT)
        die(EXIT_BROKE, "cannot move %s aside: %s", last, strerror(errno));
}

void retire_results(Arena *memory, const char *folder) {
    move_aside(memory, folder, "run");
    move_aside(memory, folder, "shard");
    for (const char *const *name = WORDS("junit.xml", "report.html", "summary.md"); *name; name++)
        remove_file(memory, folder, *name);
    retire_report(memory, folder);
}
