#include "system/system.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>

const char *folder_of(Arena *memory, const char *path) {
    const char *slash = strrchr(path, '/');
    if (!slash)
        return ".";
    return slash == path ? "/" : textf(memory, "%.*s", (int)(slash - path), path);
}

const char *beside(Arena *memory, const char *from, const char *path) {
    if (path[0] == '/' || !strchr(from, '/'))
        return path;
    return textf(memory, "%s/%s", folder_of(memory, from), path);
}

const char *real_path(Arena *memory, const char *path) {
    char real[PATH_MAX];
    return realpath(path, real) ? copied(memory, real) : NULL;
}

/* With a slash at its end. */
static const char *real_folder(Arena *memory, const char *folder) {
    const char *real = real_path(memory, folder);
    if (!real)
        die(EXIT_BAD_INPUT, "%s: %s", folder, strerror(errno));
    return same(real, "/") ? real : textf(memory, "%s/", real);
}

const char *path_from(Arena *memory, const char *folder, const char *file) {
    if (file[0] == '/')
        return file;
    const char *from = real_folder(memory, folder),
               *to = real_folder(memory, folder_of(memory, file));
    size_t shared = 0; /* the length of the folders that both begin with */
    for (size_t i = 0; from[i] && from[i] == to[i]; i++)
        if (from[i] == '/')
            shared = i + 1;
    const char *way = "", *slash = strrchr(file, '/');
    for (const char *c = from + shared; *c; c++)
        if (*c == '/')
            appendf(memory, &way, "../");
    return textf(memory, "%s%s%s", way, to + shared, slash ? slash + 1 : file);
}

const char *program_path(Arena *memory) {
    const char *path = real_path(memory, "/proc/self/exe");
    return path ? path : program_invocation_name;
}

const char *data_path(Arena *memory, const char *relative) {
    const char *chosen = getenv("HELMCHECK_DATA");
    if (chosen && *chosen)
        return textf(memory, "%s/%s", chosen, relative);
    const char *program = real_path(memory, "/proc/self/exe");
    if (!program)
        die(EXIT_BROKE, "cannot find the program's own folder; set HELMCHECK_DATA");
    return textf(memory, "%s/share/helmcheck/%s", folder_of(memory, folder_of(memory, program)),
                 relative);
}

/* NULL unless the path is a shipped one. */
static const char *within_shipped_data(Arena *memory, const char *path) {
    const char *real = real_path(memory, path);
    if (!real)
        return NULL;
    for (const char *const *folder = WORDS("cases", "paper"); *folder; folder++) {
        const char *shipped = real_path(memory, data_path(memory, *folder));
        const size_t length = shipped ? strlen(shipped) : 0;
        if (shipped && strncmp(real, shipped, length) == 0 &&
            (real[length] == '/' || real[length] == '\0'))
            return textf(memory, "%s%s", *folder, real + length);
    }
    return NULL;
}

const char *portable_path(Arena *memory, const char *path) {
    const char *within = within_shipped_data(memory, path);
    return within ? within : path;
}

bool is_shipped(Arena *memory, const char *path) {
    return within_shipped_data(memory, path) != NULL;
}
