/* The groups of a mesh, as users name them. */
#ifndef HC_GROUPS_H
#define HC_GROUPS_H

#include "fem/mesh.h"

typedef struct {
    const hc_group *items;
    int count;
} hc_groups;

/* Sets is_named[group] for those that the word names best: by their name, by that in another letter
 * case, or by their number. Gmsh lets several share a name. False if there is none. */
bool hc_match_groups(hc_groups groups, const char *word, size_t length, bool *is_named);

/* For messages. */
typedef struct {
    char text[320];
} hc_group_names;

hc_group_names hc_name_group(const hc_group *group);
hc_group_names hc_list_groups(hc_groups groups);

#endif
