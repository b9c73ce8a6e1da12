#include "util/util.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

char *read_file(const char *path, size_t limit, size_t *size) {
    struct stat about;
    if (stat(path, &about) != 0)
        die(EXIT_BAD_INPUT, "%s: %s", path, strerror(errno));
    if (!S_ISREG(about.st_mode))
        die(EXIT_BAD_INPUT, "%s: not a regular file", path);
    *size = (size_t)about.st_size;
    if (*size > limit)
        die(EXIT_BAD_INPUT, "%s: larger than the limit of %zu MiB", path, limit >> 20);
    FILE *file = fopen(path, "rb");
    char *bytes = allocate(*size + 1);
    if (!file || fread(bytes, 1, *size, file) != *size)
        die(EXIT_BAD_INPUT, "%s: %s", path, file ? "cannot be read to its end" : strerror(errno));
    fclose(file);
    return bytes;
}

json_t *read_json(const char *path) {
    size_t size = 0;
    char *bytes = read_file(path, (size_t)1 << 30, &size);
    json_error_t error;
    json_t *value = json_loadb(bytes, size, JSON_REJECT_DUPLICATES, &error);
    if (!value)
        die(EXIT_BAD_INPUT, "%s:%d: %s", path, error.line, error.text);
    free(bytes);
    return value;
}

FILE *begin_file(const char *path) {
    FILE *file = fopen(format("%s.part", path), "wb");
    if (!file)
        die(EXIT_BROKE, "cannot write %s: %s", path, strerror(errno));
    return file;
}

void finish_file(FILE *file, const char *path) {
    char *temporary = format("%s.part", path);
    if (fflush(file) != 0 || ferror(file) || fsync(fileno(file)) != 0 || fclose(file) != 0 ||
        rename(temporary, path) != 0) {
        const int cause = errno;
        unlink(temporary);
        die(EXIT_BROKE, "cannot write %s: %s", path, strerror(cause));
    }
    free(temporary);
}

bool is_folder(const char *path) {
    struct stat about;
    return stat(path, &about) == 0 && S_ISDIR(about.st_mode);
}

bool is_file(const char *path) {
    struct stat about;
    return stat(path, &about) == 0 && S_ISREG(about.st_mode);
}

char *folder_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return !slash          ? format(".")
           : slash == path ? format("/")
                           : format("%.*s", (int)(slash - path), path);
}

void make_folders(const char *path) {
    if (is_folder(path))
        return;
    if (is_file(path) || !*path)
        die(EXIT_BAD_INPUT, "'%s' is not a folder", path);
    make_folders(folder_of(path));
    if (mkdir(path, 0777) != 0 && !is_folder(path))
        die(EXIT_BROKE, "cannot make the folder %s: %s", path, strerror(errno));
}

char *beside(const char *from, const char *path) {
    return path[0] == '/' || !strchr(from, '/') ? format("%s", path)
                                                : format("%s/%s", folder_of(from), path);
}

char *data_path(const char *relative) {
    const char *chosen = getenv("HELMCHECK_DATA");
    if (chosen && *chosen)
        return format("%s/%s", chosen, relative);
    char *program = realpath("/proc/self/exe", NULL);
    if (!program)
        die(EXIT_BROKE, "cannot find the program's own folder; set HELMCHECK_DATA");
    return format("%s/share/helmcheck/%s", folder_of(folder_of(program)), relative);
}

const char *portable_path(const char *path) {
    const char *shipped = realpath(data_path("cases"), NULL), *real = realpath(path, NULL);
    const size_t length = shipped ? strlen(shipped) : 0;
    if (shipped && real && strncmp(real, shipped, length) == 0 && real[length] == '/')
        return format("cases%s", real + length);
    return path;
}
