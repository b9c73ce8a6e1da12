#include "meshing/groups.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

typedef enum { UNLIKE, BY_NUMBER, BY_LETTERS, BY_NAME } likeness;

static likeness likeness_of(const hc_group *group, const char *word, size_t length) {
    char number[16];
    snprintf(number, sizeof number, "%d", group->number);
    if (group->name && strlen(group->name) == length && strncasecmp(group->name, word, length) == 0)
        return strncmp(group->name, word, length) == 0 ? BY_NAME : BY_LETTERS;
    return strlen(number) == length && strncmp(number, word, length) == 0 ? BY_NUMBER : UNLIKE;
}

bool hc_match_groups(hc_groups groups, const char *word, size_t length, bool *is_named) {
    likeness best = UNLIKE;
    for (int i = 0; i < groups.count; i++)
        if (likeness_of(&groups.items[i], word, length) > best)
            best = likeness_of(&groups.items[i], word, length);
    for (int i = 0; i < groups.count; i++)
        is_named[i] = best != UNLIKE && likeness_of(&groups.items[i], word, length) == best;
    return best != UNLIKE;
}

hc_group_names hc_name_group(const hc_group *group) {
    hc_group_names name;
    if (group->name)
        snprintf(name.text, sizeof name.text, "%.60s (%d)", group->name, group->number);
    else
        snprintf(name.text, sizeof name.text, "%d", group->number);
    return name;
}

hc_group_names hc_list_groups(hc_groups groups) {
    enum { ROOM_FOR_ONE = 112 };
    hc_group_names list = {""};
    for (int i = 0; i < groups.count; i++) {
        const size_t used = strlen(list.text);
        const bool fits = used + ROOM_FOR_ONE < sizeof list.text;
        snprintf(list.text + used, sizeof list.text - used, "%s%.80s", i ? ", " : "",
                 fits ? hc_name_group(&groups.items[i]).text : "and more");
        if (!fits)
            break;
    }
    return list;
}
