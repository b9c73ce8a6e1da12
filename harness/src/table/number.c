/*   number   = [sign] product ["/" factor] ["%"]
 *   product  = factor { ["*"] factor }          one of each two being a root, a power or pi
 *   factor   = decimal [exponent] | base ["^" power] | "sqrt" base | "pi"
 *   base     = whole number | "(" number ")"
 *   exponent = e-3 | D-03 | *10^-3 | 10^-3 after a space | (-3) | -103, as Fortran writes it */
#include "table/number.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { LONGEST = 96, DEEPEST = 4 };

/* ---- Spellings ---- */

static const struct {
    const char *written, *plain;
    bool is_raised;
} SPELLINGS[] = {{"\u2212", "-", false},     {"\u2013", "-", false},     {"\u2010", "-", false},
                 {"\u2011", "-", false},     {"\u00d7", "*", false},     {"\u00b7", "*", false},
                 {"\u22c5", "*", false},     {"\u2219", "*", false},     {"\u2009", " ", false},
                 {"\u202f", " ", false},     {"\u2007", " ", false},     {"\u2019", "'", false},
                 {"\u221a", "sqrt", false},  {"\u03c0", "pi", false},    {"\u221e", "inf", false},
                 {"\u2044", "/", false},     {"\u00bd", "(1/2)", false}, {"\u00bc", "(1/4)", false},
                 {"\u215b", "(1/8)", false}, {"**", "^", false},         {"//", "/", false},
                 {"x", "*", false},          {"[", "(", false},          {"]", ")", false},
                 {"np.float64", "", false},  {"np.float32", "", false},  {"np.int64", "", false},
                 {"+0j", "", false},         {"\u2070", "0", true},      {"\u00b9", "1", true},
                 {"\u00b2", "2", true},      {"\u00b3", "3", true},      {"\u2074", "4", true},
                 {"\u2075", "5", true},      {"\u2076", "6", true},      {"\u2077", "7", true},
                 {"\u2078", "8", true},      {"\u2079", "9", true},      {"\u207b", "-", true},
                 {"\u207a", "+", true}};

/* In ASCII and lower case. False if it is too long to be a number. */
static bool spell_plainly(const char *text, char plain[LONGEST]) {
    char *out = plain;
    bool was_raised = false;
    while (*text) {
        if (out - plain > LONGEST - 8)
            return false;
        size_t i = isdigit((unsigned char)*text) || *text == '.' ? COUNT(SPELLINGS) : 0;
        while (i < COUNT(SPELLINGS) &&
               (SPELLINGS[i].written[0] != *text ||
                strncmp(text, SPELLINGS[i].written, strlen(SPELLINGS[i].written)) != 0))
            i++;
        if (i == COUNT(SPELLINGS)) {
            *out++ = (char)tolower((unsigned char)*text++);
            was_raised = false;
            continue;
        }
        if (SPELLINGS[i].is_raised && !was_raised)
            *out++ = '^';
        was_raised = SPELLINGS[i].is_raised;
        out = stpcpy(out, SPELLINGS[i].plain);
        text += strlen(SPELLINGS[i].written);
    }
    *out = 0;
    return true;
}

/* ---- The grammar. Each function moves on if it returns true. ---- */

typedef struct {
    const char *at;
    bool in_thousands; /* how to read a doubtful mark */
    int depth;
    Number found;
} Parser;

static size_t digits_at(const char *at) {
    return strspn(at, "0123456789");
}

static bool take_word(const char **at, const char *word) {
    const char *start = *at + strspn(*at, " ");
    if (strncmp(start, word, strlen(word)) != 0)
        return false;
    *at = start + strlen(word);
    return true;
}

