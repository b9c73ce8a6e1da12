/* The conditions on the boundary's parts, and the tags that they give its faces. */
#include "problem/resolve.h"

#include "base/table.h"
#include "problem/regions.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static const char *condition_name(hc_tag tag) {
    return tag == HC_DIRICHLET ? "dirichlet" : "neumann";
}

typedef struct {
    char text[96];
} group_name;

static group_name name_group(const hc_group *group) {
    group_name name;
    if (group->name)
        snprintf(name.text, sizeof name.text, "%.60s (%d)", group->name, group->number);
    else
        snprintf(name.text, sizeof name.text, "%d", group->number);
    return name;
}

/* Ends the recorded message with the parts that there are. */
static hc_status list_parts(const hc_mesh *mesh, hc_error *error) {
    if (!error)
        return HC_INVALID;
    const hc_error cause = *error;
    char list[320] = "";
    for (int i = 0; i < mesh->group_count; i++) {
        const size_t used = strlen(list);
        const bool fits = used + sizeof(group_name) + 16 < sizeof list;
        snprintf(list + used, sizeof list - used, "%s%s", i ? ", " : "",
                 fits ? name_group(&mesh->groups[i]).text : "and more");
        if (!fits)
            break;
    }
    if (mesh->group_count)
        return HC_FAIL(error, HC_INVALID, "%s; the parts are %s", cause.message, list);
    return HC_FAIL(error, HC_INVALID, "%s; the mesh has no parts: give it a Physical %s",
                   cause.message, mesh->geometry.shape.dimension == 2 ? "Curve" : "Surface");
}

/* 3 for its name, 2 for that in another letter case, 1 for its number, else 0. */
static int likeness(const hc_group *group, const char *word, size_t length) {
    char number[16];
    snprintf(number, sizeof number, "%d", group->number);
    if (group->name && strlen(group->name) == length && strncasecmp(group->name, word, length) == 0)
        return strncmp(group->name, word, length) == 0 ? 3 : 2;
    return strlen(number) == length && strncmp(number, word, length) == 0;
}

/* Gmsh lets several groups share a name. */
static hc_status set_condition(hc_spec *spec, const hc_mesh *mesh, const char *word, size_t length,
                               hc_tag tag, hc_error *error) {
    int best = 0;
    for (int i = 0; i < mesh->group_count; i++)
        best = hc_max(best, likeness(&mesh->groups[i], word, length));
    if (best == 0)
        return HC_FAIL(error, HC_INVALID, "%s: the boundary has no part '%.*s'",
                       condition_name(tag), (int)(length < 60 ? length : 60), word);
    for (int i = 0; i < mesh->group_count; i++) {
        if (likeness(&mesh->groups[i], word, length) < best)
            continue;
        if (spec->conditions[i] != HC_UNTAGGED && spec->conditions[i] != tag)
            return HC_FAIL(error, HC_INVALID, "part %s has two conditions, dirichlet and neumann",
                           name_group(&mesh->groups[i]).text);
        spec->conditions[i] = tag;
    }
    return HC_OK;
}

static hc_status read_parts(hc_spec *spec, const hc_mesh *mesh, const char *text, hc_tag tag,
                            hc_error *error) {
    while (text) {
        const char *word = text + strspn(text, " \""), *comma = strchr(word, ',');
        size_t length = strcspn(word, ",");
        while (length > 0 && strchr(" \"", word[length - 1]))
            length--;
        if (set_condition(spec, mesh, word, length, tag, error) != HC_OK)
            return list_parts(mesh, error);
        text = comma ? comma + 1 : NULL;
    }
    return HC_OK;
}

/* What a built-in domain's part has unless it is given a condition: the wedge's sides are mirrors,
 * and the hole is the obstacle. */
static hc_tag usual_condition(const hc_spec *spec, int group) {
    const hc_obstacle obstacle = spec->exact.scatterer.obstacle;
    if (spec->layout.domain == HC_WEDGE && group == 1)
        return HC_NEUMANN;
    if (!hc_is_hollow(spec->layout.domain) || group != 0 || spec->exact.kind != HC_SCATTERED)
        return HC_UNTAGGED;
    return obstacle == HC_SOUND_HARD ? HC_NEUMANN : HC_DIRICHLET;
}

hc_status hc_resolve_conditions(const hc_problem *problem, hc_spec *spec, const hc_mesh *mesh,
                                hc_error *error) {
    spec->conditions = HC_NEW(&spec->arena, hc_tag, mesh->group_count);
    if (!spec->conditions)
        return HC_OUT_OF_MEMORY(error);
    HC_TRY(read_parts(spec, mesh, problem->text[HC_OPTION_DIRICHLET], HC_DIRICHLET, error));
    HC_TRY(read_parts(spec, mesh, problem->text[HC_OPTION_NEUMANN], HC_NEUMANN, error));
    bool any = false;
    for (int i = 0; i < mesh->group_count; i++) {
        if (spec->conditions[i] == HC_UNTAGGED)
            spec->conditions[i] = usual_condition(spec, i);
        any |= spec->conditions[i] != HC_UNTAGGED;
    }
    if (!any)
        spec->conditions = NULL;
    return HC_OK;
}

