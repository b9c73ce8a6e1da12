/* The points of a plan. One that several cases need is listed once, with all their metrics. */
#include "model/arguments.h"

#include "model/option.h"
#include "model/problem.h"
#include "plan/draft.h"

#include <stdint.h>

size_t add_point(Draft *draft, Point point) {
    Plan *plan = draft->plan;
    Arena scratch = {0};
    const char *files = point.request.files, *folder = point.request.folder;
    const char *key = textf(plan->memory, "%s files %s in %s", identity_of_point(&scratch, &point),
                            files ? files : "", folder ? folder : "");
    release(&scratch);
    size_t place = plan->run.points.count;
    if (!look_up(&plan->places, key, &place)) {
        if (place == MAX_POINTS)
            die_at(draft->root, "the run has more than the limit of %d points", MAX_POINTS);
        enter(plan->memory, &plan->places, key, place);
        PUSH(plan->memory, plan->run.points, point);
    }
    if (!look_up(&draft->listed, key, NULL)) {
        enter(plan->memory, &draft->listed, key, place);
        PUSH(plan->memory, draft->record.points, place);
        PUSH(plan->memory, plan->run.points.items[place].wishes, {.case_name = draft->record.name});
    }
    return place;
}

void ask_for(Draft *draft, size_t place, const char *metric) {
    Point *point = &draft->plan->run.points.items[place];
    add_word(draft->memory, &point->request.metrics, metric);
    add_word(draft->memory, &LAST(point->wishes)->metrics, metric); /* cases are planned in turn */
}

static const char *checksum(Plan *plan, const char *path) {
    if (!find_setting(plan->checksums, path)) {
        Arena scratch = {0};
        size_t size = 0;
        const char *bytes = read_file(&scratch, path, SIZE_MAX / 2, &size);
        set_text(plan->memory, &plan->checksums, path, digest(plan->memory, bytes, size));
        release(&scratch);
    }
    return setting_text(plan->checksums, path);
}

/* Results depend on the mesh, and on those arguments of a command that are files. */
static void record_files(const Draft *draft, Request *request, const Node *where) {
    Arena *memory = draft->memory;
    const char *sums = NULL, *mesh = setting_text(request->inputs, "mesh");
    /* To a command it may be a word of its own, such as `structured`. */
    if (mesh && has_typed_parameters(draft) && !strpbrk(mesh, "./") &&
        !is_file(beside(memory, draft->root->file, mesh)))
        mesh = NULL;
    if (mesh) {
        const char *path = beside(memory, draft->root->file, mesh);
        if (!is_file(path))
            die_at(where, "the mesh %s is not a file", path);
        request->mesh = real_path(memory, path);
        sums = checksum(draft->plan, path);
    }
    /* A search gives each probe its cells. */
    const Request asked = draft->common.search.metric ? with_cells(memory, *request, 1) : *request;
    const CommandLine line = command_line(memory, &asked);
    if (line.fault)
        die_at(need(draft->root, "command"), "%s", line.fault);
    FOR_EACH (argument, line.words) {
        const char *path = beside(memory, draft->root->file, *argument);
        if (is_file(path))
            appendf(memory, &sums, "%s", checksum(draft->plan, path));
    }
    if (sums)
        request->files = digest(memory, sums, strlen(sums));
}

static Settings with_kh_as_cells(Arena *memory, Settings labels, const Node *where) {
    const double k = setting_number(labels, "k"), kh = setting_number(labels, "kh");
    if (isnan(k) || isnan(kh) || find_setting(labels, "cells"))
        return labels;
    if (!(kh > 0))
        die_at(where, "kh must be positive, not %g", kh);
    Settings inputs = settings_without(memory, labels, WORDS("kh"));
    set_number(memory, &inputs, "cells", hc_cells_for(k, kh));
    return inputs;
}