/* -3 or (-3) */
static bool take_whole(const char **at, long *value) {
    const char *in = *at;
    const bool bracketed = take_word(&in, "("), negative = take_word(&in, "-");
    if (!negative)
        take_word(&in, "+");
    in += strspn(in, " ");
    const size_t length = digits_at(in);
    *value = strtol(in, NULL, 10) * (negative ? -1 : 1);
    in += length;
    if (length < 1 || length > 4 || (bracketed && !take_word(&in, ")")))
        return false;
    *at = in;
    return true;
}

static bool take_exponent(Parser *p, bool has_mark, long *exponent) {
    const char *in = p->at + strspn(p->at, " ");
    if (*in == '(' && has_mark) {
        const bool is_signed = in[1] == '-' || in[1] == '+' || strncmp(in, "(0)", 3) == 0;
        p->found.bracket = is_signed ? SIGNED_BRACKET : BARE_BRACKET;
    } else if (*in && strchr("edqf", *in)) {
        in += in[1] == '^' ? 2 : 1;
    } else if (*p->at == '-' || *p->at == '+') {
        const size_t length = digits_at(in + 1);
        if (!has_mark || !(length == 3 || (length == 2 && in[1] == '0')))
            return false;
    } else {
        const bool is_apart = take_word(&in, "*") || in > p->at;
        if (!is_apart || !(take_word(&in, "10^") || (in[-1] == '*' && take_word(&in, "^"))))
            return false;
    }
    if (!take_whole(&in, exponent))
        return false;
    p->at = in;
    return true;
}

/* Copies the digits before the decimal mark, and returns the mark that parted their thousands, or
 * 0. */
static char take_integer_part(Parser *p, char **out) {
    const size_t head = digits_at(p->at);
    const bool may_be_grouped = head >= 1 && head <= 3 && *p->at != '0';
    *out = mempcpy(*out, p->at, head);
    p->at += head;
    const char mark = *p->at;
    size_t groups = 0;
    while (may_be_grouped && mark && strchr(".,' _", mark) && p->at[4 * groups] == mark &&
           digits_at(p->at + 4 * groups + 1) == 3)
        groups++;
    if (groups == 1 && strchr(".,", mark) && !(p->at[4] && strchr(".,", p->at[4]))) {
        Parser ahead = {.at = p->at + 4};
        long exponent = 0;
        if (take_exponent(&ahead, true, &exponent))
            return 0;
        p->found.doubtful_mark = mark;
        if (!p->in_thousands)
            return 0;
    }
    for (size_t i = 0; i < groups; i++, p->at += 4)
        *out = mempcpy(*out, p->at + 1, 3);
    if (!groups)
        return 0;
    return mark;
}

/* The digits and the exponent go to strtod together, so 9.3*10^-2 is exactly 9.3e-2. */
static bool take_decimal(Parser *p, double *value, bool *is_whole) {
    char digits[LONGEST + 24], *out = digits;
    const char thousands = take_integer_part(p, &out), mark = *p->at;
    const size_t whole = (size_t)(out - digits);
    const bool has_mark =
        mark != thousands && (mark == '.' || (mark == ',' && whole && digits_at(p->at + 1)));
    const size_t decimals = has_mark ? digits_at(p->at + 1) : 0;
    if (whole + decimals == 0)
        return false;
    if (has_mark) {
        out = mempcpy(out, p->at + 1, decimals);
        p->at += 1 + decimals;
        if (!p->found.doubtful_mark)
            p->found.decimal_mark = mark;
    } else if (thousands == '.' || thousands == ',') {
        p->found.decimal_mark = thousands == '.' ? ',' : '.';
    }
    long exponent = 0;
    const bool has_exponent = take_exponent(p, has_mark, &exponent);
    const long last_place = (has_exponent ? exponent : 0) - (long)decimals;
    snprintf(out, 24, "e%ld", last_place);
    *value = strtod(digits, NULL);
    *is_whole = !has_mark && !has_exponent;
    p->found.rounding = *is_whole ? 0 : 0.5 * pow(10, (double)last_place);
    return true;
}