typedef struct {
    const hc_spec *spec;
    hc_mesh *mesh;
    hc_table numbers; /* of the boundary's faces, by their vertices */
    int *faces;       /* [number] */
    int *givers;      /* [number]: the group that its tag came from */
    bool *filled;     /* [group] */
} tagger;

static int number_of(tagger *t, const int *vertices) {
    int local[4];
    const int count = hc_face_vertices(t->mesh->geometry.shape, 0, local);
    hc_key key = {{0}};
    for (int i = 0; i < count; i++)
        key.word[i] = 1 + (uint64_t)vertices[i];
    return hc_table_number(&t->numbers, key);
}

static void number_boundary(tagger *t) {
    for (int f = 0; f < t->mesh->face_count; f++) {
        const hc_face *face = &t->mesh->faces[f];
        if (face->cell[1] >= 0)
            continue;
        int vertices[4] = {0};
        const int count = hc_face_vertices(t->mesh->geometry.shape, face->local[0], vertices);
        for (int i = 0; i < count; i++)
            vertices[i] = hc_cell_vertices(t->mesh, face->cell[0])[vertices[i]];
        t->faces[number_of(t, vertices)] = f;
    }
}

static hc_status apply_marks(tagger *t, hc_error *error) {
    const hc_group *groups = t->mesh->groups;
    const int count = t->numbers.count;
    for (const hc_mark *mark = t->mesh->marks; mark < t->mesh->marks + t->mesh->mark_count;
         mark++) {
        const hc_tag tag = t->spec->conditions[mark->group];
        if (tag == HC_UNTAGGED)
            continue;
        const int number = number_of(t, mark->vertices);
        if (number >= count)
            return HC_FAIL(error, HC_INVALID, "%s: part %s has faces that are not on the boundary",
                           condition_name(tag), name_group(&groups[mark->group]).text);
        hc_face *face = &t->mesh->faces[t->faces[number]];
        if (face->tag != HC_UNTAGGED && face->tag != tag)
            return HC_FAIL(
                error, HC_INVALID, "parts %s and %s share a face, so it has two conditions",
                name_group(&groups[t->givers[number]]).text, name_group(&groups[mark->group]).text);
        face->tag = tag;
        t->givers[number] = mark->group;
        t->filled[mark->group] = true;
    }
    for (int i = 0; i < t->mesh->group_count; i++)
        if (t->spec->conditions[i] != HC_UNTAGGED && !t->filled[i])
            return HC_FAIL(error, HC_INVALID, "%s: part %s is empty",
                           condition_name(t->spec->conditions[i]), name_group(&groups[i]).text);
    return HC_OK;
}

static hc_status tag_parts(const hc_spec *spec, hc_mesh *mesh, hc_error *error) {
    size_t count = 1; /* for a mark that is no such face */
    for (int f = 0; f < mesh->face_count; f++)
        count += mesh->faces[f].cell[1] < 0;
    hc_arena scratch = {0};
    tagger t = {spec, mesh, .faces = HC_NEW(&scratch, int, count),
                .givers = HC_NEW(&scratch, int, count),
                .filled = HC_NEW(&scratch, bool, mesh->group_count)};
    hc_table_init(&t.numbers, count, &scratch);
    hc_status status = scratch.failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
    if (status == HC_OK) {
        number_boundary(&t);
        status = apply_marks(&t, error) == HC_OK ? HC_OK : list_parts(mesh, error);
    }
    hc_release(&scratch);
    return status;
}

/* The layer ends with u = 0. A wall that crosses it, such as a plane of symmetry, needs a condition
 * of its own. */
static hc_status close_layer(const hc_layer *layer, hc_mesh *mesh, hc_error *error) {
    for (hc_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
        if (face->cell[1] >= 0 || !hc_in_layer(mesh, face->cell[0]))
            continue;
        const double r = hc_face_radii(mesh, face).least;
        const bool at_end = r >= layer->outer * (1 - HC_SAME_RADIUS);
        if (at_end && face->tag == HC_NEUMANN) {
            hc_set_message(
                error,
                "pml: its outer boundary has u = 0, and neumann gives it a second condition");
            return list_parts(mesh, error);
        }
        if (!at_end && face->tag == HC_UNTAGGED)
            return HC_FAIL(error, HC_INVALID,
                           "pml: the boundary enters the layer at r = %.7g, before R2 = %.7g; the "
                           "mesh must fill the layer, or that part be dirichlet or neumann",
                           r, layer->outer);
        if (at_end)
            face->tag = HC_DIRICHLET;
    }
    return HC_OK;
}

hc_status hc_tag_boundary(const hc_spec *spec, hc_mesh *mesh, hc_error *error) {
    if (spec->conditions)
        HC_TRY(tag_parts(spec, mesh, error));
    return close_layer(&spec->medium.layer, mesh, error);
}
