/* The options of a problem, each checked on its own. */
#include "problem/problem.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    hc_option option;
    double least, most;
} entry;

// clang-format off
static const entry entries[HC_OPTION_COUNT] = {
    [HC_OPTION_K] = {{"k", HC_REAL, "K", "the wave number"}, 1e-6, 1e9},
    [HC_OPTION_ORDER] = {{"order", HC_INTEGER, "P",
        "the polynomial order: 1 to 6 on boxes, 1 to 4 on simplices"}, 1, HC_MAX_ORDER},
    [HC_OPTION_CELLS] = {{"cells", HC_INTEGER, "M",
        "cells a side, or across the central block of a disk or ball; h = 1/M"}, 1, 1e8},
    [HC_OPTION_KH] = {{"kh", HC_REAL, "T",
        "in place of --cells: the fewest cells with k h <= T"}, 1e-12, 1e9},
    [HC_OPTION_METHOD] = {{"method", HC_CHOICE, "fem|cip|cip-top",
        "fem (default); cip, the paper's tuned penalties; cip-top, only the highest jump"}, 0, 0},
    [HC_OPTION_GAMMA] = {{"gamma", HC_TEXT, "G1,...,Gp",
        "with cip: these penalties instead, such as -0.01+0.01i,0.001i"}, 0, 0},
    [HC_OPTION_DOMAIN] = {{"domain", HC_CHOICE, "square|cube|disk|ball",
        "the unit square (default), cube, disk or ball"}, 0, 0},
    [HC_OPTION_CELL] = {{"cell", HC_CHOICE, "quad|tri|hex|tet",
        "the cell shape; boxes on the square and cube, else simplices, by default"}, 0, 0},
    [HC_OPTION_MESH] = {{"mesh", HC_TEXT, "FILE",
        "a Gmsh file, in place of --domain and --cells"}, 0, 0},
    [HC_OPTION_PERTURB] = {{"perturb", HC_REAL, "A",
        "move interior vertices at random by up to A times the cell height"}, 0, 0.3},
    [HC_OPTION_SEED] = {{"seed", HC_INTEGER, "N", "the seed of --perturb (default 0)"}, 0, 1e15},
    [HC_OPTION_RENUMBER] = {{"renumber", HC_INTEGER, "SEED",
        "number vertices and cells at random; 0 does not"}, 0, 1e15},
    [HC_OPTION_EXACT] = {{"exact", HC_TEXT, "SOLUTION",
        "bessel (default), plane, or a formula in x, y, z, r and k"}, 0, 0},
    [HC_OPTION_DIRECTION] = {{"direction", HC_TEXT, "X,Y[,Z]",
        "of a plane wave, and of the phase error"}, 0, 0},
    [HC_OPTION_ANGLE] = {{"angle", HC_REAL, "DEGREES",
        "in place of --direction: the angle from the x axis"}, -360, 360},
    [HC_OPTION_SOLVER] = {{"solver", HC_CHOICE, "auto|tensor|mumps",
        "auto (default) takes tensor on box grids, else mumps"}, 0, 0},
    [HC_OPTION_METRICS] = {{"metrics", HC_TEXT, "A,B,...",
        "what to measure (default rel_h1,rel_l2)"}, 0, 0},
    [HC_OPTION_SOBOLEV] = {{"sobolev", HC_INTEGER, "J",
        "the order of the norm in rel_hs and the discrete norms (default -1)"}, -16, 16},
    [HC_OPTION_QUADRATURE] = {{"quadrature", HC_INTEGER, "N",
        "more points a direction in every quadrature rule (default 0)"}, 0, 20},
    [HC_OPTION_THREADS] = {{"threads", HC_INTEGER, "N", "default: every core"}, 1, 1024},
    [HC_OPTION_MEMORY] = {{"memory", HC_REAL, "GIB",
        "refuse a problem that needs more (default: all the machine has)"}, 1e-3, 1e9},
};
// clang-format on

const hc_option *hc_option_at(size_t index) {
    return index < HC_OPTION_COUNT ? &entries[index].option : NULL;
}

hc_status hc_problem_create(hc_problem **problem, hc_error *error) {
    *problem = calloc(1, sizeof **problem);
    return *problem ? HC_OK : HC_OUT_OF_MEMORY(error);
}

void hc_problem_destroy(hc_problem *problem) {
    for (int i = 0; problem && i < HC_OPTION_COUNT; i++)
        free(problem->text[i]);
    free(problem);
}

static hc_status read_number(const entry *e, const char *text, double *number, hc_error *error) {
    char *end = NULL;
    *number = hc_strtod(text, &end);
    if (end == text || *end || text[strspn(text, "0123456789+-.eE")])
        return HC_FAIL(error, HC_INVALID, "%s must be a number%s, not '%.80s'", e->option.name,
                       strchr(text, ',') ? " with a decimal point" : "", text);
    if (e->option.kind == HC_INTEGER && *number != floor(*number))
        return HC_FAIL(error, HC_INVALID, "%s must be a whole number, not %.80s", e->option.name,
                       text);
    if (!(*number >= e->least && *number <= e->most))
        return HC_FAIL(error, HC_INVALID, "%s must be between %g and %g, not %.80s", e->option.name,
                       e->least, e->most, text);
    return HC_OK;
}

static hc_status read_choice(const entry *e, const char *text, double *number, hc_error *error) {
    *number = 0;
    for (const char *choice = e->option.values; *choice; ++*number) {
        const size_t length = strcspn(choice, "|");
        if (strlen(text) == length && strncasecmp(text, choice, length) == 0)
            return HC_OK;
        choice += length + (choice[length] == '|');
    }
    return HC_FAIL(error, HC_INVALID, "%s must be one of %s, not '%.80s'", e->option.name,
                   e->option.values, text);
}

static char *trimmed_copy(const char *text) {
    text += strspn(text, " \t");
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t\r\n", text[length - 1]))
        length--;
    return strndup(text, length);
}

hc_status hc_problem_set(hc_problem *problem, const char *option, const char *value,
                         hc_error *error) {
    int id = 0;
    while (id < HC_OPTION_COUNT && strcmp(entries[id].option.name, option) != 0)
        id++;
    if (id == HC_OPTION_COUNT)
        return HC_FAIL(error, HC_INVALID, "unknown option '%.80s'", option);
    char *text = trimmed_copy(value);
    if (!text)
        return HC_OUT_OF_MEMORY(error);
    double number = 0;
    hc_status status = HC_OK;
    if (entries[id].option.kind == HC_CHOICE)
        status = read_choice(&entries[id], text, &number, error);
    else if (entries[id].option.kind != HC_TEXT)
        status = read_number(&entries[id], text, &number, error);
    if (status != HC_OK) {
        free(text);
        return status;
    }
    free(problem->text[id]);
    problem->text[id] = text;
    problem->number[id] = number;
    return HC_OK;
}

hc_status hc_problem_set_number(hc_problem *problem, const char *option, double value,
                                hc_error *error) {
    char text[40];
    snprintf(text, sizeof text, "%.17g", value);
    char *comma = strchr(text, ','); /* the caller's locale may write one */
    if (comma)
        *comma = '.';
    return hc_problem_set(problem, option, text, error);
}
