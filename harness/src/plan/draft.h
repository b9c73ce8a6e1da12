/* A plan while it is made: what the files of this folder share. */
#ifndef DRAFT_H
#define DRAFT_H

#include "catalogue.h"
#include "input/input.h"
#include "plan/plan.h"
#include "plan/sheet.h"
#include "util/hash.h"

enum { MAX_POINTS = 100000 };

#define HOW_TO_NAME " (`columns` and `header` name columns, and `helmcheck table` shows them)"

typedef struct {
    Arena *memory;
    const Selection *chosen;
    Run run;
    Ledgers library;    /* of all cases found, selected or not */
    Lookup shelved;     /* a ledger's real path -> its place there */
    Lookup places;      /* a point's identity, files and folder -> its place in run.points */
    Settings checksums; /* path -> digest: a sweep names the same few files many times */
} Plan;

/* A point as one case sees it. */
typedef struct Member {
    Settings labels;
    Settings places; /* for each key, its place on that axis; in a table, the labels again */
    Settings values; /* of a table: its measured columns, which may hold text */
    Settings doubts; /* of those that look like numbers */
    size_t point;
    const struct Member *partner; /* in a ratio: the denominator */
} Member;

typedef LIST(Member) Members;

/* One case while it is planned. */
typedef struct {
    Arena *memory;
    Plan *plan;
    const Node *root;
    Case record;
    Point common; /* what its points share: their source, search, picture and repeats */
    Members members;
    Words columns;    /* the measured columns of its table */
    Words shared;     /* names that several of them had */
    Words parameters; /* labels of its own: of a command's sweep, or columns of its table */
    Words selectors;  /* the names by which its checks select rows of a table, or set limits */
    Lookup listed;    /* the points that are already in record.points */
} Draft;

static inline SourceKind source_of(const Draft *draft) {
    return draft->common.request.source.kind;
}

static inline bool has_typed_parameters(const Draft *draft) {
    return source_of(draft) == FROM_COMMAND && draft->record.dialect.types_parameters;
}

static inline Point *point_of(const Draft *draft, const Member *member) {
    return &draft->plan->run.points.items[member->point];
}

/* ---- ledger.c ---- */

/* These read a ledger unless the plan has it, and return its place in the plan's library. */
size_t open_ledger(Plan *plan, const char *path);
size_t ledger_of_case(Plan *plan, const Node *root);

/* Whether a file that was found among the cases is a ledger, or its errata. */
bool is_ledger_file(const Node *root);

Words law_ids(Arena *memory, const Ledger *ledger);
Words figure_ids(Arena *memory, const Ledger *ledger);
Words claim_ids(Arena *memory, const Ledger *ledger);
Words erratum_ids(Arena *memory, const Ledger *ledger);

/* ---- case.c ---- */

/* Name, claims, suites and the like: enough to select or list the case. */
Case read_heading(Plan *plan, const Node *root);
Case plan_case(Plan *plan, const Node *root, Case heading);

/* ---- value.c ---- */

/* The mapping's `format`, which must be one from 1 to `newest`. */
int read_format(const Node *map, int newest);
Datum datum_of(const Node *node);

Words option_names(Arena *memory);
Words metric_names(Arena *memory);
bool is_numeric(const hc_option_row *row);

/* The distinct variables of a formula. */
Words variables_of(const Node *formula, const char *what);

/* The variables of all that reads as a formula in or below the node, which may be NULL. */
void add_mentions(const Node *node, Words *names);

/* Follows `by` tables to the entry for these labels. */
const Node *resolve_by(const Node *node, Settings labels);

/* A number, a formula in the labels, or a `by` table of either. */
double number_for(const Node *node, const char *what, Settings labels);
double plain_number(const Node *node, const char *what);
long whole_number(const Node *node, const char *what, double least, double most);

/* ---- parameters.c ---- */

/* What a scalar under that key of the sweep reads as, at a member with these labels. */
Setting typed_value(const Node *sweep, const char *key, const Node *node, Settings labels);

/* In `refine: [h, mixed]`, h may not be meant as the mesh size. */
void refuse_names_among_words(const Node *sweep, const char *key, const Node *list);

/* The other keys that the key's formulas and `by` tables use. */
Words keys_needed_by(const Node *sweep, const char *key);

/* ---- sweep.c, sheet.c, table.c, soundness.c, stored.c, point.c ---- */

/* The members, as yet without points. `sweep` may be NULL. Its keys are the core's options, and
 * the `parameters` of an outside solver. */
Members expand_sweep(const Draft *draft, const Node *sweep);

/* A table's row: the columns that set a problem, and those that measure it. */
typedef struct {
    size_t line;
    Settings labels, values;
    Settings doubts; /* why text that looks like a number was not taken for one */
} Entry;

typedef LIST(Entry) Entries;

Entries entries_of(Arena *memory, const Sheet *sheet);

/* Labels in the form in which they are compared. */
Settings in_lower_case(Arena *memory, Settings labels);

void plan_table(Draft *draft, const Node *where);
void mark_unsound_rows(const Draft *draft); /* once its checks are planned */
void plan_stored(Draft *draft, const Node *node, Check *check);

/* These find or add a point, and return its place. Pointers to the run's points go stale. */
size_t plan_point(Draft *draft, Settings labels, const Node *where);
size_t add_point(Draft *draft, Point point);

void ask_for(Draft *draft, size_t place, const char *metric);

/* Checks that the core takes the point, and notes what it will cost. */
void estimate_point(Arena *memory, Point *point);

/* ---- form.c, columns.c ---- */

TableForm form_of_case(const Node *root);

/* The names that the case lists as labels, or selects points by. */
Words label_columns(const Node *root);

void apply_columns(const Node *root, Table *table);

/* ---- check.c, quantity.c, members.c, grouping.c, experiments.c ---- */

Check plan_check(Draft *draft, const Node *node);

/* Checks a formula's names, asks the members' points for its metrics, and says if it has any. */
bool require_quantity(Draft *draft, const Node *formula, Members members);

/* The members that the check's `where` selects. */
Members select_members(const Node *check, Members members);

/* For a ratio: the members on the numerator's side, each with its partner. */
Members pair_members(const Draft *draft, Members members, const Node *between);

/* What a window asks of a command's h is not decided here, but left in `later`. */
bool in_window(const Draft *draft, const Node *window, const Member *member, SizeRange *later);

typedef struct {
    const char *label;
    Members members;
} Group;

typedef LIST(Group) Groups;

/* Each group's members differ only along the `varying` keys. */
Groups group_members(Arena *memory, Members members, Words varying);
const char *group_key(Arena *memory, const Member *member, Words varying);

/* Where a series of a table has two rows at one abscissa, a column that parts them splits it. */
Groups part_experiments(const Draft *draft, const Node *quantity, const char *versus,
                        Groups groups);

/* `varying`, and those keys of a table that would otherwise cut its series to pieces. */
Words with_followers(Draft *draft, Members members, const char *versus, Words varying);

/* The subsets into which a table's other columns split a series of this quantity. */
Subsets hidden_experiments(const Draft *draft, const Node *quantity, Members members);

Words label_keys(Arena *memory, Members members); /* every key that any member has */
Words size_keys(Arena *memory);                   /* those that say how fine a mesh is */
Words varying_keys(const Draft *draft, Members members, const char *versus);
const char *default_versus(const Draft *draft, Members members);

#endif
