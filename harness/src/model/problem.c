#include "model/problem.h"

#include "catalogue.h"

hc_status create_problem(hc_problem **problem, hc_error *error) {
    static hc_mesh_cache *meshes; /* until the process ends; workers inherit it */
    *problem = NULL;
    hc_status status = meshes ? HC_OK : hc_mesh_cache_create(&meshes, error);
    if (status == HC_OK)
        status = hc_problem_create(problem, error);
    if (status == HC_OK)
        hc_problem_use_cache(*problem, meshes);
    return status;
}

hc_status apply_setting(hc_problem *problem, const Setting *setting, hc_error *error) {
    if (setting->text)
        return hc_problem_set(problem, setting->name, setting->text, error);
    return hc_problem_set_number(problem, setting->name, setting->number, error);
}

static hc_status apply_request(hc_problem *problem, const Request *request, hc_error *error) {
    Arena scratch = {0};
    Settings options = settings_without(&scratch, request->inputs, NULL);
    if (request->mesh)
        set_text(&scratch, &options, "mesh", request->mesh);
    if (request->metrics.count)
        set_text(&scratch, &options, "metrics", joined(&scratch, request->metrics.items, ","));
    hc_status status = HC_OK;
    FOR_EACH (option, options) {
        status = apply_setting(problem, option, error);
        if (status != HC_OK)
            break;
    }
    release(&scratch);
    return status;
}

hc_status problem_of_request(const Request *request, hc_problem **problem, hc_error *error) {
    hc_status status = create_problem(problem, error);
    if (status == HC_OK)
        status = apply_request(*problem, request, error);
    if (status != HC_OK) {
        hc_problem_destroy(*problem);
        *problem = NULL;
    }
    return status;
}

hc_status estimate_request(const Request *request, hc_cost *cost, hc_error *error) {
    hc_problem *problem = NULL;
    hc_status status = problem_of_request(request, &problem, error);
    if (status == HC_OK)
        status = hc_estimate(problem, cost, error);
    hc_problem_destroy(problem);
    return status;
}

Request with_cells(Arena *memory, Request request, double cells) {
    request.inputs = settings_without(memory, request.inputs, NULL);
    set_number(memory, &request.inputs, "cells", cells);
    return request;
}
