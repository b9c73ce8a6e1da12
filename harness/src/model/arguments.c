#include "model/arguments.h"

#include <ctype.h>

/* Of the name in "{name}", if the text begins so; else 0. */
static size_t length_of_name(const char *text) {
    if (text[0] != '{' || !(isalpha((unsigned char)text[1]) || text[1] == '_'))
        return 0;
    size_t length = 1;
    while (isalnum((unsigned char)text[1 + length]) || text[1 + length] == '_' ||
           text[1 + length] == '-')
        length++;
    return text[1 + length] == '}' ? length : 0;
}

static const char *argument_text(Arena *memory, const Request *request, const Setting *input) {
    if (!input->text)
        return exact_text(memory, input->number);
    return request->mesh && same(input->name, "mesh") ? request->mesh : input->text;
}

static const char *filled(Arena *memory, const Request *request, const char *argument,
                          const char **fault) {
    const char *text = "";
    for (const char *at = argument; *at;) {
        const size_t escaped = *at == '{' ? length_of_name(at + 1) : 0, length = length_of_name(at);
        if (escaped && at[escaped + 3] == '}') {
            appendf(memory, &text, "%.*s", (int)escaped + 2, at + 1);
            at += escaped + 4;
            continue;
        }
        if (!length) {
            const size_t plain = 1 + strcspn(at + 1, "{");
            appendf(memory, &text, "%.*s", (int)plain, at);
            at += plain;
            continue;
        }
        const char *name = textf(memory, "%.*s", (int)length, at + 1);
        const Setting *input = find_setting(request->inputs, full_name(lowered(memory, name)));
        const bool is_a_shells = at > argument && at[-1] == '$';
        if (input && is_a_shells)
            *fault =
                textf(memory, "write {%s} for the sweep's key, or ${{%s}} for a shell's variable",
                      name, name);
        else if (input)
            appendf(memory, &text, "%s", argument_text(memory, request, input));
        else if (is_a_shells)
            appendf(memory, &text, "{%s}", name);
        else
            *fault = textf(memory,
                           "{%s} has no value at the point %s; write {{%s}} if the braces are text",
                           name, describe(memory, request->inputs), name);
        at += length + 2;
    }
    return text;
}

CommandLine command_line(Arena *memory, const Request *request) {
    if (!request->source.dialect.fills_arguments)
        return (CommandLine){.words = request->source.arguments};
    CommandLine line = {0};
    FOR_EACH (argument, request->source.arguments)
        PUSH(memory, line.words, filled(memory, request, *argument, &line.fault));
    return line;
}
