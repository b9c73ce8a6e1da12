/* The sections of a Gmsh file. */
#include "gmsh/gmsh.h"

#include "base/table.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    hc_stream in;
    bool version_4;
    bool version_4_0; /* has no ranges of tags, and each node's tag beside its coordinates */
    size_t tag_width;
    hc_table tags; /* node tags may be sparse and in any order */
    size_t node_room, element_room, element_nodes_used;
    int *groups; /* [element]: format 2 gives each its physical group */
    hc_gmsh_content content;
    hc_arena arena;
} reader;

static void expect_word(hc_stream *in, const char *wanted) {
    char word[64];
    hc_stream_word(in, word, sizeof word);
    if (!word[0])
        hc_stream_fail(in, "the file is truncated: it ends before %s", wanted);
    else if (strcmp(word, wanted) != 0)
        hc_stream_fail(in, "expected %s, found '%s'", wanted, word);
}

static void skip_section(hc_stream *in, const char *word) {
    char closing[80];
    snprintf(closing, sizeof closing, "$End%s", word + 1);
    const char *found = memmem(in->at, (size_t)(in->end - in->at), closing, strlen(closing));
    if (found)
        in->at = found + strlen(closing);
    else
        hc_stream_fail(in, "the file is truncated: %s has no %s", word, closing);
}

/* Comment lines and other sections may come first. */
static void find_format(hc_stream *in) {
    char word[64];
    for (hc_stream_word(in, word, sizeof word);
         strcmp(word, "$MeshFormat") != 0 && in->status == HC_OK;
         hc_stream_word(in, word, sizeof word)) {
        if (strcmp(word, "$NOD") == 0)
            hc_stream_fail(in, "Gmsh format 1 is not supported; save the mesh as 2.2 or 4.1");
        else if (word[0] == '#' || word[0] == '%' || strncmp(word, "//", 2) == 0)
            hc_stream_end_line(in);
        else if (word[0] == '$' && strcmp(word, "$Nodes") != 0)
            skip_section(in, word);
        else
            hc_stream_fail(in, "not a Gmsh mesh: it does not begin with $MeshFormat");
    }
}

static void read_format(reader *r) {
    hc_stream *in = &r->in;
    find_format(in);
    const double version = hc_stream_real(in, "the format version");
    r->version_4_0 = version == 4;
    r->version_4 = version == 4 || version == 4.1;
    if (!r->version_4 && version != 2 && version != 2.1 && version != 2.2)
        hc_stream_fail(in, "Gmsh format %g is not supported; save the mesh as 2.2 or 4.1", version);
    const bool binary = hc_stream_unsigned(in, 4, "the file type") != 0;
    const uint64_t width = hc_stream_unsigned(in, 4, "the data size");
    if (binary && width != 8 && !(width == 4 && r->version_4))
        hc_stream_fail(in, "a data size of %" PRIu64 " bytes is not supported", width);
    in->size_width = r->version_4 && width == 8 ? 8 : 4;
    r->tag_width = r->version_4_0 ? 4 : in->size_width;
    if (binary) {
        hc_stream_end_line(in);
        in->binary = in->binary_file = true;
        if (hc_stream_unsigned(in, 4, "the byte-order mark") != 1)
            hc_stream_fail(in, "the file has another byte order; save it as ASCII");
    }
    expect_word(in, "$EndMeshFormat");
}

static void check_memory(reader *r) {
    if (r->arena.failed && r->in.status == HC_OK)
        r->in.status = HC_OUT_OF_MEMORY(r->in.error);
}

/* The head of $Nodes or $Elements. Format 2.2 has one block, and its count is always text. */
static size_t read_totals(reader *r, size_t *blocks, const char *what) {
    hc_stream *in = &r->in;
    hc_stream_end_line(in);
    in->binary = in->binary_file && r->version_4;
    *blocks = r->version_4 ? hc_stream_count(in, in->size_width, 8, "the number of blocks") : 1;
    const size_t total = hc_stream_count(in, in->size_width, 4, what);
    for (int i = 0; i < 2 && r->version_4 && !r->version_4_0; i++)
        hc_stream_unsigned(in, in->size_width, "the range of tags");
    if (in->binary_file && !r->version_4)
        hc_stream_end_line(in);
    in->binary = in->binary_file;
    return total;
}

static void read_node_tag(reader *r) {
    const uint64_t tag = hc_stream_unsigned(&r->in, r->tag_width, "a node tag");
    const int next = r->tags.count;
    if (r->in.status == HC_OK && hc_table_number(&r->tags, (hc_key){{tag}}) != next)
        hc_stream_fail(&r->in, "node %" PRIu64 " is defined twice", tag);
}

/* Of a block of format 4: returns how many parametric coordinates each of its nodes has. */
static double read_block_entity(reader *r) {
    const double first = hc_stream_integer(&r->in), second = hc_stream_integer(&r->in);
    const double dimension = r->version_4_0 ? second : first;
    return hc_stream_unsigned(&r->in, 4, "the parametric flag") ? dimension : 0;
}

