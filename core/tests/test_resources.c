#include "study/setup/resources.h"
#include "support.h"

#include <ftw.h>
#include <stdlib.h>
#include <sys/stat.h>

static char root[] = "/tmp/helmcheck-XXXXXX";

static void make_root(void) {
    cr_assert(mkdtemp(root));
}

static int remove_entry(const char *path, const struct stat *about, int kind, struct FTW *walk) {
    (void)about, (void)kind, (void)walk;
    return remove(path);
}

static void remove_root(void) {
    nftw(root, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

static void put(const char *name, const char *text) {
    char path[256];
    snprintf(path, sizeof path, "%s/%s", root, name);
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = 0;
        mkdir(path, 0700);
        *slash = '/';
    }
    FILE *file = fopen(path, "w");
    cr_assert(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static void assert_quota(double cores, double bytes) {
    const hc_quota quota = hc_cgroup_quota(root);
    cr_assert(quota.cores == cores && quota.bytes == bytes, "%g, %g", quota.cores, quota.bytes);
}

TestSuite(cgroups, .init = make_root, .fini = remove_root);

Test(cgroups, the_tightest_ancestor_counts_and_no_sibling) {
    assert_quota(INFINITY, INFINITY);
    put("proc/self/cgroup", "0::/slurm/job_7/step_0\n");
    put("proc/self/mountinfo", "30 23 0:26 / /groups rw,nosuid shared:4 - cgroup2 cgroup2 rw\n");
    put("groups/slurm/job_7/step_0/memory.max", "max\n");
    put("groups/slurm/job_7/step_0/cpu.max", "max 100000\n");
    put("groups/slurm/job_8/memory.max", "1\n");
    assert_quota(INFINITY, INFINITY);
    put("groups/slurm/job_7/memory.max", "2000\n");
    put("groups/slurm/memory.max", "9000\n");
    put("groups/slurm/cpu.max", "125000 50000\n");
    assert_quota(2.5, 2000);
}

Test(cgroups, version_1_has_a_hierarchy_for_each_controller) {
    put("proc/self/cgroup", "5:cpuset:/other\n4:memory:/a/b\n3:cpu,cpuacct:/c\n0::/\n");
    put("proc/self/mountinfo", "1 0 0:1 / /m rw - cgroup cgroup rw,memory\n"
                               "2 0 0:2 / /c rw - cgroup cgroup rw,cpu,cpuacct\n");
    put("m/memory.limit_in_bytes", "9223372036854771712\n");
    put("m/a/memory.limit_in_bytes", "4096\n");
    put("m/c/memory.limit_in_bytes", "1\n");
    put("c/cpu.cfs_quota_us", "-1\n");
    put("c/cpu.cfs_period_us", "100000\n");
    put("c/c/cpu.cfs_quota_us", "200000\n");
    put("c/c/cpu.cfs_period_us", "100000\n");
    assert_quota(2, 4096);
}

Test(cgroups, a_container_sees_its_own_group_at_the_mount_point) {
    put("proc/self/cgroup", "4:memory:/docker/1f/inner\n");
    put("proc/self/mountinfo", "1 0 0:1 /docker/1f /m ro - cgroup cgroup rw,memory\n");
    put("m/memory.limit_in_bytes", "512\n");
    assert_quota(INFINITY, 512);
    put("m/inner/memory.limit_in_bytes", "256\n");
    assert_quota(INFINITY, 256);
}

Test(cgroups, a_mount_may_have_spaces_in_its_paths) {
    put("proc/self/cgroup", "0::/my job\\x2d1/inner\n");
    put("proc/self/mountinfo", "1 0 0:1 /my\\040job\\134x2d1 /a\\040b ro - cgroup2 none rw\n");
    put("a b/inner/memory.max", "512\n");
    assert_quota(INFINITY, 512);
}

Test(cgroups, a_throttle_is_no_limit) {
    put("proc/self/cgroup", "0::/\n");
    put("sys/fs/cgroup/memory.high", "100\n");
    put("sys/fs/cgroup/memory.max", "200\n");
    assert_quota(INFINITY, 200);
}

Test(cgroups, the_usual_place_is_read_without_a_mount) {
    put("proc/self/cgroup", "0::/\n");
    put("sys/fs/cgroup/cpu.max", "50000 100000\n");
    assert_quota(0.5, INFINITY);
}

Test(sizes, unknowns_are_counted_past_64_bits) {
    const double dofs =
        measured("dofs", problem_of("k=1e7 order=2 domain=cube cells=1e7 metrics=phase_error"));
    assert_close(dofs / pow(2e7 + 1, 3), 1, 1e-15);
}

Test(metis, leaves_the_callers_random_numbers_alone) {
    srandom(7);
    const long expected = random();
    srandom(7);
    measured("rel_h1", problem_of("k=2 order=1 cells=8 domain=disk"));
    cr_assert(random() == expected);
}
