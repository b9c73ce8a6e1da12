/* The plain text of a cell in LaTeX, Markdown or HTML. What is not understood stays text, and so is
 * no number. */
#include "table/grid.h"

#include <ctype.h>

static const char *const *const STYLES =
    WORDS("textbf", "textit", "textrm", "texttt", "textsf", "textsc", "text", "emph", "mathbf",
          "mathrm", "mathit", "mathtt", "mathsf", "boldsymbol", "bm", "bf", "it", "rm", "tt",
          "bfseries", "itshape", "small", "footnotesize", "scriptsize", "num", "numprint",
          "tablenum", "mbox", "underline", "left", "right", "displaystyle", "ensuremath",
          "operatorname", "makecell", "shortstack", "thead", "lVert", "rVert", "Vert");

/* These take one argument that is no text. */
static const char *const *const HIDDEN =
    WORDS("textcolor", "color", "cellcolor", "phantom", "hphantom", "hspace");

static const struct {
    const char *written, *plain;
} SIGNS[] = {{"\\times", "*"},
             {"\\cdot", "*"},
             {"\\quad", " "},
             {"\\textendash", "-"},
             {"\\textemdash", "-"},
             {"\\textminus", "-"},
             {"\\,", "\u2009"},
             {"\\;", "\u2009"},
             {"\\:", "\u2009"},
             {"\\ ", "\u2009"},
             {"\\!", ""},
             {"\\(", ""},
             {"\\)", ""},
             {"\\\\", " "},
             {"~", " "},
             {"$", ""},
             {"`", ""},
             {"<sup>", "^("},
             {"</sup>", ")"},
             {"<sub>", "_"},
             {"</sub>", ""},
             {"<b>", ""},
             {"</b>", ""},
             {"<br>", " "},
             {"&times;", "*"},
             {"&minus;", "-"},
             {"&nbsp;", " "}};

enum { DEEPEST = 32 };

typedef struct {
    const char *in;
    char *out;
    enum Group {
        PLAIN_GROUP,
        BRACKETED,
        NUMERATOR
    } open[DEEPEST],
        next; /* what its braces stand for */
    size_t depth;
} Copier;

static bool copy_sign(Copier *c) {
    for (size_t i = 0; i < COUNT(SIGNS) && !isalnum((unsigned char)*c->in); i++) {
        if (SIGNS[i].written[0] != *c->in)
            continue;
        const size_t length = strlen(SIGNS[i].written);
        if (strncmp(c->in, SIGNS[i].written, length) != 0 ||
            (isalpha((unsigned char)c->in[length - 1]) && isalpha((unsigned char)c->in[length])))
            continue;
        c->out = stpcpy(c->out, SIGNS[i].plain);
        c->in += length;
        return true;
    }
    return false;
}

static void pass_argument(Copier *c, char opening, const char *closing) {
    if (*c->in != opening)
        return;
    c->in += strcspn(c->in, closing);
    c->in += *c->in != 0;
}

static void copy_command(Copier *c) {
    char name[32] = "";
    size_t length = 0;
    for (c->in++; isalpha((unsigned char)*c->in) && length + 1 < sizeof name; c->in++)
        name[length++] = *c->in;
    if (!length && *c->in) { /* \% is itself */
        *c->out++ = *c->in++;
    } else if (is_one_of(name, WORDS("frac", "tfrac", "dfrac", "nicefrac", "sfrac"))) {
        c->next = NUMERATOR;
        if (isdigit((unsigned char)c->in[0]) && isdigit((unsigned char)c->in[1])) { /* \frac18 */
            c->out += sprintf(c->out, "(%c/%c)", c->in[0], c->in[1]);
            c->in += 2;
            c->next = PLAIN_GROUP;
        }
    } else if (is_one_of(name, HIDDEN)) {
        pass_argument(c, '[', "]");
        pass_argument(c, '{', "}");
    } else if (is_one_of(name, STYLES)) {
        pass_argument(c, '[', "]");
    } else {
        c->out = stpcpy(c->out, name);
        c->next = same(name, "sqrt") ? BRACKETED : PLAIN_GROUP;
    }
}

static void open_group(Copier *c) {
    if (c->next != PLAIN_GROUP)
        *c->out++ = '(';
    if (c->depth < DEEPEST)
        c->open[c->depth] = c->next;
    c->depth++;
    c->next = PLAIN_GROUP;
}

static void close_group(Copier *c) {
    const enum Group group = c->depth > 0 && --c->depth < DEEPEST ? c->open[c->depth] : PLAIN_GROUP;
    if (group != PLAIN_GROUP)
        *c->out++ = ')';
    if (group == NUMERATOR) {
        *c->out++ = '/';
        c->next = BRACKETED;
    } else if (*c->in == '{' && isdigit((unsigned char)c->in[1]) &&
               isdigit((unsigned char)c->in[-2])) {
        *c->out++ = '|'; /* two arguments must never run together as one number */
    }
}

/* Less the stars or underscores around bold text. */
static const char *without_emphasis(Arena *memory, const char *text) {
    const size_t length = strlen(text), marks = strspn(text, *text == '_' ? "_" : "*");
    if (marks == 0 || 2 * marks >= length || strncmp(text, text + length - marks, marks) != 0)
        return text;
    return textf(memory, "%.*s", (int)(length - 2 * marks), text + marks);
}

const char *without_markup(Arena *memory, const char *text) {
    text = without_emphasis(memory, text);
    if (!strpbrk(text, "\\${`~<&"))
        return text;
    char *plain = NEW(memory, char, 2 * strlen(text) + 1);
    Copier c = {.in = text, .out = plain};
    while (*c.in) {
        if (copy_sign(&c))
            continue;
        if (*c.in == '\\') {
            copy_command(&c);
            continue;
        }
        const char letter = *c.in++;
        if (letter == '{') {
            open_group(&c);
        } else if (letter == '}' && c.depth > 0) {
            close_group(&c);
        } else {
            *c.out++ = letter;
            if (letter != ' ')
                c.next = letter == '^' ? BRACKETED : PLAIN_GROUP;
        }
    }
    return trimmed(memory, plain);
}
