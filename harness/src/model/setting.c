#include "model/setting.h"

#include <stdlib.h>

const Setting *find_setting(Settings settings, const char *name) {
    FOR_EACH (setting, settings)
        if (same(setting->name, name))
            return setting;
    return NULL;
}

double setting_number(Settings settings, const char *name) {
    const Setting *setting = find_setting(settings, name);
    return setting && !setting->text ? setting->number : NAN;
}

const char *setting_text(Settings settings, const char *name) {
    const Setting *setting = find_setting(settings, name);
    return setting ? setting->text : NULL;
}

void set(Arena *memory, Settings *settings, Setting setting) {
    FOR_EACH (old, *settings) {
        if (same(old->name, setting.name)) {
            *old = setting;
            return;
        }
    }
    PUSH(memory, *settings, setting);
}

void set_number(Arena *memory, Settings *settings, const char *name, double number) {
    set(memory, settings, (Setting){.name = name, .number = number});
}

void set_text(Arena *memory, Settings *settings, const char *name, const char *text) {
    set(memory, settings, (Setting){.name = name, .text = text});
}

Settings settings_without(Arena *memory, Settings settings, const char *const *dropped) {
    Settings kept = {0};
    FOR_EACH (setting, settings)
        if (!is_one_of(setting->name, dropped))
            PUSH(memory, kept, *setting);
    return kept;
}

Words names_of(Arena *memory, Settings settings) {
    Words names = {0};
    FOR_EACH (setting, settings)
        PUSH(memory, names, setting->name);
    return names;
}

bool same_value(const Setting *a, const Setting *b) {
    if (!a || !b)
        return a == b;
    if (a->text || b->text)
        return same_or_absent(a->text, b->text);
    return a->number == b->number;
}

const char *value_text(Arena *memory, const Setting *setting) {
    return setting->text ? setting->text : textf(memory, "%.10g", setting->number + 0.0);
}

const char *describe(Arena *memory, Settings settings) {
    const char *text = "";
    FOR_EACH (setting, settings)
        appendf(memory, &text, "%s%s=%s", *text ? " " : "", written_name(setting),
                value_text(memory, setting));
    return text;
}

static int by_name(const void *left, const void *right) {
    return strcmp(((const Setting *)left)->name, ((const Setting *)right)->name);
}

/* Text carries its length, so that no value can pose as two. Adding 0.0 turns -0 into 0. */
const char *settings_key(Arena *memory, Settings settings, int digits) {
    Arena scratch = {0};
    const Settings sorted = settings_without(&scratch, settings, NULL);
    if (sorted.count)
        qsort(sorted.items, sorted.count, sizeof *sorted.items, by_name);
    const char *key = "";
    FOR_EACH (setting, sorted) {
        const int kept = setting->number == floor(setting->number) ? 17 : digits;
        const char *name = written_name(setting);
        if (setting->is_flag)
            appendf(&scratch, &key, "%s=%s;", name, setting->text);
        else if (setting->text)
            appendf(&scratch, &key, "%s:%zu:%s;", name, strlen(setting->text), setting->text);
        else
            appendf(&scratch, &key, "%s=%.*g;", name, kept, setting->number + 0.0);
    }
    key = copied(memory, key);
    release(&scratch);
    return key;
}
