/* The command line: one file a command. */
#ifndef CLI_H
#define CLI_H

#include "input/input.h"
#include "model/setting.h"
#include "system/system.h"

#include <stdint.h>

typedef struct {
    const char *name;
    const char *value; /* a placeholder; NULL for a switch */
    const char *help;
    bool repeatable;
} Flag;

typedef struct {
    Settings flags; /* as given, so a repeatable one may stand twice; a switch has the text "" */
    Words operands;
    bool wants_help;
} Arguments;

typedef struct {
    const char *name, *usage, *summary, *examples;
    const Flag *flags;          /* ends with {0} */
    bool takes_every_option;    /* each option of the core is a flag too */
    const char *const *options; /* or only these */
    size_t least_operands, most_operands;
    Status (*run)(Arena *memory, const Arguments *given);
} Command;

extern const Command solve_command, run_cases_command, report_command, compare_command,
    claims_command, dispersion_command, merge_command, init_command, table_command, check_command;

/* ---- arguments.c ---- */

Arguments parse_arguments(Arena *memory, const Command *command, int count, char **words);
void print_help(Arena *memory, const Command *command);

bool has_flag(const Arguments *given, const char *name);
const char *flag_text(const Arguments *given, const char *name); /* NULL if absent */
const char *need_flag(const Arguments *given, const char *name);
Words flag_words(Arena *memory, const Arguments *given, const char *name);
double flag_number(const Arguments *given, const char *name, double least, double most,
                   double otherwise);
int flag_whole(const Arguments *given, const char *name, int least, int most, int otherwise);

/* A problem with every flag that is an option of the core. */
hc_problem *problem_from_flags(Settings flags);

/* ---- table_flags.c ---- */

#define TABLE_FLAGS                                                                            \
    {"block", "BLOCK", "read only this block of the file", false},                             \
        {"header", "NAME,NAME,...", "a name for each column, or _ to pass over it", false},    \
        {"rows", "PATTERN", "a regular expression for the rows, whose groups are the columns", \
         false},                                                                               \
    {                                                                                          \
        "column", "NAME=MEANING",                                                              \
            "name a heading, or define a column by a formula or a list; may be repeated", true \
    }

Node *text_node(Arena *memory, const char *text);
Node *list_node(Arena *memory, const char *text); /* cut at its commas */

/* A mapping from each --flag NAME=VALUE,VALUE. */
Node *lists_by_name(Arena *memory, const Arguments *given, const char *flag);

/* The keys of a case that reads `file` as those flags say. "-" is standard input. */
Node *case_of_table_flags(Arena *memory, const Arguments *given, const char *file);

/* ---- starters.c: the text of a case that will lie at `case_path`, whose folder they make ---- */

const char *starter_for_table(Arena *memory, const Arguments *given, const char *case_path);
const char *starter_for_command(Arena *memory, const Arguments *given, const char *case_path);

/* ---- folder.c ---- */

/* Makes and locks the folder, and retires its last results. Returns the lock's descriptor. */
int claim_folder(Arena *memory, const char *folder);
bool holds_shard(Arena *memory, const char *folder);

/* Retires the results in the --out of these words before they are even parsed, so that no verdict
 * outlives a command that fails, however early. */
void clear_out_folder(Arena *memory, const Command *command, int count, char **words);

#endif
