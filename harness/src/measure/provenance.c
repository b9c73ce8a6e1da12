/* What a run was made with, and on. */
#include "measure/build_info.h"
#include "measure/measure.h"
#include "system/system.h"
#include "json/json.h"

#include <gnu/libc-version.h>
#include <stdio.h>
#include <sys/utsname.h>

static const char *version_of(Arena *memory, const char *component) {
    char text[256] = "";
    hc_version(component, text, sizeof text);
    return copied(memory, text);
}

/* After its name and version OpenBLAS gives the kernel that it picked for this processor, which
 * is no part of the build. */
static const char *first_two_words(Arena *memory, const char *text) {
    size_t length = strcspn(text, " ");
    if (text[length])
        length += 1 + strcspn(text + length + 1, " ");
    return textf(memory, "%.*s", (int)length, text);
}

Build describe_build(Arena *memory) {
    Build build = {.version = version_of(memory, "helmcheck"),
                   .commit = build_commit,
                   .dirty = build_dirty,
                   .compiler = build_compiler,
                   .flags = build_flags};
    for (const char *const *name = WORDS("blas", "lapack", "mumps", "metis", "fftw"); *name; name++)
        set_text(memory, &build.libraries, *name, version_of(memory, *name));
    set_text(memory, &build.libraries, "libc", gnu_get_libc_version());
    const char *identity = textf(memory, "%s|%s|%s", build_sources, build_compiler, build_flags);
    FOR_EACH (library, build.libraries)
        appendf(memory, &identity, "|%s", first_two_words(memory, library->text));
    build.id = digest(memory, identity, strlen(identity));
    set_text(memory, &build.libraries, "jansson", json_library_version());
    return build;
}

/* Enough of it for the first processor. */
static const char *read_cpuinfo(Arena *memory) {
    enum { ROOM = 8192 };
    char *text = NEW(memory, char, ROOM + 1);
    FILE *file = fopen("/proc/cpuinfo", "r");
    if (file) {
        text[fread(text, 1, ROOM, file)] = 0;
        fclose(file);
    }
    return text;
}

Machine describe_machine(Arena *memory) {
    struct utsname system = {0};
    uname(&system);
    const double gib = hc_machine_memory() / 0x1p30;
    return (Machine){.cpu = name_of_processor(memory, read_cpuinfo(memory)),
                     .cores = hc_usable_cores(),
                     .memory_gib = gib < 8 ? round(100 * gib) / 100 : round(gib),
                     .blas_kernel = version_of(memory, "blas_kernel"),
                     .system = textf(memory, "%s %s", system.sysname, system.machine)};
}

void warn_of_slow_kernel(Arena *memory) {
    const char *kernel = version_of(memory, "blas_kernel");
    const char *faster = faster_kernel(memory, kernel, read_cpuinfo(memory));
    if (faster)
        note("helmcheck: warning: OpenBLAS uses its %s kernels, at half this processor's speed or "
             "less; set OPENBLAS_CORETYPE=%s, or install a newer OpenBLAS",
             kernel, faster);
}

Provenance describe_run(Arena *memory, const Budget *budget) {
    return (Provenance){.build = describe_build(memory),
                        .effort = {.machine = describe_machine(memory),
                                   .started = timestamp(memory),
                                   .jobs = budget->jobs,
                                   .threads = (int)fmax(1, budget->cores / (double)budget->jobs)}};
}
