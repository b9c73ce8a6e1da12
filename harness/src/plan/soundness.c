/* Which rows of a table say that their solve went wrong, or fail to say that it went well. */
#include "plan/draft.h"

/* A column that reports on each row's solve. */
typedef struct {
    const char *name;
    const Success *declared; /* or NULL */
    bool is_owed;            /* a row that leaves it empty has not reported */
} Report;

typedef LIST(Report) Reports;

static const Setting *cell_of(const Member *member, const char *column) {
    const Setting *value = find_setting(member->values, column);
    return value ? value : find_setting(member->labels, column);
}

static bool any_has(Members members, const char *column) {
    FOR_EACH (member, members)
        if (cell_of(member, column))
            return true;
    return false;
}

static Reports find_reports(const Draft *draft) {
    Arena *memory = draft->memory;
    Words columns = label_keys(memory, draft->members), declared = {0};
    FOR_EACH (column, draft->columns)
        PUSH(memory, columns, *column);
    Reports reports = {0};
    FOR_EACH (entry, draft->common.request.source.success) {
        const char *name = heading_name(memory, entry->name);
        if (!is_one_of(name, columns.items))
            die_at(find(need(draft->root, "success"), entry->name),
                   "the table has no column '%s'%s", entry->name,
                   suggestion(memory, name, columns.items));
        PUSH(memory, reports, {name, entry, true});
        PUSH(memory, declared, name);
    }
    /* A label is not among these: the case selects by it, and so knows what it holds. */
    FOR_EACH (column, draft->columns)
        if (!is_one_of(*column, declared.items))
            PUSH(
                memory, reports,
                {*column, NULL, is_owed_by_every_row(*column) && any_has(draft->members, *column)});
    return reports;
}

static void hear_report(Arena *memory, const Report *report, const Member *member, Point *point) {
    const Setting *cell = cell_of(member, report->name), blank = {.name = report->name, .text = ""};
    if (!cell && !report->is_owed)
        return;
    /* A column that a check asks for is that check's to judge. */
    if (!report->declared && is_one_of(report->name, point->request.metrics.items))
        return;
    if (!cell)
        cell = &blank;
    const Outcome outcome = outcome_of(cell, report->declared);
    if (outcome == SAYS_UNKNOWN)
        PUSH(memory, point->result.unknown_statuses, *cell);
    if (outcome == SAYS_FAILURE && !point->result.unsound)
        point->result.unsound = textf(memory, "the table's %s is '%s'; %s", cell->name,
                                      value_text(memory, cell), how_to_declare(memory, cell));
}

void mark_unsound_rows(const Draft *draft) {
    Arena *memory = draft->memory;
    const Reports reports = find_reports(draft);
    const bool needs_residual = any_has(draft->members, fact_names[FACT_RESIDUAL]);
    FOR_EACH (member, draft->members) {
        Point *point = point_of(draft, member);
        const Setting *residual = find_setting(member->values, fact_names[FACT_RESIDUAL]);
        if (needs_residual && !residual)
            point->result.unsound = "its residual is missing";
        else if (residual && residual->text)
            point->result.unsound = textf(memory, "the table's residual is '%s'", residual->text);
        FOR_EACH (report, reports)
            hear_report(memory, report, member, point);
    }
}
