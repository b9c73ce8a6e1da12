/* /proc/self/cgroup has a line "number:controllers:path" for each hierarchy, and that of version 2
 * names no controller. /proc/self/mountinfo says where a hierarchy is mounted, and from which of
 * its groups down. */
#include "study/setup/resources.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

enum { LINE = 2 * PATH_MAX };

typedef struct {
    const char *root, *controllers, *path;
} group;

static FILE *open_in(const char *folder, const char *name) {
    char path[LINE];
    const int length = snprintf(path, sizeof path, "%s/%s", folder, name);
    return length < LINE ? fopen(path, "re") : NULL;
}

/* The file's first or second number. "max", -1 and a missing file all mean no limit. */
static double limit_in(const char *folder, const char *name, bool second) {
    char text[64] = "", *rest = text;
    FILE *file = open_in(folder, name);
    if (!file)
        return INFINITY;
    double limit = fgets(text, sizeof text, file) ? hc_strtod(text, &rest) : 0;
    fclose(file);
    if (second)
        limit = hc_strtod(rest, NULL);
    return limit > 0 ? limit : INFINITY;
}

/* memory.high is no limit: it slows a process down, and never ends it. An absent quota over an
 * absent period is NaN, which fmin passes over. */
static void read_limits(const char *folder, hc_quota *quota) {
    static const char *const memory[] = {"memory.max", "memory.limit_in_bytes"};
    for (size_t i = 0; i < HC_COUNT(memory); i++)
        quota->bytes = fmin(quota->bytes, limit_in(folder, memory[i], false));
    const double first_version =
        limit_in(folder, "cpu.cfs_quota_us", false) / limit_in(folder, "cpu.cfs_period_us", false);
    const double second_version =
        limit_in(folder, "cpu.max", false) / limit_in(folder, "cpu.max", true);
    quota->cores = fmin(quota->cores, fmin(first_version, second_version));
}

/* From the group's own folder up to the mount point, which shows the group `top`. */
static void climb(const group *g, const char *mount_point, const char *top, hc_quota *quota) {
    const size_t hidden = strcmp(top, "/") == 0 ? 0 : strlen(top);
    const bool below = strncmp(g->path, top, hidden) == 0 && !strstr(g->path, "/..");
    char folder[LINE];
    if (snprintf(folder, sizeof folder, "%s%s%s", g->root, mount_point,
                 below ? g->path + hidden : "") >= LINE)
        return;
    char *inside = folder + strlen(g->root) + strlen(mount_point);
    for (;;) {
        read_limits(folder, quota);
        char *slash = strrchr(inside, '/');
        if (!slash)
            return;
        *slash = 0;
    }
}

/* Whether the list, with commas, holds the words. */
static bool lists(const char *list, const char *words) {
    const size_t length = strlen(words);
    for (const char *at = strstr(list, words); at && *at; at = strstr(at + 1, words))
        if ((at == list || at[-1] == ',') && (at[length] == ',' || !at[length]))
            return true;
    return false;
}

/* mountinfo writes a space, a tab, a newline and a backslash as \ and three octal digits. */
static void unescape(char *path) {
    char *out = path;
    for (const char *in = path; *in; out++) {
        if (in[0] == '\\' && strspn(in + 1, "01234567") >= 3) {
            *out = (char)(64 * (in[1] - '0') + 8 * (in[2] - '0') + (in[3] - '0'));
            in += 4;
        } else {
            *out = *in++;
        }
    }
    *out = 0;
}

/* "number parent device top mount-point options... - type source controllers" */
static void climb_mount(const group *g, const char *line, hc_quota *quota) {
    char top[1024], mount_point[1024], type[16], options[1024];
    const char *dash = strstr(line, " - ");
    if (!dash || sscanf(line, "%*s %*s %*s %1023s %1023s", top, mount_point) != 2 ||
        sscanf(dash, " - %15s %*s %1023s", type, options) != 2)
        return;
    unescape(top);
    unescape(mount_point);
    const bool is_own = *g->controllers
                            ? strcmp(type, "cgroup") == 0 && lists(options, g->controllers)
                            : strcmp(type, "cgroup2") == 0;
    if (is_own)
        climb(g, mount_point, top, quota);
}

static void climb_mounts(const group *g, hc_quota *quota) {
    char line[LINE];
    FILE *mounts = open_in(g->root, "proc/self/mountinfo");
    while (mounts && fgets(line, sizeof line, mounts))
        climb_mount(g, line, quota);
    if (mounts)
        fclose(mounts);
    /* Some sandboxes show the files in their usual place, and no mount. */
    snprintf(line, sizeof line, "/sys/fs/cgroup/%s", g->controllers);
    climb(g, line, "/", quota);
}

hc_quota hc_cgroup_quota(const char *root) {
    hc_quota quota = {INFINITY, INFINITY};
    char line[PATH_MAX];
    FILE *groups = open_in(root, "proc/self/cgroup");
    while (groups && fgets(line, sizeof line, groups)) {
        char *rest = line;
        strsep(&rest, ":");
        const char *controllers = strsep(&rest, ":"), *path = strsep(&rest, "\n");
        if (path && (!*controllers || lists(controllers, "memory") || lists(controllers, "cpu")))
            climb_mounts(&(group){root, controllers, path}, &quota);
    }
    if (groups)
        fclose(groups);
    return quota;
}