/* In $ParametricNodes each node names its entity, and has parameters on a curve or a surface. */
static double read_node_entity(hc_stream *in) {
    const double dimension = hc_stream_integer(in);
    hc_stream_integer(in);
    return dimension < 3 ? dimension : 0;
}

static void read_node_block(reader *r, bool parametric) {
    hc_stream *in = &r->in;
    const bool tags_first = r->version_4 && !r->version_4_0;
    size_t count = r->node_room;
    double parameters = 0;
    if (r->version_4) {
        parameters = read_block_entity(r);
        count = hc_stream_count(in, in->size_width, 4, "the number of nodes");
        if (count > r->node_room - (size_t)r->content.node_count)
            hc_stream_fail(in, "the blocks hold more nodes than the %zu announced", r->node_room);
    }
    for (size_t i = 0; tags_first && i < count && in->status == HC_OK; i++)
        read_node_tag(r);
    for (size_t i = 0; i < count && in->status == HC_OK; i++) {
        if (!tags_first)
            read_node_tag(r);
        double *node = r->content.nodes[r->content.node_count++];
        for (int d = 0; d < 3; d++)
            node[d] = hc_stream_real(in, "a coordinate");
        if (parametric)
            parameters = read_node_entity(in);
        for (int d = 0; d < 3 && d < parameters; d++)
            hc_stream_real(in, "a parametric coordinate");
    }
}

static void read_nodes(reader *r, bool parametric) {
    size_t blocks = 0;
    r->node_room = read_totals(r, &blocks, "the number of nodes");
    hc_table_init(&r->tags, r->node_room + 1, &r->arena); /* + 1: an unknown tag looked up */
    r->content.nodes = hc_take(&r->arena, r->node_room, sizeof(double[3]));
    check_memory(r);
    for (size_t block = 0; block < blocks && r->in.status == HC_OK; block++)
        read_node_block(r, parametric);
    expect_word(&r->in, parametric ? "$EndParametricNodes" : "$EndNodes");
}

static const hc_gmsh_type *read_type(hc_stream *in) {
    const uint64_t number = hc_stream_unsigned(in, 4, "an element type");
    const hc_gmsh_type *type = hc_gmsh_type_of(number);
    if (!type)
        hc_stream_fail(in, "cannot solve on %s (type %" PRIu64 ")", hc_gmsh_irregular_type(number),
                       number);
    return type;
}

/* In ASCII 2.2 each element states its own type and number of tags: `type` is then NULL. */
static void read_element(reader *r, const hc_gmsh_type *type, size_t tag_count,
                         hc_gmsh_entity entity) {
    hc_stream *in = &r->in;
    const uint64_t tag = hc_stream_unsigned(in, r->tag_width, "an element tag");
    const hc_origin origin = {tag, hc_stream_line(in)};
    if (!type) {
        type = read_type(in);
        tag_count = hc_stream_count(in, 4, 2, "the number of tags");
    }
    for (size_t i = 0; i < tag_count; i++) {
        const double value = hc_stream_integer(in);
        if (i == 0) {
            r->groups[r->content.element_count] = hc_gmsh_group_number(value);
            entity.groups = &r->groups[r->content.element_count];
            entity.group_count = 1;
        }
        if (i == 3) /* after the physical group, the entity and the number of partitions */
            entity.partition = value;
    }
    if (r->content.element_count == r->element_room)
        hc_stream_fail(in, "the blocks hold more elements than the %zu announced", r->element_room);
    if (in->status != HC_OK || !type)
        return;
    r->content.elements[r->content.element_count++] =
        (hc_gmsh_element){type, origin, r->element_nodes_used, entity};
    for (int i = 0; i < type->node_count && in->status == HC_OK; i++) {
        const uint64_t node = hc_stream_unsigned(in, r->tag_width, "a node tag");
        const int number = hc_table_number(&r->tags, (hc_key){{node}});
        if (number >= r->content.node_count)
            hc_stream_fail(in, "element %" PRIu64 " uses node %" PRIu64 ", which is not defined",
                           tag, node);
        r->content.element_nodes[r->element_nodes_used++] = number;
    }
}

static void read_element_block(reader *r) {
    hc_stream *in = &r->in;
    double name[2] = {0}; /* the entity's dimension and tag, which format 4.0 swaps */
    for (int i = 0; i < 2 && r->version_4; i++)
        name[i] = hc_stream_integer(in);
    const hc_gmsh_type *type = read_type(in);
    const hc_gmsh_entity entity =
        hc_gmsh_entity_named(&r->content, type ? type->shape.dimension : 0, name[!r->version_4_0]);
    const size_t count = hc_stream_count(in, in->size_width, 4, "the number of elements");
    const size_t tag_count = r->version_4 ? 0 : hc_stream_count(in, 4, 4, "the number of tags");
    for (size_t i = 0; i < count && in->status == HC_OK; i++)
        read_element(r, type, tag_count, entity);
}

