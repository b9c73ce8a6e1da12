/* Finding and selecting the cases of a run. */
#include "plan/draft.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>

static void find_below(Arena *memory, const char *path, Words *files, Lookup *seen) {
    const char *real = real_path(memory, path);
    if (!real)
        die(EXIT_BAD_INPUT, "%s: %s", path, strerror(errno));
    if (look_up(seen, real, NULL))
        return;
    enter(memory, seen, real, 0);
    if (!is_folder(path)) {
        PUSH(memory, *files, path);
        return;
    }
    struct dirent **entries = NULL;
    const int count = scandir(path, &entries, NULL, alphasort);
    if (count < 0)
        die(EXIT_BAD_INPUT, "%s: %s", path, strerror(errno));
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        const char *child = textf(memory, "%s%s%s", path, ends_with(path, "/") ? "" : "/", name);
        if (name[0] != '.' &&
            (is_folder(child) || ends_with(name, ".yaml") || ends_with(name, ".yml")))
            find_below(memory, child, files, seen);
        free(entries[i]);
    }
    free(entries);
}

typedef struct {
    const Node *root;
    Case heading;
} CaseFile;

typedef LIST(CaseFile) CaseFiles;

/* Every case and every ledger has a `format`. */
static void refuse_a_table(Arena *memory, const char *path) {
    if (ends_with(path, ".yaml") || ends_with(path, ".yml"))
        return;
    const char *text = read_text(memory, path, MAX_TABLE_BYTES);
    if (!strcasestr(text, "format") || !(strcasestr(text, "checks") || strcasestr(text, "claims")))
        die(EXIT_BAD_INPUT,
            "%s:1: this is no case. If it is a table, `helmcheck table %s` shows how it reads. "
            "`helmcheck check` or a case such as this judges it:\n"
            "  format: 2\n  name: mine\n  table: %s\n  checks: [{rate: error, versus: h, expect: "
            "2, tolerance: 0.15, window: auto}]",
            path, path, path);
}

/* The YAML files at or below each path, in order; the shipped cases if there are no paths. */
static CaseFiles read_case_files(Plan *plan, Words paths) {
    Arena *memory = plan->memory;
    Words files = {0};
    Lookup seen = {0};
    if (!paths.count)
        find_below(memory, data_path(memory, "cases"), &files, &seen);
    FOR_EACH (path, paths)
        find_below(memory, *path, &files, &seen);
    CaseFiles found = {0};
    FOR_EACH (file, files) {
        refuse_a_table(memory, *file);
        const Node *root = read_yaml(memory, *file);
        if (is_ledger_file(root)) {
            if (find(root, "claims") && is_one_of(*file, paths.items))
                open_ledger(plan, *file);
            continue;
        }
        const Case heading = read_heading(plan, root);
        FOR_EACH (earlier, found)
            if (same(earlier->heading.name, heading.name))
                die_at(need(root, "name"), "the name '%s' is already taken by %s", heading.name,
                       earlier->root->file);
        PUSH(memory, found, {root, heading});
    }
    return found;
}

static bool is_selected(const Selection *chosen, const Case *heading) {
    bool cited = !chosen->claims.count;
    FOR_EACH (claim, chosen->claims)
        cited |= is_one_of(*claim, heading->claims.items);
    return cited && (!chosen->suite || is_one_of(chosen->suite, heading->suites.items)) &&
           (!chosen->cases.count || is_one_of(heading->name, chosen->cases.items));
}

/* Everything asked for by name must be in the run. */
static void check_selection(Arena *memory, const Selection *chosen, CaseFiles files) {
    Words names = {0}, suites = {0}, selected = {0}, cited = {0};
    FOR_EACH (file, files) {
        PUSH(memory, names, file->heading.name);
        FOR_EACH (suite, file->heading.suites)
            add_word(memory, &suites, *suite);
        if (!is_selected(chosen, &file->heading))
            continue;
        PUSH(memory, selected, file->heading.name);
        FOR_EACH (claim, file->heading.claims)
            add_word(memory, &cited, *claim);
    }
    if (chosen->suite && !is_one_of(chosen->suite, suites.items))
        die(EXIT_BAD_INPUT, "no check is selected: no case is in the suite '%s'%s", chosen->suite,
            suggestion(memory, chosen->suite, suites.items));
    FOR_EACH (name, chosen->cases)
        if (!is_one_of(*name, selected.items))
            die(EXIT_BAD_INPUT, "no selected case is named '%s'%s", *name,
                is_one_of(*name, names.items) ? "" : suggestion(memory, *name, names.items));
    FOR_EACH (claim, chosen->claims)
        if (!is_one_of(*claim, cited.items))
            die(EXIT_BAD_INPUT,
                "no selected case cites the claim '%s'; `helmcheck claims` lists them", *claim);
    if (!selected.count)
        die(EXIT_BAD_INPUT, "no check is selected: no case was found");
}

/* The run holds the ledgers of its own cases, and no others. */
static void take_ledgers(Plan *plan) {
    size_t *numbers = NEW(plan->memory, size_t, plan->library.count); /* in the run, from 1 */
    FOR_EACH (record, plan->run.cases) {
        if (!numbers[record->ledger]) {
            PUSH(plan->memory, plan->run.ledgers, plan->library.items[record->ledger]);
            numbers[record->ledger] = plan->run.ledgers.count;
        }
        record->ledger = numbers[record->ledger] - 1;
    }
}

static Run finish_plan(Plan *plan) {
    take_ledgers(plan);
    FOR_EACH (point, plan->run.points)
        estimate_point(plan->memory, point);
    return plan->run;
}

Run make_plan(Arena *memory, const Selection *chosen) {
    Plan plan = {.memory = memory, .chosen = chosen, .run = {.suite = chosen->suite}};
    plan.run.is_shipped = chosen->paths.count > 0;
    FOR_EACH (path, chosen->paths) {
        PUSH(memory, plan.run.paths, portable_path(memory, *path));
        plan.run.is_shipped &= is_shipped(memory, *path);
    }
    const CaseFiles files = read_case_files(&plan, chosen->paths);
    check_selection(memory, chosen, files);
    FOR_EACH (file, files)
        if (is_selected(chosen, &file->heading))
            PUSH(memory, plan.run.cases, plan_case(&plan, file->root, file->heading));
    return finish_plan(&plan);
}

Run plan_one_case(Arena *memory, const Node *root) {
    const Selection chosen = {.allow_commands = false};
    Plan plan = {.memory = memory, .chosen = &chosen};
    const Case record = plan_case(&plan, root, read_heading(&plan, root));
    PUSH(memory, plan.run.cases, record);
    return finish_plan(&plan);
}

Run survey_cases(Arena *memory, Words paths) {
    Plan plan = {.memory = memory};
    const CaseFiles files = read_case_files(&plan, paths);
    FOR_EACH (file, files)
        PUSH(memory, plan.run.cases, file->heading);
    if (!plan.library.count)
        open_ledger(&plan, data_path(memory, SHIPPED_LEDGER));
    plan.run.ledgers = plan.library;
    return plan.run;
}
