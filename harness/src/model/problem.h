/* A request as a problem of the core. */
#ifndef MODEL_PROBLEM_H
#define MODEL_PROBLEM_H

#include "model/point.h"

/* As hc_problem_create. All the problems of a process share their meshes from files. */
hc_status create_problem(hc_problem **problem, hc_error *error);

hc_status apply_setting(hc_problem *problem, const Setting *setting, hc_error *error);

/* On failure *problem is NULL. */
hc_status problem_of_request(const Request *request, hc_problem **problem, hc_error *error);

hc_status estimate_request(const Request *request, hc_cost *cost, hc_error *error);

/* The request of a search's probe. */
Request with_cells(Arena *memory, Request request, double cells);

#endif
