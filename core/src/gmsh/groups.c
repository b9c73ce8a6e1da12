/* Physical groups, which name the parts of the boundary and of the domain. */
#include "gmsh/gmsh.h"

#include "base/table.h"

#include <limits.h>
#include <string.h>

int hc_gmsh_group_number(double tag) {
    return fabs(tag) <= INT_MAX ? (int)fabs(tag) : 0;
}

/* The rest of the line, without its blanks and quotes. */
static void read_name(hc_stream *in, hc_gmsh_name *name) {
    const char *start = in->at;
    hc_stream_end_line(in);
    const char *end = in->at;
    while (start < end && strchr(" \t\"", *start))
        start++;
    while (start < end && strchr(" \t\"\r\n", end[-1]))
        end--;
    name->start = start;
    name->length = (size_t)(end - start);
}

/* The section is text in a binary file too. */
void hc_gmsh_read_names(hc_stream *in, hc_gmsh_content *content, hc_arena *arena) {
    in->binary = false;
    const size_t count = hc_stream_count(in, 4, 4, "the number of physical names");
    content->names = HC_NEW(arena, hc_gmsh_name, count);
    content->name_count = 0;
    while (content->names && content->name_count < count && in->status == HC_OK) {
        hc_gmsh_name *name = &content->names[content->name_count++];
        name->dimension = (int)hc_stream_unsigned(in, 4, "a group's dimension");
        name->number = hc_gmsh_group_number(hc_stream_integer(in));
        read_name(in, name);
    }
}

typedef struct {
    hc_mesh *mesh;
    hc_group *groups;
    hc_table numbers;
} marker;

static int group_of(marker *m, int number) {
    const int group = hc_table_number(&m->numbers, (hc_key){{(uint64_t)number}});
    m->groups[group].number = number;
    return group;
}

static bool is_face(const hc_mesh *mesh, const hc_gmsh_element *element) {
    const hc_shape cell = mesh->geometry.shape, own = element->type->shape;
    return own.dimension == cell.dimension - 1 &&
           (own.dimension == 1 || own.simplex == cell.simplex) &&
           element->type->node_count >= (own.simplex ? own.dimension + 1 : 4);
}

/* Makes room for the groups of so many members, and enters those of that dimension that have names.
 * False without memory. */
static bool start_groups(marker *m, const hc_gmsh_content *content, int dimension, size_t members,
                         hc_arena *scratch) {
    m->groups = HC_NEW(scratch, hc_group, members + content->name_count);
    hc_table_init(&m->numbers, members + content->name_count, scratch);
    if (!m->groups || scratch->failed)
        return false;
    for (size_t i = 0; i < content->name_count; i++) {
        const hc_gmsh_name *name = &content->names[i];
        if (name->dimension != dimension || !name->number)
            continue;
        char *text = HC_NEW(&m->mesh->arena, char, name->length + 1);
        for (size_t at = 0; text && at < name->length; at++)
            text[at] = (char)((unsigned char)name->start[at] < ' ' ? '?' : name->start[at]);
        m->groups[group_of(m, name->number)].name = text;
    }
    return true;
}

static const hc_group *keep_groups(const marker *m, int *count) {
    hc_group *kept = HC_NEW(&m->mesh->arena, hc_group, m->numbers.count);
    *count = kept ? m->numbers.count : 0;
    return kept ? memcpy(kept, m->groups, (size_t)*count * sizeof *kept) : NULL;
}

/* Gmsh lists an element's vertices first. */
static void mark_element(marker *m, const hc_gmsh_element *element, const int *nodes) {
    int local[4];
    const int count = hc_face_vertices(m->mesh->geometry.shape, 0, local);
    for (size_t i = 0; i < element->entity.group_count; i++) {
        if (!element->entity.groups[i])
            continue;
        hc_mark *mark = &m->mesh->marks[m->mesh->mark_count++];
        mark->group = group_of(m, element->entity.groups[i]);
        memcpy(mark->vertices, nodes, (size_t)count * sizeof *nodes);
    }
}

static void group_faces(hc_mesh *mesh, const hc_gmsh_content *content, hc_arena *scratch) {
    const hc_gmsh_element *elements = content->elements, *end = elements + content->element_count;
    size_t count = 0;
    for (const hc_gmsh_element *element = elements; element < end; element++)
        count += is_face(mesh, element) ? element->entity.group_count : 0;
    marker m = {.mesh = mesh};
    mesh->marks = HC_NEW(&mesh->arena, hc_mark, count);
    if (!mesh->marks ||
        !start_groups(&m, content, mesh->geometry.shape.dimension - 1, count, scratch))
        return;
    for (const hc_gmsh_element *element = elements; element < end; element++)
        if (is_face(mesh, element))
            mark_element(&m, element, content->element_nodes + element->first_node);
    mesh->groups = keep_groups(&m, &mesh->group_count);
}

static void group_cells(hc_mesh *mesh, const hc_gmsh_content *content, const int *cells,
                        hc_arena *scratch) {
    size_t count = 0;
    for (size_t i = 0; i < content->element_count; i++)
        count += cells[i] >= 0 ? content->elements[i].entity.group_count : 0;
    marker m = {.mesh = mesh};
    hc_membership *memberships = HC_NEW(&mesh->arena, hc_membership, count);
    if (!memberships || !start_groups(&m, content, mesh->geometry.shape.dimension, count, scratch))
        return;
    for (size_t i = 0; i < content->element_count; i++) {
        const hc_gmsh_entity *entity = &content->elements[i].entity;
        for (size_t g = 0; g < entity->group_count && cells[i] >= 0; g++)
            if (entity->groups[g])
                memberships[mesh->membership_count++] =
                    (hc_membership){group_of(&m, entity->groups[g]), cells[i]};
    }
    mesh->memberships = memberships;
    mesh->cell_groups = keep_groups(&m, &mesh->cell_group_count);
}

hc_status hc_gmsh_mark_groups(hc_mesh *mesh, const hc_gmsh_content *content, const int *cells,
                              hc_error *error) {
    if (content->lost_groups.message[0]) {
        hc_add_warning(&mesh->warning, "its physical groups are ignored: %s",
                       content->lost_groups.message);
        return HC_OK;
    }
    hc_arena scratch = {0};
    group_faces(mesh, content, &scratch);
    group_cells(mesh, content, cells, &scratch);
    const bool failed = scratch.failed || mesh->arena.failed;
    hc_release(&scratch);
    return failed ? HC_OUT_OF_MEMORY(error) : HC_OK;
}
