/* A command's arguments at one point. `{name}` stands for that input, and `{{name}}` for `{name}`.
 * Other braces are text, as in JSON or in a shell's ${NAME}. */
#ifndef ARGUMENTS_H
#define ARGUMENTS_H

#include "model/point.h"

typedef struct {
    Words words;
    const char *fault; /* NULL, or why a name could not be filled in */
} CommandLine;

CommandLine command_line(Arena *memory, const Request *request);

#endif
