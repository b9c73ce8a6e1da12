/* Named values whose names come from a user or from the core's tables: a point's inputs, say. */
#ifndef SETTING_H
#define SETTING_H

#include "util/text.h"

#include <math.h>

/* A number that may be absent. One that is given may still be NaN. */
typedef struct {
    bool given;
    double value;
} Optional;

static inline Optional some(double value) {
    return (Optional){true, value};
}

static inline double or_else(Optional number, double otherwise) {
    return number.given ? number.value : otherwise;
}

typedef LIST(double) Numbers;

typedef struct {
    const char *name;
    const char *text; /* NULL for a number */
    double number;
    bool is_flag;         /* its text is "true" or "false", and it is a boolean to a solver */
    const char *spelling; /* of its name, if a solver must see that with capitals; else NULL */
} Setting;

static inline const char *written_name(const Setting *setting) {
    return setting->spelling ? setting->spelling : setting->name;
}

typedef LIST(Setting) Settings;

const Setting *find_setting(Settings settings, const char *name); /* NULL if absent */
double setting_number(Settings settings, const char *name);       /* NaN if absent or text */
const char *setting_text(Settings settings, const char *name);    /* NULL if absent or a number */

/* These replace the setting of that name, or add it at the end. */
void set(Arena *memory, Settings *settings, Setting setting);
void set_number(Arena *memory, Settings *settings, const char *name, double number);
void set_text(Arena *memory, Settings *settings, const char *name, const char *text);

/* A copy, which shares no items with the original, less the settings named in `dropped`. */
Settings settings_without(Arena *memory, Settings settings, const char *const *dropped);

Words names_of(Arena *memory, Settings settings);

/* Either may be NULL, which equals only NULL. */
bool same_value(const Setting *a, const Setting *b);

const char *value_text(Arena *memory, const Setting *setting); /* a number briefly */
const char *describe(Arena *memory, Settings settings);        /* "k=5 order=2" */

/* Equal for equal settings, in whatever order, with numbers taken to so many digits. */
const char *settings_key(Arena *memory, Settings settings, int digits);

/* A tree of any shape: a case file as it was read, or an outside solver's reply. */
typedef struct Datum {
    enum { DATUM_NULL, DATUM_NUMBER, DATUM_TEXT, DATUM_LIST, DATUM_MAP } kind;
    const char *key; /* within a map */
    const char *text;
    double number;
    LIST(struct Datum) items;
} Datum;

#endif
