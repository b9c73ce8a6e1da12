#include "system/system.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

static char *read_standard_input(Arena *memory, size_t limit, size_t *size) {
    char *bytes = NULL;
    *size = 0;
    for (size_t room = 1 << 16; !feof(stdin); room *= 2) {
        char *larger = NEW(memory, char, room + 1);
        bytes = *size ? memcpy(larger, bytes, *size) : larger;
        *size += fread(bytes + *size, 1, room - *size, stdin);
        if (ferror(stdin))
            die(EXIT_BAD_INPUT, "%s: %s", STANDARD_INPUT, strerror(errno));
        if (*size > limit)
            die(EXIT_BAD_INPUT, "%s: larger than the limit of %zu MiB", STANDARD_INPUT,
                limit >> 20);
    }
    return bytes ? bytes : copied(memory, "");
}

char *read_file(Arena *memory, const char *path, size_t limit, size_t *size) {
    if (same(path, STANDARD_INPUT))
        return read_standard_input(memory, limit, size);
    struct stat about;
    if (stat(path, &about) != 0)
        die(EXIT_BAD_INPUT, "%s: %s", path, strerror(errno));
    if (!S_ISREG(about.st_mode))
        die(EXIT_BAD_INPUT, "%s: not a regular file", path);
    *size = (size_t)about.st_size;
    if (*size > limit)
        die(EXIT_BAD_INPUT, "%s: larger than the limit of %zu MiB", path, limit >> 20);
    FILE *file = fopen(path, "rb");
    if (!file)
        die(EXIT_BAD_INPUT, "%s: %s", path, strerror(errno));
    char *bytes = NEW(memory, char, *size + 1);
    if (fread(bytes, 1, *size, file) != *size)
        die(EXIT_BAD_INPUT, "%s: cannot be read to its end", path);
    fclose(file);
    return bytes;
}

FILE *begin_file(Arena *memory, const char *path) {
    FILE *file = fopen(textf(memory, "%s.part", path), "wb");
    if (!file)
        die(EXIT_BROKE, "cannot write %s: %s", path, strerror(errno));
    return file;
}

void finish_file(Arena *memory, FILE *file, const char *path) {
    const char *temporary = textf(memory, "%s.part", path);
    if (fflush(file) != 0 || ferror(file) || fsync(fileno(file)) != 0 || fclose(file) != 0 ||
        rename(temporary, path) != 0) {
        const int cause = errno;
        unlink(temporary);
        die(EXIT_BROKE, "cannot write %s: %s", path, strerror(cause));
    }
}

bool write_all(int descriptor, const char *bytes, size_t size) {
    while (size > 0) {
        const ssize_t written = write(descriptor, bytes, size);
        if (written < 0 && errno == EINTR)
            continue;
        if (written < 0)
            return false;
        bytes += written;
        size -= (size_t)written;
    }
    return true;
}

bool is_folder(const char *path) {
    struct stat about;
    return stat(path, &about) == 0 && S_ISDIR(about.st_mode);
}

bool is_file(const char *path) {
    struct stat about;
    return stat(path, &about) == 0 && S_ISREG(about.st_mode);
}

void make_folders(Arena *memory, const char *path) {
    if (is_folder(path))
        return;
    if (is_file(path) || !*path)
        die(EXIT_BAD_INPUT, "'%s' is not a folder", path);
    make_folders(memory, folder_of(memory, path));
    if (mkdir(path, 0777) != 0) {
        const int cause = errno;
        if (!is_folder(path)) /* another process may have made it meanwhile */
            die(EXIT_BROKE, "cannot make the folder %s: %s", path, strerror(cause));
    }
}

void prepare_for_file(Arena *memory, const char *path) {
    if (!*path || is_folder(path) || ends_with(path, "/"))
        die(EXIT_BAD_INPUT, "'%s' must name a file, not a folder", path);
    make_folders(memory, folder_of(memory, path));
    if (access(folder_of(memory, path), W_OK) != 0)
        die(EXIT_BROKE, "cannot write %s: %s", path, strerror(errno));
}
