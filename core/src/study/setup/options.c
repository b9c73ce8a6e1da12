/* The options of a problem, each checked on its own. */
#include "study/setup/resolve.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

// clang-format off
static const hc_option_row rows[HC_OPTION_COUNT] = {
    [HC_OPTION_K] = {
        {"k", HC_REAL, "K", "the wave number"},
        .least = 1e-6, .most = 1e9},
    [HC_OPTION_ORDER] = {
        {"order", HC_INTEGER, "P", "the polynomial order: 1 to 6 on boxes, 1 to 4 on simplices"},
        .least = 1, .most = HC_MAX_ORDER},
    [HC_OPTION_CELLS] = {
        {"cells", HC_INTEGER, "M",
         "cells a side, or across the central block of a disk or ball; h = 1/M"},
        .least = 1, .most = 1e8},
    [HC_OPTION_KH] = {
        {"kh", HC_REAL, "T", "in place of --cells: the fewest cells with k h <= T"},
        .least = 1e-12, .most = 1e9},
    [HC_OPTION_METHOD] = {
        {"method", HC_CHOICE, "fem|cip|cip-top|cip-auto",
         "no penalties; the paper's; one on the highest jump alone; or chosen for any mesh"},
        .default_value = "fem"},
    [HC_OPTION_GAMMA] = {
        {"gamma", HC_TEXT, "G1,...,Gp",
         "with cip: these penalties instead, such as -0.01+0.01i,0.001i"},
        .default_value = NULL},
    [HC_OPTION_DOMAIN] = {
        {"domain", HC_CHOICE, "square|cube|disk|ball|annulus|shell|wedge",
         "of unit size; the wedge is a 48th of the ball"},
        .default_value = "square"},
    [HC_OPTION_CELL] = {
        {"cell", HC_CHOICE, "quad|tri|hex|tet",
         "the cell shape; boxes on the square and cube, else simplices, by default"},
        .default_value = NULL},
    [HC_OPTION_MESH] = {
        {"mesh", HC_TEXT, "FILE", "a Gmsh file, in place of --domain and --cells"},
        .default_value = NULL},
    [HC_OPTION_PERTURB] = {
        {"perturb", HC_REAL, "A",
         "move interior vertices at random by up to A times the cell height"},
        .least = 0, .most = 0.3, .default_value = "0"},
    [HC_OPTION_SEED] = {
        {"seed", HC_INTEGER, "N", "the seed of --perturb"},
        .least = 0, .most = 1e15, .default_value = "0"},
    [HC_OPTION_RENUMBER] = {
        {"renumber", HC_INTEGER, "SEED", "number vertices and cells at random; 0 does not"},
        .least = 0, .most = 1e15, .default_value = "0"},
    [HC_OPTION_EXACT] = {
        {"exact", HC_TEXT, "SOLUTION",
         "bessel, plane, sound-soft, sound-hard, penetrable, or a formula in x, y, z, r and k"},
        .default_value = "bessel"},
    [HC_OPTION_DIRECTION] = {
        {"direction", HC_TEXT, "X,Y[,Z]", "of a plane or incident wave, and of the phase error"},
        .default_value = NULL},
    [HC_OPTION_ANGLE] = {
        {"angle", HC_REAL, "DEGREES", "in place of --direction: the angle from the x axis"},
        .least = -360, .most = 360},
    [HC_OPTION_SOLVER] = {
        {"solver", HC_CHOICE, "auto|tensor|mumps", "auto takes tensor on box grids, else mumps"},
        .default_value = "auto"},
    [HC_OPTION_METRICS] = {
        {"metrics", HC_TEXT, "A,B,...", "what to measure"},
        .default_value = "rel_h1,rel_l2"},
    [HC_OPTION_SOBOLEV] = {
        {"sobolev", HC_INTEGER, "J", "the order of the norm in rel_hs and the discrete norms"},
        .least = -HC_MAX_SOBOLEV, .most = HC_MAX_SOBOLEV, .default_value = "-1"},
    [HC_OPTION_QUADRATURE] = {
        {"quadrature", HC_INTEGER, "N", "more points a direction in every quadrature rule"},
        .least = 0, .most = 20, .default_value = "0"},
    [HC_OPTION_THREADS] = {
        {"threads", HC_INTEGER, "N", "default: every core that the process may use"},
        .least = 1, .most = 1024},
    [HC_OPTION_MEMORY] = {
        {"memory", HC_REAL, "GIB",
         "refuse a problem that needs more (default: all that it may use)"},
        .least = 1e-3, .most = 1e9},
    [HC_OPTION_RADII] = {
        {"radii", HC_TEXT, "R,...",
         "the circles of a round domain, inside out (default: 1, or 0.5,1 if it is hollow)"},
        .default_value = NULL},
    [HC_OPTION_DIRICHLET] = {
        {"dirichlet", HC_TEXT, "PARTS", "where u is given: names or numbers of the boundary's parts"},
        .default_value = NULL},
    [HC_OPTION_NEUMANN] = {
        {"neumann", HC_TEXT, "PARTS", "where the flux is given; the rest of the boundary absorbs"},
        .default_value = NULL},
    [HC_OPTION_COEF_A] = {
        {"coef-a", HC_TEXT, "FORMULA", "a in -div(a grad u) - k^2 n u = f (default: 1)"},
        .default_value = NULL},
    [HC_OPTION_COEF_N] = {
        {"coef-n", HC_TEXT, "FORMULA", "n in the same; loss is Im n < 0 (default: 1)"},
        .default_value = NULL},
    [HC_OPTION_PML] = {
        {"pml", HC_TEXT, "R1,R2,S", "a perfectly matched layer between two radii, of strength S"},
        .default_value = NULL},
};
// clang-format on