static bool take_number(Parser *p, double *value);

static bool take_base(Parser *p, double *value, bool *may_be_raised) {
    *may_be_raised = true;
    if (take_word(&p->at, "(")) {
        const bool is_closed =
            ++p->depth <= DEEPEST && take_number(p, value) && take_word(&p->at, ")");
        p->depth--;
        return is_closed;
    }
    p->at += strspn(p->at, " ");
    if (!take_decimal(p, value, may_be_raised))
        return false;
    /* In 1.8^2 the 2 is more likely a footnote, and 310^-2 has lost the space after its 3. */
    *may_be_raised = (*may_be_raised && (*value == 10 || fmod(*value, 100) != 10)) || *value == 0.5;
    return true;
}

static bool take_factor(Parser *p, double *value, bool *is_plain) {
    bool may_be_raised = false;
    *is_plain = false;
    if (take_word(&p->at, "pi")) {
        *value = M_PI;
        return true;
    }
    const bool is_root = take_word(&p->at, "sqrt");
    if (!take_base(p, value, &may_be_raised))
        return false;
    if (is_root)
        *value = sqrt(*value);
    if (!take_word(&p->at, "^")) {
        *is_plain = !is_root;
        return true;
    }
    const bool negative = take_word(&p->at, "-");
    double power = 0;
    bool ignored = false;
    if (!may_be_raised || !take_base(p, &power, &ignored))
        return false;
    *value = pow(*value, negative ? -power : power);
    return true;
}

static bool take_number(Parser *p, double *value) {
    const bool negative = take_word(&p->at, "-");
    if (!negative)
        take_word(&p->at, "+");
    bool was_plain = false, is_plain = false;
    double factor = 0;
    if (!take_factor(p, value, &was_plain))
        return false;
    for (;;) {
        const char *ahead = p->at;
        if (!take_word(&p->at, "*") && !take_word(&ahead, "sqrt") && !take_word(&ahead, "pi"))
            break;
        /* 32x32 is a mesh, and neither 32 nor 1024 for sure. */
        if (!take_factor(p, &factor, &is_plain) || (was_plain && is_plain))
            return false;
        *value *= factor;
        was_plain = is_plain;
        p->found.rounding = 0;
    }
    if (take_word(&p->at, "/")) {
        if (!take_factor(p, &factor, &is_plain))
            return false;
        *value /= factor;
        p->found.rounding = 0;
    }
    if (negative)
        *value = -*value;
    return true;
}

static Number parse(const char *plain, bool in_thousands) {
    Parser p = {.at = plain, .in_thousands = in_thousands};
    if (!take_number(&p, &p.found.value))
        return (Number){.value = NAN};
    p.found.is_percent = take_word(&p.at, "%");
    if (p.found.is_percent) {
        p.found.value /= 100;
        p.found.rounding /= 100;
    }
    p.found.is_number = !p.at[strspn(p.at, " ")] && isfinite(p.found.value);
    return p.found.is_number ? p.found : (Number){.value = NAN};
}

/* ---- Most cells are plain words or plain numbers, and every step asks of them ---- */

static bool is_plain_word(const char *text) {
    return isalpha((unsigned char)text[0]) && strncasecmp(text, "n", 1) != 0 &&
           strncasecmp(text, "inf", 3) != 0 && strncasecmp(text, "pi", 2) != 0 &&
           strncasecmp(text, "sqrt", 4) != 0;
}

/* The digits after the point of 0.25 or 2.5e-01, which leave no doubt; else 0. */
static size_t plain_decimals(const char *text, const char **exponent) {
    if (!isdigit((unsigned char)text[0]) || text[1] != '.')
        return 0;
    const size_t decimals = digits_at(text + 2);
    const char *end = *exponent = text + 2 + decimals;
    if (!*end)
        return decimals < 40 && (decimals != 3 || text[0] == '0') ? decimals : 0;
    const bool has_exponent = strchr("eE", end[0]) && (end[1] == '-' || end[1] == '+') &&
                              digits_at(end + 2) == 2 && !end[4];
    return decimals < 40 && has_exponent ? decimals : 0;
}