/* Equal problems of the core get equal inputs, whether or not their defaults are spelt out. */
static Settings with_usual_defaults(Arena *memory, Settings given) {
    Settings inputs = {0};
    FOR_EACH (input, given) {
        const hc_option_row *row = hc_option_row_named(input->name);
        if (!row || use_of(row)->listing != NEVER_LISTED ||
            !same_or_absent(input->text, row->default_value))
            PUSH(memory, inputs, *input);
    }
    const hc_option_row *row;
    for (size_t i = 0; (row = hc_option_row_at(i)); i++)
        if (use_of(row)->listing == ALWAYS_LISTED && !find_setting(inputs, row->option.name))
            set_text(memory, &inputs, row->option.name, row->default_value);
    return inputs;
}

/* The sweep's mesh size only says where a search starts. Without one it starts at kh = p. */
static void start_search(Arena *memory, Point *point, const Node *where) {
    const Settings inputs = point->request.inputs;
    if (find_setting(inputs, "mesh"))
        die_at(where, "a search refines a built-in domain, and cannot take a mesh");
    double start = setting_number(inputs, "cells");
    if (isnan(start))
        start = hc_cells_for(setting_number(inputs, "k"), setting_number(inputs, "order"));
    point->search.start = start >= 1 && isfinite(start) ? start : 1;
    point->request.inputs = settings_without(memory, inputs, WORDS("cells"));
}

static void ask_for_search(Draft *draft, Member member) {
    if (!draft->common.search.is_formula) {
        ask_for(draft, member.point, draft->common.search.metric);
        return;
    }
    const Node *formula = need(need(draft->root, "search"), "metric");
    if (!require_quantity(draft, formula, (Members){.items = &member, .count = 1}))
        die_at(formula, "'%.80s' holds nothing that changes with the mesh", formula->text);
}

size_t plan_point(Draft *draft, Settings labels, const Node *where) {
    Arena *memory = draft->memory;
    Point point = draft->common;
    point.origin = textf(memory, "%s:%zu", where->file, where->line);
    point.request.inputs = with_kh_as_cells(memory, labels, where);
    if (source_of(draft) == FROM_CORE)
        point.request.inputs = with_usual_defaults(memory, point.request.inputs);
    if (point.search.metric)
        start_search(memory, &point, where);
    record_files(draft, &point.request, where);
    const size_t place = add_point(draft, point);
    if (point.search.metric)
        ask_for_search(draft, (Member){.labels = labels, .point = place});
    return place;
}

static hc_cost cost_in_core(Arena *memory, const Point *point) {
    Request request = point->request;
    if (point->search.metric)
        request = with_cells(memory, request, point->search.start);
    hc_cost cost;
    hc_error error;
    const hc_status status = estimate_request(&request, &cost, &error);
    if (status != HC_OK)
        die(exit_status_of(status), "%s: at the point %s: %s", point->origin,
            describe(memory, request.inputs), error.message);
    if (request.picture && cost.dofs > 1e5)
        die(EXIT_BAD_INPUT, "%s: a picture needs a domain in the plane and at most 100000 unknowns",
            point->origin);
    return cost;
}

void estimate_point(Arena *memory, Point *point) {
    enum { PROBES = 6 }; /* a search takes about this many solves near its end */
    Request *request = &point->request;
    if (request->source.kind == FROM_TABLE)
        return;
    /* A point that no check selects is still solved. */
    if (!request->metrics.count &&
        (request->source.kind == FROM_CORE || request->source.dialect.asks_for_rel_h1))
        PUSH(memory, request->metrics, "rel_h1");
    hc_cost cost = {.seconds = 1, .bytes = 1e8, .solver = "command"};
    if (request->source.kind == FROM_CORE)
        cost = cost_in_core(memory, point);
    point->seconds = cost.seconds * (point->search.metric ? PROBES : fmax(1, request->repeat));
    point->bytes = cost.bytes;
    point->dofs = cost.dofs;
    point->solver = copied(memory, cost.solver);
    if (cost.warning[0] && !point->search.metric)
        point->warning = copied(memory, cost.warning);
}
