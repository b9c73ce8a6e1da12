/* What touches the world outside: messages, the exit, files, the clock and the program's start. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include "util/status.h"
#include "util/text.h"

#include <stdio.h>

/* ---- messages.c: each is one line on standard error ---- */

_Noreturn void die(Status status, const char *pattern, ...) PRINTF(2);
void note(const char *pattern, ...) PRINTF(1);

/* Dies with the message and the matching exit status unless `status` is HC_OK. */
void insist(hc_status status, const hc_error *error);

/* ---- clock.c ---- */

double now(void);                                    /* seconds, from any fixed moment */
const char *duration(Arena *memory, double seconds); /* "3.5 min" */
const char *timestamp(Arena *memory);                /* ISO 8601, in UTC */

/* ---- start.c ---- */

/* Gives back the cores that the libraries were not shown. Call it first. */
void finish_starting(void);

/* Gives back OpenMP's variables, for a program that is about to be executed. */
void reveal_bindings(void);

/* ---- files.c ---- */

/* The path by which read_file reads a pipe. */
#define STANDARD_INPUT "(standard input)"

/* Dies as bad input if the file cannot be read or exceeds `limit` bytes. Adds a final 0. */
char *read_file(Arena *memory, const char *path, size_t limit, size_t *size);

/* Writing goes to a temporary name; finish_file syncs it and moves it into place. */
FILE *begin_file(Arena *memory, const char *path);
void finish_file(Arena *memory, FILE *file, const char *path);

/* Returns false, with errno set, if some byte was not written. */
bool write_all(int descriptor, const char *bytes, size_t size);

void make_folders(Arena *memory, const char *path);

/* Makes the file's folder, and dies with the cause unless the file could be written there. */
void prepare_for_file(Arena *memory, const char *path);

bool is_folder(const char *path);
bool is_file(const char *path);

/* ---- paths.c ---- */

const char *folder_of(Arena *memory, const char *path);

/* `path` as seen from the folder of the file `from`. */
const char *beside(Arena *memory, const char *from, const char *path);

/* The way from a folder to a file, which must both exist. An absolute path stays as it is. */
const char *path_from(Arena *memory, const char *folder, const char *file);

/* Absolute and free of links; NULL, with errno set, if there is no such file. */
const char *real_path(Arena *memory, const char *path);

const char *program_path(Arena *memory);

/* A shipped file: share/helmcheck beside the program's bin, or under $HELMCHECK_DATA. */
const char *data_path(Arena *memory, const char *relative);

/* A shipped file's path within the shipped data; any other path as it is. */
const char *portable_path(Arena *memory, const char *path);
bool is_shipped(Arena *memory, const char *path);

#endif
