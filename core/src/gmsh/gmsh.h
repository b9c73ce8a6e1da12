/* Gmsh files: formats 2 and 4, ASCII and binary. */
#ifndef HC_GMSH_H
#define HC_GMSH_H

#include "catalogue.h"
#include "meshing/meshing.h"

#include <sys/stat.h>

/* Keeps the elements of the highest dimension, and connects and validates them. `cache` may be
 * NULL. */
hc_status hc_gmsh_read(hc_mesh *mesh, const char *path, hc_mesh_cache *cache, hc_error *error);

/* The same from memory: bytes[size] must be 0. `name` is for messages. */
hc_status hc_gmsh_parse(hc_mesh *mesh, const char *name, const char *bytes, size_t size,
                        hc_error *error);

/* ---- Between the files of this folder ---- */

/* Copies that file's mesh out of the cache; false if it is not there. */
bool hc_cache_find(const hc_mesh_cache *cache, const struct stat *file, hc_mesh *mesh,
                   hc_status *status, hc_error *error);

/* If it has room, the cache takes over the mesh, and leaves a copy in its place. */
hc_status hc_cache_keep(hc_mesh_cache *cache, const struct stat *file, hc_mesh *mesh,
                        hc_error *error);

typedef struct {
    int number, node_count;
    hc_shape shape;
    int order;           /* 0 if we cannot solve on it */
    const char *refusal; /* then what it is */
} hc_gmsh_type;

/* NULL for a type without a fixed number of nodes. The second then says what it is. */
const hc_gmsh_type *hc_gmsh_type_of(uint64_t number);
const char *hc_gmsh_irregular_type(uint64_t number);

/* nodes[i] = our number for Gmsh's i-th node of the element. */
void hc_gmsh_node_order(const hc_element *element, int *nodes);

/* A cursor with a sticky failure: after the first fault every read gives 0. */
typedef struct {
    const char *name, *begin, *at, *end;
    const char *counted; /* `line` is the line of this place */
    size_t line;
    bool binary_file, binary; /* the file's kind, and whether numbers here are binary */
    size_t size_width;
    hc_status status;
    hc_error *error;
} hc_stream;

/* The current line, or 0 in a binary file. */
size_t hc_stream_line(hc_stream *in);
void hc_stream_fail(hc_stream *in, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* The next word, cut to fit; empty at the end of the file. */
void hc_stream_word(hc_stream *in, char *word, size_t size);
void hc_stream_end_line(hc_stream *in);

/* A nonnegative whole number: in a binary file, of `width` bytes. */
uint64_t hc_stream_unsigned(hc_stream *in, size_t width, const char *what);
double hc_stream_integer(hc_stream *in); /* of either sign */
double hc_stream_real(hc_stream *in, const char *what);

/* A count of things that each take at least `bytes`: it must fit in the rest of the file. */
size_t hc_stream_count(hc_stream *in, size_t width, size_t bytes, const char *what);

/* A point, curve, surface or volume of the geometry. */
typedef struct {
    int dimension;
    double tag;
    double partition; /* or 0 */
    size_t group_count;
    const int *groups; /* the numbers of its physical groups */
} hc_gmsh_entity;

typedef struct {
    int dimension, number;
    const char *start; /* of its name, in the file */
    size_t length;
} hc_gmsh_name;

typedef struct {
    const hc_gmsh_type *type;
    hc_origin origin;
    size_t first_node; /* into hc_gmsh_content.element_nodes */
    hc_gmsh_entity entity;
} hc_gmsh_element;

typedef struct {
    int node_count;
    double (*nodes)[3];
    size_t element_count;
    hc_gmsh_element *elements;
    int *element_nodes;
    size_t entity_count;
    hc_gmsh_entity *entities;
    uint64_t partition_count; /* 0 if the file does not say */
    size_t name_count;
    hc_gmsh_name *names;
    hc_error lost_groups; /* why the physical groups could not be read, or empty */
} hc_gmsh_content;

/* These read $Entities or $PartitionedEntities, and $PhysicalNames. Test arena->failed. */
void hc_gmsh_read_entities(hc_stream *in, bool partitioned, bool points_have_boxes,
                           hc_gmsh_content *content, hc_arena *arena);
void hc_gmsh_read_names(hc_stream *in, hc_gmsh_content *content, hc_arena *arena);

/* The number of the physical group that a tag names; a sign is its orientation. 0 for none. */
int hc_gmsh_group_number(double tag);

/* An entity that the file does not describe has nothing but its name. */
hc_gmsh_entity hc_gmsh_entity_named(const hc_gmsh_content *content, int dimension, double tag);

/* Gives the mesh the physical groups of its faces and of its cells, with their members.
 * cells[element] is the cell that it became, or -1. */
hc_status hc_gmsh_mark_groups(hc_mesh *mesh, const hc_gmsh_content *content, const int *cells,
                              hc_error *error);

hc_status hc_gmsh_build(hc_mesh *mesh, const hc_gmsh_content *content, hc_error *error);

#endif