bool is_number(const char *text) {
    const char *exponent = NULL;
    return plain_decimals(text, &exponent) || read_number(text).is_number;
}

Number read_number(const char *text) {
    const char *exponent = NULL;
    const size_t decimals = plain_decimals(text, &exponent);
    if (decimals) {
        const double last_place =
            (double)(*exponent ? strtol(exponent + 1, NULL, 10) : 0) - (double)decimals;
        return (Number){.is_number = true,
                        .value = strtod(text, NULL),
                        .rounding = 0.5 * exp10(last_place),
                        .decimal_mark = '.'};
    }
    if (!*text || is_plain_word(text))
        return (Number){.value = NAN};
    char plain[LONGEST];
    if (!spell_plainly(text, plain))
        return (Number){.value = NAN};
    if (!isdigit((unsigned char)*plain) &&
        is_one_of(plain + (*plain == '-' || *plain == '+'),
                  WORDS("nan", "inf", "infinity", "infty", "nan(ind)", "(nan)", "(inf)")))
        return (Number){.is_number = true, .value = NAN};
    Number number = parse(plain, false);
    if (number.doubtful_mark)
        number.in_thousands = parse(plain, true).value;
    return number;
}

/* ---- What is no number ---- */

MeshCount read_mesh_count(const char *text) {
    enum { MOST_FACTORS = 4 };
    char plain[LONGEST];
    long factors[MOST_FACTORS], count = 0, power = 0;
    const char *at = plain;
    if (text[digits_at(text)] == '.' || is_plain_word(text) || !spell_plainly(text, plain))
        return (MeshCount){0};
    do {
        if (count == MOST_FACTORS || !take_whole(&at, &factors[count++]))
            return (MeshCount){0};
    } while (take_word(&at, "*"));
    if ((take_word(&at, "^") && !take_whole(&at, &power)) || *at)
        return (MeshCount){0};
    /* Squares or cubes may be cut into pieces, whose number stands first or last. */
    MeshCount mesh = {
        .side = factors[power ? count - 1 : count / 2], .pieces = 1, .is_power = power != 0};
    for (long i = 0; i < count; i++) {
        if (factors[i] == mesh.side && (!power || i == count - 1))
            mesh.dimension += power ? power : 1;
        else
            mesh.pieces *= factors[i];
    }
    const bool is_mesh =
        mesh.side > 0 && (mesh.dimension == 2 || mesh.dimension == 3) && mesh.pieces <= 6;
    return is_mesh ? mesh : (MeshCount){0};
}

bool is_placeholder(const char *text) {
    return !text[strspn(text, "-")] ||
           is_one_of(text, WORDS("\u2013", "\u2014", "\u2212", "nan", "NaN", "NAN", "-nan", "n/a",
                                 "N/A", "n.a.", "NA", "<NA>", "None", "null", "missing", "*", "(-)",
                                 "(--)", "-.--"));
}

bool is_spreadsheet_error(const char *text) {
    if (is_one_of(text, WORDS("#N/A", "#NV", "#N/D", "#N/B")))
        return true;
    return text[0] == '#' && !strpbrk(text, "abcdefghijklmnopqrstuvwxyz ") &&
           (ends_with(text, "!") || ends_with(text, "?")) &&
           !is_one_of(text, WORDS("#TODO!", "#FIXME!", "#!", "#?"));
}

bool is_unit(const char *text) {
    return is_one_of(text,
                     WORDS("s", "ms", "us", "\u00b5s", "\u03bcs", "ns", "sec", "secs", "seconds",
                           "min", "%", "kB", "KB", "MB", "GB", "KiB", "MiB", "GiB"));
}