const hc_option_row *hc_option_row_at(size_t index) {
    return index < HC_OPTION_COUNT ? &rows[index] : NULL;
}

const hc_option_row *hc_option_row_named(const char *name) {
    for (int id = 0; id < HC_OPTION_COUNT; id++)
        if (strcmp(rows[id].option.name, name) == 0)
            return &rows[id];
    return NULL;
}

const hc_option *hc_option_at(size_t index) {
    return index < HC_OPTION_COUNT ? &rows[index].option : NULL;
}

const char *hc_problem_text(const hc_problem *problem, hc_option_id id) {
    return problem->text[id] ? problem->text[id] : rows[id].default_value;
}

static hc_status read_number(const hc_option_row *row, const char *text, double *number,
                             hc_error *error) {
    hc_scalar value = 0;
    hc_error cause = {"it is not real"};
    const hc_status status = hc_read_formula(text, NULL, &value, &cause);
    if (status == HC_NO_MEMORY)
        return HC_OUT_OF_MEMORY(error);
    if (status != HC_OK || cimag(value) != 0)
        return HC_FAIL(
            error, HC_INVALID, "%s must be a number%s, not '%.80s': %.200s", row->option.name,
            strchr(text, ',') ? " with a decimal point" : " or a formula", text, cause.message);
    *number = creal(value);
    if (row->option.kind == HC_INTEGER && *number != floor(*number))
        return HC_FAIL(error, HC_INVALID, "%s must be a whole number, not %.80s", row->option.name,
                       text);
    if (!(*number >= row->least && *number <= row->most))
        return HC_FAIL(error, HC_INVALID, "%s must be between %g and %g, not %.80s",
                       row->option.name, row->least, row->most, text);
    return HC_OK;
}

static hc_status read_choice(const hc_option_row *row, const char *text, double *number,
                             hc_error *error) {
    *number = 0;
    for (const char *choice = row->option.values; *choice; ++*number) {
        const size_t length = strcspn(choice, "|");
        if (strlen(text) == length && strncasecmp(text, choice, length) == 0)
            return HC_OK;
        choice += length + (choice[length] == '|');
    }
    return HC_FAIL(error, HC_INVALID, "%s must be one of %s, not '%.80s'", row->option.name,
                   row->option.values, text);
}

/* Leaves *number alone for text. */
static hc_status read_value(const hc_option_row *row, const char *text, double *number,
                            hc_error *error) {
    if (row->option.kind == HC_TEXT)
        return HC_OK;
    if (row->option.kind == HC_CHOICE)
        return read_choice(row, text, number, error);
    return read_number(row, text, number, error);
}

hc_status hc_problem_create(hc_problem **problem, hc_error *error) {
    *problem = calloc(1, sizeof **problem);
    if (!*problem)
        return HC_OUT_OF_MEMORY(error);
    for (int id = 0; id < HC_OPTION_COUNT; id++)
        if (rows[id].default_value)
            read_value(&rows[id], rows[id].default_value, &(*problem)->number[id], NULL);
    return HC_OK;
}

void hc_problem_destroy(hc_problem *problem) {
    for (int i = 0; problem && i < HC_OPTION_COUNT; i++)
        free(problem->text[i]);
    free(problem);
}

void hc_problem_use_cache(hc_problem *problem, hc_mesh_cache *cache) {
    problem->meshes = cache;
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
    const hc_option_row *row = hc_option_row_named(option);
    if (!row)
        return HC_FAIL(error, HC_INVALID, "unknown option '%.80s'", option);
    char *text = trimmed_copy(value);
    if (!text)
        return HC_OUT_OF_MEMORY(error);
    double number = 0;
    const hc_status status = read_value(row, text, &number, error);
    if (status != HC_OK) {
        free(text);
        return status;
    }
    const ptrdiff_t id = row - rows;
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