static void read_elements(reader *r) {
    hc_stream *in = &r->in;
    size_t blocks = 0;
    r->element_room = read_totals(r, &blocks, "the number of elements");
    r->content.elements = HC_NEW(&r->arena, hc_gmsh_element, r->element_room);
    r->groups = HC_NEW(&r->arena, int, r->element_room + 1);
    /* a node tag takes two bytes at least */
    r->content.element_nodes = HC_NEW(&r->arena, int, (in->end - in->at) / 2 + 2);
    check_memory(r);
    for (size_t block = 0; r->version_4 && block < blocks && in->status == HC_OK; block++)
        read_element_block(r);
    while (!r->version_4 && r->content.element_count < r->element_room && in->status == HC_OK) {
        if (in->binary)
            read_element_block(r);
        else
            read_element(r, NULL, 0, (hc_gmsh_entity){0});
    }
    if (r->content.element_count != r->element_room)
        hc_stream_fail(in, "%zu elements were announced, but the blocks hold %zu", r->element_room,
                       r->content.element_count);
    expect_word(in, "$EndElements");
}

static void read_partitions(reader *r) {
    hc_gmsh_read_entities(&r->in, true, r->version_4_0, &r->content, &r->arena);
    check_memory(r);
    expect_word(&r->in, "$EndPartitionedEntities");
}

/* Other programs write these sections loosely, and most problems do not need them. So a fault in
 * one costs only the groups. */
static void read_groups(reader *r, const char *word) {
    hc_stream in = r->in;
    in.error = &r->content.lost_groups;
    if (strcmp(word, "$Entities") == 0)
        hc_gmsh_read_entities(&in, false, r->version_4_0, &r->content, &r->arena);
    else
        hc_gmsh_read_names(&in, &r->content, &r->arena);
    check_memory(r);
    skip_section(&r->in, word);
}

static void read_sections(reader *r) {
    hc_stream *in = &r->in;
    char word[64];
    for (hc_stream_word(in, word, sizeof word); word[0]; hc_stream_word(in, word, sizeof word)) {
        const bool parametric = strcmp(word, "$ParametricNodes") == 0;
        const bool nodes = parametric || strcmp(word, "$Nodes") == 0,
                   elements = strcmp(word, "$Elements") == 0;
        if (word[0] != '$')
            hc_stream_fail(in, "expected a section, found '%s'", word);
        else if ((nodes && r->content.nodes) || (elements && r->content.elements))
            hc_stream_fail(in, "a second %s section is not supported", word);
        else if (elements && !r->content.nodes)
            hc_stream_fail(in, "$Elements comes before any $Nodes");
        else if (nodes)
            read_nodes(r, parametric);
        else if (elements)
            read_elements(r);
        else if (r->version_4 && strcmp(word, "$PartitionedEntities") == 0)
            read_partitions(r);
        else if ((r->version_4 && strcmp(word, "$Entities") == 0) ||
                 strcmp(word, "$PhysicalNames") == 0)
            read_groups(r, word);
        else
            skip_section(in, word);
    }
    if (!r->content.elements)
        hc_stream_fail(in, "the file has no $Elements section; it may be truncated");
}

hc_status hc_gmsh_parse(hc_mesh *mesh, const char *name, const char *bytes, size_t size,
                        hc_error *error) {
    *mesh = (hc_mesh){0};
    const char *start = bytes + (strncmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
    reader r = {.in = {name, bytes, start, bytes + size, bytes, 1, false, false, 4, HC_OK, error}};
    read_format(&r);
    read_sections(&r);
    hc_status status = r.in.status;
    if (status == HC_OK) {
        status = hc_gmsh_build(mesh, &r.content, error);
        if (status != HC_OK)
            hc_add_context(error, name);
    }
    hc_release(&r.arena);
    return status;
}

static hc_status read_file(hc_mesh *mesh, const char *path, FILE *file, hc_mesh_cache *cache,
                           hc_error *error) {
    struct stat about;
    hc_status status = HC_OK;
    if (fstat(fileno(file), &about) != 0)
        return HC_FAIL(error, HC_INVALID, "%.200s: %s", path, strerror(errno));
    if (cache && hc_cache_find(cache, &about, mesh, &status, error))
        return status;
    hc_arena scratch = {0};
    const size_t size = (size_t)about.st_size;
    char *bytes = HC_NEW(&scratch, char, size + 1);
    if (!bytes)
        return HC_OUT_OF_MEMORY(error);
    status = fread(bytes, 1, size, file) == size
                 ? hc_gmsh_parse(mesh, path, bytes, size, error)
                 : HC_FAIL(error, HC_INVALID, "%.200s: cannot be read to its end", path);
    hc_release(&scratch);
    return status == HC_OK && cache ? hc_cache_keep(cache, &about, mesh, error) : status;
}

hc_status hc_gmsh_read(hc_mesh *mesh, const char *path, hc_mesh_cache *cache, hc_error *error) {
    *mesh = (hc_mesh){0};
    struct stat about;
    if (stat(path, &about) == 0 && !S_ISREG(about.st_mode))
        return HC_FAIL(error, HC_INVALID, "%.200s: not a regular file", path);
    FILE *file = fopen(path, "rb");
    if (!file)
        return HC_FAIL(error, HC_INVALID, "%.200s: %s", path, strerror(errno));
    const hc_status status = read_file(mesh, path, file, cache, error);
    fclose(file);
    return status;
}
