/* The conditions on the boundary's parts, and the tags that they give its faces. */
#include "study/setup/resolve.h"

#include "base/table.h"
#include "data/regions.h"
#include "meshing/groups.h"

#include <string.h>

static const char *condition_name(hc_tag tag) {
    return tag == HC_DIRICHLET ? "dirichlet" : "neumann";
}

static hc_groups parts_of(const hc_mesh *mesh) {
    return (hc_groups){mesh->groups, mesh->group_count};
}

/* Ends the recorded message with the parts that there are. */
static hc_status list_parts(const hc_mesh *mesh, hc_error *error) {
    if (!error)
        return HC_INVALID;
    const hc_error cause = *error;
    if (mesh->group_count)
        return HC_FAIL(error, HC_INVALID, "%s; the parts are %s", cause.message,
                       hc_list_groups(parts_of(mesh)).text);
    return HC_FAIL(error, HC_INVALID, "%s; the mesh has no parts: give it a Physical %s",
                   cause.message, mesh->geometry.shape.dimension == 2 ? "Curve" : "Surface");
}

/* `is_named` is room for a flag a part. */
static hc_status set_condition(hc_model *model, const hc_mesh *mesh, const char *word,
                               size_t length, hc_tag tag, bool *is_named, hc_error *error) {
    if (!hc_match_groups(parts_of(mesh), word, length, is_named))
        return HC_FAIL(error, HC_INVALID, "%s: the boundary has no part '%.*s'",
                       condition_name(tag), (int)(length < 60 ? length : 60), word);
    for (int i = 0; i < mesh->group_count; i++) {
        if (!is_named[i])
            continue;
        if (model->conditions[i] != HC_UNTAGGED && model->conditions[i] != tag)
            return HC_FAIL(error, HC_INVALID, "part %s has two conditions, dirichlet and neumann",
                           hc_name_group(&mesh->groups[i]).text);
        model->conditions[i] = tag;
    }
    return HC_OK;
}

static hc_status read_parts(hc_model *model, const hc_mesh *mesh, const char *text, hc_tag tag,
                            bool *is_named, hc_error *error) {
    while (text) {
        const char *word = text + strspn(text, " \""), *comma = strchr(word, ',');
        size_t length = strcspn(word, ",");
        while (length > 0 && strchr(" \"", word[length - 1]))
            length--;
        if (set_condition(model, mesh, word, length, tag, is_named, error) != HC_OK)
            return list_parts(mesh, error);
        text = comma ? comma + 1 : NULL;
    }
    return HC_OK;
}

/* What a built-in domain's part has unless it is given a condition: the wedge's sides are mirrors,
 * and the hole is the obstacle. */
static hc_tag usual_condition(const hc_spec *spec, int group) {
    const hc_obstacle obstacle = spec->model->exact.scatterer.obstacle;
    if (spec->scheme.layout.domain == HC_WEDGE && group == 1)
        return HC_NEUMANN;
    if (!hc_is_hollow(spec->scheme.layout.domain) || group != 0 ||
        spec->model->exact.kind != HC_SCATTERED)
        return HC_UNTAGGED;
    return obstacle == HC_SOUND_HARD ? HC_NEUMANN : HC_DIRICHLET;
}

hc_status hc_resolve_conditions(const hc_problem *problem, hc_spec *spec, hc_model *model,
                                const hc_mesh *mesh, hc_error *error) {
    model->conditions = HC_NEW(&spec->arena, hc_tag, mesh->group_count);
    bool *is_named = HC_NEW(&spec->arena, bool, mesh->group_count);
    if (!model->conditions || !is_named)
        return HC_OUT_OF_MEMORY(error);
    HC_TRY(
        read_parts(model, mesh, problem->text[HC_OPTION_DIRICHLET], HC_DIRICHLET, is_named, error));
    HC_TRY(read_parts(model, mesh, problem->text[HC_OPTION_NEUMANN], HC_NEUMANN, is_named, error));
    bool any = false;
    for (int i = 0; i < mesh->group_count; i++) {
        if (model->conditions[i] == HC_UNTAGGED)
            model->conditions[i] = usual_condition(spec, i);
        any |= model->conditions[i] != HC_UNTAGGED;
    }
    if (!any)
        model->conditions = NULL;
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
        const hc_tag tag = t->spec->model->conditions[mark->group];
        if (tag == HC_UNTAGGED)
            continue;
        const int number = number_of(t, mark->vertices);
        if (number >= count)
            return HC_FAIL(error, HC_INVALID, "%s: part %s has faces that are not on the boundary",
                           condition_name(tag), hc_name_group(&groups[mark->group]).text);
        hc_face *face = &t->mesh->faces[t->faces[number]];
        if (face->tag != HC_UNTAGGED && face->tag != tag)
            return HC_FAIL(error, HC_INVALID,
                           "parts %s and %s share a face, so it has two conditions",
                           hc_name_group(&groups[t->givers[number]]).text,
                           hc_name_group(&groups[mark->group]).text);
        face->tag = tag;
        t->givers[number] = mark->group;
        t->filled[mark->group] = true;
    }
    for (int i = 0; i < t->mesh->group_count; i++)
        if (t->spec->model->conditions[i] != HC_UNTAGGED && !t->filled[i])
            return HC_FAIL(error, HC_INVALID,
                           "%s: part %s is empty; Gmsh leaves the groups out of format 2.2 under "
                           "-save_all, so drop that flag or save as msh4",
                           condition_name(t->spec->model->conditions[i]),
                           hc_name_group(&groups[i]).text);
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

hc_status hc_tag_mesh(const hc_spec *spec, hc_mesh *mesh, hc_error *error) {
    HC_TRY(hc_find_regions(spec->model, mesh, error));
    if (spec->model->conditions)
        HC_TRY(tag_parts(spec, mesh, error));
    return close_layer(&spec->model->medium.layer, mesh, error);
}
