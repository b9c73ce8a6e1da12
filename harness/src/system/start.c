/* Two libraries act on their own when they are loaded, before main.
 *
 * OpenBLAS starts a thread for each core that it may run on, and each maps a buffer. That spins
 * under `ulimit -v`, and is wasted wherever workers share the cores. So it is shown one core, and
 * adds threads when a solve asks for them. LLVM's OpenMP would remember that one core for good, if
 * OpenBLAS has woken it, so it is made to start afresh.
 *
 * OpenMP pins threads if its variables say so, which would put every worker on the same cores. So
 * it is never shown them: LLVM's reads them again in each worker. Outside solvers get them. */
#include "catalogue.h"
#include "system/system.h"

#include <omp.h>
#include <sched.h>
#include <sys/mman.h>
#include <unistd.h>

static const char *const bindings[] = {"OMP_PROC_BIND=", "OMP_PLACES=", "GOMP_CPU_AFFINITY="};
static char *hidden[COUNT(bindings)];
static cpu_set_t allowed[8];
static bool narrowed;

static void hide_bindings(char **environment) {
    for (char **entry = environment; *entry; entry++) {
        for (size_t i = 0; i < COUNT(bindings); i++) {
            if (strncmp(*entry, bindings[i], strlen(bindings[i])) == 0) {
                hidden[i] = *entry;
                **entry = '_';
            }
        }
    }
}

static void narrow_to_one_core(void) {
    const int core = sched_getcpu();
    if (core < 0 || sched_getaffinity(0, sizeof allowed, allowed) != 0)
        return;
    cpu_set_t one[COUNT(allowed)];
    CPU_ZERO_S(sizeof one, one);
    CPU_SET_S((size_t)core, sizeof one, one);
    narrowed = sched_setaffinity(0, sizeof one, one) == 0;
}

/* Later versions of OpenBLAS map their first buffer while they are loaded. */
static void insist_on_room(void) {
    static const char message[] = "helmcheck: too little memory to start: OpenBLAS needs 128 MiB "
                                  "of address space; raise ulimit -v and ulimit -d\n";
    const size_t size = HC_BLAS_BUFFER + (8 << 20);
    void *room = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (room == MAP_FAILED) {
        write_all(STDERR_FILENO, message, sizeof message - 1);
        _exit(EXIT_BROKE);
    }
    munmap(room, size);
}

static void before_the_libraries(int count, char **words, char **environment) {
    (void)count, (void)words;
    insist_on_room();
    hide_bindings(environment);
    narrow_to_one_core();
}

__attribute__((section(".preinit_array"),
               used)) static void (*const hook)(int, char **, char **) = before_the_libraries;

void finish_starting(void) {
    if (!narrowed)
        return;
    omp_pause_resource_all(omp_pause_hard);
    sched_setaffinity(0, sizeof allowed, allowed);
}

void reveal_bindings(void) {
    for (size_t i = 0; i < COUNT(bindings); i++)
        if (hidden[i])
            *hidden[i] = bindings[i][0];
}
